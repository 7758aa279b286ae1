"""Surface temperature from the brightness temperatures T1 and T2 of two neighbouring bands.

Water vapour dims the longer band more, so d = T1 − T2 measures what the air has done:

    T = T1 + a(d, T1) + b(d, T1) · (1 − ε) / ε + c(d, T1) · Δε / ε²

ε is the bands' mean emissivity, Δε the first's less the second's, and a, b and c are polynomials.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..linear import product

MIDDLE, SPAN = 295.0, 20.0  # K; the polynomials take x = (T1 − MIDDLE) / SPAN
MONOMIALS = ("1", "d", "x", "x²", "dx", "d²", "d³", "d²x", "dx²")
_PER_EXCESS = 3.0  # K of uncertainty for each K by which d lies beyond that of clear air


def monomials(first: np.ndarray, difference: np.ndarray, limits: np.ndarray) -> np.ndarray:
    """MONOMIALS (9, pixels) of T1 and d, each held within its row of `limits`."""
    terms = np.empty((len(MONOMIALS), len(first)), np.float32)
    one, d, x, xx, dx, dd, ddd, ddx, dxx = terms
    one[:] = 1
    for values, (low, high), held in zip((first, difference), limits.tolist(), (x, d)):
        np.minimum(np.maximum(values, low, out=held), high, out=held)
    x -= MIDDLE
    x *= 1 / SPAN
    for left, right, out in (
        *((x, x, xx), (d, x, dx), (d, d, dd)),
        *((dd, d, ddd), (dd, x, ddx), (dx, x, dxx)),
    ):
        np.multiply(left, right, out=out)
    return terms


def surface_terms(emissivity: np.ndarray, covariance: np.ndarray) -> np.ndarray:
    """(5, …) for emissivities (2, …) whose errors have one `covariance` (2, 2).

    They are (1 − ε) / ε and Δε / ε², the variance of each, and twice their covariance.
    """
    inverse = 2 / (emissivity[0] + emissivity[1])
    square = inverse * inverse
    turn = np.array([[-0.5, -0.5], [1, -1]])
    (level, shared), (_, contrast) = (turn @ covariance @ turn.T).tolist()
    errors = [square * square * part for part in (level, contrast, 2 * shared)]
    return np.array([inverse - 1, (emissivity[0] - emissivity[1]) * square, *errors], np.float32)


def emissivities(surface: np.ndarray) -> np.ndarray:
    """(2, …), back from `surface_terms`."""
    mean = 1 / (1 + surface[0])
    half = surface[1] * mean**2 / 2
    return np.array([mean + half, mean - half])


class Retrieved(NamedTuple):
    """Kelvin, one sigma, and whether no clear air gives such a pair of temperatures."""

    kelvin: np.ndarray
    sigma: np.ndarray
    is_strange: np.ndarray


@dataclass(frozen=True, eq=False)
class SplitWindow:
    """For each of the `secants` of the view's zenith angle, six polynomials in MONOMIALS.

    `coefficients` is (secants, 6, 9): a, b, c and the sigma that air and noise leave, and then a
    and that sigma for open water, which the sun does not heat far above the air. `limits` are those
    of T1 and of d. `clear` has the least and the greatest d of clear air for each kelvin of T1.
    """

    secants: np.ndarray
    coefficients: np.ndarray
    limits: np.ndarray
    clear: np.ndarray
    least_sigma: float

    def retrieve(
        self,
        brightness: np.ndarray,
        surface: np.ndarray,
        is_water: np.ndarray | None = None,
        secant: np.ndarray | None = None,
    ) -> Retrieved:
        """From T1 and T2 (2, pixels) and `surface_terms`. One of `secants` needs no `secant`."""
        first, difference = brightness[0], brightness[0] - brightness[1]
        terms = monomials(first, difference, self.limits)
        if secant is None:
            values = product(self.coefficients[0], terms)
        else:
            shares = (np.interp(secant, self.secants, one) for one in np.eye(len(self.secants)))
            values = np.zeros((len(self.coefficients[0]), len(first)), np.float32)
            for coefficients, share in zip(self.coefficients, shares):
                values += product(coefficients, terms) * share.astype(np.float32)
        kelvin, by_level, by_contrast, sigma = values[:4]
        if is_water is not None:
            np.copyto(kelvin, values[4], where=is_water)
            np.copyto(sigma, values[5], where=is_water)
        kelvin += first
        kelvin += by_level * surface[0]
        kelvin += by_contrast * surface[1]
        place = (first - float(self.limits[0, 0])).astype(np.intp)
        low, high = self.clear.take(place, axis=1, mode="clip")
        excess = np.maximum(low - difference, difference - high)
        is_strange = (excess > 0) | (first < self.limits[0, 0]) | (first > self.limits[0, 1])
        np.maximum(sigma, self.least_sigma, out=sigma)
        sigma[is_strange] += _PER_EXCESS * np.maximum(excess[is_strange], 0)
        sigma *= sigma
        sigma += by_level * (by_level * surface[2] + by_contrast * surface[4])
        sigma += by_contrast * by_contrast * surface[3]
        return Retrieved(kelvin, np.sqrt(sigma, out=sigma), is_strange)
