"""Has results loaded with their .qml files, which Processing alone would ignore."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingLayerPostProcessorInterface


def _style_of(path: str) -> Path:
    """A result that shares its name with another file has a style of its own."""
    return Path(f"{path}.qml") if Path(f"{path}.qml").is_file() else Path(path).with_suffix(".qml")


class _StyleLoader(QgsProcessingLayerPostProcessorInterface):
    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        layer.loadNamedStyle(str(_style_of(layer.source().partition("|")[0])))
        layer.triggerRepaint()
        _waiting.discard(self)


# QGIS keeps the C++ object alive but not the Python one, whose method it has to call.
_waiting: set[_StyleLoader] = set()


def load_requests(context: QgsProcessingContext, paths: Iterable[str]) -> dict[str, Any]:
    """How each of these results is to be loaded, for those that the user wants loaded."""
    requested = context.layersToLoadOnCompletion()
    return {path: requested[path] for path in paths if path in requested}


def load_styled(context: QgsProcessingContext, requests: Mapping[str, Any]) -> None:
    """Have QGIS load these results, each with its style.

    After a run on a worker thread, QGIS keeps only the requests that were made on that thread.
    """
    for path, details in requests.items():
        context.addLayerToLoadOnCompletion(path, details)
        if _style_of(path).is_file():
            loader = _StyleLoader()
            _waiting.add(loader)
            context.layerToLoadOnCompletionDetails(path).setPostProcessor(loader)
