"""FLIR's radiometric JPEG. GDAL decodes the counts; the layout of the rest is ExifTool's finding.

The settings are read here because GDAL drops the window's temperature and misnames its
transmittance.
"""

from __future__ import annotations

import struct
from dataclasses import dataclass, replace

import numpy as np
from osgeo import gdal

from ...i18n import tr
from ...radiometry.camera import AirModel, Calibration, Settings, object_signal
from ..gdal_scope import options, reading, unreadable
from ..rasters.writer import Quantity
from .photo import APP1, Photo
from .thermogram import Overrides, Thermogram

_SIGNATURE = b"FLIR\0"
_CAMERA_RECORD = 0x20


@dataclass(frozen=True)
class _Record:
    calibration: Calibration
    settings: Settings
    air: AirModel
    field_of_view: float
    count_range: tuple[int, int]
    median_count: int


def is_flir(photo: Photo) -> bool:
    """Whether the photo has FLIR's radiometric data."""
    return bool(_container(photo))


def read_flir(photo: Photo, overrides: Overrides) -> Thermogram:
    """The frame's temperatures, from the camera's own calibration."""
    try:
        record = _camera_record(_container(photo))
    except (struct.error, StopIteration):
        raise unreadable(photo.path.name, tr("its calibration is missing")) from None
    calibration, (lowest, highest) = record.calibration, record.count_range
    if not (calibration.r1 > 0 and calibration.r2 > 0 and 500 < calibration.b < 10_000):
        raise unreadable(photo.path.name, tr("its calibration is missing"))
    counts = in_true_byte_order(_counts(photo), record.median_count).astype(float)
    counts[(counts <= lowest) | (counts >= (highest or 0xFFFF))] = np.nan
    view = record.field_of_view if 1 < record.field_of_view < 170 else None
    if overrides is None:
        return Thermogram(calibration.temperature(counts), field_of_view=view)
    settings = replace(record.settings, **overrides)
    try:
        counts = object_signal(counts, calibration.signal, settings, record.air)
    except (ArithmeticError, ValueError):
        raise unreadable(photo.path.name, tr("its settings are impossible")) from None
    return Thermogram(calibration.temperature(counts), Quantity.SURFACE_TEMPERATURE, settings, view)


def in_true_byte_order(counts: np.ndarray, stated_median: int) -> np.ndarray:
    """Most cameras swap the bytes of their PNG, and only newer GDAL swaps them back.

    The wrong order turns noise into jumps of 256 counts, so the smoother one is right.
    """

    def badness(candidate: np.ndarray) -> tuple[float, float]:
        values = candidate.astype(np.int32).ravel()
        return np.abs(np.diff(values)).sum(), abs(values[values.size // 2] - stated_median)

    return min(counts, counts.byteswap(), key=badness)


def _container(photo: Photo) -> bytes:
    parts = (d[8:] for marker, d in photo.segments if marker == APP1 and d.startswith(_SIGNATURE))
    return b"".join(parts)


def _camera_record(container: bytes) -> _Record:
    order = ">" if 100 <= struct.unpack_from(">I", container, 20)[0] < 200 else "<"
    index, length = struct.unpack_from(f"{order}II", container, 24)
    entries = (
        struct.unpack_from(f"{order}H10xI", container, index + 32 * n) for n in range(length)
    )
    start = next(place for kind, place in entries if kind == _CAMERA_RECORD)
    record_order = "<" if container[start : start + 2] == b"\2\0" else ">"

    def at(offset: int, layout: str) -> tuple:
        return struct.unpack_from(record_order + layout, container, start + offset)

    emissivity, distance, reflected, air, window, window_passes, humidity = at(0x20, "6f4xf")
    humidity *= 100 if humidity <= 2 else 1
    (r1, b, f), (offset, r2, lowest, highest) = at(0x58, "3f"), at(0x308, "ifHH")
    return _Record(
        Calibration(r1, r2, b, f, offset),
        Settings(emissivity, distance, reflected, air, humidity, window_passes, window),
        AirModel(*at(0x70, "5f")),
        at(0x1B4, "f")[0],
        (lowest, highest),
        at(0x338, "H")[0],
    )


def _counts(photo: Photo) -> np.ndarray:
    with reading(photo.path.name), options(GDAL_PAM_ENABLED="NO"):
        counts = gdal.Open(f'JPEG:"{photo.path}":FLIR_RAW_THERMAL_IMAGE').ReadAsArray()
    if counts is None or counts.dtype != np.uint16 or counts.ndim != 2:
        raise unreadable(photo.path.name, tr("its counts are not 16-bit"))
    return counts
