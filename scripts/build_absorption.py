"""Build resources/absorption.npz line by line; docs/methods/atmosphere.md describes it.

scripts/python scripts/build_absorption.py SPECTROSCOPY_FOLDER [--lines FILE.par …]
"""

from __future__ import annotations

import argparse
from concurrent.futures import ThreadPoolExecutor
from itertools import product
from pathlib import Path

import numpy as np
from spectroscopy import sources
from spectroscopy.absorption import Gas, band_absorption, line_absorption, water_continuum

from tirkit.core.atmosphere.absorption import WET_FRACTION, AbsorptionTable
from tirkit.core.atmosphere.profile import Profile
from tirkit.core.io.air.absorption import TABLE_PATH, save_absorption

GRID = np.linspace(680.0, 1450.0, 38501)  # cm⁻¹
PRESSURES = np.array([0.4, 3, 10, 25, 60, 120, 210, 330, 480, 650, 850, 1080])  # hPa
TEMPERATURES = np.array([180.0, 215, 250, 278, 302, 330])  # K
CLIMATE_TABLES = ("1b", "1c", "1a", "1f", "1d", "1e")  # in the order of CLIMATE

# HITRAN's number, the mass in u, and the largest column (molecules/cm²) of a slant path.
MOLECULES = {
    "H2O": (1, 18.011, 5e23),
    "CO2": (2, 43.990, 2e22),
    "O3": (3, 47.985, 2e19),
    "N2O": (4, 44.001, 2e19),
    "CH4": (6, 16.031, 1e20),
    "NH3": (11, 17.027, 1e17),
}
SMALLEST_EQUIVALENT_WIDTH = 3e-6  # cm⁻¹; weaker lines are dropped
# Rounded global means at the ground in the mid-2020s, as mole fractions.
PRESENT_DAY = {"CO2": 425e-6, "CH4": 1.93e-6, "N2O": 338e-9}
# Halocarbons thin out in the stratosphere as N2O does, to a power that is higher the shorter
# they live.
HALOCARBONS = {"F11": (215e-12, 2.5), "F12": (485e-12, 1.2), "CCL4": (73e-12, 3.0)}


class Spectroscopy:
    """All the sources, and the absorbers that the table is made of."""

    def __init__(self, folder: Path, line_files: list[Path]) -> None:
        self.folder = folder
        lines = sources.read_line_lists(line_files or sorted(folder.glob("lines/*_*")))
        self.gases = {
            name: Gas(lines[lines["mol"] == number], mass, self._partition(name))
            for name, (number, mass, _) in MOLECULES.items()
        }
        self.mt_ckd = sources.read_continuum(next(folder.glob("continuum/*.nc")))
        self.bands: dict[tuple[str, float], list[sources.CrossSection]] = {}
        for name in (*HALOCARBONS, "HNO3"):
            for path in folder.glob(f"cross_sections/{name}*"):
                section = sources.read_cross_section(path)
                self.bands.setdefault((name, section.wavenumber[0]), []).append(section)

    def _partition(self, name: str) -> np.ndarray:
        if name == "NH3":  # a trace, for which a rigid rotor's Q ∝ T^1.5 will do
            temperature = np.arange(150.0, 351)
            return np.column_stack([temperature, temperature**1.5])
        return np.loadtxt(self.folder / "partition" / f"{name.lower()}_q.txt")

    def _afgl(self, table: str) -> np.ndarray:
        return sources.read_afgl(self.folder / "afgl_1986", table)

    def climates(self) -> tuple[Profile, ...]:
        """The six model atmospheres, up to 70 km."""
        tables = (table[table["z"] <= 70] for table in map(self._afgl, CLIMATE_TABLES))
        return tuple(
            Profile(t["z"] * 1e3, t["p"], t["t"], t["H2O"] * 1e-6, t["O3"] * 1e-6) for t in tables
        )

    def mole_fractions(self, pressure: float) -> dict[str, float]:
        """The gases that do not vary with the weather, in the US standard atmosphere."""
        levels, main, minor = -np.log(self._afgl("1f")["p"]), self._afgl("2a"), self._afgl("2b")

        def at_level(values: np.ndarray) -> float:
            return float(np.interp(-np.log(pressure), levels, values))

        shape = {name: at_level(main[name]) / main[name][0] for name in PRESENT_DAY}
        return {
            **{name: amount * shape[name] for name, amount in PRESENT_DAY.items()},
            **{name: x * shape["N2O"] ** power for name, (x, power) in HALOCARBONS.items()},
            **{name: at_level(minor[name]) * 1e-6 for name in ("NH3", "HNO3")},
        }

    def gas(
        self, name: str, pressure: float, temperature: float, fraction: float = 0
    ) -> np.ndarray:
        """The cross section of one gas at mole `fraction`, without water's self continuum."""
        if name not in MOLECULES:
            own = (band for (molecule, _), band in self.bands.items() if molecule == name)
            return sum(band_absorption(band, GRID, temperature) for band in own)
        total = line_absorption(
            self.gases[name],
            GRID,
            pressure,
            temperature,
            mole_fraction=fraction,
            weakest=SMALLEST_EQUIVALENT_WIDTH / MOLECULES[name][2],
            remove_pedestal=name == "H2O",
        )
        if name == "H2O":
            total += (1 - fraction) * water_continuum(
                self.mt_ckd, GRID, pressure, temperature, own=False
            )
        return total

    def absorbers(self, pressure: float, temperature: float) -> np.ndarray:
        """The table's cross sections, in the order of `Absorber`."""
        fractions = self.mole_fractions(pressure).items()
        return np.array(
            [
                self.gas("H2O", pressure, temperature),
                self.gas("H2O", pressure, temperature, WET_FRACTION),
                self.gas("O3", pressure, temperature),
                sum(x * self.gas(name, pressure, temperature) for name, x in fractions),
                WET_FRACTION * water_continuum(self.mt_ckd, GRID, pressure, temperature, own=True),
            ]
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--lines", type=Path, nargs="+", default=[], help="instead of lines/")
    parser.add_argument("--output", type=Path, default=TABLE_PATH)
    arguments = parser.parse_args()

    spectroscopy = Spectroscopy(arguments.folder, arguments.lines)
    with ThreadPoolExecutor(2) as pool:
        states = list(pool.map(spectroscopy.absorbers, *zip(*product(PRESSURES, TEMPERATURES))))
    sections = np.reshape(states, (len(PRESSURES), len(TEMPERATURES), -1, len(GRID)))
    table = AbsorptionTable.encode(GRID, PRESSURES, TEMPERATURES, np.moveaxis(sections, 2, 0))
    save_absorption(arguments.output, table, spectroscopy.climates())
    print(f"{arguments.output}: {arguments.output.stat().st_size / 1e6:.1f} MB")


if __name__ == "__main__":
    main()
