"""A folder of camera frames to temperature TIFFs and their index."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Sequence
from contextlib import closing
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

import numpy as np

from ...errors import InputError, MissingPackageError, OutputError
from ...feedback import LOGGING, Feedback
from ...grid import Grid
from ...i18n import tr
from ...io.frames.camera_frames import PaletteError, list_files, read_shots, subfolders_with_frames
from ...io.frames.cameras import camera_bands
from ...io.frames.formats import SPREADSHEET_SUFFIXES
from ...io.frames.frame_index import MAX_FRAMES, Frame, write_index
from ...io.frames.frame_tags import embed_tags, frame_of
from ...io.frames.siblings import Siblings, shot_name
from ...io.frames.thermogram import Overrides, Shot, Thermogram
from ...io.outputs import Outputs
from ...io.rasters.writer import Quantity
from ...io.tables.readings import listed
from ...io.temperature import TemperatureScale
from ...io.units import TemperatureUnit
from ...radiometry.bands import Bands
from ...radiometry.camera import Settings
from ...radiometry.planck import ZERO_CELSIUS
from ..layouts import temperature_layout
from ..orthophotos.flight import in_time_order, with_strips

_MOST_MESSAGES = 20
_PICTURES = (".mp4", ".mov", ".avi", ".wmv", ".png", ".bmp")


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
    """The frames made, the number of images that are not thermal, and why files were refused."""

    frames: list[Frame] = field(default_factory=list)
    skipped: int = 0
    refusals: list[str] = field(default_factory=list)


def import_frames(
    folder: Path, outputs: Outputs, settings: ImportSettings, feedback: Feedback = LOGGING
) -> Imported:
    """Write FOLDER, with a TIFF for each thermal frame, and the index OUTPUT."""
    paths = list_files(folder)
    stage, destination = outputs.folder("FOLDER"), outputs.destinations.get("FOLDER", folder)
    if stage is None or destination.samefile(folder):
        raise OutputError(
            tr("{path} is also an input. Choose another name for the output.").format(path=folder)
        )
    outputs.file("OUTPUT")  # so that an unwritable index is known before the work
    work = _Import(outputs, settings, stage, destination, Siblings(paths))
    for done, path in enumerate(paths):
        work.add_file(path, feedback.part(done / len(paths), (done + 1) / len(paths)))
    result = work.finish(subfolders_with_frames(folder, settings.input_unit), feedback)
    result.frames = with_strips(in_time_order(result.frames))
    write_index(outputs, result.frames)
    return result


class _Import:
    """Writes frames into `stage`, from where they will move to `destination`."""

    def __init__(
        self,
        outputs: Outputs,
        settings: ImportSettings,
        stage: Path,
        destination: Path,
        siblings: Siblings,
    ) -> None:
        self._outputs, self._settings, self._siblings = outputs, settings, siblings
        self._stage, self._destination = stage, destination
        self._result, self._notes = Imported(), _Notes()
        self._sources: dict[str, Path] = {}  # of each TIFF, by its name
        self._palettes: dict[Path, str] = {}
        self._other_bands: set[str] = set()
        self._unread: list[Path] = []
        self._maps: list[str] = []

    def add_file(self, path: Path, feedback: Feedback) -> None:
        """Import all of the file that can be read. It counts as refused once at most."""
        feedback.progress(0)
        given, problems, is_empty = self._settings, [], True
        try:
            with closing(read_shots(path, given.overrides, given.bands, given.input_unit)) as shots:
                for shot in shots:
                    if shot.photo.is_result and shot.photo.is_georeferenced:
                        self._maps.append(path.name)
                        return
                    feedback.progress(shot.share)
                    is_empty = False
                    if len(self._result.frames) == MAX_FRAMES:
                        raise _too_many(path)
                    try:
                        self._add(shot)
                    except PaletteError as error:
                        self._palettes[path] = str(error)
                    except (InputError, MissingPackageError) as error:
                        problems.append((shot.number, str(error)))
        except InputError as error:
            problems.append((0, str(error)))
        if problems:
            self._result.refusals.append(_refusal(path, problems))
        if problems or not is_empty:
            self._outputs.protect([path])
        else:
            self._unread.append(path)

    def _add(self, shot: Shot) -> None:
        photo, settings, found = shot.photo, self._settings, shot.read()
        if found is None:
            self._result.skipped += 1
            self._other_bands.add(photo.other_band)
            return
        name = (
            f"{photo.path.stem}_{shot.number:05}.tif" if shot.number else f"{photo.path.stem}.tif"
        )
        _check(found, photo.path, self._sources.get(name.casefold()))
        self._sources[name.casefold()] = photo.path
        if not shot.number and (placed := self._siblings.placed(photo)):
            note = tr("The position is from the JPEG of the same name.")
            photo, found = placed, replace(found, notes=(*found.notes, note))
        bands, view = settings.bands or camera_bands(photo), settings.field_of_view
        frame = frame_of(
            photo, self._destination / name, found.kelvin.shape, view or found.field_of_view
        )
        _write(self._outputs, self._stage / name, frame.grid, found, bands, settings.unit)
        embed_tags(self._stage / name, photo, frame)
        self._notes.add(frame, found, bands, is_video=shot.number > 0)
        self._result.frames.append(frame)

    def finish(self, subfolders: Sequence[str], feedback: Feedback) -> Imported:
        """Say what was found, and refuse a folder without a frame."""
        result, shots = self._result, {shot_name(path) for path in self._sources.values()}
        for path, refusal in self._palettes.items():
            if shot_name(path) in shots:  # the preview of a frame that was imported
                result.skipped += 1
            else:
                result.refusals.append(refusal)
        remarks = _unread(self._unread)
        if bands := sorted(filter(None, self._other_bands)):
            remark = tr("Frames whose tags name another band are skipped: {bands}.")
            remarks.append(remark.format(bands=listed(bands)))
        if self._maps:
            remark = tr("Maps that TIRkit made are no frames, and are passed over: {names}.")
            remarks.append(remark.format(names=listed(self._maps, 10)))
        if subfolders:
            feedback.warn(
                tr(
                    "Subfolders are not read, but these hold thermal frames: {names}. If they "
                    "belong to this flight, put all its frames into one folder."
                ).format(names=listed(subfolders, 10))
            )
        _report(result, remarks, feedback)
        self._notes.report(feedback)
        return result


def _too_many(path: Path) -> InputError:
    return InputError(
        tr(
            "The limit of {limit} frames is reached in {name}, and the rest is left out. Import it "
            "in parts."
        ).format(limit=MAX_FRAMES, name=path.name)
    )


def _refusal(path: Path, problems: Sequence[tuple[int, str]]) -> str:
    """One message for a file's problems, each of which has its frame's number or 0."""
    reasons = list(dict.fromkeys(reason for _, reason in problems))[:3]
    if numbers := [str(number) for number, _ in problems if number]:
        lost = tr("Frames of {name} that are left out: {numbers}.")
        reasons.append(lost.format(name=path.name, numbers=listed(numbers)))
    return " ".join(reasons)


def _unread(paths: Sequence[Path]) -> list[str]:
    """What to say of the files that are no camera's data."""
    names: dict[str, list[str]] = defaultdict(list)
    for path in paths:
        if path.suffix.lower() in _PICTURES:
            remark = tr(
                "Ordinary videos and pictures are not read: {names}. For temperatures, export "
                "radiometric JPEG, TIFF, SEQ or CSV."
            )
        elif path.suffix.lower() in SPREADSHEET_SUFFIXES:
            remark = tr("Spreadsheets are not read: {names}. Save a matrix as CSV.")
        else:
            remark = tr("No thermal image was found in: {names}.")
        names[remark].append(path.name)
    return [remark.format(names=listed(found, 10)) for remark, found in names.items()]


def _check(found: Thermogram, path: Path, other: Path | None) -> None:
    """Refuse an empty frame, and one whose TIFF would replace that of `other`."""
    if not np.isfinite(found.kelvin).any():
        raise InputError(
            tr("{name} has no pixel with a temperature. Check it, and any settings.").format(
                name=path.name
            )
        )
    if other:
        raise InputError(
            tr("{name} would overwrite the result of {other}. Rename one of them.").format(
                name=path.name, other=other.name
            )
        )


def _write(
    outputs: Outputs,
    path: Path,
    grid: Grid,
    found: Thermogram,
    bands: Bands | None,
    unit: TemperatureUnit,
) -> None:
    applied = {"TIRKIT_CORRECTION": json.dumps(asdict(found.settings))} if found.settings else {}
    # No style: photogrammetry programs expect nothing but frames in the folder.
    layout = temperature_layout(unit, found.quantity)
    layout = replace(layout, style=None, bands=bands, metadata=applied)
    writer = outputs.raster_at(path, grid, layout)
    writer.write(grid.window, unit.from_kelvin(found.kelvin).astype(np.float32))
    writer.finish()


def _report(result: Imported, remarks: Sequence[str], feedback: Feedback) -> None:
    reasons = list(dict.fromkeys(result.refusals))
    summary = tr(
        "Frames imported: {frames}. Photos and frames of other bands skipped: {skipped}. "
        "Files refused: {refused}."
    ).format(frames=len(result.frames), skipped=result.skipped, refused=len(result.refusals))
    if not result.frames:
        remedy = tr(
            "No file holds temperatures. Pick a folder of a thermal camera's own files, or of "
            "temperatures exported as TIFF or CSV."
        )
        raise InputError("\n".join([*(reasons[:_MOST_MESSAGES] or [remedy]), *remarks, summary]))
    for remark in remarks:
        feedback.info(remark)
    for reason in reasons[:_MOST_MESSAGES]:
        feedback.warn(reason)
    (feedback.warn if reasons else feedback.info)(summary)


class _Notes:
    """What there is to say about frames, said once for all that it applies to."""

    def __init__(self) -> None:
        self._infos: dict[str, list[str]] = defaultdict(list)
        self._doubts: dict[str, list[str]] = defaultdict(list)

    def add(self, frame: Frame, found: Thermogram, bands: Bands | None, is_video: bool) -> None:
        doubts = list(found.doubts)
        for note in (_described(found), *found.notes):
            self._infos[note].append(frame.path.name)
        if is_video and frame.time is None:
            doubts.append(tr('No time is stored. "Select frames" can take it from the frame rate.'))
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
