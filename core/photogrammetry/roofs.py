"""The shape of a featureless roof, which shows only along its rim."""

from __future__ import annotations

import numpy as np

_RIM = 4  # cells around a roof in which its edge is looked for
_LEAST_RIM = 30  # cells
_FILLED = 0.8  # the share of its rectangle that a roof must fill; even ground is ragged
_FITTING = 0.3  # the share of the rim that a shape must meet; a side that no frame faces is wild
_LEAD = 0.1  # and by which a gable must beat a flat roof
_STEEPEST = 1.5


def raise_roofs(
    heights: np.ndarray, is_plain: np.ndarray, edges: np.ndarray, cell: float, step: float
) -> None:
    """Lift the featureless rectangles of `heights` to the flat or gable roof that fits their rims.

    `edges` are the heights at which the frames agree sharply, or NaN, and are good to `step`. All
    are in metres. A hipped roof has a level rim, and so stays flat.
    """
    from scipy import ndimage

    patches = ndimage.label(is_plain)[0]
    for patch, box in enumerate(ndimage.find_objects(patches), 1):
        where = tuple(slice(max(side.start - _RIM, 0), side.stop + _RIM) for side in box)
        own = patches[where] == patch
        is_rim = ndimage.binary_dilation(own, iterations=_RIM) & np.isfinite(edges[where])
        if np.count_nonzero(is_rim) < _LEAST_RIM:
            continue
        rim, best, roof = edges[where][is_rim], _FITTING, None
        for number, drop in enumerate(_drops(own)):
            ridge, pitch, share = _line(drop[is_rim], rim, step)
            if share >= best and (number == 0 or 0 < -pitch < _STEEPEST * cell):
                best, roof = share + _LEAD * (number == 0), ridge + pitch * drop
        if roof is not None:
            np.maximum(heights[where], roof, out=heights[where], where=own)


def _drops(roof: np.ndarray) -> list[np.ndarray]:
    """Each cell's distance from the ridge: of no ridge, and of one along each side of `roof`.

    There are none if it is no rectangle.
    """
    from scipy import ndimage

    outline = np.argwhere(roof & ~ndimage.binary_erosion(roof)).T
    angles = np.radians(np.arange(180)).reshape(2, 90)
    ways = np.stack([np.cos(angles), np.sin(angles)], axis=-1)
    along = ways @ outline
    areas = (np.ptp(along, axis=-1) + 1).prod(axis=0)
    if np.count_nonzero(roof) < _FILLED * areas.min():
        return []
    rows, columns = (np.arange(size, dtype=np.float32) for size in roof.shape)
    drops = [np.zeros(roof.shape, np.float32)]
    for (down, right), places in zip(ways[:, areas.argmin()].tolist(), along[:, areas.argmin()]):
        middle = float(places.min() + places.max()) / 2
        drops.append(np.abs(down * rows[:, None] + right * columns - middle))
    return drops


def _line(places: np.ndarray, heights: np.ndarray, step: float) -> tuple[float, float, float]:
    """The height and slope of a robust line, and about what share of `heights` is on it."""
    design, errors = np.column_stack([np.ones(len(places)), places]), heights - np.median(heights)
    for width in (4, 2, 1, 1, 0.5, 0.5):
        weighted = design.T / (1 + (errors / (width * step)) ** 2)
        terms = np.linalg.lstsq(weighted @ design, weighted @ heights, rcond=None)[0]
        errors = heights - design @ terms
    return float(terms[0]), float(terms[1]), float(np.mean(np.exp(-((errors / step) ** 2))))
