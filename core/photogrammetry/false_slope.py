"""The first release's guess at a false slope, for scripts that call it. `drift` has replaced it."""

from __future__ import annotations

import numpy as np

from ..robust import robust_sigma
from .surface import Plane

_DRIFT_SD = 3.0  # K, from one side of a block to the other
_LEAST_STEPS = 3  # in each direction
_ALONG = np.cos(np.radians(25))


def false_slope(places: np.ndarray, offsets: np.ndarray, slope_sd: float) -> Plane:
    """The part of the `offsets` (K) that belongs to the ground, as a plane of zero mean.

    `places` (n, 2) are the frames' in the order flown. `slope_sd` (K/m) is the size of false slope
    to expect where the flight itself cannot tell.
    """
    centre = places.mean(axis=0)
    steps = np.diff(places, axis=0) @ (1, 1j)
    heading = np.angle(np.sum(np.exp(2j * np.angle(steps)))) / 2
    axes = np.array([(np.cos(heading), np.sin(heading)), (-np.sin(heading), np.cos(heading))])
    local = (places - centre) @ axes.T
    # Drift that grows from strip to strip looks the same, so each gets its share of a trend.
    expected = np.square(slope_sd * np.ptp(local, axis=0))
    trend = np.linalg.lstsq(local, offsets - offsets.mean(), rcond=1e-3)[0]
    slopes = trend * expected / (expected + _DRIFT_SD**2)
    measured = _slope_along(np.diff(local, axis=0), np.diff(offsets))
    if measured is not None:
        slopes[0] = measured
    return Plane(centre, 0.0, slopes @ axes)


def _slope_along(steps: np.ndarray, changes: np.ndarray) -> float | None:
    """K/m, from strips flown both ways: drift goes on as the flight turns, and a slope reverses."""
    lengths = np.hypot(*steps.T)
    is_along = (np.abs(steps[:, 0]) > _ALONG * lengths) & (lengths < 2.5 * np.median(lengths))
    along, changes = steps[is_along, 0], changes[is_along]
    if min(np.sum(along > 0), np.sum(along < 0)) < _LEAST_STEPS:
        return None
    design, weights = np.column_stack([along, np.ones(len(along))]), np.ones(len(along))
    for _ in range(10):  # the shutter's recalibrations are jumps, and must not count
        inverse = np.linalg.inv(design.T * weights @ design)
        terms = inverse @ (design.T * weights @ changes)
        errors = changes - design @ terms
        scatter = robust_sigma(errors, per_median=1.48).item() + 1e-6
        weights = 1 / (1 + (errors / (4 * scatter)) ** 4)
    doubt = 2 * scatter * np.sqrt(inverse[0, 0])
    return float(terms[0] * (1 - doubt**2 / terms[0] ** 2)) if abs(terms[0]) > doubt else 0.0
