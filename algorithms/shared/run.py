"""One run's parameter values as plain Python, with its feedback and its outputs."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsRasterLayer,
)

from ...core.errors import Cancelled, InputError
from ...core.feedback import Feedback
from ...core.i18n import tr
from ...core.io.outputs import Outputs
from ...core.io.rasters.raster import Raster
from . import compat
from .checks import is_empty
from .fields import Field, is_file
from .layers import RasterLayerCopy, VectorLayerCopy


class ProcessingFeedback(Feedback):
    """Reports to the Processing log and progress bar."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self._is_console = (
            QgsApplication.platform() == "qgis_process"
            and "--json" not in QgsApplication.arguments()
        )
        self._is_mid_line = False

    def info(self, message: str) -> None:
        self._end_progress_line()
        self._feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        self._end_progress_line()
        self._feedback.pushWarning(message)

    def _end_progress_line(self) -> None:
        """qgis_process prints "0...10...20" with no line end, and a message would join it."""
        if self._is_mid_line:
            self._feedback.pushInfo("")
        self._is_mid_line = False

    def progress(self, fraction: float) -> None:
        self._is_mid_line = self._is_console
        self._feedback.setProgress(100 * fraction)
        if self._feedback.isCanceled():
            raise Cancelled


class Run:
    """Made on the main thread, where it copies the layers; then used on any thread.

    `run["NAME"]` is a number, an index, a bool, text or a Path, and None if it was left empty.
    Rasters opened through it are closed, and then the outputs committed, when its `with` ends.
    """

    feedback: Feedback

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: Mapping[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self._values: dict[str, Any] = {}
        self._given: set[str] = set()
        destinations = {}
        for field in algorithm.parameterDefinitions():
            name = field.name()
            given = {} if is_empty(parameters.get(name)) else {name: parameters[name]}
            if field.isDestination():
                destinations[name] = given and _destination(algorithm, field, given, context)
            elif given or not is_empty(field.defaultValue()):
                self._values[name] = _value(algorithm, field, given, context)
            else:
                self._values[name] = None
            if given and self._values.get(name) != field.defaultValue():
                self._given.add(name)
        self.destinations: dict[str, str] = {n: path for n, path in destinations.items() if path}
        recorded = {name: _recorded(value) for name, value in self._values.items()}
        files = [path for value in self._values.values() for path in _files(value)]
        self.outputs = Outputs(self.destinations, files, algorithm.id(), recorded)
        self._open = ExitStack()

    def __getitem__(self, name: str) -> Any:
        return self._values[name]

    def __contains__(self, name: str) -> bool:
        return name in self._values

    def __enter__(self) -> Run:
        self._open.enter_context(self.outputs)
        return self

    def __exit__(self, *failure: Any) -> None:
        self._open.__exit__(*failure)

    def changed(self, *names: str) -> list[str]:
        """Those of `names` that the user set to something other than the default."""
        return [name for name in names if name in self._given]

    def overrule(self, stronger: str, *names: str) -> None:
        """Warn of those of `names` that were given, but have no effect beside `stronger`."""
        if unused := self.changed(*names):
            self.feedback.warn(
                tr("{stronger} is used, so these have no effect: {names}.").format(
                    stronger=stronger, names=", ".join(unused)
                )
            )

    def raster(self, name: str) -> Raster:
        """Open a raster parameter. Check `run[name]` first if it is optional."""
        return self._opened(self._values[name])

    def rasters(self, name: str) -> list[Raster]:
        """Open a parameter of several rasters."""
        return [self._opened(layer) for layer in self._values[name] or ()]

    def layer(self, name: str, *attributes: str) -> VectorLayerCopy:
        """A vector parameter, once the field parameters called `attributes` are found in it."""
        layer: VectorLayerCopy = self._values[name]
        for attribute in attributes:
            chosen = self._values[attribute]
            known = {field.casefold(): field for field in layer.fields}
            if chosen is not None and chosen not in layer.fields:
                if chosen.casefold() not in known:
                    raise InputError(
                        tr("{layer} has no field {field}. Choose one of: {fields}.").format(
                            layer=layer.name, field=chosen, fields=", ".join(layer.fields)
                        )
                    )
                self._values[attribute] = known[chosen.casefold()]
        return layer

    def _opened(self, layer: RasterLayerCopy) -> Raster:
        raster = self._open.enter_context(layer.open())
        self.outputs.protect(raster.files)
        return raster


def _destination(algorithm: Any, field: Field, given: dict[str, Any], context: Any) -> str:
    if field.type() == "folderDestination":
        return str(algorithm.parameterAsString(given, field.name(), context))
    if field.type() == "fileDestination":
        return str(algorithm.parameterAsFileOutput(given, field.name(), context))
    return str(algorithm.parameterAsOutputLayer(given, field.name(), context))


def _value(algorithm: Any, field: Field, given: dict[str, Any], context: Any) -> Any:
    name, kind = field.name(), field.type()
    if kind == "layer":
        return _any_layer(algorithm, field, given, context)
    if kind in ("raster", "multilayer"):
        listed = given[name] if isinstance(given[name], list) else [given[name]]
        layers = [
            copy for item in listed for copy in _raster_copies(algorithm, field, item, context)
        ]
        return layers if kind == "multilayer" else layers[0]
    if kind == "source":
        source = algorithm.parameterAsSource(given, name, context)
        if source is None:
            raise _unloadable(given[name])
        whole = {name: getattr(given[name], "source", None)} if _is_subset(given[name]) else given
        layer = algorithm.parameterAsVectorLayer(whole, name, context)
        return VectorLayerCopy(source, layer.source() if layer else "", context.transformContext())
    if kind == "crs":
        return _crs(algorithm.parameterAsCrs(given, name, context), given.get(name))
    if kind == "number":
        number = algorithm.parameterAsDouble(given, name, context)
        return round(number) if field.dataType() == compat.INTEGER else number
    read = {"enum": algorithm.parameterAsEnum, "boolean": algorithm.parameterAsBoolean}
    value = read.get(kind, algorithm.parameterAsString)(given, name, context)
    return Path(value) if kind == "file" else value


def _crs(crs: Any, given: Any) -> str:
    if not crs.isValid():
        message = tr("{value} is no known CRS. Give a code such as EPSG:32632.")
        raise InputError(message.format(value=given))
    return str(crs.authid() if crs.authid().startswith("EPSG:") else crs.toWkt())


def _any_layer(algorithm: Any, field: Field, given: dict[str, Any], context: Any) -> Any:
    """A raster or polygons. A file stays a path, since its content decides which it is."""
    value = given[field.name()]
    if is_file(value) and "|" not in value:
        return Path(value)
    layer = algorithm.parameterAsLayer(given, field.name(), context)
    if layer is None:
        raise _unloadable(value)
    if isinstance(layer, QgsRasterLayer):
        return RasterLayerCopy.of(layer)
    source = algorithm.parameterAsSource({field.name(): layer}, field.name(), context)
    return VectorLayerCopy(source, layer.source(), context.transformContext())


def _is_subset(value: Any) -> bool:
    return isinstance(value, QgsProcessingFeatureSourceDefinition)


def _raster_copies(algorithm: Any, field: Field, item: Any, context: Any) -> list[RasterLayerCopy]:
    if is_file(item):
        return [RasterLayerCopy(item)]
    given = {field.name(): item}
    if field.type() == "raster":
        layers = [algorithm.parameterAsRasterLayer(given, field.name(), context)]
    else:
        layers = algorithm.parameterAsLayerList(given, field.name(), context)
    if not layers or None in layers:
        raise _unloadable(item)
    return [RasterLayerCopy.of(layer) for layer in layers]


def _unloadable(value: Any) -> InputError:
    return InputError(tr("{name} cannot be loaded. Check its path.").format(name=value))


def _recorded(value: Any) -> Any:
    if isinstance(value, list):
        return [_recorded(item) for item in value]
    if isinstance(value, RasterLayerCopy):
        return value.source
    return (value.path or value.name) if isinstance(value, VectorLayerCopy) else value


def _files(value: Any) -> list[Any]:
    if isinstance(value, list):
        return _recorded(value)
    return [_recorded(value)] if isinstance(value, (Path, RasterLayerCopy, VectorLayerCopy)) else []
