"""A flight's finished map and its uncertainty, as files."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...atmosphere.conditions import Conditions
from ...engine import Arrays, Block, stream
from ...feedback import Feedback
from ...geometry.mosaic import centres
from ...io.frames.map_space import MapSpace
from ...io.outputs import Outputs
from ...io.rasters.writer import Quantity
from ...io.single_band import band_in_metadata
from ...io.temperature import TemperatureMap
from ...io.units import TemperatureUnit
from ...photogrammetry.map_error import MapError
from ...radiometry.planck import ZERO_CELSIUS
from ..layouts import temperature_layout
from .orthomosaic import UNCERTAINTY


def kept_conditions(conditions: Conditions) -> dict[str, float]:
    """What the map keeps of the conditions: those that are not the climate's."""
    air = conditions.air_temperature
    facts = {
        "HEIGHT": conditions.height,
        "GROUND_ELEVATION": conditions.ground_elevation,
        "AIR_TEMPERATURE": None if air is None else air - ZERO_CELSIUS,
        "HUMIDITY": conditions.humidity,
        "WATER_VAPOUR": conditions.water_vapour,
    }
    return {name: value for name, value in facts.items() if value is not None}


def save_map(
    result: TemperatureMap,
    error: MapError | None,
    outputs: Outputs,
    unit: TemperatureUnit,
    needs_sigma: bool,
    feedback: Feedback,
) -> Path | None:
    """Write OUTPUT and UNCERTAINTY. Return the latter's file, which `needs_sigma` ensures."""
    raster, grid, metres = result.raster, result.raster.grid, MapSpace(result.raster.grid.crs).unit
    layout = temperature_layout(unit, result.quantity or Quantity.UNSTATED)
    layout = replace(layout, bands=band_in_metadata(raster), compress=True, overviews=True)
    sigmas = outputs.raster("UNCERTAINTY", grid, UNCERTAINTY)
    if needs_sigma and not sigmas:
        sigmas = outputs.raster_at(outputs.scratch("sigma.tif"), grid, UNCERTAINTY)

    def compute(block: Block) -> Arrays:
        kelvin, (x, y) = block.data[0][0], centres(grid, block.window)
        sigma = error.at(error.sigma, metres * x, metres * y) if error and sigmas else np.nan
        known = np.where(np.isnan(kelvin), np.nan, sigma).astype(np.float32)
        return {"OUTPUT": unit.from_kelvin(kelvin), "UNCERTAINTY": known}

    sinks = {"OUTPUT": outputs.raster("OUTPUT", grid, layout), "UNCERTAINTY": sigmas}
    stream(grid, [raster], compute, sinks, feedback, depth=12)
    if sigmas:
        sigmas.finish()
    return sigmas.path if sigmas and error else None
