"""What a flight's map is checked for, where possible before the long work begins."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from ...atmosphere.conditions import Conditions
from ...errors import InputError, OutputError
from ...feedback import Feedback
from ...grid import Grid
from ...i18n import tr
from ...io.features.vectors import Feature, covered_pixels
from ...io.frames.frame_index import Frame
from ...io.outputs import Outputs
from ...io.rasters.writer import Layout, Quantity
from ...io.tables.readings import to_kelvin
from ...io.values import Findings
from ...photogrammetry.surface import covering_grid
from ..calibrate.level import Known
from ..calibrate.plot_statistics import Survey
from .frame_cameras import local_space

_NEAR = 2000.0  # m from the flight, within which a plot may turn out to be on the map


def frames_folder(outputs: Outputs) -> Path | None:
    """The folder beside the index, for the frames that it lists."""
    index = outputs.destinations.get("FRAMES")
    return index.with_name(f"{index.stem}_frames") if index else None


def check_destinations(outputs: Outputs, folder: Path) -> None:
    """Find a folder or an ending that will not do, before the long work."""
    for taken in filter(None, [*outputs.destinations.values(), frames_folder(outputs)]):
        if taken.is_dir() and folder.is_dir() and taken.samefile(folder):
            raise OutputError(
                tr("{path} is also an input. Choose another name for the output.").format(
                    path=taken
                )
            )
    outputs.file("REPORT")
    for name in ("OUTPUT", "MOSAIC", "UNCERTAINTY", "SURFACE"):
        if path := outputs.file(name):
            trial = outputs.scratch(f"trial-{path.name}")
            writer = outputs.raster_at(trial, Grid(1, 1), Layout(Quantity.UNSTATED, ["trial"]))
            writer.write(writer.grid.window, np.zeros((1, 1), np.float32))
            writer.finish()
    outputs.file("FRAMES")


def check_weather(conditions: Conditions, feedback: Feedback) -> None:
    """Warn if the climate has to stand in."""
    is_dry = conditions.humidity is None and conditions.water_vapour is None
    if conditions.air_temperature is None or is_dry:
        feedback.warn(
            tr(
                "The weather is not given in full, so that of the climate stands in, and the map "
                "can be 1 K off or more. Give the air temperature and the humidity of the flight "
                "(AIR_TEMPERATURE, HUMIDITY)."
            )
        )


def check_near(known_on: Callable[[Grid], Known], frames: Sequence[Frame]) -> None:
    """Refuse a layer of another site, or readings that are none, before the long work."""
    grid = _around(frames)
    known = known_on(grid)
    if known.plots:
        values = [feature.attributes.get(known.plots.field) for feature in known.plots.features]
        if np.isnan(to_kelvin(values, known.plots.field, known.plots.unit, Findings())).all():
            raise InputError(
                tr("The field {field} holds no temperature. Choose another (FIELD).").format(
                    field=known.plots.field
                )
            )
    _refuse_far("PLOTS", known.plots.features if known.plots else None, grid)
    _refuse_far("EVEN", known.even, grid)


def check_zones(zones: Survey, frames: Sequence[Frame]) -> None:
    """Refuse zones of another site before the long work."""
    grid = _around(frames)
    _refuse_far("ZONES", zones.features(grid.crs), grid)


def _around(frames: Sequence[Frame]) -> Grid:
    space = local_space(frames)
    places = space.project(np.array([(frame.longitude, frame.latitude) for frame in frames]))
    return space.georeferenced(covering_grid(np.r_[places - _NEAR, places + _NEAR], 100.0))


def _refuse_far(name: str, features: Sequence[Feature] | None, grid: Grid) -> None:
    if features and not any(covered_pixels(feature, grid)[0].rows for feature in features):
        raise InputError(
            tr("No feature of {name} lies near the flight. Check the layer and its CRS.").format(
                name=name
            )
        )


def check_placement(offset: float | None, feedback: Feedback) -> None:
    """Warn that plots may miss their targets, if the map may lie `offset` metres off."""
    if offset:
        feedback.warn(
            tr(
                "Without control points or RTK the map may lie about {offset:.0f} m off, so "
                "surveyed plots may miss their targets. Check them on the map, digitise them on "
                "it, or give control points (CONTROL)."
            ).format(offset=offset)
        )
