"""VIIRS in netCDF: NASA's Level 1B, and NOAA's VGAC."""

from __future__ import annotations

import re

import numpy as np

from ...i18n import tr
from ...radiometry.bands import Bands, Response
from .product import REFLECTIVE, Entry, Product, Role, preset_items

_BAND = re.compile(r"[:/]([MI]\d\d)$")
_GRANULE = re.compile(r"(V\w\w)02((?:MOD|IMG)\w*\.A\d{7}\.\d{4})")
_PLATFORMS = {
    "viirs-noaa21": r"VJ2\d\d|JPSS-?2|NOAA-?21|^J0?2$",
    "viirs-noaa20": r"VJ1\d\d|JPSS-?1|NOAA-?20|^J0?1$",
    "viirs-npp": r"VNP\d\d|NPP",
}
# The centre, width and flank (µm) of I5, which has a grid of its own and so is in no preset.
_I5 = {"viirs-noaa21": (11.465, 1.728, 0.55), "": (11.482, 1.875, 0.98)}
_THERMAL = ("M14", "M15", "M16")
_REFLECTIVE = {
    "M": dict(zip(REFLECTIVE, ("M03", "M04", "M05", "M07", "M10", "M11"))),
    "I": dict(zip(REFLECTIVE[2:], ("I01", "I02", "I03"))),
}


def read(entry: Entry) -> list[Product]:
    """A band, if the file's metadata or its name say which satellite it is from."""
    stated = [text for key, text in entry.items.items() if re.search(r"(^|#)platform$", key, re.I)]
    found = (
        identifier
        for text in (*stated, entry.label)
        for identifier, pattern in _PLATFORMS.items()
        if re.search(pattern, text)
    )
    if not (named := _BAND.search(entry.label)) or (preset := next(found, None)) is None:
        return []
    band = named[1]
    if band == "I05":
        shape = _I5.get(preset, _I5[""])
        own = Bands(np.array(shape[0]), np.array(shape[1]), (Response.flat_top(*shape),))
        items, thermal = preset_items(preset, 0, own), [entry.source]
    elif band in _THERMAL:
        items = preset_items(preset, _THERMAL.index(band))
        thermal = [entry.renamed(band, other) for other in _THERMAL]
    else:
        problem = tr("{band} of VIIRS lies outside the thermal window. Pick M14, M15, M16 or I05.")
        return [Product(band, problem=problem.format(band=band))]
    granule = _GRANULE.match(entry.label)
    places = entry.neighbours(granule.expand(r"\g<1>03\2*.nc")) if granule else []
    angles = [f'NETCDF:"{file}":/geolocation_data/sensor_zenith' for file in places]
    is_night = any(k.endswith("DayNightFlag") and v == "Night" for k, v in entry.items.items())
    layers = {Role.GEOLOCATION: places, Role.VIEW_ANGLE: [*angles, entry.renamed(band, "vza")]}
    for role, other in _REFLECTIVE[band[0]].items():
        layers[role] = [] if is_night else [entry.renamed(band, other)]
    return [Product(band, items, fills=(0,), thermal=thermal, layers=layers, is_night=is_night)]
