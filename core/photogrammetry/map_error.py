"""The smooth error that a mosaic may still hold, as a few patterns of independent, unit size.

Ground readings and even surfaces measure those patterns. Fitting them is the drift's own solve
with more measurements, since the patterns are its posterior.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..grid import Grid
from ..linear import product
from .drift import DriftFit

_PATTERNS, _DRAWS = 96, 32
_NOISES = np.array([0.15, 0.25, 0.4, 0.65, 1.0, 2.0, 4.0])  # K, of a reading or an even surface
_SCALES, _DOUBT = (1.0, 2.0, 4.0, 8.0), 6.0  # of the patterns, and the cost of a larger one


@dataclass(frozen=True, eq=False)
class MapError:
    """`patterns` (cells, n), in K against the map's mean, at the `covered` cells of `grid`.

    `rest` (K², a value a cell) is the variance that they leave out. `grid` is in metres.
    """

    grid: Grid
    covered: np.ndarray
    patterns: np.ndarray
    rest: np.ndarray

    @cached_property
    def sigma(self) -> np.ndarray:
        """One standard deviation (K) in each covered cell."""
        return np.sqrt(np.square(self.patterns).sum(axis=1) + self.rest)

    @cached_property
    def _nearest(self) -> np.ndarray:
        from scipy import ndimage

        rows, columns = ndimage.distance_transform_edt(~self.covered, None, False, True)
        return (np.cumsum(self.covered).reshape(self.covered.shape) - 1)[rows, columns]

    def image(self, values: np.ndarray) -> np.ndarray:
        """`values` of the covered cells as (rows, columns), with NaN elsewhere."""
        return np.where(self.covered, values[self._nearest], np.nan)

    def at(self, values: np.ndarray, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """`values` (cells, …) of the covered cells, interpolated; level beyond them."""
        shape, found = self.covered.shape, 0.0
        rows, columns = (
            np.clip(place - 0.5, 0, size - 1)
            for place, size in zip(self.grid.to_pixel(x, y), shape)
        )
        nearest = np.pad(self._nearest, (0, 1), mode="edge")
        top, left = rows.astype(np.intp), columns.astype(np.intp)
        for row, down in ((top, 1 + top - rows), (top + 1, rows - top)):
            for column, across in ((left, 1 + left - columns), (left + 1, columns - left)):
                found = found + (values[nearest[row, column]].T * (down * across).T).T
        return np.asarray(found)

    def scaled(self, factor: float) -> MapError:
        """That of the map with all its differences multiplied by `factor`."""
        return replace(self, patterns=self.patterns * factor, rest=self.rest * factor**2)

    def measured(
        self, design: np.ndarray, misfits: np.ndarray, freedom: int
    ) -> tuple[np.ndarray, np.ndarray, MapError]:
        """Fit `misfits` (n,) in K as `design` (n, m) times unknowns of unit size, plus noise.

        The first unknowns are the patterns' sizes. Returns them all, each measurement's leverage,
        and the error that is left. Fits for several noises are averaged by their likelihood.
        """
        from scipy.linalg import svd

        left, sizes, right = svd(design, full_matrices=False)
        along, noises = left.T @ misfits, np.square(_NOISES)[:, None]

        def costs(scale: float) -> np.ndarray:
            signal = np.square(scale * sizes)
            explained = along**2 * signal / (signal + noises) - noises * np.log1p(signal / noises)
            rest = misfits @ misfits - explained.sum(axis=1)
            return rest / noises[:, 0] + freedom * np.log(noises[:, 0])

        # The measurements may show that this camera is worse than the prior allows.
        scale = min(_SCALES, key=lambda scale: costs(scale).min() + _DOUBT * np.log(scale))
        weights = np.exp((costs(scale).min() - costs(scale)) / 2)
        shares = weights / weights.sum() @ (1 / (1 + noises / (np.square(scale * sizes) + 1e-12)))
        unknowns = right.T @ (shares * along / np.maximum(sizes, 1e-9))
        own = right[:, : self.patterns.shape[1]]
        variances, axes = np.linalg.eigh(np.eye(own.shape[1]) - own.T * shares @ own)
        patterns = product(self.patterns, scale * axes * np.sqrt(variances.clip(0)), float)
        return unknowns, left**2 @ shares, replace(self, patterns=patterns)


def map_error(fit: DriftFit, effect: Any, grid: Grid, covered: np.ndarray) -> MapError:
    """`effect` (sparse) takes the fit's unknowns to what the camera adds to each covered cell.

    The patterns span the map's plane exactly, and the largest other errors as random draws find
    them (Halko et al. 2011). Further draws give the rest.
    """
    from scipy.linalg import qr

    def on_map(white: np.ndarray) -> np.ndarray:
        found = effect @ fit.errors(white)
        return found - found.mean(axis=0)

    cells = np.argwhere(covered)
    draws = np.random.default_rng(0).normal(size=(len(fit.unknowns), _PATTERNS + _DRAWS))
    likely = np.column_stack([cells - cells.mean(axis=0), on_map(draws[:, _DRAWS:])])
    basis = qr(fit.causes(effect.T @ likely), mode="economic")[0]
    draws = draws[:, :_DRAWS]
    rest = on_map(draws - product(basis, product(basis.T, draws, float), float))
    return MapError(grid, covered, on_map(basis), np.square(rest).mean(axis=1) + fit.scatter**2)
