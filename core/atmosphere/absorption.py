"""Absorption cross sections by pressure and temperature, interpolated from a line-by-line table."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

WET_FRACTION = 0.03  # the mole fraction of water in `Absorber.WET_WATER`
_LOG_STEP = 1 / 128  # rounding errs by at most 0.4 %, and averages out
# The smallest cross section stored for each absorber: under 1e-5 in optical depth on any path.
_FLOORS = np.array([1e-29, 1e-29, 1e-24, 3e-31, 1e-29])


class Absorber(IntEnum):
    """What the table holds, each in cm² per molecule."""

    DRY_WATER = 0  # lines and foreign continuum of a trace of water in air
    WET_WATER = 1  # the same at WET_FRACTION, with self-broadening
    OZONE = 2
    AIR = 3  # per molecule of air: CO2, CH4, N2O, NH3, HNO3, CFC-11, CFC-12 and CCl4
    # At WET_FRACTION. It falls with temperature where lines rise, so a sum interpolates badly.
    SELF_CONTINUUM = 4


@dataclass(frozen=True, eq=False)
class AbsorptionTable:
    """`codes` (absorber, pressure, temperature, wavenumber) are rounded logarithms.

    The axes ascend, in hPa, K and cm⁻¹.
    """

    wavenumber: np.ndarray
    pressure: np.ndarray
    temperature: np.ndarray
    codes: np.ndarray

    @classmethod
    def encode(
        cls,
        wavenumber: np.ndarray,
        pressure: np.ndarray,
        temperature: np.ndarray,
        sections: np.ndarray,
    ) -> AbsorptionTable:
        """The table of cross `sections`."""
        above_floor = np.maximum(sections / _FLOORS[:, None, None, None], 1)
        codes = np.rint(np.log(above_floor) / _LOG_STEP).astype(np.int16)
        return cls(wavenumber, pressure, temperature, codes)

    def optical_depth(
        self, absorber: Absorber, pressure: float, temperature: float, molecules: float
    ) -> np.ndarray:
        """Of `molecules` per cm², at `pressure` (hPa) and `temperature` (K).

        Logarithms are interpolated against logarithms, which is exact for a line's centre, its
        wings and the continuum.
        """
        row, down = _bracket(self.pressure, pressure)
        column, across = _bracket(self.temperature, temperature)
        weights = np.outer([1 - down, down], [1 - across, across]) * _LOG_STEP
        corners = self.codes[absorber, row : row + 2, column : column + 2].astype(np.float32)
        logarithm = np.einsum("pt,ptw->w", weights.astype(np.float32), corners)
        return np.exp(logarithm) * np.float32(molecules * _FLOORS[absorber])


def _bracket(axis: np.ndarray, value: float) -> tuple[int, float]:
    """The interval that holds `value`, and how far along it lies; a little beyond the ends too."""
    index = int(np.clip(np.searchsorted(axis, value) - 1, 0, len(axis) - 2))
    share = np.log(value / axis[index]) / np.log(axis[index + 1] / axis[index])
    return index, float(np.clip(share, -0.5, 1.5))
