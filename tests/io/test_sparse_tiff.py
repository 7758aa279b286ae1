"""A GeoTIFF whose empty tiles take no room."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from support import UTM, read

from tirkit.core.grid import Grid, Window
from tirkit.core.io.outputs import Outputs
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.rasters.writer import Layout, Quantity


@pytest.mark.parametrize(("dtype", "no_data"), [("float32", np.nan), ("uint8", 255)])
def test_tiles_that_were_never_written_read_as_no_data(tmp_path, dtype, no_data):
    grid, path = Grid(650, 650, UTM, tile=(64, 64)), tmp_path / "a.tif"
    layout = Layout(Quantity.UNSTATED, "abc", dtype=dtype, no_data=no_data, sparse=True)
    expected = np.full((3, 650, 650), no_data, dtype)
    with Outputs({"A": path}) as outputs:
        writer = outputs.raster("A", grid, layout)
        for window in (Window(640, 640, 10, 10), Window(64, 128, 64, 64)):
            part = expected[(slice(None), *window.slices_in(grid.window))]
            part[:] = np.random.default_rng(0).integers(0, 200, part.shape)
            writer.write(window, part)
    assert_array_equal(read(path), expected)
    with Raster(path) as raster:
        assert_array_equal(raster.read(), np.where(expected == no_data, np.nan, expected))
    assert path.stat().st_size < expected.nbytes / 20
