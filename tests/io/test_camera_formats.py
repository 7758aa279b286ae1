"""Each camera format against other programs' values, and as a property of any image.

The generated images have 8 to 24 pixels a side, and the videos up to 4 frames.
"""

import contextlib
import io
import struct

import numpy as np
import pytest
from camera_files import fff, flir_counts, irb, irg, matrix, write_pages, write_picture
from frame_support import ground, t_linear, texture, write_frame
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import gdal
from PIL import Image
from support import read, refused

from tirkit.core.errors import InputError
from tirkit.core.io.frames import flir_video, jpeg_ls
from tirkit.core.io.frames.camera_frames import read_shots
from tirkit.core.io.frames.frame_tags import frame_of
from tirkit.core.io.frames.single_file import read_camera_file
from tirkit.core.io.units import FAHRENHEIT

seeded = settings(max_examples=40, derandomize=True, deadline=None)
images = st.builds(texture, st.integers(0, 999), st.tuples(st.integers(8, 24), st.integers(8, 24)))
videos = st.builds(
    lambda first, count: [first + index for index in range(count)], images, st.integers(1, 4)
)
CELSIUS = ground((12, 16))
JPEG_LS = bytes.fromhex(  # ITU-T T.87, H.3
    "ffd8fff7000b080004000401011100ffda0008010100000000"
    "c000006c80208e01c00000574000006ee6000001bc18000005d800009160ffd9"
)


def frames(path, overrides=None, unit=None):
    """The kelvins and the index entry of each frame."""
    for shot in read_shots(path, overrides, None, unit):
        if found := shot.read():
            yield found.kelvin, frame_of(shot.photo, path, found.kelvin.shape, None)


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    def save(name, content):
        path = tmp_path_factory.getbasetemp() / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return save


def assert_reads(path, expected, tolerance, **given):
    found = [kelvin for kelvin, _ in frames(path, **given)]
    assert np.array(found) == pytest.approx(np.array(expected), abs=tolerance, nan_ok=True)


def test_seq_matches_thermimage(data):
    (kelvin, first), (_, second) = frames(data / "cameras/flir_video/SampleSEQ.seq", {})
    assert kelvin[0, :3] - 273.15 == pytest.approx([22.463, 22.247, 22.101], abs=0.01)
    assert first.time.isoformat() == "2012-06-13T14:52:08.699000-05:00"
    assert first.camera == "FLIR SC660" and second.time > first.time


def test_fff_of_either_byte_order_has_its_place(data):
    ((kelvin, frame),) = frames(data / "cameras/flir_video/frame_000000.fff")
    assert kelvin.shape == (512, 640) and 260 < np.median(kelvin) < 300
    assert (frame.longitude, frame.latitude) == pytest.approx((-2.81503, 53.44891), abs=1e-5)
    ((kelvin, frame),) = frames(data / "cameras/flir_video/frame_000000_le.fff")
    assert kelvin.shape == (240, 320) and 285 < np.median(kelvin) < 310 and not frame.has_position


def test_irg_matches_infiray_irg(data):
    ((kelvin, _),) = frames(data / "cameras/infiray/example.irg")
    found = [kelvin.min(), kelvin.mean(), kelvin.max()]
    assert found == pytest.approx(np.add([25.85, 37.871, 49.225], 273.15), abs=1e-3)


def test_irb_matches_schillings_reader(data):
    ((kelvin, frame),) = frames(data / "cameras/infratec/AA011400.irb")
    assert (kelvin.min(), kelvin.max()) == pytest.approx((296.5852, 311.3182), abs=1e-3)
    assert frame.time.isoformat() == "2014-01-14T17:33:45"


def test_real_matrix(data):
    path = data / "cameras/matrix/ir_export.csv"
    assert_reads(path, [np.genfromtxt(path, delimiter=";")[:, 1:] + 273.15], 1e-9)


def test_a_real_csq_has_the_counts_that_charls_decodes(data):
    path = data / "cameras/flir_video/SampleCSQ.csq"
    content = path.read_bytes()
    last = jpeg_ls.decoded(content[content.rindex(jpeg_ls.START) :], (768, 1024))
    assert last.sum(dtype=np.int64) == 11_410_364_291  # pyjpegls 1.5.1
    # KelvinLens's figures. Halving the path, as Thermimage does, adds 0.03 K at 35 °C.
    celsius = next(frames(path, {}))[0] - 273.15
    found = celsius[384, 512], celsius.min(), celsius.max()
    assert found == pytest.approx((31.276, 16.69, 35.29), abs=0.04)


def test_jpeg_ls_decodes_the_standards_example():
    rows = [[0, 0, 90, 74], [68, 50, 43, 205], [64, 145, 145, 145], [100, 145, 145, 145]]
    assert jpeg_ls.decoded(JPEG_LS, (4, 4)).tolist() == rows
    assert all(jpeg_ls.decoded(JPEG_LS[:end], (4, 4)) is None for end in range(len(JPEG_LS) - 2))


@settings(max_examples=300)
@given(st.lists(st.tuples(st.integers(0, 56), st.integers(0, 255)), max_size=4))
def test_damaged_jpeg_ls_gives_an_image_or_none(changes):
    content = bytearray(JPEG_LS)
    for place, value in changes:
        content[place] = value
    found = jpeg_ls.decoded(bytes(content), (4, 4))
    assert found is None or found.shape == (4, 4)


def test_compressed_counts_go_through_gdal(saved):
    picture = io.BytesIO()
    Image.fromarray(flir_counts(CELSIUS + 273.15).byteswap()).save(picture, "PNG")
    assert_reads(saved("a.csq", fff(CELSIUS, data=picture.getvalue())), [CELSIUS + 273.15], 0.01)


@seeded
@given(videos, st.sampled_from("<>"), st.integers(30, 5000), st.integers(0, 9))
def test_any_seq_reads_back_in_any_chunks(saved, video, order, chunk, padding):
    parts = [fff(k, 400 * n, order, place=(-70.5, -33.25)) for n, k in enumerate(video)]
    path = saved("a.seq", bytes(padding).join(parts))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(flir_video, "_CHUNK", chunk)
        assert_reads(path, video, 0.01)
    last = list(frames(path))[-1][1]
    assert last.time.timestamp() == pytest.approx(1.7e9 + 0.4 * (len(video) - 1), abs=1e-3)
    assert (last.longitude, last.latitude, last.altitude) == pytest.approx((-70.5, -33.25, 120))


@pytest.mark.parametrize("damage", [lambda part: part[:-900], lambda part: bytes(9) + part[9:]])
def test_a_damaged_frame_loses_only_itself(saved, damage):
    parts = [fff(texture(n, (60, 80))) for n in range(3)]
    found = []
    with pytest.raises(InputError, match="Frame 2 of a.seq is damaged"):
        found.extend(frames(saved("a.seq", parts[0] + damage(parts[1]) + parts[2])))
    assert found[1][0] == pytest.approx(texture(2, (60, 80)), abs=0.01)


@seeded
@given(
    images,
    st.sampled_from(
        [(b"\xca\xac", 0, 16), (b"\xca\xac", 1, 10), (b"\xba\xab", 0, 10), (b"\x04\xa0", 0, 10)]
    ),
)
def test_any_irg_reads_back(saved, kelvin, variant):
    assert_reads(saved("a.irg", irg(kelvin, *variant)), [kelvin], 0.0501)


@seeded
@given(videos, st.integers(0, 1))
def test_any_irb_reads_back(saved, video, compression):
    assert_reads(saved("a.irb", irb(*video, compression=compression)), video, 0.002)


@seeded
@given(videos)
def test_any_tiff_of_pages_reads_back_with_its_times(saved, video):
    pages = [(t_linear(k), {306: f"2024:06:01 12:00:0{n}"}) for n, k in enumerate(video)]
    path = write_pages(saved("a.tif", b""), pages)
    assert_reads(path, video, 0.021)
    assert [frame.time.second for _, frame in frames(path)] == list(range(len(video)))


def test_later_pages_take_the_gain_and_the_frame_rate_of_the_first(saved):
    xmp = b'<rdf:Description FLIR:TlinearGain="0.4" FLIR:FrameRate="4/1"/>'
    counts = np.full((8, 8), 750, np.uint16)
    pages = [(counts, {306: "2024:06:01 12:00:00", 700: xmp}), (counts, {}), (counts, {})]
    path = write_pages(saved("a.tif", b""), pages)
    assert_reads(path, np.full((3, 8, 8), 300), 1e-3)
    assert [frame.time.microsecond for _, frame in frames(path)] == [0, 250_000, 500_000]


def test_pages_of_a_bigtiff_keep_their_unit_and_overviews_are_no_pages(tmp_path):
    path = tmp_path / "big.tif"
    for page, options in enumerate([["BIGTIFF=YES"], ["APPEND_SUBDATASET=YES"]]):
        source = gdal.GetDriverByName("MEM").Create("", 64, 64, 1, gdal.GDT_Float32)
        source.GetRasterBand(1).WriteArray(ground((64, 64)) + 30 + page)
        source.GetRasterBand(1).SetUnitType("" if page else "degF")
        source.SetMetadataItem("TIFFTAG_DATETIME", f"2024:06:01 12:00:0{page}")
        copy = gdal.GetDriverByName("GTiff").CreateCopy(str(path), source, options=options)
        copy.BuildOverviews("NEAREST", [] if page else [2])
        del copy
    assert_reads(path, [FAHRENHEIT.to_kelvin(ground((64, 64)) + n) for n in (30, 31)], 1e-3)
    assert [frame.time.second for _, frame in frames(path)] == [0, 1]


@pytest.mark.parametrize(
    ("make", "model", "step", "zero"),
    [
        ("MicaSense", "Altum", 0.01, 0),
        ("Sentera", "21214-02", 0.01, 0),
        ("senseFly", "thermoMAP", 0.01, 173.15),
        ("Optris", "PI 640", 0.1, 173.15),
        ("Autel Robotics", "XT709", 0.1, 0),
    ],
)
def test_a_known_camera_needs_no_unit(saved, make, model, step, zero):
    counts = np.rint((texture() - zero) / step).astype(np.uint16)
    path = write_pages(saved("a.tif", b""), [(counts, {271: make, 272: model})])
    (found,) = (shot.read() for shot in read_shots(path, None, None, None))
    assert found.kelvin == pytest.approx(texture(), abs=0.051) and not found.doubts


@seeded
@given(
    videos,
    st.sampled_from([(",", "."), (";", ","), (";", "."), ("\t", ","), (" ", "."), (" ", ",")]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    st.sampled_from(["Frame\n", "Bild 7\n\nEmissivity: 0.95\n"]),
)
def test_any_matrix_reads_back(saved, video, marks, encoding, title):
    text = "Unit: °C\n" + "".join(title + matrix(kelvin - 273.15, *marks) for kelvin in video)
    assert_reads(saved("a.csv", text.replace("\n", "\r\n").encode(encoding)), video, 0.0051)


def numbered(text, header):
    lines = [f"{n},{line}" for n, line in enumerate(text.splitlines(), 1)]
    return "\n".join([header, *lines])


def margin(text, label="Frame 1"):
    return label + "".join(f",{line}\n" for line in text.splitlines())


@pytest.mark.parametrize(
    "text",
    [
        "File:,C:\\a.jpg\nRefl. temp.:,20.0 °C\nDistance:,1.0 m\n\n" + margin(matrix(CELSIUS)),
        numbered(matrix(CELSIUS), "All temperatures in °C.\n," + ",".join(map(str, range(1, 17)))),
        numbered(matrix(CELSIUS), '"",' + ",".join(f'"V{n}"' for n in range(1, 17))),
        ",".join(map(str, range(16))) + "\n" + matrix(CELSIUS),
        "[Settings]\nImageWidth=16\nTempUnit=°C\n\n[Data]\n" + matrix(CELSIUS, "\t", ","),
        "Units = Temperature (F)\n" + matrix(CELSIUS * 1.8 + 32),
        "Refl. temp.:,68.0 °F\n" + matrix(CELSIUS * 1.8 + 32),
        "Refl. temp.:,20.0 °C\n" + matrix(CELSIUS + 273.15),
        matrix(CELSIUS, ";", ",").replace("\n", ";\n\n"),
        matrix(CELSIUS, " °C;").replace("\n", " °C\n"),
        '"' + matrix(CELSIUS, '","', ",").replace("\n", '"\n"')[:-1],
        matrix(CELSIUS[:6]) + "\n" + matrix(CELSIUS[6:]) + "Max,31.2\n",
    ],
)
def test_matrices_as_programs_export_them(saved, text):
    assert_reads(saved("a.txt", text), [CELSIUS + 273.15], 0.0051)


@pytest.mark.parametrize("join", [lambda a, b: margin(a) + margin(b, "Frame 2"), "{}\n{}".format])
def test_a_matrix_of_several_frames(saved, join):
    text = join(matrix(CELSIUS), matrix(CELSIUS + 1))
    assert_reads(saved("a.csv", text), [CELSIUS + 273.15, CELSIUS + 274.15], 0.0051)


def test_cells_without_a_reading_are_no_data(saved):
    cells = [line.split(",") for line in matrix(CELSIUS).splitlines()]
    cells[3][:5], cells[4][-1] = [">150.0", "NaN", "", "-9999", "<-20"], ""
    expected = CELSIUS + 273.15
    expected[3, :5] = expected[4, -1] = np.nan
    assert_reads(saved("a.csv", "\n".join(map(",".join, cells))), [expected], 0.0051)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (matrix(CELSIUS)[:-80], "line 12: the row is not as long"),
        (matrix(CELSIUS[:5]) + matrix(CELSIUS[5:6, 2:]) + matrix(CELSIUS[6:]), "line 6"),
        (matrix(CELSIUS).replace(f"{CELSIUS[4, 4]:.2f}", "2O.1"), '"2O.1" is not a number'),
        (matrix(CELSIUS) + "oops\n" + matrix(CELSIUS[:9]), "different heights"),
        ("Units = Counts\n" + matrix(CELSIUS), "counts or radiance"),
        (matrix(CELSIUS + 12000), "uncalibrated counts"),
        ("Unit: K\n" + matrix(CELSIUS), "unit K .*unlikely"),
    ],
)
def test_a_matrix_that_would_mislead_is_refused(saved, text, message):
    with pytest.raises(InputError, match=message):
        list(frames(saved("a.csv", text)))


@pytest.mark.parametrize(
    "text",
    [
        ",".join("abcdefghijklmnop") + "\n" + matrix(CELSIUS),
        matrix(CELSIUS + 40 * (np.arange(16) % 2)),
        "ncols 16\nnrows 12\nxllcorner 0\nyllcorner 0\ncellsize 1\n" + matrix(CELSIUS, " "),
        matrix(ground((50, 3))),
        "",
    ],
)
def test_other_tables_are_no_matrix(saved, text):
    assert read_camera_file(saved("a.txt", text)) is None


def tiff_bytes(folder):
    return write_pages(folder / "whole.tif", [(t_linear(texture(0, (8, 8))), {})] * 3).read_bytes()


@settings(seeded, max_examples=150)
@given(st.lists(st.tuples(st.floats(0, 1), st.integers(0, 255)), max_size=30), st.floats(0, 2))
@pytest.mark.parametrize("suffix", ["seq", "irg", "irb", "csv", "tif"])
def test_damage_gives_frames_or_a_reason(saved, tmp_path_factory, suffix, changes, kept):
    small = texture(0, (8, 8))
    whole = {
        "seq": lambda: fff(small, place=(8, 47)) * 2,
        "irg": lambda: irg(small),
        "irb": lambda: irb(small, small, compression=len(changes) % 2),
        "csv": lambda: matrix(CELSIUS).encode(),
        "tif": lambda: tiff_bytes(tmp_path_factory.getbasetemp()),
    }
    content = bytearray(whole[suffix]())
    for place, value in changes:
        content[int(place * (len(content) - 1))] = value
    path = saved(f"damaged.{suffix}", bytes(content[: int(kept * len(content))]))
    with contextlib.suppress(InputError):
        for kelvin, frame in frames(path, {}):
            assert not np.isinf(kelvin).any() and abs(frame.latitude or 0) <= 90


def test_an_image_over_the_limit_is_refused_before_it_is_read(saved):
    header = struct.pack("<2sHIHH", b"\xca\xac", 128, 60_000**2, 60_000, 60_000)
    with pytest.raises(InputError, match="over the limit"):
        list(frames(saved("a.irg", header.ljust(128, b"\0"))))


def test_a_single_file_is_temperature_with_its_band_and_place(data):
    found = read_camera_file(data / "cameras/flir_rjpeg/XT_agroscope.jpg")
    assert 285 < np.median(found.thermogram.kelvin) < 305 and found.bands.centres[0] == 10.5
    assert found.frame.latitude == pytest.approx(46.397, abs=1e-3)
    counts = f'JPEG:"{data}/cameras/flir_rjpeg/XT_agroscope.jpg":FLIR_RAW_THERMAL_IMAGE'
    assert np.array_equal(read_camera_file(counts).thermogram.kelvin, found.thermogram.kelvin)
    with pytest.raises(InputError, match="its band is NIR"):
        read_camera_file(data / "cameras/not_thermal/IMG_0001_4.tif")


def test_a_single_file_is_neither_a_video_nor_an_ordinary_raster(saved, tmp_path):
    for path in (saved("a.seq", fff(texture()) * 2), saved("a.tif", tiff_bytes(tmp_path))):
        with pytest.raises(InputError, match="several frames"):
            read_camera_file(path)
    assert read_camera_file(write_frame(tmp_path / "a.tif", t_linear(texture()))) is None
    assert read_camera_file(write_picture(tmp_path / "a.jpg", (64, 48))) is None
    assert read_camera_file(saved("a.dat", texture().astype("f4").tobytes())) is None


def test_eight_bits_are_temperature_if_the_file_scales_them(tmp_path):
    raster = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "a.tif"), 8, 8, 1, gdal.GDT_Byte)
    band = raster.GetRasterBand(1)
    band.WriteArray(np.arange(64).reshape(8, 8) + 100)
    band.SetScale(0.2), band.SetOffset(-5), band.SetUnitType("degC")
    del band, raster
    assert_reads(tmp_path / "a.tif", [288.15 + 0.2 * np.arange(64).reshape(8, 8)], 1e-3)


def test_a_single_tiff_of_counts_is_read_by_its_tags(run, tmp_path):
    low_gain = write_frame(tmp_path / "a.tif", np.full((32, 40), 1500, np.uint16), TlinearGain=0.4)
    results = run("singleband", INPUT=low_gain, HEIGHT=0, EMISSIVITY=1, TEMPERATURE_UNIT=1)
    assert read(results["OUTPUT"]) == pytest.approx(600, abs=0.05)
    with refused("uncalibrated counts: the camera"):
        run("singleband", INPUT=write_frame(tmp_path / "b.tif", t_linear(texture()), TlinearGain=0))


def test_a_spreadsheet_is_named_with_its_export(saved):
    with pytest.raises(InputError, match="XLSX. Save the matrix"):
        read_camera_file(saved("a.XLSX", b"PK"))


@pytest.mark.parametrize("rows", [range(30, 62), range(31, -1, -1)])
def test_the_numbers_of_a_parts_rows_and_columns_are_no_temperatures(saved, rows):
    lines = [",".join(map(str, ["Y/X", *range(20, 60)]))]
    lines += [f"{row},{line}" for row, line in zip(rows, matrix(texture() - 273.15).split())]
    assert_reads(saved("a.csv", "\n".join(lines)), [texture()], 0.006)


def test_decimal_commas_between_commas_are_refused(saved):
    noisy = np.random.default_rng(0).normal(22, 0.5, (32, 40))
    with pytest.raises(InputError, match="commas both"):
        list(frames(saved("a.csv", matrix(noisy, ",", ","))))


def test_a_furnace_in_celsius_is_not_taken_for_kelvin_in_silence(saved):
    assert_reads(
        saved("a.csv", "Temperatur [°C]\n" + matrix(texture())), [texture() + 273.15], 0.01
    )
    unclear = read_camera_file(saved("b.csv", "Refl. temp.: 20 °C\n" + matrix(texture())))
    assert "If it is not in K" in unclear.thermogram.doubts[-1]
