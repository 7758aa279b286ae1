"""The frames of a strip that give a wanted overlap (Pech 2013, 3.2.3), preferring sharp ones."""

from __future__ import annotations

import numpy as np

_BLUR_COST = 4.0  # a frame with 75 % of the sharpness costs as much as two sharp ones
_END_SLACK = 0.25  # of the spacing, by which a strip may be shortened to avoid a blurred frame


def focal_length_of(field_of_view: float, columns: int) -> float:
    """Pixels, from the angle (°) across the frame."""
    return float(columns / 2 / np.tan(np.radians(field_of_view) / 2))


def footprint_length(columns: int, rows: int, pixel: float, bearing: float | None) -> float:
    """Metres of ground along the course, which is `bearing` degrees from the image's top.

    Where that is unknown, the shorter side is the safe guess.
    """
    if bearing is None:
        return pixel * min(columns, rows)
    angle = np.radians(bearing)
    return float(pixel / (abs(np.cos(angle)) / rows + abs(np.sin(angle)) / columns))


def sharpness(image: np.ndarray) -> float:
    """Mean squared gradient, as the geometric mean of its two axes: motion blurs only one."""
    rows, columns = (size // 2 * 2 for size in image.shape)
    if min(rows, columns) < 4:
        return 0.0
    # Halving the size takes out most of the noise, which would pass for detail.
    small = image[:rows:2] + image[1:rows:2]
    small = small[:, :columns:2] + small[:, 1:columns:2]
    down, right = np.diff(small, axis=0), np.diff(small, axis=1)
    gradients = np.array([down[:, 1:] + down[:, :-1], right[1:] + right[:-1]]).reshape(2, -1)
    gradients = np.nan_to_num(gradients)
    tensor = np.einsum("ip,jp->ij", gradients, gradients) / gradients.shape[1]
    return float(np.sqrt(max(np.linalg.det(tensor), 0)))


def thin(along: np.ndarray, spacing: float, sharp: np.ndarray) -> np.ndarray:
    """Indices of few, sharp frames that lie at most `spacing` apart wherever the strip allows.

    `along` (m) ascends. It is the cheapest path through the frames, each of which costs one plus
    its blur. Blur is judged against its neighbours, since they see the same ground.
    """
    starts = np.searchsorted(along, along - spacing)
    ends = np.searchsorted(along, along + spacing, side="right")
    best = np.array([sharp[start:end].max() for start, end in zip(starts, ends)])
    total = 1 + _BLUR_COST * (1 - np.divide(sharp, best, out=np.ones(len(best)), where=best > 0))
    before = np.full(len(along), -1)
    for index in np.flatnonzero(along > along[0] + _END_SLACK * spacing):
        start = min(starts[index], index - 1)
        before[index] = start + total[start:index].argmin()
        total[index] += total[before[index]]
    last = np.searchsorted(along, along[-1] - _END_SLACK * spacing)
    chosen = [last + total[last:].argmin()]
    while before[chosen[-1]] >= 0:
        chosen.append(before[chosen[-1]])
    return np.array(chosen[::-1])
