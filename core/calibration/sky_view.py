"""The sky view factor of each cell of a surface model: the share of its light that is sky's.

Each cell is a small tilted plane. For the zenith angle H of the horizon in each direction, and
the surface's slope p along that direction, the cosine law integrates to

    V = cos(slope) · mean over directions of [sin²H − p · (H − sin H · cos H)]

Taken as blocks, the cells would make a slanting wall a flight of steps, whose corners hide sky
that the wall does not. So a ray is stopped only where it passes between two high cells' centres.
Those lie half a cell behind the wall on average, and that much is taken off the distance.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

REACH = 512  # cells to which the horizon is followed
_DIRECTIONS = 48
_NEAR = 8  # cells within which every link that a ray crosses is looked at
_GROWTH = 1.08  # of the distance from one look to the next, further out
_FLAT = 0.045  # a horizon with a smaller tangent hides less than 0.002 of the sky
_LINKS = ((0, 1), (1, 0), (1, 1), (1, -1))  # from a cell's centre to a neighbour's
_WALL_BLUR = 1.5  # cells, over which a wall's direction is taken
_GRAZING = 0.1  # the least cosine between a ray and a wall's normal
_NEAREST = 0.2  # of a link's distance, to which its wall may come


class _Look(NamedTuple):
    """A ray crosses the `link` of a `cell` after `distance` (m), `past` its middle (lengths)."""

    distance: float
    link: int
    cell: tuple[int, int]
    past: float | None  # None if it is far


def sky_view(heights: np.ndarray, axes: np.ndarray, halo: int) -> np.ndarray:
    """V of the cells of `heights` (m, NaN in gaps) that lie inside a margin of `halo` cells.

    The columns of `axes` are the metres east and north of a step down and of one to the right.
    """
    rows, columns = (size - 2 * halo for size in heights.shape)

    def moved(values: np.ndarray, down: int = 0, right: int = 0) -> np.ndarray:
        margin = (len(values) - rows) // 2
        return values[margin + down :, margin + right :][:rows, :columns]

    own = moved(heights).copy()
    if np.isnan(own).all():
        return own
    beyond = max(halo - 2 * _NEAR, 0)
    near = heights[beyond : len(heights) - beyond, beyond : heights.shape[1] - beyond]
    slopes = [_limited_slope(near, axis) for axis in (0, 1)]
    links, (normal, depth) = [_link(near, slopes, *link) for link in _LINKS], _walls(near, slopes)
    far_links = [np.minimum(heights, np.roll(heights, -1, axis)) for axis in (1, 0)]
    relief, to_cells = np.nanmax(heights) - np.nanmin(own), np.linalg.inv(axes)
    spans = [np.flatnonzero(np.isfinite(heights).any(axis=1 - axis))[[0, -1]] for axis in (0, 1)]
    total, steepness, rise, run = np.zeros((4, *own.shape), own.dtype)
    for azimuth in (np.arange(_DIRECTIONS) + 0.5) * 2 * np.pi / _DIRECTIONS:
        pace = (to_cells @ [np.sin(azimuth), np.cos(azimuth)]).tolist()  # cells a metre
        along = moved(slopes[0]) * pace[0] + moved(slopes[1]) * pace[1]
        horizon = np.maximum(along, 0)  # its tangent
        facing = normal[0] * pace[0] + normal[1] * pace[1]
        inside = depth / np.maximum(facing, _GRAZING * float(np.hypot(*pace)))  # m along the ray
        deepest = inside.max()
        for distance, link, cell, past in _looks(pace, min(halo, REACH) - 1):
            is_off = any(
                not first - size < halo + step <= last
                for step, size, (first, last) in zip(cell, own.shape, spans)
            )
            if is_off or distance * _FLAT > relief:
                break
            if past is None:
                np.subtract(moved(far_links[link], *cell), own, out=rise)
                rise *= 1 / distance
            else:
                np.multiply(moved(links[link][1], *cell), past, out=rise)
                rise += moved(links[link][0], *cell)
                rise -= own
                np.subtract(distance, moved(inside, *cell), out=run)
                if deepest > (1 - _NEAREST) * distance:
                    np.maximum(run, _NEAREST * distance, out=run)
                rise /= run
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


def _link(
    heights: np.ndarray, slopes: list[np.ndarray], down: int, right: int
) -> tuple[np.ndarray, np.ndarray]:
    """The height in the middle of each cell's link, from its lower end; and the rise along it."""
    rise = slopes[0] * down + slopes[1] * right
    other, other_rise = (np.roll(values, (-down, -right), (0, 1)) for values in (heights, rise))
    own, other = heights + rise / 2, other - other_rise / 2
    return np.minimum(own, other), np.where(own < other, rise, other_rise)


def _walls(heights: np.ndarray, slopes: list[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """The direction (2, …) into the wall near each cell, and how many cells its links lie within.

    A wall is the part of the rise that `slopes` leave out, so smooth ground has no depth.
    """
    from scipy import ndimage

    steps = np.nan_to_num(np.gradient(heights) - np.array(slopes))
    *normal, step, slope = (
        ndimage.gaussian_filter(values, _WALL_BLUR)
        for values in (*steps, np.hypot(*steps), np.nan_to_num(np.hypot(*slopes)))
    )
    unit = np.array(normal) / (np.hypot(*normal) + 1e-6)
    return unit, np.abs(unit).max(axis=0) / 2 * step / (step + slope + 1e-6)


def _looks(pace: list[float], reach: int) -> Iterator[_Look]:
    """Nearest first. `pace` is the ray's cells a metre, down and to the right."""
    fastest = max(map(abs, pace))
    rates = [abs(pace[0] * right - pace[1] * down) for down, right in _LINKS]  # lines a metre

    def look(link: int, line: int) -> _Look:
        distance, (down, right) = line / rates[link], _LINKS[link]
        row, column = pace[0] * distance, pace[1] * distance
        along = (row if down else column) % 1
        cell = round(row - along * down), round(column - along * right)
        return _Look(distance, link, cell, along - 0.5)

    ends = [min(_NEAR, reach) * (rate / fastest) for rate in rates]
    yield from sorted(look(link, n + 1) for link, end in enumerate(ends) for n in range(int(end)))
    link, last = int(abs(pace[1]) > abs(pace[0])), _NEAR
    while (line := max(round(last * _GROWTH), last + 1)) <= reach:
        # A wall begins between two looks.
        yield look(link, line)._replace(distance=(last + line) / 2 / fastest, past=None)
        last = line
