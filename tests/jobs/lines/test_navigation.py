"""Navigation as it is delivered, its slips, and control points."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from flown import EAST, NORTH, RATE, START, Line, converted, write_dem, write_table
from osgeo import osr
from scipy import ndimage
from support import read, refused, write_raster

LINE = Line()
RECORDS = np.arange(-900, 1100, 0.61)  # in lines
MARKS = [(10, 5), (14, 90), (70, 12), (80, 85), (138, 8), (143, 88)]


@pytest.fixture
def given(tmp_path):
    return LINE.write(tmp_path)


def sbet(path, columns, shift=0.0):
    records, wander = np.zeros((len(columns["time_s"]), 17)), 0.3
    records[:, 0] = (columns["time_s"] + shift) % 604_800
    records[:, 3], records[:, 10] = columns["altitude_m"] + 41, wander
    for field, name in {1: "latitude", 2: "longitude", 7: "roll_deg", 8: "pitch_deg"}.items():
        records[:, field] = np.radians(columns[name])
    records[:, 9] = np.angle(np.exp(1j * (np.radians(columns["heading_deg"]) + wander)))
    records.astype("<f8").tofile(path)
    return path


def clock(seconds, form):
    return [(datetime(2026, 6, 3) + timedelta(seconds=s)).strftime(form) for s in seconds]


@pytest.mark.parametrize("form", ["%H:%M:%S.%f", "%Y-%m-%dT%H:%M:%S.%fZ", None])
def test_a_table_by_time_with_the_lines_times_over_midnight(run, tmp_path, given, form):
    columns, times = LINE.navigation(RECORDS), START + np.arange(LINE.rows) / RATE
    if form:
        columns["time_s"], times = (clock(t - START - 2, form) for t in (columns["time_s"], times))
    write_table(given["NAVIGATION"], columns)
    with refused("LINE_TIMES"):
        run("geocode", **given)
    listed = write_table(tmp_path / "times.csv", {"time": times})
    for timing in ({"LINE_TIMES": listed}, {"START_TIME": str(times[0]), "LINE_RATE": RATE}):
        results = run("geocode", **given, **timing)
        assert LINE.rms(results["OUTPUT"]) < 0.5 and not results.warnings


@pytest.mark.parametrize(
    ("shift", "start"),
    [
        (0, "302400"),
        (302_398, "604798"),
        (0, "2026-06-03 11:59:42"),
    ],  # a Wednesday, 18 s behind GPS
)
def test_sbet_with_a_wander_angle_and_ellipsoidal_heights(run, tmp_path, given, shift, start):
    given["NAVIGATION"] = sbet(tmp_path / "sbet_1.out", LINE.navigation(RECORDS), shift)
    given.update(START_TIME=start, LINE_RATE=RATE)
    results = run("geocode", **given, GEOID_HEIGHT=41)
    assert LINE.rms(results["OUTPUT"]) < 0.5 and not results.warnings
    if start == "302400":
        mixed = run("geocode", **given)
        assert "GEOID_HEIGHT" in mixed.warnings
        # 41 m × tan(20°) at the edges, and nothing in the middle.
        assert LINE.rms(mixed["OUTPUT"]) * 7.6 == pytest.approx(41 * 0.364 / 3**0.5, abs=1.5)
        with refused("misses the scan lines"):
            run("geocode", **{**given, "START_TIME": "303400"})


def test_lines_that_the_navigation_misses_are_left_out(run, tmp_path, given):
    write_table(given["NAVIGATION"], LINE.navigation(np.r_[-5:40.1:0.5, 80:120.1:0.5]))
    results = run("geocode", **given, START_TIME=str(START), LINE_RATE=RATE)
    assert "misses 69 of the 150" in results.warnings or "misses 68 of the 150" in results.warnings
    rows = read(results["OUTPUT"])[0]
    assert not ((rows > 40) & (rows < 80) | (rows > 120)).any()
    assert LINE.rms(results["OUTPUT"]) < 0.5
    write_table(given["NAVIGATION"], {"line": np.arange(150) + 5000, **LINE.by_line()})
    with refused("misses the scan lines"):
        run("geocode", **given)


def test_positions_that_repeat_between_fixes_are_spread_out(run, given):
    columns = LINE.by_line()
    for name in ("longitude", "latitude"):
        columns[name] = columns[name][::10].repeat(10)
    write_table(given["NAVIGATION"], columns)
    assert LINE.rms(run("geocode", **given)["OUTPUT"]) < 0.5


def in_radians(line, path, ending):
    columns = line.by_line()
    for name in ("roll", "pitch", "heading"):
        columns[name + ending] = np.radians(columns.pop(f"{name}_deg"))
    write_table(path, columns)


def test_radians_are_read_or_told(run, tmp_path, given):
    for ending, warning in (("_rad", ""), ("", "read as radians")):
        in_radians(LINE, given["NAVIGATION"], ending)
        results = run("geocode", **given)
        assert LINE.rms(results["OUTPUT"]) < 0.5
        assert warning in results.warnings and bool(warning) == bool(results.warnings)
    in_radians(LINE, given["NAVIGATION"], "_deg")
    with refused("only as radians"):
        run("viewgeometry", **given)
    in_radians(LINE.but(course=0), given["NAVIGATION"], "")  # northwards, either could be meant
    assert "may be radians" in run("geocode", **given).warnings


def test_headings_that_contradict_the_course_are_told(run, given):
    columns = LINE.by_line()
    write_table(given["NAVIGATION"], {**columns, "heading_deg": 360 - columns["heading_deg"]})
    assert "off the course" in run("geocode", **given).warnings


def test_a_mirrored_line_shows_in_the_image_itself(run, tmp_path, given):
    texture = ndimage.gaussian_filter(np.random.default_rng(0).normal(size=(400, 400)), 2)
    scene = ndimage.map_coordinates(texture, (LINE.places[..., :2] - (EAST, NORTH)).T / 6 + 200).T
    maps = []
    for values, is_mirrored in ((scene, False), (scene[:, ::-1], True)):
        write_raster(given["INPUT"], values, transform=None)
        right = run("geocode", **given, MIRRORED=is_mirrored)
        assert not right.warnings
        assert "mirrored" in run("geocode", **given, MIRRORED=not is_mirrored).warnings
        maps.append(read(right["OUTPUT"]))
    assert np.mean(np.abs(maps[0] - maps[1]) > 0) < 0.001


def test_a_dem_that_is_missed_or_above_the_flight_is_told(run, tmp_path, given):
    small = write_dem(tmp_path / "small.tif", reach=400)
    assert "DEM misses" in run("geocode", **{**given, "DEM": small}).warnings
    with refused("navigation misses"):
        run("geocode", **{**given, "DEM": write_raster(tmp_path / "far.tif", np.ones((9, 9)))})
    with refused("under the ground"):
        run("geocode", **{**given, "DEM": None}, GROUND_ELEVATION=1600)
    assert "under the ground" in run("geocode", **LINE.but(altitude=560).write(tmp_path)).warnings


def control(line, path, noise=0.0, form="table"):
    rows, columns = np.array(MARKS).T
    x, y, z = line.places[rows, columns].T
    rows, columns = np.array(MARKS).T + 0.5 + np.random.default_rng(3).normal(0, noise, (2, 6))
    if form == "table":
        return write_table(path, {"column": columns, "line": rows, "easting": x, "northing": y})
    if form == "points":
        marks = {"mapX": x, "mapY": y, "sourceX": columns, "sourceY": -rows, "enable": [1] * 6}
        text = write_table(path, marks).read_text() + "1,2,3,-4,0\n"
        path.write_text(f"#CRS: {osr.GetUserInputAsWKT('EPSG:32632')}\n{text}")
        return path
    x, y, _ = converted(np.column_stack([x, y, z]), 32632, 4326).T
    listed = [" ".join(map(str, row)) + " line.bil" for row in zip(x, y, z, columns, rows)]
    path.write_text("\n".join(["EPSG:4326", *listed, "11 60 0 5 5 other.bil"]))
    return path


@pytest.mark.parametrize("form", ["table", "points", "list"])
def test_six_points_recover_the_boresight_and_the_time_offset(run, tmp_path, given, form):
    truth = LINE.but(boresight=(0.5, -0.5, 0.5), delay=0.1)
    write_table(given["NAVIGATION"], LINE.navigation(RECORDS))
    given.update(START_TIME=str(START), LINE_RATE=RATE)
    results = run("geocode", **given, CONTROL=control(truth, tmp_path / "c.txt", form=form))
    names = ["BORESIGHT_ROLL", "BORESIGHT_PITCH", "BORESIGHT_HEADING", "TIME_OFFSET"]
    assert [results[name] for name in names] == pytest.approx([0.5, -0.5, 0.5, 0.1], abs=0.12)
    assert truth.rms(results["OUTPUT"]) < 0.5 and results["RMSE"] < 1.5 and not results.warnings
    if form == "table":
        assert truth.rms(run("geocode", **given)["OUTPUT"]) > 2
        again = run("geocode", **given, **{name: results[name] for name in names})
        np.testing.assert_array_equal(read(again["OUTPUT"]), read(results["OUTPUT"]))
        assert (tmp_path / results["REPORT"]).read_text().count("<tr>") > 10


def test_careless_marks_and_a_clock_that_is_18_s_off(run, tmp_path, given):
    truth = LINE.but(boresight=(0.5, 0.5, -0.5))
    write_table(given["NAVIGATION"], LINE.navigation(RECORDS))
    given.update(
        START_TIME=str(START - 18), LINE_RATE=RATE, DEM=write_dem(tmp_path / "d.tif", reach=5000)
    )
    results = run("geocode", **given, CONTROL=control(truth, tmp_path / "c.csv", noise=0.5))
    assert results["TIME_OFFSET"] == pytest.approx(18, abs=0.1)
    assert truth.rms(results["OUTPUT"]) < 1.1  # 0.42 of it is the nearest pixel's


def test_control_points_name_what_is_wrong(run, tmp_path, given):
    path = control(LINE, tmp_path / "c.csv")
    with refused("is mirrored"):
        run("geocode", **given, CONTROL=path, MIRRORED=True)
    assert "+5" in run("geocode", **given, CONTROL=path, GEOID_HEIGHT=-55).warnings
    lines = path.read_text().splitlines()
    path.write_text("\n".join([*lines[:3], lines[3].replace("12.5", "32.5", 1), *lines[4:]]))
    assert "point 3 first" in run("geocode", **given, CONTROL=path).warnings
    path.write_text("\n".join(lines[:3]))
    with refused("at least three"):
        run("geocode", **given, CONTROL=path)
    path.write_text("\n".join([*lines, "500,3,1,1"]))
    with refused("line 8: the point lies outside"):
        run("geocode", **given, CONTROL=path)
