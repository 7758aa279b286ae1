"""A radiance cube: a raster whose bands and unit are known."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..i18n import tr
from ..radiometry.bands import Bands
from ..radiometry.smile import Smile
from .band_order import check_order
from .meaning import for_given_unit, interpreted, other_content, stated_unit
from .products import Mark, unnamed_counts
from .rasters.band_metadata import good_bands, stated_sensor
from .rasters.fill import stored_spectra
from .rasters.mask import Marks, Mask, marks, masked, without_clouds
from .rasters.raster import Raster
from .rasters.spectral import SpectralAxis, put_bands_first, spectral_axis
from .sensors import Sensor
from .units import COUNTS, RADIANCE_UNITS, Quantity, RadianceUnit, WavelengthUnit, parse_unit
from .values import Radiance


@dataclass(frozen=True, eq=False)
class Cube:
    """`raster` reads W/(m² sr µm). `good` is False for bad and empty bands."""

    raster: Raster
    axis: SpectralAxis
    good: np.ndarray
    unit: RadianceUnit
    typical: float = math.nan  # K, the median brightness temperature
    may_be_counts: bool = False  # whole numbers with no scale, whose unit is a guess
    smile: Smile | None = None  # as the file states it; `bands` are then its mean
    interpolated: Marks | None = None  # not 0 where the provider has filled in a band

    @property
    def bands(self) -> Bands:
        """In the raster's order."""
        return self.axis.bands

    def with_bands(self, bands: Bands) -> Cube:
        """The same cube, with better values for its bands."""
        return replace(self, axis=replace(self.axis, bands=bands))

    @property
    def is_compensated(self) -> bool:
        """Whether the path has already been removed, so that only the sky is left to correct."""
        return self.raster.quantity == Quantity.SURFACE_RADIANCE


def has_data(radiance: np.ndarray) -> np.ndarray:
    """Which spectra (bands, …) are whole. Zeros and negative fills count as no-data unasked."""
    return radiance.sum(axis=0) > 0


def open_cube(
    raster: Raster,
    bands: Bands | Sensor | None = None,
    unit: RadianceUnit | None = None,
    feedback: Feedback = LOGGING,
    *,
    mask: Mask | None = None,
    keep_clouds: bool = False,
) -> Cube:
    """Find the bands and the unit of `raster`, unless they are given, and check that they fit.

    What lies in `mask` is no-data, and so are the clouds that a provider has marked.
    """
    raster = for_given_unit(raster, unit)
    may_be_counts = unit is None and parse_unit(raster.unit) is COUNTS
    stated = stated_unit(raster, "" if unit or may_be_counts else "RADIANCE_UNIT")
    if content := other_content(raster, unit or stated, RadianceUnit):
        raise InputError(
            tr(
                "{name} holds {content}, not radiance. Pick the radiance cube; for a temperature "
                "image, use the single-band correction."
            ).format(name=raster.name, content=content)
        )
    if bands is not None:
        put_bands_first(raster, len(bands.bands if isinstance(bands, Sensor) else bands), feedback)
    if (smile := raster.product.smile) and bands in (None, stated_sensor(raster)):
        bands = None
    axis = spectral_axis(raster, bands, feedback)
    if not keep_clouds:
        raster = without_clouds(raster, feedback, is_masked=mask is not None)
    raster = masked(raster, mask, feedback)
    sample, is_bare = stored_spectra(raster), not (unit or stated or raster.is_scaled)
    if is_bare and (counts := unnamed_counts(axis.sensor, axis.bands.centres, sample.rows)):
        feedback.info(
            tr(
                "{name} is taken to hold {sensor}'s counts, and gets their gains. If it is "
                "radiance, choose its unit (RADIANCE_UNIT)."
            ).format(name=raster.name, sensor=counts[0].calibration)
        )
        raster, stated, is_bare = raster.holding(counts), RADIANCE_UNITS[0], False
        sample = stored_spectra(raster)
    elif may_be_counts:
        stated_unit(raster, "RADIANCE_UNIT")  # refuses other counts
    is_by_wavenumber = axis.unit is WavelengthUnit.WAVENUMBER
    wanted = Radiance(axis.bands, good_bands(raster), axis.thermal, unit, is_by_wavenumber)
    view, found = interpreted(raster, stated, sample, wanted, feedback)
    if axis.is_order_assumed:
        spectra = np.where(np.isin(sample.rows, found.fills), np.nan, sample.rows)
        check_order(raster.name, axis.bands, found.unit, found.stored.values(spectra), feedback)
    is_bare = is_bare and "Int" in raster.data_type
    smile, interpolated = None if bands else smile, marks(raster, Mark.INTERPOLATED)
    return Cube(view, axis, found.good, found.unit, found.typical, is_bare, smile, interpolated)


def representative_sample(raster: Raster) -> np.ndarray:
    """Spectra (bands, pixels) that have data, looking harder if the raster is nearly empty."""
    return raster.rescale(stored_spectra(raster).rows[:, None])[:, 0]
