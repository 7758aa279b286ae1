"""Each pixel's emissivity in the two bands of a split window, and how well it is known."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, Optional

import numpy as np

from ...calibration.singleband import Vegetation
from ...calibration.split_window import emissivities, surface_terms
from ...engine import Source
from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...io.band_pair import BandPair
from ...io.emissivity_map import EmissivityMap, from_classes
from ...io.features.surface_classes import SurfaceClasses
from ...io.libraries.covers import cover
from ...io.products import Mark, Role
from ...io.rasters.regrid import on_grid
from ...radiometry.bands import Bands
from ..checks import check_emissivity
from .class_results import count_classes
from .correction import DEFAULT_EMISSIVITY
from .surfaces import EmissivitySource

SCENE_NDVI = (0.2, 0.5)  # of bare ground and of full cover, from orbit (Sobrino et al. 2008)
_BARE = {"soil": 0.8, "sand": 0.05, "rock": 0.05, "asphalt": 0.05, "concrete": 0.05}
# Sigmas of an emissivity's level and of the difference between its bands: of a user's number,
# and of what a material's few spectra do not show.
_NUMBER_ERROR, _MATERIAL_ERROR = (0.01, 0.005), (0.004, 0.002)
_COVER_ERROR = 0.3  # of a share of plants that is halfway
_STEPS = 50  # of that share
_WATER, _SNOW, _UNKNOWN = range(_STEPS + 1, _STEPS + 4)  # the kinds that follow the steps
# NDVI and near-infrared reflectance below which a pixel is water (Zhu and Woodcock 2012).
_WATER_TESTS = ((0.01, 0.11), (0.1, 0.05))
_SNOW_NDVI, _SNOW_RED, _SNOW_KELVIN = 0.05, 0.25, 277.0  # as white and as cold as that

Known = tuple[np.ndarray, np.ndarray]  # two emissivities and their covariance
Terms = tuple[np.ndarray, Optional[np.ndarray]]


class GivenGround(NamedTuple):
    """What the user says. `soil` and `plants` replace the level of those spectra."""

    emissivity: float | None = None
    source: EmissivitySource | None = None
    ndvi: tuple[float, float] = SCENE_NDVI
    soil: float | None = None
    plants: float | None = None


class Pixels(NamedTuple):
    """A run of pixels: the first band's kelvin, the provider's `Mark`s, and the sources' bands."""

    kelvin: np.ndarray
    marks: np.ndarray | None
    maps: np.ndarray
    tally: Counter[Any]


@dataclass(frozen=True, eq=False)
class Ground:
    """`terms` gives the `surface_terms` of pixels, and which are open water, if that is known.

    `given` is the user's map, if there is one.
    """

    sources: list[Source]
    terms: Callable[[Pixels], Terms]
    given: EmissivityMap | None = None


def ground_of(pair: BandPair, given: GivenGround, feedback: Feedback) -> Ground:
    """From the user's map or number, or else from the scene."""
    source, grid, bands = given.source, pair.scene.grid, pair.bands
    if isinstance(source, SurfaceClasses):
        placed = from_classes(source, grid, bands, DEFAULT_EMISSIVITY)
        return _by_classes(placed, ground_of(pair, given._replace(source=None), feedback), bands)
    if source:
        return _by_map(source(grid), _kinds(bands, given))
    if given.emissivity is None:
        return _by_scene(pair, given, feedback)
    check_emissivity(given.emissivity, "EMISSIVITY", feedback)
    feedback.info(tr("Emissivity: {value:g} in both bands.").format(value=given.emissivity))
    terms = surface_terms(*_number(given.emissivity))[:, None]
    return Ground([], lambda _: (terms, None))


def _by_map(placed: EmissivityMap, kinds: np.ndarray) -> Ground:
    def terms(pixels: Pixels) -> Terms:
        if placed.plant_cover:
            steps = placed.plant_cover(pixels.maps[0]) * _STEPS
            found = kinds.take(np.fmax(steps + 0.5, 0).astype(np.intp), axis=1)
            return np.where(np.isnan(steps), np.float32(np.nan), found), None
        return surface_terms(placed.emissivity(pixels.maps)[[0, -1]], _spread(*_NUMBER_ERROR)), None

    return Ground([placed.source], terms, placed)


def _by_classes(placed: EmissivityMap, gaps: Ground, bands: Bands) -> Ground:
    stated = [None, *(one.emissivity for one in placed.classes[1:])]
    is_water = np.array([one == "water" for one in stated])
    is_gap = np.array([one is None for one in stated])
    known = [_material(one, bands) if isinstance(one, str) else _number(one or 1) for one in stated]
    table = np.transpose([surface_terms(*one) for one in known])

    def terms(pixels: Pixels) -> Terms:
        places = pixels.maps[-1].astype(np.intp)
        around, is_lake = gaps.terms(pixels)
        found = np.where(is_gap[places], around, table.take(places, axis=1))
        level = emissivities(found).mean(axis=0)
        count_classes(pixels.tally, places, np.isfinite(pixels.kelvin), 0.0, level, 0.0)
        return found, is_water[places] | (is_lake is not None and is_lake & is_gap[places])

    return Ground([*gaps.sources, placed.source], terms, placed)


def _by_scene(pair: BandPair, given: GivenGround, feedback: Feedback) -> Ground:
    if given.ndvi[1] <= given.ndvi[0]:
        raise InputError(tr("The NDVI of full cover must be above that of bare soil. Correct one."))
    kinds, vegetation = _kinds(pair.bands, given), Vegetation(1, 1, *given.ndvi)
    found = (pair.scene.layer(role) for role in (Role.RED, Role.NEAR_INFRARED))
    layers = [layer for layer in found if layer]
    if len(layers) == 2:
        message = tr("The emissivity comes from {red} and {near}, as plants, soil, water or snow.")
        feedback.info(message.format(red=layers[0].name, near=layers[1].name))
    else:
        layers = []
        _warn_of_assumed(pair, emissivities(kinds[:, _UNKNOWN]), feedback)

    def terms(pixels: Pixels) -> Terms:
        if layers:
            kind = _kind(pixels.maps[0], pixels.maps[1], pixels.kelvin, vegetation)
            pixels.tally["assumed"] += np.count_nonzero(kind == _UNKNOWN)
        else:
            kind = np.full(len(pixels.kelvin), _UNKNOWN, np.uint8)
        if pixels.marks is not None:
            np.copyto(kind, _WATER, where=pixels.marks & np.uint8(Mark.WATER) != 0)
            np.copyto(kind, _SNOW, where=pixels.marks & np.uint8(Mark.SNOW) != 0)
        pixels.tally["bare"] += np.count_nonzero(kind < _STEPS // 2)
        return kinds.take(kind.astype(np.intp), axis=1, mode="clip"), kind == _WATER

    return Ground([on_grid(layer, pair.scene.grid, "average") for layer in layers], terms)


def _warn_of_assumed(pair: BandPair, assumed: np.ndarray, feedback: Feedback) -> None:
    if pair.scene.product.is_night:
        cause = tr("The scene was taken at night, so its red and near-infrared bands show nothing.")
    elif Role.RED in pair.scene.product.layers:
        cause = tr(
            "The scene's red and near-infrared bands are not beside it (Landsat's B4 and B5)."
        )
    else:
        cause = tr("The raster comes with no red and near-infrared bands.")
    remedy = tr(
        "Land half covered by plants is assumed, with emissivities of {first:.3f} and "
        "{second:.3f}. Bare ground then comes out 0.5 K or more too cold, and water 1.5 K too warm "
        "unless the provider has marked it. Give the emissivity, or an NDVI raster (NDVI)."
    )
    feedback.warn(f"{cause} {remedy.format(first=assumed[0], second=assumed[1])}")


def _kind(
    red: np.ndarray, near: np.ndarray, kelvin: np.ndarray, vegetation: Vegetation
) -> np.ndarray:
    """Each pixel's place among `_kinds`, from its reflectances."""
    ndvi = (near - red) / np.maximum(near + red, np.float32(0.001))
    kind = np.fmin(vegetation.cover(ndvi) * _STEPS + 0.5, _UNKNOWN).astype(np.uint8)
    is_snow = (ndvi < _SNOW_NDVI) & (red > _SNOW_RED) & (kelvin < _SNOW_KELVIN)
    np.copyto(kind, _SNOW, where=is_snow)
    for most_ndvi, most_near in _WATER_TESTS:
        np.copyto(kind, _WATER, where=(ndvi < most_ndvi) & (near < most_near))
    return kind


def _kinds(bands: Bands, given: GivenGround) -> np.ndarray:
    """The `surface_terms` (5, kinds) of each step of plant cover, of water, snow and any land."""
    bare = _levelled(_mixture(_BARE, bands), given.soil)
    plants = _levelled(_material("crops", bands), given.plants)
    apart = np.outer(plants[0] - bare[0], plants[0] - bare[0])

    def mixed(share: float, error: float) -> Known:
        covariance = (1 - share) ** 2 * bare[1] + share**2 * plants[1] + error**2 * apart
        return bare[0] + share * (plants[0] - bare[0]), covariance

    steps = [
        mixed(share, 2 * _COVER_ERROR * np.sqrt(share * (1 - share)))
        for share in np.linspace(0, 1, _STEPS + 1)
    ]
    others = [_material("water", bands), _material("snow", bands), mixed(0.5, 0.6)]
    return np.ascontiguousarray(np.transpose([surface_terms(*one) for one in steps + others]))


def _spread(level: float, contrast: float) -> np.ndarray:
    return level**2 + contrast**2 / 4 * np.array([[1, -1], [-1, 1]])


def _number(emissivity: float) -> Known:
    return np.full(2, emissivity), _spread(*_NUMBER_ERROR)


def _material(name: str, bands: Bands) -> Known:
    mean, covariance = cover(name).in_bands(bands)
    return mean, covariance + _spread(*_MATERIAL_ERROR)


def _mixture(shares: Mapping[str, float], bands: Bands) -> Known:
    """A pixel that is any one of these materials, with these odds."""
    parts = [(share, *_material(name, bands)) for name, share in shares.items()]
    mean = np.sum([share * own for share, own, _ in parts], axis=0)
    spreads = [share * (spread + np.outer(own - mean, own - mean)) for share, own, spread in parts]
    return mean, np.sum(spreads, axis=0)


def _levelled(known: Known, level: float | None) -> Known:
    return known if level is None else (known[0] + level - known[0].mean(), known[1])
