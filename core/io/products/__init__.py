"""Recognises what a provider has delivered. Each provider has a module, and no other names it."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from html import unescape
from typing import Any

from osgeo import gdal

from ...errors import InputError
from ...i18n import tr
from ..gdal_scope import reading
from ..units import COUNTS, RADIANCE_LABEL, parse_unit
from . import aster, ecostress, hytes, landsat, viirs
from .aster import placed, unnamed_counts
from .landsat import renamed_counts
from .landsat_mtl import stem_of_metadata
from .product import Entry, Mark, Product, Role, exists

__all__ = [
    "Entry",
    "Mark",
    "Product",
    "Role",
    "exists",
    "placed",
    "renamed_counts",
    "unnamed_counts",
]

# Each gives a product for every band of its provider's file, and none for another's.
_READERS = (landsat.read, aster.read, ecostress.read, viirs.read, hytes.read)
_MOST_BANDS = 32  # of a stack of a satellite's bands
_TAR = re.compile(r".+\.(tar|tar\.gz|tgz)", re.IGNORECASE)
_ARCHIVE = re.compile(r".+\.(tar(\.\w+)?|t[bgx]z2?|7z|rar)", re.IGNORECASE)  # not all are read
_IMAGE = re.compile(r"(?!\._).+\.tiff?", re.IGNORECASE)  # macOS puts ._ files into archives
_SOURCE = re.compile(r'<Source(?:Filename|Dataset) relativeToVRT="([01])"[^>]*>([^<]+)<')
_SOURCE_BAND = re.compile(r"<SourceBand>(\d+)<")
_CHANGES_VALUES = re.compile(r"<(ScaleRatio|ScaleOffset|LUT|Exponent|PixelFunctionType)>")
_DEEPEST = 4  # virtual rasters of virtual rasters


def recognise(entry: Entry) -> Sequence[Product]:
    """What each band of `entry` is, by the provider that knows it; else nothing."""
    return next(filter(None, (read(entry) for read in _READERS)), ())


def bands_of(source: str, dataset: Any, depth: int = 0) -> list[Product]:
    """What each band of an open dataset is, if any is known by a name; else nothing."""
    if dataset.RasterCount > _MOST_BANDS or dataset.GetMetadataItem("TIRKIT_QUANTITY"):
        return []
    items = dataset.GetMetadata()
    found: list[Product] = []
    bands = [dataset.GetRasterBand(n + 1) for n in range(dataset.RasterCount)]
    is_one = len(bands) == 1 + (bands[-1].GetColorInterpretation() == gdal.GCI_AlphaBand)
    for band in bands:
        inner = _sources(source, dataset, band)
        known: Sequence[Product] = _shown(inner, Entry("", items, band), depth) if inner else ()
        if not inner and is_one and not found:
            known = recognise(Entry(source, items, band))
        if not known:
            name = re.split(r'[/\\"]', band.GetDescription())[-1]  # it must not lead elsewhere
            named = recognise(Entry(os.path.join(os.path.dirname(source), name), items, band))
            known = [replace(one, thermal=(), layers={}) for one in named]
        found.append(known[0] if known else Product())
    return found if any(one.name for one in found) else []


def thermal_bands(
    path: str, layers: Sequence[str] = (), items: Mapping[str, str] = {}
) -> list[str]:
    """The thermal bands in a folder, in an archive, beside a scene's metadata or among `layers`.

    Of several kinds, radiance is taken before temperature, and an original before its copies.
    """
    stem = stem_of_metadata(path)
    sources = layers or _files_in(os.path.dirname(path) or "." if stem else path)
    sources = [one for one in sources if os.path.basename(one).startswith(stem)]
    found = [one for source in sources for one in recognise(Entry(source, items)) if one.thermal]
    if len({one.scene for one in found}) > 1:
        message = tr("{name} holds several scenes. Pick a thermal band of the one you need.")
        raise InputError(message.format(name=os.path.basename(path)))
    if not found and (stem or (_ARCHIVE.fullmatch(path) and os.path.isfile(path))):
        message = tr(
            "No thermal band of a satellite was found in or beside {name}. Pick the raster's own "
            "file; if it is in an archive, unpack that first."
        )
        raise InputError(message.format(name=os.path.basename(path)))
    found.sort(key=lambda one: (one.unit != RADIANCE_LABEL, len(one.thermal[0]), one.thermal[0]))
    return list(filter(exists, found[0].thermal)) if found else []


def merged(stated: Product, known: Product) -> Product:
    """What an array's attributes state, completed by what is `known` of its instrument."""
    is_scaled = stated.scaling not in (None, (1, 0))
    has_own_bands = "wavelength" in stated.items and not known.name
    return replace(
        known,
        items=stated.items if has_own_bands else {**known.items, **stated.items},
        unit=stated.unit if parse_unit(stated.unit) not in (None, COUNTS) else known.unit,
        scaling=stated.scaling if is_scaled else known.scaling,
        calibration="" if is_scaled else known.calibration,
        valid=(max(stated.valid[0], known.valid[0]), min(stated.valid[1], known.valid[1])),
        fills=(*stated.fills, *known.fills),
    )


def _files_in(path: str) -> list[str]:
    """The GeoTIFFs in a folder, or anywhere in an archive; none for another path."""
    names = None
    with reading(os.path.basename(path)):
        if os.path.isfile(path) and (_TAR.fullmatch(path) or path.lower().endswith(".zip")):
            path = f"/vsitar/{path}" if _TAR.fullmatch(path) else f"/vsizip/{path}"
            names = gdal.ReadDirRecursive(path)
        elif os.path.isdir(path) or path.startswith(("/vsitar/", "/vsizip/")):
            names = gdal.ReadDir(path)
    return [f"{path}/{name}" for name in names or () if _IMAGE.fullmatch(os.path.basename(name))]


def _sources(path: str, dataset: Any, band: Any) -> list[tuple[str, int]]:
    """The files and bands whose stored values a band of a virtual raster shows."""
    whole = (dataset.GetMetadata("xml:VRT") or [""])[0]
    listed = list((band.GetMetadata("vrt_sources") or {}).values())
    if "VRTWarpedDataset" in whole:
        mapped = re.search(rf'<BandMapping src="(\d+)" dst="{band.GetBand()}"', whole)
        listed = [f"{whole}<SourceBand>{mapped[1]}<"] if mapped else []
    found = []
    for text in listed:
        file, number = _SOURCE.search(text), _SOURCE_BAND.search(text)
        if not (file and number) or _CHANGES_VALUES.search(text):
            return []
        folder = os.path.dirname(path) * int(file[1])
        found.append((os.path.join(folder, unescape(file[2])), int(number[1])))
    return found


def _shown(sources: Sequence[tuple[str, int]], view: Entry, depth: int) -> list[Product]:
    """The band that all `sources` are, in one scene or in several."""
    found: list[Product] = []
    for source, number in sources:
        if source.lower().endswith(".vrt") and depth < _DEEPEST:
            found += bands_of(source, gdal.Open(source), depth + 1)[number - 1 : number]
        elif number == 1:
            file = None if view.holds_counts() or view.band.GetUnitType() else gdal.Open(source)
            band = file.GetRasterBand(1) if file else view.band  # resampled counts have decimals
            found += recognise(Entry(source, view.items, band))[:1]
    if len(found) < len(sources) or any(
        (one.scaling, one.items) != (found[0].scaling, found[0].items) for one in found
    ):
        return []
    return [replace(found[0], thermal=(), layers=found[0].layers if len(found) == 1 else {})]
