"""What goes with a line's NAVIGATION: the lines' times, the heights' datum and the mounting."""

from __future__ import annotations

from ...core.atmosphere.conditions import LIMITS
from ...core.geometry.line_scanner import Mounting
from ...core.i18n import tr
from ...core.io.lines.times import Timing
from ...core.io.rasters.raster import Raster
from ...core.io.tables.navigation import Navigation, read_navigation
from ...core.jobs.air.view_geometry import Flight
from ...core.jobs.lines.flight_line import Setup
from . import fields
from .fields import Field
from .run import Run

_MOUNTING = ("BORESIGHT_ROLL", "BORESIGHT_PITCH", "BORESIGHT_HEADING", "TIME_OFFSET", "MIRRORED")
TIMING = ("LINE_TIMES", "START_TIME", "LINE_RATE")
DETAILS = (*TIMING, "GEOID_HEIGHT", *_MOUNTING)


def mounting_labels() -> dict[str, str]:
    """Of the four numbers that control points give."""
    return {
        "BORESIGHT_ROLL": tr("Boresight roll (°)"),
        "BORESIGHT_PITCH": tr("Boresight pitch (°)"),
        "BORESIGHT_HEADING": tr("Boresight heading (°)"),
        "TIME_OFFSET": tr("Time offset (s)"),
    }


def ground_fields() -> list[Field]:
    """DEM, GROUND_ELEVATION and FIELD_OF_VIEW, which say where a pixel meets the ground."""
    return [
        fields.raster(
            "DEM",
            tr("Elevation model"),
            tr("In m above sea level, on any grid. Empty: flat ground at the ground elevation."),
            optional=True,
        ),
        fields.number(
            "GROUND_ELEVATION",
            tr("Ground elevation (m)"),
            tr("Above sea level. Used only without an elevation model."),
            LIMITS["ground_elevation"],
        ),
        fields.number(
            "FIELD_OF_VIEW",
            tr("Field of view (°)"),
            tr("Across the track, from edge to edge: 40° for TASI."),
            (0.1, 140),
            Flight.field_of_view,
        ),
    ]


def navigation_fields() -> list[Field]:
    """The advanced fields of DETAILS, and SOURCE_CRS."""
    *angles, delay = mounting_labels().items()
    turned = tr("How far the sensor is turned against the navigation's axes.")
    return [
        fields.file(
            "LINE_TIMES",
            tr("Times of the lines"),
            tr("For navigation by time: a table with each scan line's time, on the same clock."),
            advanced=True,
        ),
        fields.text(
            "START_TIME",
            tr("Time of the first line"),
            tr(
                "With the line rate, instead of a table: seconds on the navigation's clock, "
                "10:42:07.25, or 2026-06-01 10:42:07.25 in UTC."
            ),
            advanced=True,
        ),
        fields.number(
            "LINE_RATE",
            tr("Line rate (Hz)"),
            tr("Scan lines per second. It goes with the time of the first line."),
            (0.001, 100_000),
            advanced=True,
        ),
        fields.number(
            "GEOID_HEIGHT",
            tr("Geoid height (m)"),
            tr(
                "How far sea level lies above the ellipsoid at the site. Give it if the navigation "
                "has GPS heights and the DEM is above sea level. It is taken off the altitudes."
            ),
            (-200, 200),
            advanced=True,
        ),
        fields.flag(
            "MIRRORED",
            tr("The first column is on the right"),
            tr("As seen in the direction of flight. Otherwise it is on the left."),
            False,
            advanced=True,
        ),
        fields.crs(
            "SOURCE_CRS",
            tr("CRS of eastings and northings"),
            tr("For positions whose file names no CRS. Empty: that of the DEM, or of the result."),
            advanced=True,
        ),
        *(
            fields.number(name, label, turned, (-45, 45), 0.0, advanced=True)
            for name, label in angles
        ),
        fields.number(
            *delay,
            tr("Added to the lines' times. If the navigation has no times, it is in lines."),
            (-999.9, 999.9),
            0.0,
            advanced=True,
        ),
    ]


def read_line_navigation(run: Run, raster: Raster) -> Navigation | None:
    """NAVIGATION, around the times of the raster's lines if those are given."""
    if not run["NAVIGATION"]:
        return None
    if run["LINE_TIMES"]:
        run.overrule("LINE_TIMES", *TIMING[1:])
    times = Timing(*(run[name] for name in TIMING)).of_lines(raster.grid.rows)
    return read_navigation(run["NAVIGATION"], run.feedback, times, run["TIME_OFFSET"])


def read_setup(run: Run) -> Setup:
    """The mounting, GEOID_HEIGHT and SOURCE_CRS."""
    mounting = Mounting(*(run[name] for name in _MOUNTING))
    return Setup(mounting, run["GEOID_HEIGHT"], run["SOURCE_CRS"] or "")
