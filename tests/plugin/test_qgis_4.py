"""What QGIS 4 takes away costs a convenience, and never a run."""

import pytest
from examples import EXAMPLES
from qgis.gui import QgsGui, QgsProcessingGui
from support import definition

from tirkit.algorithms.shared import compat

pytestmark = pytest.mark.usefixtures("provider")


def test_without_widget_classes_every_parameter_has_a_widget_of_qgis(monkeypatch):
    monkeypatch.setattr(compat, "TAKES_WIDGET_CLASSES", False)
    registry = QgsGui.processingGuiRegistry()
    for name in EXAMPLES:
        algorithm = definition(name).create()
        for field in algorithm.parameterDefinitions():
            assert "class" not in field.metadata().get("widget_wrapper", {})
            assert registry.createParameterWidgetWrapper(field, QgsProcessingGui.Standard)
