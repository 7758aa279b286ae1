"""HyTES's Level 1: an HDF5 file whose cube is (lines, samples, bands)."""

from __future__ import annotations

import numpy as np

from ...radiometry.bands import Bands
from ...radiometry.smile import Smile
from ..sensors import sensor
from ..units import wavelength_unit
from .product import Entry, Product, preset_items, time_in

_CUBE, _CENTRES = "/radiance_data", "/wave_matrix"


def read(entry: Entry) -> list[Product]:
    """The cube's bands: the mean over the samples of the file's own centres, or the preset."""
    if not entry.source.endswith(_CUBE) or _CUBE not in entry.arrays:
        return []
    shape = tuple(axis.GetSize() for axis in entry.arrays[_CUBE].GetDimensions())[1:]
    bands, smile = sensor("hytes").bands, None
    matrix = entry.arrays.get(_CENTRES)
    if matrix is not None and len(shape) == 2 and matrix.GetTotalElementsCount() == np.prod(shape):
        centres = matrix.ReadAsArray().astype(float)
        centres = centres.T if centres.shape == shape else centres
        is_whole = np.all(np.nan_to_num(centres) > 0, axis=0)  # a dead column has no centres
        if centres.shape == shape[::-1] and is_whole.any():
            centres[:, ~is_whole] = centres[:, is_whole].mean(axis=1, keepdims=True)
            centres = wavelength_unit("", centres).centres(centres)
            widths = np.interp(centres.mean(axis=1), bands.centres, bands.widths)
            smile = Smile(centres, widths[:, None] * np.ones_like(centres))
            bands = Bands(centres.mean(axis=1), widths)
    if shape[1:] != (len(bands),):
        return []
    time = time_in(entry.label)
    return [
        Product(items=preset_items("hytes", band, bands), time=time, smile=smile)
        for band in range(len(bands))
    ]
