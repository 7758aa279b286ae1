"""How a scene's pixels depart from the one air that was fitted to all of them.

Each pixel's lines tell a little of its own band shift, of the grey share of its sky, and of the
length of its path. Pooled by detector, by place or over the scene, that shows a smile, a patch of
cloud, or a spread of ranges.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..atmosphere.adjustable import AdjustableAir, Unknown
from .air import Air
from .evidence import Evidence
from .prior import EmissivityPrior

_SHIFT, _GREY, _PATH = 0.15, 0.5, 0.8  # sigmas: band widths, a share, and ln of the distance
_CLOUD_WARMTH = (-3.0, 5.0)  # K above the air at the ground, and one sigma
_RUNG_STEP = 6.0  # K
_WORST_MISFIT = 4.0
# What no pixel tells better, since it is shared with all pixels of its material.
_SHIFT_FLOOR, _GREY_FLOOR, _PATH_FLOOR = 0.02, 0.15, 0.15
_BINS, _FEWEST_BINS = 24, 10  # of detectors
_LEAST_SMILE, _PROVEN = 0.05, 4.0  # band widths from end to end, and sigmas
_LEFT_OF_STRIPES = 100  # with so many detectors, they mimic a smile of one pixel's sigma
_CELLS, _CELL_PIXELS = 256, 48  # at most, and sampled pixels in each at least
_MATERIALS = 4.0  # in a cell and around it, however many its pixels
_LEAST_PATCH = 0.06  # of the scene
_LEAST_STEP, _OF_KINDS, _SURE_STEP = 0.3, 0.4, 0.65  # in the grey share
_VAGUEST = 0.35  # the sigma of a cell that still counts
_INDEPENDENT = 300  # pixels that a sample is worth, however many it has
_SPREADS = np.linspace(0, 1.5, 31)  # ln of the distance


class Estimates(NamedTuple):
    """For each pixel; one that says nothing has a weight, or inverse variance, of zero."""

    value: np.ndarray
    weight: np.ndarray


class Departures(NamedTuple):
    """In band widths, in the grey share, and in ln of the distance if the view is horizontal."""

    shift: Estimates
    grey: Estimates
    path: Estimates | None
    kinds: np.ndarray  # the likeliest kind of surface


def path_modes(model: AdjustableAir, unknowns: np.ndarray, spread: float) -> np.ndarray:
    """The slope and the bend (3, bands, 2) of the terms, for a `spread` in ln of the distance."""
    reach = 1.5  # sigmas
    distances = (model.conditions.distance or 0) * np.exp(spread * reach * np.array([-1, 0, 1]))
    near, middle, far = np.moveaxis(model.at_distances(unknowns, distances), -1, 0)
    return np.dstack([(far - near) / (2 * reach), (far + near - 2 * middle) / (2**0.5 * reach**2)])


def cloud_mode(
    model: AdjustableAir, unknowns: np.ndarray, share: float, sigmas: float = 0.0
) -> np.ndarray:
    """What cloud over a further `share` of the sky adds to the terms, if `sigmas` too warm.

    The warmth that was fitted does not serve, since a clear sky leaves it open.
    """
    clear = unknowns.copy()
    clear[Unknown.GREY_WARMTH] = _CLOUD_WARMTH[0] + sigmas * _CLOUD_WARMTH[1]
    cloudy = clear + share * (np.arange(len(clear)) == Unknown.GREY)
    return np.asarray(model.terms(cloudy) - model.terms(clear))


def usual_modes(model: AdjustableAir, unknowns: np.ndarray) -> np.ndarray:
    """One sigma (3, bands, modes) of each of `Departures`, for pixels of which nothing is known."""
    here, unit = model.terms(unknowns), np.eye(len(unknowns))
    shift = (model.terms(unknowns + _SHIFT / 10 * unit[Unknown.SHIFT]) - here) * 10
    if not model.conditions.distance:
        return np.dstack([shift, cloud_mode(model, unknowns, _GREY)])
    walls = model.terms(unknowns + _GREY * unit[Unknown.GREY]) - here
    return np.dstack([shift, walls, path_modes(model, unknowns, _PATH)])


def departures(
    air: Air, modes: np.ndarray, prior: EmissivityPrior, radiance: np.ndarray
) -> Departures:
    """Of at-sensor `radiance` (bands, pixels) from `air`, along the `usual_modes`."""
    evidence = Evidence(replace(air, local=modes), prior, _RUNG_STEP)
    signal = evidence.signal(radiance)
    with np.errstate(all="ignore"):
        found = evidence(signal)
        left = evidence.budget(signal, found.probability)[2:]
        is_sound = found.misfit < _WORST_MISFIT

        def estimates(mode: int, sigma: float, floor: float) -> Estimates:
            told = (1 - left[mode]).clip(1e-6)  # the prior is taken out again
            weight = 1 / (sigma**2 * left[mode] / told + floor**2)
            value = sigma * found.local[mode] / told
            return Estimates(np.where(is_sound, value, 0), np.where(is_sound, weight, 0))

        path = estimates(2, _PATH, _PATH_FLOOR) if len(left) > 2 else None
        shift, grey = estimates(0, _SHIFT, _SHIFT_FLOOR), estimates(1, _GREY, _GREY_FLOOR)
        return Departures(shift, grey, path, np.nan_to_num(found.probability).argmax(axis=0))


def smile_of(
    shift: Estimates, detector: np.ndarray, count: int, stripes: float
) -> tuple[np.ndarray, float]:
    """Each of `count` detectors' shift from their mean, and how many sigmas prove it; or zeros.

    It is a parabola, or a quartic where that is needed. Neighbouring pixels share their errors, so
    they are pooled, and the pools' own scatter is the measure. What is left of `stripes`, whose
    size is in sigmas of the noise, is smooth too, and a smile must stand out from that.
    """
    bins = np.minimum(detector * _BINS // count, _BINS - 1)
    place = np.linspace(-1, 1, count)
    weight, values, places = (
        np.bincount(bins, shift.weight * each, _BINS) for each in (1, shift.value, place[detector])
    )
    has_data = np.bincount(bins, shift.weight > 0, _BINS) >= _CELL_PIXELS / 2
    best, proof = np.zeros(count), 0.0
    if has_data.sum() < _FEWEST_BINS:
        return best, proof
    root = np.sqrt(weight[has_data])
    of_stripes = stripes * np.sqrt(_LEFT_OF_STRIPES / count / shift.weight[shift.weight > 0].mean())
    values, places = values[has_data] / root**2, places[has_data] / root**2
    before = np.sum((root * (values - np.average(values, weights=root**2))) ** 2)
    for degree in (2, 4):
        terms = np.polyfit(places, values, degree, w=root)
        after = np.sum((root * (values - np.polyval(terms, places))) ** 2)
        sigmas = np.sqrt(max(before - after, 0) / (after + 1e-12) * (len(values) - degree - 1))
        curve = np.polyval(
            terms, place.clip(2 * places[0] - places[1], 2 * places[-1] - places[-2])
        )
        if sigmas > _PROVEN and np.ptp(curve - best) > max(_LEAST_SMILE, of_stripes):
            best, proof, before = curve - curve.mean(), max(proof, sigmas), after
    return best, proof


def path_spread(path: Estimates) -> tuple[float, float]:
    """The RMS of ln of the pixels' distances over the one given, and its sigma."""
    value, variance = path.value[path.weight > 0], 1 / path.weight[path.weight > 0]
    total = variance + _SPREADS[:, None] ** 2
    cost = np.sum(np.log(total) / 2 + 5.5 * np.log1p(value**2 / total / 10), axis=1)  # Student's t
    chances = np.exp((cost.min() - cost) * min(_INDEPENDENT / max(len(value), 1), 1))
    mean = np.average(_SPREADS, weights=chances)
    return float(mean), float(np.sqrt(np.average((_SPREADS - mean) ** 2, weights=chances)))


def _within_kinds(grey: Estimates, kinds: np.ndarray, is_under: np.ndarray) -> float:
    """The step between two parts of a scene, as the kinds that occur in both show it."""
    (w0, s0), (w1, s1) = (
        [np.bincount(kinds, part * grey.weight * each) + 1e-9 for each in (1, grey.value)]
        for part in (~is_under, is_under)
    )
    shared, most = w0 * w1 / (w0 + w1), w0.sum() * w1.sum() / (w0.sum() + w1.sum())
    return float(shared @ (s1 / w1 - s0 / w0) / max(shared.sum(), most / 2))


@dataclass(frozen=True, eq=False)
class Cover:
    """A sky that is greyer by `step` over a part of the scene.

    `cells` (down, across) run from 0 under the clearer sky to 1 under the other, over an image of
    this `shape`.
    """

    cells: np.ndarray
    step: float
    shape: tuple[int, int]

    CLEAR, EDGE, CLOUDY = range(3)

    @classmethod
    def of(
        cls,
        found: Departures,
        rows: np.ndarray,
        columns: np.ndarray,
        shape: tuple[int, int],
        clearest: float,
    ) -> Cover | None:
        """From pixels at these places; None if one sky serves them all.

        `clearest` is the departure in grey that a clear sky would have.
        """
        from scipy.ndimage import gaussian_filter  # here, to keep SciPy out of QGIS's start-up

        grey = found.grey
        count = min(_CELLS, np.count_nonzero(grey.weight) // _CELL_PIXELS)
        down = int(np.clip(np.sqrt(count * shape[0] / shape[1]), 1, len(np.unique(rows))))
        size = down, int(np.clip(count // down, 1, shape[1]))
        if size[0] * size[1] < 8:
            return None
        cell = rows * size[0] // shape[0] * size[1] + columns * size[1] // shape[1]
        pixels, weight, total = (
            gaussian_filter(np.bincount(cell, each, size[0] * size[1]).reshape(size), 0.7)
            for each in (grey.weight > 0, grey.weight, grey.weight * grey.value)
        )
        value, sure = total / (weight + 1e-9), _MATERIALS * weight / (pixels + 1e-9)
        is_known = sure > _VAGUEST**-2
        if is_known.sum() < 8:
            return None
        low, high = np.quantile(value[is_known], [_LEAST_PATCH, 1 - _LEAST_PATCH])
        is_high = value > (low + high) / 2
        parts = [is_known & part for part in (~is_high, is_high)]
        if not (parts[0].any() and parts[1].any()):
            return None
        low, high = (np.average(value[part], weights=sure[part]) for part in parts)
        is_under = is_high.ravel()[cell]
        # Unlike materials mimic a step too, but not within one kind, and never so high a one.
        step = high - max(low, clearest)
        is_shown = step > _LEAST_STEP and _within_kinds(grey, found.kinds, is_under) > _OF_KINDS
        if not (is_shown or step > _SURE_STEP):
            return None
        # A cell that says little lies between the two.
        odds = (sure * (high - low) * (value - (low + high) / 2)).clip(-30, 30)
        return cls(1 / (1 + np.exp(-odds)), float(high - low), shape)

    def zones(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """CLEAR, EDGE or CLOUDY, for the pixels at these places."""
        from scipy.ndimage import map_coordinates

        places = [
            (at + 0.5) * n / of - 0.5
            for at, n, of in zip((rows, columns), self.cells.shape, self.shape)
        ]
        return np.digitize(map_coordinates(self.cells, places, order=1, mode="nearest"), (0.1, 0.9))
