"""Polygons that are each of one unknown temperature, as a map's values in cells across them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
from osgeo import ogr

from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...grid import Grid, Window
from ...i18n import tr, tr_count
from ..gdal_scope import reading
from ..rasters.fill import eroded
from ..rasters.raster import Raster
from ..tables.readings import listed
from .ground import MAX_PLOTS, feature_names
from .vectors import Feature, covered_pixels

_LARGEST_SAMPLE = 256  # pixels along the side of a cell that are used
_SLIVER = 0.2  # of the pixels of a part's fullest cell
# A cell holds something else too, such as a bridge, if its quartiles lie further apart than
# this many K, and than so many times those of the surface's usual cell.
_UNEVEN, _UNEVEN_TIMES = 0.5, 4.0


@dataclass(frozen=True, eq=False)
class EvenSurface:
    """The map's median (K) in each cell, and where those lie: (cells, 2) as row and column."""

    name: str
    pixels: np.ndarray
    kelvin: np.ndarray


def check_polygons(features: Sequence[Feature]) -> None:
    """Refuse even surfaces that are all drawn as lines or points."""
    shapes = [feature.wkt.upper() for feature in features if feature.wkt]
    if shapes and not any("POLYGON" in wkt or "SURFACE" in wkt for wkt in shapes):
        raise InputError(
            tr(
                "Even surfaces must be polygons, and these are lines or points. Draw polygons "
                "inside the surface, or make them with QGIS's Buffer tool (EVEN)."
            )
        )


def sample_even(
    features: Sequence[Feature], raster: Raster, cell: float, feedback: Feedback = LOGGING
) -> list[EvenSurface]:
    """The polygons that span two cells of `cell` pixels; the others are named in warnings.

    All parts of a feature are one surface.
    """
    if len(features) > MAX_PLOTS:
        raise InputError(tr("There are over {limit} plots. Select fewer.").format(limit=MAX_PLOTS))
    surfaces, empty, small = [], list[str](), list[str]()
    for done, (feature, name) in enumerate(zip(features, feature_names(features))):
        feedback.progress(done / len(features))
        cells = [
            found
            for part, window in _parts(feature, name, raster.grid)
            for found in _cells(part, window, raster, cell, feedback, done / len(features))
        ]
        if len(cells) > 1:
            table = _without_uneven(np.array(cells), name, feedback)
            surfaces.append(EvenSurface(name, table[:, :2], table[:, 2]))
        else:
            (small if cells else empty).append(name)
    if empty:
        feedback.warn(
            tr("These even surfaces cover no pixel of the map, and are left out: {names}.").format(
                names=listed(empty)
            )
        )
    if small:
        feedback.warn(
            tr(
                "These even surfaces are too small to show a slope, and are left out: {names}. "
                "Draw longer ones, or merge those of the same temperature into one feature."
            ).format(names=listed(small))
        )
    return surfaces


def _without_uneven(cells: np.ndarray, name: str, feedback: Feedback) -> np.ndarray:
    """More than half of the cells always stay."""
    is_uneven = cells[:, 3] > max(_UNEVEN, _UNEVEN_TIMES * float(np.median(cells[:, 3])))
    if count := int(is_uneven.sum()):
        feedback.info(
            tr_count(
                "{name}: one cell is left out because it is uneven, as at a bridge or a bank.",
                "{name}: {count} cells are left out because they are uneven, as at a bridge or a "
                "bank.",
                count,
            ).format(name=name, count=count)
        )
    return cells[~is_uneven]


def _parts(feature: Feature, name: str, grid: Grid) -> Iterator[tuple[Feature, Window]]:
    """Each polygon of a feature that reaches the grid, with the window around it."""
    with reading(name):
        whole = ogr.CreateGeometryFromWkt(feature.wkt) if feature.wkt else None
        parts = ogr.ForceToMultiPolygon(whole.GetLinearGeometry()) if whole else ()
        found = [(p.ExportToWkt(), p.GetEnvelope()) for p in parts if p.GetDimension() == 2]
    for wkt, (west, east, south, north) in found:
        corners = grid.to_pixel(np.array([west, east] * 2), np.repeat([south, north], 2))
        if np.isfinite(corners).all():
            window = Window.around(*corners).within(grid.window)
            if window.rows and window.columns:
                yield Feature(wkt), window


def _cells(
    part: Feature, around: Window, raster: Raster, cell: float, feedback: Feedback, done: float
) -> list[tuple[float, ...]]:
    """The row, column, median and interquartile range of each cell that is filled well enough."""
    edges = [
        np.linspace(start, start + size, int(np.ceil(size / cell)) + 1).astype(np.int64).tolist()
        for start, size in zip(around[:2], around[2:])
    ]
    found = []
    for (top, bottom), (left, right) in product(*(zip(e, e[1:]) for e in edges)):
        feedback.progress(done)
        window = Window(top, left, bottom - top, right - left)
        local = Grid(window.rows, window.columns, raster.grid.transform_of(window))
        within, inside = covered_pixels(part, local)
        if not inside.any():
            continue
        core = eroded(inside)  # the pixels on a bank are mixed
        step = -(-max(inside.shape) // _LARGEST_SAMPLE)
        within = within._replace(row=within.row + top, column=within.column + left)
        values = raster.read(within)[0, ::step, ::step]
        is_taken = (core if core.any() else inside)[::step, ::step] & np.isfinite(values)
        if is_taken.any():
            place = np.argwhere(is_taken).mean(axis=0) * step + within[:2] + 0.5
            low, median, high = np.percentile(values[is_taken], [25, 50, 75])
            found.append((is_taken.sum() * step**2, (*place, median, high - low)))
    fullest = max((count for count, _ in found), default=0)
    return [row for count, row in found if count >= _SLIVER * fullest]
