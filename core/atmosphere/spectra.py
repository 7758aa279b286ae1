"""The atmosphere at high spectral resolution, and its reduction to a sensor's bands."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..radiometry.bands import Bands
from ..radiometry.planck import blackbody_radiance
from .conditions import Conditions
from .table import Atmosphere
from .transfer import AirColumn

_WEIGHTING_TEMPERATURE = 300.0
_LEAST_COVERAGE = 0.9
_BROAD = 2.0  # µm


def band_terms(averages: np.ndarray) -> np.ndarray:
    """τ, Lp and Ld along the first axis, from band averages of `Spectra.integrands`."""
    source, arriving, path, reflected = averages
    transmittance = arriving / source
    return np.array([np.minimum(transmittance, 1), path, reflected / transmittance])


@dataclass(frozen=True, eq=False)
class Spectra:
    """Transmittance, path radiance and sky on ascending `wavelength` (µm); `sky` may be unknown."""

    wavelength: np.ndarray
    transmittance: np.ndarray
    path_radiance: np.ndarray
    sky: np.ndarray | None

    @classmethod
    def of(cls, column: AirColumn, conditions: Conditions) -> Spectra:
        """The view that `conditions` describe."""
        path = column.looking(conditions)
        return cls(column.wavelength, *path, column.surroundings(conditions.sky_view))

    def integrands(self) -> np.ndarray:
        """Four spectra whose band averages `band_terms` turns into τ, Lp and Ld.

        They keep the radiance equation true for a grey surface. The sky is weighted by
        transmittance, because its brightest lines are those that the path absorbs.
        Transmittance is weighted by a 300 K blackbody, which matters for broad bands.
        """
        emitted = blackbody_radiance(self.wavelength, _WEIGHTING_TEMPERATURE)
        clear = self.transmittance + 1e-9  # so that an opaque band still has a sky
        sky = 0.0 if self.sky is None else self.sky
        return np.array([emitted, clear * emitted, self.path_radiance, clear * sky])

    def for_bands(self, bands: Bands) -> Atmosphere:
        """The table for `bands`. A band beyond the spectra counts as opaque."""
        covered = bands.coverage(self.wavelength[0], self.wavelength[-1]) >= _LEAST_COVERAGE
        if not covered.any():
            raise InputError(
                tr(
                    "The atmosphere is known from {first:.1f} to {last:.1f} µm, and no band lies "
                    "within that. Check the bands' wavelengths and widths."
                ).format(first=self.wavelength[0], last=self.wavelength[-1])
            )
        terms = band_terms(bands.convolve(self.wavelength, self.integrands()))
        if (is_broad := covered & (bands.widths > _BROAD)).any():
            terms[:, is_broad] = self._tangent(bands.select(is_broad), *terms[:, is_broad])
        transmittance, path, sky = terms
        return Atmosphere(
            bands,
            np.where(covered, transmittance, 0),
            np.where(covered, path, 0),
            None if self.sky is None else np.where(covered, sky, 0),
        )

    def _tangent(
        self, bands: Bands, transmittance: np.ndarray, path: np.ndarray, sky: np.ndarray
    ) -> np.ndarray:
        """Terms that give the same radiance at 300 K, and the right change with temperature too.

        A warmer surface gains most at the short end of a broad band, where the air is murky.
        """
        cooler, emitted, warmer = blackbody_radiance(
            self.wavelength, _WEIGHTING_TEMPERATURE + np.array([[-1], [0], [1]])
        )
        gain = warmer - cooler
        spectra = np.array([emitted, gain, gain * (self.transmittance + 1e-9)])
        source, gained, arriving = bands.convolve(self.wavelength, spectra)
        slope = np.minimum(arriving / gained, 1)
        offset = (transmittance - slope) * source
        return np.array([slope, path + offset, (transmittance * sky - offset) / slope])

    def resampled(self, step: float = 0.001, width: float = 0.002) -> Atmosphere:
        """7-14 µm in Gaussian bands `width` wide and `step` apart (Schläpfer 2022, table 1)."""
        return self.for_bands(Bands(np.arange(7, 14 + step / 2, step).round(9), np.array(width)))
