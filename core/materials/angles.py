"""Spectral angles (Kruse et al. 1993), plain and mean-removed, and the abundance made from them.

Each spectrum is split into its mean and its shape, x = mean · (1 + u). With U, V and C the means
of u², v² and u·v over the bands, for a pixel u and a reference v:

    plain          cos θ = (1 + C) / √((1 + U)(1 + V))
    mean-removed   cos θ = C / √(UV)

The first is the usual x·y / |x||y|, in a form from which 1 − cos θ follows without the rounding
that ruins small angles in float32.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..linear import polynomial, product

SMALLEST_ANGLE = 0.01  # degrees; keeps the abundance finite

_FLAT = 1e-9  # a variance that is only the rounding of float32
_NEARLY_PARALLEL = 0.9999  # beyond this cosine, float32 cannot resolve the angle
# Abramowitz and Stegun's formula 4.4.45, in degrees and in powers of 1 − cos θ.
_ARCCOS = (1.073110, 1.035512, 6.862906, 81.024603)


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
        deviation = np.array(spectra, np.float32, order="C")  # brings them into the cache
        mean = deviation.sum(axis=0) / np.float32(len(spectra))
        mean[mean <= 0] = np.nan
        deviation -= mean
        squares = np.einsum("bp,bp->p", deviation, deviation)
        return cls(mean, deviation, squares / (np.float32(len(spectra)) * mean**2))

    @cached_property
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
    return formula(pixels, references, covariance)


def _plain(pixels: Shapes, references: Shapes, covariance: np.ndarray) -> np.ndarray:
    """1 − cos θ = (√((1 + U)(1 + V)) − 1 − C) / √((1 + U)(1 + V)), with the 1 taken out exactly."""
    length, excess = _length(pixels.variance)
    lengths, excesses = _length(references.variance[:, None])
    versine = lengths * excess
    versine += excesses
    versine -= covariance
    versine /= length
    versine /= lengths
    np.abs(versine, out=versine)
    is_obtuse = versine > 1  # only with negative values
    if not is_obtuse.any():
        return _acute(versine)
    degrees = _acute(np.where(is_obtuse, np.abs(2 - versine), versine))
    return np.where(is_obtuse, 180 - degrees, degrees)


def _length(variance: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """√(1 + U), and that less 1."""
    length = np.sqrt(1 + variance)
    return length, variance / (1 + length)


def _acute(versine: np.ndarray) -> np.ndarray:
    """Degrees, within 0.004°, from 1 − cos θ, which it overwrites. Far faster than arccos."""
    degrees = polynomial(_ARCCOS, versine)
    degrees *= np.sqrt(versine, out=versine)
    return degrees


def _mean_removed(pixels: Shapes, references: Shapes, covariance: np.ndarray) -> np.ndarray:
    """A flat spectrum has no direction: it is put at 0° to another, and at 90° to the rest."""
    cosine = covariance * _inverse_root(pixels.variance)
    cosine *= _inverse_root(references.variance)[:, None]
    size = np.abs(cosine)
    close = np.flatnonzero(size.max(axis=0) > _NEARLY_PARALLEL)
    size[:, close] = 0
    # The sign, by division: np.sign is slow where the signs alternate.
    sign = np.divide(cosine, size + np.float32(1e-30), out=cosine)
    degrees = _acute(np.subtract(1, size, out=size))
    degrees -= 90
    degrees *= sign
    degrees += 90
    if close.size:
        shapes = pixels.deviation[:, close] / pixels.mean[close]
        exact = _directions(references.shape).T @ _directions(shapes)
        degrees[:, close] = np.degrees(np.arccos(exact.clip(-1, 1)))
    degrees[np.ix_(references.variance < _FLAT, pixels.variance < _FLAT)] = 0
    return degrees


def _inverse_root(variance: np.ndarray) -> np.ndarray:
    return (variance >= _FLAT) / np.sqrt(np.maximum(variance, _FLAT))


def _directions(shape: np.ndarray) -> np.ndarray:
    """Unit vectors in float64."""
    centred = shape - shape.mean(axis=0, dtype=float)
    return centred * _inverse_root(np.mean(centred**2, axis=0)) / np.sqrt(len(shape))


def abundance(angles: np.ndarray) -> np.ndarray:
    """The inverse angle in 1/°, a proxy for abundance (Schläpfer 2022, section 4.2)."""
    return 1 / np.maximum(angles, np.float32(SMALLEST_ANGLE))
