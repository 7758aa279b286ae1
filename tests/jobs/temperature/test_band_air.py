"""Which air tirkit:singleband uses, and what it says when there are two."""

import shutil

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal
from satellite_support import write_landsat
from support import planck, read, refused, write_raster

from tirkit import core

TYPED = {"TRANSMITTANCE": 0.8, "PATH_RADIANCE": 1.6, "SKY_RADIANCE": 2.6}
KELVIN = np.linspace(290, 305, 30).reshape(5, 6)


@pytest.fixture
def level_2(data, tmp_path):
    for file in (data / "radiance" / "landsat8").glob("*008059*"):
        shutil.copyfile(file, tmp_path / file.name)
    return next(tmp_path.glob("*ST_TRAD.TIF"))


def test_the_usgs_atmosphere_outranks_the_weather_at_the_ground(run, level_2):
    plain = run("singleband", INPUT=level_2)
    assert not plain.warnings
    given = {"GROUND_ELEVATION": 300, "SKY_VIEW": 0.95, "AIR_TEMPERATURE": 27, "HUMIDITY": 70}
    results = run("singleband", INPUT=level_2, **given)
    assert_array_equal(read(results["OUTPUT"]), read(plain["OUTPUT"]))
    assert all(word in results.warnings for word in ("USGS", *given))
    assert "view_angle" in core.singleband(level_2, view_angle=3).warnings[0]


def test_another_atmosphere_is_compared_with_the_usgs(run, level_2):
    for given in ({"WATER_VAPOUR": 2}, TYPED):
        assert "the USGS's Level 2 atmosphere" in run("singleband", INPUT=level_2, **given).warnings


def test_a_missing_layer_of_the_usgs_atmosphere_is_named(run, level_2):
    next(level_2.parent.glob("*ST_URAD.TIF")).unlink()
    assert "T1_ST_URAD.TIF" in run("singleband", INPUT=level_2).warnings


def test_a_height_far_below_the_orbit_is_told(run, tmp_path):
    band, _ = write_landsat(tmp_path, KELVIN)
    assert "705 m (HEIGHT)" in run("singleband", INPUT=band, HEIGHT=705, WATER_VAPOUR=2).warnings
    assert not run("singleband", INPUT=band, HEIGHT=705_000, WATER_VAPOUR=2).warnings


def test_three_typed_numbers_are_the_atmosphere(run, tmp_path):
    band, seen = write_landsat(tmp_path, KELVIN)
    emitted = ((planck(10.895, seen) - 1.6) / 0.8 - 0.03 * 2.6) / 0.97
    results = run("singleband", INPUT=band, TEMPERATURE_UNIT=1, **TYPED)
    assert_allclose(planck(10.895, read(results["OUTPUT"])), emitted, atol=0.03)
    assert not results.warnings
    in_python = core.singleband(band, **{name.lower(): value for name, value in TYPED.items()})
    assert_array_equal(in_python.temperature, read(results["OUTPUT"]))
    swapped = {**TYPED, "PATH_RADIANCE": 2.6, "SKY_RADIANCE": 1.6}
    assert "No real air" in run("singleband", INPUT=band, **swapped).warnings
    with refused("Give SKY_RADIANCE too"):
        run("singleband", INPUT=band, **{**TYPED, "SKY_RADIANCE": None})


def test_a_flights_map_brings_its_height_and_weather(run, tmp_path):
    flight = {"HEIGHT": 40, "GROUND_ELEVATION": 450, "AIR_TEMPERATURE": 28, "HUMIDITY": 70}
    mosaic = write_raster(tmp_path / "mosaic.tif", KELVIN, unit="K")
    wanted = read(run("singleband", INPUT=mosaic, **flight)["OUTPUT"])
    drier = read(run("singleband", INPUT=mosaic, **{**flight, "HUMIDITY": 20})["OUTPUT"])
    items = {f"TIRKIT_{name}": str(value) for name, value in flight.items()}
    gdal.Open(str(mosaic), gdal.GA_Update).SetMetadata(items)
    results = run("singleband", INPUT=mosaic)
    assert_allclose(read(results["OUTPUT"]), wanted, atol=1e-4)
    assert not results.warnings
    assert_allclose(core.singleband(mosaic).temperature - 273.15, wanted, atol=1e-3)
    assert_allclose(read(run("singleband", INPUT=mosaic, HUMIDITY=20)["OUTPUT"]), drier, atol=1e-4)
    assert "40.0 m (mosaic.tif)" in run("singleband", INPUT=mosaic, HEIGHT=400).warnings


def test_an_export_of_the_usgs_result_is_not_corrected_again(tmp_path):
    path = write_raster(tmp_path / "export.tif", KELVIN)
    dataset = gdal.Open(str(path), gdal.GA_Update)
    dataset.GetRasterBand(1).SetDescription("ST_B10")
    dataset = None
    found = core.singleband(path, sensor="landsat8")
    assert_allclose(found.temperature, KELVIN, atol=0.002)
    assert "already corrected" in found.warnings[0]


def test_python_takes_a_whole_number_and_tells_of_a_height_beside_a_distance():
    found = core.singleband(300, height=300, distance=5)
    assert found.temperature == core.singleband(300.0, distance=5).temperature
    assert "no effect: height" in found.warnings[0]
