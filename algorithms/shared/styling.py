"""Has results loaded with their .qml files, which Processing alone would ignore, and in order."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsSettings,
)
from qgis.PyQt.QtCore import QTimer

MARK = "tirkit/result"  # the property of the layers that TIRkit made
# The name of a setting of QGIS, which the plugin repository's scan would take for a key.
_RESULTS_GROUP = "Processing/Configuration/RESULTS_GROUP_NAME"  # pragma: allowlist secret


def _style_of(path: str) -> Path:
    """A result that shares its name with another file has a style of its own."""
    return Path(f"{path}.qml") if Path(f"{path}.qml").is_file() else Path(path).with_suffix(".qml")


class _Loader(QgsProcessingLayerPostProcessorInterface):
    """`loaded` collects the ids of one run's layers, each under its `rank` among the outputs."""

    def __init__(self, loaded: dict[int, str], rank: int) -> None:
        super().__init__()
        self._loaded, self._rank = loaded, rank

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if (style := _style_of(layer.source().partition("|")[0])).is_file():
            layer.loadNamedStyle(str(style))
            layer.triggerRepaint()
        layer.setCustomProperty(MARK, True)
        self._loaded[self._rank] = layer.id()
        QTimer.singleShot(0, partial(_arrange, self._loaded))
        _waiting.discard(self)


# QGIS keeps the C++ object alive but not the Python one, whose method it has to call.
_waiting: set[_Loader] = set()


def unfold(node: Any) -> None:
    """The Layers panel can show a new node folded although the node counts as expanded."""
    node.setExpanded(False)
    node.setExpanded(True)


def _arrange(loaded: Mapping[int, str]) -> None:
    """Put a run's layers on top, and select the first, so that the next dialog opens on it.

    QGIS loads them above the selected layer, where an older result can hide them, and in the order
    of their temporary paths, which is by chance.
    """
    project: Any = QgsProject.instance()
    root, name = project.layerTreeRoot(), QgsSettings().value(_RESULTS_GROUP)
    group = root.findGroup(name) if name else None
    group = root if group is None else group
    ids = [loaded[rank] for rank in sorted(loaded) if root.findLayer(loaded[rank]) is not None]
    for place, one in enumerate(ids):
        node = root.findLayer(one)
        if node not in group.children()[place : place + 1]:
            group.insertChildNode(place, node.clone())
            node.parent().removeChildNode(node)
        root.findLayer(one).setExpanded(False)
    if ids:
        unfold(root.findLayer(ids[0]))
        if desktop := getattr(utils, "iface", None):
            desktop.setActiveLayer(project.mapLayer(ids[0]))


def load_requests(context: QgsProcessingContext, paths: Iterable[str]) -> dict[str, Any]:
    """How each of these results is to be loaded, for those that the user wants loaded."""
    requested = context.layersToLoadOnCompletion()
    return {path: requested[path] for path in paths if path in requested}


def load_styled(context: QgsProcessingContext, requests: Mapping[str, Any]) -> None:
    """Have QGIS load these results, each with its style, on top of the map and in order.

    After a run on a worker thread, QGIS keeps only the requests that were made on that thread.
    """
    loaded: dict[int, str] = {}
    for index, (path, details) in enumerate(requests.items()):
        context.addLayerToLoadOnCompletion(path, details)
        loader = _Loader(loaded, index)
        _waiting.add(loader)
        context.layerToLoadOnCompletionDetails(path).setPostProcessor(loader)
