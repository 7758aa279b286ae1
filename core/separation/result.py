"""What every separation method returns."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np


class Quality(IntEnum):
    """The bits of the `QUALITY` output; 0 is a pixel without remark."""

    NO_DATA = 1  # in the input
    NO_SOLUTION = 2  # no temperature fits, as when the pixel is darker than the path alone
    NO_CONVERGENCE = 4
    EMISSIVITY_RANGE = 8
    LOW_CONTRAST = 16  # hardly brighter than the sky that it reflects
    COLD_SHIFTED = 32  # the temperature comes from cold-pixel processing
    SKY = 64  # seen from a tripod; it has no temperature
    MENDED = 128  # a faulty value was replaced by what the pixel's other values predict


def flags(condition: np.ndarray, bit: Quality) -> np.ndarray:
    """`bit` where `condition` holds and 0 elsewhere, as uint8."""
    return condition * np.uint8(bit)


@dataclass(frozen=True, eq=False)
class Separation:
    """For each pixel: kelvin (NaN if it cannot be retrieved) and `Quality` bits as uint8.

    Without `emissivity` (bands, pixels), it follows from the temperature by Schläpfer 2022,
    eq. 9. `uncertainty` is one sigma in kelvin.
    """

    temperature: np.ndarray
    quality: np.ndarray
    emissivity: np.ndarray | None = None
    uncertainty: np.ndarray | None = None
