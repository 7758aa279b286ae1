"""A temperature raster read as kelvin, whatever its unit and however it marks no-data."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..grid import Window
from ..i18n import tr
from ..radiometry.planck import ZERO_CELSIUS, BandPlanck
from . import units
from .camera_map import instead_of_picture
from .meaning import check_temperature, for_given_unit, interpreted, stated_unit
from .products import renamed_counts
from .rasters.band_metadata import stated_constants
from .rasters.fill import data_band, stored_sample
from .rasters.mask import Mask, masked, without_clouds
from .rasters.raster import Raster
from .units import CELSIUS, FAHRENHEIT, KELVIN, Quantity, RadianceUnit, TemperatureScale
from .values import Temperature
from .values.temperature import CENTIKELVIN, T_LINEAR, about_kelvin

_RADIANCE = units.RADIANCE_UNITS[0]

# In the order of INPUT_UNIT, after "detect": only ever append.
INPUT_UNITS: tuple[TemperatureScale | RadianceUnit, ...] = (
    CELSIUS,
    KELVIN,
    CENTIKELVIN,
    T_LINEAR,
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
        return about_kelvin(self.typical, self.unit)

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
    stated = stated_unit(raster, "" if unit else unit_parameter)
    check_temperature(raster, unit or stated, allow_radiance)
    allow_zeros = bool(unit or stated or zero_is_data)
    if not keep_clouds:
        raster = without_clouds(raster, feedback, is_masked=mask is not None)
    whole = stored_sample(raster, allow_zeros)
    raster = masked(raster, mask, feedback)
    sample = whole if mask is None else stored_sample(raster, allow_zeros)
    is_bare = not (unit or stated or raster.is_scaled)
    if is_bare and (problem := renamed_counts(raster.name, raster.grid, sample.likely_data)):
        raise InputError(problem)
    wanted = Temperature(unit, allow_radiance, zero_is_data, unit_parameter, unmasked=whole)
    view, found = interpreted(raster, stated, sample, wanted, feedback)
    result = TemperatureMap(view, found.unit, found.typical, is_guessed=not (unit or stated))
    median = tr("{name}: the median is {median:.1f} °C.")
    feedback.info(median.format(name=raster.name, median=result.typical_kelvin - ZERO_CELSIUS))
    if allow_radiance and not result.is_radiance and (law := stated_constants(raster)):
        typical = law.radiance(np.array([found.typical])).item()
        return TemperatureMap(_AsRadiance(view, law), _RADIANCE, typical)
    return result


class _AsRadiance(Raster):
    """Brightness temperature by a provider's K1 and K2, turned back into radiance.

    The band's response gives another temperature for it: up to 0.4 K less.
    """

    def __init__(self, raster: Raster, law: BandPlanck) -> None:
        vars(self).update(vars(raster))
        self._law = law.single_precision()

    def read(self, window: Window | None = None) -> np.ndarray:
        return self._law.radiance(super().read(window))
