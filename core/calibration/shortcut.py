"""A smooth function of one variable, evaluated quickly on very many values."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..linear import polynomial

Curve = Callable[[np.ndarray], np.ndarray]

_DEGREES = range(2, 9)
_NODES = 400


def shortcut(exact: Curve, middle: float, reach: float, tolerance: float) -> Curve:
    """`exact` for float32 arrays, as a polynomial within `reach` of `middle`.

    Values further out go through `exact`, and so do all if no polynomial keeps within
    `tolerance`. A few multiplications cost a third of Planck's law and its inverse.
    """
    middle = float(np.float32(middle))
    offsets = reach * np.cos(np.linspace(0, np.pi, _NODES))[None]
    wanted = exact(middle + offsets)
    if not np.isfinite(wanted).all():
        return exact
    for degree in _DEGREES:
        terms = np.polyfit(offsets[0], wanted[0], degree)
        if np.abs(np.polyval(terms, offsets) - wanted).max() <= tolerance:
            break
    else:
        return exact
    coefficients = terms.tolist()

    def quick(values: np.ndarray) -> np.ndarray:
        offset = values - middle
        with np.errstate(over="ignore", invalid="ignore"):
            result = polynomial(coefficients, offset)
            is_far = np.abs(offset, out=offset) > reach
        if is_far.any():
            result[is_far] = exact(values[is_far][None])[0]
        return result

    return quick
