"""tirkit:stac"""

from __future__ import annotations

from ..core.i18n import tr
from ..core.jobs.air.in_scene import stac
from .shared import fields
from .shared.base import Algorithm, Group
from .shared.cube import cube_fields, read_cube
from .shared.fields import Field
from .shared.in_scene import in_scene_fields, in_scene_numbers, relative_help
from .shared.run import Run


class Stac(Algorithm):
    ID = "stac"
    GROUP = Group.ATMOSPHERE

    def displayName(self) -> str:
        return tr("Atmosphere from the scene (STAC)")

    def about(self) -> list[str]:
        return [
            tr("Finds transmittance and path radiance from a scene's cool and warm vegetation."),
            tr(
                "The simple technique for atmospheric correction (DRDC 2009) needs no weather "
                "data, only vegetation or water at temperatures some kelvin apart. It picks the "
                "pixels itself, or takes those that you mark."
            ),
            relative_help(),
        ]

    def fields(self) -> list[Field]:
        return [
            *cube_fields(),
            fields.features(
                "COOL",
                tr("Cool pixels"),
                tr("Points or polygons on cool vegetation or water. Empty: found automatically."),
                optional=True,
            ),
            fields.features(
                "WARM",
                tr("Warm pixels"),
                tr("Points or polygons on the same cover, but warmer. Empty: found automatically."),
                optional=True,
            ),
            *in_scene_fields(),
        ]

    def numbers(self) -> dict[str, str]:
        return in_scene_numbers()

    def execute(self, run: Run) -> dict[str, float]:
        cube = read_cube(run)
        cool, warm = (
            run[name] and run.layer(name).features(cube.raster.grid.crs)
            for name in ("COOL", "WARM")
        )
        return stac(cube, run.outputs, cool, warm, run["MIN_CONTRAST"], run.feedback)
