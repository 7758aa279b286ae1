"""The dock, driven as a user drives it."""

import json
import shlex
import threading
from pathlib import Path

import numpy as np
import pytest
from desktop_session import pause, settle, wait_until
from dock_support import CONDITIONS, FIXTURES, fill, load, pick, plotted, press_run
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsProject,
    QgsTask,
)
from qgis.PyQt.QtWidgets import QApplication, QToolButton
from support import (
    CENTRES,
    definition,
    planck,
    qgis_process,
    read,
    write_atmosphere,
    write_raster,
)

from tirkit.core.jobs.temperature import probe
from tirkit.gui import previews

globals().update(FIXTURES)


def tinted(dock):
    image = dock.previewer.overlay.image
    rows, columns = range(image.height()), range(image.width())
    return np.array([[image.pixelColor(x, y).alpha() > 0 for x in columns] for y in rows])


def test_two_clicks_lead_from_nothing_to_a_right_and_styled_map(dock, bar, run):
    assert not dock.run_button.isEnabled()
    dock.form.sample_button.click()
    settle(dock)
    assert "Specim OWL" in dock.form.detected.text()
    assert "W/(m² sr µm)" in dock.form.detected.text()
    results = press_run(dock)
    assert list(results) == ["Temperature", "Emissivity", "Quality", "Uncertainty"]
    truth = read(run("samplescene", HEIGHT=500)["TEMPERATURE"])
    assert np.median(np.abs(read(results["Temperature"]) - truth)) < 0.3
    (layer,) = QgsProject.instance().mapLayersByName("Temperature")
    assert layer.renderer().type() == "singlebandpseudocolor"
    assert dock.form.layer().name() == "Sample scene"


def test_the_button_sets_the_water_vapour_from_the_scene(dock, coarse):
    load(dock, coarse, HEIGHT=1000, WATER_VAPOUR=0.5)
    dock.form.fit_button.click()
    settle(dock)
    assert dock.form.values()["WATER_VAPOUR"] == pytest.approx(2, rel=0.1)


@pytest.mark.usefixtures("rough_fit")
def test_the_default_method_fits_once_and_previews_what_it_writes(dock, coarse, monkeypatch):
    load(dock, coarse, METHOD=None, HEIGHT=1000)
    assert dock.form.algorithm() == "retrieve"
    assert "Fitted to the scene" in dock.form.water_offer.text()
    monkeypatch.setattr(previews, "read_fitted_scene", None)
    pick(dock, 9, 38)
    written = read(press_run(dock)["Temperature"])[9, 38]
    assert dock.previewer._pixel.retrieval.temperature - 273.15 == pytest.approx(written, abs=1e-4)


def test_fits_320_pixels_with_every_group_open(dock, sample):
    load(dock, sample["OUTPUT"], **CONDITIONS)
    pick(dock, 9, 38)
    dock.form.sensor_group.setCollapsed(False)
    assert max(dock.minimumSizeHint().width(), dock.form.minimumSizeHint().width() + 20) <= 320


def test_raster_without_wavelengths_asks_for_them_and_they_stay_with_it(dock, sample, tmp_path):
    load(dock, write_raster(tmp_path / "bare.tif", read(sample["OUTPUT"])))
    assert "does not state its wavelengths" in dock.form.detected.text()
    assert not dock.form.sensor_group.isCollapsed()
    options = definition("nem").parameterDefinition("SENSOR").options()
    fill(dock, SENSOR=next(i for i, title in enumerate(options) if "OWL" in title))
    assert "Specim OWL" in dock.form.detected.text()
    load(dock, sample["OUTPUT"])
    assert dock.form.values()["SENSOR"] == 0


def test_water_vapour_on_offer_is_what_a_run_would_use(dock, sample, run):
    load(dock, sample["OUTPUT"], CLIMATE=2)
    assert "Typical here: 4.1" in dock.form.water_offer.text()  # Anderson et al. 1986: 4.115 cm
    fill(dock, AIR_TEMPERATURE=25, HUMIDITY=40, WATER_VAPOUR=3)
    used = run("atmosphere", INPUT=sample["OUTPUT"], CLIMATE=2, AIR_TEMPERATURE=25, HUMIDITY=40)
    assert f"humidity: {used['WATER_VAPOUR']:.2f} cm" in dock.form.water_offer.text()
    dock.form.water_offer.linkActivated.emit("#use")
    assert "WATER_VAPOUR" not in dock.form.parameters("nem")


def test_plot_follows_the_values(dock, sample):
    load(dock, sample["OUTPUT"], HEIGHT=1000, WATER_VAPOUR=1)
    dry = [plotted(dock.spectra.air, plot).y.mean() for plot in (0, 1)]
    dock.form.inputs["WATER_VAPOUR"].slider.setValue(300)
    settle(dock)
    assert plotted(dock.spectra.air, 0).y.mean() < dry[0] - 0.1
    assert plotted(dock.spectra.air, 1).y.mean() > dry[1] + 1


def test_threshold_shows_at_once_the_pixels_that_a_run_counts_as_cold(dock, sample, run):
    load(dock, sample["OUTPUT"], **CONDITIONS)
    for threshold in (0.7, 0.92):
        dock.form.inputs["COLD_THRESHOLD"].slider.setValue(round(100 * threshold))
        shown = tinted(dock)  # before any event is handled
        assert not dock.previewer.worker.is_busy
        mask = run("nem", INPUT=sample["OUTPUT"], COLD_THRESHOLD=threshold, **CONDITIONS)
        assert shown.any() and np.array_equal(shown, read(mask["COLD_MASK"]) == 200)
    fill(dock, COLD_THRESHOLD=0)
    assert dock.previewer.overlay.image.isNull()


def test_overlay_and_clicks_follow_a_map_in_another_crs(dock, canvas, sample):
    layer = load(dock, sample["OUTPUT"], **CONDITIONS, COLD_THRESHOLD=0.7)
    canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3035"))
    canvas.setRotation(30)
    canvas.show()
    settings, area = canvas.mapSettings(), layer.extent()
    canvas.setExtent(settings.layerExtentToOutputExtent(layer, area))
    for (row, column), is_roof in (((39, 34), True), ((9, 38), False)):
        on_layer = QgsPointXY(area.xMinimum() + column / 2 + 0.25, area.yMaximum() - row / 2 - 0.25)
        point = settings.layerToMapCoordinates(layer, on_layer)
        at = canvas.getCoordinateTransform().transform(point)
        colour = canvas.viewport().grab().toImage().pixelColor(round(at.x()), round(at.y()))
        assert (colour.red() < 100 < colour.blue()) is is_roof
        dock.previewer.pick(point)
        settle(dock)
        assert ("cold pixel" in dock.spectra.pixel.note.text()) is is_roof


def test_cold_map_of_a_large_scene_is_thinned(dock, sample, monkeypatch, tiny_blocks):
    load(dock, sample["OUTPUT"], **CONDITIONS, COLD_THRESHOLD=0.7)
    whole = tinted(dock)
    tiny_blocks(values=5000)
    monkeypatch.setattr(probe, "MOST_PIXELS", 100)
    load(dock, sample["OUTPUT"], **CONDITIONS, COLD_THRESHOLD=0.7)
    assert np.array_equal(tinted(dock), whole[::5, ::5])


@pytest.mark.parametrize("method", ["nem", "defilte", "artemiss", "tes"])
def test_pixel_shows_what_a_run_writes(dock, sample, method):
    load(dock, sample["OUTPUT"], **CONDITIONS, METHOD=method)
    pick(dock, 9, 38)
    results, page = press_run(dock), dock.spectra.pixel
    shown = float(dock.spectra.temperature.text().removesuffix(" °C"))
    assert shown == pytest.approx(read(results["Temperature"])[9, 38], abs=0.011)
    emissivity = read(results["Emissivity"])[:, 9, 38]
    usable = np.isfinite(emissivity)
    assert plotted(page, 1).y == pytest.approx(emissivity[usable], abs=2e-3)
    assert plotted(page, 0).y == pytest.approx(read(sample["OUTPUT"])[usable, 9, 38], rel=1e-6)


def test_water_lines_vanish_at_the_true_water_vapour(dock, sample):
    load(dock, sample["OUTPUT"], **CONDITIONS)
    pick(dock, 35, 38)  # asphalt, whose own spectrum is smooth
    roughness = {}
    for water in (1.5, 2, 2.5):
        fill(dock, WATER_VAPOUR=water)
        roughness[water] = np.abs(np.diff(plotted(dock.spectra.pixel, 1).y, 2)).mean()
    assert roughness[2] < 0.5 * min(roughness[1.5], roughness[2.5])


def test_library_spectrum_is_the_closest_or_the_chosen_one(dock, sample):
    load(dock, sample["OUTPUT"], **CONDITIONS)
    pick(dock, 9, 38)
    assert "quartz" in plotted(dock.spectra.pixel, 1, 1).label.lower()
    dock.spectra.comparison.box.setCurrentText("Calcite")
    assert plotted(dock.spectra.pixel, 1, 1).label == "Calcite"


def test_pixel_outside_or_without_data_says_so(dock, tmp_path):
    radiance = planck(CENTRES[:, None, None], np.full((4, 4), 300.0))
    radiance[:, 0, 0] = np.nan
    load(dock, write_raster(tmp_path / "holed.tif", radiance, centres=CENTRES, widths=0.2))
    pick(dock, 0, 0)
    assert (dock.spectra.temperature.text(), dock.spectra.pixel.note.text()) == ("–", "no data")
    pick(dock, -1, 0)
    assert "outside" in dock.spectra.pixel.note.text()


def test_single_band_layer_gets_its_own_controls(dock, tmp_path):
    mosaic = write_raster(tmp_path / "mosaic.tif", np.linspace(15, 45, 36).reshape(6, 6), unit="°C")
    load(dock, mosaic, HEIGHT=60, EMISSIVITY=0.95, CAMERA_BIAS=-1.5)
    shown = {name for name, one in dock.form.inputs.items() if one.isVisible()}
    assert {"HEIGHT", "EMISSIVITY", "HUMIDITY"} <= shown and "COLD_THRESHOLD" not in shown
    assert "water vapour" not in dock.spectra.pixel.note.text()
    assert dock.form.detected.text() == "Sensor not stated\nOne band · °C"
    pick(dock, 2, 3)
    path = press_run(dock)["Surface temperature"]
    assert dock.spectra.temperature.text() == f"{read(path)[2, 3]:.2f} °C"


@pytest.mark.usefixtures("rough_fit")
def test_only_the_values_that_apply_are_passed(dock, coarse, tmp_path):
    load(dock, coarse, **CONDITIONS, COLD_THRESHOLD=0.8, VIEW="level", METHOD="tes")
    assert set(dock.form.parameters("tes")) == {"INPUT", "DISTANCE", "WATER_VAPOUR"}
    table = write_atmosphere(tmp_path / "other.csv", CENTRES, 0.2, 0.9, 1, 2)
    fill(dock, ATMOSPHERE=str(table))
    assert set(dock.form.parameters("tes")) == {"INPUT", "ATMOSPHERE"}
    assert "other.csv" in dock.spectra.air.note.text()


def test_errors_appear_in_the_message_bar_as_text(dock, bar, tmp_path):
    load(dock, write_raster(tmp_path / "<b>bare.tif", np.ones((3, 4, 4))))
    assert press_run(dock) == {}
    assert bar.currentItem().level() == Qgis.MessageLevel.Critical
    assert bar.currentItem().text().startswith("&lt;b&gt;bare.tif does not state its wavelengths")


def test_a_message_stays_until_the_next_run_and_can_be_read_whole(dock, bar, sample):
    load(dock, sample["OUTPUT"], **CONDITIONS, ATMOSPHERE=f"/{'long' * 30}.csv")
    press_run(dock)
    (error,) = bar.items()
    assert error.duration() == 0 and error.findChild(QToolButton)  # Show more
    fill(dock, ATMOSPHERE=None)
    press_run(dock)
    assert Qgis.MessageLevel.Critical not in [item.level() for item in bar.items()]


def test_a_warning_lies_above_the_note_that_qgis_gives_on_a_long_task(dock, bar, sample):
    def note(_, status):
        if status == QgsTask.TaskStatus.Complete:
            bar.pushInfo("Task complete", "")

    load(dock, sample["OUTPUT"])
    QgsApplication.taskManager().statusChanged.connect(note)
    press_run(dock)
    QgsApplication.taskManager().statusChanged.disconnect(note)
    assert len(bar.items()) == 2 and bar.currentItem().level() == Qgis.MessageLevel.Warning
    assert bar.currentItem().duration() == 0


@pytest.fixture
def held_run(monkeypatch):
    """Holds a run at its start. Gives the events (has started, may go on)."""
    from tirkit.algorithms import nem

    started, go_on, real = threading.Event(), threading.Event(), nem.nem

    def held(*arguments):
        started.set()
        go_on.wait(60)
        real(*arguments)

    monkeypatch.setattr(nem, "nem", held)
    yield started, go_on
    go_on.set()


def test_run_is_in_the_background_and_can_be_cancelled(dock, bar, sample, held_run, tmp_path):
    load(dock, sample["OUTPUT"], **CONDITIONS, FOLDER=str(tmp_path))
    dock.run_button.click()
    wait_until(held_run[0].is_set)
    assert dock.footer.progress.isVisible() and not dock.run_button.isVisible()
    dock.footer.cancel.click()
    held_run[1].set()
    settle(dock)
    assert "Cancelled" in bar.currentItem().text()
    assert list(tmp_path.iterdir()) == [] and dock.run_button.isVisible()


def test_removing_the_layer_during_a_run_does_no_harm(dock, sample, held_run):
    layer = load(dock, sample["OUTPUT"], **CONDITIONS)
    dock.run_button.click()
    wait_until(held_run[0].is_set)
    QgsProject.instance().removeMapLayer(layer)
    held_run[1].set()
    settle(dock)
    assert len(QgsProject.instance().mapLayersByName("Temperature")) == 1


def test_closing_the_project_stops_its_run(dock, sample, held_run):
    load(dock, sample["OUTPUT"], **CONDITIONS)
    dock.run_button.click()
    wait_until(held_run[0].is_set)
    threading.Timer(0.2, held_run[1].set).start()
    QgsProject.instance().clear()
    wait_until(lambda: not QgsApplication.taskManager().countActiveTasks())
    assert QgsProject.instance().mapLayers() == {}


def test_preview_is_off_the_main_thread_and_dropped_with_its_layer(dock, sample, monkeypatch):
    layer = load(dock, sample["OUTPUT"], **CONDITIONS, COLD_THRESHOLD=0.8)
    threads, go_on, real = [], threading.Event(), previews.read_scene

    def held(run):
        threads.append(threading.current_thread())
        go_on.wait(60)
        return real(run)

    monkeypatch.setattr(previews, "read_scene", held)
    for position in range(100, 130):
        dock.form.inputs["WATER_VAPOUR"].slider.setValue(position)
    wait_until(lambda: threads)
    QgsProject.instance().removeMapLayer(layer)
    go_on.set()
    dock.previewer.worker.close()
    pause(0.05)
    assert len(threads) == 1 and threads[0] is not threading.main_thread()
    assert dock.spectra.air.plots[0].plot is None and dock.previewer.overlay.image.isNull()


def test_second_run_keeps_the_first_ones_files(dock, sample, tmp_path):
    load(dock, sample["OUTPUT"], **CONDITIONS, FOLDER=str(tmp_path))
    names = [Path(press_run(dock)[name]).name for name in ("Temperature", "Temperature 2")]
    assert names == ["output_nem_temperature.tif", "output_nem2_temperature.tif"]


def test_values_are_saved_in_the_project_and_move_with_it(dock, sample, tmp_path):
    project, folder = QgsProject.instance(), tmp_path / "before"
    (folder / "results").mkdir(parents=True)
    for name in ("first", "second"):
        cube = write_raster(folder / f"{name}.tif", read(sample["OUTPUT"]))
        load(dock, cube, **CONDITIONS, SENSOR=1, METHOD="tes", FOLDER=str(folder / "results"))
    values = dock.form.values()
    project.write(str(folder / "survey.qgs"))
    project.clear()
    assert dock.form.parameters("nem") == {}
    moved = folder.rename(tmp_path / "after")
    project.read(str(moved / "survey.qgs"))
    assert dock.form.values() == {**values, "FOLDER": str(moved / "results")}
    assert not project.isDirty()


@pytest.mark.parametrize(
    "entry", ["{", "[]", json.dumps({"values": {"HEIGHT": "x", "CLIMATE": 99, "NEW": 1}})]
)
def test_damaged_project_entry_gives_the_defaults(dock, entry):
    QgsProject.instance().writeEntry("TIRkit", "dock", entry)
    QgsProject.instance().cleared.emit()
    assert dock.form.parameters("nem") == {}


@pytest.mark.usefixtures("rough_fit")
def test_adding_a_layer_writes_nothing_into_the_project(dock, coarse):
    load(dock, coarse, METHOD="retrieve")  # the default
    assert QgsProject.instance().readEntry("TIRkit", "dock")[0] == ""


def test_copied_command_repeats_the_run(dock, sample, tmp_path):
    folder = tmp_path / "l'été 1"
    folder.mkdir()
    load(dock, sample["OUTPUT"], **CONDITIONS, COLD_THRESHOLD=0.8, FOLDER=str(folder))
    in_dock = press_run(dock)["Temperature"]
    dock.copy_button.click()
    program, verb, algorithm, _, *pairs = shlex.split(QApplication.clipboard().text())
    assert program.startswith("qgis_process") and verb == "run"
    results = qgis_process(algorithm, dict(pair.split("=", 1) for pair in pairs))
    assert np.array_equal(read(results["TEMPERATURE"]), read(in_dock))
