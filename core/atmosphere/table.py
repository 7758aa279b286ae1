"""The atmosphere table, in which every source ends and with which every retrieval starts.

L = Lp + τ · (ε · B(T) + (1 − ε) · Ld)
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..radiometry.bands import Bands
from ..radiometry.planck import BandPlanck

OPAQUE = 0.02  # below this transmittance a band says nothing about the ground


@dataclass(frozen=True, eq=False)
class Optics:
    """The terms of the equation for a run of pixels, as float32.

    Each array is (bands, 1) where the pixels share it, and (bands, pixels) where they do not.
    """

    transmittance: np.ndarray
    path_radiance: np.ndarray
    sky: np.ndarray
    planck: BandPlanck

    def surface_radiance(self, radiance: np.ndarray) -> np.ndarray:
        """What leaves the ground, emitted and reflected. Schläpfer 2022, eq. 10."""
        result = radiance - self.path_radiance
        with np.errstate(divide="ignore", invalid="ignore"):
            result /= self.transmittance
        return result

    def emissivity(self, surface_radiance: np.ndarray, temperature: np.ndarray) -> np.ndarray:
        """Emissivity of a surface at `temperature` (K). Schläpfer 2022, eq. 9."""
        contrast = self.planck.radiance(temperature)
        contrast -= self.sky
        with np.errstate(divide="ignore", invalid="ignore"):
            return np.divide(surface_radiance - self.sky, contrast, out=contrast)

    def sensor_radiance(self, temperature: np.ndarray, emissivity: np.ndarray) -> np.ndarray:
        """What the sensor sees of a surface. Schläpfer 2022, eq. 1."""
        leaving = emissivity * self.planck.radiance(temperature) + (1 - emissivity) * self.sky
        return self.path_radiance + self.transmittance * leaving

    def select(self, bands: np.ndarray | slice) -> Optics:
        """The terms for some of the bands."""
        return Optics(
            self.transmittance[bands],
            self.path_radiance[bands],
            self.sky[bands],
            self.planck.select(bands),
        )

    def at_pixels(self, pixels: np.ndarray) -> Optics:
        """The terms for some of the pixels."""
        terms = (self.transmittance, self.path_radiance, self.sky)
        planck = self.planck.at_columns(pixels) if self.planck.k1.shape[1] > 1 else self.planck
        clear, path, sky = (term.take(pixels, axis=1, mode="clip") for term in terms)
        return Optics(clear, path, sky, planck)


@dataclass(frozen=True, eq=False)
class Atmosphere:
    """One value a band. Radiances are in W/(m² sr µm); `downwelling` is None if unknown."""

    bands: Bands
    transmittance: np.ndarray
    path_radiance: np.ndarray
    downwelling: np.ndarray | None = None

    def optics(self) -> Optics:
        """The table as kernels take it. An unknown sky counts as zero."""
        sky = np.zeros(len(self.bands)) if self.downwelling is None else self.downwelling
        transmittance, path_radiance, sky = (
            np.asarray(values, dtype=np.float32)[:, None]
            for values in (self.transmittance, self.path_radiance, sky)
        )
        return Optics(transmittance, path_radiance, sky, self.bands.planck.single_precision())

    def without_path(self) -> Atmosphere:
        """For radiance from which the path has already been removed."""
        clear = np.ones(len(self.bands))
        return Atmosphere(self.bands, clear, 0 * clear, self.downwelling)

    def select(self, which: np.ndarray) -> Atmosphere:
        """The rows picked by an index array or a mask."""
        sky = None if self.downwelling is None else self.downwelling[which]
        return Atmosphere(
            self.bands.select(which), self.transmittance[which], self.path_radiance[which], sky
        )
