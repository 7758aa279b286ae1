"""Opens a raster with GDAL, in the way that reads it fastest and in little memory."""

from __future__ import annotations

import os
import re
import threading
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...grid import Window
from ...i18n import tr
from ..gdal_scope import options, reading, unreadable
from . import envi

_CACHE_BYTES = 24 * 2**20
_ARRAY = re.compile(r'(?:HDF5|NETCDF):"?(.+?)"?:/*([^:]+)')  # a file, and an array in it
LONG_ROW = 4096  # pixels


class RasterFile:
    """An open dataset, shared by the views of a raster. GDAL allows one thread in it at a time."""

    def __init__(self, path: str) -> None:
        self.lock = threading.RLock()
        self.header: envi.Header | None = None
        self._cleanup = ExitStack()
        self._cached: set[tuple[int, int]] = set()
        path, *settings = path.split("|option:")  # as QGIS notes a layer's open options
        self.path = name = path
        drivers = []
        if archive := _zip_of(path):
            self.path, name = archive, f"/vsizip/{path}"
        elif os.path.isfile(path):
            data, self.header = envi.locate(Path(path))
            self.path = name = str(data)
            if self.header is not None and not self.header.is_of_tiff:
                self.header.check_size(data)
                name = self._cleanup.enter_context(envi.gdal_name(data, self.header))
                drivers = ["ENVI"]
        with reading(path):
            flags = gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR
            self.dataset = gdal.OpenEx(name, flags, drivers, settings)
            if self.dataset is not None and not archive and _reads_faster_uncached(self.dataset):
                with options(GTIFF_DIRECT_IO="YES"):
                    self.dataset = gdal.OpenEx(name, gdal.OF_RASTER, ["GTiff"], settings)
        if self.dataset is None:
            raise unreadable(path, tr("not a raster"))
        if self.header is not None and not self.header.describes(self.dataset):
            self.header = None  # it belongs to another file of the same name

    def turn_bands_first(self) -> None:
        """Open the array again, with its last axis as the bands."""
        named = _ARRAY.fullmatch(self.path)
        with self.lock, reading(self.path):
            self._store = gdal.OpenEx(named[1] if named else self.path, gdal.OF_MULTIDIM_RASTER)
            group = self._store.GetRootGroup()
            *folders, name = named[2].split("/") if named else group.GetMDArrayNames()[:1]
            for folder in folders:
                group = group.OpenGroup(folder)
            self.dataset = group.OpenMDArray(name).AsClassicDataset(1, 0)

    def limit_cache(self, window: Window) -> None:
        """Keep GDAL's block cache small, without changing its size for everyone else.

        It is emptied as soon as reading moves on: blocks that linger fragment the heap.
        """
        band = self.dataset.GetRasterBand(1)
        width, height = band.GetBlockSize()
        rows = range(window.row // height, (window.row + window.rows - 1) // height + 1)
        columns = range(window.column // width, (window.column + window.columns - 1) // width + 1)
        needed = {(row, column) for row in rows for column in columns}
        block_bytes = width * height * self.dataset.RasterCount * 4
        is_full = len(self._cached) * block_bytes > _CACHE_BYTES
        if (is_full and not needed <= self._cached) or needed.isdisjoint(self._cached):
            self.dataset.FlushCache()
            self._cached.clear()
        self._cached |= needed

    def close(self) -> None:
        with self.lock:
            self.dataset = self._store = None
            self._cleanup.close()


def file_of(source: str) -> str:
    """The file that holds a raster, which may lie in a zip or be one of its arrays; else ""."""
    path = source.partition("|option:")[0]
    path = named[1] if (named := _ARRAY.fullmatch(path)) else path
    return path if os.path.isfile(path) else _zip_of(path)


def _zip_of(path: str) -> str:
    """The zip archive that `path` names or leads into, or ""."""
    match = re.match(r"(.+?\.zip)($|[/\\])", path, re.IGNORECASE)
    return match[1] if match and os.path.isfile(match[1]) else ""


def _reads_faster_uncached(dataset: Any) -> bool:
    """True of an uncompressed GeoTIFF in tiles, or in long rows that mix few bands.

    Uncached, GDAL reads strips row by row, and on Windows each read is a system call.
    """
    structure = dataset.GetMetadata("IMAGE_STRUCTURE")
    if getattr(dataset.GetDriver(), "ShortName", "") != "GTiff" or "COMPRESSION" in structure:
        return False
    if dataset.GetRasterBand(1).GetBlockSize()[0] != dataset.RasterXSize:
        return True
    is_mixed = dataset.RasterCount > 2 and structure.get("INTERLEAVE") != "BAND"
    return bool(dataset.RasterXSize >= LONG_ROW and not is_mixed)
