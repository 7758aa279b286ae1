"""The scale and offset of a raster's stored values, in each convention that states them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from .envi import Header

_GAIN_TAGS = ("radiancegain", "radiancemult", "gain", "scalefactor", "scale")
_BIAS_TAGS = ("radiancebias", "radianceadd", "radianceoffset", "bias", "addoffset", "offset")


def stated_scaling(bands: Sequence[Any], header: Header | None) -> tuple[np.ndarray, np.ndarray]:
    """Each GDAL band's scale and offset: from the ENVI header, or GDAL, or else the band's tags."""
    pairs = [(band.GetScale() or 1.0, band.GetOffset() or 0.0) for band in bands]
    if all(pair == (1, 0) for pair in pairs):
        pairs = [(_tag(band, _GAIN_TAGS) or 1.0, _tag(band, _BIAS_TAGS)) for band in bands]
    scale, offset = np.array(pairs, float).T
    if header is not None:
        gains, offsets, divisor = (
            header.numbers(key, len(bands))
            for key in ("data gain values", "data offset values", "reflectance scale factor")
        )
        if gains is not None:
            scale = gains
        elif divisor is not None and np.all(divisor > 0):
            scale = scale / divisor
        offset = offset if offsets is None else offsets
    return scale, offset


def _tag(band: Any, names: Sequence[str]) -> float:
    items = {key.lower().replace("_", ""): text for key, text in band.GetMetadata().items()}
    for name in names:
        with suppress(KeyError, ValueError):
            if math.isfinite(value := float(items[name])):
                return value
    return 0.0


def as_stored(ranges: Sequence[tuple[float, float]], band: Any) -> tuple[tuple[float, float], ...]:
    """Ranges of the values that QGIS shows, which GDAL's factors scale, as stored values."""
    scale, offset = band.GetScale() or 1.0, band.GetOffset() or 0.0
    if (scale, offset) == (1, 0):
        return tuple(ranges)
    stored = []
    for ends in ranges:
        low, high = sorted((end - offset) / scale for end in ends)
        slack = 2e-7 * max(abs(end) for end in (*ends, offset) if math.isfinite(end)) / abs(scale)
        stored.append((low - slack, high + slack))  # QGIS scales in single precision
    return tuple(stored)
