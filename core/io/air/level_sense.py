"""Whether a profile could be air: each level against its neighbours, and the whole against physics.

Air that cools upwards faster than the dry adiabat overturns. So a real inversion may be sharp, but
a mistyped temperature always leaves an impossible layer on one of its sides.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...atmosphere import hydrostatic
from ...atmosphere.profile import WATER_TO_AIR, Profile
from ...feedback import Feedback
from ...i18n import tr
from ...radiometry.planck import ZERO_CELSIUS
from ...sources import Quantity, Source, cross_check
from .levels import Levels
from .quantities import Kind

# Rates of cooling with height, in K/m. The deepest mixed layers, over deserts, are about 5 km.
_USUAL, _ADIABATIC, _ABOVE_MIXING, _MIXED_DEPTH = 0.0065, 0.0098, 0.0075, 5000.0
_SLOWEST = 0.003  # through the troposphere; the usual rate by the foot is 0.002
_MARGIN, _HOT_GROUND = 4.0, 8.0  # K beyond the adiabat, and more for the level at the ground
_SPIKE = 8.0  # K from the neighbours
# The most that air warms from one level to the next, in K. Polar air is below _POLAR kelvin.
_INVERSION, _POLAR_INVERSION, _INVERSION_ALOFT, _POLAR = 20.0, 35.0, 12.0, 258.0
_SURFACE_LAYER, _MOIST_DEPTH, _TROPOSPHERE, _TOP = 100.0, 5000.0, 14_000.0, 20_000.0  # m
_LONGEST_RUN, _MOST_RUNS = 3, 10  # of wrong levels in a row, and of such runs
_DRIEST = 0.015  # of the saturated column; high deserts reach about 0.03


def without_spikes(levels: Levels, altitude: np.ndarray, feedback: Feedback) -> Levels:
    """With the neighbours' temperature at each level that contradicts them."""
    kelvin = levels[Kind.TEMPERATURE].copy()
    rows, height = _by_height(altitude, levels[Kind.PRESSURE], kelvin)
    for _ in range(_MOST_RUNS):
        run = _worst_run(height, kelvin[rows])
        if run is None:
            break
        expected = _from_the_rest(height, kelvin[rows], run)
        for row, value in zip(rows[run], expected):
            quantity = Quantity(levels.about(row, tr("temperature")), "°C", _SPIKE)
            if _outvoted(quantity, kelvin[row] - ZERO_CELSIUS, value - ZERO_CELSIUS, feedback):
                kelvin[row] = value
        rows, height = np.delete(rows, run), np.delete(height, run)
    return replace(levels, columns={**levels.columns, Kind.TEMPERATURE: kelvin})


def _outvoted(quantity: Quantity, own: float, expected: float, feedback: Feedback) -> bool:
    used, other = Source(tr("the levels next to it"), expected), Source(tr("this level"), own)
    return cross_check(quantity, used, other, tr("Correct it, or leave the cell empty."), feedback)


def _by_height(
    altitude: np.ndarray, pressure: np.ndarray, kelvin: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The rows of the lower atmosphere from the ground up, and roughly their altitudes."""
    rows = np.flatnonzero(np.isfinite(kelvin + altitude))
    height, by_pressure = altitude[rows], np.flatnonzero(np.isfinite(kelvin + pressure))
    if len(by_pressure) > len(rows):
        # The standard atmosphere's, stretched by the usual warmth, which no wrong level moves.
        rows = by_pressure
        height = np.array([hydrostatic.standard_altitude(value) for value in pressure[rows]])
        height *= np.median(kelvin[rows] / np.maximum(288.15 - _USUAL * height, 216.65))
    height, first = np.unique(height, return_index=True)
    return rows[first][height < _TOP], height[height < _TOP]


def _most_cooling(depth: np.ndarray) -> np.ndarray:
    """K by which air can be colder than that `depth` metres below it."""
    mixed = np.minimum(depth, _MIXED_DEPTH)
    return _ADIABATIC * mixed + _ABOVE_MIXING * (depth - mixed) + _MARGIN


def _impossible_layers(height: np.ndarray, kelvin: np.ndarray) -> np.ndarray:
    is_aloft = (height[:-1] > height[:1] + 3000) & (height[1:] < _TROPOSPHERE)
    most = np.where(kelvin[1:] < _POLAR, _POLAR_INVERSION, _INVERSION)
    rise, most = np.diff(kelvin), np.where(is_aloft, _INVERSION_ALOFT, most)
    least = -_most_cooling(np.diff(height))
    least[:1] -= _HOT_GROUND
    return np.flatnonzero((rise > most) | (rise < least))


def _worst_run(height: np.ndarray, kelvin: np.ndarray) -> slice | None:
    """The fewest levels, beside the lowest impossible layer, without which it is gone."""
    layers, count = _impossible_layers(height, kelvin), len(height)
    if not layers.size:
        return None
    ranked, edge = [], int(layers[0]) + 1
    for length in range(1, min(_LONGEST_RUN, (count - 1) // 2) + 1):
        for start in (s for s in (edge - length, edge) if 0 <= s <= count - length):
            z, t = (np.delete(v, slice(start, start + length)) for v in (height, kelvin))
            left = _impossible_layers(z, t)
            if not np.isin(left, (start - 1, start)).any():
                roughness = np.abs(np.diff(t + _USUAL * z)).sum()
                ranked.append((length, roughness, start))
    if not ranked:
        return None
    length, _, start = min(ranked)
    return slice(start, start + length)


def _from_the_rest(height: np.ndarray, kelvin: np.ndarray, run: slice) -> np.ndarray:
    """Interpolated, and beyond the ends continued at the rate of the nearest 2 km."""
    z, t = np.delete(height, run), np.delete(kelvin, run)
    end = np.clip(height[run], z[0], z[-1])
    inner = np.clip(end + 2000 * np.sign(end - height[run]), z[0], z[-1])
    at_end = np.interp(end, z, t)
    rate = (np.interp(inner, z, t) - at_end) / np.where(inner == end, 1, inner - end)
    return at_end + np.minimum(rate, 0) * (height[run] - end)


def without_dry_holes(
    levels: Levels, rows: np.ndarray, air: Profile, feedback: Feedback
) -> Profile:
    """With the neighbours' humidity at a low level that has none, as a 0 for "not measured"."""
    percent, water = 100 * air.water / air.saturation, air.water.copy()
    is_hole = percent < 0.1
    around = np.pad(percent, 1, mode="reflect")
    is_alone = is_hole & (np.minimum(around[:-2], around[2:]) > 15)
    for level in np.flatnonzero(is_alone & (air.altitude < air.altitude[0] + _MOIST_DEPTH)):
        expected = float(np.interp(air.altitude[level], air.altitude[~is_hole], percent[~is_hole]))
        quantity = Quantity(levels.about(rows[level], tr("humidity")), "%", decimals=0)
        _outvoted(quantity, percent[level], expected, feedback)
        water[level] = expected / 100 * air.saturation[level]
    return replace(air, water=water)


def doubt_air(levels: Levels, rows: np.ndarray, air: Profile, feedback: Feedback) -> None:
    """Warn of a profile that no weather makes, which mostly has a column in another unit."""
    for doubt in (_of_cooling(levels, air), _of_water(levels, rows, air)):
        if doubt:
            feedback.warn(doubt)


def _of_cooling(levels: Levels, air: Profile) -> str:
    count = max(int(np.searchsorted(air.altitude, _TROPOSPHERE)), 2)
    some = np.unique(np.linspace(0, count - 1, 200).round().astype(np.int64))
    height, kelvin, ground = air.altitude[some], air.temperature[some], air.altitude[0]
    depth = height - height[:, None]
    excess = np.where(depth > 0, kelvin[:, None] - kelvin - _most_cooling(depth), 0)
    excess[height < ground + _SURFACE_LAYER] -= _HOT_GROUND
    if excess.max() > 0:
        low, high = divmod(int(np.argmax(excess)), len(height))
        message = tr(
            "In {name} the air cools by {rate:.1f} K/km from {low:.0f} to {high:.0f} m, which is "
            "faster than air can. If the temperatures are in °F or the altitudes in km, say so in "
            "the title, as in temperature_f or altitude_km."
        )
    else:
        is_low = height < ground + 8000
        low, high = int(np.argmax(kelvin[is_low])), int(is_low.sum()) - 1
        is_unchecked = Kind.ALTITUDE in levels.unstated and np.isnan(levels[Kind.PRESSURE]).all()
        is_slow = depth[low, high] > 3000 and (
            kelvin[low] - kelvin[high] < _SLOWEST * depth[low, high]
        )
        # Warmer than over Tibet in summer, by 10 K and more.
        is_hot = np.any((kelvin > 335 - 0.007 * height) & (height > 5000) & (height < _TROPOSPHERE))
        if not (is_hot or (is_slow and is_unchecked)):
            return ""
        low = 0
        message = tr(
            "In {name} the air cools by only {rate:.1f} K/km from {low:.0f} to {high:.0f} m, where "
            "6.5 is usual. Are the altitudes in feet? Give the unit in the title, as in "
            "altitude_ft or altitude_m."
        )
    rate = 1000 * (kelvin[low] - kelvin[high]) / max(depth[low, high], 1)
    return message.format(name=levels.name, rate=rate, low=height[low], high=height[high])


def _of_water(levels: Levels, rows: np.ndarray, air: Profile) -> str:
    is_low = air.altitude < _TOP
    saturation = np.minimum(air.saturation, 0.1)
    for level in np.flatnonzero(is_low & (air.water > 1.3 * saturation + 5e-4))[:1]:
        message = tr(
            "the humidity is {percent:.0f} % of what air at this temperature can hold. Check both "
            "values, and the unit of the humidity's column."
        )
        return levels.about(
            rows[level], message.format(percent=100 * air.water[level] / saturation[level])
        )
    percent = levels[Kind.HUMIDITY][rows][is_low]
    # What saturated air holds, in g/kg or in hPa. Aloft, any real percentage is a larger number.
    most = (saturation * np.maximum(1000 * WATER_TO_AIR, air.pressure))[is_low]
    is_telling = levels.is_humidity_vague or (Kind.HUMIDITY in levels.unstated and most.min() < 3)
    if is_telling and np.any(percent > 0) and np.all(percent < 1.1 * most + 0.05):
        return tr(
            "The humidity in {name} is read as per cent, but its values are as small as g/kg. Say "
            "in the title which it is: mixing_ratio_gkg or relative_humidity_percent."
        ).format(name=levels.name)
    column = air.water_column(is_low)
    if column < _DRIEST * replace(air, water=saturation).water_column(is_low):
        return tr(
            "The air in {name} holds only {column:.3f} cm of water, and is drier than any "
            "desert's. Give the humidity's unit in the title, as in h2o_ppmv or mixing_ratio_gkg."
        ).format(name=levels.name, column=column)
    return ""
