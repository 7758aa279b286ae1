"""What an open raster says of itself: its bands, its grid, its files and its metadata."""

from __future__ import annotations

import os
import re
import threading
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...errors import InputError
from ...grid import Grid
from ...i18n import tr
from ..products import Product
from .acquisition import with_acquisition
from .raster_file import RasterFile, file_of


class Description:
    """The part of a `Raster` that reads no pixel.

    For each data band, `numbers` has GDAL's number and `products` has what a provider says of it.
    """

    def __init__(self, file: RasterFile, crs: str) -> None:
        self._file, self._crs = file, crs
        self.path, self.header, self.driver = file.path, file.header, file.driver
        self.name = _short_name(self.path)
        self.is_cleaned = False  # whether its reader has looked for fill and saturation already
        self._is_uncalibrated = False  # whether the provider's scale and unit are set aside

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
        known = self._file.products or [Product()] * len(bands)
        self.products = [known[number - 1] for number in self.numbers]
        self.data_type: str = gdal.GetDataTypeName(self._band(0).DataType)
        grid = replace(self._file.grid, crs=self._crs or self._file.grid.crs)
        by_gdal = dataset.GetMetadataItem("ACQUISITIONDATETIME", "IMAGERY") or ""
        self.grid: Grid = with_acquisition(grid, self.item, self.product.time, by_gdal)

    def _band(self, index: int) -> Any:
        return self.dataset.GetRasterBand(self.numbers[index])

    @property
    def product(self) -> Product:
        """What a provider says of the first band; it is empty for most rasters."""
        return self.products[0]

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

    @property
    def unit(self) -> str:
        """The unit that the file states, or ""."""
        keys = ("units", "unit", "data units", "radiance units")
        found = (self.band_item(0, key) or self.item(key) for key in keys)
        provided = "" if self._is_uncalibrated else self.product.unit
        return provided or self._band(0).GetUnitType() or next(filter(None, found), "")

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
        return [one.name or self._band(n).GetDescription() for n, one in enumerate(self.products)]

    def item(self, key: str) -> str:
        """A metadata item from the ENVI header or the dataset, or ""."""
        in_header = self.header and self.header.fields.get(key.lower().replace("_", " "))
        key = key.replace(" ", "_")
        get = self.dataset.GetMetadataItem
        return in_header or get(key) or get(key, "ENVI") or get(f"NC_GLOBAL#{key}") or ""

    def band_item(self, band: int, key: str, domain: str = "") -> str:
        """A metadata item of data band `band` (from 0), or ""."""
        key = key.replace(" ", "_")
        return self._band(band).GetMetadataItem(key, domain) or self.products[band].items.get(
            key, ""
        )


def _short_name(source: str) -> str:
    """A file's name, and that of the array if `source` is one of its arrays."""
    file = file_of(source)
    if not file or file == source or source.startswith("/vsi"):
        return Path(source).name
    return f"{Path(file).name}:{re.split('[:/]', source)[-1]}"
