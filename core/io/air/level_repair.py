"""From a file's levels to a profile: checked, completed, and cut at the ground."""

from __future__ import annotations

from dataclasses import astuple, replace

import numpy as np

from ...atmosphere import hydrostatic
from ...atmosphere.conditions import LIMITS
from ...atmosphere.profile import GRAVITY, Profile
from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ..tables.readings import listed
from .level_sense import doubt_air, without_dry_holes, without_spikes
from .levels import MAX_LEVELS, MEASURES, OVER_ICE, SCREEN, Levels, too_few_levels
from .quantities import Kind

_NEGLIGIBLE = 20.0  # m
_WIDE_GAP, _MOIST_DEPTH = 2000.0, 6000.0  # m: of a gap that matters, and of the air where it does
_WEATHER = 300.0  # m by which the weather can move a pressure level from its standard altitude
_ROUND_PRESSURE = 25.0  # hPa: standard levels are multiples of it, and a station's hardly ever
_MOST_MODEL_LEVELS = 200  # a sonde with more may repeat its rounded pressures
_HEIGHT_UNITS = np.array([1, 1000, 1 / GRAVITY, 0.3048])  # m, km, geopotential and feet


def profile_of(levels: Levels, ground: float | None, feedback: Feedback) -> Profile:
    """The complete levels, from the lowest up. `ground` is the elevation (m) that the user gave."""
    pressure, temperature = levels[Kind.PRESSURE], levels[Kind.TEMPERATURE]
    if len(pressure) > MAX_LEVELS:
        message = tr("{name} is over the limit of {limit} levels. Is it the right file?")
        raise InputError(message.format(name=levels.name, limit=MAX_LEVELS))
    _check(levels, pressure, 1e-7, 1100, tr("the pressure is not in hPa."))
    altitude = _altitude(levels)
    _check(levels, altitude, -1000, 150_000, tr("the altitude is not in m above sea level."))
    low_air = np.where((altitude >= 70_000) | (pressure < 0.06), np.nan, temperature)
    _check(levels, low_air, 150, 340, tr("the temperature is not in the unit of its column."))
    _check(levels, temperature, 100, 2000, tr("the temperature is not in the unit of its column."))
    levels = without_spikes(levels, altitude, feedback)
    pressure, temperature = _with_pressures(levels, altitude, feedback), levels[Kind.TEMPERATURE]
    water = _mole_fraction(levels, pressure)
    is_complete = np.isfinite(pressure + temperature + water)
    if len(np.unique(pressure[is_complete])) < 2:
        raise too_few_levels(levels.name)
    _check_single(levels, pressure[is_complete], temperature[is_complete])
    altitude = _with_altitudes(levels, altitude.copy(), pressure, water, ground, feedback)
    complete = np.flatnonzero(is_complete)
    rows = complete[np.unique(altitude[complete], return_index=True)[1]]
    if len(rows) < 2:
        raise too_few_levels(levels.name)
    air = Profile(altitude[rows], pressure[rows], temperature[rows], water[rows], 0 * water[rows])
    _check_order(levels, rows, air, feedback)
    air = without_dry_holes(levels, rows, air, feedback)
    doubt_air(levels, rows, air, feedback)
    _note_units(levels, air, feedback)
    for row in np.flatnonzero(np.isnan(altitude) & (pressure > air.pressure[0])):
        altitude[row] = air.altitude_at(pressure[row])
    _note_left_out(levels, altitude, rows, ground, feedback)
    return _from_the_ground(levels, air, ground, feedback)


def _check(levels: Levels, values: np.ndarray, low: float, high: float, cause: str) -> None:
    for position in np.flatnonzero((values < low) | (values > high))[:1]:
        raise levels.error(position, cause + " " + tr("Correct it, or leave the cell empty."))


def _altitude(levels: Levels) -> np.ndarray:
    """In m. Without a stated unit, it is the one that suits the fall of the pressure."""
    altitude, pressure = levels[Kind.ALTITUDE], levels[Kind.PRESSURE]
    both = np.isfinite(altitude + pressure)
    if Kind.ALTITUDE not in levels.unstated or not both.any():
        return altitude
    expected, found = 7300 * np.ptp(np.log(pressure[both])), np.ptp(altitude[both])
    if not (expected and found):
        return altitude
    return altitude * _HEIGHT_UNITS[np.argmin(np.abs(np.log(_HEIGHT_UNITS * found / expected)))]


def _with_pressures(levels: Levels, altitude: np.ndarray, feedback: Feedback) -> np.ndarray:
    pressure, temperature = levels[Kind.PRESSURE], levels[Kind.TEMPERATURE]
    usable = np.isfinite(altitude + temperature)
    if np.isfinite(pressure[usable]).all():
        return pressure
    known, heights = np.log(pressure[usable]), altitude[usable]
    if np.isnan(known).all():
        known[np.argmin(heights)] = np.log(hydrostatic.standard_pressure(heights.min()))
    slope = -1 / hydrostatic.scale_height(temperature[usable], np.zeros(len(known)))
    computed = np.full(len(pressure), np.nan)
    computed[usable] = np.exp(hydrostatic.completed(known, heights, slope))
    message = tr("{name}: missing pressures are computed from altitude and temperature.")
    feedback.info(message.format(name=levels.name))
    return np.where(np.isfinite(pressure), pressure, computed)


def _mole_fraction(levels: Levels, pressure: np.ndarray) -> np.ndarray:
    """At each level from the first measure that it has. A zero may be a small value, rounded."""
    water, temperature = np.full(len(pressure), np.nan), levels[Kind.TEMPERATURE]
    for kind, (low, high, vapour) in MEASURES.items():
        values = np.where(water > 0, np.nan, levels[kind])
        _check(levels, values, low, high, tr("the humidity is not in the unit of its column."))
        if kind is Kind.HUMIDITY and np.any(levels[kind] > 0) and not np.any(levels[kind] > 1):
            raise levels.error(0, tr("the humidity looks like a fraction. Give it in percent."))
        found = np.clip(vapour(values, pressure, temperature) / pressure, 0, 0.1)
        water = np.where(np.isnan(found), water, found)
    return water


def _with_altitudes(
    levels: Levels,
    altitude: np.ndarray,
    pressure: np.ndarray,
    water: np.ndarray,
    ground: float | None,
    feedback: Feedback,
) -> np.ndarray:
    temperature = levels[Kind.TEMPERATURE]
    usable = np.isfinite(pressure + temperature)
    if np.isfinite(altitude[usable]).all():
        return altitude
    known, along = altitude[usable], -np.log(pressure[usable])
    slope = hydrostatic.scale_height(temperature[usable], np.nan_to_num(water[usable]))
    message = tr("{name}: missing altitudes are computed from pressure and temperature.")
    if np.isnan(known).all():
        lowest = np.argmin(along)
        at, height = _anchor(levels, pressure[usable][lowest], ground)
        known[lowest] = height + slope[lowest] * np.log(at / pressure[usable][lowest])
        message += " " + tr("{pressure:.0f} hPa is taken to lie at {height:.0f} m.").format(
            pressure=at, height=height
        )
    feedback.info(message.format(name=levels.name))
    altitude[usable] = hydrostatic.completed(known, along, slope)
    return altitude


def _anchor(levels: Levels, lowest: float, ground: float | None) -> tuple[float, float]:
    """A pressure and its altitude, for levels that have no altitude at all."""
    pressure, height = _surface(levels)
    if pressure and height is not None:
        return pressure, height
    standard = hydrostatic.standard_altitude(lowest)
    if ground is not None and abs(standard - ground) < _WEATHER and not _is_of_model(levels):
        return lowest, ground
    return lowest, standard


def _surface(levels: Levels) -> tuple[float | None, float | None]:
    """The pressure and the altitude of the ground, where the file states possible ones."""
    pressure, height = levels[Kind.SURFACE_PRESSURE][0], levels[Kind.SURFACE_ALTITUDE][0]
    if Kind.SURFACE_ALTITUDE in levels.unstated:  # it could be a geopotential
        height = np.nan
    return (pressure if 300 < pressure < 1100 else None), (height if -500 < height < 9000 else None)


def _is_of_model(levels: Levels) -> bool:
    """A table is known by its lowest levels, which are all standard ones."""
    pressure = levels[Kind.PRESSURE][np.isfinite(levels[Kind.TEMPERATURE])]
    low = pressure[pressure > 690]
    is_standard = len(low) >= 4 and low.max() >= 1000 and not np.any(low % _ROUND_PRESSURE)
    return bool(levels.is_of_model or levels.columns.keys() & OVER_ICE or is_standard)


def _check_single(levels: Levels, pressure: np.ndarray, temperature: np.ndarray) -> None:
    """Refuse profiles that are mixed: most of their pressures come with several temperatures."""
    _, first, which = np.unique(pressure, return_index=True, return_inverse=True)
    is_other = np.abs(temperature - temperature[first][which]) > 0.01
    is_coarse = len(first) < _MOST_MODEL_LEVELS
    if is_coarse and len(np.unique(which[is_other])) > len(first) / 2:
        raise InputError(
            tr(
                "{name} mixes several profiles that cannot be told apart. Give it the columns time "
                "(as 2024-06-01 10:30), latitude and longitude, or keep only one profile."
            ).format(name=levels.name)
        )


def _check_order(levels: Levels, rows: np.ndarray, air: Profile, feedback: Feedback) -> None:
    # Soundings repeat a pressure where they are rounded, so only a rise is an error.
    for position in rows[1:][np.diff(air.pressure) > 0.5][:1]:
        raise levels.error(position, tr("the pressure rises with altitude. Correct this level."))
    scale = hydrostatic.scale_height(air.temperature, air.water)
    expected = air.pressure[0] * np.exp(
        -np.sum(2 * np.diff(air.altitude) / (scale[1:] + scale[:-1]))
    )
    if air.altitude[-1] < 40_000 and not 0.5 < air.pressure[-1] / expected < 2:
        raise levels.error(rows[-1], tr("altitude and pressure disagree. Give them in m and hPa."))
    if air.altitude[0] > LIMITS["ground_elevation"][1]:
        message = tr(
            "the lowest complete level is at {start:.0f} m, above any ground. Give the units in "
            "the titles, as in pressure_kpa or altitude_ft."
        )
        raise levels.error(rows[0], message.format(start=air.altitude[0]))
    usual = hydrostatic.standard_altitude(air.pressure[0])
    if air.pressure[0] > 500 and usual - air.altitude[0] > 2 * _WEATHER:
        feedback.warn(
            tr(
                "{name} starts at {start:.0f} m, but its pressure there is usual at {usual:.0f} m. "
                "Its altitudes must be above sea level, not above the ground."
            ).format(name=levels.name, start=air.altitude[0], usual=usual)
        )


def _note_units(levels: Levels, air: Profile, feedback: Feedback) -> None:
    if levels.unstated - {Kind.LONGITUDE, Kind.LATITUDE, Kind.HUMIDITY}:
        feedback.info(
            tr(
                "{name} does not state all its units, which are told from the values. Its lowest "
                "level is then at {altitude:.0f} m, {pressure:.0f} hPa and {kelvin:.1f} K."
            ).format(
                name=levels.name,
                altitude=air.altitude[0],
                pressure=air.pressure[0],
                kelvin=air.temperature[0],
            )
        )


def _note_left_out(
    levels: Levels, altitude: np.ndarray, rows: np.ndarray, ground: float | None, feedback: Feedback
) -> None:
    pressure, name, kept = levels[Kind.PRESSURE], levels.name, altitude[rows]
    is_left_out = ~np.isin(np.arange(len(altitude)), rows)
    is_lower = pressure > pressure[rows[0]]
    # Services list a standard level that lies under the ground, with no air's values.
    is_buried = is_lower & np.isnan(levels[Kind.TEMPERATURE]) & (pressure % _ROUND_PRESSURE == 0)
    if count := int(is_buried.sum()):
        message = tr("{name}: empty levels left out as below the ground: {count}.")
        feedback.info(message.format(name=name, count=count))
    lost = np.flatnonzero(is_left_out & ~is_buried)
    if lost.size and len(levels.lines):
        lines = listed([str(levels.lines[position]) for position in lost], 10)
        message = tr("{name}: lines left out as incomplete or repeated: {lines}.")
        feedback.info(message.format(name=name, lines=lines))
    elif lost.size:
        message = tr("{name}: levels left out as incomplete or repeated: {count}.")
        feedback.info(message.format(name=name, count=lost.size))
    lowest = np.nanmin(np.r_[altitude[lost], kept[0]])
    if max(lowest, -np.inf if ground is None else ground) < kept[0] - _NEGLIGIBLE:
        feedback.warn(
            tr(
                "The lowest levels of {name} are incomplete, so it starts at {start:.0f} m, not at "
                "{lowest:.0f} m. Fill them in (PROFILE), or give the ground (GROUND_ELEVATION)."
            ).format(name=name, start=kept[0], lowest=lowest)
        )
    is_wide = (np.diff(kept) > _WIDE_GAP) & (kept[:-1] < kept[0] + _MOIST_DEPTH)
    for low, high in zip(kept[:-1][is_wide], kept[1:][is_wide]):
        message = tr("{name} has a gap from {low:.0f} to {high:.0f} m, which is interpolated.")
        is_lost = np.any((altitude[lost] > low) & (altitude[lost] < high))
        say = feedback.warn if is_lost or high - low > 2 * _WIDE_GAP else feedback.info
        say(message.format(name=name, low=low, high=high))


def _note_buried(name: str, count: int, ground: float, feedback: Feedback) -> None:
    if count:
        message = tr("{name}: levels left out as below the ground at {ground:.0f} m: {count}.")
        feedback.info(message.format(name=name, ground=ground, count=count))


def _with_screen_level(
    levels: Levels, air: Profile, pressure: float, ground: float, feedback: Feedback
) -> Profile:
    """With a model's air at 2 m in place of the levels that it makes up below its ground."""
    relative = next((kind for kind in OVER_ICE if kind in levels.columns), Kind.HUMIDITY)
    aloft = {**SCREEN, Kind.SCREEN_HUMIDITY: relative}
    screen = Levels(levels.name, {kind: levels[own][:1] for own, kind in aloft.items()})
    temperature, water = screen[Kind.TEMPERATURE], _mole_fraction(screen, np.array([pressure]))
    above = air.altitude > ground + 1
    if not (150 < temperature[0] < 340 and water[0] > 0 and above.any()):
        return air
    _note_buried(levels.name, int(np.sum(~above)), ground, feedback)
    feedback.info(tr("{name}: the lowest level is its air at 2 m.").format(name=levels.name))
    lowest = (ground, pressure, temperature, water, 0.0)
    return Profile(*(np.r_[low, values[above]] for low, values in zip(lowest, astuple(air))))


def _from_the_ground(
    levels: Levels, air: Profile, ground: float | None, feedback: Feedback
) -> Profile:
    """Cut at the file's own ground. The user's is applied later, and may lie below it."""
    pressure, height = _surface(levels)
    own = air.altitude_at(pressure) if pressure else height
    if pressure and own is not None and (ground is None or ground > own - _WEATHER):
        air = _with_screen_level(levels, air, pressure, own, feedback)
    if ground is None and own is not None:
        ground = max(own, air.altitude[0] - 2 * _WEATHER)
        above = air.altitude[air.altitude > ground + 1]
        if not above.size:
            raise too_few_levels(levels.name)
        _note_buried(levels.name, int(np.sum(air.altitude < ground - 1)), ground, feedback)
        air = replace(air.at(np.r_[ground, above]), ozone=np.zeros(above.size + 1))
    elif ground is not None:
        _note_buried(levels.name, int(np.sum(air.altitude < ground - 1)), ground, feedback)
    elif levels.is_of_model and np.nanmax(levels[Kind.PRESSURE]) > air.pressure[0]:
        feedback.warn(
            tr(
                "{name} does not say where the ground is, so the air below its lowest complete "
                "level, at {start:.0f} m, is missing. Give the ground (GROUND_ELEVATION)."
            ).format(name=levels.name, start=air.altitude[0])
        )
    elif _is_of_model(levels) and np.nanmax(levels[Kind.PRESSURE]) <= air.pressure[0]:
        feedback.warn(
            tr(
                "{name} does not say where the ground is, so its lowest level, at {start:.0f} m, "
                "stands in. Weather models go on below the ground, and over higher land that adds "
                "far too much water. Give the ground (GROUND_ELEVATION)."
            ).format(name=levels.name, start=air.altitude[0])
        )
    depth = air.altitude[-1] - air.altitude[0]
    if depth < _MOIST_DEPTH:
        message = tr("{name} ends at {top:.0f} m. The climate stands in for the air above.")
        say = feedback.warn if depth < _WIDE_GAP else feedback.info
        say(message.format(name=levels.name, top=air.altitude[-1]))
    return air
