"""A raster's values at scattered pixels, and what a map made of them says of itself."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...engine import BLOCK_VALUES, thread_count
from ...geometry.sensor import View
from ...grid import Window
from ...io.display import styles
from ...io.rasters.writer import Layout
from ..layouts import cube_layout
from .held_lines import HeldLines

_MOST_VALUES = 3 * BLOCK_VALUES  # read at once, by all threads together


def picked(raster: HeldLines, view: View, is_smooth: bool = False) -> np.ndarray:
    """(bands, rows, columns) of the view's mask: the nearest pixel's values, or bilinear ones."""
    if not len(view.rows):
        return np.full((raster.count, *view.seen.shape), np.nan, np.float32)
    # What is not seen takes some pixel too, which is faster than to scatter each band.
    rows, columns = np.full(view.seen.size, view.rows[0]), np.full(view.seen.size, view.columns[0])
    rows[view.seen.ravel()], columns[view.seen.ravel()] = view.rows, view.columns
    last = np.array(raster.grid.window[2:]) - 0.5
    values = _at(raster, rows.clip(0.5, last[0]), columns.clip(0.5, last[1]), is_smooth)
    if not view.seen.all():
        values += np.where(view.seen.ravel(), np.float32(0), np.float32(np.nan))
    return values.reshape(-1, *view.seen.shape)


def styled(layout: Layout) -> Layout:
    """With the usual style for what it holds, if it has none."""
    if layout.style is not None:
        return layout
    if layout.bands is not None and len(layout.bands) > 1:
        return replace(
            layout, style=cube_layout(layout.quantity, "", layout.bands, layout.good).style
        )
    return replace(layout, style=styles.Ramp())


def _at(raster: HeldLines, rows: np.ndarray, columns: np.ndarray, is_smooth: bool) -> np.ndarray:
    window = Window.around(rows, columns).grown(is_smooth).within(raster.grid.window)
    if (
        window.rows * window.columns * raster.count * thread_count() > _MOST_VALUES
        and window.rows > 3
    ):
        values = np.empty((raster.count, len(rows)), np.float32)
        upper = rows < window.row + window.rows // 2
        for half in (upper, ~upper):
            values[:, half] = _at(raster, rows[half], columns[half], is_smooth)
        return values
    flat = raster.read(window).reshape(raster.count, -1)
    rows, columns = rows - window.row, columns - window.column

    def nearest(rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        row, column = rows.astype(np.intp), columns.astype(np.intp)
        index = np.minimum(row, window.rows - 1) * window.columns + np.minimum(
            column, window.columns - 1
        )
        return flat.take(index, axis=1, mode="clip")

    values = nearest(rows, columns)
    if not is_smooth:
        return values
    down, across = (((place - 0.5) % 1).astype(np.float32) for place in (rows, columns))
    smooth = np.zeros_like(values)
    for row, share in ((rows - 0.5, 1 - down), (rows + 0.5, down)):
        for column, part in ((columns - 0.5, 1 - across), (columns + 0.5, across)):
            corner = nearest(row, column)
            smooth += share * part * np.where(np.isnan(corner), values, corner)
    return np.where(np.isnan(values), values, smooth)
