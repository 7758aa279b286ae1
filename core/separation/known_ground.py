"""Ground of known temperature, as measurements that join the scene's own evidence."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..linear import product, solve
from .channels import Channels
from .evidence import Evidence
from .prior import EmissivityPrior

READING_SIGMA = 0.2  # K, of each thermometer with what separates it from its plot
_SHARED = 0.15  # K by which all plots may be wrong together, as those of one material are
_CONTRADICTION = 4.0  # sigmas


@lru_cache(maxsize=1)
def plots_prior(prior: EmissivityPrior) -> EmissivityPrior:
    """Users are asked for water, the blackest kind, so a plot is as likely to be that as not."""
    weights, water = prior.weights.copy(), prior.means.mean(axis=1).argmax()
    weights[water] = weights.sum() - weights[water]
    return replace(prior, weights=weights / weights.sum())


class Miss(NamedTuple):
    """A plot's retrieved less its measured kelvin, and whether the fit used it."""

    kelvin: float
    is_used: bool


@dataclass(frozen=True, eq=False)
class KnownGround:
    """Each plot's at-sensor `radiance` (bands, plots) and measured `kelvin`."""

    radiance: np.ndarray
    kelvin: np.ndarray

    def seen(self, channels: Channels, evidence: Evidence) -> Seen:
        """The plots as `evidence` retrieves them, which is for these `channels`."""
        signal, found = evidence.robustly(evidence.signal(channels.average(self.radiance)))
        emissivity = found.probability.T @ evidence.prior.means
        emitted = emissivity * evidence.air.bands.planck.radiance(found.temperature).T
        gains = -evidence.sensitivity(signal, found.probability)
        slopes = np.hstack([gains * emitted, gains, gains * (1 - emissivity)])
        variance = found.variance * found.misfit.clip(1) + READING_SIGMA**2
        return Seen(found.temperature - self.kelvin, variance, slopes)


@dataclass(frozen=True, eq=False)
class Seen:
    """The plots' `misses` (K), their `variance`, and their `slopes` by τ, Lp and τ·Ld."""

    misses: np.ndarray
    variance: np.ndarray
    slopes: np.ndarray

    def applied(
        self, of_terms: np.ndarray, values: np.ndarray, covariance: np.ndarray, near: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray, tuple[Miss, ...]]:
        """The unknowns' `values` and `covariance` after the plots, which were seen at `near`.

        `of_terms` are the terms' slopes by the unknowns. A plot that the others and the prior
        contradict is set aside.
        """
        is_used = np.isfinite(self.misses + self.variance)
        slopes = product(np.nan_to_num(self.slopes), of_terms, float)
        surprise = -(self.misses + slopes @ (values - near))
        shared = product(covariance, slopes.T, float)
        spread = product(slopes, shared, float) + np.diag(self.variance) + _SHARED**2
        while is_used.any():
            used = np.flatnonzero(is_used)
            precision = solve(spread[np.ix_(used, used)], np.eye(len(used)))
            pulls = precision @ surprise[used]
            scores = np.abs(pulls) / np.sqrt(precision.diagonal())
            if scores.max() < _CONTRADICTION:
                values = values + shared[:, used] @ pulls
                covariance = covariance - product(
                    shared[:, used] @ precision, shared[:, used].T, float
                )
                break
            is_used[used[scores.argmax()]] = False
        misses = self.misses + slopes @ (values - near)
        return values, covariance, tuple(map(Miss, misses.tolist(), is_used.tolist()))
