"""The shift between two maps of the same ground, from the directions of their edges.

Between dawn and noon, what was warm can be cold. So the maps are not matched on temperature but
on their gradients with the angle doubled, which makes an edge and its negative the same.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..robust import robust_sigma

_CLEAR_MATCH = 0.6  # a correlation that needs no second opinion
_PROMINENCE = 8.0  # standard deviations of the correlation at other shifts
_RIVAL = 0.85  # of the best peak; crop rows, say, match at several shifts
_LEAST_PIXELS = 200


@dataclass(frozen=True)
class Match:
    """`shift` (rows, columns) leads from a place in the first map to the same one in the second.

    `scatter` is the median distance of the tiles' own shifts from it. Both are in pixels.
    """

    shift: np.ndarray
    correlation: float
    scatter: float
    is_reliable: bool


def edges(image: np.ndarray) -> np.ndarray:
    """The gradient as a complex number with its angle doubled; NaN near no-data."""
    from scipy import ndimage

    down, right = (
        ndimage.gaussian_filter(image, 1.0, order, mode="constant", cval=np.nan, truncate=2)
        for order in ((1, 0), (0, 1))
    )
    gradient = right + 1j * down
    with np.errstate(invalid="ignore"):
        return gradient**2 / (np.abs(gradient) + 1e-12)


def tile_sums(fixed: np.ndarray, moving: np.ndarray) -> np.ndarray | None:
    """For every shift, the sums (3, rows, columns) that make a correlation; None without data.

    `moving` is the second map around the tile `fixed`, with the search's reach on every side.
    """
    from scipy import fft

    first, second = edges(fixed), edges(moving)
    has_first, has_second = np.isfinite(first), np.isfinite(second)
    if min(has_first.sum(), has_second.sum()) < _LEAST_PIXELS:
        return None
    first = np.where(has_first, first - first[has_first].mean(), 0)
    second = np.where(has_second, second - second[has_second].mean(), 0)
    size = [fft.next_fast_len(length) for length in moving.shape]
    rows, columns = np.subtract(moving.shape, fixed.shape) + 1
    pairs = (first, second), (np.abs(first) ** 2, has_second), (has_first, np.abs(second) ** 2)
    spectra = (fft.fft2(a.astype(complex), size).conj() * fft.fft2(b + 0j, size) for a, b in pairs)
    return np.array([fft.ifft2(spectrum).real[:rows, :columns] for spectrum in spectra])


def best_match(tiles: Sequence[np.ndarray]) -> Match:
    """The one shift that suits all these `tile_sums`."""
    from scipy import ndimage

    surface = _correlation(tiles)
    shift, best = _peak(surface), float(surface.max())
    peaks = np.sort(surface[surface == ndimage.maximum_filter(surface, 5)])
    is_unique = len(peaks) < 2 or peaks[-2] < _RIVAL * best
    is_inside = bool(np.all(np.abs(shift) < np.array(surface.shape) // 2))
    background = np.median(surface)
    noise = robust_sigma((surface - background).ravel()).item()
    is_strong = best >= _CLEAR_MATCH or best - background > _PROMINENCE * noise + 1e-3
    scatter = np.median([np.hypot(*(_peak(_correlation([tile])) - shift)) for tile in tiles])
    return Match(shift, best, float(scatter), bool(is_unique and is_inside and is_strong))


def _correlation(tiles: Sequence[np.ndarray]) -> np.ndarray:
    product, first, second = np.sum(tiles, axis=0)
    energy = np.sqrt(np.abs(first * second))
    # Shifts that leave little in common can correlate well by chance.
    return product / np.maximum(energy, 0.25 * energy.max() + 1e-9)


def _peak(surface: np.ndarray) -> np.ndarray:
    """The highest point's offset from the middle, refined by a parabola along each axis."""
    row, column = np.unravel_index(surface.argmax(), surface.shape)
    found = np.array([row, column], float)
    for axis, (line, index) in enumerate(((surface[:, column], row), (surface[row], column))):
        if 0 < index < len(line) - 1:
            before, top, after = line[index - 1 : index + 2]
            found[axis] += (after - before) / (2 * (2 * top - before - after) + 1e-30)
    return found - np.array(surface.shape) // 2
