"""From a camera's one band, or a satellite's two, to surface temperature."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..atmosphere.conditions import LIMITS
from ..atmosphere.table import Atmosphere
from ..calibration.camera import CameraCalibration
from ..errors import InputError
from ..i18n import tr
from ..io import single_band
from ..io.air.atmosphere_table import write_atmosphere
from ..io.band_pair import open_pair, warn_of_unknown_widths
from ..io.camera_map import camera_raster
from ..io.emissivity_map import from_emissivity
from ..io.features.surface_classes import from_class_raster, from_vector_file
from ..io.rasters.raster import Raster
from ..io.tables.class_table import read_class_table, table_of
from ..io.tables.text import AnyPath
from ..io.temperature import INPUT_UNITS, TemperatureMap, open_temperature
from ..io.units import TemperatureUnit
from ..jobs.calibrate import vicarious as vicarious_job
from ..jobs.temperature.band_air import TYPED_LIMITS, GivenAir, band_air
from ..jobs.temperature.ground_pair import GivenGround
from ..jobs.temperature.singleband import DEFAULT_EMISSIVITY
from ..jobs.temperature.singleband import singleband as correct
from ..jobs.temperature.split_window import SplitSettings, split_window
from ..jobs.temperature.surfaces import REFLECTED_LIMITS, EmissivitySource, Surfaces
from ..radiometry.bands import Bands
from .arguments import (
    BANDS,
    CONDITIONS,
    MASK,
    TABLE,
    given_bands,
    read_conditions,
    read_mask,
    refuse_beside_table,
)
from .call import Call, Source, number, path_of, public, unit_among
from .ground import read_plots
from .result import Result

_CLASSES = """
    classes: The path of polygons or of a raster of classes, or (rows, columns). `emissivity` then
        holds in their gaps.
    class_field: The polygons' field with an emissivity, a material such as "grass", or a class.
    class_table: Each class's emissivity or material: a dict, or the path of a table.
"""
_CAMERA = """
    unit: The unit of `temperature`, such as "K", "degC" or "0.04 K". Default: stated, or detected.
    camera_gain: With `camera_bias` (°C), true = gain · reading + bias, in °C.
    camera_bias: See `camera_gain`.
"""


def _open(
    call: Call, source: Source, unit: str | None, allow_radiance: bool, mask: Source | None = None
) -> TemperatureMap:
    parsed = unit_among(unit, INPUT_UNITS)
    is_path = isinstance(source, (str, os.PathLike))
    if raster := is_path and camera_raster(path_of("temperature", source), parsed, call.feedback):
        parsed = None
    else:
        raster = call.raster("temperature", source, is_cube=False)
    return open_temperature(
        raster,
        parsed,
        call.feedback,
        allow_radiance=allow_radiance,
        mask=read_mask(call, mask),
    )


def _camera(gain: float, bias: float) -> CameraCalibration:
    return CameraCalibration(
        number("camera_gain", gain, 0.1, 10), number("camera_bias", bias, -100, 100)
    )


@public(_CLASSES, _CAMERA, TABLE, MASK, CONDITIONS)
def singleband(
    temperature: Source,
    *,
    emissivity: float | Source = DEFAULT_EMISSIVITY,
    sensor: str | Bands | None = None,
    wavelength: float | None = None,
    unit: str | None = None,
    camera_gain: float = 1.0,
    camera_bias: float = 0.0,
    atmosphere: Atmosphere | AnyPath | None = None,
    mask: Source | None = None,
    classes: Source | None = None,
    class_field: str | None = None,
    class_table: Mapping[Any, Any] | AnyPath | None = None,
    reflected_temperature: float | None = None,
    sky_view_raster: Source | None = None,
    surface_model: AnyPath | None = None,
    transmittance: float | None = None,
    path_radiance: float | None = None,
    sky_radiance: float | None = None,
    **conditions: Any,
) -> Result:
    """A camera's reading corrected for the air and the surface's emissivity.

    Args:
        temperature: As the camera saw it: a path, one number, (rows, columns), or a `Result`.
        emissivity: From 0 to 1: one number, a path, or (rows, columns).
        sensor: A preset's id, or a `Bands`. Default: stated, or else a broadband microbolometer.
        wavelength: In µm; it picks one of the sensor's bands, or stands for a band.
        reflected_temperature: In K; it stands for the open sky.
        sky_view_raster: Each pixel's sky view factor: a path, or (rows, columns).
        surface_model: The path of a raster of heights, from which the sky view is computed.
        transmittance: With the next two, it replaces the conditions.
        path_radiance: Upwelling, in W/(m² sr µm).
        sky_radiance: Downwelling, in W/(m² sr µm).

    Returns:
        `temperature` (K) and the `atmosphere`.
    """
    given = {"emissivity": emissivity, "sensor": sensor, **conditions}
    with Call("singleband", {"OUTPUT": "temperature"}, **given) as call:
        mosaic = _open(call, temperature, unit, allow_radiance=True, mask=mask)
        centre = None if wavelength is None else number("wavelength", wavelength, 7, 14.5)
        chosen = given_bands(None, None, sensor)
        stated = single_band.stated_band(mosaic.raster, chosen, centre, call.feedback)
        if atmosphere is not None:
            refuse_beside_table(conditions)
        typed = zip(TYPED_LIMITS.items(), (transmittance, path_radiance, sky_radiance))
        said = GivenAir(
            [name.upper() for name, value in conditions.items() if value is not None],
            lambda needs_height: read_conditions(
                conditions, stated.sensor, call.feedback, needs_height, mosaic.raster
            ),
            _table_path(call, atmosphere),
            [None if v is None else number(name.lower(), v, *ends) for (name, ends), v in typed],
        )
        correction, air = band_air(mosaic, stated, said, call.feedback)
        if reflected_temperature is not None:
            number("reflected_temperature (K)", reflected_temperature, *REFLECTED_LIMITS)
        if sky_view_raster is not None and surface_model is not None:
            raise InputError(tr("Give either sky_view_raster or surface_model."))
        surfaces = Surfaces(
            _emissivity_number(emissivity) or DEFAULT_EMISSIVITY,
            _emissivity_source(call, emissivity, classes, class_field, class_table),
            reflected_temperature,
            _optional(call, "sky_view_raster", sky_view_raster),
            _optional(call, "surface_model", surface_model),
        )
        correction = replace(correction, camera=_camera(camera_gain, camera_bias))
        correction = surfaces.applied(correction, mosaic, air, call.feedback)
        correct(mosaic, correction, call.outputs, TemperatureUnit.KELVIN, call.feedback)
        return call.result(air=correction.atmosphere)


@public(_CLASSES, BANDS, MASK)
def splitwindow(
    radiance: Source,
    *,
    water_vapour: float | None = None,
    view_angle: float | None = None,
    emissivity: float | Source | None = None,
    classes: Source | None = None,
    class_field: str | None = None,
    class_table: Mapping[Any, Any] | AnyPath | None = None,
    mask_cloud_edges: bool = False,
    mask_shadows: bool = False,
    wavelength: np.ndarray | None = None,
    fwhm: np.ndarray | float | None = None,
    sensor: str | Bands | None = None,
    unit: str | None = None,
    mask: Source | None = None,
) -> Result:
    """A satellite's surface temperature from two bands in 10-12.5 µm, with no weather data.

    Args:
        radiance: A band, the folder or the archive of a scene, or (bands, rows, columns). It may
            hold brightness temperature instead.
        water_vapour: In cm above the ground, if it is known.
        view_angle: In degrees off nadir at the sensor. Default: the scene's own, or else 0.
        emissivity: One number, a path, (rows, columns) or (2, rows, columns). Default: from the
            scene's red and near-infrared bands.
        mask_cloud_edges: Whether the edges of clouds are left out, and not only flagged.
        mask_shadows: The same for the shadows of clouds.
        unit: Such as "W/(m2 sr um)" or "K". Default: stated, or else detected.

    Returns:
        `temperature` (K), its `uncertainty` (K), `quality`, and the two bands' `emissivity`.
    """
    names = {
        "OUTPUT": "temperature",
        "UNCERTAINTY": "uncertainty",
        "QUALITY": "quality",
        "EMISSIVITY_USED": "emissivity",
    }
    with Call("splitwindow", names, water_vapour=water_vapour, emissivity=emissivity) as call:
        raster = call.raster("radiance", radiance, is_cube=True)
        bands, hidden = given_bands(wavelength, fwhm, sensor), read_mask(call, mask)
        if wavelength is not None and fwhm is None:
            warn_of_unknown_widths(call.feedback)
        pair = open_pair(raster, bands, unit_among(unit, INPUT_UNITS), call.feedback, hidden)
        water, angle = (
            None if value is None else number(name, value, *LIMITS[name])
            for name, value in (("water_vapour", water_vapour), ("view_angle", view_angle))
        )
        source = _emissivity_source(call, emissivity, classes, class_field, class_table, pair.bands)
        ground = GivenGround(_emissivity_number(emissivity), source)
        settings = SplitSettings(water, angle, bool(mask_cloud_edges), bool(mask_shadows))
        split_window(pair, ground, call.outputs, settings, TemperatureUnit.KELVIN, call.feedback)
        return call.result()


def _optional(call: Call, name: str, given: Source | None) -> Raster | None:
    return None if given is None else call.raster(name, given, is_cube=False)


def _table_path(call: Call, atmosphere: Atmosphere | AnyPath | None) -> Path | None:
    if not isinstance(atmosphere, Atmosphere):
        return None if atmosphere is None else Path(path_of("atmosphere", atmosphere))
    path = call.outputs.scratch("atmosphere.csv")
    write_atmosphere(path, atmosphere)
    return path


def _emissivity_number(given: object) -> float | None:
    is_number = isinstance(given, (int, float, np.number))
    return number("emissivity", given, 0.05, 1) if is_number else None


def _emissivity_source(
    call: Call,
    emissivity: Any,
    classes: Any,
    field: str | None,
    table: Any,
    bands: Bands | None = None,
) -> EmissivitySource | None:
    is_map = emissivity is not None and _emissivity_number(emissivity) is None
    if classes is None and (field is not None or table is not None):
        raise InputError(tr("class_field and class_table need classes."))
    if classes is None:
        if not is_map:
            return None
        is_cube = bands is not None and np.ndim(getattr(emissivity, "emissivity", emissivity)) == 3
        raster = call.raster("emissivity", emissivity, is_cube=is_cube)
        return partial(from_emissivity, raster, feedback=call.feedback, bands=bands)
    if is_map:
        message = tr("Emissivity has several sources: {names}. Keep one.")
        raise InputError(message.format(names="emissivity, classes"))
    if isinstance(table, Mapping):
        table = table_of(table)
    elif table is not None:
        table = read_class_table(path_of("class_table", table), call.feedback)
    is_path = isinstance(classes, (str, os.PathLike))
    polygons = from_vector_file(os.fspath(classes), field, table) if is_path else None
    return polygons or from_class_raster(call.raster("classes", classes, is_cube=False), table)


@public(_CAMERA)
def vicarious(
    temperature: Source,
    positions: np.ndarray,
    readings: np.ndarray,
    *,
    window: int = 1,
    wavelength: float = vicarious_job.DEFAULTS.wavelength,
    robust: bool = False,
    kinetic: bool = False,
    unit: str | None = None,
    camera_gain: float = 1.0,
    camera_bias: float = 0.0,
) -> Result:
    """A mosaic tied to temperatures that were measured on the ground (Torres-Rua 2017).

    Args:
        temperature: As the camera saw it: a path, (rows, columns), or a `Result`.
        positions: (plots, 2): x and y in the map's coordinates, or, if it has no georeferencing,
            column and row in pixels.
        readings: The temperature at each position, in K.
        window: The side of the square of pixels that is averaged around a position.
        wavelength: The one at which the fit is made, in µm.
        robust: Whether plots that disagree with the rest count less.
        kinetic: Whether the readings are true surface temperatures, as from contact probes.

    Returns:
        `temperature` (K), its `difference` from the input (K), and in `numbers` TRANSMITTANCE,
        PATH_RADIANCE, R2, RMSE and the rest of the algorithm's figures.
    """
    names = {"OUTPUT": "temperature", "DIFFERENCE": "difference"}
    with Call("vicarious", names, window=window, wavelength=wavelength, robust=robust) as call:
        mosaic = _open(call, temperature, unit, allow_radiance=False)
        plots = read_plots(positions, readings, mosaic.raster.grid)
        truth = vicarious_job.GroundTruth(plots, is_kinetic=kinetic)
        settings = vicarious_job.VicariousSettings(
            number("wavelength", wavelength, 7, 14.5),
            _camera(camera_gain, camera_bias),
            robust,
            int(number("window", window, 1, 101)),
        )
        unit_out = TemperatureUnit.KELVIN
        return call.result(
            vicarious_job.vicarious(mosaic, truth, call.outputs, settings, unit_out, call.feedback)
        )
