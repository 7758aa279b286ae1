"""tirkit:flightmap"""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

from ..core.atmosphere.conditions import Climate, Conditions
from ..core.errors import InputError
from ..core.i18n import tr
from ..core.io.temperature import TemperatureScale
from ..core.jobs.calibrate.ground_report import Noting
from ..core.jobs.calibrate.level import DEFAULT_WINDOW
from ..core.jobs.orthophotos.flight_map import FlightSettings, flight_map
from ..core.jobs.orthophotos.flight_report import NUMBERS
from ..core.jobs.orthophotos.orient_frames import OrientSettings
from ..core.jobs.prepare.import_frames import ImportSettings
from ..core.radiometry.planck import ZERO_CELSIUS
from .importframes import ImportFrames
from .orientframes import OrientFrames
from .orthomosaic import Orthomosaic
from .shared import calibration, compat, fields, surfaces, zones
from .shared.base import Algorithm, Group
from .shared.conditions import condition_fields
from .shared.fields import Field
from .shared.retrieval import read_temperature_unit
from .shared.run import Run
from .shared.temperature import read_input_unit

_INPUTS = (
    *("INPUT", "AIR_TEMPERATURE", "HUMIDITY", "EMISSIVITY", "PLOTS", "FIELD", "EVEN", "CONTROL"),
    *("ZONES", "ZONE_FIELD", "MARGIN"),
    *("CHECK_POINTS", "DEM", "RESOLUTION", "OVERLAP", "TEMPERATURE_UNIT"),
    *("SKY_VIEW", "CLIMATE", "WATER_VAPOUR", "KINETIC", "READING_UNIT", "WINDOW"),
    *("CAMERA_GAIN", "CAMERA_BIAS", "INPUT_UNIT", "FIELD_OF_VIEW", "FOCAL_LENGTH"),
)
_BY_SURFACE = ("EMISSIVITY_POLYGONS", "EMISSIVITY_FIELD")


class FlightMap(Algorithm):
    ID = "flightmap"
    GROUP = Group.ORTHOPHOTOS

    def displayName(self) -> str:
        return tr("Map a drone flight")

    def about(self) -> list[str]:
        return [
            tr("Turns a folder of thermal drone frames into a map of surface temperature."),
            tr(
                "It works out where each frame was taken, joins the frames into a mosaic, removes "
                "the slow drift of the camera's readings, and corrects for the air and for "
                "emissivity. The flying height comes from the frames. One report shows each step "
                "and every warning. With zones, such as plots or roofs, it also gives their table."
            ),
            tr(
                "Without ground readings, the map is only as good as the camera's calibration, "
                "which can be several kelvin off. Give ground plots to remove that error. The "
                "uncertainty says how well its parts can be compared. Plots near the corners "
                "shrink it, and so does a long surface of even temperature such as a river."
            ),
        ]

    def fields(self) -> list[Field]:
        # Where a step's own algorithm has the parameter, this is the same one.
        steps = (Orthomosaic(), OrientFrames(), ImportFrames())
        offered = [
            *(field for step in steps for field in step.fields()),
            *condition_fields(),
            *calibration.camera_fields(),
            *calibration.plot_fields(DEFAULT_WINDOW, optional=True),
            calibration.even_field(),
            *zones.zone_fields(optional=True),
            *surfaces.surface_fields(),
            *_own_fields(),
        ]
        named = {field.name(): field for field in offered}
        named["AIR_TEMPERATURE"].setHelp(
            tr("At the ground during the flight. Empty: typical for the climate.")
        )
        named["WATER_VAPOUR"].setHelp(
            tr(
                "The depth of water that all the vapour above the site would give as rain. Empty: "
                "taken from the humidity, or else typical for the climate."
            )
        )
        # The flight has its own surface model.
        others = [
            f for f in surfaces.surface_fields() if f.name() not in (*_INPUTS, "SURFACE_MODEL")
        ]
        for field in others:
            if field.name() not in _BY_SURFACE:
                field.setFlags(field.flags() | compat.ADVANCED)
        return [
            *(named[name] for name in _INPUTS),
            *others,
            fields.raster_output(
                "OUTPUT", tr("Surface temperature"), tr("The corrected map of the flight.")
            ),
            fields.report_output(tr("What the map rests on, each step, and every warning.")),
            zones.statistics_output(),
            zones.zone_layer_output("ZONE_LAYER", "extra"),
            named["UNCERTAINTY"],
            named["SURFACE"],
            *surfaces.surface_outputs(),
            fields.raster_output(
                "MOSAIC",
                tr("Uncorrected mosaic"),
                tr(
                    "The mosaic with the camera's drift removed, but not yet corrected for the air "
                    "or for emissivity."
                ),
                "extra",
            ),
            fields.vector_output(
                "FRAMES",
                tr("Oriented frames"),
                tr(
                    "A point for each frame, at the camera's position. The imported frames are "
                    "then saved in a folder beside this layer."
                ),
                "extra",
                compat.POINTS,
            ),
        ]

    def numbers(self) -> Mapping[str, str]:
        return {name: tr(label) for name, label in NUMBERS.items()}

    def execute(self, run: Run) -> Mapping[str, float | None]:
        run.feedback = Noting(run.feedback)  # so that the report has the warnings given here too
        names = (run["CHECK_POINTS"] or "").replace(";", ",").split(",")
        checks = [name.strip() for name in names if name.strip()]
        calibration.note_unused_plot_fields(run)
        settings = FlightSettings(
            _conditions(run),
            surfaces.read_surfaces(run),
            calibration.read_calibration(run),
            _import_settings(run),
            run["OVERLAP"] and run["OVERLAP"] / 100,
            OrientSettings(run["CONTROL"], checks, run["FOCAL_LENGTH"]),
            run["RESOLUTION"],
            partial(calibration.read_known, run) if run["PLOTS"] or run["EVEN"] else None,
            zones.read_zones(run),
        )
        if settings.zones and not any(map(run.outputs.wants, ("STATISTICS", "ZONE_LAYER"))):
            run.feedback.warn(
                tr("There are zones (ZONES), but their table is not saved. Name it (STATISTICS).")
            )
        dem = run.raster("DEM") if run["DEM"] else None
        return flight_map(run["INPUT"], run.outputs, dem, settings, run.feedback)


def _own_fields() -> list[Field]:
    return [
        fields.number(
            "OVERLAP",
            tr("Thin the frames to this overlap (%)"),
            tr(
                "80 suits frames taken many times a second. Take-off, landing and turns are then "
                "left out too. Empty: every frame is used."
            ),
            (50, 100),
        ),
        fields.flag(
            "KINETIC",
            tr("Ground values are true surface temperatures"),
            tr(
                "Leave it ticked for contact probes, or for a thermometer set to the surface's "
                "emissivity. Clear it for a thermometer set to emissivity 1: the map is then "
                "calibrated first, and corrected for emissivity afterwards."
            ),
            True,
        ),
    ]


def _conditions(run: Run) -> Conditions:
    air = run["AIR_TEMPERATURE"]
    return Conditions(
        water_vapour=run["WATER_VAPOUR"],
        climate=Climate(run["CLIMATE"]),
        air_temperature=None if air is None else round(air + ZERO_CELSIUS, 9),
        humidity=run["HUMIDITY"],
        sky_view=run["SKY_VIEW"],
    )


def _import_settings(run: Run) -> ImportSettings:
    input_unit = read_input_unit(run)
    if not (input_unit is None or isinstance(input_unit, TemperatureScale)):
        raise InputError(tr("Frames of radiance cannot be imported. Choose a temperature unit."))
    unit = read_temperature_unit(run)
    return ImportSettings(unit=unit, input_unit=input_unit, field_of_view=run["FIELD_OF_VIEW"])
