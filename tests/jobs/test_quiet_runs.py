"""Good data draws no warning that it does not deserve: a warning that always fires is ignored."""

import re

import numpy as np
import pytest
from support import planck, read, run_algorithm, write_envi, write_raster

from tirkit.core.io.sensors import sensor

SPREAD = np.linspace(-5, 5, 400).reshape(20, 20)
METHODS = ["retrieve", "nem", "tes", "defilte", "artemiss"]
# Surfaces as cold as the sky deserve their count.
COUNTED = re.compile(
    r"\d+ pixels? (are|is) flagged in QUALITY: |\d+ pixels? could not be retrieved"
)


def doubts(results):
    return [line for line in results.warnings.splitlines() if not COUNTED.match(line)]


@pytest.mark.parametrize(
    ("values", "air"),
    [
        (15 + SPREAD, 15),
        (3 + SPREAD / 3, 2),
        (24 + SPREAD, 22),
        (-25 + SPREAD, -25),
        (288 + SPREAD, 15),
        (np.where(SPREAD < -3, np.nan, 15 + SPREAD), 15),
    ],
)
def test_the_clean_twin_of_each_slip_though_it_states_no_unit(run, tmp_path, values, air):
    raster = write_raster(tmp_path / "m.tif", values)
    assert not run("singleband", INPUT=raster, HEIGHT=60, AIR_TEMPERATURE=air, HUMIDITY=55).warnings


def test_radiance_at_one_wavelength_gives_what_its_temperature_gives(run, tmp_path):
    radiance = write_raster(tmp_path / "l.tif", planck(10.8, 288.15 + SPREAD), unit="W/m2/sr/um")
    twins = [
        read(run("singleband", INPUT=raster, WAVELENGTH=10.8, HEIGHT=60)["OUTPUT"])
        for raster in (radiance, write_raster(tmp_path / "t.tif", 15 + SPREAD))
    ]
    assert twins[0] == pytest.approx(twins[1], abs=0.005)


@pytest.fixture(scope="module")
def sample(provider, tmp_path_factory):
    return run_algorithm("samplescene", {"SIZE": 40, "HEIGHT": 300}, tmp_path_factory.mktemp("s"))


@pytest.mark.parametrize("method", [*METHODS, "compensate", "fitatmosphere"])
def test_the_sample_scene(run, sample, method):
    results = run(method, INPUT=sample["OUTPUT"], HEIGHT=300)
    assert not results.warnings
    assert "QUALITY" not in results or np.mean(read(results["QUALITY"]) == 0) > 0.9


def test_a_little_metal_draws_a_warning_only_if_no_output_shows_it(run, sample):
    results = run("retrieve", INPUT=sample["OUTPUT"], HEIGHT=300, QUALITY=None)
    assert "flagged in QUALITY: emissivity out of range" in results.warnings


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("celsius", "air", "climate"),
    [(62, 38, 2), (-27, -25, 5), (3, 10, 3)],
    ids=["hot", "cold", "night"],
)
def test_hot_cold_and_night_cubes(run, tmp_path, method, celsius, air, climate):
    given = {"HEIGHT": 300, "CLIMATE": climate, "AIR_TEMPERATURE": air, "HUMIDITY": 30}
    table = np.genfromtxt(run("atmosphere", SENSOR=1, **given)["OUTPUT"], delimiter=",")[1:]
    centres, _, clear, path, sky = table.T[..., None, None]
    emitted = planck(centres, 273.15 + celsius + SPREAD)
    noise = np.random.default_rng(0).normal(0, 0.01, emitted.shape)
    radiance = path + clear * (0.98 * emitted + 0.02 * sky) + noise
    owl = sensor("owl").bands
    cube = write_envi(tmp_path / "c.dat", radiance, wavelength=owl.centres, fwhm=owl.widths)
    results = run(method, INPUT=cube, **given)
    assert not doubts(results)
    assert abs(np.median(read(results["TEMPERATURE"]) - celsius - SPREAD)) < 1


@pytest.mark.parametrize(
    ("pattern", "given"),
    [
        ("mosaics/pytseb_vineyard/*Trad*.tif", {"HEIGHT": 400}),
        ("mosaics/qwatermodel_oilpalm/*.tif", {"HEIGHT": 200, "CLIMATE": 2}),
        *(("mosaics/throne_nevada/*degC.tif", {"HEIGHT": 60, "BAND": n}) for n in range(1, 11)),
        ("cameras/flir_rjpeg/*.jpg", {"DISTANCE": 10}),
        ("radiance/landsat8_level1/*B1?.TIF", {"WATER_VAPOUR": 2}),
        ("radiance/landsat?/*ST_TRAD.TIF", {}),
    ],
)
def test_real_rasters(run, data, pattern, given):
    paths = sorted(data.glob(pattern))
    assert paths
    assert [run("singleband", INPUT=path, **given).warnings for path in paths] == [""] * len(paths)
