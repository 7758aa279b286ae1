"""Brightness temperature: Planck's law inverted band by band (Schläpfer 2022, eq. 4)."""

from __future__ import annotations

import numpy as np

from ...engine import Arrays, Block, stream
from ...feedback import LOGGING, Feedback
from ...i18n import tr
from ...io.cube import Cube
from ...io.outputs import Outputs
from ...io.rasters.writer import Quantity
from ...io.units import TemperatureUnit
from ..layouts import cube_layout


def brightness_temperature(
    cube: Cube,
    outputs: Outputs,
    unit: TemperatureUnit = TemperatureUnit.CELSIUS,
    feedback: Feedback = LOGGING,
) -> None:
    """Write OUTPUT. Bad bands, and radiance of zero or less, become no-data."""
    planck = cube.bands.planck.single_precision()

    def compute(block: Block) -> Arrays:
        block.data[0][~cube.good] = np.nan
        block.tally["dark"] = np.count_nonzero(block.data[0] <= 0)
        return block.per_pixel(
            lambda p: {"OUTPUT": unit.from_kelvin(planck.temperature(p.data[0]))}
        )

    quantity = Quantity.BRIGHTNESS_TEMPERATURE
    if cube.is_compensated:
        quantity = Quantity.SURFACE_BRIGHTNESS_TEMPERATURE
    layout = cube_layout(quantity, unit.label, cube.bands, cube.good)
    sinks = {"OUTPUT": outputs.raster("OUTPUT", cube.raster.grid, layout)}
    if dark := stream(cube.raster.grid, [cube.raster], compute, sinks, feedback)["dark"]:
        feedback.warn(
            tr("{count} values have no positive radiance and are no-data.").format(count=dark)
        )
