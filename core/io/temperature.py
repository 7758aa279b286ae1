"""A temperature raster read as kelvin, whatever its unit and however it marks no-data."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..grid import Window
from ..i18n import tr
from ..radiometry.planck import ZERO_CELSIUS, BandPlanck, brightness_temperature
from . import units
from .camera_map import instead_of_picture
from .meaning import for_given_unit, other_content, report_product, stated_unit
from .products import renamed_counts
from .rasters.band_metadata import stated_constants
from .rasters.fill import data_band, stored_sample, without_fill
from .rasters.mask import Mask, masked, without_clouds
from .rasters.raster import Raster
from .rasters.writer import Quantity
from .units import CELSIUS, FAHRENHEIT, KELVIN, RadianceUnit, TemperatureScale

_RADIANCE = units.RADIANCE_UNITS[0]
_CENTIKELVIN = TemperatureScale("0.01 K", 0.01)
_T_LINEAR = TemperatureScale("0.04 K (FLIR T-linear)", 0.04)

# In the order of INPUT_UNIT, after "detect": only ever append.
INPUT_UNITS: tuple[TemperatureScale | RadianceUnit, ...] = (
    CELSIUS,
    KELVIN,
    _CENTIKELVIN,
    _T_LINEAR,
    _RADIANCE,
    units.RADIANCE_UNITS[1],
    TemperatureScale("0.1 K", 0.1),
    TemperatureScale("0.1 °C", 0.1, ZERO_CELSIUS),
    TemperatureScale("0.01 °C", 0.01, ZERO_CELSIUS),
    TemperatureScale("0.001 °C", 0.001, ZERO_CELSIUS),
    FAHRENHEIT,
    TemperatureScale("0.02 K (MODIS, ECOSTRESS)", 0.02),
    TemperatureScale("Landsat ST_B10", 0.00341802, 149.0),
)

# Median temperatures (K) of scenes. Counts get a narrower range, since raw ones look like them.
_LIKELY = (215.0, 345.0)
_LIKELY_COUNTS = (240.0, 345.0)
_LIKELIER_FAHRENHEIT, _LIKELIER_TENTHS = 55.0, 245.0  # as stored
_POSSIBLE = (150.0, 2000.0)
# Whatever reads outside these is a fill value.
_LIMITS = (120.0, 3000.0)  # K
_RADIANCE_LIMITS = (0.01, 2000.0)
_LIKE_RADIANCE = (4.0, 14.0)  # W/(m² sr µm) from -15 to 55 °C
_MID_WINDOW = 10.5  # µm; only to judge whether radiance is likely


@dataclass(frozen=True, eq=False)
class TemperatureMap:
    """`raster` has one band, in K; or in W/(m² sr µm) if `is_radiance`."""

    raster: Raster
    unit: TemperatureScale | RadianceUnit
    typical: float  # about the median of what `raster` reads
    is_guessed: bool = False  # whether the unit was neither given nor stated

    @property
    def is_radiance(self) -> bool:
        """Only ever true if radiance was allowed."""
        return isinstance(self.unit, RadianceUnit)

    @property
    def typical_kelvin(self) -> float:
        """About the median temperature, also of radiance."""
        if self.is_radiance:
            return float(brightness_temperature(_MID_WINDOW, self.typical))
        return self.typical

    @property
    def quantity(self) -> Quantity | None:
        """What has been corrected, if TIRkit made the raster."""
        return Quantity(self.raster.quantity) if self.raster.quantity else None

    @property
    def is_compensated(self) -> bool:
        """Whether the air between ground and sensor has already been corrected."""
        return self.quantity not in (None, Quantity.RADIANCE, Quantity.BRIGHTNESS_TEMPERATURE)

    @property
    def is_providers_result(self) -> bool:
        """Whether it is a surface temperature that a satellite's provider has retrieved."""
        return self.raster.product.quantity == Quantity.SURFACE_TEMPERATURE


def temperature_scale(label: str) -> TemperatureScale | None:
    """The scale that `label` spells, as in "degC" or "Kelvin"; else None."""
    unit = units.parse_unit(label)
    return unit if isinstance(unit, TemperatureScale) else None


def open_temperature(
    raster: Raster,
    unit: TemperatureScale | RadianceUnit | None = None,
    feedback: Feedback = LOGGING,
    *,
    band: int | None = None,
    allow_radiance: bool = False,
    zero_is_data: bool | None = None,
    unit_parameter: str = "INPUT_UNIT",
    mask: Mask | None = None,
    keep_clouds: bool = False,
) -> TemperatureMap:
    """Find the unit, the alpha band and the no-data of `raster`, and say what was found.

    `band` counts from 1. `unit` and `zero_is_data` override what would be detected. Messages
    that ask for the unit name `unit_parameter`. What lies in `mask` is no-data, and so are the
    clouds that a provider has marked.
    """
    if (measured := instead_of_picture(raster, feedback)) is not raster:
        raster, unit = measured, None
    raster = for_given_unit(data_band(raster, band, feedback), unit)
    stated = stated_unit(raster, unit_parameter, is_overruled=unit is not None)
    _check_content(raster, unit or stated, allow_radiance)
    stated = None if isinstance(stated, units.Fraction) else stated
    allow_zeros = bool(unit or stated or zero_is_data)
    if not keep_clouds:
        raster = without_clouds(raster, feedback, is_masked=mask is not None)
    whole = stored_sample(raster, allow_zeros)  # a mask must not change what counts as fill
    raster = masked(raster, mask, feedback)
    sample = whole if mask is None else stored_sample(raster, allow_zeros)
    values = sample.likely_data * raster.scale[0] + raster.offset[0]
    how = tr("as given") if unit else tr("from the file") if stated else tr("detected")
    chosen = unit or stated or _detected(raster, values, allow_radiance, feedback)
    if chosen is None:
        raise InputError(
            tr(
                "The unit of {name} cannot be told from its values, which are about {value:.5g}. "
                "Choose it ({parameter}). Uncalibrated counts cannot be used."
            ).format(name=raster.name, value=np.median(values), parameter=unit_parameter)
        )
    if unit and stated and not np.allclose(_conversion(unit), _conversion(stated)):
        feedback.warn(
            tr("{name} states its unit as {stated}, but {unit} is used.").format(
                name=raster.name, stated=raster.unit, unit=unit.label
            )
        )
    converted = raster.converted(*_conversion(chosen))
    report_product(converted, feedback)
    typical = np.median(sample.likely_data) * converted.scale + converted.offset
    is_radiance = isinstance(chosen, RadianceUnit)
    kelvin = brightness_temperature(_MID_WINDOW, typical) if is_radiance else typical
    _report_unit(raster, f"{chosen.label} ({how})", kelvin.item(), unit_parameter, feedback)
    limits = _RADIANCE_LIMITS if is_radiance else _LIMITS
    view = without_fill(converted, whole, limits, zero_is_data, feedback)
    if allow_radiance and not is_radiance and (law := stated_constants(raster)):
        return TemperatureMap(_AsRadiance(view, law), _RADIANCE, law.radiance(typical).item())
    return TemperatureMap(view, chosen, typical.item(), not (unit or stated))


class _AsRadiance(Raster):
    """Brightness temperature by a provider's K1 and K2, turned back into radiance.

    The band's response gives another temperature for it: up to 0.4 K less.
    """

    def __init__(self, raster: Raster, law: BandPlanck) -> None:
        vars(self).update(vars(raster))
        self._law = law.single_precision()

    def read(self, window: Window | None = None) -> np.ndarray:
        return self._law.radiance(super().read(window))


def _conversion(unit: TemperatureScale | RadianceUnit) -> tuple[float, float]:
    return (unit.factor, 0.0) if isinstance(unit, RadianceUnit) else (unit.gain, unit.bias)


def _check_content(raster: Raster, unit: units.AnyUnit | None, allow_radiance: bool) -> None:
    content = other_content(raster, unit, TemperatureScale, *[RadianceUnit] * allow_radiance)
    if isinstance(unit, RadianceUnit) and unit.per_wavenumber:
        content = unit.label
    if not content:
        return
    raise InputError(
        tr("{name} holds {content}, not temperature. Pick a temperature raster.").format(
            name=raster.name, content=content
        )
    )


def _detected(
    raster: Raster, values: np.ndarray, allow_radiance: bool, feedback: Feedback
) -> TemperatureScale | None:
    if raster.data_type == "Byte" and not raster.is_scaled:
        raise InputError(
            tr(
                "{name} is an 8-bit picture, whose values are not temperatures. Export the "
                "mosaic as floating-point or 16-bit temperature."
            ).format(name=raster.name)
        )
    low, middle, high = np.percentile(values, [2, 50, 98])
    if not raster.is_scaled and (problem := renamed_counts(raster.name, raster.grid, middle)):
        raise InputError(problem)
    found = [scale for scale in (CELSIUS, KELVIN) if _within(scale.to_kelvin(middle), _LIKELY)]
    if found == [KELVIN] and (low < 180 or ("Int" in raster.data_type and not raster.is_scaled)):
        found = []  # as likely to be tenths of a degree Celsius
    for scale in (_CENTIKELVIN, _T_LINEAR):
        if all(_within(scale.to_kelvin(value), _LIKELY_COUNTS) for value in (low, middle)):
            found.append(scale)
            feedback.warn(
                tr(
                    "{name} states no unit, and its values are taken as steps of {unit}. "
                    "Uncalibrated counts can look the same: check the temperatures."
                ).format(name=raster.name, unit=scale.label)
            )
    if found == [CELSIUS] and middle > _LIKELIER_FAHRENHEIT:
        feedback.warn(
            tr(
                "{name} states no unit, and is taken as °C. At about {value:.0f}, it could as well "
                "be °F or tenths of a degree. If so, choose that unit (INPUT_UNIT)."
            ).format(name=raster.name, value=middle)
        )
    if found == [CELSIUS] and np.abs(values).max() <= 1:
        feedback.warn(
            tr(
                "{name} states no unit, and is taken as °C. All its values lie between −1 and 1, "
                "as in a stretched picture or an index. Pick the raster of temperatures (INPUT), "
                "or confirm the unit (INPUT_UNIT)."
            ).format(name=raster.name)
        )
    if found == [KELVIN] and middle < _LIKELIER_TENTHS:
        feedback.warn(
            tr(
                "{name} states no unit, and is taken as K. At about {value:.0f}, it could as well "
                "be tenths of a degree Celsius. If so, choose that unit (INPUT_UNIT)."
            ).format(name=raster.name, value=middle)
        )
    if allow_radiance and _within(low, _LIKE_RADIANCE) and _within(high, _LIKE_RADIANCE):
        feedback.warn(
            tr(
                "The values of {name} could also be radiance. If so, choose that unit (INPUT_UNIT)."
            ).format(name=raster.name)
        )
    return found[0] if found else None


def _within(value: np.ndarray | float, limits: tuple[float, float]) -> bool:
    return bool(limits[0] <= value <= limits[1])


def _report_unit(
    raster: Raster, unit: str, kelvin: float, parameter: str, feedback: Feedback
) -> None:
    finding = tr("{name}: unit {unit}. The median is then {median:.1f} °C.").format(
        name=raster.name, unit=unit, median=kelvin - ZERO_CELSIUS
    )
    if _within(kelvin, _LIKELY):
        feedback.info(finding)
        return
    doubt = tr("That is unlikely. Check the unit ({parameter}) and the raster's scale factor.")
    doubt = doubt.format(parameter=parameter)
    if not _within(kelvin, _POSSIBLE):
        raise InputError(f"{finding} {doubt}")
    feedback.warn(f"{finding} {doubt}")
