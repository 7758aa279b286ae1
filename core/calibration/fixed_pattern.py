"""The pattern in which every element of a detector has an offset of its own.

Such offsets are equally strong along every direction of the spectrum, and at every frequency
across the columns. The ground is not, so of each such part the share is taken that the offsets
should have in it (a Wiener filter).
"""

from __future__ import annotations

import numpy as np

from ..robust import robust_sigma

FAINTEST = 0.004  # W/(m² sr µm)

_EDGE = 4.5  # sigmas of a step, beyond which it is an edge on the ground
_BEYOND_CHANCE = 1.15
_SMOOTHED = 9  # frequencies
_CHANCE = 1.6  # times its expectation, which a power so smoothed can reach


def across(directions: np.ndarray, values: np.ndarray) -> np.ndarray:
    """`values` (bands, …) without their parts along `directions` (bands, directions)."""
    return np.asarray(values - np.tensordot(directions, np.tensordot(directions.T, values, 1), 1))


def pattern_variance(directions: np.ndarray, means: np.ndarray) -> float:
    """That of the offsets; zero unless the whole line shows them.

    `means` (bands, stretches, columns) are the columns' means in stretches of the line, and
    `directions` are those in which the scene's spectra vary most.
    """
    if free := len(directions) - directions.shape[1]:
        means = across(directions, means) * np.sqrt(len(directions) / free)
    whole, chance = (np.median(robust_sigma(np.diff(part, 2))) for part in _halves(means))
    is_shown = whole > chance * (1.5 + 12 / np.sqrt(means[:, 0].size)) + FAINTEST
    return float(is_shown * (whole**2 - chance**2) / 6)  # a second difference has six times as much


def with_lasting_ground(directions: np.ndarray, means: np.ndarray, variance: float) -> np.ndarray:
    """`directions`, and those of what lasts along the line but is too strong to be offsets.

    That is a smile, the sky, or a road. The limit is the largest singular value of pure noise.
    """
    rest = across(directions, means.mean(axis=1))
    found, sizes, _ = np.linalg.svd(rest - rest.mean(axis=1, keepdims=True), full_matrices=False)
    limit = _BEYOND_CHANCE * np.sqrt(variance) * np.sqrt(rest.shape).sum()
    return np.hstack([directions, found[:, sizes > limit]])


def fixed_pattern(
    directions: np.ndarray, means: np.ndarray, edged: np.ndarray, variance: float
) -> np.ndarray:
    """The offsets (bands, columns).

    `edged` are profiles along the `directions`, summed from the median steps between columns.
    """
    apart = across(directions, means.mean(axis=1))
    along = _along_scene(np.tensordot(directions.T, means, 1), edged, variance)
    return np.asarray(directions @ along + apart - apart.mean(axis=1, keepdims=True))


def _halves(profiles: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The mean over the stretches, and something as large as its error."""
    first, second = (half.mean(axis=1) for half in np.array_split(profiles, 2, axis=1))
    return (first + second) / 2, (first - second) / 2


def _along_scene(means: np.ndarray, edged: np.ndarray, variance: float) -> np.ndarray:
    """At each frequency from the means or from the steps, whichever holds less of the ground."""
    from scipy.fft import dct, idct  # here, to keep SciPy out of QGIS's start-up
    from scipy.ndimage import uniform_filter1d

    steps = np.diff(edged)
    typical = np.median(steps.mean(axis=1), axis=1)[:, None, None]
    is_edge = np.abs(steps.mean(axis=1, keepdims=True) - typical) > _EDGE * np.sqrt(2 * variance)
    level = np.insert(np.where(is_edge, 0, steps - typical), 0, 0, axis=2).cumsum(axis=2)
    found, powers = [], []
    for profiles in (means, level):
        signal, error = (dct(part, norm="ortho") for part in _halves(profiles))
        signal[:, 0] = error[:, 0] = 0
        seen, chance = (uniform_filter1d(v**2, _SMOOTHED, mode="mirror") for v in (signal, error))
        found.append(signal)
        powers.append(np.maximum(variance + chance, seen / _CHANCE))
    shares = np.where(powers[0] < powers[1], found[0] / powers[0], found[1] / powers[1]) * variance
    return np.asarray(idct(shares, norm="ortho"))
