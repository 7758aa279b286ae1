"""Tells spectra with features from those that show only noise and a retrieval's errors."""

from __future__ import annotations

import numpy as np

from ..linear import product

# A spectrum's standard deviation over its mean. Leaves and water stay below this.
MIN_CONTRAST = 0.008

_CLEAREST = (8.2, 12.4)  # µm; outside it, errors of the atmosphere pass for features
_NEIGHBOURS = 0.25  # µm; bands further apart than this differ by more than noise
_MOST_NOISE = 0.03
_SIGMAS = 5.0  # noise must not pass for a feature in a scene of millions of pixels
_MOST_TILT = 1.5  # times the least contrast; about what 1 K of error in temperature does
_DEEPEST = 5.0  # times the least contrast


class FeatureTest:
    """For bands whose `centres` (µm) ascend. A `min_contrast` of 0 turns the test off."""

    def __init__(self, centres: np.ndarray, min_contrast: float = MIN_CONTRAST) -> None:
        self._min_contrast = min_contrast
        clear = np.flatnonzero((centres >= _CLEAREST[0]) & (centres <= _CLEAREST[1]))
        self._clear = slice(clear[0], clear[-1] + 1) if len(clear) > 2 else slice(None)
        centres = centres[self._clear]
        self._shows_noise = np.median(np.diff(centres)) <= _NEIGHBOURS
        ramp = (centres - centres.mean()) / max(centres.std(), 1e-9)
        self._line = (np.stack([np.ones_like(ramp), ramp]) / len(ramp)).astype(np.float32)

    def is_featureless(self, shapes: np.ndarray, mean: np.ndarray | float = 1.0) -> np.ndarray:
        """Whether deviations (bands, spectra) from `mean` lack contrast beyond noise and a tilt."""
        if not self._min_contrast:
            return np.zeros(shapes.shape[1], bool)
        shapes = shapes[self._clear]
        count, least = len(shapes), self._min_contrast * mean
        offset, tilt = product(self._line, shapes)
        variance = np.einsum("bp,bp->p", shapes, shapes) / count - offset**2
        variance -= np.minimum(tilt**2, (_MOST_TILT * least) ** 2)
        excess, allowance = variance - least**2, 1 + _SIGMAS / np.sqrt(count)
        doubtful = np.flatnonzero((excess >= 0) & (excess < _MOST_NOISE**2 * allowance))
        if self._shows_noise and doubtful.size:
            # White noise steps by 2σ/√π on average. Unlike squares, that ignores a narrow band.
            steps = np.diff(shapes.take(doubtful, axis=1), axis=0)
            mean_step = np.einsum("bp->p", np.abs(steps, out=steps)) / (count - 1)
            excess[doubtful] -= mean_step**2 * (np.pi / 4 * allowance)
        return excess < 0


def is_flat(shapes: np.ndarray, centres: np.ndarray, min_contrast: float) -> np.ndarray:
    """Whether reference spectra are featureless beyond doubt, at long wavelengths too."""
    deepest = np.abs(shapes[centres >= _CLEAREST[0]]).max(axis=0, initial=0)
    is_faint = FeatureTest(centres, min_contrast / 2).is_featureless(shapes)
    return is_faint & (deepest < _DEEPEST * min_contrast)
