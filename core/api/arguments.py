"""The groups of arguments that several functions share, each with its documentation."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..atmosphere.conditions import LIMITS, Climate, Conditions
from ..atmosphere.profile import Profile
from ..atmosphere.table import Atmosphere
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..io import sensors, units
from ..io.air.atmosphere_table import read_atmosphere_for
from ..io.air.site import LATITUDES, LONGITUDES, given_site
from ..io.air.sounding import read_sounding
from ..io.cube import Cube, open_cube
from ..io.rasters.mask import Mask, read_polygons
from ..io.rasters.raster import Raster
from ..io.sensors import Sensor
from ..io.tables.text import AnyPath
from ..radiometry.bands import Bands
from .call import Call, Source, choice, number, numbers, path_of, unit_among
from .wording import CONDITION_NAMES, PROFILE_SITE

BANDS = """
    wavelength: The bands' centres in µm. Not needed if a file states them.
    fwhm: Their full widths at half maximum in µm, one for all or one each. Default: the spacing.
    sensor: In place of those two, a preset's id such as "tasi", or a `Bands`.
"""
UNIT = """
    unit: The unit of the radiance, such as "mW/(m2 sr um)". Default: stated, or else detected.
"""
TABLE = """
    atmosphere: An `Atmosphere`, or the path of its table, in place of the conditions.
"""
VIEWS = """
    geometry: The path of a view geometry, or an array of angle (°), height (m), elevation (m)
        and detector column, which gives each pixel its own air.
    smile: The path of a smile table.
"""
MASK = """
    mask: What to leave out: the path of polygons or of a raster, or (rows, columns), in which
        every value but 0 or False marks such a pixel.
"""
CONDITIONS = """
    conditions: Any of `height` (m above the ground), `ground_elevation` (m), `water_vapour` (cm),
        `air_temperature` (K), `humidity` (%), `profile` (the path of a radiosonde or of a weather
        model's data), `profile_time` (UTC), `profile_latitude` and `profile_longitude` (if the
        raster does not state them), `climate` (such as "tropical"), `view_angle` (° off nadir),
        `distance` (m, for a horizontal view) and `sky_view` (0 to 1).
"""


def given_bands(
    wavelength: object, fwhm: object, sensor: str | Bands | None
) -> Bands | Sensor | None:
    """What the three arguments say, if anything."""
    if wavelength is None and fwhm is None:
        return sensor if sensor is None or isinstance(sensor, Bands) else sensors.sensor(sensor)
    if wavelength is None or sensor is not None:
        raise InputError(tr("Give either wavelength, with fwhm if you know it, or sensor."))
    centres = np.ravel(numbers("wavelength", wavelength)).astype(float)
    for end in (centres.min(), centres.max()):
        number("wavelength (µm)", float(end), 0.1, 100)
    if fwhm is None and len(np.unique(centres)) > 1:
        return Bands.contiguous(centres)
    if fwhm is None:
        raise InputError(tr("One wavelength does not tell the band's width. Give fwhm too."))
    return Bands(centres, np.ravel(numbers("fwhm", fwhm)))


def known_bands(
    wavelength: object, fwhm: object, sensor: str | Bands | None
) -> tuple[Bands, Sensor | None]:
    """The bands where no file can state them, and their preset if they are one."""
    given = given_bands(wavelength, fwhm, sensor)
    if given is None:
        raise InputError(tr("Give either wavelength, with fwhm if you know it, or sensor."))
    return (given.bands, given) if isinstance(given, Sensor) else (given, None)


def radiance_cube(
    call: Call,
    radiance: Source,
    bands: Bands | Sensor | None,
    unit: str | None,
    mask: Source | None = None,
    keep_clouds: bool = False,
    gather: bool = True,
) -> Cube:
    """Open `radiance`; with the other bands of a provider's scene, if it is to `gather` them."""
    parsed = unit_among(unit, units.RADIANCE_UNITS)
    raster, hidden = call.raster("radiance", radiance, is_cube=True), read_mask(call, mask)
    if gather and not keep_clouds and not isinstance(bands, Bands):
        raster = raster.with_other_bands()
    return open_cube(raster, bands, parsed, call.feedback, mask=hidden, keep_clouds=keep_clouds)


def read_mask(call: Call, mask: Source | None) -> Mask | None:
    """Open `mask`, if there is one."""
    if mask is None:
        return None
    if isinstance(mask, (str, os.PathLike)):
        return read_polygons(os.fspath(mask)) or call.raster("mask", mask, is_cube=False)
    is_boolean = getattr(mask, "dtype", None) == np.bool_
    values = np.asarray(mask, np.uint8) if is_boolean else numbers("mask", mask)
    return call.raster("mask", np.atleast_2d(values), is_cube=False)


def _read_profile(
    given: Mapping[str, Any], ground: float | None, scene: Raster | None, feedback: Feedback
) -> Profile | None:
    if given.get("profile") is None:
        if unused := [name for name in PROFILE_SITE if given.get(name) is not None]:
            message = tr("No profile is given (PROFILE), so these have no effect: {names}.")
            feedback.warn(message.format(names=", ".join(unused)))
        return None
    longitude, latitude = (
        None if given.get(name) is None else number(name, given[name], *limits)
        for name, limits in zip(PROFILE_SITE, (LONGITUDES, LATITUDES))
    )
    site = given_site(longitude, latitude, given.get("profile_time"), ground).completed(scene)
    return read_sounding(path_of("profile", given["profile"]), feedback, site)


def read_conditions(
    given: Mapping[str, Any],
    sensor: Sensor | None,
    feedback: Feedback,
    needs_height: bool = True,
    scene: Raster | None = None,
) -> Conditions:
    """The conditions from keyword arguments. A profile is taken where and when `scene` is."""
    values: dict[str, Any] = {}
    for name, value in given.items():
        if name not in CONDITION_NAMES:
            raise InputError(
                tr("There is no argument {name}. The conditions are: {names}.").format(
                    name=name, names=", ".join(CONDITION_NAMES)
                )
            )
        if value is None:
            continue
        if name == "climate":
            values[name] = choice(name, value, {one.name.lower(): one for one in Climate})
        elif name in LIMITS:
            values[name] = number(name, value, *LIMITS[name])
    sounding = _read_profile(given, values.get("ground_elevation"), scene, feedback)
    conditions = Conditions(**values, sounding=sounding)
    if "distance" in values and (unused := [n for n in ("height", "view_angle") if n in values]):
        message = tr("{stronger} is used, so these have no effect: {names}.")
        feedback.warn(message.format(stronger="distance", names=", ".join(unused)))
    if "height" not in values:
        needed = needs_height and conditions.distance is None
        conditions = replace(
            conditions, height=sensors.usual_height(sensor, feedback if needed else None)
        )
    return conditions


def read_table(
    atmosphere: Atmosphere | AnyPath, cube: Cube, given: Mapping[str, Any]
) -> Atmosphere:
    """The table in the cube's bands. Conditions beside it would have no effect."""
    refuse_beside_table(given)
    if isinstance(atmosphere, Atmosphere):
        return atmosphere.in_order_of(cube.bands, cube.axis.widths_known)
    return read_atmosphere_for(
        path_of("atmosphere", atmosphere), cube.bands, cube.axis.widths_known
    )


def refuse_beside_table(given: Mapping[str, Any]) -> None:
    """Raise if any of `given` has a value."""
    if unused := [name for name, value in given.items() if value is not None]:
        raise InputError(
            tr("The atmosphere table is used, so these have no effect: {names}.").format(
                names=", ".join(unused)
            )
        )
