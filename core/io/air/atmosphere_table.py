"""The atmosphere table as CSV, one row a band."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...atmosphere.table import Atmosphere
from ...i18n import tr
from ...radiometry.bands import Bands
from ..tables.band_table import MAX_LINES, WAVELENGTH_TITLES, WIDTH_TITLES, centres_and_widths
from ..tables.table import read_table, write_table
from ..tables.text import AnyPath

COLUMNS = ("wavelength_um", "fwhm_um", "transmittance", "path_radiance", "downwelling_radiance")

# Fits to a scene or to ground readings can stray past physics, but not by this much.
_LARGEST_TRANSMITTANCE = 5.0
_LARGEST_RADIANCE = 60.0


def write_atmosphere(path: AnyPath, atmosphere: Atmosphere) -> None:
    """Save the table. An unknown sky leaves the last column empty."""
    bands, sky = atmosphere.bands, atmosphere.downwelling
    terms = (atmosphere.transmittance, atmosphere.path_radiance)
    values = np.array([*terms, np.full(len(bands), np.nan) if sky is None else sky], np.float32)
    write_table(path, COLUMNS, zip(bands.centres.round(7), bands.widths.round(7), *values))


def read_atmosphere(path: AnyPath) -> Atmosphere:
    """The table as saved, with Gaussian bands."""
    table = read_table(path, (*COLUMNS, *WAVELENGTH_TITLES, *WIDTH_TITLES), MAX_LINES)
    transmittance, path_radiance = table.numbers(COLUMNS[2]), table.numbers(COLUMNS[3])
    bands = centres_and_widths(
        table, table.require(*WAVELENGTH_TITLES), table.require(*WIDTH_TITLES)
    )
    sky = None
    if table.titles[4:] or table.find(COLUMNS[4]) is not None:
        is_empty = np.isnan(table.numbers(COLUMNS[4], allow_empty=True)).all()
        sky = None if is_empty else table.numbers(COLUMNS[4])
    for position in np.flatnonzero((transmittance < 0) | (transmittance > _LARGEST_TRANSMITTANCE))[
        :1
    ]:
        raise table.error(position, tr("transmittance is a fraction from 0 to 1. Correct it."))
    largest = np.maximum(np.abs(path_radiance), 0 if sky is None else np.abs(sky))
    for position in np.flatnonzero(largest > _LARGEST_RADIANCE)[:1]:
        raise table.error(position, tr("no air is this bright. Give radiance in W/(m² sr µm)."))
    return Atmosphere(bands, transmittance, path_radiance, sky)


def read_atmosphere_for(path: AnyPath, bands: Bands, widths_known: bool = True) -> Atmosphere:
    """The table in the order of a raster's `bands`. A table of other bands is refused."""
    return read_atmosphere(path).in_order_of(bands, widths_known, Path(path).name)
