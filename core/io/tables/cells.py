"""From lines to cells: comments, the delimiter, and quotes."""

from __future__ import annotations

import csv
import re

from .spreadsheet import is_amount
from .titles import column_key

# A spreadsheet's errors (#DIV/0!, #N/A, ####;) start with "#" too, but are data gone wrong.
_HASH = r"(?!#[A-Z¡¿/0]+[!?]|#N/?[AVD]\b|#+[,;\t]\s*[-\d]|#[,;\t] ?\"?[^\W\d])#"
_COMMENT = re.compile(rf"\s*({_HASH}|```|//|;;+\s+[^\s;]|\"?sep=.\"?\s*$)")
FORMULA_START = ("=", "+", "-", "@", "\t", "\r")


def is_comment(line: str, keys: set[str]) -> bool:
    """NumPy writes its header as a comment, so a line of expected names is none."""
    if not _COMMENT.match(line):
        return False
    words = [column_key(word) for word in re.split(r"[\s,;]+", line.lstrip("# "))]
    return words[0] not in keys or (len(words) > 1 and len(keys.intersection(words)) < 2)


def split_line(line: str, delimiter: str) -> list[str]:
    """The trimmed cells, without the empty ones at the end."""
    line = line.lstrip("# ") if _COMMENT.match(line) else line.lstrip(" ")
    if delimiter == " ":
        line = line.replace("\t", " ").strip()
    if '"' in line:
        try:
            cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        except csv.Error:  # an enormous cell, which the column's reader then reports
            cells = [line]
    else:
        cells = re.split(" +", line) if delimiter == " " else line.split(delimiter)
    cells = list(map(str.strip, cells))
    if "'" in line:
        cells = list(map(_unguarded, cells))
    while cells and not cells[-1]:
        cells.pop()
    return cells


def delimiter_of(lines: list[str]) -> str:
    """The delimiter that leaves the largest share of cells as numbers, in more than one column."""

    def score(delimiter: str) -> float:
        rows = [split_line(line, delimiter) for line in lines]
        numeric = [row for row in rows if len(row) > 1 and any(map(is_amount, row))]
        # A number glued to another by a different delimiter shows a wrong split.
        glued = re.compile(r"[\d.][ ]*[;\t|][ ]*[-+\d.]|^[-+\d.]+ +[-+\d.]+$|^[-+\d.]+,$")
        return sum(not any(glued.search(cell) for cell in row) for row in numeric)

    commas_only = [line for line in lines if "," in line]
    is_column = 0 < len(commas_only) < len(lines) and "," not in lines[0]
    if is_column and all(re.fullmatch(r"\s*-?\d+,\d+\s*", line) for line in commas_only):
        return ";"
    best = max("\t;|, ", key=score)
    if score(best):
        return best
    return next((mark for mark in "\t;," if any(mark in line for line in lines)), ";")


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and cell[1:].startswith(FORMULA_START) else cell
