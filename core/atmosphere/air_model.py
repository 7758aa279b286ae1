"""What a fit may adjust: nothing but small corrections to a table, or the air itself."""

from __future__ import annotations

import numpy as np

from ..radiometry.bands import Bands
from .adjustable import AdjustableAir, Unknown
from .corrections import OF_MODEL, OF_TABLE, Size
from .readings import Readings
from .table import Atmosphere

SURFACE_WARMTH = 6.0  # K by which a scene's median brightness is usually above the air
AIR_LIMITS = (235.0, 320.0)  # K; a scene beyond them is cloud, or a furnace
_GREY_SIGMAS = np.array([0.02, 0.35])  # under a sky as it was described, and under any other
_GREY_FROM_TRIPOD = 0.2  # on the ground, there is always something beside the sky
_ODDS_OF_GREY = 1 / 3
_GREY_DOUBT = 0.07  # the grey share also takes up the error of the emissivity prior


class AirModel:
    """A table, which has no unknowns. Its terms are τ, Lp and τ·Ld (3, bands).

    The unknowns of a subclass have a prior with this `centre` and these `sigmas`.
    """

    is_fixed = True
    correction_sizes: tuple[Size, ...] = OF_TABLE

    def __init__(self, table: Atmosphere) -> None:
        self.bands: Bands = table.bands
        self.centre = self.sigmas = self.longest_steps = np.zeros(0)
        clear, sky = table.transmittance, table.optics().sky[:, 0]
        self._terms = np.array([clear, table.path_radiance, clear * sky], float)

    def terms(self, unknowns: np.ndarray) -> np.ndarray:
        """For these unknowns."""
        return self._terms

    def slopes(self, unknowns: np.ndarray) -> np.ndarray:
        """The derivatives (3, bands, unknowns) of `terms`."""
        return np.zeros((*self._terms.shape, 0))

    def anchor(self, unknowns: np.ndarray) -> None:
        """Make `terms` exact for these unknowns."""

    def centre_on(self, usual: float) -> np.ndarray:
        """Set `centre` for a scene whose median brightness is `usual` kelvin, and return it."""
        return self.centre

    def observed(
        self, values: np.ndarray, covariance: np.ndarray, near: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """`values`, which begin with the unknowns, and their covariance after the measurements.

        The measurements are linearised at `near`.
        """
        return values, covariance

    def adapt(self, unknowns: np.ndarray, variances: np.ndarray) -> None:
        """Revise `sigmas` by what has been found."""


class FreeAir(AirModel):
    """The built-in atmosphere, with the user's measurements as `readings`."""

    is_fixed = False
    correction_sizes = OF_MODEL

    def __init__(self, air: AdjustableAir) -> None:
        self.air, self.bands, self.readings = air, air.bands, Readings(air)
        self.centre, self.longest_steps = np.zeros_like(air.sigmas), air.sigmas.copy()
        self.longest_steps[: Unknown.GREY] = 0.3
        self.sigmas = air.sigmas.copy()
        self._grey_sigmas = _GREY_SIGMAS.copy()
        if air.conditions.distance:
            self._grey_sigmas[0] = _GREY_FROM_TRIPOD
        self.grey_sigma = float(_GREY_SIGMAS[1])  # as far as the scene can tell

    def terms(self, unknowns: np.ndarray) -> np.ndarray:
        return self.air.terms(unknowns)

    def slopes(self, unknowns: np.ndarray) -> np.ndarray:
        return self.air.slopes(unknowns)

    def anchor(self, unknowns: np.ndarray) -> None:
        self.air.anchor(unknowns)

    def centre_on(self, usual: float) -> np.ndarray:
        ground = self.air.profile(0 * self.centre).temperature[0]
        self.centre[Unknown.AIR_MASS] = np.clip(usual - SURFACE_WARMTH, *AIR_LIMITS) - ground
        # Free from the start, the grey would take up every early misfit, and stay.
        self.sigmas[Unknown.GREY] = _GREY_SIGMAS[0]
        self.centre[Unknown.HUMIDITY] = self.readings.usual_humidity()
        return self.centre

    def observed(
        self, values: np.ndarray, covariance: np.ndarray, near: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        return self.readings.applied(values, covariance, near)

    def adapt(self, unknowns: np.ndarray, variances: np.ndarray) -> None:
        """Most bands and skies are as described. A prior widens where the scene says otherwise."""
        bands = slice(Unknown.GREY)
        self.sigmas[bands] = np.maximum(self.air.sigmas[bands], np.abs(unknowns[bands]) / 2)
        variance = variances[Unknown.GREY]
        precision = max(1 / variance - self.sigmas[Unknown.GREY] ** -2, 1e-6)  # of the scene alone
        seen = unknowns[Unknown.GREY] / variance / precision
        seen = max(seen, self.air.conditions.sky_view - 1)  # no sky is clearer than clear
        spreads = self._grey_sigmas**2 + 1 / precision + _GREY_DOUBT**2
        self.grey_sigma = float(np.hypot((precision + _GREY_SIGMAS[1] ** -2) ** -0.5, _GREY_DOUBT))
        chances = -(seen**2 / spreads + np.log(spreads)) / 2 + np.log([1, _ODDS_OF_GREY])
        self.sigmas[Unknown.GREY] = self._grey_sigmas[chances.argmax()]
