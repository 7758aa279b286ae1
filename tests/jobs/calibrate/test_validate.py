"""tirkit:validate"""

import csv
from pathlib import Path

import accuracy_calibration as accuracy
import numpy as np
import pytest
from qgis.core import QgsCoordinateTransform
from support import pixel_box, pixel_point, read_features, refused, write_raster, write_vectors

from tirkit.algorithms.shared import layers
from tirkit.core.io.gdal_scope import transformed

MAP = np.random.default_rng(0).uniform(290, 320, (20, 20)).astype("f4")
MAP[9, 9] = np.nan


@pytest.fixture
def check(run, tmp_path):
    def results(features, epsg=32632, **parameters):
        layer = write_vectors(tmp_path / "plots.geojson", features, epsg)
        path = write_raster(tmp_path / "m.tif", MAP)
        return run("validate", INPUT=path, PLOTS=layer, FIELD="t", **parameters)

    return results


def readings(offsets, classes):
    shapes = [
        pixel_point(10, 10),
        pixel_point(0, 1),
        pixel_box(3, 4, 2, 6),
        pixel_box(7.1, 2, 0.2, 1),
    ]
    areas = [MAP[8:13, 8:13], MAP[:3, :4], MAP[3:5, 4:10], MAP[7, 2]]
    return [
        (shape, {"t": float(np.nanmean(area)) - 273.15 - offset, "kind": kind})
        for shape, area, offset, kind in zip(shapes, areas, offsets, classes)
    ]


def test_statistics_are_map_minus_ground_overall_and_by_class(check):
    results = check(readings([1, 3, -1, 1], ["soil", "soil", "=1+<b>", None]), CLASS_FIELD="kind")
    found = [results[name] for name in ("BIAS", "SD", "RMSE", "N")]
    assert found == pytest.approx([1, np.sqrt(8 / 3), np.sqrt(3), 4], abs=1e-3)
    residuals = read_features(results["RESIDUALS"])
    assert [f["residual"] for f in residuals] == pytest.approx([1, 3, -1, 1], abs=1e-3)
    assert [f["pixels"] for f in residuals] == [24, 12, 12, 1]
    with open(results["STATISTICS"], encoding="utf-8-sig") as file:
        rows = {row["class"]: row for row in csv.DictReader(file)}
    assert float(rows["soil"]["bias_k"]) == pytest.approx(2, abs=1e-3)
    assert rows["'=1+<b>"]["sd_k"] == ""
    assert "<b>" not in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_one_reading_in_a_window_of_one(check):
    results = check([(pixel_point(4, 7), {"t": 300})], WINDOW=1)
    assert results["BIAS"] == pytest.approx(MAP[4, 7] - 300, abs=1e-4)
    assert results["SD"] is None


def test_plots_in_a_wrong_crs_are_refused(check):
    with refused("CRS of both layers"):
        check(readings([0] * 4, "abcd"), epsg=32611)


def test_plots_are_moved_even_when_qgis_has_lost_their_transform(check, monkeypatch):
    monkeypatch.setattr(layers, "QgsCoordinateTransform", lambda *_: QgsCoordinateTransform())
    place = transformed(np.array([pixel_point(4, 7)["coordinates"]]), "EPSG:32632", "EPSG:4326")
    point = {"type": "Point", "coordinates": place[0].tolist()}
    results = check([(point, {"t": 300})], epsg=4326, WINDOW=1)
    assert results["BIAS"] == pytest.approx(MAP[4, 7] - 300, abs=1e-4)
    with refused("CRS of both layers"):
        check(readings([0] * 4, "abcd"), epsg=32611)


def test_throne_pixels_are_those_that_its_authors_paired(data, run, tmp_path):
    rows = accuracy.throne_readings()["doy236_minute657"]
    rows = [row for row in rows if not row["x"].endswith(".5")]  # between two pixels
    points = [({"type": "Point", "coordinates": [float(r["x"]), float(r["y"])]}, r) for r in rows]
    results = run(
        "validate",
        INPUT=accuracy.THRONE / "flights_1m_degC.tif",
        BAND=3,
        PLOTS=write_vectors(tmp_path / "loggers.geojson", points, 32611),
        FIELD="drone_surface_degC",
        WINDOW=1,
    )
    assert results["N"] == 31 and results["RMSE"] < 0.01
