"""tirkit:samplescene"""

from __future__ import annotations

from ..core.i18n import tr
from ..core.io.sensors import sensor
from ..core.jobs.lines.sample_flight import LINES
from ..core.jobs.prepare.sample_scene import DEFAULTS, SampleSettings, sample_scene
from .shared import fields
from .shared.base import Algorithm, Group
from .shared.conditions import condition_fields, read_conditions
from .shared.cube import band_fields, read_axis
from .shared.fields import Field
from .shared.retrieval import read_temperature_unit, temperature_unit_field
from .shared.run import Run

_SETTINGS = ("SIZE", "NOISE", "SEED", "FLIGHT_LINE", "FAULTS", "SKY")


class SampleScene(Algorithm):
    ID = "samplescene"
    GROUP = Group.PREPARE

    def displayName(self) -> str:
        return tr("Sample scene")

    def about(self) -> list[str]:
        return [
            tr("Simulates a radiance cube whose true temperature and emissivity are known."),
            tr(
                "The invented landscape has forest, fields, a river, a road, two metal roofs and a "
                "quarry of quartz, kaolinite and calcite. Use it to learn the tools, or to see "
                "what a sensor could achieve in given conditions. The scene is simulated with the "
                "same model of the air that the tools correct with, so expect larger errors on "
                "real data."
            ),
        ]

    def fields(self) -> list[Field]:
        return [
            *band_fields(tr("Default (Specim OWL)"), tr("The sensor whose bands are simulated.")),
            *condition_fields(),
            fields.number(
                "SIZE",
                tr("Size (pixels)"),
                tr("The width and height of the scene."),
                (1, 20_000),
                DEFAULTS.size,
                integer=True,
            ),
            fields.number(
                "NOISE",
                tr("Noise (W/(m² sr µm))"),
                tr("The standard deviation added to each value; 0.02 is about 0.13 K."),
                (0, 2),
                DEFAULTS.noise,
            ),
            fields.number(
                "SEED",
                tr("Random seed"),
                tr("The same seed gives the same scene."),
                (0, 2**31 - 1),
                DEFAULTS.seed,
                integer=True,
                advanced=True,
            ),
            fields.number(
                "FLIGHT_LINE",
                tr("Flight line"),
                tr(
                    "0 gives a finished map. 1, 2 or 3 gives that raw line of a survey over hills, "
                    "twice as long as wide and with a field of view of 40°, to practise geocoding."
                ),
                (0, LINES),
                DEFAULTS.line,
                integer=True,
            ),
            fields.flag(
                "FAULTS",
                tr("Add a real detector's faults"),
                tr(
                    "Stripes, banding, dead elements, blinking values, lost lines, noisy ends of "
                    "the spectrum and two weak bands."
                ),
                DEFAULTS.faults,
            ),
            fields.flag(
                "SKY",
                tr("Scan from a tripod, with sky"),
                tr(
                    "The top quarter is sky. The rows below lie from three times the horizontal "
                    "distance (100 m, unless you give it) to a third of it."
                ),
                DEFAULTS.sky,
            ),
            temperature_unit_field(),
            fields.raster_output(
                "OUTPUT", tr("Radiance cube"), tr("At the sensor, in W/(m² sr µm).")
            ),
            fields.raster_output(
                "TEMPERATURE", tr("True temperature"), tr("What a retrieval should find."), "usual"
            ),
            fields.raster_output(
                "EMISSIVITY", tr("True emissivity"), tr("What a retrieval should find."), "usual"
            ),
            fields.table_output(
                "NAVIGATION", tr("Navigation"), tr("Of the flight line, for geocoding."), "extra"
            ),
            fields.raster_output(
                "DEM", tr("Elevation model"), tr("The same for all flight lines."), "extra"
            ),
            fields.raster_output(
                "RANGE", tr("Ranges (m)"), tr("Each pixel's distance from the tripod."), "extra"
            ),
        ]

    def execute(self, run: Run) -> None:
        axis = read_axis(run, default=sensor("owl"))
        sample_scene(
            axis.bands,
            read_conditions(run, axis.sensor, needs_height=not run["SKY"]),
            run.outputs,
            SampleSettings(*(run[name] for name in _SETTINGS)),
            read_temperature_unit(run),
            run.feedback,
        )
