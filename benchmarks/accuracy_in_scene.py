"""STAC and ISAC on simulated scenes, and what follows from them, for docs/methods/in-scene.md."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from itertools import product
from pathlib import Path

import numpy as np
from reference import BANDS_96, DATA, LAB_WAVELENGTH, laboratory_emissivities, print_table, rms

from tirkit.core.atmosphere import in_scene
from tirkit.core.atmosphere.blackbodies import Samples, find_blackbodies
from tirkit.core.atmosphere.conditions import Conditions
from tirkit.core.atmosphere.covers import levelled
from tirkit.core.atmosphere.simulation import Simulator
from tirkit.core.io.air.atmosphere_table import read_atmosphere
from tirkit.core.io.air.model_output import read_model_output
from tirkit.core.io.cube import open_cube
from tirkit.core.io.outputs import Outputs
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.sensors import sensor
from tirkit.core.jobs.air.atmosphere import model_spectra
from tirkit.core.jobs.air.in_scene import stac
from tirkit.core.jobs.air.panel_sky import model_sky
from tirkit.core.jobs.prepare.sample_scene import SampleSettings, sample_scene
from tirkit.core.jobs.scenes.scene import Scene
from tirkit.core.jobs.temperature.smoothness import defilte
from tirkit.core.radiometry.bands import Bands

# Kelvin of the vegetation, and of the rock and pavement. The air at the ground has 294 K.
DAYS = {
    "about the air's": ((288, 305), (290, 320)),
    "all warmer": ((298, 308), (300, 325)),
    "all colder": ((280, 290), (275, 300)),
    "within 5 K": ((295, 300), (295, 320)),
}
Span = tuple[float, float]


class MixedScenes:
    """Half four kinds of leaf, half rock and pavement, with noise of 0.02 W/(m² sr µm)."""

    def __init__(self, bands: Bands = BANDS_96, height: float = 1000.0) -> None:
        library = laboratory_emissivities()
        leaves = [e for name, e in library.items() if name.startswith("vegetation")]
        hard = ("rock", "manmade.concrete", "manmade.road")
        rocks = [e for name, e in library.items() if name.startswith(hard)]
        spectra = model_spectra(Conditions(water_vapour=2.0, height=height))
        self._simulator = Simulator(spectra, bands, LAB_WAVELENGTH, np.array(leaves + rocks))
        self._leaves, self._materials = len(leaves), len(leaves) + len(rocks)
        self.atmosphere = spectra.for_bands(bands)

    def scene(
        self, green: Span, bare: Span, size: int = 48, seed: int = 0
    ) -> tuple[np.ndarray, np.ndarray]:
        """Radiance (bands, size, size), and which pixels are vegetation."""
        random, count = np.random.default_rng(seed), size * size
        is_green = random.random(count) < 0.5
        material = random.integers(
            np.where(is_green, 0, self._leaves), np.where(is_green, self._leaves, self._materials)
        )
        kelvin = np.where(is_green, random.uniform(*green, count), random.uniform(*bare, count))
        radiance = self._simulator.radiance(material, kelvin)
        radiance += random.normal(0, 0.02, radiance.shape)
        return radiance.reshape(-1, size, size), is_green.reshape(size, size)


def scaled_error(found: np.ndarray, truth: np.ndarray) -> float:
    """RMS error once `found` is scaled to fit."""
    return rms(found * (found @ truth) / (found @ found) - truth)


def transmittance_errors(scenes: MixedScenes, size: int) -> Iterator[list[float]]:
    """STAC's and ISAC's error for each of DAYS, with two seeds."""
    bands, truth = scenes.atmosphere.bands, scenes.atmosphere.transmittance
    for day, seed in product(DAYS.values(), range(2)):
        samples = Samples.of(bands, scenes.scene(*day, size, seed)[0].reshape(len(bands), -1))
        pixels = Samples.of(bands, levelled(samples.select(find_blackbodies(samples)))[1])
        cool, warm = in_scene.cool_and_warm(pixels)
        is_warm = np.repeat([False, True], len(cool))
        fits = in_scene.stac(pixels.select(np.r_[cool, warm]), is_warm), in_scene.isac(pixels)
        yield [scaled_error(fit.atmosphere.transmittance, truth) for fit in fits]


def sky_from_one_view() -> tuple[float, float]:
    """RMS from MODTRAN's own reflected sky, of its view at 21° as it is and made diffuse."""
    folder, bands = (
        DATA / "atmospheres" / "modtran5_abudhabi",
        Bands(np.arange(8.2, 11.8, 0.2), 0.2),
    )
    ground, view = (read_model_output(folder / name) for name in ("low.tp7", "sun.tp7"))
    skies = ground.sky(), view.spectra.path_radiance, view.sky()
    truth, plain, diffuse = bands.convolve(view.spectra.wavelength, np.array(skies))
    return rms(plain - truth), rms(diffuse - truth)


def chain_errors(height: float) -> np.ndarray:
    """Kelvin by which STAC, the built-in sky and DEFILTE miss the sample scene's temperatures."""
    site = Conditions(water_vapour=2.0, height=height)
    with tempfile.TemporaryDirectory() as name:
        cube, truth, path, table, found = (
            Path(name, file) for file in ("cube.tif", "truth.tif", "a.csv", "b.csv", "found.tif")
        )
        with Outputs({"OUTPUT": cube, "TEMPERATURE": truth}) as outputs:
            sample_scene(sensor("owl").bands, site, outputs, SampleSettings(size=128))
        with Raster(cube) as raster:
            with Outputs({"OUTPUT": path}) as outputs:
                stac(open_cube(raster), outputs)
            with Outputs({"OUTPUT": table}) as outputs:
                model_sky(read_atmosphere(path), site, outputs)
            with Outputs({"TEMPERATURE": found}) as outputs:
                defilte(Scene(open_cube(raster), read_atmosphere(table)), outputs)
        with Raster(found) as ours, Raster(truth) as true:
            return ours.read() - true.read()


def main() -> None:
    rows = []
    for (name, bands), height in product(
        {"96 of 50 nm": BANDS_96, "TASI": sensor("tasi").bands}.items(), (300, 1000, 3000)
    ):
        scenes = MixedScenes(bands, height)
        errors = (np.array(list(transmittance_errors(scenes, size))) for size in (64, 20))
        cells = [f"{e.mean():.3f} ({e.max():.3f})" for found in errors for e in found.T]
        rows.append([name, height, *cells])
    titles = ["Bands", "Height, m", "STAC, 64²", "ISAC, 64²", "STAC, 20²", "ISAC, 20²"]
    print_table(titles, rows)
    print()
    for height in (300, 2000):
        errors = chain_errors(height)
        print(
            f"STAC, sky, DEFILTE from {height} m: {np.nanmean(errors):+.1f} ± "
            f"{np.nanstd(errors):.1f} K, {np.isnan(errors).mean():.1%} lost"
        )
    print("Sky from one view: {:.2f} as it is, {:.2f} made diffuse".format(*sky_from_one_view()))


if __name__ == "__main__":
    main()
