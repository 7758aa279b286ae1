"""`level` on maps whose error is known. test_real_flights.py has it on real mosaics."""

from pathlib import Path

import numpy as np
import pytest
from frame_support import ground
from osgeo import gdal
from reference import rms
from scipy import ndimage
from support import pixel_box, pixel_point, read, refused, write_raster, write_vectors

TRUE = 20 + 0.3 * (ground() - 20)
Y, X = np.meshgrid(np.linspace(-1, 1, 160), np.linspace(-1, 1, 200), indexing="ij")
PLANE = 1.5 + 2 * X - Y
BOWL = PLANE + 2 * X**2
CORNERS = [(row, column) for row in (20, 140) for column in (20, 180)]
NINE = [(row, column) for row in (12, 80, 148) for column in (12, 100, 188)]


@pytest.fixture
def level(run, tmp_path):
    """Level `truth` + `error` on true readings at `places`, plus `noise`."""

    def call(error, places=(), noise=0.0, truth=TRUE, even=(), raster=None, **parameters):
        given = {"INPUT": write_raster(tmp_path / "map.tif", truth + error, **(raster or {}))}
        means, noise = ndimage.uniform_filter(truth, 5), np.broadcast_to(noise, len(places))
        if places:
            plots = [
                (pixel_point(*at), {"name": f"p{n}", "t": means[at] + noise[n]})
                for n, at in enumerate(places)
            ]
            given.update(PLOTS=write_vectors(tmp_path / "plots.geojson", plots), FIELD="t")
        if even:
            shapes = [(shape, {"name": f"<e{n}>"}) for n, shape in enumerate(even)]
            given["EVEN"] = write_vectors(tmp_path / "even.geojson", shapes)
        results = run("level", **given, **parameters)
        results.left = read(results["OUTPUT"]) - truth
        return results

    return call


def test_four_readings_remove_a_plane(level):
    results = level(PLANE, CORNERS)
    assert np.abs(results.left).max() < 0.02 and not results.warnings
    assert read(results["TREND"]) == pytest.approx(PLANE, abs=0.02)
    assert (results["SHAPE"], results["OFFSET"]) == (1, pytest.approx(1.5, abs=0.01))
    assert results["RANGE"] == pytest.approx(6, abs=0.05)
    assert results["RMSE_BEFORE"] > 2 and results["RMSE"] < 0.01


def test_nine_readings_choose_between_a_plane_and_a_surface(level):
    assert level(PLANE, NINE)["SHAPE"] == 1
    results = level(BOWL, NINE)
    assert results["SHAPE"] == 2 and rms(results.left) < 0.2 and not results.warnings


def test_the_leave_one_out_error_is_that_of_a_reading_left_out(level):
    noise = np.random.default_rng(0).normal(0, 0.3, 6)
    places, misses = [*CORNERS, (80, 60), (70, 130)], []
    for n, at in enumerate(places):
        rest = level(PLANE, places[:n] + places[n + 1 :], np.delete(noise, n))
        misses.append(rest.left[at] - noise[n])
    assert level(PLANE, places, noise)["LOO_RMSE"] == pytest.approx(rms(misses), rel=0.1)


@pytest.mark.parametrize("count", [1, 3])
def test_fewer_readings_remove_only_an_offset(level, count):
    results = level(PLANE, CORNERS[:count])
    assert np.ptp(read(results["TREND"])) == 0 and "too few samples" in results.warnings
    assert np.mean([results.left[at] for at in CORNERS[:count]]) == pytest.approx(0, abs=0.01)


@pytest.mark.parametrize(
    "places",
    [
        [(80 + n % 2, 20 + 20 * n) for n in range(9)],
        [(10 + 4 * (n // 3), 10 + 4 * (n % 3)) for n in range(9)],
    ],
    ids=["along a road", "in one corner"],
)
def test_noisy_readings_that_are_not_spread_are_not_extrapolated(level, places):
    results = level(0, places, np.random.default_rng(3).normal(0, 0.5, 9))
    assert np.abs(results.left).max() < 1 and "far outside" in results.warnings


def test_a_wrong_reading_is_named_and_left_out(level):
    results = level(PLANE, NINE, np.random.default_rng(1).normal(0, 0.2, 9) + 8 * np.eye(9)[2])
    assert "left out: p2." in results.warnings and rms(results.left) < 0.25


def test_a_deep_bowl_is_not_taken_for_wrong_readings(level):
    results = level(3 * (X**2 + Y**2), NINE)
    assert "left out:" not in results.warnings and rms(results.left) < 0.4


def test_hot_and_cold_plots_are_not_taken_for_a_slope(level):
    truth = TRUE.copy()
    for (row, column), warmth in zip(NINE, [-8, 0, 20, -5, 12, 15, -9, -3, 25]):
        truth[row - 4 : row + 5, column - 4 : column + 5] += warmth
    results = level(-0.15 * (truth - 20), NINE, truth=truth)
    assert results["RANGE"] < 0.1 and "(vicarious)" in results.warnings
    assert results["LOO_RMSE"] > 1.5  # of the map as it is delivered


NEAR = X - Y < 1.5  # the corner that is furthest from the rivers is held level


def test_readings_that_the_map_does_not_follow_are_called_weak(level):
    results = level(0, NINE, np.random.default_rng(0).normal(0, 5, 9))
    assert "weak" in results.warnings and "vicarious" not in results.warnings


def river_scene():
    truth = TRUE.copy()
    truth[120:140], truth[:, 20:36] = 12, 12
    return truth, [pixel_box(122, 0, 16, 200), pixel_box(0, 22, 120, 12)]


def test_even_surfaces_remove_the_slope_and_keep_the_mean(level):
    truth, even = river_scene()
    truth[:120, 20:36] = 15  # each has its own temperature
    truth[120:140, 100:110] = 30  # a bridge
    results = level(PLANE, truth=truth, even=even)
    assert np.abs(results.left - 1.5)[NEAR].max() < 0.05
    assert "far from even, and are left out: <e0>." in results.warnings
    report = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert "<e0>" not in report and report.count("data:image/png") == 4
    assert gdal.Open(results["OUTPUT"]).GetMetadataItem("TIRKIT_QUANTITY") in ("", None)


def test_a_cell_that_is_half_bridge_does_not_tilt_the_map(level):
    truth, even = river_scene()
    truth[120:140, 182:188] = 14  # too little warmer to count as wild
    results = level(PLANE, truth=truth, even=even)
    assert np.abs(results.left - 1.5)[NEAR].max() < 0.05
    assert "cells are left out because they are uneven" in results.log


def test_one_reading_and_a_river_fix_both_level_and_slope(level):
    truth, even = river_scene()
    results = level(PLANE, [(60, 120)], truth=truth, even=even)
    assert np.abs(results.left)[NEAR].max() < 0.05 and not results.warnings


def test_ponds_count_together_only_as_one_feature(level):
    truth, ponds = TRUE.copy(), [pixel_box(row - 3, column - 3, 7, 7) for row, column in CORNERS]
    for row, column in CORNERS:
        truth[row - 4 : row + 5, column - 4 : column + 5] = 12
    merged = {"type": "MultiPolygon", "coordinates": [pond["coordinates"] for pond in ponds]}
    assert np.ptp(level(PLANE, truth=truth, even=[merged]).left) < 0.05
    with refused("No even surface stretches"):
        level(PLANE, truth=truth, even=ponds)


def test_a_slope_stretched_from_short_surfaces_draws_a_warning(level):
    ponds = [pixel_box(row - 12, column - 12, 24, 24) for row, column in CORNERS]
    assert "extrapolated" in level(PLANE, truth=np.full(X.shape, 20.0), even=ponds).warnings


def test_no_data_units_and_blocks(level, tiny_blocks):
    error = np.where((abs(X) < 0.2) & (abs(Y) < 0.2), np.nan, PLANE + 273.15)
    whole = level(error, CORNERS, TEMPERATURE_UNIT=1)
    assert whole.left == pytest.approx(error - PLANE, abs=0.02, nan_ok=True)
    assert np.array_equal(np.isnan(read(whole["TREND"])), np.isnan(error))
    tiny_blocks()
    assert np.array_equal(
        level(error, CORNERS, TEMPERATURE_UNIT=1).left, whole.left, equal_nan=True
    )


def test_a_map_in_degrees_is_levelled_like_one_in_metres(run, tmp_path):
    transform = (8.0, 2e-5, 0, 60.0, 0, -1e-5)
    means = ndimage.uniform_filter(TRUE, 5)
    points = [[8 + 2e-5 * (column + 0.5), 60 - 1e-5 * (row + 0.5)] for row, column in NINE]
    plots = [({"type": "Point", "coordinates": p}, {"t": means[at]}) for p, at in zip(points, NINE)]
    given = {
        "INPUT": write_raster(tmp_path / "map.tif", TRUE + BOWL, transform=transform, epsg=4326),
        "PLOTS": write_vectors(tmp_path / "plots.geojson", plots, epsg=4326),
    }
    assert rms(read(run("level", **given, FIELD="t")["OUTPUT"]) - TRUE) < 0.2


def test_a_map_tied_to_readings_is_not_corrected_for_the_air_again(level, run):
    levelled = level(PLANE, CORNERS)["OUTPUT"]
    assert "only the sky" in run("singleband", INPUT=levelled, HEIGHT=50).log
    with refused("already corrected"):
        run("singleband", INPUT=level(PLANE, CORNERS, KINETIC=True)["OUTPUT"], HEIGHT=50)


def test_nothing_known_is_refused(level):
    with refused("PLOTS.*EVEN"):
        level(PLANE)
    with refused("No even surface"):
        level(PLANE, even=[pixel_box(900, 900, 50, 50)])
