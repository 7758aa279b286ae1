"""The search for the temperature of least radiance error, for many pixels at once.

Each band's error is nearly linear in temperature. So two evaluations give a line for every band,
least squares gives the minimum, and only pixels that land far from both need another.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .misfit import Misfit
from .sums import band_sum, group_sums

MOST_EVALUATIONS = 14
_STEPS = (0.25, 15.0)  # K; a shorter one gives a slope of rounding errors
_BEND = 20.0  # K; the error departs from a line by about step × span / this
_TOLERANCE = (0.005, 0.3)  # K, or this share of the uncertainty if that is more
_WORTH_DROPPING = 0.25  # fewer settled pixels than this share cost less to carry than to remove
_GROUP = 4  # bands that share a weight
_REWEIGHTINGS = 3
_LEAST_VARIANCE = 1e-9  # (W/(m² sr µm))², far below any sensor's noise
_HARMONIC_BIAS = 0.5  # the harmonic mean of four-band variances of pure noise, over the true one
_OVERLAP = 1.2  # bands share taps, so their errors are not independent


class Minimum(NamedTuple):
    """For each pixel: kelvin (NaN without convergence), its variance, and evaluations used.

    `noise` is the sigma of the radiance error that is left, in W/(m² sr µm).
    """

    temperature: np.ndarray
    variance: np.ndarray
    noise: np.ndarray
    evaluations: np.ndarray


def search(misfit: Misfit, seed: np.ndarray, probe: np.ndarray, centred: bool) -> Minimum:
    """Minimise the squared error, or if `centred` its spread, starting from two guesses (K)."""
    unknown = np.full_like(seed, np.nan)
    found = Minimum(unknown, unknown.copy(), unknown.copy(), np.zeros(len(seed), np.int64))
    active, is_going = np.arange(len(seed)), np.ones(len(seed), bool)
    last, last_error, step = seed, misfit.at(seed), probe - seed
    for evaluation in range(2, MOST_EVALUATIONS + 1):
        span = np.copysign(np.abs(step).clip(*_STEPS), step)
        trial = last + span
        error = misfit.at(trial)
        change = np.subtract(error, last_error, out=last_error)
        shift, variance, noise = _robust_fit(error, change, misfit.taps.across_gap, centred)
        step, variance = shift * span, variance * span**2

        tolerance = np.maximum(_TOLERANCE[0], _TOLERANCE[1] * np.sqrt(variance))
        settled = is_going & (np.abs(step * (step + span)) < _BEND * tolerance)
        found.temperature[active[settled]] = (trial + step)[settled]
        sought = active[is_going]
        found.variance[sought], found.noise[sought] = variance[is_going], noise[is_going]
        found.evaluations[sought] = evaluation
        is_going &= ~settled & np.isfinite(step)
        going = np.flatnonzero(is_going)
        if not going.size:
            break
        last, last_error = trial, error
        if going.size < (1 - _WORTH_DROPPING) * active.size:
            active, last, step, is_going = active[going], last[going], step[going], is_going[going]
            misfit, last_error = misfit.pixels(going), error.take(going, axis=1)
    return found


def _robust_fit(
    error: np.ndarray, change: np.ndarray, ignored: np.ndarray, centred: bool
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The x that makes error + x·change least, its variance, and the noise. Zeroes `ignored` rows.

    Where the surface itself has a sharp feature, no temperature removes the error. Each group
    of bands therefore counts inversely to the error that it is left with, plus the pixel's noise.
    """
    used = np.ones((len(error), 1), np.float32)
    used[ignored] = error[ignored] = change[ignored] = 0
    counts = group_sums(used, _GROUP)
    kept = slice(None) if counts.all() else counts[:, 0] > 0
    counts = counts[kept]

    def sums(values: np.ndarray) -> np.ndarray:
        return group_sums(values, _GROUP)[kept]

    squares, products, leverage = sums(error * error), sums(error * change), sums(change * change)
    if centred:
        errors, changes = sums(error), sums(change)

    def solve(weight: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        gradient, curvature = band_sum(weight * products), band_sum(weight * leverage)
        if centred:
            total_change = band_sum(weight * changes)
            mean_change = total_change / band_sum(weight * counts)
            gradient -= mean_change * band_sum(weight * errors)
            curvature -= mean_change * total_change
        curvature = np.maximum(curvature, _LEAST_VARIANCE**2)
        return -gradient / curvature, curvature

    shift, curvature = solve(np.ones_like(counts))
    for _ in range(_REWEIGHTINGS):
        left = (squares + shift * (2 * products + shift * leverage)) / counts
        np.maximum(left, _LEAST_VARIANCE, out=left)
        noise = len(left) / band_sum(1 / left)  # a harmonic mean, which features hardly raise
        shift, curvature = solve(1 / (left + 2 * noise))
    return shift, _OVERLAP / curvature, np.sqrt(noise / _HARMONIC_BIAS)
