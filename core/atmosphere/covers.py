"""Levels the small differences in emissivity between kinds of cover.

Two plants differ by about 0.005 in emissivity. If one is also the warmer, that passes for
transmittance: an error of 0.02 over 10 K. Within one cover there is no such error, so the pixels
are clustered about parallel lines, whose common slope then decides how far the covers are apart.
"""

from __future__ import annotations

import numpy as np

from .blackbodies import FLAT, Samples

_MOST_COVERS = 8
_PIXELS_PER_COVER = 25
_REFITS = 4
_STEP = 5.0  # K
_LEAST_SPREAD = 0.3  # K within the covers; with less, only the step between them gives a slope
_ROUGHEST = 1.5  # times the smoothest cover's spread


def levelled(pixels: Samples) -> tuple[np.ndarray, np.ndarray]:
    """Indices of the pixels in the smoothest covers, and their radiance as one average cover."""
    cover = _clustered(pixels)
    variance = _within(pixels.temperature[None], cover)[0] ** 2
    if variance.mean() < _LEAST_SPREAD**2:
        return np.arange(len(pixels)), pixels.radiance
    slope = _common_slope(pixels, cover)
    intercepts = _means(pixels.radiance - slope * pixels.emitted, cover)
    spreads = np.array([pixels.flattest((slope, own[:, None]))[1] for own in intercepts.T])
    # Not the least, which a few pixels or a lake may set: the smoothest fifth of the evidence.
    order = np.argsort(spreads)
    evidence = np.cumsum(np.bincount(cover, variance)[order])
    typical = spreads[order[np.searchsorted(evidence, evidence[-1] / 5)]]
    kept = np.flatnonzero(spreads[cover] < np.hypot(_ROUGHEST * typical, FLAT))
    own = intercepts[:, cover[kept]]
    return kept, pixels.radiance[:, kept] - own + own.mean(axis=1, keepdims=True)


def _clustered(pixels: Samples) -> np.ndarray:
    """Each pixel's cover, from 0: k-means on the residuals, halving the widest cluster in turn.

    The slope is taken within steps of temperature. Over the whole range, a cool and a warm cover
    would tilt it until they looked alike.
    """
    noise = pixels.noise()
    step = _renumbered(pixels.temperature // _STEP)

    def residuals_for(cover: np.ndarray) -> np.ndarray:
        slope = _common_slope(pixels, _renumbered(step * _MOST_COVERS + cover))
        residuals = (pixels.radiance - slope * pixels.emitted) / noise
        return residuals - residuals.mean(axis=1, keepdims=True)

    cover = np.zeros(len(pixels), np.int64)
    for _ in range(1, min(len(pixels) // _PIXELS_PER_COVER, _MOST_COVERS)):
        scatter = _within(residuals_for(cover), cover)
        widest = cover == np.bincount(cover, (scatter**2).sum(axis=0)).argmax()
        main = np.linalg.eigh(scatter[:, widest] @ scatter[:, widest].T)[1][:, -1]
        cover = _renumbered(np.where(widest & (main @ scatter > 0), -1, cover))
        for _ in range(_REFITS):
            residuals = residuals_for(cover)
            centres = _means(residuals, cover)
            nearness = residuals.T @ centres - (centres**2).sum(axis=0) / 2
            cover = _renumbered(nearness.argmax(axis=1))
    return cover


def _renumbered(labels: np.ndarray) -> np.ndarray:
    return np.unique(labels, return_inverse=True)[1]


def _means(values: np.ndarray, group: np.ndarray) -> np.ndarray:
    """(rows, groups) from (rows, pixels)."""
    return np.array([np.bincount(group, row) for row in values]) / np.bincount(group)


def _within(values: np.ndarray, group: np.ndarray) -> np.ndarray:
    return values - _means(values, group)[:, group]


def _common_slope(pixels: Samples, group: np.ndarray) -> np.ndarray:
    offsets = _within(pixels.emitted, group)
    rise, run = (np.einsum("bp,bp->b", offsets, other) for other in (pixels.radiance, offsets))
    return (rise / (run + 1e-12))[:, None]
