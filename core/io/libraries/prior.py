"""The shipped emissivity prior: plain arrays in a .npz file."""

from __future__ import annotations

from dataclasses import asdict
from functools import lru_cache
from pathlib import Path

import numpy as np

from ...separation.prior import EmissivityPrior
from ..resources import RESOURCES

PRIOR_PATH = RESOURCES / "prior.npz"


def save_prior(path: Path, prior: EmissivityPrior) -> None:
    """Store in single precision."""
    arrays = {name: values.astype(np.float32) for name, values in asdict(prior).items()}
    np.savez_compressed(path, **arrays)


@lru_cache(maxsize=1)
def emissivity_prior() -> EmissivityPrior:
    """The built-in prior."""
    with np.load(PRIOR_PATH) as file:
        return EmissivityPrior(**{name: file[name].astype(float) for name in file.files})
