"""tirkit:fitatmosphere"""

from __future__ import annotations

from ..core.i18n import tr
from ..core.jobs.air.fit_atmosphere import fit_atmosphere
from .shared.atmosphere import table_output, view_fields
from .shared.base import Algorithm, Group
from .shared.conditions import condition_fields
from .shared.cube import cube_fields
from .shared.fields import Field
from .shared.fit import fit_advice, fit_numbers, fit_outputs, read_fitted_scene, sensor_fields
from .shared.mask import mask_field
from .shared.run import Run


class FitAtmosphere(Algorithm):
    ID = "fitatmosphere"
    GROUP = Group.ATMOSPHERE

    def displayName(self) -> str:
        return tr("Atmosphere fitted to the scene")

    def about(self) -> list[str]:
        return [
            tr(
                "Finds the atmosphere from the narrow features that the air leaves in the cube's "
                "spectra."
            ),
            tr(
                "It finds the water vapour, the air temperature, and the share of the sky that "
                "cloud, walls or trees cover (the grey share). It also finds how far the sensor's "
                "bands differ from their stated centres and widths. Each result comes with its "
                "uncertainty (one sigma, or standard deviation)."
            ),
            fit_advice(),
        ]

    def fields(self) -> list[Field]:
        inputs = [*cube_fields(), *condition_fields(), *view_fields(), mask_field()]
        return [*inputs, *sensor_fields(), table_output(), *fit_outputs("usual")]

    def numbers(self) -> dict[str, str]:
        return fit_numbers()

    def execute(self, run: Run) -> dict[str, float | None]:
        return fit_atmosphere(read_fitted_scene(run, run.feedback), run.outputs)
