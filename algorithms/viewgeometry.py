"""tirkit:viewgeometry"""

from __future__ import annotations

from ..core.i18n import tr
from ..core.jobs.air.view_geometry import Arrangement, Flight, view_geometry
from .shared import fields, navigation
from .shared.base import Algorithm, Group
from .shared.fields import Field
from .shared.run import Run


class ViewGeometry(Algorithm):
    ID = "viewgeometry"
    GROUP = Group.ATMOSPHERE

    def displayName(self) -> str:
        return tr("View geometry")

    def about(self) -> list[str]:
        return [
            tr("Finds the angle and height from which a push-broom sensor saw each pixel."),
            tr(
                "A push-broom sensor scans the ground line by line, and looks through more air at "
                "the edges and over valleys. Give the result to a temperature and emissivity tool "
                "as its view geometry, and each pixel gets its own atmosphere (Pipia et al.)."
            ),
            tr(
                "The raster's rows are taken as scan lines, with the first column on the left of "
                "the track. A rectified raster needs navigation with positions."
            ),
        ]

    def fields(self) -> list[Field]:
        return [
            fields.raster("INPUT", tr("Radiance cube"), tr("The result is on this raster's grid.")),
            *navigation.ground_fields(),
            fields.number(
                "FLIGHT_ALTITUDE",
                tr("Flight altitude (m)"),
                tr("Above sea level, not above the ground. Used only without a navigation table."),
                (-500, 2e6),
            ),
            fields.file(
                "NAVIGATION",
                tr("Navigation table"),
                tr(
                    "CSV with altitude_m and, if known: line, longitude and latitude or easting "
                    "and northing, roll_deg, pitch_deg, heading_deg."
                ),
            ),
            fields.choice(
                "ARRANGEMENT",
                tr("The raster is"),
                tr(
                    "Whether the rows are the sensor's own scan lines, or were resampled to a map. "
                    "“Detect” chooses a map if the raster is georeferenced, the navigation table "
                    "has positions, and the two differ in their number of rows."
                ),
                [tr("Detect"), tr("Scan lines"), tr("A rectified map")],
                advanced=True,
            ),
            fields.number(
                "DETECTORS",
                tr("Detector columns"),
                tr("The sensor's pixels across the track. Used only for a rectified map."),
                (1, 30_000),
                Flight.detectors,
                integer=True,
                advanced=True,
            ),
            *navigation.navigation_fields(),
            fields.raster_output(
                "OUTPUT",
                tr("View geometry"),
                tr(
                    "Four bands: the view angle (°), the height above the ground (m), the ground's "
                    "elevation (m), and the detector column, counted from 0."
                ),
            ),
        ]

    def execute(self, run: Run) -> None:
        raster = run.raster("INPUT")
        flight = Flight(
            run["FIELD_OF_VIEW"],
            run["FLIGHT_ALTITUDE"],
            navigation.read_line_navigation(run, raster),
            run["GROUND_ELEVATION"],
            Arrangement(run["ARRANGEMENT"]),
            run["DETECTORS"],
            navigation.read_setup(run),
        )
        dem = run["DEM"] and run.raster("DEM")
        view_geometry(raster, dem, flight, run.outputs, run.feedback)
