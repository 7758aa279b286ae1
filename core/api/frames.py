"""A thermal camera's own files."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ..errors import InputError
from ..grid import Grid
from ..i18n import tr
from ..io.frames.camera_frames import read_thermogram
from ..io.frames.photo import read_photo
from ..io.outputs import Outputs
from ..io.tables.text import AnyPath
from ..io.units import TemperatureUnit
from ..jobs.layouts import temperature_layout
from ..jobs.prepare import import_frames as job
from .call import Call, path_of, public
from .result import Result

_CORRECTED = """
    corrected: Whether to apply the emissivity and the air that were set in the camera.
"""


@public(_CORRECTED)
def read_frame(path: AnyPath, *, corrected: bool = False) -> Result:
    """The temperatures in one FLIR or DJI radiometric JPEG, or in a radiometric TIFF.

    Args:
        path: The camera's file.

    Returns:
        `temperature` (K).
    """
    with Call("read_frame", ("TEMPERATURE",), corrected=corrected) as call:
        photo = read_photo(Path(path_of("path", path)))
        bands = job.camera_bands(photo)
        found = read_thermogram(photo, {} if corrected else None, bands, None)
        if found is None:
            raise InputError(
                tr("{name} is a visible-light photo. Pick a thermal frame.").format(
                    name=photo.path.name
                )
            )
        for doubt in found.doubts:
            call.feedback.warn(doubt)
        grid = Grid(len(found.kelvin), found.kelvin.shape[1])
        layout = replace(temperature_layout(TemperatureUnit.KELVIN, found.quantity), bands=bands)
        call.outputs.raster("TEMPERATURE", grid, layout).write(grid.window, found.kelvin)
        return call.result()


@public(_CORRECTED)
def import_frames(folder: AnyPath, destination: AnyPath, *, corrected: bool = False) -> list[Path]:
    """Convert a flight's frames to TIFFs in K, with the frame index `frames.gpkg` beside them.

    Args:
        folder: The one that holds the camera's files.
        destination: The folder to write to.

    Returns:
        The paths of the TIFFs, in the order flown.
    """
    source, target = Path(path_of("folder", folder)), Path(path_of("destination", destination))
    names = {"FOLDER": target, "OUTPUT": target / "frames.gpkg"}
    settings = job.ImportSettings({} if corrected else None, TemperatureUnit.KELVIN)
    with Outputs(names, algorithm="tirkit.core.import_frames") as outputs:
        return [frame.path for frame in job.import_frames(source, outputs, settings).frames]
