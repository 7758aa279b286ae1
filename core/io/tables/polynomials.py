"""Calibration polynomials for a detector's elements, as CSV: column, band, c0, c1, c2 …"""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ...i18n import tr
from .smile import BAND_TITLES, COLUMN_TITLES, element_numbers
from .table import read_table
from .text import AnyPath

TERMS = tuple(f"c{power}" for power in range(10))


def read_polynomials(path: AnyPath, bands: int, columns: int) -> np.ndarray:
    """Coefficients (terms, bands, columns), from the constant up.

    Without a band or a column in the table, a row holds for all of them.
    """
    table = read_table(path, COLUMN_TITLES + BAND_TITLES + TERMS)
    count = max((n + 1 for n, term in enumerate(TERMS) if table.find(term) is not None), default=0)
    coefficients = np.array([table.numbers(term) for term in TERMS[: max(count, 2)]])
    shape, index = [], []
    for titles, size in ((BAND_TITLES, bands), (COLUMN_TITLES, columns)):
        is_listed = table.find(*titles) is not None
        shape.append(size if is_listed else 1)
        index.append(
            element_numbers(table, titles) if is_listed else np.zeros(len(table.rows), np.int64)
        )
    cells = index[0] * shape[1] + index[1]
    if index[1].max() >= shape[1] or not np.array_equal(np.sort(cells), np.arange(np.prod(shape))):
        raise InputError(
            tr(
                "{name} has {rows} rows, and the raster has {bands} bands and {columns} columns. "
                "Give exactly one row for each band, each column, or each band of each column."
            ).format(name=table.name, rows=len(cells), bands=bands, columns=columns)
        )
    ordered = coefficients[:, np.argsort(cells)].reshape(-1, *shape)
    return np.broadcast_to(ordered, (len(ordered), bands, columns))
