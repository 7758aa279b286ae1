"""Readers for line lists, cross sections, partition sums, the continuum and model atmospheres."""

from __future__ import annotations

import lzma
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.io import netcdf_file

LINE_COLUMNS = ("mol", "iso", "nu", "S", "gamma_air", "gamma_self", "Elower", "n_air", "delta_air")
# Where those fields lie in HITRAN's 160-character record.
_PAR_FIELDS = ((3, 15), (15, 25), (35, 40), (40, 45), (45, 55), (55, 59), (59, 67))
_PAR_ISOTOPOLOGUES = "1234567890AB"


def _lines_of(path: Path) -> list[str]:
    data = lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()
    return [line for line in data.decode("ascii").splitlines() if line.strip()]


def read_line_lists(paths: Iterable[Path]) -> np.ndarray:
    """Records with LINE_COLUMNS, from HITRAN .par files or plain columns, either maybe .xz."""
    rows = []
    for path in paths:
        for line in _lines_of(path):
            if ".par" in path.suffixes:
                fields = (float(line[start:end]) for start, end in _PAR_FIELDS)
                rows.append((int(line[:2]), _PAR_ISOTOPOLOGUES.index(line[2]) + 1, *fields))
            elif not line.startswith("#"):
                rows.append(tuple(map(float, line.split())))
    return np.array(rows, dtype=[(name, float) for name in LINE_COLUMNS])


@dataclass(frozen=True)
class CrossSection:
    """One band of a heavy molecule at one temperature (K), in cm²/molecule."""

    temperature: float
    wavenumber: np.ndarray
    value: np.ndarray


def read_cross_section(path: Path) -> CrossSection:
    """A header (name, first and last wavenumber, count, temperature), then 10-character values."""
    header, *body = _lines_of(path)
    first, last, count, temperature = (float(header[i : i + 10]) for i in range(10, 50, 10))
    cells = [line[i : i + 10] for line in body for i in range(0, len(line.rstrip()), 10)]
    values = np.array(cells[: int(count)], dtype=float).clip(0)
    return CrossSection(temperature, np.linspace(first, last, int(count)), values)


def read_continuum(path: Path) -> dict[str, np.ndarray]:
    """The variables of MT_CKD's netCDF file."""
    with netcdf_file(path, mmap=False) as file:
        return {name: np.array(variable.data, float) for name, variable in file.variables.items()}


def read_afgl(folder: Path, table: str) -> np.ndarray:
    """One table of Anderson et al. 1986, with its columns as fields."""
    return np.genfromtxt(folder / f"table_{table}.csv", delimiter=",", names=True)
