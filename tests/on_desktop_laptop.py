"""Run in the real QGIS desktop by test_desktop.py: counts a newcomer's clicks on a small screen."""

import os
import sys
import tempfile
from pathlib import Path

import numpy as np
import processing
from desktop_session import click_map, laptop_window, pause, run_and_quit, settle
from osgeo import gdal
from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDialog, QDockWidget, QFileDialog, QLineEdit
from qgis.utils import iface, plugins

IN_FILE_DIALOG = 3  # two folders down, and Choose


def is_in_view(widget):
    seen = widget.visibleRegion().boundingRect()
    return widget.isVisible() and seen.height() == widget.height()


def is_unfolded(node):
    """As the Layers panel shows it, which is not always as the node says."""
    view = iface.layerTreeView()
    return view.isExpanded(view.node2index(node))


class User:
    """Clicks only what can be seen."""

    def __init__(self, dock):
        self.dock, self.clicks = dock, 0

    def click(self, widget):
        pause(0.1)
        assert is_in_view(widget) and widget.isEnabled(), widget
        self.clicks += 1
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton)
        settle(self.dock)

    def type(self, name, text):
        box = self.dock.form.inputs[name].box
        self.click(box)
        box.selectAll()
        QTest.keyClicks(box, f"{text}\t")
        assert self.dock.form.values()[name] == float(text)

    def open_folder(self, folder):
        button = self.dock.form.open_button
        QFileDialog.getExistingDirectory = lambda *_: str(folder)

        def choose():
            place = button.menu().actionGeometry(button.menu().actions()[0]).center()
            QTest.mouseClick(button.menu(), Qt.MouseButton.LeftButton, pos=place)

        QTimer.singleShot(600, choose)
        self.click(button)
        self.clicks += 1 + IN_FILE_DIALOG

    def digitise(self, x, y, celsius):
        plots = self.dock.form.inputs["PLOTS"].layer()
        count = plots.featureCount()
        click_map(iface.mapCanvas(), x, y)
        pause(0.3)
        (dialog,) = (
            w for w in QApplication.topLevelWidgets() if w.isVisible() and isinstance(w, QDialog)
        )
        first = next(box for box in dialog.findChildren(QLineEdit) if box.isVisible())
        QTest.keyClicks(first, f"{celsius:.2f}\t")
        dialog.accept()
        assert plots.featureCount() == count + 1


def named(name):
    (layer,) = QgsProject.instance().mapLayersByName(name)
    return layer


def cube_to_minerals(dock, folder):
    cube = str(folder / "cube.tif")
    processing.run("tirkit:samplescene", {"SENSOR": 2, "HEIGHT": 300, "SIZE": 64, "OUTPUT": cube})
    iface.addRasterLayer(cube, "cube")
    user = User(dock)
    settle(dock)
    user.type("HEIGHT", "300")
    user.click(dock.run_button)
    user.click(dock.footer.next)
    assert user.clicks <= 6, user.clicks
    group = QgsProject.instance().layerTreeRoot().children()[0]
    assert any("Quartz" in one.label for one in named("Materials").renderer().classes())
    assert group.name() == "cube – materials" and group.children()[0].name() == "Materials"
    assert is_unfolded(group) and is_unfolded(group.children()[0])
    QFileDialog.getExistingDirectory = lambda *_: str(folder)
    user.click(dock.footer.save)
    assert is_unfolded(group.children()[0])

    dock.form.turn_to(named("cube"), METHOD="nem", COLD_THRESHOLD=0.8)
    settle(dock)
    pause(0.2)
    inputs = dock.form.inputs
    for name in ("METHOD", "HEIGHT", "WATER_VAPOUR", "COLD_THRESHOLD"):
        assert is_in_view(inputs[name]) and is_in_view(
            getattr(inputs[name], "slider", inputs[name])
        ), name
    assert is_in_view(dock.run_button)


def frames_to_calibrated_map(dock):
    user = User(dock)
    user.open_folder(os.environ["TIRKIT_FLIGHT"])
    user.type("AIR_TEMPERATURE", "21")
    user.type("HUMIDITY", "45")
    user.click(dock.run_button)
    user.click(dock.footer.next)
    user.click(dock.form.plots_button)
    mapped = dock.form.layer()
    for east, north in ((0.35, 0.35), (0.65, 0.35), (0.35, 0.65), (0.65, 0.65)):
        area = mapped.extent()
        point = area.center()
        point.set(area.xMinimum() + east * area.width(), area.yMinimum() + north * area.height())
        on_map = iface.mapCanvas().mapSettings().layerToMapCoordinates(mapped, point)
        user.digitise(on_map.x(), on_map.y(), mapped.dataProvider().sample(point, 1)[0] + 3)
    user.click(dock.run_button)
    assert user.clicks <= 20, user.clicks
    before, after = (
        gdal.Open(layer.source()).ReadAsArray() for layer in (mapped, named("Levelled temperature"))
    )
    assert abs(np.nanmedian(after - before) - 3) < 1


def main():
    dock = plugins["tirkit"].desktop.dock
    window = laptop_window(dock)
    toolbox = window.findChild(QDockWidget, "ProcessingToolbox")
    toolbox.show()
    pause(0.5)
    assert is_in_view(toolbox) and window.height() <= 700 and window.width() <= 1366
    with tempfile.TemporaryDirectory() as folder:
        cube_to_minerals(dock, Path(folder))
        QgsProject.instance().clear()
    frames_to_calibrated_map(dock)
    window.findChild(QDockWidget, "ResultsViewer").show()  # as any tool's report does
    pause(0.5)
    assert window.height() <= 700 and is_in_view(dock.run_button)
    print("finished", file=sys.__stdout__)


run_and_quit(main)
