"""The one reader and writer of tables. It takes what spreadsheets and editors really save."""

from __future__ import annotations

import csv
import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from .cells import FORMULA_START, delimiter_of, is_comment, split_line
from .spreadsheet import is_summary, whole_rows, without_unit
from .text import AnyPath, decimal_marks, grouped_by_points, is_number, parse_number, read_lines
from .titles import column_key, name_and_unit, title_key, unit_symbol

MAX_ROWS = 1_000_000

_MISSING = {"", "na", "n/a", "#n/a", "nan", "null", "none", "-", "\u2013", "\u2014"}
_NOT_PLAIN = re.compile(r"[^0-9.eE+-]")
_SNIFFED_LINES = 200


class Row(NamedTuple):
    """The trimmed cells of one line; `line` counts from 1, as editors do."""

    line: int
    cells: list[str]


@dataclass(frozen=True, eq=False)
class Table:
    """A parsed table. `titles` is empty if it has no header; `preamble` is what stood above."""

    name: str
    titles: list[str]
    rows: list[Row]
    preamble: list[Row]
    delimiter: str

    @property
    def width(self) -> int:
        """The number of columns."""
        return len(self.titles) or max(len(row.cells) for row in self.rows)

    def find(self, *names: str) -> int | None:
        """Index of the column with the first of `names` that the header has."""
        for name in names:
            found = [n for n, keys in enumerate(self._keys) if not keys.isdisjoint(_keys(name))]
            if len(found) > 1:
                raise InputError(
                    tr("{name} has two columns called {column}. Remove one.").format(
                        name=self.name, column=self.titles[found[0]]
                    )
                )
            if found:
                return found[0]
        return None

    @cached_property
    def _keys(self) -> list[set[str]]:
        return [_keys(title) for title in self.titles]

    def note_unused(self, used: Iterable[int | None], feedback: Feedback) -> None:
        """Name the columns other than those `used`."""
        taken = set(used)
        if unused := [title for n, title in enumerate(self.titles) if title and n not in taken]:
            feedback.info(
                tr("{name}: these columns are not used: {columns}.").format(
                    name=self.name, columns=", ".join(unused[:30])
                )
            )

    def require(self, *names: str) -> int:
        """Like `find`, but a missing column is an error."""
        index = self.find(*names)
        if index is None:
            raise InputError(
                tr(
                    "{name} has no column {column} (its header: {found}). "
                    "Add the column, or correct the header."
                ).format(name=self.name, column=names[0], found=", ".join(self.titles[:12]) or "–")
            )
        return index

    def texts(self, column: int | str) -> list[str]:
        """A column as text, by index or name."""
        index = self.require(column) if isinstance(column, str) else column
        return [row.cells[index] if index < len(row.cells) else "" for row in self.rows]

    def numbers(self, column: int | str, *, allow_empty: bool = False) -> np.ndarray:
        """A column as numbers. Empty cells are NaN if allowed, and otherwise an error."""
        index = self.require(column) if isinstance(column, str) else column
        texts = self.texts(index)
        if self._marks == {"."} and not _NOT_PLAIN.search("".join(texts)):
            with suppress(ValueError):  # the loop below then names the cell
                if np.isfinite(plain := np.array(list(map(float, texts)))).all():
                    return plain
        values = np.full(len(self.rows), np.nan)
        parsed = lru_cache(maxsize=None)(partial(parse_number, decimal=self._decimal))
        for position, text in enumerate(texts):
            if allow_empty and text.lower() in _MISSING:
                continue
            try:
                values[position] = parsed(text)  # long tables repeat their numbers
            except ValueError:
                raise self._bad_number(position, index, text) from None
        if self.delimiter == ";" and not self._marks:
            for position in grouped_by_points(texts)[:1]:
                raise self._bad_number(position, index, texts[position])
        return values

    def has_numbers(self, column: int) -> bool:
        """Whether any cell is a number, which none is in a column of remarks."""
        return any(map(is_number, self.texts(column)))

    def error(self, position: int, message: str) -> InputError:
        """An error about row `position` that names the file and the line."""
        return _line_error(self.name, self.rows[position].line, message)

    @cached_property
    def _marks(self) -> set[str]:
        return decimal_marks(cell for row in self.rows[:5000] for cell in row.cells)

    @cached_property
    def _decimal(self) -> str:
        """The file's decimal mark, or "" if it uses both."""
        marks = set(self._marks)
        if not marks:
            cells = (cell for row in self.rows[:5000] for cell in row.cells)
            commas = any("," in cell and is_number(cell) for cell in cells)
            return "," if commas and self.delimiter == ";" else "."
        return marks.pop() if len(marks) == 1 else ""

    def _bad_number(self, position: int, column: int, text: str) -> InputError:
        if not text:
            message = tr("column {column} is empty. Fill it in, or remove the line.")
        elif is_number(text):
            message = tr(
                'in column {column}, "{text}" may be a decimal or a number of thousands. '
                "Save the table with one decimal mark and no thousands separator."
            )
        else:
            message = tr('in column {column}, "{text}" is not a number. Correct or remove it.')
        title = self.titles[column] if column < len(self.titles) else column + 1
        return self.error(position, message.format(column=title, text=text[:40]))


def _keys(title: str) -> set[str]:
    return {column_key(title), title_key(title)}


def read_table(path: AnyPath, expect: Sequence[str] = (), most: int = MAX_ROWS) -> Table:
    """Read a delimited text file. The header is the first line with a column in `expect`.

    Failing that it is the line above the first row of numbers, if that line fits the rows.
    """
    return parse_table(Path(path).name, read_lines(path), expect, most=most)


def parse_table(
    name: str,
    lines: Sequence[str],
    expect: Sequence[str] = (),
    first_line: int = 1,
    most: int = MAX_ROWS,
) -> Table:
    """`read_table` for lines already read, such as the body of a larger file."""
    if len(lines) > most:
        raise InputError(
            tr("{name} is over the limit of {limit} lines. Is it the right file?").format(
                name=name, limit=most
            )
        )
    keys = {key for title in expect for key in _keys(title)}
    numbered = [
        (number, line)
        for number, line in whole_rows(lines, first_line)
        if line.strip(' \t,;"\u00a0') and not is_comment(line, keys)
    ]
    delimiter = delimiter_of([line for _, line in numbered[-_SNIFFED_LINES:]])
    rows = [Row(number, split_line(line, delimiter)) for number, line in numbered]
    rows = _without_margin([row for row in rows if row.cells])
    header, start = _locate(rows, keys)
    titles = [] if header is None else rows[header].cells
    body = [row for row in rows[start:] if row.cells != titles]  # files pasted together
    if titles and body and _is_units(units := body[0].cells):
        titles = _with_units(name, titles, body[0])
        body = [row for row in body if row.cells != units]
    body = _without_summaries(body)
    titles = _with_units_of_cells(name, titles, body)
    _check_units(name, titles, expect)
    if not body:
        raise InputError(tr("{name} has no rows of data. Is it the right file?").format(name=name))
    for row in body:
        if titles and len(row.cells) > len(titles):
            message = tr(
                "there are more values than column names. "
                "If commas are decimal marks here, separate the columns with semicolons."
            )
            raise _line_error(name, row.line, message)
    return Table(name, titles, body, rows[: start if header is None else header], delimiter)


def _is_units(cells: list[str]) -> bool:
    """Whether a row gives the columns' units."""
    given = [cell for cell in cells if cell]
    known = [cell for cell in given if unit_symbol(cell) is not None]
    is_text = not any(is_number(cell) and cell != "1" for cell in given) and set(given) != {"1"}
    is_dashes = len(given) > 1 and len(known) == len(given)  # as for columns that have no unit
    return is_text and 2 * len(known) >= len(given) and (is_dashes or any(map(unit_symbol, known)))


def _with_units(name: str, titles: list[str], units: Row) -> list[str]:
    joined = []
    for title, unit in zip_longest(titles, units.cells[: len(titles)], fillvalue=""):
        own, symbol = name_and_unit(title)[1], unit_symbol(unit)
        if own and symbol and own != symbol:
            message = tr("the unit {unit} contradicts the title {column}. Correct one of the two.")
            raise _line_error(name, units.line, message.format(unit=unit, column=title))
        is_said = own or not unit or symbol == ""
        joined.append(title if is_said else f"{title} ({unit.strip('()[]')})")
    return joined


def _without_summaries(body: list[Row]) -> list[Row]:
    """Without the totals and means at the end, which would pass for data."""
    end = len(body)
    while end and is_summary(body[end - 1].cells):
        end -= 1
    return body[:end] if 2 * end > len(body) else body


def _with_units_of_cells(name: str, titles: list[str], body: list[Row]) -> list[str]:
    """Move a unit that follows each number of a column, as in "120 m", into its title."""
    units = [""] * len(titles)
    for column in range(len(titles)):
        if found := without_unit(row.cells[column] for row in body if column < len(row.cells)):
            numbers, units[column] = found
            for row, number in zip((row for row in body if column < len(row.cells)), numbers):
                row.cells[column] = number
    return _with_units(name, titles, Row(body[0].line, units)) if any(units) else titles


def _check_units(name: str, titles: list[str], expect: Sequence[str]) -> None:
    """Refuse an expected column in a unit that is not expected, which would pass for another."""
    keys = {key for title in expect for key in _keys(title)}
    names = {name_and_unit(title)[0] for title in expect}
    matched = {name_and_unit(title)[0] for title in titles if _keys(title) & keys}
    for title in titles if expect else ():
        if (own := name_and_unit(title)[0]) in names - matched:
            known = [one for one in expect if name_and_unit(one)[0] == own]
            raise InputError(
                tr(
                    'In {name}, the column "{column}" lacks a unit that can be used. Convert it '
                    "if need be, and call it one of: {titles}."
                ).format(name=name, column=title, titles=", ".join(known))
            )


def _line_error(name: str, line: int, message: str) -> InputError:
    return InputError(
        tr("{name}, line {line}: {message}").format(name=name, line=line, message=message)
    )


def _without_margin(rows: list[Row]) -> list[Row]:
    """Drop the empty columns left of a table that does not start in a sheet's first column."""
    margin = min((next(i for i, cell in enumerate(row.cells) if cell) for row in rows), default=0)
    return [Row(row.line, row.cells[margin:]) for row in rows] if margin else rows


def _locate(rows: list[Row], keys: set[str]) -> tuple[int | None, int]:
    """Indices of the header, if any, and of the first row of data."""
    opening = rows[:_SNIFFED_LINES]
    hits = [_hits(row, keys) for row in opening]
    if any(hits):
        header = hits.index(max(hits))
        return header, header + 1
    widths = Counter(len(row.cells) for row in rows if any(map(is_number, row.cells)))
    if not widths:
        return (0, 1) if rows else (None, 0)
    usual = widths.most_common(1)[0][0]
    start = next(
        index
        for index, row in enumerate(rows)
        if any(map(is_number, row.cells)) and (len(row.cells) == usual or is_number(row.cells[0]))
    )
    if start > 1 and _is_units(rows[start - 1].cells) and len(rows[start - 2].cells) >= usual:
        return start - 2, start - 1
    has_header = start > 0 and len(rows[start - 1].cells) >= usual
    return (start - 1 if has_header else None), start


def _hits(row: Row, keys: set[str]) -> int:
    return sum(not keys.isdisjoint(_keys(cell)) for cell in row.cells if not is_number(cell))


def guarded(text: str) -> str:
    """`text` in a form that a spreadsheet will not run as a formula."""
    return "'" + text if text.startswith(FORMULA_START) else text


def write_table(path: AnyPath, titles: Sequence[str], rows: Iterable[Iterable[object]]) -> None:
    """Write CSV with decimal points in any locale. None and NaN become empty cells."""
    cells = [list(map(_cell, row)) for row in (titles, *rows)]
    # Excel reads UTF-8 only with a byte-order mark, which plain ASCII is better without.
    is_ascii = all("".join(row).isascii() for row in cells)
    with open(path, "w", newline="", encoding="utf-8" if is_ascii else "utf-8-sig") as file:
        csv.writer(file, lineterminator="\n").writerows(cells)


def _cell(value: object) -> str:
    if isinstance(value, (float, np.floating)):
        return (
            format(value, ".7g" if type(value) is np.float32 else ".12g")
            if math.isfinite(value)
            else ""
        )
    if isinstance(value, str):
        return guarded(" ".join(value.splitlines()))
    return "" if value is None else str(value)
