"""GeoTIFFs that bypass GDAL's block cache, against the same files read through it."""

import tempfile
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal, gdal_array
from PIL import Image

from tirkit.core import engine
from tirkit.core.errors import InputError
from tirkit.core.grid import Grid, Window
from tirkit.core.io.rasters import raster_file
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.rasters.tiff_pixels import TiffPixels
from tirkit.core.io.rasters.writer import Layout, Quantity, RasterWriter

sizes = st.integers(1, 70)
tiles = st.none() | st.tuples(st.sampled_from([16, 48]), st.sampled_from([16, 32]))
TILED = ["TILED=YES", "BLOCKXSIZE=32", "BLOCKYSIZE=16"]
STORAGE = [
    [*blocks, f"INTERLEAVE={order}", *extra]
    for blocks in (["BLOCKYSIZE=7"], TILED)
    for order in ("BAND", "PIXEL")
    for extra in ([], ["ENDIANNESS=BIG", "BIGTIFF=YES"])
]


@pytest.fixture(scope="module", autouse=True)
def rows_count_as_long():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(raster_file, "LONG_ROW", 1)
        yield


def numbered(count, rows, columns, dtype="float32"):
    return (np.arange(count * rows * columns) % 251 + 1).reshape(count, rows, columns).astype(dtype)


def created(path, values, options):
    count, rows, columns = values.shape
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(values.dtype.type)
    return gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, count, kind, options)


def stored(path, values, options):
    dataset = created(path, values, options)
    for number, band in enumerate(values, 1):
        dataset.GetRasterBand(number).WriteArray(band)
    return path


@given(
    st.tuples(st.integers(1, 4), sizes, sizes),
    tiles,
    tiles,
    st.integers(1, 3000),
    st.sampled_from(["float32", "uint8", "uint16"]),
    st.booleans(),
)
def test_gdal_reads_what_was_written_in_any_windows(shape, tile, cut, pixels, dtype, is_big):
    values, grid = numbered(*shape, dtype), Grid(*shape[1:], tile=tile)
    block = tile or (min(8, grid.rows), grid.columns)
    options = ["SPARSE_OK=YES", "INTERLEAVE=BAND", f"BIGTIFF={'YES' if is_big else 'NO'}"]
    options += [f"BLOCKYSIZE={block[0]}", *(["TILED=YES", f"BLOCKXSIZE={tile[1]}"] if tile else [])]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "a.tif")
        created(path, values, options)
        file = TiffPixels(path, grid, len(values), dtype, block)
        for window in engine.windows(Grid(*shape[1:], tile=cut), pixels):
            file.write(window, values[(slice(None), *window.slices_in(grid.window))])
        file.finish()
        gdal.ErrorReset()
        np.testing.assert_array_equal(gdal.Open(str(path)).ReadAsArray().reshape(shape), values)
        assert gdal.GetLastErrorMsg() == ""


@pytest.mark.parametrize("tile", [None, (16, 32)])
def test_a_reader_other_than_gdal_gets_the_same(tmp_path, tile):
    values, grid = numbered(1, 301, 500), Grid(301, 500, tile=tile)
    writer = RasterWriter(tmp_path / "a.tif", grid, Layout(Quantity.UNSTATED, ["a"]), {})
    writer.write(grid.window, values.astype(float))
    writer.finish()
    with Image.open(writer.path) as image:
        np.testing.assert_array_equal(np.array(image), values[0])


def test_tiles_whose_padding_passes_4_gb_are_written_as_bigtiff(tmp_path):
    grid, layout = Grid(1025, 1025, tile=(1024, 1024)), Layout(Quantity.UNSTATED, ["a"] * 300)
    writer = RasterWriter(tmp_path / "a.tif", grid, layout, {})
    writer.abandon()
    band = (dataset := gdal.Open(str(writer.path))).GetRasterBand(dataset.RasterCount)
    assert int(band.GetMetadataItem("BLOCK_OFFSET_1_1", "TIFF")) > 2**32


def test_pixels_left_unwritten_cannot_pass_for_zeros(tmp_path):
    writer = RasterWriter(tmp_path / "a.tif", Grid(2, 3), Layout(Quantity.UNSTATED, ["a"]), {})
    writer.write(Window(0, 0, 1, 3), np.ones((1, 3)))
    with pytest.raises(ValueError, match="3 pixels"):
        writer.finish()
    writer.abandon()


@pytest.mark.parametrize("options", STORAGE, ids=" ".join)
@pytest.mark.parametrize(("count", "dtype"), [(1, "float32"), (2, "uint16"), (5, "float64")])
def test_any_window_and_bands_are_read_rightly(tmp_path, options, count, dtype):
    values, random = numbered(count, 45, 70, dtype), np.random.default_rng(0)
    with Raster(stored(tmp_path / "a.tif", values, options)) as raster:
        np.testing.assert_array_equal(raster.read(), values)
        for _ in range(25):
            window = Window(*random.integers(1, 44, 4).tolist()).within(raster.grid.window)
            bands = random.permutation(count)[: random.integers(1, count + 1)]
            expected = values[(bands, *window.slices_in(raster.grid.window))]
            np.testing.assert_array_equal(raster.select(bands).read(window), expected)


@pytest.mark.parametrize("options", STORAGE, ids=" ".join)
@pytest.mark.parametrize("count", [1, 3])
def test_a_file_cut_short_is_an_error(tmp_path, options, count):
    path = stored(tmp_path / "a.tif", numbered(count, 48, 64), options)
    path.write_bytes(path.read_bytes()[:-500])
    with pytest.raises(InputError, match="cut short"), Raster(path) as raster:
        raster.read()


@pytest.mark.parametrize("options", STORAGE, ids=" ".join)
@pytest.mark.parametrize("count", [1, 2, 3])
def test_blocks_that_a_sparse_file_leaves_out_are_no_data(tmp_path, options, count):
    values = numbered(count, 48, 64)
    dataset = created(tmp_path / "a.tif", values, [*options, "SPARSE_OK=YES"])
    for number in range(1, count + 1):
        dataset.GetRasterBand(number).SetNoDataValue(-9999)
    for number in range(1, count + 1):
        dataset.GetRasterBand(number).WriteArray(values[number - 1, :16])
    del dataset
    values[:, 16:] = np.nan
    with Raster(tmp_path / "a.tif") as raster:
        np.testing.assert_array_equal(raster.read(), values)
