"""Sums over the bands of (bands, pixels), added in the same order however many pixels there are."""

from __future__ import annotations

import numpy as np

from ..linear import product

_AT_ONCE = 2048  # pixels; this bounds their copy in double precision


def band_sum(values: np.ndarray) -> np.ndarray:
    """The sum of all bands. NumPy would add those of a lone pixel pairwise."""
    if values.shape[1] == 1:
        return np.cumsum(values, axis=0)[-1]
    return np.ascontiguousarray(values).sum(axis=0)


def pixel_product(matrix: np.ndarray, values: np.ndarray) -> np.ndarray:
    """`matrix @ values` as float32. BLAS's order of adding varies with a pixel's place, so it is
    given double precision, in which that difference lies far below the result's last digit.
    """
    result = np.empty((len(matrix), values.shape[1]), np.float32)
    for start in range(0, values.shape[1], _AT_ONCE):
        part = slice(start, start + _AT_ONCE)
        result[:, part] = product(matrix, values[:, part], float)
    return result


def group_sums(values: np.ndarray, size: int) -> np.ndarray:
    """The sum of each run of `size` bands; the last run may be shorter."""
    total = values[::size].copy()
    for offset in range(1, size):
        part = values[offset::size]
        total[: len(part)] += part
    return total


def running_sums(values: np.ndarray, reach: int) -> np.ndarray:
    """The sum of each band and up to `reach` bands on either side."""
    total = values.copy()
    for offset in range(1, reach + 1):
        total[offset:] += values[:-offset]
        total[:-offset] += values[offset:]
    return total


def running_means(values: np.ndarray, reach: int) -> np.ndarray:
    """The mean of each band and up to `reach` bands on either side."""
    return running_sums(values, reach) / running_sums(np.ones_like(values[:, :1]), reach)


def local_squares(values: np.ndarray, reach: int) -> np.ndarray:
    """The running mean square, kept just above zero so that it can divide."""
    return running_means(values * values, reach) + 1e-14
