"""A column's title as a name and a unit, however the unit is spelt."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from ..units import CELSIUS, FAHRENHEIT, KELVIN, RadianceUnit, parse_unit

_METRE = "met(er|re)s?"
_SYMBOLS = {
    "m": rf"m|{_METRE}|m ?a\.?s\.?l\.?|gpm",
    "km": f"km|kilo{_METRE}",
    "ft": "ft|feet|foot",
    "um": f"um|microns?|micro{_METRE}",
    "nm": f"nm|nano{_METRE}",
    "cm1": r"cm\W{0,3}1|1/cm",
    "hpa": "hpa|mb|mbar|millibars?|hectopascals?",
    "pa": "pa|pascals?",
    "kpa": "kpa",
    "deg": "°|deg\\.?|degrees?|grad|grados|dd",
    "rad": "rad|radians?",
    "percent": "%|percent|per cent|pct",
    "ppmv": "ppmv?",
    "s": "s|secs?|seconds?",
    "": "[-–—]+|1|#|px|pixels?|unitless|dimensionless|fraction|index|none|utc|hh:mm[:s.]*",
}
_TEMPERATURES = {CELSIUS: "c", KELVIN: "k", FAHRENHEIT: "f"}
_BRACKETED = re.compile(r"(.+?)\s*[(\[](?:unit=)?\"?(.*?)\"?[)\]]\s*")


def column_key(title: str) -> str:
    """What identifies a column: "Wavelength (µm)" and "wavelength_um" are the same one."""
    title = title.casefold().replace("μ", "u")
    return "".join(c for c in unicodedata.normalize("NFKD", title) if c.isalnum())


def unit_symbol(text: str) -> str | None:
    """One spelling for a unit; "" for a plain number or our own radiance; None if it is no unit."""
    plain = unicodedata.normalize("NFKC", text.replace("º", "°")).strip(" ()[]").casefold()
    plain = plain.replace("μ", "u").replace("−", "-")
    for symbol, spellings in _SYMBOLS.items():
        if re.fullmatch(spellings, plain):
            return symbol
    unit = parse_unit(plain)
    if isinstance(unit, RadianceUnit):
        return "" if (unit.factor, unit.per_wavenumber) == (1, False) else column_key(plain)
    return _TEMPERATURES.get(unit)  # type: ignore[arg-type]


@lru_cache(maxsize=1024)
def name_and_unit(title: str) -> tuple[str, str]:
    """("roll", "deg") of "Roll (degrees)" or "roll_deg". Anything in brackets counts as a unit."""
    if match := _BRACKETED.fullmatch(title[:200]):
        symbol = unit_symbol(match[2])
        return column_key(match[1]), column_key(match[2]) if symbol is None else symbol
    for cut in re.finditer(r"[\s_/,]+(in\s+)?|(?=[°%])", title[:80]):
        if cut.start() and (symbol := unit_symbol(title[cut.end() :].replace("_", " "))):
            return column_key(title[: cut.start()]), symbol
    return column_key(title), ""


def title_key(title: str) -> str:
    """`column_key`, with the unit in its one spelling."""
    return "".join(name_and_unit(title))
