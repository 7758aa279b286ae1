"""What a user knows about the air and the view, and the profile that follows from it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..errors import InputError
from ..i18n import tr
from .profile import Profile

# Heights (m) above the ground at which a site's profile is resolved.
_HEIGHTS = np.r_[0, np.geomspace(2, 1000, 90)[:-1], np.arange(1000, 12000, 50.0), 12000:61000:250]
_LARGEST_EXTENSION = 500.0  # m by which a sounding may start above the ground
_MOIST_LAYER = 1000.0  # m; the scale over which humidity at the ground tells of the air above

LIMITS = {
    "water_vapour": (0.0, 10.0),
    "ground_elevation": (-500.0, 9000.0),
    "height": (0.0, 4e7),
    "air_temperature": (203.15, 333.15),
    "humidity": (0.0, 100.0),
    "view_angle": (-85.0, 85.0),
    "distance": (0.0, 50_000.0),
    "sky_view": (0.0, 1.0),
}


class Climate(IntEnum):
    """The model atmospheres, by their index in `CLIMATE`."""

    MIDLATITUDE_SUMMER = 0
    MIDLATITUDE_WINTER = 1
    TROPICAL = 2
    US_STANDARD = 3
    SUBARCTIC_SUMMER = 4
    SUBARCTIC_WINTER = 5


@dataclass(frozen=True, eq=False)
class Conditions:
    """None means "not measured": the sounding, or else the climate, then stands in."""

    water_vapour: float | None = None  # cm above the site
    ground_elevation: float | None = None  # m; None is the sounding's first level, or sea level
    height: float = 100.0  # m above the ground
    climate: Climate = Climate.MIDLATITUDE_SUMMER
    air_temperature: float | None = None  # K at the ground
    humidity: float | None = None  # % at the ground
    sounding: Profile | None = None
    view_angle: float = 0.0  # degrees off nadir, at the sensor
    distance: float | None = None  # m; set for a horizontal view
    sky_view: float = 1.0  # the share of a surface's surroundings that is sky

    def __post_init__(self) -> None:
        for name, (low, high) in LIMITS.items():
            value = getattr(self, name)
            if value is not None and not low <= value <= high:
                raise InputError(
                    tr("{name} is {value}. Give a value from {low} to {high}.").format(
                        name=name, value=value, low=low, high=high
                    )
                )

    @property
    def elevation(self) -> float:
        """The ground's elevation in m, given or implied."""
        if self.ground_elevation is not None:
            return self.ground_elevation
        return 0.0 if self.sounding is None else float(self.sounding.altitude[0])

    def profile(self, climate: Profile) -> Profile:
        """The air from the ground up: `climate`, bent to agree with all that was measured."""
        base = climate
        if self.sounding is not None:
            self._check_sounding(self.sounding)
            base = self.sounding.topped_with(climate)
        air = base.at(self.elevation + _HEIGHTS)
        if self.air_temperature is not None:
            # Against a climate the difference is mostly the air mass; against a sounding, local.
            fade = np.clip(1 - _HEIGHTS / (8000 if self.sounding is None else 500), 0, 1)
            change = fade * (self.air_temperature - air.temperature[0])
            air = replace(air, temperature=air.temperature + change)
        return replace(air, water=self._water(air))

    def _water(self, air: Profile) -> np.ndarray:
        if self.humidity is None:
            if self.water_vapour is not None:
                return air.water * self.water_vapour / air.water_column()
            return (
                air.water if self.air_temperature is None else np.minimum(air.water, air.saturation)
            )
        at_ground = self.humidity / 100 * air.saturation[0] / air.water[0]
        near = np.exp(-_HEIGHTS / _MOIST_LAYER)
        if self.water_vapour is None:
            factor = at_ground if self.sounding is None else 1 + (at_ground - 1) * near
            return np.minimum(air.water * factor, air.saturation)
        aloft = (self.water_vapour - at_ground * air.water_column(near)) / air.water_column(
            1 - near
        )
        if aloft < 0:
            raise InputError(
                tr(
                    "At {humidity:g} % humidity the lowest air alone holds more than the {water:g} "
                    "cm of water vapour given. Correct one of the two, or leave it empty."
                ).format(humidity=self.humidity, water=self.water_vapour)
            )
        return air.water * (at_ground * near + aloft * (1 - near))

    def _check_sounding(self, sounding: Profile) -> None:
        bottom, top = sounding.altitude[[0, -1]]
        if not bottom - _LARGEST_EXTENSION <= self.elevation < top:
            raise InputError(
                tr(
                    "The profile runs from {bottom:.0f} to {top:.0f} m above sea level, but the "
                    "ground is at {ground:.0f} m. Correct the ground elevation, or leave it empty."
                ).format(bottom=bottom, top=top, ground=self.elevation)
            )
