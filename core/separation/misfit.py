"""The radiance error that is left when the emissivity is filtered (DRDC 2009; Pipia, eq. 8, 9).

At a wrong temperature the sky's lines show in ε = (R − Ld) / (B(T) − Ld). The filter removes
them, and so the radiance rebuilt from the filtered emissivity misses the measured one.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..atmosphere.table import Optics
from ..radiometry.planck import BandPlanck

FILTER_WIDTH = 0.2  # µm between the outer taps: wider than the sky's lines, narrower than a rock's
_GAP = 3.0  # taps more lopsided than this lie across missing bands


@dataclass(frozen=True, eq=False)
class Filter:
    """Three taps: a band is compared with the straight line between those `reach` either side.

    `bands` are indices by ascending wavelength. `below` and `above` are the outer taps'
    weights, shaped (bands − 2·reach, 1), and `across_gap` the rows that mean nothing.
    """

    bands: np.ndarray
    reach: int
    below: np.ndarray
    above: np.ndarray
    across_gap: np.ndarray

    @classmethod
    def fitted(cls, centres: np.ndarray, chosen: np.ndarray, width: float = FILTER_WIDTH) -> Filter:
        """For the `chosen` of `centres`, with outer taps about `width` apart (all in µm)."""
        bands = ascending(centres, chosen)
        centres = centres[bands]
        reach = int(np.clip(round(width / 2 / spacing(centres)), 1, max(len(bands) // 6, 1)))
        steps = centres[reach:] - centres[:-reach]
        down, up = steps[:-reach], steps[reach:]
        below = (up / (down + up)).astype(np.float32)[:, None]
        lopsided = np.maximum(down, up) > _GAP * np.minimum(down, up)
        return cls(bands, reach, below, 1 - below, np.flatnonzero(lopsided))

    @cached_property
    def rows(self) -> np.ndarray | slice:
        """`bands`, as a slice if they are a run of neighbours, since a slice copies nothing."""
        is_run = np.all(np.diff(self.bands) == 1)
        return slice(self.bands[0], self.bands[-1] + 1) if is_run else self.bands

    def roughness(self, values: np.ndarray) -> np.ndarray:
        """What the filter removes from `values`, which are in its bands; 0 across gaps."""
        k = self.reach
        rough = values[k:-k] - self.below * values[: -2 * k] - self.above * values[2 * k :]
        rough[self.across_gap] = 0
        return rough


def ascending(centres: np.ndarray, chosen: np.ndarray) -> np.ndarray:
    """Indices of the `chosen` bands by wavelength, without repeats of one wavelength."""
    return np.flatnonzero(chosen)[np.unique(centres[chosen], return_index=True)[1]]


def spacing(centres: np.ndarray) -> float:
    """The usual step between ascending `centres`, which gaps do not change."""
    return float(np.median(np.diff(centres)))


@dataclass(frozen=True, eq=False)
class Misfit:
    """Some pixels' radiance error, as a function of their temperatures.

    `excess` is R − Ld. With a `transmittance`, it and the error are those at the sensor.
    """

    taps: Filter
    excess: np.ndarray
    sky: np.ndarray
    planck: BandPlanck
    transmittance: np.ndarray | None

    @classmethod
    def of(cls, surface: np.ndarray, optics: Optics, taps: Filter, at_sensor: bool) -> Misfit:
        """For surface-leaving radiance (bands, pixels)."""
        optics = optics.select(taps.rows)
        excess = surface[taps.rows] - optics.sky
        if not at_sensor:
            return cls(taps, excess, optics.sky, optics.planck, None)
        excess *= optics.transmittance
        return cls(taps, excess, optics.sky, optics.planck, optics.transmittance)

    def at(self, temperature: np.ndarray) -> np.ndarray:
        """The error in W/(m² sr µm) of each inner band, divided by its gain for noise.

        Undivided, noise would favour a temperature at which it is amplified least. The
        emissivity's denominators are multiplied out, so a band whose sky is as bright as the
        surface is no singularity.
        """
        k, excess = self.taps.reach, self.excess
        contrast = self.planck.radiance(temperature)
        contrast -= self.sky
        if self.transmittance is not None:
            contrast *= self.transmittance
        pairs = contrast[k:] * contrast[:-k]
        below, above = pairs[k:] * self.taps.below, pairs[:-k] * self.taps.above
        middle = np.multiply(contrast[2 * k :], contrast[: -2 * k], out=pairs[k:])
        scratch = contrast[2 * k :]

        error = middle * excess[k:-k]
        error -= np.multiply(below, excess[: -2 * k], out=scratch)
        error -= np.multiply(above, excess[2 * k :], out=scratch)
        gain = np.square(middle, out=middle)
        gain += np.square(below, out=below)
        gain += np.square(above, out=above)
        error /= np.sqrt(gain, out=gain)
        return error

    def pixels(self, which: np.ndarray) -> Misfit:
        """The same for the pixels with these indices."""

        def some(values: np.ndarray) -> np.ndarray:
            return values if values.shape[1] == 1 else values.take(which, axis=1)

        law = self.planck
        planck = BandPlanck(
            some(law.k1), some(law.k2), None if law.offset is None else some(law.offset)
        )
        transmittance = None if self.transmittance is None else some(self.transmittance)
        return Misfit(self.taps, some(self.excess), some(self.sky), planck, transmittance)
