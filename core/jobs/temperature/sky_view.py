"""Each pixel's sky view factor, from a raster of it or from a surface model."""

from __future__ import annotations

import threading
from collections.abc import Callable
from functools import lru_cache
from itertools import product
from typing import cast

import numpy as np

from ...calibration.sky_view import REACH, sky_view
from ...engine import Source
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...grid import Grid, Window
from ...i18n import tr
from ...io.elevation import open_elevation
from ...io.features.zones import pixel_axes
from ...io.rasters.raster import Raster
from ...io.rasters.regrid import on_grid

_FINEST = 0.25  # m; finer cells cost much, and the view hardly changes over them
_TILE = 384  # cells a side
_TILES_KEPT = 96  # 57 MB


def from_surface_model(model: Raster, grid: Grid, feedback: Feedback = LOGGING) -> Source:
    """The view of the pixels of `grid`, worked out as they are read. `model` holds heights."""
    own = model.grid
    if own.transform is None:
        raise InputError(
            tr(
                "{name} is not georeferenced, so the size of its cells is unknown. Georeference it "
                "(SURFACE_MODEL)."
            ).format(name=model.name)
        )
    axes = pixel_axes(own)
    size = float(np.sqrt(abs(np.linalg.det(axes))))
    step = max(int(_FINEST / size + 1e-6), 1)
    transform = tuple((own.affine * [1, step, step]).ravel().tolist())
    cells = Grid(-(-own.rows // step), -(-own.columns // step), transform, own.crs)
    feedback.info(
        tr(
            "The sky view comes from {name}, in cells of {size:.2f} m and out to {reach:.0f} m."
        ).format(name=model.name, size=size * step, reach=size * step * REACH)
    )
    heights = _Tiled(
        model.name, cells, on_grid(open_elevation(model, feedback), cells, "near").read
    )

    def view(tile: Window) -> np.ndarray:
        return sky_view(heights.read(tile.grown(REACH))[0], axes * step, REACH)[None]

    # Between finer pixels, interpolation would smear a roof's view over the foot of its wall.
    is_finer = abs(np.linalg.det(pixel_axes(grid))) < 2 * (size * step) ** 2
    views = cast(Raster, _Tiled(model.name, cells, view))
    return on_grid(views, grid, "near" if is_finer else "average")


class _Tiled:
    """A band on `grid` whose tiles are computed when first read, and kept for a while."""

    count = 1

    def __init__(self, name: str, grid: Grid, compute: Callable[[Window], np.ndarray]) -> None:
        self.name, self.grid, self._lock = name, grid, threading.Lock()
        self._tile = lru_cache(_TILES_KEPT)(compute)

    def read(self, window: Window) -> np.ndarray:
        values = np.full((1, window.rows, window.columns), np.nan, np.float32)
        row, column, rows, columns = window.within(self.grid.window)
        for top, left in product(
            range(row - row % _TILE, row + rows, _TILE) if rows and columns else (),
            range(column - column % _TILE, column + columns, _TILE),
        ):
            tile = Window(top, left, _TILE, _TILE).within(self.grid.window)
            with self._lock:
                computed = self._tile(tile)[0]
            shared = tile.within(window)
            values[0][shared.slices_in(window)] = computed[shared.slices_in(tile)]
        return values
