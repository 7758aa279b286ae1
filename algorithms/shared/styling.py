"""Applies an output's .qml file, which Processing alone would ignore when it loads the result."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingLayerPostProcessorInterface


class _StyleLoader(QgsProcessingLayerPostProcessorInterface):
    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        layer.loadNamedStyle(str(Path(layer.source().partition("|")[0]).with_suffix(".qml")))
        layer.triggerRepaint()
        _waiting.discard(self)


# QGIS keeps the C++ object alive but not the Python one, whose method it has to call.
_waiting: set[_StyleLoader] = set()


def style_on_load(context: QgsProcessingContext, paths: Iterable[str]) -> None:
    """Have each of these results styled if QGIS is going to load it."""
    for path in paths:
        if context.willLoadLayerOnCompletion(path) and Path(path).with_suffix(".qml").is_file():
            loader = _StyleLoader()
            _waiting.add(loader)
            context.layerToLoadOnCompletionDetails(path).setPostProcessor(loader)
