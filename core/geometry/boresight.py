"""The sensor's mounting from control points, and its handedness from the image itself."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import astuple, dataclass, replace

import numpy as np

from .line_scanner import LineScanner, Mounting

_MARK_SIGMA = 0.5  # pixels
_ANGLE_SIGMA = 1.0  # degrees that a mounting is expected to be off
# Pitch and delay move the ground alike, and only the aircraft's swaying tells them apart. Failing
# that, a small shift goes to the pitch and a large one, such as a leap second's, to the delay.
_DELAY_AS_ANGLE = 0.3  # degrees
_STARTS = np.linspace(-2, 2, 9)  # degrees of pitch, since the swaying gives the fit many minima
_LEAST_VOTES, _MAJORITY = 4, 0.75  # for each side
_BEYOND_CHANCE = 3.5  # sigmas


@dataclass(frozen=True, eq=False)
class Fit:
    """`before` and `after` (n, 2) are the metres east and north by which the points are missed.

    `sigmas` are those of the roll, pitch, heading and delay. `pixel` is its size in metres.
    """

    scanner: LineScanner
    before: np.ndarray
    after: np.ndarray
    sigmas: np.ndarray
    pixel: float

    @property
    def rmse(self) -> float:
        """Of the distances that remain, in metres."""
        return float(np.sqrt(np.square(self.after).sum(axis=1).mean()))


def fit_mounting(
    scanner: LineScanner, rows: np.ndarray, columns: np.ndarray, places: np.ndarray
) -> Fit:
    """The boresight angles and the delay that bring these pixels to their `places` (n, 3)."""
    from scipy.optimize import least_squares

    height = float(np.median(scanner.pose(rows).altitude - places[:, 2]))
    pixel = height / scanner.sensor.focal_length
    known = scanner.times[np.isfinite(scanner.times)]
    moment = (known[-1] - known[0]) / len(known)  # of one line
    later = replace(
        scanner, mounting=replace(scanner.mounting, delay=scanner.mounting.delay + moment)
    )
    velocity = (later.sights(rows, columns)[0] - scanner.sights(rows, columns)[0])[:, :2] / moment
    speed = max(float(np.median(np.hypot(*velocity.T))), 1e-3 * pixel / moment)
    units = np.array([1, 1, 1, np.radians(height) / speed])  # each moves the ground as 1° does
    given = np.array(astuple(scanner.mounting)[:4])

    def mounted(terms: np.ndarray) -> LineScanner:
        roll, pitch, heading, delay = (given + terms * units).tolist()
        mounting = Mounting(roll, pitch, heading, delay, scanner.mounting.is_mirrored)
        return replace(scanner, mounting=mounting)

    def misses(terms: np.ndarray) -> np.ndarray:
        return mounted(terms).at_elevation(rows, columns, places[:, 2]) - places[:, :2]

    def errors(terms: np.ndarray) -> np.ndarray:
        priors = [*terms[:3] / _ANGLE_SIGMA, np.arcsinh(terms[3] / _DELAY_AS_ANGLE)]
        return np.r_[misses(terms).ravel() / (_MARK_SIGMA * pixel), priors]

    before = misses(np.zeros(4))
    ahead = np.median((before * velocity).sum(axis=1)) / speed / np.radians(height)
    starts = [np.zeros(4), *(np.array([0, pitch, 0, -ahead - pitch]) for pitch in _STARTS)]
    fits = (least_squares(errors, x, loss="soft_l1", f_scale=3, max_nfev=30) for x in starts)
    best = min(fits, key=lambda fit: fit.cost)
    sigmas = np.sqrt(np.diag(np.linalg.pinv(best.jac.T @ best.jac))) * units
    return Fit(mounted(best.x), before, misses(best.x), sigmas, pixel)


def looks_mirrored(scanner: LineScanner, strips: Iterable[tuple[int, np.ndarray]]) -> bool:
    """Whether the ground slides across the image against the aircraft's roll.

    `strips` are a few lines each (rows, columns), with the number of the first. Each votes, and
    slides to both sides must agree, since a pattern on the ground can favour one.
    """
    votes: dict[bool, list[bool]] = {False: [], True: []}
    for first, values in strips:
        roll = scanner.pose(first + np.arange(len(values))).roll
        slides = (roll - roll[0]) * scanner.sensor.focal_length
        lag = int(np.argmax(np.minimum(np.abs(slides), 1)))  # the first whole pixel, or the most
        slide = round(float(slides[lag])) * (-1 if scanner.mounting.is_mirrored else 1)
        if 0 < abs(slide) < values.shape[1] // 4:
            # The right wing dips, the sensor looks further left, and the ground slides right.
            inner = slice(abs(slide), -abs(slide))
            gaps = (np.roll(values[lag], shift) - values[0] for shift in (-slide, slide))
            along, against = (np.nansum(np.abs(gap[inner])) for gap in gaps)
            if along != against:
                votes[slide > 0].append(against < along)
    both = votes[False] + votes[True]
    return 2 * sum(both) - len(both) > _BEYOND_CHANCE * len(both) ** 0.5 and all(
        len(cast) >= _LEAST_VOTES and np.mean(cast) >= _MAJORITY for cast in votes.values()
    )
