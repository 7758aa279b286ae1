"""Finds a scene's near-blackbodies, such as vegetation and water, from their spectra alone.

In every band, the pixels of one material lie on a straight line, L = a + τ·ε·B(T). A line that
joins two materials has a wrong slope, so smoothness alone is not enough: a warm pavement is smooth
too. Lines are therefore tried through the smoothest pixels of each range of temperature, and the
winner is straight, has many followers, and comes close to a flat equivalent temperature.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..radiometry.bands import Bands
from ..robust import robust_sigma

WINDOW = (8.2, 12.6)  # µm in which a blackbody's equivalent temperature is nearly flat
CLEAR = (10.0, 11.5)  # µm in which the air is clear and most surfaces emit well
FLAT = 0.1  # K of spread; spectra that are flatter than this are equally good

_RANGES = 10  # of temperature, each with a like share of the pixels
_SEEDS = 0.08  # the smoothest share of a range, through which lines are tried
_SEARCHED = 2000  # pixels
_REACH = 3  # ranges between a line's two groups of seeds, at most
_REFITS = 6
_LEAST_NOISE = 0.008  # W/(m² sr µm); real vegetation varies by this much in any case
_USEFUL_SPREAD = 3.0  # K; a line with less, such as a lake's, counts for less
_TWO_GROUPS = 0.3  # so does a line with a gap
_GAP, _BEYOND_EMISSIVITY = 1.0, 4.0  # K
_SILICATE = (8.5, 9.2)  # µm
_STRAIGHT = 1.3  # a `_bend` that noise alone can cause
_LEAST_CLARITY = 0.75  # of the best slope, in the CLEAR bands

Line = tuple[np.ndarray, np.ndarray]  # slope and intercept, each (bands, 1)


def bands_within(bands: Bands, span: tuple[float, float]) -> np.ndarray:
    """A mask of the bands in `span` (µm), or of all if none is."""
    inside = (bands.centres >= span[0]) & (bands.centres <= span[1])
    return inside if inside.any() else ~inside


def fit_lines(x: np.ndarray, y: np.ndarray, used: np.ndarray) -> Line:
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

    def line(self) -> Line:
        """Slope and intercept (bands, 1) of radiance against `emitted`."""
        return fit_lines(self.emitted, self.radiance, np.ones(len(self)))

    def residuals(self, line: Line) -> np.ndarray:
        """Radiance above `line`."""
        return self.radiance - line[0] * self.emitted - line[1]

    def noise(self) -> np.ndarray:
        """One sigma (bands, 1), from how the smoothest pixels scatter about their own line."""
        smoothest = self.select(np.argsort(self.roughness)[: max(len(self) // 30, 20)])
        sigma = robust_sigma(smoothest.residuals(smoothest.line()))
        # A few pixels say little about one band, so none is taken as quieter than most.
        return np.maximum(sigma, max(float(np.median(sigma)), _LEAST_NOISE))

    def flattest(self, line: Line | None = None) -> tuple[float, float]:
        """The temperature (K) at which `line`, or their own, is smoothest, and its spread (K).

        For a blackbody that is the air's temperature, where absorption and emission cancel, and
        the spread is small. No pixel needs to have that temperature.
        """
        trials = self.temperature.mean() + np.arange(-40, 40, 0.25)
        slope, intercept = line or self.line()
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
    lines = []
    for index, first in enumerate(seeds):
        for second in seeds[index : index + _REACH + 1]:
            members = np.union1d(first, second)
            for _ in range(_REFITS):
                members = _followers(searched, members, noise)
            lines.append(members[_connected(searched.select(members))])
    best = max(lines, key=lambda members: _merit(searched.select(members), noise))
    found = _followers(samples, best, noise)
    return found[_connected(samples.select(found))]


def _followers(samples: Samples, members: np.ndarray, noise: np.ndarray) -> np.ndarray:
    """The pixels within the noise of the line through `members`, and at least three."""
    residuals = samples.residuals(samples.select(members).line())
    misfit = noise[:, 0] ** -2 @ np.square(residuals, out=residuals) / len(noise)
    found = np.flatnonzero(misfit < 1.2 + 3 * np.sqrt(2 / len(noise)))  # 3 sigma, and a little
    return found if len(found) >= 3 else np.argsort(misfit)[:3]


def largest_gap(temperature: np.ndarray) -> tuple[float, np.ndarray]:
    """The kelvin that part the pixels into two groups, or 0, and a mask of the larger group."""
    ordered = np.sort(temperature)
    gaps = np.diff(ordered, append=ordered[-1])
    if gaps.max() < max(_GAP, np.ptp(ordered) / 4):
        return 0.0, np.ones(len(ordered), bool)
    is_cool = temperature <= ordered[gaps.argmax()]
    return float(gaps.max()), is_cool if is_cool.mean() >= 0.5 else ~is_cool


def _connected(members: Samples) -> np.ndarray:
    """A mask that drops the smaller of two groups, unless both may well be blackbodies.

    Any two materials lie on a line, even at one temperature. So the groups must both be large,
    further apart than emissivity could put them, and alike where silicates show.
    """
    gap, is_main = largest_gap(members.temperature)
    slope = members.line()[0]
    silicate, clear = (slope[bands_within(members.bands, s)].mean() for s in (_SILICATE, CLEAR))
    is_credible = gap > _BEYOND_EMISSIVITY and is_main.mean() < 0.8
    return is_main | (is_credible and abs(silicate - clear) < 0.15 * clear)


def _merit(members: Samples, noise: np.ndarray) -> float:
    line = members.line()
    clear, window = (line[0][bands_within(members.bands, span)] for span in (CLEAR, WINDOW))
    if clear.mean() < _LEAST_CLARITY * np.percentile(window, 90):
        return 0.0  # no air is like this: it is the difference between two materials
    spread = np.ptp(np.percentile(members.temperature, [15, 85]))
    support = len(members) * min(float(spread) / _USEFUL_SPREAD, 1.0) ** 2
    if largest_gap(members.temperature)[0]:
        support *= _TWO_GROUPS
    bend = _bend(members.temperature, members.residuals(line) / noise)
    return float(support / (members.flattest(line)[1] ** 2 + FLAT**2) / max(bend, _STRAIGHT))


def _bend(temperature: np.ndarray, residuals: np.ndarray) -> float:
    """How far the slope within each third of the temperatures differs from the whole line's.

    It is an F ratio: about 1 for one material, and more where the line passes from one to another.
    """
    offsets = np.zeros(len(temperature))
    for third in np.array_split(np.argsort(temperature), min(len(temperature), 3)):
        offsets[third] = temperature[third] - temperature[third].mean()
    return float(np.mean((residuals @ offsets) ** 2) / (offsets @ offsets * residuals.var() + 1e-9))
