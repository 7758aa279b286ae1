"""The grid of a line's map, and the few of its tiles that the line passes through."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ...engine import BLOCK_VALUES, thread_count
from ...errors import InputError
from ...feedback import Feedback
from ...geometry.swath import Swath
from ...grid import Grid, Window
from ...i18n import tr
from ...io.frames.map_space import MapSpace
from ...io.gdal_scope import spatial_reference
from ...io.lines.space import METRES_PER_DEGREE, is_geographic, reprojected
from ...photogrammetry.surface import covering_grid

_MOST_TILES = 2**22  # over all bands: GDAL holds 16 bytes for each, even if it is empty
_FINEST = 0.05  # of the line's own pixel
MOST_PIXELS = 10**11
_BLOCK_PIXELS = 2**16  # of the line, under one block


@dataclass(frozen=True, eq=False)
class MapGrid:
    """`grid` is in the units of its CRS. `coarseness` is its pixel's size in those of the line."""

    grid: Grid
    space: MapSpace
    crs: str
    coarseness: float = 1.0

    def in_metres(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Places of the map in `space`."""
        if self.crs != self.space.crs:
            x, y = reprojected(x, y, self.crs, self.space.crs)
        return self.space.unit * x, self.space.unit * y

    def from_metres(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The other way round. Longitudes stay in one piece across 180°."""
        x, y = x / self.space.unit, y / self.space.unit
        if self.crs != self.space.crs:
            x, y = reprojected(x, y, self.space.crs, self.crs)
        if is_geographic(self.crs) and x.size and np.ptp(x % 360) < np.ptp(x) - 1:
            x = x % 360
        return x, y


def map_grid(
    swath: Swath,
    space: MapSpace,
    crs: str,
    resolution: float | None,
    bands: int,
    feedback: Feedback,
) -> tuple[MapGrid, list[tuple[int, int]]]:
    """The map around `swath`, and its tiles that may hold data, in the order of the lines."""
    own = float(np.median(swath.spacing.across))
    placed = MapGrid(Grid(1, 1), space, crs or space.crs)
    in_degrees = is_geographic(placed.crs)
    unit = METRES_PER_DEGREE if in_degrees else MapSpace(placed.crs).unit if placed.crs else 1.0
    if resolution is None:
        cell = float(f"{own / unit:.2g}") if in_degrees else float(f"{own:.2g}") / unit
    else:  # metres and degrees are so far apart that the line's own pixel tells which is meant
        is_degrees = in_degrees and resolution < own / np.sqrt(unit)
        cell = resolution if is_degrees else resolution / unit
    patches = swath.patches.reshape(-1, 4)
    patches = patches[np.isfinite(patches).all(axis=1)]
    x, y = placed.from_metres(patches[:, [0, 0, 2, 2]], patches[:, [1, 3, 1, 3]])
    grid = covering_grid(np.stack([x, y], axis=-1), cell)
    if cell * unit < _FINEST * own or grid.rows * grid.columns > MOST_PIXELS:
        raise InputError(
            tr(
                "At {size:g} m the map would have {columns} × {rows} pixels. Check the positions, "
                "or choose a coarser resolution: the line's own is {pixel:.3g} m."
            ).format(size=cell * unit, columns=grid.columns, rows=grid.rows, pixel=own)
        )
    grid = tiled(
        replace(grid, crs=placed.crs and spatial_reference(placed.crs).ExportToWkt()), bands
    )
    feedback.info(
        tr("The map has {columns} × {rows} pixels of {size:g} {unit}, in {crs}.").format(
            columns=grid.columns,
            rows=grid.rows,
            size=cell if in_degrees else cell * unit,
            unit="°" if in_degrees else "m",
            crs=_title(placed.crs),
        )
    )
    side = np.array(grid.tile)[:, None, None]
    corners = (np.array(grid.to_pixel(x, y)) // side).astype(np.int64)
    spans = np.vstack([corners.min(axis=2), corners.max(axis=2) + 1]).T
    touched = (
        (down, across)
        for top, left, bottom, right in dict.fromkeys(map(tuple, spans.tolist()))
        for down in range(top, bottom)
        for across in range(left, right)
    )
    return replace(placed, grid=grid, coarseness=cell * unit / own), list(dict.fromkeys(touched))


def tiled(grid: Grid, bands: int) -> Grid:
    """With tiles so small that few empty pixels are stored beside a slanting line."""
    side = 128 if bands > 8 else 256
    while grid.rows * grid.columns * bands > _MOST_TILES * side**2:
        side *= 2
    return replace(grid, tile=(side, side))


def blocks(
    grid: Grid, tiles: list[tuple[int, int]] | None, bands: int, coarseness: float = 1.0
) -> list[Window]:
    """These `tiles` (down, across), or all, in pieces that are small enough to work on."""
    side = height = width = (grid.tile or (256, 256))[0]
    while width > 4 and (width * coarseness) ** 2 > 4 * _BLOCK_PIXELS:
        height = width = width // 2
    while height > 1 and height * width * bands * max(thread_count(), 2) > 2 * BLOCK_VALUES:
        height //= 2
    if tiles is None:
        tiles = list(product(range(-(-grid.rows // side)), range(-(-grid.columns // side))))
    pieces = (
        Window(down * side + row, across * side + column, height, width).within(grid.window)
        for down, across in tiles
        for row in range(0, side, height)
        for column in range(0, side, width)
    )
    return [piece for piece in pieces if piece.rows and piece.columns]


def _title(crs: str) -> str:
    if not crs:
        return tr("an unknown CRS")
    return crs if "[" not in crs else str(spatial_reference(crs).GetName())
