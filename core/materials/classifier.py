"""Gives each pixel the material at the smallest angle, unless it has no features to go by."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .angles import Measure, Shapes, angles_between

UNCLASSIFIED = 0
# A spectrum's standard deviation over its mean. Leaves and water stay below this.
MIN_CONTRAST = 0.008

CLEAR_WINDOW = (8.0, 12.5)  # µm; outside it, errors of the atmosphere pass for features
_NEIGHBOURS = 0.25  # µm; bands further apart than this differ by more than noise
_MOST_NOISE = 0.03
_SIGMAS = 5.0  # noise must not pass for a feature in a scene of millions of pixels
_SHARE_SHOWN = 0.75
_CONTRAST_TOLERANCE = 0.001
_LEVEL_WEIGHT = 0.02  # so small that the level only separates spectra of the same shape


class Matches(NamedTuple):
    """`angles` (materials, pixels) are in degrees. `classes` count from 1."""

    angles: np.ndarray
    classes: np.ndarray
    featureless: np.ndarray


class Classifier:
    """`materials` each hold their forms as (bands, forms), on bands at `centres` (µm)."""

    def __init__(
        self,
        materials: Sequence[np.ndarray],
        centres: np.ndarray,
        measure: Measure = Measure.PLAIN,
        max_angle: float | None = None,
        min_contrast: float = MIN_CONTRAST,
    ) -> None:
        self._references = Shapes.of(np.concatenate(materials, axis=1))
        counts = [forms.shape[1] for forms in materials]
        self._owners = np.repeat(np.arange(len(materials)), counts)
        self._first_forms = np.cumsum([0, *counts[:-1]])
        self._measure, self._max_angle, self._min_contrast = measure, max_angle, min_contrast
        clear = np.flatnonzero((centres >= CLEAR_WINDOW[0]) & (centres <= CLEAR_WINDOW[1]))
        self._clear = slice(clear[0], clear[-1] + 1) if len(clear) > 2 else slice(None)
        self._shows_noise = np.median(np.abs(np.diff(centres[self._clear]))) <= _NEIGHBOURS

    def classify(self, emissivity: np.ndarray) -> Matches:
        """Match (bands, pixels). A pixel without data has NaN angles and is unclassified."""
        pixels = Shapes.of(emissivity)
        covariance = self._references.covariance(pixels)
        angles = self._nearest_forms(
            angles_between(pixels, self._references, covariance, self._measure)
        )
        best = angles.argmin(axis=0)
        named = np.isfinite(pixels.mean)
        featureless = self._is_featureless(pixels.shape[self._clear])
        if featureless.any():
            which = np.flatnonzero(featureless)
            best[which], named[which] = self._lookalikes(pixels, covariance[:, which], which)
        if self._max_angle is not None:
            named &= angles[best, np.arange(len(best))] <= self._max_angle
        return Matches(angles, np.where(named, best + 1, UNCLASSIFIED), featureless)

    def _nearest_forms(self, angles: np.ndarray) -> np.ndarray:
        if len(angles) == len(self._first_forms):
            return angles
        least = angles[self._first_forms]
        for form in np.setdiff1d(np.arange(len(angles)), self._first_forms):
            row = least[self._owners[form]]
            np.minimum(row, angles[form], out=row)
        return least

    def _is_featureless(self, shape: np.ndarray) -> np.ndarray:
        """Whether the contrast that noise cannot explain is below the least contrast."""
        count = len(shape)
        if not self._min_contrast:
            return np.zeros(shape.shape[1], bool)
        offset = np.einsum("bp->p", shape) / count
        variance = np.einsum("bp,bp->p", shape, shape) / count - offset**2
        if self._shows_noise:
            # White noise steps by 2σ/√π on average. Unlike squares, that ignores a narrow band.
            steps = shape[1:] - shape[:-1]
            mean_step = np.einsum("bp->p", np.abs(steps, out=steps)) / (count - 1)
            noise = np.minimum(mean_step * np.sqrt(np.pi) / 2, _MOST_NOISE)
            variance -= noise**2 * (1 + _SIGMAS / np.sqrt(count))
        return variance < self._min_contrast**2

    def _lookalikes(
        self, pixels: Shapes, covariance: np.ndarray, which: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """The material nearest to each featureless pixel, and whether it really looks like it.

        The pixel must show most of the spectrum's own contrast, so that water can be water while
        nothing flat can be quartz.
        """
        references = self._references
        distance = np.square(_LEVEL_WEIGHT * (references.mean[:, None] - pixels.mean[which]))
        distance += references.variance[:, None] - 2 * covariance
        form = distance.argmin(axis=0)
        contrast = np.sqrt(references.variance[form])
        shown = covariance[form, np.arange(len(form))] / np.maximum(contrast, 1e-6)
        alike = shown >= _SHARE_SHOWN * contrast - _CONTRAST_TOLERANCE
        chance = np.sqrt(np.abs(pixels.variance[which] - shown**2) / len(pixels.shape))
        alike &= (contrast < self._min_contrast / 2) | (shown > _SIGMAS * chance)
        return self._owners[form], alike
