"""Land seen from orbit, through airs and with spectra that the split window was not made from."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from measured import Measured
from reference import DATA
from unknown_air import WARMTH, bent_air, held_out

from tirkit.core.atmosphere.conditions import Conditions
from tirkit.core.atmosphere.spectra import Spectra
from tirkit.core.atmosphere.transfer import AirColumn
from tirkit.core.io.air.absorption import absorption_table
from tirkit.core.io.libraries.covers import WAVELENGTH, cover
from tirkit.core.radiometry.bands import Bands
from tirkit.core.radiometry.planck import blackbody_radiance

WATER = (0.5, 5.0)  # cm
NOISE, CALIBRATION = 0.07, 0.07  # K, of each pixel and of each band in a scene
GRID = np.arange(9.2, 13.6, 0.004)  # µm


@dataclass(frozen=True, eq=False)
class Air:
    """On GRID: τ, path radiance, and the sky times τ."""

    terms: np.ndarray
    water: float
    kelvin: float


@dataclass(frozen=True, eq=False)
class Land:
    """`radiance` and `emissivity` are (bands, pixels), and the rest is one a pixel."""

    radiance: np.ndarray
    emissivity: np.ndarray
    kelvin: np.ndarray
    red: np.ndarray
    near_infrared: np.ndarray


def on_grid(spectra: Spectra) -> np.ndarray:
    """The terms of `Air`."""
    fine = [spectra.transmittance, spectra.path_radiance, spectra.transmittance * spectra.sky]
    edges = np.searchsorted(spectra.wavelength, np.r_[GRID - 0.002, GRID[-1] + 0.002])
    return np.add.reduceat(np.array(fine), edges, axis=1)[:, :-1] / np.diff(edges)


def unknown_air(seed: int, zenith: float = 0.0) -> Air:
    """The air of the other benchmarks. The seeds take turns through nine steps of WATER."""
    random = np.random.default_rng([5, seed])
    low = WATER[0] + 0.5 * (seed % 9)
    while True:
        air = bent_air(random, random.uniform(0, 1500) * random.random())
        if low <= air.water_column() < low + 0.5:
            break
    haze, continuum = random.uniform(0.5, 3), random.uniform(0.95, 1.2)
    angle = np.degrees(np.arcsin(np.sin(np.radians(zenith)) * 6371 / 7076))
    view = Conditions(height=705e3, view_angle=angle)
    column = AirColumn(air, absorption_table(), [view.height], haze=haze, continuum=continuum)
    return Air(on_grid(Spectra.of(column, view)), air.water_column(), air.temperature[0])


def _spectra(chosen: Measured, count: int, random: np.random.Generator) -> np.ndarray:
    values = chosen.held_at_ends()[random.choice(len(chosen.groups), count, p=chosen.weights())]
    return np.array([np.interp(GRID, chosen.wavelength, one) for one in values])


def _seen(
    air: Air, bands: Bands, emissivity: np.ndarray, kelvin: np.ndarray, random: np.random.Generator
) -> np.ndarray:
    clear, path, reflected = air.terms
    emitted = clear * emissivity * blackbody_radiance(GRID, kelvin[:, None])
    radiance = bands.convolve(GRID, path + emitted + (1 - emissivity) * reflected).T
    error = random.normal(0, NOISE, radiance.shape) + random.normal(0, CALIBRATION, (len(bands), 1))
    return bands.planck.radiance(bands.planck.temperature(radiance) + error)


def open_water(air: Air, bands: Bands, seed: int, pixels: int = 200) -> Land:
    """From 8 K below the air to 6 K above it. The spectrum is the one that TIRkit assumes."""
    random, emissivity = (
        np.random.default_rng([7, seed]),
        np.interp(GRID, WAVELENGTH, cover("water").mean),
    )
    kelvin = np.maximum(air.kelvin + random.uniform(-8, 6, pixels), 273.15)
    radiance = _seen(air, bands, emissivity, kelvin, random)
    return Land(
        radiance, bands.convolve(GRID, emissivity), kelvin, 0 * kelvin + 0.05, 0 * kelvin + 0.03
    )


def land(air: Air, bands: Bands, seed: int, ground: str = "soil", pixels: int = 200) -> Land:
    """Canopies of any cover over `ground`: "soil", "man-made" or "rock"."""
    random, spectra = np.random.default_rng([6, seed]), held_out()
    library = np.load(DATA / "spectra" / "collections" / "ecostress.npz")
    listed = {one.rstrip("ab") for one in library["sample"][library["class"] == ground]}
    is_bare = np.isin(spectra.groups, list(listed)) | (spectra.classes == ground)
    bare = _spectra(spectra.select(is_bare), pixels, random)
    leaves = _spectra(spectra.select(spectra.classes == "plants"), pixels, random)
    canopy = 1 - (1 - leaves) * random.uniform(0.25, 0.7, (pixels, 1))
    share = random.uniform(-0.2, 1.2, pixels).clip(0, 1)
    emissivity = bare + share[:, None] * (canopy - bare)
    kelvin = air.kelvin + random.uniform(*WARMTH, pixels)
    radiance = _seen(air, bands, emissivity, kelvin, random)
    # Reflectances at the top of the atmosphere, mixed by area.
    red, green_red = random.uniform(0.1, 0.3, pixels), random.uniform(0.04, 0.07, pixels)
    near, green_near = red * random.uniform(1.1, 1.5, pixels), random.uniform(0.25, 0.5, pixels)
    mixed = red + share * (green_red - red), near + share * (green_near - near)
    return Land(radiance, bands.convolve(GRID, emissivity).T, kelvin, *mixed)
