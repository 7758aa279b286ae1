"""The frames of a flight in the order flown, their strips, and what its map keeps of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

import numpy as np

from ...atmosphere.conditions import LIMITS
from ...feedback import Feedback
from ...i18n import tr
from ...io.frames.frame_index import Frame
from ...io.frames.map_space import MapSpace
from ...io.tables.times import seconds
from ...photogrammetry import attitude
from ...photogrammetry.flight_path import find_strips, local_metres

_MOST_TURNED = 25.0  # degrees from the strip's usual view or yaw
_LONGEST_PAUSE = 1800.0  # s; a change of battery takes less


def in_time_order(frames: Sequence[Frame]) -> list[Frame]:
    """By time, since file numbers wrap round. Ties and frames without one keep their order."""
    return sorted(frames, key=lambda frame: seconds(frame.time) if frame.time else np.inf)


def middle_time(frames: Sequence[Frame]) -> datetime | None:
    """That of the middle one of the frames that have a time."""
    times = sorted((frame.time for frame in frames if frame.time), key=seconds)
    return times[len(times) // 2] if times else None


def check_one_flight(frames: Sequence[Frame], feedback: Feedback) -> None:
    """Warn if the frames are of flights so far apart that the ground has changed."""
    timed = [(frame.time, frame) for frame in in_time_order(frames) if frame.time]
    pauses = np.diff([seconds(time) for time, _ in timed])
    if count := np.count_nonzero(pauses > _LONGEST_PAUSE):
        time, first = timed[pauses.argmax() + 1]
        feedback.warn(
            tr(
                "The frames are of {count} flights, up to {hours:.1f} hours apart, and the map is "
                "their average. A later flight begins with {name}, at {time}. Put each flight in a "
                "folder of its own, or filter the frame index by its time, and map each by itself."
            ).format(
                count=count + 1,
                hours=pauses.max() / 3600,
                name=first.path.stem,
                time=f"{time:%Y-%m-%d %H:%M:%S}",
            )
        )


def flying_height(frames: Sequence[Frame]) -> float:
    """The adjusted frames' median height above the ground, in m."""
    return -float(np.median(np.concatenate([f.pose.ground[:, 2] for f in frames if f.pose])))


def flight_facts(frames: Sequence[Frame], has_focal_length: bool = False) -> dict[str, float]:
    """HEIGHT and GROUND_ELEVATION (m) of adjusted frames."""
    poses, height = [frame.pose for frame in frames if frame.pose], flying_height(frames)
    recorded = [frame.height for frame in frames if frame.pose and frame.height]
    if recorded and not (has_focal_length or frames[0].focal_length):
        height = max(float(np.median(recorded)), 0.0)  # the adjusted one rests on a guess
    ground = np.median([pose.z for pose in poses]) * MapSpace(poses[0].crs).unit - height
    return {
        "HEIGHT": height,
        "GROUND_ELEVATION": float(np.clip(ground, *LIMITS["ground_elevation"])),
    }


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
