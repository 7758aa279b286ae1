"""The shipped spread of atmospheres, from which a split window is derived for any two bands."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ...calibration.split_window_fit import Airs
from ...linear import product
from ..resources import RESOURCES

AIRS_PATH = RESOURCES / "airs.npz"


@lru_cache(maxsize=1)
def airs() -> Airs:
    """The spectra are stored as `scores` of a few `shapes`."""
    with np.load(AIRS_PATH) as file:
        wavelength, scores = file["wavelength"], file["scores"]
        spectra = product(scores.reshape(-1, scores.shape[-1]), file["shapes"])
        terms = np.moveaxis(spectra.reshape(*scores.shape[:2], 3, len(wavelength)), 2, 0)
        return Airs(wavelength, file["secants"], file["water"], file["temperature"], *terms)
