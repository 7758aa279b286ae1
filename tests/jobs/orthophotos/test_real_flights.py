"""The accuracy targets, on real flights with surveyed points and another program's orthophoto."""

import accuracy_level
import numpy as np
import pytest
from accuracy_orthophotos import ORTHOPHOTO, Survey, pattern_difference, shifts
from reference import rms
from support import read

from tirkit.core.io.frames.frame_index import read_index


@pytest.fixture(scope="module")
def surveys(data, tmp_path_factory):
    folder = tmp_path_factory.mktemp("agroscope")
    return [Survey(f"agroscope_xt_flight{number}", folder) for number in (1, 2)]


@pytest.fixture(scope="module")
def mosaics(surveys):
    return [survey.mosaic() for survey in surveys]


@pytest.fixture(scope="module")
def river(data, tmp_path_factory):
    pytest.importorskip("dji_thermal_cli")
    return Survey("m2ea_river", tmp_path_factory.mktemp("river"))


def test_agroscope_flights_are_oriented(surveys):
    for survey, count in zip(surveys, (42, 30)):
        numbers, lens = survey.numbers, read_index(survey.oriented)[0].lens
        assert numbers["FRAMES_PLACED"] == count
        assert numbers["REPROJECTION_ERROR"] <= 1 and numbers["REJECTED"] < 5
        assert numbers["CHECK_RMSE"] <= 0.1
        assert lens.focal == pytest.approx(741, rel=0.05)  # Metashape's
        assert lens.readout == pytest.approx(1 / 30, abs=0.005)  # the sensor runs at 30 Hz


def test_agroscope_strips_agree_in_temperature(surveys):
    for survey in surveys:
        before, after = survey.strip_differences()
        assert before > 1.2 and after <= 0.2


def test_agroscope_mosaics_agree_and_keep_their_mean(surveys, mosaics):
    first, second = mosaics
    for pair in ((first, second), (second, ORTHOPHOTO)):
        distances = shifts(*pair)
        assert len(distances) > 25 and rms(distances) <= 0.15
    assert pattern_difference(first, second) < 0.8
    for survey, mosaic in zip(surveys, mosaics):
        mean = np.mean([read(frame.path) for frame in read_index(survey.index)])
        assert np.nanmean(read(mosaic)) == pytest.approx(mean, abs=0.3)


def test_two_flights_agree_after_nine_readings(mosaics, tmp_path):
    first, second = mosaics
    pair = accuracy_level.TwoFlights([first, accuracy_level.sloping(second, -2.0)], tmp_path)
    found = [pair.difference(9, seed, is_spread=True, is_shared=True)[0] for seed in range(15)]
    assert np.nanstd(pair.maps[0] - pair.maps[1]) > 0.45 and np.median(found) <= 0.3


def test_mavic_flight_is_seamless_without_control(data, tmp_path):
    survey = Survey("m3t_thermaluav", tmp_path)
    assert survey.numbers["FRAMES_PLACED"] == 21 and survey.numbers["REPROJECTION_ERROR"] <= 1
    before, after = survey.strip_differences()
    assert after < min(0.3, before / 3)
    assert np.isfinite(read(survey.mosaic())).mean() > 0.8


def test_river_flight_is_oriented(river):
    assert river.numbers["FRAMES_PLACED"] == 33 and river.numbers["REPROJECTION_ERROR"] <= 1


def test_the_river_is_even_at_points_that_took_no_part(river):
    own, error = accuracy_level.joined(river)
    for fit in (None, error):  # the point at the map's edge lies beyond these samples
        assert rms(accuracy_level.river_errors(own, range(1, 11, 2), fit)[1]) <= 0.36
    mosaic = accuracy_level.sloping(own, -2.0)
    before, after = accuracy_level.river_errors(mosaic, range(0, 11, 2))
    assert np.ptp(before) > 3 and np.abs(after).max() <= 0.5
    assert rms(accuracy_level.river_strip_errors(mosaic)[1]) <= 0.5
