"""Names that differ between QGIS 3.22, later 3.x and 4."""

from __future__ import annotations

from typing import Any

from qgis import core


def _either(new: str, old: str) -> Any:
    """The member of `qgis.core` at dotted path `new`, or at `old` where that does not exist."""
    for path in (new, old):
        found: Any = core
        for name in path.split("."):
            found = getattr(found, name, None)
        if found is not None:
            return found
    raise AttributeError(new)


# QGIS 4 drops the Python classes that a parameter's metadata could name as its widget.
TAKES_WIDGET_CLASSES = _either("Qgis.QGIS_VERSION_INT", "") < 40_000

# The type stubs lack these two.
ProcessingException: type[Exception] = _either("QgsProcessingException", "")
TransformException: type[Exception] = _either("QgsCsException", "")

ADVANCED = _either(
    "Qgis.ProcessingParameterFlag.Advanced", "QgsProcessingParameterDefinition.Flag.FlagAdvanced"
)
OPTIONAL = _either(
    "Qgis.ProcessingParameterFlag.Optional", "QgsProcessingParameterDefinition.Flag.FlagOptional"
)
DOUBLE = _either(
    "Qgis.ProcessingNumberParameterType.Double", "QgsProcessingParameterNumber.Type.Double"
)
INTEGER = _either(
    "Qgis.ProcessingNumberParameterType.Integer", "QgsProcessingParameterNumber.Type.Integer"
)
FOLDER = _either(
    "Qgis.ProcessingFileParameterBehavior.Folder", "QgsProcessingParameterFile.Behavior.Folder"
)
POINTS = _either(
    "Qgis.ProcessingSourceType.VectorPoint", "QgsProcessing.SourceType.TypeVectorPoint"
)
POLYGONS = _either(
    "Qgis.ProcessingSourceType.VectorPolygon", "QgsProcessing.SourceType.TypeVectorPolygon"
)
ANY_GEOMETRY = _either(
    "Qgis.ProcessingSourceType.VectorAnyGeometry", "QgsProcessing.SourceType.TypeVectorAnyGeometry"
)
TABLES = _either("Qgis.ProcessingSourceType.Vector", "QgsProcessing.SourceType.TypeVector")
RASTERS = _either("Qgis.ProcessingSourceType.Raster", "QgsProcessing.SourceType.TypeRaster")
SKIP_VALIDITY_CHECKS = _either(
    "Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks",
    "QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks",
)
RASTER_LAYERS = _either("Qgis.LayerFilter.RasterLayer", "QgsMapLayerProxyModel.Filter.RasterLayer")
ALPHA_BAND = _either(
    "Qgis.RasterColorInterpretation.AlphaBand", "QgsRaster.ColorInterpretation.AlphaBand"
)
SHAPED_LAYERS = _either("Qgis.LayerFilter.HasGeometry", "QgsMapLayerProxyModel.Filter.HasGeometry")
