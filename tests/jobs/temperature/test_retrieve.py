"""`fitatmosphere` and `retrieve`, as a user meets them."""

import threading
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support import read, read_csv, refused, run_algorithm, write_atmosphere, write_raster

from tirkit.core import linear, sample
from tirkit.core.atmosphere.adjustable import AdjustableAir
from tirkit.core.atmosphere.conditions import Conditions
from tirkit.core.atmosphere.simulation import Simulator
from tirkit.core.io.air.absorption import absorption_table
from tirkit.core.io.library import builtin_library
from tirkit.core.io.sensors import sensor
from tirkit.core.jobs.air.atmosphere import model_spectra, site_profile
from tirkit.core.radiometry.bands import Bands
from tirkit.core.separation.noise import measured_noise

BANDS = Bands(7.9 + 0.07 * np.arange(60), 0.07)
FLIGHT = Conditions(water_vapour=1.3, air_temperature=288.15, height=600)
SIDE = 40


def scene(conditions=FLIGHT, bands=BANDS, noise=0.02):
    """The sample landscape: radiance (bands, rows, columns), °C, and the surfaces' indices."""
    spectra = model_spectra(conditions)
    y, x = (np.mgrid[:SIDE, :SIDE] + 0.5) / SIDE
    surface, warmth = sample.landscape(x, y, seed=1)
    kelvin = site_profile(conditions).temperature[0] + warmth
    simulator = Simulator(
        spectra, bands, spectra.wavelength, sample.emissivities(spectra.wavelength)
    )
    radiance = simulator.radiance(surface.ravel(), kelvin.ravel()).reshape(-1, SIDE, SIDE)
    noise = np.reshape(noise, (-1, 1, 1)) * np.random.default_rng(0).normal(size=radiance.shape)
    return radiance + noise, kelvin - 273.15, surface


def cube(folder, radiance, bands=BANDS):
    return write_raster(folder / "cube.tif", radiance, centres=bands.centres, widths=bands.widths)


def errors(results, truth, where=...):
    """The errors in kelvin, and in sigmas."""
    error = (read(results["TEMPERATURE"]) - truth)[where]
    return error, np.abs(error) / read(results["UNCERTAINTY"])[where]


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


@pytest.fixture(scope="module")
def flight(provider, tmp_path_factory):
    """Seen through bands that lie 15 nm longer and are 10 % wider than their labels."""
    folder = tmp_path_factory.mktemp("flight")
    real = Bands(BANDS.centres + 0.015, 1.1 * BANDS.widths)
    radiance, truth, surface = scene(bands=real, noise=np.linspace(0.01, 0.04, len(BANDS)))
    given = {"INPUT": cube(folder, radiance), "HEIGHT": 600}
    return given, run_algorithm("retrieve", given, folder), truth, surface != sample.METAL


def test_finds_air_and_bands_within_their_sigmas(flight):
    results = flight[1]
    truth = {"WATER_VAPOUR": 1.3, "AIR_TEMPERATURE": 15, "BAND_SHIFT": 0.015, "BAND_WIDENING": 1.1}
    limits = {"WATER_VAPOUR": 0.2, "AIR_TEMPERATURE": 2, "BAND_SHIFT": 0.002, "BAND_WIDENING": 0.04}
    for name, value in truth.items():
        assert abs(results[name] - value) < 2.5 * results[f"{name}_SIGMA"] < 2.5 * limits[name]
    assert results["GREY_SKY"] < 0.1
    noise = read_csv(results["BAND_FIT"])["noise"]
    assert noise == pytest.approx(np.linspace(0.01, 0.04, len(BANDS)), rel=0.15)
    report = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert "Residual spectrum" in report and f"{results['WATER_VAPOUR']:.2f}" in report


def test_temperatures_are_right_and_only_metal_is_flagged(flight):
    _, results, truth, matt = flight
    error, sigmas = errors(results, truth, matt)
    assert rms(error) < 0.35 and np.mean(sigmas < 2) > 0.9
    np.testing.assert_array_equal(read(results["QUALITY"]) > 0, ~matt)
    assert "contradicts" not in results.warnings and "fit is poor" not in results.warnings


def test_its_table_serves_the_other_retrievals(run, flight):
    given, results, truth, matt = flight
    table = run("fitatmosphere", **given)["OUTPUT"]
    assert Path(table).read_text() == Path(results["FITTED_ATMOSPHERE"]).read_text()
    for method in ("artemiss", "retrieve"):
        again = run(method, INPUT=given["INPUT"], ATMOSPHERE=table)
        assert rms(errors(again, truth, matt)[0]) < 0.6
    assert again["WATER_VAPOUR"] is None and "does not fit" not in again.warnings
    np.testing.assert_allclose(
        read_csv(again["FITTED_ATMOSPHERE"]).tolist(), read_csv(table).tolist(), rtol=1e-6
    )


def test_a_wrong_table_is_named_and_widens_the_error_bar(run, flight):
    given, results, truth, matt = flight
    table = run("atmosphere", INPUT=given["INPUT"], HEIGHT=3000, CLIMATE=2)["OUTPUT"]
    wrong = run("retrieve", INPUT=given["INPUT"], ATMOSPHERE=table)
    assert "does not fit this scene" in wrong.warnings
    assert np.nanmean(errors(wrong, truth, matt)[1] > 3) < 0.1


def test_a_table_without_sky_is_refused(run, flight, tmp_path):
    table = write_atmosphere(tmp_path / "a.csv", BANDS.centres, 0.07, 0.9, 0.7, None)
    with refused("needs the sky"):
        run("retrieve", INPUT=flight[0]["INPUT"], ATMOSPHERE=table)


def test_blocks_and_threads_change_nothing(run, flight, tiny_blocks):
    tiny_blocks(len(BANDS) * 37)
    again = run("retrieve", **flight[0])
    for name in ("TEMPERATURE", "EMISSIVITY", "UNCERTAINTY", "QUALITY"):
        np.testing.assert_array_equal(read(again[name]), read(flight[1][name]))


def test_a_measurement_narrows_the_fit_and_a_false_one_is_set_aside(run, flight):
    given, alone, truth, matt = flight
    helped = run("retrieve", **given, AIR_TEMPERATURE=15, WATER_VAPOUR=1.3)
    assert helped["AIR_TEMPERATURE_SIGMA"] < 0.7 * alone["AIR_TEMPERATURE_SIGMA"]
    assert "contradicts" not in helped.warnings
    for name, value in (*(("WATER_VAPOUR", cm) for cm in (0, 4, 8)), ("AIR_TEMPERATURE", 35)):
        misled = run("retrieve", **given, **{name: value})
        assert f"contradicts {name}" in misled.warnings
        assert misled["WATER_VAPOUR"] == pytest.approx(alone["WATER_VAPOUR"], rel=0.01)
        assert rms(errors(misled, truth, matt)[0]) < 0.35


@pytest.mark.parametrize(
    ("conditions", "given", "grey"),
    [
        (replace(FLIGHT, distance=60, sky_view=0.5), {"DISTANCE": 60}, 0.5),
        (replace(FLIGHT, sky_view=0), {"HEIGHT": 600}, 1),
        (Conditions(climate=5, height=300), {"HEIGHT": 300}, 0),
    ],
    ids=["tripod", "overcast", "deep winter"],
)
def test_other_skies(run, tmp_path, conditions, given, grey):
    radiance, truth, surface = scene(conditions)
    results = run("retrieve", INPUT=cube(tmp_path, radiance), **given)
    error, sigmas = errors(results, truth, surface != sample.METAL)
    assert rms(error) < 0.6 and np.mean(sigmas < 2) > 0.85
    assert results["GREY_SKY"] == pytest.approx(grey, abs=0.2)
    assert ("overcast" in results.warnings) is (grey == 1)


def test_cold_water_snow_and_shade_are_not_taken_for_metal(run, tmp_path):
    radiance, truth, _ = scene()
    spectra, forms = model_spectra(FLIGHT), {form.material: form for form in builtin_library()}
    grid = forms["Water"].wavelength
    cold = [forms["Water"].emissivity, 0.99 + 0 * grid, 0.97 + 0 * grid]
    truth[:3] = np.array([[1.0], [-10], [4]])
    simulator = Simulator(spectra, BANDS, grid, np.array(cold))
    exact = simulator.radiance(np.arange(3), truth[:3, 0] + 273.15)[..., None]
    radiance[:, :3] = np.random.default_rng(1).normal(exact, 0.02, (len(BANDS), 3, SIDE))
    results = run("retrieve", INPUT=cube(tmp_path, radiance), HEIGHT=600)
    assert np.abs(errors(results, truth, slice(3))[0]).max() < 1
    assert not read(results["QUALITY"])[:3].any()


@pytest.mark.parametrize("size", [1, 30], ids=["one pixel", "uniform"])
def test_one_surface_gets_an_error_bar_that_covers_it(run, tmp_path, size):
    radiance, truth, _ = scene(noise=0)
    same = np.random.default_rng(0).normal(radiance[:, 20:21, :1], 0.02, (len(BANDS), size, size))
    results = run("retrieve", INPUT=cube(tmp_path, same), HEIGHT=600)
    assert np.mean(errors(results, truth[20, 0])[1] < 2) > 0.9


@pytest.mark.parametrize("kind", ["flat", "reversed", "shuffled", "emissivity", "random"])
def test_what_is_no_radiance_gives_no_confident_map(run, tmp_path, kind):
    (radiance, _, surface), random = scene(), np.random.default_rng(0)
    values = {
        "flat": np.full_like(radiance, 9.0),
        "reversed": radiance[::-1],
        "shuffled": random.permutation(radiance),
        "emissivity": 10 * sample.emissivities(BANDS.centres).T[:, surface],
        "random": random.uniform(5, 12, radiance.shape),
    }[kind]
    try:
        results = run("retrieve", INPUT=cube(tmp_path, values), HEIGHT=600, RADIANCE_UNIT=1)
    except QgsProcessingException as error:
        assert "No atmosphere explains" in str(error)
    else:
        assert np.mean(read(results["QUALITY"]) > 0) > 0.9


def test_with_few_bands_it_says_so_and_the_error_bar_follows_what_is_known(run, tmp_path):
    aster = sensor("aster").bands
    radiance, truth, surface = scene(bands=aster)
    given = {"INPUT": write_raster(tmp_path / "c.tif", radiance), "SENSOR": 6, "HEIGHT": 600}
    blind, told = (
        run("retrieve", **given),
        run("retrieve", **given, WATER_VAPOUR=1.3, AIR_TEMPERATURE=15),
    )
    for results in (blind, told):
        assert "too few or too broad" in results.warnings
        assert np.mean(errors(results, truth, surface != sample.METAL)[1] < 2) > 0.85
    assert np.nanmedian(read(blind["UNCERTAINTY"])) > 1.1 * np.nanmedian(read(told["UNCERTAINTY"]))
    assert told["WATER_VAPOUR"] == pytest.approx(1.3)


def test_a_compensated_cube_needs_only_its_sky_fitted(run, tmp_path):
    radiance, truth, surface = scene()
    air = {"HEIGHT": 600, "WATER_VAPOUR": 1.3, "AIR_TEMPERATURE": 15}
    leaving = run("compensate", INPUT=cube(tmp_path, radiance), **air)["OUTPUT"]
    results = run("retrieve", INPUT=leaving, HEIGHT=600)
    assert rms(errors(results, truth, surface != sample.METAL)[0]) < 0.4


@pytest.mark.parametrize(
    ("heights", "limit"), [((700, 900, 1100, 1400), 0.45), ((300, 600, 1200, 2400), 1.0)]
)
def test_geometry_and_smile_give_each_pixel_its_own_air(run, tmp_path, tiny_blocks, heights, limit):
    """Four strips, each seen from its own height and with its bands shifted by its own amount."""
    shifts = np.array([0.02, -0.01, -0.01, 0.02])
    radiance, truth, surface = scene()
    strip = np.arange(SIDE) * 4 // SIDE
    for index, (height, shift) in enumerate(zip(heights, shifts)):
        own = scene(replace(FLIGHT, height=height), Bands(BANDS.centres + shift + 0.01, 0.07))[0]
        radiance[..., strip == index] = own[..., strip == index]
    view = np.broadcast_arrays(0 * truth, np.take(heights, strip), 0, np.arange(SIDE))
    rows = [
        f"{column + 1},{band + 1},{centre + shifts[strip[column]]:.4f},0.07"
        for column in range(SIDE)
        for band, centre in enumerate(BANDS.centres)
    ]
    (tmp_path / "smile.csv").write_text("\n".join(["column,band,wavelength_um,fwhm_um", *rows]))
    given = {"INPUT": cube(tmp_path, radiance), "SMILE": tmp_path / "smile.csv"}
    given["GEOMETRY"] = write_raster(tmp_path / "view.tif", np.array(view))
    results = run("retrieve", **given)
    error, sigmas = errors(results, truth, surface != sample.METAL)
    assert rms(error) < limit and np.mean(sigmas < 2) > 0.85
    assert results["WATER_VAPOUR"] == pytest.approx(1.3, rel=0.15)
    assert results["BAND_SHIFT"] == pytest.approx(0.01, abs=0.003)
    tiny_blocks(len(BANDS) * 37)
    np.testing.assert_array_equal(
        read(run("retrieve", **given)["TEMPERATURE"]), read(results["TEMPERATURE"])
    )


def test_many_bands_in_any_order_are_merged_for_the_fit(run, tmp_path):
    fine = Bands(1e4 / np.arange(820.0, 1280, 1.5), 2e4 / np.arange(820.0, 1280, 1.5) ** 2)
    radiance, truth, surface = scene(bands=fine, noise=0.04)
    results = run("retrieve", INPUT=cube(tmp_path, radiance, fine), HEIGHT=600)
    assert rms(errors(results, truth, surface != sample.METAL)[0]) < 0.3
    assert len(read(results["EMISSIVITY"])) == len(fine)


def test_the_fast_model_stays_near_the_full_one_far_from_its_anchor():
    air = AdjustableAir(BANDS, FLIGHT, site_profile(FLIGHT), absorption_table())
    air.anchor(0 * air.sigmas)
    table = model_spectra(FLIGHT).for_bands(BANDS)
    exact = [table.transmittance, table.path_radiance, table.transmittance * table.downwelling]
    np.testing.assert_allclose(air.terms(0 * air.sigmas), exact, rtol=1e-4)
    moved = 0.3 * air.sigmas
    fast = air.terms(moved)
    air.anchor(moved)
    np.testing.assert_allclose(fast, air.terms(moved), rtol=0.02, atol=0.01)


def test_noise_is_measured_without_smooth_ground_and_despite_spikes():
    random, noise = np.random.default_rng(0), np.geomspace(0.01, 0.08, len(BANDS))
    pixels = random.permutation(scene(noise=noise)[0].reshape(len(BANDS), -1), axis=1)
    pixels[7, :10] += 3
    assert measured_noise(pixels) == pytest.approx(noise, rel=0.12)
    assert measured_noise(pixels[:, :100]) is None


def test_products_on_two_threads_overlap(monkeypatch):
    """Each waits inside the product for the other, which a lock around it would forbid."""
    gemm, *scales = linear._gemm(4)
    meeting, results = threading.Barrier(2, timeout=20), []

    def meet(*arguments):
        meeting.wait()
        gemm(*arguments)

    monkeypatch.setattr(linear, "_gemm", lambda _: (meet, *scales))
    ones = np.ones((80, 80))
    threads = [
        threading.Thread(target=lambda: results.append(linear.product(ones, ones)))
        for _ in range(2)
    ]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    np.testing.assert_array_equal(results, [80 * ones] * 2)
