"""Gives each pixel the material at the smallest angle, unless it has no features to go by."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .angles import Measure, Shapes, angles_between
from .contrast import MIN_CONTRAST, FeatureTest, is_flat

UNCLASSIFIED = 0

# What a close match leaves unexplained, over the reference's contrast. If that contrast is not
# the scene's, a match of it is mostly chance, and must be closer.
_CLOSE, _VERY_CLOSE = 0.6, 0.3
_ROUNDING = 1e-9  # of a variance
_LEVEL_WEIGHT = 0.02  # so small that the level only separates spectra of the same shape


class Forms(NamedTuple):
    """A material's spectra (bands, forms). `shape_only` ones have another contrast in a scene."""

    emissivity: np.ndarray
    shape_only: Sequence[bool]


class Matches(NamedTuple):
    """`angles` (materials, pixels) in degrees; `classes` from 1; `blank` where nothing shows."""

    angles: np.ndarray
    classes: np.ndarray
    blank: np.ndarray


class Classifier:
    """For `materials` on bands whose `centres` (µm) ascend. `max_angle` is in degrees."""

    def __init__(
        self,
        materials: Sequence[Forms],
        centres: np.ndarray,
        measure: Measure = Measure.PLAIN,
        max_angle: float | None = None,
        min_contrast: float = MIN_CONTRAST,
    ) -> None:
        self._measure, self._max_angle = measure, max_angle
        self._references = Shapes.of(np.hstack([forms.emissivity for forms in materials]))
        counts = [len(forms.shape_only) for forms in materials]
        self._owners = np.repeat(np.arange(len(materials)), counts)
        self._first_forms = np.cumsum([0, *counts[:-1]])
        self._later_forms = np.setdiff1d(np.arange(sum(counts)), self._first_forms)
        self._features = FeatureTest(centres, min_contrast)
        shape_only = np.concatenate([forms.shape_only for forms in materials])
        closeness = np.where(shape_only, _VERY_CLOSE, _CLOSE)
        self._tolerance = (closeness**2 * self._references.variance + _ROUNDING).astype(np.float32)
        self._is_flat = is_flat(self._references.shape, centres, min_contrast) & ~shape_only

    @property
    def flat_materials(self) -> list[int]:
        """Indices of the materials that take featureless pixels, being featureless themselves."""
        return sorted(set(self._owners[self._is_flat].tolist()))

    def classify(self, emissivity: np.ndarray) -> Matches:
        """Match (bands, pixels). A pixel without data has NaN angles and is unclassified."""
        pixels = Shapes.of(emissivity)
        covariance = self._references.covariance(pixels)
        angles = self._nearest_forms(
            angles_between(pixels, self._references, covariance, self._measure)
        )
        best = angles.argmin(axis=0)
        blank = self._features.is_featureless(pixels.deviation, pixels.mean)
        if blank.any():
            which, forms = self._lookalikes(pixels, covariance, blank)
            best[which], blank[which] = self._owners[forms], False
        named = np.isfinite(pixels.mean) & ~blank
        if self._max_angle is not None:
            named &= angles[best, np.arange(len(best))] <= self._max_angle
        return Matches(angles, np.where(named, best + 1, UNCLASSIFIED), blank)

    def _nearest_forms(self, angles: np.ndarray) -> np.ndarray:
        least = angles[self._first_forms] if self._later_forms.size else angles
        for form in self._later_forms:
            row = least[self._owners[form]]
            np.minimum(row, angles[form], out=row)
        return least

    def _lookalikes(
        self, pixels: Shapes, covariance: np.ndarray, featureless: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """The indices of the `featureless` pixels that get a material, and the form of each.

        That is a spectrum which the pixel matches closely, contrast included, or else the nearest
        featureless one. So water can be water, and nothing flat can be quartz.
        """
        references = self._references
        misfit = covariance * -2  # becomes the mean of (u − v)²
        misfit += references.variance[:, None]
        misfit += pixels.variance
        is_close = misfit <= self._tolerance[:, None]
        has_match = is_close.any(axis=0)
        which = np.flatnonzero(featureless & (has_match | self._is_flat.any()))
        # Without a close match, a faint spectrum wins only if 3/4 of its contrast shows.
        faint = references.variance / 2 if self._is_flat.any() else np.float32(np.inf)
        handicap = np.where(self._is_flat, 0, faint)[:, None]
        distance = np.square(_LEVEL_WEIGHT * (references.mean[:, None] - pixels.mean[which]))
        distance += misfit[:, which] + np.where(is_close[:, which], 0, handicap)
        return which, distance.argmin(axis=0)
