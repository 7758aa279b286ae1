"""Predicts each band from its neighbours, to fill dead values and to find blinking ones.

Whatever is on the ground changes neighbouring bands together; a detector's fault changes one.
The weights are learnt from the scene, so they hold its water lines and its minerals.
Radiance is (bands, rows, columns) throughout, in the order of wavelength.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..linear import product
from ..robust import robust_sigma  # noqa: F401  (a released path)

FEWEST_BANDS = 8  # with fewer, a mineral can show in one band alone
THRESHOLD = 8.0  # sigmas

_NEIGHBOURS = 8
_LEAST_SIGMA = 0.002  # W/(m² sr µm), below any sensor's noise
_OUTLIER = 5.0  # sigmas at which a sample is left out of the learning
_GROSS = 1.0  # W/(m² sr µm) of misfit, which no mineral causes
_QUIET = 1.3  # sigmas (RMS) within which the bands nearby must lie once a blink is taken out,
_QUIET_SHARE = 0.05  # plus this share of the blink
_USUAL = 4.0  # spreads about the mean, within which predictions hold;
_CONTRAST_SHARE = 0.2  # beyond, they may be wrong by this share
_MOST_STEPS = 8  # in one pixel; each takes out a blink, or corrects the size of one
_WIDEST_FEATURE = 20.0  # W/(m² sr µm); two adjacent bands that depart by less may be a mineral
_WILD = 0.5  # of the prediction; nothing real departs so far in one band alone
_ROUNDS = 3
_ROUGH_PIXELS = 1000
_SCREENED_BANDS = 16  # at once; each needs only its neighbours, so most of the matrix is skipped

Places = tuple[np.ndarray, np.ndarray, np.ndarray]  # band, row and column of some values
_Fit = Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, float, float]]


@dataclass(frozen=True, eq=False)
class BandPredictor:
    """Band b departs from `mean` by `offset` plus `weights[b]` times what `neighbours[b]` do.

    `offset`, `mean`, `spread` (of the band) and `sigma` (of its prediction) are (bands, 1).
    """

    neighbours: np.ndarray
    weights: np.ndarray
    offset: np.ndarray
    mean: np.ndarray
    spread: np.ndarray
    sigma: np.ndarray

    @classmethod
    def learn(cls, spectra: np.ndarray) -> BandPredictor:
        """From `spectra` (bands, pixels), which may have faults and NaN.

        A first fit ignores whatever is unusual, faults and rare minerals alike. With the faults
        that it finds left out, a second one can learn the minerals.
        """
        first = cls.rough(spectra)
        if not np.isfinite(first.sigma).any():
            return first
        residuals = first.residuals(spectra)
        errors = first.blinks(spectra[..., None], residuals[..., None], 2 * THRESHOLD)[..., 0]
        is_odd = (errors != 0) | (np.abs(residuals) > _GROSS + THRESHOLD * first.sigma)
        second = cls._fitted(np.where(is_odd, np.nan, spectra), _inclusive_fit)
        return second if np.isfinite(second.sigma).all() else first

    @classmethod
    def rough(cls, spectra: np.ndarray) -> BandPredictor:
        """The first fit of `learn`. It needs only some of the spectra, which are in no order."""
        return cls._fitted(spectra[:, :_ROUGH_PIXELS], _usual_fit)

    @classmethod
    def _fitted(cls, spectra: np.ndarray, fit: _Fit) -> BandPredictor:
        count = len(spectra)
        reach = min(_NEIGHBOURS, count - 1)
        spans = np.clip(np.arange(count) - reach // 2, 0, count - 1 - reach)[:, None]
        spans = spans + np.arange(reach + 1)
        neighbours = spans[spans != np.arange(count)[:, None]].reshape(count, reach)
        mean = np.nanmedian(spectra, axis=1, keepdims=True)
        departures = (spectra - mean).astype(float)
        spread = np.nanmedian(np.abs(departures), axis=1, keepdims=True) + 10 * _LEAST_SIGMA
        fits = []
        for band, near in enumerate(neighbours):
            is_whole = np.isfinite(departures[band] + departures[near].sum(axis=0))
            if reach and is_whole.sum() > 3 * reach:
                fits.append(fit(departures[near][:, is_whole], departures[band, is_whole]))
            else:
                fits.append((np.ones(reach) / max(reach, 1), 0.0, np.inf))
        weights, offsets, sigma = (np.array(part, np.float32) for part in zip(*fits))
        return cls(
            neighbours, weights, offsets[:, None], mean, spread.astype(np.float32), sigma[:, None]
        )

    def residuals(self, spectra: np.ndarray) -> np.ndarray:
        """Each value of `spectra` (bands, pixels) less its prediction."""
        result = self._unpredicted(spectra - self.mean)
        result -= self.offset
        return result

    def filled(self, spectra: np.ndarray) -> np.ndarray:
        """`spectra` (bands, pixels) with predictions for NaN. Each needs one band with a value."""
        is_known, band = np.isfinite(spectra), np.arange(len(spectra))[:, None]
        below = np.maximum.accumulate(np.where(is_known, band, -1))
        above = np.minimum.accumulate(np.where(is_known, band, len(band))[::-1])[::-1]
        below, above = np.where(below < 0, above, below), np.where(above == len(band), below, above)
        scores = (spectra - self.mean) / self.spread
        start = sum(np.take_along_axis(scores, side, 0) for side in (below, above)) / 2
        result = np.where(is_known, spectra, self.mean + start * self.spread)
        step = self._steps(~is_known)
        for _ in range(_ROUNDS):
            result -= step * self.residuals(result)
        return result

    def fill(self, radiance: np.ndarray, places: Places) -> None:
        """Predict the values at `places` anew, in place. Their pixels' other values are whole."""
        radiance[places] = np.nan
        radiance[places] = found = self._predicted(radiance, places)
        if (is_crowded := np.isnan(found)).any():
            row, column = places[1][is_crowded], places[2][is_crowded]
            radiance[:, row, column] = self.filled(radiance[:, row, column])

    def blinks(
        self, radiance: np.ndarray, residuals: np.ndarray, threshold: float = THRESHOLD
    ) -> np.ndarray:
        """The error of each value that blinks, and zero for the others."""
        errors = np.zeros_like(radiance)
        row, column = np.nonzero(np.any(np.abs(residuals) > threshold * self.sigma[..., None], 0))
        suspects = row, column, residuals[:, row, column]
        places, sizes = self._judged(radiance, *suspects, residuals.__getitem__, threshold)
        errors[places] = sizes
        return errors

    def blinking(self, radiance: np.ndarray, threshold: float = THRESHOLD) -> Places:
        """Where `blinks` finds an error, without the cost of every value's residual."""
        row, column = self._suspects(radiance, threshold)
        departures = radiance[:, row, column] - self.mean
        residuals = product(self._matrix, departures, float).astype(np.float32) - self.offset

        def residuals_at(places: Places) -> np.ndarray:
            return np.asarray(radiance[places] - self._predicted(radiance, places))

        return self._judged(radiance, row, column, residuals, residuals_at, threshold)[0]

    @cached_property
    def _matrix(self) -> np.ndarray:
        """Turns departures from the mean into what the neighbours do not predict of them."""
        return self._unpredicted(np.eye(len(self.mean), dtype=np.float32))

    def _predicted(self, radiance: np.ndarray, places: Places) -> np.ndarray:
        band, row, column = places
        result = (self.mean + self.offset)[band, 0]
        for near, weights in zip(self.neighbours[band].T, self.weights[band].T):
            result += weights * (radiance[near, row, column] - self.mean[near, 0])
        return result

    def _suspects(self, radiance: np.ndarray, threshold: float) -> tuple[np.ndarray, np.ndarray]:
        """The pixels with a large residual, and a few more: rounding must not decide."""
        is_turned = radiance.strides[1] < radiance.strides[2]
        stored = radiance.swapaxes(1, 2) if is_turned else radiance
        flat = stored.reshape(len(stored), -1)
        centres = self._unpredicted(self.mean) + self.offset
        reach = 0.9 * threshold * self.sigma
        is_suspect = np.zeros(flat.shape[1], bool)
        for first in range(0, len(flat), _SCREENED_BANDS):
            some = slice(first, first + _SCREENED_BANDS)
            near = slice(max(first - _NEIGHBOURS, 0), some.stop + _NEIGHBOURS)
            found = product(self._matrix[some, near], flat[near])
            found -= centres[some]
            is_suspect |= np.greater(np.abs(found, out=found), reach[some]).any(axis=0)
        found_at = np.nonzero(is_suspect.reshape(stored.shape[1:]))
        return found_at[is_turned], found_at[not is_turned]

    def _judged(
        self,
        radiance: np.ndarray,
        row: np.ndarray,
        column: np.ndarray,
        residuals: np.ndarray,
        residuals_at: Callable[[Places], np.ndarray],
        threshold: float,
    ) -> tuple[Places, np.ndarray]:
        """The blinks, and their errors, among the pixels that have these `residuals`.

        A real target fails one of three tests: it disturbs the bands nearby as well; its residual
        is small beside its own contrast; or the next detector column sees it too.
        """
        sizes, left_over = self._explained(residuals, threshold)
        pixel, band = np.nonzero(np.abs(sizes) > threshold * self.sigma.T)
        row, column, size, near = (
            row[pixel],
            column[pixel],
            sizes[pixel, band],
            self.neighbours[band],
        )
        expected = radiance[band, row, column] - size
        contrast = np.abs(expected - self.mean[band, 0]) - _USUAL * self.spread[band, 0]
        is_blink = np.abs(size) > _CONTRAST_SHARE * contrast
        unrest = np.sqrt(np.mean((left_over[pixel[:, None], near] / self.sigma[near, 0]) ** 2, 1))
        is_blink &= unrest < _QUIET + _QUIET_SHARE * np.abs(size) / self.sigma[band, 0]
        is_real = np.zeros(len(band), bool)
        for side in (-1, 1):
            other = np.where(band + side < len(radiance), band + side, -1)
            other = np.where(other >= 0, sizes[pixel, other], 0)
            is_real |= (other * size > 0) & (np.abs(other + size) < _WIDEST_FEATURE)
            is_inside = (column + side >= 0) & (column + side < radiance.shape[2])
            seen = np.where(is_inside, residuals_at((band, row, (column + side) * is_inside)), 0)
            is_real |= np.abs(seen - size) < 0.5 * np.abs(size)
        # In a rectified cube, a dead element's values lie side by side.
        is_blink &= ~is_real | (np.abs(size) > _WILD * np.abs(expected))
        return (band[is_blink], row[is_blink], column[is_blink]), size[is_blink]

    def _explained(self, residuals: np.ndarray, threshold: float) -> tuple[np.ndarray, np.ndarray]:
        """Errors in the few worst bands that account for `residuals`, and what they leave.

        Both results are (pixels, bands).
        """
        left_over, effects = np.array(residuals.T, order="C"), self._matrix.T.copy()
        sizes, active = np.zeros_like(left_over), np.arange(len(left_over))
        for _ in range(_MOST_STEPS):
            rest = left_over[active]
            scores = np.nan_to_num(np.abs(rest) / self.sigma.T)
            worst = scores.argmax(axis=1)
            at = np.arange(len(active)), worst
            is_large = scores[at] > np.where(sizes[active, worst] == 0, threshold, _QUIET)
            active, worst, size = active[is_large], worst[is_large], rest[at][is_large]
            sizes[active, worst] += size
            left_over[active] -= size[:, None] * effects[worst]
        return sizes, left_over

    def _steps(self, is_open: np.ndarray) -> np.ndarray:
        """Open values side by side predict each other, and would overshoot in full steps."""
        coupling = sum(
            is_open[near] * np.abs(weights)[:, None]
            for near, weights in zip(self.neighbours.T, self.weights.T)
        )
        return is_open / (1 + np.float32(0.5) * coupling)

    def _unpredicted(self, departures: np.ndarray) -> np.ndarray:
        result = departures.copy()
        for near, weights in zip(self.neighbours.T, self.weights.T):
            term = departures[near]
            term *= weights[:, None]
            result -= term
        return result


def _usual_fit(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, float, float]:
    """Weights, offset and sigma of `y` on the rows of `x`, without the samples that misfit."""
    # Faults in x would shrink the weights, so the first round is of spectra without any jump.
    jumps = np.maximum(x.max(axis=0), y) - np.minimum(x.min(axis=0), y)
    used = jumps <= np.percentile(jumps, 80)
    for _ in range(_ROUNDS):
        weights, offset, misfit, sigma = _least_squares(x, y, used)
        used = misfit < _OUTLIER * sigma
    return weights, offset, sigma


def _inclusive_fit(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, float, float]:
    """The same with Huber's weights. Sigma is raised where some of the scene still misfits."""
    trust = np.ones(len(y))
    for _ in range(_ROUNDS):
        weights, offset, misfit, sigma = _least_squares(x, y, trust)
        trust = 1 / np.maximum(misfit / (_OUTLIER * sigma), 1)
    return weights, offset, float(np.clip(np.percentile(misfit, 99.5) / 3, sigma, 2 * sigma))


def _least_squares(
    x: np.ndarray, y: np.ndarray, trust: np.ndarray
) -> tuple[np.ndarray, float, np.ndarray, float]:
    """Weights, offset, the size of each sample's misfit, and its robust sigma."""
    shares = trust / trust.sum()
    x_mean, y_mean = x @ shares, y @ shares
    centred = x - x_mean[:, None]
    weighted = centred * shares
    covariance = product(weighted, centred.T, float) + _LEAST_SIGMA**2 * np.eye(len(x))
    weights = np.linalg.solve(covariance, weighted @ (y - y_mean))
    misfit = np.abs(y - y_mean - weights @ centred)
    sigma = 1.4826 * np.partition(misfit, len(y) // 2)[len(y) // 2]  # far faster than a median
    return weights, y_mean - weights @ x_mean, misfit, max(sigma, _LEAST_SIGMA)
