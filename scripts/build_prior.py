"""Build resources/prior.npz, the emissivity prior of `retrieve`, from measured spectra.

    scripts/python scripts/build_prior.py

It needs the reference data. Only statistics over many spectra are stored, never a spectrum, and
one fold of the samples is left out so that the accuracy can be measured on it.
"""

from __future__ import annotations

import sys
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.ndimage import convolve1d

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "benchmarks"))

from measured import HELD_OUT, Measured, measured

from tirkit.core.io.libraries.prior import PRIOR_PATH, save_prior
from tirkit.core.io.library import builtin_library
from tirkit.core.separation.prior import EmissivityPrior, matern

# The spectra are sorted into steps of contrast (sigma in 7.6-13 µm), and each step into kinds.
CONTRASTS, KINDS = (0.002, 0.004, 0.008, 0.016, 0.035, 0.07), (1, 2, 2, 4, 5, 5, 3)
MODES, DRAWS = 20, 12_000
LEAST_SOURCES = 6  # the effective number of spectra behind a kind, so that none can be read back
LEAST_PEAK = 0.8  # below it, the reflectors take over
CANOPIES, MIXTURES = 0.25, 0.45  # of the plants, and of all draws
SHIFTED, SHIFT = 0.5, 0.12  # the share of the other spectra that is moved, and one sigma in µm
# The sigma at each of SMOOTH_SCALES: a floor, and a part in proportion to the kind's contrast.
FLOOR = np.array([0.003, 0.0005, 0.0005, 0.0005, 0.0005])
PER_CONTRAST = np.array([0.3, 0.2, 0.35, 0.15, 0.015])
# Paints, oxides and bare metals: too few are measured to learn from, so they are grey at any level.
# Each has its level, and the relative size of its features.
REFLECTORS = (
    *((level, 0.035) for level in (0.8, 0.68, 0.54, 0.41, 0.3, 0.19, 0.09)),
    *((level, 0.006) for level in (0.82, 0.7)),
)
REFLECTOR_WEIGHT, WATER_WEIGHT = 0.003, 0.04
STRANGERS = ((0.85, 0.004), (0.58, 0.002))  # level and weight; the second is as weathered metal


class Kind(NamedTuple):
    weight: float
    mean: np.ndarray
    modes: np.ndarray
    roughness: np.ndarray


def completed(spectra: Measured) -> np.ndarray:
    """The emissivities, their missing ends predicted by ridge regression on the whole spectra."""
    values = spectra.emissivity.copy()
    whole = values[np.isfinite(values).all(axis=1)]
    mean, covariance = whole.mean(axis=0), np.cov(whole.T)
    covariance += 0.01**2 * matern(spectra.wavelength, 0.6) + 0.003**2 * np.eye(len(mean))
    for spectrum in values:
        if not (known := np.isfinite(spectrum)).all():
            pull = np.linalg.solve(covariance[known][:, known], (spectrum - mean)[known])
            spectrum[~known] = (mean[~known] + covariance[~known][:, known] @ pull).clip(0, 0.995)
    return values


def field_draws(spectra: Measured, random: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """Spectra as they occur outdoors, and the index of the measurement behind each.

    Roughness varies the contrast, a canopy traps what its leaves reflect, and pixels are mixed.
    A mineral's features move with its composition.
    """
    source = random.choice(len(spectra.groups), DRAWS, p=spectra.weights())
    reflectance = (1 - completed(spectra)[source]) * random.normal(1, 0.1, (DRAWS, 1))
    is_canopy = (spectra.classes[source] == "plants") & (random.random(DRAWS) < CANOPIES)
    reflectance[is_canopy] *= random.uniform(0.25, 0.7, (is_canopy.sum(), 1))
    share = np.where(random.random(DRAWS) < MIXTURES, random.uniform(0, 0.5, DRAWS), 0)[:, None]
    draws = 1 - ((1 - share) * reflectance + share * random.permutation(reflectance))
    shifts = random.normal(0, SHIFT, DRAWS) * (spectra.classes[source] != "plants")
    shifts *= random.random(DRAWS) < SHIFTED
    grid = spectra.wavelength
    return np.array([np.interp(grid + by, grid, draw) for by, draw in zip(shifts, draws)]), source


def roughness(draws: np.ndarray) -> np.ndarray:
    """(scales, samples). A spectrum is roughest where it lies far below its peak."""
    depth = np.mean((draws.max(axis=1, keepdims=True) - draws) ** 2, axis=0)
    contrast = np.sqrt((0.3 + 0.7 * depth / depth.mean()) * draws.var(axis=1).mean())
    return np.hypot(FLOOR[:, None], PER_CONTRAST[:, None] * contrast)


def kind_labels(draws: np.ndarray, wavelength: np.ndarray, source: np.ndarray) -> np.ndarray:
    """A number for each draw, shared by those of like contrast, shape and level."""
    inside = (wavelength > 7.595) & (wavelength < 12.995)
    coarse = draws[:, inside].reshape(len(draws), -1, 10).mean(axis=2)
    shapes = coarse - coarse.mean(axis=1, keepdims=True)
    places = np.column_stack([shapes / np.sqrt(shapes.shape[1]), coarse.max(axis=1) / 2])
    steps = np.digitize(shapes.std(axis=1), CONTRASTS)
    labels = steps * max(KINDS)
    for step, count in enumerate(KINDS):
        labels[steps == step] += _clusters(places[steps == step], source[steps == step], count)
    return labels


def _clusters(places: np.ndarray, source: np.ndarray, count: int) -> np.ndarray:
    """Labels by k-means, with fewer clusters where too few measurements stand behind one."""
    means = places[:count]
    for step in range(100):
        labels = ((means**2).sum(axis=1)[:, None] - 2 * means @ places.T).argmin(axis=0)
        shares = 1.0 * (labels == np.unique(labels)[:, None])
        totals = np.array([np.bincount(source, share) for share in shares])
        effective = totals.sum(axis=1) ** 2 / (totals**2).sum(axis=1)
        if step % 15 == 14 and len(shares) > 1 and effective.min() < LEAST_SOURCES:
            shares = np.delete(shares, effective.argmin(), axis=0)
        means = shares @ places / shares.sum(axis=1, keepdims=True)
    return labels


def learnt_kind(draws: np.ndarray) -> Kind:
    variances, directions = np.linalg.eigh(np.cov(draws.T))
    modes = (directions * np.sqrt(variances.clip(0))).T[::-1][:MODES]
    return Kind(len(draws) / DRAWS, draws.mean(axis=0), modes, roughness(draws))


def reasoned_kinds(wavelength: np.ndarray, everything: Kind) -> list[Kind]:
    """Open water, the reflectors, and two kinds wide enough for what no library holds."""
    none = np.zeros((MODES, len(wavelength)))
    water = next(form for form in builtin_library() if form.material == "Water")
    spectrum = np.interp(wavelength, water.wavelength, water.emissivity)
    # Waves and oblique views make water reflect more, with the same shape.
    waves = np.vstack([0.25 * (1 - spectrum), none[1:]])
    kinds = [Kind(WATER_WEIGHT, spectrum - 0.001, waves, FLOOR[:, None] + none[0])]
    for level, features in REFLECTORS:
        sigmas = np.array([0.017 + 0.08 * min(level, 0.6), 0, 0, 0, 0.0007])
        sigmas[1:4] = np.array([2, 1, 0.2]) * features * level
        kinds.append(Kind(REFLECTOR_WEIGHT, none[0] + level, none, sigmas[:, None] + none[0]))
    wide = np.array([0.05, 0.04, 0.05, 0.03, 0.004])
    for level, share in STRANGERS:
        # Under cloud only a spectrum's shape shows, so neither level may suit a shape better.
        size = level / STRANGERS[0][0]
        modes, roughness = 1.5 * size * everything.modes, size * wide[:, None] + none[0]
        kinds.append(Kind(share, none[0] + level, modes, roughness))
    return kinds


def learn(spectra: Measured) -> EmissivityPrior:
    """The prior that `spectra` teach."""
    spectra = spectra.select(spectra.peaks >= LEAST_PEAK)
    draws, source = field_draws(spectra, np.random.default_rng(0))
    labels = kind_labels(draws, spectra.wavelength, source)
    wavelength = spectra.wavelength[::2]
    draws = convolve1d(draws, [0.25, 0.5, 0.25], mode="nearest")[:, ::2]
    kinds = [learnt_kind(draws[labels == label]) for label in np.unique(labels)]
    kinds += reasoned_kinds(wavelength, learnt_kind(draws))
    weights, *others = (np.array(values) for values in zip(*kinds))
    return EmissivityPrior(wavelength, weights / weights.sum(), *others)


if __name__ == "__main__":
    save_prior(PRIOR_PATH, learn(measured().select(measured().folds != HELD_OUT)))
