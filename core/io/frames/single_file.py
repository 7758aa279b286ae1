"""One camera file where a temperature raster is expected."""

from __future__ import annotations

import os
import re
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ...errors import InputError
from ...i18n import tr
from ...radiometry.bands import Bands
from ..rasters.raster import Raster
from ..tables.text import MAX_TEXT_BYTES, AnyPath
from ..units import TemperatureScale
from ..values import Temperature
from .cameras import camera_bands
from .exif import Tag, page_starts, read_directories
from .formats import SPREADSHEET_SUFFIXES, Format, data_shots, format_of, radiometric_jpeg
from .frame_index import Frame
from .frame_tags import frame_of
from .matrix import matrix_shots
from .photo import MAX_FILE_BYTES, Photo, opened, read_photo, tiff_photo, xmp_properties
from .thermogram import Thermogram, not_readable, unit_not_used
from .tiff_frames import tagged_counts

_FLIR_COUNTS = re.compile(r'JPEG:"?(.+?)"?:FLIR_RAW_THERMAL_IMAGE')
_GEOREFERENCING = {33550, 33922, 34264}  # GeoTIFF's pixel scale, tie points and transformation


class CameraFile(NamedTuple):
    """Its temperatures, the camera's band if that is known, and its time and place."""

    thermogram: Thermogram
    bands: Bands | None
    frame: Frame


def read_camera_file(
    path: AnyPath, unit: TemperatureScale | None = None, zero_is_data: bool | None = None
) -> CameraFile | None:
    """The temperatures in a radiometric JPEG, FFF, IRG, IRB or matrix; None for other rasters.

    `unit` and `zero_is_data` are the user's, for a matrix. Without a unit, a TIFF of counts is
    read by its camera's tags. Videos and frames of another band are refused.
    """
    source = os.fspath(path)
    path = Path(named[1] if (named := _FLIR_COUNTS.fullmatch(source)) else source)
    if not os.path.isfile(path):
        return None
    kind, size, found = format_of(path), path.stat().st_size, None
    if path.suffix.lower() in SPREADSHEET_SUFFIXES:
        remedy = tr("Save the matrix of temperatures as CSV.")
        raise not_readable(path.name, path.suffix[1:].upper(), remedy)
    if kind is Format.TIFF:
        if _is_frame(path) and unit is None:
            with opened(path) as file, Raster(path) as raster:
                photo = tiff_photo(path, file, raster)
                found = tagged_counts(photo, raster)
    elif kind is Format.JPEG and size <= MAX_FILE_BYTES:
        photo = read_photo(path)
        refuse_other_band(photo)
        found = radiometric_jpeg(photo, None)
    elif kind is not Format.TEXT or _may_be_matrix(path, size):
        wanted = Temperature(zero_is_data=zero_is_data)
        is_text = kind is Format.TEXT
        shots = matrix_shots(path, unit, wanted) if is_text else data_shots(path, kind, None, unit)
        for shot in islice(shots, 2):
            if shot.number:
                raise several_frames(path.name)
            photo, found = shot.photo, shot.read()
    if found is None:
        return None
    if unit and kind is not Format.TEXT:
        found = replace(found, doubts=(*found.doubts, unit_not_used()))
    frame = frame_of(photo, path, found.kelvin.shape, found.field_of_view)
    return CameraFile(found, camera_bands(photo), frame)


def _may_be_matrix(path: Path, size: int) -> bool:
    """ENVI's pixels are often in a .dat file too."""
    headers = (path.with_suffix(".hdr"), path.with_suffix(".HDR"), Path(f"{path}.hdr"))
    return size <= MAX_TEXT_BYTES and not any(header.is_file() for header in headers)


def _is_frame(path: Path) -> bool:
    """Whether a TIFF is no map. Refuses a video, and a frame of another band."""
    with opened(path) as file:
        tags, (pages, _) = read_directories(file)[0], page_starts(file, 2)
    if not _GEOREFERENCING.isdisjoint(tags):
        return False
    xmp = xmp_properties(tags[Tag.XMP].text) if Tag.XMP in tags else {}
    refuse_other_band(Photo(path, 0, 0, tags, {}, xmp))
    if len(pages) > 1:
        raise several_frames(path.name)
    return bool(pages)


def refuse_other_band(photo: Photo) -> None:
    """Refuse a multispectral camera's frame that is not its thermal one."""
    if photo.other_band:
        raise InputError(
            tr("The tags of {name} say that its band is {band}. Pick a thermal frame.").format(
                name=photo.path.name, band=photo.other_band
            )
        )


def several_frames(name: str) -> InputError:
    """The error for a video where one image is needed."""
    return InputError(
        tr(
            '{name} holds several frames. Split it with "Import camera frames", and pick one.'
        ).format(name=name)
    )
