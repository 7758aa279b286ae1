"""A few pixels that between them show a scene's materials and temperatures."""

from __future__ import annotations

import numpy as np

from ..linear import leading_modes, product

_FARTHEST = 0.02  # relative radiance; beyond it a pixel gains nothing, or faults would be favoured


def unlike_pixels(radiance: np.ndarray, count: int) -> np.ndarray:
    """Indices into `radiance` (bands, pixels), each drawn by its distance from those before."""
    if radiance.shape[1] <= count:
        return np.arange(radiance.shape[1])
    level = radiance.mean(axis=0, dtype=float)
    shapes = radiance / level
    shapes -= shapes.mean(axis=1, keepdims=True)
    modes = leading_modes(product(shapes, shapes.T, float), 8)[1]
    places = np.vstack([product(modes.T, shapes, float) / np.sqrt(len(shapes)), np.log(level) / 10])
    distance, chosen = np.full(len(level), _FARTHEST), []
    for draw in np.random.default_rng(0).random(count):
        chances = np.cumsum(distance)
        chosen.append(int(np.searchsorted(chances, draw * chances[-1], side="right")))
        apart = places - places[:, chosen[-1:]]
        distance = np.minimum(distance, np.sqrt(np.einsum("dp,dp->p", apart, apart)) + 1e-9)
        distance[chosen[-1]] = 0
    return np.array(chosen)
