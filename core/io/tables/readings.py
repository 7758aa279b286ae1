"""Temperatures that people wrote down: in a layer's field, or in a table of blackbody readings."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr
from ..temperature import CELSIUS, FAHRENHEIT, KELVIN, TemperatureScale, temperature_scale
from .table import Table, column_key, read_table
from .text import AnyPath, parse_number

# In the order of GROUND_UNIT and READING_UNIT, after "detect": only ever append.
READING_UNITS = (CELSIUS, KELVIN, FAHRENHEIT)

_LEAST_KELVIN = 180.0  # a smaller number is taken as °C
_POSSIBLE = (180.0, 900.0)  # K; beyond it a reading is a fill value or a slip
_UNIT_AT_END = re.compile(r"(?:(?<=[\d\s_(\[/])|(?=[°º]))([°º]?\s?[^\W\d_]+|[℃℉])[\s)\]]*$")

# Words in a column's title. The earlier ones leave less doubt.
_CAMERA = ("camera", "kamera", "cam", "measured", "observed", "reading", "image", "sensor")
_BLACKBODY = ("blackbody", "bb", "schwarz", "cuerponegro", "ref", "true", "target", "set", "source")
_NOT_A_READING = ("emissiv", "reflect", "name", "serial", "model", "housing", "time")


def _unit_at_end(text: str) -> tuple[str, TemperatureScale | None]:
    """Split "23,5 °C" or "Camera (K)" into what comes before the unit, and the unit."""
    match = _UNIT_AT_END.search(text)
    scale = temperature_scale(match[1]) if match else None
    return (text[: match.start()], scale) if match and scale else (text, None)


def _reading(value: Any) -> tuple[float, TemperatureScale | None]:
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        return float(value), None
    text, scale = _unit_at_end(str(value).strip()[:40])
    with suppress(ValueError):
        # No temperature is in the thousands, so "23,456" has a decimal comma.
        return parse_number(text.strip().rstrip("°º"), "," if "," in text else "."), scale
    return np.nan, None


def to_kelvin(
    values: Sequence[Any],
    title: str,
    unit: TemperatureScale | None = None,
    feedback: Feedback = LOGGING,
) -> np.ndarray:
    """Numbers or text of the column `title` in K; NaN for what is empty or no temperature."""
    readings = [_reading(value) for value in values]
    bare = np.array([number for number, scale in readings if scale is None])
    bare = bare[np.isfinite(bare) & (bare > -100) & (bare < _POSSIBLE[1])]
    named = _unit_at_end(title)[1]
    if re.search(r"_c$", title, re.I) and bare.size and np.all((bare >= 240) & (bare <= 350)):
        named = None  # "T_c" may as well be a canopy's temperature in K
        if unit is None:
            feedback.warn(
                tr("{column} is taken as K. If it is °C, say so (READING_UNIT).").format(
                    column=title
                )
            )
    if unit and named and unit != named:
        feedback.warn(
            tr("{name} states its unit as {stated}, but {unit} is used.").format(
                name=title, stated=named.label, unit=unit.label
            )
        )
    scale = unit or named or _detected(bare, title)
    if bare.size:
        feedback.info(
            tr("{column}: temperatures in {unit}.").format(column=title, unit=scale.label)
        )
    kelvin = np.array([(own or scale).to_kelvin(np.array(number)) for number, own in readings])
    return np.where((kelvin >= _POSSIBLE[0]) & (kelvin <= _POSSIBLE[1]), kelvin, np.nan)


def _detected(numbers: np.ndarray, title: str) -> TemperatureScale:
    is_kelvin = numbers[numbers != 0] >= _LEAST_KELVIN  # among kelvins, 0 is a fill value
    if is_kelvin.any() and not is_kelvin.all():
        raise InputError(
            tr(
                "{column} runs from {low:g} to {high:g}, so it seems to mix °C and K. Correct the "
                "values, or choose their unit."
            ).format(column=title, low=numbers.min(), high=numbers.max())
        )
    return KELVIN if is_kelvin.any() else CELSIUS


def read_blackbody_table(
    path: AnyPath, unit: TemperatureScale | None = None, feedback: Feedback = LOGGING
) -> tuple[np.ndarray, np.ndarray]:
    """The camera's and the blackbody's temperatures (K), from the rows that have both."""
    expected = [
        f"{word}{end}" for word in ("camera", "blackbody") for end in ("", "_c", "_k", "_f")
    ]
    table = read_table(path, expected)
    columns, used = [], _reading_columns(table)
    table.note_unused(used, feedback)
    for index in used:
        texts, title = table.texts(index), table.titles[index]
        kelvin = to_kelvin(texts, title, unit, feedback)
        for position in np.flatnonzero(np.isnan(kelvin)):
            if column_key(texts[position]) not in ("", "na", "nan", "null"):
                message = tr(
                    'in column {column}, "{text}" is no temperature. Correct or remove it.'
                )
                raise table.error(position, message.format(column=title, text=texts[position][:40]))
        columns.append(kelvin)
    is_whole = np.isfinite(columns[0] + columns[1])
    if not is_whole.all():
        lines = [str(table.rows[position].line) for position in np.flatnonzero(~is_whole)]
        feedback.warn(
            tr("Lines left out because a reading is missing: {lines}.").format(lines=listed(lines))
        )
    camera, blackbody = (np.ptp(column[is_whole]) if is_whole.any() else 0 for column in columns)
    if max(camera, blackbody) > 2 * min(camera, blackbody) + 2:
        feedback.warn(
            tr(
                'The columns "{camera}" and "{blackbody}" do not rise together, so one may not be '
                "a reading. Call the right ones camera and blackbody (INPUT)."
            ).format(camera=table.titles[used[0]], blackbody=table.titles[used[1]])
        )
    return columns[0][is_whole], columns[1][is_whole]


def _reading_columns(table: Table) -> tuple[int, int]:
    keys = {
        index: column_key(title)
        for index, title in enumerate(table.titles)
        if not any(word in column_key(title) for word in _NOT_A_READING)
        and any(np.isfinite(_reading(text)[0]) for text in table.texts(index)[:50])
    }

    def best(words: Sequence[str]) -> int | None:
        for word in words:
            found = [index for index, key in keys.items() if word in key]
            if found:
                varied = [index for index in found if len(set(table.texts(index))) > 1] or found
                return varied[0] if len(varied) == 1 else None
        return None

    camera, blackbody = best(_CAMERA), best(_BLACKBODY)
    if camera is None or blackbody is None or camera == blackbody:
        raise InputError(
            tr(
                "{name} needs one column of temperatures called camera and one called blackbody "
                "(its header: {found}). Rename the columns."
            ).format(name=table.name, found=", ".join(table.titles[:12]) or "–")
        )
    return camera, blackbody


def listed(names: Sequence[str], most: int = 30) -> str:
    """Names for a message; a long list is cut short."""
    return ", ".join(names[:most]) + (f", … ({len(names)})" if len(names) > most else "")
