"""A GPX track: the flight's positions over time."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ..tables.text import AnyPath, parse_number, read_lines
from ..tables.times import parse_time, seconds

_POINT = re.compile(r"<(?:\w+:)?trkpt\b", re.IGNORECASE)
_END = re.compile(r"</(?:\w+:)?(?:trkpt|trkseg)\b", re.IGNORECASE)
_ATTRIBUTE = re.compile(r"""\b(lat|lon)\s*=\s*["']([^"'<]*)["']""", re.IGNORECASE)
_ELEMENT = re.compile(r"<(?:\w+:)?(ele|time)>([^<]*)<", re.IGNORECASE)
_EXTENSIONS = re.compile(r"<(\w+:)?extensions>.*?(</(\w+:)?extensions>|$)", re.I | re.DOTALL)
_LONGEST_GAP = 10.0  # s, or five of the track's usual steps


@dataclass(frozen=True, eq=False)
class Track:
    """Ascending seconds since 1970 (UTC), and (points, 3) longitude, latitude and altitude."""

    seconds: np.ndarray
    places: np.ndarray

    def at(self, moments: np.ndarray) -> np.ndarray:
        """Places interpolated linearly (Pech 2013, 3.2.1); NaN outside the track and in gaps."""
        longitude, latitude, altitude = self.places.T
        columns = np.degrees(np.unwrap(np.radians(longitude))), latitude, altitude
        found = np.full((len(moments), 3), np.nan)
        for index, values in enumerate(columns):
            known = np.isfinite(values)
            if known.any():
                found[:, index] = np.interp(moments, self.seconds[known], values[known])
        found[:, 0] = (found[:, 0] + 180) % 360 - 180
        steps = np.diff(self.seconds)
        step = steps[np.clip(np.searchsorted(self.seconds, moments) - 1, 0, len(steps) - 1)]
        covered = (moments >= self.seconds[0]) & (moments <= self.seconds[-1])
        covered &= (step <= max(_LONGEST_GAP, 5 * np.median(steps))) | np.isin(
            moments, self.seconds
        )
        found[~covered] = np.nan
        return found


def read_gpx(path: AnyPath) -> Track:
    """The timed points of all tracks. A log that a power cut left unfinished reads too."""
    text, name = "\n".join(read_lines(path)), Path(path).name
    starts = [match.end() for match in _POINT.finditer(text)]
    points = []
    for start, end in zip(starts, [*starts[1:], len(text)]):
        try:
            point = _point(_END.split(text[start:end], maxsplit=1)[0])
        except (KeyError, ValueError):
            raise InputError(
                tr("{name}, line {line}: {message}").format(
                    name=name,
                    line=text.count("\n", 0, start) + 1,
                    message=tr("This point's position or time is not valid. Correct or remove it."),
                )
            ) from None
        points += [point] if point else []
    table = np.array(points).reshape(-1, 4)
    # A logger that is faster than its clock repeats times.
    moments, first = np.unique(table[:, 0], return_index=True)
    if len(moments) < 2:
        raise InputError(
            tr(
                "{name} holds no track with times. Export the flight's log as a GPX track, not "
                "as a route or waypoints."
            ).format(name=name)
        )
    return Track(moments, table[first, 1:])


def _point(text: str) -> tuple[float, ...] | None:
    """Seconds, longitude, latitude and altitude; None without a time or a fix."""
    text = _EXTENSIONS.sub("", text)
    pairs = [*_ATTRIBUTE.findall(text), *_ELEMENT.findall(text)]
    items = {key.lower(): value.strip() for key, value in pairs}
    if not items.get("time"):
        return None
    time = parse_time(items["time"])
    longitude, latitude = (parse_number(items[key].replace(",", ".")) for key in ("lon", "lat"))
    if time is None or abs(longitude) > 180 or abs(latitude) > 90:
        raise ValueError(text)
    altitude = parse_number(items["ele"].replace(",", ".")) if items.get("ele") else np.nan
    return (seconds(time), longitude, latitude, altitude) if longitude or latitude else None
