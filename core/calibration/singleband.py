"""Surface temperature from one band and a known emissivity."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..atmosphere.table import Optics
from ..radiometry.bands import Bands

LINE_WIDTH = 0.001  # µm; a band this narrow stands for one wavelength


def one_wavelength(wavelength: float) -> Bands:
    """The band in which Planck's law is that of `wavelength` (µm) alone."""
    return Bands(np.array(wavelength), np.array(LINE_WIDTH))


def surface_temperature(
    radiance: np.ndarray, emissivity: np.ndarray | float, optics: Optics
) -> np.ndarray:
    """Kelvin from at-sensor `radiance`, W/(m² sr µm); NaN where nothing is left to be emitted.

    L = Lp + τ · (ε · B(T) + (1 − ε) · Ld), solved for T.
    """
    emitted = optics.surface_radiance(radiance)
    emitted -= (1 - emissivity) * optics.sky
    emitted /= emissivity
    return optics.planck.temperature(emitted)


@dataclass(frozen=True)
class Vegetation:
    """Emissivity as a mixture of soil and plants, for a band of about 8-14 µm."""

    soil_emissivity: float = 0.96
    plant_emissivity: float = 0.985
    soil_ndvi: float = 0.2
    plant_ndvi: float = 0.8

    def cover(self, ndvi: np.ndarray) -> np.ndarray:
        """The share of the ground under plants: the square of the scaled NDVI."""
        return np.clip((ndvi - self.soil_ndvi) / (self.plant_ndvi - self.soil_ndvi), 0, 1) ** 2

    def emissivity(self, cover: np.ndarray) -> np.ndarray:
        """For a `cover` fraction from 0 to 1."""
        return self.soil_emissivity + (self.plant_emissivity - self.soil_emissivity) * cover
