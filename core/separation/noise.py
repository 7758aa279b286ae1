"""Each band's noise, measured from a sample of the cube's own spectra."""

from __future__ import annotations

import numpy as np

from ..linear import inverse, leading_modes, product

LEAST_NOISE = 0.003  # W/(m² sr µm); no sensor is better, and no model either
_PIXELS_PER_BAND = 3
_PASSES = 4
_TRIMMINGS = 7


def measured_noise(radiance: np.ndarray) -> np.ndarray | None:
    """One sigma of each band of `radiance` (bands, pixels); None if the pixels are too few.

    Surfaces and air move many bands together, so what the other bands cannot predict is noise
    (Roger and Arnold 1996). That counts the others' noise too, which factor analysis takes off.
    It needs no smooth ground, and gives too much where the bands are very few.
    """
    count, pixels = radiance.shape
    if pixels < _PIXELS_PER_BAND * count + 20:
        return None
    centred = radiance.astype(float)
    for left in range(_TRIMMINGS, -1, -1):
        centred -= centred.mean(axis=1, keepdims=True)
        covariance = product(centred, centred.T, float) / centred.shape[1]
        covariance += (LEAST_NOISE**2 / 100 + 1e-12 * covariance.trace()) * np.eye(count)
        precision = inverse(covariance)
        # Spikes and dead detectors are not noise. The largest hide the others, so this repeats.
        scores = product(precision, centred, float) ** 2 / precision.diagonal()[:, None]
        worst = scores.max(axis=0)
        is_kept = worst <= max(20, np.percentile(worst, 90))
        is_done = left < _TRIMMINGS and (is_kept.mean() > 0.97 or is_kept.sum() < 2 * count)
        if is_done or not left:
            break
        centred = centred[:, is_kept]
    pixels = centred.shape[1]
    variance = pixels / (pixels - count) / precision.diagonal()
    edge = 1.1 * (1 + np.sqrt(count / pixels)) ** 2  # the largest variance that noise alone gives
    for _ in range(_PASSES):
        white = covariance / np.sqrt(np.outer(variance, variance))
        sizes, modes = leading_modes(white, 2 * count // 3)
        sizes, squares = sizes[sizes > edge], modes[:, sizes > edge] ** 2
        left = (white.diagonal() - squares @ sizes) / (1 - squares.sum(axis=1)).clip(1e-3)
        variance *= (left * pixels / (pixels - len(sizes))).clip(0.5, 1)
    return np.sqrt(variance).clip(LEAST_NOISE)
