"""The units that files come in, and the one place where they become ours."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from enum import Enum, IntEnum

import numpy as np

from ..radiometry.planck import ZERO_CELSIUS

RADIANCE_LABEL = "W/(m² sr µm)"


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


def radiance_unit(label: str) -> RadianceUnit | None:
    """The unit that `label` spells, as in "W m-2 sr-1 um-1" or "uW/cm^2/sr/um"; else None."""
    text = _plain(label)
    if re.search(r"(micro|u)\s?flick", text):
        return RADIANCE_UNITS[2]
    for word, symbol in (("micromet(er|re)s?|microns?", "um"), ("watts?", "w"), ("micro", "u")):
        text = re.sub(word, symbol, text)
    text = re.sub(r"[\^*{}()]", "", text.replace("milli", "m"))
    power = re.match(r"\s*([mun]?)w", text)
    area = re.search(r"(c?)m-?2", text)
    if not (power and area) or re.search(r"\d\d|[x×]", text):  # a scale factor: not ours to read
        return None
    rest = text[power.end() : area.start()] + " " + text[area.end() :]
    interval = re.search(r"um|nm|cm", rest)
    if not interval:
        return None
    factor = {"": 1.0, "m": 1e-3, "u": 1e-6, "n": 1e-9}[power[1]]
    factor *= (1e4 if area[1] else 1) * (1e3 if interval[0] == "nm" else 1)
    return RadianceUnit(label, factor, interval[0] == "cm")
