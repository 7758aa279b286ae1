"""A path of points (points, dimensions), simplified to straight legs."""

from __future__ import annotations

import numpy as np


def chord_distances(path: np.ndarray, first: int, last: int) -> np.ndarray:
    """Of the points from `first` to `last`, from the segment between those two."""
    offsets, chord = path[first : last + 1] - path[first], path[last] - path[first]
    along = np.clip(offsets @ chord / max(chord @ chord, 1e-12), 0, 1)
    return np.linalg.norm(offsets - along[:, None] * chord, axis=1)


def corners_of(path: np.ndarray, stray: float) -> list[int]:
    """Indices of the points that keep `path` within `stray` (Douglas and Peucker 1973)."""
    corners, waiting = {0, len(path) - 1}, [(0, len(path) - 1)]
    while waiting:
        first, last = waiting.pop()
        distances = chord_distances(path, first, last)
        if distances.max() > stray:
            corner = first + int(distances.argmax())
            corners.add(corner)
            waiting += [(first, corner), (corner, last)]
    return sorted(corners)
