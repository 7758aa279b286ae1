"""Banding: an offset of each band in each line, which all detectors share.

It is the fixed pattern turned by a right angle, and is found in the same way, from the mean of
each half of each line. Radiance is (bands, lines, detectors).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..linear import product
from .detector import Detector
from .fixed_pattern import fixed_pattern, pattern_variance, with_lasting_ground
from .stripes import FEWEST_ROWS, scene_directions

_FEWEST_PIXELS = 8  # in half a line
_THINNED = 4  # the scene's directions need only every so many lines


def half_sums(detector: Detector, radiance: np.ndarray, first: int) -> np.ndarray:
    """Each band's sum, and last the count, (bands + 1, 2, lines) over the sound pixels.

    `radiance` begins at detector `first`, and is overwritten. A detector with a dead element is
    not counted.
    """
    count, detectors = detector.is_stuck.shape[1], first + np.arange(radiance.shape[2])
    is_alive = ~detector.is_stuck[:, detectors].any(axis=0)
    lowest = radiance.min(axis=0)
    is_sound = (lowest > 0) & is_alive
    radiance[:, np.isnan(lowest)] = 0
    radiance *= is_sound.astype(np.float32)  # a masked sum takes four times as long
    sums = np.zeros((len(radiance) + 1, 2, radiance.shape[1]))
    middle = int(np.clip(count // 2 - first, 0, len(detectors)))
    for half, part in enumerate((slice(middle), slice(middle, None))):
        used, offsets = is_sound[:, part], detector.offsets[:, detectors[part]]
        sums[:-1, half] = radiance[..., part].sum(axis=2, dtype=float)
        sums[:-1, half] -= product(offsets, used.T, float)
        sums[-1, half] = used.sum(axis=1)
    return sums


@dataclass(frozen=True, eq=False)
class Banding:
    """`directions` are those in which the scene's spectra vary most."""

    directions: np.ndarray

    @classmethod
    def shown_by(cls, detector: Detector, lines: np.ndarray) -> Banding | None:
        """None unless these whole `lines` have any."""
        means, is_known = _means(half_sums(detector, lines.copy(), 0))
        if is_known.sum() < FEWEST_ROWS:
            return None
        some = lines[:, ::_THINNED].copy()
        detector.mend(some, 0)
        directions = scene_directions(some - means.mean(axis=(1, 2), keepdims=True))
        return cls(directions) if pattern_variance(directions, means) else None

    def offsets(self, sums: np.ndarray) -> np.ndarray:
        """(bands, lines), from the `half_sums` of all lines in their order."""
        means, is_known = _means(sums)
        offsets = np.zeros((len(means), len(is_known)), np.float32)
        if variance := pattern_variance(self.directions, means):
            directions = with_lasting_ground(self.directions, means, variance)
            along = np.tensordot(directions.T, means, 1)
            offsets[:, is_known] = fixed_pattern(directions, means, along, variance)
        return offsets


def _means(sums: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Those of the lines that have enough pixels, and which these are."""
    is_known = sums[-1].min(axis=0) >= _FEWEST_PIXELS
    return sums[:-1, :, is_known] / sums[-1][:, is_known], is_known
