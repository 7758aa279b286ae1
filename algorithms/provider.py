"""The Processing provider."""

from __future__ import annotations

import pkgutil
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core import VERSION
from ..core.io.features.vectors import VECTOR_DRIVERS
from ..core.io.rasters.writer import ENVI_SUFFIXES, GEOTIFF_SUFFIXES
from .shared.base import ICON, Algorithm
from .shared.models import Model, model_files


def algorithm_classes() -> list[type[Algorithm]]:
    """The algorithm that each module of this package defines."""
    names = [module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)])]
    # Not importlib: QGIS watches __import__ to know which modules to drop when it unloads us.
    modules = [__import__(f"{__package__}.{name}", fromlist=["__name__"]) for name in names]
    return [
        member
        for module in modules
        for member in vars(module).values()
        if isinstance(member, type)
        and issubclass(member, Algorithm)
        and member.__module__ == module.__name__
    ]


class Provider(QgsProcessingProvider):
    """TIRkit in the toolbox."""

    def id(self) -> str:
        return "tirkit"

    def name(self) -> str:
        return "TIRkit"

    def versionInfo(self) -> str:
        return VERSION

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
        registry: Any = QgsApplication.processingRegistry()
        if registry.providerById(self.id()) is self:  # a refresh, not the first load
            self.add_models()

    def add_models(self) -> None:
        """Only once the provider is in the registry, where the models look for their steps."""
        for path in model_files():
            self.addAlgorithm(Model(path))

    def supportsNonFileBasedOutput(self) -> bool:
        return False

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return [*GEOTIFF_SUFFIXES, *ENVI_SUFFIXES]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """What QGIS 4 asks in place of the method above."""
        return [("GTiff", end) for end in GEOTIFF_SUFFIXES] + [
            ("ENVI", end) for end in ENVI_SUFFIXES
        ]

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return list(VECTOR_DRIVERS)

    def supportedOutputTableExtensions(self) -> list[str]:
        return list(VECTOR_DRIVERS)
