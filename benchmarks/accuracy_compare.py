"""How well `compare` finds a shift between real maps, and how often it finds a false one."""

from __future__ import annotations

import itertools
import tempfile
from pathlib import Path

import numpy as np
from osgeo import gdal
from reference import DATA, print_table

from tirkit.core.io.rasters.raster import Raster
from tirkit.core.jobs.orthophotos.alignment import measure_shift

MOSAICS = DATA / "mosaics"
REACH = 16  # pixels
Pair = tuple[np.ndarray, np.ndarray]


def pairs() -> dict[str, list[Pair]]:
    """Maps of one site at two times, on one grid."""
    vineyard = [_read(MOSAICS / f"pytseb_vineyard/ExampleImage_Trad_{t}.tif") for t in ("am", "pm")]
    throne = _read(MOSAICS / "throne_nevada" / "flights_1m_degC.tif")
    return {
        "Vineyard, dawn and noon": [(vineyard[0][0], vineyard[1][0])],
        "Nevada, first flight and each other": [(throne[0], later) for later in throne[1:]],
    }


def shift_of(first: np.ndarray, second: np.ndarray, moved: np.ndarray) -> np.ndarray | None:
    """The shift found once `second` is georeferenced `moved` (rows, columns) further on."""
    with tempfile.TemporaryDirectory() as folder:
        paths = (
            _saved(Path(folder, "a.tif"), first, (0, 0)),
            _saved(Path(folder, "b.tif"), second, moved),
        )
        with Raster(paths[0]) as reference, Raster(paths[1]) as raster:
            match = measure_shift(reference, raster, REACH)
    return match.shift if match and match.is_reliable else None


def errors(pair: Pair, trials: int = 5) -> list[float]:
    """Pixels by which an added shift is missed; NaN where none is found."""
    own = shift_of(*pair, np.zeros(2))
    added = np.random.default_rng(0).uniform(-8, 8, (trials, 2))
    found = [(shift_of(*pair, moved), moved) for moved in added]
    return [np.nan if own is None or s is None else np.hypot(*(s - own - m)) for s, m in found]


def false_matches(pair: Pair) -> list[bool]:
    """Whether a shift is found against mirrored and rolled maps, which show other ground."""
    first, second = pair
    others = itertools.product((second[::-1], second[:, ::-1], second[::-1, ::-1]), (0, 31))
    return [shift_of(first, np.roll(o, n, (0, 1)), np.zeros(2)) is not None for o, n in others]


def _read(path: Path) -> np.ndarray:
    with Raster(path) as raster:
        return raster.read()


def _saved(path: Path, values: np.ndarray, moved: np.ndarray | tuple[int, int]) -> Path:
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), *values.shape[::-1], 1, gdal.GDT_Float32
    )
    dataset.SetGeoTransform((500_000 + moved[1], 1, 0, 4_000_000 - moved[0], 0, -1))
    dataset.GetRasterBand(1).WriteArray(values)
    dataset.FlushCache()
    return path


def main() -> None:
    rows = []
    for name, listed in pairs().items():
        missed = np.concatenate([errors(pair) for pair in listed])
        false = np.concatenate([false_matches(pair) for pair in listed])
        found, worst = f"{np.isfinite(missed).sum()} of {len(missed)}", f"{np.nanmax(missed):.2f}"
        rows.append([name, found, worst, f"{false.sum()} of {len(false)}"])
    print_table(["Maps", "Shifts found", "Largest error (pixels)", "False matches"], rows)


if __name__ == "__main__":
    main()
