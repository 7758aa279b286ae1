"""The measured spectra that have a true level, split by sample and species into folds."""

from __future__ import annotations

import re
import zlib
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from reference import DATA

FOLDS = 4
HELD_OUT = 0  # takes no part in the shipped prior, nor in choosing any constant
SHARES = {"plants": 0.28, "man-made": 0.28, "rock and minerals": 0.29, "soil and water": 0.15}
_CLASSES = {
    "vegetation": "plants",
    "dry vegetation": "plants",
    "manmade": "man-made",
    "rock": "rock and minerals",
    "mineral": "rock and minerals",
    "soil": "soil and water",
    "water": "soil and water",
}


@dataclass(frozen=True, eq=False)
class Measured:
    """`emissivity` is (spectra, samples), NaN where not covered; the rest is one a spectrum."""

    wavelength: np.ndarray
    emissivity: np.ndarray
    classes: np.ndarray
    groups: np.ndarray

    def select(self, which: np.ndarray) -> Measured:
        return Measured(
            self.wavelength, self.emissivity[which], self.classes[which], self.groups[which]
        )

    @property
    def folds(self) -> np.ndarray:
        return np.array([zlib.crc32(group.encode()) % FOLDS for group in self.groups])

    @property
    def peaks(self) -> np.ndarray:
        """The highest emissivity in 8-12.5 µm."""
        return np.nanmax(self.emissivity[:, (self.wavelength > 8) & (self.wavelength < 12.5)], 1)

    def weights(self) -> np.ndarray:
        """Summing to the classes' SHARES. Repeats of one species count less and less."""
        repeats = Counter(self.groups)
        weights = np.array([repeats[group] ** -0.5 for group in self.groups])
        for name in set(self.classes):
            weights[self.classes == name] *= SHARES[name] / weights[self.classes == name].sum()
        return weights / weights.sum()

    def held_at_ends(self) -> np.ndarray:
        """The emissivities, with the last measured value where they end early."""
        known = np.isfinite(self.emissivity)
        grid = self.wavelength
        return np.array([np.interp(grid, grid[k], e[k]) for e, k in zip(self.emissivity, known)])


def _group(kind: str, name: str, sample: str) -> str:
    """What must not lie on both sides of a split: a species, a mineral or a sample."""
    words = re.findall(r"[a-z]+", name.lower())
    if "vegetation" in kind or name.startswith("Brass"):
        return " ".join(words[:2])
    return words[0] if kind == "mineral" else sample.rstrip("ab")


@lru_cache(maxsize=1)
def measured() -> Measured:
    """The hemispherical spectra of the ECOSTRESS library, and the urban ones of SLUM."""
    files = [np.load(DATA / "spectra" / "collections" / f"{n}.npz") for n in ("ecostress", "slum")]
    spectra, kinds, names, samples, geometry = (
        np.concatenate([file[key] for file in files])
        for key in ("emissivity", "class", "name", "sample", "geometry")
    )
    everything = Measured(
        files[0]["wavelength_um"],
        spectra.astype(float),
        np.array([_CLASSES[kind] for kind in kinds]),
        np.array([_group(*row) for row in zip(kinds, names, samples)]),
    )
    return everything.select(np.isin(geometry, ("hemispherical", "emission")))
