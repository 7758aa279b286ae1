"""ASTER's temperature and emissivity separation (Gillespie 1998).

NEM gives the spectrum's shape, and an empirical curve gives its level from its contrast.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..atmosphere.table import Atmosphere, Optics
from .misfit import ascending, spacing
from .nem import band_handicaps, highest_temperature, in_span
from .result import Quality, Separation, flags
from .smoothness import Smoothness, fine_enough, fitted_bands
from .sums import band_sum, running_sums
from .window import Window, window_bands

LEAST_BANDS = 3
_MOST_BROAD_BANDS = 10
_LONGEST_ASTER_BAND = 11.7  # µm; ECOSTRESS has one beyond it
_CLARITY = 0.6  # of the best transmittance
_SMOOTHING = 0.08  # µm either side; noise would otherwise count as contrast
_LEAST_CONTRAST = 0.05  # τ·(B − Ld) / B, below which a band's emissivity is mostly noise
_PASSES = 2  # the second takes the shape at the first one's temperature
_SCATTER_GROWTH = (5.0, 0.3)  # relative, per unit of MMD; and the MMD at which it levels off
_REFLECTOR = 0.7  # a peak emissivity that no surface on the curve has


class Curve(NamedTuple):
    """εmin = a − b·MMD^c, raised where the highest emissivity would fall below `least_peak`.

    The curves were fitted to broader or weaker features than those of a coarse mineral in narrow
    bands. There they give peaks as low as 0.83, where the laboratory has 0.94 to 0.98.
    `scatter` is the sigma of laboratory emissivities about the curve, at no contrast.
    """

    a: float
    b: float
    c: float
    least_peak: float = 0.0
    scatter: float = 0.016


CURVES = {
    "ASTER": Curve(0.994, 0.687, 0.737, 0.94),
    "ECOSTRESS": Curve(0.9950, 0.7264, 0.8002, 0.94),
    "HyTES": Curve(0.9961, 0.7929, 0.8234, 0.96, 0.011),
}


def likest_sensor(centres: np.ndarray) -> str:
    """The name of the one of CURVES that suits bands at `centres` (µm)."""
    if len(centres) > _MOST_BROAD_BANDS:
        return "HyTES"
    return "ECOSTRESS" if centres.max() > _LONGEST_ASTER_BAND else "ASTER"


def ratio_bands(atmosphere: Atmosphere, span: tuple[float | None, float | None]) -> np.ndarray:
    """Indices, by wavelength, of the bands in `span` (µm) that give the spectrum's contrast."""
    centres, transmittance = atmosphere.bands.centres, atmosphere.transmittance
    chosen = in_span(centres, span)
    bands = ascending(centres, chosen & (transmittance >= _CLARITY * transmittance[chosen].max()))
    return bands if len(bands) > 2 * LEAST_BANDS else ascending(centres, chosen)


@dataclass(frozen=True, eq=False)
class Tes:
    """The method for one set of bands.

    If the bands show the sky's lines, `referee` measures the noise and finds metal.
    """

    curve: Curve
    bands: np.ndarray
    reach: int
    handicaps: np.ndarray
    window: np.ndarray
    referee: Smoothness | None

    @classmethod
    def planned(
        cls,
        atmosphere: Atmosphere,
        curve: Curve,
        span: tuple[float | None, float | None] = (None, None),
    ) -> Tes:
        """For the `ratio_bands` in `span` (µm), which must be at least LEAST_BANDS."""
        centres, bands = atmosphere.bands.centres, ratio_bands(atmosphere, span)
        handicaps = band_handicaps(atmosphere, span=span)
        referee = None
        if atmosphere.downwelling is not None and fine_enough(
            centres[fitted_bands(atmosphere, span)]
        ):
            referee = Smoothness.planned(atmosphere, at_sensor=True, span=span)
        reach = int(_SMOOTHING / spacing(centres[bands]))
        window = window_bands(atmosphere, handicaps == 0)
        return cls(curve, bands, reach, handicaps, window, referee)

    def __call__(self, surface: np.ndarray, optics: Optics) -> Separation:
        """Separate surface-leaving radiance (bands, pixels)."""
        with np.errstate(all="ignore"):
            temperature = highest_temperature(surface, optics, self.handicaps)
            window = Window.of(surface, optics, self.window)
            noise, is_reflector = np.zeros_like(temperature), np.zeros(len(temperature), bool)
            if self.referee is not None:
                found = self.referee.minimum(surface, optics, temperature)
                coolest = found.temperature - 2 * np.sqrt(found.variance)
                is_reflector = (coolest > temperature) & (window.peak(coolest) < _REFLECTOR)
                is_reflector |= np.isnan(coolest) & np.isfinite(temperature)  # beyond the search
                noise = found.noise
            surface, optics = surface[self.bands], optics.select(self.bands)
            for _ in range(_PASSES):
                temperature, uncertainty = self._rescaled(surface, optics, temperature, noise)
            temperature, quality = window.checked(temperature)
        quality |= flags(is_reflector, Quality.EMISSIVITY_RANGE)
        temperature[is_reflector] = np.nan
        return Separation(temperature, quality, uncertainty=uncertainty)

    def _rescaled(
        self, surface: np.ndarray, optics: Optics, temperature: np.ndarray, noise: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """The ratio and MMD modules: a better temperature (K), and its sigma."""
        blackbody = optics.planck.radiance(temperature)
        contrast = optics.transmittance * (blackbody - optics.sky)
        weight = running_sums(contrast**2, self.reach)

        def per_contrast(radiance: np.ndarray) -> np.ndarray:
            """radiance / (B − Ld), smoothed by least squares."""
            return running_sums(optics.transmittance * radiance * contrast, self.reach) / weight

        emissivity, sigma = per_contrast(surface - optics.sky), noise / np.sqrt(weight)
        seen = running_sums(contrast - _LEAST_CONTRAST * blackbody, self.reach) > 0
        # Noise pushes the extremes apart, by about one sigma each.
        least = np.where(seen, emissivity + sigma, np.inf).min(axis=0)
        peaks = np.where(seen, emissivity - sigma, -np.inf)
        band = peaks.argmax(axis=0)[None]

        def at_peak(values: np.ndarray) -> np.ndarray:
            return np.take_along_axis(values, band, axis=0)[0]

        peak = at_peak(peaks)
        mean = band_sum(np.where(seen, emissivity, 0)) / seen.sum(axis=0, dtype=np.float32)
        mmd = np.maximum(peak - least, 0) / mean
        a, b, c, least_peak, scatter = self.curve
        true_peak = np.clip((a - b * mmd**c) * peak / least, least_peak, 1)

        # The temperature comes from the band of highest emissivity, which reflects least sky.
        kelvin = 1 / at_peak(per_contrast(optics.planck.slope(temperature)))
        growth = 1 + _SCATTER_GROWTH[0] * np.minimum(mmd, _SCATTER_GROWTH[1])
        uncertainty = kelvin * np.hypot(scatter * growth, at_peak(sigma))
        return temperature + kelvin * (peak / true_peak - 1), uncertainty
