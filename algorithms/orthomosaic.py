"""tirkit:orthomosaic"""

from __future__ import annotations

from collections.abc import Mapping

from ..core.i18n import tr
from ..core.jobs.orthophotos.drift_report import NUMBERS
from ..core.jobs.orthophotos.orthomosaic import DEFAULTS, MosaicSettings, orthomosaic
from .shared import fields
from .shared.base import Algorithm, Group
from .shared.fields import Field
from .shared.frames import frames_field, read_frames
from .shared.run import Run


class Orthomosaic(Algorithm):
    ID = "orthomosaic"
    GROUP = Group.ORTHOPHOTOS

    def displayName(self) -> str:
        return tr("Orthomosaic")

    def about(self) -> list[str]:
        return [
            tr("Joins oriented thermal frames into one map, whose values stay temperatures."),
            tr(
                'It takes the index from "Orient frames", projects each frame onto the ground, and '
                "blends those that see a place, with preference for the view from straight above."
            ),
            tr(
                "The readings of an uncooled camera drift by several kelvin during a flight, and "
                "differ between the centre and the corners of a frame (vignetting). Both errors "
                "are estimated from the overlaps and removed. An error that all frames share "
                "stays, so calibrate the mosaic with ground readings."
            ),
            tr(
                "A slope on the ground and a drifting camera look partly alike. Their course in "
                "time tells them apart, and the uncertainty says how well. Ground readings in "
                "“Level a mosaic” remove what is left."
            ),
        ]

    def fields(self) -> list[Field]:
        return [
            frames_field(
                tr(
                    "The point layer from “Orient frames”. Filter it or select points to use only "
                    "some of the frames."
                )
            ),
            fields.raster(
                "DEM",
                tr("Elevation model"),
                tr("In any CRS and height datum. Empty: a surface is made by matching the frames."),
                optional=True,
            ),
            fields.number(
                "RESOLUTION",
                tr("Resolution (m)"),
                tr("Empty: the size of the frames' pixels on the ground."),
                (0.001, 1000),
            ),
            fields.flag(
                "DRIFT_CORRECTION",
                tr("Remove drift and vignetting"),
                tr("Turn it off to blend the frames as they are."),
                DEFAULTS.correct_drift,
            ),
            fields.raster_output("OUTPUT", tr("Mosaic"), tr("In the unit of the frames.")),
            fields.raster_output(
                "VIEW_COUNT", tr("View count"), tr("How many frames see each pixel."), "extra"
            ),
            fields.raster_output(
                "SPREAD",
                tr("Spread between views"),
                tr("The standard deviation of the frames that see each pixel, in K."),
                "extra",
            ),
            fields.raster_output(
                "UNCERTAINTY",
                tr("Uncertainty"),
                tr(
                    "One sigma of each pixel against the map's mean, in K. It leaves out the error "
                    "that all pixels share."
                ),
                "extra",
            ),
            fields.raster_output(
                "SURFACE",
                tr("Surface model"),
                tr("The heights of the ground, roofs and trees that the mosaic lies on, in m."),
                "extra",
            ),
            fields.report_output(
                tr("Each frame's drift, and what removing it does to the map."), "extra"
            ),
        ]

    def numbers(self) -> Mapping[str, str]:
        return {name: tr(label) for name, label in NUMBERS.items()}

    def execute(self, run: Run) -> Mapping[str, float | None]:
        dem = run.raster("DEM") if run["DEM"] else None
        settings = MosaicSettings(run["RESOLUTION"], run["DRIFT_CORRECTION"])
        return orthomosaic(read_frames(run), run.outputs, dem, settings, run.feedback)
