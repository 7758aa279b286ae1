"""Where a raster's pixels are."""

from __future__ import annotations

from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple

import numpy as np

# Where QGIS draws a raster that has no georeferencing.
_PIXEL_SPACE = (0.0, 1.0, 0.0, 0.0, 0.0, -1.0)


class Window(NamedTuple):
    """A rectangle of pixels."""

    row: int
    column: int
    rows: int
    columns: int

    @classmethod
    def around(cls, rows: np.ndarray, columns: np.ndarray) -> Window:
        """The smallest window that holds these pixel positions; empty if there are none."""
        if not rows.size:
            return cls(0, 0, 0, 0)
        top, left = int(np.floor(rows.min())), int(np.floor(columns.min()))
        bottom, right = int(np.floor(rows.max())), int(np.floor(columns.max()))
        return cls(top, left, bottom - top + 1, right - left + 1)

    def grown(self, margin: int) -> Window:
        """This window with `margin` more pixels on every side."""
        return Window(
            self.row - margin,
            self.column - margin,
            self.rows + 2 * margin,
            self.columns + 2 * margin,
        )

    def within(self, outer: Window) -> Window:
        """The part of this window inside `outer`, which may be empty."""
        row, column = max(self.row, outer.row), max(self.column, outer.column)
        bottom = min(self.row + self.rows, outer.row + outer.rows)
        right = min(self.column + self.columns, outer.column + outer.columns)
        return Window(row, column, max(bottom - row, 0), max(right - column, 0))

    def slices_in(self, outer: Window) -> tuple[slice, slice]:
        """Index of this window in an array that holds `outer`."""
        row, column = self.row - outer.row, self.column - outer.column
        return slice(row, row + self.rows), slice(column, column + self.columns)


@dataclass(frozen=True, eq=False)
class Grid:
    """Size and georeferencing, which outputs take from their input.

    Attributes:
        rows: The height in pixels.
        columns: The width in pixels.
        transform: GDAL's geotransform, or None.
        crs: The coordinate system as WKT, or "".
        gcps: GDAL's ground control points, where they stand in for the transform.
        domains: RPCs and geolocation arrays.
        tile: The (rows, columns) of a tiled file, whose tiles blocks and outputs then follow.
        time: When the scene was taken. Without a zone, it is by a camera's clock.
        place: The longitude and latitude of a camera whose frame is not georeferenced.
        flight: What a flight's map knows of its height and weather, by parameter name and unit.
    """

    rows: int
    columns: int
    transform: tuple[float, ...] | None = None
    crs: str = ""
    gcps: tuple[Any, ...] = ()
    domains: dict[str, dict[str, str]] = field(default_factory=dict)
    tile: tuple[int, int] | None = None
    time: datetime | None = None
    place: tuple[float, float] | None = None
    flight: dict[str, float] = field(default_factory=dict)

    @property
    def window(self) -> Window:
        """The whole raster."""
        return Window(0, 0, self.rows, self.columns)

    @property
    def affine(self) -> np.ndarray:
        """The 2 × 3 matrix from (1, column, row) to map (x, y); approximate if from GCPs."""
        if self.transform is None and len(self.gcps) >= 3:
            pixels = [(1, gcp.GCPPixel, gcp.GCPLine) for gcp in self.gcps]
            ground = [(gcp.GCPX, gcp.GCPY) for gcp in self.gcps]
            return np.linalg.lstsq(np.array(pixels), np.array(ground), rcond=None)[0].T
        return np.reshape(self.transform or _PIXEL_SPACE, (2, 3))

    @property
    def misfit(self) -> float:
        """The pixels by which `affine` misses the worst of the GCPs; 0 without any."""
        if self.transform is not None or len(self.gcps) < 3:
            return 0.0
        x, y, row, column = np.array([(p.GCPX, p.GCPY, p.GCPLine, p.GCPPixel) for p in self.gcps]).T
        return float(np.hypot(*(np.array(self.to_pixel(x, y)) - (row, column))).max())

    @property
    def is_in_degrees(self) -> bool:
        """Whether x is a longitude."""
        return self.crs.startswith(("GEOGCS", "GEOGCRS"))

    @property
    def passes_180(self) -> bool:
        """Whether it is in degrees and reaches past 180°, where a place has two longitudes."""
        if not self.is_in_degrees:
            return False
        corners = np.array([[0, 0, self.rows, self.rows], [0, self.columns] * 2])
        return bool(np.abs(self.to_map(*corners)[0]).max() > 180)

    def to_map(self, row: Any, column: Any) -> tuple[Any, Any]:
        """Map (x, y) of a pixel position; the first pixel's centre is (0.5, 0.5)."""
        x, y = self.affine
        return x[0] + x[1] * column + x[2] * row, y[0] + y[1] * column + y[2] * row

    def to_pixel(self, x: Any, y: Any) -> tuple[Any, Any]:
        """Pixel (row, column) of a map position; the inverse of `to_map`."""
        affine = self.affine
        if self.passes_180:
            middle = self.to_map(self.rows / 2, self.columns / 2)[0]
            x = middle + (x - middle + 180) % 360 - 180
        column, row = np.linalg.inv(affine[:, 1:])
        east, north = x - affine[0, 0], y - affine[1, 0]
        return row[0] * east + row[1] * north, column[0] * east + column[1] * north

    def transform_of(self, window: Window) -> tuple[float, ...]:
        """The geotransform of a raster that holds just `window`."""
        affine = self.affine.astype(float)
        affine[:, 0] = self.to_map(window.row, window.column)
        return tuple(affine.ravel().tolist())
