"""Pixels taken from a scene's sources with their places: a spread sample, or those of plots."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ...engine import Piece, Source
from ...errors import InputError
from ...grid import Grid, Window
from ...i18n import tr
from ...io.cube import has_data
from ...io.features.ground import Site
from ...io.features.vectors import covered_pixels
from ...io.rasters.sampling import along_rows

_ENOUGH = ((32, 12_000), (256, 1000))  # rows read, and pixels with data among them
_PER_ROW = 400
_GOLDEN = (5**0.5 - 1) / 2  # its multiples spread most evenly
_PLOT_ROWS, _PLOT_PIXELS = 7, 200  # that are read of one plot, at most


def no_whole_pixel() -> InputError:
    """The error for a cube in which every pixel lacks some band."""
    return InputError(
        tr("No pixel has data in every band. Mark the empty bands as bad, or repair the cube.")
    )


@dataclass(frozen=True, eq=False)
class Pixels:
    """As a `Piece`, but from anywhere: `data` holds a (bands, pixels) array for each source."""

    data: list[np.ndarray]
    rows: np.ndarray
    columns: np.ndarray

    @classmethod
    def of(cls, pieces: Iterable[Piece | Pixels]) -> Pixels:
        """Those pixels of the pieces that have data in the first source."""
        data, rows, columns = zip(*((piece.data, piece.rows, piece.columns) for piece in pieces))
        joined = cls([np.hstack(parts) for parts in zip(*data)], *map(np.hstack, (rows, columns)))
        return joined.select(has_data(joined.data[0]))

    def __len__(self) -> int:
        return len(self.rows)

    def select(self, which: np.ndarray | slice) -> Pixels:
        """Some of the pixels."""
        return Pixels([part[:, which] for part in self.data], self.rows[which], self.columns[which])


def sample_rows(
    grid: Grid, sources: Sequence[Source], least_rows: int = 0, per_row: int = _PER_ROW
) -> Pixels:
    """Pixels along rows spread over the raster, until enough have data in the first source."""
    for step in dict.fromkeys([max(grid.columns // per_row, 1), 1]):
        pieces, found = [], 0
        order = np.argsort((np.arange(grid.rows) + 0.5) * _GOLDEN % 1).tolist()
        runs = ((row, range(row % step, grid.columns, step)) for row in order)
        for count, piece in enumerate(along_rows(sources, runs), 1):
            if whole := np.count_nonzero(has_data(piece.data[0])):
                pieces.append(piece)
                found += whole
            if any(count >= max(rows, least_rows) and found >= pixels for rows, pixels in _ENOUGH):
                break
        if pieces:
            return Pixels.of(pieces)
    raise no_whole_pixel()


def plot_pixels(site: Site, grid: Grid, sources: Sequence[Source], window: int) -> Pixels:
    """Some of a plot's pixels; a point takes `window`² of them."""
    area, inside = Window(0, 0, 0, 0), np.zeros((0, 0), bool)
    if site.feature is not None and not site.feature.is_point:
        area, inside = covered_pixels(site.feature, grid)
    if not inside.any():
        row, column = (int(np.floor(index)) for index in grid.to_pixel(*site.position))
        row, column = min(max(row, 0), grid.rows - 1), min(max(column, 0), grid.columns - 1)
        area = Window(row, column, 1, 1).grown(window // 2).within(grid.window)
        inside = np.ones(area[2:], bool)
    rows = np.flatnonzero(inside.any(axis=1))
    columns = range(area.column, area.column + area.columns)
    runs = ((area.row + row, columns) for row in rows[:: -(-len(rows) // _PLOT_ROWS)])
    found = Pixels.of(along_rows(sources, runs))
    found = found.select(inside[found.rows - area.row, found.columns - area.column])
    return found.select(slice(None, None, len(found) // _PLOT_PIXELS + 1))
