"""Scenes under air that no preset describes, seen by a sensor that is not quite as labelled."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from measured import HELD_OUT, Measured, measured
from reference import BANDS_96

from tirkit.core.atmosphere.conditions import Climate, Conditions
from tirkit.core.atmosphere.profile import Profile
from tirkit.core.atmosphere.simulation import Simulator
from tirkit.core.atmosphere.spectra import Spectra
from tirkit.core.atmosphere.table import Atmosphere
from tirkit.core.atmosphere.transfer import AirColumn
from tirkit.core.io.air.absorption import absorption_table
from tirkit.core.jobs.air.atmosphere import site_profile
from tirkit.core.radiometry.bands import Bands

MATERIALS, REPEATS, NOISE = 120, 10, 0.02
WARMTH = (-3.0, 25.0)  # K above the air


@dataclass(frozen=True, eq=False)
class Truth:
    """Radiance and emissivity (bands, pixels), kelvin, and all that the user is told."""

    bands: Bands
    radiance: np.ndarray
    temperature: np.ndarray
    emissivity: np.ndarray
    told: Conditions
    air: Profile
    atmosphere: Atmosphere
    classes: np.ndarray

    @property
    def with_weather_meter(self) -> Conditions:
        humidity = 100 * self.air.water[0] / self.air.saturation[0]
        return replace(self.told, air_temperature=self.air.temperature[0], humidity=humidity)


def held_out(fold: int = HELD_OUT, least: float = 0.85, most: float = 2.0) -> Measured:
    """The spectra of a fold whose highest emissivity lies between two limits."""
    spectra = measured()
    return spectra.select(
        (spectra.folds == fold) & (spectra.peaks >= least) & (spectra.peaks < most)
    )


def bent_air(random: np.random.Generator, elevation: float) -> Profile:
    """Any climate, with another air mass, a ground layer, and wiggles about 700 m thick."""
    air = site_profile(Conditions(ground_elevation=elevation, climate=Climate(random.integers(6))))
    height = air.altitude - elevation
    below = np.clip((12_000 - height) / 4000, 0, 1)

    def wiggles() -> np.ndarray:
        waves, phases = random.normal(0, 1 / 350, (40, 1)), random.uniform(0, 2 * np.pi, (40, 1))
        return below * np.sqrt(2 / 40) * np.cos(waves * height + phases).sum(axis=0)

    change = random.uniform(-4, 7) * below + random.uniform(-2, 2) * np.exp(-height / 100)
    air = replace(air, temperature=air.temperature + change + 1.2 * wiggles())
    water = air.water * random.uniform(0.45, 1.1) * np.exp(0.3 * wiggles())
    ozone = air.ozone * random.uniform(0.8, 1.2)
    return replace(air, water=np.minimum(water, air.saturation), ozone=ozone)


def surfaces(
    spectra: Measured, random: np.random.Generator, materials: int = MATERIALS
) -> tuple[Measured, np.ndarray]:
    """Spectra drawn by the classes' shares, and each pixel's index into them."""
    drawn = random.choice(len(spectra.groups), materials, p=spectra.weights())
    pixels = random.permutation(np.arange(MATERIALS * REPEATS) % materials)
    return spectra.select(drawn), pixels


def unknown_scene(
    seed: int,
    bands: Bands = BANDS_96,
    spectra: Measured | None = None,
    *,
    materials: int = MATERIALS,
    warmth: tuple[float, float] = WARMTH,
    noise: float = NOISE,
    sky_view: float = 1.0,
    **view: float,
) -> Truth:
    """A random flight. `view` fixes its height, or gives a horizontal distance."""
    random, spectra = np.random.default_rng([11, seed]), spectra or held_out()
    height = np.exp(random.uniform(np.log(120), np.log(2500)))
    told = replace(Conditions(ground_elevation=random.uniform(0, 1500), height=height), **view)
    air = bent_air(random, told.elevation)
    haze, continuum = random.uniform(0.5, 3), random.uniform(0.95, 1.2)
    column = AirColumn(air, absorption_table(), [told.height], haze=haze, continuum=continuum)
    fine = Spectra.of(column, replace(told, sky_view=sky_view))
    shift, widening = random.uniform(-0.25, 0.25), random.uniform(0.9, 1.15)
    real = bands
    if not bands.responses:
        real = Bands(bands.centres + shift * np.median(bands.widths), bands.widths * widening)
    gain = 1 + seed % 2 * random.normal(0, 0.002, (len(bands), 1))
    drawn, material = surfaces(spectra, random, materials)
    simulator = Simulator(fine, real, spectra.wavelength, drawn.held_at_ends())
    temperature = air.temperature[0] + random.uniform(*warmth, len(material))
    radiance = gain * simulator.radiance(material, temperature)
    radiance += random.normal(0, noise, radiance.shape)
    truth = radiance.astype(np.float32), temperature, simulator.emissivity[:, material]
    return Truth(bands, *truth, told, air, fine.for_bands(real), drawn.classes[material])
