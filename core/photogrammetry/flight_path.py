"""The strips of a flight, found from its path (Pech 2013, 3.2.2).

Pech compares the course with the flight plan. We have no plan, so the path is cut into
straight legs, and the course that most of them share stands in for it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..geometry.polyline import chord_distances, corners_of

_EARTH_RADIUS = 6_371_000.0
_JITTER = 2.0  # m that a straight leg may stray, or 1 % of the flight's extent
_LARGEST_STRAY = 10.0
_SAME_COURSE = np.cos(np.radians(15))
_ACROSS = np.sin(np.radians(6))  # a planned cross strip is at a right angle
_STEEPEST = 0.35  # climb over distance
_LEAST_FRAMES = 3
_AIRBORNE = 0.75  # of the usual height


class _Leg(NamedTuple):
    first: int
    last: int
    length: float
    course: np.ndarray  # unit vector, east and north
    middle: np.ndarray


def local_metres(longitude: np.ndarray, latitude: np.ndarray) -> np.ndarray:
    """(points, 2) east and north of the first point; good for some tens of kilometres."""
    east = ((longitude - longitude[0] + 180) % 360 - 180) * np.cos(np.radians(latitude[0]))
    return _EARTH_RADIUS * np.radians(np.column_stack([east, latitude - latitude[0]]))


def find_strips(points: np.ndarray, heights: np.ndarray) -> np.ndarray:
    """Each point's strip from 1, or 0 for take-off, landing, turns and the way to the site.

    `points` (m) are in the order flown. `heights` are above take-off, or all zero if unknown.
    """
    path = np.column_stack([points, heights])
    stray = np.clip(0.01 * np.ptp(points, axis=0).max(), _JITTER, _LARGEST_STRAY)
    corners = _without_slight_bends(path, corners_of(path, stray), stray)
    legs = [leg for pair in zip(corners, corners[1:]) if (leg := _level_leg(path, *pair, stray))]
    strips = np.zeros(len(points), np.int64)
    if not legs:
        return strips
    lengths = [leg.length for leg in legs]
    usual = _weighted_median([np.median(heights[leg.first : leg.last]) for leg in legs], lengths)
    high = heights >= _AIRBORNE * usual if usual > 0 else np.ones(len(points), bool)
    airborne = np.maximum.accumulate(high) & np.maximum.accumulate(high[::-1])[::-1]
    for leg in _survey_legs(legs):
        members = _without_curved_ends(points, leg)
        members = members[airborne[members] & (strips[members] == 0)]
        if len(members) >= _LEAST_FRAMES:
            strips[members] = strips.max() + 1
    return strips


def _without_slight_bends(path: np.ndarray, corners: list[int], stray: float) -> list[int]:
    """Join the legs that a gust, a slope or the order of simplifying has parted."""
    kept = corners[:1]
    for corner, following in zip(corners[1:], corners[2:]):
        before, after = path[corner] - path[kept[-1]], path[following] - path[corner]
        goes_on = before @ after > _SAME_COURSE * np.linalg.norm(before) * np.linalg.norm(after)
        if not goes_on and chord_distances(path, kept[-1], following).max() > 1.5 * stray:
            kept.append(corner)
    return [*kept, corners[-1]]


def _level_leg(path: np.ndarray, first: int, last: int, stray: float) -> _Leg | None:
    step = path[last] - path[first]
    length = float(np.hypot(*step[:2]))
    is_short = last - first + 1 < _LEAST_FRAMES or length < 2 * stray
    if is_short or abs(step[2]) > _STEEPEST * length:
        return None
    return _Leg(first, last, length, step[:2] / length, (path[first, :2] + path[last, :2]) / 2)


def _survey_legs(legs: list[_Leg]) -> list[_Leg]:
    """Leave out the legs that join two strips, and those to and from the site."""
    courses, lengths = np.array([leg.course for leg in legs]), np.array([g.length for g in legs])
    candidates = courses[np.argsort(-lengths)[:200]]
    main = candidates[((np.abs(candidates @ courses.T) > _SAME_COURSE) @ lengths).argmax()]
    alignment = np.abs(courses @ main)
    parallel = alignment > _SAME_COURSE
    is_long = lengths >= 0.4 * _weighted_median(lengths[parallel], lengths[parallel])
    is_lane = parallel & is_long
    if is_lane.sum() < 2:  # no block, but a route along something
        return [leg for leg in legs if leg.length >= 0.1 * lengths.max()]
    across = np.array([leg.middle for leg in legs])[is_lane] @ [-main[1], main[0]]
    keep = is_long | (lengths > 2 * np.median(np.abs(np.diff(across))))
    oblique = ~parallel & (alignment > _ACROSS)
    keep[[0, -1]] &= ~oblique[[0, -1]]
    return [leg for leg, wanted in zip(legs, keep) if wanted]


def _without_curved_ends(points: np.ndarray, leg: _Leg) -> np.ndarray:
    """The leg's indices from its first to its last point on the line of its middle part."""
    members = np.arange(leg.first, leg.last + 1)
    offsets = points[members] - leg.middle
    along, across = offsets @ leg.course, offsets @ [-leg.course[1], leg.course[0]]
    inner = np.abs(along) < 0.4 * leg.length
    if inner.sum() < _LEAST_FRAMES or np.ptp(along[inner]) < 0.25 * leg.length:
        return members
    off_line = np.abs(across - np.polyval(np.polyfit(along[inner], across[inner], 1), along))
    straight = np.flatnonzero(off_line <= max(0.75 * _JITTER, 2 * off_line[inner].max()))
    return members[straight[0] : straight[-1] + 1]


def _weighted_median(values: np.ndarray | list, weights: np.ndarray | list) -> float:
    order = np.argsort(values)
    total = np.cumsum(np.asarray(weights)[order])
    return float(np.asarray(values)[order][np.searchsorted(total, total[-1] / 2)])
