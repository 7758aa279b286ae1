"""The reference data, and scenes simulated from it, for accuracy figures and tests."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from tirkit.core.atmosphere.conditions import Conditions
from tirkit.core.atmosphere.simulation import Simulator
from tirkit.core.atmosphere.table import Atmosphere
from tirkit.core.jobs.air.atmosphere import model_spectra
from tirkit.core.radiometry.bands import Bands

DATA = Path(os.environ.get("TIRKIT_DATA", Path(__file__).resolve().parents[2] / "shared" / "data"))

BANDS_96 = Bands(7.8 + 0.05 * np.arange(96), 0.05)
DRONE = Conditions(water_vapour=2.0, height=300.0)
LAB_WAVELENGTH = np.arange(7.0, 14.0, 0.005)


def laboratory_emissivities(least_peak: float = 0.85) -> dict[str, np.ndarray]:
    """1 − reflectance on LAB_WAVELENGTH, of the spectra that reach `least_peak` in 8-12.5 µm."""
    window = (LAB_WAVELENGTH > 8) & (LAB_WAVELENGTH < 12.5)
    found = {}
    for path in sorted((DATA / "spectra" / "ecostress").glob("*.txt")):
        lines = path.read_text(encoding="latin-1").splitlines()
        if any("transmittance" in line.lower() for line in lines[:20]):
            continue
        wavelength, percent = np.loadtxt(lines[21:]).T
        order = np.argsort(wavelength)
        emissivity = 1 - np.interp(LAB_WAVELENGTH, wavelength[order], percent[order]) / 100
        if emissivity[window].max() >= least_peak:
            found[path.name.removesuffix(".spectrum.txt")] = emissivity
    return found


@dataclass(frozen=True)
class LabScene:
    """Pixels with their truth: radiance and emissivity are (bands, pixels), temperature in K."""

    radiance: np.ndarray
    temperature: np.ndarray
    emissivity: np.ndarray
    names: list[str]
    atmosphere: Atmosphere


def laboratory_scene(
    bands: Bands = BANDS_96,
    conditions: Conditions = DRONE,
    noise: float = 0.02,
    temperatures: tuple[float, float] = (285.0, 320.0),
    repeats: int = 20,
    seed: int = 0,
) -> LabScene:
    """Each laboratory spectrum `repeats` times, simulated at 0.02 cm⁻¹ and then convolved."""
    library, spectra = laboratory_emissivities(), model_spectra(conditions)
    simulator = Simulator(spectra, bands, LAB_WAVELENGTH, np.array(list(library.values())))
    random = np.random.default_rng(seed)
    material = np.repeat(np.arange(len(library)), repeats)
    temperature = random.uniform(*temperatures, len(material))
    radiance = simulator.radiance(material, temperature)
    radiance += random.normal(0, noise, radiance.shape)
    names = [list(library)[index] for index in material]
    truth = simulator.emissivity[:, material]
    return LabScene(
        radiance.astype(np.float32), temperature, truth, names, spectra.for_bands(bands)
    )


def field_spectrum(stamp: str) -> tuple[np.ndarray, Atmosphere]:
    """A field spectrum such as "04_1435" as (bands, 1), with its measured sky and no path."""
    path = DATA / "radiance" / "field_ftir" / f"2013_06_{stamp}.csv"
    wavelength, sample, sky, _ = np.loadtxt(path, delimiter=",", skiprows=1).T
    clear = np.ones(len(wavelength))
    atmosphere = Atmosphere(Bands.contiguous(wavelength), clear, 0 * clear, sky)
    return sample[:, None].astype(np.float32), atmosphere


def rms(values: np.ndarray) -> float:
    """Root mean square, without the NaNs."""
    return float(np.sqrt(np.nanmean(np.square(values))))


def print_table(titles: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """Print Markdown, as the docs have it."""
    for row in (titles, ["---"] * len(titles), *rows):
        print("| " + " | ".join(map(str, row)) + " |")
