"""The one loop that puts images on a map: for each tile, each image that sees some of it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..engine import BLOCK_VALUES, Arrays, Block, Sink, stream
from ..feedback import LOGGING, Feedback
from ..grid import Grid, Window
from .sensor import Sensor, View
from .terrain import Extent, Ground, Terrain

Where = tuple[slice, slice]

_WIDEST_LATTICE = 6  # pixels
_UNTESTED = 5  # more than the four corners of a lattice cell can vote


@dataclass(frozen=True, eq=False)
class Tile:
    """A window of the map. Its pixels' centres `x` and `y` (m) broadcast to (rows, columns).

    Counts added to `tally` are summed over the mosaic. `views` counts what is "hidden" there.
    """

    window: Window
    x: np.ndarray
    y: np.ndarray
    sensor: Sensor
    ground: Ground
    tally: Counter[str] = field(default_factory=Counter)

    @property
    def shape(self) -> tuple[int, int]:
        """Rows and columns."""
        return self.window.rows, self.window.columns

    @cached_property
    def extent(self) -> Extent:
        """Around the pixels' centres."""
        return Extent.around(self.x, self.y)

    @cached_property
    def terrain(self) -> Terrain:
        """The ground here."""
        return self.ground.near(self.extent)

    @cached_property
    def heights(self) -> np.ndarray:
        """The terrain at each pixel, in m."""
        return self.terrain.at(self.x, self.y).astype(np.float32)

    def views(self) -> Iterator[tuple[int, Where, View]]:
        """Each image that sees some of the tile: its number, a part of the tile, and its view."""
        low, high = (float(end.reduce(self.heights, axis=None)) for end in (np.fmin, np.fmax))
        extents = self.sensor.extents(low, high)
        for image in np.flatnonzero(self.extent.meets(extents)).tolist():
            where = self._part(Extent(*extents[image]))
            x, y, z = (_within(values, where) for values in (self.x, self.y, self.heights))
            view = self.sensor.view(image, x, y, z)
            eyes = self.sensor.eyes(image, view) if len(view.weights) else None
            if eyes is not None and self.terrain.could_hide(
                _slant(Extent.around(x, y), high, eyes)
            ):
                hidden = self._hidden(np.broadcast_arrays(x, y, z), view.seen, eyes)
                self.tally["hidden"] += np.count_nonzero(hidden)
                view = view.only(~hidden)
            if len(view.weights):
                yield image, where, view

    def _hidden(
        self, places: Sequence[np.ndarray], seen: np.ndarray, eyes: np.ndarray
    ) -> np.ndarray:
        """For each `seen` place, whether it is hidden.

        The terrain has no finer detail than its cells. So a lattice of about their size is tested
        first, and then only the pixels between lattice points that disagree.
        """

        def test(chosen: np.ndarray) -> np.ndarray:
            x, y, z = (values[chosen] for values in places)
            return self.terrain.hides(x, y, z, eyes if eyes.ndim == 1 else eyes[chosen[seen]])

        pixel = (self.extent.east - self.extent.west) / self.window.columns
        step = int(np.clip(1.5 * self.terrain.cell / max(pixel, 1e-6) + 0.5, 1, _WIDEST_LATTICE))
        chosen, hidden = np.zeros((2, *seen.shape), bool)
        chosen[::step, ::step] = seen[::step, ::step]
        hidden[chosen] = test(chosen)
        if step > 1:
            votes = np.where(chosen[::step, ::step], hidden[::step, ::step], _UNTESTED)
            votes = np.pad(votes.astype(np.uint8), (0, 1), constant_values=_UNTESTED)
            votes = votes[:-1, :-1] + votes[1:, :-1] + votes[:-1, 1:] + votes[1:, 1:]
            votes = votes.repeat(step, 0).repeat(step, 1)[: len(seen), : seen.shape[1]]
            hidden = votes == 4
            chosen = seen & ~hidden & (votes > 0)
            hidden[chosen] = test(chosen)
        return hidden[seen]

    def _part(self, extent: Extent) -> Where:
        """The rows and columns that reach into `extent`, and at least one pixel."""
        across = (self.x >= extent.west) & (self.x <= extent.east)
        down = (self.y >= extent.south) & (self.y <= extent.north)
        rows, columns = np.flatnonzero(down.any(axis=1)), np.flatnonzero(across.any(axis=0))
        if not (rows.size and columns.size):
            return slice(0, 1), slice(0, 1)
        return slice(rows[0], rows[-1] + 1), slice(columns[0], columns[-1] + 1)


def _within(values: np.ndarray, where: Where) -> np.ndarray:
    """A part of an array that may be one row or one column for all."""
    return values[tuple(part if n > 1 else slice(None) for part, n in zip(where, values.shape))]


def _slant(extent: Extent, high: float, eyes: np.ndarray) -> float:
    """The most that a ray from `extent` to one of `eyes` goes sideways for each metre up."""
    sideways = np.maximum(eyes[..., :2] - extent[:2], extent[2:] - eyes[..., :2])
    return float((np.hypot(*sideways.T) / np.maximum(eyes[..., 2] - high, 1e-3)).max())


def centres(grid: Grid, window: Window) -> tuple[np.ndarray, np.ndarray]:
    """The x of a north-up window's pixels as a row, and their y as a column."""
    x = grid.to_map(0, window.column + 0.5 + np.arange(window.columns))[0]
    y = grid.to_map(window.row + 0.5 + np.arange(window.rows), 0)[1]
    return x[None, :], y[:, None]


def mosaic(
    grid: Grid,
    sensor: Sensor,
    ground: Ground,
    combine: Callable[[Tile], Arrays],
    sinks: Mapping[str, Sink | None],
    feedback: Feedback = LOGGING,
    *,
    only: Sequence[Window] | None = None,
    in_metres: Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]] | None = None,
) -> Counter[str]:
    """Write what `combine` makes of each tile's views, and return the tiles' summed tally.

    `grid` is north-up and has a `tile`. If it is not in the sensor's metres, `in_metres` converts
    its x and y. `only` lists the windows to work on, where the rest is known to be empty.
    """

    def compute(block: Block) -> Arrays:
        x, y = centres(grid, block.window)
        x, y = in_metres(x, y) if in_metres else (x, y)
        return combine(Tile(block.window, x, y, sensor, ground, block.tally))

    rows, columns = grid.tile or (512, 512)
    depth = BLOCK_VALUES // (rows * columns)
    return stream(grid, [], compute, sinks, feedback, depth=depth, only=only)
