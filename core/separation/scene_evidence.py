"""What a few unlike pixels say of the air's terms: one Gauss-Newton system.

Each pixel's emissivity and temperature are integrated out. Pixels of one kind and like warmth
share a further unknown departure from the kind's mean, so that a field of one crop counts as one
material. All pixels share an unknown factor on the depth of their features, since grain size,
roughness and mixing make a whole scene's deeper or shallower than the prior's.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce
from operator import iadd

import numpy as np

from ..atmosphere.corrections import sky_temperature
from ..linear import cholesky, doubting_last, inverse, product, solve
from .air import Air, radiance_change
from .evidence import TEMPERATURE_REACH
from .prior import REFLECTOR, BandPrior

_SHARED = 2.0  # times a kind's covariance, since one material can lie far out in its tails
_SHARED_LEVEL = 0.012  # and so that no kind with a well-known level decides the air alone
# Relative. Held tighter, deep features pass for dry air; looser, an overcast sky goes unseen.
_DEPTH_SPREAD = 0.3
_WARMTH_STEP = 8.0  # K; look-alikes that differ by more, as grass and asphalt do, are two materials
_BROAD = 0.15  # µm; one sigma of what is smoother than the air's lines
_AIR_MASS_SPREAD = 0.25
_OUTLIER = 2.0  # times the median pixel's squared distance, beyond which a pixel counts less


@dataclass(frozen=True, eq=False)
class Normal:
    """`hessian` · step = `gradient`, over τ, Lp and τ·Ld of all bands in turn.

    For each band, `residual` is the pixels' mean radiance less the model's, and `scatter` is
    their weighted squared error over what the noise should give. `pixels` is the weights' sum.
    """

    hessian: np.ndarray
    gradient: np.ndarray
    residual: np.ndarray
    scatter: np.ndarray
    pixels: float


def normal_equations(
    radiance: np.ndarray, air: Air, prior: BandPrior, kinds: np.ndarray, temperature: np.ndarray
) -> Normal:
    """For `radiance` (bands, pixels), each pixel being of one of `kinds` near `temperature` (K)."""
    count, (clear, path, reflected) = len(air.bands), air.terms
    blackbody = air.bands.planck.radiance(temperature).T
    contrast, means = clear * blackbody - reflected, prior.means[kinds]
    errors = radiance.T - path - reflected - contrast * means
    warming = TEMPERATURE_REACH * clear * air.bands.planck.slope(temperature).T * means
    # Metal mirrors one direction of the sky, through more or less air than a matt surface sees.
    sky = reflected / clear
    brightest = air.bands.planck.radiance(sky_temperature(air.bands.planck, sky))[:, 0]
    through = (1 - sky / brightest).clip(1e-3, 1)
    glint = _AIR_MASS_SPREAD * clear * brightest * through * np.log(through)
    pixels = [
        _Pixel(prior.means[kind], prior.covariances[kind], air, glint, *own)
        for kind, *own in zip(kinds, blackbody, contrast, warming, errors)
    ]
    limit = _OUTLIER * max(float(np.median([pixel.distance for pixel in pixels])), count)
    for pixel in pixels:
        pixel.weight = min(limit / pixel.distance, 1) ** 2
        pixel.precision *= pixel.weight
    smoother = np.exp(-0.5 * ((air.bands.centres[:, None] - air.bands.centres) / _BROAD) ** 2)
    warmth = np.rint((temperature - np.median(temperature)) / _WARMTH_STEP).clip(-2, 2)
    labels = 5 * kinds + warmth
    groups = [[pixels[i] for i in np.flatnonzero(labels == one)] for one in np.unique(labels)]
    hessians, gradients, pulls = zip(*(_group_system(group, smoother) for group in groups))
    hessian, gradient = reduce(iadd, hessians), np.sum(gradients, axis=0)
    hessian, gradient = doubting_last(hessian, gradient, _DEPTH_SPREAD**-2)
    hessian, gradient = hessian[:-1, :-1], gradient[:-1]
    # From τ, Lp + τ·Ld and τ·Ld, in which the radiance's slopes are simplest.
    for values in (hessian, hessian.T, gradient):
        values[2 * count :] += values[count : 2 * count]
    weights = np.array([pixel.weight for group in groups for pixel in group])
    expected = np.sum([pixel.precision.diagonal() for pixel in pixels], axis=0)
    scatter = (1 / weights) @ np.vstack(pulls) ** 2 / expected
    residual = np.vstack(pulls).sum(axis=0) * air.noise**2 / weights.sum()
    return Normal(hessian, gradient, residual, scatter, float(weights.sum()))


class _Pixel:
    """A spectrum's `error` from its kind's mean, and the `precision` of that."""

    def __init__(
        self,
        mean: np.ndarray,
        spread: np.ndarray,
        air: Air,
        glint: np.ndarray,
        blackbody: np.ndarray,
        contrast: np.ndarray,
        warming: np.ndarray,
        error: np.ndarray,
    ) -> None:
        self.mean, self.spread, self.blackbody = mean, spread, blackbody
        self.contrast, self.error, self.weight = contrast, error, 1.0
        half = spread * contrast[:, None]
        covariance = half * contrast + warming * warming[:, None]
        if mean.max() < REFLECTOR:
            covariance += np.outer(glint * (1 - mean), glint * (1 - mean))
        if air.local.size:
            moved = radiance_change(air.local, blackbody, mean)
            covariance += product(moved, moved.T, float)
        covariance[np.diag_indices(len(mean))] += air.noise**2
        self.precision = inverse(covariance)
        self.leverage = np.einsum("ab,ab->b", self.precision, half)
        self.distance = float(error @ self.precision @ error)

    def response(self, shared: np.ndarray, smoother: np.ndarray) -> tuple[np.ndarray, ...]:
        """The weighted error, the radiance's slopes (bands, bands) by D, and the gradient by D.

        How far a spectrum departs from its kind's mean would tell the size of D only if the prior
        were exactly as wide as the truth. So the departure speaks of D's lines alone.
        """
        contrast = self.contrast
        pull = self.precision @ (self.error - contrast * shared)
        departure = shared + self.spread @ (pull * contrast) / self.weight
        broad = smoother * contrast * (contrast / (smoother @ contrast**2 + 1e-12))[:, None]
        slopes = np.diag(self.mean + departure) - departure[:, None] * broad
        # What the departure takes up of the noise would otherwise pull D upwards.
        bias = self.leverage * ((pull * departure) @ contrast / (self.leverage @ contrast))
        return pull, slopes, pull @ slopes - (bias - bias @ broad)


def _group_system(pixels: list[_Pixel], smoother: np.ndarray) -> tuple[np.ndarray, ...]:
    """The Hessian, gradient and weighted errors of one kind, its shared departure eliminated.

    The last unknown is the factor on the features' depth.
    """
    count = len(smoother)
    factor = cholesky(_SHARED * pixels[0].spread + _SHARED_LEVEL**2 + 1e-10 * np.eye(count))
    precision = np.sum([p.precision * p.contrast * p.contrast[:, None] for p in pixels], axis=0)
    seen = np.eye(count) + product(factor.T, product(precision, factor, float), float)
    covariance = product(factor, solve(seen, factor.T), float)
    drawn = np.sum([p.contrast * (p.precision @ p.error) for p in pixels], axis=0)
    shared = covariance @ drawn

    blocks, coupling = np.zeros((3, 3, count, count)), np.zeros((3, count, count))
    gradient, pulls = np.zeros((3, count)), []
    for pixel in pixels:
        pull, slopes, by_contrast = pixel.response(shared, smoother)
        pulls.append(pull)
        gradient += [by_contrast * pixel.blackbody, pull, -by_contrast]
        once = product(pixel.precision, slopes, float)
        twice = product(slopes.T, once, float)
        by_clear = once * pixel.blackbody, twice * pixel.blackbody
        blocks[0, 0] += by_clear[1] * pixel.blackbody[:, None]
        blocks[1, 0] += by_clear[0]
        blocks[1, 1] += pixel.precision
        blocks[1, 2] -= once
        blocks[2, 0] -= by_clear[1]
        blocks[2, 2] += twice
        for total, part, sign in zip(coupling, (by_clear[0], pixel.precision, once), (1, 1, -1)):
            total += part * (sign * pixel.contrast[:, None])
    for row, column in ((1, 0), (1, 2), (2, 0)):
        blocks[column, row] = blocks[row, column].T
    coupled = np.hstack(list(coupling))
    explained = product(coupled.T, product(covariance, coupled, float), float)
    hessian = blocks.swapaxes(1, 2).reshape(3 * count, -1) - explained
    peak = pixels[0].mean.max()
    features = (pixels[0].mean - peak) * (peak > REFLECTOR)
    left = features - covariance @ (precision @ features)
    border = np.r_[left @ coupled, features @ precision @ left]
    hessian = np.vstack([np.column_stack([hessian, border[:-1]]), border])
    return hessian, np.r_[gradient.ravel(), drawn @ left], np.array(pulls)
