"""Ground readings as people take them: repeated, mistyped, and in layers with heights."""

import numpy as np
import pytest
from osgeo import gdal
from support import pixel_box, pixel_point, read, refused, write_raster, write_vectors

from tirkit.core.io.features.vectors import Feature, covered_pixels, reprojected
from tirkit.core.io.rasters.raster import Raster

TRUE = 15 + np.add.outer(0.05 * np.arange(90), 0.2 * np.arange(90))
NINE = [(row, column) for row in (10, 45, 80) for column in (10, 45, 80)]
ERRORS = np.random.default_rng(2).normal(0, 0.4, 9)


@pytest.fixture
def given(tmp_path):
    def parameters(places, errors, shape=pixel_point):
        plots = [
            (shape(*at), {"name": f"p{n}", "t": TRUE[round(at[0]), round(at[1])] + error})
            for n, (at, error) in enumerate(zip(places, errors))
        ]
        layer = write_vectors(tmp_path / f"plots{len(list(tmp_path.iterdir()))}.geojson", plots)
        return {"INPUT": write_raster(tmp_path / "map.tif", TRUE + 2), "PLOTS": layer, "FIELD": "t"}

    return parameters


def thrice(places, errors, step=0.0):
    shifts = (0, -1, 1)
    return (
        [(row + step * n, column) for n in shifts for row, column in places],
        [error + 0.02 * n for n in shifts for error in errors],
    )


@pytest.mark.parametrize("step", [0, 1])
@pytest.mark.parametrize(("algorithm", "count"), [("level", 9), ("vicarious", 3)])
def test_repeated_readings_count_once(run, given, algorithm, count, step):
    once = run(algorithm, **given(NINE[:count], ERRORS))
    repeated = run(algorithm, **given(*thrice(NINE[:count], ERRORS[:count], step)))
    assert repeated["LOO_RMSE"] == pytest.approx(once["LOO_RMSE"], rel=0.01)
    assert repeated.warnings.count("weak") == once.warnings.count("weak")
    assert f"leaves {count} of {3 * count}" in repeated.log


def test_a_wrong_spot_or_a_wrong_repeat_is_left_out(run, given):
    places, errors = thrice(NINE, ERRORS + 10 * np.eye(9)[2])
    errors[13] += 10
    results = run("level", **given(places, errors))
    assert "left out: p2 + p11 + p20." in results.warnings
    assert "same spot, and are left out: p13." in results.warnings
    sound = run("level", **given(NINE[:2] + NINE[3:], np.delete(ERRORS, 2)))
    np.testing.assert_allclose(read(results["OUTPUT"]), read(sound["OUTPUT"]), atol=0.05)


def test_panels_side_by_side_stay_apart(run, given, tmp_path):
    parameters = given([(10, 10), (10, 11), (80, 80)], [0, 20, 0])
    write_raster(parameters["INPUT"], TRUE + 20 * (np.arange(90) == 11))
    assert run("vicarious", **parameters)["N"] == 3


def test_two_spots_read_often_calibrate_with_a_warning(run, given):
    results = run("vicarious", **given(*thrice([NINE[0], NINE[8]], [0, 0])))
    assert "fewer than three spots" in results.warnings
    np.testing.assert_allclose(read(results["OUTPUT"]), TRUE, atol=0.05)


@pytest.mark.parametrize("zeros", [0, 2, 5])
def test_validate_names_zeros_that_stand_for_no_reading(run, given, zeros):
    errors = [-TRUE[at] if n < zeros else ERRORS[n] for n, at in enumerate(NINE)]
    results = run("validate", **given(NINE, errors))
    names = ", ".join(f"p{n}" for n in range(zeros))
    assert f"agree on: {names}." in results.warnings if zeros else not results.warnings
    assert results["N"] == 9


def test_validate_names_a_mistyped_reading(run, given):
    results = run("validate", **given(NINE, -9 * np.eye(9)[4]))
    assert "p4. Without them, the bias is +2.00 K" in results.warnings


def square(row, column):
    return pixel_box(row - 3, column - 3, 7, 7)


@pytest.mark.parametrize(
    ("algorithm", "shape", "ending", "dimensions"),
    [
        ("level", pixel_point, "gpkg", "XYZ"),
        ("validate", pixel_point, "shp", "XYZM"),
        ("vicarious", square, "shp", "XYZ"),
    ],
)
def test_heights_change_nothing(run, given, tmp_path, algorithm, shape, ending, dimensions):
    flat, path = given(NINE, ERRORS, shape), str(tmp_path / f"high.{ending}")
    gdal.VectorTranslate(path, str(flat["PLOTS"]), dim=dimensions)
    found = run(algorithm, **{**flat, "PLOTS": path})
    assert found["RMSE"] == pytest.approx(run(algorithm, **flat)["RMSE"])


def test_qgis_spelling_of_curves_with_unknown_heights_is_read(given):
    ring = ", ".join(f"{x} {y} nan nan" for x, y in square(9, 9)["coordinates"][0])
    wkt = f"MultiSurfaceZM (CurvePolygonZM (CompoundCurveZM (({ring}))))"
    with Raster(given([], [])["INPUT"]) as raster:
        assert covered_pixels(Feature(wkt), raster.grid)[1].sum() == 49
    assert reprojected(["PointZ (9 47 400)"], "EPSG:4326", "EPSG:32632")[0].startswith("POINT Z (5")


def test_an_even_surface_drawn_as_a_line_is_refused_as_such(run, given, tmp_path):
    line = {"type": "LineString", "coordinates": square(9, 9)["coordinates"][0][:3]}
    with refused("must be polygons"):
        run("level", **given(NINE, ERRORS), EVEN=write_vectors(tmp_path / "e.json", [(line, {})]))
