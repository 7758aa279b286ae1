"""ENVI pixels, read straight from the file.

GDAL's cached path is several times slower, and its direct path (GDAL_ONE_BIG_READ) returns the
wrong rows of a BIL cube in GDAL 3.6.
"""

from __future__ import annotations

from io import BufferedReader
from pathlib import Path

import numpy as np

from ...grid import Window
from ...i18n import tr
from ..gdal_scope import unreadable
from .envi import Header


def read_raw(
    path: Path, header: Header, window: Window, bands: np.ndarray, out: np.ndarray
) -> None:
    """Fill `out` (bands, rows, columns) with the stored values of `bands`, counted from 0."""
    count, lines, samples = (header.integer(key) for key in ("bands", "lines", "samples"))
    interleave = header.fields.get("interleave", "bsq").lower()
    columns = slice(window.column, window.column + window.columns)
    try:
        with open(path, "rb") as file, np.errstate(over="ignore", invalid="ignore"):
            if interleave == "bsq":
                for plane, band in zip(out, bands.tolist()):
                    plane[:] = _rows(file, header, band * lines + window.row, window.rows, samples)[
                        :, columns
                    ]
                return
            # A few lines at a time: they stay in cache, and a narrow window needs little memory.
            step = max(2**18 // (count * samples), 1)
            chosen = slice(None) if np.array_equal(bands, np.arange(count)) else bands
            for start in range(0, window.rows, step):
                rows = min(step, window.rows - start)
                stored = _rows(file, header, window.row + start, rows, count * samples)
                if interleave == "bil":
                    cube = stored.reshape(rows, count, samples).transpose(1, 0, 2)
                else:
                    cube = stored.reshape(rows, samples, count).transpose(2, 0, 1)
                out[:, start : start + rows] = cube[chosen, :, columns]
    except OSError as error:
        raise unreadable(path.name, error.strerror or str(error)) from error


def _rows(file: BufferedReader, header: Header, first: int, rows: int, length: int) -> np.ndarray:
    values = np.empty((rows, length), header.dtype)
    file.seek(header.integer("header offset", 0) + first * length * values.itemsize)
    if file.readinto(values.view(np.uint8).data) != values.nbytes:
        raise OSError(tr("it ends early"))
    return values
