"""A thermal camera's own files."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ..errors import InputError
from ..i18n import tr
from ..io.frames import matrix
from ..io.frames.camera_frames import read_shots
from ..io.frames.cameras import camera_bands
from ..io.frames.frame_tags import frame_of
from ..io.frames.single_file import refuse_other_band, several_frames
from ..io.outputs import Outputs
from ..io.tables.text import AnyPath
from ..io.temperature import INPUT_UNITS
from ..io.units import TemperatureScale, TemperatureUnit
from ..jobs.layouts import temperature_layout
from ..jobs.prepare import import_frames as job
from .call import Call, path_of, public, unit_among
from .result import Noted, Result

_CORRECTED = """
    corrected: Whether to apply the emissivity and the air that were set in the camera.
    unit: That of a TIFF or a matrix which states none, such as "degF" or "0.1 degC".
"""


@public(_CORRECTED)
def read_frame(path: AnyPath, *, corrected: bool = False, unit: str | None = None) -> Result:
    """The temperatures in one radiometric JPEG or TIFF, FFF, IRG, IRB or text matrix.

    Args:
        path: The camera's file.

    Returns:
        `temperature` (K).
    """
    with Call("read_frame", ("TEMPERATURE",), corrected=corrected) as call:
        source, found = Path(path_of("path", path)), None
        for shot in read_shots(source, {} if corrected else None, None, _scale(unit)):
            if shot.number:
                raise several_frames(source.name)
            refuse_other_band(shot.photo)
            found, photo = shot.read(), shot.photo
        if found is None and source.suffix.lower() in matrix.SUFFIXES:
            message = tr(
                "{name} holds no matrix of numbers. Export the image's temperatures again."
            )
            raise InputError(message.format(name=source.name))
        if found is None:
            raise InputError(
                tr("{name} is a visible-light photo or no image. Pick a thermal frame.").format(
                    name=source.name
                )
            )
        found.findings.tell(call.feedback)
        grid = frame_of(photo, source, found.kelvin.shape, None).grid
        layout = temperature_layout(TemperatureUnit.KELVIN, found.quantity)
        layout = replace(layout, bands=camera_bands(photo))
        call.outputs.raster("TEMPERATURE", grid, layout).write(grid.window, found.kelvin)
        return call.result()


@public(_CORRECTED)
def import_frames(
    folder: AnyPath, destination: AnyPath, *, corrected: bool = False, unit: str | None = None
) -> list[Path]:
    """Convert a flight's frames to TIFFs in K, with the frame index `frames.gpkg` beside them.

    Args:
        folder: The one that holds the camera's files.
        destination: The folder to write to.

    Returns:
        The paths of the TIFFs, in the order flown.
    """
    source, target = Path(path_of("folder", folder)), Path(path_of("destination", destination))
    names = {"FOLDER": target, "OUTPUT": target / "frames.gpkg"}
    settings = job.ImportSettings({} if corrected else None, TemperatureUnit.KELVIN, _scale(unit))
    with Outputs(names, algorithm="tirkit.core.import_frames") as outputs:
        return [
            frame.path for frame in job.import_frames(source, outputs, settings, Noted()).frames
        ]


def _scale(unit: str | None) -> TemperatureScale | None:
    return unit_among(unit, [one for one in INPUT_UNITS if isinstance(one, TemperatureScale)])
