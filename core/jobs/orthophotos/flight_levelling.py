"""Ground readings and even surfaces as further measurements in the solve for a flight's drift."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ...calibration.trend import READINGS, Samples, Shape, Trend, fit_trend
from ...grid import Grid
from ...io.features.zones import pixel_axes
from ...io.frames.map_space import MapSpace
from ...photogrammetry.map_error import MapError
from ...robust import rms

_GAIN_SD = 0.2


@dataclass
class Measuring:
    """A fit for `level` on a mosaic's `grid`, whose shapes are those that the drift leaves open.

    Afterwards `error` is what the measurements leave of it.
    """

    error: MapError
    grid: Grid

    def at(self, values: np.ndarray, places: np.ndarray) -> np.ndarray:
        """`values` of the error's cells at `places`, which are as `level` gives them."""
        x, y = self.grid.to_map(*(places @ np.linalg.inv(pixel_axes(self.grid).T)).T)
        unit = MapSpace(self.grid.crs).unit
        return self.error.at(values, x * unit, y * unit)

    def __call__(self, samples: Samples, size: float) -> tuple[Trend, np.ndarray]:
        # The general fit finds the wild samples, and whether there is a gain.
        general, is_used = fit_trend(samples, size)
        used = samples.select(is_used)
        counts = np.bincount(used.groups)
        freedom = len(used) - np.count_nonzero(counts)
        if not freedom:
            return general, is_used
        patterns, gain_sd = self.error.patterns, _GAIN_SD * bool(general.gain)
        shapes = self.at(patterns, used.places)
        design = used.centred(np.column_stack([shapes, gain_sd * used.ground]))
        errors = used.centred(used.errors)
        sizes, leverage, self.error = self.error.measured(design, errors, freedom)
        free = np.where(counts[used.groups] > 1, 1 - 1 / counts[used.groups] - leverage, np.nan)
        left_out = (errors - design @ sizes) / free
        left = (used.errors - shapes @ sizes[:-1])[used.groups == READINGS]
        found = {member.name: getattr(general, member.name) for member in fields(general)}
        found.update(shape=Shape.SMOOTH, gain=gain_sd * sizes[-1], left_out=left_out)
        found.update(tried={Shape.SMOOTH: rms(left_out)}, offset=left.mean() if left.size else 0.0)
        return _Measured(**found, values=patterns @ sizes[:-1], fit=self), is_used


@dataclass(frozen=True, eq=False)
class _Measured(Trend):
    """A trend that has `values` (K) in the cells of the map's error."""

    values: np.ndarray
    fit: Measuring

    def at(self, places: np.ndarray) -> np.ndarray:
        return self.offset + self.fit.at(self.values, places)

    def is_beyond(self, places: np.ndarray) -> np.ndarray:
        """None are: the uncertainty says what the samples leave open."""
        return np.zeros(len(places), bool)
