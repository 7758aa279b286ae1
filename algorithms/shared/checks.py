"""Checks of parameter values that say what is wrong, where QGIS says only "incorrect value"."""

from __future__ import annotations

import math
import os
from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext

from ...core.i18n import tr
from . import compat
from .fields import Field, is_file


def is_empty(value: Any) -> bool:
    """Whether a value was left out, in any of the ways that QGIS says so."""
    is_null = type(value).__name__ == "QVariant" and value.isNull()
    is_null |= isinstance(value, QgsCoordinateReferenceSystem) and not value.isValid()
    return value is None or is_null or (isinstance(value, (str, list)) and not value)


def first_problem(
    fields: Sequence[Field], values: Mapping[str, Any], context: QgsProcessingContext
) -> str:
    """A message about the first unusable value, or ""."""
    names = [field.name() for field in fields]
    for name in values.keys() - set(names):
        # qgis_process ignores it, and the default then gives a wrong result that looks right.
        for meant in get_close_matches(
            name.upper(), [n for n in names if n not in values], 1, 0.85
        ):
            return tr("There is no parameter {name}. Did you mean {meant}?").format(
                name=name, meant=meant
            )
    for field in fields:
        value = values.get(field.name())
        if is_empty(value):
            if is_empty(field.defaultValue()) and not field.flags() & compat.OPTIONAL:
                return tr("{label} ({name}) is missing. Give it a value.").format(
                    label=field.description(), name=field.name()
                )
        elif not _is_acceptable(field, value, context):
            return (
                tr('{label} ({name}) cannot be "{value}".').format(
                    label=field.description(), name=field.name(), value=value
                )
                + " "
                + _remedy(field)
            )
    return ""


def _is_acceptable(field: Field, value: Any, context: QgsProcessingContext) -> bool:
    kind = field.type()
    if kind in ("raster", "multilayer", "layer") and all(
        map(is_file, value if isinstance(value, list) else [value])
    ):
        return True  # our reader opens more than QGIS does, and explains what it cannot
    if kind in ("number", "enum") and isinstance(value, (str, float)):
        try:
            number = float(value)
        except ValueError:
            return False
        if not math.isfinite(number) or (kind == "enum" and not number.is_integer()):
            return False
    if kind == "file" and isinstance(value, str):
        return os.path.exists(value)
    return bool(field.checkValueIsAcceptable(value, context))


def _remedy(field: Field) -> str:
    if field.type() == "number":
        return tr(
            "Give a number from {low:g} to {high:g}, with a point as the decimal mark."
        ).format(low=field.minimum(), high=field.maximum())
    if field.type() == "enum":
        listed = "; ".join(f"{index} {option}" for index, option in enumerate(field.options()))
        return tr("Give one of these numbers: {options}.").format(options=listed)
    return tr("Check that it exists and is of the right kind.")
