"""A cube of radiance, in whatever unit."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...radiometry.bands import Bands
from ..units import RADIANCE_UNITS, VENDOR_RADIANCE_UNITS, RadianceUnit
from . import fill
from .conversion import Conversion, Sample
from .temperature import POSSIBLE

# Median brightness temperatures (K) of scenes. The vendors' units are 10 times apart or more,
# so at most one of them gives a likely value.
_LIKELY = (235.0, 360.0)
_HOTTEST = 1500.0


@dataclass(frozen=True, eq=False)
class Radiance:
    """In W/(m² sr µm). The `listed` bands are not marked bad, and `unit` is the user's."""

    bands: Bands
    listed: np.ndarray
    thermal: np.ndarray
    unit: RadianceUnit | None = None
    is_by_wavenumber: bool = False  # as the file states its bands

    def find(self, found: Conversion, sample: Sample) -> None:
        """Find the fill, then the unit, and check that the result is likely."""
        values, centres, name = fill.in_cube(found, sample), self.bands.centres, found.stored.name
        fill.in_bands(found, values, self.listed, found.findings.warn)
        if not (usable := found.good & self.thermal).any():
            message = tr("Every thermal band of {name} is empty or marked bad. Check the file.")
            raise InputError(message.format(name=name))
        clear = usable & (centres > 10) & (centres < 12.3)
        clear = clear if clear.any() else usable
        typical = _Typical(self.bands.select(clear), values[clear])
        stated = found.stored.unit if isinstance(found.stored.unit, RadianceUnit) else None
        how = found.choose(self.unit, stated)
        found.unit = found.unit or self._detected(name, typical)
        found.gain, found.typical = found.unit.gain(centres), typical.temperature(found.unit)
        finding = tr(
            "Radiance unit: {unit} ({how}). The scene's median brightness temperature is then "
            "{temperature:.0f} K."
        ).format(unit=found.unit.label, how=how, temperature=found.typical)
        if typical.is_likely(found.unit):
            found.findings.info(finding)
            return
        doubt = tr(
            "That is unlikely. Check the unit (RADIANCE_UNIT) and the raster's scale factor."
        )
        if not self.unit or not POSSIBLE[0] <= found.typical <= _HOTTEST:
            raise InputError(f"{finding} {doubt}")
        found.findings.warn(f"{finding} {doubt}")

    def _detected(self, name: str, typical: _Typical) -> RadianceUnit:
        found = [unit for unit in VENDOR_RADIANCE_UNITS if typical.is_likely(unit)]
        value = float(np.median(typical.values))
        if (
            len(found) == 1
            and not is_like_kelvin(value)
            and not self._has_a_rival(found[0], typical)
        ):
            return found[0]
        raise InputError(
            tr(
                "The radiance unit of {name} cannot be told from its values, which are about "
                "{value:.4g}. Choose it (RADIANCE_UNIT). Temperatures and raw counts are not "
                "radiance."
            ).format(name=name, value=value)
        )

    def _has_a_rival(self, unit: RadianceUnit, typical: _Typical) -> bool:
        """Near 10 µm, units per µm and per cm⁻¹ can give the same numbers, but not one slope."""
        spread = np.ptp(typical.temperatures(unit))
        if spread < (8 if self.is_by_wavenumber else 15):
            return False
        rivals = (other for other in RADIANCE_UNITS if typical.is_likely(other))
        return any(np.ptp(typical.temperatures(other)) < spread / 4 for other in rivals)


def is_like_kelvin(median: float) -> bool:
    """Whether a cube that states no unit may hold brightness temperatures."""
    return 200 < median < 350


class _Typical:
    """The scene's median spectrum in the clearest part of the window, in the file's unit."""

    def __init__(self, bands: Bands, sample: np.ndarray) -> None:
        self._bands, self.values = bands, np.array([np.median(band[band > 0]) for band in sample])

    def temperatures(self, unit: RadianceUnit) -> np.ndarray:
        radiance = self.values * unit.gain(self._bands.centres)
        return self._bands.planck.temperature(radiance[:, None])

    def temperature(self, unit: RadianceUnit) -> float:
        return float(np.median(self.temperatures(unit)))

    def is_likely(self, unit: RadianceUnit) -> bool:
        return _LIKELY[0] <= self.temperature(unit) <= _LIKELY[1]
