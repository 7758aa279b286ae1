"""Takes the manual's screenshots. scripts/screenshots runs it inside QGIS, once for each theme."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

import processing
from desktop_session import click_map, laptop_window, pause, run_and_quit, settle, wait_until
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProject, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
from qgis.utils import iface, plugins

from tirkit.algorithms.shared.models import model_files
from tirkit.gui.desktop import open_in_designer
from tirkit.gui.plots_layer import FIELD

IMAGES = Path(os.environ["TIRKIT_IMAGES"])
FLIGHT = Path(os.environ["TIRKIT_DATA"], "flights", "agroscope_xt_flight2")
ROAD, QUARTZ, CALCITE = (0.6, 0.64), (0.8, 0.22), (0.75, 0.4)
PLOTS = ((0.3, 0.35), (0.65, 0.3), (0.35, 0.7), (0.7, 0.65), (0.5, 0.5))


def save(widget: Any, name: str, folder: Path = IMAGES) -> None:
    iface.messageBar().clearWidgets()
    pause(0.5)
    wait_until(lambda: not iface.mapCanvas().isDrawing())
    widget.grab().save(str(folder / f"{name}.png"), "PNG", 0)


def tidy_window(dock: Any) -> Any:
    window = laptop_window(dock)
    window.resize(1366, 768)
    for bar in window.findChildren(QToolBar):
        if bar.parent() is window:
            bar.hide()
    for bar in (iface.fileToolBar(), iface.mapNavToolToolBar(), iface.pluginToolBar()):
        window.addToolBar(bar)
        bar.show()
    for panel in window.findChildren(QDockWidget):
        panel.setVisible(panel.objectName() in ("Layers", dock.objectName()))
    pause(0.3)
    layers = window.findChild(QDockWidget, "Layers")
    window.resizeDocks([layers, dock], [250, 340], Qt.Orientation.Horizontal)
    return window


def place(dock: Any, east: float, south: float) -> tuple[float, float]:
    """At these shares of the layer's width and height."""
    area = dock.form.layer().extent()
    return area.xMinimum() + east * area.width(), area.yMaximum() - south * area.height()


def press(dock: Any, button: Any) -> None:
    button.click()
    settle(dock)


def pick(dock: Any, where: tuple[float, float]) -> None:
    click_map(iface.mapCanvas(), *place(dock, *where))
    settle(dock)


def show_cube(dock: Any, is_dark: bool) -> None:
    window, inputs = tidy_window(dock), dock.form.inputs
    press(dock, dock.form.sample_button)
    inputs["METHOD"].set_value("nem")
    if is_dark:
        inputs["COLD_THRESHOLD"].set_value(0.8)
        settle(dock)
        save(window, "dock-cold-pixels")
        return

    dock.spectra.pick_action.trigger()
    pick(dock, ROAD)
    dock.spectra.comparison.box.setCurrentIndex(1)  # none
    for water, name in ((4.2, "pixel-too-wet"), (None, "pixel-right")):
        inputs["WATER_VAPOUR"].set_value(water)
        settle(dock)
        save(dock.spectra, name)
    dock.spectra.comparison.box.setCurrentIndex(0)
    inputs["METHOD"].set_value("retrieve")
    press(dock, dock.run_button)
    pick(dock, QUARTZ)
    save(window, "dock")
    show_dialog("tirkit:retrieve", dock.form.layer(), "dialog-retrieve")
    press(dock, dock.footer.next)
    pick(dock, CALCITE)
    press(dock, dock.spectra.keep_button)
    pick(dock, QUARTZ)
    save(window, "dock-materials")


def show_flight(dock: Any) -> None:
    """The plots' readings are made up: the map's own values, 1 K warmer."""
    window, inputs = tidy_window(dock), dock.form.inputs
    surveyed = FLIGHT.with_name("agroscope_reference")
    trial = QgsVectorLayer(str(surveyed / "Example.geojson"), "Field trial")
    QgsProject.instance().addMapLayer(trial)
    QgsProject.instance().layerTreeRoot().findLayer(trial).setItemVisibilityChecked(False)
    given = {"PATH": str(FLIGHT), "AIR_TEMPERATURE": 22, "HUMIDITY": 50}
    given.update(CONTROL=str(surveyed / "gcp_list_flight2.txt"), ZONES=trial.id(), MARGIN=0.1)
    for name, value in given.items():
        inputs[name].set_value(value)
    press(dock, dock.run_button)
    save(window, "dock-flight")
    QgsProject.instance().removeMapLayers(
        [
            one.id()
            for one in QgsProject.instance().mapLayers().values()
            if isinstance(one, QgsVectorLayer)
        ]
    )
    press(dock, dock.footer.next)
    press(dock, dock.form.plots_button)
    plots, mapped = inputs["PLOTS"].layer(), dock.form.layer()
    for where in PLOTS:
        plot, point = QgsFeature(plots.fields()), QgsPointXY(*place(dock, *where))
        plot.setGeometry(QgsGeometry.fromPointXY(point))
        plot[FIELD] = mapped.dataProvider().sample(point, 1)[0] + 1
        plots.addFeature(plot)
    plots.commitChanges()
    save(window, "dock-plots")
    mapped.setName("My mosaic")  # the picture must not suggest correcting a corrected map
    show_dialog("tirkit:singleband", mapped, "dialog-singleband")


def show_dialog(algorithm: str, layer: Any, name: str, folder: Path = IMAGES) -> None:
    iface.setActiveLayer(layer)
    dialog = processing.createAlgorithmDialog(algorithm)
    dialog.resize(900, 680)
    dialog.show()
    save(dialog, name, folder)
    dialog.close()


def show_all(folder: Path) -> None:
    """Every algorithm's dialog and every model's diagram, to look through."""
    folder.mkdir(parents=True, exist_ok=True)
    for algorithm in plugins["tirkit"].provider.algorithms():
        show_dialog(algorithm.id(), None, algorithm.name(), folder)
    for path in model_files():
        show_model(path.stem, folder, f"{path.stem}-designer")


def show_model(model: str, folder: Path, name: str) -> None:
    designer = open_in_designer(model)
    designer.setGeometry(0, 0, 1500, 1190)
    pause(0.3)
    view = designer.view()
    drawn = view.mapFromScene(view.scene().itemsBoundingRect()).boundingRect()
    view.viewport().grab(drawn.adjusted(-10, -10, 10, 10)).save(str(folder / f"{name}.png"))
    designer.hide()


def show_batch() -> None:
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    dialog = BatchAlgorithmDialog(plugins["tirkit"].provider.algorithm("retrieve").create())
    dialog.mainWidget().addRow()
    dialog.resize(1100, 330)
    dialog.show()
    save(dialog, "batch")
    dialog.hide()


def main() -> None:
    dock, is_dark = plugins["tirkit"].desktop.dock, QgsSettings().value("UI/UITheme") != "default"
    show_cube(dock, is_dark)
    if not is_dark:
        show_batch()
        show_model("model_retrieve", IMAGES, "model")
        if folder := os.environ.get("TIRKIT_DIALOGS"):
            show_all(Path(folder))
        iface.newProject(False)
        show_flight(dock)


run_and_quit(main)
