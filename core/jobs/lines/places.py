"""Each pixel's place on the ground, kept in a scratch file so that a line may be of any length."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...engine import scan
from ...feedback import Feedback
from ...geometry.swath import Spacing, Swath, patch_extents
from ...grid import Grid, Window
from .tracing import strips

_SAMPLED_LINES = 100
_BYTES = 16  # of a complex number


@dataclass(frozen=True)
class Places:
    """The file at `path` holds x + iy for each pixel of `grid`. `lines` are those that have any."""

    path: Path
    grid: Grid
    lines: np.ndarray

    @classmethod
    def found_by(
        cls, find: Callable[[Window], np.ndarray], grid: Grid, path: Path, feedback: Feedback
    ) -> Places:
        """Store what `find` gives for each strip."""
        is_known = []
        with open(path, "wb") as file:
            for places in scan(grid, [], lambda b: find(b.window), feedback, only=strips(grid)):
                file.write(np.ascontiguousarray(places, np.complex128).view(np.uint8).data)
                is_known.append(np.isfinite(places).any(axis=1))
        return cls(path, grid, np.flatnonzero(np.concatenate(is_known)))

    def read(self, window: Window) -> np.ndarray:
        """(rows, columns), with NaN outside the raster."""
        places = np.full((window.rows, window.columns), complex(np.nan, np.nan))
        inside, width = window.within(self.grid.window), self.grid.columns
        with open(self.path, "rb") as file:
            file.seek(inside.row * width * _BYTES)
            lines = np.frombuffer(file.read(inside.rows * width * _BYTES), np.complex128)
        columns = slice(inside.column, inside.column + inside.columns)
        places[inside.slices_in(window)] = lines.reshape(-1, width)[:, columns]
        return places

    def spacing(self, widest: float, breaks: np.ndarray) -> Spacing | None:
        """As some of the lines show it; None if no two pixels are neighbours."""
        count = min(_SAMPLED_LINES, len(self.lines))
        # Not at even steps, which could all fall between two sweeps of a scanning mirror.
        rows = np.random.default_rng(0).choice(self.lines, count, replace=False).tolist()
        pairs = np.array([self.read(Window(row, 0, 2, self.grid.columns + 1)) for row in rows])
        across, along = np.diff(pairs[:, 0]), (pairs[:, 1] - pairs[:, 0])[:, :-1]
        across[across == 0] = np.nan
        if np.isnan(across).all():
            return None
        with np.errstate(invalid="ignore"):
            along = np.abs((along * across.conj()).imag / np.abs(across))
        widths = _usual(np.abs(across), 0.5)
        return Spacing(
            widths, widths if np.isnan(along).all() else _usual(along, 0.75), widest, breaks
        )

    def swath(self, spacing: Spacing, feedback: Feedback) -> Swath:
        """The sensor that finds the pixel at a place."""

        def extents(window: Window) -> np.ndarray:
            return patch_extents(self.read(window.grown(1)), window, spacing)

        found = scan(self.grid, [], lambda b: extents(b.window), feedback, only=strips(self.grid))
        return Swath(self.read, spacing, np.concatenate(list(found)))


def _usual(values: np.ndarray, share: float) -> np.ndarray:
    """Each column's quantile of its known values, or else its neighbours'."""
    counts, columns = np.isfinite(values).sum(axis=0), np.arange(values.shape[1])
    found = np.sort(values, axis=0)[(share * (counts - 1)).astype(np.intp), columns]
    return np.interp(columns, columns[counts > 0], found[counts > 0])
