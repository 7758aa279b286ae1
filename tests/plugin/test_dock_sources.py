"""The dock with a tripod's scan, a flight, a raw line and a Landsat scene."""

import shutil

import numpy as np
import pytest
from dock_support import FIXTURES, add_layer, fill, load, pick, plotted, press_run, shown
from examples import EXAMPLES
from numpy.testing import assert_array_equal
from osgeo import gdal
from qgis.core import QgsProject
from simulated_flight import Flight
from support import read, read_features, write_raster

from tirkit.gui.steps import STEPS

globals().update(FIXTURES)


def offered(dock):
    return dock.form.inputs["METHOD"]._keys


def test_untouched_fields_change_no_default_of_any_step(dock):
    values = {**dock.form.values(), "NAVIGATION": "line.csv"}
    changed = {name for step in STEPS for name in dock.form.parameters(step, values)}
    assert changed == {"NAVIGATION"}


@pytest.mark.usefixtures("rough_fit")
def test_ranges_replace_the_distance_in_the_preview_and_the_run(dock, run, tmp_path):
    scan = run("samplescene", SENSOR=2, DISTANCE=150, SIZE=32)["OUTPUT"]
    metres = np.tile(np.linspace(30, 300, 32), (32, 1))
    ranges = write_raster(tmp_path / "ranges.tif", metres, transform=None)
    load(dock, scan, METHOD="retrieve", VIEW="level")
    assert {"DISTANCE", "RANGE", "MASK"} <= shown(dock) and "HEIGHT" not in shown(dock)
    fill(dock, RANGE=add_layer(ranges))
    assert set(dock.form.parameters("retrieve")) == {"INPUT", "RANGE"}
    pick(dock, 6, 26)
    written = read(press_run(dock)["Temperature"])
    assert_array_equal(written, read(run("retrieve", INPUT=scan, RANGE=ranges)["TEMPERATURE"]))
    assert float(dock.spectra.temperature.text()[:-3]) == pytest.approx(written[6, 26], abs=0.011)


def test_a_folder_and_a_layer_of_plots_give_the_table_in_one_run(dock, tmp_path):
    flight = Flight(strips=2, per_strip=3, columns=160)
    given = EXAMPLES["flightmap"](tmp_path)
    control = str(flight.write_control(tmp_path / "gcp_list.txt"))
    fill(dock, PATH=str(given["INPUT"]))
    assert {"CONTROL", "EVEN", "ZONES", "EMISSIVITY_POLYGONS"} <= shown(dock)
    assert not dock.spectra.isVisible()
    fill(dock, AIR_TEMPERATURE=22, HUMIDITY=50, CONTROL=control, ZONES=add_layer(given["PLOTS"]))
    made = press_run(dock)
    assert list(made)[:2] == ["Zones with statistics", "Surface temperature"]
    rows = read_features(made["Statistics"])
    assert len(rows) == 4 and all(abs(float(row["mean"]) - float(row["t"])) < 3 for row in rows)
    assert all(row["time"] and row["minus_air"] and row["uncertainty"] for row in rows)


def test_the_plot_of_a_flights_mosaic_shows_that_flights_air(dock, tmp_path):
    mosaic = write_raster(tmp_path / "mosaic.tif", np.full((4, 4), 25.0), unit="°C")
    flight = {"HEIGHT": 30, "AIR_TEMPERATURE": 28, "HUMIDITY": 80}
    load(dock, shutil.copy(mosaic, tmp_path / "bare.tif"), **flight)
    typed, hint = plotted(dock.spectra.air, 0).y, dock.form.water_offer.text()
    items = {f"TIRKIT_{name}": str(value) for name, value in flight.items()}
    gdal.Open(str(mosaic), gdal.GA_Update).SetMetadata(items)
    load(dock, mosaic)
    np.testing.assert_allclose(plotted(dock.spectra.air, 0).y, typed)
    assert dock.form.water_offer.text() == hint


def test_a_line_is_put_on_the_map_and_its_runs_other_results_keep_the_navigation(
    dock, run, tmp_path
):
    given = EXAMPLES["geocode"](tmp_path)
    raw = write_raster(
        tmp_path / "raw.tif", 20 + np.indices((24, 20))[1] / 2, transform=None, unit="°C"
    )
    load(dock, raw, METHOD="singleband", HEIGHT=1000)
    corrected = press_run(dock)["Surface temperature"]
    (first,), (second,) = map(
        QgsProject.instance().mapLayersByName, ("Surface temperature", "Quality")
    )
    fill(dock, INPUT=first.id(), METHOD="geocode")
    assert "DEM" not in shown(dock) and not dock.spectra.isVisible()
    fill(dock, NAVIGATION=str(given["NAVIGATION"]), DEM=add_layer(given["DEM"]))
    placed = press_run(dock)["Geocoded line"]
    assert_array_equal(
        read(placed), read(run("geocode", **{**given, "INPUT": corrected})["OUTPUT"])
    )
    fill(dock, INPUT=second.id())
    assert offered(dock) == ["geocode"]
    flags = gdal.Open(press_run(dock)["Geocoded line 2"])
    assert flags.GetGeoTransform() == gdal.Open(placed).GetGeoTransform()
    load(dock, placed)
    assert "geocode" not in offered(dock)


def test_each_landsat_file_gets_its_own_tool(dock, data, run, tmp_path):
    folder = shutil.copytree(data / "radiance" / "landsat8_level1", tmp_path / "level1")
    band = sorted(folder.rglob("*B10.TIF"))[0]
    load(dock, band, METHOD=None)
    assert (
        offered(dock)[:2] == ["splitwindow", "singleband"]
        and "Landsat 8" in dock.form.detected.text()
    )
    expected = read(run("splitwindow", INPUT=band)["OUTPUT"])
    assert_array_equal(read(press_run(dock)["Surface temperature"]), expected)
    band.with_name(band.name.replace("B10", "B11")).unlink()
    fill(dock, PATH=str(band))
    assert dock.form.algorithm() == "singleband"
    for name, ending, step in (
        ("landsat8", "ST_TRAD", "singleband"),
        ("landsat5", "ST_B6", "level"),
    ):
        fill(dock, PATH=str(sorted((data / "radiance" / name).glob(f"*{ending}.TIF"))[0]))
        assert dock.form.algorithm() == step and "splitwindow" not in offered(dock)
