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
    """Records a cube of `shape` (bands by wavelength, rows, columns) with these `flaws`.

    Its detectors are the columns, or the rows if it `is_turned`. Each row has a generator of its
    own, so that it does not depend on which others are made.
    """

    def __init__(
        self,
        shape: tuple[int, int, int],
        flaws: Flaw,
        noise: float,
        seed: int,
        is_turned: bool = False,
    ) -> None:
        self._seed, rng = seed, np.random.default_rng([seed, 3])
        self._blinking = _BLINKING * (Flaw.BLINKS in flaws)
        count, rows, columns = shape
        of_lines, of_elements = (count, rows, 1), (count, 1, columns)
        if is_turned:
            of_lines, of_elements = of_elements, of_lines
        gains = rng.normal(1, _GAINS * (Flaw.GAINS in flaws), of_elements)
        if Flaw.WEAK_BANDS in flaws and count > 2 * len(_WEAK):
            gains[-len(_WEAK) :] *= np.array(_WEAK)[:, None, None]
        offsets = rng.normal(0, _OFFSETS * (Flaw.OFFSETS in flaws), of_elements)
        banding = rng.normal(0, _BANDING * (Flaw.BANDING in flaws), of_lines)
        is_dead = rng.random(of_elements) < _DEAD * (Flaw.DEAD_ELEMENTS in flaws)
        stuck_at = np.where(is_dead, rng.choice(_STUCK_AT, of_elements), np.nan)
        lines = rng.permutation(of_lines[1] * of_lines[2]).reshape(1, *of_lines[1:])
        is_lost = lines < lines.size // _LINES_PER_LOST * (Flaw.LOST_LINES in flaws)
        self._parts = [
            np.broadcast_to(p, shape) for p in (gains, offsets, banding, stuck_at, is_lost)
        ]
        ends = 7 * np.linspace(-1, 1, count)[:, None] ** 8
        self._noise = noise * (1 + ends * (Flaw.NOISY_ENDS in flaws))

    def record(self, radiance: np.ndarray, row: int) -> np.ndarray:
        """What the detector makes of one row's true `radiance` (bands, columns)."""
        gains, offsets, banding, stuck_at, is_lost = (part[:, row] for part in self._parts)
        rng = np.random.default_rng([self._seed, 0, row])
        values = gains * radiance + offsets + banding
        values += self._noise * rng.standard_normal(values.shape)
        if self._blinking:
            is_hit = rng.random(values.shape) < self._blinking
            count = np.count_nonzero(is_hit)
            values[is_hit] += rng.choice([-1, 1], count) * rng.uniform(*_BLINKS, count)
        return np.where(is_lost, 0, np.where(np.isnan(stuck_at), values, stuck_at))
