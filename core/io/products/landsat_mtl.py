"""The metadata file of a Landsat scene."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Mapping

from osgeo import gdal

from ...errors import InputError
from ...i18n import tr
from ..gdal_scope import reading
from ..tables.text import lines_in, parse_number

MOST_MTL_BYTES = 2**20  # a real one has about 20 kB

_MTL = re.compile(r"(.+)_MTL\.(txt|json|xml)", re.IGNORECASE)
# In each of the three forms of an MTL. A value must be closed, or it may have been cut short.
_ENTRY = re.compile(r'\b([A-Z][A-Z\d_]{2,60})"?[ \t]*[=:>][ \t]*"?([^"<\n]{0,200})(?=["<\n])')


def stem_of_metadata(path: str) -> str:
    """How the names of a scene's files start, if `path` is its MTL; else ""."""
    return named[1] if (named := _MTL.fullmatch(os.path.basename(path))) else ""


def read_mtl(path: str) -> dict[str, str]:
    """The entries of an MTL file in its text, JSON or XML form. The first of a name counts."""
    name = os.path.basename(path)
    with reading(name):  # through GDAL, since it may lie in an archive
        file = gdal.VSIFOpenExL(path, "rb", True)
        data = bytes(gdal.VSIFReadL(1, MOST_MTL_BYTES + 1, file) or b"")
        gdal.VSIFCloseL(file)
    text = "\n".join(lines_in(data, name, MOST_MTL_BYTES))
    return {key: value.strip().rstrip(",") for key, value in reversed(_ENTRY.findall(text))}


def number(entries: Mapping[str, str], key: str, default: float = math.nan) -> float:
    """The entry `key`, or `default` if it is missing or no number."""
    try:
        return parse_number(entries[key])
    except (KeyError, ValueError):
        return default


def pair(entries: Mapping[str, str], keys: list[str], mtl: str) -> tuple[float, float]:
    """Two numbers, of which the first is a factor and must be positive."""
    first, second = (number(entries, key) for key in keys)
    if not first > 0 or math.isnan(second):
        message = tr("{name} has no usable {key}. Download that file again.")
        raise InputError(message.format(name=mtl, key=keys[first > 0]))
    return first, second
