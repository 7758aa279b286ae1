import numpy as np
import pytest
from scipy import constants, integrate
from support import planck

from tirkit.core.io.sensors import sensor, sensors
from tirkit.core.io.tables.band_table import read_bands
from tirkit.core.radiometry.bands import Bands
from tirkit.core.radiometry.planck import blackbody_radiance, brightness_temperature

TEMPERATURES = np.arange(250.0, 351, 10)


def test_planck_integrates_to_stefan_boltzmann():
    total = integrate.quad(lambda w: blackbody_radiance(w, 300.0), 0.5, 5000, limit=200)[0]
    assert np.pi * total == pytest.approx(constants.sigma * 300**4, rel=1e-5)


def test_brightness_temperature_is_nan_without_positive_radiance():
    found = brightness_temperature(10.0, np.array([planck(10.0, 300.0), 0, -1, -1e6]))
    assert found[0] == pytest.approx(300, abs=1e-6)
    assert np.isnan(found[1:]).all()


def band_law_error(bands):
    wavelength = np.linspace(5, 16, 22001)
    weights = np.array([bands.response(band, wavelength) for band in range(len(bands))])
    exact = weights @ planck(wavelength[:, None], TEMPERATURES) / weights.sum(axis=1, keepdims=True)
    return np.abs(bands.planck.single_precision().temperature(exact) - TEMPERATURES).max()


@pytest.mark.parametrize("preset", sensors(), ids=lambda preset: preset.id)
def test_band_integrated_law_of_each_preset(preset):
    assert band_law_error(preset.bands) < (0.1 if len(preset.bands) == 1 else 0.02)


def test_band_integrated_law_of_a_measured_broadband_camera(data):
    assert band_law_error(read_bands(data / "bands" / "LWIRsensor.txt")) < 0.1


def test_landsat_8_agrees_with_the_usgs_constants():
    radiance = 774.8853 / np.expm1(1321.0789 / TEMPERATURES)
    found = sensor("landsat8").bands.planck.temperature(radiance)[0]
    assert found == pytest.approx(TEMPERATURES, abs=0.2)


@pytest.mark.parametrize(
    ("preset", "name"),
    [
        ("aster", "TERRA_ASTER_TIR"),
        ("ecostress", "ISS_ECOSTRESS"),
        ("landsat8", "L8_TIRS"),
        ("landsat9", "L9_TIRS"),
        ("hytes", "hytes_wavelengths"),
        ("mako", "mako_band_centres_um"),
    ],
)
def test_presets_match_the_published_band_files(data, preset, name):
    ours, published = sensor(preset).bands, read_bands(data / "bands" / f"{name}.txt")
    assert np.abs((ours.centres - published.centres) / published.widths).max() < 0.04
    assert ours.widths == pytest.approx(published.widths, rel=0.05)


def test_slope_is_the_derivative():
    law = sensor("bolometer-7-14").bands.planck
    assert law.slope(300.0) == pytest.approx(law.radiance(300.5) - law.radiance(299.5), rel=1e-4)


@pytest.mark.parametrize("step", [0.0005, 0.02, 0.3])
def test_convolving_a_straight_line_gives_its_value_at_the_centre(step):
    wavelength = np.arange(7, 13, step)
    found = Bands([8.03, 11.5, 20.0], 0.1).convolve(wavelength, 2 * wavelength)
    assert found[:2] == pytest.approx([16.06, 23.0], abs=1e-4)
    assert np.isnan(found[2])
