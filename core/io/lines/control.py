"""A line's control points: a table, QGIS's .points file, or OpenDroneMap's gcp_list.txt."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...errors import InputError
from ...grid import Grid
from ...i18n import tr
from ..frames.control_points import _HEADER_LINES, _columns, _crs, _image_and_label
from ..frames.map_space import WGS84
from ..tables.navigation import ALTITUDE, GEOGRAPHIC, PROJECTED, read_places
from ..tables.table import Table, parse_table
from ..tables.text import AnyPath, read_lines

_COLUMN, _ROW = ("column", "col", "sample", "pixel"), ("line", "row", "scan_line")
_ELEVATION = ("elevation_m", "elevation", *ALTITUDE)
_NAME = ("name", "id", "point")
_OF_QGIS = (("mapX",), ("mapY",), ("sourceX", "pixelX"), ("sourceY", "pixelY"))


class Control(NamedTuple):
    """`pixels` (n, 2) are row and column, with the first pixel's centre at (0.5, 0.5).

    `places` (n, 3) are in `crs`, which is "" if the file names none; an unknown height is NaN.
    """

    names: list[str]
    pixels: np.ndarray
    places: np.ndarray
    crs: str


def read_line_control(path: AnyPath, grid: Grid, raster_name: str) -> Control:
    """The points that are marked in the raster of this grid and name."""
    name, lines = Path(path).name, read_lines(path)
    found = (re.match(r'\s*"?#CRS:\s*(.*\])', line) for line in lines[:_HEADER_LINES])
    crs, start = next(((stated[1], n) for n, stated in enumerate(found, 1) if stated), ("", 0))
    if not crs:
        with suppress(InputError):
            crs, start = _crs(name, lines)
    groups = (_COLUMN, _ROW, _ELEVATION, _NAME, *PROJECTED, *GEOGRAPHIC, *_OF_QGIS)
    titles = [title for group in groups for title in group]
    table = parse_table(name, lines[start:], titles, start + 1)
    if table.find("mapX") is not None:
        control, rows = _of_qgis(table, grid, crs)
    elif table.titles or not crs:
        control, rows = _titled(table, crs), np.arange(len(table.rows))
    else:
        table = parse_table(name, [_columns(line) for line in lines[start:]], (), start + 1)
        control, rows = _listed(table, raster_name, crs)
    outside = ((control.pixels < 0) | (control.pixels > grid.window[2:])).any(axis=1)
    for position in rows[outside[rows]][:1]:
        message = tr("the point lies outside the {columns} columns and {rows} lines of {name}.")
        raise table.error(
            position, message.format(columns=grid.columns, rows=grid.rows, name=raster_name)
        )
    names = [control.names[row] or str(row + 1) for row in rows]
    return Control(names, control.pixels[rows], control.places[rows], control.crs)


def _titled(table: Table, crs: str) -> Control:
    pixels = np.column_stack([table.numbers(table.require(*titles)) for titles in (_ROW, _COLUMN)])
    table.require(*PROJECTED[0], *GEOGRAPHIC[0])
    x, y, is_geographic = read_places(table)
    height, label, count = table.find(*_ELEVATION), table.find(*_NAME), len(pixels)
    z = np.full(count, np.nan) if height is None else table.numbers(height, allow_empty=True)
    names = [""] * count if label is None else table.texts(label)
    return Control(names, pixels, np.array([x, y, z]).T, WGS84 if is_geographic else crs)


def _of_qgis(table: Table, grid: Grid, crs: str) -> tuple[Control, np.ndarray]:
    """The Georeferencer gives a mark where QGIS draws it."""
    x, y, across, up = (table.numbers(table.require(*titles)) for titles in _OF_QGIS)
    pixels = np.column_stack(grid.to_pixel(across, up))
    control = Control([""] * len(x), pixels, np.column_stack([x, y, np.nan * x]), crs)
    is_on = np.ones(len(x)) if table.find("enable") is None else table.numbers("enable")
    return control, np.flatnonzero(is_on)


def _listed(table: Table, raster_name: str, crs: str) -> tuple[Control, np.ndarray]:
    """A file for several lines names each one, and a result's name begins with its line's."""
    x, y, z, column, row = (table.numbers(index) for index in range(5))
    images, names = zip(*(_image_and_label(one.cells[5:]) for one in table.rows))
    stems = [Path(image).stem.casefold() for image in images]
    own = (s for s in stems if re.match(rf"{re.escape(s)}(?![^\W_])", raster_name.casefold()))
    chosen = stems[0] if len(set(stems)) == 1 else max(own, key=len, default=None)
    if chosen is None:
        raise InputError(
            tr(
                "{name} marks several images, and none is {raster}. Keep this line's points."
            ).format(name=table.name, raster=raster_name)
        )
    places = np.column_stack([x, y, z if z.any() else np.nan * z])
    control = Control(list(names), np.column_stack([row, column]), places, crs)
    return control, np.flatnonzero(np.array(stems) == chosen)
