"""Fixtures and actions for the tests that drive the dock."""

from pathlib import Path

import pytest
from desktop_session import settle
from qgis.core import QgsPointXY, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt import sip
from support import run_algorithm

from tirkit.gui.dock import Dock

CONDITIONS = {"HEIGHT": 1000, "WATER_VAPOUR": 2}


@pytest.fixture(scope="module")
def sample(provider, tmp_path_factory):
    folder = tmp_path_factory.mktemp("sample")
    return run_algorithm("samplescene", {**CONDITIONS, "SIZE": 48, "NOISE": 0.002}, folder)


@pytest.fixture(scope="module")
def coarse(provider, tmp_path_factory):
    """The path of a cube of TASI's 32 bands, whose fit takes half as long as the sample's."""
    given = {**CONDITIONS, "SENSOR": 2, "SIZE": 48, "NOISE": 0.002}
    return run_algorithm("samplescene", given, tmp_path_factory.mktemp("coarse"))["OUTPUT"]


@pytest.fixture
def canvas(qgis_app):
    return QgsMapCanvas()


@pytest.fixture
def bar(qgis_app):
    return QgsMessageBar()


@pytest.fixture
def dock(provider, canvas, bar, monkeypatch):
    errors = []
    monkeypatch.setattr("sys.excepthook", lambda *error: errors.append(error[1]))
    QgsProject.instance().clear()
    dock = Dock(canvas, bar)
    dock.resize(320, 900)
    dock.show()
    yield dock
    dock.shut_down()
    sip.delete(dock)
    QgsProject.instance().clear()
    assert errors == []


def add_layer(path):
    """The id of a new layer of the project."""
    kind = QgsRasterLayer if Path(path).suffix == ".tif" else QgsVectorLayer
    return QgsProject.instance().addMapLayer(kind(str(path), Path(path).stem)).id()


def shown(dock):
    return {name for name, one in dock.form.inputs.items() if one.isVisible()}


def load(dock, path, **values):
    values.setdefault("METHOD", "nem")
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(str(path), Path(path).stem))
    fill(dock, INPUT=layer.id(), **values)
    return layer


def fill(dock, **values):
    for name, value in values.items():
        dock.form.inputs[name].set_value(value)
    settle(dock)


def pick(dock, row, column):
    layer = dock.form.layer()
    size, area = layer.rasterUnitsPerPixelX(), layer.extent()
    x, y = area.xMinimum() + (column + 0.5) * size, area.yMaximum() - (row + 0.5) * size
    dock.previewer.pick(QgsPointXY(x, y))
    settle(dock)


def press_run(dock):
    """The paths of the newest group's layers, by name."""
    dock.run_button.click()
    settle(dock)
    groups = QgsProject.instance().layerTreeRoot().findGroups()
    return {node.name(): node.layer().source() for node in groups[0].children()} if groups else {}


def plotted(page, plot, series=0):
    return page.plots[plot].plot.series[series]


FIXTURES = {"sample": sample, "coarse": coarse, "canvas": canvas, "bar": bar, "dock": dock}
