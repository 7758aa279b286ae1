"""A layout that says all that a raster says of its values, for the same values on another grid."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...radiometry.bands import Bands
from ..display import styles
from ..rasters import band_metadata
from ..rasters.raster import Raster
from ..rasters.spectral import spectral_axis
from ..rasters.writer import Layout, Quantity

_WHOLE = {
    "Byte": "uint8",
    "UInt16": "uint16",
    "Int16": "int16",
    "UInt32": "uint32",
    "Int32": "int32",
}
_OWN = {
    f"TIRKIT_{key}" for key in ("VERSION", "ALGORITHM", "PARAMETERS", "QUANTITY", "UNCERTAINTY")
}
_RENDERER = re.compile(r"<rasterrenderer\b.*</rasterrenderer>", re.DOTALL)
_LARGEST_STYLE = 2**22  # bytes


@dataclass(frozen=True)
class SavedStyle:
    """The renderer of a .qml file."""

    element: str
    bands: Sequence[int] = ()

    def renderer(self, samples: Sequence[np.ndarray], unit: str) -> str:
        return self.element


@dataclass(frozen=True)
class _SavedCategories(styles.Categories):
    element: str = ""

    def renderer(self, samples: Sequence[np.ndarray], unit: str) -> str:
        return self.element or super().renderer(samples, unit)


def layout_like(raster: Raster) -> Layout:
    """Its style is None unless the raster has classes or a .qml file."""
    quantity = Quantity(raster.quantity) if raster.quantity in list(Quantity) else Quantity.UNSTATED
    names = [name or f"band {number}" for number, name in enumerate(raster.band_names, 1)]
    good = band_metadata.good_bands(raster)
    with raster.lock:
        items = raster.dataset.GetMetadata()
    metadata = {k: v for k, v in items.items() if k.startswith("TIRKIT_") and k not in _OWN}
    for key in band_metadata.CONSTANTS:
        if all(values := [raster.band_item(band, key) for band in range(raster.count)]):
            metadata[key] = "{" + ", ".join(values) + "}"
    bands = _bands(raster)
    if bands is None and (stated := band_metadata.stated_wavelengths(raster)):
        listed = ", ".join(f"{centre:.9g}" for centre in stated[0])
        metadata.update(wavelength=f"{{{listed}}}", wavelength_units="Micrometers")
    dtype, no_data = _storage(raster)
    saved, categories = (
        _saved_renderer(raster),
        _categories(raster, no_data) if dtype != "float32" else [],
    )
    style = (
        _SavedCategories(categories, (), saved)
        if categories
        else SavedStyle(saved)
        if saved
        else None
    )
    good_bands = None if good.all() else good
    return Layout(quantity, names, raster.unit, style, bands, good_bands, dtype, no_data, metadata)


def is_categorical(layout: Layout) -> bool:
    """Whether a mean of two values would mean nothing."""
    is_named = isinstance(layout.style, styles.Categories)
    return is_named or layout.quantity in (Quantity.CLASSES, Quantity.FLAGS)


def as_stored(values: np.ndarray, layout: Layout) -> np.ndarray:
    """Values that have NaN for no-data, in the layout's type."""
    if layout.dtype == "float32":
        return values
    missing = np.isnan(values)
    stored = np.rint(np.where(missing, 0, values)).astype(layout.dtype)
    stored[missing] = layout.no_data
    return stored


def _bands(raster: Raster) -> Bands | None:
    stated = band_metadata.stated_wavelengths(raster)
    if stated is None:
        return None
    with suppress(InputError):  # they need not be thermal
        return spectral_axis(raster).bands
    if stated[1] is not None:
        return Bands(stated[0], stated[1])
    return Bands.contiguous(stated[0]) if len(np.unique(stated[0])) > 1 else None


def _storage(raster: Raster) -> tuple[str, float]:
    """Whole numbers stay whole, in a wider type if every value of theirs may be data."""
    dtype = _WHOLE.get(raster.data_type)
    if dtype is None or raster.is_scaled:
        return "float32", float("nan")
    limits, stated = np.iinfo(dtype), raster.no_data[0]
    if (raster.no_data == stated).all() and limits.min <= stated <= limits.max:
        return dtype, int(stated)
    has_colours = raster.dataset.GetRasterBand(raster.numbers[0]).GetColorTable() is not None
    if dtype == "uint8" or (dtype == "uint16" and has_colours):
        return "uint16", 2**16 - 1
    return ("uint32", 2**32 - 1) if dtype == "uint32" else ("int32", -(2**31))


def _categories(raster: Raster, no_data: float) -> list[styles.Category]:
    band = raster.dataset.GetRasterBand(raster.numbers[0])
    names, colours = band.GetCategoryNames() or [], band.GetColorTable()
    if raster.count > 1 or raster.data_type not in ("Byte", "UInt16"):
        return []
    if colours is not None and not any(names):
        names = [str(v) * any(colours.GetColorEntry(v)[:3]) for v in range(colours.GetCount())]

    def colour(value: int) -> str:
        if colours is None or value >= colours.GetCount():
            return styles.SEQUENTIAL[3 * value % len(styles.SEQUENTIAL)]
        return "#" + bytes(colours.GetColorEntry(value)[:3]).hex()

    return [styles.Category(v, n, colour(v)) for v, n in enumerate(names) if n and v != no_data]


def _saved_renderer(raster: Raster) -> str:
    if raster.count != raster.dataset.RasterCount:  # its band numbers would be off
        return ""
    for path in (Path(f"{raster.path}.qml"), Path(raster.path).with_suffix(".qml")):
        with suppress(OSError, ValueError):
            if path.stat().st_size < _LARGEST_STYLE:
                found = _RENDERER.search(path.read_text(encoding="utf-8"))
                return found[0] if found else ""
    return ""
