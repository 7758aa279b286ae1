"""tirkit:nem"""

from __future__ import annotations

from ..core.i18n import tr
from ..core.jobs.temperature.nem import DEFAULTS, NemSettings, nem
from .shared import fields
from .shared.atmosphere import read_scene, scene_fields
from .shared.base import Algorithm, Group
from .shared.fields import Field
from .shared.retrieval import read_temperature_unit, retrieval_fields
from .shared.run import Run


class Nem(Algorithm):
    ID = "nem"
    GROUP = Group.TEMPERATURE

    def displayName(self) -> str:
        return tr("Temperature and emissivity (NEM)")

    def about(self) -> list[str]:
        return [
            tr("Turns a radiance cube into surface temperature and emissivity in one step."),
            tr(
                "The normalised emissivity method (Schläpfer 2022) assumes that every surface "
                "reaches the highest emissivity in one of the clear bands. It is fast, and "
                "forgives an uncertain atmosphere. A surface that falls short comes out too cold, "
                "by about 0.5 K for each 0.01; bare metal by tens of kelvin."
            ),
            tr(
                "Give an atmosphere table, or the conditions: above all the height, the ground "
                "elevation and the water vapour."
            ),
            tr(
                "Cold-pixel processing takes unusually dark pixels for metal or glass and raises "
                "them to the scene's mean temperature. It is off by default because it also warms "
                "what is truly cold, such as water, shade and snow."
            ),
        ]

    def fields(self) -> list[Field]:
        return [
            *scene_fields(),
            fields.number(
                "MAX_EMISSIVITY",
                tr("Highest emissivity"),
                tr("About 0.99 for water and vegetation, and 0.96 to 0.97 for rock and soil."),
                (0.5, 1.0),
                DEFAULTS.max_emissivity,
            ),
            fields.number(
                "COLD_THRESHOLD",
                tr("Cold-pixel threshold (0 = off)"),
                tr(
                    "Pixels whose radiance at 10.1 µm is below this share of the scene's median "
                    "count as cold; 0.75 to 0.85 suits towns. Off by default, because it also "
                    "warms what is truly cold."
                ),
                (0.0, 1.0),
                DEFAULTS.cold_threshold,
            ),
            *fields.wavelength_range(tr("Only bands in this range decide the temperature.")),
            fields.number(
                "CLARITY",
                tr("Least relative transmittance"),
                tr(
                    "Bands with this share of the best band's transmittance decide the "
                    "temperature. Those up to 0.15 below it count only if they are clearly "
                    "warmer, because murky bands carry more of the atmosphere's error."
                ),
                (0.0, 1.0),
                DEFAULTS.clarity,
                advanced=True,
            ),
            *retrieval_fields(),
            fields.raster_output(
                "COLD_MASK",
                tr("Cold-pixel mask"),
                tr("200 for cold pixels, 100 for their neighbours, 0 for the rest."),
                "extra",
            ),
        ]

    def execute(self, run: Run) -> None:
        settings = NemSettings(
            run["MAX_EMISSIVITY"],
            run["COLD_THRESHOLD"],
            (run["MIN_WAVELENGTH"], run["MAX_WAVELENGTH"]),
            run["CLARITY"],
        )
        nem(read_scene(run), run.outputs, settings, read_temperature_unit(run), run.feedback)
