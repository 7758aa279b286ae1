"""`flightmap` on a simulated flight, against its steps and against the true ground."""

import csv
import json
import shutil
from pathlib import Path

import numpy as np
import pytest
from camera_flight import field_of_view, write_camera_files, write_readings
from flight_support import errors, write_dem
from numpy.testing import assert_allclose
from osgeo import gdal
from simulated_flight import Flight
from support import Log, pixel_box, read, refused, run_algorithm, write_vectors
from town_flight import Town

FLIGHT = Flight(strips=2, per_strip=5, columns=200, drift=1.0, vignette=1.0)
WEATHER = {"AIR_TEMPERATURE": 22, "HUMIDITY": 50}
PLACES = [(x, y) for x in (-6, 5, 16) for y in (-3, 12, 27)]


class Sunny(Flight):
    """With broad patches some 20 K apart, so that plots show a gain."""

    def temperature(self, x, y):
        return super().temperature(x, y) + 10 * np.cos((x - 5) / 3.5) * np.cos((y - 12) / 4.8)


def inputs(folder, flight, seen=lambda celsius: celsius):
    return {
        "INPUT": write_camera_files(folder / "flight", flight, seen),
        "CONTROL": flight.write_control(folder / "gcp_list.txt"),
        "FIELD_OF_VIEW": field_of_view(flight),
        **WEATHER,
    }


@pytest.fixture(scope="module")
def given(tmp_path_factory):
    return inputs(tmp_path_factory.mktemp("flight"), FLIGHT, lambda celsius: celsius - 3)


@pytest.fixture
def plots(tmp_path):
    return {"PLOTS": write_readings(tmp_path / "plots.geojson", FLIGHT, PLACES), "FIELD": "t"}


def report(results):
    return Path(results["REPORT"]).read_text(encoding="utf-8").replace("&#x27;", "'")


def test_it_equals_its_steps_and_says_what_it_rests_on(run, given):
    whole = run("flightmap", **given, EMISSIVITY=0.95, WINDOW=3)
    index = run("importframes", INPUT=given["INPUT"], FIELD_OF_VIEW=given["FIELD_OF_VIEW"])[
        "OUTPUT"
    ]
    ties = run("tiepoints", FRAMES=index)["OUTPUT"]
    oriented = run("orientframes", FRAMES=index, TIE_POINTS=ties, CONTROL=given["CONTROL"])
    mosaic = run("orthomosaic", FRAMES=oriented["OUTPUT"])["OUTPUT"]
    site = {"HEIGHT": 40, "GROUND_ELEVATION": 400, **WEATHER}
    for name in ("MOSAIC", "OUTPUT"):
        items = gdal.Open(whole[name]).GetMetadata()
        assert {key: float(items[f"TIRKIT_{key}"]) for key in site} == pytest.approx(site, abs=1)
        assert items["TIRKIT_TIME"] == "2024-06-01T12:00:10"
    assert whole["SIGMA"] > 0.25 and whole["POSITION_ERROR"] is None
    corrected = run("singleband", INPUT=mosaic, EMISSIVITY=0.95, **site)["OUTPUT"]
    assert_allclose(read(whole["MOSAIC"]), read(mosaic), rtol=0, atol=0.01)
    assert_allclose(read(whole["OUTPUT"]), read(corrected), rtol=0, atol=0.02)
    assert whole["HEIGHT"] == pytest.approx(40, abs=1) and whole["READINGS"] == 0
    assert gdal.Open(whole["OUTPUT"]).GetMetadataItem("TIRKIT_QUANTITY") == "surface_temperature"
    assert "camera's calibration alone" in whole.log
    assert whole.warnings == "There are no plots (PLOTS), so these have no effect: WINDOW."
    text = report(whole)
    assert text.index("camera's calibration alone") < text.index("<svg")
    for section in ("Flight path", "Orientation", "Drift", "Air and emissivity"):
        assert f"<h2>{section}" in text
    assert "no effect: WINDOW" in text
    assert text.count('class="warning"') == 2  # that, and what the map rests on


def test_its_index_can_be_moved_and_used_again(run, given, tmp_path):
    results = run("flightmap", **given)
    folder = Path(results["FRAMES"]).parent
    assert not list(folder.rglob(".tirkit*"))
    mosaic, moved = read(results["MOSAIC"]), shutil.move(folder, tmp_path / "moved")
    again = run("orthomosaic", FRAMES=Path(moved, "frames.gpkg"))["OUTPUT"]
    assert_allclose(read(again), mosaic, rtol=0, atol=0.01)


def test_plots_remove_the_cameras_error(run, given, plots):
    results = run("flightmap", **given, **plots)
    left = errors(results["OUTPUT"], FLIGHT)
    assert abs(np.nanmedian(left)) < 0.05 and np.nanpercentile(np.abs(left), 68) < 0.2
    assert results["READINGS"] == 9 and not results.warnings
    assert np.nanmedian(read(results["UNCERTAINTY"])) == pytest.approx(results["SIGMA"], abs=0.02)
    assert results["SIGMA"] < 0.2
    assert "tied to 9 ground readings" in report(results) and "alone" not in report(results)


def test_brightness_readings_come_before_emissivity(run, given, plots):
    results = run("flightmap", **given, **plots, KINETIC=False, EMISSIVITY=0.95, TEMPERATURE_UNIT=1)
    # The rule of thumb is 0.4 K for each 0.01 of emissivity under a clear sky.
    assert np.nanmedian(errors(results["OUTPUT"], FLIGHT)) - 273.15 == pytest.approx(2, abs=0.4)


def test_plots_of_many_temperatures_also_remove_a_gain(run, tmp_path):
    flight = Sunny(strips=2, per_strip=5, columns=200)
    given = inputs(tmp_path, flight, lambda celsius: 0.8 * celsius + 7)
    plots = write_readings(tmp_path / "plots.geojson", flight, PLACES)
    results = run("flightmap", **given, PLOTS=plots, FIELD="t")
    assert np.nanpercentile(np.abs(errors(results["OUTPUT"], flight)), 68) < 0.2
    assert "Vicarious calibration" in report(results) and not results.warnings


def test_thinning_a_dem_and_an_even_surface_reach_their_steps(run, given, tmp_path):
    strip = write_vectors(tmp_path / "strip.geojson", [(pixel_box(-30, -8, 36, 26), {})])
    dem = write_dem(tmp_path / "dem.tif", FLIGHT)
    results = run("flightmap", **given, OVERLAP=50, DEM=dem, EVEN=strip, RESOLUTION=0.5)
    assert results["FRAMES_PLACED"] < 10 and "m of the DEM" in results.log
    assert gdal.Open(results["OUTPUT"]).GetGeoTransform()[1] == 0.5
    assert "<h2>Levelling" in report(results) and results["LOO_RMSE"] is None
    assert "calibration alone" in results.log and "false slope" not in results.log


def test_a_town_gets_its_walls_sky_view_emissivities_and_table_in_one_run(run, tmp_path):
    town = Town(strips=4, per_strip=6, columns=200, seed=2)
    middle = town.houses[3].centre
    places = [(middle.real, middle.imag), (11, 11)]
    zones = write_readings(tmp_path / "zones.geojson", town, places)
    roof = write_vectors(
        tmp_path / "roof.geojson",
        [(json.loads(zones.read_text())["features"][0]["geometry"], {"e": 0.8})],
    )
    surfaces = {"EMISSIVITY_POLYGONS": roof, "EMISSIVITY_FIELD": "e"}
    results = run("flightmap", **inputs(tmp_path, town), ZONES=zones, **surfaces)
    score = town.score(results["MOSAIC"], results["SURFACE"])
    assert score["wrong"] <= 5 and score["empty"] < 3 and score["heights"] >= 90
    assert score["pond"] < 1 and score["plain roofs"] < 1
    assert (
        np.nanmin(read(results["SKY_VIEW_FACTOR"]))
        < 0.6
        < np.nanmedian(read(results["SKY_VIEW_FACTOR"]))
    )
    with open(results["STATISTICS"], encoding="utf-8-sig") as table:
        means = np.array([float(row["mean"]) for row in csv.DictReader(table)])
    gained = means - town.temperature(*np.array(places).T)
    # By the rule of thumb, 0.17 less emissivity is 7 K or more.
    assert 0 < gained[1] < 4 and 7 < gained[0] - gained[1] < 16
    assert results["ZONE_COUNT"] == 2 and "<h2>Surfaces" in report(results)


def test_missing_weather_and_control_draw_warnings(run, given, plots):
    least = {name: given[name] for name in ("INPUT", "FIELD_OF_VIEW")}
    unsaved = {"ZONES": plots["PLOTS"], "STATISTICS": None, "ZONE_LAYER": None}
    results = run("flightmap", **least, **plots, **unsaved)
    for warning in ("weather is not given", "about 3 m off, so surveyed", "table is not saved"):
        assert warning in results.warnings and warning in report(results)


@pytest.mark.parametrize("slip", [{"FOCAL_LENGTH": 160}, {"FIELD_OF_VIEW": 60}])
def test_a_lens_that_contradicts_the_tagged_height_is_told(run, given, slip):
    results = run("flightmap", **{**given, **slip}, RESOLUTION=1)
    assert "40.0 m (the frames' tags)" in results.warnings


def test_frames_that_are_already_corrected_are_not_corrected_again(run, data, tmp_path):
    (tmp_path / "few").mkdir()
    for path in sorted((data / "flights" / "agroscope_xt_flight2").iterdir())[:5]:
        shutil.copy(path, tmp_path / "few")
    folder = run("importframes", INPUT=tmp_path / "few", CORRECTION=1, EMISSIVITY=0.9)["FOLDER"]
    results = run("flightmap", INPUT=folder, **WEATHER)
    assert "already corrected" in results.warnings
    assert_allclose(read(results["OUTPUT"]), read(results["MOSAIC"]), rtol=0, atol=1e-3)


def test_mistakes_are_found_before_the_long_work(provider, given, plots, tmp_path):
    far = write_vectors(
        tmp_path / "far.geojson", [(pixel_box(9000, 0, 50, 50), {"t": 20, "n": "a"})]
    )
    mistakes = {
        "near the flight": {"EVEN": far},
        "No feature of ZONES": {"ZONES": far},
        "holds no temperature": {"PLOTS": far, "FIELD": "n"},
        "Choose the field": {"PLOTS": plots["PLOTS"]},
        "writes GeoTIFF": {"OUTPUT": tmp_path / "map.jpg"},
    }
    for message, mistake in mistakes.items():
        log = Log()
        with refused(message):
            run_algorithm("flightmap", {**given, **mistake}, tmp_path, log)
        assert log.progress() <= 10


def test_progress_only_rises_and_cancel_works_in_every_step(provider, given, plots, tmp_path):
    log, seen = Log(), []
    log.progressChanged.connect(seen.append)
    run_algorithm("flightmap", {**given, **plots}, tmp_path, log)
    assert np.diff(seen).min() > -1e-6 and np.diff(seen).max() < 20
    for moment in (30, 55, 70, 87, 92):
        folder, log = tmp_path / str(moment), Log()
        folder.mkdir()
        log.progressChanged.connect(lambda done, log=log, at=moment: done >= at and log.cancel())
        with refused("Cancelled"):
            run_algorithm("flightmap", {**given, **plots}, folder, log)
        assert log.progress() < moment + 20 and not list(folder.glob("*/*"))
