"""An elevation model, read in metres."""

from __future__ import annotations

from ..feedback import LOGGING, Feedback
from .gdal_scope import spatial_reference
from .meaning import interpreted
from .rasters.fill import stored_sample
from .rasters.raster import Raster
from .values import Elevation


def open_elevation(raster: Raster, feedback: Feedback = LOGGING) -> Raster:
    """A view of the first band in metres, without fill. With no unit, it is in that of its CRS."""
    raster, size = raster.select([0]), 1.0
    if raster.grid.crs:
        crs = spatial_reference(raster.grid.crs)
        part = "VERT_CS" if crs.IsCompound() else "PROJCS" if crs.IsProjected() else ""
        size = float(crs.GetTargetLinearUnits(part)) if part else 1.0
    sample = stored_sample(raster, allow_zeros=True)
    return interpreted(raster, None, sample, Elevation(raster.unit, size), feedback)[0]
