"""Tells the sky in a tripod's scan from the ground, by which of the two explains a spectrum better.

The sky is air alone, seen over kilometres, with or without a cloud at the end. Dry, it is as dark
as a mirror; humid and low, it is as bright as the ground. Its lines differ from those of either.
"""

from __future__ import annotations

import threading
from dataclasses import dataclass

import numpy as np

from ..atmosphere.adjustable import AdjustableAir, Unknown
from ..linear import leading_modes, product
from .air import Air
from .evidence import Evidence
from .mixture import Mixture
from .prior import EmissivityPrior

_ELEVATIONS = np.array([1.0, 2.5, 5, 8, 12, 18, 28, 45, 80])  # degrees above the horizon
_CLOUD_BASES = (750.0, 2000.0, 4000.0, np.inf)  # m; the last is a clear sky
_ODDS = (0.03, 0.03, 0.03, 0.3)  # against the ground's 1
_WISPS = 0.03  # of the next cloud, in a clear sky
_AIR_DOUBT = 1.5  # times the fit's sigmas, which are of the air near the ground
_SMILE = 0.08  # band widths
_OF_BANDS, _OF_MODEL = 0.002, 0.02  # of the radiance, and of what it lacks of a blackbody's
_BROAD = 0.4  # µm over which the model's errors stay alike
_RUNG_STEP, _REACH = 3.0, 4.0  # K; a view of the sky competes on the rungs so near to it
_WORST_MISFIT = 30.0


@dataclass(frozen=True, eq=False)
class Skies:
    """Views of the sky: `radiance` (views, bands), `errors` (views, bands, modes), and `odds`."""

    radiance: np.ndarray
    errors: np.ndarray
    odds: np.ndarray

    @classmethod
    def of(cls, model: AdjustableAir, unknowns: np.ndarray, covariance: np.ndarray) -> Skies:
        """Under the air that `unknowns` describe, which have this `covariance`."""
        views = 90 - _ELEVATIONS, _CLOUD_BASES
        radiance, here = model.skies(unknowns, *views, is_exact=True), model.skies(unknowns, *views)
        covariance = _AIR_DOUBT**2 * covariance
        covariance[Unknown.SHIFT, Unknown.SHIFT] += _SMILE**2
        scaled = covariance / np.outer(model.sigmas, model.sigmas)
        variances, modes = leading_modes(scaled, len(scaled))
        steps = (modes * np.sqrt(variances)).T * model.sigmas
        of_air = np.stack([model.skies(unknowns + step / 4, *views) - here for step in steps], -1)
        # Between two views lies every mixture of them.
        grid = radiance.reshape(len(_CLOUD_BASES), len(_ELEVATIONS), -1)
        between = [_to_next(grid, axis, side) / 2 for axis in (0, 1) for side in (-1, 1)]
        between[0][-1] *= 2 * _WISPS
        errors = np.dstack([4 * of_air, *(one.reshape(radiance.shape) for one in between)])
        return cls(radiance, errors, np.repeat(_ODDS, len(_ELEVATIONS)) / len(_ELEVATIONS))

    def select(self, bands: np.ndarray) -> Skies:
        """The bands picked by an index array or a mask."""
        return Skies(self.radiance[:, bands], self.errors[:, bands], self.odds)


def _to_next(grid: np.ndarray, axis: int, side: int) -> np.ndarray:
    count = grid.shape[axis]
    return np.asarray(grid.take((np.arange(count) + side).clip(0, count - 1), axis) - grid)


class SkyFinder:
    """`air` is that of the ground, whose errors must allow for each pixel's path and shade."""

    def __init__(self, air: Air, prior: EmissivityPrior, skies: Skies) -> None:
        self._ground = ground = Evidence(air, prior, _RUNG_STEP)
        self._signals, self._odds = ground.signal(skies.radiance.T).T, skies.odds
        self._errors = ground.channels.average(skies.errors, axis=1)
        self._brightness = np.nan_to_num(ground.brightness(self._signals.T), nan=150)
        self._mixtures: dict[float, Mixture | None] = {}
        self._lock = threading.Lock()

    def __call__(self, radiance: np.ndarray) -> np.ndarray:
        """Which pixels of at-sensor `radiance` (bands, pixels) are sky."""
        signal, noise = self._ground.signal(radiance), self._ground.air.noise[:, None]
        is_sky, kinds = np.zeros(signal.shape[1], bool), len(self._ground.prior.weights)
        for brightness, pixels in self._ground.sorted(signal):
            if not brightness:  # darker than the path to the ground, as only the sky can be
                is_sky[pixels] = (radiance[:, pixels] > 0).all(axis=0)
            elif mixture := self._mixture_at(brightness):
                departures = signal[:, pixels] / noise - mixture.centre[:, None]
                reduced = product(mixture.basis, departures, float)
                distances = mixture.distances(reduced)
                best = (distances / 2 + mixture.handicaps[:, None]).argmin(axis=0)
                left = mixture.left_over((departures**2).sum(axis=0), reduced)
                misfit = (distances[best, np.arange(len(best))] + left) / mixture.expected[best]
                is_sky[pixels] = (best >= kinds) & (misfit < _WORST_MISFIT)
        return is_sky

    def _mixture_at(self, brightness: float) -> Mixture | None:
        with self._lock:
            if brightness not in self._mixtures:
                self._mixtures[brightness] = self._mixture(brightness)
            return self._mixtures[brightness]

    def _mixture(self, brightness: float) -> Mixture | None:
        """The kinds of ground, then the views of the sky that can be so bright, if any can."""
        air, apart = self._ground.air, np.abs(self._brightness - brightness)
        if brightness > self._brightness.max() + _REACH:
            return None
        # Of each kind of sky, the nearest view and those within reach.
        nearest = apart.reshape(len(_CLOUD_BASES), -1).min(axis=1).repeat(len(_ELEVATIONS))
        views = np.flatnonzero(apart <= np.maximum(nearest, _RUNG_STEP / 2))
        centres, radiance = air.bands.centres, self._signals[views] + air.terms[1]
        alike = np.eye(len(centres)) / 4 + np.exp(-(((centres[:, None] - centres) / _BROAD) ** 2))
        darkness = 1 - radiance / air.bands.planck.radiance(self._brightness.max())[:, 0]
        of_model = _OF_MODEL * radiance * darkness.clip(0.05) / air.noise
        covariances = alike * of_model[:, None] * of_model[..., None]
        for covariance, errors, own in zip(covariances, self._errors[views], radiance):
            errors = np.column_stack([errors, 5 * _OF_BANDS * own]) / air.noise[:, None]
            covariance += product(errors, errors.T, float)
            covariance += np.diag(1 + (_OF_BANDS * own / air.noise) ** 2)
        ground = self._ground.gaussians(brightness)
        return Mixture.of(
            np.r_[self._ground.prior.weights, self._odds[views]],
            np.vstack([ground.means, self._signals[views] / air.noise]),
            np.vstack([ground.covariances, covariances]),
        )
