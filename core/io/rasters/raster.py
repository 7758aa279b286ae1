"""The raster reader: any GDAL raster as float32, scaled, with NaN for no-data."""

from __future__ import annotations

import copy
import os
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...grid import Window
from ..gdal_scope import reading
from ..products import Product, Role, exists
from ..tables.text import AnyPath
from .description import Description
from .envi_data import read_raw
from .raster_file import RasterFile, filled
from .sampling import along_rows
from .scaling import as_stored, stated_scaling

_LARGEST_VALUE = 1e30  # beyond it are only infinities and fill values
_SAMPLE_ROWS = 24


class Raster(Description):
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
        super().__init__(RasterFile(os.fspath(path), bands=bands), crs)
        self._hidden: tuple[Callable[[Window], np.ndarray], ...] = ()
        self._layer_no_data = no_data
        try:
            self._describe()
        except BaseException:
            self.close()
            raise

    def _describe(self) -> None:
        super()._describe()
        bands = [self._band(index) for index in range(self.count)]
        self._has_mask = bool(bands[0].GetMaskFlags() & gdal.GMF_PER_DATASET)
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
        fills = {fill for one in products for fill in one.fills if abs(fill) < _LARGEST_VALUE}
        self.extra_no_data = tuple({*self.extra_no_data, *((fill, fill) for fill in fills)})

    def holding(self, products: Sequence[Product]) -> Raster:
        """A view that reads bare counts as these bands of a provider."""
        view = self.converted(1.0)
        view._believe(products)
        return view

    def turn_bands_first(self, count: int | None = None) -> bool:
        """Read an HDF5 or netCDF array with its axis of `count` values, or its last, as the bands.

        Returns False if the file names its axes itself, or the bands are first already.
        """
        is_turned = self._file.turn_bands_first(count)
        if is_turned:
            self._describe()
        return is_turned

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

    def select(self, bands: Sequence[int] | np.ndarray) -> Raster:
        """A view of some bands, by index from 0."""
        index = np.asarray(bands, dtype=np.int64)
        view = copy.copy(self)
        view.numbers = [self.numbers[band] for band in index]
        view.products = [self.products[band] for band in index]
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

    def unscaled(self) -> Raster:
        """A view that reads the numbers as they are stored."""
        view = copy.copy(self)
        view.scale, view.offset = np.ones(self.count), np.zeros(self.count)
        return view

    def uncalibrated(self) -> Raster:
        """A view without a provider's scale that the file does not hold, for the user's own."""
        if self._is_uncalibrated or not (self._is_bare and self.product.calibration):
            return self
        view = self.unscaled()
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
            return filled(self._band(0).GetMaskBand().ReadAsArray(*area))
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
