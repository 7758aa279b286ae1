"""tirkit:singleband"""

import accuracy_calibration as accuracy
import numpy as np
import pytest
from osgeo import gdal
from support import UTM, planck, read, refused, write_atmosphere, write_raster

from tirkit.core.atmosphere.conditions import Conditions
from tirkit.core.calibration.shortcut import shortcut
from tirkit.core.io.sensors import sensor, sensors
from tirkit.core.io.temperature import INPUT_UNITS

TRUTH = np.linspace(275, 345, 20 * 30).reshape(20, 30)
TAU, PATH, SKY = 0.85, 1.2, 3.5
WEATHER = {"HEIGHT": 120, "AIR_TEMPERATURE": 25, "HUMIDITY": 50}


def option(identifier):
    return sensors().index(sensor(identifier)) + 1


def radiance(emissivity=0.97):
    return PATH + TAU * (emissivity * planck(10.35, TRUTH) + (1 - emissivity) * SKY)


def reading(emissivity=0.97):
    """What the camera sees in K, by interpolation rather than by our inverse of Planck's law."""
    scale = np.arange(240, 360, 0.05)
    return np.interp(radiance(emissivity), planck(10.35, scale), scale)


@pytest.fixture
def table(tmp_path):
    return write_atmosphere(tmp_path / "air.csv", [10.35], 0.01, TAU, PATH, SKY)


@pytest.fixture
def correct(run, table, tmp_path):
    def kelvin(values, raster=(), **parameters):
        mosaic = write_raster(tmp_path / "mosaic.tif", values, **dict(raster))
        parameters = {"ATMOSPHERE": table, "TEMPERATURE_UNIT": 1, **parameters}
        results = run("singleband", INPUT=mosaic, **parameters)
        return read(results["OUTPUT"]), results

    return kelvin


@pytest.mark.parametrize(
    ("values", "raster", "parameters"),
    [
        (reading(), {}, {}),
        (reading() - 273.15, {}, {"WAVELENGTH": 10.35}),
        (np.rint(reading() * 100).astype("uint16"), {}, {}),
        (radiance(), {"unit": "W m-2 sr-1 um-1"}, {}),
        (radiance() * 1000, {}, {"INPUT_UNIT": 6}),
        ((reading() - 273.15 + 2.67) / 1.02, {}, {"CAMERA_GAIN": 1.02, "CAMERA_BIAS": -2.67}),
        (reading(0.9), {}, {"EMISSIVITY": 0.9}),
    ],
)
def test_recovers_the_surface_temperature(correct, values, raster, parameters):
    found, results = correct(values, raster, **parameters)
    np.testing.assert_allclose(found, TRUTH, atol=0.01 if values.dtype == "uint16" else 0.002)
    assert gdal.Open(results["OUTPUT"]).GetRasterBand(1).GetUnitType() == "K"


def test_input_unit_keeps_its_order():
    assert [unit.label for unit in INPUT_UNITS[:3]] == ["°C", "K", "0.01 K"]


def test_result_does_not_depend_on_blocks(correct, tiny_blocks):
    whole, _ = correct(reading())
    tiny_blocks(64)
    np.testing.assert_array_equal(correct(reading())[0], whole)


def test_runs_with_the_input_alone_and_says_what_it_assumed(run, tmp_path):
    results = run("singleband", INPUT=write_raster(tmp_path / "m.tif", np.full((3, 3), 35.0)))
    assert "broadband microbolometer" in results.log and "7.50-13.50 µm" in results.log
    assert 37 < read(results["OUTPUT"])[0, 0] < 42


def test_conditions_are_integrated_over_the_response(correct):
    kelvin = np.linspace(283, 323, 9)
    conditions = Conditions(height=120, air_temperature=298.15, humidity=50)
    seen = accuracy.camera_readings(conditions, kelvin, 0.97)[None]
    found, _ = correct(seen, ATMOSPHERE=None, **WEATHER)
    np.testing.assert_allclose(found[0], kelvin, atol=0.2)
    narrow, results = correct(seen, ATMOSPHERE=None, WAVELENGTH=10.35, **WEATHER)
    assert abs(narrow[0, -1] - kelvin[-1]) > 0.8 and "choose the sensor" in results.warnings


@pytest.mark.parametrize("camera", ["bolometer-7-14", "bolometer-8-14"])
def test_table_metadata_and_sensor_agree_on_the_band(run, correct, camera):
    table = run("atmosphere", SENSOR=option(camera), SPECTRUM=None, REPORT=None, **WEATHER)
    direct, _ = correct(TRUTH, ATMOSPHERE=None, SENSOR=option(camera), **WEATHER)
    np.testing.assert_allclose(correct(TRUTH, ATMOSPHERE=table["OUTPUT"])[0], direct, atol=0.002)
    stated = {"centres": sensor(camera).bands.centres, "widths": sensor(camera).bands.widths}
    np.testing.assert_allclose(correct(TRUTH, stated, ATMOSPHERE=None, **WEATHER)[0], direct)


def test_table_of_other_bands_is_refused(correct, tmp_path):
    with refused("for other bands"):
        correct(TRUTH, WAVELENGTH=12)
    with refused("has 2 bands"):
        correct(TRUTH, ATMOSPHERE=write_atmosphere(tmp_path / "2.csv", [9, 11], 1, 0.9, 1, 2))


def test_unknown_sky_is_zero_and_said(correct, tmp_path):
    table = write_atmosphere(tmp_path / "no sky.csv", [10.35], 0.01, TAU, PATH, None)
    found, results = correct(reading(), ATMOSPHERE=table)
    assert "taken as zero" in results.warnings and np.all(found > TRUTH + 0.3)


def test_nothing_is_corrected_twice(run, correct, table):
    _, air_only = correct(reading(), EMISSIVITY=1)
    both = run("singleband", INPUT=air_only["OUTPUT"], ATMOSPHERE=table)
    np.testing.assert_allclose(read(both["OUTPUT"]) + 273.15, TRUTH, atol=0.002)
    with refused("already corrected for atmosphere and emissivity"):
        run("singleband", INPUT=both["OUTPUT"])
    with refused("too late"):
        run("singleband", INPUT=air_only["OUTPUT"], ATMOSPHERE=table, CAMERA_BIAS=1)


def test_pixels_darker_than_the_air_are_no_data_and_counted(correct):
    values = reading()
    values[0, :3] = 180
    found, results = correct(values)
    assert np.isnan(found).sum() == 3 and "3 pixels are darker" in results.warnings


@pytest.mark.parametrize("scale", [1, 10_000])
def test_emissivity_raster_on_a_coarser_grid_that_ends_early(correct, tmp_path, scale):
    coarse = np.repeat([[0.92] * 5 + [0.98] * 7 + [0]], 10, axis=0) * scale
    path = write_raster(tmp_path / "e.tif", coarse, transform=(UTM[0], 2, 0, UTM[3], 0, -2))
    found, results = correct(reading(np.repeat([0.92, 0.98], [10, 20])), EMISSIVITY_RASTER=path)
    clear = np.r_[0:9, 11:24]
    np.testing.assert_allclose(found[:, clear], TRUTH[:, clear], atol=0.002)
    assert np.isnan(found[:, 24:]).all() and "120 pixels have no emissivity" in results.warnings


@pytest.mark.parametrize(
    ("name", "values"),
    [("NDVI", [0.1, 0.5, 0.9]), ("COVER", [0, 0.25, 1]), ("COVER", [0, 25, 100])],
)
def test_emissivity_from_vegetation(correct, tmp_path, name, values):
    path = write_raster(tmp_path / "v.tif", np.tile(np.repeat(values, 10), (20, 1)).astype(float))
    found, _ = correct(reading(np.repeat([0.96, 0.96625, 0.985], 10)), **{name: path})
    np.testing.assert_allclose(found, TRUTH, atol=0.002)


def test_wrong_emissivity_rasters_are_refused(correct, tmp_path):
    with refused("are not emissivity"):
        correct(TRUTH, EMISSIVITY_RASTER=write_raster(tmp_path / "t.tif", TRUTH))
    away = write_raster(tmp_path / "e.tif", TRUTH * 0 + 0.95, transform=(9e4, 1, 0, 5e6, 0, -1))
    with refused("No pixel has an emissivity"):
        correct(TRUTH, EMISSIVITY_RASTER=away)
    with refused("several sources"):
        correct(TRUTH, EMISSIVITY_RASTER=away, NDVI=away)


def test_shortcut_keeps_its_tolerance_and_gives_way_to_the_exact_curve():
    values = np.array([[0.01, 6, 9.5, 14, 1e6, np.nan]], np.float32)
    for middle, reach in ((10, 5), (10, 9.99)):
        found = shortcut(np.log, middle, reach, 1e-4)(values)
        np.testing.assert_allclose(found, np.log(values), atol=1.1e-4)


@pytest.mark.parametrize("scene", accuracy.LANDSAT_SCENES)
def test_core_reproduces_usgs(data, scene):
    errors = accuracy.landsat_errors(scene)
    assert errors.size > 300 and np.median(np.abs(errors)) < 0.2


def test_landsat_files_as_delivered(data, run, tmp_path):
    scene = accuracy.LANDSAT_SCENES[0]
    layers = accuracy.landsat_layers(scene)
    pixel = tuple(np.argwhere(np.isfinite(layers["B10"]))[9000])
    terms = (layers[name][pixel] for name in ("ATRAN", "URAD", "DRAD"))
    results = run(
        "singleband",
        INPUT=accuracy.landsat_path(scene, "ST_TRAD"),
        INPUT_UNIT=6,
        SENSOR=option("landsat8"),
        ATMOSPHERE=write_atmosphere(tmp_path / "air.csv", [10.9], 0.6, *terms),
        EMISSIVITY_RASTER=accuracy.landsat_path(scene, "ST_EMIS"),
        TEMPERATURE_UNIT=1,
    )
    assert read(results["OUTPUT"])[pixel] == pytest.approx(layers["B10"][pixel], abs=0.2)


def test_emissivity_changes_temperature_as_in_flirs_software(data):
    assert np.abs(accuracy.flir_errors("E0.90", 0.90, 20)).max() < 0.15


def test_real_mosaics(data, run):
    vineyard = data / "mosaics" / "pytseb_vineyard"
    for mosaic, extra in (
        (vineyard / "ExampleImage_Trad_pm.tif", {"COVER": vineyard / "ExampleImage_Fc.tif"}),
        (data / "mosaics" / "qwatermodel_oilpalm" / "208.tif", {}),
    ):
        found = read(run("singleband", INPUT=mosaic, **WEATHER, **extra)["OUTPUT"])
        change = found + 273.15 - read(mosaic)
        assert np.array_equal(np.isnan(found), read(mosaic) == 0)
        assert np.nanmin(change) > 0 and np.nanmedian(change) < 5
    with refused("are not cover fraction"):
        run("singleband", INPUT=mosaic, COVER=vineyard / "ExampleImage_LAI.tif")
