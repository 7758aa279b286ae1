"""Block arithmetic, whole-raster statistics, and rasters read on another grid."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from support import UTM, write_raster

from tirkit.core import engine, statistics
from tirkit.core.grid import Grid, Window
from tirkit.core.io.features.vectors import Feature, covered_pixels
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.rasters.regrid import on_grid

sizes = st.integers(1, 90)


class InMemory:
    count = 1

    def __init__(self, values):
        self.values, self.grid = values, Grid(*values.shape)

    def read(self, window):
        return self.values[window.slices_in(self.grid.window)][None]


@given(
    sizes,
    sizes,
    st.none() | st.tuples(st.sampled_from([16, 48]), st.sampled_from([16, 32])),
    st.integers(1, 9000),
)
def test_windows_cover_each_pixel_once(rows, columns, tile, pixels):
    grid, hits = Grid(rows, columns, tile=tile), np.zeros((rows, columns), int)
    for window in engine.windows(grid, pixels):
        assert window.within(grid.window) == window
        assert 0 < window.rows * window.columns <= max(pixels, window.columns)
        hits[window.slices_in(grid.window)] += 1
    assert (hits == 1).all()


@given(
    arrays(
        "f4",
        st.tuples(st.integers(1, 9), st.integers(1, 9)),
        elements=st.floats(-1e6, 1e6, width=32) | st.just(np.nan),
    )
)
def test_streamed_median_is_exact(values):
    source, known = InMemory(values), values[np.isfinite(values)].astype(float)
    np.testing.assert_equal(
        statistics.median(source.grid, source), np.median(known) + 0.0 if known.size else np.nan
    )


@pytest.mark.parametrize("bands", [3, 1])
def test_a_result_in_place_is_the_same_whether_or_not_it_fits(bands, tiny_blocks):
    tiny_blocks()
    data, buffer = np.random.default_rng(0).random((3, 40, 30), "f4"), np.getbufsize()
    block = engine.Block(Window(0, 0, 40, 30), [data.copy()])
    found = block.per_pixel(lambda piece: {"a": 2 * piece.data[0][:bands]}, in_place="a")
    np.testing.assert_array_equal(found["a"], 2 * data[:bands])
    assert np.getbufsize() == buffer


def test_reading_beyond_the_edge_gives_no_data(tmp_path):
    with Raster(write_raster(tmp_path / "a.tif", np.ones((2, 2)))) as raster:
        assert np.isfinite(raster.read(Window(-1, 1, 3, 2))[0]).tolist() == [[0, 0], [1, 0], [1, 0]]


def test_a_raster_is_read_on_another_grid(tmp_path):
    fine = np.arange(16.0).reshape(4, 4)
    fine[0, 0] = -9999
    with Raster(write_raster(tmp_path / "a.tif", fine, no_data=-9999)) as raster:
        grid = Grid(2, 3, (UTM[0], 2, 0, UTM[3], 0, -2), raster.grid.crs)
        found = on_grid(raster.converted(2.0), grid, "average").read(grid.window)[0]
    np.testing.assert_allclose(found, [[20 / 3, 9, np.nan], [21, 25, np.nan]], rtol=1e-6)


@pytest.mark.parametrize(
    ("wkt", "expected"),
    [
        ("POINT (2.5 -1.5)", [(1, 2)]),
        ("POINT (9 9)", []),
        ("POLYGON ((-5 -2, 1.6 -2, 1.6 -3.2, -5 -3.2, -5 -2))", [(2, 0), (2, 1)]),
    ],
)
def test_pixels_under_a_feature(wkt, expected):
    window, mask = covered_pixels(Feature(wkt), Grid(4, 4))
    assert [(window.row + r, window.column + c) for r, c in np.argwhere(mask)] == expected
