"""The ground under a mosaic: a DEM checked against the tie points, or those alone."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...engine import PIECE_VALUES, Source, windows
from ...errors import InputError
from ...feedback import Feedback
from ...geometry.mosaic import centres
from ...grid import Grid, Window
from ...i18n import tr
from ...io.elevation import open_elevation
from ...io.frames.map_space import MapSpace
from ...io.rasters.raster import Raster
from ...io.rasters.regrid import on_grid
from ...photogrammetry.camera import Cameras
from ...photogrammetry.surface import (
    NOISE,
    Plane,
    Surface,
    covered_cells,
    detailed_grid,
    plane_through,
)

# Shares of the flying height. A height error of 1 % shifts a point 10° off nadir by 1.4 pixels.
_SAME_DATUM = 0.01
_SAME_SHAPE = 0.05
_LEAST_POINTS = 10


@dataclass(frozen=True, eq=False)
class Terrain:
    """A source of heights (m) on `grid`, in metres: `dem` + `correction`, or else `surface`.

    Its second band is 1 where a DEM was given and has no value.
    """

    grid: Grid
    surface: Surface
    dem: Source | None = None
    correction: Plane | None = None
    count = 2

    def centres(self, window: Window) -> tuple[np.ndarray, np.ndarray]:
        """x as a row and y as a column."""
        return centres(self.grid, window)

    def read(self, window: Window) -> np.ndarray:
        """(2, rows, columns)."""
        x, y = np.broadcast_arrays(*self.centres(window))
        heights = self.dem.read(window)[0] if self.dem else np.full(x.shape, np.nan)
        if self.correction:
            heights = heights + self.correction.at(x, y)
        gaps = np.isnan(heights)
        heights[gaps] = self.surface.at(x[gaps], y[gaps])
        return np.array([heights, gaps & (self.dem is not None)], np.float32)


def on_dem(
    surface: Surface,
    cameras: Cameras,
    dem: Raster,
    space: MapSpace,
    points: np.ndarray,
    flying_height: float,
    feedback: Feedback,
) -> Surface:
    """The ground that `cameras` see: `dem`, and the tie points' `surface` where that has none."""
    footprints = surface.footprints(cameras)
    grid = detailed_grid(footprints, flying_height, flying_height / cameras.lens.focal)
    source = with_dem(Terrain(grid, surface), dem, space, points, flying_height, feedback)
    heights, gaps = bands = np.empty((2, grid.rows, grid.columns), np.float32)
    for window in windows(grid, PIECE_VALUES):
        bands[(slice(None), *window.slices_in(grid.window))] = source.read(window)
    if share := gaps[covered_cells(grid, footprints)].mean():
        feedback.warn(
            tr(
                "The DEM does not cover {share:.1f} % of the mosaic. There, the surface comes from "
                "the tie points."
            ).format(share=100 * share)
        )
    return Surface(grid, heights.copy(), NOISE * flying_height)


def with_dem(
    terrain: Terrain,
    dem: Raster,
    space: MapSpace,
    points: np.ndarray,
    flying_height: float,
    feedback: Feedback,
) -> Terrain:
    """`terrain` on `dem`, which is moved to the heights of the tie `points` if it is off."""
    if dem.grid.transform is None:
        raise InputError(
            tr("{name} is not georeferenced. Georeference it, or leave the DEM out.").format(
                name=dem.name
            )
        )
    dem = open_elevation(dem, feedback)
    coarse = terrain.surface.grid
    heights = on_grid(dem, space.georeferenced(coarse)).read(coarse.window)[0]
    gaps = points[:, 2] - Surface(coarse, heights).at(points[:, 0], points[:, 1])
    gaps = np.column_stack([points[:, :2], gaps])[np.isfinite(gaps)]
    if len(gaps) < _LEAST_POINTS:
        raise InputError(
            tr(
                "{name} does not cover the flight. Check its CRS and its no-data, or leave the DEM "
                "out."
            ).format(name=dem.name)
        )
    plane = plane_through(gaps)
    fitted = plane.at(gaps[:, 0], gaps[:, 1])
    is_off = np.percentile(np.abs(fitted), 90) > _SAME_DATUM * flying_height
    if is_off:
        feedback.warn(
            tr(
                "The heights of the DEM and of the frames differ by {offset:.1f} m and a tilt of "
                "{tilt:.1f}°: another datum, GPS heights without control, or a canopy. The DEM is "
                "moved to fit the frames."
            ).format(
                offset=round(-plane.height, 1) + 0.0,
                tilt=np.degrees(np.arctan(np.hypot(*plane.slope))),
            )
        )
    misfit = float(np.percentile(np.abs(gaps[:, 2] - fitted * is_off), 80))
    finding = tr("Four in five tie points lie within {misfit:.2f} m of the DEM.").format(
        misfit=misfit
    )
    if misfit > _SAME_SHAPE * flying_height:
        doubt = tr("The mosaic will be blurred. Check the DEM's unit, or leave the DEM out.")
        feedback.warn(f"{finding} {doubt}")
    else:
        feedback.info(finding)
    source = on_grid(dem, space.georeferenced(terrain.grid))
    return replace(terrain, dem=source, correction=plane if is_off else None)
