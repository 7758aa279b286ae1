"""How far a map lies from a reference, measured on a sample of tiles whatever their size."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...engine import Source
from ...feedback import LOGGING, Feedback
from ...grid import Grid, Window
from ...io.rasters.raster import Raster
from ...io.rasters.regrid import on_grid
from ...photogrammetry.registration import Match, best_match, tile_sums

_TILE, _SMALLEST_TILE = 192, 32  # pixels
_TILES = 16
_LEAST_REACH = 12  # a peak can only be judged against its surroundings
_COARSE_REACH = 32  # a search that reaches further begins on coarser pixels


def shifted(raster: Raster, grid: Grid, shift: np.ndarray) -> Source:
    """`raster` on `grid`, read `shift` (rows, columns) further on."""
    if not shift.any():
        return on_grid(raster, grid)
    moved = grid.transform_of(Window(shift[0], shift[1], grid.rows, grid.columns))
    return on_grid(raster, replace(grid, transform=moved))


def measure_shift(
    reference: Raster, raster: Raster, reach: float, feedback: Feedback = LOGGING
) -> Match | None:
    """The shift of `raster` in reference pixels, up to `reach`; None if nothing is common."""
    grid = reference.grid
    possible = min(reach, min(grid.rows, grid.columns) / 3)
    step = max(math.ceil(possible / _COARSE_REACH), 1)
    coarse = grid
    if step > 1:
        transform = tuple((grid.affine * [1, step, step]).ravel().tolist())
        coarse = Grid(grid.rows // step, grid.columns // step, transform, grid.crs)
    fixed, moving = on_grid(reference, coarse), on_grid(raster, coarse)
    search = max(math.ceil(possible / step) + 1, _LEAST_REACH)
    first = _match(coarse, fixed, moving, search, feedback.part(0, 0.4))
    if first is None or not first.is_reliable:
        return first
    found = replace(first, shift=first.shift * step, scatter=first.scatter * step)
    # A parabola is true only near zero, so measure again on what is left.
    for number in range(2):
        part = feedback.part(0.4 + 0.3 * number, 0.7 + 0.3 * number)
        left = _match(grid, reference, shifted(raster, grid, found.shift), step + 6, part)
        if left is None or np.abs(left.shift).max() > step + 1:
            break
        found = replace(found, shift=found.shift + left.shift, scatter=left.scatter)
    return replace(found, is_reliable=bool(np.hypot(*found.shift) <= reach))


def _match(
    grid: Grid, fixed: Source, moving: Source, reach: int, feedback: Feedback
) -> Match | None:
    size = int(
        np.clip(math.ceil(math.sqrt(grid.rows * grid.columns / _TILES)), _SMALLEST_TILE, _TILE)
    )
    tiles = [
        Window(row, column, size, size)
        for row in range(0, grid.rows, size)
        for column in range(0, grid.columns, size)
    ]
    found: list[np.ndarray] = []
    # A fixed shuffle spreads the tiles over whatever shape the maps have in common.
    for index in np.random.default_rng(0).permutation(len(tiles)):
        feedback.progress(len(found) / (2 * _TILES))
        around = moving.read(tiles[index].grown(reach))[0]
        if np.isfinite(around).any():
            sums = tile_sums(fixed.read(tiles[index])[0], around)
            found += [] if sums is None else [sums]
        if len(found) == 2 * _TILES:
            break
    return best_match(found) if found else None
