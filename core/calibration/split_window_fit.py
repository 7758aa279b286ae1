"""Derives a split window for any two bands, by least squares over simulated scenes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..linear import product
from ..radiometry.bands import Bands
from ..radiometry.planck import blackbody_radiance
from .split_window import MONOMIALS, SplitWindow, monomials, surface_terms

_SURFACES, _LAKES = 40, 10  # under each air, and how many of them are open water
_NEAR_AIR, _NEAR_SPREAD = 0.4, 4.0  # the share of water, forest and night, and its sigma in K
_SUNLIT = (-3.0, 30.0)  # K above the air, for the rest
_REFLECTANCE = (0.003, 0.075)
_LEVEL_ERROR, _BAND_ERROR = 0.005, 0.0015  # of the emissivity: shared, and each band's own
_WATER_ERROR = (0.1, 0.12)  # of a given water vapour: cm, and a share of it
_LEAST_WEIGHT = 0.001  # of an air unlike the given one, which keeps the polynomials tame
_ALIKE = 0.1  # the weight from which an air counts as a possible one
_LINEAR, _QUADRATIC = 3, 6  # the MONOMIALS in b and c, and in water's a
_STEP, _MARGIN = 3.0, 0.5  # K: of T1 in tracing the range of d, and added to that range
_NODES = np.array([250.0, 300.0, 350.0])  # K


@dataclass(frozen=True, eq=False)
class Airs:
    """Atmospheres seen from orbit, with their `water` (cm) and `temperature` (K) at the ground.

    The spectra are (airs, secants, wavelength), for the `secants` of the view's zenith angle.
    `reflected` is the sky's radiance times the transmittance.
    """

    wavelength: np.ndarray
    secants: np.ndarray
    water: np.ndarray
    temperature: np.ndarray
    transmittance: np.ndarray
    path_radiance: np.ndarray
    reflected: np.ndarray


class _Scenes(NamedTuple):
    """`brightness` is (2, cases). `assumed` and `true` are the cases' `surface_terms`."""

    brightness: np.ndarray
    kelvin: np.ndarray
    assumed: np.ndarray
    true: np.ndarray


def derive(
    airs: Airs,
    bands: Bands,
    noise: float,
    lake: np.ndarray,
    views: Sequence[tuple[float, float]] = ((1.0, 1.0),),
    water: float | None = None,
) -> SplitWindow:
    """With polynomials for each of `views`, which is the range of its secants.

    `noise` (K) is each band's, with its calibration. `lake` is water's emissivity in the bands.
    `water` (cm of vapour) favours the airs that have about as much.
    """
    weight = np.ones(len(airs.water))
    if water is not None:
        apart = airs.water - min(water, airs.water.max())
        weight = np.exp(-0.5 * (apart / (_WATER_ERROR[0] + _WATER_ERROR[1] * water)) ** 2)
    weight = np.repeat(weight + _LEAST_WEIGHT, _SURFACES)
    scenes = [_simulated(airs, bands, noise, lake, view) for view in views]
    first, second = np.hstack([one.brightness for one in scenes])
    limits = np.array([[values.min(), values.max()] for values in (first, first - second)])
    coefficients = np.array([_fitted(one, weight, limits) for one in scenes], np.float32)
    possible = np.tile(weight > _ALIKE, len(views))
    clear = _clear_range(first[possible], (first - second)[possible], limits[0])
    return SplitWindow(np.mean(views, axis=1), coefficients, limits, clear, 2 * noise)


def _simulated(
    airs: Airs, bands: Bands, noise: float, lake: np.ndarray, view: tuple[float, float]
) -> _Scenes:
    """The same surfaces at every call, so that a run can be repeated."""
    rng, shape = np.random.RandomState(0), (len(airs.water), _SURFACES)
    is_near = rng.random_sample(shape) < _NEAR_AIR
    is_near[:, :_LAKES] = True
    warmth = np.where(is_near, rng.normal(0, _NEAR_SPREAD, shape), rng.uniform(*_SUNLIT, shape))
    kelvin = airs.temperature[:, None] + warmth
    reflectance = rng.uniform(*_REFLECTANCE, shape)
    contrast = rng.normal(-0.1, 0.2, shape) * reflectance + rng.normal(0, 0.004, shape)
    assumed = 1 - reflectance + np.array([contrast, -contrast]) / 2
    assumed[..., :_LAKES] = lake[:, None, None]
    true = assumed + rng.normal(0, _LEVEL_ERROR, shape) + rng.normal(0, _BAND_ERROR, assumed.shape)

    place = np.interp(rng.uniform(*view, shape[0]), airs.secants, np.arange(len(airs.secants)))
    shares = np.maximum(1 - np.abs(place[:, None] - np.arange(len(airs.secants))), 0)[..., None]
    clear = np.exp((shares * np.log(np.maximum(airs.transmittance, 1e-6))).sum(axis=1))
    # What the path emits for what it absorbs, and the sky, hardly change with the view.
    glow = (shares * airs.path_radiance / (1 - airs.transmittance)).sum(axis=1)
    sky = airs.reflected[:, 0] / np.maximum(airs.transmittance[:, 0], 1e-3)
    response = bands.convolve(airs.wavelength, np.eye(len(airs.wavelength)))

    def seen(spectra: np.ndarray) -> np.ndarray:
        return product(spectra, response, float).T[..., None]

    # The share of a blackbody's radiance that arrives is nearly constant, so a parabola holds it.
    black = blackbody_radiance(airs.wavelength, _NODES[:, None])
    arriving = np.array([seen(clear * one) / seen(one[None]) for one in black])
    parabola = np.tensordot(np.linalg.inv(np.vander(_NODES - _NODES[1])), arriving, 1)
    emitted = bands.planck.radiance(kelvin.ravel()).reshape(true.shape)
    emitted *= (parabola[0] * (kelvin - _NODES[1]) + parabola[1]) * (kelvin - _NODES[1]) + parabola[
        2
    ]
    radiance = seen((1 - clear) * glow) + true * emitted + (1 - true) * seen(clear * sky)
    brightness = bands.planck.temperature(radiance.reshape(2, -1))
    brightness += rng.normal(0, noise, brightness.shape)
    terms = (surface_terms(one.reshape(2, -1), np.zeros((2, 2))) for one in (assumed, true))
    return _Scenes(brightness, kelvin.ravel(), *terms)


def _fitted(scenes: _Scenes, weight: np.ndarray, limits: np.ndarray) -> np.ndarray:
    """(6, 9), as `SplitWindow` has them."""
    first, difference = scenes.brightness[0], scenes.brightness[0] - scenes.brightness[1]
    terms = monomials(first, difference, limits).astype(float)

    def design(surface: np.ndarray) -> np.ndarray:
        return np.vstack([terms, terms[:_LINEAR] * surface[0], terms[:_LINEAR] * surface[1]])

    is_lake = np.arange(len(first)) % _SURFACES < _LAKES
    rows, wanted = np.zeros((6, len(MONOMIALS))), scenes.kelvin - first
    solved = _least_squares(design(scenes.assumed), wanted, weight * ~is_lake)
    rows[0], rows[1:3, :_LINEAR] = solved[: len(terms)], solved[len(terms) :].reshape(2, -1)
    slopes = product(rows[1:3], terms, float)
    by_air, truly = (
        wanted - (slopes * one[:2]).sum(axis=0) for one in (scenes.assumed, scenes.true)
    )
    rows[4, :_QUADRATIC] = _least_squares(terms[:_QUADRATIC], by_air, weight * is_lake)
    # The emissivity's part of the error differs between pixels, and is added for each.
    errors = np.abs(product(rows[[0, 4]], terms, float) - truly) * np.sqrt(np.pi / 2)
    rows[3] = _least_squares(terms, errors[0], weight * ~is_lake)
    rows[5, :_QUADRATIC] = _least_squares(terms[:_QUADRATIC], errors[1], weight * is_lake)
    return rows


def _least_squares(design: np.ndarray, values: np.ndarray, weight: np.ndarray) -> np.ndarray:
    both = product(design * weight, np.vstack([design, values]).T, float)
    return np.linalg.solve(both[:, :-1], both[:, -1])


def _clear_range(first: np.ndarray, difference: np.ndarray, limits: np.ndarray) -> np.ndarray:
    """(2, kelvins): the least and the greatest d near each whole kelvin of T1 from its limit."""
    steps = ((first - limits[0]) / _STEP).astype(np.intp)
    taken = np.unique(steps)
    ends = [
        [pick(difference[abs(steps - step) <= 1]) for step in taken] for pick in (np.min, np.max)
    ]
    places = (np.arange(int(limits[1] - limits[0]) + 1) + 0.5) / _STEP - 0.5
    low, high = (np.interp(places, taken, one) for one in ends)
    return np.array([low - _MARGIN, high + _MARGIN], np.float32)
