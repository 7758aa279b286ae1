"""tirkit:plotstatistics, against NumPy, GDAL and QGIS's own zonal statistics."""

import csv
import json

import numpy as np
import pytest
from numpy.testing import assert_allclose
from osgeo import gdal, ogr
from support import (
    UTM,
    pixel_box,
    pixel_point,
    read,
    read_features,
    refused,
    write_raster,
    write_vectors,
)

from tirkit.core.grid import Grid, Window
from tirkit.core.io.features.outlines import polygon_of, rectangle
from tirkit.core.io.features.vectors import Feature, covered_pixels
from tirkit.core.io.features.zones import Zones
from tirkit.core.jobs.orthophotos import zonal

MAP = np.random.default_rng(0).normal(25, 3, (64, 80)).astype("f4")
BOX, INSIDE = pixel_box(10, 20, 12, 30), MAP[10:22, 20:50]


def table(path):
    with open(path, encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def column(results, name):
    return np.array([float(row[name] or "nan") for row in results.rows])


@pytest.fixture
def measure(run, tmp_path):
    def results(shapes, values=MAP, raster=None, **parameters):
        features = [shape if isinstance(shape, tuple) else (shape, {}) for shape in shapes]
        given = {
            "INPUTS": [write_raster(tmp_path / "map.tif", values, **(raster or {}))],
            "ZONES": write_vectors(tmp_path / "zones.geojson", features),
        }
        found = run("plotstatistics", **{**given, **parameters})
        found.rows = table(found["STATISTICS"])
        return found

    return results


def stars(count, largest):
    """Ragged polygons that overlap and reach over the edge; the large ones have a hole."""
    random = np.random.default_rng(1)
    for size in np.geomspace(0.3, largest, count):
        centre = np.array([UTM[0], UTM[3]]) + random.uniform(0, 1, 2) * [80, -64]
        angles = np.arange(9) * 2 * np.pi / 9 + random.uniform(0, 1)
        around = np.column_stack([np.cos(angles), np.sin(angles)])
        rings = [centre + around * size * random.uniform(0.5, 1, (9, 1))]
        rings += [centre + around * size * 0.2] * bool(size > 5)
        yield {"type": "Polygon", "coordinates": [[*r.tolist(), r[0].tolist()] for r in rings]}


def test_a_plot_has_the_statistics_of_its_pixels(measure):
    results = measure([(BOX, {"name": "=a", "fid": 7, "Mean": "x", "variety": "é"})])
    (row,) = results.rows
    names = "mean", "sd", "min", "p10", "p25", "median", "p75", "p90", "max", "area_m2", "covered"
    ranked = np.percentile(INSIDE, [0, 10, 25, 50, 75, 90, 100])
    expected = [INSIDE.mean(), INSIDE.std(), *ranked, 360, 1]
    assert_allclose([float(row[name]) for name in names], expected, atol=2e-4)
    assert (row["zone"], row["pixels"], row["flag"], row["unit"]) == ("'=a", "360", "", "°C")
    assert not results.warnings and not {"cwsi", "minus_air", "uncertainty"} & set(row)
    (feature,) = read_features(results["OUTPUT"])
    assert [feature[n] for n in ("zone", "zone_fid", "zone_Mean", "variety")] == ["=a", 7, "x", "é"]
    assert feature["mean"] == float(row["mean"]) and feature["geometry"].GetArea() == 360


def test_means_are_those_of_qgis_and_of_compare(measure, run, tmp_path):
    import processing

    results = measure(stars(60, 30), np.where(MAP > 33, np.nan, MAP), {"no_data": np.nan})
    raster, zones = str(tmp_path / "map.tif"), str(tmp_path / "zones.geojson")
    given = {
        "INPUT": zones,
        "INPUT_RASTER": raster,
        "RASTER_BAND": 1,
        "STATISTICS": [2],
        "OUTPUT": "memory:",
    }
    theirs = processing.run("native:zonalstatisticsfb", given)["OUTPUT"]
    assert_allclose(column(results, "mean"), [f["_mean"] for f in theirs.getFeatures()], atol=2e-4)
    assert {"small", "partial", ""} == {row["flag"] for row in results.rows}
    compared = run("compare", INPUTS=[raster] * 2, ZONES=zones, MAX_SHIFT=0, HOT_SPOTS=None)
    means = [float(row["mean"]) for row in table(compared["STATISTICS"])[2::2]]
    assert_allclose(column(results, "mean"), means, atol=2e-4)


def test_pixels_are_those_that_gdal_burns_on_a_turned_grid():
    grid = Grid(64, 80, (UTM[0], 0.9, 0.2, UTM[3], 0.3, -1.1))
    wkts = [ogr.CreateGeometryFromJson(json.dumps(s)).ExportToWkt() for s in stars(30, 60)]
    found = dict(Zones(grid, list(map(Feature, wkts)), wkts).within(grid.window))
    assert len(found) > 15
    for number, wkt in enumerate(wkts):
        window, inside = covered_pixels(Feature(wkt), grid)
        burnt = (np.argwhere(inside) + window[:2]) @ [80, 1]
        assert list(found.get(number, ())) == burnt.tolist()


def test_thin_zones_cover_each_pixel_as_geos_finds():
    wkts = [
        "POLYGON ((-2 0.2, 9 5.3, 9 5.35, -2 0.2))",  # over both edges
        "POLYGON ((1 1, 1 2, 2 2, 2 1, 1 1), (1.2 1.2, 1.2 1.4, 1.4 1.4, 1.2 1.2))",
        "MULTIPOLYGON (((3 1, 3.6 1, 3 2.2, 3 1)), ((3 1, 3 1.6, 4.2 1, 3 1)))",  # overlapping
    ]
    zones = Zones(Grid(5, 7, (0, 1, 0, 0, 0, 1)), list(map(Feature, wkts)), wkts)
    numbers, pixels, shares = zones.shares(np.arange(3))
    found = np.zeros((3, 5, 7))
    np.add.at(found, (numbers, *pixels.T), shares)
    for wkt, own in zip(wkts, found):
        shape = ogr.CreateGeometryFromWkt(wkt)
        shape = shape.UnionCascaded() if "MULTI" in wkt else shape
        boxes = (polygon_of([rectangle(Window(x, y, 1, 1))]) for y, x in np.ndindex(5, 7))
        parts = [shape.Intersection(box) for box in boxes]
        assert_allclose(own.ravel(), [p.GetDimension() // 2 and p.Area() for p in parts], atol=1e-9)


@pytest.mark.parametrize("options", [(), ("TILED=YES", "BLOCKXSIZE=32", "BLOCKYSIZE=32")])
def test_blocks_and_counted_values_change_nothing(measure, tiny_blocks, monkeypatch, options):
    whole = measure(stars(20, 70))
    tiny_blocks(300)
    assert measure(stars(20, 70), raster={"options": options}).rows == whole.rows
    monkeypatch.setattr(zonal, "_MOST_HELD", 1000)
    assert_allclose(column(measure(stars(20, 70)), "p75"), column(whole, "p75"), atol=0.01)


def test_what_the_map_does_not_cover_is_measured_and_flagged(measure, tmp_path):
    holed = MAP.copy()
    holed[10:13] = np.nan
    mask = write_vectors(tmp_path / "mask.geojson", [(pixel_box(40, 0, 5, 80), {})])
    shapes = [BOX, pixel_box(-6, 0, 10, 10), pixel_box(40, 0, 10, 10), pixel_box(99, 0, 5, 5), None]
    results = measure(shapes, holed, MASK=mask)
    assert_allclose(column(results, "covered"), [0.75, 0.4, 0.5, 0, 0])
    assert_allclose(
        column(results, "mean")[2:], [MAP[45:50, :10].mean(), np.nan, np.nan], atol=1e-3
    )
    assert [row["flag"] for row in results.rows] == ["partial"] * 3 + ["empty"] * 2
    assert "only part of these zones: 0, 1, 2." in results.warnings and results["FLAGGED"] == 5
    for useless in (shapes[3:], []):
        with refused("CRS of both layers"):
            measure(useless)


def test_a_margin_is_in_metres_whatever_the_crs(measure, tmp_path):
    results = measure([BOX, pixel_box(30, 0, 3, 30)], MARGIN=2)
    assert_allclose(column(results, "mean"), [INSIDE[2:-2, 2:-2].mean(), np.nan], atol=1e-3)
    assert [row["flag"] for row in results.rows] == ["", "narrow"]
    for crs in ("EPSG:4326", "EPSG:3857"):
        path = str(tmp_path / "warped.tif")
        gdal.Warp(path, str(tmp_path / "map.tif"), dstSRS=crs, width=500, height=400)
        area = column(measure([BOX], MARGIN=2, INPUTS=[path]), "area_m2")
        assert_allclose(area, 8 * 26, rtol=0.03)


def test_points_take_their_pixel_or_a_window(measure):
    assert_allclose(column(measure([pixel_point(5, 7)]), "mean"), MAP[5, 7], atol=1e-3)
    results = measure([pixel_point(5, 7)], WINDOW=3, MARGIN=1, TEMPERATURE_UNIT=1)
    assert_allclose(column(results, "mean"), MAP[4:7, 6:9].mean() + 273.15, atol=1e-3)
    assert not results.warnings


def test_only_a_chosen_field_joins_features(measure):
    named = [(pixel_box(0, 5 * n, 4, 8), {"name": name, "n": n}) for n, name in enumerate("aa  ")]
    assert [row["zone"] for row in measure(named).rows] == ["a #0", "a #1", "#2", "#3"]
    rows = measure(named, ZONE_FIELD="name").rows
    assert [(r["zone"], r["pixels"], r["n"]) for r in rows[:2]] == [
        ("a", "52", ""),
        ("#2", "32", "2"),
    ]


def test_soil_is_left_out_of_the_mean_and_the_index_but_not_of_the_references(measure, tmp_path):
    values = np.where(np.arange(80) < 40, 24.0, 40.0) * np.ones((64, 1))
    values[50:55, 60:65] = 20
    ndvi = np.where(np.arange(160) < 80, 8000, 1500).astype("i2") * np.ones((128, 1), "i2")
    finer = (UTM[0], 0.5, 0, UTM[3], 0, -0.5)
    wet = write_vectors(tmp_path / "wet.geojson", [(pixel_box(50, 60, 5, 6), {})])
    given = {"NDVI": write_raster(tmp_path / "ndvi.tif", ndvi, transform=finer), "WET": wet}
    results = measure([BOX, pixel_box(0, 50, 5, 5)], values, DRY_TEMPERATURE=30, **given)
    found = [column(results, name)[0] for name in ("mean", "cwsi", "covered", "green")]
    assert_allclose(found, [24, 0.4, 1, 2 / 3], atol=1e-3)
    assert [row["flag"] for row in results.rows] == ["", "bare"]
    with refused("both a wet and a dry"):
        measure([BOX], WET=wet)
    with refused("must be warmer"):
        measure([BOX], WET_TEMPERATURE=30, DRY_TEMPERATURE=20)


def test_each_map_has_its_own_time_air_unit_and_grid(measure, tmp_path):
    later = write_raster(
        tmp_path / "later.tif", (MAP + 278.15)[4:], transform=(*UTM[:3], UTM[3] - 4, 0, -1)
    )
    stack = write_raster(tmp_path / "stack.tif", [MAP, MAP + 1])
    for path in (later, stack):
        items = {"TIRKIT_TIME": "2021-07-01T12:30:00", "TIRKIT_AIR_TEMPERATURE": "22"}
        gdal.Open(str(path), gdal.GA_Update).SetMetadata(items)
    results = measure([BOX], INPUTS=[stack, later])
    assert_allclose(column(results, "mean") - INSIDE.mean(), [0, 1, 5], atol=1e-3)
    assert_allclose(column(results, "minus_air"), [np.nan, np.nan, INSIDE.mean() - 17], atol=1e-3)
    assert [row["time"] for row in results.rows] == ["", "", "2021-07-01T12:30:00"]
    assert "every map" in measure([BOX], INPUTS=[stack], AIR_TEMPERATURE=20).warnings


def test_an_uncertainty_does_not_average_out(measure, tmp_path):
    sigma = write_raster(tmp_path / "sigma.tif", np.full(MAP.shape, 0.6))
    assert_allclose(column(measure([BOX], UNCERTAINTY=[sigma]), "uncertainty"), 0.6)
    with refused("does not hold an uncertainty"):
        measure([BOX], UNCERTAINTY=[tmp_path / "map.tif"])


def test_a_retrieved_map_brings_its_uncertainty_and_air(measure, run):
    cube = run("samplescene", SIZE=32, HEIGHT=300)["OUTPUT"]
    made = run("retrieve", INPUT=cube, HEIGHT=300, AIR_TEMPERATURE=20, REPORT=None)
    grid = gdal.Open(made["TEMPERATURE"]).GetGeoTransform()
    point = {"type": "Point", "coordinates": gdal.ApplyGeoTransform(grid, 7.5, 5.5)}
    crs = int(gdal.Open(cube).GetSpatialRef().GetAuthorityCode(None))
    zones = write_vectors(made["TEMPERATURE"] + ".geojson", [(point, {})], crs)
    results = measure([], INPUTS=[made["TEMPERATURE"]], ZONES=zones)
    assert_allclose(column(results, "uncertainty"), read(made["UNCERTAINTY"])[5, 7], atol=1e-3)
    assert_allclose(column(results, "minus_air"), column(results, "mean") - 20, atol=1e-3)


def test_agroscopes_plots_have_heights_and_labels(data, measure):
    folder = data / "flights" / "agroscope_reference"
    grid = {"transform": (2507600, 0.25, 0, 1139220, 0, -0.25), "epsg": 2056}
    results = measure([], np.tile(MAP, (8, 7)), grid, ZONES=folder / "Example.geojson")
    assert results["MEASURED"] == 567 and not results.warnings
    assert (results.rows[0]["zone"], results.rows[0]["Variety"]) == ("1_Experiment121", "Variety_1")
