"""A simulated radiance cube, with the truth behind it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ... import sample
from ...atmosphere.conditions import Conditions
from ...atmosphere.simulation import Simulator
from ...engine import Arrays, Block, stream
from ...feedback import LOGGING, Feedback
from ...io.outputs import Outputs
from ...io.rasters.writer import Quantity
from ...io.units import RADIANCE_LABEL, TemperatureUnit
from ...radiometry.bands import Bands
from ..air.atmosphere import model_spectra, site_profile
from ..layouts import cube_layout, temperature_layout
from ..lines.sample_flight import SampleFlight


@dataclass(frozen=True)
class SampleSettings:
    """`size` is pixels along each side; `noise` is one sigma in W/(m² sr µm).

    A `line` from 1 to 3 is that raw line of a survey, in place of a map.
    """

    size: int = 256
    noise: float = 0.02
    seed: int = 1
    line: int = 0


DEFAULTS = SampleSettings()


def sample_scene(
    bands: Bands,
    conditions: Conditions,
    outputs: Outputs,
    settings: SampleSettings = DEFAULTS,
    unit: TemperatureUnit = TemperatureUnit.CELSIUS,
    feedback: Feedback = LOGGING,
) -> None:
    """Write OUTPUT (radiance), its true TEMPERATURE and EMISSIVITY, NAVIGATION and DEM."""
    spectra = model_spectra(conditions, feedback)
    spectra.for_bands(bands)  # refuses bands outside the spectra
    air = site_profile(conditions).temperature[0]
    surfaces = spectra.wavelength, sample.emissivities(spectra.wavelength)
    simulator = Simulator(spectra, bands, *surfaces)
    size, flight = settings.size, SampleFlight(conditions, settings.size, settings.line)
    far = Simulator(model_spectra(flight.slanting), bands, *surfaces) if settings.line else None
    flight.write(outputs)

    def compute(block: Block) -> Arrays:
        rows = range(block.window.row, block.window.row + block.window.rows)
        x, y, path = flight.seen(block.window)
        surface, warmth = sample.landscape(x, y, settings.seed)
        radiance = np.empty((len(bands), len(rows), size), np.float32)
        for index, row in enumerate(rows):
            # A generator for each row, so that the noise does not depend on the block size.
            noise = np.random.default_rng([settings.seed, 0, row]).standard_normal(
                (len(bands), size)
            )
            radiance[:, index] = simulator.radiance(surface[index], air + warmth[index])
            if far is not None:
                slanting = far.radiance(surface[index], air + warmth[index])
                radiance[:, index] += path[index] * (slanting - radiance[:, index])
            radiance[:, index] += settings.noise * noise
        return {
            "OUTPUT": radiance,
            "TEMPERATURE": unit.from_kelvin(air + warmth).astype(np.float32),
            "EMISSIVITY": simulator.emissivity.astype(np.float32)[:, surface],
        }

    grid = flight.grid
    layouts = {
        "OUTPUT": cube_layout(Quantity.RADIANCE, RADIANCE_LABEL, bands),
        "TEMPERATURE": temperature_layout(unit),
        "EMISSIVITY": cube_layout(Quantity.EMISSIVITY, "1", bands),
    }
    sinks = {name: outputs.raster(name, grid, layout) for name, layout in layouts.items()}
    stream(grid, [], compute, sinks, feedback, depth=2 * len(bands) + 16)
