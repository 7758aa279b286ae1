"""The atmosphere that best explains a scene's own spectra, with its uncertainty."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from ..atmosphere.air_model import AirModel
from ..atmosphere.corrections import Cause, Corrections, Size
from ..feedback import LOGGING, Feedback
from ..linear import ONE_THREAD, doubting_last, inverse, leading_modes, product
from ..robust import robust_sigma
from .air import Air, Brightness
from .channels import Channels
from .evidence import Evidence
from .known_ground import KnownGround, Miss, plots_prior
from .noise import measured_noise
from .prior import EmissivityPrior
from .scene_evidence import Normal, normal_equations
from .smoothness import fine_enough
from .sums import running_means
from .unlike import unlike_pixels

_PIXELS = (120, 360)  # few bands say less, and cost less, so they get more pixels
_VALUES = 11_520  # of pixels × bands
_ANNEALING = (8, 3, 1.5)  # the noise is first taken as this many times too large
_MOST_STEPS, _MOST_LATER_STEPS = 16, 6
_SETTLED, _RESTLESS = 0.7, 3.0  # sigmas by which a step still moves the air
_RUNG_STEP = 6.0  # K
_ERROR_MODES = 32
_USUAL_NOISE = (0.015, 0.03)  # W/(m² sr µm): at least, if pixels are few; at most, if bands are
# A band is left out beyond so many kelvin, and so many times the bands' usual discrepancy.
_FAULTY, _FAULTY_SIGMAS = 1.5, 8.0
_MOST_FAULTY = 1 / 6  # of the bands; where more disagree, it is the whole that is wrong
_MIMICKED_GAIN = 0.015  # one sigma of what a scene's unusual materials pass off as a gain
_LONE = 0.3  # of the pixels; what disagrees in more of them is the band's fault, or the air's


@dataclass(frozen=True, eq=False)
class AirFit:
    """`air` is the result; `unknowns` and their `covariance` are those of the model.

    For each band there are the `corrections` (3, bands) to the model's terms with their
    `correction_sigmas`, the noise as `measured` (None if the pixels were too few), and the mean
    `residual` radiance. `pixels` took part in the fit: none if the bands were too few.
    Bands that are `left_out` disagree with the rest. With ground of known temperature, `gain` is
    the sensor's relative error and its sigma, and `misses` has what is left at each plot.
    """

    air: Air
    unknowns: np.ndarray
    covariance: np.ndarray
    corrections: np.ndarray
    correction_sigmas: np.ndarray
    measured: np.ndarray | None
    residual: np.ndarray
    pixels: int
    settled: bool
    left_out: np.ndarray
    gain: tuple[float, float] | None = None
    misses: tuple[Miss, ...] = ()

    @property
    def radiance_correction(self) -> np.ndarray:
        """What the corrections add to the radiance of a typical surface."""
        return _of_typical_surface(self.corrections, self.air)

    @property
    def unexplained(self) -> float:
        """Kelvin of brightness, RMS over the clearer bands, that neither air nor noise explains."""
        air = self.air
        noise = np.median(air.noise) if self.measured is None else self.measured
        squares = (self.radiance_correction + self.residual) ** 2 + (air.noise**2 - noise**2).clip(
            0
        )
        kelvin = np.sqrt(squares) / air.bands.planck.slope(air.usual)[:, 0]
        is_clear = (air.terms[0] >= 0.5 * air.terms[0][~self.left_out].max()) & ~self.left_out
        return float(np.sqrt(np.mean(kelvin[is_clear] ** 2)))


def _of_typical_surface(terms: np.ndarray, air: Air) -> np.ndarray:
    emitted = air.bands.planck.radiance(air.usual)[:, 0]
    return np.asarray(0.96 * terms[0] * emitted + terms[1] + 0.04 * terms[2])


class AirFitter:
    """Fits `model` to samples of at-sensor radiance (bands, pixels), each from the last result.

    With a `gain_sigma`, the sensor's gain is an unknown, which only known ground can settle.
    `local` may be set to give, from the unknowns, the modes in which the pixels' air differs.
    """

    def __init__(self, model: AirModel, prior: EmissivityPrior, gain_sigma: float = 0.0) -> None:
        self._model, self._channels = model, Channels(model.bands)
        self.can_fit = fine_enough(model.bands.centres)
        self.local: Callable[[np.ndarray], np.ndarray] | None = None
        self._prior, self._has_gain = prior, gain_sigma > 0
        sizes = (*model.correction_sizes, Size(Cause.GAIN, 0.0, 0.0, gain_sigma))
        self._corrections = Corrections(self._channels.bands, sizes)
        self._own = slice(len(model.sigmas))
        self._values = np.zeros(len(self._sigmas))
        self._covariance = np.diag(self._sigmas**2)
        self._residual = np.zeros(len(self._channels))
        self._left_out = np.zeros(len(self._channels), bool)
        self._misses: tuple[Miss, ...] = ()
        # A sample of the same size is the same one, corrected; other pixels would unsettle the fit.
        self._chosen: tuple[int, np.ndarray] | None = None
        self._steps = 0

    def guess(self, radiance: np.ndarray) -> AirFit:
        """The air before any fit, with the errors of its prior. Call this first.

        With too few bands to fit, it is the model as it was given.
        """
        with ONE_THREAD:
            sample = self._channels.average(radiance)
            self._measure_noise(sample)
            self._start(sample)
            self._linearise(anchored=True, with_slopes=True)
            return self._result(0, settled=True)

    def fit(
        self, radiance: np.ndarray, feedback: Feedback = LOGGING, ground: KnownGround | None = None
    ) -> AirFit:
        """Unless it `can_fit`, only the `ground` counts."""
        with ONE_THREAD:
            sample = self._channels.average(radiance)
            self._measure_noise(sample)
            self._linearise(anchored=False, with_slopes=False)
            count = int(np.clip(_VALUES // len(sample), *_PIXELS))
            if self._chosen is None or self._chosen[0] != sample.shape[1]:
                self._chosen = sample.shape[1], unlike_pixels(sample, count)
            pixels = sample[:, self._chosen[1]].astype(float)
            most = _MOST_LATER_STEPS if self._steps else _MOST_STEPS
            for number in range(1, most + 1):
                feedback.progress((number - 1) / most)
                moved = self._step(pixels, ground)
                is_last = number > 1 and self._steps > len(_ANNEALING) + 1 and moved < _SETTLED
                is_last |= number == most
                with_slopes = not is_last and (number == 1 or number % 3 == 0)
                self._linearise(anchored=is_last or number % 4 == 2, with_slopes=with_slopes)
                if is_last:
                    break
            return self._result(pixels.shape[1] * self.can_fit, moved < _RESTLESS)

    @property
    def _sigmas(self) -> np.ndarray:
        return np.r_[self._model.sigmas, self._corrections.sigmas]

    def _measure_noise(self, sample: np.ndarray) -> None:
        self._measured = measured_noise(sample)
        floor = np.full(len(sample), _USUAL_NOISE[0]) if self._measured is None else self._measured
        self._noise = self._floor = floor if self.can_fit else floor.clip(max=_USUAL_NOISE[1])

    def _start(self, sample: np.ndarray) -> None:
        terms = self._channels.average(self._model.terms(self._values[self._own]), axis=1)
        none = terms[..., :0]
        air = Air(self._channels.bands, terms.clip(1e-6), none, none, self._noise, 0.0)
        kelvin = Brightness(air)(sample - terms[1, :, None].astype(np.float32))
        self._usual = float(np.median(np.nan_to_num(kelvin, nan=200)))
        if self.can_fit:
            self._values[self._own] = self._model.centre_on(self._usual)
        values, self._covariance = self._model.observed(
            self._values, self._covariance, self._values
        )
        if self.can_fit:
            self._values = values

    def _linearise(self, anchored: bool, with_slopes: bool) -> None:
        unknowns, average = self._values[self._own], self._channels.average
        if anchored:
            self._model.anchor(unknowns)
        if with_slopes:
            self._own_slopes = average(self._model.slopes(unknowns), axis=1)
        self._modelled = self._model.terms(unknowns)
        self._local = self.local(unknowns) if self.local else np.zeros((*self._modelled.shape, 0))
        plain = average(self._modelled, axis=1)
        slopes = self._corrections.slopes(plain)
        self._change = np.einsum("tbc,c->tb", slopes, self._values[self._own.stop :])
        self._terms = plain + self._change
        self._terms[0] = self._terms[0].clip(1e-6)
        self._slopes = np.concatenate([self._own_slopes, slopes], axis=2).reshape(plain.size, -1)

    def _step(self, pixels: np.ndarray, ground: KnownGround | None) -> float:
        """One Gauss-Newton step. Returns by how many sigmas it moved the air."""
        looseness = _ANNEALING[self._steps] if self._steps < len(_ANNEALING) else 1
        self._steps += 1
        noise = np.maximum(self._noise, (looseness if self.can_fit else 1) * self._floor)
        local = self._channels.average(self._local, axis=1)
        air = Air(self._channels.bands, self._terms, self._errors(noise), local, noise, self._usual)
        sigmas, own = self._sigmas, self._own
        hessian, gradient = np.zeros((len(sigmas),) * 2), np.zeros(len(sigmas))
        if self.can_fit:
            normal, slopes = self._scene_evidence(pixels, air), self._slopes * sigmas
            hessian = product(slopes.T, product(normal.hessian, slopes, float), float)
            gradient = normal.gradient @ slopes
            if self._has_gain:
                precision = (sigmas[-1] / _MIMICKED_GAIN) ** 2
                hessian, gradient = doubting_last(hessian, gradient, precision)
        offset = self._values.copy()
        offset[own] -= self._model.centre
        covariance = inverse(hessian + np.eye(len(sigmas)))
        target = self._values + sigmas * (covariance @ (gradient - offset / sigmas))
        covariance *= sigmas * sigmas[:, None]
        target, self._covariance = self._model.observed(target, covariance, self._values)
        if ground is not None and looseness < 2:
            sure = replace(air, errors=air.errors[..., :0])
            seen = ground.seen(
                self._channels, Evidence(sure, plots_prior(self._prior), _RUNG_STEP / 4)
            )
            # Too few bands cannot tell which part of the air is wrong, so the gain stands in.
            slopes = self._slopes * (self.can_fit | (np.arange(len(target)) == len(target) - 1))
            target, self._covariance, self._misses = seen.applied(
                slopes, target, self._covariance, self._values
            )
        change = target - self._values
        change /= np.max(np.abs(change[own]) / self._model.longest_steps, initial=1)
        self._values = self._values + change
        variances = self._covariance.diagonal()
        if looseness < 2 and self.can_fit:
            self._corrections.adapt(self._values[own.stop :], variances[own.stop :])
            self._model.adapt(self._values[own], variances[own])
        # What matters is the radiance that the step changes, not the way it is shared out.
        return float(
            np.sqrt(max(change / sigmas @ hessian @ (change / sigmas), 0) / len(noise) * 10)
        )

    def _scene_evidence(self, pixels: np.ndarray, air: Air) -> Normal:
        """What the pixels say of `air`. A value, a band or a pixel that disagrees counts less."""
        evidence = Evidence(air, self._prior, _RUNG_STEP)
        signal = evidence.signal(pixels)
        clean, found = evidence.robustly(signal.copy(), likeliest=True)
        is_lone = np.mean(clean != signal, axis=1, keepdims=True) < _LONE
        pixels = pixels + is_lone * (clean - signal)
        known = np.flatnonzero(np.isfinite(found.misfit))
        if not known.size:
            raise np.linalg.LinAlgError("no pixel is brighter than the path")
        kinds = found.probability[:, known].argmax(axis=0)
        kelvin = found.temperature[known].clip(150, 2000).astype(float)
        normal = normal_equations(pixels[:, known], air, evidence.prior, kinds, kelvin)
        scatter = running_means(normal.scatter[:, None], int(12 / normal.pixels))[:, 0]
        self._noise = np.maximum(air.noise * np.sqrt(scatter), self._floor)
        self._residual = normal.residual
        if self._steps > len(_ANNEALING):  # until then, it may be the air that is wrong
            self._leave_out(air, normal.pixels)
        return normal

    def _leave_out(self, air: Air, pixels: float) -> None:
        """Take the weight from the few bands that neither the air nor the noise explains."""
        offset = _of_typical_surface(self._of_bands, air) + self._residual
        discrepancy = np.sqrt(offset**2 + (self._noise**2 - self._floor**2).clip(0))
        kelvin = discrepancy / air.bands.planck.slope(air.usual)[:, 0]
        is_faulty = kelvin > max(_FAULTY, _FAULTY_SIGMAS * robust_sigma(kelvin)[0])
        is_faulty &= discrepancy > self._floor * max(_FAULTY_SIGMAS / np.sqrt(pixels), 2)
        self._left_out = is_faulty & (is_faulty.mean() <= _MOST_FAULTY)
        self._noise = np.where(self._left_out, 10 * discrepancy, self._noise)

    @property
    def _of_bands(self) -> np.ndarray:
        """The corrections without the sensor's gain, which is no misfit."""
        gain = self._slopes[:, -1] * self._values[-1] * self._has_gain
        return np.asarray(self._change - gain.reshape(3, -1))

    def _errors(self, noise: np.ndarray, bias: np.ndarray | None = None) -> np.ndarray:
        """The terms' largest errors, as a typical surface would show them."""
        count = len(noise)
        emitted = self._channels.bands.planck.radiance(self._usual)[:, 0]
        # τ and Lp mostly err together, so a blackbody's radiance is weighed in place of Lp.
        scales = (np.array([0.2 * emitted, np.ones(count), np.full(count, 0.2)]) / noise)[..., None]
        slopes = self._slopes if bias is None else np.column_stack([self._slopes, bias.ravel()])
        covariance = np.eye(slopes.shape[1])
        covariance[: len(self._values), : len(self._values)] = self._covariance
        seen = slopes.reshape(3, count, -1).copy()
        seen[1] += emitted[:, None] * seen[0]
        seen = (seen * scales).reshape(3 * count, -1)
        spread = product(seen, product(covariance, seen.T, float), float)
        variances, modes = leading_modes(spread, _ERROR_MODES)
        errors = (modes * np.sqrt(variances)).reshape(3, count, -1) / scales
        errors[1] -= emitted[:, None] * errors[0]
        return np.asarray(errors)

    def _result(self, pixels: int, settled: bool) -> AirFit:
        index, own = self._channels.index, self._own
        unmerged = np.sqrt(self._channels.counts)[index]
        terms, bias = self._modelled + self._change[:, index], None
        if self._model.is_fixed:  # what would correct it then counts as its error
            bias = self._of_bands
            terms = self._modelled + (self._change - bias)[:, index]
        errors = self._errors(self._noise, bias)[:, index]
        slopes = self._slopes[:, own.stop :]
        spread = product(slopes, self._covariance[own.stop :, own.stop :], float) * slopes
        noise, gain = (
            self._noise[index] * unmerged,
            (self._values[-1], self._covariance[-1, -1] ** 0.5),
        )
        return AirFit(
            Air(self._model.bands, terms, errors, self._local, noise, self._usual),
            self._values[own],
            self._covariance[own, own],
            self._of_bands[:, index],
            np.sqrt(spread.sum(axis=1).clip(0)).reshape(3, -1)[:, index],
            None if self._measured is None else self._floor[index] * unmerged,
            self._residual[index],
            pixels,
            settled,
            self._left_out[index],
            gain if self._has_gain else None,
            self._misses,
        )
