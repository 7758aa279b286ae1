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
from . import units
from .meaning import for_given_unit, other_content, report_product, stated_unit
from .products import Mark, unnamed_counts
from .rasters.band_metadata import good_bands, stated_sensor
from .rasters.fill import without_flat_spectra
from .rasters.mask import Marks, Mask, marks, masked, without_clouds
from .rasters.raster import Raster
from .rasters.sampling import first_with_data, only_no_data
from .rasters.spectral import SpectralAxis, put_bands_first, spectral_axis
from .rasters.writer import Quantity
from .sensors import Sensor
from .units import COUNTS, RadianceUnit, WavelengthUnit, parse_unit

# Median brightness temperatures (K) of scenes. The vendors' units are 10 times apart or more,
# so at most one of them gives a likely value.
_LIKELY = (235.0, 360.0)
_POSSIBLE = (150.0, 1500.0)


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


def with_other_bands(raster: Raster) -> Raster:
    """All thermal bands of a provider's scene, if `raster` is just one of them."""
    return raster.with_other_bands()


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
    stated = stated_unit(raster, "RADIANCE_UNIT", is_overruled=unit is not None or may_be_counts)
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
    sample = representative_sample(raster)
    is_bare = not (unit or stated or raster.is_scaled)
    if is_bare and (counts := unnamed_counts(axis.sensor, axis.bands.centres, sample)):
        feedback.info(
            tr(
                "{name} is taken to hold {sensor}'s counts, and gets their gains. If it is "
                "radiance, choose its unit (RADIANCE_UNIT)."
            ).format(name=raster.name, sensor=counts[0].calibration)
        )
        raster, stated = raster.holding(counts), units.RADIANCE_UNITS[0]
        sample = representative_sample(raster)
    elif may_be_counts:
        stated_unit(raster, "RADIANCE_UNIT")  # refuses other counts
    raster, sample = without_flat_spectra(raster, sample, feedback)
    listed = good_bands(raster)
    good = listed & np.any(sample > 0, axis=1)
    if not np.any(good & axis.thermal):
        raise InputError(
            tr("Every thermal band of {name} is empty or marked bad. Check the file.").format(
                name=raster.name
            )
        )
    if not good.all():
        left_out = tr("Bands left out as bad or empty: {numbers}.").format(
            numbers=", ".join(str(band + 1) for band in np.flatnonzero(~good))
        )
        (feedback.info if np.all(good == listed) else feedback.warn)(left_out)
    typical = _Typical(axis, good, sample)
    stated = stated if isinstance(stated, RadianceUnit) else None
    chosen = _checked_unit(raster, typical, unit, stated, feedback)
    converted = raster.converted(chosen.gain(axis.bands.centres))
    report_product(converted, feedback)
    is_bare = "Int" in raster.data_type and not (unit or stated or raster.is_scaled)
    smile, interpolated = None if bands else smile, marks(raster, Mark.INTERPOLATED)
    kelvin = typical.temperature(chosen)
    return Cube(converted, axis, good, chosen, kelvin, is_bare, smile, interpolated)


def representative_sample(raster: Raster) -> np.ndarray:
    """Spectra (bands, pixels) that have data, looking harder if the raster is nearly empty."""
    found = first_with_data(raster.sample(), raster.grid, raster, lambda v: bool(np.any(v > 0)))
    if found is None:
        raise only_no_data(raster.name)
    return found[:, np.any(found > 0, axis=0)]


class _Typical:
    """The scene's median spectrum in the clearest part of the window, as stored."""

    def __init__(self, axis: SpectralAxis, good: np.ndarray, sample: np.ndarray) -> None:
        centres = axis.bands.centres
        chosen = good & (centres > 10) & (centres < 12.3)
        chosen = chosen if chosen.any() else good & axis.thermal
        self.axis, self._bands = axis, axis.bands.select(chosen)
        self.values = np.array([np.median(band[band > 0]) for band in sample[chosen]])

    def temperatures(self, unit: RadianceUnit) -> np.ndarray:
        radiance = self.values * unit.gain(self._bands.centres)
        return self._bands.planck.temperature(radiance[:, None])

    def temperature(self, unit: RadianceUnit) -> float:
        return float(np.median(self.temperatures(unit)))

    def is_likely(self, unit: RadianceUnit) -> bool:
        return _LIKELY[0] <= self.temperature(unit) <= _LIKELY[1]


def _checked_unit(
    raster: Raster,
    typical: _Typical,
    given: RadianceUnit | None,
    stated: RadianceUnit | None,
    feedback: Feedback,
) -> RadianceUnit:
    centres = typical.axis.bands.centres
    if given and stated and not np.allclose(given.gain(centres), stated.gain(centres), atol=0):
        feedback.warn(
            tr("{name} states its unit as {stated}, but {unit} is used.").format(
                name=raster.name, stated=raster.unit, unit=given.label
            )
        )
    unit = given or stated or _detected_unit(raster, typical)
    how = tr("as given") if given else tr("from the file") if stated else tr("detected")
    temperature = typical.temperature(unit)
    finding = tr(
        "Radiance unit: {unit} ({how}). The scene's median brightness temperature is then "
        "{temperature:.0f} K."
    ).format(unit=unit.label, how=how, temperature=temperature)
    if typical.is_likely(unit):
        feedback.info(finding)
        return unit
    doubt = tr("That is unlikely. Check the unit (RADIANCE_UNIT) and the raster's scale factor.")
    if not given or not _POSSIBLE[0] <= temperature <= _POSSIBLE[1]:
        raise InputError(f"{finding} {doubt}")
    feedback.warn(f"{finding} {doubt}")
    return unit


def _detected_unit(raster: Raster, typical: _Typical) -> RadianceUnit:
    found = [unit for unit in units.VENDOR_RADIANCE_UNITS if typical.is_likely(unit)]
    value = float(np.median(typical.values))
    looks_like_kelvin = 200 < value < 350
    if len(found) == 1 and not looks_like_kelvin and not _has_a_rival(found[0], typical):
        return found[0]
    raise InputError(
        tr(
            "The radiance unit of {name} cannot be told from its values, which are about "
            "{value:.4g}. Choose it (RADIANCE_UNIT). Temperatures and raw counts are not radiance."
        ).format(name=raster.name, value=value)
    )


def _has_a_rival(unit: RadianceUnit, typical: _Typical) -> bool:
    """Near 10 µm, units per µm and per cm⁻¹ can give the same numbers; only the slope differs."""
    spread = np.ptp(typical.temperatures(unit))
    if spread < (8 if typical.axis.unit is WavelengthUnit.WAVENUMBER else 15):
        return False
    rivals = (other for other in units.RADIANCE_UNITS if typical.is_likely(other))
    return any(np.ptp(typical.temperatures(other)) < spread / 4 for other in rivals)
