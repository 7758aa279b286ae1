"""The atmosphere fitted to ground temperatures: Ls = τ · Lg + Lu (Torres-Rua 2017, eq. 2)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..atmosphere.table import OPAQUE, Atmosphere
from ..errors import InputError
from ..i18n import tr
from ..radiometry.planck import blackbody_radiance, brightness_temperature
from .regression import LEAST_GROUPS, Groups, Line, fit_line, lines_without_each, outliers
from .singleband import one_wavelength

DEFAULT_WAVELENGTH = 10.35  # µm; Torres-Rua 2017, table 1
_LEAST_SPREAD = 0.1  # K, as a standard deviation
_RESOLUTION = 0.1  # K; no plot is an outlier for less than a few times this
_RADIANCE_PER_KELVIN = 0.15  # near 300 K and 10 µm


@dataclass(frozen=True, eq=False)
class VicariousFit:
    """The line, in W/(m² sr µm), and one value a plot in each array.

    `plots` has ground radiance as x and the sensor's as y. Temperatures are in K.
    """

    wavelength: float
    line: Line
    plots: Groups
    is_outlier: np.ndarray
    is_used: np.ndarray

    @property
    def atmosphere(self) -> Atmosphere:
        """The fit as a table of one wavelength, with no sky."""
        terms = np.array([[self.line.slope.value], [self.line.intercept.value]])
        return Atmosphere(one_wavelength(self.wavelength), terms[0], terms[1])

    @property
    def ground(self) -> np.ndarray:
        """As measured on the ground."""
        return brightness_temperature(self.wavelength, self.plots.x)

    @property
    def span(self) -> float:
        """The range of ground temperatures behind the line, with an image's as ± 2 sigma."""
        used = self.plots.select(self.is_used)
        reach = 2 * np.sqrt(used.xx) / _RADIANCE_PER_KELVIN
        kelvin = self.ground[self.is_used]
        return float((kelvin + reach).max() - (kelvin - reach).min())

    @property
    def sensor(self) -> np.ndarray:
        """As seen from the air."""
        return brightness_temperature(self.wavelength, self.plots.y)

    @property
    def corrected(self) -> np.ndarray:
        """As the calibrated map has it."""
        return self._corrected(self.line.slope.value, self.line.intercept.value)

    @property
    def left_out(self) -> np.ndarray:
        """As a calibration without that plot would have it."""
        slope = np.full(len(self.plots), self.line.slope.value)
        intercept = np.full(len(self.plots), self.line.intercept.value)
        used = self.is_used
        slope[used], intercept[used] = lines_without_each(self.plots.select(used))
        return self._corrected(np.where(slope == 0, np.nan, slope), intercept)

    def _corrected(self, slope: np.ndarray | float, intercept: np.ndarray | float) -> np.ndarray:
        return brightness_temperature(self.wavelength, (self.plots.y - intercept) / slope)


def fit_vicarious(
    ground: Sequence[np.ndarray],
    sensor: Sequence[np.ndarray],
    wavelength: float = DEFAULT_WAVELENGTH,
    robust: bool = False,
) -> VicariousFit:
    """Fit each plot's `ground` and `sensor` temperatures (K). `robust` leaves outliers out.

    A plot has a ground value for each of the sensor's pixels, or one for them all.
    """
    if len(ground) < LEAST_GROUPS:
        raise InputError(
            tr(
                "The fit needs at least three plots with a temperature and pixels of the map, and "
                "has {count}. Add plots, or check their position and their field."
            ).format(count=len(ground))
        )
    x = [blackbody_radiance(wavelength, kelvin) for kelvin in ground]
    y = [blackbody_radiance(wavelength, kelvin) for kelvin in sensor]
    plots = Groups.of(x, [b.mean(keepdims=True) if a.size == 1 else b for a, b in zip(x, y)])
    if np.sqrt(plots.spread / len(plots)) < _LEAST_SPREAD * _RADIANCE_PER_KELVIN:
        raise InputError(
            tr(
                "The ground temperatures have no spread, so no line can be fitted. Add cold and "
                "hot plots, such as water and dry soil."
            )
        )
    is_outlier = outliers(plots, _RESOLUTION * _RADIANCE_PER_KELVIN)
    is_used = ~(is_outlier & robust)
    line = fit_line(plots.select(is_used))
    if abs(line.slope.value) < OPAQUE:
        raise InputError(
            tr(
                "The map's temperatures show no spread that follows the ground's. Check the "
                "plots' position and their field."
            )
        )
    return VicariousFit(wavelength, line, plots, is_outlier, is_used)
