"""DEFILTE (DRDC 2009) and ARTEMISS (Borel 2008, as in Pipia et al.).

Both take the temperature at which the emissivity shows least of the sky's lines.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..atmosphere.table import Atmosphere, Optics
from .misfit import FILTER_WIDTH, Filter, Misfit, spacing
from .nem import band_handicaps, band_temperatures, highest_temperature, in_span
from .result import Quality, Separation, flags
from .search import Minimum, search
from .window import IMPOSSIBLE, METAL, Window, window_bands

LEAST_BANDS = 12
WIDEST_SPACING = 0.25  # µm; coarser bands average the sky's lines away
SEED_EMISSIVITY = 0.95  # Pipia, eq. 7
_CLARITY = 0.3  # of the best transmittance; below it, a band shows mostly the table's error
_USUAL_PEAK = 0.975  # the highest emissivity of most surfaces
_ANCHOR_VARIANCE = 1.0  # K², of the temperature that follows from that
_AGREEMENT = 2.5  # sigmas, beyond which the surface is not a usual one
_VAGUE = 10.0  # K; with a larger sigma, the sky's lines have said next to nothing
_VAGUE_METAL = 0.5  # K; the sky's own error, which sigma leaves out, is far larger on a metal
_PATH_ERROR = 2.0  # K, that a misjudged path can add to a band


@dataclass(frozen=True, eq=False)
class Smoothness:
    """The method for one set of bands. `at_sensor` is ARTEMISS; otherwise it is DEFILTE."""

    taps: Filter
    handicaps: np.ndarray
    window: np.ndarray
    clearest: np.ndarray
    at_sensor: bool
    anchored: bool

    @classmethod
    def planned(
        cls,
        atmosphere: Atmosphere,
        at_sensor: bool,
        span: tuple[float | None, float | None] = (None, None),
        width: float = FILTER_WIDTH,
        anchored: bool = True,
    ) -> Smoothness:
        """For the `fitted_bands` in `span` (µm), which must be `fine_enough`."""
        taps = Filter.fitted(atmosphere.bands.centres, fitted_bands(atmosphere, span), width)
        handicaps = band_handicaps(atmosphere, span=span)
        window = window_bands(atmosphere, handicaps == 0)
        clearest = window[[atmosphere.transmittance[window].argmax()]]
        return cls(taps, handicaps, window, clearest, at_sensor, anchored)

    def __call__(self, surface: np.ndarray, optics: Optics) -> Separation:
        """Separate surface-leaving radiance (bands, pixels)."""
        with np.errstate(all="ignore"):
            anchor = highest_temperature(surface, optics, self.handicaps, _USUAL_PEAK)
            found = self.minimum(surface, optics, anchor)
            temperature, variance = found.temperature, found.variance
            is_adrift = np.isnan(temperature) & np.isfinite(anchor)
            is_vague = (variance > _VAGUE**2) & np.isfinite(temperature)
            if self.anchored:
                temperature, variance = _anchored(temperature, variance, anchor)

            window = Window.of(surface, optics, self.window)
            limit = np.where(window.peak(temperature) < METAL, _VAGUE_METAL, _VAGUE)
            is_too_cold = self._too_cold(surface, optics, temperature, anchor)
            temperature, quality = window.checked(temperature)
            temperature[is_too_cold | (variance > limit**2)] = np.nan
        quality |= flags(is_adrift, Quality.NO_CONVERGENCE) | flags(is_vague, Quality.LOW_CONTRAST)
        quality |= flags(is_too_cold, Quality.EMISSIVITY_RANGE)
        return Separation(temperature, quality, uncertainty=np.sqrt(variance))

    def minimum(self, surface: np.ndarray, optics: Optics, guess: np.ndarray) -> Minimum:
        """Where the radiance error is least. The search tries the seed, then NEM's `guess` (K)."""
        band = self.clearest
        seed = band_temperatures(surface[band], optics.select(band), SEED_EMISSIVITY)[0]
        seed = np.fmax(seed, guess)  # it is far too cold if a mineral's feature is in that band
        misfit = Misfit.of(surface, optics, self.taps, self.at_sensor)
        return search(misfit, seed, guess, centred=self.at_sensor)

    def _too_cold(
        self, surface: np.ndarray, optics: Optics, temperature: np.ndarray, anchor: np.ndarray
    ) -> np.ndarray:
        """Where some clear band would emit far more than a blackbody: a false minimum."""
        suspect = temperature < anchor - _PATH_ERROR
        if not suspect.any():
            return suspect
        coldest = highest_temperature(surface, optics, self.handicaps, IMPOSSIBLE[1])
        return suspect & (temperature < coldest - _PATH_ERROR)


def fitted_bands(atmosphere: Atmosphere, span: tuple[float | None, float | None]) -> np.ndarray:
    """Which bands in `span` (µm) are clear enough for their radiance error to count."""
    chosen = in_span(atmosphere.bands.centres, span)
    return chosen & (atmosphere.transmittance >= _CLARITY * atmosphere.transmittance[chosen].max())


def fine_enough(centres: np.ndarray) -> bool:
    """Whether bands at `centres` (µm) are many and close enough to show the sky's lines."""
    distinct = np.unique(centres)
    return len(distinct) >= LEAST_BANDS and spacing(distinct) <= WIDEST_SPACING


def _anchored(
    temperature: np.ndarray, variance: np.ndarray, anchor: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The weighted mean of the minimum and the NEM temperature `anchor`, and its variance.

    The anchor steadies a shallow minimum. It lets go where the two disagree by more than their
    errors allow, so a surface of low emissivity keeps the temperature that its spectrum shows.
    """
    offset = anchor - temperature
    excess = offset**2 - _AGREEMENT**2 * (_ANCHOR_VARIANCE + variance)
    pull = variance / (variance + _ANCHOR_VARIANCE + np.maximum(excess, 0))
    return temperature + pull * offset, variance * (1 - pull)
