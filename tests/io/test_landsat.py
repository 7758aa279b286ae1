"""A Landsat band is read with the files beside it, and agrees with what the USGS makes of it."""

import json
import re
import shutil
import tarfile
from pathlib import Path

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from osgeo import gdal
from satellite_support import LANDSAT_BANDS, mtl_text, write_landsat
from support import read, refused, write_raster

import tirkit.core as core
from tirkit.core.errors import InputError
from tirkit.core.io.products.landsat_mtl import MOST_MTL_BYTES, read_mtl
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.temperature import INPUT_UNITS

KELVIN = np.linspace(275, 318, 600).reshape(20, 30)
AIR = {"WATER_VAPOUR": 1.5, "TEMPERATURE_UNIT": 1}
LEVEL_2 = [
    "landsat5/LT05_L2SP_090084_19980308_20200909_02_T1",
    "landsat8/LC08_L2SP_008059_20191201_20200825_02_T1",
    "landsat8/LC08_L2SP_098084_20210503_20210508_02_T1",
]
any_folder = settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=60)


def beside(band, ending):
    return band.with_name(re.sub(r"_B\d.*", f"_{ending}", band.name))


def stated(mtl, key):
    return float(re.search(rf"{key} = (\S+)", Path(mtl).read_text())[1])


@pytest.mark.parametrize(("mission", "name"), LANDSAT_BANDS)
def test_each_missions_band_needs_nothing_typed(run, tmp_path, mission, name):
    band, kelvin = write_landsat(tmp_path, KELVIN, mission, name)
    bright = run("brightnesstemperature", INPUT=band, TEMPERATURE_UNIT=1)
    assert_allclose(read(bright["OUTPUT"]), kelvin, rtol=0, atol=0.001, equal_nan=False)
    assert not bright.warnings
    direct = run("singleband", INPUT=band, **AIR)
    assert f"Landsat {mission[-1]}" in direct.log and "from 705000 m" in direct.log
    assert not direct.warnings
    chained = run("singleband", INPUT=bright["OUTPUT"], **AIR)
    assert_allclose(
        read(chained["OUTPUT"]), read(direct["OUTPUT"]), rtol=0, atol=0.005, equal_nan=False
    )
    assert not chained.warnings
    for path in (band, chained["OUTPUT"]):
        with Raster(path) as raster:
            assert raster.grid.time.isoformat() == "2022-07-04T10:17:42+00:00"


@pytest.mark.parametrize("scene", ["041027_20150604_20170226", "195025_20130707_20170503"])
def test_real_level_1_bands_agree_with_the_usgs_formula(run, data, scene):
    stem = data / "radiance" / "landsat8_level1" / f"LC08_L1TP_{scene}_01_T1"
    both = read(run("brightnesstemperature", INPUT=f"{stem}_MTL.txt", TEMPERATURE_UNIT=1)["OUTPUT"])
    for found, number in zip(both, (10, 11)):
        gain, bias, k1, k2 = (
            stated(f"{stem}_MTL.txt", f"{key}_BAND_{number}")
            for key in ("RADIANCE_MULT", "RADIANCE_ADD", "K1_CONSTANT", "K2_CONSTANT")
        )
        counts = read(f"{stem}_B{number}.TIF")
        expected = np.where(counts > 0, k2 / np.log(k1 / (gain * counts + bias) + 1), np.nan)
        np.testing.assert_allclose(found, expected, rtol=0, atol=0.001)


@pytest.mark.parametrize("scene", LEVEL_2)
def test_real_level_2_radiance_gives_the_usgs_surface_temperature(run, data, scene):
    stem = data / "radiance" / scene
    given = {"EMISSIVITY_RASTER": f"{stem}_ST_EMIS.TIF", "TEMPERATURE_UNIT": 1}
    found = read(run("singleband", INPUT=f"{stem}_ST_TRAD.TIF", **given)["OUTPUT"])
    product = f"{stem}_ST_B{6 if 'LT05' in scene else 10}.TIF"
    counts, flags = read(product), read(f"{stem}_QA_PIXEL.TIF")
    clear = (flags & 0b1001111 == 64) & (counts > 0)
    error = (found - (0.00341802 * counts + 149))[clear]
    assert abs(np.median(error)) < 0.02 and np.percentile(np.abs(error), 95) < 0.15
    assert np.isnan(found[flags & 8 > 0]).all()
    same = run("singleband", INPUT=product, TEMPERATURE_UNIT=1)
    assert "already corrected by the USGS" in same.warnings
    assert read(same["OUTPUT"])[clear] == pytest.approx(0.00341802 * counts[clear] + 149, abs=0.002)
    own = run("singleband", INPUT=f"{stem}_ST_TRAD.TIF", WATER_VAPOUR=2)
    assert "Water vapour: 2.00 cm" in own.log and "ST_ATRAN" not in own.log


@pytest.mark.parametrize(
    ("layer", "clear", "hidden", "kept"),
    [
        ("QA_PIXEL", 21824, [22280, 21762, 54596, 1], [23888, 21952, 30048]),
        ("BQA", 2720, [2800, 6816, 1], [2976, 3744, 2752]),
    ],
)
def test_cloud_bits_beside_the_band(run, tmp_path, layer, clear, hidden, kept):
    band, _ = write_landsat(tmp_path, KELVIN)
    flags = np.full(KELVIN.shape, clear, np.uint16)
    flags[0, : len(hidden)], flags[1, : len(kept)] = hidden, kept
    quality = write_raster(beside(band, f"{layer}.TIF"), flags)
    for mask in ({}, {"MASK": quality}):
        found = read(run("singleband", INPUT=band, **mask, **AIR)["OUTPUT"])
        assert np.array_equal(np.isnan(found), np.isin(flags, hidden))
    assert np.isfinite(read(run("brightnesstemperature", INPUT=band)["OUTPUT"])).all()
    assert np.isnan(core.nem(band, water_vapour=1.5).temperature).sum() == len(hidden)


def test_fill_and_saturation_are_no_data(run, tmp_path):
    band, _ = write_landsat(tmp_path, KELVIN, "LE07", "B6_VCID_2")
    counts = read(band)
    counts[0, :2] = 0, 255
    edited = write_raster(tmp_path / f"{band.stem}_edited.tif", counts)
    found = read(run("singleband", INPUT=edited, **AIR)["OUTPUT"])
    assert np.argwhere(np.isnan(found)).tolist() == [[0, 0], [0, 1]]


def test_copies_of_a_band_as_users_make_them(run, tmp_path):
    band, _ = write_landsat(tmp_path, KELVIN)
    expected = read(run("singleband", INPUT=band, **AIR)["OUTPUT"])
    mtl, moved = beside(band, "MTL.txt"), tmp_path / "données"
    moved.mkdir()
    shutil.copy(mtl, moved / "july_MTL.txt")
    with tarfile.open(tmp_path / "scene.tar", "w", format=tarfile.GNU_FORMAT) as archive:
        for path in (band, mtl):
            archive.add(path, path.name)
    gdal.BuildVRT(str(tmp_path / "view.vrt"), [str(band)]).FlushCache()
    for copy in (
        write_raster(tmp_path / f"{band.stem}_clipped.tif", read(band).astype(float)),
        shutil.copy(band, moved / "july_B10.TIF"),
        f"/vsitar/{tmp_path}/scene.tar/{band.name}",
        tmp_path / "scene.tar",
        tmp_path / "view.vrt",
    ):
        assert np.array_equal(read(run("singleband", INPUT=copy, **AIR)["OUTPUT"]), expected)
    for addition, values in (("new", KELVIN), ("BT", np.rint(100 * KELVIN))):
        converted = write_raster(tmp_path / f"{band.stem}_{addition}.tif", values)
        assert "K (detected)" in run("singleband", INPUT=converted, HEIGHT=705000).log


def test_a_scale_typed_by_hand_is_not_applied_twice(run, tmp_path):
    band, _ = write_landsat(tmp_path, KELVIN)
    expected = read(run("singleband", INPUT=band, **AIR)["OUTPUT"])
    typed = {"INPUT_UNIT": 5, "INPUT_SCALE": 3.342e-4, "INPUT_OFFSET": 0.1, **AIR}
    for _ in ("with the MTL", "without"):
        results = run("singleband", INPUT=band, SENSOR=8, WAVELENGTH=10.9, **typed)
        assert_allclose(read(results["OUTPUT"]), expected, rtol=0, atol=0.001, equal_nan=False)
        assert not results.warnings
        beside(band, "MTL.txt").unlink(missing_ok=True)
    counts = np.rint((KELVIN - 149) / 0.00341802).astype(np.uint16)
    product = write_raster(beside(band, "ST_B10.TIF"), counts)
    results = run("singleband", INPUT=product, INPUT_UNIT=len(INPUT_UNITS), TEMPERATURE_UNIT=1)
    assert_allclose(read(results["OUTPUT"]), KELVIN, rtol=0, atol=0.005, equal_nan=False)


def test_what_cannot_be_read_is_named(run, tmp_path):
    band, _ = write_landsat(tmp_path, KELVIN)
    assert "another unit or scale" in run("singleband", INPUT=band, INPUT_UNIT=3, **AIR).warnings
    assert "is from Landsat 8" in run("singleband", INPUT=band, SENSOR=9, **AIR).warnings
    assert "depends on the water vapour" in run("singleband", INPUT=band).warnings
    for name in ("B4.TIF", "QA_PIXEL.TIF", "ST_URAD.TIF", "ST_QA.TIF"):
        with refused("not a thermal band of Landsat"):
            run("singleband", INPUT=shutil.copy(band, beside(band, name)))
    beside(band, "MTL.txt").write_text(mtl_text("LC08").partition("K1")[0].rstrip()[:-1])
    with refused("no usable RADIANCE_ADD_BAND_10"):
        run("singleband", INPUT=band)
    beside(band, "MTL.txt").write_bytes(b" " * (MOST_MTL_BYTES + 1))
    with refused("over the limit"):
        run("singleband", INPUT=band)
    beside(band, "MTL.txt").unlink()
    for algorithm in ("singleband", "brightnesstemperature"):
        with refused("MTL file with their scale is missing"):
            run(algorithm, INPUT=band)


@any_folder
@given(
    st.dictionaries(
        st.from_regex(r"[A-Z]{3}[A-Z0-9_]{0,20}", fullmatch=True),
        st.floats(-1e6, 1e6).map("{:.5E}".format),
        max_size=8,
    ),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    st.sampled_from(["\n", "\r\n"]),
)
def test_the_three_forms_of_an_mtl_read_alike(tmp_path, entries, encoding, newline):
    for text in (
        "".join(f"  {key} = {value}{newline}" for key, value in entries.items()),
        json.dumps(entries),
        "".join(f"<{key}>{value}</{key}>{newline}" for key, value in entries.items()),
    ):
        (tmp_path / "MTL").write_bytes(text.encode(encoding))
        assert entries.items() <= read_mtl(str(tmp_path / "MTL")).items()


@any_folder
@given(st.integers(0, len(mtl_text("LC08"))), st.sampled_from([b"", b"\0" * 9, b"\0\xff junk"]))
def test_an_mtl_cut_anywhere_gives_the_right_temperature_or_an_error(tmp_path, length, tail):
    band, kelvin = write_landsat(tmp_path, KELVIN[:2])
    beside(band, "MTL.txt").write_bytes(mtl_text("LC08").encode()[:length] + tail)
    try:
        found = core.brightness_temperature(band).temperature
    except InputError as error:
        assert "MTL.txt" in str(error)
    else:
        assert np.squeeze(found) == pytest.approx(kelvin, abs=0.2)


def test_a_band_that_has_lost_its_name_does_not_pass_for_centikelvin(run, tmp_path):
    counts = read(write_landsat(tmp_path, KELVIN)[0])
    for name, pixel in (("town.tif", 30), ("clip_B10.tif", 100)):
        path = write_raster(tmp_path / name, counts, transform=(5e5, pixel, 0, 5e6, 0, -pixel))
        with refused("may hold the counts of a Landsat band"):
            run("singleband", INPUT=path, **AIR)
    run("singleband", INPUT=path, INPUT_UNIT=3, WAVELENGTH=11, **AIR)


@pytest.mark.parametrize(("prefix", "steps"), [("LST_", 100), ("RT_", 1)])
def test_a_converted_copy_with_a_prefix_is_not_scaled_again(tmp_path, prefix, steps):
    band, kelvin = write_landsat(tmp_path, KELVIN)
    stored = kelvin if steps == 1 else np.rint(kelvin * steps).astype(np.uint16)
    with Raster(write_raster(tmp_path / (prefix + band.name), stored)) as raster:
        assert not raster.is_scaled


@pytest.mark.parametrize("name", ["{}_clip.tif", "Clipped_{}.tif"])
def test_clouds_are_found_in_a_copy_that_is_named_like_the_bands(run, tmp_path, name):
    band, _ = write_landsat(tmp_path, KELVIN)
    band = band.rename(tmp_path / name.format(band.stem))
    flags = np.zeros(KELVIN.shape, np.uint16)
    flags[1, 2] = 8
    write_raster(tmp_path / band.name.replace("B10", "QA_PIXEL"), flags)
    found = read(run("singleband", INPUT=band, **AIR)["OUTPUT"])
    assert np.argwhere(np.isnan(found)).tolist() == [[1, 2]]
