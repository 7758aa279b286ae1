"""The raster reader: any GDAL raster as float32, scaled, with NaN for no-data."""

from __future__ import annotations

import copy
import os
import re
import threading
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...errors import InputError
from ...grid import Grid, Window
from ...i18n import tr
from ..gdal_scope import reading
from ..products import Product, Role, exists
from ..tables.text import AnyPath
from .acquisition import with_acquisition
from .envi_data import read_raw
from .raster_file import RasterFile, file_of, filled
from .sampling import along_rows
from .scaling import as_stored, stated_scaling

_LARGEST_VALUE = 1e30  # beyond it are only infinities and fill values
_SAMPLE_ROWS = 24
_UNKNOWN = Product()


class Raster:
    """A raster's data bands; an alpha band becomes the mask. Close it, or use `with`.

    `crs` (WKT) and `no_data` (ranges, as QGIS shows values) are what is set on the layer.
    `path` may be a scene's folder, archive or metadata file, which gives its thermal bands.
    `bands` are rasters of one band each, to be stacked under the name of `path`.
    """

    def __init__(
        self,
        path: AnyPath,
        *,
        crs: str = "",
        no_data: Sequence[tuple[float, float]] = (),
        bands: Sequence[str] = (),
    ) -> None:
        self._file = RasterFile(os.fspath(path), bands=bands)
        self.path, self.header = self._file.path, self._file.header
        self.name = _short_name(self.path)
        self._hidden: tuple[Callable[[Window], np.ndarray], ...] = ()
        self._is_uncalibrated = False
        self._crs, self._layer_no_data = crs, no_data
        try:
            self._describe()
        except BaseException:
            self.close()
            raise

    def _describe(self) -> None:
        dataset = self._file.dataset
        bands = [dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount)]
        is_alpha = [
            band.GetColorInterpretation() == gdal.GCI_AlphaBand
            or (index > 0 and band.GetDescription().strip().lower() == "alpha")
            for index, band in enumerate(bands)
        ]
        self.alpha = is_alpha.index(True) + 1 if any(is_alpha) else None
        self.numbers = [n + 1 for n, alpha in enumerate(is_alpha) if not alpha]
        if not self.numbers:
            raise InputError(
                tr(
                    "{name} has no bands of its own. If it holds several datasets, add the one "
                    "you need to QGIS and pick that layer."
                ).format(name=self.name)
            )
        bands = [bands[number - 1] for number in self.numbers]
        self._has_mask = bool(bands[0].GetMaskFlags() & gdal.GMF_PER_DATASET)
        grid = replace(self._file.grid, crs=self._crs or self._file.grid.crs)
        by_gdal = dataset.GetMetadataItem("ACQUISITIONDATETIME", "IMAGERY") or ""
        self.grid: Grid = with_acquisition(grid, self.item, self.product.time, by_gdal)
        self.data_type: str = gdal.GetDataTypeName(bands[0].DataType)
        self.scale, self.offset = stated_scaling(bands, self.header)
        stated = self.header and self.header.numbers("data ignore value", len(bands))
        from_gdal = [band.GetNoDataValue() for band in bands]
        self.no_data = np.array(from_gdal if stated is None else stated, dtype=float)
        self.extra_no_data = as_stored(self._layer_no_data, bands[0])
        self._valid = (-_LARGEST_VALUE, _LARGEST_VALUE)
        self._is_bare = not self.is_scaled  # else a copy has the provider's scale itself
        self._believe(self.products)

    def _believe(self, products: Sequence[Product]) -> None:
        for band, product in enumerate(products):
            if product.scaling not in (None, (1, 0)) and (self._is_bare or not product.calibration):
                self.scale[band], self.offset[band] = product.scaling or (1, 0)
        self._limit_to(products)

    def _limit_to(self, products: Sequence[Product]) -> None:
        low, high = np.array([product.valid for product in products]).T
        self._valid = (max(low.min(), self._valid[0]), min(high.max(), self._valid[1]))
        fills = {fill for product in products for fill in product.fills if abs(fill) < 1e30}
        self.extra_no_data = tuple({*self.extra_no_data, *((fill, fill) for fill in fills)})

    def holding(self, products: Sequence[Product]) -> Raster:
        """A view that reads bare counts as these bands of a provider."""
        view = self.converted(1.0)
        view._believe(products)
        return view

    @property
    def calibration(self) -> str:
        """Where the scale comes from, if the file holds bare counts; else ""."""
        return self.product.calibration if self._is_bare and not self._is_uncalibrated else ""

    def turn_bands_first(self, count: int | None = None) -> bool:
        """Read an HDF5 or netCDF array with its axis of `count` values, or its last, as the bands.

        Returns False if the file names its axes itself, or the bands are first already.
        """
        is_turned = self._file.turn_bands_first(count)
        if is_turned:
            self._describe()
        return is_turned

    @property
    def driver(self) -> str:
        """GDAL's short name for the format."""
        return self._file.driver

    @property
    def product(self) -> Product:
        """What a provider says of the first band; it is empty for most rasters."""
        return self._product(0)

    @property
    def products(self) -> list[Product]:
        """What a provider says of each band."""
        return [self._product(band) for band in range(self.count)]

    def _product(self, band: int) -> Product:
        return self._file.products[self.numbers[band] - 1] if self._file.products else _UNKNOWN

    @property
    def is_scaled(self) -> bool:
        """Whether the values read differ from those stored."""
        return bool(np.any(self.scale != 1) or np.any(self.offset != 0))

    def __enter__(self) -> Raster:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Release the file, for every view of it."""
        self._file.close()

    @property
    def dataset(self) -> Any:
        """The GDAL dataset. Hold `lock` while a job may be reading it."""
        return self._file.dataset

    @property
    def lock(self) -> threading.RLock:
        """Guards `dataset`."""
        return self._file.lock

    @property
    def count(self) -> int:
        """The number of data bands."""
        return len(self.numbers)

    @property
    def files(self) -> list[str]:
        """Every file that the raster is made of, and the other files of a provider's scene."""
        header = [str(self.header.path)] if self.header else []
        layers = (
            source for one in self.products for source in chain(one.thermal, *one.layers.values())
        )
        parts = {*(part.path for part in self._file.parts), *layers}
        beside = [*header, *sorted(filter(None, map(file_of, parts)))]
        own = [] if os.path.isdir(self.path) else [file_of(self.path) or self.path]
        return [*own, *beside, *(self.dataset.GetFileList() or [])]

    def layer(self, role: Role) -> Raster | None:
        """The layer of a provider's scene that has this role, on its own grid; None if absent."""
        return self.beside(source) if (source := self.product.find(role)) else None

    def with_other_bands(self) -> Raster:
        """All thermal bands of a provider's scene, if this is one of them; else itself."""
        bands = list(filter(exists, self.product.thermal)) if self.count == 1 else []
        if len(bands) < 2:
            return self
        whole = Raster(self.path, crs=self._crs, no_data=self._layer_no_data, bands=bands)
        return self._file.cleanup.enter_context(whole)

    def beside(self, path: str) -> Raster:
        """Open another raster, which is closed with this one."""
        return self._file.cleanup.enter_context(Raster(path))

    @property
    def unit(self) -> str:
        """The unit that the file states, or ""."""
        keys = ("units", "unit", "data units", "radiance units")
        found = (self.band_item(0, key) or self.item(key) for key in keys)
        own = self.dataset.GetRasterBand(self.numbers[0]).GetUnitType()
        provided = "" if self._is_uncalibrated else self.product.unit
        return provided or own or next(filter(None, found), "")

    @property
    def quantity(self) -> str:
        """What a TIRkit output or a known product holds (see `Quantity`); else ""."""
        return self.item("TIRKIT_QUANTITY") or self.product.quantity

    @property
    def band_names(self) -> list[str]:
        """Each band's name, or ""."""
        listed = self.header.texts("band names") if self.header else []
        if len(listed) == self.dataset.RasterCount:
            return [listed[number - 1] for number in self.numbers]
        return [
            self._product(band).name or self.dataset.GetRasterBand(number).GetDescription()
            for band, number in enumerate(self.numbers)
        ]

    def item(self, key: str) -> str:
        """A metadata item from the ENVI header or the dataset, or ""."""
        in_header = self.header and self.header.fields.get(key.lower().replace("_", " "))
        key = key.replace(" ", "_")
        get = self.dataset.GetMetadataItem
        return in_header or get(key) or get(key, "ENVI") or get(f"NC_GLOBAL#{key}") or ""

    def band_item(self, band: int, key: str, domain: str = "") -> str:
        """A metadata item of data band `band` (from 0), or ""."""
        get = self.dataset.GetRasterBand(self.numbers[band]).GetMetadataItem
        key = key.replace(" ", "_")
        return get(key, domain) or self._product(band).items.get(key, "")

    def select(self, bands: Sequence[int] | np.ndarray) -> Raster:
        """A view of some bands, by index from 0."""
        index = np.asarray(bands, dtype=np.int64)
        view = copy.copy(self)
        view.numbers = [self.numbers[band] for band in index]
        view.scale, view.offset = self.scale[index], self.offset[index]
        view.no_data = self.no_data[index]
        if len(index):
            view._limit_to(view.products)
        return view

    def converted(self, gain: np.ndarray | float, bias: np.ndarray | float = 0.0) -> Raster:
        """A view that reads `gain` · value + `bias`, at no extra cost."""
        view = copy.copy(self)
        view.scale, view.offset = self.scale * gain, self.offset * gain + bias
        return view

    def uncalibrated(self) -> Raster:
        """A view without a provider's scale that the file does not hold, for the user's own."""
        view = copy.copy(self)
        if self.calibration:
            view.scale, view.offset = np.ones(self.count), np.zeros(self.count)
            view._is_uncalibrated = True
        return view

    def hiding(self, is_hidden: Callable[[Window], np.ndarray]) -> Raster:
        """A view in which the pixels of a window that `is_hidden` marks are no-data."""
        view = copy.copy(self)
        view._hidden = (*self._hidden, is_hidden)
        return view

    def ignoring(self, *values: float) -> Raster:
        """A view in which these stored values are no-data too."""
        view = copy.copy(self)
        view.extra_no_data = (*self.extra_no_data, *((value, value) for value in values))
        return view

    def between(self, least: float, most: float) -> Raster:
        """A view of a one-band raster in which what reads outside these limits is no-data."""
        low, high = np.sort((np.array([least, most]) - self.offset) / self.scale).tolist()
        view = copy.copy(self)
        view._valid = (max(low, self._valid[0]), min(high, self._valid[1]))
        return view

    def read(self, window: Window | None = None) -> np.ndarray:
        """(bands, rows, columns) of `window` or of all; NaN for no-data and outside the raster."""
        window = window or self.grid.window
        inside = window.within(self.grid.window)
        if inside == window:
            return self._read_inside(window)
        values = np.full((self.count, window.rows, window.columns), np.nan, np.float32)
        if inside.rows and inside.columns:
            values[(slice(None), *inside.slices_in(window))] = self._read_inside(inside)
        return values

    def sample(self, pixels: int = 20_000) -> np.ndarray:
        """About `pixels` spectra (bands, pixels) from rows spread over the raster."""
        rows, columns = self.grid.rows, self.grid.columns
        wanted = min(max(_SAMPLE_ROWS, pixels // columns), rows, 2000)
        chosen = ((np.arange(wanted) + 0.5) * rows / wanted).astype(np.int64)
        step = max(wanted * columns // pixels, 1)
        runs = ((row, range(index % step, columns, step)) for index, row in enumerate(chosen))
        pieces = along_rows([self], (run for run in runs if run[1]))
        return np.hstack([piece.data[0] for piece in pieces])

    def _read_inside(self, window: Window) -> np.ndarray:
        area = (window.column, window.row, window.columns, window.rows)
        values = np.empty((self.count, window.rows, window.columns), np.float32)
        with self.lock, reading(self.name):
            mask = self._read_mask(area)
            if not (self.header and self.header.is_plain):
                self._file.read(window, self.numbers, values)
        if self.header and self.header.is_plain:
            read_raw(Path(self.path), self.header, window, np.array(self.numbers) - 1, values)
        self._blank_fill(values)
        if mask is not None:
            np.copyto(values, np.nan, where=~(mask > 0))
        for is_hidden in self._hidden:
            np.copyto(values, np.nan, where=is_hidden(window))
        return self.rescale(values)

    def _read_mask(self, area: tuple[int, ...]) -> np.ndarray | None:
        if self.alpha:
            return filled(self.dataset.GetRasterBand(self.alpha).ReadAsArray(*area))
        if self._has_mask:
            mask = self.dataset.GetRasterBand(self.numbers[0]).GetMaskBand()
            return filled(mask.ReadAsArray(*area))
        return None

    def _blank_fill(self, values: np.ndarray) -> None:
        """Each test is a pass over the data, so only those are made that can find something."""
        low, high = self._valid
        with np.errstate(invalid="ignore", over="ignore"):
            least, most = values.min(), values.max()  # NaN if any value is, which passes no test
            if not least >= low:
                np.copyto(values, np.nan, where=values < low)
            if not most <= high:
                np.copyto(values, np.nan, where=values > high)
            low, high = np.fmax(low, least), np.fmin(high, most)
            fill = self.no_data.astype(np.float32)
            if np.any((fill >= low) & (fill <= high)):
                np.copyto(values, np.nan, where=values == fill[:, None, None])
            for first, last in np.array(self.extra_no_data, np.float32):
                if first <= high and last >= low:
                    hit = values == first if first == last else (values >= first) & (values <= last)
                    np.copyto(values, np.nan, where=hit)

    def rescale(self, stored: np.ndarray) -> np.ndarray:
        """Apply scale and offset to stored values (bands, rows, columns), in place."""
        if np.any(self.scale != 1):
            stored *= self.scale.astype(np.float32)[:, None, None]
        if np.any(self.offset != 0):
            stored += self.offset.astype(np.float32)[:, None, None]
        return stored


def _short_name(source: str) -> str:
    """A file's name, and that of the array if `source` is one of its arrays."""
    file = file_of(source)
    if not file or file == source or source.startswith("/vsi"):
        return Path(source).name
    return f"{Path(file).name}:{re.split('[:/]', source)[-1]}"
