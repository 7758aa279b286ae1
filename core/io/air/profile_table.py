"""Profiles as a table with a row for each level: ours, Wyoming's CSV, or a weather model's."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import zip_longest

import numpy as np

from ...feedback import Feedback
from ...i18n import tr
from ..tables.table import Table, parse_table
from ..tables.text import is_number
from ..tables.times import readings_of_dates, seconds
from ..tables.titles import column_key
from .levels import MEASURES, Levels, Sounding, cut_short, unknown_unit
from .quantities import Column, Kind, column_titled, preferred

_NEEDED = (Kind.PRESSURE, Kind.ALTITUDE, Kind.TEMPERATURE)
_TIME_TITLES = ("validtime", "time", "datetime", "date", "timeutc", "timestamp")
_CLOCKS = ("time", "timeutc", "hour")  # beside a column of dates
_LONGEST_PAUSE = 1800.0  # s between two rows of one ascent
_FEWEST_ROWS = 5  # of a sounding that only the order of the rows tells from the next


def table_soundings(name: str, lines: Sequence[str], feedback: Feedback) -> list[Sounding]:
    """One for each time and place in the table."""
    table = parse_table(name, lines, _titles(lines))
    chosen = _chosen(table)
    whole = levels_of(table, chosen)
    whole.check_kinds(table.titles)
    if _ends_early(table, lines):
        raise cut_short(name)
    clock, times = _times(table)
    table.note_unused([*clock, *(index for index, _ in chosen.values())], feedback)
    keys = np.array([_filled(v) for v in (times, whole[Kind.LONGITUDE], whole[Kind.LATITUDE])]).T
    soundings = []
    for rows in _groups(whole, keys):
        time, east, north = keys[rows[0]].tolist()
        place = (east, north) if abs(east) <= 360 and abs(north) <= 90 else None
        read = partial(_part, whole, rows)
        soundings.append(Sounding(read, None if np.isnan(time) else time, place))
    return soundings


def levels_of(table: Table, chosen: dict[Kind, tuple[int, Column]]) -> Levels:
    """The `chosen` columns of all rows."""
    columns = {
        kind: column.converted(table.numbers(index, allow_empty=True))
        for kind, (index, column) in chosen.items()
    }
    unstated = frozenset(kind for kind, (_, column) in chosen.items() if not column.unit)
    is_vague = any(column_key(table.titles[index]) == "humidity" for index, _ in chosen.values())
    lines = [row.line for row in table.rows]
    return Levels(table.name, columns, lines, unstated, is_humidity_vague=is_vague)


def _chosen(table: Table) -> dict[Kind, tuple[int, Column]]:
    """The columns to read. A bare letter, as q for quality, yields to a humidity named in full."""
    titled = [(n, column) for n, column in enumerate(map(column_titled, table.titles)) if column]
    water = [n for n, column in titled if column.kind in MEASURES and column.has_known_unit]
    water = [n for n in water if len(table.titles[n]) > 2] or water
    chosen = {}
    for kind, (index, column) in preferred(titled).items():
        if sum(other == column for _, other in titled) > 1:
            table.find(table.titles[index])  # refuses two of one name
        if column.has_known_unit and (kind not in MEASURES or index in water):
            chosen[kind] = index, column
        elif kind in _NEEDED or (kind in MEASURES and not water):
            raise unknown_unit(table.name, table.titles[index])
    return chosen


def _titles(lines: Sequence[str]) -> list[str]:
    """The known titles of the line near the top that has the most, also with the units below."""
    top, best = [line for line in lines[:200] if line.strip(" \t,;")], list[tuple[str, str]]()
    for pair in zip(top, [*top[1:], ""]):
        for marks in () if re.match(r"[\s,;\"]*\d", pair[0]) else (r"\s*[,;\t|]\s*", r"\s+"):
            titles, units = (re.split(marks, line.lstrip("# ")[:2000]) for line in pair)
            cells = (
                (a.strip('"'), b.strip('"()[]'))
                for a, b in zip_longest(titles, units, fillvalue="")
            )
            best = max(best, [cell for cell in cells if column_titled(cell[0])], key=len)
    return [form for title, unit in best for form in (title, f"{title} ({unit})")]


def _ends_early(table: Table, lines: Sequence[str]) -> bool:
    """A file that stops within a row lacks the delimiters that all its other rows have."""
    *others, last = (lines[row.line - 1].count(table.delimiter) for row in table.rows[-6:])
    is_unfinished = table.rows[-1].line == len(lines) and table.delimiter != " "
    return is_unfinished and len(others) == 5 and last < min(others) == max(others)


def _times(table: Table) -> tuple[list[int], np.ndarray]:
    """The columns of times, and their seconds. A date alone is midnight, as pandas writes it."""
    keys = [column_key(title) for title in table.titles]
    single = [[keys.index(title)] for title in _TIME_TITLES if title in keys]
    apart = [
        [keys.index(t) for t in ("date", title)] for title in _CLOCKS if {"date", title} <= {*keys}
    ]
    for columns in (*apart, *single):
        texts = [" ".join(cells) for cells in zip(*map(table.texts, columns))]
        distinct = sorted(set(texts))
        times, *other = readings_of_dates(distinct)
        is_several = 1 < len(distinct) <= len(texts) / 2  # a balloon's clock differs in each row
        if other and is_several:
            row = next(n for n, text in enumerate(texts) if text)
            message = tr('"{text}" may have the day or the month first. Write it as 2024-06-01.')
            raise table.error(row, message.format(text=texts[row][:40]))
        # Bare numbers are a spreadsheet's days, or else seconds of the day.
        is_doubtful = other or (any(map(is_number, distinct)) and not is_several)
        if any(times) and not is_doubtful:
            known = {text: seconds(time) for text, time in zip(distinct, times) if time}
            return columns, np.array([known.get(text, np.nan) for text in texts])
    return [], np.full(len(table.rows), np.nan)


def _filled(values: np.ndarray) -> np.ndarray:
    """An empty cell repeats the one above it, or at the top the first that is given."""
    is_given = np.isfinite(values)
    return values[
        np.maximum.accumulate(np.where(is_given, np.arange(len(values)), is_given.argmax()))
    ]


def _groups(whole: Levels, keys: np.ndarray) -> list[np.ndarray]:
    """The rows of each sounding, from each row's time and place.

    Those of a balloon change as it rises, so a new sounding also has to cover heights again.
    """
    by_key = defaultdict(list)
    for row, key in enumerate(map(tuple, np.nan_to_num(keys).tolist())):
        by_key[key].append(row)
    height = whole[Kind.PRESSURE if Kind.PRESSURE in whole.columns else Kind.ALTITUDE]
    known = np.nan_to_num(_filled(height))
    parts: list[list[int]] = []
    low, high, slight = np.inf, -np.inf, 0.1 * np.ptp(known)
    for rows in by_key.values():
        least, most = known[rows].min(), known[rows].max()
        is_later = parts and abs(keys[rows[0], 0] - keys[parts[-1][-1], 0]) > _LONGEST_PAUSE
        if not parts or is_later or min(high, most) - max(low, least) > slight:
            parts.append([])
            low, high = least, most
        parts[-1] += rows
        low, high = min(low, least), max(high, most)
    return [run for rows in map(np.sort, parts) for run in _runs(rows, height[rows])]


def _runs(rows: np.ndarray, height: np.ndarray) -> list[np.ndarray]:
    """Soundings that follow each other with no time: the height jumps back to where it began."""
    rows_known, height = rows[np.isfinite(height)], height[np.isfinite(height)]
    steps = np.diff(height)
    if len(steps) < 2 * _FEWEST_ROWS - 1:
        return [rows]
    jumps = np.flatnonzero(-np.sign(np.median(steps)) * steps > 0.5 * np.ptp(height)) + 1
    if np.diff(np.r_[0, jumps, len(height)]).min() < _FEWEST_ROWS:
        return [rows]
    if np.sum(np.sign(steps) == -np.sign(np.median(steps))) > len(jumps) + len(steps) / 20:
        return [rows]  # in no order at all
    return np.split(rows, np.searchsorted(rows, rows_known[jumps]))


def _part(whole: Levels, rows: np.ndarray) -> Levels:
    columns = {kind: values[rows] for kind, values in whole.columns.items()}
    return replace(whole, columns=columns, lines=[whole.lines[row] for row in rows])
