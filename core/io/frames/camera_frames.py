"""Tells a folder's files apart, and reads the temperatures of those that have some."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...radiometry.bands import Bands
from ...radiometry.camera import AirModel, Settings, object_signal
from ..gdal_scope import unreadable
from ..rasters.raster import Raster
from ..rasters.writer import Quantity
from ..sensors import sensor
from ..temperature import TemperatureScale, open_temperature, temperature_scale
from .cameras import known_camera
from .dji import is_dji, read_dji
from .flir import is_flir, read_flir
from .frame_index import MAX_FRAMES
from .photo import Photo
from .thermogram import Overrides, Thermogram

MAX_PIXELS = 2560 * 2048
_SUFFIXES = (".jpg", ".jpeg", ".rjpg", ".rjpeg", ".tif", ".tiff")
_THERMAL_SIZES = ((160, 120), (320, 256), (336, 256), (384, 288), (640, 512), (1280, 1024))
_WIDEST_PALETTE = 1280
_COUNT_STEPS = (0.04, 0.01)  # K: T-linear and centikelvin
_LIKELY_MEDIAN = (243.0, 353.0)  # K; narrow, since uncalibrated counts have to fall outside it
_POSSIBLE_MEDIAN = (200.0, 1900.0)
_NO_READING = (0, 2**16 - 1)
_T_LINEAR_FULL = 2**14 - 1


def list_photos(folder: Path) -> list[Path]:
    """The folder's JPEG and TIFF files by name, without hidden ones such as macOS leaves."""
    try:
        paths = [p for p in folder.iterdir() if p.suffix.lower() in _SUFFIXES and p.is_file()]
    except OSError as error:
        raise unreadable(folder, error.strerror or str(error)) from error
    paths = [path for path in paths if not path.name.startswith(".")]
    if not 0 < len(paths) <= MAX_FRAMES:
        raise InputError(
            tr(
                "{folder} holds {count} JPEG or TIFF files, and 1 to {limit} are needed. "
                "Pick the folder that holds the frames themselves."
            ).format(folder=folder, count=len(paths), limit=MAX_FRAMES)
        )
    return sorted(paths, key=_name_order)


def _name_order(path: Path) -> str:
    """A sort key that puts frame_9 before frame_10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), path.name.casefold())


def read_thermogram(
    photo: Photo, overrides: Overrides, bands: Bands | None, unit: TemperatureScale | None
) -> Thermogram | None:
    """The photo's temperatures; None for visible light. `unit` is for TIFFs that state none."""
    if is_flir(photo):
        return read_flir(photo, overrides)
    if is_dji(photo):
        return read_dji(photo, overrides)
    if not photo.is_jpeg:
        with Raster(photo.path) as raster:
            if raster.count == 1 and raster.data_type != "Byte":
                found = _read_tiff(photo, raster, unit)
                return found if overrides is None else _corrected(found, dict(overrides), bands)
    if _looks_thermal(photo):
        raise InputError(
            tr(
                "{name} is a palette picture: its colours are not temperatures. Use the camera's "
                "original file, and set the camera to save radiometric JPEG or TIFF."
            ).format(name=photo.path.name)
        )
    return None


def _looks_thermal(photo: Photo) -> bool:
    if source := photo.xmp_text("ImageSource"):
        return "infrared" in source.lower()
    if photo.path.stem.upper().endswith(("_V", "_W", "_Z")):  # DJI's visible, wide and zoom
        return False
    is_named = bool(known_camera(photo)) or photo.path.stem.upper().endswith(("_T", "_R", "_THRM"))
    is_small = photo.columns <= _WIDEST_PALETTE
    return (photo.columns, photo.rows) in _THERMAL_SIZES or (is_named and is_small)


def _read_tiff(photo: Photo, raster: Raster, unit: TemperatureScale | None) -> Thermogram:
    if photo.columns * photo.rows > MAX_PIXELS:
        raise InputError(
            tr("{name} is over the limit of {limit} pixels for a frame. Is it a mosaic?").format(
                name=raster.name, limit=MAX_PIXELS
            )
        )
    doubts: tuple[str, ...] = ()
    is_described = temperature_scale(raster.unit) or raster.scale[0] != 1
    if is_described:
        unit = None
    elif "Int" in raster.data_type:
        if (gain := photo.xmp_number("TlinearGain")) is not None or unit is None:
            unit = _count_scale(raster, gain)
            doubts = () if gain else (_guessed(unit.label),)
        raster = raster.ignoring(*_NO_READING, *[_T_LINEAR_FULL] * (unit.gain in (0.04, 0.4)))
    found = open_temperature(raster, unit, _Silent())
    if not (unit or is_described):
        doubts = (_guessed(found.unit.label),)
    if not found.quantity and "Float" in raster.data_type:
        doubts += (
            tr("Taken as uncorrected. If another program corrected it, do not do so again."),
        )
    quantity = found.quantity or Quantity.BRIGHTNESS_TEMPERATURE
    return Thermogram(found.raster.read()[0].astype(float), quantity, doubts=doubts)


def _count_scale(raster: Raster, gain: float | None) -> TemperatureScale:
    """The step that the camera states, or else the usual one that gives likely temperatures."""
    counts = raster.ignoring(*_NO_READING).read()
    median = np.nanmedian(counts) if np.isfinite(counts).any() else 0.0
    steps, (low, high) = (
        (_COUNT_STEPS, _LIKELY_MEDIAN) if gain is None else ((gain,), _POSSIBLE_MEDIAN)
    )
    for step in steps:
        if low <= step * median <= high:
            return TemperatureScale(f"{step:g} K", step)
    if gain is None:
        raise InputError(
            tr(
                "{name} states no unit, and its values (about {value:.0f}) look like uncalibrated "
                "counts. If they are temperatures, choose their unit (INPUT_UNIT)."
            ).format(name=raster.name, value=median)
        )
    raise InputError(
        tr(
            "{name} holds uncalibrated counts: the camera was not radiometric, or not in its "
            "T-linear mode. Use its radiometric JPEG, if it saved one."
        ).format(name=raster.name)
    )


def _guessed(label: str) -> str:
    return tr(
        "The unit is not stated, and is taken as {unit}. Uncalibrated counts can look the same: "
        "check the temperatures."
    ).format(unit=label)


def _corrected(found: Thermogram, overrides: dict[str, float], bands: Bands | None) -> Thermogram:
    """A TIFF stores no settings, so only the user's apply."""
    if found.quantity is not Quantity.BRIGHTNESS_TEMPERATURE:
        return replace(found, doubts=(tr("The settings are not applied a second time."),))
    if not overrides:
        doubt = tr("A TIFF holds no camera settings, so nothing is corrected. Give your own.")
        return replace(found, doubts=(*found.doubts, doubt))
    settings = Settings(**overrides)
    planck = (bands or sensor("bolometer-7.5-13.5").bands).planck
    radiance = object_signal(
        planck.radiance(found.kelvin), lambda t: planck.radiance(t).item(), settings, AirModel()
    )
    return replace(
        found,
        kelvin=planck.temperature(radiance),
        quantity=Quantity.SURFACE_TEMPERATURE,
        settings=settings,
    )


class _Silent(Feedback):
    """What would be said of each frame is said once for the flight."""

    def info(self, message: str) -> None:
        """Drop it."""

    def warn(self, message: str) -> None:
        """Drop it."""
