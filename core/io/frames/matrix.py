"""A temperature matrix: text with a line of numbers for each row of the image.

It is the file's largest block of numbers. Several blocks of one size are the frames of a video.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ..tables.text import read_lines
from ..units import CELSIUS, FAHRENHEIT, KELVIN, TemperatureScale, parse_unit
from ..values import Findings, Sample, Stored, Temperature, interpret
from ..values.temperature import LIKE_KELVIN
from . import thermogram
from .number_blocks import SHORTEST_SIDE, Block, number_blocks
from .photo import described_photo
from .thermogram import Shot, Thermogram, typical

SUFFIXES = (".csv", ".txt", ".tsv", ".asc", ".dat")
_IN_A_FOLDER = Temperature(zero_parameter="")
_MOST_OBLONG = 12  # one side over the other
_GRID_HEADER = re.compile(r"\s*(ncols\s|nrows\s|north:)", re.IGNORECASE)  # ESRI's and GRASS's
_STATEMENT = re.compile(r"(?:units?|einheit|unidad(?:es)?|unités?|all temperatures)\b(.*)", re.I)
_HEADING = re.compile(r"\D*temperat\D*", re.IGNORECASE)  # with a number, it would be a setting
_OF_VALUES = re.compile(r"\W*?(temp\w*\.?|values?|werte)( +in .*|\s*[(\[].*)", re.I)
_IN_BRACKETS = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
_UNITS = {
    CELSIUS: r"([°º] ?|\(|\[|[Dd]eg\.? ?|^\W*)C\b|℃|[Cc]elsius",
    FAHRENHEIT: r"([°º] ?|\(|\[|[Dd]eg\.? ?|^\W*)F\b|℉|[Ff]ahrenheit",
    KELVIN: r"(\(|\[|\bin |^\W*)K\b|[Kk]elvin",
}
_OTHER_QUANTITY = re.compile(r"counts|signal|radiance|\braw\b", re.IGNORECASE)


def matrix_shots(
    path: Path, unit: TemperatureScale | None, wanted: Temperature = _IN_A_FOLDER
) -> Iterator[Shot]:
    """The frames of a text file; none if it is another kind of table. `unit` is the user's."""
    lines = read_lines(path)
    blocks = [] if any(map(_GRID_HEADER.match, lines[:3])) else number_blocks(lines)
    largest = max(blocks, key=lambda block: len(block.rows) * block.width, default=None)
    if largest is None or largest.has_titles:
        return
    frames = [block for block in blocks if block.width == largest.width]
    values = largest.values(path.name)
    if _has_split_decimals(values):
        message = tr(
            "{name} has commas both between its values and as the decimal mark. Export it again "
            "with semicolons, or with a decimal point."
        )
        raise InputError(message.format(name=path.name))
    if not _is_image(values):
        return
    thermogram.check_size(path.name, *values.shape)
    damaged = [n for n, block in enumerate(frames, 1) if len(block.rows) != len(largest.rows)]
    if damaged and len(frames) == len(damaged) + 1:
        raise InputError(
            tr(
                "{name} has several blocks of numbers, of different heights, and the first ends at "
                "line {line}. Remove all but the image, or export it again."
            ).format(name=path.name, line=frames[0].lines[-1])
        )
    start = frames[0].lines[0]
    titles = [*lines[: start - 1][-100:], lines[start][-8:], *lines[frames[-1].lines[-1] :][:20]]
    stated, doubts = _stated_unit(path.name, titles, values, unit)
    wanted = replace(wanted, unit=None if stated else unit)
    photo = described_photo(path, values.shape)
    for number, block in enumerate(frames, 1):
        if number not in damaged:
            read = partial(_read, path.name, block, stated, wanted, doubts)
            yield Shot(photo, read, number * (len(frames) > 1), (number - 1) / len(frames))
    if damaged:
        raise thermogram.damaged_frames(path.name, damaged)


def _read(
    name: str, block: Block, stated: TemperatureScale | None, wanted: Temperature, doubts: list[str]
) -> Thermogram:
    layout = Findings()
    values = block.values(name, layout)
    if not (sample := Sample.of_map(values)).likely_data.size:
        return Thermogram(np.full(values.shape, np.nan))
    kind = "Float64" if np.any(sample.likely_data % 1) else "Int32"
    found = interpret(Stored(name, stated, kind), sample, wanted)
    doubts = [thermogram.taken_as_uncorrected(), *found.findings.doubts, *doubts]
    notes = (*layout.notes, *found.findings.notes)
    return Thermogram(found.applied(values), doubts=tuple(doubts), notes=notes, is_cleaned=True)


def _has_split_decimals(values: np.ndarray) -> bool:
    """Whole degrees and their decimals then alternate, so a column is unlike its neighbours."""
    if values.shape[1] < 4 * SHORTEST_SIDE or values.shape[1] % 2 or np.any(values % 1 > 0):
        return False
    next_one, next_degrees = values[:, 1::2] - values[:, ::2], np.diff(values[:, ::2])
    return typical(np.abs(next_degrees)) <= 1 and typical(np.abs(next_one)) > 3


def _is_image(values: np.ndarray) -> bool:
    """In a table, such as a flight log, columns differ far more than rows do."""
    short, long = sorted(values.shape)
    if short < SHORTEST_SIDE or long > _MOST_OBLONG * short:
        return False
    down, across = (typical(np.abs(np.diff(values, axis=axis))) for axis in (0, 1))
    return across <= 5 * max(down, 1, abs(typical(values)) / 250)


def _stated_unit(
    name: str, titles: Sequence[str], values: np.ndarray, given: TemperatureScale | None
) -> tuple[TemperatureScale | None, list[str]]:
    """The unit in the titles, unless it is a mere hint and one is `given`; and any doubt."""
    statements = [found[1] for line in titles if (found := _STATEMENT.search(line))]
    headings = [line for line in titles if _HEADING.fullmatch(_IN_BRACKETS.sub("", line))]
    headings += [found[2] for line in titles if (found := _OF_VALUES.fullmatch(line))]
    # In a heading, a step may be the resolution of values that have decimals.
    steps = [] if np.any(values % 1 > 0) else headings
    plain = list(filter(_HEADING.fullmatch, titles))
    if stated := _in_steps([*statements, *steps]) or _named(statements) or _named(plain):
        return stated, [thermogram.unit_not_used()] * bool(given and given != stated)
    if not given and any(map(_OTHER_QUANTITY.search, statements)):
        raise InputError(
            tr("{name} holds counts or radiance. Export it again as temperature.").format(name=name)
        )
    # A unit in another title, as of the reflected temperature, tells °F from °C but no more.
    if given or not (hinted := _named(titles)):
        return None, []
    if hinted is KELVIN or not LIKE_KELVIN[0] <= typical(values) <= LIKE_KELVIN[1]:
        return (hinted if abs(typical(values)) <= LIKE_KELVIN[1] else None), []
    guess = tr("The matrix states no unit. If it is not in {unit}, choose one (INPUT_UNIT).")
    return None, [guess.format(unit=KELVIN.label)]


def _in_steps(texts: Sequence[str]) -> TemperatureScale | None:
    """A unit such as 0.1 °C, which is all of a text, or one of its cells, or in its brackets."""
    for text in texts:
        cells = re.split(r'[;\t|]|(?<!\d),|,(?!\d)|"', text)
        for part in (text, *_IN_BRACKETS.findall(text), *cells):
            unit = parse_unit(re.sub(r"^\W*(in\b)?|[\s.,;\"]*$", "", part))
            if isinstance(unit, TemperatureScale) and unit.gain < FAHRENHEIT.gain:
                return unit
    return None


def _named(texts: Sequence[str]) -> TemperatureScale | None:
    """The unit in `texts`, if they name just one."""
    found = [unit for unit, words in _UNITS.items() if any(re.search(words, t) for t in texts)]
    return found[0] if len(found) == 1 else None
