"""Opens a raster with GDAL, in the way that reads it fastest and in little memory."""

from __future__ import annotations

import os
import re
import threading
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...errors import InputError
from ...grid import Grid, Window
from ...i18n import tr
from .. import products
from ..gdal_scope import options, reading, unreadable
from ..products import Entry, Product, Role
from . import envi
from .array_file import DRIVERS, ArrayFile
from .arrays import Image

_CACHE_BYTES = 24 * 2**20
# A file, and an array in it.
_ARRAY = re.compile(r'(?:HDF5|NETCDF):"?(.+?)"?:/*([^:]+)|(?:HDF4_\w+:\w+|JPEG):"(.+)":.+')
_IN_ARCHIVE = re.compile(r"/vsi(?:tar|zip)/(.+?\.(?:tar|tar\.gz|tgz|zip))/", re.IGNORECASE)
_HDF4 = b"\x0e\x03\x13\x01"
LONG_ROW = 4096  # pixels


class RasterFile:
    """An open dataset, shared by the views of a raster. GDAL allows one thread in it at a time.

    `products` has what a provider says of each band, or is empty. Where GDAL cannot show the
    pixels as one raster, `dataset` has only their size and type, and `read` finds them.
    """

    def __init__(
        self, path: str, arrays: ArrayFile | None = None, bands: Sequence[str] = ()
    ) -> None:
        self._arrays = arrays  # shared by the parts of a stack
        self.lock = threading.RLock()
        self.header: envi.Header | None = None
        self.cleanup = ExitStack()
        self.products: list[Product] = []
        self.parts: list[RasterFile] = []  # of a stack, one for each band
        self._known: Sequence[Product] = ()  # before an array's own attributes are added
        self._image: Image | None = None
        self._is_turned = False
        self._cached: set[tuple[int, int]] = set()
        self.path, *settings = path.split("|option:")  # as QGIS notes a layer's open options
        try:
            with options(CPL_VSIL_GZIP_WRITE_PROPERTIES="NO"):  # a file beside the archive
                if bands := bands or products.thermal_bands(self.path):
                    self._stack(bands)
                else:
                    self._open(settings)
        except BaseException:
            self.close()
            raise

    def _open(self, settings: list[str]) -> None:
        path = name = self.path
        drivers = []
        if archive := _zip_of(path):
            self.path, name = archive, f"/vsizip/{path}"
        elif os.path.isfile(path):
            data, self.header = envi.locate(Path(path))
            self.path = name = str(data)
            if self.header is not None and not self.header.is_of_tiff:
                self.header.check_size(data)
                name = self.cleanup.enter_context(envi.gdal_name(data, self.header))
                drivers = ["ENVI"]
        if path.lower().endswith(".hdf") and not gdal.GetDriverByName("HDF4"):
            _refuse_hdf4(path)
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
        self.driver = str(getattr(self.dataset.GetDriver(), "ShortName", ""))
        with reading(path):
            self._recognise(name)

    def _recognise(self, name: str) -> None:
        items, layers = self.dataset.GetMetadata(), dict(self.dataset.GetSubDatasets())
        if not self.dataset.RasterCount and (
            bands := products.thermal_bands(name, [*layers], items)
        ):
            self._stack(bands)
            return
        self.grid = _grid_of(self.dataset)
        self.products = products.bands_of(name, self.dataset) if self.dataset.RasterCount else []
        if self.driver in DRIVERS:
            self._open_array(name)
        elif self.products and not self.grid.transform:
            self.grid = products.placed(self.grid, items)

    def _stack(self, sources: Sequence[str]) -> None:
        for source in sources:
            self.parts.append(RasterFile(source, self._arrays))
            self.cleanup.callback(self.parts[-1].close)
            self._arrays = self.parts[-1]._arrays
        first = self.parts[0]
        places = {(part.grid.window, part.grid.transform) for part in self.parts}
        if len(places) > 1 or not all(part.products for part in self.parts):
            raise InputError(
                tr(
                    "The bands of {name} do not belong together: some have been clipped or "
                    "converted. Keep the originals in a folder of their own."
                ).format(name=os.path.basename(self.path))
            )
        self.grid, self.driver = first.grid, first.driver
        self.products = [part.products[0] for part in self.parts]
        bands = [part.dataset.GetRasterBand(1) for part in self.parts]
        self.dataset = _without_pixels(first, len(bands), bands[0].DataType)
        for number, band in enumerate(bands, 1):
            shown = self.dataset.GetRasterBand(number)
            shown.SetScale(band.GetScale() or 1.0)
            shown.SetOffset(band.GetOffset() or 0.0)
            if band.GetNoDataValue() is not None:
                shown.SetNoDataValue(band.GetNoDataValue())

    def _open_array(self, source: str) -> None:
        named = _ARRAY.fullmatch(source)
        file = self._arrays = self._arrays or ArrayFile(named[1] if named else source, self.driver)
        if not self.dataset.RasterCount and len(bands := file.single_bands()) > 1:
            self._stack([file.layer(name) for name in bands])
            return
        name = f"/{named[2]}" if named else file.main_image()
        if self.dataset.RasterCount and not named:
            name = next(iter(file.images()), "") if len(file.images()) == 1 else name
        if name not in file.arrays:
            return
        if not self.dataset.RasterCount:
            self.dataset = gdal.OpenEx(file.layer(name), gdal.OF_RASTER)
            self.grid = _grid_of(self.dataset)
        self._image = Image(file, name)
        cube = products.recognise(Entry(file.layer(name), arrays=file.arrays))
        self._known = cube if len(cube) > 1 else self.products
        if len(cube) > 1:
            self._image.choose_band_axis(len(cube))
        self._show(self._image)
        beside = self.products[0].find(Role.GEOLOCATION)
        if beside and not (self.grid.transform or self.grid.gcps):
            self.grid = ArrayFile(beside, self.driver).on_the_ground(self.grid)

    def _show(self, image: Image) -> None:
        self.grid = image.grid(self.grid)
        if not image.suits_gdal:
            self.dataset = _without_pixels(self, image.count, image.data_type)
            self._is_turned = True
        stated = image.bands.products(self.dataset.RasterCount)
        is_known = len(self._known) == len(stated)
        self.products = list(map(products.merged, stated, self._known)) if is_known else stated

    def turn_bands_first(self, count: int | None = None) -> bool:
        """Take an array's axis of `count` values, or its last, as the bands; False if it stays."""
        with self.lock, reading(self.path):
            if self._image is None or not self._image.choose_band_axis(count):
                return False
            self._show(self._image)
        return self._is_turned

    def read(self, window: Window, numbers: Sequence[int], values: np.ndarray) -> None:
        """Fill `values` with the stored ones of the bands `numbers`. Hold `lock`."""
        if self.parts:
            for number, plane in zip(numbers, values):
                self.parts[number - 1].read(window, [1], plane[None])
        elif self._image is not None and self._is_turned:
            self._image.read(window, [number - 1 for number in numbers], values)
        else:
            self.limit_cache(window)
            area = (window.column, window.row, window.columns, window.rows)
            target = values[0] if len(numbers) == 1 else values
            filled(self.dataset.ReadAsArray(*area, buf_obj=target, band_list=numbers))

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
            self.dataset = self._image = self._arrays = None
            self.cleanup.close()


def file_of(source: str) -> str:
    """The file or folder that holds a raster, which may be packed or one of many; else ""."""
    path = source.partition("|option:")[0]
    path = (named[1] or named[3]) if (named := _ARRAY.fullmatch(path)) else path
    path = named[1] if (named := _IN_ARCHIVE.match(path)) else path
    return path if os.path.exists(path) else _zip_of(path)


def _refuse_hdf4(path: str) -> None:
    """Not every build of GDAL has its driver, and GDAL would only call the file unknown."""
    with reading(path), open(path, "rb") as file:
        head = file.read(len(_HDF4))
    if head == _HDF4:
        message = tr(
            "{name} is HDF4, which the GDAL of this QGIS cannot read. Download its bands as "
            "GeoTIFF instead."
        )
        raise InputError(message.format(name=os.path.basename(path)))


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


def _without_pixels(like: RasterFile, count: int, data_type: int) -> Any:
    grid = like.grid
    dataset = gdal.GetDriverByName("VRT").Create("", grid.columns, grid.rows, count, data_type)
    dataset.SetMetadata(like.dataset.GetMetadata())
    return dataset


def filled(values: np.ndarray | None) -> np.ndarray:
    """GDAL's uncached read can fail with no message."""
    if values is None:
        raise OSError(tr("it ends early"))
    return values


def _grid_of(dataset: Any) -> Grid:
    transform = dataset.GetGeoTransform(can_return_null=True)
    if transform == (0, 1, 0, 0, 0, 1):  # what some drivers report for "none"
        transform = None
    gcps = tuple(
        gdal.GCP(p.GCPX, p.GCPY, p.GCPZ, p.GCPPixel, p.GCPLine, p.Info, p.Id)
        for p in (() if transform else dataset.GetGCPs())
    )
    width, height = dataset.GetRasterBand(1).GetBlockSize() if dataset.RasterCount else (1, 1)
    is_tiled = width < dataset.RasterXSize and width % 16 == 0 and height % 16 == 0
    domains = {name: dataset.GetMetadata(name) for name in ("RPC", "GEOLOCATION")}
    return Grid(
        dataset.RasterYSize,
        dataset.RasterXSize,
        transform,
        # For a swath in HDF4, GDAL has the points' CRS only as the raster's.
        (gcps and dataset.GetGCPProjection()) or dataset.GetProjection() or "",
        gcps,
        {name: items for name, items in domains.items() if items},
        (height, width) if is_tiled else None,
    )
