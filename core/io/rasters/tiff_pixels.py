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
    the file grows from front to back: Windows first fills any gap with zeros. A block of a `sparse`
    file gets its place when it is first written.
    """

    def __init__(
        self,
        path: Path,
        grid: Grid,
        count: int,
        dtype: str,
        block: tuple[int, int],
        sparse: bool = False,
    ) -> None:
        self._dtype, self._block, self._columns = np.dtype(dtype), block, grid.columns
        self._row_bytes, self._count = block[1] * self._dtype.itemsize, count
        shape = (-(-grid.rows // block[0]), -(-grid.columns // block[1]))
        self._sizes = np.full(shape, block[0] * self._row_bytes, np.int64)  # of one band
        if not grid.tile:  # the last strip is short, where a tile is padded
            self._sizes[-1] = ((grid.rows - 1) % block[0] + 1) * self._row_bytes
        self._offsets = np.zeros(shape, np.int64)  # of the first band; 0 until it has a place
        self._is_sparse = sparse
        self._file = open(path, "r+b")  # noqa: SIM115 - `close` ends it
        try:
            tables = 0 if sparse else 16 * (count * self._sizes.size + 1)
            self._size = -(-(self._file.seek(0, 2) + tables) // _ALIGNMENT) * _ALIGNMENT
            if not sparse:
                before = self._sizes.cumsum().reshape(shape) - self._sizes
                self._offsets += self._size + count * before
                self._size += count * int(self._sizes.sum())
                _list_blocks(self._file, self._offsets, self._sizes, count)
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
                self._put(self._places((top // height, left // width)) + skipped, pixels)

    def _places(self, block: tuple[int, int]) -> np.ndarray:
        """The offset of each band of a block."""
        if not self._offsets[block]:
            self._offsets[block] = self._size
            self._size += self._count * int(self._sizes[block])
        return self._offsets[block] + self._sizes[block] * np.arange(self._count, dtype=np.int64)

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
        if self._is_sparse:
            sizes = np.where(self._offsets > 0, self._sizes, 0)
            _list_blocks(self._file, self._offsets, sizes, self._count)
        self._file.close()

    def close(self) -> None:
        """Release the file as it is."""
        self._file.close()


def _list_blocks(file: BinaryIO, offsets: np.ndarray, sizes: np.ndarray, count: int) -> None:
    """Append the tables of `count` bands of blocks, and point the directory at them."""
    tiff = TiffFormat.of(file)
    kind, width = (_LONG8, 8) if tiff.is_big else (_LONG, 4)
    for place, tag, *_ in tiff.entries(file, tiff.first):
        if tag not in _OFFSETS + _BYTE_COUNTS:
            continue
        first, step = (offsets, sizes) if tag in _OFFSETS else (sizes, 0 * sizes)
        value = first.item(0)  # a single one stands in the entry itself
        if count * first.size > 1:
            value = file.seek(file.seek(0, 2) % 2, 2)
            for band in range(count):
                file.write((first + band * step).astype(f"u{width}").tobytes())
        file.seek(place)
        file.write(struct.pack(f"=HH2{tiff.word}", tag, kind, count * first.size, value))
