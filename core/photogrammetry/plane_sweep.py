"""How well frames agree on level planes that are swept through the scene (Collins 1996)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.frame_camera import FrameCamera
from ..geometry.mosaic import centres
from ..grid import Grid
from .rectification import sample
from .surface import covering_grid

_WRONG = 2.0  # noises of spread, beyond which all planes are equally wrong
_MISPLACED = 0.1  # cells by which frames may miss each other, which matters at sharp edges
_HALF = 0.5  # the weight of the side from which the frames agree best
_DOUBT, _FEW = 0.3, 0.05  # squared noises added to a sum of squares, and its least divisor


@dataclass(frozen=True, eq=False)
class Flat:
    """A frame on the plane at `level`. On any other it is the same, scaled about its `eye`."""

    image: np.ndarray
    grid: Grid
    eye: np.ndarray
    level: float

    @classmethod
    def of(
        cls,
        sensor: FrameCamera,
        frame: int,
        image: np.ndarray,
        extent: np.ndarray,
        level: float,
        cell: float,
    ) -> Flat:
        """`image` on cells of `cell` metres, within `extent`: west, south, east and north."""
        grid = covering_grid(extent.reshape(2, 2), cell)
        seen = sensor.view(frame, *centres(grid, grid.window), np.full(grid.window[2:], level))
        flat = np.full(seen.seen.shape, np.nan, np.float32)
        flat[seen.seen] = sample(image, seen.columns, seen.rows)
        return cls(flat, grid, sensor.cameras.positions[frame], level)

    def add(self, x: np.ndarray, y: np.ndarray, level: float, sums: np.ndarray) -> None:
        """Add its count, value and square at `level` to the `sums` of the cells at `x` and `y`.

        `sums` (2, 2, 3, rows, columns) are apart for frames south or north, and east or west.
        """
        (west, cell, _), (north, _, _) = self.grid.affine
        east0, north0, up = self.eye
        scale = (up - self.level) / max(up - level, 1e-3)
        rows = (north - north0 - (y - north0) * scale) / cell - 0.5
        columns = (east0 + (x - east0) * scale - west) / cell - 0.5
        values, ends = self.image, []
        for axis, places in enumerate((rows, columns)):
            first, last = np.searchsorted(places, (0, values.shape[axis] - 1)).tolist()
            if first == last:
                return
            index = places[first:last].astype(np.intp)
            share = (
                (places[first:last] - index)
                .astype(np.float32)
                .reshape((1, -1) if axis else (-1, 1))
            )
            lower, values = values.take(index, axis), values.take(index + 1, axis)
            values -= lower
            values *= share
            values += lower
            ends.append(first)
        is_known = values == values
        np.copyto(values, 0, where=~is_known)
        (top, left), (height, width) = ends, values.shape
        within = sums[..., top : top + height, left : left + width]
        row = np.count_nonzero(y[top : top + height] > north0)
        column = np.count_nonzero(x[left : left + width] < east0)
        terms = is_known, values, values * values
        for side, down in zip(within, (slice(row), slice(row, None))):
            for quarter, across in zip(side, (slice(column), slice(column, None))):
                for total, term in zip(quarter, terms):
                    total[down, across] += term[down, across]


def plane_costs(
    flats: Sequence[Flat], x: np.ndarray, y: np.ndarray, levels: np.ndarray, noise: float
) -> tuple[np.ndarray, np.ndarray]:
    """(levels, y, x): how much the frames disagree, from 0 to 1, and how many there are.

    `noise` (K) is about what two frames differ by on the same ground.
    """
    costs = np.empty((len(levels), len(y), len(x)), np.float32)
    views = np.empty(costs.shape, np.uint8)
    for number, level in enumerate(levels.tolist()):
        sums = np.zeros((2, 2, 3, len(y), len(x)), np.float32)
        for flat in flats:
            flat.add(x, y, level, sums)
        costs[number], views[number] = _disagreement(sums, noise)
    return costs, views


def _disagreement(sums: np.ndarray, noise: float) -> tuple[np.ndarray, np.ndarray]:
    """Beside a wall only the frames on one side see the ground, so the best side counts extra."""

    def variance(count: np.ndarray, total: np.ndarray, squares: np.ndarray) -> np.ndarray:
        """Of few frames it is taken as larger, since they can agree by chance."""
        spread = squares - total * total / np.maximum(count, 1) + _DOUBT * noise**2
        return np.maximum(spread, 0) / np.maximum(count - 1, _FEW)

    halves = [*(sums[0] + sums[1]), *(sums[:, 0] + sums[:, 1])]
    whole = halves[0] + halves[1]
    sides = np.minimum.reduce([variance(*half) for half in halves])
    down, across = np.gradient(whole[1] / np.maximum(whole[0], 1))
    wrong = _WRONG**2 * (noise**2 + _MISPLACED**2 * (down * down + across * across))
    every, best = (np.sqrt(np.minimum(v / wrong, 1)) for v in (variance(*whole), sides))
    return (1 - _HALF) * every + _HALF * best, np.minimum(whole[0], 255)
