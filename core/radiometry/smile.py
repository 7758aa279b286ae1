"""Smile: each detector column of a push-broom sensor has its own Gaussian bands (Pipia, eq. 3)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..linear import product
from .bands import FWHM_PER_SIGMA, Bands
from .planck import BandPlanck

_BINS_PER_WIDTH = 24
_REACH = 1.7  # widths either side


@dataclass(frozen=True, eq=False)
class Smile:
    """Centres and full widths at half maximum in µm, each (bands, detector columns)."""

    centres: np.ndarray
    widths: np.ndarray

    @property
    def columns(self) -> int:
        """The number of detector columns."""
        return int(self.centres.shape[1])

    def mean_bands(self) -> Bands:
        """The bands averaged over the columns."""
        return Bands(self.centres.mean(axis=1), self.widths.mean(axis=1))

    def select(self, bands: np.ndarray) -> Smile:
        """The bands picked by an index array or a mask."""
        return Smile(self.centres[bands], self.widths[bands])

    def planck(self) -> BandPlanck:
        """Planck's law (bands, columns): the mean band's, moved as k1 ∝ λ⁻⁵ and k2 ∝ λ⁻¹."""
        mean = self.mean_bands()
        law, ratio = mean.planck, mean.centres[:, None] / self.centres
        offset = None if law.offset is None else law.offset * np.ones_like(ratio)
        return BandPlanck(law.k1 * ratio**5, law.k2 * ratio, offset)

    def convolve(self, band: int, wavelength: np.ndarray, spectra: np.ndarray) -> np.ndarray:
        """Average finely sampled `spectra` (…, samples) over one band, giving (…, columns).

        The samples are first summed in bins much narrower than the band, which all columns share.
        """
        centres, widths = self.centres[band], self.widths[band]
        low, high = (centres - _REACH * widths).min(), (centres + _REACH * widths).max()
        edges = np.arange(low, high, widths.min() / _BINS_PER_WIDTH)
        edges = np.unique(np.searchsorted(wavelength, edges))
        span, starts = slice(edges[0], edges[-1]), edges[:-1] - edges[0]
        spacing = np.gradient(wavelength[span])
        size = np.add.reduceat(spacing, starts)
        middle = np.add.reduceat(wavelength[span] * spacing, starts) / size
        sums = np.add.reduceat(spectra[..., span] * spacing, starts, axis=-1)
        response = np.exp(-0.5 * ((middle[:, None] - centres) * FWHM_PER_SIGMA / widths) ** 2)
        weights = response / (size @ response)
        return product(sums.reshape(-1, len(size)), weights).reshape(*sums.shape[:-1], -1)
