"""A cube's detector, found along its columns or its rows, and a source that mends as it reads."""

from __future__ import annotations

import threading
from dataclasses import dataclass, field, replace

import numpy as np

from ...calibration import band_prediction, stripes
from ...calibration.banding import Banding, half_sums
from ...calibration.detector import NO_DATA, Detector, Fault, fault_strength
from ...engine import Block, scan
from ...feedback import LOGGING, Feedback
from ...grid import Window
from ...i18n import tr
from ...io.cube import Cube
from ...io.rasters.raster import Raster
from ...robust import rms

MOST_ELEMENTS = 600_000  # bands times detectors
MOST_ROW_DETECTORS = 2048  # no array is longer, so a flight line need not be read to rule it out
_MOST_LINES = 256
_MOST_VALUES = 3_600_000  # in the lines that the faults are learnt from
_GLANCE = 48  # lines from which the detectors' direction is told
_RAGGED = 0.4  # of the lines
_CLEARLY = 1.3  # times as strong as along the columns must the faults be along the rows


@dataclass(frozen=True, eq=False)
class Lines:
    """Some of a cube's lines (bands, lines, detectors). If `is_turned`, they are its columns.

    They are cropped if the cube is too wide to come from one array of detectors. In such a cube,
    and in one that is rectified to a map, no column belongs to one detector.
    """

    radiance: np.ndarray
    is_turned: bool = False
    is_cropped: bool = False
    is_rectified: bool = False

    def learnt(
        self,
        raster: Raster,
        bands: np.ndarray,
        polynomials: np.ndarray | None = None,
        threshold: float = band_prediction.THRESHOLD,
        destripe: bool = True,
        feedback: Feedback = LOGGING,
    ) -> Repairs:
        """The faults of the `bands` of `raster`, which these lines hold. See `Detector.learn`."""
        is_raw = not (self.is_cropped or self.is_rectified)
        destripe &= self.show_stripes and is_raw
        detector = Detector.learn(self.radiance, polynomials, threshold, destripe)
        if not is_raw and polynomials is None:
            none = np.zeros((len(bands), 1), np.float32)
            detector = replace(detector, is_stuck=none > 0, offsets=none)
        offsets = None
        if (
            destripe
            and polynomials is None
            and (banding := Banding.shown_by(detector, self.radiance))
        ):
            offsets = banding.offsets(self._sums(raster.select(bands), detector, feedback))
        return Repairs(detector, bands, self.is_turned, is_raw, offsets)

    def _sums(self, raster: Raster, detector: Detector, feedback: Feedback) -> np.ndarray:
        """The `half_sums` of all the cube's lines."""
        grid = raster.grid
        sums = np.zeros((raster.count + 1, 2, grid.columns if self.is_turned else grid.rows))

        def add_up(block: Block) -> tuple[slice, np.ndarray]:
            down, across = block.window.slices_in(grid.window)
            if self.is_turned:
                return across, half_sums(detector, block.data[0].swapaxes(1, 2), down.start)
            return down, half_sums(detector, block.data[0], across.start)

        for lines, part in scan(grid, [raster], add_up, feedback):
            sums[..., lines] += part
        return sums

    @property
    def show_stripes(self) -> bool:
        """Whether there are enough of them, and of the detectors."""
        _, lines, detectors = self.radiance.shape
        return lines >= stripes.FEWEST_ROWS and detectors >= stripes.FEWEST_COLUMNS

    @property
    def strength(self) -> float:
        """That of the faults, if the detectors lie this way."""
        return fault_strength(self.radiance[:, :: max(self.radiance.shape[1] // _GLANCE, 1)])


def by_wavelength(cube: Cube, chosen: np.ndarray) -> np.ndarray:
    """Indices of the `chosen` bands, in an order in which neighbours are side by side."""
    bands = np.flatnonzero(chosen)
    centres = cube.bands.centres[bands]
    return bands if np.all(np.diff(centres) < 0) else bands[np.argsort(centres, kind="stable")]


def spread_lines(
    raster: Raster, feedback: Feedback = LOGGING, may_turn: bool = True
) -> Lines | None:
    """Lines from all along the scan; None if some band has no data in them."""
    grid = raster.grid
    width = min(grid.columns, MOST_ELEMENTS // raster.count)
    chosen = _spread(grid.rows, raster.count * width)
    rows = np.empty((raster.count, len(chosen), width), np.float32)
    for index, row in enumerate(chosen.tolist()):
        feedback.progress(index / len(chosen) / 2)
        rows[:, index] = raster.read(Window(row, (grid.columns - width) // 2, 1, width))[:, 0]
    is_rectified = grid.transform is not None and _is_ragged(np.any(rows > 0, axis=0))
    found = Lines(rows, is_cropped=width < grid.columns, is_rectified=is_rectified)
    if may_turn and not is_rectified and stripes.FEWEST_COLUMNS <= grid.rows <= MOST_ROW_DETECTORS:
        turned = Lines(_columns(raster, feedback.part(0.5, 1)), is_turned=True)
        found = turned if turned.strength > _CLEARLY * found.strength else found
    has_data = np.any(found.radiance > 0, axis=2)
    if not has_data.any(axis=1).all():
        return None
    return replace(found, radiance=found.radiance[:, has_data.any(axis=0)])


def _is_ragged(has_data: np.ndarray) -> bool:
    """Whether the data (lines, columns) begin and end at other columns from line to line."""
    has_data = has_data[has_data.any(axis=1)]
    ends = has_data.argmax(axis=1), has_data[:, ::-1].argmax(axis=1)
    return len(has_data) > 0 and all(np.mean(abs(e - np.median(e)) > 1) > _RAGGED for e in ends)


def _spread(lines: int, elements: int) -> np.ndarray:
    """The numbers of as many of the lines as memory allows."""
    count = min(lines, _MOST_LINES, max(_MOST_VALUES // elements, stripes.FEWEST_ROWS))
    return ((np.arange(count) + 0.5) * lines / count).astype(np.int64)


def _columns(raster: Raster, feedback: Feedback) -> np.ndarray:
    grid = raster.grid
    chosen = _spread(grid.columns, raster.count * grid.rows)
    columns = np.empty((raster.count, len(chosen), grid.rows), np.float32)

    def pick(block: Block) -> tuple[slice, np.ndarray, np.ndarray]:
        down, across = block.window.slices_in(grid.window)
        inside = (chosen >= across.start) & (chosen < across.stop)
        return down, inside, block.data[0][..., chosen[inside] - across.start]

    for down, inside, values in scan(grid, [raster], pick, feedback):
        columns[:, inside, down] = values.swapaxes(1, 2)
    return columns


@dataclass(frozen=True, eq=False)
class Repairs:
    """The faults of the cube's `bands`, which are in the detector's order."""

    detector: Detector
    bands: np.ndarray
    is_turned: bool
    is_raw: bool  # whether each column, or each row, comes from one detector
    banding: np.ndarray | None  # (bands, lines)

    @classmethod
    def of(cls, cube: Cube, chosen: np.ndarray, feedback: Feedback = LOGGING) -> Repairs | None:
        """What can be mended in the `chosen` bands; None if they or their pixels are too few."""
        bands = by_wavelength(cube, chosen)
        if len(bands) < band_prediction.FEWEST_BANDS:
            return None
        lines = spread_lines(cube.raster.select(bands), feedback.part(0, 0.5))
        if lines is None or np.sum(np.ptp(lines.radiance, axis=0) > 0) < len(bands):
            return None
        return lines.learnt(cube.raster, bands, feedback=feedback.part(0.5, 1))

    def repair(self, radiance: np.ndarray, window: Window) -> tuple[np.ndarray, np.ndarray]:
        """`Detector.repair` of a `window` of the cube, which comes with its halo."""
        if self.is_turned:
            values, faults = self.detector.repair(radiance.swapaxes(1, 2), window.row)
            values, faults = values.swapaxes(1, 2), faults.T
        else:
            values, faults = self.detector.repair(radiance, window.column)
        if self.banding is not None:
            offsets = self._of_lines(window, self.banding)
            values -= offsets
            faults |= np.uint8(Fault.STRIPE) * offsets.any(axis=0)
        return values, faults

    def _of_lines(self, window: Window, banding: np.ndarray) -> np.ndarray:
        if self.is_turned:
            return banding[:, None, window.column : window.column + window.columns]
        return banding[:, window.row : window.row + window.rows, None]

    def read(self, raster: Raster, window: Window) -> tuple[np.ndarray, np.ndarray]:
        """A window's mended radiance in `bands`, and its `Fault`s."""
        down, across = (1, 0) if self.is_turned else (0, 1)
        row, column, rows, columns = window
        wider = Window(row - down, column - across, rows + 2 * down, columns + 2 * across)
        wider = wider.within(raster.grid.window)
        values = raster.select(self.bands).read(wider)
        if self.is_turned:
            faults = self.detector.mend(values.swapaxes(1, 2), wider.row).T
        else:
            faults = self.detector.mend(values, wider.column)
        if self.banding is not None:
            values -= self._of_lines(wider, self.banding)
        inner = window.slices_in(wider)
        return values[(slice(None), *inner)], faults[inner]

    def summary(self) -> list[str]:
        """What was found in the detector; nothing for a flawless one."""
        dead, offsets = int(self.detector.is_stuck.sum()), self.detector.offsets
        if not self.is_raw:
            return [
                tr(
                    "The cube is rectified or joined, so stripes and smile are not looked for. "
                    "Single faulty values are still mended."
                )
            ]
        lines = []
        if dead or offsets.any():
            text = tr(
                "The detectors lie along the {direction}. Dead elements, which are filled in from "
                "the pixel's other bands: {dead}. Detectors whose stripes are taken out: "
                "{striped}, with offsets of {size:.3f} W/(m² sr µm) RMS."
            )
            lines.append(
                text.format(
                    direction=tr("rows") if self.is_turned else tr("columns"),
                    dead=dead,
                    striped=np.count_nonzero(offsets.any(axis=0)),
                    size=np.nan_to_num(rms(offsets[offsets != 0])),
                )
            )
        if self.banding is not None and self.banding.any():
            text = tr("Banding from line to line is taken out: {size:.3f} W/(m² sr µm) RMS.")
            lines.append(text.format(size=rms(self.banding)))
        return lines


@dataclass(frozen=True, eq=False)
class Mended:
    """A source of the `chosen` bands of `raster`, mended. Windows lie inside the raster."""

    raster: Raster
    repairs: Repairs
    chosen: np.ndarray
    _last: threading.local = field(default_factory=threading.local)

    @property
    def count(self) -> int:
        return int(np.count_nonzero(self.chosen))

    def read(self, window: Window) -> np.ndarray:
        values, faults = self.repairs.read(self.raster, window)
        self._last.marks = window, faults
        places = np.argsort(self.repairs.bands)
        places = places[self.chosen[self.repairs.bands[places]]]
        if np.all(np.diff(places) == 1):  # a slice copies nothing
            return values[places[0] : places[-1] + 1]
        return values[places]

    def marks(self, window: Window) -> np.ndarray:
        """Where a value was replaced. That costs nothing just after `read`, on the same thread."""
        if getattr(self._last, "marks", (None,))[0] != window:
            self.read(window)
        faults = self._last.marks[1]
        return np.asarray(
            (faults != NO_DATA) & (faults & np.uint8(Fault.DEAD | Fault.BLINKING) > 0)
        )


@dataclass(frozen=True, eq=False)
class Marks:
    """A source that is 1 where `mended` replaced a value."""

    mended: Mended
    count = 1

    def read(self, window: Window) -> np.ndarray:
        return self.mended.marks(window)[None].astype(np.float32)
