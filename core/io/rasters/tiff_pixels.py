"""The pixels of an uncompressed TIFF, written straight into the file.

GDAL makes the file and all its tags. Its block cache would copy each pixel on the way, and needs
the blocks in order to stay small.
"""

from __future__ import annotations

import struct
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ...grid import Grid, Window
from .tiff_directory import TiffFormat

_OFFSETS, _BYTE_COUNTS = (273, 324), (279, 325)  # the tags of strips and of tiles
_LONG, _LONG8 = 4, 16
_ALIGNMENT = 4096


class TiffPixels:
    """Fills a band-interleaved TIFF in this machine's byte order, made with SPARSE_OK.

    `block` is its strips' or tiles' (rows, columns). The bands of a block lie together, so that
    the file grows from front to back: Windows first fills any gap with zeros.
    """

    def __init__(
        self, path: Path, grid: Grid, count: int, dtype: str, block: tuple[int, int]
    ) -> None:
        self._dtype, self._block, self._columns = np.dtype(dtype), block, grid.columns
        self._row_bytes = block[1] * self._dtype.itemsize
        shape = (-(-grid.rows // block[0]), -(-grid.columns // block[1]), count)
        sizes = np.full(shape, block[0] * self._row_bytes, np.int64)
        if not grid.tile:  # the last strip is short, where a tile is padded
            sizes[-1] = ((grid.rows - 1) % block[0] + 1) * self._row_bytes
        self._file = open(path, "r+b")  # noqa: SIM115 - `close` ends it
        try:
            tables_end = self._file.seek(0, 2) + 16 * (sizes.size + 1)
            start = -(-tables_end // _ALIGNMENT) * _ALIGNMENT
            self._offsets = start + sizes.cumsum().reshape(shape) - sizes
            self._size = start + int(sizes.sum())
            _list_blocks(self._file, self._offsets, sizes)
        except BaseException:
            self._file.close()
            raise

    def write(self, window: Window, values: np.ndarray) -> None:
        """Store (bands, rows, columns)."""
        height, width = self._block
        bottom, right = window.row + window.rows, window.column + window.columns
        for top in range(window.row // height * height, bottom, height):
            for left in range(window.column // width * width, right, width):
                part = Window(top, left, height, width).within(window)
                pixels = values[(slice(None), *part.slices_in(window))]
                if part.column + part.columns == self._columns < left + width:
                    pixels = np.pad(pixels, ((0, 0), (0, 0), (0, left + width - self._columns)))
                skipped = ((part.row - top) * width + part.column - left) * self._dtype.itemsize
                self._put(self._offsets[top // height, left // width] + skipped, pixels)

    def _put(self, offsets: np.ndarray, pixels: np.ndarray) -> None:
        """Write each band's rows from its offset on."""
        is_whole_width = pixels.shape[2] == self._block[1]
        for offset, plane in zip(offsets.tolist(), pixels):
            stored = np.ascontiguousarray(plane, self._dtype)
            for index, run in enumerate([stored] if is_whole_width else stored):
                self._file.seek(offset + index * self._row_bytes)
                self._file.write(run.data)

    def finish(self) -> None:
        """Pad the last tile, and close the file."""
        self._file.truncate(self._size)
        self._file.close()

    def close(self) -> None:
        """Release the file as it is."""
        self._file.close()


def _list_blocks(file: BinaryIO, offsets: np.ndarray, sizes: np.ndarray) -> None:
    """Append the tables of (down, across, band) blocks, and point the directory at them."""
    tiff = TiffFormat.of(file)
    kind, width = (_LONG8, 8) if tiff.is_big else (_LONG, 4)
    for place, tag, *_ in tiff.entries(file, tiff.first):
        if tag not in _OFFSETS + _BYTE_COUNTS:
            continue
        table = np.moveaxis(offsets if tag in _OFFSETS else sizes, 2, 0).astype(f"u{width}")
        value = table.item(0)  # a single one stands in the entry itself
        if table.size > 1:
            value = file.seek(file.seek(0, 2) % 2, 2)
            file.write(table.tobytes())
        file.seek(place)
        file.write(struct.pack(f"=HH2{tiff.word}", tag, kind, table.size, value))
