"""The estimator of `retrieve`: the mean and sigma of the temperature, over all kinds of surface."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..atmosphere.table import Optics
from ..linear import product
from .air import Air, atmosphere_of
from .evidence import Evidence, Weighed
from .prior import REFLECTOR, EmissivityPrior
from .result import Quality, Separation, flags
from .sums import band_sum, pixel_product
from .window import METAL

_RUNG_STEP = 1.5  # K
_DOUBTFUL, _HOPELESS = 3.0, 10.0  # K of sigma: flagged, and no-data
_OF_MIRRORED_SKY = 0.5  # K at an emissivity of 0.5; a mirror sees one part of the sky alone
_USUAL_MISFIT, _WORST_MISFIT = 2.0, 30.0
# Few surfaces were measured that stay below this emissivity, and weathered metal passes for them.
# So they are doubtful, the more so as their mean falls from the second level to the first.
_LOW_PEAK, _DULL, _OF_DULL = 0.9, (0.75, 0.85), 2.6  # the last in K
_EMISSIVITY_SPREAD = 0.1  # of a band about the prior's mean, which decides where a band is blind
_TYPICAL_EMISSIVITY = 0.95
_AT_ONCE = 1024  # pixels; so few stay in the cache
_FAR = 2.0  # K from the temperature at which a pixel was moved to the shared optics


def _coarse(shares: np.ndarray, bits: int) -> np.ndarray:
    """Rounded, so that a product in single precision is exact in whatever order BLAS adds."""
    return np.rint(shares.astype(np.float32) * np.float32(2**bits)) / np.float32(2**bits)


class Estimator:
    """A method for `air`'s bands. `doubt` (K) is added in quadrature to each sigma.

    If each pixel has its own optics, `of_own_view` is the kelvin of sigma per unit by which a
    typical band's transmittance differs from that of `air`. What reads below `maybe_metal` kelvin
    is flagged: under cloud, bare metal looks like any surface that is as warm as the cloud.
    """

    def __init__(
        self,
        air: Air,
        prior: EmissivityPrior,
        of_own_view: float | None = None,
        doubt: float = 0.0,
        maybe_metal: float = 0.0,
    ) -> None:
        self.evidence, self._doubt = Evidence(air, prior, _RUNG_STEP), doubt
        self._of_own_view, self._maybe_metal = of_own_view, maybe_metal
        channels, clear = self.evidence.channels, air.terms[0]
        self._merger = channels.average(np.diag(clear)) if len(channels) < len(clear) else None
        self.optics = atmosphere_of(air).optics()
        self._reflectances = _coarse(1 - self.evidence.prior.means[:, channels.index].T, 13)
        self._typical = np.argsort(clear)[len(clear) // 2]
        self._is_reflector = prior.means.max(axis=1) < REFLECTOR
        self._is_dull = (prior.means.max(axis=1) < _LOW_PEAK) & ~self._is_reflector
        self._blindness = ((air.noise / clear / _EMISSIVITY_SPREAD) ** 2).astype(np.float32)[
            :, None
        ]
        self._local = air.local / clear[:, None]

    def __call__(self, surface: np.ndarray, optics: Optics) -> Separation:
        """Separate surface-leaving radiance (bands, pixels)."""
        with np.errstate(all="ignore"):
            signal, found = self._weighed(surface, optics)
            temperature, sigma = found.temperature, self._sigma(found, optics)
            emissivity = np.empty_like(surface)
            for start in range(0, len(temperature), _AT_ONCE):
                part = slice(start, start + _AT_ONCE)
                emissivity[:, part] = self._found_emissivity(surface, optics, found, part)
            is_reflector = band_sum(found.probability[self._is_reflector]) > 0.5
            level = band_sum(emissivity) / np.float32(len(emissivity))
            is_reflector |= level < METAL
            mirrored = np.hypot(sigma, _OF_MIRRORED_SKY * (1 / level.clip(0.01) - 1))
            dullness = ((_DULL[1] - level) / (_DULL[1] - _DULL[0])).clip(0, 1)
            of_dull = _OF_DULL * dullness * band_sum(found.probability[self._is_dull])
            sigma = np.where(level < METAL, mirrored, np.hypot(sigma, of_dull))
            quality = flags(is_reflector, Quality.EMISSIVITY_RANGE)
            quality |= flags(sigma > _DOUBTFUL, Quality.LOW_CONTRAST)
            quality |= flags(temperature < self._maybe_metal, Quality.LOW_CONTRAST)
            is_unexplained = ~(found.misfit < _WORST_MISFIT)
            quality[is_unexplained] = Quality.NO_SOLUTION
            temperature[is_unexplained | (sigma > np.where(is_reflector, 0.5, 1) * _HOPELESS)] = (
                np.nan
            )
        return Separation(temperature, quality, emissivity, sigma)

    def budget(self, surface: np.ndarray, optics: Optics) -> np.ndarray:
        """K² (3, sound pixels) from the noise, from the emissivity, and from all else."""
        with np.errstate(all="ignore"):
            signal, found = self._weighed(surface, optics)
            noise, air = self.evidence.budget(signal, found.probability)[:2]
            whole = self._sigma(found, optics) ** 2
            emissivity = (found.variance - noise - air).clip(0)
            is_sound = band_sum(found.probability[self._is_reflector]) < 0.5
            is_sound &= (whole < _DOUBTFUL**2) & (found.misfit < _WORST_MISFIT)
            return np.array([noise, emissivity, (whole - noise - emissivity).clip(0)])[:, is_sound]

    def _sigma(self, found: Weighed, optics: Optics) -> np.ndarray:
        sigma = np.sqrt(found.variance * (found.misfit / _USUAL_MISFIT).clip(1) + self._doubt**2)
        if self._of_own_view is None:
            return np.asarray(sigma)
        own, shared = (o.transmittance[self._typical] for o in (optics, self.optics))
        return np.asarray(np.hypot(sigma, self._of_own_view * (own - shared)))

    def _found_emissivity(
        self, surface: np.ndarray, optics: Optics, found: Weighed, part: slice
    ) -> np.ndarray:
        """Of a `part` of the pixels, without what their own departures from the air add."""
        surface, optics, kelvin = surface[:, part], optics.at_pixels(part), found.temperature[part]
        expected = 1 - product(self._reflectances, _coarse(found.probability[:, part], 10))
        if len(found.local):
            clear, path, sky = (pixel_product(modes, found.local[:, part]) for modes in self._local)
            surface = (
                surface - expected * (optics.planck.radiance(kelvin) * clear - sky) - path - sky
            )
        return self._emissivity(surface, optics, kelvin, expected)

    def _as_shared(
        self, surface: np.ndarray, optics: Optics, temperature: np.ndarray
    ) -> np.ndarray:
        """What surfaces near `temperature` (K) would give under the shared sky and bands."""
        emissivity = self._emissivity(surface, optics, temperature, _TYPICAL_EMISSIVITY)
        change = self.optics.sky - optics.sky
        emitted = self.optics.planck.radiance(temperature) - optics.planck.radiance(temperature)
        emitted -= change
        emitted *= emissivity
        emitted += change
        emitted += surface
        return emitted

    def _signal(self, surface: np.ndarray) -> np.ndarray:
        if self._merger is None:
            return surface * self.optics.transmittance
        return pixel_product(self._merger, surface)

    def _weighed(self, surface: np.ndarray, optics: Optics) -> tuple[np.ndarray, Weighed]:
        """The signal that the pixels would give under the shared optics, and its evidence."""
        signal = self._signal(surface)
        if self._of_own_view is None:
            return self.evidence.robustly(signal)
        guess = self.evidence.brightness(signal) + np.float32(1.5)
        signal = self._signal(self._as_shared(surface, optics, guess))
        signal, found = self.evidence.robustly(signal)
        if (far := np.flatnonzero(np.abs(found.temperature - guess) > _FAR)).size:
            moved = self._as_shared(surface[:, far], optics.at_pixels(far), found.temperature[far])
            signal[:, far], again = self.evidence.robustly(self._signal(moved))
            found.put(far, again)
        return signal, found

    def _emissivity(
        self,
        surface: np.ndarray,
        optics: Optics,
        temperature: np.ndarray,
        expected: np.ndarray | float,
    ) -> np.ndarray:
        """(R − Ld) / (B − Ld), giving way to `expected` where that would be mostly noise."""
        contrast = optics.planck.radiance(temperature)
        contrast -= optics.sky
        result = surface - optics.sky
        result *= contrast
        result += self._blindness * expected
        contrast *= contrast
        contrast += self._blindness
        result /= contrast
        return result


@dataclass(frozen=True, eq=False)
class ZonedEstimator:
    """A method for each of the optics' `zones`. The optics have the sky of the first.

    `calibration` (K) is added in quadrature to each sigma, after the pixels have been flagged.
    """

    estimators: Sequence[Estimator]
    calibration: float = 0.0

    def __call__(self, surface: np.ndarray, optics: Optics) -> Separation:
        found = self._separated(surface, optics)
        if found.uncertainty is not None:
            np.hypot(found.uncertainty, self.calibration, out=found.uncertainty)
        return found

    def _separated(self, surface: np.ndarray, optics: Optics) -> Separation:
        if optics.zones is None:
            return self.estimators[0](surface, optics)
        one = np.empty(surface.shape[1], np.float32)
        whole = Separation(one, np.empty(len(one), np.uint8), np.empty_like(surface), one.copy())
        for pixels, estimator, own in self._zones(optics):
            for name, values in vars(estimator(surface[:, pixels], own)).items():
                getattr(whole, name)[..., pixels] = values
        return whole

    def budget(self, surface: np.ndarray, optics: Optics) -> np.ndarray:
        """See `Estimator.budget`. It leaves out the calibration."""
        if optics.zones is None:
            return self.estimators[0].budget(surface, optics)
        return np.hstack([one.budget(surface[:, at], own) for at, one, own in self._zones(optics)])

    def _zones(self, optics: Optics) -> Iterator[tuple[np.ndarray, Estimator, Optics]]:
        for zone, estimator in enumerate(self.estimators):
            if (pixels := np.flatnonzero(optics.zones == zone)).size:
                own = optics.at_pixels(pixels)
                change = estimator.optics.sky - self.estimators[0].optics.sky
                yield pixels, estimator, replace(own, sky=own.sky + change)
