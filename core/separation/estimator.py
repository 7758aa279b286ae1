"""The estimator of `retrieve`: the mean and sigma of the temperature, over all kinds of surface."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..atmosphere.table import Atmosphere, Optics
from .channels import Channels
from .evidence import Air, Evidence, Weighed
from .prior import REFLECTOR, EmissivityPrior
from .result import Quality, Separation, flags
from .sums import band_sum, pixel_product
from .window import METAL

_RUNG_STEP = 1.5  # K
_DOUBTFUL, _HOPELESS = 3.0, 10.0  # K of sigma: flagged, and no-data
_OF_MIRRORED_SKY = 0.5  # K at an emissivity of 0.5; a mirror sees one part of the sky alone
_USUAL_MISFIT, _WORST_MISFIT = 2.0, 30.0
_EMISSIVITY_SPREAD = 0.1  # of a band about the prior's mean, which decides where a band is blind
_TYPICAL_EMISSIVITY = 0.95
# K per unit by which a typical band's transmittance differs from that of the mean view. Only the
# mean view is fitted, and it says little of how the air is layered.
_OF_OWN_VIEW = 20.0
_FAR = 2.0  # K from the temperature at which a pixel was moved to the shared optics


def atmosphere_of(air: Air) -> Atmosphere:
    """The table of `air`."""
    clear, path, reflected = air.terms
    clear = clear.clip(1e-6)
    return Atmosphere(air.bands, clear, path, (reflected / clear).clip(0, 50))


class Estimator:
    """A method for `air`'s bands. With `per_pixel`, each pixel may have its own optics.

    `doubt` (K) is added in quadrature to each sigma.
    """

    def __init__(
        self, air: Air, prior: EmissivityPrior, per_pixel: bool = False, doubt: float = 0.0
    ) -> None:
        self._doubt = doubt
        channels = Channels(air.bands)
        merged = replace(
            air,
            bands=channels.bands,
            terms=channels.average(air.terms, axis=1),
            errors=channels.average(air.errors, axis=1),
            noise=channels.noise(air.noise),
        )
        kinds = prior.for_bands(channels.bands)
        self._evidence = Evidence(merged, kinds, _RUNG_STEP)
        self._merger = None
        if len(channels) < len(air.bands):
            self._merger = channels.average(np.diag(air.terms[0]))
        self._optics, self._per_pixel = atmosphere_of(air).optics(), per_pixel
        self._means = kinds.means[:, channels.index].T
        self._typical = np.argsort(air.terms[0])[len(air.bands) // 2]
        self._is_reflector = prior.means.max(axis=1) < REFLECTOR
        blindness = (air.noise / air.terms[0] / _EMISSIVITY_SPREAD) ** 2
        self._blindness = blindness.astype(np.float32)[:, None]

    def __call__(self, surface: np.ndarray, optics: Optics) -> Separation:
        """Separate surface-leaving radiance (bands, pixels)."""
        with np.errstate(all="ignore"):
            found = self._weighed(surface, optics)
            temperature = found.temperature
            sigma = np.sqrt(
                found.variance * (found.misfit / _USUAL_MISFIT).clip(1) + self._doubt**2
            )
            if self._per_pixel:
                own, shared = (o.transmittance[self._typical] for o in (optics, self._optics))
                sigma = np.hypot(sigma, _OF_OWN_VIEW * (own - shared))
            expected = pixel_product(self._means, found.probability)
            emissivity = self._emissivity(surface, optics, temperature, expected)
            is_reflector = band_sum(found.probability[self._is_reflector]) > 0.5
            level = band_sum(emissivity) / np.float32(len(emissivity))
            is_reflector |= level < METAL
            mirrored = np.hypot(sigma, _OF_MIRRORED_SKY * (1 / level.clip(0.01) - 1))
            sigma = np.where(level < METAL, mirrored, sigma)
            quality = flags(is_reflector, Quality.EMISSIVITY_RANGE)
            quality |= flags(sigma > _DOUBTFUL, Quality.LOW_CONTRAST)
            is_unexplained = ~(found.misfit < _WORST_MISFIT)
            quality[is_unexplained] = Quality.NO_SOLUTION
            temperature[is_unexplained | (sigma > np.where(is_reflector, 0.5, 1) * _HOPELESS)] = (
                np.nan
            )
        return Separation(temperature, quality, emissivity, sigma)

    def _as_shared(
        self, surface: np.ndarray, optics: Optics, temperature: np.ndarray
    ) -> np.ndarray:
        """What surfaces near `temperature` (K) would give under the shared sky and bands."""
        emissivity = self._emissivity(surface, optics, temperature, _TYPICAL_EMISSIVITY)
        change = self._optics.sky - optics.sky
        emitted = self._optics.planck.radiance(temperature) - optics.planck.radiance(temperature)
        emitted -= change
        emitted *= emissivity
        emitted += change
        emitted += surface
        return emitted

    def _signal(self, surface: np.ndarray) -> np.ndarray:
        if self._merger is None:
            return surface * self._optics.transmittance
        return pixel_product(self._merger, surface)

    def _weighed(self, surface: np.ndarray, optics: Optics) -> Weighed:
        if not self._per_pixel:
            return self._evidence(self._signal(surface))
        guess = self._evidence.brightness(self._signal(surface)) + np.float32(1.5)
        found = self._evidence(self._signal(self._as_shared(surface, optics, guess)))
        temperature = found.temperature
        if (far := np.flatnonzero(np.abs(temperature - guess) > _FAR)).size:
            moved = self._as_shared(surface[:, far], optics.at_pixels(far), temperature[far])
            for name, values in vars(self._evidence(self._signal(moved))).items():
                getattr(found, name)[..., far] = values
        return found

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
