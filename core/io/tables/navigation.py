"""A flight line's navigation, as a table or as SBET; docs/formats.md has the columns."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...geometry.push_broom import Track
from ...i18n import tr
from ..lines.sbet import is_sbet, read_sbet
from ..lines.times import LINE, TIME, column_times, line_numbers, on_clock_of
from .table import Table, read_table
from .text import AnyPath
from .titles import name_and_unit


def _titles(unit: str, *names: str) -> tuple[str, ...]:
    units = (f"_{unit}", "", *(["_rad"] if unit == "deg" else []))
    return tuple(f"{name}{ending}" for name in names for ending in units)


ALTITUDE = _titles("m", "altitude", "alt", "z")
PROJECTED = (_titles("m", "easting", "x"), _titles("m", "northing", "y"))
GEOGRAPHIC = (_titles("deg", "longitude", "lon"), _titles("deg", "latitude", "lat"))
_ELLIPSOIDAL = _titles("m", "ellipsoid_height", "ellipsoidal_height")
_ANGLES = (
    _titles("deg", "roll"),
    _titles("deg", "pitch"),
    _titles("deg", "heading", "yaw", "true_heading"),
)
_MARGIN = 30.0  # s around the lines, for a time offset: GPS time is 18 s ahead of UTC
_RADIANS_OF_TILT = 0.35  # no survey rolls or pitches more


@dataclass(frozen=True, eq=False)
class Navigation:
    """`line` counts from 0 and is None if unnumbered. `x` and `y` are as in the file, if there.

    `time` (s) is that of each record, and `line_times` that of each scan line on the same clock.
    """

    line: np.ndarray | None
    altitude: np.ndarray
    x: np.ndarray | None = None
    y: np.ndarray | None = None
    is_geographic: bool = False
    roll: np.ndarray | None = None
    pitch: np.ndarray | None = None
    heading: np.ndarray | None = None
    time: np.ndarray | None = None
    line_times: np.ndarray | None = None
    is_ellipsoidal: bool = False
    name: str = ""

    def track(self, east: np.ndarray | None = None, north: np.ndarray | None = None) -> Track:
        """The track through these positions (m). Without a heading it follows its own course."""
        level = np.zeros(len(self.altitude))
        east, north = (level if values is None else values for values in (east, north))
        roll, pitch, heading = (
            level if a is None else np.radians(a) for a in (self.roll, self.pitch, self.heading)
        )
        heading = course(east, north) if self.heading is None else heading
        line = np.arange(len(level)) if self.line is None else self.line
        return Track(line, east, north, self.altitude, roll, pitch, np.unwrap(heading))

    def records(self, chosen: np.ndarray) -> Navigation:
        """Some of the records."""
        names = ("line", "altitude", "x", "y", "roll", "pitch", "heading", "time")
        given = {name: getattr(self, name) for name in names}
        return replace(self, **{n: v[chosen] for n, v in given.items() if v is not None})


def course(east: np.ndarray, north: np.ndarray) -> np.ndarray:
    """Radians from north, over several records, since positions repeat between GPS fixes."""
    index, reach = np.arange(len(east)), max(len(east) // 50, 1)
    before, after = (index - reach).clip(0), (index + reach).clip(max=len(east) - 1)
    return np.arctan2(east[after] - east[before], north[after] - north[before])


def read_navigation(
    path: AnyPath,
    feedback: Feedback = LOGGING,
    line_times: np.ndarray | None = None,
    delay: float = 0.0,
) -> Navigation:
    """Only the altitude is required. With `line_times`, the records around those are read.

    `delay` (s) is what will be added to the lines' times.
    """
    name, margin = Path(path).name, _MARGIN + abs(delay)
    if is_sbet(path):
        if line_times is None:
            raise needs_times(name)
        time, x, y, height, roll, pitch, heading = read_sbet(path, line_times, margin).T
        found = Navigation(None, height, x, y, True, roll, pitch, heading, time, None, True, name)
        return _around(found, line_times, margin, is_gps=True)
    timed = () if line_times is None else TIME
    groups = (LINE, timed, ALTITUDE, _ELLIPSOIDAL, *PROJECTED, *GEOGRAPHIC, *_ANGLES)
    table = read_table(path, [title for group in groups for title in group])
    found = _tabulated(table, line_times is not None, feedback)
    if line_times is not None:
        is_gps = "gps" in table.titles[table.require(*TIME)].casefold()
        found = _around(found, line_times, margin, is_gps)
    return _in_degrees(found, table, feedback)


def needs_times(name: str) -> InputError:
    """The error for navigation by time, when the lines have none."""
    return InputError(
        tr(
            "{name} is by time. Give the lines' times (LINE_TIMES), or the first line's time and "
            "the line rate (START_TIME, LINE_RATE)."
        ).format(name=name)
    )


def read_places(table: Table) -> tuple[np.ndarray | None, np.ndarray | None, bool]:
    """A table's x and y, if it has them, and whether they are longitude and latitude."""
    is_geographic = table.find(*GEOGRAPHIC[0], *GEOGRAPHIC[1]) is not None
    x, y = (_optional(table, titles) for titles in (GEOGRAPHIC if is_geographic else PROJECTED))
    if (x is None) != (y is None):
        raise InputError(
            tr("{name} has only one of the two coordinates. Add the other.").format(name=table.name)
        )
    return x, y, is_geographic


def _tabulated(table: Table, by_time: bool, feedback: Feedback) -> Navigation:
    column = table.require(*ALTITUDE, *_ELLIPSOIDAL)
    altitude, is_ellipsoidal = table.numbers(column), column == table.find(*_ELLIPSOIDAL)
    line, time = None if by_time else line_numbers(table), None
    if by_time:
        time = column_times(table, table.require(*TIME))
    else:
        with suppress(InputError):  # the lines are known without them
            time = column_times(table, table.require(*TIME))
    x, y, is_geographic = read_places(table)
    roll, pitch, heading = (_optional(table, titles) for titles in _ANGLES)
    tilt = 180 if by_time else 60  # a whole flight has steep turns
    for values, limit in ((roll, tilt), (pitch, tilt), (y if is_geographic else None, 90)):
        for position in np.flatnonzero(np.abs(0 if values is None else values) > limit)[:1]:
            raise table.error(position, tr("an angle is out of range. Give it in degrees."))
    used = (LINE, TIME, *(GEOGRAPHIC if is_geographic else PROJECTED), *_ANGLES)
    table.note_unused([column, *(table.find(*titles) for titles in used)], feedback)
    angles = roll, pitch, heading
    return Navigation(
        line, altitude, x, y, is_geographic, *angles, time, None, is_ellipsoidal, table.name
    )


def _optional(table: Table, titles: tuple[str, ...]) -> np.ndarray | None:
    column = table.find(*titles)
    if column is None:
        return None
    values = table.numbers(column)
    return np.degrees(values) if _unit(table, titles) == "rad" else values


def _unit(table: Table, titles: tuple[str, ...]) -> str:
    column = table.find(*titles)
    return "" if column is None else name_and_unit(table.titles[column])[1]


def _around(navigation: Navigation, times: np.ndarray, margin: float, is_gps: bool) -> Navigation:
    own = np.asarray(navigation.time)
    moved = on_clock_of(times, own[0], own[-1], is_gps)
    is_new = np.diff(own, prepend=-np.inf) > 0
    first, last = np.searchsorted(own, [moved[0] - margin, moved[-1] + margin])
    chosen = np.flatnonzero(is_new[max(first - 1, 0) : last + 1]) + max(first - 1, 0)
    if len(chosen) < 2 or own[0] > moved[-1] + margin or own[-1] < moved[0] - margin:
        raise missed_lines(navigation.name, own, moved)
    return replace(navigation.records(chosen), line_times=moved)


def missed_lines(name: str, records: np.ndarray, lines: np.ndarray) -> InputError:
    """The error for a navigation that covers none of the lines, given the times of both."""
    return InputError(
        tr(
            "{name} misses the scan lines: it runs from {first:.1f} to {last:.1f}, and they from "
            "{start:.1f} to {end:.1f}. Use this line's navigation, and one clock for both."
        ).format(name=name, first=records[0], last=records[-1], start=lines[0], end=lines[-1])
    )


def _in_degrees(navigation: Navigation, table: Table, feedback: Feedback) -> Navigation:
    """Angles that are small enough to be radians are judged by the course that was flown."""
    n, units = navigation, {_unit(table, titles) for titles in _ANGLES}
    tilt = max((np.abs(a).max() for a in (n.roll, n.pitch) if a is not None), default=0)
    if "rad" in units or tilt > 2 * _RADIANS_OF_TILT:
        return n
    if n.heading is not None and np.abs(n.heading).max() > 2 * np.pi + 0.01:
        return n
    as_degrees = as_radians = 0.0
    if n.heading is not None and n.x is not None and n.y is not None and len(n.x) > 1:
        east = (
            np.unwrap(np.radians(n.x)) * np.cos(np.radians(n.y.mean())) if n.is_geographic else n.x
        )
        flown = course(east, np.radians(n.y) if n.is_geographic else n.y)
        crabs = (
            np.angle(np.exp(1j * (a - flown)), deg=True) for a in (np.radians(n.heading), n.heading)
        )
        as_degrees, as_radians = (float(np.median(np.abs(crab))) for crab in crabs)
    if as_radians < 20 and as_degrees > as_radians + 8:
        if "deg" in units:
            raise InputError(
                tr(
                    "The angles in {name} are titled as degrees, but its headings fit the course "
                    "only as radians. Call the columns roll_rad, pitch_rad and heading_rad."
                ).format(name=table.name)
            )
        feedback.warn(
            tr(
                "The angles in {name} are read as radians, since only then do its headings fit "
                "the course. To confirm it, call the columns roll_rad, pitch_rad and heading_rad."
            ).format(name=table.name)
        )
        roll, pitch, heading = (
            a if a is None else np.degrees(a) for a in (n.roll, n.pitch, n.heading)
        )
        return replace(n, roll=roll, pitch=pitch, heading=heading)
    if 0 < tilt < _RADIANS_OF_TILT and as_radians < 20:
        feedback.warn(
            tr(
                "The angles in {name} are read as degrees, but are so small that they may be "
                "radians. If they are, call the columns roll_rad, pitch_rad and heading_rad."
            ).format(name=table.name)
        )
    return n
