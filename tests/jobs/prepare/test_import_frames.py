"""importframes: temperatures against the makers' software, tags, and what is refused."""

import contextlib
import shutil
import sys
from pathlib import Path

import accuracy_frames
import numpy as np
import pytest
from frame_support import degrees, t_linear, texture, write_flight, write_frame
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from osgeo import gdal
from PIL import Image
from support import planck, read, read_features, refused

from tirkit.core.errors import InputError
from tirkit.core.io.frames.camera_frames import read_thermogram
from tirkit.core.io.frames.flir import in_true_byte_order
from tirkit.core.io.frames.frame_index import read_index
from tirkit.core.io.frames.frame_tags import frame_of
from tirkit.core.io.frames.photo import read_photo
from tirkit.core.photogrammetry import attitude

IGUANA, XT = "cameras/flir_rjpeg/SC660_iguana.jpg", "cameras/flir_rjpeg/XT_agroscope.jpg"
MAVIC = "flights/m3t_thermaluav/DJI_20240806173505_0020_T.JPG"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "vol d'été").mkdir()
    return tmp_path / "vol d'été"


@pytest.fixture
def holding(data, folder):
    """`holding(names…)` is a folder with these files of the reference data."""

    def fill(*names):
        for name in names:
            shutil.copyfile(data / name, folder / Path(name).name)
        return folder

    return fill


def only_frame(results):
    (path,) = Path(results["FOLDER"]).iterdir()
    return path


def quantity(path):
    return gdal.Open(str(path)).GetMetadataItem("TIRKIT_QUANTITY")


def test_flir_matches_thermacam_and_flyr(data):
    cases = dict([*accuracy_frames.thermacam(), *accuracy_frames.sampled("flyr")])
    assert len(cases) == 7
    assert max(np.abs(errors).max() for errors in cases.values()) < 0.15


def test_dji_matches_its_sdk(data):
    cases = dict(accuracy_frames.sampled("DJI"))
    assert len(cases) == 7
    assert max(np.abs(errors).max() for errors in cases.values()) < 0.25


def test_default_is_brightness_temperature_with_its_band(run, holding):
    path = only_frame(run("importframes", INPUT=holding(IGUANA), TEMPERATURE_UNIT=1))
    raster = gdal.Open(str(path))
    band = raster.GetRasterBand(1)
    assert (path.name, quantity(path)) == ("SC660_iguana.tif", "brightness_temperature")
    assert (band.GetUnitType(), band.GetMetadataItem("wavelength")) == ("K", "10.5")
    # flyr's median is 34.59 °C for emissivity 0.95 in a room at 20 °C, through τ = 0.994.
    seen = 0.944 * planck(9.6, 307.74) + 0.056 * planck(9.6, 293.15)
    assert planck(9.6, np.median(read(path))) == pytest.approx(seen, rel=1e-3)


def test_overrides_reach_the_correction(run, holding, data):
    given = {"CORRECTION": 1, "EMISSIVITY": 0.96, "REFLECTED_TEMPERATURE": 40}
    results = run("importframes", INPUT=holding(IGUANA), AIR_TEMPERATURE=40, **given)
    export = data / "cameras/flir_rjpeg/SC660_iguana_ThermaCAM_RT40_degC.csv.gz"
    assert_allclose(
        read(only_frame(results)),
        np.loadtxt(export, delimiter=","),
        rtol=0,
        atol=0.06,
        equal_nan=False,
    )
    assert quantity(only_frame(results)) == "surface_temperature"


def test_overrides_without_the_correction_are_refused(run, folder):
    with refused("EMISSIVITY applies only with the correction"):
        run("importframes", INPUT=write_flight(folder), EMISSIVITY=0.9)


def test_factory_settings_draw_a_warning(run, holding):
    warnings = run("importframes", INPUT=holding(XT), CORRECTION=1).warnings
    assert "emissivity is 1" in warnings and "flying height" in warnings


def test_a_corrected_frame_is_not_corrected_again(run, holding):
    once = run("importframes", INPUT=holding(IGUANA), CORRECTION=1)
    twice = run("importframes", INPUT=once["FOLDER"], CORRECTION=1, EMISSIVITY=0.9)
    assert_allclose(
        read(only_frame(twice)), read(only_frame(once)), rtol=0, atol=1e-3, equal_nan=False
    )
    assert quantity(only_frame(twice)) == "surface_temperature"
    with refused("already"):
        run("singleband", INPUT=only_frame(once), HEIGHT=1)


def test_singleband_takes_a_frame_as_it_is(run, holding):
    frame = only_frame(run("importframes", INPUT=holding(XT)))
    corrected = run("singleband", INPUT=frame, HEIGHT=40, AIR_TEMPERATURE=20, HUMIDITY=50)
    assert 0.3 < np.median(read(corrected["OUTPUT"]) - read(frame)) < 3


@pytest.mark.parametrize("spread", [0, 3, 400])
@pytest.mark.parametrize("swapped", [False, True])
def test_counts_read_the_same_in_either_byte_order(spread, swapped):
    ramp = np.add.outer(np.arange(30), np.arange(40)) / 70
    counts = (16804 + spread * ramp).astype(np.uint16)
    stored = counts.byteswap() if swapped else counts
    assert np.array_equal(in_true_byte_order(stored, 16804), counts)


def test_tags_survive_for_other_programs(run, holding):
    folder = holding(XT)
    with Image.open(only_frame(run("importframes", INPUT=folder))) as ours:
        with Image.open(folder / "XT_agroscope.jpg") as source:
            expected = source.getexif().get_ifd(34853)
        tags, exif = ours.getexif(), ours.getexif().get_ifd(34665)
        assert {tag: tags.get_ifd(34853)[tag] for tag in expected} == expected
        assert (tags[271], tags[272], ours.mode) == ("DJI", "FLIR", "F")
        assert (exif[36867], exif[37521], exif[37386]) == ("2021:07:01 13:52:51", "839", 13)
        assert (exif[41488], float(exif[41486])) == (3, pytest.approx(1e4 / 17, abs=0.01))
        assert b'drone-dji:GimbalYawDegree="119.199997"' in tags[700]
        assert b"Tlinear" not in tags[700]
        assert np.array_equal(np.asarray(ours), read(ours.filename))


def test_index_agrees_with_metashape(run, data):
    results = run("importframes", INPUT=data / "flights/agroscope_xt_flight1")
    frames = read_index(results["OUTPUT"])
    assert [frame.strip for frame in frames] == np.repeat(range(1, 7), 7).tolist()
    assert [frame.path.stem for frame in frames[11:13]] == ["DJI_0999", "DJI_0001"]
    table = data / "flights/agroscope_reference/metashape_cameras_flight1.csv"
    yaws = np.loadtxt(table, delimiter=",", skiprows=1, usecols=4)
    assert np.mean([frame.yaw for frame in frames]) == pytest.approx(yaws.mean(), abs=6)
    assert frames[0].focal_length == pytest.approx(741, rel=0.04)
    assert (frames[0].height, frames[0].pitch) == pytest.approx((40, 0), abs=0.2)
    point = read_features(results["OUTPUT"])[0]["geometry"]
    assert point.GetPoint_2D() == pytest.approx((6.23832886, 46.39744144), abs=1e-7)


def test_mavic_frames_with_roll_180_point_along_the_strip(data):
    photos = map(read_photo, sorted((data / MAVIC).parent.iterdir()))
    for photo in photos:
        frame = frame_of(photo, photo.path, (512, 640), None)
        assert (frame.yaw - photo.xmp_number("FlightYawDegree") + 180) % 360 == pytest.approx(
            180, abs=6
        )
        assert (frame.pitch, frame.roll) == pytest.approx((0, 0), abs=0.2)
        assert frame.focal_length == pytest.approx(9.1 / 0.012, rel=0.01)
        assert frame.horizontal_accuracy < frame.vertical_accuracy < 0.05


def test_attitude_is_as_documented():
    east, north, up = np.eye(3)
    assert pytest.approx(np.array([east, -north, -up])) == attitude.rotation(0, 0, 0).T
    assert -attitude.rotation(90, 0, 0)[:, 1] == pytest.approx(east)  # the top of the image
    assert attitude.rotation(90, 90, 0)[:, 2] == pytest.approx(east)  # the view
    assert attitude.rotation(0, 0, 90)[:, 2] == pytest.approx(-east)
    assert attitude.from_gimbal(30, -60, 0) == pytest.approx((30, 30, 0))
    assert attitude.from_gimbal(30, 0, 0) == pytest.approx((30, 90, 0))


def test_index_survives_moving_the_project(run, folder, tmp_path):
    project = tmp_path / "project"
    places = {"FOLDER": project / "frames", "OUTPUT": project / "maps" / "index.gpkg"}
    run("importframes", INPUT=write_flight(folder), **places)
    moved = project.rename(tmp_path / "moved")
    assert {f.path.parent for f in read_index(moved / "maps" / "index.gpkg")} == {moved / "frames"}


def test_south_and_west_are_negative(run, folder):
    write_frame(folder / "a.tif", t_linear(texture()), place=(-70.5, -33.25, 10), TlinearGain=0.04)
    (frame,) = read_index(run("importframes", INPUT=folder)["OUTPUT"])
    assert (frame.longitude, frame.latitude, frame.altitude) == pytest.approx((-70.5, -33.25, 10))


def test_exif_that_gdal_kept_is_read(run, data, folder):
    metadata = gdal.Open(str(data / XT)).GetMetadata()
    raster = gdal.Open(str(write_frame(folder / "a.tif", t_linear(texture()), model="")), 1)
    raster.SetMetadata(metadata)
    del raster
    (frame,) = read_index(run("importframes", INPUT=folder)["OUTPUT"])
    assert (frame.longitude, frame.altitude) == pytest.approx((6.23805, 398.2), abs=1e-5)
    assert frame.time.isoformat() == "2021-07-01T13:52:51.839000"


@pytest.mark.parametrize(
    ("name", "is_guessed"), [("XT2_tlinear.tiff", False), ("flirpy_example_radiometric.tiff", True)]
)
def test_t_linear_counts(run, holding, name, is_guessed):
    folder = holding(f"cameras/tiff/{name}")
    results = run("importframes", INPUT=folder)
    assert_allclose(
        read(only_frame(results)),
        0.04 * read(folder / name) - 273.15,
        rtol=0,
        atol=1e-3,
        equal_nan=False,
    )
    assert ("is taken as 0.04 K" in results.warnings) == is_guessed


@pytest.mark.parametrize(
    ("store", "given"),
    [
        (lambda kelvin: np.rint(100 * kelvin).astype(np.uint16), {}),
        (lambda kelvin: np.rint(10 * kelvin).astype(np.uint16), {"INPUT_UNIT": 7}),
        (lambda kelvin: (kelvin - 273.15).astype(np.float32), {}),
    ],
)
def test_other_tiffs(run, folder, store, given):
    write_frame(folder / "a.tif", store(texture()), model="")
    results = run("importframes", INPUT=folder, TEMPERATURE_UNIT=1, **given)
    assert_allclose(read(only_frame(results)), texture(), rtol=0, atol=0.051, equal_nan=False)


def test_a_tiff_is_corrected_only_with_the_users_settings(run, folder):
    write_frame(folder / "a.tif", t_linear(np.full((8, 8), 300)), TlinearGain=0.04)
    plain = run("importframes", INPUT=folder, CORRECTION=1)
    assert quantity(only_frame(plain)) == "brightness_temperature"
    assert "no camera settings" in plain.warnings
    given = {"EMISSIVITY": 0.9, "REFLECTED_TEMPERATURE": -20, "TEMPERATURE_UNIT": 1}
    kelvin = read(only_frame(run("importframes", INPUT=folder, CORRECTION=1, **given)))[0, 0]
    band = np.linspace(7.5, 13.5, 200)
    seen = 0.9 * planck(band, float(kelvin)) + 0.1 * planck(band, 253.15)
    assert seen.mean() == pytest.approx(planck(band, 300).mean(), rel=5e-4)


def test_saturated_pixels_are_no_data(run, folder):
    counts = t_linear(texture())
    counts[0, :3] = 0, 16383, 65535
    write_frame(folder / "a.tif", counts, place=(*degrees(0, 0), 0), TlinearGain=0.04)
    results = run("importframes", INPUT=folder)
    assert np.isnan(read(only_frame(results))).sum() == 3
    assert "outside the camera's range" in results.warnings


@pytest.mark.parametrize(
    "name", ["tiff/VuePro_NOT_radiometric.tiff", "flir_rjpeg/XT_agroscope_authors_milliC.tiff"]
)
def test_uncalibrated_counts_are_refused(run, holding, name):
    with refused("uncalibrated counts"):
        run("importframes", INPUT=holding(f"cameras/{name}"))


def test_a_palette_jpeg_is_refused(run, data, folder):
    with Image.open(data / XT) as picture:
        picture.save(folder / "edited.jpg")
    with refused("edited.jpg is a palette picture"):
        run("importframes", INPUT=folder)


def test_photos_are_counted_and_broken_frames_named(run, holding, data):
    folder, whole = holding(XT, IGUANA), (data / XT).read_bytes()
    Image.new("RGB", (2000, 1500), "green").save(folder / "XT_agroscope_W.JPG")
    (folder / "cut.jpg").write_bytes(whole[:300_000])
    (folder / "empty.jpg").touch()
    (folder / "._resource.jpg").touch()
    (folder / "notes.txt").write_text("windy")
    write_frame(folder / "XT_agroscope.tiff", t_linear(texture()), TlinearGain=0.04)
    results = run("importframes", INPUT=folder)
    assert [results[name] for name in ("IMPORTED", "SKIPPED", "REFUSED")] == [2, 1, 3]
    for text in ("cut.jpg cannot be read", "empty.jpg cannot be read", "would overwrite"):
        assert text in results.warnings


def test_a_folder_without_frames_is_explained(run, folder):
    with refused("holds 0 JPEG or TIFF files"):
        run("importframes", INPUT=folder)
    Image.new("RGB", (2000, 1500)).save(folder / "photo.jpg")
    with refused("No file holds temperatures"):
        run("importframes", INPUT=folder)


@settings(max_examples=60)
@given(changes=st.lists(st.tuples(st.floats(0, 1), st.integers(0, 255)), max_size=60))
@pytest.mark.parametrize("name", ["flir_rjpeg/AX8_pngraw.jpg", "tiff/XT2_tlinear.tiff"])
def test_damaged_tags_give_a_frame_or_a_reason(data, tmp_path_factory, name, changes):
    content = bytearray((data / "cameras" / name).read_bytes())
    starts = (0, content.find(b"FFF\0")) if name.endswith("jpg") else (655_368,)
    for index, (place, value) in enumerate(changes):
        content[starts[index % len(starts)] + int(1500 * place)] = value
    path = tmp_path_factory.getbasetemp() / Path(name).name
    path.write_bytes(content)
    with contextlib.suppress(InputError):
        photo = read_photo(path)
        if found := read_thermogram(photo, {}, None, None):
            assert not np.isinf(found.kelvin).any()
            assert abs(frame_of(photo, path, found.kelvin.shape, None).latitude or 0) <= 90


def test_without_the_dji_package_the_message_says_how_to_get_it(run, holding, monkeypatch):
    monkeypatch.setitem(sys.modules, "dji_thermal_cli", None)
    with refused("pip install dji-thermal-cli"):
        run("importframes", INPUT=holding(MAVIC))
    results = run("importframes", INPUT=holding(XT))
    assert results["IMPORTED"] == 1 and "pip install" in results.warnings


def test_every_dji_format_imports_at_the_size_of_its_data(run, data):
    results = run("importframes", INPUT=data / "cameras/dji")
    frames = read_index(results["OUTPUT"])
    assert [(frame.columns, frame.rows) for frame in frames] == [(640, 512)] * 6
    assert {quantity(frame.path) for frame in frames} == {"brightness_temperature"}
    assert all(frame.focal_length > 700 for frame in frames)


def test_dji_takes_overrides_and_names_those_out_of_range(run, holding):
    folder = holding(MAVIC)
    default = read(only_frame(run("importframes", INPUT=folder)))
    black = run("importframes", INPUT=folder, CORRECTION=1, EMISSIVITY=1, DISTANCE=1)
    assert_allclose(read(only_frame(black)), default, rtol=1e-6, equal_nan=False)
    assert np.median(default) < 40.72 - 1  # the SDK's, for emissivity 0.95 at 5 m
    with refused("distance=75 is outside"):
        run("importframes", INPUT=folder, CORRECTION=1, DISTANCE=75)
