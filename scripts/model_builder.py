"""Builds a Processing model from a chain of TIRkit's algorithms, and lays it out in rows."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF, QSizeF

from tirkit.algorithms.shared import compat
from tirkit.algorithms.shared.models import ON_REQUEST, SKIPPABLE

Source = QgsProcessingModelChildParameterSource
_BOX = QSizeF(270, 30)
_ROW = 42
_INPUT_X, _STEP_X, _OUTPUT_X = 165, 550, 920


class Chain:
    """Inputs go down the left, steps down the middle, and each step's outputs to its right."""

    def __init__(self, name: str, title: str, *about: str) -> None:
        self.name = name
        self.model = QgsProcessingModelAlgorithm(title, "TIRkit")
        self.model.setHelpContent({"ALG_DESC": "\n".join(about), "SHORT_DESCRIPTION": about[0]})
        self._order: list[str] = []
        self._input_y = self._step_y = self._output_y = 0.0

    def step(
        self,
        algorithm: str,
        title: str,
        asks: str = "",
        takes: Mapping[str, str | Source] | None = None,
        gives: Mapping[str, str] | None = None,
        defaults: Mapping[str, float] | None = None,
        step: str = "",
    ) -> None:
        """Add a step, whose id is `step`, or else `algorithm`.

        It `asks` the user for these of its parameters, unless an earlier step has. It `takes`
        others from "step:OUTPUT", or from a source. It `gives` these outputs, with their labels;
        "OUTPUT as MOSAIC" renames one. `defaults` replace the algorithm's own.
        """
        child = QgsProcessingModelChildAlgorithm(f"tirkit:{algorithm}")
        child.setChildId(step or algorithm)
        child.setDescription(title)
        for field in child.algorithm().parameterDefinitions():
            if field.defaultValue() is not None:  # the designer wants a value for each of these
                default = Source.fromStaticValue(field.defaultValue())
                child.addParameterSources(field.name(), [default])
        for name in asks.split():
            source = self._asked(child, name, (defaults or {}).get(name))
            child.addParameterSources(name, [source])
        for name, given in (takes or {}).items():
            source = self._result(*given.split(":")) if isinstance(given, str) else given
            child.addParameterSources(name, [source])
        self._step_y = max(self._step_y + 3 * _ROW, self._input_y + _ROW, self._output_y + _ROW)
        _place(child, _STEP_X, self._step_y)
        self._output_y = self._step_y
        outputs = [self._output(child.childId(), *given) for given in (gives or {}).items()]
        child.setModelOutputs({output.name(): output for output in outputs})
        self.model.addChildAlgorithm(child)

    def make_skippable(self, usual: str, on_request: str) -> None:
        """Let these two steps run only for their outputs, which only the first makes by default."""
        lists = {SKIPPABLE: f"{usual} {on_request}", ON_REQUEST: on_request}
        self.model.setHelpContent({**self.model.helpContent(), **lists})

    def show(self, names: str) -> None:
        """Put these inputs first, and all others under Advanced."""
        shown = names.split()
        for name in self._order:
            field = self.model.parameterDefinition(name)
            flags = field.flags() | compat.ADVANCED
            field.setFlags(flags & ~compat.ADVANCED if name in shown else flags)
        self._order = [*shown, *(name for name in self._order if name not in shown)]

    def make_optional(self, *names: str) -> None:
        """Let these inputs be empty. `Model` then leaves out the steps that need them."""
        for name in names:
            field = self.model.parameterDefinition(name)
            field.setFlags(field.flags() | compat.OPTIONAL)

    def make_required(self, name: str) -> None:
        """For an input that the steps could do without, but the model cannot."""
        field = self.model.parameterDefinition(name)
        field.setFlags(field.flags() & ~compat.OPTIONAL)

    def ask(self, field: Any) -> Source:
        """Add an input, and return it as a source."""
        self._input_y = max(self._input_y + _ROW, self._step_y)
        self._order.append(field.name())
        box = QgsProcessingModelParameter(field.name())
        _place(box, _INPUT_X, self._input_y)
        self.model.addModelParameter(field, box)
        return Source.fromModelParameter(field.name())

    def save(self, folder: Path) -> None:
        self.model.setParameterOrder(self._order)
        self.model.updateDestinationParameters()
        is_valid, problems = self.model.validate()
        if not is_valid or not self.model.toFile(str(folder / f"{self.name}.model3")):
            raise SystemExit(f"{self.name} was not saved: {problems}")

    def _output(self, step: str, names: str, label: str) -> QgsProcessingModelOutput:
        name, _, alias = names.partition(" as ")
        output = QgsProcessingModelOutput(alias or name, label)
        output.setChildId(step)
        output.setChildOutputName(name)
        self._output_y += _ROW
        _place(output, _OUTPUT_X, self._output_y)
        return output

    def _asked(self, child: Any, name: str, default: float | None) -> Source:
        field = copy_of(child.algorithm().name(), name)
        if name in self._order:
            asked = self.model.parameterDefinition(name)
            if not field.flags() & compat.OPTIONAL:  # an earlier step may not have needed it
                asked.setFlags(asked.flags() & ~compat.OPTIONAL)
        else:
            field.setMetadata({**field.metadata(), "copied_from": child.childId()})
            if default is not None:
                field.setDefaultValue(default)
            self.ask(field)
        if default is None:
            return Source.fromModelParameter(name)
        # A step is not told the model's default for an input that qgis_process leaves out.
        return Source.fromExpression(f"coalesce(@{name}, {default})")

    def _result(self, step: str, name: str) -> Source:
        child = self.model.childAlgorithm(step)
        for alias, output in child.modelOutputs().items():
            if output.childOutputName() == name:  # or the user could skip what a later step needs
                child.modelOutput(alias).setMandatory(True)
        return Source.fromChildOutput(step, name)


def copy_of(algorithm: str, name: str) -> Any:
    """One of an algorithm's parameters."""
    found = QgsApplication.processingRegistry().algorithmById(f"tirkit:{algorithm}")
    return found.parameterDefinition(name).clone()


def _place(component: Any, x: float, y: float) -> None:
    component.setPosition(QPointF(x, y))
    component.setSize(_BOX)
