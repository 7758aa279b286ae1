"""The tie points' surface, refined by matching the frames at every cell."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np

from ...engine import thread_count, windows
from ...feedback import Feedback
from ...io.display import styles
from ...io.frames.map_space import MapSpace
from ...io.outputs import Outputs
from ...io.rasters.raster import Raster
from ...io.rasters.thumbnail import thumbnail
from ...io.rasters.writer import Layout, Quantity
from ...photogrammetry.camera import Cameras
from ...photogrammetry.dense import STEP, Sweep
from ...photogrammetry.roofs import raise_roofs
from ...photogrammetry.surface import NOISE, Surface, covered_cells

_TILE = 384  # cells, at most
_OBSTACLE_REACH, _STEEP = 3.0, 0.5  # m, and the rise per metre within them
_BULGE = 4  # cells by which a frame's sides may pass the lines between its corners
_MOST_THREADS = 4  # each holds up to 250 MB
_LAYOUT = Layout(
    Quantity.UNSTATED,
    ["elevation"],
    "m",
    styles.Ramp(styles.SEQUENTIAL),
    compress=True,
    overviews=True,
)


def dense_surface(sweep: Sweep, feedback: Feedback) -> Surface:
    """All of the sweep's grid."""
    grid = sweep.grid
    rows, columns = (-(-size // -(-size // _TILE)) for size in (grid.rows, grid.columns))
    heights, is_plain, edges = (np.empty(grid.window[2:], kind) for kind in ("f4", bool, "f4"))
    # Not through the engine, whose blocks may be of any size: the heights depend a little on these.
    tiles = windows(replace(grid, tile=(rows, columns)), rows * columns)
    with ThreadPoolExecutor(min(thread_count(), _MOST_THREADS)) as pool:
        for done, (window, part) in enumerate(zip(tiles, pool.map(sweep.heights, tiles)), 1):
            feedback.progress(done / len(tiles))
            where = window.slices_in(grid.window)
            heights[where], is_plain[where], edges[where] = part
    cell = float(grid.affine[0, 1])
    raise_roofs(heights, is_plain, edges, cell, STEP * cell)
    return Surface(grid, heights, NOISE * sweep.flying_height)


def write_surface(surface: Surface, cameras: Cameras, space: MapSpace, outputs: Outputs) -> None:
    """Write SURFACE, as far as the frames reach."""
    from scipy import ndimage

    if writer := outputs.raster("SURFACE", space.georeferenced(surface.grid), _LAYOUT):
        covered = covered_cells(surface.grid, surface.footprints(cameras))
        covered = ndimage.binary_dilation(covered, iterations=_BULGE)
        writer.write(surface.grid.window, np.where(covered, surface.heights, np.float32(np.nan)))


def hides_sky(surface: Raster) -> bool:
    """Whether a SURFACE has walls, trees or steep ground. Else its noise is all that would."""
    from scipy import ndimage

    small = thumbnail(surface, surface.grid)
    cell = small.step * surface.grid.affine[0, 1] * MapSpace(surface.grid.crs).unit
    size = max(round(_OBSTACLE_REACH / cell), 2)
    highest = ndimage.maximum_filter(np.nan_to_num(small.values, nan=-np.inf), 2 * size + 1)
    return bool((highest - small.values > _STEEP * size * cell).any())
