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


class UnknownFlight:
    """A random air, sensor and set of surfaces. `view` fixes the height, or gives a distance."""

    def __init__(
        self,
        seed: int,
        bands: Bands = BANDS_96,
        spectra: Measured | None = None,
        materials: int = MATERIALS,
        **view: float,
    ) -> None:
        self.random = random = np.random.default_rng([11, seed])
        height = np.exp(random.uniform(np.log(120), np.log(2500)))
        site = Conditions(ground_elevation=random.uniform(0, 1500), height=height)
        self.told, self.bands, self.real = replace(site, **view), bands, bands
        self.air = bent_air(random, self.told.elevation)
        self._murk = {"haze": random.uniform(0.5, 3), "continuum": random.uniform(0.95, 1.2)}
        self.breathe(self.air)
        shift, widening = random.uniform(-0.25, 0.25), random.uniform(0.9, 1.15)
        if not bands.responses:
            self.real = bands.moved(shift * np.median(bands.widths), widening)
        self.gain = 1 + seed % 2 * random.normal(0, 0.002, (len(bands), 1))
        self.drawn, self.material = surfaces(spectra or held_out(), random, materials)

    def breathe(self, air: Profile) -> None:
        """Fly through this `air`."""
        self.air = air
        self.column = AirColumn(air, absorption_table(), [self.told.height], **self._murk)

    def spectra(self, **view: float) -> Spectra:
        return Spectra.of(self.column, replace(self.told, **view))

    def simulator(self, spectra: Spectra, real: Bands | None = None) -> Simulator:
        drawn = self.drawn
        return Simulator(spectra, real or self.real, drawn.wavelength, drawn.held_at_ends())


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
    """A random flight's pixels, in no order. `view` is as for `UnknownFlight`."""
    flight = UnknownFlight(seed, bands, spectra, materials, **view)
    random, material, air = flight.random, flight.material, flight.air
    fine = flight.spectra(sky_view=sky_view)
    simulator = flight.simulator(fine)
    temperature = air.temperature[0] + random.uniform(*warmth, len(material))
    radiance = flight.gain * simulator.radiance(material, temperature)
    radiance += random.normal(0, noise, radiance.shape)
    truth = radiance.astype(np.float32), temperature, simulator.emissivity[:, material]
    table = fine.for_bands(flight.real)
    return Truth(bands, *truth, flight.told, air, table, flight.drawn.classes[material])
