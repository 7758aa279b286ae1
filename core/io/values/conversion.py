"""What goes into an interpretation of stored numbers, and what comes out."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ...feedback import Feedback
from ...i18n import tr
from ..units import AnyUnit, is_same_unit

USUAL_FILLS = (-32768.0, -32767.0, -10000.0, -9999.0, -999.0, 9999.0, 32767.0, 65535.0)
SAMPLED_ROWS = 96
MARGIN = 2  # pixels


@dataclass(frozen=True, eq=False)
class Stored:
    """What a file or an array states of its numbers.

    Attributes:
        name: What errors call it.
        unit: That of `scale` · number + `offset`; None if none is stated.
        data_type: GDAL's name for the type.
        scale: One for all, or one for each band.
        offset: The same.
        marks_no_data: Whether it has a no-data value or an alpha band.
        is_labelled: Whether TIRkit, a provider or a camera says which quantity it holds.
        is_cleaned: Whether a reader has looked for its fill and saturation already.
    """

    name: str
    unit: AnyUnit | None = None
    data_type: str = "Float32"
    scale: np.ndarray = field(default_factory=lambda: np.ones(1))
    offset: np.ndarray = field(default_factory=lambda: np.zeros(1))
    marks_no_data: bool = False
    is_labelled: bool = False
    is_cleaned: bool = False

    @property
    def is_scaled(self) -> bool:
        """Whether a scale or an offset is stated."""
        return bool(np.any(self.scale != 1) or np.any(self.offset != 0))

    def values(self, spectra: np.ndarray) -> np.ndarray:
        """Stored `spectra` (bands, pixels) with the scale and the offset."""
        return spectra * self.scale[:, None] + self.offset[:, None]


@dataclass(frozen=True, eq=False)
class Sample:
    """Stored values, with NaN for what is known to be no-data.

    Of a map, `rows` are some of its rows and `outline` is its edge. Of a cube, `rows` are its
    bands, each with the same pixels.
    """

    rows: np.ndarray
    outline: np.ndarray

    @classmethod
    def of_map(cls, values: np.ndarray) -> Sample:
        """From (rows, columns), which may have been thinned already."""
        rows = values[spaced(len(values), SAMPLED_ROWS)]
        return cls(rows, np.concatenate([rows[0], rows[-1], rows[:, 0], rows[:, -1]]))

    @cached_property
    def likely_data(self) -> np.ndarray:
        """The values that no program uses as fill; or zeros, if there is nothing else."""
        values = self.rows[np.isfinite(self.rows) & ~np.isin(self.rows, USUAL_FILLS)]
        return (values[values != 0] if values.any() else values).astype(float)


def spaced(length: int, count: int) -> list[int]:
    """Up to `count` indices at even steps, the first and the last among them."""
    return sorted(set(np.linspace(0, length - 1, count).astype(np.int64).tolist()))


@dataclass(eq=False)
class Findings(Feedback):
    """Feedback that only collects: `notes` are for the log, and `doubts` are warnings.

    Those about values name no file, so that a flight's frames can share them.
    """

    notes: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)

    def info(self, message: str) -> None:
        self.notes.append(message)

    def warn(self, message: str) -> None:
        self.doubts.append(message)

    def tell(self, feedback: Feedback, name: str = "") -> None:
        """Pass everything on, after the file's `name`."""
        for say, messages in ((feedback.info, self.notes), (feedback.warn, self.doubts)):
            for message in messages:
                say(f"{name}: {message}" if name else message)


@dataclass(eq=False)
class Conversion:
    """The quantity is `gain` · value + `bias`, where a value has the stated scale and offset.

    Attributes:
        fills: Stored numbers that are no-data.
        limits: Outside these, the quantity is no-data.
        hides_zero_areas: Whether stored zeros are no-data where they fill 3 × 3 pixels.
        unit: The one in which the values are taken.
        good: The bands of a cube that are neither marked bad nor empty.
        typical: About the median of the quantity; for a cube, its brightness temperature in K.
    """

    stored: Stored
    gain: Any = 1.0
    bias: float = 0.0
    fills: list[float] = field(default_factory=list)
    limits: tuple[float, float] = (-math.inf, math.inf)
    hides_zero_areas: bool = False
    unit: Any = None
    good: Any = None
    typical: float = math.nan
    findings: Findings = field(default_factory=Findings)

    def quantity(self, numbers: np.ndarray) -> np.ndarray:
        """What stored `numbers` of one band stand for, be they fill or not."""
        return self.gain * (numbers * self.stored.scale[0] + self.stored.offset[0]) + self.bias

    def is_data(self, numbers: np.ndarray) -> np.ndarray:
        """Which stored `numbers` of one band are neither fill nor outside the limits."""
        values, (low, high) = self.quantity(numbers.astype(float)), self.limits
        with np.errstate(invalid="ignore"):
            return (values >= low) & (values <= high) & ~np.isin(numbers, self.fills)

    def applied(self, numbers: np.ndarray) -> np.ndarray:
        """The quantity in a whole map of stored `numbers`, with NaN for no-data."""
        known = np.where(self.is_data(numbers), numbers.astype(float), np.nan)
        if self.hides_zero_areas:
            known[empty_areas(np.pad(known, MARGIN))] = np.nan
        return self.quantity(known)

    def choose(self, given: AnyUnit | None, stated: AnyUnit | None) -> str:
        """Take the `given` unit, or else the `stated` one, and return how it is known."""
        self.unit = given or stated
        if given and stated and not is_same_unit(given, stated):
            message = tr("The stated unit is {stated}, but {unit} is used.")
            self.findings.warn(message.format(stated=stated.label, unit=given.label))
        return tr("as given") if given else tr("from the file") if stated else tr("detected")


def eroded(mask: np.ndarray) -> np.ndarray:
    """The pixels of `mask` whose eight neighbours are in it too."""
    padded = np.pad(mask, 1)
    rows = padded[:-2] & padded[1:-1] & padded[2:]
    return rows[:, :-2] & rows[:, 1:-1] & rows[:, 2:]


def empty_areas(numbers: np.ndarray) -> np.ndarray:
    """Where zeros and NaN fill 3 × 3 pixels. `numbers` have a `MARGIN`, and the result has none."""
    is_empty = np.isnan(numbers) | (numbers == 0)
    return ~eroded(~eroded(is_empty))[MARGIN:-MARGIN, MARGIN:-MARGIN]
