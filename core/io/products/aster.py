"""ASTER's Level 1B and 1T: one HDF file, or a GeoTIFF for each band."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...grid import Grid
from ..gdal_scope import spatial_reference
from ..sensors import Sensor, sensor
from ..units import RADIANCE_LABEL
from .product import Entry, Product, preset_items

_BAND = re.compile(r"(?:.*ImageData|.*AST_L1[BT].*[_.]B(?:and)?_?)(1[0-4])(?!\d)(.*)", re.I)
_TIME = re.compile(r"AST_L1[BT]_\d{3}(\d\d)(\d\d)(\d{4})(\d\d)(\d\d)(\d\d)")
_COUNTS = (1, 4094)  # 0 is fill, and 4095 is saturated
_PIXEL = 90.0  # m


def read(entry: Entry) -> list[Product]:
    """A thermal band, if it still holds counts."""
    if not (named := _BAND.fullmatch(entry.label)) or not entry.holds_counts():
        return []
    time = _TIME.search(entry.label)
    known = replace(
        _band(int(named[1]) - 10),
        time=time.expand(r"\3-\1-\2T\4:\5:\6Z") if time else "",
        scene=time[0] if time else "",
        thermal=[entry.renamed(named[1] + named[2], f"{n}{named[2]}") for n in range(10, 15)],
    )
    return [known]


def _band(index: int) -> Product:
    """Band 10 + `index`: radiance = (count − 1) · gain."""
    gain = sensor("aster").gains[index]
    known = Product(f"B{10 + index}", preset_items("aster", index), RADIANCE_LABEL)
    return replace(known, scaling=(gain, -gain), calibration="ASTER", valid=_COUNTS)


def unnamed_counts(preset: Sensor | None, centres: np.ndarray, values: np.ndarray) -> list[Product]:
    """The bands at `centres` of a stack without names, if its `values` are `preset`'s counts.

    Those have 12 bits. Radiance in mW has more, and none is delivered in microflicks.
    """
    values = values[values > 0]
    if preset is None or not preset.gains or np.any(values % 1):
        return []
    fits = np.median(values) > 100 and values.max() <= _COUNTS[1] + 1
    return [_band(preset.bands.nearest(centre)) for centre in centres] if fits else []


def placed(grid: Grid, items: Mapping[str, str]) -> Grid:
    """Level 1T is a map in UTM, whose first pixel's centre stands in the file's metadata."""
    try:
        north, east = map(float, items["UPPERLEFTM"].split(","))
        zone = int(items["UTMZONENUMBER"])
        is_south = zone < 0 or float(items["NORTHBOUNDINGCOORDINATE"]) < 0
    except (KeyError, ValueError):
        return grid
    if is_south and north < 0:  # counted from the equator
        north += 1e7
    crs = spatial_reference(f"EPSG:{(32700 if is_south else 32600) + abs(zone)}").ExportToWkt()
    half = _PIXEL / 2
    transform = (east - half, _PIXEL, 0.0, north + half, 0.0, -_PIXEL)
    return Grid(grid.rows, grid.columns, transform, crs)
