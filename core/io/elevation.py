"""An elevation model, read in metres."""

from __future__ import annotations

from ..feedback import LOGGING, Feedback
from .frames.map_space import MapSpace
from .rasters.raster import Raster


def open_elevation(raster: Raster, feedback: Feedback = LOGGING) -> Raster:
    """A view of the first band in metres, without fill. With no unit, it is in that of its CRS."""
    unit = raster.unit.casefold()
    factor = MapSpace(raster.grid.crs).unit if raster.grid.crs and not unit else 1.0
    if any(word in unit for word in ("ft", "foot", "feet")):
        factor = 0.3048
    return raster.select([0]).converted(factor).ignoring(-32768.0, -32767.0, -9999.0)
