"""Spectral angles (Kruse et al. 1993), plain and mean-removed, and the abundance made from them.

Each spectrum is split into its mean and its shape, x = mean · (1 + u). With U, V and C the means
of u², v² and u·v over the bands, for a pixel u and a reference v:

    plain          tan θ = √(U + V − 2C + UV − C²) / (1 + C)
    mean-removed   cos θ = C / √(UV)

The first is the usual arccos(x·y / |x||y|), in a form that keeps small angles exact in float32.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..linear import product

SMALLEST_ANGLE = 0.01  # degrees; keeps the abundance finite

_FLAT = 1e-9  # a variance that is only the rounding of float32
_NEARLY_PARALLEL = 0.9999  # beyond this cosine, float32 cannot resolve the angle


class Measure(IntEnum):
    """By its index in `MEASURE`."""

    PLAIN = 0
    MEAN_REMOVED = 1


@dataclass(frozen=True, eq=False)
class Shapes:
    """Spectra as their `mean`, the `deviation` from it (bands, spectra), and the `variance` U."""

    mean: np.ndarray
    deviation: np.ndarray
    variance: np.ndarray

    @classmethod
    def of(cls, spectra: np.ndarray) -> Shapes:
        """Split (bands, spectra). One with a NaN, or a mean of zero or less, becomes NaN."""
        spectra = spectra.astype(np.float32, copy=False)
        mean = np.einsum("bp->p", spectra) / np.float32(len(spectra))
        mean[mean <= 0] = np.nan
        deviation = spectra - mean
        squares = np.einsum("bp,bp->p", deviation, deviation)
        return cls(mean, deviation, squares / (np.float32(len(spectra)) * mean**2))

    @property
    def shape(self) -> np.ndarray:
        """u. For pixels it is cheaper to divide the results by the mean."""
        return self.deviation / self.mean

    def covariance(self, pixels: Shapes) -> np.ndarray:
        """C, as (these spectra, pixels)."""
        covariance = product(self.shape.T / np.float32(len(self.deviation)), pixels.deviation)
        covariance *= 1 / pixels.mean
        return covariance


def spectral_angles(
    pixels: np.ndarray, references: np.ndarray, measure: Measure = Measure.PLAIN
) -> np.ndarray:
    """Degrees (references, pixels) between (bands, pixels) and (bands, references)."""
    u, v = Shapes.of(pixels), Shapes.of(references)
    return angles_between(u, v, v.covariance(u), measure)


def angles_between(
    pixels: Shapes, references: Shapes, covariance: np.ndarray, measure: Measure
) -> np.ndarray:
    """`spectral_angles` of spectra that are already split."""
    formula = _mean_removed if measure == Measure.MEAN_REMOVED else _plain
    radians = formula(pixels, references, covariance)
    radians *= np.float32(180 / np.pi)
    return radians


def _plain(pixels: Shapes, references: Shapes, covariance: np.ndarray) -> np.ndarray:
    opposite = (1 + references.variance[:, None]) * pixels.variance
    opposite += references.variance[:, None]
    adjacent = covariance + 2
    adjacent *= covariance
    opposite -= adjacent
    np.sqrt(np.abs(opposite, out=opposite), out=opposite)
    with np.errstate(divide="ignore"):
        opposite /= np.add(covariance, 1, out=adjacent)
    return _arctan(opposite)


def _arctan(tangent: np.ndarray) -> np.ndarray:
    """From 0 to π. Up to 24° by a Padé form, within 0.003° and several times as fast."""
    square = np.square(tangent)
    steep = (square > 0.2) | (tangent < 0)
    with np.errstate(invalid="ignore"):
        square += np.float32(5 / 3)
        radians = np.divide(np.float32(25 / 27), square, out=square)
        radians += np.float32(4 / 9)
        radians *= tangent
    if steep.any():
        exact = np.arctan(tangent[steep])
        radians[steep] = np.where(exact < 0, exact + np.pi, exact)
    return radians


def _arccos(cosine: np.ndarray) -> np.ndarray:
    """Within 0.004°: Abramowitz and Stegun's formula 4.4.45."""
    size = np.abs(cosine)
    sign = cosine / (size + np.float32(1e-30))  # np.sign is slow where the signs alternate
    radians = size * np.float32(-0.0187293)
    for coefficient in (0.0742610, -0.2121144):
        radians += np.float32(coefficient)
        radians *= size
    radians += np.float32(1.5707288)
    radians *= np.sqrt(np.subtract(1, size, out=size), out=size)
    radians -= np.float32(np.pi / 2)
    radians *= sign
    radians += np.float32(np.pi / 2)
    return radians


def _mean_removed(pixels: Shapes, references: Shapes, covariance: np.ndarray) -> np.ndarray:
    """A flat spectrum has no direction: it is put at 0° to another, and at 90° to the rest."""
    cosine = covariance * _inverse_root(pixels.variance)
    cosine *= _inverse_root(references.variance)[:, None]
    close = np.flatnonzero(np.any(np.abs(cosine) > _NEARLY_PARALLEL, axis=0))
    cosine[:, close] = 0
    radians = _arccos(cosine)
    if close.size:
        shapes = pixels.deviation[:, close] / pixels.mean[close]
        exact = _directions(references.shape).T @ _directions(shapes)
        radians[:, close] = np.arccos(exact.clip(-1, 1))
    radians[np.ix_(references.variance < _FLAT, pixels.variance < _FLAT)] = 0
    return radians


def _inverse_root(variance: np.ndarray) -> np.ndarray:
    return (variance >= _FLAT) / np.sqrt(np.maximum(variance, _FLAT))


def _directions(shape: np.ndarray) -> np.ndarray:
    """Unit vectors in float64."""
    centred = shape - shape.mean(axis=0, dtype=float)
    return centred * _inverse_root(np.mean(centred**2, axis=0)) / np.sqrt(len(shape))


def abundance(angles: np.ndarray) -> np.ndarray:
    """The inverse angle in 1/°, a proxy for abundance (Schläpfer 2022, section 4.2)."""
    return 1 / np.maximum(angles, np.float32(SMALLEST_ANGLE))
