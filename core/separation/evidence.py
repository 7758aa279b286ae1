"""How well each kind of surface explains a spectrum, and at which temperature.

The radiance that the ground adds to the path's is R + D·ε, with R = τ·Ld and D = τ·B(T) − R. It
is linear in the emissivity, so under a Gaussian prior ε integrates out exactly. Around a
temperature it is linear in T too. The pixels are therefore sorted onto rungs by their brightness,
and on a rung each kind is worked out once, at the temperature at which it would be that bright.
"""

from __future__ import annotations

import threading
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..linear import inverse, product, solve
from .air import Air, Brightness, radiance_change
from .channels import Channels
from .mixture import Mixture, outliers
from .prior import EmissivityPrior
from .sums import band_sum

TEMPERATURE_REACH = 25.0  # K; one sigma around a rung's temperature, which says next to nothing
_TEMPERATURES = np.geomspace(150, 1800, 160)
# No Gaussian can say that most surfaces come near one emissivity somewhere, wherever that is.
# That peak's distribution is skewed, so it has two parts, each with a share, a mean and a sigma.
_PEAKS = np.array([(0.6, 0.965, 0.02), (0.4, 0.92, 0.04)])
_PEAK, _PEAK_SPREAD, _PEAK_GROUPS = 0.945, 0.035, 32  # of both parts together
_PEAKED = 0.83  # the least highest emissivity of a kind of which that is true
_USUAL_SPREAD = 10.0  # K, of the surfaces in a scene
_AT_ONCE = 2048  # pixels; with fewer, the threads keep waiting for each other
_ALL = slice(None)
_OUTLIER = 6.0  # sigmas
_GOOD, _SUSPECT = 1.3, 1.6  # misfits


@dataclass(frozen=True, eq=False)
class Weighed:
    """For each pixel: each kind's `probability` (kinds, pixels), and over all kinds the mean
    `temperature` (K) and its `variance`. `misfit` is near 1 where the model explains the spectrum.
    `local` (modes, pixels) is how much of each of the air's local modes the pixel shows, in sigmas.
    """

    probability: np.ndarray
    temperature: np.ndarray
    variance: np.ndarray
    misfit: np.ndarray
    local: np.ndarray

    def put(self, pixels: np.ndarray, other: Weighed, which: np.ndarray | slice = _ALL) -> None:
        """Replace what was found for some `pixels` by those of the `other` that `which` picks."""
        for name, values in vars(other).items():
            getattr(self, name)[..., pixels] = values[..., which]


class Gaussians(NamedTuple):
    """Each kind's signal in sigmas of the noise, at the `kelvin` at which it has one brightness.

    `causes` (kinds, bands, causes) are the parts of the `covariances` that come from the
    temperature, then from each local mode, then from each error of the air.
    """

    kelvin: np.ndarray
    means: np.ndarray
    covariances: np.ndarray
    causes: np.ndarray
    contrast: np.ndarray


@dataclass(frozen=True, eq=False)
class _Rung:
    mixture: Mixture
    centre: np.ndarray  # (bands, 1)
    reducer: (
        np.ndarray
    )  # from the bands to the dimensions, to each kind's T, and to its local modes
    offsets: np.ndarray  # (1 + local modes, kinds, 1), of the latter two
    sums: np.ndarray  # of the centre, for the peak, whose weights end the reducer
    constants: np.ndarray  # (3, kinds): the temperature, and the mixture's handicaps and expected
    peaks: np.ndarray  # (5, parts, kinds): see `Evidence._peak_constants`
    budget: np.ndarray  # (2 + local modes, kinds): see `Evidence.budget`

    @cached_property
    def precision(self) -> np.ndarray:
        return inverse(self.mixture.spread)


class Evidence:
    """Weighs the `kinds` under `air`, on rungs `step` kelvin apart at 300 K.

    It works in the `channels` of the air's bands. NaN stays NaN.
    """

    def __init__(self, air: Air, kinds: EmissivityPrior, step: float) -> None:
        self.channels, self._step = Channels(air.bands), step / 300
        self.air = air = air.merged(self.channels)
        self.prior = prior = kinds.for_bands(air.bands)
        clear, _, reflected = air.terms[..., None]
        self.brightness = Brightness(air)
        self._peak = Brightness(air, _PEAK_GROUPS, 0.3, _PEAK)
        self._is_peaked = prior.means.max(axis=1) > _PEAKED
        contrast = clear * air.bands.planck.radiance(_TEMPERATURES) - reflected
        curves = [self.brightness(reflected + contrast * mean[:, None]) for mean in prior.means]
        self._curves = np.fmax.accumulate(np.nan_to_num(curves), axis=1)
        self._precision = air.noise[None] ** -2
        self._rungs: dict[float, _Rung] = {}
        self._lock = threading.Lock()

    def signal(self, radiance: np.ndarray) -> np.ndarray:
        """What the other methods take: at-sensor `radiance` (bands, pixels) less the path's."""
        path = self.air.terms[1, :, None].astype(radiance.dtype)
        return (self.channels.average(radiance) - path).astype(np.float32)

    def __call__(self, signal: np.ndarray, likeliest: bool = False) -> Weighed:
        """With `likeliest`, the temperature is that of the likeliest kind alone."""
        kinds, order = len(self.prior.weights), []
        found = np.empty((3 + kinds + self.air.local.shape[2], signal.shape[1]), np.float32)
        done = 0
        for brightness, pixels in self.sorted(signal):
            some, out = (
                signal.take(pixels, axis=1, mode="clip"),
                found[:, done : done + len(pixels)],
            )
            if brightness:
                self._weigh(self._rung_at(brightness), some, likeliest, out)
            else:
                out[:] = np.nan
            order.append(pixels)
            done += len(pixels)
        places = np.empty(done, np.int64)
        places[np.concatenate([places[:0], *order])] = np.arange(done)
        found = found.take(places, axis=1, mode="clip")
        return Weighed(found[3 : 3 + kinds], found[0], found[1], found[2], found[3 + kinds :])

    def sorted(self, signal: np.ndarray) -> Iterator[tuple[float, np.ndarray]]:
        """A rung's brightness (K; 0 for none) and some of its pixels, until all have come."""
        brightness = self.brightness(signal).clip(_TEMPERATURES[0], _TEMPERATURES[-1])
        rungs = np.nan_to_num(np.rint(np.log(brightness) / self._step)).astype(np.int16)
        order = np.argsort(rungs, kind="stable")
        starts = np.flatnonzero(np.diff(rungs[order], prepend=-1))
        for pixels in np.split(order, starts)[1:]:
            level = int(rungs[pixels[0]])
            for start in range(0, len(pixels), _AT_ONCE):
                yield level and float(np.exp(level * self._step)), pixels[start : start + _AT_ONCE]

    def robustly(self, signal: np.ndarray, likeliest: bool = False) -> tuple[np.ndarray, Weighed]:
        """As a call, but a lone value loses its weight if the pixel fits well without it.

        Such values of `signal` are replaced by what the others predict. Two neighbours that depart
        the same way are a mineral's feature, and stay.
        """
        found = self(signal, likeliest)
        suspects = np.flatnonzero(found.misfit > _SUSPECT)
        if suspects.size:
            errors = self._outliers(signal[:, suspects])
            ordered = errors[np.argsort(self.air.bands.centres)]
            is_lone = errors.any(axis=0) & ~np.any(ordered[1:] * ordered[:-1] > 0, axis=0)
            pixels, clean = suspects[is_lone], (signal[:, suspects] - errors)[:, is_lone]
            again = self(clean, likeliest)
            is_good = again.misfit < _GOOD
            signal[:, pixels[is_good]] = clean[:, is_good]
            found.put(pixels[is_good], again, is_good)
        return signal, found

    def _outliers(self, signal: np.ndarray) -> np.ndarray:
        """The error of each value that no kind explains together with the pixel's other values."""
        errors, noise = np.zeros_like(signal), self.air.noise[:, None]
        for brightness, pixels in self.sorted(signal):
            if brightness:
                rung = self._rung_at(brightness)
                departures = (signal[:, pixels] - rung.centre) / noise
                errors[:, pixels] = outliers(rung.precision, departures, _OUTLIER) * noise
        return errors

    def budget(self, signal: np.ndarray, probability: np.ndarray) -> np.ndarray:
        """Variances (2 + local modes, pixels): K² from the noise, K² from the air, and for each
        local mode the share of its prior that is left.
        """
        found = np.full((2 + self.air.local.shape[2], signal.shape[1]), np.nan)
        for brightness, pixels in self.sorted(signal):
            if brightness:
                found[:, pixels] = self._rung_at(brightness).budget @ probability[:, pixels]
        return found

    def sensitivity(self, signal: np.ndarray, probability: np.ndarray) -> np.ndarray:
        """Kelvin by which each pixel's temperature follows each band's radiance (pixels, bands)."""
        found = np.zeros(signal.shape[::-1])
        for brightness, pixels in self.sorted(signal):
            if brightness:
                rung = self._rung_at(brightness)
                gains = rung.reducer[len(rung.mixture.basis) :][: len(probability)]
                found[pixels] = probability[:, pixels].T @ gains
        return found

    def _weigh(self, rung: _Rung, signal: np.ndarray, likeliest: bool, out: np.ndarray) -> None:
        """Fill `out` with temperature, variance, misfit, the probabilities and the local modes."""
        start, handicap, expected = rung.constants[..., None]
        size, departures = len(rung.mixture.basis), signal - rung.centre
        reduced = product(rung.reducer, departures, float)
        reduced, changes, sums = np.split(reduced, [size, size + rung.offsets[..., 0].size])
        changes = changes.reshape(*rung.offsets.shape[:2], -1).astype(np.float32) + rung.offsets
        peak = np.fmax(self._peak.of_sums(sums.astype(np.float32) + rung.sums), 0)
        departures *= departures
        squares = product(self._precision, departures, float)[0]
        left, distance = rung.mixture.left_over(squares, reduced), rung.mixture.distances(reduced)
        # The step from the rung follows a straight line, which falls short by 1.7 % of its square.
        bend = np.float32(0.017) * np.minimum(changes[0] * changes[0], 100)
        temperature = start + changes[0] + bend
        move, variance, cost = _by_peak(rung.peaks, peak - temperature)
        temperature += move
        # Student's t with three degrees of freedom, so that a fire or snow is merely rare.
        oddness = ((temperature - np.float32(self.air.usual)) / np.float32(_USUAL_SPREAD)) ** 2
        cost += distance / 2 + handicap + 2 * np.log(1 + oddness / 3)
        probability = np.exp(np.maximum(cost.min(axis=0) - cost, -50))
        if likeliest:
            probability = (probability == 1).astype(np.float32)
        probability = np.divide(probability, band_sum(probability), out=out[3 : 3 + len(start)])
        out[0] = band_sum(probability * temperature)
        spread = variance + bend * bend + (temperature - out[0]) ** 2
        out[1] = band_sum(probability * spread)
        out[2] = band_sum(probability * (distance + left) / expected)
        for row, change in zip(out[3 + len(start) :], changes[1:]):
            row[:] = band_sum(probability * change)

    def _rung_at(self, brightness: float) -> _Rung:
        if brightness not in self._rungs:
            with self._lock:
                if brightness not in self._rungs:
                    self._rungs[brightness] = self._rung(brightness)
        return self._rungs[brightness]

    def gaussians(self, brightness: float) -> Gaussians:
        """The kinds, as bright as a blackbody at `brightness` kelvin."""
        air, prior = self.air, self.prior
        kelvin = np.array([np.interp(brightness, curve, _TEMPERATURES) for curve in self._curves])
        clear, _, reflected = air.terms / air.noise
        blackbody = air.bands.planck.radiance(kelvin).T
        contrast = clear * blackbody - reflected
        warming = TEMPERATURE_REACH * clear * air.bands.planck.slope(kelvin).T * prior.means
        modes = np.dstack([air.local, air.errors]) / air.noise[:, None]
        moved = [radiance_change(modes, *surface) for surface in zip(blackbody, prior.means)]
        causes = np.dstack([warming, moved])
        covariances = prior.covariances * contrast[:, :, None]
        covariances *= contrast[:, None]
        for covariance, cause in zip(covariances, causes):
            covariance += product(cause, cause.T, float)
        covariances[(slice(None), *np.diag_indices(len(clear)))] += 1
        return Gaussians(kelvin, reflected + contrast * prior.means, covariances, causes, contrast)

    def _rung(self, brightness: float) -> _Rung:
        kelvin, means, covariances, causes, contrast = self.gaussians(brightness)
        mixture, noise = Mixture.of(self.prior.weights, means, covariances), self.air.noise
        sought = causes[..., : 1 + self.air.local.shape[2]]
        gains = np.array([solve(*pair) for pair in zip(covariances, sought)])
        left = (1 - (gains * sought).sum(axis=1)).clip(0).T
        gains[..., 0] *= TEMPERATURE_REACH
        offsets = np.einsum("kbs,kb->sk", gains, mixture.centre - means)[..., None]
        leverage = (
            np.median(np.abs(contrast) / causes[..., 0], axis=1) * TEMPERATURE_REACH
        )  # K per ε
        peaks = self._peak_constants(TEMPERATURE_REACH**2 * left[0], leverage.clip(10))
        kept = _PEAKS[:, 0] @ (1 - peaks[2]) ** 2  # of an error, once the peak has had its say
        of_air = (np.einsum("kb,kbc->kc", gains[..., 0], causes[..., 1:]) ** 2).sum(axis=1)
        budget = np.vstack([kept * (gains[..., 0] ** 2).sum(axis=1), kept * of_air, left[1:]])
        reducer = np.vstack([mixture.basis, *gains.transpose(2, 0, 1)]) / noise
        reducer = np.vstack([reducer, self._peak.weights])
        constants = np.array([kelvin, mixture.handicaps, mixture.expected], np.float32)
        centre = (mixture.centre * noise)[:, None]
        offsets, sums = (v.astype(np.float32) for v in (offsets, self._peak.weights @ centre))
        return _Rung(mixture, centre, reducer, offsets, sums, constants, peaks, budget)

    def _peak_constants(self, variance: np.ndarray, leverage: np.ndarray) -> np.ndarray:
        """For each part of `_PEAKS`, from the kinds' `variance` (K²) and kelvin per emissivity.

        They are the lead of the peak's temperature that the part expects, half the weight of a
        departure from it, its pull on the temperature, the variance left, and the part's cost.
        """
        share, mean, sigma = _PEAKS.T[..., None]
        total = variance + (sigma * leverage) ** 2
        weight = self._is_peaked / total
        volume = np.where(self._is_peaked, np.sqrt(total) / (_PEAK_SPREAD * leverage), 2)
        pull = variance * weight
        lead = (mean - _PEAK) * leverage
        return np.array(
            [lead, weight / 2, pull, variance * (1 - pull), np.log(volume / share)], np.float32
        )


def _by_peak(constants: np.ndarray, lead: np.ndarray) -> tuple[np.ndarray, ...]:
    """The temperature's move, its variance and the cost, from the peak's `lead` (kinds, pixels)."""
    expected, weight, pull, variance, cost = constants[..., None]
    lead = lead - expected
    cost = cost + weight * lead * lead
    lead *= pull
    odds = np.exp((cost[1] - cost[0]).clip(-60, 60))
    second = 1 / (1 + odds)
    apart = lead[1] - lead[0]
    spread = variance[1] - variance[0] + (1 - second) * apart * apart
    total = np.minimum(cost[0], cost[1]) + np.log(np.maximum(second, 1 - second))
    return lead[0] + second * apart, variance[0] + second * spread, total
