"""What weather services call the quantities of a profile, and the units that they come in."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ...atmosphere.profile import GRAVITY
from ...radiometry.planck import ZERO_CELSIUS
from ..tables.titles import column_key, unit_symbol


class Kind(Enum):
    """A quantity. Pressures are held in hPa, temperatures in K and heights in m."""

    PRESSURE = auto()
    ALTITUDE = auto()
    TEMPERATURE = auto()
    MOLE_FRACTION = auto()
    SPECIFIC_HUMIDITY = auto()  # kg/kg
    MIXING_RATIO = auto()  # kg/kg
    VAPOUR_PRESSURE = auto()
    VAPOUR_DENSITY = auto()  # kg/m³
    HUMIDITY = auto()  # %, over water
    MODEL_HUMIDITY = auto()  # %, over ice in cold air, as GFS gives it
    ECMWF_HUMIDITY = auto()  # %, likewise, with ERA5's blend of water and ice
    DEW_POINT = auto()
    DEW_POINT_DEPRESSION = auto()
    FROST_POINT = auto()
    SURFACE_PRESSURE = auto()
    SURFACE_ALTITUDE = auto()
    SCREEN_TEMPERATURE = auto()  # these four at 2 m above the ground
    SCREEN_SPECIFIC_HUMIDITY = auto()
    SCREEN_HUMIDITY = auto()
    SCREEN_DEW_POINT = auto()
    LONGITUDE = auto()
    LATITUDE = auto()


Units = Mapping[str, tuple[float, float]]  # a gain and an offset for each
_PRESSURE: Units = {"hpa": (1, 0), "pa": (0.01, 0), "kpa": (10, 0)}
_HEIGHT: Units = {"m": (1, 0), "km": (1000, 0), "ft": (0.3048, 0), "m2s2": (1 / GRAVITY, 0)}
_HEAT: Units = {"k": (1, 0), "c": (1, ZERO_CELSIUS), "f": (5 / 9, ZERO_CELSIUS - 160 / 9)}
_SHARE: Units = {"kgkg": (1, 0), "1": (1, 0), "gkg": (1e-3, 0)}
_PERCENT: Units = {"percent": (1, 0), "1": (100, 0)}
_DEGREES: Units = {"deg": (1, 0)}
# Of two columns of one kind, that with the earlier name is read.
_KINDS: dict[Kind, tuple[str, Units]] = {
    Kind.PRESSURE: (
        "pressure airpressure pres press barpres p pl pressurelevel plev isobaric isobaricinhpa "
        "plevel vertcoord levelist level lev",
        _PRESSURE,
    ),
    Kind.ALTITUDE: (
        "altitude height alt hght geopotentialheight geopotheight gph hgt gh zg geopotential z h",
        _HEIGHT,
    ),
    Kind.TEMPERATURE: ("temperature airtemperature temp tdry tmp ta t air", _HEAT),
    Kind.MOLE_FRACTION: ("h2o watervapour watervapor h2ovmr", {"ppmv": (1e-6, 0), "1": (1, 0)}),
    Kind.SPECIFIC_HUMIDITY: ("specifichumidity spfh shum hus qv q sh", _SHARE),
    Kind.MIXING_RATIO: ("mixingratio humiditymixingratio watervapormixingratio mixr mr", _SHARE),
    Kind.VAPOUR_PRESSURE: ("vapourpressure vaporpressure vappres", _PRESSURE),
    Kind.VAPOUR_DENSITY: (
        "absolutehumidity vapourdensity vapordensity",
        {"gm3": (1e-3, 0), "kgm3": (1, 0)},
    ),
    Kind.HUMIDITY: ("relativehumidity humidity relh rh rhum hur", _PERCENT),
    Kind.MODEL_HUMIDITY: ("relativehumidityisobaric rhprs", _PERCENT),
    Kind.ECMWF_HUMIDITY: ("r", _PERCENT),
    Kind.DEW_POINT: ("dewpoint dewpointtemperature dwpt dewpt dpt dp td tdew", _HEAT),
    Kind.DEW_POINT_DEPRESSION: ("dewpointdepression dpdp dpd", {"k": (1, 0), "c": (1, 0)}),
    Kind.FROST_POINT: ("frostpoint frostpointtemperature icepointtemperature frpt", _HEAT),
    Kind.SURFACE_PRESSURE: (
        "surfacepressure surfaceairpressure pressuresurface pressfc sp ps",
        _PRESSURE,
    ),
    Kind.SURFACE_ALTITUDE: (
        "surfacealtitude surfacegeopotential geopotentialheightsurface hgtsfc orog phis",
        _HEIGHT,
    ),
    Kind.SCREEN_TEMPERATURE: ("t2m 2t tmp2m temperature2m", _HEAT),
    Kind.SCREEN_SPECIFIC_HUMIDITY: ("qv2m sh2 spfh2m", _SHARE),
    Kind.SCREEN_HUMIDITY: ("rh2m r2 relativehumidity2m", _PERCENT),
    Kind.SCREEN_DEW_POINT: ("d2m 2d dpt2m dewpoint2m", _HEAT),
    Kind.LONGITUDE: ("longitude lon", _DEGREES),
    Kind.LATITUDE: ("latitude lat", _DEGREES),
}
_NAMES = {
    name: (kind, rank)
    for kind, (names, _) in _KINDS.items()
    for rank, name in enumerate(names.split())
}
_BRACKETED = re.compile(r"(.+?)\s*[(\[](?:unit=)?\"?(.*?)\"?[)\]]\s*", re.IGNORECASE)
_LEVEL_MARK = re.compile(r"(?<=.)(isobaric|prs)$|(?<=^isobaric)\d+$")
_SPELLINGS = {
    "kgkg": "kgkg1?|gg1?",
    "gkg": "gkg1?",
    "gm3": "gm3",
    "kgm3": "kgm3",
    "m2s2": "m2s2",
    "m": "gpm|geopotentialmet(er|re)s?|m(et(er|re)s)?a(bove)?m(ean)?s(ea)?l(evel)?",
    "deg": "deg(rees?)?(north|east|n|e)",
    "c": "c|deg(rees?)?c(elsius)?",
    "k": "k|deg(rees?)?k(elvin)?",
}
_FILLS = (-999.0, -999.9, -9999.0, -9999.9, -8888.0, -99999.0, -32767.0, -32768.0)
_LARGEST = 1e9  # beyond it are the fill values of netCDF and GRIB


class Column(NamedTuple):
    """What a title or a variable's name says. `unit` is "" if none is stated."""

    kind: Kind
    unit: str
    rank: int = 0

    @property
    def has_known_unit(self) -> bool:
        """Whether `converted` can take it."""
        return not self.unit or self.unit in _KINDS[self.kind][1]

    def converted(self, values: np.ndarray) -> np.ndarray:
        """`values` in our unit, with NaN for fill values. An unstated unit is told from them."""
        values = np.where(np.isin(values, _FILLS) | (np.abs(values) > _LARGEST), np.nan, values)
        units = _KINDS[self.kind][1]
        gain, offset = units[self.unit or _likely_unit(self.kind, units, values)]
        return gain * values + offset


def column_of(name: str, unit: str = "") -> Column | None:
    """The quantity called `name`, if a profile needs it."""
    key, symbol = column_key(name), _symbol(unit)
    found = _NAMES.get(key) or _NAMES.get(_LEVEL_MARK.sub("", key))
    if found is None:
        return None
    # Some servers call the vertical axis a height, whatever its unit.
    is_pressure = found[0] is Kind.ALTITUDE and symbol in _PRESSURE
    return Column(Kind.PRESSURE if is_pressure else found[0], symbol, found[1])


def column_titled(title: str) -> Column | None:
    """The quantity of a title such as "pressure_hPa", "T (K)" or 'lat[unit="degrees_north"]'."""
    title = title.strip()[:120]
    if match := _BRACKETED.fullmatch(title):
        return column_of(match[1], match[2]) or column_titled(match[1])
    for cut in re.finditer(r"[\s_/,]+(in\s+)?|(?=[°%])", title):
        found = column_of(title[: cut.start()], title[cut.end() :].replace("_", " "))
        if found and found.unit and found.has_known_unit:
            return found
    return column_of(title)


def preferred(columns: Iterable[tuple[int, Column]]) -> dict[Kind, tuple[int, Column]]:
    """Of each kind the numbered column to read: a known unit goes first, then the better name."""
    best: dict[Kind, tuple[int, Column]] = {}
    for pair in sorted(columns, key=lambda p: (not p[1].has_known_unit, not p[1].unit, p[1].rank)):
        best.setdefault(pair[1].kind, pair)
    return best


def _symbol(unit: str) -> str:
    key = column_key(unit)
    for symbol, spellings in _SPELLINGS.items():
        if re.fullmatch(spellings, key):
            return symbol
    symbol_or_none = unit_symbol(unit)
    if symbol_or_none == "":
        return "1" if key in ("1", "fraction") else ""
    return symbol_or_none or key


def _likely_unit(kind: Kind, units: Units, values: np.ndarray) -> str:
    """In air, the usual units of a quantity lie far apart. Heights are settled by the pressure."""
    most = np.max(values[np.isfinite(values)], initial=-np.inf)
    if kind is Kind.VAPOUR_PRESSURE:
        return "pa" if most > 100 else "hpa"
    if units is _PRESSURE:
        return "pa" if most > 1200 else "kpa" if 50 < most < 110 else "hpa"
    if units is _HEAT:
        return "k" if most > 140 else "c"
    if units is _SHARE:
        return "gkg" if most > 0.05 else "kgkg"
    if units is _PERCENT:
        return "percent" if most > 1.5 else "1"
    if kind is Kind.MOLE_FRACTION:
        return "ppmv" if most > 0.1 else "1"
    return next(iter(units))
