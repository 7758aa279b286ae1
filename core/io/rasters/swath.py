"""Georeferencing for an image whose pixels each have their own latitude and longitude."""

from __future__ import annotations

import threading
from dataclasses import replace

import numpy as np
from osgeo import gdal

from ...errors import InputError
from ...grid import Grid, Window
from ...i18n import tr
from ..gdal_scope import reading, spatial_reference

_POINTS = 15  # along each side
_MOST_DEGREES = 90.0  # of longitude; no polynomial draws a wider swath


class Geolocation:
    """Where each pixel's centre lies: two bands, each as (GDAL's name, number from 1), in `crs`.

    It is read in double precision, since a single one resolves a longitude to about a metre.
    """

    count = 2

    def __init__(self, x: tuple[str, int], y: tuple[str, int], crs: str) -> None:
        self.crs, self._name, self._lock = crs, x[0], threading.Lock()
        self._in_degrees = bool(crs) and bool(spatial_reference(crs).IsGeographic())
        with reading(self._name):
            self._datasets = [gdal.Open(name) for name, _ in (x, y)]
            self._bands = [one.GetRasterBand(n) for one, (_, n) in zip(self._datasets, (x, y))]
            self.window = Window(0, 0, self._bands[0].YSize, self._bands[0].XSize)
        self.files: list[str] = [f for one in self._datasets for f in one.GetFileList() or ()]

    def __enter__(self) -> Geolocation:
        return self

    def __exit__(self, *_: object) -> None:
        self._bands, self._datasets = [], []

    def read(self, window: Window) -> np.ndarray:
        """x and y (2, rows, columns); NaN for fill and outside the raster."""
        found = np.full((2, window.rows, window.columns), np.nan)
        row, column, rows, columns = inside = window.within(self.window)
        with self._lock, reading(self._name):
            for band, plane in zip(self._bands, found) if rows and columns else ():
                stored = band.ReadAsArray(int(column), int(row), int(columns), int(rows))
                values = stored.astype(float) * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)
                values[(stored == band.GetNoDataValue()) | (stored == -9999)] = np.nan
                plane[inside.slices_in(window)] = values
                band.FlushCache()
        x, y = np.abs(found)
        most_x, most_y = (360, 90) if self._in_degrees else (1e9, 1e9)
        with np.errstate(invalid="ignore"):
            found[:, ~((x <= most_x) & (y <= most_y) & (x + y > 0))] = np.nan
        return found


def geolocation(grid: Grid) -> Geolocation | None:
    """That of a swath, or of a result made from it; None unless each pixel has its own."""
    stated = grid.domains.get("GEOLOCATION", {})
    if not {"X_DATASET", "Y_DATASET"} <= stated.keys():
        return None
    x, y = ((stated[f"{a}_DATASET"], int(stated.get(f"{a}_BAND", 1))) for a in "XY")
    try:
        found = Geolocation(x, y, stated.get("SRS") or spatial_reference("EPSG:4326").ExportToWkt())
    except InputError:
        message = tr(
            "The latitudes and longitudes of the pixels were in {name}, which cannot be read now. "
            "Put that file back."
        )
        raise InputError(message.format(name=x[0])) from None
    return found if found.window == grid.window else None


def located(grid: Grid, longitude: str, latitude: str) -> Grid:
    """`grid` with the arrays that GDAL knows by these names.

    gdalwarp places each pixel by the arrays. QGIS cannot, so it gets control points from them.
    """
    crs = spatial_reference("EPSG:4326").ExportToWkt()
    arrays = {"X_DATASET": longitude, "Y_DATASET": latitude, "X_BAND": "1", "Y_BAND": "1"}
    steps = {"PIXEL_OFFSET": "0", "LINE_OFFSET": "0", "PIXEL_STEP": "1", "LINE_STEP": "1"}
    domain = {**arrays, **steps, "SRS": crs, "GEOREFERENCING_CONVENTION": "PIXEL_CENTER"}
    grid = replace(grid, domains={**grid.domains, "GEOLOCATION": domain})
    rows, columns = (
        np.unique(np.linspace(0, size - 1, _POINTS).astype(np.int64)) for size in grid.window[2:]
    )
    with Geolocation((longitude, 1), (latitude, 1), crs) as places:
        lines = [places.read(Window(row, 0, 1, grid.columns))[:, 0, columns] for row in rows]
    x, y = np.stack(lines, axis=1)
    known = np.isfinite(x)
    if min(known.any(axis=0).sum(), known.any(axis=1).sum()) < 2:
        return grid
    # Around the scene's middle, so that one across 180° stays in one piece.
    middle = np.angle(np.exp(1j * np.radians(x[known])).mean(), deg=True)
    x = middle + (x - middle + 180) % 360 - 180
    if np.ptp(x[known]) > _MOST_DEGREES:
        return grid
    points = (
        gdal.GCP(float(x[i, j]), float(y[i, j]), 0.0, float(columns[j] + 0.5), float(rows[i] + 0.5))
        for i, j in np.argwhere(known)
    )
    return replace(grid, gcps=tuple(points), crs=crs)
