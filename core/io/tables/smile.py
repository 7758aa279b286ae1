"""Smile tables, as CSV or as an ENVI raster; docs/formats.md has the layouts."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...radiometry.smile import Smile
from ..rasters import envi
from ..rasters.raster import Raster
from ..units import wavelength_unit
from .band_table import WAVELENGTH_TITLES, WIDTH_TITLES, columns_in_micrometres
from .table import MAX_ROWS, Table, read_table
from .text import AnyPath

COLUMN_TITLES = ("column", "detector_column", "detector", "sample", "pixel")
BAND_TITLES = ("band", "channel")


def read_smile(path: AnyPath) -> Smile:
    """Read either format, in µm, nm or cm⁻¹."""
    path = Path(path)
    is_text = path.suffix.lower() in (".csv", ".txt", ".tsv")
    if not is_text and (envi.locate(path)[1] or path.suffix.lower() in (".tif", ".tiff")):
        return _from_raster(path)
    return _from_table(
        read_table(path, COLUMN_TITLES + BAND_TITLES + WAVELENGTH_TITLES + WIDTH_TITLES)
    )


def _from_table(table: Table) -> Smile:
    band, column = element_numbers(table, BAND_TITLES), element_numbers(table, COLUMN_TITLES)
    axis, width = table.require(*WAVELENGTH_TITLES), table.require(*WIDTH_TITLES)
    centres, widths = columns_in_micrometres(table, axis, width)
    shape = int(band.max()) + 1, int(column.max()) + 1
    cells = band * shape[1] + column
    if len(np.unique(cells)) != len(cells) or len(cells) != shape[0] * shape[1]:
        raise InputError(
            tr(
                "{name} has {rows} rows for {bands} bands and {columns} columns. "
                "Give exactly one row for each band of each column."
            ).format(name=table.name, rows=len(cells), bands=shape[0], columns=shape[1])
        )
    order = np.argsort(cells)
    return Smile(centres[order].reshape(shape), widths[order].reshape(shape))


def element_numbers(table: Table, titles: tuple[str, ...]) -> np.ndarray:
    """A column of numbers that count from 0 or from 1, counting from 0."""
    numbers = table.numbers(table.require(*titles))
    for position in np.flatnonzero((numbers % 1 != 0) | (numbers < 0) | (numbers > MAX_ROWS))[:1]:
        raise table.error(position, tr("columns and bands are numbered 0, 1, 2 … or 1, 2, 3 …"))
    return (numbers - min(numbers.min(), 1)).astype(np.int64)


def _from_raster(path: Path) -> Smile:
    with Raster(path) as raster:
        count, rows, columns = raster.count, raster.grid.rows, raster.grid.columns
        if 2 not in (count, rows) or count * rows * columns > 2 * MAX_ROWS:
            raise _not_a_smile(path)
        values = raster.read().astype(float)
        label = raster.item("wavelength units")
    centres, widths = values if count == 2 else values.transpose(1, 0, 2)
    if not np.all((widths > 0) & (widths < centres / 2)):
        raise _not_a_smile(path)
    unit = wavelength_unit(label, centres)
    return Smile(unit.centres(centres), unit.widths(centres, widths))


def _not_a_smile(path: Path) -> InputError:
    return InputError(
        tr(
            "{name} is not a smile table. It needs a sample for each detector column, a band for "
            "each band, and two lines: the centres, then the widths."
        ).format(name=path.name)
    )
