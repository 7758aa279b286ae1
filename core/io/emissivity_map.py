"""One emissivity a pixel, from classes or a raster of emissivity, NDVI or cover on any grid."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..calibration.singleband import Vegetation
from ..engine import Source
from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..grid import Grid
from ..i18n import tr
from ..radiometry.bands import Bands
from .band_pair import stacked
from .emissivity import open_fractions
from .features.surface_classes import SurfaceClasses
from .libraries.covers import cover
from .rasters.band_metadata import stated_wavelengths
from .rasters.raster import Raster
from .rasters.regrid import on_grid
from .tables.class_table import LEAST_EMISSIVITY, NO_CLASS, SurfaceClass
from .values import Fractions
from .values.fractions import OVERSHOOT


@dataclass(frozen=True, eq=False)
class EmissivityMap:
    """`emissivity` turns what `source` reads into emissivity.

    If there are `classes`, it reads each pixel's place among them. If it is a mix of soil
    and plants, `plant_cover` turns it into the plants' share.
    """

    name: str
    source: Source
    emissivity: Callable[[np.ndarray], np.ndarray]
    classes: Sequence[SurfaceClass] = ()
    plant_cover: Callable[[np.ndarray], np.ndarray] | None = None


def from_classes(given: SurfaceClasses, grid: Grid, bands: Bands, gaps: float) -> EmissivityMap:
    """For one band. The first class is that of the gaps, whose emissivity is `gaps`."""
    classes = [SurfaceClass(NO_CLASS, gaps), *given.classes]
    values = np.array(
        [
            cover(stated).in_bands(bands)[0][0] if isinstance(stated, str) else stated or gaps
            for stated in (one.emissivity for one in classes)
        ],
        np.float32,
    )
    source = given.placed(grid)
    return EmissivityMap(given.name, source, lambda place: values[place.astype(np.intp)], classes)


def from_emissivity(
    raster: Raster, grid: Grid, feedback: Feedback = LOGGING, bands: Bands | None = None
) -> EmissivityMap:
    """Values of zero, or clearly above 1, are no-data. It may have its own for each of `bands`."""
    parts = [raster]
    if bands and (stated := stated_wavelengths(raster)):
        parts = [raster.select([np.abs(stated[0] - centre).argmin()]) for centre in bands.centres]
    elif bands and raster.count == len(bands):
        parts = [raster.select([band]) for band in range(raster.count)]
    views = [
        open_fractions(one, Fractions(tr("emissivity"), (LEAST_EMISSIVITY, 0.5)), feedback)
        for one in parts
    ]
    source = stacked([on_grid(view, grid) for view in views])
    return EmissivityMap(raster.name, source, lambda values: np.minimum(values, 1))


def from_cover(
    raster: Raster, grid: Grid, vegetation: Vegetation, feedback: Feedback = LOGGING
) -> EmissivityMap:
    """The cover is a fraction or a percentage."""
    view = open_fractions(raster, Fractions(tr("cover fraction"), (1 - OVERSHOOT, 0.0)), feedback)
    return _mixed(view, grid, vegetation, lambda share: np.clip(share, 0, 1))


def from_ndvi(
    raster: Raster, grid: Grid, vegetation: Vegetation, feedback: Feedback = LOGGING
) -> EmissivityMap:
    """NDVI runs from −1 to 1, or 10,000 times that."""
    if vegetation.plant_ndvi <= vegetation.soil_ndvi:
        raise InputError(tr("The NDVI of full cover must be above that of bare soil. Correct one."))
    view = open_fractions(raster, Fractions("NDVI", (-OVERSHOOT, -1.0), (1, 10_000)), feedback)
    return _mixed(view, grid, vegetation, vegetation.cover)


def _mixed(
    view: Raster, grid: Grid, vegetation: Vegetation, share: Callable[[np.ndarray], np.ndarray]
) -> EmissivityMap:
    source = on_grid(view, grid)
    return EmissivityMap(view.name, source, lambda v: vegetation.emissivity(share(v)), (), share)


def given_sky_view(raster: Raster, grid: Grid, feedback: Feedback = LOGGING) -> Source:
    """A raster of the sky view factor, as a fraction or a percentage."""
    return on_grid(
        open_fractions(raster, Fractions(tr("sky view factors"), (1 - OVERSHOOT, 0.05)), feedback),
        grid,
    )
