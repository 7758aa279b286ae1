"""Many polygons as edges in a grid's pixels, from which the pixels of each are quickly had.

GDAL burns one polygon a call, or all into one raster, where they cannot overlap.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
from osgeo import ogr

from ...grid import Grid, Window

Rings = Sequence[np.ndarray]  # of one polygon; each is (n, 2), as row and column

_NOTHING = 1e-9  # of a pixel
_PLAIN = re.compile(r"(?:point|(?:multi)?polygon) ?\(+([-\d., ]+)\)+", re.IGNORECASE)


def ranges(starts: np.ndarray, lengths: np.ndarray) -> np.ndarray:
    """The integers of several ranges, one after the other."""
    ends = lengths.cumsum()
    offsets = (starts - ends + lengths).repeat(lengths)
    return offsets + np.arange(len(offsets), dtype=np.int64)


def simple_parts(geometry: Any) -> Iterator[Any]:
    """The points, lines and polygons in an OGR geometry that has no curves."""
    if geometry.GetGeometryName() in ("POINT", "LINESTRING", "POLYGON"):
        if not geometry.IsEmpty():
            yield geometry
    else:
        for index in range(geometry.GetGeometryCount()):
            yield from simple_parts(geometry.GetGeometryRef(index))


def rings_of(polygon: Any) -> list[np.ndarray]:
    """The x and y along each ring of an OGR polygon."""
    points = (polygon.GetGeometryRef(n).GetPoints(2) for n in range(polygon.GetGeometryCount()))
    return [np.array(ring) for ring in points if ring]


def plain_ring(wkt: str) -> list[float]:
    """x and y in turn, if `wkt` is just one point or ring without heights. OGR is far slower."""
    found = _PLAIN.fullmatch(wkt)
    numbers = found[1].replace(",", " ").split() if found else []
    return (
        list(map(float, numbers)) if found and len(numbers) == 2 * found[1].count(",") + 2 else []
    )


def polygon_of(rings: Rings) -> Any:
    """The inverse of `rings_of`, valid even if a ring crosses itself."""
    listed = (",".join(f"{a!r} {b!r}" for a, b in [*r.tolist(), r[0].tolist()]) for r in rings)
    return valid(ogr.CreateGeometryFromWkt(f"POLYGON (({'),('.join(listed)}))"))


def valid(polygons: Any) -> Any:
    """An OGR geometry with the same area, on which GEOS can work."""
    return polygons if polygons.IsValid() else polygons.MakeValid().Buffer(0)


def rectangle(window: Window) -> np.ndarray:
    """The ring around a window."""
    return np.array([[0, 0], [1, 0], [1, 1], [0, 1]], float) * window[2:] + window[:2]


def pixel_finder(grid: Grid) -> Callable[[np.ndarray], np.ndarray]:
    """`Grid.to_pixel` for positions (n, 2), prepared for many small calls."""
    if grid.passes_180:
        return lambda places: np.column_stack(grid.to_pixel(*places.T))
    origin, inverse = grid.affine[:, 0], np.linalg.inv(grid.affine[:, 1:])[::-1].T
    return lambda places: (places - origin).dot(inverse)


class Outlines:
    """`boxes` is (4, polygons): the least row and column of each, and then the greatest."""

    def __init__(self, polygons: Sequence[Rings]) -> None:
        rings = [ring for polygon in polygons for ring in polygon]
        lengths = np.array([len(ring) for ring in rings], np.int64)
        self._from = np.concatenate([np.zeros((0, 2)), *rings])
        following = np.arange(len(self._from), dtype=np.int64) + 1
        following[lengths.cumsum() - 1] -= lengths
        self._to, self._ring_lengths = self._from[following], lengths
        self._is_hole = np.array([n > 0 for polygon in polygons for n in range(len(polygon))], bool)
        self._counts = np.array([sum(map(len, polygon)) for polygon in polygons], np.int64)
        self._first = self._counts.cumsum() - self._counts
        ends = (extreme.reduceat(self._from, self._first) for extreme in (np.minimum, np.maximum))
        self.boxes = np.hstack(list(ends)).T if polygons else np.zeros((4, 0))

    def near(self, window: Window) -> np.ndarray:
        """The numbers of the polygons whose boxes reach into `window`."""
        (row, column, rows, columns), (top, left, bottom, right) = window, self.boxes
        is_near = (top < row + rows) & (bottom > row) & (left < column + columns) & (right > column)
        return np.flatnonzero(is_near).astype(np.int64)

    def runs(self, window: Window) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Each stretch of a row whose pixels have their centres in a polygon, by polygon.

        Returns the polygon's number, the first pixel's flat index in `window`, and the length.
        """
        row, column, rows, columns = window
        near = self.near(window)
        edges = ranges(self._first[near], self._counts[near])
        start, end = self._from[edges], self._to[edges]
        # An edge crosses the middles of the rows from `low` up to, but not including, `high`.
        crossed = np.ceil(np.sort([start[:, 0], end[:, 0]], axis=0) - 0.5) - row
        low, high = crossed.clip(0, rows).astype(np.int64)
        line, of = ranges(low, high - low), np.arange(len(edges)).repeat(high - low)
        (y, x), (down, across) = start[of].T, (end - start)[of].T
        at = np.floor(x + (line + row + 0.5 - y) * across / down + 0.5) - column
        lines = near.repeat(self._counts[near])[of] * rows + line
        keys = np.sort(lines * (columns + 1) + at.clip(0, columns).astype(np.int64))
        # Along a row, a polygon is entered and left in turn.
        lines, entered = np.divmod(keys[::2], columns + 1)
        polygon, line = np.divmod(lines, rows)
        return polygon, line * columns + entered, keys[1::2] - keys[::2]

    def shares(self, size: tuple[int, int]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The pixels that each polygon touches on a grid of `size`, by polygon.

        Returns the polygon's number, the row and column (n, 2), and the share of the pixel that it
        covers. Only for polygons so thin that every such pixel is at an edge or next to it.
        """
        start, way = self._from, self._to - self._from
        firsts = self._ring_lengths.cumsum() - self._ring_lengths
        turns = np.add.reduceat((start[:, 1] + way[:, 1] / 2) * way[:, 0], firsts) > 0
        signs = np.where(turns == self._is_hole, 1, -1).repeat(self._ring_lengths)
        edges, ends = self._cut_at_pixels(size)
        middles, drops = ends.mean(axis=0), (ends[1] - ends[0])[:, 0] * signs[edges]
        pixels, shape = middles.astype(np.int64), (len(self._counts), size[0] + 1, size[1] + 2)
        polygons = np.arange(shape[0], dtype=np.int64).repeat(self._counts)[edges]
        keys = (polygons * shape[1] + pixels[:, 0]) * shape[2] + pixels[:, 1]
        # A piece covers the part of its pixel to its right, and as much of all further pixels.
        left = middles[:, 1] - pixels[:, 1]
        keys, index = np.unique(np.r_[keys, keys + 1], return_inverse=True)
        shares = np.abs(np.bincount(index, np.r_[drops * (1 - left), drops * left]).cumsum())
        polygons, *place = np.unravel_index(keys[shares > _NOTHING], shape)
        return polygons, np.column_stack(place), shares[shares > _NOTHING]

    def _cut_at_pixels(self, size: tuple[int, int]) -> tuple[np.ndarray, np.ndarray]:
        """The edges' pieces, pressed onto the grid: each one's edge, and its ends (2, n, 2)."""
        start, way, own = self._from, self._to - self._from, np.arange(len(self._from))
        edges, along = [own, own], [np.zeros(len(own)), np.ones(len(own))]
        for axis, count in enumerate(size):
            least, most = np.sort([start[:, axis], self._to[:, axis]], axis=0)
            first = (np.floor(least) + 1).clip(0, count + 1).astype(np.int64)
            crossed = (np.ceil(most).clip(0, count + 1).astype(np.int64) - first).clip(0)
            edges.append(of := own.repeat(crossed))
            along.append((ranges(first, crossed) - start[of, axis]) / way[of, axis])
        of, share = np.concatenate(edges), np.concatenate(along)
        order = np.lexsort((share, of))
        of = of[order]
        places = (start[of] + share[order, None] * way[of]).clip(0, size)
        pieces = np.flatnonzero(of[1:] == of[:-1])
        return of[pieces], places[[pieces, pieces + 1], :]
