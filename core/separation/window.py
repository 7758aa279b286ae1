"""The bands that say most about a surface, and the checks that a result must pass in them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..atmosphere.table import Atmosphere, Optics
from .result import Quality, flags
from .sums import band_sum

METAL = 0.45  # a surface that stays below this emissivity mostly mirrors its surroundings
_MOST_BANDS = 12
_LEAST_CONTRAST = 0.1  # (R − Ld) / R
_DOUBTFUL = (-0.05, 1.05)
IMPOSSIBLE = (-0.2, 1.2)


def window_bands(atmosphere: Atmosphere, clear: np.ndarray) -> np.ndarray:
    """A few indices, spread over the darker-skied half of the `clear` bands."""
    sky = atmosphere.optics().sky[:, 0] / atmosphere.bands.planck.radiance(300.0)[:, 0]
    dark = np.flatnonzero(clear & (sky <= np.median(sky[clear])))
    dark = dark[np.argsort(atmosphere.bands.centres[dark])]
    return dark[:: -(-len(dark) // _MOST_BANDS)]


@dataclass(frozen=True, eq=False)
class Window:
    """Surface-leaving radiance and optics in the `window_bands`."""

    surface: np.ndarray
    optics: Optics

    @classmethod
    def of(cls, surface: np.ndarray, optics: Optics, bands: np.ndarray) -> Window:
        """Pick `bands` from all."""
        return cls(surface[bands], optics.select(bands))

    def peak(self, temperature: np.ndarray) -> np.ndarray:
        """The highest emissivity that `temperature` (K) implies."""
        return self.optics.emissivity(self.surface, temperature).max(axis=0)

    def checked(self, temperature: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """`temperature`, with NaN where it cannot be right, and the `Quality` bits.

        A surface that is as bright as the sky may be at the sky's temperature, or be a mirror
        at any.
        """
        emissivity = self.optics.emissivity(self.surface, temperature)
        least, peak = emissivity.min(axis=0), emissivity.max(axis=0)
        leaving = band_sum(self.surface)
        is_faint = (band_sum(self.optics.sky) > (1 - _LEAST_CONTRAST) * leaving) & (leaving > 0)
        is_odd = (least < _DOUBTFUL[0]) | (peak > _DOUBTFUL[1]) | (peak < METAL)
        is_wrong = (least < IMPOSSIBLE[0]) | (peak > IMPOSSIBLE[1])
        quality = flags(is_faint, Quality.LOW_CONTRAST) | flags(is_odd, Quality.EMISSIVITY_RANGE)
        return np.where(is_faint | is_wrong, np.float32(np.nan), temperature), quality
