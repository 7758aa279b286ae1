"""What importframes makes of a folder that holds more than one flight's frames."""

import shutil

import numpy as np
import pytest
from examples import EXAMPLES
from frame_support import write_flight
from PIL import Image
from support import read, refused


@pytest.fixture
def flight(tmp_path):
    return write_flight(tmp_path / "flight", steps=2)


def write_picture(path, size, make, model):
    tags = Image.Exif()
    tags[271], tags[272] = make, model
    Image.new("RGB", size, "purple").save(path, exif=tags)


@pytest.mark.parametrize("name", ["101MEDIA", "DCIM/second battery"])
def test_frames_in_a_subfolder_are_told(run, flight, name):
    (flight / name).parent.mkdir(exist_ok=True)
    write_flight(flight / name, steps=1)
    results = run("importframes", INPUT=flight)
    assert results["IMPORTED"] == 4 and f"hold thermal frames: {name}." in results.warnings


def test_subfolders_of_photos_logs_and_our_own_frames_draw_no_warning(run, flight):
    (flight / "rgb").mkdir()
    write_picture(flight / "rgb" / "DJI_0001.JPG", (2000, 1500), "DJI", "FC2403")
    (flight / "rgb" / "log.csv").write_text("time,height\n1,50\n2,51\n")
    for _ in range(2):
        results = run("importframes", INPUT=flight, FOLDER=flight / "tif", OUTPUT=flight / "i.gpkg")
        assert results["IMPORTED"] == 4 and not results.warnings


@pytest.mark.parametrize(
    ("make", "model", "size"),
    [
        ("DJI", "MAVIC2-ENTERPRISE-DUAL", (640, 480)),
        ("DJI", "FC2403", (640, 360)),
        ("Parrot", "ANAFI", (1280, 720)),
    ],
)
def test_a_drones_small_picture_is_a_palette_and_its_large_one_a_photo(
    run, flight, make, model, size
):
    write_picture(flight / "0001.JPG", size, make, model)
    write_picture(flight / "0002.JPG", (2028, 1520), make, model)
    results = run("importframes", INPUT=flight)
    assert (results["SKIPPED"], results["REFUSED"]) == (1, 1)
    assert "0001.JPG is a palette picture" in results.warnings


def test_a_flight_is_mapped_again_into_its_own_folder(run, tmp_path):
    given = EXAMPLES["flightmap"](tmp_path)
    folder = given["INPUT"]
    names = {"OUTPUT": "map.tif", "MOSAIC": "raw.tif", "REPORT": "map.html", "FRAMES": "f.gpkg"}
    given.update({output: folder / name for output, name in names.items()})
    first = run("flightmap", **given)
    before = read(shutil.copy(first["OUTPUT"], folder / "yesterday.tif"))
    second = run("flightmap", **given)
    assert "passed over: map.tif, raw.tif, yesterday.tif." in second.log
    assert second.warnings == first.warnings
    np.testing.assert_array_equal(read(second["OUTPUT"]), before)


def test_a_frame_is_never_replaced_by_the_map(run, tmp_path):
    given = EXAMPLES["flightmap"](tmp_path)
    frame = given["INPUT"] / "frame_0003.tiff"
    before = frame.read_bytes()
    with refused("also an input"):
        run("flightmap", OUTPUT=frame, **given)
    assert frame.read_bytes() == before
