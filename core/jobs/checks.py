"""Checks of a run against what else it knows. Each warns with the likely cause and its remedy."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..atmosphere.conditions import Conditions
from ..atmosphere.profile import Profile
from ..feedback import Feedback
from ..i18n import tr
from ..io.sensors import Sensor
from ..io.temperature import INPUT_UNITS, TemperatureMap
from ..io.units import CELSIUS, FAHRENHEIT, TemperatureScale
from ..radiometry.planck import ZERO_CELSIUS
from ..sources import Quantity, Source, cross_check

# K by which a scene's median can lie above the air: a clear night, and bare ground at noon.
_USUAL_WARMTH = (-18.0, 35.0)
_RIVAL_WARMTH = (-8.0, 15.0)  # where another unit must bring a scene, to be the likelier one
_RIVAL_ABOVE = 22.0  # K; from here on, such a rival is reason enough
_LARGEST_OFFSET = 15.0  # K between a camera and the ground; more than drift and air explain
_SUPERSATURATED = 1.1
_LOWEST_ORBIT = 100_000.0  # m
_DRIEST = 1.5  # %; drier air does not occur at the ground
DARKEST = 0.8  # emissivity; below it there is only bare metal


class Ambient(NamedTuple):
    """The air's temperature at the ground (K), and whether it is only the climate's."""

    kelvin: float
    is_assumed: bool

    @classmethod
    def of(cls, conditions: Conditions, air: Profile) -> Ambient:
        """For the profile `air` that `conditions` imply."""
        is_assumed = conditions.air_temperature is None and conditions.sounding is None
        return cls(float(air.temperature[0]), is_assumed)


def check_moisture(conditions: Conditions, air: Profile, feedback: Feedback) -> None:
    """Humidity and water vapour that cannot be meant."""
    if conditions.humidity is not None and conditions.humidity <= _DRIEST:
        feedback.warn(
            tr(
                "A relative humidity of {humidity:g} % is drier than any desert. If it is a "
                "fraction, give it in per cent (HUMIDITY)."
            ).format(humidity=conditions.humidity)
        )
    is_low = air.altitude < air.altitude[0] + 8000
    full = air.water_column(is_low * air.saturation / air.water.clip(1e-12))
    at_ground = air.water[0] / air.saturation[0]
    if max(at_ground, air.water_column(is_low) / full) > _SUPERSATURATED:
        feedback.warn(
            tr(
                "This much water vapour is more than the air can hold. It is in cm, so 10 mm is 1 "
                "(WATER_VAPOUR). Or choose a warmer climate, or give the air temperature."
            )
        )


def check_emissivity(emissivity: float, parameter: str, feedback: Feedback) -> None:
    """One emissivity for a whole scene, which `parameter` sets."""
    if emissivity < DARKEST:
        feedback.warn(
            tr(
                "An emissivity of {value:g} fits only bare metal, and makes any other surface far "
                "too warm. Plants, water, soil and roads lie between 0.9 and 0.99 ({parameter})."
            ).format(value=emissivity, parameter=parameter)
        )


def check_orbit(
    sensor: Sensor | None,
    conditions: Conditions,
    feedback: Feedback,
    has_geometry: bool = False,
    has_second_band: bool = False,
) -> None:
    """What a view through the whole atmosphere needs, and has not been given."""
    if sensor is None or not sensor.orbit:
        return
    is_level = conditions.distance is not None
    if is_level or conditions.height < _LOWEST_ORBIT:
        cross_check(
            Quantity(tr("Distance from the ground"), "m", decimals=0),
            Source(
                *(("DISTANCE", conditions.distance) if is_level else ("HEIGHT", conditions.height))
            ),
            Source(tr("the orbit of {sensor}").format(sensor=sensor.title), sensor.orbit),
            tr("Most of the air is then not corrected. For a satellite, leave it empty."),
            feedback,
        )
        return
    moisture = (conditions.water_vapour, conditions.humidity, conditions.sounding)
    if all(given is None for given in moisture):
        advice = tr(
            "Seen from orbit, the temperature depends on the water vapour, and the climate's "
            "typical value can put it several kelvin off. Give that of the day (WATER_VAPOUR) "
            "or a profile (PROFILE)."
        )
        other = tr(
            "Or run “Surface temperature from two bands” (splitwindow), which needs no weather."
        )
        feedback.warn(f"{advice} {other}" if has_second_band else advice)
    if sensor.scan and not has_geometry and not conditions.view_angle:
        feedback.warn(
            tr(
                "{sensor} looks up to {angle:.0f}° aside, but every pixel is corrected as if seen "
                "from straight above, so the sides of the swath come out too cold. For a small "
                "area, give its view angle (VIEW_ANGLE)."
            ).format(sensor=sensor.title, angle=sensor.scan)
        )


def check_warmth(
    name: str, kelvin: float, air: Ambient, feedback: Feedback, remedy: str, rival: str = ""
) -> None:
    """A scene's median against the air. `remedy` names what sets the raster's unit."""
    warmth = kelvin - air.kelvin
    if _USUAL_WARMTH[0] <= warmth <= (_RIVAL_ABOVE if rival else _USUAL_WARMTH[1]):
        return
    values = {"name": name, "scene": kelvin - ZERO_CELSIUS, "air": air.kelvin - ZERO_CELSIUS}
    if air.is_assumed:
        finding = tr(
            "{name} reads about {scene:.0f} °C, but the air is assumed to be at {air:.0f} °C. Give "
            "the air temperature (AIR_TEMPERATURE), or choose another CLIMATE."
        )
    else:
        finding = tr(
            "{name} reads about {scene:.0f} °C, but the air is at {air:.0f} °C. Check the air "
            "temperature (AIR_TEMPERATURE)."
        )
    doubt = tr("If the air is right, check the raster's unit and scale factor ({parameters}).")
    hint = tr("The values would fit as {unit}.").format(unit=rival) if rival else ""
    feedback.warn(f"{finding.format(**values)} {doubt.format(parameters=remedy)} {hint}".strip())


def check_map(mosaic: TemperatureMap, air: Ambient, feedback: Feedback) -> None:
    """`check_warmth` for a map, with the rivals of a guessed unit."""
    rivals = [
        label
        for label, other in _as_other_units(mosaic, mosaic.typical).items()
        if _RIVAL_WARMTH[0] <= other - air.kelvin <= _RIVAL_WARMTH[1]
    ]
    check_warmth(
        mosaic.raster.name, mosaic.typical_kelvin, air, feedback, "INPUT_UNIT", " / ".join(rivals)
    )


def _as_other_units(mosaic: TemperatureMap, kelvin: float) -> dict[str, float]:
    """What `kelvin` on the map would be in each unit that its guessed one may really be."""
    if not (mosaic.is_guessed and isinstance(mosaic.unit, TemperatureScale)):
        return {}
    value = np.array((kelvin - mosaic.unit.bias) / mosaic.unit.gain)
    scales = [unit for unit in INPUT_UNITS if isinstance(unit, TemperatureScale)]
    return {unit.label: float(unit.to_kelvin(value)) for unit in scales if unit != mosaic.unit}


def check_readings(
    mosaic: TemperatureMap, ground: np.ndarray, mapped: np.ndarray, feedback: Feedback
) -> None:
    """Ground readings against the map at the same places, both in K."""
    measured, seen = float(np.median(ground)), float(np.median(mapped))
    if abs(measured - seen) <= _LARGEST_OFFSET:
        return
    lines = [
        tr(
            "The ground readings are about {ground:.0f} °C where the map has {map:.0f} °C. The "
            "bias is very large. Check the units of the readings (READING_UNIT) and of the map "
            "(INPUT_UNIT)."
        ).format(ground=measured - ZERO_CELSIUS, map=seen - ZERO_CELSIUS)
    ]
    if abs(FAHRENHEIT.to_kelvin(np.array(measured - CELSIUS.bias)) - seen) < _LARGEST_OFFSET / 2:
        lines.append(tr("The readings would fit as °F."))
    for label, other in _as_other_units(mosaic, seen).items():
        if abs(other - measured) < _LARGEST_OFFSET / 3:
            lines.append(tr("The map's values would fit as {unit}.").format(unit=label))
    feedback.warn(" ".join(lines))
