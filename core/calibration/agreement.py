"""How well a map agrees with the ground."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..robust import robust_sigma

_WILD = 5.0  # K; no reading is an outlier for less
_WILD_SIGMAS = 5.0


class Agreement(NamedTuple):
    """Statistics of map minus ground. `sd` divides by n − 1, so it is NaN for one reading."""

    n: int
    bias: float
    sd: float
    rmse: float

    @classmethod
    def of(cls, differences: np.ndarray) -> Agreement:
        """From one or more `differences`."""
        sd = differences.std(ddof=1) if len(differences) > 1 else np.nan
        rmse = np.sqrt(np.mean(differences**2))
        return cls(len(differences), float(differences.mean()), float(sd), float(rmse))


def far_from_the_rest(differences: np.ndarray, doubted: np.ndarray) -> np.ndarray:
    """Which `differences` (K) are outliers. The `doubted` ones have no say in what is usual."""
    trusted = differences if doubted.all() else differences[~doubted]
    usual = np.median(trusted)
    reach = max(_WILD, _WILD_SIGMAS * robust_sigma(trusted - usual).item())
    return np.abs(differences - usual) > reach
