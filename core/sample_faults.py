"""The faults of a real detector, for adding to a simulated cube. Radiance is in W/(m² sr µm)."""

from __future__ import annotations

from enum import Flag, auto

import numpy as np

_OFFSETS, _GAINS, _BANDING = 0.04, 0.004, 0.02  # one sigma
_BLINKING, _BLINKS = 0.001, (0.5, 3.0)  # the share of the values, and by how much
_DEAD, _STUCK_AT = 0.004, (0.0, 30.0)  # the share of the elements, and what they read
_WEAK = (0.9, 0.6)  # the last two bands' gains
_LINES_PER_LOST = 80


class Flaw(Flag):
    """An element is one band of one detector, and a line is one reading of all elements."""

    NONE = 0
    OFFSETS = auto()  # of each element
    GAINS = auto()  # of each element
    BANDING = auto()  # an offset of each band of each line
    NOISY_ENDS = auto()  # eight times the noise in the first and the last band
    LOST_LINES = auto()  # of zeros
    BLINKS = auto()
    DEAD_ELEMENTS = auto()
    WEAK_BANDS = auto()
    ALL = 2**8 - 1


class FlawedDetector:
    """Records a cube of `shape` (bands by wavelength, lines, detectors) with these `flaws`.

    Each line has a generator of its own, so that it does not depend on which others are made.
    """

    def __init__(self, shape: tuple[int, int, int], flaws: Flaw, noise: float, seed: int) -> None:
        count, lines, detectors = shape
        self._flaws, self._seed, random = flaws, seed, np.random.default_rng([seed, 3])
        elements = count, detectors
        self._offsets = random.normal(0, _OFFSETS * (Flaw.OFFSETS in flaws), elements)
        self._gains = random.normal(1, _GAINS * (Flaw.GAINS in flaws), elements)
        if Flaw.WEAK_BANDS in flaws and count > 2 * len(_WEAK):
            self._gains[-len(_WEAK) :] *= np.array(_WEAK)[:, None]
        self._is_dead = random.random(elements) < _DEAD * (Flaw.DEAD_ELEMENTS in flaws)
        self._stuck_at = random.choice(_STUCK_AT, elements)
        self._lost = random.permutation(lines)[: lines // _LINES_PER_LOST]
        ends = 7 * np.linspace(-1, 1, count)[:, None] ** 8
        self._noise = noise * (1 + ends * (Flaw.NOISY_ENDS in flaws))

    def record(self, radiance: np.ndarray, line: int) -> np.ndarray:
        """What the detector makes of one line's true `radiance` (bands, detectors)."""
        flaws, random = self._flaws, np.random.default_rng([self._seed, 0, line])
        if Flaw.LOST_LINES in flaws and line in self._lost:
            return np.zeros_like(radiance)
        values = self._gains * radiance + self._offsets
        values += self._noise * random.standard_normal(values.shape)
        if Flaw.BANDING in flaws:
            values += random.normal(0, _BANDING, (len(values), 1))
        if Flaw.BLINKS in flaws:
            is_hit = random.random(values.shape) < _BLINKING
            count = np.count_nonzero(is_hit)
            values[is_hit] += random.choice([-1, 1], count) * random.uniform(*_BLINKS, count)
        return np.where(self._is_dead, self._stuck_at, values)
