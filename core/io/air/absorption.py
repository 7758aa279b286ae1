"""The shipped absorption table and model atmospheres: plain arrays in a .npz file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple
from functools import lru_cache
from pathlib import Path

import numpy as np

from ...atmosphere.absorption import AbsorptionTable
from ...atmosphere.profile import Profile
from ..resources import RESOURCES

TABLE_PATH = RESOURCES / "absorption.npz"


def save_absorption(path: Path, table: AbsorptionTable, climates: Sequence[Profile]) -> None:
    """Store differences along wavenumber and temperature, which compress far better."""
    steps = table.codes
    for axis in (3, 2):
        steps = np.diff(steps, axis=axis, prepend=np.int16(0))
    np.savez_compressed(
        path,
        wavenumber=np.array([table.wavenumber[0], table.wavenumber[-1]]),
        pressure=table.pressure,
        temperature=table.temperature,
        steps=steps,
        climates=np.array([astuple(profile) for profile in climates]),
    )


@lru_cache(maxsize=1)
def absorption_table() -> AbsorptionTable:
    """The built-in table."""
    with np.load(TABLE_PATH) as file:
        codes = np.cumsum(file["steps"], axis=3, dtype=np.int16)
        for index in range(1, codes.shape[2]):
            codes[:, :, index] += codes[:, :, index - 1]
        first, last = file["wavenumber"]
        wavenumber = np.linspace(first, last, codes.shape[3])
        return AbsorptionTable(wavenumber, file["pressure"], file["temperature"], codes)


@lru_cache(maxsize=1)
def climates() -> tuple[Profile, ...]:
    """The model atmospheres of Anderson et al. 1986, in the order of `Climate`."""
    with np.load(TABLE_PATH) as file:
        return tuple(Profile(*columns) for columns in file["climates"])
