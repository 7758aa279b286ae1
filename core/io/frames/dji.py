"""DJI's radiometric JPEG, through the optional package dji-thermal-cli."""

from __future__ import annotations

import importlib
import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from ...errors import InputError, MissingPackageError
from ...i18n import tr
from ...radiometry.camera import Settings
from ...radiometry.planck import ZERO_CELSIUS
from ..rasters.writer import Quantity
from .exif import Tag
from .photo import APP3, APP4, Photo
from .thermogram import Overrides, Thermogram

_LEAST_DATA = 2 * 320 * 240  # bytes
_WIDEST = 2560  # pixels; the same drones' visible photos are wider
# For each of our settings: its name in the package's arguments and results, and our value of its 0.
_NAMES = {
    "emissivity": ("emissivity", "emissivity", 0.0),
    "distance": ("distance", "distance", 0.0),
    "humidity": ("humidity", "humidity", 0.0),
    "reflected_temperature": ("reflected_temp", "reflection", ZERO_CELSIUS),
    "air_temperature": ("ambient_temp", "ambient_temp", ZERO_CELSIUS),
}


def is_dji(photo: Photo) -> bool:
    """Whether the photo has DJI's radiometric data."""
    size = sum(len(data) for marker, data in photo.segments if marker in (APP3, APP4))
    return photo.text(Tag.MAKE) in ("DJI", "") and photo.columns <= _WIDEST and size >= _LEAST_DATA


def read_dji(photo: Photo, overrides: Overrides) -> Thermogram:
    """The frame's temperatures as DJI's software gives them."""
    package = _package()
    try:
        if overrides is None:
            return _least_corrected(package, photo)
        return _corrected(package, photo, overrides)
    except MemoryError:
        raise
    except Exception as error:  # a damaged file can raise anything inside the package
        raise InputError(
            tr(
                "{name} cannot be measured ({reason}). Check the settings that you gave, or copy "
                "the file again from its source."
            ).format(name=photo.path.name, reason=error)
        ) from error


def _package() -> Any:
    try:
        return importlib.import_module("dji_thermal_cli")
    except (ImportError, SyntaxError):
        raise MissingPackageError(
            tr(
                "DJI's radiometric JPEG needs the package dji-thermal-cli, and a QGIS with Python "
                '3.12 or newer. Run "python -m pip install dji-thermal-cli" (on Windows in the '
                "OSGeo4W Shell), and restart QGIS."
            )
        ) from None


def _least_corrected(package: Any, photo: Photo) -> Thermogram:
    """The format has no way round its correction: take a blackbody as near as it accepts."""
    limits = package.describe(photo.path, stats=False)["thermal"]["measurement_params_range"]
    distance = math.ceil(limits["distance"][0])
    while True:
        try:
            measured = package.measure(photo.path, package.Settings(distance, emissivity=1.0))
            return _thermogram(measured, Quantity.BRIGHTNESS_TEMPERATURE)
        except importlib.import_module("dji_thermal_cli.tsdk").ParamError:
            distance += 1  # the XT S refuses the shortest ones
            if distance > 5:
                raise


def _corrected(package: Any, photo: Photo, overrides: Mapping[str, float]) -> Thermogram:
    given = {
        argument: overrides[name] - zero
        for name, (argument, _, zero) in _NAMES.items()
        if name in overrides
    }
    measured = package.measure(photo.path, package.Settings(**{"distance": "embedded", **given}))
    doubts = []
    if overrides.keys() - _NAMES.keys():
        doubts.append(tr("DJI's format has no window, so those settings are ignored."))
    if "air_temperature" in overrides:
        doubts.append(tr("Most DJI cameras ignore the air temperature, and use the reflected one."))
    return _thermogram(measured, Quantity.SURFACE_TEMPERATURE, tuple(doubts))


def _thermogram(measured: Any, quantity: Quantity, doubts: tuple[str, ...] = ()) -> Thermogram:
    stated = {"ambient_temp": measured.params["reflection"], **measured.params}
    used = Settings(**{name: float(stated[key]) + zero for name, (_, key, zero) in _NAMES.items()})
    kelvin = np.asarray(measured.temperature, float) + ZERO_CELSIUS
    return Thermogram(kelvin, quantity, used, doubts=doubts)
