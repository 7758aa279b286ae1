"""A simulated radiance cube, with the truth behind it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ... import sample
from ...atmosphere.conditions import Conditions
from ...atmosphere.simulation import Simulator
from ...atmosphere.spectra import Spectra
from ...engine import Arrays, Block, stream
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...grid import Grid
from ...i18n import tr
from ...io.display import styles
from ...io.outputs import Outputs
from ...io.rasters.writer import Layout, Quantity
from ...io.units import RADIANCE_LABEL, TemperatureUnit
from ...radiometry.bands import Bands
from ...sample_faults import Flaw, FlawedDetector
from ..air.atmosphere import air_column, model_spectra, site_profile
from ..layouts import cube_layout, temperature_layout
from ..lines.sample_flight import SampleFlight
from .sample_scan import SampleScan, from_tripod


@dataclass(frozen=True)
class SampleSettings:
    """`size` is pixels along each side; `noise` is one sigma in W/(m² sr µm).

    A `line` from 1 to 3 is that raw line of a survey, in place of a map. With `sky`, it is a
    tripod's scan. With `faults`, the detector has every `Flaw`.
    """

    size: int = 256
    noise: float = 0.02
    seed: int = 1
    line: int = 0
    faults: bool = False
    sky: bool = False


DEFAULTS = SampleSettings()


def sample_scene(
    bands: Bands,
    conditions: Conditions,
    outputs: Outputs,
    settings: SampleSettings = DEFAULTS,
    unit: TemperatureUnit = TemperatureUnit.CELSIUS,
    feedback: Feedback = LOGGING,
) -> None:
    """Write OUTPUT (radiance), its true TEMPERATURE and EMISSIVITY, NAVIGATION, DEM and RANGE."""
    if settings.sky and settings.line:
        raise InputError(tr("A flight line has no sky. Leave out FLIGHT_LINE or SKY."))
    conditions = from_tripod(conditions) if settings.sky else conditions
    column = air_column(conditions, feedback)
    spectra = Spectra.of(column, conditions)
    spectra.for_bands(bands)  # refuses bands outside the spectra
    air = site_profile(conditions).temperature[0]
    surfaces = spectra.wavelength, sample.emissivities(spectra.wavelength)
    simulator = Simulator(spectra, bands, *surfaces)
    size, flight = settings.size, SampleFlight(conditions, settings.size, settings.line)
    far = Simulator(model_spectra(flight.slanting), bands, *surfaces) if settings.line else None
    flight.write(outputs)
    scan = SampleScan(column, conditions, bands, surfaces, size) if settings.sky else None
    grid = Grid(size, size) if scan else flight.grid
    metres = scan.ranges if scan else np.full(grid.rows, conditions.distance or conditions.height)
    shape, flaws = (len(bands), grid.rows, size), Flaw.ALL if settings.faults else Flaw.NONE
    detector = FlawedDetector(shape, flaws, settings.noise, settings.seed, settings.sky)

    def compute(block: Block) -> Arrays:
        rows = range(block.window.row, block.window.row + block.window.rows)
        x, y, path = flight.seen(block.window)
        surface, warmth = sample.landscape(x, y, settings.seed)
        radiance = np.empty((len(bands), len(rows), size), np.float32)
        for index, row in enumerate(rows):
            seen = surface[index], air + warmth[index]
            exact = scan.radiance(row, *seen) if scan else simulator.radiance(*seen)
            if far is not None:
                exact += path[index] * (far.radiance(*seen) - exact)
            radiance[:, index] = detector.record(exact, row)
        ranges = np.broadcast_to(metres[rows.start : rows.stop, None], surface.shape)
        known = np.where(np.isnan(ranges), np.float32(np.nan), np.float32(1))
        return {
            "OUTPUT": radiance,
            "TEMPERATURE": unit.from_kelvin(air + warmth).astype(np.float32) * known,
            "EMISSIVITY": simulator.emissivity.astype(np.float32)[:, surface] * known,
            "RANGE": ranges.astype(np.float32),
        }

    layouts = {
        "OUTPUT": cube_layout(Quantity.RADIANCE, RADIANCE_LABEL, bands),
        "TEMPERATURE": temperature_layout(unit),
        "EMISSIVITY": cube_layout(Quantity.EMISSIVITY, "1", bands),
        "RANGE": Layout(Quantity.GEOMETRY, ["range"], "m", styles.Ramp(styles.SEQUENTIAL)),
    }
    sinks = {name: outputs.raster(name, grid, layout) for name, layout in layouts.items()}
    stream(grid, [], compute, sinks, feedback, depth=2 * len(bands) + 16)
