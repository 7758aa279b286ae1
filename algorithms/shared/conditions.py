"""The conditions parameter group, from which the built-in atmosphere is computed."""

from __future__ import annotations

from contextlib import suppress

from ...core.atmosphere.conditions import LIMITS, Climate, Conditions
from ...core.atmosphere.profile import Profile
from ...core.errors import InputError
from ...core.i18n import tr
from ...core.io.air.site import LATITUDES, LONGITUDES, given_site
from ...core.io.air.sounding import read_sounding
from ...core.io.camera_map import camera_site
from ...core.io.sensors import Sensor, usual_height
from ...core.radiometry.planck import ZERO_CELSIUS
from . import fields
from .fields import Field
from .run import Run

AIR_TEMPERATURE_LIMITS = (-70.0, 60.0)  # °C


def climate_titles() -> list[str]:
    """In the order of `Climate`."""
    return [
        tr("Midlatitude summer"),
        tr("Midlatitude winter"),
        tr("Tropical"),
        tr("US standard"),
        tr("Subarctic summer"),
        tr("Subarctic winter"),
    ]


def condition_fields() -> list[Field]:
    """The whole group."""
    return [*_site_fields(), *_rare_fields()]


def _site_fields() -> list[Field]:
    return [
        fields.number(
            "WATER_VAPOUR",
            tr("Water vapour (cm)"),
            tr(
                "The depth of water that all the vapour above the site would give as rain; 10 "
                "kg/m² is 1 cm. It matters more than any other condition. Empty: found from the "
                "scene by the tools that fit the atmosphere; otherwise taken from the profile or "
                "the humidity, or else typical for the climate and elevation."
            ),
            LIMITS["water_vapour"],
        ),
        fields.number(
            "GROUND_ELEVATION",
            tr("Ground elevation (m)"),
            tr(
                "Above sea level. Empty: the profile's lowest level. Without a profile it is the "
                "mean of the view geometry, if one is given, or else 0."
            ),
            LIMITS["ground_elevation"],
        ),
        fields.number(
            "HEIGHT",
            tr("Height above ground (m)"),
            tr("The sensor's height, up to orbit. Empty: a satellite's orbit, or else 100 m."),
            LIMITS["height"],
        ),
        fields.choice(
            "CLIMATE",
            tr("Climate"),
            tr("The model atmosphere that stands in for whatever you have not measured."),
            climate_titles(),
        ),
        fields.number(
            "AIR_TEMPERATURE",
            tr("Air temperature (°C)"),
            tr(
                "Measured near the ground during the flight. Empty: found from the scene by the "
                "tools that fit the atmosphere; otherwise taken from the profile or the climate."
            ),
            AIR_TEMPERATURE_LIMITS,
        ),
        fields.number(
            "HUMIDITY",
            tr("Relative humidity (%)"),
            tr("At the ground during the flight. Give the air temperature with it."),
            LIMITS["humidity"],
        ),
    ]


def _rare_fields() -> list[Field]:
    return [
        fields.file(
            "PROFILE",
            tr("Atmospheric profile"),
            tr(
                "A radiosonde (University of Wyoming, IGRA, ARM), pressure levels of ERA5, GFS or "
                "MERRA-2 as netCDF, GRIB or CSV, or your own table of pressure, temperature and "
                "humidity. It is scaled to the water vapour if you give that."
            ),
            advanced=True,
        ),
        *_profile_site_fields(),
        fields.number(
            "VIEW_ANGLE",
            tr("View angle (°)"),
            tr(
                "The angle between the sensor's line of sight and the vertical. 0 looks straight "
                "down."
            ),
            LIMITS["view_angle"],
            0.0,
            advanced=True,
        ),
        fields.number(
            "DISTANCE",
            tr("Horizontal distance (m)"),
            tr("For a view along the ground, as from a tripod. It replaces height and view angle."),
            LIMITS["distance"],
            advanced=True,
        ),
        fields.number(
            "SKY_VIEW",
            tr("Sky view factor"),
            tr(
                "The share of a surface's surroundings that is clear sky: 1 for open level "
                "ground, 0.5 for a wall or rock face, 0 under low cloud. The rest radiates at "
                "air temperature."
            ),
            LIMITS["sky_view"],
            1.0,
            advanced=True,
        ),
    ]


def _profile_site_fields() -> list[Field]:
    place = tr("For a profile file of several places. Empty: the centre of the input raster.")
    return [
        fields.text(
            "PROFILE_TIME",
            tr("Time of the profile (UTC)"),
            tr(
                "Picks one time from a profile file that holds several, such as 2024-06-01 10:30. "
                "Empty: the time of the input raster, if there is one that states it."
            ),
            advanced=True,
        ),
        fields.number(
            "PROFILE_LATITUDE", tr("Latitude of the profile (°)"), place, LATITUDES, advanced=True
        ),
        fields.number(
            "PROFILE_LONGITUDE",
            tr("Longitude of the profile (°)"),
            place,
            LONGITUDES,
            advanced=True,
        ),
    ]


def _read_profile(run: Run) -> Profile | None:
    names = ("PROFILE_LONGITUDE", "PROFILE_LATITUDE", "PROFILE_TIME")
    if not run["PROFILE"]:
        if unused := run.changed(*names):
            message = tr("No profile is given (PROFILE), so these have no effect: {names}.")
            run.feedback.warn(message.format(names=", ".join(unused)))
        return None
    longitude, latitude, time = (run[name] for name in names)
    site = given_site(longitude, latitude, time, run["GROUND_ELEVATION"])
    if "INPUT" in run and run["INPUT"]:
        with suppress(InputError):  # a camera's own file may be no raster
            site = site.completed(run.raster("INPUT"))
        site = camera_site(site, run["INPUT"].source)
    return read_sounding(run["PROFILE"], run.feedback, site)


def read_conditions(
    run: Run, sensor: Sensor | None = None, *, needs_height: bool = True
) -> Conditions:
    """The conditions that the group describes, for `sensor` if that is known."""
    height, air = run["HEIGHT"], run["AIR_TEMPERATURE"]
    for stronger in ("DISTANCE", "GEOMETRY", "RANGE"):
        if stronger in run and run[stronger] is not None:
            run.overrule(stronger, "HEIGHT", "VIEW_ANGLE")
    if height is None:
        is_needed = needs_height and run["DISTANCE"] is None
        height = usual_height(sensor, run.feedback if is_needed else None)
    return Conditions(
        water_vapour=run["WATER_VAPOUR"],
        ground_elevation=run["GROUND_ELEVATION"],
        height=height,
        climate=Climate(run["CLIMATE"]),
        air_temperature=None if air is None else round(air + ZERO_CELSIUS, 9),
        humidity=run["HUMIDITY"],
        sounding=_read_profile(run),
        view_angle=run["VIEW_ANGLE"],
        distance=run["DISTANCE"],
        sky_view=run["SKY_VIEW"],
    )
