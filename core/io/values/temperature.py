"""One band of temperature, or of radiance, in whatever unit."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...radiometry.planck import ZERO_CELSIUS, brightness_temperature
from ..units import CELSIUS, KELVIN, Fraction, RadianceUnit, TemperatureScale
from . import fill
from .conversion import Conversion, Sample

CENTIKELVIN = TemperatureScale("0.01 K", 0.01)
T_LINEAR = TemperatureScale("0.04 K (FLIR T-linear)", 0.04)
_MID_WINDOW = 10.5  # µm; only to judge whether radiance is likely

# Median temperatures (K) of scenes. Counts get a narrower range, since raw ones look like them.
LIKELY_COUNTS = (240.0, 353.0)
POSSIBLE = (150.0, 2000.0)
_LIKELY = (215.0, 345.0)
LIKE_KELVIN = (215.0, 400.0)
_WITH_DECIMALS = {CELSIUS: (215.0, ZERO_CELSIUS + 200), KELVIN: LIKE_KELVIN}  # taken, if doubted
_COLDEST = 180.0  # K, of all but a few pixels
_LIKELIER_FAHRENHEIT, _LIKELIER_TENTHS = 55.0, 245.0  # as stored
_WIDE = 35.0  # whole numbers that spread further are likelier tenths than degrees
# Whatever reads outside these is a fill value.
_LIMITS = (120.0, 3000.0)  # K
_RADIANCE_LIMITS = (0.01, 2000.0)
_LIKE_RADIANCE = (4.0, 14.0)  # W/(m² sr µm) from -15 to 55 °C


@dataclass(frozen=True, eq=False)
class Temperature:
    """In K; or in W/(m² sr µm), if its unit is one of radiance.

    Attributes:
        unit: The user's, which overrides the stated one.
        allow_radiance: Whether radiance would do.
        zero_is_data: What the user says of 0 °C.
        parameter: The one with which the user gives the unit.
        zero_parameter: The one for `zero_is_data`; "" if there is none.
        unmasked: The sample before a mask, which must not change what counts as fill.
    """

    unit: TemperatureScale | RadianceUnit | None = None
    allow_radiance: bool = False
    zero_is_data: bool | None = None
    parameter: str = "INPUT_UNIT"
    zero_parameter: str = "ZERO"
    unmasked: Sample | None = None

    def find(self, found: Conversion, sample: Sample) -> None:
        """Find the unit, then the fill, and check that the result is likely."""
        stated = None if isinstance(found.stored.unit, Fraction) else found.stored.unit
        how, data = found.choose(self.unit, stated), fill.measured(sample)
        found.unit = found.unit or self._detected(found, found.quantity(data))
        if isinstance(found.unit, RadianceUnit):
            found.gain, found.limits = found.unit.factor, _RADIANCE_LIMITS
        else:
            found.gain, found.bias, found.limits = found.unit.gain, found.unit.bias, _LIMITS
        if not found.stored.is_cleaned:
            whole, used = self.unmasked or sample, sample.likely_data
            fill.in_map(found, whole)
            fill.check_saturation(used[found.is_data(used)], found.findings)
            fill.check_border(found, whole)
            fill.in_zeros(found, whole, self.zero_is_data, self.zero_parameter)
        kept = data[~np.isin(data, found.fills)]
        found.typical = float(found.quantity(np.median(kept if kept.size else data)))
        self._check_level(found, how, about_kelvin(found.typical, found.unit))

    def _check_level(self, found: Conversion, how: str, kelvin: float) -> None:
        finding = tr("Taken in the unit {unit} ({how}).").format(unit=found.unit.label, how=how)
        found.findings.info(finding)
        is_sure = found.stored.is_labelled and found.unit is found.stored.unit
        if _within(kelvin, POSSIBLE if is_sure else _LIKELY):
            return
        doubt = tr(
            "The median is then about {median:.0f} °C, which is unlikely. Check the unit "
            "({parameter}) and the scale factor."
        ).format(median=round(kelvin - ZERO_CELSIUS, -1), parameter=self.parameter)
        if not _within(kelvin, POSSIBLE):
            raise InputError(f"{found.stored.name}: {finding} {doubt}")
        found.findings.warn(f"{finding} {doubt}")

    def _detected(self, found: Conversion, values: np.ndarray) -> TemperatureScale:
        stored, (low, middle, high) = found.stored, np.percentile(values, [2, 50, 98])
        if stored.data_type == "Byte" and not stored.is_scaled:
            raise InputError(
                tr(
                    "{name} is an 8-bit picture, whose values are not temperatures. Export the "
                    "mosaic as floating-point or 16-bit temperature."
                ).format(name=stored.name)
            )
        is_whole = not stored.is_scaled and not np.any(values % 1)
        ranges = dict.fromkeys((CELSIUS, KELVIN), _LIKELY) if is_whole else dict(_WITH_DECIMALS)
        ranges.update(dict.fromkeys((CENTIKELVIN, T_LINEAR), LIKELY_COUNTS))
        unit = next((one for one in ranges if _within(one.to_kelvin(middle), ranges[one])), None)
        # Whole kelvins are as likely to be tenths of a degree Celsius.
        is_tenths = is_whole and ("Int" in stored.data_type or len(np.unique(values)) > 5)
        if (
            unit is None
            or (unit is KELVIN and is_tenths)
            or (unit is not CELSIUS and unit.to_kelvin(low) < _COLDEST)
        ):
            raise InputError(
                tr(
                    "The unit of {name} cannot be told from its values, which are about "
                    "{value:.5g}. They may be tenths of a degree, or uncalibrated counts, which "
                    "cannot be used. If they are temperatures, choose their unit ({parameter})."
                ).format(name=stored.name, value=middle, parameter=self.parameter)
            )
        is_like_radiance = _within(low, _LIKE_RADIANCE) and _within(high, _LIKE_RADIANCE)
        is_large = middle > _LIKELIER_FAHRENHEIT or (is_whole and high - low > _WIDE)
        rivals = (
            (unit in (CENTIKELVIN, T_LINEAR), tr("uncalibrated counts")),
            (unit is CELSIUS and is_large, tr("°F or tenths of a degree")),
            (np.abs(values).max() <= 1, tr("a stretched picture or an index")),
            (unit is KELVIN and middle < _LIKELIER_TENTHS, tr("tenths of a degree Celsius")),
            (self.allow_radiance and is_like_radiance, tr("radiance")),
        )
        doubt = tr(
            "No unit is stated, and it is taken as {unit}. The values could also be {rival}. "
            "If it is not in {unit}, choose the unit ({parameter})."
        )
        for rival in (rival for applies, rival in rivals if applies):
            found.findings.warn(
                doubt.format(unit=unit.label, rival=rival, parameter=self.parameter)
            )
        return unit


def about_kelvin(value: float, unit: TemperatureScale | RadianceUnit) -> float:
    """The temperature for what a map in `unit` reads, which is kelvin or radiance."""
    if isinstance(unit, RadianceUnit):
        return float(brightness_temperature(_MID_WINDOW, np.array(max(value, 1e-9))))
    return value


def _within(value: np.ndarray | float, limits: tuple[float, float]) -> bool:
    return bool(limits[0] <= value <= limits[1])
