"""The dock with a tripod's scan, a flight, a raw line and a Landsat scene."""

import shutil

import numpy as np
from dock_support import FIXTURES, add_layer, fill, load, press_run, shown
from examples import EXAMPLES
from numpy.testing import assert_array_equal
from osgeo import gdal
from qgis.core import QgsProject
from support import read, write_raster

from tirkit.gui.steps import STEPS

globals().update(FIXTURES)


def offered(dock):
    return dock.form.inputs["METHOD"]._keys


def test_untouched_fields_change_no_default_of_any_step(dock):
    values = {**dock.form.values(), "NAVIGATION": "line.csv"}
    changed = {name for step in STEPS for name in dock.form.parameters(step, values)}
    assert changed == {"NAVIGATION"}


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
