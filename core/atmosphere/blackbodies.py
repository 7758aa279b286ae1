"""Finds a scene's near-blackbodies, such as vegetation and water, from their spectra alone.

In every band, the pixels of one material lie on a straight line, L = a + τ·ε·B(T). A line that
joins two materials has a wrong slope, so smoothness alone is not enough: a warm pavement is smooth
too. Lines are therefore tried through the smoothest pixels of each range of temperature, and the
one that many temperatures follow and that comes closest to a flat equivalent temperature wins.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations_with_replacement

import numpy as np

from ..radiometry.bands import Bands

WINDOW = (8.2, 12.6)  # µm in which a blackbody's equivalent temperature is nearly flat
CLEAR = (10.0, 11.5)  # µm in which the air is clear and most surfaces emit well

_RANGES = 10  # of temperature, each with a like share of the pixels
_SEEDS = 0.08  # the smoothest share of a range, through which lines are tried
_SEARCHED = 2000  # pixels
_REFITS = 4
_LEAST_NOISE = 0.008  # W/(m² sr µm); real vegetation varies by this much in any case
_STEP = 0.5  # K; the temperatures that follow a line are counted in such steps
_FLAT = 0.1  # K; lines that are flatter than this are equally good
_LEAST_CLARITY = 0.75  # of the best slope, in the CLEAR bands


def bands_within(bands: Bands, span: tuple[float, float]) -> np.ndarray:
    """A mask of the bands in `span` (µm), or of all if none is."""
    inside = (bands.centres >= span[0]) & (bands.centres <= span[1])
    return inside if inside.any() else ~inside


def fit_lines(x: np.ndarray, y: np.ndarray, used: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Least-squares slope and intercept (bands, 1) of each row, over the points that are `used`."""
    weights = used / used.sum(axis=-1, keepdims=True)
    x_mean, y_mean = ((values * weights).sum(axis=1, keepdims=True) for values in (x, y))
    offset = x - x_mean
    spread = (weights * offset**2).sum(axis=1, keepdims=True)
    slope = (weights * offset * (y - y_mean)).sum(axis=1, keepdims=True) / (spread + 1e-12)
    return slope, y_mean - slope * x_mean


@dataclass(frozen=True, eq=False)
class Samples:
    """At-sensor spectra: `radiance` is (bands, pixels), and positive.

    `temperature` is each pixel's mean equivalent temperature (K) over the clear bands, `emitted`
    a blackbody's radiance at it, and `roughness` the equivalent temperature's spread (K).
    """

    bands: Bands
    radiance: np.ndarray
    temperature: np.ndarray
    emitted: np.ndarray
    roughness: np.ndarray

    @classmethod
    def of(cls, bands: Bands, radiance: np.ndarray) -> Samples:
        """Describe `radiance`."""
        radiance = radiance.astype(float)
        equivalent = bands.planck.temperature(radiance)
        temperature = equivalent[bands_within(bands, CLEAR)].mean(axis=0)
        roughness = equivalent[bands_within(bands, WINDOW)].std(axis=0)
        return cls(bands, radiance, temperature, bands.planck.radiance(temperature), roughness)

    def __len__(self) -> int:
        return len(self.temperature)

    def select(self, pixels: np.ndarray | slice) -> Samples:
        """Some of the pixels."""
        return Samples(
            self.bands,
            self.radiance[:, pixels],
            self.temperature[pixels],
            self.emitted[:, pixels],
            self.roughness[pixels],
        )

    def line(self) -> tuple[np.ndarray, np.ndarray]:
        """Slope and intercept (bands, 1) of radiance against `emitted`."""
        return fit_lines(self.emitted, self.radiance, np.ones(len(self)))

    def residuals(self, line: tuple[np.ndarray, np.ndarray]) -> np.ndarray:
        """Radiance above `line`."""
        return self.radiance - line[0] * self.emitted - line[1]

    def noise(self) -> np.ndarray:
        """One sigma (bands, 1), from how the smoothest pixels scatter about their own line."""
        smoothest = self.select(np.argsort(self.roughness)[: max(len(self) // 30, 20)])
        scatter = np.median(np.abs(smoothest.residuals(smoothest.line())), axis=1, keepdims=True)
        sigma = 1.4826 * scatter
        # A few pixels say little about one band, so none is taken as quieter than most.
        return np.maximum(sigma, max(float(np.median(sigma)), _LEAST_NOISE))

    def flattest(self) -> tuple[float, float]:
        """The temperature (K) at which these pixels' line is smoothest, and its spread (K) there.

        For a blackbody that is the air's temperature, where absorption and emission cancel, and
        the spread is small. No pixel needs to have that temperature.
        """
        trials = self.temperature.mean() + np.arange(-40, 40, 0.25)
        slope, intercept = self.line()
        radiance = np.maximum(slope * self.bands.planck.radiance(trials) + intercept, 1e-3)
        spread = self.bands.planck.temperature(radiance)[bands_within(self.bands, WINDOW)].std(0)
        return float(trials[spread.argmin()]), float(spread.min())


def find_blackbodies(samples: Samples) -> np.ndarray:
    """Indices of the pixels on the best line. Any leading part of `samples` must be a fair one."""
    noise = samples.noise()
    searched = samples.select(slice(_SEARCHED))
    seeds = [
        pixels[np.argsort(searched.roughness[pixels])[: max(int(_SEEDS * len(pixels)), 3)]]
        for pixels in np.array_split(np.argsort(searched.temperature), _RANGES)
        if len(pixels)
    ]
    lines = [
        _followers(searched, np.union1d(*pair), noise)
        for pair in combinations_with_replacement(seeds, 2)
    ]
    best = max(lines, key=lambda members: _merit(searched.select(members)))
    return _followers(samples, best, noise)


def _followers(samples: Samples, members: np.ndarray, noise: np.ndarray) -> np.ndarray:
    """The pixels within the noise of the line through `members`, refitted as they join."""
    limit = 1.2 + 3 * np.sqrt(2 / len(noise))  # three sigma of a mean of squares, and a little
    for _ in range(_REFITS):
        misfit = np.mean((samples.residuals(samples.select(members).line()) / noise) ** 2, axis=0)
        found = np.flatnonzero(misfit < limit)
        members = found if len(found) >= 3 else np.argsort(misfit)[:3]
    return members


def _merit(members: Samples) -> float:
    slope = members.line()[0][:, 0]
    clear, window = (slope[bands_within(members.bands, span)] for span in (CLEAR, WINDOW))
    if clear.mean() < _LEAST_CLARITY * np.percentile(window, 90):
        return 0.0  # no air is like this: it is the difference between two materials
    _, counts = np.unique(members.temperature // _STEP, return_counts=True)
    return float(np.sqrt(counts).sum() / (members.flattest()[1] ** 2 + _FLAT**2))
