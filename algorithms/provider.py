"""The Processing provider."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core import VERSION
from ..core.io.vectors import VECTOR_DRIVERS
from ..core.io.writer import ENVI_SUFFIXES, GEOTIFF_SUFFIXES
from .shared.base import ICON, Algorithm


def algorithm_classes() -> list[type[Algorithm]]:
    """The algorithm that each module of this package defines."""
    names = [module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)])]
    modules = [importlib.import_module(f".{name}", __package__) for name in names]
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
