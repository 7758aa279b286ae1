"""What emissivity spectra look like before a pixel is seen: a mixture of Gaussians."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..linear import product
from ..radiometry.bands import Bands

REFLECTOR = 0.6  # a kind that stays below this emissivity mostly shows its surroundings
# µm over which the variations that no library foresees stay alike: level, slope, features.
SMOOTH_SCALES = (1e3, 3.0, 0.6, 0.12, 0.02)


def matern(wavelength: np.ndarray, scale: float) -> np.ndarray:
    """The Matérn 3/2 correlation between each two of `wavelength`, over `scale` (both µm)."""
    distance = np.sqrt(3) * np.abs(wavelength[:, None] - wavelength) / scale
    return (1 + distance) * np.exp(-distance)


@dataclass(frozen=True, eq=False)
class BandPrior:
    """`weights` (kinds,), `means` (kinds, bands) and `covariances` (kinds, bands, bands)."""

    weights: np.ndarray
    means: np.ndarray
    covariances: np.ndarray


@dataclass(frozen=True, eq=False)
class EmissivityPrior:
    """Kinds of surface, on ascending `wavelength` (µm).

    Each has a weight, a mean spectrum, `modes` (kinds, modes, samples) of one sigma each, and in
    `roughness` (kinds, scales, samples) the sigma of further variation at each of SMOOTH_SCALES.
    """

    wavelength: np.ndarray
    weights: np.ndarray
    means: np.ndarray
    modes: np.ndarray
    roughness: np.ndarray

    def for_bands(self, bands: Bands) -> BandPrior:
        """The prior of the bands' emissivities. Beyond its ends, the last value holds."""
        response = bands.convolve(self.wavelength, np.eye(len(self.wavelength)))
        for band in np.flatnonzero(np.isnan(response[0])):
            response[:, band] = 0
            response[np.abs(self.wavelength - bands.centres[band]).argmin(), band] = 1
        return _through(self, response.tobytes())


@lru_cache(maxsize=2)  # a run asks for the same bands several times
def _through(prior: EmissivityPrior, weights: bytes) -> BandPrior:
    response = np.frombuffer(weights).reshape(len(prior.wavelength), -1)
    smooth = [
        product(response.T, product(matern(prior.wavelength, scale), response, float), float)
        for scale in SMOOTH_SCALES
    ]
    covariances = np.empty((len(prior.weights), *smooth[0].shape))
    for covariance, modes, roughness in zip(covariances, prior.modes, prior.roughness):
        seen, sigmas = (product(rows, response, float) for rows in (modes, roughness))
        covariance[:] = product(seen.T, seen, float)
        covariance += sum(shape * s * s[:, None] for shape, s in zip(smooth, sigmas))
    return BandPrior(prior.weights, product(prior.means, response, float), covariances)
