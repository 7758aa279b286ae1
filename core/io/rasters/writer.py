"""The raster writer: GeoTIFF or ENVI that says what it holds and how it was made."""

from __future__ import annotations

import threading
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array

from ...engine import BLOCK_VALUES, strip_rows
from ...errors import OutputError
from ...grid import Grid, Window
from ...i18n import tr
from ...radiometry.bands import Bands
from ..band_items import band_items, envi_items
from ..display import styles
from ..gdal_scope import options, writing
from ..units import Quantity as Quantity
from .acquisition import acquisition_items
from .envi import LONGEST_LINE
from .tiff_pixels import TiffPixels

GEOTIFF_SUFFIXES = ("tif", "tiff")
ENVI_SUFFIXES = ("dat", "bsq", "bil", "img")
_STRIP_PIXELS = 2**16
_STYLE_SAMPLE = 200  # pixels along each side


@dataclass(frozen=True, eq=False)
class Layout:
    """What an output holds. `bands` gives its wavelengths, and `good` marks the usable ones.

    `names` are stored untranslated, since scripts read them. Of a `sparse` output, tiles that are
    never written take no room and read as no-data, where the writer says that it `is_sparse`.
    """

    quantity: Quantity
    names: Sequence[str]
    unit: str = ""
    style: styles.Style | None = None
    bands: Bands | None = None
    good: np.ndarray | None = None
    dtype: str = "float32"
    no_data: float = float("nan")
    metadata: Mapping[str, str] = field(default_factory=dict)
    compress: bool = False
    overviews: bool = False
    sparse: bool = False


class RasterWriter:
    """Writes each pixel of `grid` to `path`. Jobs get one from `Outputs`, which finishes it."""

    def __init__(
        self, path: Path, grid: Grid, layout: Layout, provenance: Mapping[str, str]
    ) -> None:
        self.path, self.grid, self.layout = path, grid, layout
        self._is_envi = path.suffix.lower()[1:] in ENVI_SUFFIXES
        if not self._is_envi and path.suffix.lower()[1:] not in GEOTIFF_SUFFIXES:
            raise OutputError(
                tr(
                    "{name}: TIRkit writes GeoTIFF (.tif) and ENVI (.dat, .bsq, .bil, .img). "
                    "Choose one of these endings."
                ).format(name=path.name)
            )
        if self._is_envi and not _fits_envi(grid.transform):
            raise OutputError(
                tr(
                    "{name}: ENVI cannot hold this raster's rotated or mirrored grid, and would "
                    "move it. Write a GeoTIFF (.tif) instead."
                ).format(name=path.name)
            )
        self._lock = threading.Lock()
        self._is_plain = not (self._is_envi or layout.compress or layout.overviews)
        self.is_sparse = layout.sparse and self._is_plain and grid.tile is not None
        self._pixels: TiffPixels | None = None
        self._unwritten, self._is_finished = grid.rows * grid.columns, False
        self._samples: list[np.ndarray] = []
        with writing(path.name):
            self._dataset = gdal.GetDriverByName("ENVI" if self._is_envi else "GTiff").Create(
                str(path),
                grid.columns,
                grid.rows,
                self.count,
                gdal_array.NumericTypeCodeToGDALTypeCode(np.dtype(layout.dtype).type),
                self._creation_options(),
            )
            self._georeference()
            self._describe(provenance)
            if self._is_plain:
                self._close()
        if self._is_plain:  # a scope of its own: the one above must first report a failed close
            with writing(path.name):
                self._pixels = TiffPixels(
                    path, grid, self.count, layout.dtype, self._block, self.is_sparse
                )

    @property
    def count(self) -> int:
        """The number of bands."""
        return len(self.layout.names)

    @property
    def in_any_order(self) -> bool:
        """GDAL must get blocks in order, to finish each tile before it is flushed."""
        return self._is_plain

    @property
    def _block(self) -> tuple[int, int]:
        """GDAL's own strips are so small that keeping track of them takes longer than writing."""
        grid, pixels = self.grid, min(BLOCK_VALUES // (self.count + 4), _STRIP_PIXELS)
        return grid.tile or (min(strip_rows(grid, pixels), grid.rows), grid.columns)

    def _creation_options(self) -> list[str]:
        if self._is_envi:
            # "name.dat.hdr" cannot overwrite the header of a "name.bil" beside it.
            order = "BIL" if self.path.suffix.lower() == ".bil" else "BSQ"
            return ["SUFFIX=ADD", f"INTERLEAVE={order}"]
        chosen = ["INTERLEAVE=BAND", "BIGTIFF=IF_SAFER", "PHOTOMETRIC=MINISBLACK"]
        chosen.append(f"BLOCKYSIZE={self._block[0]}")
        if self.grid.tile:
            chosen += ["TILED=YES", f"BLOCKXSIZE={self._block[1]}"]
        if self._is_plain:
            chosen += ["SPARSE_OK=YES", "ENDIANNESS=NATIVE"]
        if self.layout.compress:
            chosen += ["COMPRESS=DEFLATE", "ZLEVEL=1"]
        return chosen

    def _georeference(self) -> None:
        grid = self.grid
        if grid.transform:
            self._dataset.SetGeoTransform(grid.transform)
        if grid.gcps:
            self._dataset.SetGCPs(list(grid.gcps), grid.crs)
        elif grid.crs:
            self._dataset.SetProjection(grid.crs)
        for domain, items in grid.domains.items():
            self._dataset.SetMetadata(items, domain)

    def _describe(self, provenance: Mapping[str, str]) -> None:
        layout = self.layout
        stated = {**provenance, **acquisition_items(self.grid), **layout.metadata}
        stated["TIRKIT_QUANTITY"] = layout.quantity.value
        for key, value in stated.items():
            self._dataset.SetMetadataItem(key, value)
        for index, name in enumerate(layout.names):
            band = self._dataset.GetRasterBand(index + 1)
            band.SetDescription(self._listable(name))
            band.SetUnitType(layout.unit)
            band.SetNoDataValue(layout.no_data)
            if layout.bands is not None:
                for domain, items in band_items(layout.bands, layout.good, index).items():
                    band.SetMetadata(items, domain)
        if self._is_envi and layout.bands is not None:
            for key, value in envi_items(layout.bands, layout.good).items():
                self._dataset.SetMetadataItem(key, value, "ENVI")
        if isinstance(layout.style, styles.Categories):
            self._store_categories(layout.style.categories)

    def _store_categories(self, categories: Sequence[styles.Category]) -> None:
        band, colours = self._dataset.GetRasterBand(1), gdal.ColorTable()
        names = {category.value: category.name for category in categories}
        listed = [names.get(value, "") for value in range(max(names) + 1)]
        band.SetCategoryNames([self._listable(name) for name in listed])
        for category in categories:
            colours.SetColorEntry(category.value, tuple(bytes.fromhex(category.colour[1:])))
        band.SetColorTable(colours)

    def _listable(self, name: str) -> str:
        """An ENVI header's lists cannot hold commas or braces."""
        return name.translate(str.maketrans(",{}", ";()")) if self._is_envi else name

    def write(self, window: Window, values: np.ndarray) -> None:
        """Store (bands, rows, columns), or (rows, columns) for one band."""
        values = values.reshape(self.count, window.rows, window.columns)
        with self._lock, writing(self.path.name):
            if self._pixels is not None:
                self._pixels.write(window, values)
            else:
                self._write_through_gdal(window, values)
            self._unwritten -= window.rows * window.columns
        if self.layout.style and self.layout.style.bands:
            down, across = (-(-size // _STYLE_SAMPLE) for size in self.grid.window[2:])
            lattice = values[:, -window.row % down :: down, -window.column % across :: across]
            chosen = lattice[list(self.layout.style.bands)]
            self._samples.append(chosen.reshape(len(chosen), -1))

    def _write_through_gdal(self, window: Window, values: np.ndarray) -> None:
        self._dataset.WriteArray(
            values[0] if self.count == 1 else values, window.column, window.row
        )
        # Left alone, GDAL holds written blocks in up to 5 % of the machine's memory.
        bottom = window.row + window.rows
        if not self.grid.tile or bottom % self.grid.tile[0] == 0 or bottom == self.grid.rows:
            for number in range(1, self.count + 1):
                self._dataset.GetRasterBand(number).FlushCache()

    def finish(self) -> None:
        """Close the file, and save its style beside it."""
        if self._is_finished:
            return
        if self._unwritten > 0 and not self.is_sparse:  # they would read as zeros
            raise ValueError(f"{self._unwritten} pixels of {self.path.name} were never written")
        self._is_finished = True
        with writing(self.path.name):
            if self.layout.style is not None:
                self._save_style(self.layout.style)
            if self.layout.overviews and not self._is_envi:
                longest = max(self.grid.rows, self.grid.columns)
                levels = [2**n for n in range(1, 16) if n == 1 or longest >> n >= 128]
                self._dataset.BuildOverviews("AVERAGE", levels)
            if self._pixels is not None:
                self._pixels.finish()
            else:
                self._dataset.FlushCache()
            self._close()
        if self._is_envi:  # GDAL records the working folder's path as the description
            header = Path(f"{self.path}.hdr")
            lines = header.read_bytes().replace(bytes(self.path), b"TIRkit").split(b"\n")
            broken = (x.replace(b", ", b",\n") if len(x) > LONGEST_LINE else x for x in lines)
            header.write_bytes(b"\n".join(broken))

    def _save_style(self, style: styles.Style) -> None:
        samples = np.concatenate(self._samples, axis=1, dtype=float) if style.bands else ()
        known = [sample[sample != self.layout.no_data] for sample in samples]
        qml = styles.document(f"<pipe>{style.renderer(known, self.layout.unit)}</pipe>")
        self.path.with_suffix(".qml").write_text(qml, encoding="utf-8")

    def abandon(self) -> None:
        """Close the file, in whatever state it is."""
        try:
            with writing(self.path.name), options(GDAL_PAM_ENABLED="NO"):
                self._close()
        except OutputError:
            return  # the failure that led here is the one to report

    def _close(self) -> None:
        if self._pixels is not None:
            self._pixels.close()
        dataset, self._dataset = self._dataset, None
        if hasattr(dataset, "Close"):  # before GDAL 3.8, dropping the last reference closes it
            try:
                dataset.Close()
            except Exception:
                dataset.thisown = False  # or a Close that failed is repeated, on freed memory
                raise


def _fits_envi(transform: tuple[float, ...] | None) -> bool:
    """True of a north-up grid, and of square pixels turned by less than a quarter."""
    if transform is None:
        return True
    _, a, b, _, c, d = transform
    return a > 0 > d and (b == c == 0 or bool(np.allclose([a, b], [-d, c], rtol=1e-9, atol=0)))
