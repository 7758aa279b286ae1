"""Polygons as pixels, a block at a time, and patches of pixels as polygons."""

from __future__ import annotations

import heapq
import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import reduce
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ...errors import InputError
from ...grid import Grid, Window
from ...i18n import tr
from ..frames.map_space import WGS84, MapSpace
from ..gdal_scope import reading, spatial_reference, transformed, writing
from .outlines import (
    Outlines,
    Rings,
    pixel_finder,
    plain_ring,
    polygon_of,
    ranges,
    rectangle,
    rings_of,
    simple_parts,
    valid,
)
from .vectors import Feature, reprojected

MAX_ZONES = 100_000
_CACHED_PIXELS = 2**24
_ARC_STEPS = 8  # straight pieces in a quarter circle


class Zones:
    """Features in the CRS of `grid`. Those with the same name are one zone.

    A polygon has the pixels whose centres it holds, and a point the `window`² pixels around it.
    A line is a strip one pixel wide.
    """

    def __init__(
        self, grid: Grid, features: Sequence[Feature], names: Sequence[str], window: int = 1
    ) -> None:
        if len(features) > MAX_ZONES:
            raise InputError(
                tr("There are more than {limit} zones. Select some of them.").format(
                    limit=MAX_ZONES
                )
            )
        self.grid, self.names = grid, list(dict.fromkeys(names))
        parts: dict[str, list[Rings]] = {name: [] for name in self.names}
        in_pixels, square = pixel_finder(grid), rectangle(Window(0, 0, 1, 1).grown(window // 2))
        with reading(tr("Zones")):
            for feature, name in zip(features, names):
                parts[name] += _polygons(feature.wkt, in_pixels, square) if feature.wkt else []
        shaped = {name for feature, name in zip(features, names) if not feature.is_point}
        self.are_points = np.array([name not in shaped for name in self.names], bool)
        self._parts = list(parts.values())
        self._outlines = Outlines([rings for zone in self._parts for rings in zone])
        self._numbers = np.arange(len(parts)).repeat([len(zone) for zone in self._parts])
        self._boxes = np.full((len(parts), 4), np.nan)
        np.fmin.at(self._boxes[:, :2], self._numbers, self._outlines.boxes[:2].T)
        np.fmax.at(self._boxes[:, 2:], self._numbers, self._outlines.boxes[2:].T)
        size = grid.rows, grid.columns
        self.is_near = ((self._boxes[:, :2] < size) & (self._boxes[:, 2:] > 0)).all(axis=1)
        self._is_cut = ((self._boxes[:, :2] < 0) | (self._boxes[:, 2:] > size)).any(axis=1)
        self._last_pixels = np.minimum(np.ceil(self._boxes[:, 2:]), size) - 1

    def reach(self, window: Window) -> Window:
        """The part of `window` in which zones lie."""
        corners = self._outlines.boxes[:, self._outlines.near(window)]
        return Window.around(corners[::2], corners[1::2]).within(window)

    def within(self, window: Window) -> Iterator[tuple[int, np.ndarray]]:
        """Each zone's number, and the flat indices in `window` of the pixels that it covers."""
        for numbers, counts, flat in self.batches(window, 1):
            yield from zip(numbers.tolist(), np.split(flat, counts.cumsum()[:-1]))

    def batches(
        self, window: Window, pixels: int
    ) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
        """`within` for about so many `pixels` at once: the zones, their counts, and all indices."""
        polygons, starts, lengths = self._outlines.runs(window)
        polygons, starts, lengths = (part[lengths > 0] for part in (polygons, starts, lengths))
        zones, size = self._numbers[polygons], window.rows * window.columns
        firsts = np.flatnonzero(np.diff(zones, prepend=-1))
        firsts = firsts[np.diff((lengths.cumsum() - lengths)[firsts] // pixels, prepend=-1) > 0]
        for runs in map(slice, firsts, [*firsts[1:], None]):
            numbers, own = np.unique(zones[runs], return_inverse=True)
            flat, counts = ranges(starts[runs], lengths[runs]), np.bincount(own, lengths[runs])
            if np.count_nonzero(np.diff(polygons[runs])) >= len(numbers):  # parts may overlap
                own, flat = np.divmod(np.unique(own.repeat(lengths[runs]) * size + flat), size)
                counts = np.bincount(own)
            yield numbers, counts.astype(np.int64), flat

    def ends_in(self, window: Window, numbers: np.ndarray) -> np.ndarray:
        """Which of these zones no later one of the engine's windows reaches."""
        place = self._last_pixels[numbers] - window[:2]
        return np.asarray(((place >= 0) & (place < window[2:])).all(axis=1))

    def off_grid(self) -> np.ndarray:
        """The area of each zone that reaches over the grid's edge, beyond that edge, in pixels."""
        areas = np.zeros(len(self.names))
        with reading(tr("Zones")):
            whole = polygon_of([rectangle(self.grid.window)])
            for number in np.flatnonzero(self.is_near & self._is_cut):
                areas[number] = _area(self._shape(number).Difference(whole))
        return areas

    def shares(self, numbers: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """`Outlines.shares` of zones that hold fewer than two pixels' centres, by zone."""
        with reading(tr("Zones")):
            zones = [self._apart(number) for number in numbers.tolist()]
        outlines = Outlines([rings for zone in zones for rings in zone])
        polygons, pixels, shares = outlines.shares((self.grid.rows, self.grid.columns))
        return numbers.repeat([len(zone) for zone in zones])[polygons], pixels, shares

    def _apart(self, number: int) -> list[Rings]:
        """A zone as polygons that do not overlap."""
        if len(self._parts[number]) == 1:
            return self._parts[number]
        return [rings_of(part) for part in simple_parts(self._shape(number)) if _area(part)]

    def _shape(self, number: int) -> Any:
        """In pixels, with rows as x."""
        return reduce(lambda one, other: one.Union(other), map(polygon_of, self._parts[number]))


def _area(shape: Any) -> float:
    return float(shape.GetArea()) if shape.GetDimension() == 2 else 0.0


def _polygons(
    wkt: str, in_pixels: Callable[[np.ndarray], np.ndarray], square: np.ndarray
) -> list[Rings]:
    """None, if the feature has no place in the grid's CRS. A point gets the `square` of pixels."""
    if plain := plain_ring(wkt):
        places = in_pixels(np.array(plain).reshape(-1, 2))
        return [[places if len(places) > 1 else np.floor(places) + square]]
    geometry = ogr.CreateGeometryFromWkt(wkt)
    geometry = geometry.GetLinearGeometry() if geometry.HasCurveGeometry() else geometry
    if not all(map(math.isfinite, geometry.GetEnvelope())):
        return []
    found: list[Rings] = []
    for part in simple_parts(geometry):
        if part.GetDimension() == 2:
            found.append([in_pixels(ring) for ring in rings_of(part)])
            continue
        places = in_pixels(np.array(part.GetPoints(2)))
        if len(places) == 1:
            found.append([np.floor(places) + square])
        else:
            line = ",".join(f"{row!r} {column!r}" for row, column in places.tolist())
            found.append(rings_of(ogr.CreateGeometryFromWkt(f"LINESTRING ({line})").Buffer(0.5)))
    return found


def shrunk(features: Sequence[Feature], margin: float, grid: Grid) -> list[Feature]:
    """Polygons in the CRS of `grid` without a `margin` (m) inside their edge; others unchanged.

    A polygon of which nothing is left has no geometry.
    """
    shapes, crs = [feature.wkt for feature in features], grid.crs
    if grid.is_in_degrees:
        crs = MapSpace.around(*grid.to_map(grid.rows / 2, grid.columns / 2)).crs
        shapes = reprojected(shapes, grid.crs, crs)
    else:
        margin *= np.sqrt(abs(np.linalg.det(grid.affine[:, 1:]) / np.linalg.det(pixel_axes(grid))))
    with reading(tr("Zones")):
        shapes = [wkt and _inner(wkt, margin) for wkt in shapes]
    shapes = reprojected(shapes, crs, grid.crs) if grid.is_in_degrees else shapes
    return [replace(feature, wkt=wkt) for feature, wkt in zip(features, shapes)]


def _inner(wkt: str, margin: float) -> str:
    shape = ogr.CreateGeometryFromWkt(wkt).GetLinearGeometry()
    if shape.GetDimension() < 2 or not all(map(math.isfinite, shape.GetEnvelope())):
        return wkt
    inner = valid(shape).Buffer(-margin, _ARC_STEPS)
    return "" if inner.IsEmpty() else str(inner.ExportToWkt())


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
