"""The units that files come in, and the one place where they become ours."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import astuple, dataclass
from enum import Enum, IntEnum
from typing import Union

import numpy as np

from ..radiometry.planck import ZERO_CELSIUS

RADIANCE_LABEL = "W/(m² sr µm)"


class Quantity(str, Enum):
    """Stored as TIRKIT_QUANTITY, so that a later step knows what has been corrected."""

    RADIANCE = "at_sensor_radiance"
    SURFACE_RADIANCE = "surface_leaving_radiance"
    BRIGHTNESS_TEMPERATURE = "brightness_temperature"  # at the sensor, nothing corrected
    SURFACE_BRIGHTNESS_TEMPERATURE = "surface_brightness_temperature"  # atmosphere corrected
    SURFACE_TEMPERATURE = "surface_temperature"  # atmosphere and emissivity corrected
    TEMPERATURE_DIFFERENCE = "temperature_difference"
    UNCERTAINTY = "temperature_uncertainty"
    EMISSIVITY = "emissivity"
    GEOMETRY = "view_geometry"
    SPECTRAL_ANGLE = "spectral_angle"
    ABUNDANCE = "abundance"
    PROBABILITY = "probability"
    RESIDUAL = "residual"
    CLASSES = "classes"
    COUNT = "count"
    FLAGS = "flags"
    UNSTATED = ""  # taken over from a raster that does not say


class TemperatureUnit(IntEnum):
    """The unit of a temperature output, by its index in `TEMPERATURE_UNIT`."""

    CELSIUS = 0
    KELVIN = 1

    @property
    def label(self) -> str:
        """As written to files."""
        return "K" if self else "°C"

    def from_kelvin(self, kelvin: np.ndarray) -> np.ndarray:
        """`kelvin` in this unit."""
        return kelvin if self else kelvin - ZERO_CELSIUS


@dataclass(frozen=True)
class TemperatureScale:
    """A way to store temperature: kelvin = `gain` · value + `bias`."""

    label: str
    gain: float
    bias: float = 0.0

    def to_kelvin(self, values: np.ndarray) -> np.ndarray:
        """`values` on this scale, in K."""
        return self.gain * values + self.bias


CELSIUS = TemperatureScale("°C", 1.0, ZERO_CELSIUS)
KELVIN = TemperatureScale("K", 1.0)
FAHRENHEIT = TemperatureScale("°F", 5 / 9, ZERO_CELSIUS - 32 * 5 / 9)


@dataclass(frozen=True)
class Fraction:
    """A number without dimension, such as emissivity: `factor` · value runs from 0 to 1."""

    label: str
    factor: float = 1.0


COUNTS = Fraction("counts")


class WavelengthUnit(Enum):
    """The unit of a spectral axis."""

    MICROMETRE = "µm"
    NANOMETRE = "nm"
    WAVENUMBER = "cm⁻¹"

    def centres(self, values: np.ndarray) -> np.ndarray:
        """Positions on this axis, in µm."""
        if self is WavelengthUnit.WAVENUMBER:
            return 1e4 / values
        return values / 1e3 if self is WavelengthUnit.NANOMETRE else values

    def widths(self, centres: np.ndarray, widths: np.ndarray) -> np.ndarray:
        """Widths at `centres`, both on this axis, in µm."""
        return self.centres(centres) * widths / centres


def _plain(label: str) -> str:
    return unicodedata.normalize("NFKC", label).replace("μ", "u").replace("−", "-").lower()


def wavelength_unit(label: str, values: np.ndarray) -> WavelengthUnit:
    """The unit that `label` names, or else the one that the size of `values` implies."""
    label = _plain(label)
    if re.search(r"wave_?\s?number|cm\W{0,3}1|1/cm", label):
        return WavelengthUnit.WAVENUMBER
    if re.search(r"nano|(?<![a-z])nm\b", label):
        return WavelengthUnit.NANOMETRE
    if re.search(r"micro|(?<![a-z])um\b", label) or np.median(values) < 100:
        return WavelengthUnit.MICROMETRE
    # A near-infrared cube in nm has numbers like a thermal one in cm⁻¹, but reaches past them.
    if values.min() >= 600 and values.max() <= 1500:
        return WavelengthUnit.WAVENUMBER
    return WavelengthUnit.NANOMETRE


@dataclass(frozen=True)
class RadianceUnit:
    """`factor` gives W/(m² sr) per µm, or per cm⁻¹ if `per_wavenumber`."""

    label: str
    factor: float
    per_wavenumber: bool = False

    def gain(self, centres: np.ndarray) -> np.ndarray:
        """What turns values at `centres` (µm) into W/(m² sr µm)."""
        return self.factor * (1e4 / centres**2 if self.per_wavenumber else np.ones(len(centres)))


# In the order of RADIANCE_UNIT, after "detect": only ever append.
RADIANCE_UNITS = (
    RadianceUnit(RADIANCE_LABEL, 1.0),
    RadianceUnit("mW/(m² sr µm)", 1e-3),
    RadianceUnit("µW/(cm² sr µm) (microflick)", 1e-2),
    RadianceUnit("W/(m² sr cm⁻¹)", 1.0, per_wavenumber=True),
    RadianceUnit("mW/(m² sr cm⁻¹)", 1e-3, per_wavenumber=True),
    RadianceUnit("W/(cm² sr cm⁻¹)", 1e4, per_wavenumber=True),
    RadianceUnit("µW/(cm² sr cm⁻¹)", 1e-2, per_wavenumber=True),
    RadianceUnit("W/(cm² sr µm)", 1e4),
    RadianceUnit("W/(m² sr nm)", 1e3),
    RadianceUnit("µW/(cm² sr nm)", 10.0),
)
VENDOR_RADIANCE_UNITS = RADIANCE_UNITS[:4]


AnyUnit = Union[TemperatureScale, RadianceUnit, Fraction]

_NUMBER = r"(\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)"
_PREFIXES = {"": 1.0, "deci": 0.1, "d": 0.1, "centi": 0.01, "c": 0.01, "milli": 1e-3, "m": 1e-3}
_DEGREES = re.compile(
    r"(deci|centi|milli|[dcm])??(?:deg(?:rees?)?|grad|grados)?"
    r"(c|celsius|centigrade|k|kelvins?|f|fahrenheit)"
)
_WORDS = (
    (r"micro ?flicks?|uflicks?", "uw/cm2/sr/um"),
    (r"wave ?numbers?", "cm-1"),
    (r"microns?", "um"),
    (r"met(?:er|re)s?", "m"),
    (r"watts?", "w"),
    (r"steradians?|ster|str", "sr"),
    (r"micro[ -]?", "u"),
    (r"milli[ -]?", "m"),
    (r"nano[ -]?", "n"),
    (r"centi[ -]?", "c"),
    (r"(?:square|sq\.?) ?(c?m)|(c?m) squared", r"\1\g<2>2"),
    (r"\bper\b", "/"),
)


def is_same_unit(first: AnyUnit | None, second: AnyUnit) -> bool:
    """Whether the two are one unit, however each is spelt."""
    if first is None or type(first) is not type(second):
        return False
    return np.allclose(astuple(first)[1:], astuple(second)[1:], atol=0)


def parse_unit(label: str) -> AnyUnit | None:
    """The unit that `label` spells, with any factor, as in "0.01 K" or "degC x 10"; else None."""
    text, factor = _without_factor(_plain(label[:200].replace("º", "°")).strip())
    if not factor:
        return None
    if re.fullmatch(r"dns?|counts?|digital ?numbers?|raw", text):
        return COUNTS
    if text in ("%", "percent", "per cent", "1", "fraction", "unitless", "dimensionless"):
        return Fraction(label, factor * (0.01 if text[0] in "%p" else 1))
    if text == "emissivity":
        return Fraction(label, factor)
    if match := _DEGREES.fullmatch(re.sub(r"[\W_]", "", text)):
        scale = {"c": CELSIUS, "k": KELVIN, "f": FAHRENHEIT}[match[2][0]]
        factor *= _PREFIXES[match[1] or ""]
        steps = TemperatureScale(f"{factor:g} {scale.label}", scale.gain * factor, scale.bias)
        return scale if factor == 1 else steps
    if match := re.fullmatch(r"(.+) \((.+)\)", text):  # a unit, and another name for it
        first, second = (_radiance(label, part, factor) for part in match.groups())
        if first and second and np.isclose(first.factor, second.factor):
            return first
    return _radiance(label, text, factor)


def _without_factor(text: str) -> tuple[str, float]:
    """The unit, and how many of it one stored step is.

    People write a hundredth as "0.01 K", "K/100" and "K x 100" alike.
    """
    text = re.sub(r"10\^([-+]?\d+)", r"1e\1", text)
    for word, step in (("tenth", "0.1"), ("hundredth", "0.01"), ("thousandth", "0.001")):
        text = re.sub(rf"^{word}s? (of )?(an? )?", f"{step} ", text)
    if match := re.fullmatch(rf"(1 ?/ ?)?{_NUMBER} ?[*x×]? ?([^\d\s./].*)", text):
        number = float(match[2].replace(",", "."))
        return match[3], 1 / number if match[1] and number else number
    if match := re.fullmatch(rf"(.*?[^*]) ?[(\[]?([*x×/]) ?{_NUMBER}[)\]]?", text):
        number = float(match[3].replace(",", "."))
        return match[1].strip(), 1 / number if number > 1 else number
    return text, 1.0


def _radiance(label: str, text: str, factor: float) -> RadianceUnit | None:
    for word, symbol in _WORDS:
        text = re.sub(word, symbol, text)
    text = re.sub(r"[\^*{}()\[\]]", "", text)
    power, area = re.match(r"\s*([mun]?)w", text), re.search(r"(c?)m-?2", text)
    if not (power and area):
        return None
    rest = text[power.end() : area.start()] + " " + text[area.end() :]
    interval = re.search(r"um|nm|cm", rest)
    if not interval or re.sub(r"sr|-1|1/|[\s/.·_-]", "", rest.replace(interval[0], "", 1)):
        return None
    factor *= {"": 1.0, "m": 1e-3, "u": 1e-6, "n": 1e-9}[power[1]]
    factor *= (1e4 if area[1] else 1) * (1e3 if interval[0] == "nm" else 1)
    return RadianceUnit(label, factor, interval[0] == "cm")


def radiance_unit(label: str) -> RadianceUnit | None:
    """The unit that `label` spells, as in "W m-2 sr-1 um-1" or "uW/cm^2/sr/um"; else None."""
    unit = parse_unit(label)
    return unit if isinstance(unit, RadianceUnit) else None
