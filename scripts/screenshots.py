"""Takes the manual's screenshots. scripts/screenshots runs it inside QGIS, once for each theme."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

import processing
from desktop_session import click_map, pause, run_and_quit, settle, wait_until
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
from qgis.utils import iface, plugins

from tirkit.algorithms.shared.models import model_files
from tirkit.gui.desktop import open_in_designer

IMAGES = Path(os.environ["TIRKIT_IMAGES"])
ROAD, QUARTZ = (0.6, 0.64), (0.8, 0.22)


def save(widget: Any, name: str, folder: Path = IMAGES) -> None:
    pause(0.3)
    wait_until(lambda: not iface.mapCanvas().isDrawing())
    widget.grab().save(str(folder / f"{name}.png"), "PNG", 0)


def tidy_window(dock: Any) -> Any:
    iface.newProject()
    window = iface.mainWindow()
    for bar in window.findChildren(QToolBar):
        if bar.parent() is window:
            bar.hide()
    for bar in (iface.fileToolBar(), iface.mapNavToolToolBar(), iface.pluginToolBar()):
        window.addToolBar(bar)
        bar.show()
    for panel in window.findChildren(QDockWidget):
        panel.setVisible(panel.objectName() == "Layers")
    window.setGeometry(0, 0, 1400, 1010)
    dock.setUserVisible(True)
    pause(0.3)
    layers = window.findChild(QDockWidget, "Layers")
    window.resizeDocks([layers, dock], [230, 320], Qt.Orientation.Horizontal)
    return window


def click_scene(dock: Any, east: float, south: float) -> None:
    """At these shares of the scene's width and height."""
    area = dock.form.layer().extent()
    x, y = area.xMinimum() + east * area.width(), area.yMaximum() - south * area.height()
    click_map(iface.mapCanvas(), x, y)


def show_dock(is_dark: bool) -> None:
    dock, canvas = plugins["tirkit"].desktop.dock, iface.mapCanvas()
    window, inputs = tidy_window(dock), dock.form.inputs
    inputs["WATER_VAPOUR"].set_value(2.0)
    dock.form.sample_button.click()
    settle(dock)
    canvas.zoomToFullExtent()
    inputs["METHOD"].set_value("nem")
    if is_dark:
        inputs["COLD_THRESHOLD"].set_value(0.8)
        save(window, "dock-cold-pixels")
        return

    dock.spectra.pick_action.trigger()
    click_scene(dock, *ROAD)
    dock.spectra.comparison.box.setCurrentIndex(1)  # none
    for water, name in ((3.0, "pixel-too-wet"), (2.0, "pixel-right")):
        inputs["WATER_VAPOUR"].set_value(water)
        settle(dock)
        save(dock.spectra, name)
    dock.spectra.comparison.box.setCurrentIndex(0)
    inputs["METHOD"].set_value("retrieve")
    inputs["WATER_VAPOUR"].set_value(None)
    click_scene(dock, *QUARTZ)
    dock.run_button.click()
    settle(dock)
    save(window, "dock")


def show_dialogs(folder: Path) -> None:
    """Every algorithm's dialog and every model's diagram, to look through."""
    folder.mkdir(parents=True, exist_ok=True)
    for algorithm in plugins["tirkit"].provider.algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.resize(900, 1000)
        dialog.show()
        save(dialog, algorithm.name(), folder)
        dialog.close()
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


def main() -> None:
    is_dark = QgsSettings().value("UI/UITheme") != "default"
    show_dock(is_dark)
    if not is_dark:
        show_model("model_retrieve", IMAGES, "model")
        if folder := os.environ.get("TIRKIT_DIALOGS"):
            show_dialogs(Path(folder))


run_and_quit(main)
