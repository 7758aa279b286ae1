"""What another radiative-transfer model computed, and how it reaches a sensor's bands."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..radiometry.bands import Bands
from .spectra import Spectra
from .table import Atmosphere

DIFFUSE_AIR_MASS = 1.66  # Elsasser's factor: the view at 53° stands for the whole sky
_LEAST_REFLECTANCE = 0.005  # with less, the files' few digits give no sky
_SAME_CENTRE = 0.1  # of a band's width
_SAME_WIDTH = 0.3


@dataclass(frozen=True, eq=False)
class ModelRun:
    """`spectra` as the model gave them, each sample `resolution` wide (µm).

    `channels` holds the bands, if the model has already averaged over a sensor's. A view of the
    sky has a `zenith_angle` (°), and its path radiance is then the sky's in that direction.
    """

    name: str
    spectra: Spectra
    resolution: np.ndarray
    channels: Bands | None = None
    zenith_angle: float | None = None

    def for_bands(self, bands: Bands, widths_known: bool = True) -> Atmosphere:
        """The model's own channels if they are `bands`, and otherwise band averages."""
        rows, spectra = self._channels_of(bands, widths_known), self.spectra
        if rows is None:
            return spectra.for_bands(bands)
        sky = None if spectra.sky is None else spectra.sky[rows]
        own = bands if widths_known or not self.channels else self.channels.select(rows)
        return Atmosphere(own, spectra.transmittance[rows], spectra.path_radiance[rows], sky)

    def is_coarser_than(self, bands: Bands, widths_known: bool = True) -> bool:
        """Whether most of `bands` see detail that the model has not resolved."""
        resolution = np.interp(bands.centres, self.spectra.wavelength, self.resolution)
        is_coarse = np.median(resolution / bands.widths) > 0.7
        return bool(is_coarse) and self._channels_of(bands, widths_known) is None

    def sky(self) -> np.ndarray | None:
        """The sky's flux over π at each sample, or None if the run does not show it."""
        if self.zenith_angle is None:
            return self.spectra.sky
        return diffuse_sky(
            self.spectra.path_radiance, self.spectra.transmittance, self.zenith_angle
        )

    def _channels_of(self, bands: Bands, widths_known: bool) -> np.ndarray | None:
        if self.channels is None:
            return None
        rows = np.array([self.channels.nearest(centre) for centre in bands.centres])
        nearest = self.channels.select(rows)
        is_same = np.abs(nearest.centres - bands.centres) <= _SAME_CENTRE * bands.widths
        if widths_known:
            is_same &= np.abs(np.log(nearest.widths / bands.widths)) <= _SAME_WIDTH
        return rows if is_same.all() else None


def diffuse_sky(radiance: np.ndarray, transmittance: np.ndarray, zenith_angle: float) -> np.ndarray:
    """Flux over π from one view of the sky, as if the air were one layer that obeys Beer's law.

    Ld = L · (1 − τ^(1.66·cos θ)) / (1 − τ)
    """
    clear = np.clip(transmittance, 0, 1 - 1e-6)
    slant = DIFFUSE_AIR_MASS * np.cos(np.radians(zenith_angle))
    return radiance * (1 - clear**slant) / (1 - clear)


def reflected_sky(
    reflected: np.ndarray, transmittance: np.ndarray, emissivity: np.ndarray, path: np.ndarray
) -> np.ndarray | None:
    """Ld from the term τ·(1 − ε)·Ld; None if the ground was black.

    Where the path hides the ground, the sky is taken to be as bright as the path.
    """
    if np.min(1 - emissivity) < _LEAST_REFLECTANCE:
        return None
    is_seen = transmittance > 1e-4
    return np.where(
        is_seen, reflected / np.where(is_seen, transmittance * (1 - emissivity), 1), path
    )
