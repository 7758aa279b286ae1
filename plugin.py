"""The plugin's life cycle in QGIS."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .algorithms.provider import Provider
from .translation import Translation, qgis_language


class Plugin:
    """QGIS calls `initGui` on the desktop, and only `initProcessing` in qgis_process."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self._registry: Any = QgsApplication.processingRegistry()
        self._translation = Translation(qgis_language())
        self.provider: Provider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            self._registry.addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            self._registry.removeProvider(self.provider)
            self.provider = None
        self._translation.remove()
