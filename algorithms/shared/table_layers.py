"""A table that one dialog loads as a layer, and the next lets the user pick.

Its parameters are files, as scripts and saved models expect, and QGIS does neither for a file.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis import core

from ...core.i18n import tr
from . import compat, fields
from .fields import Field
from .styling import load_styled

_FILES_ONLY = ("ModelerParametersDialog", "BatchAlgorithmDialog")  # these store what is chosen


class _TableField(core.QgsProcessingParameterFile):
    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        """QGIS would refuse a layer, and its id too, for want of a file ending."""
        is_layer = isinstance(value, (str, core.QgsVectorLayer)) and value != ""
        return is_layer or bool(super().checkValueIsAcceptable(value, context))


def table_field(name: str, label: str, help_text: str) -> Field:
    """A required file. Pass the values through `with_file`.

    The dialog lists layers for it where QGIS allows that, and else asks for the file.
    """
    field = _TableField(name, label)
    field.setHelp(help_text)
    if compat.TAKES_WIDGET_CLASSES:
        field.setMetadata({"widget_wrapper": {"class": f"{__name__}.LayerChoice"}})
    return field


class LayerChoice:
    """Processing takes a class for a widget. This one gives QGIS's own, for a stand-in field."""

    def __new__(cls, field: Field, dialog: Any, row: int = 0, column: int = 0) -> Any:
        from processing.gui.wrappers import WidgetWrapperFactory

        name, label = field.name(), field.description()
        stand_in: Field = core.QgsProcessingParameterVectorLayer(name, label, [compat.TABLES])
        if type(dialog).__name__ in _FILES_ONLY:
            stand_in = core.QgsProcessingParameterFile(name, label)
        stand_in.setHelp(field.help())
        widget = WidgetWrapperFactory.create_wrapper(stand_in, dialog, row, column)
        widget.stand_in = stand_in  # QGIS keeps only a pointer to it
        return widget


def with_file(name: str, values: Mapping[str, Any], context: Any, feedback: Any = None) -> Any:
    """`values`, with its file in place of a layer that was given for the parameter `name`."""
    layer = values.get(name)
    if isinstance(layer, str) and not fields.is_file(layer):
        layer = core.QgsProcessingUtils.mapLayerFromString(layer, context, False)
    if not isinstance(layer, core.QgsVectorLayer):
        return values
    if feedback and layer.subsetString():
        feedback.pushWarning(
            tr("The filter on {name} has no effect: its whole file is read.").format(
                name=layer.name()
            )
        )
    registry: Any = core.QgsProviderRegistry.instance()
    path = registry.decodeUri(layer.providerType(), layer.source()).get("path")
    return {**values, name: path or layer.name()}


def as_recorded(name: str, values: Mapping[str, Any]) -> Any:
    """A dialog's `values` for its history and its copied command, where a layer's id is no use."""
    project: Any = core.QgsProject.instance()
    layer = project.mapLayer(str(values.get(name)))
    is_whole = isinstance(layer, core.QgsVectorLayer) and not layer.subsetString()
    return with_file(name, {**values, name: layer}, None) if is_whole else values


def load_table(context: Any, feedback: Any, path: str, label: str) -> None:
    """Have the dialog load a table when the run ends.

    A step of a model loads none. Nor does a row of a batch, which cannot tell whether its layers
    are wanted.
    """
    is_step = context.expressionContext().indexOfScope("algorithm_inputs") >= 0
    is_row = feedback is not None and "Batch" in feedback.metaObject().className()
    if context.project() and not is_step and not is_row:
        load_styled(
            context, {path: core.QgsProcessingContext.LayerDetails(label, context.project())}
        )
