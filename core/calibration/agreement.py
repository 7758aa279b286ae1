"""How well a map agrees with the ground."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np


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
