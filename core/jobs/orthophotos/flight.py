"""The frames of a flight in the order flown, and their strips."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...io.frames.frame_index import Frame
from ...io.tables.times import seconds
from ...photogrammetry import attitude
from ...photogrammetry.flight_path import find_strips, local_metres

_MOST_TURNED = 25.0  # degrees from the strip's usual view or yaw


def in_time_order(frames: Sequence[Frame]) -> list[Frame]:
    """By time, since file numbers wrap round. Ties and frames without one keep their order."""
    return sorted(frames, key=lambda frame: seconds(frame.time) if frame.time else np.inf)


def positions(frames: Sequence[Frame]) -> np.ndarray:
    """(frames, 2) metres east and north, of frames that all have a position."""
    return local_metres(*np.array([(frame.longitude, frame.latitude) for frame in frames]).T)


def with_strips(frames: Sequence[Frame]) -> list[Frame]:
    """`frames`, which are in the order flown, each with its strip or None."""
    placed = [frame for frame in frames if frame.has_position]
    strips = find_strips(positions(placed), _heights(placed)) if placed else np.zeros(0, np.int64)
    for strip in np.unique(strips[strips > 0]):
        members = np.flatnonzero(strips == strip)
        strips[members[_is_turning([placed[index] for index in members])]] = 0
    found = iter(strips.tolist())
    return [replace(f, strip=next(found) or None if f.has_position else None) for f in frames]


def _heights(frames: Sequence[Frame]) -> np.ndarray:
    heights, altitudes = np.array([(f.height, f.altitude) for f in frames], float).T
    if np.isfinite(heights).all():
        return heights
    if np.isfinite(altitudes).all() and np.ptp(altitudes) > 20:  # less may be the receiver's drift
        return altitudes - altitudes.min()
    return np.zeros(len(frames))


def _is_turning(frames: Sequence[Frame]) -> np.ndarray:
    """The frames of a strip whose camera has yet to settle. Half a turn of the yaw is harmless."""
    angles = np.array([(frame.yaw, frame.pitch, frame.roll) for frame in frames], float)
    if not np.isfinite(angles).all():
        return np.zeros(len(frames), bool)
    doubled = np.exp(2j * np.radians(angles[:, 0]))
    usual = np.median(doubled.real) + 1j * np.median(doubled.imag)
    turned = np.abs(np.angle(doubled * usual.conjugate(), deg=True)) / 2
    tilts = np.degrees([np.arccos(np.clip(-attitude.rotation(*a)[2, 2], -1, 1)) for a in angles])
    return np.maximum(turned, np.abs(tilts - np.median(tilts))) > _MOST_TURNED
