"""The ready-made models in resources/models, as algorithms of the provider."""

from __future__ import annotations

import inspect
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtGui import QIcon

from ...core.i18n import tr
from ...core.io.resources import RESOURCES
from . import compat
from .base import ICON
from .batch import release_when_done
from .checks import first_problem, is_empty
from .fields import Field
from .manual import page_url
from .styling import load_requests, load_styled

# Keys of a model's help. They list the steps that run only if one of their outputs is wanted,
# and those of them whose outputs are not made by default.
SKIPPABLE, ON_REQUEST = "TIRKIT_SKIPPABLE", "TIRKIT_ON_REQUEST"
# The first of these that a model has loads on top.
_MAIN = (
    "identify:CLASSES",
    "temperature:OUTPUT",
    *(f"{step}:TEMPERATURE" for step in ("singleband", "vicarious", "artemiss", "defilte")),
)


def model_files() -> list[Path]:
    """Each file's name is its model's id."""
    return sorted((RESOURCES / "models").glob("*.model3"))


def _is_skipped(output: Any) -> bool:
    """The batch dialog wraps even an empty cell in a layer definition."""
    return is_empty(output.sink.staticValue() if hasattr(output, "sink") else output)


class Model(QgsProcessingModelAlgorithm):
    """QGIS's own models have their title as their id; this one's id is the same in any language.

    The algorithms of its steps must already be in the registry.
    """

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self.fromFile(str(path))
        self._translate()
        for step in self._listed(SKIPPABLE):
            for field in self._outputs_of(step):
                field.setFlags(field.flags() | compat.OPTIONAL)
                field.setCreateByDefault(step not in self._listed(ON_REQUEST))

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

    def tags(self) -> list[str]:
        steps: Any = self.childAlgorithms().values()
        return list(dict.fromkeys(tag for step in steps for tag in step.algorithm().tags()))

    def helpUrl(self) -> str:
        return page_url("guides/models")

    def shortDescription(self) -> str:
        return self._about()[0]

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self._about())

    def createInstance(self) -> Model:
        return Model(self._path)

    def checkParameterValues(self, parameters: Any, context: Any) -> tuple[bool, str]:
        problem = first_problem(self.parameterDefinitions(), parameters, context)
        return not problem, problem

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        """QGIS has no optional steps, so this run's own copy of the model loses them."""
        for step in self.childAlgorithms():
            if self._is_unwanted(step, parameters, feedback):
                self._leave_out(step)
            elif step in self._listed(SKIPPABLE) and _is_skipped(parameters.get(f"{step}:CLASSES")):
                # The step needs its main output, even if only the others are wanted.
                parameters = {**parameters, f"{step}:CLASSES": "TEMPORARY_OUTPUT"}
        try:
            self._results: dict[str, Any] = super().processAlgorithm(parameters, context, feedback)
        except compat.ProcessingException:
            release_when_done(inspect.currentframe())
            raise
        return self._results

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        """QGIS would name each layer after its output's id, and load them in any order."""
        fields = self.destinationParameterDefinitions()
        fields.sort(key=lambda field: [*_MAIN, field.name()].index(field.name()))
        labels = {self._results.get(field.name()): field.description() for field in fields}
        requests = load_requests(context, filter(None, labels))
        for path, details in requests.items():
            details.name = labels[path]
        load_styled(context, requests)
        return {}  # which keeps the results as they are

    def _listed(self, key: str) -> list[str]:
        return str(self.helpContent().get(key, "")).split()

    def _outputs_of(self, step: str) -> list[Any]:
        fields = self.destinationParameterDefinitions()
        return [field for field in fields if field.name().partition(":")[0] == step]

    def _is_unwanted(self, step: str, parameters: Any, feedback: Any) -> bool:
        """Whether nothing is asked of the step, or the first input that it needs is empty."""
        child: Any = self.childAlgorithm(step)
        if step in self._listed(SKIPPABLE):
            if not all(_is_skipped(parameters.get(f.name())) for f in self._outputs_of(step)):
                return False
            reason = self._outputs_of(step)[-1]
        else:
            needed = [f for f, is_needed in self._inputs_of(child) if is_needed]
            reason = next((f for f in needed if f.flags() & compat.OPTIONAL), None)
            if reason is None or not is_empty(parameters.get(reason.name())):
                return False
            feedback.pushInfo(
                tr('"{label}" is empty, so the step "{step}" is left out.').format(
                    label=reason.description(), step=child.description()
                )
            )
        others = [self.childAlgorithm(one) for one in self.childAlgorithms() if one != step]
        shared = {field.name() for other in others for field, _ in self._inputs_of(other)}
        for field, _ in self._inputs_of(child):
            value = parameters.get(field.name())
            is_default = is_empty(value) or str(value) == str(field.defaultValue())
            if field.name() not in shared and not (is_default or value == field.defaultValue()):
                feedback.pushWarning(
                    tr('"{name}" has no effect without "{label}".').format(
                        name=field.description(), label=reason.description()
                    )
                )
        return True

    def _inputs_of(self, child: Any) -> list[tuple[Field, bool]]:
        """The model's inputs that a step takes, in its order, and whether it needs each."""
        sources, inputs = child.parameterSources(), []
        for own in child.algorithm().parameterDefinitions():
            for source in sources.get(own.name(), ()):
                # An expression only supplies the default of the input of the same name.
                name = own.name() if source.expression() else source.parameterName()
                if field := self.parameterDefinition(name):
                    inputs.append((field, not own.flags() & compat.OPTIONAL))
        return inputs

    def _leave_out(self, step: str) -> None:
        """Later steps take their own defaults in place of its results."""
        self.childAlgorithm(step).setActive(False)
        for identifier in self.childAlgorithms():
            child: Any = self.childAlgorithm(identifier)
            for name, sources in child.parameterSources().items():
                if any(source.outputChildId() == step for source in sources):
                    default = child.algorithm().parameterDefinition(name).defaultValue()
                    child.addParameterSources(name, [Source.fromStaticValue(default)])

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
