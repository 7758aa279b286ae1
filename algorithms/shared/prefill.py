"""The dock's values as the first values of the toolbox's dialogs.

They are set as the default "for the GUI", which only a dialog's widgets read. A script, a model
or qgis_process that leaves a parameter out gets its true default.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from .fields import Field

# These describe one raster. Carried over to another, they would give it wrong temperatures.
OF_THE_LAYER = (
    "SENSOR",
    "BAND_TABLE",
    "RADIANCE_UNIT",
    "INPUT_UNIT",
    "WAVELENGTH",
    "GEOMETRY",
    "ATMOSPHERE",
)

# By name and help, because one name can mean different things in two algorithms. It is a copy,
# not the project, because a model creates its steps on a worker thread.
_offered: dict[tuple[str, str], Any] = {}


def offer(fields: Iterable[Field] = (), values: Mapping[str, Any] | None = None) -> None:
    """Prefill every parameter that is like one of `fields`, in place of the last offer."""
    values = values or {}
    _offered.clear()
    _offered.update({_key(f): values[f.name()] for f in fields if f.name() in values})


def apply(fields: Sequence[Field]) -> None:
    """Give an algorithm's `fields` the values on offer for them."""
    takes_the_layer = any(f.name() == "INPUT" and _key(f) in _offered for f in fields)
    for field in fields:
        value = _offered.get(_key(field))
        if value is not None and (takes_the_layer or field.name() not in OF_THE_LAYER):
            field.setGuiDefaultValueOverride(value)


def _key(field: Field) -> tuple[str, str]:
    return field.name(), field.help()
