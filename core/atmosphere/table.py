"""The atmosphere table, in which every source ends and with which every retrieval starts.

L = Lp + τ · (ε · B(T) + (1 − ε) · Ld)
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..radiometry.bands import Bands
from ..radiometry.planck import BandPlanck, as_column

OPAQUE = 0.02  # below this transmittance a band says nothing about the ground
_CENTRE_TOLERANCE = 0.1  # of the band's width
_WIDTH_TOLERANCE = 0.3


@dataclass(frozen=True, eq=False)
class Optics:
    """The terms of the equation for a run of pixels, as float32.

    Each array is (bands, 1) where the pixels share it, and (bands, pixels) where they do not.
    Under a patchy sky, `zones` says which of the fitted skies each pixel has.
    """

    transmittance: np.ndarray
    path_radiance: np.ndarray
    sky: np.ndarray
    planck: BandPlanck
    zones: np.ndarray | None = None

    def surface_radiance(self, radiance: np.ndarray) -> np.ndarray:
        """What leaves the ground, emitted and reflected. Schläpfer 2022, eq. 10."""
        if np.ndim(radiance) == 1 and len(self.transmittance) > 1:
            return self.surface_radiance(as_column(radiance, self.transmittance))[:, 0]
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

    def at_pixels(self, pixels: np.ndarray | slice) -> Optics:
        """The terms for some of the pixels."""

        def some(values: np.ndarray) -> np.ndarray:
            return values[:, pixels] if values.shape[1] > 1 else values

        law = self.planck
        planck = BandPlanck(
            some(law.k1), some(law.k2), None if law.offset is None else some(law.offset)
        )
        return Optics(some(self.transmittance), some(self.path_radiance), some(self.sky), planck)


@dataclass(frozen=True, eq=False)
class Atmosphere:
    """The air between the ground and a sensor, with one value a band.

    Attributes:
        bands: The `Bands`.
        transmittance: From 0 to 1.
        path_radiance: What the air itself adds, in W/(m² sr µm).
        downwelling: The sky's radiance on the ground, in W/(m² sr µm); None if it is unknown.
    """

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

    def in_order_of(self, bands: Bands, widths_known: bool = True, name: str = "") -> Atmosphere:
        """The rows for a raster's `bands`. A table of other bands is refused, by its `name`."""
        if bands is self.bands:
            return self
        name = name or tr("that was given")
        if len(self.bands) != len(bands):
            raise InputError(
                tr(
                    "The atmosphere table {name} has {found} bands and the raster has {expected}. "
                    "Make the table for this raster's bands."
                ).format(name=name, found=len(self.bands), expected=len(bands))
            )
        ranks = np.argsort(np.argsort(bands.centres, kind="stable"))
        rows = np.argsort(self.bands.centres, kind="stable")[ranks]
        listed = self.bands.select(rows)
        differs = np.abs(listed.centres - bands.centres) > _CENTRE_TOLERANCE * bands.widths
        if widths_known:
            differs |= np.abs(np.log(listed.widths / bands.widths)) > _WIDTH_TOLERANCE
        for band in np.flatnonzero(differs)[:1]:
            raise InputError(
                tr(
                    "The atmosphere table {name} is for other bands: it has {found} where the "
                    "raster has {expected}. Make the table for this raster's bands."
                ).format(name=name, found=_describe(listed, band), expected=_describe(bands, band))
            )
        sky = None if self.downwelling is None else self.downwelling[rows]
        own = bands if widths_known else Bands(bands.centres, listed.widths)
        return Atmosphere(own, self.transmittance[rows], self.path_radiance[rows], sky)


def _describe(bands: Bands, band: int) -> str:
    return f"{bands.centres[band]:.3f} µm (FWHM {bands.widths[band]:.3f})"
