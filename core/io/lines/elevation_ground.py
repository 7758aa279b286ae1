"""A DEM of any size and CRS, read piece by piece as the terrain under a line."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...geometry.terrain import Extent, Terrain
from ...grid import Grid
from ...i18n import tr
from ..frames.map_space import MapSpace
from ..gdal_scope import spatial_reference
from ..rasters.raster import Raster
from ..rasters.regrid import on_grid

_MOST_CELLS = 2**21  # of one piece
_FINER = 4  # a DEM on another grid is resampled this much finer, which keeps its shape


@dataclass(frozen=True, eq=False)
class ElevationGround:
    """A `Ground` from a `dem` in metres, with cells of `cell` m whose edges pass through `corner`.

    Each piece has a `margin` (m) around it.
    """

    dem: Raster
    space: MapSpace
    cell: float
    corner: tuple[float, float] = (0.0, 0.0)
    margin: float = 0.0

    @classmethod
    def of(cls, dem: Raster, space: MapSpace) -> ElevationGround:
        """On the DEM's own cells where they suit."""
        grid = dem.grid
        if grid.transform is None:
            raise InputError(
                tr("{name} is not georeferenced. Georeference it, or leave the DEM out.").format(
                    name=dem.name
                )
            )
        corners = np.column_stack(
            grid.to_map(grid.rows / 2 + np.r_[0, 1], grid.columns / 2 + np.r_[0, 1])
        )
        corners = space.project(corners, grid.crs or space.crs)
        cell = float(np.linalg.norm(corners[1] - corners[0]) / np.sqrt(2))
        west, width, turn, north, tilt, height = (space.unit * term for term in grid.transform)
        is_own = not (grid.crs and space.crs) or spatial_reference(grid.crs).IsSame(
            spatial_reference(space.crs)
        )
        if is_own and turn == tilt == 0 and np.isclose(width, -height):
            return cls(dem, space, width, (west, north))
        return cls(dem, space, cell / _FINER)

    def no_finer_than(self, size: float) -> ElevationGround:
        """With cells merged until they are about `size` (m)."""
        return replace(self, cell=self.cell * max(size // self.cell, 1))

    def near(self, extent: Extent) -> Terrain:
        """The terrain of `extent` and its margin."""
        west, south, east, north = extent.grown(self.margin + 2 * self.cell)
        cell = self.cell * np.ceil(
            np.sqrt((east - west) * (north - south) / _MOST_CELLS) / self.cell
        )
        west -= (west - self.corner[0]) % cell
        north += (self.corner[1] - north) % cell
        transform = (west, cell, 0.0, north, 0.0, -cell)
        grid = Grid(int((north - south) / cell) + 1, int((east - west) / cell) + 1, transform)
        return Terrain(grid, on_grid(self.dem, self.space.georeferenced(grid)).read(grid.window)[0])
