"""The targets of `retrieve`, on fewer of the scenes that the benchmark uses."""

import accuracy_retrieve as bench
import numpy as np
import pytest
from accuracy_separation import hytes_water
from build_prior import learn
from measured import HELD_OUT, measured
from reference import rms

from tirkit.core.io.libraries.prior import emissivity_prior
from tirkit.core.io.sensors import sensor

pytestmark = pytest.mark.usefixtures("data")


def test_the_shipped_prior_is_the_one_learnt_without_the_held_out_spectra():
    spectra = measured()
    rebuilt = learn(spectra.select(spectra.folds != HELD_OUT))
    np.testing.assert_allclose(rebuilt.means, emissivity_prior().means, atol=1e-3)
    known = spectra.held_at_ends()[:, ::2]
    nearest = np.abs(known[:, None] - emissivity_prior().means).max(axis=2).min()
    assert nearest > 0.001, "no measured spectrum may be shipped"


def test_96_bands_under_unknown_air():
    errors = bench.Errors.of(bench.scenes(6))
    assert rms(errors.kelvin) <= 0.45 and errors.lost <= 0.02 and rms(errors.water) <= 0.15
    assert 0.6 <= errors.within(1) <= 0.8 and errors.within(2) >= 0.9


def test_tasi_under_unknown_air():
    errors = bench.Errors.of(bench.scenes(bands=sensor("tasi").bands))
    assert errors.lost <= 0.02 and 0.6 <= errors.within(1) <= 0.8 and errors.within(2) >= 0.9
    assert rms(errors.kelvin) <= 0.7 and rms(errors.water) <= 0.15


def test_plants_alone_are_not_overconfident():
    assert bench.Errors.of(bench.scenes(4, spectra=bench.of_class("plants"))).within(2) >= 0.85


def test_an_overcast_sky_is_not_overconfident():
    assert bench.Errors.of(bench.scenes(3, sky_view=0.0)).within(2) >= 0.85


def test_modtran_6_as_the_truth():
    errors = bench.Errors.of([bench.modtran6_scene(0)])
    assert rms(errors.kelvin) <= 0.8 and errors.lost <= 0.02 and rms(errors.water) <= 0.15


def test_low_emissivity_is_covered_or_flagged():
    errors = bench.Errors.of(map(bench.with_reflectors, range(3)))
    assert bench.silently_wrong(errors) <= 0.05


@pytest.mark.parametrize("told", [lambda s: s.told, lambda s: s.with_weather_meter])
def test_five_bands_are_no_worse_than_tes(told):
    truths = bench.scenes(8, sensor("aster").bands)
    tes = float(bench.paper_rmse("TES", truths, told).split(",")[0])
    assert rms(bench.Errors.of(truths, told).kelvin) <= tes


def test_field_spectra_without_their_sky():
    days = [bench.field_day(day) for day in ("03", "04", "20")]
    assert rms(np.concatenate([day["difference"] for day in days])) <= 0.7
    assert all(day["metals flagged"].all() for day in days)
    assert rms(days[2]["sky error"]) < 1  # W/(m² sr µm); its three metals mirror the sky


def test_real_water_from_19_km_is_within_three_sigma_and_its_faulty_bands_draw_a_warning():
    radiance, air = hytes_water()
    result, scene = bench.retrieved(radiance, air.bands, bench.HYTES_FLIGHT)
    assert abs(result.temperature[0] - 291) < 3 * result.uncertainty[0] < 6
    assert "fit is poor" in scene.findings.warnings()[0]
