"""Removing noise from spectra, but no feature that stands out of it.

A spectrum is split into detail of doubling widths (the à trous wavelet transform), and each
detail is shrunk by how little it exceeds the noise around it. A fixed filter that removed as
much would fill the carbonate dip, which is only three bands of 50 nm wide.
"""

from __future__ import annotations

import numpy as np

from .misfit import spacing
from .sums import local_squares, running_means

LEAST_BANDS = 7
_GAP = 1.6  # times the neighbouring steps
_WIDEST_DETAIL = 0.25  # µm between taps
_NOISE_GAINS = (0.52, 0.39, 0.28, 0.20, 0.14)  # of each width's detail, for white noise
_NOISE_BIAS = 0.48  # the harmonic mean of the finest detail's local squares, over its variance
_FINE = 0.07  # µm; in coarser bands a mineral's feature may fill just one
_THRESHOLDS = {True: 1.9, False: 1.3}  # sigmas, for fine and coarse bands
_NOISE_REACH = {True: 8, False: 16}  # bands either side
_SPIKE = 3.0  # sigmas


def unbroken_runs(centres: np.ndarray) -> list[slice]:
    """The parts of ascending `centres` between gaps, if they have at least LEAST_BANDS."""
    if len(centres) < LEAST_BANDS:
        return []
    steps = np.diff(centres)
    around = np.pad(steps, 1, mode="reflect")
    gaps = np.flatnonzero(steps > _GAP * np.minimum(around[:-2], around[2:])) + 1
    edges = [0, *gaps, len(centres)]
    return [slice(a, b) for a, b in zip(edges, edges[1:]) if b - a >= LEAST_BANDS]


def denoised(spectra: np.ndarray, centres: np.ndarray, strength: float = 1.0) -> np.ndarray:
    """`spectra` (bands, pixels) on an unbroken run of `centres` (µm), with less noise."""
    step = spacing(centres)
    is_fine = step <= _FINE
    finest = _detail(spectra, 1)
    noise = _noise(finest, 0, is_fine)

    smooth = spectra - _spikes(spectra, finest, noise) if is_fine else spectra.copy()
    kept = np.zeros_like(smooth)
    for level, gain in enumerate(_NOISE_GAINS):
        if level and 2**level * step > _WIDEST_DETAIL:
            break
        detail = _detail(smooth, 2**level)
        smooth -= detail
        if level and 2**level * step <= _FINE:  # oversampled bands share their noise
            noise = np.maximum(noise, _noise(detail, level, is_fine))
        threshold = strength * _THRESHOLDS[is_fine] * gain
        share = threshold**2 * noise / local_squares(detail, 2**level)
        kept += detail * np.maximum(1 - share**2, 0)
    return smooth + kept


def _noise(detail: np.ndarray, level: int, is_fine: bool) -> np.ndarray:
    """The local variance of white noise that gives this detail.

    It is a harmonic mean, so that a feature does not pass for noise.
    """
    reach = _NOISE_REACH[is_fine] * 2**level
    typical = 1 / running_means(1 / local_squares(detail, 2 * 2**level), reach)
    return typical / (_NOISE_BIAS * _NOISE_GAINS[level] ** 2)


def _neighbours(values: np.ndarray, step: int) -> list[np.ndarray]:
    """`values` shifted by −2, −1, 1 and 2 times `step` bands, mirrored at the ends."""
    padded = np.pad(values, ((2 * step, 2 * step), (0, 0)), mode="symmetric")
    return [padded[i * step : i * step + len(values)] for i in (0, 1, 3, 4)]


def _detail(spectra: np.ndarray, step: int) -> np.ndarray:
    """The fourth difference, which is zero for any cubic and so spares a dip's shape."""
    far_below, below, above, far_above = _neighbours(spectra, step)
    return (6 * spectra - 4 * (below + above) + (far_below + far_above)) / 16


def _spikes(spectra: np.ndarray, finest: np.ndarray, noise: np.ndarray) -> np.ndarray:
    """The height of single bands that leave the curve through their neighbours; 0 elsewhere."""
    height = finest * (16 / 6)
    _, below, above, _ = _neighbours(finest, 1)
    far_below, _, _, far_above = _neighbours(spectra, 1)
    square = finest * finest
    is_spike = square > (_SPIKE * _NOISE_GAINS[0]) ** 2 * noise
    is_spike &= square >= np.maximum(below * below, above * above)
    # A lone band swings its neighbours' detail by −2/3 of its own, and has no shoulders.
    is_spike &= np.maximum(below * finest, above * finest) < -0.45 * square
    is_spike &= np.abs(height) > 0.6 * np.abs(spectra - (far_below + far_above) / 2)
    return height * is_spike
