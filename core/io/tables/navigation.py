"""A flight line's navigation table; docs/formats.md has the columns."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...geometry.push_broom import Track
from ...i18n import tr
from .table import Table, read_table
from .text import AnyPath

_LINE = ("line", "row", "scan_line")
_ALTITUDE = ("altitude_m", "altitude", "alt", "alt_m", "z", "z_m")
_PROJECTED = (("easting", "easting_m", "x", "x_m"), ("northing", "northing_m", "y", "y_m"))
_GEOGRAPHIC = (
    ("longitude", "longitude_deg", "lon", "lon_deg"),
    ("latitude", "latitude_deg", "lat", "lat_deg"),
)
_ANGLES = (
    ("roll_deg", "roll"),
    ("pitch_deg", "pitch"),
    ("heading_deg", "heading", "yaw_deg", "yaw"),
)


@dataclass(frozen=True, eq=False)
class Navigation:
    """`line` counts from 0 and is None if unnumbered. `x` and `y` are as in the file, if there."""

    line: np.ndarray | None
    altitude: np.ndarray
    x: np.ndarray | None = None
    y: np.ndarray | None = None
    is_geographic: bool = False
    roll: np.ndarray | None = None
    pitch: np.ndarray | None = None
    heading: np.ndarray | None = None

    def track(self, east: np.ndarray | None = None, north: np.ndarray | None = None) -> Track:
        """The track through these positions (m). Without a heading it follows its own course."""
        level = np.zeros(len(self.altitude))
        east, north = (level if values is None else values for values in (east, north))
        roll, pitch, heading = (
            level if a is None else np.radians(a) for a in (self.roll, self.pitch, self.heading)
        )
        if self.heading is None and len(level) > 1:
            # Over several records, since positions repeat between GPS fixes.
            index, reach = np.arange(len(level)), max(len(level) // 50, 1)
            before, after = (index - reach).clip(0), (index + reach).clip(max=len(level) - 1)
            heading = np.arctan2(east[after] - east[before], north[after] - north[before])
        line = np.arange(len(level)) if self.line is None else self.line
        return Track(line, east, north, self.altitude, roll, pitch, np.unwrap(heading))


def read_navigation(path: AnyPath, feedback: Feedback = LOGGING) -> Navigation:
    """Only the altitude is required."""
    groups = (_LINE, _ALTITUDE, *_PROJECTED, *_GEOGRAPHIC, *_ANGLES)
    table = read_table(path, [title for group in groups for title in group])
    altitude = table.numbers(table.require(*_ALTITUDE))
    line = _optional(table, _LINE)
    if line is not None:
        for position in np.flatnonzero(np.diff(line) <= 0)[:1]:
            raise table.error(position + 1, tr("the line numbers must rise. Sort the table."))
        line = line - (line[0] == 1)
    is_geographic = table.find(*_GEOGRAPHIC[0], *_GEOGRAPHIC[1]) is not None
    x, y = (_optional(table, titles) for titles in (_GEOGRAPHIC if is_geographic else _PROJECTED))
    if (x is None) != (y is None):
        raise InputError(
            tr("{name} has only one of the two coordinates. Add the other.").format(name=table.name)
        )
    roll, pitch, heading = (_optional(table, titles) for titles in _ANGLES)
    for values, limit in ((roll, 60), (pitch, 60), (y if is_geographic else None, 90)):
        for position in np.flatnonzero(np.abs(0 if values is None else values) > limit)[:1]:
            raise table.error(position, tr("an angle is out of range. Give it in degrees."))
    used = (_LINE, _ALTITUDE, *(_GEOGRAPHIC if is_geographic else _PROJECTED), *_ANGLES)
    table.note_unused((table.find(*titles) for titles in used), feedback)
    return Navigation(line, altitude, x, y, is_geographic, roll, pitch, heading)


def _optional(table: Table, titles: tuple[str, ...]) -> np.ndarray | None:
    column = table.find(*titles)
    return None if column is None else table.numbers(column)
