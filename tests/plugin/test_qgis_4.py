"""What QGIS 4 takes away costs a convenience, and never a run."""

import sys
from types import SimpleNamespace

import pytest
from examples import EXAMPLES
from qgis.core import QgsProcessingModelAlgorithm
from qgis.gui import QgsGui, QgsMessageBar, QgsProcessingGui
from support import definition

from tirkit.algorithms.shared import compat
from tirkit.gui.desktop import open_in_designer

pytestmark = pytest.mark.usefixtures("provider")


def test_without_widget_classes_every_parameter_has_a_widget_of_qgis(monkeypatch):
    monkeypatch.setattr(compat, "TAKES_WIDGET_CLASSES", False)
    registry = QgsGui.processingGuiRegistry()
    for name in EXAMPLES:
        algorithm = definition(name).create()
        for field in algorithm.parameterDefinitions():
            assert "class" not in field.metadata().get("widget_wrapper", {})
            assert registry.createParameterWidgetWrapper(field, QgsProcessingGui.Standard)


def test_without_the_designers_dialog_the_user_is_given_a_copy_to_open(monkeypatch):
    bar = QgsMessageBar()
    monkeypatch.setitem(sys.modules, "processing.modeler.ModelerDialog", None)
    monkeypatch.setattr("qgis.utils.iface", SimpleNamespace(messageBar=lambda: bar))
    assert open_in_designer("model_minerals") is None
    copy = QgsProcessingModelAlgorithm()
    assert copy.fromFile(bar.currentItem().text().partition("there: ")[2]) and copy.validate()[0]
