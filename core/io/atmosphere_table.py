"""The atmosphere table as CSV, one row a band."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..atmosphere.table import Atmosphere
from ..errors import InputError
from ..i18n import tr
from ..radiometry.bands import Bands
from .band_table import WAVELENGTH_TITLES, WIDTH_TITLES, centres_and_widths
from .table import read_table, write_table
from .text import AnyPath

COLUMNS = ("wavelength_um", "fwhm_um", "transmittance", "path_radiance", "downwelling_radiance")

# Fits to a scene or to ground readings can stray past physics, but not by this much.
_LARGEST_TRANSMITTANCE = 5.0
_LARGEST_RADIANCE = 60.0
_CENTRE_TOLERANCE = 0.1  # of the band's width
_WIDTH_TOLERANCE = 0.3


def write_atmosphere(path: AnyPath, atmosphere: Atmosphere) -> None:
    """Save the table. An unknown sky leaves the last column empty."""
    bands, sky = atmosphere.bands, atmosphere.downwelling
    terms = (atmosphere.transmittance, atmosphere.path_radiance)
    values = np.array([*terms, np.full(len(bands), np.nan) if sky is None else sky], np.float32)
    write_table(path, COLUMNS, zip(bands.centres.round(7), bands.widths.round(7), *values))


def read_atmosphere(path: AnyPath) -> Atmosphere:
    """The table as saved, with Gaussian bands."""
    table = read_table(path, COLUMNS)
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
    table = read_atmosphere(path)
    name = Path(path).name
    if len(table.bands) != len(bands):
        raise InputError(
            tr(
                "The atmosphere table {name} has {found} bands and the raster has {expected}. "
                "Make the table for this raster's bands."
            ).format(name=name, found=len(table.bands), expected=len(bands))
        )
    ranks = np.argsort(np.argsort(bands.centres, kind="stable"))
    rows = np.argsort(table.bands.centres, kind="stable")[ranks]
    listed = table.bands.select(rows)
    differs = np.abs(listed.centres - bands.centres) > _CENTRE_TOLERANCE * bands.widths
    if widths_known:
        differs |= np.abs(np.log(listed.widths / bands.widths)) > _WIDTH_TOLERANCE
    for band in np.flatnonzero(differs)[:1]:
        raise InputError(
            tr(
                "The atmosphere table {name} is for other bands: it has {found} where the raster "
                "has {expected}. Make the table for this raster's bands."
            ).format(name=name, found=_describe(listed, band), expected=_describe(bands, band))
        )
    sky = None if table.downwelling is None else table.downwelling[rows]
    own = bands if widths_known else Bands(bands.centres, listed.widths)
    return Atmosphere(own, table.transmittance[rows], table.path_radiance[rows], sky)


def _describe(bands: Bands, band: int) -> str:
    return f"{bands.centres[band]:.3f} µm (FWHM {bands.widths[band]:.3f})"
