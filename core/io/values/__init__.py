"""The one place that turns stored numbers into a quantity: by their type, scale, unit and fill.

It knows no file. Rasters, arrays, matrices, frames and elevation models each hand over what they
state and a sample, so the same numbers mean the same in all of them. What is stated is believed.
"""

from __future__ import annotations

from typing import Union

from .conversion import Conversion, Findings, Sample, Stored
from .elevation import Elevation
from .fractions import Emissivity, Fractions
from .radiance import Radiance
from .temperature import Temperature

__all__ = [
    "Conversion",
    "Elevation",
    "Emissivity",
    "Findings",
    "Fractions",
    "Radiance",
    "Sample",
    "Stored",
    "Temperature",
    "Wanted",
    "interpret",
]

# A quantity, with what the user has said of it. Its `find` completes a conversion, or refuses.
Wanted = Union[Temperature, Radiance, Emissivity, Fractions, Elevation]


def interpret(stored: Stored, sample: Sample, wanted: Wanted) -> Conversion:
    """How the numbers become the `wanted` quantity, and what there is to say of them."""
    found = Conversion(stored)
    wanted.find(found, sample)
    return found
