"""Band tables: centres and widths, or response curves."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...radiometry.bands import Bands, Response
from ..units import WavelengthUnit, wavelength_unit
from .table import Table, parse_table
from .text import AnyPath, read_lines

MAX_BANDS = 10_000
MAX_LINES = 100_000  # response curves need more than a line a band

_SUFFIXES = ("um", "nm", "cm-1", "")
WAVELENGTH_TITLES = tuple(
    f"{word}_{unit}".rstrip("_")
    for word in ("wavelength", "centre", "center", "wavenumber")
    for unit in _SUFFIXES
)
WIDTH_TITLES = tuple(
    f"{word}_{unit}".rstrip("_") for word in ("fwhm", "width", "bandwidth") for unit in _SUFFIXES
)
_SECTION = re.compile(r"\W*band[\s_]*\w?\d+\W*$", re.IGNORECASE)
_FAINTEST = 1e-3  # of the peak; measured curves trail off into noise below it


def read_bands(path: AnyPath) -> Bands:
    """Read any of the layouts in docs/formats.md, in µm, nm or cm⁻¹."""
    name, lines = Path(path).name, read_lines(path)
    starts = [index for index, line in enumerate(lines) if _SECTION.match(line)]
    if starts:
        ends = [*starts[1:], len(lines)]
        tables = [parse_table(name, lines[a + 1 : b], (), a + 2) for a, b in zip(starts, ends)]
        return Bands.tabulated([_response(table, 0, 1) for table in tables])
    table = parse_table(name, lines, WAVELENGTH_TITLES + WIDTH_TITLES, most=MAX_LINES)
    axis = table.find(*WAVELENGTH_TITLES)
    if axis is None:
        axis = int(table.width > 1 and _is_numbering(table))
    others = [
        column
        for column in range(0 if table.titles else axis + 1, table.width)
        if column != axis and _is_of_bands(table, column, axis)
    ]
    width = table.find(*WIDTH_TITLES)
    if width is None and others:
        if _are_responses(table, others[0]):
            return Bands.tabulated([_response(table, axis, column) for column in others])
        if table.titles or len(others) > 1:
            width = table.require(*WIDTH_TITLES)
        width = others[0]
    return centres_and_widths(table, axis, width)


def centres_and_widths(table: Table, axis: int, width: int | None) -> Bands:
    """The Gaussian bands in two columns of `table`; without widths they are contiguous."""
    if len(table.rows) > MAX_BANDS:
        raise InputError(
            tr("{name} is over the limit of {limit} bands. Is it the right file?").format(
                name=table.name, limit=MAX_BANDS
            )
        )
    values, unit = _axis(table, axis)
    if width is None and len(np.unique(values)) > 1:
        return Bands.contiguous(unit.centres(values))
    width = table.require(*WIDTH_TITLES) if width is None else width
    return Bands(*columns_in_micrometres(table, axis, width))


def columns_in_micrometres(table: Table, axis: int, width: int) -> tuple[np.ndarray, np.ndarray]:
    """A column of centres and one of widths, in whatever unit their titles or sizes imply."""
    values, unit = _axis(table, axis)
    centres, stated = unit.centres(values), table.numbers(width)
    title = _title(table, width)
    if re.search(r"[nuµμ]m\W*$", title, re.IGNORECASE):
        widths = wavelength_unit(title, stated).centres(stated)
    else:
        widths = unit.widths(values, stated)
    for position in np.flatnonzero((widths <= 0) | (widths >= centres))[:1]:
        raise table.error(position, tr("the band's width is impossible. Check it and its unit."))
    return centres, widths


def _title(table: Table, column: int) -> str:
    return table.titles[column] if table.titles else ""


def _axis(table: Table, column: int) -> tuple[np.ndarray, WavelengthUnit]:
    values = table.numbers(column)
    for position in np.flatnonzero(values <= 0)[:1]:
        raise table.error(position, tr("a wavelength must be above zero. Correct it."))
    return values, wavelength_unit(_title(table, column), values)


def _is_of_bands(table: Table, column: int, axis: int) -> bool:
    """Whether a column may hold widths or a response, and not remarks or the rows' numbers."""
    is_remark = any(table.texts(column)) and not table.has_numbers(column)
    if column > axis or is_remark:
        return not is_remark
    return not _is_numbering(table, column) and _are_responses(table, column)


def _is_numbering(table: Table, column: int = 0) -> bool:
    """Whether a column counts the rows."""
    cells = [re.sub(r"[.,]0$", "", cell) for cell in table.texts(column)]
    counts = all(cell.isdecimal() for cell in cells) and int(cells[0]) < 100
    return counts and bool(np.all(np.diff([int(cell) for cell in cells]) == 1))


def _are_responses(table: Table, column: int) -> bool:
    """A response falls away to nothing, which no list of widths does."""
    values = table.numbers(column, allow_empty=True)
    values = np.nan_to_num(values)
    named = table.find("response", "rsr", "srf") is not None
    return named or (len(values) > 2 and min(values[0], values[-1]) < 0.1 * values.max())


def _response(table: Table, axis: int, column: int) -> Response:
    values, unit = _axis(table, axis)
    wavelength, order = np.unique(unit.centres(values), return_index=True)
    response = table.numbers(column, allow_empty=True)[order].clip(0)
    if (known := np.isfinite(response)).any():  # an empty cell is zero only beyond the curve
        response = np.interp(wavelength, wavelength[known], response[known], left=0, right=0)
    response = np.nan_to_num(response)
    seen = np.flatnonzero(response > _FAINTEST * response.max())
    if len(seen) == 0 or len(response) < 2:
        raise table.error(0, tr("this response curve is empty. Fill it in, or remove it."))
    span = slice(max(seen[0] - 1, 0), seen[-1] + 2)
    return Response(wavelength[span], response[span] / response.max())
