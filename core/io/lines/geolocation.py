"""A second raster that places a line's pixels: ENVI's IGM and GLT, or a provider's own.

An IGM has the line's size, and each pixel's x and y as bands. A GLT is a map, whose two bands hold
the sample and the line of the pixel that belongs there: from 1, negative where it is only the
nearest one, and 0 where there is none.
"""

from __future__ import annotations

import re

import numpy as np

from ...errors import InputError
from ...grid import Grid
from ...i18n import tr
from ..frames.map_space import WGS84
from ..rasters.raster import Raster
from ..rasters.swath import Geolocation, geolocation
from .space import is_geographic

_X = re.compile(r"\b(lon(gitude)?|easting|x)\b", re.IGNORECASE)
_Y = re.compile(r"\b(lat(itude)?|northing|y)\b", re.IGNORECASE)
_UTM = re.compile(r"\bUTM\W+(?:zone\W+)?(\d\d?)\W*(N|S)(?:orth|outh)?\b", re.IGNORECASE)


def is_lookup_table(raster: Raster) -> bool:
    """Whether it is a GLT."""
    is_named = any(re.search(r"GLT|lookup", name, re.IGNORECASE) for name in raster.band_names)
    is_whole = "Int" in raster.data_type and not raster.is_scaled
    return raster.count == 2 and raster.grid.transform is not None and (is_named or is_whole)


def lookup_bands(raster: Raster) -> Raster:
    """A GLT's sample and line, in this order."""
    return raster.select([1, 0]) if "line" in raster.band_names[0].casefold() else raster


def open_geolocation(raster: Raster, grid: Grid, crs: str, fallback: str) -> Geolocation:
    """The places that `raster` gives the pixels of `grid`.

    They are in `crs`; else in degrees or as the file says; else in `fallback`, which may be "".
    """
    if raster.grid.window != grid.window:
        raise InputError(
            tr(
                "{name} has {columns} × {rows} pixels, and the line {own_columns} × {own_rows}. "
                "Give the geolocation (IGM or GLT) of this very line."
            ).format(
                name=raster.name,
                columns=raster.grid.columns,
                rows=raster.grid.rows,
                own_columns=grid.columns,
                own_rows=grid.rows,
            )
        )
    if (own := geolocation(raster.grid)) is not None:
        return own
    names = [name.replace("_", " ") for name in raster.band_names]
    x, y = ([n for n, name in enumerate(names) if key.search(name)] for key in (_X, _Y))
    bands = [x[0], y[0]] if x and y else [0, 1]
    if raster.count < 2 or bands[0] == bands[1]:
        raise InputError(
            tr("{name} needs a band of x or longitude, and one of y or latitude.").format(
                name=raster.name
            )
        )
    sample = raster.select(bands).sample(2000)
    sample = np.abs(sample[:, (np.isfinite(sample) & (sample != -9999)).all(axis=0)])
    sizes = np.median(sample, axis=1) if sample.size else np.zeros(2)
    if not crs and sizes.max() <= 360:
        crs = raster.grid.crs if is_geographic(raster.grid.crs) else WGS84
        bands = bands[::-1] if sizes[1] > 90 else bands
    stated = (raster.grid.crs, _stated_zone(raster), fallback)
    crs = crs or next((one for one in stated if one and not is_geographic(one)), "")
    x_band, y_band = ((raster.dataset.GetDescription(), raster.numbers[band]) for band in bands)
    return Geolocation(x_band, y_band, crs)


def _stated_zone(raster: Raster) -> str:
    """An IGM has no map information, so its makers name the zone in the header's text."""
    texts = [raster.item("description"), raster.item("projection"), *raster.band_names]
    found = _UTM.search(" ".join(texts))
    return f"EPSG:{(32600 if found[2] in 'Nn' else 32700) + int(found[1])}" if found else ""
