"""Rasters of fractions: an emissivity cube whose bands are known, and maps such as of cover."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..i18n import tr, tr_count
from ..radiometry.bands import Bands
from .meaning import interpreted, other_content, stated_unit
from .rasters.band_metadata import good_bands
from .rasters.fill import data_band, described, stored_sample, stored_spectra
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
    sample = stored_spectra(raster)
    good = good_bands(raster) & np.any(described(raster).values(sample.rows) > 0, axis=1)
    if not good.any():
        raise InputError(
            tr("Every band of {name} is empty or marked bad. Check the file.").format(
                name=raster.name
            )
        )
    if not good.all():
        feedback.info(
            tr_count(
                "{count} band is bad or empty, and is left out.",
                "{count} bands are bad or empty, and are left out.",
                int(np.sum(~good)),
            ).format(count=np.sum(~good))
        )
    view, _ = interpreted(raster, unit, sample, Emissivity(axis.bands, good), feedback)
    return EmissivityCube(view, axis, good)


def open_fractions(raster: Raster, wanted: Fractions, feedback: Feedback = LOGGING) -> Raster:
    """A view of a map that reads up to 1, whatever its scale."""
    raster = data_band(raster, None, feedback)
    sample = stored_sample(raster, allow_zeros=wanted.least[0] < 0)
    return interpreted(raster, stated_unit(raster), sample, wanted, feedback)[0]
