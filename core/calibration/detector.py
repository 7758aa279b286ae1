"""A detector's faults, learnt from some rows of a cube and then repaired in any block of it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntFlag

import numpy as np

from . import band_prediction, stripes
from .band_prediction import BandPredictor

HALO = 2  # pixels; the widest gap that is filled from both sides
NO_DATA = 255

_LEARNT_PIXELS = 6000
_PIECE_VALUES = 100_000


class Fault(IntFlag):
    """What was repaired in a pixel, in one band or more."""

    DEAD = 1
    BLINKING = 2
    STRIPE = 4


@dataclass(frozen=True, eq=False)
class Detector:
    """`polynomials` (terms, bands, columns) start with the constant; `threshold` 0 is off.

    `is_stuck` and the stripes' `offsets` are (bands, columns). Radiance is (bands, rows, columns).
    """

    polynomials: np.ndarray | None
    is_stuck: np.ndarray
    offsets: np.ndarray
    predictor: BandPredictor
    threshold: float

    @classmethod
    def learn(
        cls, rows: np.ndarray, polynomials: np.ndarray | None, threshold: float, destripe: bool
    ) -> Detector:
        """From whole `rows` spread along the line, in which every band has some data."""
        is_stuck = _stuck(rows)
        clean = _calibrated(_without_dead(rows, is_stuck), polynomials)
        predictor = _learnt(clean)
        if len(rows) < band_prediction.FEWEST_BANDS:
            threshold = 0
        detector = cls(polynomials, is_stuck, np.zeros(is_stuck.shape), predictor, threshold)
        if not destripe:
            return detector
        offsets = stripes.find_stripes(detector._steadied(clean.copy())).astype(np.float32)
        if not offsets.any():
            return detector
        return replace(detector, offsets=offsets, predictor=_learnt(clean - offsets[:, None]))

    def repair(self, radiance: np.ndarray, first_column: int) -> tuple[np.ndarray, np.ndarray]:
        """The repaired block and its `Fault`s. The block comes with a HALO and leaves without."""
        columns = np.arange(-HALO, radiance.shape[2] - HALO) + first_column
        columns = columns.clip(0, self.is_stuck.shape[1] - 1)
        polynomials = None if self.polynomials is None else self.polynomials[..., columns]
        values = _calibrated(_without_dead(radiance, self.is_stuck[:, columns]), polynomials)
        offsets = self.offsets[:, columns]
        faults = np.zeros(radiance.shape[1:], np.uint8)
        if offsets.any():
            values -= offsets[:, None]
            faults[:, offsets.any(axis=0)] = Fault.STRIPE
        faults[self._fill_bands(values)] |= np.uint8(Fault.DEAD)
        if self.threshold:
            faults[self._replace_blinks(values)] |= np.uint8(Fault.BLINKING)
        inner = (slice(HALO, -HALO), slice(HALO, -HALO))
        is_lost = np.isnan(values[0][inner])
        # What the file calls no-data stays so; a pixel that holds nonsense is filled.
        row, column = np.nonzero(is_lost)
        has_values = np.isfinite(radiance[:, row + HALO, column + HALO]).any(axis=0)
        row, column = row[has_values] + HALO, column[has_values] + HALO
        values[:, row, column] = _from_around(values, row, column)
        faults[row, column] = Fault.DEAD
        faults[np.isnan(values[0])] = NO_DATA
        return values[(slice(None), *inner)], faults[inner]

    def _fill_bands(self, values: np.ndarray) -> np.ndarray:
        """Fill in place the pixels that have most of their bands, and empty the others."""
        gaps = np.count_nonzero(np.isnan(values), axis=0)
        is_filled = (gaps > 0) & (2 * gaps < len(values))
        values[:, is_filled] = self.predictor.filled(values[:, is_filled])
        values[:, (gaps > 0) & ~is_filled] = np.nan
        return is_filled

    def _replace_blinks(self, values: np.ndarray) -> np.ndarray:
        """Replace them in place, and return the mask of their pixels."""
        is_blinking = np.zeros(values.shape[1:], bool)
        step = max(_PIECE_VALUES // values[:, 0].size, 1)
        for top in range(0, values.shape[1], step):
            rows = values[:, top : top + step]
            errors = self.predictor.blinks(rows, self._residuals(rows), self.threshold)
            rows -= errors
            is_blinking[top : top + step] = errors.any(axis=0)
        return is_blinking

    def _residuals(self, values: np.ndarray) -> np.ndarray:
        return self.predictor.residuals(values.reshape(len(values), -1)).reshape(values.shape)

    def _steadied(self, values: np.ndarray) -> np.ndarray:
        """Without dead and blinking values, but with the stripes."""
        self._fill_bands(values)
        if len(values) >= band_prediction.FEWEST_BANDS:
            residuals = self._residuals(values)
            values -= self.predictor.blinks(values, residuals - stripes.column_medians(residuals))
        return values


def _learnt(radiance: np.ndarray) -> BandPredictor:
    spectra = radiance[:, np.isfinite(radiance).any(axis=0)]
    chosen = np.random.default_rng(0).permutation(spectra.shape[1])[:_LEARNT_PIXELS]
    return BandPredictor.learn(spectra[:, chosen])


def _stuck(rows: np.ndarray) -> np.ndarray:
    """The elements that give one value throughout, unless their neighbours do so too."""
    from scipy.ndimage import binary_opening  # here, to keep SciPy out of QGIS's start-up

    is_constant = np.fmax.reduce(rows, axis=1) == np.fmin.reduce(rows, axis=1)
    is_constant &= np.isfinite(rows).sum(axis=1) >= stripes.FEWEST_ROWS
    return is_constant & ~binary_opening(is_constant, np.ones((1, HALO + 1)))


def _without_dead(radiance: np.ndarray, is_stuck: np.ndarray) -> np.ndarray:
    """NaN for what no surface gives: zero or less, or one value in all of many bands."""
    values = np.where((radiance > 0) & ~is_stuck[:, None], radiance, np.float32(np.nan))
    if len(radiance) >= band_prediction.FEWEST_BANDS:
        values[:, radiance.min(axis=0) == radiance.max(axis=0)] = np.nan
    return values


def _calibrated(values: np.ndarray, polynomials: np.ndarray | None) -> np.ndarray:
    if polynomials is None:
        return values
    result = 0 * values
    for coefficient in polynomials[::-1]:
        result *= values
        result += coefficient[:, None]
    return result


def _from_around(values: np.ndarray, row: np.ndarray, column: np.ndarray) -> np.ndarray:
    """Spectra interpolated across and along the line; NaN where neither has data on both sides."""
    total, weight = np.zeros((len(values), len(row)), np.float32), np.zeros(len(row), np.float32)
    for down, right in ((0, 1), (1, 0)):
        for before, after in ((1, 1), (1, 2), (2, 1)):
            first = values[:, row - before * down, column - before * right]
            last = values[:, row + after * down, column + after * right]
            is_inner_gap = [
                np.isnan(values[0, row + s * down, column + s * right]) for s in (-1, 1)
            ]
            fits = np.isfinite(first[0] + last[0])
            fits &= (is_inner_gap[0] == (before > 1)) & (is_inner_gap[1] == (after > 1))
            total[:, fits] += (after * first + before * last)[:, fits] / (before + after)
            weight += fits
    return total / np.where(weight > 0, weight, np.float32(np.nan))
