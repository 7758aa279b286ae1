"""Values belong to the layer that they were set for, and nothing hidden changes a result."""

import numpy as np
import pytest
from desktop_session import settle, wait_until
from dock_support import CONDITIONS, FIXTURES, fill, load, press_run
from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtWidgets import QApplication, QLabel
from support import CENTRES, definition, write_atmosphere, write_raster

globals().update(FIXTURES)


@pytest.fixture
def mosaic(tmp_path):
    return write_raster(tmp_path / "mosaic.tif", np.linspace(15, 45, 36).reshape(6, 6), unit="°C")


def prefilled(algorithm):
    fields = definition(algorithm).create()
    offered = {f.name(): f.guiDefaultValueOverride() for f in fields.parameterDefinitions()}
    return {name: value for name, value in offered.items() if value}


def test_dialogs_get_the_selected_layers_values_and_runs_never_do(dock, canvas, sample, run):
    plain = run("atmosphere", INPUT=sample["OUTPUT"])["WATER_VAPOUR"]
    air = {"HEIGHT": 750, "WATER_VAPOUR": 1.25}
    first = load(dock, sample["OUTPUT"], **air, COLD_THRESHOLD=0.8)
    second = load(dock, sample["OUTPUT"], HEIGHT=90)
    canvas.setCurrentLayer(first)
    assert prefilled("tes") == air and prefilled("nem") == {**air, "COLD_THRESHOLD": 0.8}
    assert prefilled("importframes") == prefilled("flightmap") == prefilled("model_minerals") == {}
    assert run("atmosphere", INPUT=sample["OUTPUT"])["WATER_VAPOUR"] == plain
    canvas.setCurrentLayer(second)
    assert prefilled("tes") == {"HEIGHT": 90}
    canvas.setCurrentLayer(None)
    assert prefilled("tes") == {}


@pytest.mark.parametrize("view", [{"VIEW": "level", "DISTANCE": 800}, {"VIEW_ANGLE": 50}])
def test_no_dialog_opens_with_a_value_under_advanced(dock, canvas, mosaic, view):
    canvas.setCurrentLayer(load(dock, mosaic, **view, CLIMATE=2, HUMIDITY=40))
    assert prefilled("singleband") == {"HUMIDITY": 40}


def test_the_samples_height_stays_with_the_sample(dock, bar, mosaic):
    dock.form.sample_button.click()
    wait_until(lambda: not dock.runner.is_busy)  # but not for its preview, which fits the air
    simulated = dock.form.layer()
    layer = load(dock, mosaic)
    assert dock.form.parameters("singleband") == {"INPUT": layer.id()}
    press_run(dock)
    assert "height" in bar.currentItem().text().lower()
    dock.form.inputs["INPUT"].set_value(simulated.id())
    assert dock.form.values()["HEIGHT"] == 500


def test_a_removed_layer_takes_its_values_and_description_with_it(dock, sample, mosaic, tmp_path):
    project = QgsProject.instance()
    project.addMapLayer(QgsRasterLayer(str(mosaic), "mosaic"))
    layer = load(dock, sample["OUTPUT"], **CONDITIONS)
    press_run(dock)
    fill(dock, ATMOSPHERE=str(write_atmosphere(tmp_path / "air.csv", CENTRES, 0.2, 0.9, 1, 2)))
    while layer is not None:
        project.removeMapLayer(layer)
        settle(dock)
        layer = dock.form.layer()
        assert "Radiance" not in dock.form.detected.text()
        assert set(dock.form.parameters(dock.form.algorithm())) <= {"INPUT"}
        assert dock.form.values()["ATMOSPHERE"] is None


def test_each_layers_values_are_saved_in_the_project(dock, sample, mosaic, tmp_path):
    project, first = QgsProject.instance(), load(dock, mosaic, HEIGHT=40, EMISSIVITY=0.9).id()
    load(dock, sample["OUTPUT"], **CONDITIONS)
    project.write(str(tmp_path / "survey.qgs"))
    project.clear()
    project.read(str(tmp_path / "survey.qgs"))
    assert (dock.form.algorithm(), dock.form.values()["HEIGHT"]) == ("nem", 1000)
    fill(dock, INPUT=first)
    assert dock.form.parameters("singleband") == {"INPUT": first, "HEIGHT": 40, "EMISSIVITY": 0.9}


def test_values_typed_before_there_is_a_layer_go_to_the_first_alone(dock, mosaic):
    fill(dock, HEIGHT=70)
    load(dock, mosaic)
    assert dock.form.values()["HEIGHT"] == 70
    load(dock, mosaic)
    assert dock.form.values()["HEIGHT"] is None


def test_a_folded_group_names_what_is_set_in_it(dock, mosaic):
    load(dock, mosaic, CAMERA_BIAS=2, VIEW_ANGLE=30)
    shown = [label.text() for label in dock.findChildren(QLabel) if label.isVisible()]
    assert {"✓ Camera bias", "✓ Off nadir"} <= set(shown)


def test_the_wheel_changes_only_a_field_that_has_the_focus(dock, sample, monkeypatch):
    load(dock, sample["OUTPUT"], **CONDITIONS)
    inputs, before = dock.form.inputs, dock.form.values()

    def turn(widget):
        at, none = QPointF(3, 3), (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier)
        phase = Qt.ScrollPhase.NoScrollPhase
        event = QWheelEvent(at, at, QPoint(), QPoint(0, -120), *none, phase, False)
        QApplication.sendEvent(widget, event)

    dock.run_button.setFocus()
    for widget in (*(one.box for one in inputs.values()), inputs["WATER_VAPOUR"].slider):
        turn(widget)
    assert dock.form.values() == before
    monkeypatch.setattr(inputs["METHOD"].box, "hasFocus", lambda: True)
    turn(inputs["METHOD"].box)
    assert dock.form.algorithm() == "defilte"
