"""The two bands of a raster that a split window compares, as radiance or as temperature."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..engine import Source
from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..grid import Window
from ..i18n import tr
from ..radiometry.bands import Bands
from .cube import open_cube, representative_sample
from .rasters.band_metadata import good_bands, stated_wavelengths
from .rasters.mask import Mask
from .rasters.raster import Raster
from .rasters.spectral import spectral_axis
from .sensors import Sensor
from .temperature import open_temperature
from .units import Quantity, RadianceUnit, TemperatureScale, parse_unit
from .values import Findings
from .values.radiance import is_like_kelvin

_WINDOW, _BEST = (10.0, 12.5), (10.8, 12.0)  # µm
_LEAST_APART = 0.4  # µm
_USUAL = (270.0, 310.0)  # K; a scene's median
_CORRECTED = (
    Quantity.SURFACE_RADIANCE,
    Quantity.SURFACE_BRIGHTNESS_TEMPERATURE,
    Quantity.SURFACE_TEMPERATURE,
)


@dataclass(frozen=True, eq=False)
class BandPair:
    """`source` reads the shorter and the longer band, in W/(m² sr µm) or else in K.

    `scene` is the first of them, which knows the grid and the provider's other layers.
    """

    source: Source
    is_radiance: bool
    bands: Bands
    sensor: Sensor | None
    scene: Raster
    is_masked: bool = False


@dataclass(frozen=True)
class _Stacked:
    sources: Sequence[Source]

    @property
    def count(self) -> int:
        return sum(source.count for source in self.sources)

    def read(self, window: Window) -> np.ndarray:
        return np.concatenate([source.read(window) for source in self.sources])


def stacked(sources: Sequence[Source]) -> Source:
    """One source with the bands of all."""
    return sources[0] if len(sources) == 1 else _Stacked(sources)


def has_pair(raster: Raster) -> bool:
    """Whether `raster` is of a provider's scene that has two suitable bands."""
    try:
        stated = stated_wavelengths(raster.with_other_bands())
    except InputError:
        return False
    return bool(raster.product.name and stated and _pair_among(stated[0]))


def open_pair(
    raster: Raster,
    given: Bands | Sensor | None = None,
    unit: TemperatureScale | RadianceUnit | None = None,
    feedback: Feedback = LOGGING,
    mask: Mask | None = None,
) -> BandPair:
    """The pair in `raster`, or in the scene of which it is a band. Clouds stay in."""
    if raster.quantity in _CORRECTED:
        message = tr("{name} is already corrected for the air. Pick the uncorrected bands (INPUT).")
        raise InputError(message.format(name=raster.name))
    if raster.product.problem and unit is None:
        raise InputError(raster.product.problem)
    whole = raster.with_other_bands()
    if whole.count < 2:
        raise _no_pair(raster)
    sensor = given if isinstance(given, Sensor) else None
    if sensor and whole.count == 2 and stated_wavelengths(whole) is None:
        own = _pair_among(sensor.bands.centres)  # a stack of just these two
        given = sensor.bands.select(np.array(own)) if own else sensor
    unsaid = Findings()  # opening the two bands says the same
    axis = spectral_axis(whole, given, unsaid)
    for doubt in unsaid.doubts:
        feedback.warn(doubt)
    if not axis.widths_known:
        warn_of_unknown_widths(feedback)
    chosen = _pair_among(np.where(good_bands(whole), axis.bands.centres, np.nan))
    if not chosen:
        raise _no_pair(raster)
    two, bands = whole.select(chosen), axis.bands.select(np.array(chosen))
    feedback.info(
        tr("The bands at {first:.2f} and {second:.2f} µm are compared.").format(
            first=bands.centres[0], second=bands.centres[1]
        )
    )
    sensor = sensor or axis.sensor
    if isinstance(unit, TemperatureScale) or (unit is None and _holds_temperature(two)):
        first, second = (
            open_temperature(
                two, unit, said, band=n, allow_radiance=True, mask=mask, keep_clouds=True
            )
            for n, said in ((1, feedback), (2, unsaid))
        )
        source = stacked([first.raster, second.raster])
        return BandPair(source, first.is_radiance, bands, sensor, two, mask is not None)
    try:
        cube = open_cube(two, bands, unit, feedback, mask=mask, keep_clouds=True)
    except InputError as error:  # here one parameter takes the units of both kinds
        raise InputError(str(error).replace("RADIANCE_UNIT", "INPUT_UNIT")) from None
    if not (unit or two.unit or _USUAL[0] < cube.typical < _USUAL[1]):
        message = tr(
            "{name} states no unit. As radiance it reads about {kelvin:.0f} K. If it holds °C, "
            "choose that unit (INPUT_UNIT)."
        )
        feedback.warn(message.format(name=raster.name, kelvin=cube.typical))
    if not cube.good.all():
        raise _no_pair(raster)
    return BandPair(cube.raster, True, bands, sensor, two, mask is not None)


def warn_of_unknown_widths(feedback: Feedback) -> None:
    """How much vapour a band sees depends on its width."""
    feedback.warn(
        tr(
            "The bands' widths are guessed, which can move the result by 1 K or more. Choose the "
            "sensor (SENSOR), or give a band table (BAND_TABLE)."
        )
    )


def _pair_among(centres: np.ndarray) -> list[int]:
    """The indices of the two bands; none if there are no such two."""
    usable = np.flatnonzero((centres >= _WINDOW[0]) & (centres <= _WINDOW[1])).tolist()
    pairs = [[a, b] for a in usable for b in usable if centres[b] - centres[a] >= _LEAST_APART]
    return min(pairs, key=lambda pair: float(np.abs(centres[pair] - _BEST).sum()), default=[])


def _holds_temperature(raster: Raster) -> bool:
    if stated := parse_unit(raster.unit):
        return isinstance(stated, TemperatureScale)
    return is_like_kelvin(float(np.nanmedian(representative_sample(raster))))


def _no_pair(raster: Raster) -> InputError:
    return InputError(
        tr(
            "{name} does not have two bands between 10 and 12.5 µm. For Landsat 8 or 9, pick Level "
            "1 and keep B10 and B11 in one folder. For Level 2, for Landsat 5 and 7 and for "
            "cameras, use “Surface temperature from one band” (singleband)."
        ).format(name=raster.name)
    )
