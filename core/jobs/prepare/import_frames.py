"""A folder of camera frames to temperature TIFFs and their index."""

from __future__ import annotations

import json
from collections import defaultdict
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

import numpy as np

from ...errors import InputError, MissingPackageError, OutputError
from ...feedback import LOGGING, Feedback
from ...grid import Grid
from ...i18n import tr
from ...io.frames.camera_frames import list_photos, read_thermogram
from ...io.frames.cameras import known_camera
from ...io.frames.frame_index import Frame, write_index
from ...io.frames.frame_tags import embed_tags, frame_of
from ...io.frames.photo import Photo, read_photo
from ...io.frames.thermogram import Overrides, Thermogram
from ...io.outputs import Outputs
from ...io.rasters.writer import Quantity
from ...io.sensors import sensor
from ...io.temperature import TemperatureScale
from ...io.units import TemperatureUnit
from ...radiometry.bands import Bands
from ...radiometry.camera import Settings
from ...radiometry.planck import ZERO_CELSIUS
from ..layouts import temperature_layout
from ..orthophotos.flight import in_time_order, with_strips

_MOST_MESSAGES = 20


@dataclass(frozen=True, eq=False)
class ImportSettings:
    """`overrides` are members of `camera.Settings`. The last three stand in for missing tags."""

    overrides: Overrides = None
    unit: TemperatureUnit = TemperatureUnit.CELSIUS
    input_unit: TemperatureScale | None = None
    bands: Bands | None = None
    field_of_view: float | None = None


@dataclass
class Imported:
    """The frames made, the number of visible-light photos, and why each other file was refused."""

    frames: list[Frame] = field(default_factory=list)
    skipped: int = 0
    refusals: list[str] = field(default_factory=list)


def import_frames(
    folder: Path, outputs: Outputs, settings: ImportSettings, feedback: Feedback = LOGGING
) -> Imported:
    """Write FOLDER, with a TIFF for each thermal frame, and the index OUTPUT."""
    paths = list_photos(folder)
    outputs.protect(paths)
    stage, destination = outputs.folder("FOLDER"), outputs.destinations.get("FOLDER", folder)
    if stage is None or destination.samefile(folder):
        raise OutputError(
            tr("{path} is also an input. Choose another name for the output.").format(path=folder)
        )
    outputs.file("OUTPUT")  # so that an unwritable index is known before the work
    result, notes, sources = Imported(), _Notes(), dict[str, str]()
    for done, path in enumerate(paths):
        feedback.progress(done / len(paths))
        try:
            photo = read_photo(path)
            bands = settings.bands or camera_bands(photo)
            found = read_thermogram(photo, settings.overrides, bands, settings.input_unit)
            if found is None:
                result.skipped += 1
                continue
            _check(found, path, sources)
        except (InputError, MissingPackageError) as error:
            result.refusals.append(str(error))
            continue
        name, view = f"{path.stem}.tif", settings.field_of_view or found.field_of_view
        frame = frame_of(photo, destination / name, found.kelvin.shape, view)
        _write(outputs, stage / name, found, bands, settings.unit)
        embed_tags(stage / name, photo, frame)
        notes.add(frame, found, bands)
        result.frames.append(frame)
    _report(result, feedback)
    notes.report(feedback)
    result.frames = with_strips(in_time_order(result.frames))
    write_index(outputs, result.frames)
    return result


def camera_bands(photo: Photo) -> Bands | None:
    camera = known_camera(photo)
    return sensor(camera.sensor).bands if camera else None


def _check(found: Thermogram, path: Path, sources: dict[str, str]) -> None:
    """Refuse an empty frame, and one whose TIFF would replace another's in `sources`."""
    if not np.isfinite(found.kelvin).any():
        raise InputError(
            tr("{name} has no pixel with a temperature. Check it, and any settings.").format(
                name=path.name
            )
        )
    other = sources.setdefault(path.stem.casefold(), path.name)
    if other != path.name:
        raise InputError(
            tr("{name} would overwrite the result of {other}. Rename one of them.").format(
                name=path.name, other=other
            )
        )


def _write(
    outputs: Outputs, path: Path, found: Thermogram, bands: Bands | None, unit: TemperatureUnit
) -> None:
    applied = {"TIRKIT_CORRECTION": json.dumps(asdict(found.settings))} if found.settings else {}
    # No style: photogrammetry programs expect nothing but frames in the folder.
    layout = temperature_layout(unit, found.quantity)
    layout = replace(layout, style=None, bands=bands, metadata=applied)
    grid = Grid(found.kelvin.shape[0], found.kelvin.shape[1])
    writer = outputs.raster_at(path, grid, layout)
    writer.write(grid.window, unit.from_kelvin(found.kelvin).astype(np.float32))
    writer.finish()


def _report(result: Imported, feedback: Feedback) -> None:
    reasons = list(dict.fromkeys(result.refusals))
    summary = tr(
        "Frames imported: {frames}. Visible-light photos skipped: {skipped}. "
        "Files refused: {refused}."
    ).format(frames=len(result.frames), skipped=result.skipped, refused=len(result.refusals))
    if not result.frames:
        remedy = tr(
            "No file holds temperatures: they are photos or palette pictures. Pick a folder of "
            "radiometric JPEG or TIFF frames."
        )
        raise InputError("\n".join([*(reasons[:_MOST_MESSAGES] or [remedy]), summary]))
    for reason in reasons[:_MOST_MESSAGES]:
        feedback.warn(reason)
    (feedback.warn if reasons else feedback.info)(summary)


class _Notes:
    """What there is to say about frames, said once for all that it applies to."""

    def __init__(self) -> None:
        self._infos: dict[str, list[str]] = defaultdict(list)
        self._doubts: dict[str, list[str]] = defaultdict(list)

    def add(self, frame: Frame, found: Thermogram, bands: Bands | None) -> None:
        doubts = list(found.doubts)
        self._infos[_described(found)].append(frame.path.name)
        if found.settings and found.quantity is Quantity.SURFACE_TEMPERATURE:
            doubts += _doubts_of(found.settings, frame)
        if np.isnan(found.kelvin).any():
            doubts.append(tr("Some pixels are outside the camera's range, and are no-data."))
        if not frame.has_position:
            doubts.append(tr('No GPS position. "Select frames" can take it from a GPX track.'))
        elif frame.focal_length is None:
            doubts.append(tr("The focal length is unknown. For a mosaic, give the field of view."))
        if bands is None:
            self._infos[tr("The camera's band is unknown.")].append(frame.path.name)
        for doubt in doubts:
            self._doubts[doubt].append(frame.path.name)

    def report(self, feedback: Feedback) -> None:
        for say, notes in ((feedback.info, self._infos), (feedback.warn, self._doubts)):
            for note, names in list(notes.items())[:_MOST_MESSAGES]:
                if len(names) == 1:
                    say(f"{names[0]}: {note}")
                else:
                    others = tr("{name} and {count} more: {note}")
                    say(others.format(name=names[0], count=len(names) - 1, note=note))


def _described(found: Thermogram) -> str:
    settings, is_raw = found.settings, found.quantity is Quantity.BRIGHTNESS_TEMPERATURE
    if settings is None:
        return tr("At-sensor brightness temperature.") if is_raw else tr("Already corrected.")
    if is_raw:
        return tr(
            "Brightness temperature as near as DJI's format allows: emissivity 1 at "
            "{distance:.0f} m. Check it against readings on the ground."
        ).format(distance=settings.distance)
    return tr(
        "Corrected for emissivity {emissivity:.2f}, a reflected temperature of {reflected:.0f} °C, "
        "a distance of {distance:.0f} m and {humidity:.0f} % humidity."
    ).format(
        emissivity=settings.emissivity,
        reflected=settings.reflected_temperature - ZERO_CELSIUS,
        distance=settings.distance,
        humidity=settings.humidity,
    )


def _doubts_of(settings: Settings, frame: Frame) -> list[str]:
    """Signs that the camera was left at its factory settings."""
    doubts = []
    if settings.emissivity == 1:
        doubts.append(tr("The emissivity is 1, which no real surface has. Give your own."))
    if frame.height and frame.height > max(1.5 * settings.distance, 10):
        doubts.append(tr("The distance is far less than the flying height. Give your own."))
    return doubts
