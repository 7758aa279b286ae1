"""The correction of drift and its uncertainty, on made-up flights and on two real ones."""

from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest
from accuracy_drift import STRIPS, Mosaic, kept, repeatability, values
from drifting_flight import DriftingFlight
from long_flights import long_flight
from numpy.testing import assert_allclose
from reference import rms
from scipy import sparse
from simulated_flight import write_frames

from tirkit.core.grid import Grid
from tirkit.core.io.values import Findings
from tirkit.core.jobs.orthophotos.drift_report import judge_error
from tirkit.core.jobs.orthophotos.frame_cameras import read_frame
from tirkit.core.photogrammetry.envelope import Factor, narrow_order
from tirkit.core.photogrammetry.map_error import MapError

FLIGHT = DriftingFlight(strips=4, per_strip=12)


@pytest.fixture(scope="module")
def frames(tmp_path_factory):
    return FLIGHT.frames(tmp_path_factory.mktemp("frames"))


@pytest.fixture(scope="module")
def plain(frames):
    return Mosaic(frames, frames[0].path.with_name("map"))


def warmer(frames, chosen, kelvin, folder):
    copies = {n: replace(frames[n], path=folder / frames[n].path.name) for n in chosen}
    write_frames(list(copies.values()), (read_frame(frames[n]) + kelvin for n in chosen))
    return [copies.get(number, frame) for number, frame in enumerate(frames)]


def test_two_real_flights_agree_within_their_sigma_and_keep_a_true_slope(data, tmp_path):
    flights = [long_flight(number, tmp_path / str(number)) for number in (1, 2)]
    both = [Mosaic(frames, tmp_path / f"map{n}") for n, frames in enumerate(flights)]
    plots, apart, within = repeatability(*both)
    assert plots > 400 and apart <= 0.32 and within >= 0.9
    assert not both[0].warnings + both[1].warnings and both[1].numbers["SIGMA"] < 0.6
    share = kept(flights[1], both[1], STRIPS * 1j, tmp_path)
    assert share >= 0.75 and both[1].numbers["SLOPE_KEPT"] == pytest.approx(100 * share, abs=4)


def test_the_sigma_covers_the_error_and_the_shutter_is_found(plain):
    errors, sigma = FLIGHT.errors(plain.path), values(plain.sigma)
    assert np.array_equal(np.isnan(errors), np.isnan(sigma)) and not plain.warnings
    assert np.mean(np.abs(errors) > 2 * sigma) < 0.1 and rms(errors) < rms(sigma) < 0.7
    assert plain.numbers["SHUTTER_EVENTS"] == len(FLIGHT.shutters) == 0


def test_shutter_events_are_counted_with_or_without_times(tmp_path):
    flight = replace(FLIGHT, strips=3, per_strip=40)
    frames = flight.frames(tmp_path / "frames")
    for given in (frames, [replace(frame, time=None) for frame in frames]):
        mosaic = Mosaic(given, tmp_path / "map")
        assert mosaic.numbers["SHUTTER_EVENTS"] == len(flight.shutters) == 2
        assert rms(flight.errors(mosaic.path)) < 1.5 * rms(values(mosaic.sigma))


@pytest.mark.parametrize(("chosen", "kelvin"), [([17], 40), ([0, 1, 2], 15), ([47], -25)])
def test_odd_frames_are_named_and_do_not_move_the_map(frames, plain, tmp_path, chosen, kelvin):
    odd = Mosaic(warmer(frames, chosen, kelvin, tmp_path / "odd"), tmp_path / "map")
    assert np.nanmax(np.abs(values(odd.path) - values(plain.path))) < 0.4
    assert all(f"frame_{number:04d} ({kelvin:+} K)" in odd.warnings for number in chosen)


@pytest.mark.parametrize(("minutes", "is_told"), [(6, False), (180, True)])
def test_two_batteries_make_one_map_and_two_flights_are_told(
    frames, plain, tmp_path, minutes, is_told
):
    later = warmer(frames, range(24, 48), 8, tmp_path / "later")
    later[24:] = [replace(f, time=f.time + timedelta(minutes=minutes)) for f in later[24:]]
    mosaic = Mosaic(later[::-1], tmp_path / "map")
    moved = values(mosaic.path) - values(plain.path)
    assert np.nanmax(np.abs(np.diff(moved))) < 0.1 and np.nanstd(moved) < 0.4
    assert bool(mosaic.warnings) == is_told == ("begins with frame_0024" in mosaic.warnings)


def test_measurements_shrink_a_large_error_and_end_its_warning():
    x = np.linspace(-1, 1, 50)
    patterns = np.column_stack([3 * x, x * x - 1 / 3])
    error = MapError(Grid(1, 50), np.ones((1, 50), bool), patterns, np.full(50, 0.01))
    design, findings = patterns[::7] - patterns[::7].mean(axis=0), Findings()
    sizes, _, left = error.measured(design, design @ [0.8, -1], 7)
    assert_allclose(sizes, [0.8, -1], atol=0.06)
    judge_error(left, findings)
    assert left.sigma.max() < 0.2 and not findings.doubts
    judge_error(error, findings)
    assert "(PLOTS, EVEN)" in findings.doubts[0]


def test_the_factor_solves_as_a_dense_one_does():
    random = np.random.default_rng(0)
    places = random.uniform(0, [10, 1], (700, 2))
    near = np.linalg.norm(places[:, None] - places, axis=2) < 0.4
    matrix = np.diag(near.sum(axis=1) + 0.1) - near
    matrix[-1, :-1] = matrix[:-1, -1] = 1e-3  # one unknown that meets all others
    order = np.r_[narrow_order(sparse.csr_matrix(near[:-1, :-1]), places[:-1]), 699]
    assert np.abs(np.subtract(*np.nonzero(near[order[:-1]][:, order[:-1]]))).max() < 70
    factor, right = Factor(sparse.csr_matrix(matrix), order), random.normal(size=(700, 3))
    assert_allclose(factor.colour(factor.whiten(right)), np.linalg.solve(matrix, right), atol=1e-9)
