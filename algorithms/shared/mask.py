"""MASK: the ground that a retrieval leaves out."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingParameterMapLayer

from ...core.i18n import tr
from ...core.io.rasters.mask import Mask, Polygons, read_polygons
from ...core.io.rasters.raster import Raster
from . import compat
from .fields import Field, is_file
from .layers import RasterLayerCopy, VectorLayerCopy
from .run import Run


class _MaskField(QgsProcessingParameterMapLayer):
    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        """QGIS would load a file, and have GDAL complain of one that is not georeferenced."""
        return is_file(value) or bool(super().checkValueIsAcceptable(value, context))


def mask_field() -> Field:
    """MASK."""
    kinds = [compat.RASTERS, compat.POLYGONS]
    field = _MaskField("MASK", tr("Mask"), None, True, kinds)
    field.setHelp(
        tr(
            "Areas to leave out, such as cloud. Give polygons, or a raster on any grid whose "
            "values other than 0 mark them. They become no-data, and take no part in any fit or "
            "statistic. Landsat's clouds need no mask if the scene's QA file is in the band's "
            "folder."
        )
    )
    return field


def read_mask(run: Run, raster: Raster) -> Mask | None:
    """The mask for `raster`, if the algorithm has one and it was given."""
    if "MASK" not in run or (given := run["MASK"]) is None:
        return None
    if isinstance(given, RasterLayerCopy):
        return run.raster("MASK")
    if isinstance(given, VectorLayerCopy):
        return Polygons(given.name, [shape.wkt for shape in given.features(raster.grid.crs)])
    mask = read_polygons(str(given)) or raster.beside(str(given))
    run.outputs.protect(mask.files if isinstance(mask, Raster) else [str(given)])
    return mask
