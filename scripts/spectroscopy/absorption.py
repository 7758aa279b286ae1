"""Absorption cross sections, in cm²/molecule, on an even wavenumber grid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import constants
from scipy.special import voigt_profile

from .sources import CrossSection

C2 = 1.438776877  # cm K
REFERENCE_TEMPERATURE = 296.0
ATMOSPHERE = 1013.25  # hPa
CUT_OFF = 25.0  # cm⁻¹; the convention that MT_CKD's coefficients assume
_CORE = 1.5  # cm⁻¹ either side that are computed on the fine grid
_WING_STEP = 0.125  # cm⁻¹
_CHUNK = 2000


@dataclass(frozen=True)
class Gas:
    """Lines with their molecule's mass (u) and partition sum, as rows of T and Q(T)."""

    lines: np.ndarray
    mass: float
    partition: np.ndarray

    def strengths(self, temperature: float) -> np.ndarray:
        """Line strengths in cm/molecule, scaled from 296 K as HITRAN defines it."""
        nu, reference = self.lines["nu"], REFERENCE_TEMPERATURE
        q_reference, q = np.interp([reference, temperature], *self.partition.T)
        population = np.exp(-C2 * self.lines["Elower"] * (1 / temperature - 1 / reference))
        stimulated = np.expm1(-C2 * nu / temperature) / np.expm1(-C2 * nu / reference)
        return self.lines["S"] * q_reference / q * population * stimulated


def line_absorption(
    gas: Gas,
    grid: np.ndarray,
    pressure: float,
    temperature: float,
    *,
    mole_fraction: float = 0.0,
    weakest: float = 0.0,
    remove_pedestal: bool = False,
) -> np.ndarray:
    """Voigt lines stronger than `weakest`, at `pressure` (hPa) and `temperature` (K).

    Each line is a smooth Lorentz wing, summed on a coarse grid, plus the remainder near its
    centre on `grid`. Values are samples, not cell means: a mean over lines narrower than the
    grid would overstate their absorption once they saturate.
    """
    strength = gas.strengths(temperature)
    lines, strength = gas.lines[strength > weakest], strength[strength > weakest]
    atmospheres = pressure / ATMOSPHERE
    centre = lines["nu"] + lines["delta_air"] * atmospheres
    gamma = lines["gamma_air"] * (1 - mole_fraction) + lines["gamma_self"] * mole_fraction
    gamma = gamma * atmospheres * (REFERENCE_TEMPERATURE / temperature) ** lines["n_air"]
    speed = np.sqrt(constants.k * temperature / (gas.mass * constants.atomic_mass))
    sigma = centre * speed / constants.c

    coarse = np.arange(grid[0], grid[-1] + 2 * _WING_STEP, _WING_STEP)
    cores, wings = np.zeros(len(grid)), np.zeros(len(coarse))
    for start in range(0, len(centre), _CHUNK):
        nu, s, g, d = (v[start : start + _CHUNK, None] for v in (centre, strength, gamma, sigma))
        index, offset = _around(nu, grid, _CORE)
        _add(cores, index, s * (voigt_profile(offset, d, g) - _wing(offset, g)))
        index, offset = _around(nu, coarse, CUT_OFF)
        shape = _wing(offset, g) - remove_pedestal * _wing(np.array(CUT_OFF), g)
        _add(wings, index, s * shape * (np.abs(offset) <= CUT_OFF))
    return np.maximum(cores + np.interp(grid, coarse, wings), 0)


def _wing(offset: np.ndarray, gamma: np.ndarray) -> np.ndarray:
    """A Lorentz profile whose core is replaced by the parabola that joins it smoothly."""
    square = np.maximum(offset**2, _CORE**2)
    return gamma / np.pi / (square + gamma**2) * (1 + (square - offset**2) / (square + gamma**2))


def _around(centre: np.ndarray, grid: np.ndarray, reach: float) -> tuple[np.ndarray, np.ndarray]:
    step = (grid[-1] - grid[0]) / (len(grid) - 1)
    half = int(np.ceil(reach / step))
    index = np.rint((centre - grid[0]) / step).astype(int) + np.arange(-half, half + 1)
    return index, grid[0] + index * step - centre


def _add(total: np.ndarray, index: np.ndarray, values: np.ndarray) -> None:
    inside = (index >= 0) & (index < len(total))
    total += np.bincount(index[inside], values[inside], len(total))


def water_continuum(
    mt_ckd: dict[str, np.ndarray],
    grid: np.ndarray,
    pressure: float,
    temperature: float,
    *,
    own: bool,
) -> np.ndarray:
    """MT_CKD's self (`own`) or foreign continuum per water molecule, in pure vapour or dry air."""
    ratio = REFERENCE_TEMPERATURE / temperature
    coefficient = mt_ckd["for_absco_ref"]
    if own:
        coefficient = mt_ckd["self_absco_ref"] * ratio ** mt_ckd["self_texp"]
    logarithm = np.interp(grid, mt_ckd["wavenumbers"], np.log(np.maximum(coefficient, 1e-99)))
    radiation = grid * np.tanh(C2 * grid / (2 * temperature))
    return np.exp(logarithm) * (pressure / 1013.0) * ratio * radiation


def band_absorption(
    measured: Sequence[CrossSection], grid: np.ndarray, temperature: float
) -> np.ndarray:
    """One band between its measured temperatures, and as the nearest one beyond them."""
    measured = sorted(measured, key=lambda section: section.temperature)
    temperatures = [section.temperature for section in measured]
    total = np.zeros(len(grid))
    for section, unit in zip(measured, np.eye(len(measured))):
        weight = np.interp(temperature, temperatures, unit)
        total += weight * np.interp(grid, section.wavenumber, section.value, left=0, right=0)
    return total
