"""Tells a folder's files apart, and reads the temperatures of those that have some."""

from __future__ import annotations

import os
import re
from collections.abc import Generator, Iterator
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial
from itertools import groupby, islice
from pathlib import Path

from ...errors import InputError, MissingPackageError
from ...i18n import tr
from ...radiometry.bands import Bands
from ...radiometry.camera import AirModel, Settings, object_signal
from ..gdal_scope import unreadable
from ..rasters.raster import Raster
from ..rasters.writer import Quantity
from ..sensors import sensor
from ..units import TemperatureScale
from . import matrix, thermogram
from .cameras import camera_bands, camera_name, known_camera
from .exif import Tag
from .formats import PHOTO_SUFFIXES, Format, data_shots, format_of, radiometric_jpeg
from .frame_index import MAX_FRAMES
from .photo import Photo, read_photo
from .thermogram import Overrides, Shot, Thermogram
from .tiff_frames import read_tiff
from .tiff_pages import tiff_pages

MAX_PIXELS = thermogram.MAX_PIXELS
_THERMAL_SIZES = ((160, 120), (320, 256), (336, 256), (384, 288), (640, 512), (1280, 1024))
# Their cameras for visible light take no picture as small as a thermal one.
_DRONES = re.compile(r"dji|autel|parrot|skydio|yuneec|sensefly|workswell|teledyne", re.IGNORECASE)
_MOST_SUBFOLDERS, _MOST_TRIED = 200, 24  # the second for each file ending in a subfolder
_WIDEST_THERMAL = 1280  # pixels
_CLOSED_JPEG = re.compile(r"hikmicro|hikvision|guide|testo|fluke|infiray|seek|uni-t", re.IGNORECASE)


class PaletteError(InputError):
    """A thermal camera's picture that holds no temperatures that can be read."""


def list_files(folder: Path) -> list[Path]:
    """The folder's files by name, without hidden ones such as macOS leaves."""
    try:
        paths = [p for p in folder.iterdir() if not p.name.startswith(".") and p.is_file()]
    except OSError as error:
        raise unreadable(folder, error.strerror or str(error)) from error
    if not 0 < len(paths) <= MAX_FRAMES:
        raise InputError(
            tr(
                "{folder} holds {count} JPEG or TIFF files or other camera files, and 1 to {limit} "
                "are needed. Pick the folder that holds the frames themselves."
            ).format(folder=folder, count=len(paths), limit=MAX_FRAMES)
        )
    return sorted(paths, key=_name_order)


def list_photos(folder: Path) -> list[Path]:
    """Those of `list_files` that are JPEG or TIFF."""
    return [path for path in list_files(folder) if path.suffix.lower() in PHOTO_SUFFIXES]


def subfolders_with_frames(folder: Path, unit: TemperatureScale | None) -> list[str]:
    """The folders below `folder` that hold a camera's thermal frames, by their first files."""
    found = []
    for parent, children, names in islice(os.walk(folder), _MOST_SUBFOLDERS):
        children[:] = sorted(name for name in children if not name.startswith("."))
        if Path(parent) != folder:
            paths = sorted((Path(parent, n) for n in names if not n.startswith(".")), key=_kind)
            tried = (p for _, alike in groupby(paths, _kind) for p in sorted(alike)[:_MOST_TRIED])
            if any(_is_frame(path, unit) for path in tried):
                found.append(str(Path(parent).relative_to(folder)))
    return found


def _kind(path: Path) -> str:
    return path.suffix.lower()


def _is_frame(path: Path, unit: TemperatureScale | None) -> bool:
    try:
        with suppress(InputError), closing(read_shots(path, None, None, unit)) as shots:
            return path.is_file() and any(
                not (shot.photo.is_result or shot.photo.is_georeferenced) and shot.read()
                for shot in islice(shots, 1)
            )
    except MissingPackageError:
        return True
    return False


def _name_order(path: Path) -> tuple[str, bool, str]:
    """A sort key that puts frame_9 before frame_10, and a camera's file before its export."""
    stem = re.sub(r"\d+", lambda digits: digits[0].zfill(20), path.stem.casefold())
    return stem, path.suffix.lower() in matrix.SUFFIXES, path.suffix.lower()


def read_shots(
    path: Path, overrides: Overrides, bands: Bands | None, unit: TemperatureScale | None
) -> Generator[Shot, None, None]:
    """The images in a file; none if it is no camera's. Read each before asking for the next.

    `bands` and `unit` are the user's, for files that state none. An error ends the file, and may
    come after some of its images.
    """
    kind = format_of(path)
    if kind is Format.JPEG:
        photo = read_photo(path)
        yield Shot(photo, partial(read_thermogram, photo, overrides, bands, unit))
        return
    for shot in (
        _pages(path, unit) if kind is Format.TIFF else data_shots(path, kind, overrides, unit)
    ):
        given = None if kind is Format.FLIR else overrides
        yield shot._replace(read=partial(_corrected, shot, given, bands))


def _pages(path: Path, unit: TemperatureScale | None) -> Iterator[Shot]:
    for page in tiff_pages(path):
        read = partial(_read_page, page.photo, page.raster, page.unit or unit)
        yield Shot(page.photo, read, page.number * (page.total > 1), (page.number - 1) / page.total)


def read_thermogram(
    photo: Photo, overrides: Overrides, bands: Bands | None, unit: TemperatureScale | None
) -> Thermogram | None:
    """The photo's temperatures; None if it is not thermal. `unit` is for TIFFs that state none."""
    if not photo.is_jpeg:
        with Raster(photo.path) as raster:
            shot = Shot(photo, partial(_read_page, photo, raster, unit))
            return _corrected(shot, overrides, bands)
    found = radiometric_jpeg(photo, overrides)
    if found is None:
        _refuse_palette(photo)
    return found


def _read_page(photo: Photo, raster: Raster, unit: TemperatureScale | None) -> Thermogram | None:
    camera = known_camera(photo)
    # Multispectral cameras give their name to the larger frames of their other sensors too.
    is_larger = camera and camera.step_k and photo.columns > _WIDEST_THERMAL
    if photo.other_band or is_larger:
        return None
    if raster.count == 1 and (raster.data_type != "Byte" or raster.is_scaled):
        return read_tiff(photo, raster, unit)
    if raster.data_type != "Byte" and raster.count != 3:
        raise InputError(
            tr(
                "{name} has {count} bands, and a frame has one. Save each as a page or a file."
            ).format(name=raster.name, count=raster.count)
        )
    _refuse_palette(photo)
    return None


def _refuse_palette(photo: Photo) -> None:
    if photo.other_band:
        return
    if _CLOSED_JPEG.search(photo.text(Tag.MAKE)) and photo.columns <= _WIDEST_THERMAL:
        kind = tr("a picture from {camera}").format(camera=camera_name(photo))
        remedy = thermogram.export_matrix(tr("the maker's program"))
        raise PaletteError(str(thermogram.not_readable(photo.path.name, kind, remedy)))
    if _looks_thermal(photo):
        raise PaletteError(
            tr(
                "{name} is a palette picture: its colours are not temperatures. Use the camera's "
                "original file, and set the camera to save radiometric JPEG or TIFF."
            ).format(name=photo.path.name)
        )


def _looks_thermal(photo: Photo) -> bool:
    if source := photo.xmp_text("ImageSource"):
        return "infrared" in source.lower()
    if photo.path.stem.upper().endswith(("_V", "_W", "_Z")):  # DJI's visible, wide and zoom
        return False
    is_of_camera = bool(known_camera(photo) or _DRONES.search(camera_name(photo)))
    is_named = is_of_camera or photo.path.stem.upper().endswith(("_T", "_R", "_THRM"))
    is_small = photo.columns <= _WIDEST_THERMAL
    return (photo.columns, photo.rows) in _THERMAL_SIZES or (is_named and is_small)


def _corrected(shot: Shot, overrides: Overrides, bands: Bands | None) -> Thermogram | None:
    """Stored temperatures come with no settings that could be applied, so only the user's are."""
    found = shot.read()
    if found is None or overrides is None:
        return found
    if found.quantity is not Quantity.BRIGHTNESS_TEMPERATURE:
        return replace(found, doubts=(tr("The settings are not applied a second time."),))
    if not overrides:
        doubt = tr(
            "The file holds no camera settings to apply, so nothing is corrected. Give your own."
        )
        return replace(found, doubts=(*found.doubts, doubt))
    settings = Settings(**overrides)
    planck = (bands or camera_bands(shot.photo) or sensor("bolometer-7.5-13.5").bands).planck
    radiance = object_signal(
        planck.radiance(found.kelvin), lambda t: planck.radiance(t).item(), settings, AirModel()
    )
    return replace(
        found,
        kelvin=planck.temperature(radiance),
        quantity=Quantity.SURFACE_TEMPERATURE,
        settings=settings,
    )
