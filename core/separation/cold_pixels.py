"""Cold-pixel processing: Schläpfer 2022, section 2.2.

A surface of low emissivity looks cold. Such pixels are raised together to the scene's mean
temperature, keeping their differences.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

REFERENCE_WAVELENGTH = 10.1  # µm; step 1
COLD, TRANSITION, NORMAL, MASK_NO_DATA = 200, 100, 0, 255  # step 6


@dataclass(frozen=True)
class ColdPixels:
    """Pixels whose surface radiance at 10.1 µm is below `limit` are raised by `shift` (K)."""

    limit: float
    shift: float

    def shifted(self, temperature: np.ndarray, reference: np.ndarray) -> np.ndarray:
        """Step 4, eq. 12. `reference` is the surface radiance at 10.1 µm (eq. 10)."""
        return np.where(self.is_cold(reference), temperature + np.float32(self.shift), temperature)

    def is_cold(self, reference: np.ndarray) -> np.ndarray:
        """Step 2."""
        return reference < self.limit

    def smoothed(
        self, temperature: np.ndarray, reference: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Steps 4 to 6: the new temperature and the mask. The inputs have a one-pixel halo."""
        shifted = self.shifted(temperature, reference)
        valid = np.isfinite(shifted)
        cold = self.is_cold(reference) & valid
        inner = (slice(1, -1), slice(1, -1))
        transition = (_neighbourhood_sum(cold) > 0) & ~cold[inner] & valid[inner]
        mean = _neighbourhood_sum(np.where(valid, shifted, 0)) / _neighbourhood_sum(valid).clip(1)
        mask = np.select(
            [~valid[inner], cold[inner], transition], [MASK_NO_DATA, COLD, TRANSITION], NORMAL
        )
        return np.where(transition, mean, shifted[inner]), mask.astype(np.uint8)


def _neighbourhood_sum(values: np.ndarray) -> np.ndarray:
    """The 3 × 3 sum around each inner pixel, added in the same order wherever blocks begin."""
    values = values.astype(float)
    rows = values[:-2] + values[1:-1] + values[2:]
    return rows[:, :-2] + rows[:, 1:-1] + rows[:, 2:]
