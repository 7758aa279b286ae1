"""tirkit:joinlines"""

from __future__ import annotations

from ..core.i18n import tr
from ..core.jobs.lines.join_lines import JoinSettings, join_lines
from .shared import fields
from .shared.base import Algorithm, Group
from .shared.fields import Field
from .shared.run import Run


class JoinLines(Algorithm):
    ID = "joinlines"
    GROUP = Group.ORTHOPHOTOS

    def displayName(self) -> str:
        return tr("Join flight lines")

    def about(self) -> list[str]:
        return [
            tr("Joins the geocoded lines of a survey into one map."),
            tr(
                "Where lines overlap, each pixel comes from the one that looked most nearly "
                "straight down, with all its bands, so no spectrum is mixed with another. For "
                "temperatures, the report gives the difference in each overlap."
            ),
        ]

    def fields(self) -> list[Field]:
        return [
            fields.rasters(
                "INPUTS",
                tr("Geocoded lines"),
                tr("Results of one kind, such as all temperature maps or all emissivity cubes."),
            ),
            fields.flag(
                "LEVEL",
                tr("Level the temperatures"),
                tr(
                    "Adds a constant to each line so that the overlaps agree, and keeps the lines' "
                    "mean. It also removes a true warming of the ground during the survey."
                ),
                False,
            ),
            fields.flag(
                "BLEND",
                tr("Blend across the seams"),
                tr("Averages the lines where they overlap. This hides seams, and mixes spectra."),
                False,
                advanced=True,
            ),
            fields.raster_output(
                "OUTPUT", tr("Joined map"), tr("In the first line's CRS and unit.")
            ),
            fields.table_output(
                "OVERLAPS", tr("Overlaps"), tr("The report's table of differences, in K."), "extra"
            ),
            fields.report_output(tr("How the lines differ in each overlap, and what was added.")),
        ]

    def numbers(self) -> dict[str, str]:
        return {"DIFFERENCE": tr("RMS difference between overlapping lines (K)")}

    def execute(self, run: Run) -> dict[str, float | None]:
        settings = JoinSettings(run["LEVEL"], run["BLEND"])
        return join_lines(run.rasters("INPUTS"), run.outputs, settings, run.feedback)
