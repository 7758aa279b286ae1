"""The air as the estimator knows it, and the brightness of a spectrum under it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..atmosphere.table import Atmosphere
from ..radiometry.bands import Bands
from ..radiometry.planck import BandPlanck
from .channels import Channels
from .sums import band_sum


@dataclass(frozen=True, eq=False)
class Air:
    """What is known of the air and the sensor.

    `terms` (3, bands) are τ, Lp and τ·Ld, and `errors` (3, bands, modes) their independent errors
    of one sigma each. `local` modes are ways in which the terms differ from pixel to pixel, as
    with the path's length. `noise` is one sigma a band; `usual` is a typical surface's kelvin.
    """

    bands: Bands
    terms: np.ndarray
    errors: np.ndarray
    local: np.ndarray
    noise: np.ndarray
    usual: float

    def select(self, which: np.ndarray) -> Air:
        """The bands picked by an index array or a mask."""
        terms, errors, local = (part[:, which] for part in (self.terms, self.errors, self.local))
        return Air(self.bands.select(which), terms, errors, local, self.noise[which], self.usual)

    def merged(self, channels: Channels) -> Air:
        """For the `channels` of its bands."""
        terms, errors, local = (
            channels.average(part, axis=1) for part in (self.terms, self.errors, self.local)
        )
        return Air(channels.bands, terms, errors, local, channels.noise(self.noise), self.usual)

    def doubting(self, *modes: np.ndarray) -> Air:
        """With these further errors, each (3, bands) or (3, bands, modes)."""
        return replace(self, errors=np.dstack([self.errors, *modes]))


def atmosphere_of(air: Air) -> Atmosphere:
    """The table of `air`."""
    clear, path, reflected = air.terms
    clear = clear.clip(1e-6)
    return Atmosphere(air.bands, clear, path, (reflected / clear).clip(0, 50))


def radiance_change(modes: np.ndarray, blackbody: np.ndarray, emissivity: np.ndarray) -> np.ndarray:
    """What `modes` (3, bands, modes) of the terms do to a surface's radiance: (bands, modes)."""
    emitted, mirrored = (emissivity * blackbody)[:, None], 1 - emissivity[:, None]
    return np.asarray(emitted * modes[0] + modes[1] + mirrored * modes[2])


def _as_slice(indices: np.ndarray) -> np.ndarray | slice:
    """A slice if they are a run, since that copies nothing."""
    return slice(indices[0], indices[-1] + 1) if np.all(np.diff(indices) == 1) else indices


class Brightness:
    """The highest temperature among groups of bands, for a surface of the given `emissivity`.

    The groups are made of the bands with `clarity` of the best transmittance. Each is held back
    by its noise, or the noisiest would always win.
    """

    def __init__(
        self, air: Air, groups: int = 6, clarity: float = 0.75, emissivity: float = 1.0
    ) -> None:
        centres, (clear, _, reflected) = air.bands.centres, air.terms
        chosen = np.flatnonzero(clear >= clarity * clear.max())
        runs = np.array_split(chosen[np.argsort(centres[chosen])], min(groups, len(chosen)))
        weights = np.zeros((len(runs), len(centres)))
        for row, run in zip(weights, runs):
            row[run] = 1 / clear[run].sum()
        self._runs = [_as_slice(np.sort(run)) for run in runs]
        law = air.bands.planck
        k1, k2 = (weights @ (clear * constant[:, 0]) for constant in (np.log(law.k1), law.k2))
        offset = None if law.offset is None else weights @ (clear[:, None] * law.offset)
        self._planck = BandPlanck(np.exp(k1)[:, None], k2[:, None], offset).single_precision()
        self.weights = weights / emissivity
        noise = np.sqrt(weights**2 @ air.noise**2)
        held_back = ((1 - emissivity) * weights @ reflected + 1.5 * noise) / emissivity
        self._held_back = held_back.astype(np.float32)[:, None]

    def __call__(self, signal: np.ndarray) -> np.ndarray:
        """Kelvin, of at-sensor less path radiance (bands, pixels); NaN if that is not positive."""
        sums = np.array([band_sum(signal[run]) for run in self._runs], np.float32)
        return self.of_sums(sums * self.weights.max(axis=1, keepdims=True).astype(np.float32))

    def of_sums(self, sums: np.ndarray) -> np.ndarray:
        """The same, from `weights` times the signal."""
        return np.fmax.reduce(self._planck.temperature(sums - self._held_back), axis=0)
