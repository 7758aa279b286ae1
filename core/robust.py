"""Statistics that a few wild values do not move."""

from __future__ import annotations

import numpy as np


def robust_sigma(values: np.ndarray, axis: int = -1, per_median: float = 1.4826) -> np.ndarray:
    """One sigma of values about zero, from the median of their sizes. `axis` is kept."""
    return per_median * np.median(np.abs(values), axis=axis, keepdims=True)
