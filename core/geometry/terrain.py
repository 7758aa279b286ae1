"""The ground as a grid of heights: where a ray meets it, and what it hides.

Everything is in metres, with x east, y north and z up. Both questions are answered by one walk
along the ray, whose steps are as long as the steepest rise around allows (cone step mapping).
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from ..grid import Grid

_SHORTEST_STEP = 0.5  # cells
_GENTLEST = 0.25  # rise per metre; ground so far off that it rises less is not searched
_REFINEMENTS = 2
_RAYS_AT_ONCE = 2**15  # so that the walk stays in the processor's cache


class Extent(NamedTuple):
    """A rectangle on the map."""

    west: float
    south: float
    east: float
    north: float

    @classmethod
    def around(cls, x: np.ndarray, y: np.ndarray) -> Extent:
        """The smallest that holds these places; NaN is left out."""
        ends = ((np.fmin, x), (np.fmin, y), (np.fmax, x), (np.fmax, y))
        return cls(*(float(end.reduce(values, axis=None)) for end, values in ends))

    def grown(self, margin: float) -> Extent:
        """With `margin` more on every side."""
        return Extent(*(np.array(self) + margin * np.array([-1, -1, 1, 1])).tolist())

    def meets(self, others: np.ndarray) -> np.ndarray:
        """Which of the extents `others` (n, 4) overlap this one."""
        return ((others[:, :2] <= self[2:]) & (others[:, 2:] >= self[:2])).all(axis=1)


class Ground(Protocol):
    """Heights that may be too many to hold at once."""

    def near(self, extent: Extent) -> Terrain:
        """The terrain of `extent`, and of whatever around it could hide a part of it."""


@dataclass(frozen=True, eq=False)
class Terrain:
    """`heights` (rows, columns) at the cell centres of a north-up `grid` of square cells.

    It is bilinear between the centres and level beyond the edge; NaN is unknown ground. A ray
    that dips less than `tolerance` into it is not hidden, which allows for noisy heights.
    """

    grid: Grid
    heights: np.ndarray
    tolerance: float = 0.01

    @classmethod
    def level(cls, height: float) -> Terrain:
        """Flat ground without end."""
        return cls(Grid(1, 1, (0.0, 1e4, 0.0, 0.0, 0.0, -1e4)), np.full((1, 1), height))

    def near(self, extent: Extent) -> Terrain:
        """Itself, since it is all in memory."""
        return self

    def at(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """The heights at `x` and `y`, which broadcast together."""
        return self._lookup(self._known, *self._cells(x, y))[0]

    def intersect(self, origins: np.ndarray, directions: np.ndarray) -> np.ndarray:
        """Where falling rays first meet the ground. All three are (…, 3), and broadcast.

        NaN where that ground is unknown, or the ray starts under it or does not fall.
        """
        x, y, z = np.moveaxis(origins, -1, 0)
        east, north, up = np.moveaxis(directions, -1, 0)
        fall = np.where(up < 0, -up, np.nan)
        east, north, skipped = east / fall, north / fall, np.maximum(z - self._top - 1, 0)
        start = np.broadcast_arrays(
            x + east * skipped, y + north * skipped, z - skipped, east, north
        )
        x, y, z, east, north = start
        rays = self._rays(*start).reshape(6, -1)
        drop = np.full(z.size, np.nan)
        usable = np.flatnonzero(np.isfinite(rays[:3].sum(axis=0)))
        for first in range(0, len(usable), _RAYS_AT_ONCE):
            some = usable[first : first + _RAYS_AT_ONCE]
            drop[some] = self._drop(rays.take(some, axis=1))
        drop = drop.reshape(z.shape)
        places = np.array([x + east * drop, y + north * drop, z - drop])
        if self._solid is not self._known:
            places = np.where(np.isnan(self.at(places[0], places[1])), np.nan, places)
        return np.moveaxis(places, 0, -1)

    def hides(self, x: np.ndarray, y: np.ndarray, z: np.ndarray, eyes: np.ndarray) -> np.ndarray:
        """Whether ground lies between each place (n,) and its eye above, (n, 3) or (3,)."""
        east, north, up = (eyes[..., axis] - values for axis, values in enumerate((x, y, z)))
        hidden = ~(up > 0)
        steepest = self._steepness.take(self._corner(*self._cells(x, y))[0])
        doubtful = np.flatnonzero((steepest**2 * (east * east + north * north) > up * up) & ~hidden)
        for first in range(0, len(doubtful), _RAYS_AT_ONCE):
            some = doubtful[first : first + _RAYS_AT_ONCE]
            slant = east[some] / up[some], north[some] / up[some]
            rays = self._rays(x[some], y[some], z[some] + self.tolerance, *slant)
            hidden[some] = self._walk(rays, 1)[1] < up[some]
        return hidden

    def could_hide(self, slant: float) -> bool:
        """Whether it could hide anything from rays that go `slant` sideways for each metre up."""
        return bool(self._steepness.max() * slant > 1)

    @cached_property
    def cell(self) -> float:
        """The cells' size."""
        return float(self.grid.affine[0, 1])

    @cached_property
    def _known(self) -> np.ndarray:
        """With one more row and column, so that every cell has four corners."""
        return np.pad(self.heights.astype(np.float32), (0, 1), mode="edge")

    @cached_property
    def _solid(self) -> np.ndarray:
        """Rays pass over unknown ground as if it were like the nearest that is known."""
        from scipy.ndimage import distance_transform_edt

        unknown = np.isnan(self._known)
        if unknown.all() or not unknown.any():
            return np.nan_to_num(self._known) if unknown.any() else self._known
        nearest = distance_transform_edt(unknown, return_distances=False, return_indices=True)
        return self._known[tuple(nearest)]

    @cached_property
    def _top(self) -> float:
        return float(self._solid.max())

    @cached_property
    def _steepness(self) -> np.ndarray:
        """For each cell, a rise per metre that no ground exceeds, as seen from within the cell."""
        heights, relief = self._solid, float(np.ptp(self._solid))
        highest, steepest, radius = heights, np.zeros_like(heights), 0
        while radius < max(heights.shape) and relief > _GENTLEST * radius * self.cell:
            growth = max(radius // 2, 1)
            highest = _spread(_spread(highest, growth).T, growth).T
            np.maximum(steepest, (highest - heights) / ((radius + 1) * self.cell), out=steepest)
            radius += growth
        np.maximum(steepest[:-1], steepest[1:], out=steepest[:-1])
        np.maximum(steepest[:, :-1], steepest[:, 1:], out=steepest[:, :-1])
        return np.maximum(steepest, _GENTLEST if relief else 0, out=steepest)

    def _cells(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        west, north = self.grid.affine[:, 0]
        return (north - y) / self.cell - 0.5, (x - west) / self.cell - 0.5

    def _corner(self, row: np.ndarray, column: np.ndarray) -> tuple[np.ndarray, ...]:
        """The flat index of each place's cell, and how far down and across in it the place is."""
        rows, columns = self.heights.shape
        row, column = np.fmin(np.fmax(row, 0), rows - 1), np.fmin(np.fmax(column, 0), columns - 1)
        top, left = np.floor(row), np.floor(column)
        return top.astype(np.intp) * (columns + 1) + left.astype(np.intp), row - top, column - left

    def _lookup(
        self, heights: np.ndarray, row: np.ndarray, column: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        index, down, across = self._corner(row, column)
        flat, width = heights.ravel(), heights.shape[1]
        upper, lower = flat.take(index), flat[width:].take(index)
        upper = upper + across * (flat[1:].take(index) - upper)
        lower = lower + across * (flat[width + 1 :].take(index) - lower)
        return upper + down * (lower - upper), index

    def _rays(
        self, x: np.ndarray, y: np.ndarray, z: np.ndarray, east: np.ndarray, north: np.ndarray
    ) -> np.ndarray:
        """Row, column and height; then rows, columns and metres sideways per metre of height."""
        slant = -north / self.cell, east / self.cell, np.sqrt(east * east + north * north)
        return np.array([*self._cells(x, y), z, *slant], np.float32)

    def _clearance(
        self, rays: np.ndarray, gone: np.ndarray, sign: int
    ) -> tuple[np.ndarray, np.ndarray]:
        row, column = rays[0] + gone * rays[3], rays[1] + gone * rays[4]
        ground, index = self._lookup(self._solid, row, column)
        return rays[2] + sign * gone - ground, index

    def _walk(self, rays: np.ndarray, sign: int) -> np.ndarray:
        """How far rays have risen (`sign` 1) or fallen (-1) before and after entering the ground.

        Both are infinite for a ray that gets clear, and 0 for one that starts under the ground.
        """
        found = np.full((2, rays.shape[1]), np.inf, np.float32)
        walking = np.arange(rays.shape[1])
        before = gone = np.zeros(len(walking), np.float32)
        while len(walking):
            clearance, index = self._clearance(rays, gone, sign)
            inside = np.flatnonzero(clearance < 0)
            found[:, walking[inside]] = before[inside], gone[inside]
            closing = self._steepness.take(index) * rays[5] - sign  # clearance lost per metre
            on = np.flatnonzero(
                (clearance >= 0) & (closing > 0) & (rays[2] + sign * gone < self._top + 2)
            )
            rays, walking, before, clearance = (
                rays.take(on, axis=1),
                walking[on],
                gone[on],
                clearance[on],
            )
            least = _SHORTEST_STEP * self.cell / np.maximum(rays[5], 1e-6)
            if sign < 0:  # a steep ray would go far under the ground in that step
                least = np.minimum(least, 1.2 * clearance + 0.1)
            gone = before + np.maximum(clearance / closing[on], least)
        return found

    def _drop(self, rays: np.ndarray) -> np.ndarray:
        """How far rays fall to the ground, by false position within the walk's last step."""
        near, far = self._walk(rays, -1)
        above, below = (self._clearance(rays, gone, -1)[0] for gone in (near, far))
        for _ in range(_REFINEMENTS):
            gone = near + (far - near) * above / np.maximum(above - below, 1e-9)
            clearance = self._clearance(rays, gone, -1)[0]
            is_over = clearance >= 0
            near, above = np.where(is_over, gone, near), np.where(is_over, clearance, above)
            far, below = np.where(is_over, far, gone), np.where(is_over, below, clearance)
        gone = near + (far - near) * above / np.maximum(above - below, 1e-9)
        return np.where(far > 0, gone, np.where(above >= 0, 0, np.nan))


def _spread(values: np.ndarray, reach: int) -> np.ndarray:
    """The largest of each value and those `reach` rows before and after it, or else at the edge."""
    spread, reach = values.copy(order="K"), min(reach, len(values) - 1)
    np.maximum(spread[reach:], values[:-reach], out=spread[reach:])
    np.maximum(spread[:-reach], values[reach:], out=spread[:-reach])
    np.maximum(spread[:reach], values[:1], out=spread[:reach])
    np.maximum(spread[-reach:], values[-1:], out=spread[-reach:])
    return spread
