"""A radiosonde or reanalysis profile as CSV."""

from __future__ import annotations

import numpy as np

from ...atmosphere.profile import Profile, saturation_pressure
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr
from ...radiometry.planck import ZERO_CELSIUS
from ..tables.readings import listed
from ..tables.table import Table, read_table
from ..tables.text import AnyPath

_ALTITUDE = ("altitude_m", "height_m", "altitude_km")
_PRESSURE = ("pressure_hpa", "pressure_mbar", "pressure_mb")
_TEMPERATURE = ("temperature_k", "temperature_c", "temperature_degc", "temperature_celsius")
_HUMIDITY = (
    "relative_humidity",
    "relative_humidity_percent",
    "relative_humidity_pct",
    "humidity",
    "humidity_percent",
    "humidity_pct",
    "rh",
    "rh_percent",
    "rh_pct",
)
_NEGLIGIBLE_GAP = 20.0  # m
_WATER = ("h2o_ppmv", *_HUMIDITY, "dewpoint_c", "dew_point_temperature_c")


def read_sounding(path: AnyPath, feedback: Feedback = LOGGING) -> Profile:
    """Levels in any order; those with a value missing are left out. Ozone is left at zero."""
    table = read_table(path, _ALTITUDE + _PRESSURE + _TEMPERATURE + _WATER)
    altitude, pressure, temperature, moisture = (
        table.numbers(table.require(*titles), allow_empty=True)
        for titles in (_ALTITUDE, _PRESSURE, _TEMPERATURE, _WATER)
    )
    if table.find(*_ALTITUDE[:2]) is None:
        altitude = altitude * 1000
    if table.find(_TEMPERATURE[0]) is None:
        temperature = temperature + ZERO_CELSIUS
    _check(table, altitude, -500, 150_000, tr("the altitude is not in m above sea level."))
    _check(table, pressure, 1e-7, 1100, tr("the pressure is not in hPa."))
    low_air = np.where(altitude < 70_000, temperature, np.nan)
    _check(table, low_air, 150, 340, tr("the temperature is not in the unit of its column."))
    water = _mole_fraction(table, moisture, pressure, temperature)

    complete = np.flatnonzero(np.isfinite(altitude + pressure + temperature + water))
    rows = complete[np.unique(altitude[complete], return_index=True)[1]]
    if len(rows) < 2:
        raise InputError(
            tr("{name} has fewer than two complete levels. Add more.").format(name=table.name)
        )
    table.note_unused(
        (table.find(*t) for t in (_ALTITUDE, _PRESSURE, _TEMPERATURE, _WATER)), feedback
    )
    _note_left_out(table, altitude, rows, feedback)
    # Soundings repeat a pressure where they are rounded, so only a rise is an error.
    for position in rows[1:][np.diff(pressure[rows]) > 0.5][:1]:
        raise table.error(position, tr("the pressure rises with altitude. Correct this level."))
    expected = pressure[rows[0]] * np.exp((altitude[rows[0]] - altitude[rows[-1]]) / 7300)
    if altitude[rows[-1]] < 40_000 and not 0.5 < pressure[rows[-1]] / expected < 2:
        raise table.error(rows[-1], tr("altitude and pressure disagree. Give them in m and hPa."))
    return Profile(
        altitude[rows], pressure[rows], temperature[rows], water[rows], np.zeros(len(rows))
    )


def _note_left_out(
    table: Table, altitude: np.ndarray, rows: np.ndarray, feedback: Feedback
) -> None:
    left_out = np.setdiff1d(np.arange(len(altitude)), rows)
    if left_out.size:
        lines = listed([str(table.rows[position].line) for position in left_out])
        feedback.info(
            tr("{name}: lines left out as incomplete or repeated: {lines}.").format(
                name=table.name, lines=lines
            )
        )
    if np.nanmin(altitude) < altitude[rows[0]] - _NEGLIGIBLE_GAP:
        feedback.warn(
            tr(
                "The lowest levels of {name} are incomplete, so it starts at {start:.0f} m, not at "
                "{lowest:.0f} m. Fill them in (PROFILE), or give the ground (GROUND_ELEVATION)."
            ).format(name=table.name, start=altitude[rows[0]], lowest=np.nanmin(altitude))
        )


def _mole_fraction(
    table: Table, moisture: np.ndarray, pressure: np.ndarray, temperature: np.ndarray
) -> np.ndarray:
    if table.find(_WATER[0]) is not None:
        _check(table, moisture, 0, 80_000, tr("the water vapour is not in ppmv."))
        return moisture * 1e-6
    if table.find(*_HUMIDITY) is None:
        _check(table, moisture, -130, 45, tr("the dew point is not in °C."))
        return saturation_pressure(moisture + ZERO_CELSIUS) / pressure
    _check(table, moisture, 0, 110, tr("the humidity is not in percent."))
    if not np.any(moisture > 1):
        raise table.error(0, tr("the humidity looks like a fraction. Give it in percent."))
    return moisture / 100 * saturation_pressure(temperature) / pressure


def _check(table: Table, values: np.ndarray, low: float, high: float, cause: str) -> None:
    for position in np.flatnonzero((values < low) | (values > high))[:1]:
        raise table.error(position, cause + " " + tr("Correct it, or leave the cell empty."))
