"""A detector's faults, learnt from some lines of a cube and then repaired in any block of it.

Here each row is a line and each column a detector. A tripod's cube is turned to match.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntFlag

import numpy as np

from ..robust import robust_sigma
from . import band_prediction, stripes
from .band_prediction import BandPredictor, Places

HALO = 2  # pixels; the widest gap that is filled from both sides
NO_DATA = 255

_LEARNT_PIXELS = 4000
_MEDIAN_OF = 32  # lines
_NUMB = 0.15  # of the spread that an element should show, below which it does not see the scene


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
        if len(rows) < band_prediction.FEWEST_BANDS:
            threshold = 0
        offsets = np.zeros(is_stuck.shape, np.float32)
        if destripe:
            rough = cls(None, is_stuck, offsets, BandPredictor.rough(_shuffled(clean)), threshold)
            offsets = stripes.find_stripes(rough._steadied(clean.copy())).astype(np.float32)
            clean -= offsets[:, None]
        return cls(polynomials, is_stuck, offsets, BandPredictor.learn(_shuffled(clean)), threshold)

    def repair(self, radiance: np.ndarray, first_column: int) -> tuple[np.ndarray, np.ndarray]:
        """The repaired block and its `Fault`s. The block comes with a HALO and leaves without.

        Unlike `mend`, it also fills in missing values, and dead pixels from their neighbours.
        """
        values = radiance.copy(order="K")
        faults = self.mend(values, first_column - HALO, fills_gaps=True)
        inner = (slice(HALO, -HALO), slice(HALO, -HALO))
        # What the file calls no-data stays so; a pixel that holds nonsense is filled.
        row, column = np.nonzero(faults[inner] == NO_DATA)
        has_values = np.isfinite(radiance[:, row + HALO, column + HALO]).any(axis=0)
        row, column = row[has_values] + HALO, column[has_values] + HALO
        values[:, row, column] = _from_around(values, row, column)
        faults[row, column] = np.where(np.isnan(values[0, row, column]), NO_DATA, Fault.DEAD)
        return values[(slice(None), *inner)], faults[inner]

    def mend(self, values: np.ndarray, first_column: int, fills_gaps: bool = False) -> np.ndarray:
        """Mend each pixel from its own bands, in place, and return the `Fault`s.

        A pixel that has lost most bands becomes NaN, and so does one with a missing value outside
        a dead element, unless `fills_gaps`. A blink is judged by the columns on either side.
        """
        columns = (np.arange(values.shape[2]) + first_column).clip(0, self.is_stuck.shape[1] - 1)
        is_stuck, offsets = self.is_stuck[:, columns], self.offsets[:, columns]
        gaps, is_lost = _gaps(values, is_stuck, fills_gaps)
        if self.polynomials is not None:
            values[:] = _calibrated(values, self.polynomials[..., columns])
        faults = np.zeros(values.shape[1:], np.uint8)
        if offsets.any():
            values -= offsets[:, None]
            faults[:, offsets.any(axis=0)] = Fault.STRIPE
        values[:, is_lost] = np.nan
        self.predictor.fill(values, gaps)
        faults[gaps[1:]] |= np.uint8(Fault.DEAD)
        if self.threshold:
            blinks = self.predictor.blinking(values, self.threshold)
            faults[blinks[1:]] |= np.uint8(Fault.BLINKING)
            is_misled = faults[gaps[1:]] & np.uint8(Fault.BLINKING) > 0
            band, row, column = (np.r_[new, old[is_misled]] for new, old in zip(blinks, gaps))
            self.predictor.fill(values, (band, row, column))
        faults[is_lost] = NO_DATA
        return faults

    def _steadied(self, values: np.ndarray) -> np.ndarray:
        """Without dead and blinking values, but with the stripes."""
        gaps, is_lost = _gaps(values, self.is_stuck, fills_gaps=True)
        values[:, is_lost] = np.nan
        self.predictor.fill(values, gaps)
        if len(values) >= band_prediction.FEWEST_BANDS:
            flat = values.reshape(len(values), -1)
            residuals = self.predictor.residuals(flat).reshape(values.shape)
            residuals -= stripes.column_medians(residuals[:, :: -(-values.shape[1] // _MEDIAN_OF)])
            values -= self.predictor.blinks(values, residuals)
        return values


def fault_strength(rows: np.ndarray) -> float:
    """How much of `rows` stays the same down each column and is rough across the bands.

    It is in W/(m² sr µm). The ground is hardly so, and a detector's faults are.
    """
    if rows.shape[1] < stripes.FEWEST_ROWS or rows.shape[2] < stripes.FEWEST_COLUMNS:
        return 0.0
    values = np.where(np.any(rows > 0, axis=0), rows, np.float32(np.nan))
    steps = np.diff(np.diff(values, 2, axis=0) if len(values) > 2 else values)
    # What is real in both halves; the cap keeps one dead element from outweighing all else.
    halves = [stripes.column_medians(half) for half in np.array_split(steps, 2, axis=1)]
    first, second = (np.nan_to_num(half).clip(-1, 1) for half in halves)
    noise = float(robust_sigma((first - second).ravel())[0])
    return float(np.sqrt(max(np.mean(first * second) - 3 * noise**2 / np.sqrt(first.size), 0)))


def _gaps(values: np.ndarray, is_stuck: np.ndarray, fills_gaps: bool) -> tuple[Places, np.ndarray]:
    """The values that can be predicted, and the mask of the pixels that are beyond that."""
    band, column = np.nonzero(is_stuck)
    is_flat = _is_flat(values)
    values[band, :, column] = 1  # so that the next pass finds only what is new
    row, across = np.nonzero(~(values.min(axis=0) > 0))
    spectra = values[:, row, across]
    is_dead = ~(spectra > 0)
    is_lost = is_flat | (2 * is_stuck.sum(axis=0) >= len(values))
    is_lost[row, across] |= 2 * (is_dead | is_stuck[:, across]).sum(axis=0) >= len(values)
    if not fills_gaps:
        is_lost[row, across] |= np.isnan(spectra).any(axis=0)
    own_band, pixel = np.nonzero(is_dead & ~is_lost[row, across])
    line, element = np.nonzero(~is_lost[:, column])
    places = np.r_[own_band, band[element]], np.r_[row[pixel], line]
    return (*places, np.r_[across[pixel], column[element]]), is_lost


def _is_flat(values: np.ndarray) -> np.ndarray:
    """The pixels that have one value in all of many bands."""
    is_flat = (values[0] == values[len(values) // 2]) & (
        len(values) >= band_prediction.FEWEST_BANDS
    )
    is_flat[is_flat] = np.ptp(values[:, is_flat], axis=0) == 0
    return np.asarray(is_flat)


def _shuffled(radiance: np.ndarray) -> np.ndarray:
    """Some of the spectra (bands, pixels) that have data, in no order."""
    row, column = np.nonzero(np.isfinite(radiance).any(axis=0))
    chosen = np.random.default_rng(0).permutation(len(row))[:_LEARNT_PIXELS]
    return np.ascontiguousarray(radiance[:, row[chosen], column[chosen]])


def _stuck(rows: np.ndarray) -> np.ndarray:
    """The elements that do not follow the scene, unless their neighbours do not either."""
    from scipy.ndimage import binary_opening  # here, to keep SciPy out of QGIS's start-up

    values = _without_dead(rows, np.zeros(rows[:, 0].shape, bool))
    counts = np.isfinite(values).sum(axis=1)
    is_seen = counts.max(axis=0) >= stripes.FEWEST_ROWS
    spread = np.nan_to_num(np.fmax.reduce(values, axis=1) - np.fmin.reduce(values, axis=1))
    is_numb = spread == 0
    if is_seen.any():
        relative = spread / (np.median(spread[:, is_seen], axis=1, keepdims=True) + 1e-9)
        around = np.pad(relative, [(1, 1), (0, 0)], "reflect" if len(rows) > 1 else "edge")
        is_numb |= relative < _NUMB * np.minimum(np.minimum(around[:-2], around[2:]), 1)
    is_numb &= is_seen & ((counts == 0) | (counts >= stripes.FEWEST_ROWS))
    return np.asarray(is_numb & ~binary_opening(is_numb, np.ones((1, HALO + 1))))


def _without_dead(radiance: np.ndarray, is_stuck: np.ndarray) -> np.ndarray:
    """NaN for what no surface gives: zero or less, or one value in all of many bands."""
    values = np.where((radiance > 0) & ~is_stuck[:, None], radiance, np.float32(np.nan))
    values[:, _is_flat(radiance)] = np.nan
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
    """Spectra interpolated across and along the flight; NaN where the line itself is lost."""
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
            fits &= (weight > 0) | (right > 0)
            total[:, fits] += (after * first + before * last)[:, fits] / (before + after)
            weight += fits
    return total / np.where(weight > 0, weight, np.float32(np.nan))
