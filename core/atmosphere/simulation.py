"""The forward model at the atmosphere's full resolution, which no retrieval shares."""

from __future__ import annotations

import numpy as np

from ..radiometry.bands import Bands
from ..radiometry.planck import blackbody_radiance
from .spectra import Spectra

_NODES = np.array([250.0, 300.0, 350.0])  # K


class Simulator:
    """At-sensor radiance of surfaces with `emissivity` (materials, samples) on `wavelength`."""

    def __init__(
        self, spectra: Spectra, bands: Bands, wavelength: np.ndarray, emissivity: np.ndarray
    ) -> None:
        fine = spectra.wavelength
        surfaces = np.array([np.interp(fine, wavelength, spectrum) for spectrum in emissivity])
        sky = 0.0 if spectra.sky is None else spectra.sky
        background = spectra.path_radiance + spectra.transmittance * (1 - surfaces) * sky
        self._background = bands.convolve(fine, background).T
        self.emissivity = bands.convolve(fine, surfaces).T  # (bands, materials)
        # The emitted share <τ·ε·B>/<B> hardly depends on temperature, so a parabola holds it.
        shares = [
            bands.convolve(fine, spectra.transmittance * surfaces * blackbody).T
            / bands.convolve(fine, blackbody)[:, None]
            for blackbody in blackbody_radiance(fine, _NODES[:, None])
        ]
        self._parabola = np.tensordot(np.linalg.inv(np.vander(_NODES - _NODES[1])), shares, 1)
        self._planck = bands.planck

    def radiance(self, material: np.ndarray, temperature: np.ndarray) -> np.ndarray:
        """(bands, pixels) in W/(m² sr µm), for each pixel's material index and temperature (K)."""
        square, linear, constant = self._parabola[:, :, material]
        excess = temperature - _NODES[1]
        share = (square * excess + linear) * excess + constant
        return self._background[:, material] + share * self._planck.radiance(temperature)
