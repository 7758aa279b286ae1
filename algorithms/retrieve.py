"""tirkit:retrieve"""

from __future__ import annotations

from ..core.i18n import tr
from ..core.jobs.air.error_budget import budget_labels
from ..core.jobs.air.fit_atmosphere import fit_and_retrieve
from .shared.atmosphere import scene_fields, table_output
from .shared.base import Algorithm, Group
from .shared.fields import Field
from .shared.fit import fit_advice, fit_numbers, fit_outputs, read_fitted_scene, sensor_fields
from .shared.retrieval import read_temperature_unit, retrieval_fields, uncertainty_field
from .shared.run import Run


class Retrieve(Algorithm):
    ID = "retrieve"
    GROUP = Group.TEMPERATURE

    def displayName(self) -> str:
        return tr("Temperature and emissivity (recommended)")

    def about(self) -> list[str]:
        return [
            tr("Finds temperature and emissivity from a radiance cube, and needs no weather data."),
            tr(
                "It first finds the atmosphere from the cube's own spectra. Then it compares each "
                "pixel with the kinds of surface known from laboratory spectra, which gives the "
                "temperature and its uncertainty. Bare metal is flagged in the quality raster."
            ),
            tr(
                "Give it the cube as the instrument recorded it. It mends the detector's faults, "
                "leaves out bands that disagree with the rest, fits the smile, and recognises "
                "cloud overhead and the sky in a tripod's scan. Ground plots of known temperature, "
                "such as water, correct the sensor's calibration."
            ),
            fit_advice(),
            tr(
                "If you give an atmosphere table, it is used unchanged and must include the sky "
                "radiance. The uncertainty grows if the table fits the scene badly."
            ),
        ]

    def fields(self) -> list[Field]:
        uncertainty = uncertainty_field(
            tr(
                "The temperature's likely error in K (one standard deviation), from the noise, the "
                "unknown emissivity and the atmosphere. It holds the error of the sensor's "
                "calibration only if you give its uncertainty, or ground plots."
            ),
            "usual",
        )
        results = retrieval_fields(
            tr(
                "0 marks a good pixel. Other values are sums of: 1 no data in the input, 2 no "
                "known kind of surface fits, 8 bare metal or an impossible emissivity, 16 "
                "uncertainty above 3 K or too little contrast with a cloud, 64 sky, 128 a dead or "
                "blinking value was mended."
            )
        )
        table = table_output("FITTED_ATMOSPHERE", "extra")
        return [
            *scene_fields(),
            *sensor_fields(),
            *results,
            uncertainty,
            table,
            *fit_outputs("extra"),
        ]

    def numbers(self) -> dict[str, str]:
        return {**fit_numbers(), **budget_labels()}

    def execute(self, run: Run) -> dict[str, float | None]:
        scene = read_fitted_scene(run, run.feedback.part(0, 0.3))
        unit = read_temperature_unit(run)
        return fit_and_retrieve(scene, run.outputs, unit, run.feedback.part(0.3, 1))
