"""Absorption cross sections by pressure and temperature, interpolated from a line-by-line table."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..linear import product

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
        self,
        absorber: Absorber,
        pressure: np.ndarray | float,
        temperature: np.ndarray | float,
        molecules: np.ndarray | float,
    ) -> np.ndarray:
        """Of `molecules` per cm², at `pressure` (hPa) and `temperature` (K); a row for each layer.

        Logarithms are interpolated against logarithms, which is exact for a line's centre, its
        wings and the continuum.
        """
        down, across = _shares(self.pressure, pressure), _shares(self.temperature, temperature)
        weights = (down[:, :, None] * across[:, None] * _LOG_STEP).reshape(len(down), -1)
        used = weights.any(axis=0)
        depth = product(weights[:, used], self.codes[absorber].reshape(len(used), -1)[used])
        np.exp(depth, out=depth)
        depth *= np.reshape(molecules * _FLOORS[absorber], (-1, 1)).astype(np.float32)
        return depth.reshape(*np.shape(pressure), -1)

    def between(self, shortest: float, longest: float) -> AbsorptionTable:
        """The part of the table that covers these wavelengths (µm)."""
        first, last = np.searchsorted(self.wavenumber, (1e4 / longest, 1e4 / shortest))
        part = slice(max(first - 2, 0), last + 2)
        return replace(self, wavenumber=self.wavenumber[part], codes=self.codes[..., part])

    def averaged(self, order: np.ndarray, starts: np.ndarray) -> AbsorptionTable:
        """A smaller table, with the mean of each run of the samples in `order` from `starts`."""
        counts = np.diff(np.r_[starts, len(order)])
        codes = np.empty((*self.codes.shape[:3], len(starts)), np.float32)
        for index in np.ndindex(self.codes.shape[:2]):
            sections = np.exp(self.codes[index].take(order, axis=1) * np.float32(_LOG_STEP))
            codes[index] = np.log(np.add.reduceat(sections, starts, axis=1) / counts) / _LOG_STEP
        wavenumber = np.add.reduceat(self.wavenumber[order], starts) / counts
        return AbsorptionTable(wavenumber, self.pressure, self.temperature, codes)


def _shares(axis: np.ndarray, values: np.ndarray | float) -> np.ndarray:
    """The weight (values, axis) of each node in a straight line; a little beyond the ends too."""
    values = np.atleast_1d(values)
    index = np.searchsorted(axis[1:-1], values)
    share = np.log(values / axis[index]) / np.log(axis[index + 1] / axis[index])
    share = np.minimum(np.maximum(share, -0.5), 1.5)  # `clip` is ten times as slow before NumPy 2
    weights, rows = np.zeros((len(values), len(axis))), np.arange(len(values))
    weights[rows, index], weights[rows, index + 1] = 1 - share, share
    return weights
