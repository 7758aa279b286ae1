"""DEFILTE, ARTEMISS and TES on laboratory spectra and real measurements."""

import numpy as np
import pytest
from accuracy_separation import (
    FIELD_SPECTRA,
    METHODS,
    TEMPERATURES,
    hytes_water,
    score,
    separated,
    sky_lines,
)
from reference import field_spectrum, laboratory_scene, rms
from support import read, write_atmosphere, write_raster

from tirkit.core.io.sensors import sensor
from tirkit.core.radiometry.bands import Bands

pytestmark = pytest.mark.usefixtures("data")
every = pytest.mark.parametrize("method", METHODS[1:])


@pytest.mark.parametrize("first", [7.7, 7.83, 8.0])
def test_targets_for_96_bands(first):
    scene = laboratory_scene(Bands(first + 0.05 * np.arange(96), 0.05), seed=5)
    for method, target in {"DEFILTE": 0.5, "ARTEMISS": 0.5, "TES": 1.0}.items():
        rmse, lost, within_sigma = score(method, scene)
        assert rmse <= target
        assert lost <= 0.02
        assert within_sigma == pytest.approx(0.68, abs=0.08)


@pytest.mark.parametrize(("algorithm", "target"), [("artemiss", 1.5), ("tes", 1.2)])
def test_targets_for_tasi(run, tmp_path, algorithm, target):
    bands = sensor("tasi").bands
    scene = laboratory_scene(bands, temperatures=TEMPERATURES, seed=5)
    air, radiance = scene.atmosphere, scene.radiance[:, None]
    cube = write_raster(tmp_path / "cube.tif", radiance, centres=bands.centres, widths=bands.widths)
    terms = (air.transmittance, air.path_radiance, air.downwelling)
    table = write_atmosphere(tmp_path / "air.csv", bands.centres, bands.widths, *terms)
    results = run(algorithm, INPUT=cube, ATMOSPHERE=table, TEMPERATURE_UNIT=1)
    error = read(results["TEMPERATURE"]) - scene.temperature
    assert rms(error) <= target
    assert np.mean(read(results["QUALITY"]) > 0) <= 0.02
    assert np.mean(np.abs(error) < read(results["UNCERTAINTY"])) == pytest.approx(0.68, abs=0.08)


@every
@pytest.mark.parametrize("stamp", FIELD_SPECTRA["quartz sand"] + FIELD_SPECTRA["carbonate"])
def test_field_rocks_come_out_free_of_sky_lines(method, stamp):
    radiance, air = field_spectrum(stamp)
    result = separated(method, radiance, air)
    found, too_cold = (
        sky_lines(air.optics().emissivity(radiance, result.temperature - error)[:, 0], air)
        for error in (0, 5)
    )
    assert result.quality[0] == 0
    assert abs(found) < 0.04 < too_cold


@every
@pytest.mark.parametrize("stamp", FIELD_SPECTRA["metal"])
def test_field_metals_are_flagged_and_get_no_temperature(method, stamp):
    result = separated(method, *field_spectrum(stamp))
    assert result.quality[0] > 0
    assert np.isnan(result.temperature[0])


@pytest.mark.parametrize("method", ["DEFILTE", "ARTEMISS"])
def test_hytes_water_spectrum(method):
    assert separated(method, *hytes_water()).temperature[0] == pytest.approx(291, abs=1)
