"""The dock's values in the QGIS project: one entry of JSON, with the values by parameter name.

Later releases may add names but never change one's meaning, so a name that is missing has its
default and one that is unknown is ignored.
"""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

_SCOPE, _KEY, _FORMAT = "TIRkit", "dock", 1
_PATHS = ("BAND_TABLE", "ATMOSPHERE", "FOLDER")  # stored as the project stores its layers' paths


def has_values(project: Any) -> bool:
    """Whether the dock has been used in `project`."""
    return bool(project.readEntry(_SCOPE, _KEY)[0])


def save_values(project: Any, values: Mapping[str, Any]) -> None:
    stored = {
        name: project.writePath(value) if name in _PATHS else value
        for name, value in values.items()
        if value is not None
    }
    project.writeEntry(_SCOPE, _KEY, json.dumps({"format": _FORMAT, "values": stored}))


def load_values(project: Any) -> dict[str, Any]:
    """Nothing, if the entry is missing or damaged."""
    try:
        stored = json.loads(project.readEntry(_SCOPE, _KEY)[0])["values"]
        return {n: project.readPath(v) if n in _PATHS else v for n, v in stored.items()}
    except (ValueError, TypeError, KeyError, AttributeError):
        return {}
