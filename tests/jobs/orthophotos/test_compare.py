"""compare: one grid, the shift, differences, zones and hot spots."""

import csv
from pathlib import Path

import accuracy_compare
import numpy as np
import pytest
from frame_support import ground
from numpy.testing import assert_allclose
from osgeo import gdal
from support import UTM, pixel_box, read, read_features, refused, write_raster, write_vectors

INNER = np.s_[20:-20, 20:-20]


def moved(east, north, pixel=1.0):
    return (UTM[0] + east, pixel, 0, UTM[3] + north, 0, -pixel)


def table(results):
    with open(results["STATISTICS"], encoding="utf-8-sig") as file:
        return {(row["zone"], row["time"]): row for row in csv.DictReader(file)}


def move(results, time="noon"):
    row = table(results)["all", time]
    return float(row["moved_east_m"]), float(row["moved_north_m"])


@pytest.fixture
def both(tmp_path):
    """Write the rasters "dawn" and "noon"; keywords describe the second."""

    def write(dawn, noon, pixel=1.0, **second):
        first = write_raster(tmp_path / "dawn.tif", dawn, transform=moved(0, 0, pixel))
        return [first, write_raster(tmp_path / "noon.tif", noon, **second)]

    return write


@pytest.mark.parametrize("contrast", [1.5, -1.0])
@pytest.mark.parametrize(("pixel", "east", "north"), [(1.0, 3.4, -6.7), (0.05, -2.52, 0.81)])
def test_the_shift_is_removed_even_if_the_contrast_turns_round(
    run, both, contrast, pixel, east, north
):
    dawn = ground((300, 340))
    noon = 30 + contrast * (dawn - 20)
    results = run("compare", INPUTS=both(dawn, noon, pixel, transform=moved(east, north, pixel)))
    assert move(results) == pytest.approx((-east, -north), abs=0.05 * pixel)
    assert read(results["DIFFERENCES"])[INNER] == pytest.approx((noon - dawn)[INNER], abs=0.15)
    assert gdal.Open(results["OUTPUT"]).GetGeoTransform() == moved(0, 0, pixel)
    assert not results.warnings


def test_other_crs_unit_and_fill_value(run, both, tmp_path):
    dawn, noon = both(ground(), ground() + 278.15, transform=moved(2, 3))
    degrees = str(tmp_path / "degrees.tif")
    warped = gdal.Warp(
        "", str(noon), format="MEM", dstSRS="EPSG:4326", dstNodata=-9999, resampleAlg="cubic"
    )
    gdal.Translate(degrees, warped, noData="none")
    results = run("compare", INPUTS=[dawn, degrees], TEMPERATURE_UNIT=1)
    change = read(results["DIFFERENCES"])
    assert move(results, "degrees") == pytest.approx((-2, -3), abs=0.1)
    assert np.nanmean(change) == pytest.approx(5, abs=0.02) and np.nanmin(change) > 2
    assert read(results["OUTPUT"])[0] == pytest.approx(ground() + 273.15, abs=1e-3)


def test_aligned_rasters_keep_their_values(run, both):
    noon = 2 * ground()
    results = run("compare", INPUTS=both(ground(), noon))
    assert read(results["OUTPUT"])[1] == pytest.approx(noon, abs=1e-4)


@pytest.mark.parametrize(
    ("dawn", "noon"),
    [
        (ground(), ground(seed=1)),
        (np.full((80, 80), 20.0), np.full((80, 80), 25.0)),
        (20 + np.sin(np.indices((160, 200))).sum(axis=0),) * 2,  # an orchard
    ],
)
def test_maps_that_cannot_be_matched_are_not_moved(run, both, dawn, noon):
    results = run("compare", INPUTS=both(dawn, noon, transform=moved(2, 0)))
    assert move(results) == (0, 0) and "cannot be matched" in results.warnings


@pytest.mark.parametrize("limit", [0, 3])
def test_no_shift_exceeds_the_limit(run, both, limit):
    inputs = both(ground(), ground(), transform=moved(6, 0))
    assert move(run("compare", INPUTS=inputs, MAX_SHIFT=limit)) == (0, 0)


def test_shifts_between_real_maps(data):
    pairs = accuracy_compare.pairs()
    for pair in (listed[0] for listed in pairs.values()):
        assert max(accuracy_compare.errors(pair, trials=2)) < 0.1
        assert not any(accuracy_compare.false_matches(pair))


def test_real_rasters_in_degrees_on_different_grids(run, data):
    paths = sorted((data / "mosaics/qwatermodel_oilpalm").glob("*.tif"))
    results = run("compare", INPUTS=paths)
    for path in paths:
        kelvin, row = read(path), table(results)["all", path.stem]
        assert float(row["mean"]) == pytest.approx(kelvin[kelvin > 0].mean() - 273.15, abs=0.05)
        # 3.002e-6° is 0.3340 m by 0.3320 m there.
        assert float(row["area_m2"]) == pytest.approx(int(row["pixels"]) * 0.1109, rel=0.005)


def test_each_band_is_a_time(run, tmp_path):
    values = ground() + np.array([0, 2, 7])[:, None, None]
    path = write_raster(tmp_path / "day.tif", values)
    for baseline, expected in enumerate(([2, 7], [2, 5])):
        results = run("compare", INPUTS=[path], BASELINE=baseline)
        assert read(results["DIFFERENCES"]).mean(axis=(1, 2)) == pytest.approx(expected, abs=1e-3)
    assert gdal.Open(results["DIFFERENCES"]).GetRasterBand(2).GetDescription() == "day 3 - day 2"


def test_an_undeclared_alpha_band_is_no_time(run, both):
    alpha = np.full(ground().shape, 255.0)
    alpha[:10] = 0
    stack = read(run("compare", INPUTS=both(ground(), [ground(), alpha]))["OUTPUT"])
    assert len(stack) == 2 and np.array_equal(np.isnan(stack[1]), alpha == 0)


@pytest.mark.parametrize("in_blocks", [False, True])
def test_statistics_by_zone(run, both, tmp_path, tiny_blocks, in_blocks):
    if in_blocks:
        tiny_blocks(9000)
    dawn, noon = ground(), 1.5 * ground()
    noon[10:15] = np.nan
    boxes = [(10, 20, 30, 40, "=<b>"), (30, 20, 30, 40, "=<b>"), (900, 0, 5, 5, "far")]
    zones = write_vectors(
        tmp_path / "z.geojson", [(pixel_box(*b[:4]), {"use": b[4]}) for b in boxes]
    )
    gdal.VectorTranslate(str(tmp_path / "z.gpkg"), str(zones), dstSRS="EPSG:4326")
    results = run("compare", INPUTS=both(dawn, noon), ZONES=tmp_path / "z.gpkg", ZONE_FIELD="use")
    row, inside = table(results)["'=<b>", "noon"], np.s_[15:60, 20:60]
    values = noon[inside]
    expected = [values.size, values.mean(), values.std(), values.min(), values.max()]
    assert [float(row[n]) for n in ("area_m2", "mean", "sd", "min", "max")] == pytest.approx(
        expected, abs=1e-3
    )
    assert float(row["change_k"]) == pytest.approx((noon - dawn)[inside].mean(), abs=1e-3)
    assert table(results)["far", "noon"]["mean"] == "" and "a temperature: far" in results.warnings
    assert "=&lt;b&gt;" in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_heat_islands_become_polygons(run, both, tiny_blocks):
    tiny_blocks(9000)
    dawn = 20 + 0.1 * (ground() - 20)
    noon = dawn + 10
    noon[40:60, 50:80] += 8
    noon[100:105, 10:14] += 4
    noon[120, 120] += 20  # too small to be an island
    inputs = both(dawn, noon)
    large, small = read_features(run("compare", INPUTS=inputs)["HOT_SPOTS"])
    assert (large["time"], large["area_m2"], small["area_m2"]) == ("noon", 600, 20)
    assert large["geometry"].GetEnvelope() == (UTM[0] + 50, UTM[0] + 80, UTM[3] - 60, UTM[3] - 40)
    assert large["excess_k"] == pytest.approx(noon[40:60, 50:80].mean() - noon.mean(), abs=1e-3)
    for rule, areas in (({"HOT_THRESHOLD": 6, "MIN_AREA": 1}, [600, 1]), ({"MIN_AREA": 21}, [600])):
        spots = read_features(run("compare", INPUTS=inputs, **rule)["HOT_SPOTS"])
        assert [spot["area_m2"] for spot in spots] == areas


def test_the_stack_keeps_what_its_rasters_agree_on(run, both):
    def marked(*quantities):
        inputs = both(ground(), ground())
        for path, quantity in zip(inputs, quantities):
            gdal.Open(str(path), gdal.GA_Update).SetMetadataItem("TIRKIT_QUANTITY", quantity)
        results = run("compare", INPUTS=inputs)
        return gdal.Open(results["OUTPUT"]).GetMetadataItem("TIRKIT_QUANTITY"), results.warnings

    assert marked("surface_temperature", "surface_temperature") == ("surface_temperature", "")
    quantity, warnings = marked("surface_temperature", "brightness_temperature")
    assert not quantity and "not had the same corrections" in warnings


def test_rasters_without_georeferencing(run, tmp_path):
    inputs = [write_raster(tmp_path / f"{n}.tif", ground() + n, transform=None) for n in (0, 3)]
    assert_allclose(
        read(run("compare", INPUTS=inputs)["DIFFERENCES"]), 3, rtol=0, atol=1e-3, equal_nan=False
    )


def test_one_raster_or_two_sites_are_refused(run, both):
    inputs = both(ground(), ground(), transform=moved(5000, 0))
    with refused("noon has no ground in common with dawn"):
        run("compare", INPUTS=inputs)
    with refused("Give 2 to 100 rasters"):
        run("compare", INPUTS=inputs[:1])


def test_a_plane_in_the_difference_is_measured_and_can_be_removed(run, both):
    dawn, slope = ground(), np.linspace(-1.5, 1.5, 200) + np.linspace(0.5, -0.5, 160)[:, None]
    change = np.full(dawn.shape, 2.0)
    change[10:50, 10:60] = -4  # a watered corner, which must not tilt the plane
    inputs = {"INPUTS": both(dawn, dawn + change + slope), "MAX_SHIFT": 0}
    kept = run("compare", **inputs)
    assert kept["SLOPE"] == pytest.approx(4, abs=0.05) and "(PLANE)" in kept.warnings
    assert float(table(kept)["all", "noon"]["slope_k"]) == pytest.approx(4, abs=0.05)
    assert_allclose(read(kept["DIFFERENCES"]), change + slope, rtol=0, atol=1e-3, equal_nan=False)
    flat = run("compare", **inputs, PLANE=1)
    assert_allclose(read(flat["DIFFERENCES"]), change, rtol=0, atol=0.02, equal_nan=False)
    assert not flat.warnings
    assert read(flat["OUTPUT"])[1] == pytest.approx(dawn + change, abs=0.02)
    assert "is removed" in Path(flat["REPORT"]).read_text(encoding="utf-8")
    relative = read(run("compare", **inputs, PLANE=2)["DIFFERENCES"])
    assert relative == pytest.approx(change - change.mean(), abs=0.03)
