"""A line scanner's pixels followed to the ground, strip by strip."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...engine import thread_count
from ...errors import InputError
from ...feedback import Feedback
from ...geometry.line_scanner import LineScanner
from ...geometry.swath import PATCH
from ...geometry.terrain import Extent, Ground, Terrain
from ...grid import Grid, Window
from ...i18n import tr
from ...io.elevation import open_elevation
from ...io.frames.map_space import MapSpace
from ...io.lines.elevation_ground import ElevationGround
from ...io.rasters.raster import Raster

_PIXELS_AT_ONCE = 2**18  # by all threads together
_MOST_LINES = 256
_SAMPLED_LINES = 200


class Strip(NamedTuple):
    """The `places` (rows, columns, 3) that some lines saw from their `eyes` (rows, 1, 3).

    `clearance` (rows, 1) is each eye's height above the ground under it, and `slant` is the
    tangent of each view angle.
    """

    places: np.ndarray
    eyes: np.ndarray
    clearance: np.ndarray
    slant: np.ndarray
    could_hide: bool


@dataclass(frozen=True, eq=False)
class Tracer:
    """`low` and `typical` are elevations (m) of the `ground` under the track."""

    scanner: LineScanner
    ground: Ground
    low: float
    typical: float

    @classmethod
    def over(
        cls,
        scanner: LineScanner,
        space: MapSpace,
        dem: Raster | None,
        elevation: float | None,
        feedback: Feedback,
    ) -> Tracer:
        """Over the DEM, or else flat ground at `elevation`."""
        if dem is None:
            if elevation is None:
                raise InputError(tr("Give a DEM, or the ground elevation if the ground is flat."))
            return cls(scanner, Terrain.level(elevation), elevation, elevation)
        ground = ElevationGround.of(open_elevation(dem, feedback), space)
        known = np.flatnonzero(np.isfinite(scanner.times))
        rows = known[:: -(-len(known) // _SAMPLED_LINES), None]
        pose, columns = scanner.pose(rows), np.linspace(0, scanner.sensor.columns - 1, 9)
        x, y = np.moveaxis(scanner.at_elevation(rows, columns, pose.altitude / 2), -1, 0)
        extent = Extent.around(
            np.r_[x.ravel(), pose.east[:, 0]], np.r_[y.ravel(), pose.north[:, 0]]
        )
        extent = extent.grown(np.ptp(x, axis=1).max() / 2 + np.ptp(y, axis=1).max() / 2)
        size = max(extent.east - extent.west, extent.north - extent.south)
        rough = ground.no_finer_than(size / _SAMPLED_LINES).near(extent)
        heights = rough.at(x, y)
        heights = heights if np.isfinite(heights).any() else rough.heights
        if not np.isfinite(heights).any():
            raise InputError(
                tr(
                    "The navigation misses {name}: it runs near x = {x:.0f}, y = {y:.0f}, "
                    "in {crs}. Check the CRS of both, and which coordinate is which."
                ).format(
                    name=dem.name,
                    x=x.mean() / space.unit,
                    y=y.mean() / space.unit,
                    crs=space.crs[:40] or "?",
                )
            )
        low, typical = np.nanpercentile(heights, [0, 50]).tolist()
        pixel = (np.median(pose.altitude) - typical) / scanner.sensor.focal_length
        return cls(scanner, ground.no_finer_than(pixel), low, typical)

    def strip(self, window: Window) -> Strip:
        """Of the pixels in `window`."""
        rows = window.row + np.arange(window.rows)[:, None]
        eyes, directions = self.scanner.sights(rows, window.column + np.arange(window.columns))
        slant = np.hypot(directions[..., 0], directions[..., 1]) / self.scanner.scale
        low = self.low - 0.1 * (np.nanmax(eyes[..., 2], initial=self.low) - self.low)
        while True:
            ends = eyes + directions[:, [0, -1]] * np.fmax(eyes[..., 2:] - low, 0)
            x, y, _ = np.moveaxis(np.concatenate([eyes, ends], axis=1), -1, 0)
            terrain = self.ground.near(Extent.around(x, y))
            places = terrain.intersect(eyes, directions)
            lowest = np.fmin.reduce(places[..., 2], axis=None)
            if not lowest < low - 1:  # else some rays have left the terrain that was read
                break
            low = 2 * lowest - low
        clearance = eyes[..., 2] - terrain.at(eyes[..., 0], eyes[..., 1])
        return Strip(places, eyes, clearance, slant, terrain.could_hide(float(slant.max())))

    def seeing(self, margin: float) -> Ground:
        """The ground, with all that lies within `margin` (m) of a piece."""
        ground = self.ground
        return replace(ground, margin=margin) if isinstance(ground, ElevationGround) else ground


def strips(grid: Grid) -> list[Window]:
    """Whole lines, few enough to lie on a small piece of terrain at any heading."""
    pixels = _PIXELS_AT_ONCE // max(thread_count(), 2)
    rows = int(np.clip(pixels // grid.columns // PATCH * PATCH, PATCH, _MOST_LINES))
    return [
        Window(row, 0, rows, grid.columns).within(grid.window) for row in range(0, grid.rows, rows)
    ]
