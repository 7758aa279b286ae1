"""The built-in atmosphere as a fast function of the few numbers that a scene can determine."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum
from functools import lru_cache

import numpy as np

from ..linear import product
from ..radiometry.bands import Bands
from ..radiometry.planck import blackbody_radiance
from .absorption import Absorber, AbsorptionTable
from .conditions import Conditions
from .profile import Profile, saturation_pressure
from .transfer import AirColumn

REFERENCE_TEMPERATURE = 300.0
_LEVELS = np.array([0.0, 300, 1000, 2000, 4000, 8000, 13_000, 19_000])  # m above the ground
_TROPOSPHERE, _OZONE_LAYER = 12_000.0, 22_000.0  # m
_GROUND_LAYER = 100.0  # m
_STRATA = np.array([0, 0.45, 0.75, 0.9, 0.97])  # of the samples in a bin, from clear to opaque
_BIN_WIDTHS = (0.4, 1.0)  # cm⁻¹, the least and the most
_SMALL_STEP = 0.02  # sigmas, for derivatives


class Unknown(IntEnum):
    """Places in the vector of unknowns. All are zero for the conditions as they were given."""

    SHIFT = 0  # of the bands, in their typical width
    STRETCH = 1  # a further shift, of opposite sign at the two ends
    WIDENING = 2  # ln of the factor on the bands' widths
    GREY = 3  # the share of the surroundings that is not clear sky, beyond what was given
    GREY_WARMTH = 4  # K above the air
    AIR_MASS = 5  # K, through the troposphere and at the same relative humidity
    HUMIDITY = 6  # ln of a factor, as are the next four
    OZONE = 7
    LOW_OZONE = 8  # below the ozone layer
    CONTINUUM = 9
    HAZE = 10
    STRATOSPHERE = 11  # K
    WARM_LAYERS = 12  # K, in the ground layer and around each inner one of _LEVELS
    MOIST_LAYERS = 19  # ln of a factor, likewise but for the highest


_SIGMAS = np.r_[
    [0.25, 0.08, 0.12, 0.35, 12, 14, 0.6, 0.25, 0.5, 0.12, 0.8, 6],
    [1.5, 1.5, 2, 2.5, 3, 4, 6],
    [0.15, 0.2, 0.25, 0.3, 0.4, 0.5],
]


class AdjustableAir:
    """τ, Lp and τ·Ld (3, bands) of `air` seen as `conditions` say, for any unknowns.

    It runs on a table thinned to about a tenth; `anchor` removes what that costs. Radiance is
    linear in these three terms, so they can be averaged over bands.
    """

    def __init__(
        self, bands: Bands, conditions: Conditions, air: Profile, table: AbsorptionTable
    ) -> None:
        self.bands, self.conditions, self._air, self._table = bands, conditions, air, table
        self.sigmas = _SIGMAS.copy()
        if conditions.sounding is not None:
            self.sigmas[Unknown.WARM_LAYERS :] /= 2
        if bands.responses:  # measured curves
            self.sigmas[: Unknown.GREY] /= 10
        self._thin, self._bins = _thinned(table, bands)
        self._offset = np.zeros((3, len(bands)))
        self._divisors = np.ones((3, len(bands)))
        self._divisors[0] = bands.planck.radiance(REFERENCE_TEMPERATURE)[:, 0]
        self._fine = lru_cache(maxsize=2)(self._thin_spectra)
        self._response = lru_cache(maxsize=4)(self._bin_response)

    def profile(self, unknowns: np.ndarray) -> Profile:
        """The air that `unknowns` describe."""
        air = self._air
        height = air.altitude - air.altitude[0]
        low = np.clip((_TROPOSPHERE - height) / 4000, 0, 1)

        def layered(changes: np.ndarray) -> np.ndarray:
            aloft = np.interp(height, _LEVELS[: len(changes) + 1], [0, *changes[1:], 0])
            return changes[0] * np.exp(-height / _GROUND_LAYER) + aloft

        warm, moist = np.split(unknowns, [Unknown.WARM_LAYERS, Unknown.MOIST_LAYERS])[1:]
        below = np.clip((_OZONE_LAYER - air.altitude) / 8000, 0, 1)
        mass = air.temperature + low * unknowns[Unknown.AIR_MASS]
        moisture = np.exp(low * unknowns[Unknown.HUMIDITY] + layered(moist))
        moisture *= saturation_pressure(mass) / saturation_pressure(air.temperature)
        change = layered(warm) + (1 - low) * unknowns[Unknown.STRATOSPHERE]
        return replace(
            air,
            temperature=mass + change,
            water=np.minimum(air.water * moisture, 0.15),
            ozone=air.ozone * np.exp(unknowns[Unknown.OZONE] + below * unknowns[Unknown.LOW_OZONE]),
        )

    def real_bands(self, unknowns: np.ndarray) -> tuple[np.ndarray, float]:
        """Each band's shift (µm), and the factor on the widths."""
        centres, widths = self.bands.centres, self.bands.widths
        across = (centres - centres.mean()) / max(np.ptp(centres) / 2, 1)
        shift = unknowns[Unknown.SHIFT] + unknowns[Unknown.STRETCH] * across
        # The widths' trend, so that an interferometer's bands shift evenly in wavenumber.
        trend = np.exp(across * (across @ np.log(widths)) / (across @ across + 1e-9))
        return shift * np.median(widths) * trend, float(np.exp(unknowns[Unknown.WIDENING]))

    def terms(self, unknowns: np.ndarray) -> np.ndarray:
        """For the bands as they really are, with Planck's law left that of the labelled ones."""
        return self._averaged(self._fine(tuple(unknowns[Unknown.AIR_MASS :])), unknowns)

    def slopes(self, unknowns: np.ndarray) -> np.ndarray:
        """The derivatives (3, bands, unknowns) of `terms`."""
        here, steps = self.terms(unknowns), _SMALL_STEP * self.sigmas
        changes = [self.terms(unknowns + step) - here for step in np.diag(steps)]
        return np.stack(changes, axis=-1) / steps

    def anchor(self, unknowns: np.ndarray) -> None:
        """Make `terms` exact for these unknowns, and so nearly exact around them."""
        bands = self.bands.moved(*self.real_bands(unknowns))
        reaches = [bands.reach(band) for band in range(len(bands))]
        table = self._table.between(np.min(reaches), np.max(reaches))
        wavelength = 1e4 / table.wavenumber[::-1]
        spectra = self._integrands(wavelength, self._spectra(table, unknowns), unknowns)
        averages = bands.convolve(wavelength, spectra)
        self._offset += averages / self._divisors - self.terms(unknowns)

    def at_distances(self, unknowns: np.ndarray, distances: Sequence[float]) -> np.ndarray:
        """`terms` (3, bands, distances) of horizontal views over these distances (m)."""
        column, found = self.column(unknowns, self._thin), []
        sky = column.sky()
        for clear, path in map(column.looking_level, distances):
            sums = self._binned(np.array([clear, path, clear * sky], float))
            found.append(self._averaged(sums, unknowns))
        return np.stack(found, axis=-1)

    def skies(
        self,
        unknowns: np.ndarray,
        angles: np.ndarray,
        bases: Sequence[float],
        is_exact: bool = False,
    ) -> np.ndarray:
        """The sky's radiance (views, bands): each zenith angle, under each cloud base in turn."""
        column = self.column(unknowns, None if is_exact else self._thin)
        spectra = np.array([column.looking_at_clouds(angle, bases) for angle in angles])
        spectra = spectra.swapaxes(0, 1).reshape(-1, spectra.shape[2])
        if is_exact:
            return self.bands.moved(*self.real_bands(unknowns)).convolve(column.wavelength, spectra)
        response = self._response(tuple(unknowns[: Unknown.GREY]))
        return product(self._binned(spectra), response, float)

    def column(self, unknowns: np.ndarray, table: AbsorptionTable | None = None) -> AirColumn:
        """The absorbing layers that `unknowns` describe, by default at full resolution."""
        haze, continuum = np.exp(unknowns[[Unknown.HAZE, Unknown.CONTINUUM]])
        air, heights = self.profile(unknowns), [self.conditions.height]
        return AirColumn(air, table or self._table, heights, haze=haze, continuum=continuum)

    def _spectra(self, table: AbsorptionTable, unknowns: np.ndarray) -> np.ndarray:
        """Transmittance, path radiance, and the sky's radiance as it arrives."""
        column = self.column(unknowns, table)
        clear, path = column.looking(self.conditions)
        return np.array([clear, path, clear * column.sky()], float)

    def _thin_spectra(self, of_air: tuple[float, ...]) -> np.ndarray:
        return self._binned(self._spectra(self._thin, np.r_[np.zeros(Unknown.AIR_MASS), of_air]))

    def _binned(self, spectra: np.ndarray) -> np.ndarray:
        """Spectra on the thinned table, summed over each bin."""
        strata = spectra[:, ::-1].reshape(len(spectra), -1, len(_STRATA))
        return np.asarray((strata * self._bins.counts).sum(axis=2))

    def _averaged(self, sums: np.ndarray, unknowns: np.ndarray) -> np.ndarray:
        """The terms, from `_spectra` that are `_binned`."""
        spectra = self._integrands(self._bins.wavelength, sums, unknowns)
        averages = product(spectra, self._response(tuple(unknowns[: Unknown.GREY])), float)
        return averages / self._divisors + self._offset

    def _bin_response(self, of_bands: tuple[float, ...]) -> np.ndarray:
        """The weight (bins, bands) of a bin's sum in each band's average."""
        shift, widening = self.real_bands(np.array(of_bands))
        wavelength, centres = self._bins.wavelength, self.bands.centres
        labelled = (wavelength - (centres + shift)[:, None]) / widening + centres[:, None]
        response = np.array([self.bands.response(*each) for each in enumerate(labelled)])
        response = np.where(response > 1e-6, response, 0) * wavelength**2
        return (response / (response.sum(axis=1, keepdims=True) + 1e-30)).T / self._bins.size

    def _integrands(
        self, wavelength: np.ndarray, spectra: np.ndarray, unknowns: np.ndarray
    ) -> np.ndarray:
        """Of `_spectra`, what the bands average to τ·B(300 K), Lp and τ·Ld."""
        clear, path, sky = spectra
        grey = 1 - self.conditions.sky_view + unknowns[Unknown.GREY]
        warmth = unknowns[[Unknown.AIR_MASS, Unknown.WARM_LAYERS, Unknown.GREY_WARMTH]].sum()
        kelvin = np.array([[REFERENCE_TEMPERATURE], [self._air.temperature[0] + warmth]])
        emitted, walls = clear * blackbody_radiance(wavelength, kelvin)
        return np.array([emitted, path, (1 - grey) * sky + grey * walls])


class _Bins:
    """Equal runs of `size` samples that cover the bands, each a fraction of a band wide."""

    def __init__(self, wavenumber: np.ndarray, bands: Bands) -> None:
        narrowest = (1e4 * bands.widths / bands.centres**2).min()
        step = wavenumber[1] - wavenumber[0]
        self.size = int(np.clip(narrowest / 4, *_BIN_WIDTHS) / step)
        reaches = np.array([bands.reach(band) for band in range(len(bands))])
        margin = np.median(bands.widths)
        ends = 1e4 / (reaches.max() + margin), 1e4 / max(reaches.min() - margin, 1)
        first, last = np.searchsorted(wavenumber, ends)
        self.starts = np.arange(0, last - first - self.size + 1, self.size)
        self.span = slice(first, first + len(self.starts) * self.size)
        self.wavelength = 1e4 / wavenumber[self.span].reshape(-1, self.size).mean(axis=1)
        self.edges = np.ceil(_STRATA * (self.size - 1)).astype(np.int64)
        self.edges = np.minimum(self.edges, self.size - len(_STRATA) + np.arange(len(_STRATA)))
        self.counts = np.diff(np.r_[self.edges, self.size])


def _thinned(table: AbsorptionTable, bands: Bands) -> tuple[AbsorptionTable, _Bins]:
    """In each bin, samples that absorb alike become one (a k-distribution)."""
    bins = _Bins(table.wavenumber, bands)
    typical = {  # hPa, K and molecules per cm²
        Absorber.DRY_WATER: (850.0, 280.0, 5e22),
        Absorber.OZONE: (60.0, 220.0, 9e18),
        Absorber.AIR: (600.0, 260.0, 2e25),
    }
    depth = np.sum([table.optical_depth(gas, *state) for gas, state in typical.items()], axis=0)
    order = depth[bins.span].reshape(-1, bins.size).argsort(axis=1, kind="stable")
    order = (order + bins.starts[:, None] + bins.span.start).ravel()
    return table.averaged(order, (bins.starts[:, None] + bins.edges).ravel()), bins
