"""Small corrections to each band's terms, for what the model and the calibration get wrong."""

from __future__ import annotations

from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..radiometry.bands import Bands
from ..radiometry.planck import BandPlanck

_BUMP_SPACING = 0.4  # µm
_CONVICTION = 4.0  # the bands' worth of belief in a cause's usual size
_TAILS = 4.0  # degrees of freedom of Student's t, so that one bad band may be far off


class Cause(IntEnum):
    """What a correction stands for."""

    GAIN = 0  # relative, of the sensor
    OFFSET = 1  # W/(m² sr µm), of the sensor
    DEPTH = 2  # relative, of the path's absorption
    SKY = 3  # relative, of the sky's
    WARMTH = 4  # K, of the path
    NEAR = 5  # the absorption, at the window's edges, of air that the calibration saw or missed


class Size(NamedTuple):
    """The usual sigma of a cause: from band to band, over about 0.4 µm, and over all bands."""

    cause: Cause
    each: float
    smooth: float
    whole: float = 0.0


OF_MODEL = (
    Size(Cause.GAIN, 0.0015, 0.0005),
    Size(Cause.OFFSET, 0.005, 0.005),
    Size(Cause.NEAR, 0.02, 0.02),
    Size(Cause.DEPTH, 0.02, 0.02),
    Size(Cause.SKY, 0.02, 0.02),
)
# A table has no unknowns of its own, so these stand in for its water vapour and air temperature.
OF_TABLE = (
    *OF_MODEL[:3],
    Size(Cause.DEPTH, 0.02, 0.02, 0.1),
    Size(Cause.SKY, 0.02, 0.02, 0.1),
    Size(Cause.WARMTH, 0.0, 0.0, 1.5),
)


def sky_temperature(planck: BandPlanck, sky: np.ndarray) -> float:
    """Kelvin of the sky in its most opaque band, which is about that of the lowest air."""
    return float(np.nan_to_num(planck.temperature(sky[:, None])).max().clip(250, 320))


class Corrections:
    """A vector of corrections to the terms of `bands`, whose `sigmas` adapt to the scene."""

    def __init__(self, bands: Bands, sizes: tuple[Size, ...]) -> None:
        self._planck, centres = bands.planck, bands.centres
        knots = np.arange(centres.min(), centres.max() + _BUMP_SPACING, _BUMP_SPACING)
        bumps = np.exp(-(((centres[:, None] - knots) / _BUMP_SPACING) ** 2))
        shapes = np.eye(len(bands)), bumps, np.ones((len(bands), 1))
        self._edges = (np.maximum((7.9 - centres) / 0.7, (centres - 13.3) / 0.9).clip(0, 1)) ** 2
        self._families = [
            (cause, shape[:, shape.T @ self._edges > 0.01] if cause is Cause.NEAR else shape, sigma)
            for cause, *sigmas in sizes
            for shape, sigma in zip(shapes, sigmas)
            if sigma
        ]
        counts = [shape.shape[1] for _, shape, _ in self._families]
        self._family = np.repeat(np.arange(len(counts)), counts)
        self._usual = np.array([sigma for *_, sigma in self._families])
        self._scales = self._usual
        self.sigmas = self._usual[self._family]

    def slopes(self, terms: np.ndarray) -> np.ndarray:
        """The change (3, bands, corrections) of `terms`, which are τ, Lp and τ·Ld."""
        clear, path, reflected = terms
        clear, none = clear.clip(1e-6, 1), np.zeros_like(path)
        sky = reflected / clear
        kelvin = sky_temperature(self._planck, sky)
        air = self._planck.radiance(kelvin)[:, 0]
        source = np.where(clear < 0.98, path / (1 - clear).clip(0.02), air)
        directions = {
            Cause.GAIN: terms,
            Cause.OFFSET: [none, none + 1, none],
            Cause.DEPTH: clear * np.log(clear) * np.array([none + 1, -source, sky]),
            Cause.SKY: [none, none, reflected * (1 - sky / air).clip(0.2)],
            Cause.NEAR: self._edges * np.array([-clear, air - path, -reflected]),
            Cause.WARMTH: [none, path * self._planck.slope(kelvin)[:, 0] / air, none],
        }
        parts = [
            np.array(directions[cause])[..., None] * shape for cause, shape, _ in self._families
        ]
        return np.concatenate(parts, axis=2)

    def adapt(self, values: np.ndarray, variances: np.ndarray) -> None:
        """Learn each family's size from fitted `values` and their `variances` (MacKay 1992)."""
        determined = (1 - variances / self.sigmas**2).clip(0, 1)
        relative = self.sigmas / self._scales[self._family]
        squares, counts = (
            np.bincount(self._family, each, len(self._usual))
            for each in ((values / relative) ** 2, determined)
        )
        self._scales = np.sqrt((_CONVICTION * self._usual**2 + squares) / (_CONVICTION + counts))
        scales = self._scales[self._family]
        self.sigmas = np.sqrt((_TAILS * scales**2 + values**2 + variances) / (_TAILS + 1))
