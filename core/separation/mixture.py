"""Gaussians over a spectrum's bands, in sigmas of the noise, and the distances to them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..linear import cholesky, leading_modes, product
from .sums import band_sum, pixel_product

_DIMENSIONS = 24  # in which the Gaussians are compared
_FEW_BANDS = 32  # so few are all used
_MOST_OUTLIERS = 4  # in one spectrum
_STEPS = 12  # of taking out an outlier, or correcting the size of one


@dataclass(frozen=True, eq=False)
class Mixture:
    """The Gaussians in the few directions, the rows of `basis`, in which they differ most.

    `centre` and `spread` are the mean and covariance of all together. For each, `handicaps` is the
    cost of its weight and volume, and `expected` the squared distance that it should leave.
    """

    centre: np.ndarray
    spread: np.ndarray
    basis: np.ndarray
    quadratic: np.ndarray  # from the `_pairs` of the dimensions and a 1, to each one's distance
    handicaps: np.ndarray
    expected: np.ndarray

    @classmethod
    def of(cls, weights: np.ndarray, means: np.ndarray, covariances: np.ndarray) -> Mixture:
        """From `means` (Gaussians, bands) and `covariances` (Gaussians, bands, bands)."""
        centre, count = weights @ means / weights.sum(), means.shape[1]
        means, shares = means - centre, np.sqrt(weights)
        spread = np.einsum("k,kab->ab", shares, covariances)
        spread += product(means.T * shares, means, float)
        basis = leading_modes(spread, count if count <= _FEW_BANDS else _DIMENSIONS)[1].T
        size = len(basis)
        halves = product(covariances.reshape(-1, count), basis.T, float).reshape(-1, count, size)
        seen = np.array([product(basis, half, float) for half in halves])
        factors, places = np.array([cholesky(one) for one in seen]), means @ basis.T
        sides = np.dstack([np.broadcast_to(np.eye(size), seen.shape), -places])
        whiteners = np.linalg.solve(factors, sides)
        forms = whiteners.swapaxes(1, 2) @ whiteners * (2 - np.eye(size + 1))
        volumes = np.log(factors.diagonal(axis1=1, axis2=2)).sum(axis=1)
        unseen = np.einsum("kaa->k", covariances) - np.einsum("kaa->k", seen)
        unseen += (means**2).sum(axis=1) - (places**2).sum(axis=1)
        quadratic = forms[(slice(None), *np.triu_indices(size + 1))]
        return cls(
            centre,
            spread / shares.sum(),
            basis,
            quadratic,
            volumes - np.log(weights),
            size + unseen,
        )

    def distances(self, reduced: np.ndarray) -> np.ndarray:
        """Squared, to each Gaussian, of `basis` times the spectra's departures from `centre`."""
        return pixel_product(self.quadratic, _pairs(reduced))

    @staticmethod
    def left_over(squares: np.ndarray, reduced: np.ndarray) -> np.ndarray:
        """Of the departures' summed `squares`, what lies outside the basis."""
        return (squares - band_sum(reduced * reduced)).astype(np.float32)


def outliers(precision: np.ndarray, departures: np.ndarray, threshold: float) -> np.ndarray:
    """The errors of the few values of each spectrum that its other values contradict.

    `departures` (bands, pixels) are from the mean of a Gaussian with this `precision`. A value
    gives way once it lies `threshold` sigmas from what the others predict, and then has no weight.
    """
    pulls, own = product(departures.T, precision, float), precision.diagonal()
    errors, active = np.zeros_like(pulls), np.arange(len(pulls))
    for _ in range(_STEPS):
        if not active.size:
            break
        is_open = errors[active] != 0
        is_full = is_open.sum(axis=1, keepdims=True) >= _MOST_OUTLIERS
        limits = np.where(is_open, 0.5, np.where(is_full, np.inf, threshold))
        scores = np.abs(pulls[active]) / np.sqrt(own)
        scores *= scores > limits
        worst = scores.argmax(axis=1)
        is_left = scores[np.arange(len(active)), worst] > 0
        active, worst = active[is_left], worst[is_left]
        size = pulls[active, worst] / own[worst]
        errors[active, worst] += size
        pulls[active] -= size[:, None] * precision[worst]
    return errors.T


def _pairs(values: np.ndarray) -> np.ndarray:
    """The product of each row, and of a last row of ones, with itself and with each later row."""
    count, start = len(values), 0
    pairs = np.empty(((count + 1) * (count + 2) // 2, values.shape[1]))
    for row in range(count):
        end = start + count - row
        np.multiply(values[row:], values[row], out=pairs[start:end])
        pairs[end], start = values[row], end + 1
    pairs[-1] = 1
    return pairs
