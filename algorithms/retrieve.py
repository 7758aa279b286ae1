"""tirkit:retrieve"""

from __future__ import annotations

from ..core.i18n import tr
from ..core.jobs.air.fit_atmosphere import fit_and_retrieve
from .shared.atmosphere import scene_fields, table_output
from .shared.base import Algorithm, Group
from .shared.fields import Field
from .shared.fit import fit_advice, fit_numbers, fit_outputs, read_fitted_scene
from .shared.retrieval import read_temperature_unit, retrieval_fields, uncertainty_field
from .shared.run import Run


class Retrieve(Algorithm):
    ID = "retrieve"
    GROUP = Group.TEMPERATURE

    def displayName(self) -> str:
        return tr("Temperature and emissivity (recommended)")

    def about(self) -> list[str]:
        return [
            tr("Finds temperature and emissivity from a cube, without your knowing the air."),
            tr(
                "It first fits the atmosphere to the scene. Then it weighs each pixel against what "
                "measured surfaces look like, and gives the temperature with an uncertainty that "
                "includes the atmosphere's share. Bare metal is flagged."
            ),
            fit_advice(),
            tr("An atmosphere table is used as it is; the scene then tells how far to trust it."),
        ]

    def fields(self) -> list[Field]:
        uncertainty = uncertainty_field(
            tr(
                "One sigma in kelvin, from the noise, the unknown emissivity and the atmosphere. "
                "It leaves out an error of the sensor's calibration that all bands share."
            ),
            "usual",
        )
        table = table_output("FITTED_ATMOSPHERE", "extra")
        return [*scene_fields(), *retrieval_fields(), uncertainty, table, *fit_outputs("extra")]

    def numbers(self) -> dict[str, str]:
        return fit_numbers()

    def execute(self, run: Run) -> dict[str, float | None]:
        scene = read_fitted_scene(run, run.feedback.part(0, 0.3))
        unit = read_temperature_unit(run)
        return fit_and_retrieve(scene, run.outputs, unit, run.feedback.part(0.3, 1))
