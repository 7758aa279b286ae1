"""What a table gains in a spreadsheet: line breaks in cells, units in cells, and totals."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from .text import is_number
from .titles import column_key, unit_symbol

_MOST_CELL_LINES = 20
_OPENS = re.compile(r'(^|[,;\t])"([^"]|"")*$')
_CLOSES = re.compile(r'([^"]|"")*"([,;\t]|$)')
_WITH_UNIT = re.compile(r"(.{0,40}?\d)\s*([°º%]|[°º]?\s?[^\W\d_]{1,7})")
# In English, German, Spanish and French.
_SUMMARY = re.compile(
    r"(grand|sub)?total(s|es)?|sum(me?|a)?|somme|gesamt(ergebnis)?|mean|average|avg|median|"
    r"mittel(wert)?|durchschnitt|promedio|media|moyenne|(min|max)(imum|imo)?|sd|st(an)?d(ev)?"
)


def whole_rows(lines: Sequence[str], first: int) -> Iterator[tuple[int, str]]:
    """The numbered lines, with those joined that a line break inside a quoted cell has parted."""
    index = 0
    while index < len(lines):
        start, line = index, lines[index]
        while line.count('"') % 2 and _OPENS.search(line[-2000:]):
            rest = lines[index + 1 : index + _MOST_CELL_LINES]
            end = next((n for n, text in enumerate(rest, 1) if '"' in text.replace('""', "")), 0)
            if not (end and _CLOSES.match(rest[end - 1])):
                break
            line, index = " ".join([line, *rest[:end]]), index + end
        yield first + start, line
        index += 1


def is_summary(cells: Sequence[str]) -> bool:
    """Whether a row's only text is a word such as "Total" or "Mean"."""
    words = [cell for cell in cells if cell and not is_number(cell)]
    return len(words) == 1 and bool(_SUMMARY.fullmatch(column_key(words[0])))


def is_amount(cell: str) -> bool:
    """Whether a cell is a number, with a unit or without."""
    return is_number(cell) or without_unit([cell]) is not None


def without_unit(cells: Iterable[str]) -> tuple[list[str], str] | None:
    """The numbers and the unit of a column in which every number is followed by the same unit."""
    numbers, unit = [], ""
    for cell in cells:
        if cell:
            match = _WITH_UNIT.fullmatch(cell)
            if not (match and is_number(match[1])) or match[2] != (unit or match[2]):
                return None
            cell, unit = match.groups()
        numbers.append(cell)
    return (numbers, unit) if unit and unit_symbol(unit) else None
