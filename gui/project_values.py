"""The dock's values in the QGIS project: one entry of JSON, with the values by parameter name.

`values` are those on show, and `others` lists those of other layers and folders. Later releases
may add names but never change one's meaning, so a name that is missing has its default and one
that is unknown is ignored.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable
from typing import Any

from .sheets import Values

_SCOPE, _KEY, _FORMAT = "TIRkit", "dock", 1
# These are stored as the project stores its layers' paths.
_PATHS = (
    *("PATH", "BAND_TABLE", "ATMOSPHERE", "FOLDER"),
    *("CONTROL", "EMISSIVITY_TABLE", "NAVIGATION", "LINE_TIMES"),
)
_DAMAGE = (ValueError, TypeError, KeyError, AttributeError)


def has_values(project: Any) -> bool:
    """Whether the dock has been used in `project`."""
    return bool(project.readEntry(_SCOPE, _KEY)[0])


def save_values(project: Any, values: Values, others: Iterable[Values] = ()) -> None:
    shown, *rest = (_converted(sheet, project.writePath) for sheet in (values, *others))
    entry = {"format": _FORMAT, "values": shown, "others": rest}
    project.writeEntry(_SCOPE, _KEY, json.dumps(entry))


def load_values(project: Any) -> dict[str, Any]:
    """Nothing, if the entry is missing or damaged."""
    try:
        return _converted(_entry(project)["values"], project.readPath)
    except _DAMAGE:
        return {}


def load_others(project: Any) -> list[dict[str, Any]]:
    try:
        return [_converted(sheet, project.readPath) for sheet in _entry(project)["others"]]
    except _DAMAGE:
        return []


def _entry(project: Any) -> Any:
    return json.loads(project.readEntry(_SCOPE, _KEY)[0])


def _converted(values: Values, convert: Callable[[str], str]) -> dict[str, Any]:
    return {n: convert(v) if n in _PATHS else v for n, v in values.items() if v is not None}
