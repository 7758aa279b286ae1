"""A raster read on another raster's grid, so that inputs need not match."""

from __future__ import annotations

import numpy as np
from osgeo import gdal

from ..engine import Source
from ..errors import InputError
from ..grid import Grid, Window
from ..i18n import tr
from .gdal_scope import reading, spatial_reference
from .raster import Raster


def same_grid(first: Grid, second: Grid) -> bool:
    """Whether two grids put every pixel in the same place, to a thousandth of a pixel."""
    if first.window != second.window:
        return False
    if first.crs and second.crs:
        same_crs = spatial_reference(first.crs).IsSame(spatial_reference(second.crs))
        if not same_crs:
            return False
    corners = np.array([[0, 0, first.rows], [0, first.columns, 0]])
    return bool(np.abs(np.array(second.to_pixel(*first.to_map(*corners))) - corners).max() < 1e-3)


def on_grid(raster: Raster, grid: Grid, resampling: str = "bilinear") -> Source:
    """`raster` as a source on `grid`, by one of gdalwarp's `resampling` methods."""
    if same_grid(raster.grid, grid):
        return raster
    if raster.grid.transform is None or grid.transform is None:
        if raster.grid.window == grid.window:
            return raster
        raise InputError(
            tr(
                "{name} has another size than the main raster, and one of the two is not "
                "georeferenced. Georeference both, or give them the same size."
            ).format(name=raster.name)
        )
    return _Warped(raster, grid, resampling)


class _Warped:
    def __init__(self, raster: Raster, grid: Grid, resampling: str) -> None:
        self._raster, self._grid, self._resampling = raster, grid, resampling

    @property
    def count(self) -> int:
        return self._raster.count

    def read(self, window: Window) -> np.ndarray:
        raster, bands = self._raster, self._raster.numbers
        declared = raster.no_data[~np.isnan(raster.no_data)]
        fills = [low for low, high in raster.extra_no_data if low == high] + list(declared)
        with raster.lock, reading(raster.name):
            source = gdal.Translate(
                "",
                raster.dataset,
                format="VRT",
                bandList=bands + [raster.alpha] * bool(raster.alpha),
            )
            target = gdal.GetDriverByName("MEM").Create(
                "", window.columns, window.rows, len(bands), gdal.GDT_Float32
            )
            target.SetGeoTransform(self._grid.transform_of(window))
            crs = self._grid.crs or raster.grid.crs
            target.SetProjection(crs)
            gdal.Warp(
                target,
                source,
                srcSRS=raster.grid.crs or crs or None,
                resampleAlg=self._resampling,
                srcNodata=fills[0] if fills else "nan",
                dstNodata="nan",
                warpOptions=["INIT_DEST=NO_DATA"],
                errorThreshold=0.01,
                overviewLevel="NONE",
            )
            values = target.ReadAsArray().reshape(len(bands), window.rows, window.columns)
            raster.dataset.FlushCache()
        values[np.isinf(values)] = np.nan
        return raster.rescale(values)
