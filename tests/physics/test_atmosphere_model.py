"""The built-in atmosphere against other models and against what physics requires."""

from dataclasses import replace

import accuracy_atmosphere as models
import numpy as np
import pytest
from reference import BANDS_96, DRONE, rms
from support import planck, read_csv, refused

from tirkit.core.atmosphere.conditions import Climate, Conditions
from tirkit.core.atmosphere.profile import Profile
from tirkit.core.atmosphere.transfer import AirColumn
from tirkit.core.io.air.absorption import TABLE_PATH, absorption_table
from tirkit.core.jobs.air.atmosphere import model_atmosphere, model_spectra, site_profile


def table(**changes):
    return model_atmosphere(BANDS_96, replace(DRONE, **changes))


def test_agrees_with_modtran_6(data):
    errors = {found.quantity: rms(found.ours - found.theirs) for found in models.modtran6()}
    assert errors[models.TAU] < 0.03
    assert errors[models.SKY] < 0.25
    assert errors[models.PATH] < 0.25


@pytest.mark.parametrize(
    "model", [models.modtran5_tropical, models.modtran5_desert, models.libradtran]
)
def test_follows_the_older_models_within_their_continuum_and_haze(data, model):
    for found in model():
        assert rms(found.ours - found.theirs) < (0.1 if found.quantity == models.TAU else 1.0)
        if model is not models.libradtran:  # too coarse to show the lines
            assert np.corrcoef(found.ours, found.theirs)[0, 1] > 0.85, found.case


def test_table_is_small_and_needs_no_pickle():
    assert TABLE_PATH.stat().st_size < 15e6
    with np.load(TABLE_PATH, allow_pickle=False) as file:
        assert all(file[name].dtype.kind in "if" for name in file.files)


@pytest.mark.parametrize(
    ("climate", "published"), list(zip(Climate, [2.927, 0.852, 4.115, 1.417, 2.105, 0.417]))
)
def test_typical_water_vapour_is_that_of_the_standard_atmospheres(climate, published):
    assert site_profile(Conditions(climate=climate)).water_column() == pytest.approx(
        published, rel=0.015
    )


def test_isothermal_air_emits_what_it_absorbs():
    altitude = np.linspace(0, 70_000, 141)
    ones = np.ones(len(altitude))
    air = Profile(altitude, 1000 * np.exp(-altitude / 8000), 280 * ones, 0.003 * ones, 1e-7 * ones)
    column = AirColumn(air, absorption_table(), [1234])
    for transmittance, radiance in (column.looking_down(1234, 30), column.looking_up(50)):
        assert radiance == pytest.approx(
            (1 - transmittance) * planck(column.wavelength, 280), abs=1e-4
        )


def test_longer_and_wetter_paths_are_less_clear():
    plain = table().transmittance
    for change in ({"height": 5000}, {"water_vapour": 3.5}, {"view_angle": 30}, {"distance": 500}):
        assert np.all(table(**change).transmittance < plain)
    assert np.all(table(height=0).transmittance == 1)


def test_off_nadir_view_follows_the_secant():
    nadir, slant = (model_spectra(replace(DRONE, view_angle=a)).transmittance for a in (0, 60))
    assert slant == pytest.approx(nadir**2, abs=1e-3)


def test_orbit_sees_the_whole_atmosphere():
    assert table(height=705_000).transmittance == pytest.approx(table(height=60_000).transmittance)


@pytest.mark.parametrize("water", [None, 2.0])
@pytest.mark.parametrize("elevation", [-400, 0, 4000])
def test_profile_meets_every_measurement(water, elevation):
    air = site_profile(Conditions(water, elevation, air_temperature=298.15, humidity=40))
    assert air.temperature[0] == pytest.approx(298.15, abs=1e-6)
    assert air.water[0] * air.pressure[0] == pytest.approx(0.4 * 31.69, rel=1e-3)  # steam tables
    assert water is None or air.water_column() == pytest.approx(water, rel=1e-6)


def test_sky_is_weighted_by_transmittance():
    spectra = model_spectra(replace(DRONE, height=3000))
    found = spectra.for_bands(BANDS_96)
    reflected = BANDS_96.convolve(spectra.wavelength, spectra.transmittance * spectra.sky)
    assert found.transmittance * found.downwelling == pytest.approx(reflected, rel=1e-5)


def test_algorithm_writes_table_spectrum_and_report(run):
    results = run("atmosphere", SENSOR=2, HEIGHT=500, GROUND_ELEVATION=2000)
    assert "typical for this climate" in results.log
    assert f"{results['WATER_VAPOUR']:.2f} cm" in results.log
    assert 0.8 < results["WATER_VAPOUR"] < 1.2
    assert len(read_csv(results["OUTPUT"])) == 32
    spectrum = read_csv(results["SPECTRUM"])
    assert spectrum["wavelength_um"] == pytest.approx(np.linspace(7, 14, 7001), abs=1e-9)
    assert set(spectrum["fwhm_um"]) == {0.002}
    with open(results["REPORT"], encoding="utf-8") as report:
        assert report.read().count("<svg") == 3


def test_sounding_in_celsius_and_humidity_equals_one_in_kelvin_and_ppmv(run, tmp_path):
    metric, plain = tmp_path / "metric.csv", tmp_path / "plain.csv"
    metric.write_text(
        "Altitude (m);Pressure (hPa);Temperature (°C);Relative humidity (%)\n"
        "3000;700;0;50\n1000;900;;\n500;950;20,0;50\n"
    )
    plain.write_text(
        "altitude_m,pressure_hpa,temperature_k,h2o_ppmv\n500,950,293.15,12307\n3000,700,273.15,4366"
    )
    first, second = (
        read_csv(run("atmosphere", SENSOR=2, PROFILE=p)["OUTPUT"]) for p in (metric, plain)
    )
    assert first["downwelling_radiance"] == pytest.approx(second["downwelling_radiance"], rel=1e-3)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"SENSOR": 0}, "bands are unknown"),
        ({"WATER_VAPOUR": 25}, "from 0 to 10"),
        ({"WATER_VAPOUR": "nan"}, "from 0 to 10"),
        ({"WATER_VAPOR": 1}, "Did you mean WATER_VAPOUR"),
        ({"CLIMATE": 9}, "2 Tropical"),
        ({"HEIGHT": 700_000, "VIEW_ANGLE": 80}, "misses the ground"),
        ({"WATER_VAPOUR": 0.2, "HUMIDITY": 90}, "holds more than"),
    ],
)
def test_impossible_conditions_are_explained(run, parameters, message):
    with refused(message):
        run("atmosphere", **{"SENSOR": 1, **parameters})
