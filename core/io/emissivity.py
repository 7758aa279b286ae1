"""Rasters of fractions: an emissivity cube whose bands are known, and maps such as of cover."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..i18n import tr
from ..radiometry.bands import Bands
from .meaning import interpreted, other_content, stated_unit
from .rasters.band_metadata import good_bands
from .rasters.fill import data_band, stored_sample, stored_spectra
from .rasters.raster import Raster
from .rasters.spectral import SpectralAxis, spectral_axis
from .sensors import Sensor
from .units import Fraction
from .values import Emissivity, Fractions


@dataclass(frozen=True, eq=False)
class EmissivityCube:
    """`raster` reads fractions. `good` is False for bad and empty bands."""

    raster: Raster
    axis: SpectralAxis
    good: np.ndarray

    @property
    def bands(self) -> Bands:
        """In the raster's order."""
        return self.axis.bands


def open_emissivity(
    raster: Raster, bands: Bands | Sensor | None = None, feedback: Feedback = LOGGING
) -> EmissivityCube:
    """Find the bands of `raster`, unless they are given, and check that it holds emissivity."""
    unit = stated_unit(raster)
    if content := other_content(raster, unit, Fraction):
        raise InputError(
            tr(
                "{name} holds {content}, not emissivity. Pick the emissivity output of a "
                "temperature and emissivity algorithm, such as NEM."
            ).format(name=raster.name, content=content)
        )
    axis = spectral_axis(raster, bands, feedback)
    wanted = Emissivity(axis.bands, good_bands(raster))
    view, found = interpreted(raster, unit, stored_spectra(raster), wanted, feedback)
    return EmissivityCube(view, axis, found.good)


def open_fractions(raster: Raster, wanted: Fractions, feedback: Feedback = LOGGING) -> Raster:
    """A view of a map that reads up to 1, whatever its scale."""
    raster = data_band(raster, None, feedback)
    sample = stored_sample(raster, allow_zeros=wanted.least[0] < 0)
    return interpreted(raster, stated_unit(raster), sample, wanted, feedback)[0]
