"""Ground readings, as Python gives them."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..grid import Grid
from ..i18n import tr
from ..io.features.ground import Plots
from ..io.features.vectors import Feature
from ..io.units import KELVIN
from .call import number, numbers


def read_plots(positions: object, readings: object, grid: Grid) -> Plots:
    """Points on `grid`, in pixels if it has no georeferencing, each with its kelvin."""
    places, kelvin = numbers("positions", positions), np.ravel(numbers("readings", readings))
    if places.shape != (len(kelvin), 2):
        raise InputError(tr("Give a row of two coordinates in positions for each reading."))
    number("readings (K)", float(np.nanmin(kelvin)), 150, 2000)
    if grid.transform is None and not grid.gcps:
        places = np.column_stack(grid.to_map(*(np.floor(places[:, ::-1].T) + 0.5)))
    features = [
        Feature(Feature.point(x, y, {}).wkt, {"reading": float(reading)}, index)
        for index, ((x, y), reading) in enumerate(zip(places, kelvin))
    ]
    return Plots(features, "reading", KELVIN)
