"""selectframes: positions from a track, strips, and thinning."""

import contextlib
import math
import shutil
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
import pytest
from accuracy_frames import imported
from frame_support import ORIGIN, degrees, index_of, t_linear, texture, write_flight, write_frame
from hypothesis import given
from hypothesis import strategies as st
from scipy import ndimage
from support import refused

from tirkit.core.errors import InputError
from tirkit.core.io.frames.frame_index import read_index
from tirkit.core.io.frames.frame_tags import frame_of
from tirkit.core.io.frames.gpx import read_gpx
from tirkit.core.io.frames.photo import read_photo
from tirkit.core.jobs.orthophotos.flight import with_strips
from tirkit.core.photogrammetry.flight_path import find_strips, local_metres
from tirkit.core.photogrammetry.thinning import sharpness, thin

NOON = datetime(2024, 6, 1, 12)
TAKE_OFF = [(-30, -40, 0), (-30, -40, 50)]
BLOCK = [(x, y, 50) for x, y in ((0, 0), (0, 90), (15, 90), (15, 0), (30, 0), (30, 90))]
ROUTE = [*TAKE_OFF, *BLOCK, *TAKE_OFF[::-1]]


def flown(route, times, speed=5.0):
    """East, north and height at `times` (s), after waiting 10 s on the ground."""
    route = np.array(route, float)
    arrivals = 10 + np.r_[0, np.linalg.norm(np.diff(route, axis=0), axis=1).cumsum()] / speed
    return np.column_stack([np.interp(times, arrivals, axis) for axis in route.T])


def gpx_text(times=range(140)):
    points = [
        '<trkpt lat="{1:.8f}" lon="{0:.8f}">'.format(*degrees(east, north))
        + f"<ele>{400 + up:.2f}</ele>"
        + f"<time>{(NOON + timedelta(seconds=t)).isoformat()}Z</time></trkpt>"
        for t, (east, north, up) in zip(times, flown(ROUTE, times))
    ]
    return "\n".join(['<gpx version="1.1"><trk><trkseg>', *points, "</trkseg></trk></gpx>"])


def metres(frames):
    return local_metres(*np.array([ORIGIN, *((f.longitude, f.latitude) for f in frames)]).T)[1:]


def number(frame):
    return int(frame.path.stem.partition("_")[2])


@pytest.fixture(scope="module")
def video(tmp_path_factory):
    """Frames at 2 Hz from 4 s into the track; every third is blurred, and one is lost."""
    folder = tmp_path_factory.mktemp("video") / "raw"
    folder.mkdir()
    for index in set(range(260)) - {20}:
        kelvin = texture(index)
        kelvin = ndimage.uniform_filter1d(kelvin, 5, axis=0) if index % 3 == 0 else kelvin
        write_frame(folder / f"v_{index}.tif", t_linear(kelvin), model="", TlinearGain=0.04)
    (folder.parent / "track.gpx").write_text(gpx_text())
    return {"FRAMES": index_of(folder), "GPX": folder.parent / "track.gpx", "FRAME_RATE": 2}


@pytest.mark.parametrize("start", ["4", "2024-06-01 12:00:04", "2024-06-01T14:00:04+02:00"])
def test_a_video_is_placed_and_thinned_to_sharp_frames(run, video, start):
    results = run("selectframes", **video, START=start, FIELD_OF_VIEW=60, OVERLAP=75)
    frames = read_index(results["OUTPUT"])
    places, strips = metres(frames), np.array([frame.strip for frame in frames])
    truth = flown(ROUTE, [4 + number(frame) / 2 for frame in frames])
    assert places == pytest.approx(truth[:, :2], abs=1.3)  # a 1 Hz track cuts the corners
    assert [frame.height for frame in frames] == pytest.approx([50] * len(frames), abs=0.1)
    assert results["STRIPS"] == 3 and places[:, 0] == pytest.approx(15 * (strips - 1), abs=1.6)
    spacing = 0.25 * 2 * 50 * np.tan(np.radians(30)) * 32 / 40
    for strip in (1, 2, 3):
        along = places[strips == strip, 1]
        assert np.abs(np.diff(along)).max() <= spacing and np.ptp(along) > 80
        assert len(along) <= 90 / 7.5 + 2  # the pattern of sharp frames repeats every 7.5 m
    assert all(number(frame) % 3 for frame in frames)


def test_what_a_video_lacks_is_asked_for(run, video):
    with refused("Give the flight's GPX track"):
        run("selectframes", FRAMES=video["FRAMES"])
    with refused("no times. Give the frame rate"):
        run("selectframes", **{**video, "FRAME_RATE": None})
    with refused("Give the field of view"):
        run("selectframes", **video, START="4")
    with refused('The start cannot be "noon"'):
        run("selectframes", **video, START="noon")


def test_a_clock_offset_places_frames_that_have_times(run, tmp_path):
    (tmp_path / "raw").mkdir()
    for second in range(130):
        time = (NOON + timedelta(seconds=7203 + second)).strftime("%Y:%m:%d %H:%M:%S")
        write_frame(tmp_path / "raw" / f"f_{second}.tif", t_linear(texture()), time=time)
    (tmp_path / "track.gpx").write_text(gpx_text())
    given = {"FRAMES": index_of(tmp_path / "raw"), "GPX": tmp_path / "track.gpx"}
    frames = read_index(run("selectframes", **given, CLOCK_OFFSET=7203)["OUTPUT"])
    assert metres(frames) == pytest.approx(flown(ROUTE, list(map(number, frames)))[:, :2], abs=0.01)
    with refused("frames begin at 2024-06-01 14:00:03, and the track runs from 2024-06-01 12:00"):
        run("selectframes", **given)


@pytest.mark.parametrize(("flight", "strips"), [("flight1", 6), ("flight2", 5)])
def test_real_strips_are_found_and_thinned(run, data, flight, strips):
    index = run("importframes", INPUT=data / f"flights/agroscope_xt_{flight}")["OUTPUT"]
    count = len(read_index(index))
    usual, thinned = (run("selectframes", FRAMES=index, OVERLAP=o) for o in (80, 50))
    assert (usual["STRIPS"], thinned["STRIPS"]) == (strips, strips)
    assert usual["KEPT"] >= 0.9 * count and 3 * strips <= thinned["KEPT"] <= 0.7 * count


def test_the_mavics_turn_is_dropped(data):
    paths = sorted((data / "flights/m3t_thermaluav").iterdir())
    frames = with_strips([frame_of(read_photo(path), path, (512, 640), None) for path in paths])
    assert [frame.strip for frame in frames] == [1] * 10 + [None] + [2] * 10


def lanes(count, length, spacing):
    return [(spacing * n, length * ((n + end) % 2), 50) for n in range(count) for end in (0, 1)]


@pytest.mark.parametrize("rate", [0.5, 12.4])
@pytest.mark.parametrize("bearing", [0, 37])
@pytest.mark.parametrize(
    ("route", "strips"),
    [
        (lanes(8, 200, 25), 8),
        (lanes(4, 600, 40), 4),
        ([*lanes(6, 200, 25), (125, -30, 50), (-10, -30, 50)], 7),  # with a cross strip
        ([(0, 0, 50), (0, 200, 50), (150, 330, 50), (150, 600, 50)], 4),  # a route, straight back
    ],
)
def test_strips_are_found_through_noise_and_rounded_turns(route, strips, bearing, rate):
    clock = np.arange(900)
    track = ndimage.gaussian_filter1d(flown([*TAKE_OFF, *route, *TAKE_OFF[::-1]], clock), 1, axis=0)
    track += np.random.default_rng(1).normal(0, 0.4, track.shape)
    path = np.column_stack(
        [np.interp(np.arange(0, 899, 1 / rate), clock, axis) for axis in track.T]
    )
    turned = (path[:, 0] + 1j * path[:, 1]) * np.exp(1j * np.radians(bearing))
    found = find_strips(np.column_stack([turned.real, turned.imag]), path[:, 2])
    assert found.max() == strips
    assert path[found > 0, 2].min() > 44
    for first, last in zip(route, route[1:]):
        if math.dist(first, last) > 150:
            assert found[np.linalg.norm(path - np.add(first, last) / 2, axis=1).argmin()]


def test_a_filter_is_honoured_and_frames_are_not_overwritten(run, tmp_path):
    index = index_of(write_flight(tmp_path / "raw"))
    results = run("selectframes", FRAMES=f'{index}|subset="strip" = 2', OVERLAP=100)
    assert [number(frame) for frame in read_index(results["OUTPUT"])] == list(range(8, 16))
    with refused("also an input"):
        run("selectframes", FRAMES=index, OUTPUT=tmp_path / "frames" / "frame_1.tif")
    shutil.rmtree(tmp_path / "frames")
    with refused("16 frames of index are missing"):
        run("selectframes", FRAMES=index)


def test_a_hovering_flight_is_explained(run, tmp_path):
    with refused("no straight, level strip"):
        run("selectframes", FRAMES=index_of(write_flight(tmp_path / "raw", steps=1)))


@given(st.lists(st.tuples(st.floats(0, 9), st.floats(0, 1)), min_size=1, max_size=60))
def test_thinning_opens_no_gap_that_was_not_there(frames):
    steps, sharp = np.array(frames).T
    along = steps.cumsum()
    chosen = thin(along, 5.0, sharp)
    assert np.all((np.diff(along[chosen]) <= 5 + 1e-9) | (np.diff(chosen) == 1))
    assert np.ptp(along[chosen]) >= np.ptp(along) - 2.5 - 1e-9


def test_motion_blur_shows_in_a_real_frame(data):
    frame = imported(data / "cameras/flir_rjpeg/XT_agroscope.jpg", None)
    for axis in (0, 1):
        assert sharpness(ndimage.uniform_filter1d(frame, 5, axis)) < 0.75 * sharpness(frame)


@pytest.mark.parametrize(
    "rewrite",
    [
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "").replace('"', "'").encode("utf-8-sig"),
        lambda text: text.replace("<", "<gpx:").replace("<gpx:/", "</gpx:").encode(),
        lambda text: text.replace("</trkseg></trk></gpx>", '<trkpt lat="4').encode(),
        lambda text: "\r\n".join(reversed(text.splitlines())).encode(),
    ],
)
def test_gpx_as_loggers_write_it(tmp_path, rewrite):
    (tmp_path / "a.gpx").write_bytes(rewrite(gpx_text(range(30))))
    track = read_gpx(tmp_path / "a.gpx")
    assert track.seconds.tolist() == list(range(1_717_243_200, 1_717_243_230))
    assert track.places[0] == pytest.approx((*degrees(-30, -40), 400), abs=1e-7)


def test_gaps_in_a_track_give_no_position(tmp_path):
    (tmp_path / "a.gpx").write_text(gpx_text([0, 1, 2, 3, 60, 61]))
    track = read_gpx(tmp_path / "a.gpx")
    found = track.at(track.seconds[0] + np.array([-1, 2.5, 30, 60, 62]))
    assert np.isfinite(found[:, 0]).tolist() == [False, True, False, True, False]


def test_bad_gpx_is_explained(tmp_path):
    path = tmp_path / "a.gpx"
    path.write_text(gpx_text(range(5)).replace("12:00:02", "25:00:02"))
    with pytest.raises(InputError, match="line 4"):
        read_gpx(path)
    path.write_text('<gpx><wpt lat="1" lon="2"/></gpx>')
    with pytest.raises(InputError, match="no track with times"):
        read_gpx(path)


@given(st.integers(0, 400), st.text(max_size=8))
def test_damaged_gpx_gives_a_track_or_a_reason(tmp_path_factory, place, junk):
    path, text = Path(tmp_path_factory.getbasetemp(), "damaged.gpx"), gpx_text(range(4))
    path.write_text(text[:place] + junk + text[place + 3 :], encoding="utf-8")
    with contextlib.suppress(InputError):
        assert np.all(np.abs(read_gpx(path).places[:, :2]) <= (180, 90))
