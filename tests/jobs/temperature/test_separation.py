"""DEFILTE, ARTEMISS and TES on spectra made here, apart from the code under test."""

from dataclasses import replace

import numpy as np
import pytest
from support import planck, read, refused, write_atmosphere, write_envi

from tirkit.core.atmosphere.table import Atmosphere, Optics
from tirkit.core.radiometry.bands import Bands
from tirkit.core.radiometry.planck import BandPlanck
from tirkit.core.separation import search
from tirkit.core.separation.smoothness import Smoothness
from tirkit.core.separation.tes import CURVES, Tes

ALGORITHMS = ["defilte", "artemiss", "tes"]
every = pytest.mark.parametrize("algorithm", ALGORITHMS)
smooth = pytest.mark.parametrize("algorithm", ALGORITHMS[:2])

NARROW = 8.0 + 0.05 * np.arange(80)
ASTER = np.array([8.3, 8.65, 9.1, 10.6, 11.3])
WIDTH = 0.01  # so narrow that Planck's law at the centre is exact


def air(centres=NARROW):
    """An invented atmosphere with irregular lines."""
    lines = (np.sin(41 * centres) + np.sin(23 * centres + 1)) ** 2 / 4
    tau = 0.95 - 0.15 * lines
    path, sky = (1 - tau) * planck(centres, 292), (0.25 + 0.3 * lines) * planck(centres, 290)
    return Atmosphere(Bands(centres, WIDTH), tau, path, sky)


def observe(temperature, emissivity, table):
    """(bands, pixels)."""
    terms = (table.bands.centres, table.transmittance, table.path_radiance, table.downwelling)
    centres, tau, path, sky = (values[:, None] for values in terms)
    emitted = planck(centres, np.atleast_1d(temperature))
    return path + tau * (emissivity * emitted + (1 - emissivity) * sky)


def rock(centres=NARROW, level=0.97, depth=0.2):
    return (level - depth * np.exp(-(((centres - 9.1) / 0.5) ** 2)))[:, None]


@pytest.fixture
def retrieve(run, tmp_path):
    def on(algorithm, radiance, table, rows=1, header=None, **parameters):
        centres = table.bands.centres
        fields = {"wavelength": centres, "fwhm": [WIDTH] * len(centres), **(header or {})}
        cube = write_envi(tmp_path / "cube.bil", radiance.reshape(len(centres), rows, -1), **fields)
        terms = (table.transmittance, table.path_radiance, table.downwelling)
        csv = write_atmosphere(tmp_path / "air.csv", centres, WIDTH, *terms)
        results = run(algorithm, INPUT=cube, ATMOSPHERE=csv, TEMPERATURE_UNIT=1, **parameters)
        results.update({name: read(path).squeeze() for name, path in results.items()})
        return results

    return on


@smooth
@pytest.mark.parametrize("level", [1.0, 0.9, 0.7])
def test_smoothness_needs_no_assumed_emissivity(retrieve, algorithm, level):
    temperature = np.array([282.0, 290, 300, 330, 420])
    results = retrieve(algorithm, observe(temperature, rock(level=level), air()), air())
    assert results["TEMPERATURE"] == pytest.approx(temperature, abs=0.03)
    assert np.abs(results["EMISSIVITY"] - rock(level=level)).max() < 2e-3
    assert not results["QUALITY"].any()


@smooth
@pytest.mark.parametrize(
    "centres",
    [
        NARROW[::-1],
        np.random.default_rng(0).permutation(NARROW),
        1e4 / np.arange(850.0, 1250, 2),
        np.delete(NARROW, np.r_[12:24, 40, 55]),
    ],
    ids=["descending", "shuffled", "wavenumbers", "gaps"],
)
def test_bands_may_come_in_any_order_and_spacing(retrieve, algorithm, centres):
    table = air(centres)
    results = retrieve(algorithm, observe(305.0, rock(centres, 0.9), table), table)
    assert results["TEMPERATURE"] == pytest.approx(305, abs=0.03)


@smooth
def test_a_sharp_feature_or_a_faulty_band_does_not_move_the_temperature(retrieve, algorithm):
    dip = 0.93 - 0.15 * np.exp(-(((NARROW[:, None] - 11.3) / 0.07) ** 2))
    radiance = observe([305.0, 305.0], dip, air())
    radiance[30, 1] -= 1
    assert retrieve(algorithm, radiance, air())["TEMPERATURE"] == pytest.approx(305, abs=0.1)


@smooth
def test_a_band_whose_sky_is_as_bright_as_the_surface_does_no_harm(retrieve, algorithm):
    table = air()
    table.downwelling[[3, 9]] = planck(NARROW[[3, 9]], 288.0)
    radiance = observe(np.full(50, 288.0), rock(), table)
    radiance += np.random.default_rng(0).normal(0, 0.02, radiance.shape)
    assert retrieve(algorithm, radiance, table)["TEMPERATURE"] == pytest.approx(288, abs=0.4)


@smooth
@pytest.mark.parametrize(("spacing", "bands"), [(0.02, 11), (0.05, 5), (0.11, 3)])
def test_filter_follows_the_band_spacing(retrieve, algorithm, spacing, bands):
    table = air(np.arange(8, 11.5, spacing))
    assert f"spans {bands} bands" in retrieve(algorithm, observe(300.0, 0.95, table), table).log


@smooth
@pytest.mark.parametrize("noise", [0.01, 0.04])
def test_uncertainty_is_the_scatter_that_noise_causes(retrieve, algorithm, noise):
    radiance = observe(np.full(1000, 305.0), 0.9, air())
    radiance += np.random.default_rng(1).normal(0, noise, radiance.shape)
    results = retrieve(algorithm, radiance, air(), ANCHOR=False)
    error = results["TEMPERATURE"] - 305
    assert 0.6 < np.mean(np.abs(error) < results["UNCERTAINTY"]) < 0.8
    assert abs(error.mean()) < 0.2 * error.std()


def test_search_takes_a_few_evaluations():
    random, optics = np.random.default_rng(2), air().optics()
    temperature = random.uniform(285, 325, 200).astype(np.float32)
    radiance = observe(temperature, rock(), air()) + random.normal(0, 0.02, (len(NARROW), 200))
    surface = optics.surface_radiance(radiance.astype(np.float32))
    found = Smoothness.planned(air(), at_sensor=True).minimum(surface, optics, temperature - 2)
    assert found.evaluations.mean() < 3.5
    assert np.all(np.abs(found.temperature - temperature) < 4 * np.sqrt(found.variance))


@smooth
def test_a_search_that_does_not_converge_is_flagged(retrieve, algorithm, monkeypatch):
    monkeypatch.setattr(search, "MOST_EVALUATIONS", 2)
    results = retrieve(algorithm, observe(320.0, 0.6, air()), air())
    assert results["QUALITY"] == 4
    assert np.isnan([results["TEMPERATURE"], results["UNCERTAINTY"]]).all()
    assert "no convergence" in results.warnings


@every
def test_unusable_pixels_are_no_data_and_flagged(retrieve, algorithm):
    radiance = observe(np.full(6, 305.0), np.array([0.97, 0.97, 0.97, 0, 0.15, 0.97]), air())
    radiance += np.random.default_rng(0).normal(0, 0.02, radiance.shape)
    radiance[7, 1], radiance[:, 2] = np.nan, 0.01
    results = retrieve(algorithm, radiance, air())
    good, missing, dark, mirror, metal, _ = results["QUALITY"]
    assert (good, missing, dark, mirror & 16, metal & 8) == (0, 1, 2, 16, 8)
    for name in ("TEMPERATURE", "EMISSIVITY", "UNCERTAINTY"):
        assert np.all(np.isnan(results[name]) == [False, True, True, True, True, False])


@smooth
def test_a_sky_without_lines_is_flagged(retrieve, algorithm):
    table = replace(air(), downwelling=0.3 * planck(NARROW, 290))
    radiance = observe(np.full(20, 300.0), 0.975, table)
    radiance += np.random.default_rng(0).normal(0, 0.02, radiance.shape)
    assert np.mean(retrieve(algorithm, radiance, table)["QUALITY"] > 0) > 0.9


@smooth
def test_smoothness_refuses_what_it_cannot_use(retrieve, algorithm):
    radiance = observe(300.0, 0.95, air())
    with refused(r"needs the sky.*atmosphere.*panelsky.*importatmosphere"):
        retrieve(algorithm, radiance, replace(air(), downwelling=None))
    with refused("at least 12 usable bands.* has 5"):
        retrieve(algorithm, observe(300.0, 0.95, air(ASTER)), air(ASTER))
    with refused("at least 12 usable bands"):
        retrieve(algorithm, radiance, air(), MIN_WAVELENGTH=11.7)


def on_curve(shape, a, b, c):
    """Gillespie's ratio and MMD modules."""
    ratios = np.array(shape) / np.mean(shape)
    return (ratios * (a - b * np.ptp(ratios) ** c) / ratios.min())[:, None]


@pytest.mark.parametrize(
    ("centres", "coefficients", "parameters"),
    [
        (ASTER, (0.994, 0.687, 0.737), {}),
        (np.array([8.3, 8.8, 9.2, 10.5, 12.1]), (0.9950, 0.7264, 0.8002), {}),
        (ASTER, (0.9961, 0.7929, 0.8234), {"CURVE": 3, "LEAST_PEAK": 0}),
        (ASTER, (0.95, 0.7, 0.75), {"CURVE_A": 0.95, "CURVE_B": 0.7, "CURVE_C": 0.75}),
    ],
)
def test_tes_recovers_a_surface_on_its_curve(retrieve, centres, coefficients, parameters):
    emissivity = on_curve([0.82, 0.85, 0.8, 0.95, 0.96], *coefficients)
    results = retrieve("tes", observe(310.0, emissivity, air(centres)), air(centres), **parameters)
    assert results["TEMPERATURE"] == pytest.approx(310, abs=0.1)
    assert results["EMISSIVITY"] == pytest.approx(emissivity[:, 0], abs=2e-3)


def test_tes_limits_the_peak_of_a_strong_feature(retrieve):
    emissivity = np.interp(NARROW, [8.2, 8.6, 10, 10.6], [0.96, 0.4, 0.4, 0.96])[:, None]
    radiance = observe(310.0, emissivity, air())
    assert retrieve("tes", radiance, air())["TEMPERATURE"] == pytest.approx(310, abs=0.1)
    assert retrieve("tes", radiance, air(), LEAST_PEAK=0)["TEMPERATURE"] > 312


def test_tes_takes_a_missing_sky_as_zero_and_says_so(retrieve):
    results = retrieve("tes", observe(300.0, 0.985, air()), replace(air(), downwelling=None))
    assert results["TEMPERATURE"] == pytest.approx(300, abs=1)
    assert "sky is taken as zero" in results.warnings


def test_tes_refuses_two_bands_and_half_a_curve(retrieve):
    with refused("at least 3 usable bands"):
        retrieve("tes", observe(300.0, 0.98, air(ASTER[3:])), air(ASTER[3:]))
    with refused("Give all three"):
        retrieve("tes", observe(300.0, 0.98, air()), air(), CURVE_A=0.99)


@pytest.fixture
def landscape():
    random = np.random.default_rng(3)
    emissivity = random.uniform(0.3, 1, 600) * rock(level=1)
    radiance = observe(random.uniform(280, 330, 600), emissivity, air())
    return (radiance + random.normal(0, 0.02, radiance.shape)).astype(np.float32)


@every
def test_no_result_depends_on_block_size_or_threads(retrieve, algorithm, landscape, tiny_blocks):
    whole = retrieve(algorithm, landscape[:, :120], air(), rows=12)
    tiny_blocks(1, 4)
    for name, values in retrieve(algorithm, landscape[:, :120], air(), rows=12).items():
        np.testing.assert_array_equal(values, whole[name])


@pytest.mark.parametrize(
    "method",
    [Smoothness.planned(air(), flag) for flag in (False, True)]
    + [Tes.planned(air(), CURVES["HyTES"])],
    ids=ALGORITHMS,
)
def test_each_pixel_may_have_its_own_optics(method, landscape):
    pair = air().optics(), air(NARROW + 0.01).optics()
    is_second = np.arange(landscape.shape[1]) % 3 == 0

    def mixed(term):
        return np.where(is_second, term(pair[1]), term(pair[0]))

    law = BandPlanck(mixed(lambda o: o.planck.k1), mixed(lambda o: o.planck.k2))
    terms = (mixed(lambda o, n=n: getattr(o, n)) for n in ("transmittance", "path_radiance", "sky"))
    first, second, both = (
        method(optics.surface_radiance(landscape), optics).temperature
        for optics in (*pair, Optics(*terms, law))
    )
    assert np.isfinite(both).sum() > 100
    np.testing.assert_array_equal(both, np.where(is_second, second, first))
