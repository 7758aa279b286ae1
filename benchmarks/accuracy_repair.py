"""How much of each detector fault `repair` leaves, for docs/methods/repair.md."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from reference import BANDS_96, DRONE, laboratory_scene, print_table, rms

from tirkit.core import sample
from tirkit.core.atmosphere.simulation import Simulator
from tirkit.core.calibration.band_prediction import THRESHOLD
from tirkit.core.calibration.detector import HALO, Detector
from tirkit.core.jobs.air.atmosphere import model_spectra
from tirkit.core.radiometry.bands import Bands

NOISE = 0.02
Random = np.random.Generator


def landscape(bands: Bands = BANDS_96, size: int = 128) -> np.ndarray:
    """The sample landscape, with single pixels of every surface and of fire scattered over it."""
    random, spectra = np.random.default_rng(0), model_spectra(DRONE)
    y, x = (np.mgrid[:size, :size] + 0.5) / size
    surface, warmth = sample.landscape(x, y, seed=1)
    targets = tuple(random.integers(size, size=(2, 36)))
    surface[targets] = np.arange(36) % len(sample.SURFACES)
    warmth[targets] += np.repeat([0, -15, 30, 300], 9)
    fine = spectra.wavelength
    simulator = Simulator(spectra, bands, fine, sample.emissivities(fine))
    radiance = simulator.radiance(surface.ravel(), 294 + warmth.ravel()).reshape(-1, size, size)
    return (radiance + random.normal(0, NOISE, radiance.shape)).astype(np.float32)


def patchwork(bands: Bands = BANDS_96) -> np.ndarray:
    """Laboratory spectra, with another material and temperature in every pixel."""
    radiance = laboratory_scene(bands, repeats=150).radiance
    return radiance[:, np.random.default_rng(0).permutation(radiance.shape[1])[:9600]].reshape(
        len(bands), 120, 80
    )


def _elements(cube: np.ndarray, random: Random, count: int = 20) -> tuple[np.ndarray, ...]:
    return random.integers(len(cube), size=count), random.integers(cube.shape[2], size=count)


def dead_elements(cube: np.ndarray, random: Random) -> None:
    bands, columns = _elements(cube, random)
    cube[bands, :, columns] = random.choice([0, 7.5, 60], (len(bands), 1))


def blinks(cube: np.ndarray, random: Random) -> None:
    for band, column in zip(*_elements(cube, random, 60)):
        is_on = random.random(cube.shape[1]) < 0.1
        cube[band, is_on, column] += random.choice([-1, 1]) * random.uniform(0.5, 3)


def lone_stripes(cube: np.ndarray, random: Random) -> None:
    bands, columns = _elements(cube, random)
    cube[bands, :, columns] += random.choice([-0.3, -0.1, 0.1, 0.3], (len(bands), 1))


def column_gains(cube: np.ndarray, random: Random) -> None:
    cube[..., random.choice(cube.shape[2], 6, replace=False)] *= random.choice([0.97, 1.03], 6)


def fixed_pattern(cube: np.ndarray, random: Random) -> None:
    cube += random.normal(0, 0.05, (len(cube), 1, cube.shape[2]))


FAULTS: dict[str, Callable[[np.ndarray, Random], None]] = {
    "Elements dead, stuck or saturated": dead_elements,
    "Elements that blink by 0.5 to 3": blinks,
    "Elements offset by 0.1 or 0.3": lone_stripes,
    "Columns with 3 % of gain in all bands": column_gains,
    "Every element offset, σ = 0.05": fixed_pattern,
}


def damaged(cube: np.ndarray, *faults: Callable[[np.ndarray, Random], None]) -> np.ndarray:
    result, random = cube.copy(), np.random.default_rng(1)
    for fault in faults:
        fault(result, random)
    return result


def repaired(cube: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The cube and its mask, as one block."""
    padded = np.pad(cube, [(0, 0), (HALO, HALO), (HALO, HALO)], constant_values=np.nan)
    return Detector.learn(cube, None, THRESHOLD, destripe=True).repair(padded, 0)


def errors(cube: np.ndarray, *faults: Callable[[np.ndarray, Random], None]) -> tuple[float, float]:
    """RMS error of the faulty values, before and after."""
    dirty = damaged(cube, *faults)
    is_hit = dirty != cube
    return rms((dirty - cube)[is_hit]), rms((repaired(dirty)[0] - cube)[is_hit])


def main() -> None:
    scenes = landscape(), patchwork()
    rows = [
        [name, *("{:.3f} → {:.3f}".format(*errors(cube, fault)) for cube in scenes)]
        for name, fault in FAULTS.items()
    ]
    changed = (np.count_nonzero(repaired(cube)[0] != cube) for cube in scenes)
    rows.append(["None: values changed", *(f"{n} of {c.size}" for n, c in zip(changed, scenes))])
    print_table(["Fault", "Landscape", "Patchwork"], rows)


if __name__ == "__main__":
    main()
