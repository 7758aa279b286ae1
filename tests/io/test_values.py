"""The same numbers mean the same in a GeoTIFF, an ENVI file, a CSV matrix and an array."""

import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from support import CENTRES, planck, read, write_envi, write_raster

import tirkit.core as core
from tirkit.core.io.elevation import open_elevation
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.values import Findings

seeded = settings(max_examples=30, derandomize=True, deadline=None)
ROWS, COLUMNS = np.indices((24, 32))
OUTSIDE = np.hypot(ROWS - 11.5, COLUMNS - 15.5) > 11
CELSIUS = (25.6 + np.random.default_rng(0).normal(0, 0.8, ROWS.shape)).round(1)
NO_AIR = core.Atmosphere(core.Bands(np.array(10.0), np.array(0.001)), *np.array([[1.0], [0], [0]]))
UNITS = {  # stored = gain · °C + bias
    "degC": (1, 0),
    "K": (1, 273.15),
    "degF": (1.8, 32),
    "0.1 degC": (10, 0),
    "0.1 K": (10, 2731.5),
    "0.01 K": (100, 27315),
    "0.04 K": (25, 6828.75),
}


def outcome(function, source, **arguments):
    """The temperatures and what was doubted, or else the error, without the source's name."""
    name = re.escape(getattr(source, "name", "temperature"))
    try:
        result = function(source, **arguments)
    except core.TirkitError as error:
        return None, {re.sub(rf"^({name}|radiance)\b|(?<=of )({name}|radiance)\b", "", str(error))}
    doubts = {re.sub(rf"^({name}|radiance): ", "", warning) for warning in result.warnings}
    return result.temperature, {doubt for doubt in doubts if "Taken as uncorrected" not in doubt}


def assert_alike(outcomes):
    (first, said), *others = outcomes
    for values, other in others:
        assert other == said and (values is None) == (first is None)
        if first is not None:
            assert_allclose(values, first, atol=2e-3)


def write_matrix(path, values, title=""):
    rows = (",".join(f"{value:.8g}" for value in row) for row in values)
    path.write_text("\n".join([title, *rows]), encoding="utf-8")
    return path


@seeded
@given(
    st.integers(0, 999),
    st.sampled_from([-12, 0.5, 25.6, 48]),
    st.sampled_from(list(UNITS)),
    st.sampled_from([None, 0, -9999, -99.9, 999, 65535, np.nan]),
    st.booleans(),
    st.booleans(),
)
def test_a_map_in_four_forms(tmp_path_factory, seed, level, unit, fill, is_whole, is_stated):
    folder, (gain, bias) = tmp_path_factory.mktemp("map"), UNITS[unit]
    celsius = level + np.random.default_rng(seed).normal(0, 2, ROWS.shape)
    values = (gain * celsius + bias).round(0 if is_whole else 2)
    values = values if fill is None else np.where(OUTSIDE, fill, values)
    values = values.astype("f4" if np.any(values % 1) else "i4")
    label = unit if is_stated else None
    header = {"data_units": label} if label else {}
    sources = (
        write_raster(folder / "a.tif", values, unit=label),
        write_envi(
            folder / "b.dat", values[None], dtype=values.dtype.str.replace("i4", "f4"), **header
        ),
        write_matrix(folder / "c.csv", values, f"Unit: {label}" * is_stated),
    )
    given = {"atmosphere": NO_AIR, "emissivity": 1}
    found = [outcome(core.singleband, source, **given) for source in sources]
    assert_alike([*found, outcome(core.singleband, values, unit=label, **given)])
    if is_stated:
        error = (found[0][0] - 273.15 - celsius)[~OUTSIDE]
        assert np.nanmax(np.abs(error)) < 0.51 and np.isfinite(error).mean() > 0.9


@seeded
@given(
    st.integers(0, 999),
    st.sampled_from([("f4", 1), ("f4", 1000), ("u2", 1000), ("i2", 100), ("i4", 1000)]),
    st.sampled_from([None, 0, 32767, 65535]),
    st.sampled_from(["one value", "one pixel", "border"]),
)
def test_a_cube_in_three_forms(tmp_path_factory, seed, storage, fill, where):
    folder, (kind, scale) = tmp_path_factory.mktemp("cube"), storage
    kelvin = np.random.default_rng(seed).uniform(285, 310, ROWS.shape)
    values = (scale * planck(CENTRES[:, None, None], kelvin)).round(3 * (scale == 1)).astype(kind)
    place = {"one value": (3, 5, 5), "one pixel": (..., 5, 5), "border": (..., OUTSIDE)}[where]
    if fill is not None:
        values[place] = min(fill, 32767) if kind == "i2" else fill
    sources = (
        write_raster(folder / "a.tif", values),
        write_envi(folder / "b.dat", values, dtype=values.dtype.str.replace("i4", "f4")),
        values,
    )
    found = [
        outcome(core.brightness_temperature, s, wavelength=CENTRES, fwhm=0.01) for s in sources
    ]
    assert_alike(found)
    if fill == 65535 and scale > 1:
        assert np.isnan(found[2][0][place]).all()
        assert np.nanmax(np.abs(found[2][0] - kelvin)) < 0.1


def summarised(values, names, axis=0):
    rows = [getattr(np, name)(values, axis=axis, keepdims=True).round(2) for name in names]
    return np.concatenate([values, *rows], axis=axis)


@pytest.mark.parametrize(
    "values",
    [
        summarised(CELSIUS, ["sum"]),
        summarised(CELSIUS, ["sum"], 1),
        summarised(summarised(CELSIUS, ["sum"]), ["sum"], 1),
        summarised(CELSIUS, ["min", "max", "mean", "std"]),
        summarised(CELSIUS[::-1], ["mean"])[::-1],
    ],
)
def test_totals_without_a_label_are_no_pixels(tmp_path, values):
    found = core.read_frame(write_matrix(tmp_path / "a.csv", values))
    assert_allclose(found.temperature, CELSIUS + 273.15, atol=1e-4)


def test_a_total_of_unrounded_values_is_no_pixel_and_a_rounded_ridge_stays(tmp_path):
    rows, columns = np.mgrid[:60, :80]
    smooth = 21.3 + 2 * np.sin(columns / 9) + np.cos(rows / 7)
    for seed in range(5):
        noisy = smooth + np.random.default_rng(seed).normal(0, 0.1, smooth.shape)
        path = write_matrix(tmp_path / "a.csv", summarised(noisy, ["sum"], 1).round(2))
        assert core.read_frame(path).temperature.shape == smooth.shape
    path = write_matrix(tmp_path / "a.csv", np.rint(10 * (smooth + 273.15)))
    assert core.read_frame(path, unit="0.1 K").temperature.shape == smooth.shape


def test_whole_tenths_of_a_cold_scene_are_told(tmp_path):
    tenths = np.rint(10 * (3 + 1.5 * (CELSIUS - 25.6)))
    for values, is_told in ((tenths, True), (np.rint(CELSIUS), False)):
        said = core.read_frame(write_matrix(tmp_path / "a.csv", values)).warnings
        assert any("tenths of a degree" in warning for warning in said) == is_told


@pytest.mark.parametrize("kind", [np.int32, np.uint32])
def test_the_highest_number_of_32_bits_is_fill(kind):
    cube = np.rint(1000 * planck(CENTRES[:, None, None], CELSIUS + 273.15)).astype(kind)
    cube[5, 3, 3] = np.iinfo(kind).max
    found = core.brightness_temperature(cube, wavelength=CENTRES, fwhm=0.2).temperature
    assert np.isnan(found[5, 3, 3]) and np.nanmax(found) < 310


@pytest.mark.parametrize("margin", [",", "", "{},"])
@pytest.mark.parametrize("labels", [["Min", "Max", "Mean"], ["Total"], ["Median (°C)"]])
def test_rows_with_a_label_below_the_image_are_no_pixels(tmp_path, margin, labels):
    lines = write_matrix(tmp_path / "a.csv", CELSIUS).read_text().split()
    lines = [margin.format(n) + line for n, line in enumerate(lines, 1)]
    lines += [label + ",26.1" * 32 for label in labels]
    (tmp_path / "a.csv").write_text("\n".join(lines), encoding="utf-8")
    assert_allclose(core.read_frame(tmp_path / "a.csv").temperature, CELSIUS + 273.15, atol=1e-4)


@pytest.mark.parametrize(
    "values",
    [
        np.pad(CELSIUS, 1, constant_values=-9999),
        25 + COLUMNS / 10 + np.sin(np.pi * ROWS / 11.5),
        25 + COLUMNS / 10 + np.cos(np.pi * ROWS / 11.5),
        np.full(ROWS.shape, 25.6),
    ],
)
def test_an_images_own_edge_is_no_summary(tmp_path, values):
    found = core.read_frame(write_matrix(tmp_path / "a.csv", values.round(2)))
    assert found.temperature.shape == values.shape


@pytest.mark.parametrize("fill", [0, -99.9, -9.99, 999, -1])
def test_a_matrix_loses_its_fill_and_says_so(tmp_path, fill):
    found = core.read_frame(write_matrix(tmp_path / "a.csv", np.where(OUTSIDE, fill, CELSIUS)))
    assert_array_equal(np.isnan(found.temperature), OUTSIDE)
    assert f"exactly {fill:g}," in found.warnings[-1]


def test_the_user_decides_what_zero_means_in_a_matrix(run, tmp_path):
    path = write_matrix(tmp_path / "a.csv", np.where(OUTSIDE, 0, CELSIUS))
    for zero, is_hidden in ((0, OUTSIDE), (1, OUTSIDE), (2, False)):
        results = run("singleband", INPUT=path, HEIGHT=0, ZERO=zero)
        assert_array_equal(np.isnan(read(results["OUTPUT"])), is_hidden)
        assert ("(ZERO)" in results.warnings) == (zero == 0)


def test_saturation_is_told_once_and_a_mask_ends_it(tmp_path):
    values = np.minimum(20 + np.random.default_rng(0).normal(0, 2, ROWS.shape), 22).round(2)
    given = {"atmosphere": NO_AIR, "emissivity": 1}
    for source in (write_matrix(tmp_path / "a.csv", values), values):
        said = [one for one in core.singleband(source, **given).warnings if "highest value" in one]
        assert len(said) == 1 and "highest value, 22." in said[0]
    assert not core.singleband(values, mask=values == 22, **given).warnings


@pytest.mark.parametrize("fill", [-20, 50])
def test_an_edge_that_could_be_a_temperature_stays_and_is_told(tmp_path, fill):
    found = core.read_frame(write_matrix(tmp_path / "a.csv", np.where(OUTSIDE, fill, CELSIUS)))
    assert np.isfinite(found.temperature).all() and f"edge is exactly {fill}," in found.warnings[-1]
    said = core.singleband(tmp_path / "a.csv", atmosphere=NO_AIR, emissivity=1).warnings
    assert sum("edge is exactly" in one for one in said) == 1


@pytest.mark.parametrize(
    ("title", "bias"),
    [
        ("Unit: 0.1 °C", 0),
        ("Einheit:;0,1 °C;;", 0),
        ("Unit:,1/10 °C,,,", 0),
        ("Units = Temperature (°C x 10)", 0),
        ("All temperatures in tenths of a degree Celsius.", 0),
        ("Temperature [0.1 °C]", 0),
        ("Temperature in 0.1 °C", 0),
        ("Temp (°C*10)", 0),
        ("Unit: 0.1 K", 2731.5),
    ],
)
def test_a_matrix_in_tenths(tmp_path, title, bias):
    tenths = np.rint(10 * CELSIUS + bias)
    found = core.read_frame(write_matrix(tmp_path / "a.csv", tenths, title))
    assert_allclose(found.temperature, CELSIUS + 273.15, atol=0.051)
    with pytest.raises(core.TirkitError, match=r"tenths of a degree.*\(unit\)"):
        core.read_frame(write_matrix(tmp_path / "a.csv", tenths))
    given = core.read_frame(tmp_path / "a.csv", unit="0.1 K" if bias else "0.1 degC")
    assert_array_equal(given.temperature, found.temperature)


def heights(path):
    findings = Findings()
    with Raster(path) as raster:
        return open_elevation(raster, findings).read()[0], findings.doubts


@pytest.mark.parametrize("fill", [-32768, -9999, -999, -99, -3.4e38, 0, 9999, 32767, 65535])
def test_an_elevation_model_loses_its_fill(tmp_path, fill):
    ground = 400.0 + ROWS + COLUMNS / 2
    found, _ = heights(write_raster(tmp_path / "d.tif", np.where(OUTSIDE, fill, ground)))
    assert_allclose(found, np.where(OUTSIDE, np.nan, ground))


@pytest.mark.parametrize(
    ("how", "step"),
    [
        ({"unit": "ft"}, 0.3048),
        ({"unit": "US survey foot"}, 0.30480061),
        ({"unit": "cm"}, 0.01),
        ({"epsg": 2227}, 0.30480061),  # California's zone 3, in feet
        ({"epsg": 2227, "unit": "metre"}, 1),
    ],
)
def test_an_elevation_model_reads_in_metres_with_its_sea_and_its_tower(tmp_path, how, step):
    ground = np.maximum(3.0 * COLUMNS - 20, 0)
    ground[4:8, 20:24] = 300
    found, doubts = heights(write_raster(tmp_path / "d.tif", ground / step, **how))
    assert_allclose(found, ground, rtol=3e-7)
    assert not doubts


def test_an_elevation_model_in_centimetres_that_does_not_say_so_is_refused(tmp_path):
    with pytest.raises(core.TirkitError, match="above any ground"):
        heights(write_raster(tmp_path / "d.tif", 40_000.0 + 100 * ROWS))
