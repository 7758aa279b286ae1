"""Which air one band was seen through: the provider's, a table, three numbers, or the weather."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...atmosphere.conditions import Conditions
from ...atmosphere.table import Atmosphere
from ...calibration.singleband import one_wavelength, surface_temperature
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr
from ...io.single_band import (
    AirMaps,
    StatedBand,
    air_maps,
    band_to_model,
    missing_air_layers,
    read_single_atmosphere,
)
from ...io.temperature import TemperatureMap
from ...radiometry.planck import ZERO_CELSIUS
from ...sources import Quantity, Source, cross_check
from ..air.atmosphere import ambient, model_atmosphere
from ..checks import check_map, check_orbit
from .correction import DEFAULT_EMISSIVITY, Correction

TYPED_LIMITS = {
    "TRANSMITTANCE": (0.02, 1.0),
    "PATH_RADIANCE": (0.0, 20.0),
    "SKY_RADIANCE": (0.0, 20.0),
}
_WHOLE_COLUMN = ("WATER_VAPOUR", "PROFILE")  # the conditions that can rival a provider's air
_LANDSAT = 10.9  # µm
_AIR_KELVIN = (215.0, 320.0)  # at which a path or a sky can radiate
_NEARLY_CLEAR = 0.03  # a path that absorbs less is lost in the rounding of its numbers


class GivenAir(NamedTuple):
    """What the user says of the air.

    `names` are the conditions that were given, as parameters. `conditions` reads them, and warns
    of a missing height if its argument is true. `typed` follows TYPED_LIMITS.
    """

    names: Collection[str]
    conditions: Callable[[bool], Conditions]
    table: Path | None = None
    typed: Sequence[float | None] = (None, None, None)


def band_air(
    mosaic: TemperatureMap, stated: StatedBand, given: GivenAir, feedback: Feedback = LOGGING
) -> tuple[Correction, float | None]:
    """The correction for the air alone, and the air's temperature (K) if that is known."""
    if mosaic.is_providers_result:  # nothing is left to correct, so its band need not be known
        bands = (stated.bands or stated.choices or one_wavelength(_LANDSAT)).select(np.array([0]))
        return Correction(Atmosphere(bands, np.ones(1), np.zeros(1), np.zeros(1))), None
    maps, kelvin = air_maps(mosaic.raster, stated), None
    is_typed = any(value is not None for value in given.typed)
    if given.table and is_typed:
        message = tr("The atmosphere has several sources: {names}. Keep one.")
        raise InputError(message.format(names="ATMOSPHERE, TRANSMITTANCE"))
    if given.table:
        _unused(
            tr("The atmosphere table is used, so these have no effect: {names}."), given, feedback
        )
        table = read_single_atmosphere(given.table, stated, mosaic.is_radiance, feedback)
    elif is_typed:
        _unused(
            tr("The typed atmosphere is used, so these have no effect: {names}."), given, feedback
        )
        table = _typed_air(stated, given.typed, feedback)
    elif maps and not any(name in given.names for name in _WHOLE_COLUMN):
        _tell_of_provided(maps, given, feedback)
        return Correction(maps.typical, air_maps=maps, line=stated.line), None
    else:
        if not any(name in given.names for name in _WHOLE_COLUMN):
            _warn_of_missing_layers(mosaic, feedback)
        conditions = with_flight(mosaic, given, feedback)
        table = built_in_air(mosaic, stated, conditions, feedback)
        kelvin = ambient(conditions).kelvin
    correction = Correction(table, line=stated.line)
    if maps:
        _compare(mosaic, correction, maps, feedback)
    return correction, kelvin


def built_in_air(
    mosaic: TemperatureMap, stated: StatedBand, conditions: Conditions, feedback: Feedback = LOGGING
) -> Atmosphere:
    """The atmosphere of `conditions` for the mosaic's band, with the mosaic checked against it."""
    table = model_atmosphere(band_to_model(stated, feedback), conditions, feedback)
    check_map(mosaic, ambient(conditions), feedback)
    has_second = len(mosaic.raster.product.thermal) > 1
    check_orbit(stated.sensor, conditions, feedback, has_second_band=has_second)
    return table


def _unused(message: str, given: GivenAir, feedback: Feedback) -> None:
    if given.names:
        feedback.warn(message.format(names=", ".join(given.names)))


def _tell_of_provided(maps: AirMaps, given: GivenAir, feedback: Feedback) -> None:
    feedback.info(
        tr(
            "Each pixel gets the atmosphere that the USGS has computed for the view from orbit "
            "({names}). To use your own instead, give the water vapour or a profile."
        ).format(names=", ".join(maps.names))
    )
    message = tr(
        "The USGS's atmosphere of this Level 2 scene is used, so these have no effect: {names}. To "
        "use your own instead, give the water vapour (WATER_VAPOUR) or a profile (PROFILE) too."
    )
    _unused(message, given, feedback)


def _warn_of_missing_layers(mosaic: TemperatureMap, feedback: Feedback) -> None:
    if missing := missing_air_layers(mosaic.raster):
        feedback.warn(
            tr(
                "The USGS's atmosphere of this Level 2 scene cannot be used, and the result can be "
                "10 K off. Put these files into the folder of {name}: {files}."
            ).format(name=mosaic.raster.name, files=", ".join(missing))
        )


def _compare(mosaic: TemperatureMap, own: Correction, maps: AirMaps, feedback: Feedback) -> None:
    """The user's air against the provider's, by what each makes of the scene's median."""

    def celsius(correction: Correction) -> float:
        radiance = correction.radiance(mosaic, np.full((1, 1), mosaic.typical))
        optics = correction.atmosphere.optics()
        return surface_temperature(radiance, DEFAULT_EMISSIVITY, optics).item() - ZERO_CELSIUS

    cross_check(
        Quantity(tr("The scene's median temperature"), "°C", tolerance=0.3),
        Source(tr("your atmosphere"), celsius(own)),
        Source(tr("the USGS's Level 2 atmosphere"), celsius(replace(own, atmosphere=maps.typical))),
        tr("To use the USGS's, give no atmosphere, water vapour or profile."),
        feedback,
    )


def with_flight(mosaic: TemperatureMap, given: GivenAir, feedback: Feedback) -> Conditions:
    """The conditions, completed by what a flight's map carries."""
    flight = mosaic.raster.grid.flight
    usable = ["HEIGHT"] if "DISTANCE" not in given.names else []
    if "PROFILE" not in given.names:
        usable += ["GROUND_ELEVATION", "AIR_TEMPERATURE", "HUMIDITY", "WATER_VAPOUR"]
    taken = {name: flight[name] for name in usable if name in flight and name not in given.names}
    conditions = given.conditions(not mosaic.is_compensated and "HEIGHT" not in taken)
    if taken:
        listed = ", ".join(f"{name}={value:g}" for name, value in taken.items())
        message = tr("These are taken from the flight of {name}: {values}.")
        feedback.info(message.format(name=mosaic.raster.name, values=listed))
    if "HEIGHT" in given.names and not mosaic.is_compensated:
        cross_check(
            Quantity(tr("Height above the ground"), "m", tolerance=5, share=0.25),
            Source("HEIGHT", conditions.height),
            Source(mosaic.raster.name, flight.get("HEIGHT")),
            tr("To use the map's own, leave the height empty."),
            feedback,
        )
    if "AIR_TEMPERATURE" in taken:
        taken["AIR_TEMPERATURE"] += ZERO_CELSIUS
    return replace(conditions, **{name.lower(): value for name, value in taken.items()})  # type: ignore[arg-type]


def _typed_air(stated: StatedBand, typed: Sequence[float | None], feedback: Feedback) -> Atmosphere:
    if missing := [name for name, value in zip(TYPED_LIMITS, typed) if value is None]:
        message = tr("A typed atmosphere needs all three of its numbers. Give {names} too.")
        raise InputError(message.format(names=", ".join(missing)))
    clear, path, sky = np.array(typed, float)[:, None]
    bands = stated.line or band_to_model(stated, feedback)
    coldest, warmest = bands.planck.radiance(np.array(_AIR_KELVIN))[0]
    is_possible = (
        coldest * (1 - clear - _NEARLY_CLEAR) <= path <= warmest * (1 - clear + _NEARLY_CLEAR)
    )
    # The sky is seen slantwise and from its warm side, so it outshines the path.
    if not (is_possible and path <= sky <= warmest):
        feedback.warn(
            tr(
                "No real air has a transmittance of {tau:g} with a path radiance of {path:g} and a "
                "sky radiance of {sky:g}. The path radiance is the upwelling one, the sky radiance "
                "the downwelling one, and both are in W/(m² sr µm)."
            ).format(tau=clear[0], path=path[0], sky=sky[0])
        )
    return Atmosphere(bands, clear, path, sky)
