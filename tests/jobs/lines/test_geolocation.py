"""Scan lines put on the map by a provider's geolocation, an IGM or a GLT."""

import numpy as np
import pytest
from flown import EAST, NORTH, Line, converted
from numpy.testing import assert_array_equal
from osgeo import gdal
from support import read, refused, write_envi, write_raster

LINE = Line()
VIIRS = "radiance/viirs/VGAC_VJ102MOD_A2018305_1042_n004946_K005.nc"


@pytest.fixture
def line(tmp_path):
    return LINE.write(tmp_path)["INPUT"]


def igm(folder, places, **fields):
    return write_envi(folder / "line_igm.bil", np.moveaxis(places, -1, 0), dtype="<f8", **fields)


def test_an_igm_in_utm_or_in_degrees_in_either_order(run, tmp_path, line):
    degrees = converted(LINE.places, 32632, 4326)
    for places, fields in (
        (LINE.places, {"description": "{Input Geometry file, UTM zone 32 North}"}),
        (degrees, {}),
        (degrees[..., [1, 0]], {"band_names": ["latitude", "longitude"]}),
    ):
        results = run("geocode", INPUT=line, GEOLOCATION=igm(tmp_path, places, **fields))
        assert LINE.rms(results["OUTPUT"]) < 0.45 and not results.warnings
    bare = igm(tmp_path, LINE.places)
    assert "no CRS" in run("geocode", INPUT=line, GEOLOCATION=bare).warnings
    assert LINE.rms(run("geocode", INPUT=line, GEOLOCATION=bare, CRS="EPSG:32632")["OUTPUT"]) < 0.45
    with refused("this very line"):
        run("geocode", INPUT=line, GEOLOCATION=igm(tmp_path, LINE.places[1:]))
    with refused("NAVIGATION"):
        run("geocode", INPUT=line)


def test_fill_wild_places_and_missing_lines_stay_empty(run, tmp_path):
    places = converted(LINE.places, 32632, 4326)
    places[20:30], places[50, 50, 0] = -9999, 100
    kept = np.r_[:80, 90:150]
    pixels = write_raster(tmp_path / "a.tif", np.indices((150, 96))[:, kept] * 1.0, transform=None)
    path = run("geocode", INPUT=pixels, GEOLOCATION=igm(tmp_path, places[kept]))["OUTPUT"]
    assert max(read(path).shape) < 200 and LINE.errors(path).max() < 1.5
    assert len(LINE.errors(path)) == pytest.approx(130 * 96, rel=0.05)


@pytest.mark.parametrize("crs", [None, "EPSG:4326"])
def test_a_swath_across_180_degrees_stays_in_one_piece(run, tmp_path, crs):
    rows, columns = np.indices((60, 50))
    places = np.stack([(179.8 + 0.01 * columns + 180) % 360 - 180, 10 - 0.01 * rows], -1)
    pixels = write_raster(tmp_path / "a.tif", 1.0 * columns, transform=None)
    values = read(
        run("geocode", INPUT=pixels, GEOLOCATION=igm(tmp_path, places), CRS=crs)["OUTPUT"]
    )
    assert max(values.shape) < 66
    assert len(np.unique(values[np.isfinite(values)])) == 50


def test_pixels_that_a_provider_deleted_are_taken_from_the_overlapping_sweep(run, tmp_path):
    rows, columns = np.indices((48, 40))
    north = NORTH - 10 * (rows - 4 * (rows // 16))  # sweeps of 16 lines, 12 apart
    places = np.stack([EAST + 10 * columns, north + 3 * (rows // 16)], -1)
    pixels = np.where((rows % 16 < 2) | (rows % 16 > 13), np.nan, 1.0)
    given = {"INPUT": write_raster(tmp_path / "a.tif", pixels, transform=None), "RESOLUTION": 3}
    values = read(
        run("geocode", **given, GEOLOCATION=igm(tmp_path, places), CRS="EPSG:32632")["OUTPUT"]
    )
    assert np.isfinite(values[3:-3, 3:-3]).all()


def test_a_glt_gives_its_own_grid(run, tmp_path, line):
    table = np.array([[[1, 96, 0], [-5, 7, 0]], [[1, 150, 0], [-9, 2, 0]]], np.int32)
    turned = (EAST, 6.0, 2.0, NORTH, 2.0, -6.0)
    glt = write_raster(tmp_path / "glt.tif", table, transform=turned)
    path = run("geocode", INPUT=line, GEOLOCATION=glt)["OUTPUT"]
    assert_array_equal(read(path), np.where(table == 0, np.nan, np.abs(table) - 1)[::-1])
    assert gdal.Open(path).GetGeoTransform() == turned
    with refused("GLT of this very line"):
        run("geocode", INPUT=line, GEOLOCATION=write_raster(glt, 2 * table))


def test_the_real_viirs_swath_agrees_with_gdals_warp(run, data, tmp_path):
    temperature = run("brightnesstemperature", INPUT=data / VIIRS)["OUTPUT"]
    results = run("geocode", INPUT=temperature)
    ours = gdal.Open(results["OUTPUT"])
    west, size, _, north, _, _ = ours.GetGeoTransform()
    bounds = (west, north - size * ours.RasterYSize, west + size * ours.RasterXSize, north)
    settings = {"format": "MEM", "geoloc": True, "errorThreshold": 0, "dstNodata": np.nan}
    theirs = gdal.Warp(
        "",
        temperature,
        dstSRS=ours.GetProjection(),
        outputBounds=bounds,
        xRes=size,
        yRes=size,
        **settings,
    )
    # Where GDAL finds no part of the swath, it leaves zeros.
    found, expected = ours.ReadAsArray()[1], theirs.ReadAsArray()[1]
    both = np.isfinite(found) & (np.abs(expected) > 0)
    assert both.sum() > 0.95 * max(np.isfinite(found).sum(), (np.abs(expected) > 0).sum())
    assert np.mean(found[both] == expected[both]) > 0.95
    assert not results.warnings
