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
from .features.surface_classes import SurfaceClasses
from .libraries.covers import cover
from .meaning import stated_unit
from .rasters.band_metadata import stated_wavelengths
from .rasters.fill import data_band, stored_sample
from .rasters.raster import Raster
from .rasters.regrid import on_grid
from .tables.class_table import LEAST_EMISSIVITY, SurfaceClass
from .units import Fraction

_SCALES = (1, 100, 1000, 10_000)
_OVERSHOOT = 1.05  # resampling and retrievals stray a little past 1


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
    classes = [SurfaceClass(tr("no class"), gaps), *given.classes]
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
    views = [_fractions(one, tr("emissivity"), (LEAST_EMISSIVITY, 0.5), feedback) for one in parts]
    source = stacked([on_grid(view, grid) for view in views])
    return EmissivityMap(raster.name, source, lambda values: np.minimum(values, 1))


def from_cover(
    raster: Raster, grid: Grid, vegetation: Vegetation, feedback: Feedback = LOGGING
) -> EmissivityMap:
    """The cover is a fraction or a percentage."""
    view = _fractions(raster, tr("cover fraction"), (1 - _OVERSHOOT, 0.0), feedback)
    return _mixed(view, grid, vegetation, lambda share: np.clip(share, 0, 1))


def from_ndvi(
    raster: Raster, grid: Grid, vegetation: Vegetation, feedback: Feedback = LOGGING
) -> EmissivityMap:
    """NDVI runs from −1 to 1, or 10,000 times that."""
    if vegetation.plant_ndvi <= vegetation.soil_ndvi:
        raise InputError(tr("The NDVI of full cover must be above that of bare soil. Correct one."))
    view = _fractions(raster, "NDVI", (-_OVERSHOOT, -1.0), feedback, scales=(1, 10_000))
    return _mixed(view, grid, vegetation, vegetation.cover)


def _mixed(
    view: Raster, grid: Grid, vegetation: Vegetation, share: Callable[[np.ndarray], np.ndarray]
) -> EmissivityMap:
    source = on_grid(view, grid)
    return EmissivityMap(view.name, source, lambda v: vegetation.emissivity(share(v)), (), share)


def given_sky_view(raster: Raster, grid: Grid, feedback: Feedback = LOGGING) -> Source:
    """A raster of the sky view factor, as a fraction or a percentage."""
    return on_grid(
        _fractions(raster, tr("sky view factors"), (1 - _OVERSHOOT, 0.05), feedback), grid
    )


def _fractions(
    raster: Raster,
    content: str,
    least: tuple[float, float],
    feedback: Feedback,
    scales: tuple[int, ...] = _SCALES,
) -> Raster:
    """A view that reads up to 1. `least` is the lowest value of a pixel, and of the median."""
    raster = data_band(raster, None, feedback)
    unit = stated_unit(raster)
    if isinstance(unit, Fraction) and unit.factor != 1:
        raster, scales = raster.converted(unit.factor), (1,)
    values = stored_sample(raster, allow_zeros=least[0] < 0).likely_data
    middle, high = np.percentile(values * raster.scale[0] + raster.offset[0], [50, 90])
    scale = next((s for s in scales if high <= _OVERSHOOT * s), 0)
    # A raster of something else, such as leaf area or temperature, fits a scale only loosely.
    # Those are never whole numbers, as sparse cover in per cent is.
    is_loose = scale > 1 and high < 0.1 * scale and not (scale == 100 and np.all(values % 1 == 0))
    is_other = unit is not None and not isinstance(unit, Fraction)
    if not scale or middle < least[1] * scale or is_loose or is_other:
        raise InputError(
            tr(
                "The values of {name}, about {value:.4g}, are not {content}. Check the layer and "
                "its scale factor."
            ).format(name=raster.name, value=middle, content=content)
        )
    if scale > 1:
        feedback.info(
            tr("{name}: values are divided by {scale}.").format(name=raster.name, scale=scale)
        )
    return raster.converted(1 / scale).between(least[0], _OVERSHOOT)
