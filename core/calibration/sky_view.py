"""The sky view factor of each cell of a surface model: the share of its light that is sky's.

Each cell is a small tilted plane. For the zenith angle H of the horizon in each direction, and
the surface's slope p along that direction, the cosine law integrates to

    V = cos(slope) · mean over directions of [sin²H − p · (H − sin H · cos H)]
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

REACH = 512  # cells to which the horizon is followed
_DIRECTIONS = 32
_NEAR = 16  # cells within which every one that a ray enters is looked at
_GROWTH = 1.04  # of the distance from one look to the next, further out
_FLAT = 0.03  # a horizon with a smaller tangent hides less than 0.001 of the sky


def sky_view(heights: np.ndarray, axes: np.ndarray, halo: int) -> np.ndarray:
    """V of the cells of `heights` (m, NaN in gaps) that lie inside a margin of `halo` cells.

    The columns of `axes` are the metres east and north of a step down and of one to the right.
    """
    rows, columns = (size - 2 * halo for size in heights.shape)

    def moved(values: np.ndarray, down: int = 0, right: int = 0) -> np.ndarray:
        return values[halo + down :, halo + right :][:rows, :columns]

    own = moved(heights).copy()
    if np.isnan(own).all():
        return own
    slopes = [_limited_slope(heights, axis) for axis in (0, 1)]
    relief, to_cells = np.nanmax(heights) - np.nanmin(own), np.linalg.inv(axes)
    spans = [np.flatnonzero(np.isfinite(heights).any(axis=1 - axis))[[0, -1]] for axis in (0, 1)]
    total, steepness, rise = np.zeros_like(own), np.zeros_like(own), np.empty_like(own)
    for azimuth in (np.arange(_DIRECTIONS) + 0.5) * 2 * np.pi / _DIRECTIONS:
        pace = (to_cells @ [np.sin(azimuth), np.cos(azimuth)]).tolist()  # cells a metre
        along = moved(slopes[0]) * pace[0] + moved(slopes[1]) * pace[1]
        horizon = np.maximum(along, 0)  # its tangent
        for distance, cell, is_near in _looks(pace, min(halo, REACH)):
            is_off = any(
                not first - size < halo + step <= last
                for step, size, (first, last) in zip(cell, own.shape, spans)
            )
            if is_off or distance * _FLAT > relief:
                break
            np.subtract(moved(heights, *cell), own, out=rise)
            if is_near:  # the height at which the ray enters the cell
                for slope, speed, step in zip(slopes, pace, cell):
                    rise += moved(slope, *cell) * (speed * distance - step)
            rise *= 1 / distance
            np.fmax(horizon, rise, out=horizon)
        sine_squared = 1 / (1 + horizon**2)
        total += sine_squared - along * (np.pi / 2 - np.arctan(horizon) - horizon * sine_squared)
        steepness += along**2
    view = total / _DIRECTIONS / np.sqrt(1 + 2 * steepness / _DIRECTIONS)
    return np.where(np.isnan(own), own, view.clip(0, 1))


def _limited_slope(heights: np.ndarray, axis: int) -> np.ndarray:
    """The gentler of the steps to either side, so that the foot of a wall stays level."""
    steps = np.moveaxis(np.diff(heights, axis=axis), axis, 0)
    slope = np.zeros_like(heights)
    low, high = np.minimum(steps[:-1], steps[1:]), np.maximum(steps[:-1], steps[1:])
    np.moveaxis(slope, axis, 0)[1:-1] = np.fmax(low, 0) + np.fmin(high, 0)
    return slope


def _looks(pace: list[float], reach: int) -> Iterator[tuple[float, tuple[int, int], bool]]:
    """The distance (m) at which a ray meets a cell, the cell, and whether that is near."""
    fastest = max(map(abs, pace))
    end = min(_NEAR, reach) / fastest
    borders = np.concatenate([(np.arange(_NEAR) + 0.5) / abs(speed) for speed in pace if speed])
    for distance in np.sort(borders[borders < end]).tolist():
        down, right = (round(speed * distance * (1 + 1e-9)) for speed in pace)
        yield distance, (down, right), True
    last = end - 0.5 / fastest
    while end * fastest <= reach:
        down, right = (round(speed * end) for speed in pace)
        yield (last + end) / 2, (down, right), False  # a wall begins between two looks
        last, end = end, max(end * _GROWTH, end + 1 / fastest)
