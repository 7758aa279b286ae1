"""The dock leads from one step to the next, and keeps what they make."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from desktop_session import settle
from dock_support import (
    CONDITIONS,
    FIXTURES,
    add_layer,
    fill,
    load,
    pick,
    plotted,
    press_run,
    shown,
)
from numpy.testing import assert_allclose
from osgeo import gdal
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtWidgets import QApplication, QFileDialog
from support import UTM, pixel_box, read, read_features, write_raster, write_vectors

from tirkit.core.feedback import LOGGING
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.uncertainty import uncertainty_beside
from tirkit.gui import results, steps

globals().update(FIXTURES)
TRUTH = 20 + 10 * np.random.default_rng(0).random((4, 4)).repeat(10, 0).repeat(10, 1)


def digitise(layer, cells):
    for row, column in cells:
        plot = QgsFeature(layer.fields())
        point = QgsPointXY(UTM[0] + 10 * column + 5.5, UTM[3] - 10 * row - 5.5)
        plot.setGeometry(QgsGeometry.fromPointXY(point))
        plot["temperature_c"] = float(TRUTH[10 * row, 10 * column])
        assert layer.addFeature(plot)


def test_new_plots_calibrate_a_map_and_other_plots_check_it(dock, bar, tmp_path):
    sloped = TRUTH + 3 + np.linspace(0, 2, 40)
    load(dock, write_raster(tmp_path / "mosaic.tif", sloped, unit="°C"), METHOD="level")
    dock.run_button.click()
    assert "press New" in bar.currentItem().text()
    dock.form.plots_button.click()
    digitise(dock.form.inputs["PLOTS"].layer(), [(0, 0), (0, 3), (3, 0), (3, 3), (1, 2)])
    levelled = press_run(dock)["Levelled temperature"]
    assert read(levelled) == pytest.approx(TRUTH, abs=0.1)
    dock.footer.next.click()
    assert dock.form.algorithm() == "validate" and dock.form.values()["PLOTS"] is None
    pick(dock, 12, 3)
    assert dock.spectra.temperature.text() == f"{read(levelled)[12, 3]:.2f} °C"
    dock.form.plots_button.click()
    digitise(dock.form.inputs["PLOTS"].layer(), [(1, 1), (2, 2), (2, 0)])
    assert QgsVectorLayer(press_run(dock)["Residuals"]).featureCount() == 3
    assert dock.footer.report.isVisible() and not dock.footer.next.isVisible()


def calibrated_mosaic(dock, folder):
    load(dock, write_raster(folder / "mosaic.tif", TRUTH + 3, unit="°C"), METHOD="level")
    dock.form.plots_button.click()
    plots = dock.form.inputs["PLOTS"].layer()
    digitise(plots, [(0, 0), (0, 3), (3, 0), (3, 3), (1, 2)])
    press_run(dock)
    return plots


def test_plots_are_saved_by_a_run_and_stay_in_view_and_open(dock, tmp_path):
    plots = calibrated_mosaic(dock, tmp_path)
    assert QgsVectorLayer(plots.source()).featureCount() == 5 and plots.isEditable()
    names = [node.name() for node in QgsProject.instance().layerTreeRoot().children()]
    assert names[:2] == ["Ground plots", "mosaic – levelled"]


def test_a_map_of_brightness_temperature_is_called_that(dock, bar, tmp_path):
    plots = calibrated_mosaic(dock, tmp_path)
    assert any("brightness temperature" in item.text() for item in bar.items())
    fill(dock, KINETIC=True, PLOTS=plots.id())
    press_run(dock)
    assert not any("brightness temperature" in item.text() for item in bar.items())


def test_the_plots_that_calibrated_a_map_do_not_check_it_in_silence(dock, bar, tmp_path):
    plots = calibrated_mosaic(dock, tmp_path)
    dock.footer.next.click()
    fill(dock, PLOTS=plots.id())
    assert "Residuals" in press_run(dock)  # so the field was found
    assert "cannot check it" in bar.currentItem().text()
    dock.form.plots_button.click()
    assert dock.form.inputs["PLOTS"].layer().name() == "Check plots"
    digitise(dock.form.inputs["PLOTS"].layer(), [(1, 1), (2, 2), (2, 0)])
    press_run(dock)
    assert not bar.items()
    assert QgsProject.instance().layerTreeRoot().children()[0].name() == "mosaic – checked"


@pytest.mark.usefixtures("rough_fit")
def test_next_and_report_are_offered_only_beside_their_own_layer(dock, coarse, tmp_path):
    cube = load(dock, coarse, METHOD="retrieve", HEIGHT=1000)
    press_run(dock)
    load(dock, write_raster(tmp_path / "mosaic.tif", TRUTH, unit="°C"))
    assert not dock.footer.next.isVisible() and not dock.footer.report.isVisible()
    fill(dock, INPUT=cube.id())
    assert dock.footer.next.isVisible() and dock.footer.report.isVisible()


def test_landsats_own_atmosphere_is_not_shown_as_a_typical_one(dock, data, tmp_path):
    for path in (data / "radiance" / "landsat8").glob("*_008059_*"):
        shutil.copyfile(path, tmp_path / path.name)
    load(dock, next(tmp_path.glob("*ST_TRAD.TIF")))
    assert "own atmosphere" in dock.form.water_offer.text()
    assert dock.spectra.air.plots[0].plot is None
    fill(dock, WATER_VAPOUR=3)
    assert "Typical here" in dock.form.water_offer.text()


def test_removed_plots_are_not_replaced_by_others(dock, tmp_path):
    load(dock, write_raster(tmp_path / "mosaic.tif", TRUTH, unit="°C"), METHOD="level")
    for _ in range(2):
        dock.form.plots_button.click()
    QgsProject.instance().removeMapLayer(dock.form.inputs["PLOTS"].layer())
    assert dock.form.values()["PLOTS"] is None


def test_saved_results_keep_their_metadata_styles_and_edits(dock, sample, tmp_path, monkeypatch):
    load(dock, sample["OUTPUT"], **CONDITIONS)
    before = press_run(dock)
    dock.add_plots()
    digitise(dock.form.inputs["PLOTS"].layer(), [(0, 0)])
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path))
    dock.footer.save.click()
    assert results.temporary_layers() == []
    for name, old in before.items():
        (layer,) = QgsProject.instance().mapLayersByName(name)
        path = Path(layer.source())
        assert layer.isValid() and path.parent == tmp_path and path.with_suffix(".qml").is_file()
        assert path.read_bytes() == Path(old).read_bytes()
    assert gdal.Open(str(tmp_path / "output NEM Emissivity.tif")).GetMetadataItem("TIRKIT_QUANTITY")
    assert QgsVectorLayer(str(tmp_path / "Ground plots.gpkg")).featureCount() == 1


@pytest.mark.parametrize("is_loaded", [True, False])
def test_a_saved_map_keeps_its_uncertainty(dock, run, sample, tmp_path, is_loaded):
    fields = steps.definition("tes").destinationParameterDefinitions()
    outputs = results.destinations(fields, None, "")
    made = run("tes", INPUT=sample["OUTPUT"], **CONDITIONS, **outputs)
    layers = results.load_group("cube", "TES", fields, made)
    if not is_loaded:
        QgsProject.instance().removeMapLayer(layers["UNCERTAINTY"])
    results.save_layers(results.temporary_layers(), tmp_path / "saved")
    moved = (tmp_path / "saved").rename(tmp_path / "moved")
    saved = moved / Path(layers["TEMPERATURE"].source()).name
    with Raster(saved) as raster:
        sigma = uncertainty_beside(raster, LOGGING)
        assert_allclose(sigma.read()[0], read(made["UNCERTAINTY"]).squeeze())
    assert len(list(moved.glob("*ncertainty*.tif"))) == 1


def test_an_emissivity_layer_shows_and_keeps_its_spectra(dock, sample):
    load(dock, sample["EMISSIVITY"])
    assert dock.form.algorithm() == "identify" and "Emissivity" in dock.form.detected.text()
    places, values = [(9, 38), (35, 38), (40, 5)], read(sample["EMISSIVITY"])
    for place in places:
        pick(dock, *place)
        assert plotted(dock.spectra.pixel, 0).y == pytest.approx(values[:, place[0], place[1]])
        dock.spectra.keep_button.click()
    kept = dock.spectra.pixel.plots[0].plot.series[-3:]
    assert [one.y[20] for one in kept] == [values[20, row, column] for row, column in places]
    dock.spectra.clear_button.click()
    assert len(dock.spectra.pixel.plots[0].plot.series) <= 2


def test_a_cameras_own_file_is_read_as_temperature(dock, data, run, tmp_path):
    # A copy, since QGIS leaves its statistics beside a layer.
    photo = shutil.copy(data / "flights" / "agroscope_xt_flight1" / "DJI_0001.jpg", tmp_path)
    load(dock, photo, HEIGHT=40)
    assert dock.form.algorithm() == "singleband"
    expected = read(run("singleband", INPUT=photo, HEIGHT=40)["OUTPUT"])
    assert np.array_equal(read(press_run(dock)["Surface temperature"]), expected)
    fill(dock, PATH=str(next((data / "cameras" / "matrix").glob("*.csv"))))
    settle(dock)
    assert dock.form.values()["HEIGHT"] is None and "One band" in dock.form.detected.text()


def add_vectors(path, features):
    return add_layer(write_vectors(path, features))


def test_no_step_is_offered_for_one_band_of_emissivity(dock, sample, tmp_path):
    gdal.Translate(str(tmp_path / "one.tif"), sample["EMISSIVITY"], bandList=[9])
    load(dock, tmp_path / "one.tif")
    assert dock.form.inputs["METHOD"].box.count() == 0 and not dock.run_button.isEnabled()
    assert "No step starts" in dock.form.detected.text() and shown(dock) == {"INPUT"}


def test_an_even_surface_alone_levels_a_map(dock, tmp_path):
    sloped = np.tile(np.linspace(20, 22, 40), (40, 1))
    load(dock, write_raster(tmp_path / "mosaic.tif", sloped, unit="°C"), METHOD="level")
    fill(dock, EVEN=add_vectors(tmp_path / "lake.geojson", [(pixel_box(0, 0, 40, 40), {})]))
    assert np.ptp(read(press_run(dock)["Levelled temperature"])) < 0.1


def test_a_map_and_zones_give_the_table_without_what_is_masked(dock, bar, tmp_path):
    load(dock, write_raster(tmp_path / "mosaic.tif", TRUTH, unit="°C"), METHOD="plotstatistics")
    dock.run_button.click()
    assert "under Zones" in bar.currentItem().text() and "MARGIN" not in shown(dock)
    zones = add_vectors(tmp_path / "zones.geojson", [(pixel_box(0, 0, 10, 20), {"bed": "a"})])
    mask = add_vectors(tmp_path / "mask.geojson", [(pixel_box(0, 0, 10, 10), {})])
    fill(dock, ZONES=zones, ZONE_FIELD="bed", MARGIN=1, MASK=mask)
    (row,) = read_features(press_run(dock)["Statistics"])
    assert (row["zone"], row["pixels"]) == ("a", "72")
    assert float(row["mean"]) == pytest.approx(TRUTH[0, 10], abs=1e-3)
    dock.copy_button.click()
    command = QApplication.clipboard().text()
    assert all(str(tmp_path / name) in command for name in ("mosaic.tif", "zones.", "mask."))


def test_surfaces_set_the_emissivity_of_the_preview_and_the_run(dock, run, tmp_path):
    mosaic = write_raster(tmp_path / "mosaic.tif", TRUTH, unit="°C")
    load(dock, mosaic, HEIGHT=40)
    roofs = add_vectors(tmp_path / "roofs.geojson", [(pixel_box(0, 0, 10, 10), {"e": 0.9})])
    fill(dock, EMISSIVITY_POLYGONS=roofs, EMISSIVITY_FIELD="e")
    pick(dock, 3, 3)
    expected = read(run("singleband", INPUT=mosaic, HEIGHT=40, EMISSIVITY=0.9)["OUTPUT"])[3, 3]
    assert read(press_run(dock)["Surface temperature"])[3, 3] == pytest.approx(expected, abs=1e-3)
    assert dock.spectra.temperature.text() == f"{expected:.2f} °C"


def test_a_mask_leaves_part_of_a_cube_out(dock, sample, tmp_path):
    load(dock, sample["OUTPUT"], **CONDITIONS)
    hidden, place = np.tri(48, dtype="u1"), gdal.Open(sample["OUTPUT"]).GetGeoTransform()
    fill(dock, MASK=add_layer(write_raster(tmp_path / "mask.tif", hidden, transform=place)))
    assert np.array_equal(np.isnan(read(press_run(dock)["Temperature"])), hidden)
