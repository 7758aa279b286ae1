"""The zones parameter group: the plots, roofs or trees that get a row of statistics."""

from __future__ import annotations

from functools import partial

from ...core.i18n import tr
from ...core.jobs.calibrate.plot_statistics import Survey
from . import fields
from .calibration import features_in
from .fields import Field
from .run import Run


def zone_fields(*, optional: bool = False) -> list[Field]:
    """ZONES, ZONE_FIELD and MARGIN."""
    return [
        fields.features(
            "ZONES",
            tr("Zones"),
            tr(
                "The plots, roofs or trees to give statistics for: polygons or points, in any "
                "coordinate system. Their attributes are copied to the table."
            ),
            optional=optional,
        ),
        fields.attribute(
            "ZONE_FIELD",
            tr("Name of the zone"),
            tr("Features with the same name are one zone. Empty: each feature is a zone."),
            "ZONES",
            optional=True,
        ),
        fields.number(
            "MARGIN",
            tr("Margin (m)"),
            tr(
                "Leaves out a strip this wide inside the edge of each polygon, where pixels are "
                "mixed and a misplaced map shows the neighbour."
            ),
            (0, 10_000),
            0.0,
        ),
    ]


def statistics_output(need: str = "usual") -> Field:
    """STATISTICS."""
    return fields.table_output(
        "STATISTICS", tr("Statistics"), tr("A row for each zone and map."), need
    )


def zone_layer_output(name: str, need: str = "required") -> Field:
    """The zones with their statistics."""
    return fields.vector_output(
        name,
        tr("Zones with statistics"),
        tr("The rows of the table on the map, coloured by their mean temperature."),
        need,
    )


def read_zones(run: Run) -> Survey | None:
    """What the group describes, or None without ZONES."""
    if not run["ZONES"]:
        if unused := run.changed("ZONE_FIELD", "MARGIN"):
            run.feedback.warn(
                tr("There are no zones (ZONES), so these have no effect: {names}.").format(
                    names=", ".join(unused)
                )
            )
        return None
    layer = run.layer("ZONES", "ZONE_FIELD")
    return Survey(partial(features_in, run, layer), run["ZONE_FIELD"], run["MARGIN"])
