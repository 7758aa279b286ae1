"""`retrieve` on cubes as real instruments record them. The long runs are in the benchmark."""

from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from reference import rms
from scipy import ndimage
from support import (
    pixel_box,
    read,
    read_csv,
    refused,
    run_algorithm,
    write_atmosphere,
    write_raster,
    write_vectors,
)

from tirkit import core
from tirkit.core import Quality, sample
from tirkit.core.atmosphere.conditions import Conditions
from tirkit.core.atmosphere.simulation import Simulator
from tirkit.core.io.libraries.prior import emissivity_prior
from tirkit.core.jobs.air.atmosphere import model_spectra
from tirkit.core.radiometry.bands import Bands
from tirkit.core.sample_faults import Flaw, FlawedDetector

BANDS = Bands(7.9 + 0.1 * np.arange(42), 0.1)
AIR = {"water_vapour": 1.6, "air_temperature": 293.15, "height": 500.0}
SHAPE = (80, 48)
ROW, COLUMN = np.indices(SHAPE)
_FIELDS = np.random.default_rng(1).random((2, 16, 12)).repeat(5, axis=1).repeat(4, axis=2)
FINE = emissivity_prior().wavelength


def _materials(count=40):
    """The sample scene's surfaces, then some that are drawn from the prior's kinds."""
    prior, random = emissivity_prior(), np.random.default_rng(0)
    chances = prior.weights * (prior.means.max(axis=1) > 0.91)
    kinds = random.choice(len(chances), count, p=chances / chances.sum())
    drawn = [
        prior.means[k] + random.normal(size=prior.modes.shape[1]) @ prior.modes[k] for k in kinds
    ]
    return np.vstack([sample.emissivities(FINE), np.clip(drawn, 0.2, 0.995)])


MATERIALS = _materials()
SURFACE, CELSIUS = (_FIELDS[0] * len(MATERIALS)).astype(np.int64), 18 + 22 * _FIELDS[1]
SURFACE[SURFACE == sample.METAL] = sample.WATER


def seen(surface=SURFACE, celsius=CELSIUS, bands=BANDS, **air):
    """Exact radiance of fields of the materials."""
    simulator = Simulator(model_spectra(Conditions(**{**AIR, **air})), bands, FINE, MATERIALS)
    return simulator.radiance(surface.ravel(), celsius.ravel() + 273.15).reshape(-1, *SHAPE)


def recorded(exact, flaws=Flaw.NONE):
    detector = FlawedDetector(exact.shape, flaws, 0.02, seed=2)
    return np.stack([detector.record(exact[:, row], row) for row in range(exact.shape[1])], 1)


def cube(folder, radiance, **options):
    return write_raster(folder / "cube.tif", radiance, centres=BANDS.centres, widths=0.1, **options)


def errors(results, truth=CELSIUS, where=...):
    """The errors of the retrieved pixels, and the share of them within two sigma."""
    error, sigma = (
        (read(results["TEMPERATURE"]) - truth)[where],
        read(results["UNCERTAINTY"])[where],
    )
    return error, np.mean(np.abs(error) < 2 * sigma, where=np.isfinite(error))


@pytest.fixture(scope="module")
def exact():
    return seen()


@pytest.fixture(scope="module")
def faulty(provider, exact, tmp_path_factory):
    folder, radiance = tmp_path_factory.mktemp("faulty"), recorded(exact, Flaw.ALL)
    given = {"INPUT": cube(folder, radiance), "HEIGHT": 500, "CALIBRATION_UNCERTAINTY": 0.0}
    return radiance, given, run_algorithm("retrieve", given, folder)


def test_every_fault_at_once(faulty):
    radiance, _, results = faulty
    error, covered = errors(results)
    is_lost = ~radiance.any(axis=0)
    assert rms(error) < 0.75 and covered > 0.9 and "fit" not in results.warnings
    assert is_lost.any()
    assert_array_equal(np.isnan(error), is_lost)
    assert_array_equal(read(results["QUALITY"]) == Quality.NO_DATA, is_lost)


def test_what_was_mended_and_left_out_is_told(faulty, exact):
    radiance, _, results = faulty
    is_hit = (np.abs(radiance - exact)[4:-6] > 1).any(axis=0) & radiance.any(axis=0)
    is_marked = read(results["QUALITY"]).astype(np.uint8) & Quality.MENDED > 0
    assert is_marked[is_hit].mean() > 0.97 and is_marked[~is_hit].mean() < 0.1
    table, emissivity = read_csv(results["BAND_FIT"]), read(results["EMISSIVITY"])
    assert np.flatnonzero(table["left_out"]).tolist() == [40, 41]
    assert (
        table["dead_elements"].sum()
        == np.isin(radiance[:, radiance.any(axis=(0, 2))][:, 0], (0, 30)).sum()
    )
    assert np.median(table["stripes"]) == pytest.approx(0.053, rel=0.2)
    assert np.isnan(emissivity[-2:]).all() and np.nanmax(emissivity[6:-6]) < 1.1
    report = Path(results["REPORT"]).read_text(encoding="utf-8")
    for text in (results.log, report):
        assert "41 (11.90 µm), 42 (12.00 µm)" in text and "along the columns" in text


def test_a_turned_cube_gives_the_same_in_any_blocks(run, faulty, tmp_path, tiny_blocks):
    given = {"INPUT": cube(tmp_path, faulty[0].swapaxes(1, 2)), "HEIGHT": 500}
    turned = run("retrieve", **given)
    assert "along the rows" in turned.log
    assert rms(read(turned["TEMPERATURE"]).T - read(faulty[2]["TEMPERATURE"])) < 0.2
    tiny_blocks(len(BANDS) * 300)
    again = run("retrieve", **given)
    for name in ("TEMPERATURE", "EMISSIVITY", "QUALITY"):
        assert_array_equal(read(again[name]), read(turned[name]))


def test_repair_mends_rows_as_it_does_columns_and_leaves_lost_lines_empty(run, faulty, tmp_path):
    radiance = faulty[0]
    upright = read(run("repair", INPUT=faulty[1]["INPUT"])["OUTPUT"])
    turned = read(run("repair", INPUT=cube(tmp_path, radiance.swapaxes(1, 2)))["OUTPUT"])
    assert_allclose(turned.swapaxes(1, 2), upright, atol=1e-3)
    assert_array_equal(np.isnan(upright[0]), ~radiance.any(axis=0))


def test_without_repair_faulty_values_only_lose_their_weight(run, faulty):
    results = run("retrieve", **faulty[1], REPAIR=False)
    error, covered = errors(results)
    assert not np.any(read(results["QUALITY"]) >= Quality.MENDED)
    assert rms(errors(faulty[2])[0]) < rms(error) < 1 and covered > 0.9


def test_a_rectified_cube_gets_its_values_mended_but_no_stripes(run, faulty, tmp_path):
    radiance, truth = (
        ndimage.rotate(values, 20, (-2, -1), order=0, cval=np.nan)
        for values in (faulty[0], CELSIUS)
    )
    results = run("retrieve", INPUT=cube(tmp_path, radiance), HEIGHT=500)
    error, covered = errors(results, truth, np.isfinite(truth))
    assert "rectified" in results.log and not read_csv(results["BAND_FIT"])["stripes"].any()
    assert rms(error) < 0.8 and covered > 0.9 and np.isnan(error).mean() < 0.03


def test_small_real_objects_come_through_a_faulty_detector(run, tmp_path):
    surface, celsius = np.full(SHAPE, sample.GRASS), CELSIUS.copy()
    places = (np.arange(8, 72, 8), np.arange(5, 45, 5))
    surface[places] = [sample.QUARTZ, sample.CALCITE, sample.KAOLINITE, sample.WATER] * 2
    celsius[places] = [30, 30, 30, 5, 70, 70, 150, 60]
    exact = seen(surface, celsius)
    radiance = recorded(exact, Flaw.OFFSETS | Flaw.BLINKS | Flaw.DEAD_ELEMENTS)
    results = run("retrieve", INPUT=cube(tmp_path, radiance), HEIGHT=500)
    assert_allclose(read(results["TEMPERATURE"])[places], celsius[places], atol=1.5, rtol=0.02)
    repaired = read(run("repair", INPUT=tmp_path / "cube.tif")["OUTPUT"])
    assert_allclose(repaired[:, places[0], places[1]], exact[:, places[0], places[1]], atol=0.12)


def test_a_smile_is_fitted_without_a_table(run, tmp_path):
    steps = np.rint(4 * np.linspace(-1, 1, SHAPE[1]) ** 2)
    exact = sum(seen(bands=BANDS.moved(0.025 * n / 4)) * (steps == n) for n in range(5))
    results = run("retrieve", INPUT=cube(tmp_path, recorded(exact)), HEIGHT=500)
    assert float(results.log.split("The bands shift by ")[1].split()[0]) == pytest.approx(25, abs=5)
    assert rms(errors(results)[0]) < 0.4


def test_the_calibrations_uncertainty_is_added_and_the_error_is_split(run, faulty):
    given, plain = faulty[1:]
    results = run("retrieve", **{**given, "CALIBRATION_UNCERTAINTY": 4})
    sigma = read(results["UNCERTAINTY"])
    assert_allclose(sigma, np.hypot(read(plain["UNCERTAINTY"]), 4), rtol=1e-5)
    assert_array_equal(read(results["QUALITY"]), read(plain["QUALITY"]))
    parts = [plain[f"{name}_ERROR"] for name in ("NOISE", "EMISSIVITY", "AIR", "CALIBRATION")]
    assert np.linalg.norm(parts) == pytest.approx(rms(read(plain["UNCERTAINTY"])), rel=0.05)
    assert min(parts[:3]) > 0.05 and (parts[3], results["CALIBRATION_ERROR"]) == (0, 4)
    assert f"{parts[0]:.2f}" in Path(plain["REPORT"]).read_text(encoding="utf-8")


def test_the_error_from_noise_is_what_other_noise_changes(exact):
    first, second = (
        core.retrieve(np.random.default_rng(n).normal(exact, 0.02), sensor=BANDS, height=500)
        for n in (0, 1)
    )
    change = np.std(first.temperature - second.temperature) / np.sqrt(2)
    assert first.numbers["NOISE_ERROR"] == pytest.approx(change, rel=0.3)
    assert not np.any(first.quality & Quality.MENDED)


@pytest.mark.parametrize("has_table", [False, True])
def test_ponds_correct_a_wrong_gain_and_a_wrong_reading_is_named(run, exact, tmp_path, has_table):
    corners = np.argwhere((SURFACE == sample.WATER) & (ROW % 5 == 0) & (COLUMN % 4 == 0))[:4]
    ponds = [
        (
            pixel_box(*corner, 5, 4),
            {"name": f"pond {n}", "t": CELSIUS[tuple(corner)] + 6 * (n == 3)},
        )
        for n, corner in enumerate(corners)
    ]
    given = {"INPUT": cube(tmp_path, 1.02 * recorded(exact)), "HEIGHT": 500}
    if has_table:
        table = model_spectra(Conditions(**AIR)).for_bands(BANDS)
        terms = table.transmittance, table.path_radiance, table.downwelling
        given = {**given, "HEIGHT": None}
        given["ATMOSPHERE"] = write_atmosphere(tmp_path / "a.csv", BANDS.centres, 0.1, *terms)
    results = run(
        "retrieve", **given, PLOTS=write_vectors(tmp_path / "p.geojson", ponds), FIELD="t"
    )
    error, covered = errors(results)
    assert abs(error.mean()) < 0.3 and covered > 0.9
    assert (
        "pond 3 (-6" in results.warnings.replace("-5.", "-6.") and "pond 2" not in results.warnings
    )
    assert 0.05 < results["CALIBRATION_ERROR"] < 0.4


def test_a_third_under_cloud_keeps_its_error_bars_and_flags_its_metal(run, exact, tmp_path):
    is_under, is_metal = ROW >= 53, (ROW % 10 == 0) & (COLUMN % 8 == 0)
    surface, celsius = np.where(is_metal, sample.METAL, SURFACE), np.where(is_metal, 33, CELSIUS)
    radiance = np.where(is_under, seen(surface, celsius, sky_view=0), seen(surface, celsius))
    results = run("retrieve", INPUT=cube(tmp_path, recorded(radiance)), HEIGHT=500)
    assert "lies under cloud" in results.warnings
    for part in (is_under, ~is_under):
        error, covered = errors(results, celsius, part & ~is_metal)
        assert covered > 0.9 and rms(error) < 0.5
    assert read(results["QUALITY"])[is_metal].all()
    truth = BANDS.convolve(FINE, MATERIALS)[surface, 12]
    is_warm = is_under & (celsius > 32) & (truth < 0.93) & ~is_metal
    depth = (1 - read(results["EMISSIVITY"])[12][is_warm]) / (1 - truth[is_warm])
    assert 0.6 < np.median(depth) < 1.4  # under a clear sky, it would come out as about 0.3


@pytest.fixture(scope="module", params=[(1.0, 15), (3.8, 28)], ids=["dry", "humid"])
def scan(provider, request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("scan")
    table = folder / "bands.csv"
    table.write_text("\n".join(["wavelength_um,fwhm_um", *(f"{c:.2f},0.1" for c in BANDS.centres)]))
    air = dict(zip(("WATER_VAPOUR", "AIR_TEMPERATURE"), request.param))
    made = run_algorithm(
        "samplescene", {"BAND_TABLE": table, "SIZE": 48, "SKY": True, **air}, folder
    )
    truth = read(made["TEMPERATURE"])
    return made, air, truth, np.isnan(truth), read(made["EMISSIVITY"])[20] > 0.5


def test_with_ranges_the_sky_is_flagged_and_the_faces_are_right(run, scan):
    made, _, truth, is_sky, matt = scan
    results = run("retrieve", INPUT=made["OUTPUT"], RANGE=made["RANGE"])
    error, covered = errors(results, truth, matt)
    assert np.mean((read(results["QUALITY"]) == Quality.SKY) == is_sky) > 0.99
    assert rms(error) < 0.4 and covered > 0.9 and "RANGE" not in results.warnings
    assert np.isnan(read(results["EMISSIVITY"])[:, is_sky]).all()


def test_with_one_distance_the_error_bars_hold_and_ranges_are_asked_for(run, scan):
    made, _, truth, is_sky, matt = scan
    results = run("retrieve", INPUT=made["OUTPUT"], DISTANCE=100)
    assert np.isnan(read(results["TEMPERATURE"])[is_sky]).mean() > 0.98
    assert errors(results, truth, matt)[1] > 0.85 and "RANGE) would help" in results.log


@pytest.mark.parametrize("scan", [(3.8, 28)], indirect=True)
def test_the_published_methods_take_ranges_and_know_the_sky(run, scan, tmp_path):
    made, air, truth, is_sky, matt = scan
    given = {"INPUT": made["OUTPUT"], "SKY_VIEW": 0.55, **air}
    # A scanner's millimetres and zeros, and georeferencing that the scan lacks.
    ranges = write_raster(tmp_path / "r.tif", 1000 * np.nan_to_num(read(made["RANGE"])), unit="mm")
    results = run("artemiss", **given, RANGE=ranges)
    assert rms((read(results["TEMPERATURE"]) - truth)[matt]) < 0.5
    assert np.mean(read(results["QUALITY"])[is_sky] == Quality.SKY) > 0.98


def test_ranges_that_cannot_be_used_are_refused(run, faulty, tmp_path):
    given = {"INPUT": faulty[1]["INPUT"]}
    for message, values in {
        "not a raster of ranges": np.ones((3, *SHAPE)),
        "in metres": np.full(SHAPE, 1e5),
        "same size": np.ones((5, 5)),
    }.items():
        with refused(message):
            run("nem", **given, RANGE=write_raster(tmp_path / "r.tif", values, transform=None))
    table = write_atmosphere(tmp_path / "a.csv", BANDS.centres, 0.1, 0.9, 0.7, 2.0)
    with refused("holds for one view"):
        run("nem", **given, RANGE=tmp_path / "r.tif", ATMOSPHERE=table)


def test_plants_beside_rock_are_not_taken_for_a_cloud(run):
    """Plants show few of the sky's lines, and here they have a part of the line to themselves."""
    made = run("samplescene", HEIGHT=1000, FLIGHT_LINE=3, SIZE=96, SENSOR=2)
    assert "cloud" not in run("retrieve", INPUT=made["OUTPUT"], HEIGHT=1000).warnings


def test_with_few_bands_a_pond_still_brings_the_map_nearer():
    made = core.sample_scene("aster", size=40, height=705_000, water_vapour=2)
    row, column = np.argwhere(made.temperature == made.temperature.min())[0]
    pond = {"positions": [(column, row)], "readings": [made.temperature.min()]}
    alone, helped = (
        np.nanmedian(
            core.retrieve(1.02 * made.radiance, sensor="aster", **given).temperature
            - made.temperature
        )
        for given in ({}, pond)
    )
    assert abs(helped) < 0.6 * abs(alone)
