"""Polygons as pixels, a block at a time, and patches of pixels as polygons."""

from __future__ import annotations

import heapq
import itertools
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ...errors import InputError
from ...grid import Grid, Window
from ...i18n import tr
from ..frames.map_space import WGS84, MapSpace
from ..gdal_scope import reading, spatial_reference, transformed, writing
from .vectors import Feature, covered_pixels

MAX_ZONES = 100_000
_CACHED_PIXELS = 2**24


class Zones:
    """Polygons in the CRS of `grid`. Those with the same name are one zone."""

    def __init__(self, grid: Grid, features: Sequence[Feature], names: Sequence[str]) -> None:
        if len(features) > MAX_ZONES:
            raise InputError(
                tr("There are more than {limit} zones. Select some of them.").format(
                    limit=MAX_ZONES
                )
            )
        self.names = list(dict.fromkeys(names))
        numbers = {name: number for number, name in enumerate(self.names)}
        self._grid, self._features = grid, features
        self._numbers = [numbers[name] for name in names]
        self._boxes = np.array([self._box(feature) for feature in features]).reshape(-1, 4).T

    def within(self, window: Window) -> Iterator[tuple[int, np.ndarray]]:
        """Each zone's number, and the flat indices in `window` of the pixels that it covers."""
        top, bottom, left, right = self._boxes
        is_near = (top <= window.row + window.rows) & (bottom >= window.row)
        is_near &= (left <= window.column + window.columns) & (right >= window.column)
        grid = Grid(window.rows, window.columns, self._grid.transform_of(window))
        parts = defaultdict(list)
        for index in np.flatnonzero(is_near):
            part, inside = covered_pixels(self._features[index], grid)
            rows, columns = np.nonzero(inside)
            flat = (rows + part.row) * window.columns + columns + part.column
            parts[self._numbers[index]].append(flat)
        for number, found in parts.items():
            yield number, found[0] if len(found) == 1 else np.unique(np.concatenate(found))

    def _box(self, feature: Feature) -> tuple[float, ...]:
        if not feature.wkt:
            return (np.nan,) * 4
        with reading(tr("Feature {id}").format(id=feature.id)):
            west, east, south, north = ogr.CreateGeometryFromWkt(feature.wkt).GetEnvelope()
        rows, columns = self._grid.to_pixel(np.repeat([west, east], 2), np.tile([south, north], 2))
        return rows.min(), rows.max(), columns.min(), columns.max()


def pixel_axes(grid: Grid) -> np.ndarray:
    """Metres east and north (rows) of a step down and of one to the right (columns).

    Without a CRS they are in the grid's own units.
    """
    middle = np.array([[0, 1, 0], [0, 0, 1]]) + [[grid.rows / 2], [grid.columns / 2]]
    places = np.column_stack(grid.to_map(*middle))
    if grid.crs and not spatial_reference(grid.crs).IsLocal():
        longitude, latitude = transformed(places[:1], grid.crs, WGS84)[0]
        places = MapSpace.around(longitude, latitude, grid.crs).project(places, grid.crs)
    return (places[1:] - places[0]).T


def patches(path: Path, band: int, grid: Grid, least: int, most: int) -> tuple[list[str], int]:
    """The `most` largest patches of ones in a byte raster's band (from 1), and their number.

    Patches and holes of fewer than `least` pixels are first removed from the file. The polygons
    are WKT in the CRS of `grid`.
    """
    with writing(path.name):
        dataset = gdal.Open(str(path), gdal.GA_Update)
        try:
            dataset.SetGeoTransform(grid.transform_of(grid.window))
            ones = dataset.GetRasterBand(band)
            flush = _flusher(ones, grid)
            if least > 1:
                gdal.SieveFilter(ones, None, ones, least, callback=flush)
            driver = ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")
            store = driver.CreateDataSource("")
            layer = store.CreateLayer("patches")
            gdal.Polygonize(ones, ones, layer, -1, callback=flush)
        finally:
            ones = dataset = None
        shapes = (feature.GetGeometryRef().Clone() for feature in layer)
        largest = heapq.nlargest(most, shapes, key=lambda shape: shape.GetArea())
        return [shape.ExportToWkt() for shape in largest], layer.GetFeatureCount()


def _flusher(band: Any, grid: Grid) -> Callable[..., int]:
    """A progress callback, which GDAL calls once a row, that keeps its block cache small."""
    rows = itertools.count(1)

    def flush(*_: object) -> int:
        if next(rows) % max(_CACHED_PIXELS // grid.columns, 1) == 0:
            band.FlushCache()
        return 1

    return flush
