"""Predicts each band from its neighbours, to fill dead values and to find blinking ones.

Whatever is on the ground changes neighbouring bands together; a detector's fault changes one.
The weights are learnt from the scene, so they hold its water lines and its minerals.
Radiance is (bands, rows, columns) throughout, in the order of wavelength.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..robust import robust_sigma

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
_MOST_BLINKS = 4  # in one pixel
_WIDEST_FEATURE = 20.0  # W/(m² sr µm); two adjacent bands that depart by less may be a mineral
_ROUNDS = 3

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
        first = cls._fitted(spectra, _usual_fit)
        if not np.isfinite(first.sigma).any():
            return first
        residuals = first.residuals(spectra)
        errors = first.blinks(spectra[..., None], residuals[..., None], 2 * THRESHOLD)[..., 0]
        is_odd = (errors != 0) | (np.abs(residuals) > _GROSS + THRESHOLD * first.sigma)
        second = cls._fitted(np.where(is_odd, np.nan, spectra), _inclusive_fit)
        return second if np.isfinite(second.sigma).all() else first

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

    def blinks(
        self, radiance: np.ndarray, residuals: np.ndarray, threshold: float = THRESHOLD
    ) -> np.ndarray:
        """The error of each value that blinks, and zero for the others.

        A real target fails one of three tests: it disturbs the bands nearby as well; its residual
        is small beside its own contrast; or the next detector column sees it too.
        """
        errors = np.zeros_like(radiance)
        is_suspect = np.any(np.abs(residuals) > threshold * self.sigma[..., None], axis=0)
        if not is_suspect.any():
            return errors
        row, column = np.nonzero(is_suspect)
        sizes, left_over = self._explained(residuals[:, row, column], threshold)
        is_blink = np.abs(sizes) > threshold * self.sigma
        contrast = np.abs(radiance[:, row, column] - sizes - self.mean) - _USUAL * self.spread
        is_blink &= np.abs(sizes) > _CONTRAST_SHARE * contrast
        unrest = np.sqrt(np.mean((left_over / self.sigma)[self.neighbours] ** 2, axis=1))
        is_blink &= unrest < _QUIET + _QUIET_SHARE * np.abs(sizes) / self.sigma
        is_wide = (sizes[1:] * sizes[:-1] > 0) & (np.abs(sizes[1:] + sizes[:-1]) < _WIDEST_FEATURE)
        is_blink[1:] &= ~is_wide
        is_blink[:-1] &= ~is_wide
        for beside in (column - 1, column + 1):
            is_inside = (beside >= 0) & (beside < radiance.shape[2])
            seen = np.where(is_inside, residuals[:, row, beside * is_inside], 0)
            is_blink &= ~(np.abs(seen - sizes) < 0.5 * np.abs(sizes))
        errors[:, row, column] = np.where(is_blink, sizes, 0)
        return errors

    def _explained(self, residuals: np.ndarray, threshold: float) -> tuple[np.ndarray, np.ndarray]:
        """Errors in the few worst bands that account for `residuals`, and what they leave."""
        sizes, left_over = np.zeros_like(residuals), residuals.copy()
        active = np.arange(residuals.shape[1])
        for _ in range(_MOST_BLINKS):
            scores = np.abs(left_over[:, active]) / self.sigma
            is_large = scores.max(axis=0) > threshold
            active, worst = active[is_large], scores.argmax(axis=0)[is_large]
            own, rest = sizes[:, active], left_over[:, active]
            is_chosen = (own != 0) | (np.arange(len(own))[:, None] == worst)
            step = self._steps(is_chosen)
            for _ in range(_ROUNDS):
                own += step * rest
                rest = residuals[:, active] - self._unpredicted(own)
            sizes[:, active], left_over[:, active] = own, rest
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
    jumps = np.abs(np.vstack([x, y]) - np.median(x, axis=0)).max(axis=0)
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
    covariance = (centred * shares) @ centred.T + _LEAST_SIGMA**2 * np.eye(len(x))
    weights = np.linalg.solve(covariance, (centred * shares) @ (y - y_mean))
    misfit = np.abs(y - y_mean - weights @ centred)
    return weights, y_mean - weights @ x_mean, misfit, max(robust_sigma(misfit)[0], _LEAST_SIGMA)
