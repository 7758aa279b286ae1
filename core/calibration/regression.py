"""A straight line through groups of points, where the groups are the independent samples.

The pixels of one plot share its errors, so each plot weighs the same whatever its size, and the
bounds have as many degrees of freedom as there are plots. With one point a group, all of this is
ordinary least squares.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple, dataclass
from typing import NamedTuple

import numpy as np

from ..robust import robust_sigma

LEAST_GROUPS = 3
_CONFIDENCE = 0.95
_SUSPECT = 2.5  # robust standard deviations
_FALSE_ALARMS = 0.02  # the chance of calling any of a clean set of groups an outlier
_MOST_STARTING_POINTS = 500


@dataclass(frozen=True, eq=False)
class Groups:
    """Each group's means, and its variances and covariance about them."""

    x: np.ndarray
    y: np.ndarray
    xx: np.ndarray
    xy: np.ndarray
    yy: np.ndarray

    @classmethod
    def of(cls, x: Sequence[np.ndarray], y: Sequence[np.ndarray]) -> Groups:
        """From the points of each group."""
        rows = []
        for a, b in zip(x, y):
            da, db = a - np.mean(a), b - np.mean(b)
            rows.append([np.mean(part) for part in (a, b, da * da, da * db, db * db)])
        return cls(*np.array(rows, dtype=float).T)

    @classmethod
    def of_points(cls, x: np.ndarray, y: np.ndarray) -> Groups:
        """One point a group."""
        return cls(x, y, 0 * x, 0 * x, 0 * x)

    def __len__(self) -> int:
        return len(self.x)

    def select(self, which: np.ndarray) -> Groups:
        """The groups picked by an index array or a mask."""
        return Groups(*(values[which] for values in astuple(self)))

    @property
    def spread(self) -> float:
        """The sum of squares of x, within and between groups."""
        return float(np.sum((self.x - self.x.mean()) ** 2 + self.xx))


class Estimate(NamedTuple):
    """A value with its 95 % bounds."""

    value: float
    low: float
    high: float


@dataclass(frozen=True)
class Line:
    """y = slope · x + intercept. `rmse` is in the unit of y."""

    slope: Estimate
    intercept: Estimate
    r2: float
    rmse: float

    def at(self, x: np.ndarray) -> np.ndarray:
        """The line's y."""
        return self.slope.value * x + self.intercept.value


def student_t(freedom: int, probability: float) -> float:
    """The value that |t| stays below with this `probability`."""
    from scipy.special import stdtrit  # slow to import, and QGIS loads this module at start-up

    return float(stdtrit(freedom, (1 + probability) / 2))


def fit_line(groups: Groups) -> Line:
    """Least squares of y on x. It needs three groups, and some spread in x."""
    count, spread = len(groups), groups.spread
    dx, dy = groups.x - groups.x.mean(), groups.y - groups.y.mean()
    slope = np.sum(dx * dy + groups.xy) / spread
    intercept = groups.y.mean() - slope * groups.x.mean()
    between = np.sum((dy - slope * dx) ** 2)
    within = max(np.sum(groups.yy - 2 * slope * groups.xy + slope**2 * groups.xx), 0)

    # Each group pulls on the slope through its mean, and through the trend inside it. The second
    # is measured by how far the slope moves without that trend.
    variance = between / (count - 2)
    pulls = (groups.xy - slope * groups.xx) / np.maximum(spread - groups.xx, 1e-6 * spread)
    slope_variance = variance * np.sum(dx**2) / spread**2 + np.sum(pulls**2) * (count - 1) / count
    intercept_variance = variance / count + groups.x.mean() ** 2 * slope_variance

    def estimate(value: float, variance: float) -> Estimate:
        reach = student_t(count - 2, _CONFIDENCE) * np.sqrt(variance)
        return Estimate(float(value), float(value - reach), float(value + reach))

    total = np.sum(dy**2 + groups.yy)
    return Line(
        estimate(slope, slope_variance),
        estimate(intercept, intercept_variance),
        float(1 - (between + within) / total) if total else 0.0,
        float(np.sqrt((between + within) / count)),
    )


def lines_without_each(groups: Groups) -> tuple[np.ndarray, np.ndarray]:
    """Slope and intercept with each group left out in turn; NaN where no spread remains."""
    count = len(groups)
    dx, dy = groups.x - groups.x.mean(), groups.y - groups.y.mean()
    spread = groups.spread - groups.xx - dx * dx * count / (count - 1)
    product = np.sum(dx * dy + groups.xy) - groups.xy - dx * dy * count / (count - 1)
    slope = product / np.where(spread > 1e-9 * groups.spread, spread, np.nan)
    x, y = groups.x.mean() - dx / (count - 1), groups.y.mean() - dy / (count - 1)
    return slope, y - slope * x


def outliers(groups: Groups, resolution: float) -> np.ndarray:
    """Which groups do not belong on the line of the others; up to nearly half of them.

    A repeated-median line names the suspects. A suspect is cleared if it lies within the
    prediction interval of the rest. `resolution` is the least scatter in y that is believed.
    """
    residuals = np.abs(_median_residuals(groups))
    suspect = residuals > _SUSPECT * max(robust_sigma(residuals).item(), resolution)
    suspect[np.argsort(residuals)[:LEAST_GROUPS]] = False
    while suspect.any():
        rest = groups.select(~suspect)
        if rest.spread <= 1e-6 * groups.spread:
            break
        line, count = fit_line(rest), len(rest)
        scatter = np.sqrt(np.sum((rest.y - line.at(rest.x)) ** 2) / (count - 2))
        leverage = 1 / count + (groups.x - rest.x.mean()) ** 2 / rest.spread
        reach = student_t(count - 2, 1 - _FALSE_ALARMS / len(groups)) * scatter
        reach = max(reach, _SUSPECT * resolution) * np.sqrt(1 + leverage)
        cleared = suspect & (np.abs(groups.y - line.at(groups.x)) <= reach)
        if not cleared.any():
            return suspect
        suspect &= ~cleared
    return np.zeros(len(groups), bool)


def _median_residuals(groups: Groups) -> np.ndarray:
    step = -(-len(groups) // _MOST_STARTING_POINTS)
    x, y = groups.x[::step], groups.y[::step]
    slopes = [np.median((y[x != a] - b) / (x[x != a] - a)) for a, b in zip(x, y) if np.any(x != a)]
    residuals = groups.y - np.median(slopes or [0.0]) * groups.x
    return residuals - np.median(residuals)
