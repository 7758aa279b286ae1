"""The short list of surfaces that a user can name, and their emissivity in any band."""

from __future__ import annotations

import json
import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from ...i18n import tr, untranslated
from ...radiometry.bands import Bands
from ...radiometry.planck import blackbody_radiance
from ..library import full_library
from ..resources import RESOURCES

COVERS_PATH = RESOURCES / "covers.json"
WAVELENGTH = np.linspace(7.0, 14.0, 141)  # µm

_TEMPERATURE = 300.0  # K; a broad band's emissivity is weighted by what the surface emits
# The share of a leaf's or a grain's reflectance that is left in a canopy or in snow, where most
# of what one reflects is absorbed by the next.
_TRAPPING = 0.4


class _Recipe(NamedTuple):
    """`materials` are the library's. `samples` picks some of them by the end of their source."""

    materials: tuple[str, ...]
    synonyms: str = ""
    reflecting: float = 1.0
    samples: tuple[str, ...] = ("",)


_RECIPES = {
    untranslated("water"): _Recipe(("Water",), "lake,river,sea,pond"),
    untranslated("snow"): _Recipe(("Ice",), "", _TRAPPING),
    untranslated("ice"): _Recipe(("Ice",)),
    untranslated("grass"): _Recipe(("Leaves",), "lawn,meadow,grassland", _TRAPPING),
    untranslated("crops"): _Recipe(("Leaves",), "vegetation,plants,cropland", _TRAPPING),
    untranslated("trees"): _Recipe(("Leaves",), "forest,shrubs,woodland", _TRAPPING),
    untranslated("soil"): _Recipe(("Soil",), "bare soil"),
    untranslated("sand"): _Recipe(("Quartz",)),
    untranslated("rock"): _Recipe(("Felsic rock", "Mafic rock", "Shale", "Calcite"), "gravel"),
    untranslated("asphalt"): _Recipe(("Asphalt",), "tarmac"),
    untranslated("concrete"): _Recipe(("Concrete",), "cement"),
    untranslated("brick"): _Recipe(("Brick",)),
    untranslated("stone"): _Recipe(("Building stone",), "paving stones"),
    untranslated("tiles"): _Recipe(("Roofing tile",), "roof tiles,tile roof,tiled roof"),
    untranslated("shingles"): _Recipe(("Roofing shingle",), "slate"),
    untranslated("plastic"): _Recipe(("PVC",)),
    untranslated("glass"): _Recipe(("Glass",)),
    untranslated("painted metal"): _Recipe(
        ("Coated metal",), "coated metal", samples=("Z003", "Z004", "Z006", "Z007")
    ),
    untranslated("metal"): _Recipe(("Bare metal",), "metal roof,steel,zinc,aluminium,aluminum"),
}


@dataclass(frozen=True, eq=False)
class Cover:
    """A mean spectrum on WAVELENGTH, and `modes` (modes, samples) of one sigma each."""

    mean: np.ndarray
    modes: np.ndarray

    def in_bands(self, bands: Bands) -> tuple[np.ndarray, np.ndarray]:
        """The bands' emissivities, and their covariance between samples of this cover."""
        emitted = blackbody_radiance(WAVELENGTH, _TEMPERATURE)
        spectra = np.vstack([self.mean, self.modes]) * emitted
        seen = bands.convolve(WAVELENGTH, spectra) / bands.convolve(WAVELENGTH, emitted)
        return seen[0], seen[1:].T @ seen[1:]


def cover_names() -> list[str]:
    """The list, in English."""
    return list(_RECIPES)


def name_key(name: str) -> str:
    """What two spellings of a name share, whatever their case, spacing and number."""
    composed = unicodedata.normalize("NFC", name.casefold())  # macOS may store accents apart
    return " ".join(word.removesuffix("s") for word in re.findall(r"[^\W_]+", composed))


def cover_called(name: str) -> str | None:
    """The name on the list that `name` means, in English or in the user's language."""
    key = name_key(name)
    for listed, recipe in _RECIPES.items():
        if key and key in map(name_key, (listed, tr(listed), *recipe.synonyms.split(","))):
            return listed
    own = (
        n for n, r in _RECIPES.items() if r.reflecting == 1 and key in map(name_key, r.materials)
    )
    return next(own, None)


@cache
def cover(name: str) -> Cover:
    """One of `cover_names`."""
    recipe = _RECIPES[name]
    if stored := json.loads(COVERS_PATH.read_text(encoding="utf-8")).get(recipe.materials[0]):
        mean, modes = np.array(stored["mean"]), np.array(stored["modes"])
    else:
        spectra = np.array(
            [
                _held_at_ends(one.wavelength, one.emissivity)
                for one in full_library()
                if one.material in recipe.materials
                and one.source.endswith(recipe.samples)
                and not one.shape_only
            ]
        )
        mean = spectra.mean(axis=0)
        modes = (spectra - mean) / np.sqrt(max(len(spectra) - 1, 1))
    return Cover(1 - recipe.reflecting * (1 - mean), recipe.reflecting * modes)


def _held_at_ends(wavelength: np.ndarray, emissivity: np.ndarray) -> np.ndarray:
    known = np.isfinite(emissivity)
    return np.interp(WAVELENGTH, wavelength[known], emissivity[known])
