"""Scan lines put on the map from their navigation, against a tracer on the ellipsoid."""

import numpy as np
import pytest
from flown import (
    EAST,
    NORTH,
    Line,
    category_names,
    centres,
    converted,
    hills,
    write_dem,
    write_table,
)
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal
from scipy import ndimage
from support import CENTRES, read, refused, write_envi, write_raster

from tirkit.core.jobs.lines import held_lines, map_grid, picking, tracing

LINE = Line()


@pytest.fixture
def given(tmp_path):
    return LINE.write(tmp_path)


def holes(path):
    seen = np.isfinite(read(path)[0])
    return np.count_nonzero(ndimage.binary_fill_holes(seen, np.ones((3, 3))) & ~seen)


@pytest.mark.parametrize("course", [30, 353.6, 225])  # the second's heading wraps
def test_pixels_land_where_an_independent_tracer_puts_them(run, tmp_path, course):
    line = LINE.but(course=course)
    results = run("geocode", **line.write(tmp_path))
    assert line.rms(results["OUTPUT"]) < 0.5
    assert holes(results["OUTPUT"]) == 0
    assert not results.warnings
    x, y, size = centres(results["OUTPUT"])
    outline = np.concatenate(
        [line.places[0], line.places[:, -1], line.places[-1, ::-1], line.places[::-1, 0]]
    )
    a, b = (outline[:, :2] - (EAST, NORTH)).T
    area = abs(a @ np.roll(b, 1) - b @ np.roll(a, 1)) / 2 * (1 + 1 / line.rows + 1 / line.columns)
    assert len(line.errors(results["OUTPUT"])) * size**2 == pytest.approx(area, rel=0.01)
    assert size == pytest.approx(7.6, rel=0.05)


def test_bilinear_resampling_puts_each_place_where_it_is(run, tmp_path, given):
    places = np.moveaxis(LINE.places[..., :2] - (EAST, NORTH), -1, 0)
    given["INPUT"] = write_raster(tmp_path / "places.tif", places, transform=None)
    path = run("geocode", **given, RESAMPLING=1)["OUTPUT"]
    (east, north), (x, y, size) = read(path), centres(path)
    assert np.nanmedian(np.hypot(east + EAST - x, north + NORTH - y)) < 0.03 * size


def test_view_geometry_is_traced_alike(run, given):
    _, height, elevation, _ = read(run("viewgeometry", **given)["OUTPUT"])
    assert_allclose(elevation, LINE.places[..., 2], atol=0.8)  # the DEM's cells cut the summits
    assert_allclose((height + elevation)[:, 0], LINE.by_line()["altitude_m"], atol=0.01)


@pytest.mark.parametrize("algorithm", ["geocode", "viewgeometry"])
def test_a_dem_in_feet_with_undeclared_fill_is_understood(run, tmp_path, given, algorithm):
    given.update({"RESOLUTION": 8} if algorithm == "geocode" else {})
    expected = read(run(algorithm, **given)["OUTPUT"])

    def feet(x, y):
        return np.where(np.hypot(x - EAST, y - NORTH) < 60, -9999, hills(x, y) / 0.3048)

    results = run(algorithm, **{**given, "DEM": write_dem(tmp_path / "ft.tif", feet, unit="ft")})
    found = read(results["OUTPUT"])
    assert 150 < np.isnan(found[0]).sum() - np.isnan(expected[0]).sum() < 400
    assert np.mean(np.abs(found - expected) > 0.1) < 0.003
    assert "DEM" in results.warnings


@pytest.mark.parametrize(("crs", "resolution"), [(4326, None), (3857, 15), (25833, 5)])
def test_any_crs_and_resolution(run, given, crs, resolution):
    path = run("geocode", **given, CRS=f"EPSG:{crs}", RESOLUTION=resolution)["OUTPUT"]
    size = centres(path)[2]
    assert size == pytest.approx(resolution or 7.6 / 111_200, rel=0.05)
    assert LINE.rms(path) * size < 0.5 * 7.6
    assert holes(path) == 0


def test_a_dem_in_degrees_and_eastings_in_the_maps_crs(run, tmp_path, given):
    columns = LINE.by_line()
    places = np.column_stack([columns.pop("longitude"), columns.pop("latitude"), [0] * LINE.rows])
    columns["easting"], columns["northing"], _ = converted(places, 4326, 32632).T
    write_table(given["NAVIGATION"], columns)
    assert LINE.rms(run("geocode", **given)["OUTPUT"]) < 0.5
    dem = tmp_path / "degrees.tif"
    gdal.Warp(str(dem), str(given["DEM"]), dstSRS="EPSG:4326", resampleAlg="cubic", dstNodata=0)
    with refused("SOURCE_CRS"):
        run("geocode", **{**given, "DEM": dem})
    assert LINE.rms(run("geocode", **{**given, "DEM": dem}, CRS="EPSG:32632")["OUTPUT"]) < 0.5


def test_holes_between_lines_are_closed_and_real_gaps_are_not(run, tmp_path):
    line = LINE.but(step=19, rows=70, pitching=4)
    given = line.write(tmp_path)
    whole = run("geocode", **given)["OUTPUT"]
    assert holes(whole) == 0
    kept = np.r_[:30, 36:70]
    pixels = read(given["INPUT"])[:, kept]
    pixels[:, 10:14, 40:50] = np.nan
    write_raster(given["INPUT"], pixels, transform=None)
    write_table(given["NAVIGATION"], {name: v[kept] for name, v in line.by_line().items()})
    (rows, columns), found = read(whole), read(run("geocode", **given)["OUTPUT"])[0]
    is_blank = (rows >= 10) & (rows < 14) & (columns >= 40) & (columns < 50)
    assert np.isnan(found[is_blank]).all() and np.isnan(found[(rows > 31) & (rows < 34)]).all()
    far = ((rows < 29) | (rows > 36)) & ~is_blank
    assert np.mean(found[far] == rows[far]) > 0.999


def test_ground_behind_a_cliff_stays_empty(run, tmp_path):
    columns = {"line": [0, 59], "x": [EAST] * 2, "y": [NORTH - 100, NORTH + 100], "z": [1000] * 2}

    def ridge(x, y):
        return np.where((x > EAST + 150) & (x < EAST + 200), 200.0, 0.0)

    results = run(
        "geocode",
        INPUT=write_raster(tmp_path / "a.tif", np.ones((60, 200)), transform=None),
        NAVIGATION=write_table(tmp_path / "a.csv", columns),
        DEM=write_dem(tmp_path / "dem.tif", ridge, cell=2, reach=500),
        RESOLUTION=2,
    )
    x, values = centres(results["OUTPUT"])[0][50] - EAST, read(results["OUTPUT"])[50]
    empty = x[np.isnan(values) & (np.abs(x) < 350)]
    assert_allclose(empty, np.arange(201, 199 * 1000 / 800, 2))  # from the last cell's centre
    assert "hides" in results.log


def test_a_cube_keeps_its_spectra_and_what_it_says_of_them(run, tmp_path, given):
    cube = np.random.default_rng(0).uniform(8, 10, (20, LINE.rows, LINE.columns)).astype("f4")
    fields = {"wavelength": CENTRES * 1000, "fwhm": [150] * 20, "bbl": [0] + [1] * 19}
    envi = write_envi(tmp_path / "cube.bil", cube, data_units="W/(m2 sr um)", **fields)
    rows, columns = read(run("geocode", **given)["OUTPUT"])
    seen = np.isfinite(rows)
    for name in ("map.tif", "map.bil"):
        path = run("geocode", **{**given, "INPUT": envi}, OUTPUT=tmp_path / name)["OUTPUT"]
        assert_array_equal(
            read(path)[:, seen], cube[:, rows[seen].astype("i8"), columns[seen].astype("i8")]
        )
        assert np.isnan(read(path)[:, ~seen]).all()
        band = (dataset := gdal.Open(path)).GetRasterBand(dataset.RasterCount)
        assert float(band.GetMetadataItem("wavelength")) == pytest.approx(CENTRES[-1])
        assert float(band.GetMetadataItem("fwhm")) == pytest.approx(0.15)
        assert band.GetUnitType() == "W/(m2 sr um)"
        assert dataset.GetRasterBand(1).GetMetadataItem("bbl") == "0"
    with refused("geocoded already"):
        run("geocode", **{**given, "INPUT": path})


def test_flags_keep_their_type_names_and_style(run, tmp_path):
    line = LINE.but(rows=16, columns=16, step=45)
    cube = run("samplescene", SENSOR=2, SIZE=16, HEIGHT=100)["OUTPUT"]
    quality = run("nem", INPUT=cube, HEIGHT=100)["QUALITY"]
    results = run("geocode", **{**line.write(tmp_path), "INPUT": quality}, RESAMPLING=1)
    assert category_names(results["OUTPUT"]) == category_names(quality)
    assert gdal.Open(results["OUTPUT"]).GetMetadataItem("TIRKIT_QUANTITY") == "flags"
    assert read(results["OUTPUT"]).dtype == np.uint8
    assert set(np.unique(read(results["OUTPUT"]))) == {*np.unique(read(quality)), 255}
    styles = [
        (tmp_path / path).with_suffix(".qml").read_text() for path in (quality, results["OUTPUT"])
    ]
    assert styles[0] == styles[1]
    assert "nearest pixel" in results.warnings


def test_bytes_without_no_data_keep_every_value(run, tmp_path, given):
    values = (np.arange(LINE.rows * LINE.columns) % 256).reshape(LINE.rows, -1).astype(np.uint8)
    given["INPUT"] = write_raster(tmp_path / "bytes.tif", values, transform=None)
    assert np.unique(read(run("geocode", **given)["OUTPUT"])).tolist() == [*range(256), 65535]


def test_a_slanting_line_stores_only_its_own_tiles(run, tmp_path):
    line = LINE.but(course=45, rows=1500, columns=40, step=18)
    given = {**line.write(tmp_path), "DEM": None, "GROUND_ELEVATION": 500}
    path = tmp_path / run("geocode", **given)["OUTPUT"]
    assert path.stat().st_size < 0.65 * read(path).nbytes
    assert holes(path) == 0 and np.nanmax(read(path)[0]) == 1499


def test_a_coarse_map_takes_the_nearest_pixel_too(run, given):
    assert LINE.errors(run("geocode", **given, RESOLUTION=100)["OUTPUT"]).max() < 0.1
    with refused("coarser"):
        run("geocode", **given, RESOLUTION=0.01)


def test_the_map_is_the_same_in_any_blocks_and_threads(run, given, monkeypatch):
    expected = read(run("geocode", **given, RESOLUTION=4)["OUTPUT"])
    monkeypatch.setenv("TIRKIT_THREADS", "3")
    monkeypatch.setattr(tracing, "_MOST_LINES", 32)
    monkeypatch.setattr(map_grid, "BLOCK_VALUES", 20_000)
    monkeypatch.setattr(picking, "_MOST_VALUES", 5_000)
    monkeypatch.setattr(held_lines, "_RUN_VALUES", 1)
    monkeypatch.setattr(held_lines, "_HELD_VALUES", 10_000)
    found = read(run("geocode", **given, RESOLUTION=4)["OUTPUT"])
    assert np.mean(np.nan_to_num(found) != np.nan_to_num(expected)) < 5e-4  # ties, by rounding


def test_view_geometry_takes_a_geocoded_line_for_a_map(run, given):
    in_lines = run("viewgeometry", **given)["OUTPUT"]
    expected = read(run("geocode", **{**given, "INPUT": in_lines})["OUTPUT"])
    results = run("viewgeometry", **{**given, "INPUT": run("geocode", **given)["OUTPUT"]})
    assert "rectified map" in results.log
    assert np.nanmedian(np.abs(read(results["OUTPUT"]) - expected)[0]) < 0.3  # degrees
