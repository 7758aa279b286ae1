"""Landsat 5 to 9 as the USGS delivers it: a GeoTIFF for each band, and an MTL file beside them.

The names, factors and bits are those of Collections 2 and 1, and of the ordering service ESPA.
"""

from __future__ import annotations

import math
import os
import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from osgeo import gdal

from ...errors import InputError
from ...grid import Grid
from ...i18n import tr
from ..band_items import CONSTANTS
from ..units import RADIANCE_LABEL, Quantity
from .landsat_mtl import number, pair, read_mtl
from .product import REFLECTIVE, Entry, Mark, Product, Role, exists, preset_items

_SCENE = re.compile(
    r"L[CTE]0([4-9])_(?:L[12]\w\w|[A-Z]{2})_\d{6}_\d{8}_\d{8}_\d\d(?:_(?:T1|T2|RT))?|"
    r"L[CTE]([4-8])\d{13}[A-Z]{3}\d\d",
    re.IGNORECASE,
)
_LAYER = re.compile(
    r"(.+?)_((?:ST|SR|BT|TOA)_B(?:AND)?\d+|ST_[A-Z]+|QA_PIXEL|PIXEL_QA|BQA|VZA|B6_VCID_[12]|B\d\d?)"
    r"(?![a-z\d])(.*?)(\.\w+)",
    re.IGNORECASE,
)
_SURFACE = re.compile(r"(?<![a-z\d])ST_B(6|10)(?![a-z\d])", re.IGNORECASE)
_CONVERTED = re.compile(
    r"(?<![a-z])(bt|lst|temp(eratur[ea]?)?|(centi)?kelvin|celsius|deg[ck]?|[ckx]100?(?!\d))(?![a-z])",
    re.IGNORECASE,
)
_MAY_BE_CONVERTED = re.compile(r"(?<![a-z])(toa|rad(iance)?|temp)(?![a-z])", re.IGNORECASE)
_BAND_NAME = re.compile(r"(?<![a-z\d])(b(and)?_?1[01]|st_b6|trad)(?![a-z\d])", re.IGNORECASE)
# Each mission's thermal bands, with K1 and K2 for a scene that has lost its MTL.
_THERMAL = {
    "5": {"6": (607.76, 1260.56)},
    "7": {"6": (666.09, 1282.71)},
    "8": {"10": (774.8853, 1321.0789), "11": (480.8883, 1201.1442)},
    "9": {"10": (799.0284, 1329.2405), "11": (475.6581, 1198.3494)},
}
_LEVEL_2 = {  # role, scale and valid counts
    "ST_ATRAN": (Role.TRANSMITTANCE, 1e-4, (0, 32767)),
    "ST_URAD": (Role.PATH_RADIANCE, 1e-3, (0, 32767)),
    "ST_DRAD": (Role.SKY, 1e-3, (0, 32767)),
    "ST_EMIS": (Role.EMISSIVITY, 1e-4, (1, 10_000)),
    "VZA": (Role.VIEW_ANGLE, 1e-2, (0, 9000)),
}
_BITS = {  # those that are set for each mark; two mean high confidence
    "QA_PIXEL": "FILL 0, CLOUD_EDGE 1, CIRRUS 2, CLOUD 3, SHADOW 4, SNOW 5, WATER 7",
    "PIXEL_QA": "FILL 0, WATER 2, SHADOW 3, SNOW 4, CLOUD 5, CIRRUS 8 9",
    "BQA": "FILL 0, CLOUD 4, SHADOW 7 8, SNOW 9 10, CIRRUS 11 12",
    "BQA until 2017": "FILL 0, SNOW 10 11, CIRRUS 12 13, CLOUD 14 15",
}
_PIXEL = 30.0  # m
_KELVIN, _REFLECTANCE = (0.00341802, 149.0), (2.75e-5, -0.2)  # Collection 2's scale and offset
_FEWEST_COUNTS = 4000.0  # of a thermal band of 16 bits; tenths of a kelvin stay below
_LOWEST_SUN = 5.0  # °


def read(entry: Entry) -> list[Product]:
    """A layer of a scene, or a copy that has its name with an addition and still holds counts."""
    if not (named := _LAYER.fullmatch(entry.label)):
        return _without_scene(entry)
    scene, folder = _SCENE.search(named[1]), entry.source[: -len(entry.label)]
    stems = [folder + named[1], folder + (scene[0] if scene else named[1])]
    endings = [f"MTL.{case(end)}" for end in ("txt", "json", "xml") for case in (str, str.upper)]
    mtl = next(
        filter(exists, (f"{stem}_{end}" for stem in dict.fromkeys(stems) for end in endings)), ""
    )
    layer = named[2].upper()
    added = (named[1].replace(scene[0], " ") if scene else "") + named[3]
    is_converted = _CONVERTED.search(_MAY_BE_CONVERTED.sub("", added))
    if not (scene or mtl) or is_converted or not entry.holds_counts():
        return _without_scene(entry)
    known = Product(layer, scene=scene[0] if scene else named[1], problem=_not_thermal(entry.label))
    if layer in _BITS:
        bits = _BITS["BQA until 2017" if scene and scene[2] and layer == "BQA" else layer]
        parts = (part.split() for part in bits.split(","))
        masks = {Mark[mark]: sum(2 ** int(bit) for bit in numbers) for mark, *numbers in parts}
        return [replace(known, flags={mark: (mask, mask) for mark, mask in masks.items()})]

    def places(*layers: str) -> list[str]:
        """The copies that were named in the same way, and then the originals."""
        names = [f"{stems[0]}_{one}{named[3]}" for one in layers]
        names += [f"{stems[-1]}_{one}" for one in layers]
        return [name + end for name in dict.fromkeys(names) for end in (".TIF", ".tif", ".tiff")]

    try:
        entries = read_mtl(mtl) if mtl else {}
        mission = (scene[1] or scene[2]) if scene else entries.get("SPACECRAFT_ID", "")[-1:]
        is_night, is_ground = number(entries, "SUN_ELEVATION") < _LOWEST_SUN, layer[:3] == "ST_"
        known = replace(known, time=_time(entries), is_night=is_night, needs_cloud_flags=is_ground)
        known = _described(known, entry, mission, entries, mtl)
    except InputError as error:
        return [replace(known, problem=str(error), thermal=_thermal(entry, named[2]))]
    if _MAY_BE_CONVERTED.search(added):
        return [Product(layer, problem=_maybe_converted(entry.label))]
    layers = {Role.METADATA: [mtl], Role.CLOUDS: places("QA_PIXEL", "BQA", "pixel_qa")}
    for name, (role, _, _) in _LEVEL_2.items():
        if layer == "ST_TRAD" or role is Role.VIEW_ANGLE:
            layers[role] = places(name)
    for role, n in zip(REFLECTIVE, "234567" if mission in "89" else "123457"):
        names = (f"B{n}", f"SR_B{n}", f"toa_band{n}", f"sr_band{n}")
        layers[role] = [] if known.is_night else places(*names)
    return [replace(known, layers=layers, cloud_file="QA_PIXEL", thermal=_thermal(entry, named[2]))]


def _thermal(entry: Entry, layer: str) -> list[str]:
    """The thermal bands of the same kind as `layer`, if that is one."""
    if re.fullmatch(r"(BT_)?B(AND)?1[01]", layer, re.IGNORECASE):
        return [entry.renamed(f"_{layer}", f"_{layer[:-1]}{last}") for last in "01"]
    is_oli = re.search(r"L[CT]0?[89]", entry.label, re.IGNORECASE)  # its band 6 is reflective
    pattern = r"ST_TRAD|ST_B\d+" + r"|(BT_)?B(AND)?6(_VCID_\d)?" * (not is_oli)
    return [entry.source] if re.fullmatch(pattern, layer, re.IGNORECASE) else []


def _without_scene(entry: Entry) -> list[Product]:
    """The surface temperature is known by its name alone, as in an export from Earth Engine."""
    if not (named := _SURFACE.search(entry.label)):
        return []
    items = preset_items("landsat8" if named[1] == "10" else "landsat5")
    del items["tirkit_sensor"]  # the missions' bands are alike, and the name does not tell which
    known = Product(named[0].upper(), items, quantity=Quantity.SURFACE_TEMPERATURE.value)
    if _CONVERTED.search(entry.label) or not entry.holds_counts() or _has_few_counts(entry):
        return [known]
    return [replace(known, unit="K", scaling=_KELVIN, calibration="USGS", valid=(1, 65535))]


def _has_few_counts(entry: Entry) -> bool:
    values = entry.positive_values()
    return not values.size or bool(np.median(values) < _FEWEST_COUNTS)


def _time(entries: Mapping[str, str]) -> str:
    date, clock = entries.get("DATE_ACQUIRED"), entries.get("SCENE_CENTER_TIME")
    return f"{date}T{clock[:8]}Z" if date and clock else ""


def _described(
    known: Product, entry: Entry, mission: str, entries: Mapping[str, str], mtl: str
) -> Product:
    layer, name, mtl = known.name, entry.label, os.path.basename(mtl)
    known = replace(known, calibration=mtl or "USGS", valid=(1, 65535))
    if layer in _LEVEL_2:
        role, scale, valid = _LEVEL_2[layer]
        known = replace(known, scaling=(scale, 0.0), valid=valid)
        emissivity = replace(known, unit="1", quantity=Quantity.EMISSIVITY.value, problem="")
        return emissivity if role is Role.EMISSIVITY else known
    if mission not in _THERMAL:
        raise InputError(
            tr(
                "{name} is not known to be from Landsat 5, 7, 8 or 9. Check the MTL file beside "
                "it, or give the band's unit, scale and wavelength yourself."
            ).format(name=name)
        )
    bands = list(_THERMAL[mission])
    if not (parts := re.fullmatch(r"(?:(\w+)_)?B(?:AND)?((\d+).*)|ST_TRAD", layer)):
        return known
    kind, key, band = parts.groups() if parts[2] else ("TRAD", bands[0], bands[0])
    if band not in bands or kind in ("SR", "TOA"):
        return _reflective(known, entry, entries, kind, key)
    keys = [f"K{n}_CONSTANT_BAND_{key}" for n in (1, 2)]
    constants = pair(entries, keys, mtl) if keys[1] in entries else _THERMAL[mission][band]
    items = preset_items(f"landsat{mission}", bands.index(band))
    known = replace(known, items=items, unit="K", problem="")
    if kind == "ST":
        keys = [f"TEMPERATURE_{factor}_BAND_{layer}" for factor in ("MULT", "ADD")]
        scaling = pair(entries, keys, mtl) if keys[0] in entries else _KELVIN
        return replace(known, quantity=Quantity.SURFACE_TEMPERATURE.value, scaling=scaling)
    known = replace(known, items={**items, **dict(zip(CONSTANTS, map(str, constants)))})
    if kind == "BT":  # tenths, with 20000 for saturated, until ESPA took Collection 2's scale
        scaling, most = ((0.1, 0.0), 19_999) if _has_few_counts(entry) else (_KELVIN, 65534)
        known = replace(known, scaling=scaling, valid=(1, most), calibration="USGS")
        return replace(known, quantity=Quantity.BRIGHTNESS_TEMPERATURE.value)
    if kind == "TRAD":
        return replace(known, unit=RADIANCE_LABEL, scaling=(1e-3, 0.0), valid=(1, 32767))
    if not mtl:
        problem = tr(
            "{name} holds Landsat counts, and the MTL file with their scale is missing. Put the "
            "scene's file that ends in _MTL.txt into the same folder."
        )
        return replace(known, unit="", calibration="", problem=problem.format(name=name))
    scaling = pair(entries, [f"RADIANCE_{part}_BAND_{key}" for part in ("MULT", "ADD")], mtl)
    saturated = 255 if band == "6" else 65535
    return replace(known, unit=RADIANCE_LABEL, scaling=scaling, valid=(1, saturated - 1))


def _reflective(
    known: Product, entry: Entry, entries: Mapping[str, str], kind: str | None, band: str
) -> Product:
    """At the ground for Level 2, and else at the top of the atmosphere."""
    if kind:
        is_signed = entry.band is not None and entry.band.DataType == gdal.GDT_Int16
        signed = replace(known, scaling=(1e-4, 0.0), valid=(-2000, 16_000))
        return signed if is_signed else replace(known, scaling=_REFLECTANCE)
    # Every scene of Landsat 8 and 9 has the same factors.
    gain = number(entries, f"REFLECTANCE_MULT_BAND_{band}", 2e-5)
    bias = number(entries, f"REFLECTANCE_ADD_BAND_{band}", -0.1)
    sun = math.sin(math.radians(max(number(entries, "SUN_ELEVATION", 90), _LOWEST_SUN)))
    return replace(known, scaling=(gain / sun, bias / sun))


def renamed_counts(name: str, grid: Grid, values: np.ndarray) -> str:
    """Why an unknown raster with these `values` may be a band that has lost its name; or ""."""
    has_its_pixels = np.allclose(np.abs(grid.affine[:, 1:].diagonal()), _PIXEL, rtol=0.02)
    is_like = (has_its_pixels or _BAND_NAME.search(name)) and not _CONVERTED.search(name)
    return _maybe_converted(name) if is_like and np.median(values) > _FEWEST_COUNTS else ""


def _maybe_converted(name: str) -> str:
    return tr(
        "{name} states no unit, and may hold the counts of a Landsat band. Give it back "
        "the band's whole name, with the scene's MTL file beside it. If it holds "
        "temperatures, choose their unit (INPUT_UNIT)."
    ).format(name=name)


def _not_thermal(name: str) -> str:
    return tr(
        "{name} is not a thermal band of Landsat. Pick the file that ends in B10 or B6, or in "
        "ST_TRAD for Level 2."
    ).format(name=name)
