"""A table that gives each class of surface an emissivity or a material."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr, untranslated
from ..libraries.covers import cover_called, cover_names, name_key
from .table import read_table
from .text import AnyPath, parse_number, without_thousands

LEAST_EMISSIVITY = 0.01
# The classes that the user did not name. Tables that programs read have them in English.
NO_CLASS = untranslated("no class")
OTHER_VALUES = untranslated("other values")
WHOLE_MAP = untranslated("whole map")
_CLASS_TITLES = ("class", "code", "value", "id", "name", "surface", "cover")
_EMISSIVITY_TITLES = ("emissivity", "material")


@dataclass(frozen=True)
class SurfaceClass:
    """`emissivity` is a number, one of `cover_names`, or None if the class has neither."""

    name: str
    emissivity: float | str | None


ClassTable = Mapping[str, SurfaceClass]  # by `class_key`


def class_label(name: str) -> str:
    """A class's name as people are shown it."""
    return tr(name) if name in (NO_CLASS, OTHER_VALUES, WHOLE_MAP) else name


def read_class_table(path: AnyPath, feedback: Feedback = LOGGING) -> ClassTable:
    """A class in one column, and its emissivity or else its material in another."""
    table = read_table(path, (*_CLASS_TITLES, *_EMISSIVITY_TITLES))
    given = [n for n in map(table.find, _EMISSIVITY_TITLES) if n is not None]
    if not given and (
        table.width != 2 or (table.titles and stated_emissivity(table.titles[1]) is not None)
    ):
        raise InputError(
            tr("{name} needs a first line with the titles class and emissivity.").format(
                name=table.name
            )
        )
    given = given or [1]
    key = table.find(*_CLASS_TITLES)
    if key is None or key in given:  # a table of materials and their emissivities has no other
        key = next((n for n in range(table.width) if n not in given), given[-1])
    given, label = [n for n in given if n != key] or given, table.find("name", "label")
    table.note_unused([key, label, *given], feedback)
    classes: dict[str, SurfaceClass] = {}
    codes, *columns = (table.texts(n) for n in (key, key if label is None else label, *given))
    if not all(code.endswith("000") for code in codes if code):  # as in 1.000, 2.000, 3.000
        codes = [without_thousands(code) for code in codes]
    for position, (code, name, *values) in enumerate(zip(codes, *columns)):
        text = next(filter(None, values), "")
        if not (code or text):
            continue
        found = SurfaceClass(name or code, stated_emissivity(text))
        if text and found.emissivity is None:
            raise table.error(position, _no_emissivity(text))
        if classes.setdefault(class_key(code), found).emissivity != found.emissivity:
            message = tr("the class {name} is listed twice. Remove one line.")
            raise table.error(position, message.format(name=code))
    return classes


def table_of(values: Mapping[Any, Any]) -> ClassTable:
    """From each class's emissivity or material."""
    classes = {
        class_key(code): SurfaceClass(label_of(code), stated_emissivity(v))
        for code, v in values.items()
    }
    for code, value in values.items():
        if classes[class_key(code)].emissivity is None:
            raise InputError(_no_emissivity(value))
    return classes


def materials() -> str:
    """The built-in list, for a message."""
    return ", ".join(map(tr, cover_names()))


def _no_emissivity(value: object) -> str:
    return tr(
        '"{text}" is neither an emissivity from 0.01 to 1 nor one of these materials: {materials}.'
    ).format(text=str(value)[:40], materials=materials())


def as_number(text: str) -> float | None:
    """With either decimal mark; None for other text."""
    for decimal in ".,":  # an emissivity has no thousands
        with suppress(ValueError):
            return parse_number(text, decimal)
    return None


def label_of(value: object) -> str:
    """A class as text, in which 3.0 is 3 and a missing value is empty."""
    if isinstance(value, (float, np.floating)):
        return "" if np.isnan(value) else str(int(value)) if value % 1 == 0 else f"{value:.6g}"
    return "" if value is None else str(value).strip()


def class_key(code: object) -> str:
    """What all spellings of a class share. Codes are whole numbers, so "1,100" is 1100."""
    text = label_of(code)
    number = as_number(text if text.endswith("000") else without_thousands(text))
    return name_key(text) if number is None else label_of(float(number))


def stated_emissivity(value: object) -> float | str | None:
    """The emissivity or the material that `value` states, if any."""
    text = label_of(value)
    number = as_number(text.removesuffix("%"))
    if number is None:
        return cover_called(text)
    number /= 100 if text.endswith("%") else 1
    return number if LEAST_EMISSIVITY <= number <= 1 else None
