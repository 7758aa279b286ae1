"""Removing what is left of the atmosphere's lines from emissivity.

A wrong temperature leaves the pattern of the sky in ε, and a wrong path that of the
transmittance. Their strength differs from pixel to pixel, but their positions never do.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..atmosphere.table import Atmosphere
from .misfit import Filter
from .smoothness import fine_enough
from .sums import band_sum, local_squares

_REGIONS = ((7.0, 9.3), (9.3, 14.0))  # µm; the lines of one are far stronger than the other's
_LEAST_TRANSMITTANCE = 0.1
_SURFACE = 305.0  # K; warmer than any sky
_LEVEL = 0.4  # µm; the sigma over which the emissivity's level is left as it is
_FILTER_WIDTH = 0.15  # µm
_REWEIGHTINGS = 2
_CHANCE = 6.0  # the chi-square that noise alone may reach


@dataclass(frozen=True, eq=False)
class LinePatterns:
    """The two `patterns` (2, bands, 1) in the bands of `taps`."""

    taps: Filter
    patterns: np.ndarray

    @classmethod
    def of(cls, atmosphere: Atmosphere) -> list[LinePatterns]:
        """For each region in which the bands of a typical `atmosphere` resolve the lines."""
        centres, found = atmosphere.bands.centres, []
        seen = atmosphere.transmittance > _LEAST_TRANSMITTANCE
        contrast = (atmosphere.bands.planck.radiance(_SURFACE) - atmosphere.optics().sky)[:, 0]
        raw = np.array([np.ones(len(centres)), np.log(np.where(seen, atmosphere.transmittance, 1))])
        raw /= contrast
        near = np.exp(-0.5 * ((centres[:, None] - centres) / _LEVEL) ** 2) * seen[:, None]
        for shortest, longest in _REGIONS:
            chosen = seen & (centres > shortest) & (centres <= longest)
            if fine_enough(centres[chosen]):
                taps = Filter.fitted(centres, chosen, _FILTER_WIDTH)
                level = raw @ near[:, taps.bands] / near[:, taps.bands].sum(axis=0)
                found.append(cls(taps, (raw[:, taps.bands] - level).astype(np.float32)[..., None]))
        return found

    def remove(self, emissivity: np.ndarray) -> None:
        """Subtract from `emissivity` (bands, pixels), in place, the patterns that it shows.

        Only the fine structure is compared, and bands where the surface has its own count less.
        """
        rough = self.taps.roughness(emissivity[self.taps.bands])
        sky, path = (self.taps.roughness(pattern) for pattern in self.patterns)
        weight = np.ones_like(rough)
        for attempt in range(_REWEIGHTINGS + 1):
            of_sky, of_path, chi_square = _two_term_fit(rough, sky, path, weight)
            if attempt < _REWEIGHTINGS:
                left = local_squares(rough - of_sky * sky - of_path * path, 2)
                weight = 1 / (left + 2 * len(left) / band_sum(1 / left))
        trust = 1 - _CHANCE / np.fmax(chi_square, _CHANCE)
        for strength, pattern in zip((of_sky, of_path), self.patterns):
            emissivity[self.taps.bands] -= np.nan_to_num(trust * strength) * pattern


def _two_term_fit(
    values: np.ndarray, first: np.ndarray, second: np.ndarray, weight: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each pixel's least-squares factors of `first` and `second`, and the chi-square explained."""
    weighted = weight * values
    products = (first * first, first * second, second * second)
    aa, ab, bb = (band_sum(weight * product).astype(float) for product in products)
    ay, by = band_sum(weighted * first), band_sum(weighted * second)
    determinant = aa * bb - ab * ab
    a, b = (ay * bb - by * ab) / determinant, (by * aa - ay * ab) / determinant
    return a.astype(np.float32), b.astype(np.float32), (a * ay + b * by).astype(np.float32)
