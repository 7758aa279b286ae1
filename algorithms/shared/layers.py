"""Copies of what QGIS layers hold, taken on the main thread so that a run never touches a layer."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsGeometry,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import Qt

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.io.features.vectors import Feature, reprojected
from ...core.io.rasters.raster import Raster
from . import compat
from .checks import is_empty


@dataclass(frozen=True)
class RasterLayerCopy:
    """A raster's source, with the CRS (WKT) and no-data ranges that were set on its layer."""

    source: str
    crs: str = ""
    no_data: tuple[tuple[float, float], ...] = ()

    @classmethod
    def of(cls, layer: QgsRasterLayer) -> RasterLayerCopy:
        """Copy a layer, which must be one that GDAL reads."""
        if layer.providerType() != "gdal":
            raise InputError(
                tr("{name} is not a raster file. Export it as GeoTIFF first.").format(
                    name=layer.name()
                )
            )
        provider: Any = layer.dataProvider()
        ranges = tuple((span.min(), span.max()) for span in provider.userNoDataValues(1))
        crs = layer.crs().toWkt() if layer.crs() != provider.crs() else ""
        return cls(layer.source(), crs, ranges)

    def open(self) -> Raster:
        """Open it for a job."""
        return Raster(self.source, crs=self.crs, no_data=self.no_data)


class VectorLayerCopy:
    """All features of a Processing source. `path` is the file behind it, or ""."""

    def __init__(self, source: Any, uri: str, context: QgsCoordinateTransformContext) -> None:
        self.name: str = source.sourceName()
        self.fields: list[str] = source.fields().names()
        path = uri.partition("|")[0]
        self.path = path if os.path.isfile(path) else ""
        self._crs, self._context = source.sourceCrs(), context
        self._features = list(source.getFeatures(QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS))

    @property
    def crs(self) -> str:
        """The layer's CRS as WKT, or ""."""
        return str(self._crs.toWkt()) if self._crs.isValid() else ""

    def features(self, crs: str = "") -> list[Feature]:
        """The features in `crs` (WKT), or as they are. A failed transform leaves no geometry."""
        return [
            Feature(wkt, dict(zip(self.fields, map(_plain, feature.attributes()))), feature.id())
            for feature, wkt in zip(self._features, self._shapes(crs))
        ]

    def _shapes(self, crs: str) -> list[str]:
        target = QgsCoordinateReferenceSystem.fromWkt(crs)
        transform = QgsCoordinateTransform(self._crs, target, self._context)
        if transform.isValid():
            return [_moved(QgsGeometry(f.geometry()), transform) for f in self._features]
        shapes = [feature.geometry().asWkt() for feature in self._features]
        # QGIS can lose a CRS cached on a thread that has ended, and then moves nothing.
        return reprojected(shapes, self.crs, crs) if crs and self.crs else shapes


def _moved(shape: QgsGeometry, transform: QgsCoordinateTransform) -> str:
    try:
        if not shape.isNull():
            shape.transform(transform)
    except compat.TransformException:
        return ""
    return str(shape.asWkt())


def _plain(value: Any) -> Any:
    if is_empty(value):
        return None
    if type(value).__name__ in ("QDateTime", "QDate", "QTime"):
        return value.toString(Qt.DateFormat.ISODateWithMs) or None
    return value
