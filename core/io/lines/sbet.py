"""Applanix's SBET: records of 17 little-endian doubles, with no header.

They are the GPS seconds of the week, latitude, longitude, height above the ellipsoid, three
velocities, roll, pitch, platform heading, wander angle, three accelerations and three rates of
turn. Angles are in radians, and the true heading is the platform's less the wander angle.
"""

from __future__ import annotations

from pathlib import Path
from typing import BinaryIO

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ..gdal_scope import reading
from ..tables.text import AnyPath
from .times import WEEK, on_clock_of

_FIELDS = 17
_RECORD = 8 * _FIELDS  # bytes
_LIMITS = {0: 2e9, 1: np.pi / 2, 2: 2 * np.pi, 3: 1e5, 7: np.pi, 8: np.pi / 2, 9: 7.0, 10: 7.0}


def is_sbet(path: AnyPath) -> bool:
    """Whether a file begins with such a record. Text read as doubles is nothing like one."""
    with reading(Path(path).name), open(path, "rb") as file:
        first = _records(file, 0, 1)
    return bool(len(first) and _are_sound(first)[0] and abs(first[0, 3]) > 1e-3)


def read_sbet(path: AnyPath, times: np.ndarray, margin: float) -> np.ndarray:
    """Rows of time (s), longitude, latitude (°), height (m), roll, pitch and true heading (°).

    Only those within `margin` seconds of the lines' `times` are read, for a flight has millions.
    If there are none, it gives the first and the last.
    """
    name = Path(path).name
    with reading(name), open(path, "rb") as file:
        count = file.seek(0, 2) // _RECORD
        ends = np.vstack([_records(file, 0, 1), _records(file, count - 1, 1)])
        start = ends[0, 0]
        last = start + (ends[1, 0] - start) % WEEK
        span = on_clock_of(times[[0, -1]], start, last, True) + np.array([-margin, margin])
        first, stop = (_first_after(file, count, start, time) for time in span)
        records = _records(file, first, stop - first) if stop - first > 1 else ends
    if not _are_sound(records).all():
        raise InputError(tr("{name} is a damaged SBET file. Export it again.").format(name=name))
    time, latitude, longitude, height, *_, roll, pitch, heading, wander = records[:, :11].T
    angles = np.degrees([roll, pitch, heading - wander])
    place = np.degrees([longitude, latitude])
    return np.column_stack([start + (time - start) % WEEK, *place, height, *angles])


def _records(file: BinaryIO, first: int, count: int) -> np.ndarray:
    file.seek(first * _RECORD)
    data = file.read(count * _RECORD)
    return np.frombuffer(data, "<f8", len(data) // _RECORD * _FIELDS).reshape(-1, _FIELDS)


def _are_sound(records: np.ndarray) -> np.ndarray:
    return (np.abs(records[:, list(_LIMITS)]) <= list(_LIMITS.values())).all(axis=1)


def _first_after(file: BinaryIO, count: int, start: float, time: float) -> int:
    low, high = 0, count
    while low < high:
        middle = (low + high) // 2
        if start + (_records(file, middle, 1)[0, 0] - start) % WEEK < time:
            low = middle + 1
        else:
            high = middle
    return low
