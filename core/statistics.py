"""Statistics of a whole raster that are exact, whatever its size and however it is cut up."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .engine import Block, Source, scan
from .feedback import LOGGING, Feedback
from .grid import Grid

FIXED_POINT = 2**20
_BINS = 2**16
_DEPTH = 8  # float32 values that a pixel's sort keys take up


def exact_sum(values: np.ndarray) -> int:
    """The sum times FIXED_POINT. Integers add up the same in any order; floats do not."""
    return int(np.rint(values.astype(float) * FIXED_POINT).astype(np.int64).sum())


def median(grid: Grid, source: Source, feedback: Feedback = LOGGING) -> float:
    """The median of a source's values, NaN if it has none. Two passes, in constant memory.

    Floats sort as their bits do, so one histogram finds the median's upper 16 bits and another
    its lower 16.
    """

    def histogram(bins_of: Callable[[np.ndarray], np.ndarray], part: Feedback) -> np.ndarray:
        def count(block: Block) -> np.ndarray:
            return np.bincount(bins_of(_sort_keys(block.data[0])), minlength=2 * _BINS)

        return np.cumsum(sum(scan(grid, [source], count, part, depth=_DEPTH)))

    coarse = histogram(lambda keys: keys >> 16, feedback.part(0, 0.5))
    if coarse[-1] == 0:
        return float("nan")
    ranks = np.array([(coarse[-1] - 1) // 2, coarse[-1] // 2])
    low, high = np.searchsorted(coarse, ranks, side="right")

    def fine_bins(keys: np.ndarray) -> np.ndarray:
        keys = keys[(keys >> 16 == low) | (keys >> 16 == high)]
        return (keys & 0xFFFF) + _BINS * (keys >> 16 != low)

    fine = histogram(fine_bins, feedback.part(0.5, 1))
    found = np.searchsorted(fine, ranks - (coarse[low - 1] if low else 0), side="right")
    keys = np.where(found < _BINS, low, high).astype(np.int64) << 16 | found % _BINS
    bits = np.where(keys >> 31, keys - 2**31, 2**32 - 1 - keys)
    return float(bits.astype(np.uint32).view(np.float32).astype(float).mean())


def _sort_keys(values: np.ndarray) -> np.ndarray:
    bits = values[np.isfinite(values)].view(np.uint32).astype(np.int64)
    return np.where(bits >> 31, 2**32 - 1 - bits, bits + 2**31)
