"""Statistics of each band of a raster, overall and by zone, in one pass."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine import Block, scan
from ...feedback import LOGGING, Feedback
from ...io.features.zones import Zones
from ...io.rasters.raster import Raster


@dataclass(frozen=True, eq=False)
class Summary:
    """Each is (zones, bands), NaN where there are no pixels.

    `change` is the mean of a band minus the first, over the `common` pixels that both have.
    """

    pixels: np.ndarray
    mean: np.ndarray
    deviation: np.ndarray
    lowest: np.ndarray
    highest: np.ndarray
    common: np.ndarray
    change: np.ndarray


def summarise(raster: Raster, zones: Zones | None = None, feedback: Feedback = LOGGING) -> Summary:
    """The first row is of the whole raster, and those of the `zones` follow."""

    def measure(block: Block) -> dict[int, np.ndarray]:
        values = block.data[0].reshape(raster.count, -1)
        inside = zones.within(block.window) if zones else ()
        return {0: _sums(values), **{n + 1: _sums(values[:, at]) for n, at in inside if at.size}}

    totals = np.zeros((7, 1 + len(zones.names if zones else ()), raster.count))
    totals[5:] = np.nan
    for found in scan(raster.grid, [raster], measure, feedback, depth=4 * raster.count):
        for row, sums in found.items():
            totals[:5, row] += sums[:5]
            totals[5:, row] = np.fmax(totals[5:, row], sums[5:])
    pixels, total, squares, common, change, negated_lowest, highest = totals
    with np.errstate(divide="ignore", invalid="ignore"):
        mean = total / pixels
        deviation = np.sqrt(np.maximum(squares / pixels - mean**2, 0))
        return Summary(
            pixels.astype(np.int64),
            mean,
            deviation,
            -negated_lowest,
            highest,
            common,
            change / common,
        )


def _sums(values: np.ndarray) -> np.ndarray:
    """What `summarise` adds up, and then two maxima, of (bands, pixels)."""
    has = np.isfinite(values)
    both, filled = has & has[0], np.where(has, values, 0).astype(float)
    return np.array(
        [
            np.count_nonzero(has, axis=1),
            filled.sum(axis=1),
            np.einsum("bp,bp->b", filled, filled),
            np.count_nonzero(both, axis=1),
            np.where(both, values - values[0], 0).sum(axis=1, dtype=float),
            -np.fmin.reduce(values, axis=1),
            np.fmax.reduce(values, axis=1),
        ]
    )
