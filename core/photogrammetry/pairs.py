"""Which frames to match: a few for each, so that work grows with the number of frames."""

from __future__ import annotations

import numpy as np

_SECTORS = 8
_PER_SECTOR = 2
_CANDIDATES = 400  # enough to reach the next strip from within a dense one
_LEAST_OVERLAP = 0.1
_MOST_OVERLAP = 0.97  # closer frames add no depth


def overlapping_pairs(centres: np.ndarray, widths: np.ndarray) -> np.ndarray:
    """Pairs of frames (n, 2), lower index first, whose footprints probably overlap.

    `centres` (frames, 2) and `widths` are the footprints', in metres; an unknown width is
    infinite. A frame takes its nearest neighbours in each direction, so that strips are joined
    however dense each one is.
    """
    from scipy.spatial import cKDTree

    if len(centres) < 2:
        return np.zeros((0, 2), np.int64)
    distances, neighbours = cKDTree(centres).query(centres, min(_CANDIDATES, len(centres)))
    pairs = set()
    for frame, (distance, near) in enumerate(zip(distances, neighbours)):
        overlap = 1 - 2 * distance / (widths[frame] + widths[near])
        is_useful = (overlap > _LEAST_OVERLAP) & (overlap < _MOST_OVERLAP)
        near = near[(is_useful | np.isinf(widths[frame] + widths[near])) & (near != frame)]
        east, north = (centres[near] - centres[frame]).T
        sectors = np.rint(np.arctan2(north, east) * _SECTORS / (2 * np.pi)) % _SECTORS
        for sector in range(_SECTORS):
            for other in near[sectors == sector][:_PER_SECTOR].tolist():
                pairs.add((min(frame, other), max(frame, other)))
    return np.array(sorted(pairs), np.int64).reshape(-1, 2)
