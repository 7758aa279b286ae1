"""The blocks of numbers in a text file, without titles, margins, or numbered rows and columns."""

from __future__ import annotations

import csv
import re
import warnings
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ..tables.text import is_number, parse_number

SHORTEST_SIDE = 8
_MOST_SUMMARIES = 6  # rows or columns
# What stands for no reading, or marks one as outside the camera's range.
_NO_READING = re.compile(r"nan|n/?a|#n/a|null|none|-+|[-+]?inf|[<>*~].*", re.IGNORECASE)
_DEGREE_SIGN = re.compile(r"(?<=\d)\s?(?:[°º][CF]|[℃℉])")
_FRAME_LABEL = re.compile(r"\s*(frame|bild|imagen?|cuadro|fotograma)\W*\d+", re.IGNORECASE)


@dataclass
class Block:
    """Rows with NaN for an empty cell, and infinity for one that says that it has no reading."""

    heading: list[str]  # the cells of the line above
    lines: list[int] = field(default_factory=list)  # from 1
    rows: list[np.ndarray] = field(default_factory=list)
    texts: dict[int, dict[int, str]] = field(default_factory=dict)  # by line, then by column

    @property
    def width(self) -> int:
        """The usual number of cells in a row."""
        return Counter(map(len, self.rows)).most_common(1)[0][0]

    @property
    def has_titles(self) -> bool:
        """Whether its columns have names, rather than numbers or labels such as V1, V2."""
        names = [cell for cell in self.heading[1:] if cell.strip()]
        digits = np.array([float(re.sub("[^0-9]", "", name)[:9] or "nan") for name in names])
        return len(names) >= 0.7 * self.width and not _is_numbering(digits)

    def values(self, name: str, feedback: Feedback | None = None) -> np.ndarray:
        """As an array with NaN for no reading. `name` is the file's, for errors."""
        width = self.width
        start = next(n for n, row in enumerate(self.rows) if len(row) == width or n > 1)
        stop = self._end_of_image()
        rows, lines = self.rows[start:stop], self.lines[start:stop]  # a title may hold numbers too
        ends = [len(row) - np.argmax(~np.isnan(row[::-1])) for row in rows]
        right = max((end for end, row in zip(ends, rows) if len(row) == width), default=0)
        for line, row, end in zip(lines, rows, ends):
            if len(row) < right or end > right:
                raise _fault(name, line, tr("the row is not as long as the others"))
        values = np.array([row[:right] for row in rows])
        left = int(np.argmax(~np.isnan(values).all(axis=0)))
        top = int(any(_is_numbering(values[0, left + skip :]) for skip in (0, 1)))
        top *= not _is_numbering(values[-1, left + 1 :])
        if _is_numbering(values[top:, left]) and not _is_numbering(values[top:, -1]):
            left += 1
        for line in lines[top:]:
            for text in (text for at, text in self.texts.get(line, {}).items() if at >= left):
                raise _fault(name, line, tr('"{text}" is not a number').format(text=text[:40]))
        values = np.where(np.isinf(values), np.nan, values)[top:, left:]
        image = _without_summaries(_without_summaries(values).T).T
        if feedback and (stop < len(self.rows) or image.shape != values.shape):
            feedback.info(tr("Rows or columns of totals and the like are left out."))
        return image

    def _end_of_image(self) -> int:
        """Below it can be rows with a label such as "Mean", where those above have none."""
        labels = [self.texts.get(line, {}).get(0, "0") for line in self.lines]
        stop = len(labels)
        while stop > SHORTEST_SIDE and not re.search(r"\d", labels[stop - 1]):
            stop -= 1
        return stop if len(labels) - stop < SHORTEST_SIDE else len(labels)


def _without_summaries(values: np.ndarray) -> np.ndarray:
    """Without the rows at either end that are the total, the mean and so on of the others."""
    for step in (1, -1):
        rows = values[::step]
        counts = range(min(_MOST_SUMMARIES, len(rows) - SHORTEST_SIDE), 0, -1)
        count = next((n for n in counts if _summarise(rows[-n:], rows[:-n])), 0)
        values = rows[: len(rows) - count][::step]
    return values


def _summarise(rows: np.ndarray, image: np.ndarray) -> bool:
    """Whether each of `rows` is a statistic of the columns, and not how `image` would go on."""
    image = image[:, :: max(image.shape[1] // 32, 1)]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)  # of columns without a reading
        onward, pace = 2 * image[-1] - image[-2], np.nanmedian(np.abs(np.diff(image, axis=0)))
        found = [one(image, axis=0) for one in (np.nansum, np.nanmin, np.nanmax, np.nanmean)]
        found += [found[2] - found[1], *(np.nanstd(image, axis=0, ddof=n) for n in (0, 1))]
        for row in rows[:, :: max(rows.shape[1] // 32, 1)]:
            known = np.isfinite(row)
            steps = (
                s for s in (1, 0.1, 0.01) if np.allclose(row[known], s * np.rint(row[known] / s))
            )
            rounding = 0.51 * next(steps, 0.001)
            # A total may be that of the values before they were rounded.
            slack = rounding * np.sqrt([4 * len(image), *[1] * 6])[:, None]
            shares = (np.abs(found - row) <= slack)[:, known].mean(axis=1)
            is_even = np.mean(row == np.nanmedian(row)) > 0.8  # as a border of fill is
            fits = shares[: 1 if is_even else None].max() > 0.9
            if not (fits and np.nanmedian(np.abs(row - onward)) > max(0.7 * pace, 3 * rounding)):
                return False
    return True


def _is_numbering(values: np.ndarray) -> bool:
    """Whether they number rows or columns, which may be those of a part, and run backwards."""
    steps = np.diff(np.nan_to_num(values, nan=0.5, posinf=0.5))
    return (
        len(values) > 1
        and float(values[0]).is_integer()
        and any(np.all(steps == by) for by in (1, -1))
    )


def _fault(name: str, line: int, problem: str) -> InputError:
    message = tr(
        "{name}, line {line}: {problem}. The file is damaged or cut short: export it again."
    )
    return InputError(message.format(name=name, line=line, problem=problem))


def number_blocks(lines: Sequence[str]) -> list[Block]:
    """Those with at least `SHORTEST_SIDE` rows and columns, in the file's order."""
    delimiter, blocks = _delimiter(lines), [Block([])]
    for number, line in enumerate(lines, 1):
        if not line.strip(' \t,;|"\u00a0') or line.lstrip().startswith("# "):
            continue
        cells = _cells(line, delimiter)
        values, texts = _values(cells)
        follows = len(blocks[-1].rows) > 1 and blocks[-1].lines[-1] == number - 1
        is_full = np.count_nonzero(~np.isnan(values)) >= max(SHORTEST_SIDE, len(texts))
        if not (is_full or (follows and not texts)):
            blocks.append(Block(cells))
            continue
        if _FRAME_LABEL.match(cells[0]):
            blocks.append(Block([]))
        blocks[-1].lines.append(number)
        blocks[-1].rows.append(values)
        blocks[-1].texts[number] = {column: cells[column] for column in texts}
    parts = (part for block in blocks if block.rows for part in _cut_at_gaps(block))
    return [part for part in parts if min(len(part.rows), part.width) >= SHORTEST_SIDE]


def _cut_at_gaps(block: Block) -> Iterator[Block]:
    """Empty lines separate images only if they come at even steps, and no image runs on."""
    cuts = (np.flatnonzero(np.diff(block.lines) > 1) + 1).tolist()
    step, total = cuts[0] if cuts else 0, len(block.rows)
    is_even = step >= SHORTEST_SIDE and cuts == list(range(step, total, step))
    if not is_even or total < 2 * step or _runs_on(block.rows, step):
        yield block
        return
    for start in range(0, total, step):
        part = slice(start, start + step)
        yield Block(block.heading, block.lines[part], block.rows[part], block.texts)


def _runs_on(rows: Sequence[np.ndarray], cut: int) -> bool:
    """Whether the row at `cut` is far more like the one above it than like the first."""
    length = min(len(rows[index]) for index in (0, cut - 1, cut))
    first, above, row = (
        np.nan_to_num(rows[index][:length], posinf=0, neginf=0) for index in (0, cut - 1, cut)
    )
    return bool(2 * np.abs(row - above).sum() < np.abs(row - first).sum())


def _delimiter(lines: Sequence[str]) -> str:
    """The one that leaves the most numbers in the longest lines."""
    longest = [line[:500] for line in sorted(lines, key=len)[-SHORTEST_SIDE:]]
    numbers = {
        mark: sum(is_number(cell) for line in longest for cell in _cells(line, mark))
        for mark in "\t;| ,"
    }
    # Cutting at decimal commas gives numbers too, so the other marks go first.
    clear = [mark for mark in "\t;|" if numbers[mark] >= SHORTEST_SIDE * len(longest) / 2]
    return max(clear or numbers, key=numbers.__getitem__)


def _cells(line: str, delimiter: str) -> list[str]:
    line = line if line.isascii() else _DEGREE_SIGN.sub("", line)
    if '"' not in line:
        return line.split(None if delimiter == " " else delimiter) or [""]
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        return [line]


def _values(cells: list[str]) -> tuple[np.ndarray, list[int]]:
    """The numbers, and which cells hold text."""
    values, texts = np.full(len(cells), np.nan), []
    end = len(cells) - (not cells[-1].strip())
    with suppress(ValueError):  # the usual row, at once: only its first cell may be no number
        values[1:end] = [float(cell.replace(",", ".")) for cell in cells[1:end]]
        values[1:end][~(np.abs(values[1:end]) < 1e30)] = np.inf
        cells = cells[:1]
    for column, cell in enumerate(map(str.strip, cells)):
        try:
            values[column] = parse_number(cell, "," if "," in cell else ".")
        except ValueError:
            if _NO_READING.fullmatch(cell):
                values[column] = np.inf
            elif cell:
                texts.append(column)
    return values, texts
