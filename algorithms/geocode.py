"""tirkit:geocode"""

from __future__ import annotations

from ..core.i18n import tr
from ..core.io.rasters.raster import Raster
from ..core.io.tables.navigation import Navigation
from ..core.jobs.lines.geocode import GeocodeSettings, geocode
from .shared import fields, navigation
from .shared.base import Algorithm, Group
from .shared.fields import Field
from .shared.run import Run

_OF_NAVIGATION = ("DEM", "GROUND_ELEVATION", "FIELD_OF_VIEW", "CONTROL", *navigation.DETAILS)


class Geocode(Algorithm):
    ID = "geocode"
    GROUP = Group.ORTHOPHOTOS

    def displayName(self) -> str:
        return tr("Geocode a flight line")

    def about(self) -> list[str]:
        return [
            tr("Puts scan lines of radiance, temperature, emissivity or classes on a map."),
            tr(
                "For an airborne line, give its navigation, an elevation model and the sensor's "
                "field of view. If the line came with an IGM or GLT file, give that instead. A "
                "HyTES, ECOSTRESS or VIIRS file, or a result made from one, needs nothing else."
            ),
            tr(
                "Each map pixel takes the nearest measured pixel, so spectra and flags stay as "
                "they are. Ground that the sensor did not see stays empty. Geocode last, after "
                "the temperature and emissivity are retrieved."
            ),
        ]

    def fields(self) -> list[Field]:
        return [
            fields.raster("INPUT", tr("Raster in scan lines"), tr("With any number of bands.")),
            fields.file(
                "NAVIGATION",
                tr("Navigation"),
                tr(
                    "Applanix SBET, or CSV with line or time_s, longitude and latitude or easting "
                    "and northing, altitude_m, roll_deg, pitch_deg and heading_deg. Navigation by "
                    "time needs the lines' times, under the advanced parameters."
                ),
            ),
            *navigation.ground_fields(),
            fields.raster(
                "GEOLOCATION",
                tr("Geolocation (IGM or GLT)"),
                tr(
                    "Instead of the navigation: a raster of each pixel's longitude and latitude or "
                    "easting and northing, or ENVI's lookup table."
                ),
                optional=True,
            ),
            fields.file(
                "CONTROL",
                tr("Control points"),
                tr(
                    "To fit the boresight angles and a time offset: about six points, as saved by "
                    "QGIS's Georeferencer, as gcp_list.txt, or as CSV with column, line, easting "
                    "and northing."
                ),
            ),
            fields.crs(
                "CRS", tr("CRS of the map"), tr("Empty: that of the DEM, or the local UTM zone.")
            ),
            fields.number(
                "RESOLUTION",
                tr("Resolution (m)"),
                tr(
                    "Empty: the spacing of the pixels across the track. Give all lines of a survey "
                    "the same. For a CRS in degrees, it may be in degrees."
                ),
                (1e-7, 100_000),
            ),
            *navigation.navigation_fields(),
            fields.choice(
                "RESAMPLING",
                tr("Resampling"),
                tr("Bilinear looks smoother, but mixes the spectra of neighbouring pixels."),
                [tr("Nearest pixel"), tr("Bilinear")],
                advanced=True,
            ),
            fields.raster_output(
                "OUTPUT",
                tr("Geocoded line"),
                tr("With the input's bands, unit, classes and style."),
            ),
            fields.report_output(tr("The map's grid, and each control point's residual."), "extra"),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            **navigation.mounting_labels(),
            "RMSE": tr("RMS residual of the control points (m)"),
        }

    def execute(self, run: Run) -> dict[str, float | None]:
        raster = run.raster("INPUT")
        settings = GeocodeSettings(
            run["FIELD_OF_VIEW"],
            run["GROUND_ELEVATION"],
            run["CONTROL"],
            run["CRS"] or "",
            run["RESOLUTION"],
            run["RESAMPLING"] == 1,
            navigation.read_setup(run),
        )
        source: Navigation | Raster | None
        if run["NAVIGATION"]:
            run.overrule("NAVIGATION", "GEOLOCATION")
            source, dem = (
                navigation.read_line_navigation(run, raster),
                run["DEM"] and run.raster("DEM"),
            )
        else:
            source, dem = run["GEOLOCATION"] and run.raster("GEOLOCATION"), None
            if source or "GEOLOCATION" in raster.grid.domains:
                run.overrule("GEOLOCATION", *_OF_NAVIGATION)
        return geocode(raster, source, dem, run.outputs, settings, run.feedback)
