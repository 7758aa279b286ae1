"""Emissivity by surface, the reflected temperature and the sky view, in tirkit:singleband."""

import csv
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from osgeo import gdal
from support import (
    UTM,
    pixel_box,
    planck,
    read,
    refused,
    write_atmosphere,
    write_raster,
    write_vectors,
)

from tirkit import core
from tirkit.core.calibration.sky_view import sky_view
from tirkit.core.io.libraries.covers import cover, cover_called, cover_names
from tirkit.core.io.sensors import sensor
from tirkit.core.io.tables.class_table import class_key

TAU, PATH, SKY, TRUTH = 0.9, 0.8, 3.5, 305.0
SHAPE = (12, 20)
NORTH_UP = np.array([[0, 1.0], [-1, 0]])


def reading(emissivity, reflected=SKY):
    radiance = PATH + TAU * (emissivity * planck(10.35, TRUTH) + (1 - emissivity) * reflected)
    scale = np.arange(220, 360, 0.05)
    return np.broadcast_to(np.interp(radiance, planck(10.35, scale), scale), SHAPE)


@pytest.fixture
def correct(run, tmp_path):
    table = write_atmosphere(tmp_path / "air.csv", [10.35], 0.01, TAU, PATH, SKY)

    def kelvin(values, **parameters):
        mosaic = write_raster(tmp_path / "mosaic.tif", values, unit="K")
        parameters = {"ATMOSPHERE": table, "TEMPERATURE_UNIT": 1, **parameters}
        results = run("singleband", INPUT=mosaic, **parameters)
        return read(results["OUTPUT"]), results

    return kelvin


def town(lawn=0.98, roof=0.9, gaps=0.97):
    values = np.full(SHAPE, gaps)
    values[:, :10], values[2:6, 2:6] = lawn, roof
    return values


def town_polygons(folder, lawn, roof, field="emissivity"):
    shapes = [(pixel_box(2, 2, 4, 4), {field: roof}), (pixel_box(0, 0, 12, 10), {field: lawn})]
    return write_vectors(folder / "town.geojson", shapes)


def rows(results):
    with open(results["SENSITIVITY"], encoding="utf-8-sig") as file:
        return {row["class"]: row for row in csv.DictReader(file)}


@pytest.mark.parametrize(("lawn", "roof"), [(0.98, 0.9), ("0,980", "90 %")])
def test_polygons_give_their_emissivity_and_gaps_take_the_number(
    correct, tmp_path, tiny_blocks, lawn, roof
):
    tiny_blocks(100)
    polygons = town_polygons(tmp_path, lawn, roof)
    found, results = correct(
        reading(town(gaps=0.95)), EMISSIVITY_POLYGONS=polygons, EMISSIVITY=0.95
    )
    assert_allclose(found, TRUTH, atol=0.003)
    assert not results.warnings
    assert sorted(int(row["pixels"]) for row in rows(results).values()) == [16, 104, 120]


def test_polygons_with_heights_in_another_crs(correct, tmp_path):
    source, target = str(town_polygons(tmp_path, 0.98, 0.9)), str(tmp_path / "town.gpkg")
    gdal.VectorTranslate(target, source, dstSRS="EPSG:4326", dim="XYZ")
    assert_allclose(correct(reading(town()), EMISSIVITY_POLYGONS=target)[0], TRUTH, atol=0.003)


@pytest.mark.parametrize(
    "text",
    [
        "class,emissivity\n1,0.98\n20,0.9\n",
        "\ufeffCode;Name;Emissivity\r\n20;roof;0,9\r\n1;lawn;0,98\r\n",
    ],
)
def test_a_table_gives_classes_their_emissivity(correct, tmp_path, text):
    table = tmp_path / "classes.csv"
    table.write_bytes(text.encode())
    finer = np.kron(town(1, 20, 255), np.ones((2, 2))).astype("uint8")
    transform = (UTM[0], 0.5, 0, UTM[3], 0, -0.5)
    raster = write_raster(tmp_path / "classes.tif", finer, transform=transform, no_data=255)
    for given in (
        {"EMISSIVITY_CLASSES": raster},
        {"EMISSIVITY_POLYGONS": town_polygons(tmp_path, 1, 20, "use"), "EMISSIVITY_FIELD": "use"},
    ):
        found, results = correct(reading(town()), EMISSIVITY_TABLE=table, **given)
        assert_allclose(found, TRUTH, atol=0.003)
        assert not results.warnings


def test_a_class_without_an_emissivity_is_named_and_taken_as_a_gap(correct, tmp_path):
    table = tmp_path / "classes.csv"
    table.write_text("class,emissivity\n2,0.98\n")
    polygons = town_polygons(tmp_path, 2, 1)
    found, results = correct(
        reading(town(roof=0.97)), EMISSIVITY_POLYGONS=polygons, EMISSIVITY_TABLE=table
    )
    assert_allclose(found, TRUTH, atol=0.003)
    assert "treated as gaps: 1." in results.warnings


def test_a_rasters_own_class_names_are_materials(correct, tmp_path):
    raster = write_raster(tmp_path / "classes.tif", town(1, 2, 1).astype("uint8"))
    with refused("have no emissivity: 1, 2"):
        correct(reading(0.97), EMISSIVITY_CLASSES=raster)
    dataset = gdal.Open(str(raster), gdal.GA_Update)
    dataset.GetRasterBand(1).SetCategoryNames(["", "Water", "Roofing tile"])
    dataset = None
    found = rows(correct(reading(0.97), EMISSIVITY_CLASSES=raster)[1])
    assert [row["material"] for row in found.values()] == ["water", "tiles"]


def test_slips_with_classes_are_refused(correct, tmp_path):
    with refused("have no emissivity: 95"):
        correct(reading(0.97), EMISSIVITY_POLYGONS=town_polygons(tmp_path, 1, 95))
    with refused("Choose the field.*use"):
        correct(reading(0.97), EMISSIVITY_POLYGONS=town_polygons(tmp_path, 0.9, 0.9, "use"))
    away = write_vectors(tmp_path / "away.geojson", [(pixel_box(90, 0, 5, 5), {"material": "ice"})])
    with refused("lies on the map"):
        correct(reading(0.97), EMISSIVITY_POLYGONS=away)
    (table := tmp_path / "classes.csv").write_text("class,material\n1,asfalt\n")
    with refused("line 2.*asfalt.*materials: water"):
        correct(reading(0.97), EMISSIVITY_POLYGONS=away, EMISSIVITY_TABLE=table)


def test_a_metal_roof_is_flagged_and_the_sensitivities_are_those_of_a_second_run(correct, tmp_path):
    polygons = town_polygons(tmp_path, "<b>Lawn", "Metal roof", "Material")
    _, results = correct(reading(town(roof=0.4)), EMISSIVITY_POLYGONS=polygons)
    assert_array_equal(read(results["QUALITY"]), town(0, 8, 0))
    assert "16 pixels have an emissivity below 0.8 (Metal roof)" in results.warnings
    page = Path(results["REPORT"]).read_text(encoding="utf-8")
    assert page.count("unreliable") == 1
    assert "<b>Lawn" not in page
    first, results = correct(reading(0.9), EMISSIVITY=0.9, REFLECTED_TEMPERATURE=-20)
    (row,) = rows(results).values()
    for title, changed in {
        "change_k_for_emissivity_plus_0.01": {"EMISSIVITY": 0.91, "REFLECTED_TEMPERATURE": -20},
        "change_k_for_reflected_plus_10": {"EMISSIVITY": 0.9, "REFLECTED_TEMPERATURE": -10},
    }.items():
        assert_allclose(correct(reading(0.9), **changed)[0] - first, float(row[title]), atol=0.003)


def test_materials_agree_with_spectra_that_the_list_does_not_hold(data):
    library = np.load(data / "spectra" / "collections" / "ecostress.npz")
    grid, names, spectra = (library[key] for key in ("wavelength_um", "name", "emissivity"))
    window, bands = (grid > 9.5) & (grid < 13), sensor("landsat8").bands
    for material, sample in {
        "snow": "Medium Granular Snow",
        "water": "Sea Foam",
        "asphalt": "Construction Asphalt",
        "concrete": "Construction  Concrete",
        "glass": "Plate Window Glass",
    }.items():
        measured = bands.convolve(grid[window], spectra[names == sample][0, window])
        assert_allclose(cover(material).in_bands(bands)[0], measured, atol=0.016)
    assert [cover_called(name.upper()) for name in cover_names()] == cover_names()


def test_the_reflected_temperature_replaces_the_sky(correct):
    found, _ = correct(
        reading(0.9, planck(10.35, 288.15)), EMISSIVITY=0.9, REFLECTED_TEMPERATURE=15
    )
    assert_allclose(found, TRUTH, atol=0.003)


def test_a_sky_view_raster_does_for_each_pixel_what_the_number_does_for_all(correct, tmp_path):
    weather = {"ATMOSPHERE": None, "HEIGHT": 40, "AIR_TEMPERATURE": 25, "EMISSIVITY": 0.9}
    view = write_raster(tmp_path / "view.tif", town(40, 100, 40))
    found, _ = correct(reading(0.9), SKY_VIEW_RASTER=view, **weather)
    shaded, clear = (correct(reading(0.9), SKY_VIEW=v, **weather)[0][0, 0] for v in (0.4, 1))
    assert clear - shaded > 1
    assert_allclose(found, town(shaded, clear, shaded), atol=0.01)


def canyon(across, width, height):
    """The closed form for the floor of a long canyon, `across` from its middle."""
    return sum(d / np.hypot(d, height) for d in (width / 2 - across, width / 2 + across)) / 2


@pytest.mark.parametrize(("cell", "unit"), [(1.0, "m"), (0.125, "ft")])
def test_the_sky_view_comes_from_a_surface_model(correct, tmp_path, cell, unit):
    across = (np.arange(int(40 / cell)) + 0.5) * cell - 20
    heights = np.tile(np.where(abs(across) < 6, 400, 410.0), (int(200 / cell), 1))
    transform = (UTM[0] - 10, cell, 0, UTM[3] + 94, 0, -cell)
    heights /= 0.3048 if unit == "ft" else 1
    model = write_raster(tmp_path / "dsm.tif", heights, transform=transform, unit=unit)
    found, results = correct(reading(0.9), SURFACE_MODEL=model, EMISSIVITY=0.9)
    across = np.arange(20) - 9.5
    wanted = np.where(abs(across) < 6, canyon(across, 12, 10), 1)
    assert_allclose(read(results["SKY_VIEW_FACTOR"]), np.broadcast_to(wanted, SHAPE), atol=0.02)
    assert_allclose(found[:, 0], TRUTH, atol=0.003)
    assert np.all(found[:, 10] < TRUTH - 1)


HALO = 200
NORTH, EAST = np.indices((2 * HALO + 61,) * 2) - (HALO + 30.0)
INSIDE = (slice(HALO, -HALO),) * 2


def view_of(heights):
    return sky_view(heights.astype(np.float32), NORTH_UP, HALO)


@pytest.mark.parametrize(("height", "turn"), [(12, 27), (15, 20), (30, 45), (60, 5)])
def test_sky_view_of_a_canyon_at_any_angle(height, turn):
    across = EAST * np.cos(np.radians(turn)) + NORTH * np.sin(np.radians(turn))
    view, across_inside = view_of(np.where(abs(across) < 15, 0, height)), across[INSIDE]
    floor = abs(across_inside) < 15
    assert_allclose(view[floor], canyon(across_inside[floor], 30, height), atol=0.02)
    assert_allclose(view[abs(across_inside) > 15], 1, atol=1e-6)


def test_sky_view_of_round_basins_and_a_slope():
    radius = np.hypot(EAST, NORTH)
    floor = radius[INSIDE] < 30
    # The view factor from a small plane to a parallel disc, here the basin's opening.
    offset = 20**2 + radius[INSIDE][floor] ** 2 - 30**2
    opening = (1 - offset / np.hypot(offset, 2 * 30 * 20)) / 2
    assert_allclose(view_of(np.where(radius < 30, 0, 20))[floor], opening, atol=0.02)
    # In a sphere, every point sees the same share of any other part.
    bowl = np.minimum(50 - np.sqrt(np.maximum(50**2 - radius**2, 0)), 20)
    assert_allclose(view_of(bowl)[floor], 1 - 20 / 100, atol=0.01)
    assert_allclose(view_of(0.6 * EAST + 0.8 * NORTH), (1 + np.sqrt(0.5)) / 2, atol=0.002)


def test_the_same_from_python(tmp_path):
    air = write_atmosphere(tmp_path / "air.csv", [10.35], 0.01, TAU, PATH, SKY)
    values, given = (
        reading(town(), planck(10.35, 280)),
        {"atmosphere": air, "reflected_temperature": 280},
    )
    values = write_raster(tmp_path / "mosaic.tif", values)
    for classes in (
        {"classes": town_polygons(tmp_path, 0.98, 0.9)},
        {"classes": town(1, 2, 3).astype("uint8"), "class_table": {1: 0.98, 2: 0.9, 3: 0.97}},
    ):
        found = core.singleband(values, sky_view_raster=np.ones(SHAPE), **classes, **given)
        assert_allclose(found.temperature, TRUTH, atol=0.003)


def test_a_class_is_the_same_however_its_accents_are_stored():
    assert class_key("Gru\u0308nfla\u0308che") == class_key("Grünfläche")
