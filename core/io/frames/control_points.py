"""OpenDroneMap's gcp_list.txt: a CRS, then `x y z column row image [name]` for each mark."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...photogrammetry.tracks import Tracks
from ..gdal_scope import spatial_reference
from ..tables.table import Table, parse_table
from ..tables.text import AnyPath, read_lines
from .frame_index import Frame
from .tie_points import check_inside, frame_numbers

MAX_MARKS = 100_000

_CRS = re.compile(
    r"(?P<code>(EPSG|ESRI)\s*:\s*\d+(\+\d+)?)|(?P<proj>\+(proj|init)=.*[^\s,;\"])"
    r"|WGS\s*84\s+UTM\s+(?P<zone>\d\d?)\s*(?P<half>[NS])\b",
    re.IGNORECASE,
)
_HEADER_LINES = 20


@dataclass(frozen=True, eq=False)
class ControlFile:
    """`places` (n, 3) are in `crs`. `marks` holds those in known frames, so a point may have none.

    A point without a name is called by its number, from 1 in the order of the file.
    """

    crs: str
    names: list[str]
    places: np.ndarray
    marks: Tracks


def read_control(path: AnyPath, frames: Sequence[Frame]) -> ControlFile:
    """Read the file, with its marks numbered as `frames` are."""
    name, lines = Path(path).name, read_lines(path)
    if len(lines) > MAX_MARKS:
        raise InputError(
            tr("{name} is over the limit of {limit} lines. Is it the right file?").format(
                name=name, limit=MAX_MARKS
            )
        )
    crs, start = _crs(name, lines)
    body = [_columns(line) for line in lines[start:]]
    table = parse_table(name, body, first_line=start + 1)
    for position, row in enumerate(table.rows):
        if len(row.cells) < 6:
            raise table.error(position, tr("give x, y, z, column, row and the image's name."))
    values = np.column_stack([table.numbers(column) for column in range(5)])
    images, labels = zip(*(_image_and_label(row.cells[5:]) for row in table.rows))
    names, places, points = _points(table, labels, values[:, :3])
    numbers = frame_numbers(images, frames)
    check_inside(table, numbers, values[:, 3:], frames[0])
    known = numbers >= 0
    if not known.any():
        raise InputError(
            tr(
                "{name} marks none of these frames: it names images such as {image}, and the "
                "index {frame}. Use the control file of this flight."
            ).format(name=name, image=images[0], frame=frames[0].path.stem)
        )
    return ControlFile(crs, names, places, Tracks(points[known], numbers[known], values[known, 3:]))


def _crs(name: str, lines: Sequence[str]) -> tuple[str, int]:
    """The CRS, and the number of its line."""
    for number, line in enumerate(lines[:_HEADER_LINES], 1):
        match = _CRS.search(" ".join(line.split()))
        if match and not line.lstrip().startswith("#"):
            if match["zone"]:
                base = 32600 if match["half"] in "Nn" else 32700
                crs = f"EPSG:{base + int(match['zone'])}"
            else:
                crs = match["proj"] or match["code"].upper().replace(" ", "")
            try:
                spatial_reference(crs)
            except InputError:
                break
            return crs, number
    raise InputError(
        tr(
            "{name} does not start with a known CRS. Write it in the first line, such as "
            "EPSG:2056 or WGS84 UTM 32N."
        ).format(name=name)
    )


def _columns(line: str) -> str:
    """The format allows spaces and tabs in any mix, where a table has one delimiter."""
    return line if re.search(r"[;\t]\s*[;\t]|;", line) else line.replace("\t", " ")


def _image_and_label(cells: Sequence[str]) -> tuple[str, str]:
    """An image's name may hold spaces, so it runs to the first cell with a file ending."""
    endings = (re.search(r"\.(r?jpe?g|tiff?|png)$", cell, re.IGNORECASE) for cell in cells)
    last = next((index for index, ending in enumerate(endings) if ending), 0)
    return " ".join(cells[: last + 1]), cells[last + 1] if last + 1 < len(cells) else ""


def _points(
    table: Table, labels: Sequence[str], places: np.ndarray
) -> tuple[list[str], np.ndarray, np.ndarray]:
    """The names and places of the distinct points, and the point of each row."""
    numbers: dict[tuple[float, ...], int] = {}
    points = np.array([numbers.setdefault(tuple(p), len(numbers)) for p in places.tolist()])
    names = [""] * len(numbers)
    owners: dict[str, int] = {}
    for position, (point, label) in enumerate(zip(points, labels)):
        if label and owners.setdefault(label.casefold(), point) != point:
            message = tr("{point} has other coordinates in an earlier line. Correct one of them.")
            raise table.error(position, message.format(point=label))
        names[point] = names[point] or label
    return [name or str(n) for n, name in enumerate(names, 1)], np.array(list(numbers)), points
