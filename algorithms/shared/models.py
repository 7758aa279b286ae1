"""The ready-made models in resources/models, as algorithms of the provider."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm
from qgis.PyQt.QtGui import QIcon

from ...core.i18n import tr
from ...core.io.resources import RESOURCES
from .base import ICON
from .checks import first_problem
from .fields import Field


def model_files() -> list[Path]:
    """Each file's name is its model's id."""
    return sorted((RESOURCES / "models").glob("*.model3"))


class Model(QgsProcessingModelAlgorithm):
    """QGIS's own models have their title as their id; this one's id is the same in any language.

    The algorithms of its steps must already be in the registry.
    """

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self.fromFile(str(path))
        self._translate()

    def name(self) -> str:
        return self._path.stem

    def displayName(self) -> str:
        return tr(super().displayName())

    def group(self) -> str:
        return tr("Models")

    def groupId(self) -> str:
        return "models"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def shortDescription(self) -> str:
        return self._about()[0]

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self._about())

    def createInstance(self) -> Model:
        return Model(self._path)

    def checkParameterValues(self, parameters: Any, context: Any) -> tuple[bool, str]:
        problem = first_problem(self.parameterDefinitions(), parameters, context)
        return not problem, problem

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        """QGIS would name each layer after its output's id."""
        labels = {
            field.name().partition(":")[2]: field.description()
            for field in self.destinationParameterDefinitions()
        }
        for path in context.layersToLoadOnCompletion():
            details = context.layerToLoadOnCompletionDetails(path)
            details.name = labels.get(details.name, details.name)
        return {}  # which keeps the results as they are

    def _about(self) -> list[str]:
        return [tr(paragraph) for paragraph in self.helpContent()["ALG_DESC"].split("\n")]

    def _translate(self) -> None:
        for identifier in self.childAlgorithms():
            step = self.childAlgorithm(identifier)
            step.setDescription(tr(step.description()))
            for name in step.modelOutputs():
                output = step.modelOutput(name)
                output.setDescription(tr(output.description()))
        self.updateDestinationParameters()
        for field in self.parameterDefinitions():
            if not field.isDestination():
                self._translate_input(field)

    def _translate_input(self, field: Field) -> None:
        """A copy of a step's parameter follows that, whose texts may be newer than the file."""
        step = field.metadata().get("copied_from")
        if not step:
            field.setDescription(tr(field.description()))
            field.setHelp(tr(field.help()))
            return
        algorithm: Any = self.childAlgorithm(step).algorithm()
        original = algorithm.parameterDefinition(field.name())
        field.setDescription(original.description())
        field.setHelp(original.help())
        if field.type() == "enum":
            field.setOptions(original.options())
