"""A raster read on another grid."""

import numpy as np
import pytest
from osgeo import gdal
from support import UTM, write_raster

from tirkit.core.grid import Grid
from tirkit.core.io.rasters import regrid
from tirkit.core.io.rasters.raster import Raster


def test_no_kind_of_no_data_bleeds_into_its_neighbours(tmp_path):
    values = np.full((20, 20), 5.0)
    values[:4], values[8:10], values[14:16] = -9999, 0, -70
    path = write_raster(tmp_path / "a.tif", values, no_data=-9999)
    with Raster(path, no_data=[(0, 0), (-100, -50)]) as raster:
        grid = Grid(30, 30, (UTM[0], 0.7, 0, UTM[3], 0, -0.7), raster.grid.crs)
        found = regrid.on_grid(raster, grid).read(grid.window)
    assert 0.3 < np.isnan(found).mean() < 0.6
    np.testing.assert_allclose(found[np.isfinite(found)], 5)


@pytest.mark.parametrize("most_values", [2**20, 12_000])
def test_another_crs_is_read_in_bounded_pieces(tmp_path, monkeypatch, most_values):
    monkeypatch.setattr(regrid, "_MOST_VALUES", most_values)
    rows, columns = np.mgrid[:60, :60] + 0.5
    gdal.Warp(
        str(tmp_path / "degrees.tif"),
        str(write_raster(tmp_path / "utm.tif", rows + 2 * columns)),
        dstSRS="EPSG:4326",
        resampleAlg="bilinear",
        width=180,
        height=180,
    )
    with Raster(tmp_path / "degrees.tif") as degrees, Raster(tmp_path / "utm.tif") as utm:
        found = regrid.on_grid(degrees, utm.grid).read(utm.grid.window)[0]
    np.testing.assert_allclose(found[4:-4, 4:-4], (rows + 2 * columns)[4:-4, 4:-4], atol=0.15)
