"""One frame's temperatures, as every camera format's reader returns them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Optional

import numpy as np

from ...radiometry.camera import Settings
from ..rasters.writer import Quantity

# None asks for no correction. Otherwise the camera's settings apply, but for those named here.
Overrides = Optional[Mapping[str, float]]


@dataclass(frozen=True, eq=False)
class Thermogram:
    """`kelvin` has NaN where nothing was measured. `settings` are those that were applied.

    `field_of_view` (° across) and `doubts` (warnings for the user) come from the format.
    """

    kelvin: np.ndarray
    quantity: Quantity = Quantity.BRIGHTNESS_TEMPERATURE
    settings: Settings | None = None
    field_of_view: float | None = None
    doubts: tuple[str, ...] = ()
