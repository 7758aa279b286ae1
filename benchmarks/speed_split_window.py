"""A whole Landsat scene. Target: at most 3 times GDAL's copy of its four bands, in 400 MB."""

import os
import sys
from pathlib import Path

import numpy as np
from harness import TITLES, Cost, algorithm, best_of, measure, workspace
from landsat_scene import CLEAR, CLOUD, SCENE, WATER, counts, usgs_radiance, write_scene
from reference import print_table
from scipy.ndimage import gaussian_filter

ROWS, COLUMNS, TILE = 7900, 7800, 1000
LAYOUTS = {
    "Compressed, as the USGS delivers it": ["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=2"],
    "Uncompressed": [],
}


def layers() -> dict[str, np.ndarray]:
    """Fields, lakes and clouds with noise, in a footprint that is turned as an orbit's is."""
    random = np.random.default_rng(0)
    fields, clouds = (
        gaussian_filter(random.normal(size=(TILE, TILE)), n, mode="wrap") for n in (3, 20)
    )
    cover, clouds = (fields / fields.std() / 3 + 0.5).clip(0, 1), clouds / clouds.std()
    kelvin = 308 - 12 * cover + random.normal(0, 0.06, (2, TILE, TILE))
    kelvin[1] -= 2.5 - cover
    red, near = random.normal([0.2 - 0.15 * cover, 0.25 + 0.1 * cover], 0.005)
    tiles = counts(usgs_radiance(kelvin), red, near)
    tiles["QA_PIXEL"] = np.select([clouds > 1.3, clouds < -1.6], [CLOUD, WATER], CLEAR).astype("u2")
    y, x = np.ogrid[-1 : 1 : ROWS * 1j, -1 : 1 : COLUMNS * 1j]
    is_inside = (abs(x + 0.22 * y) < 0.85) & (abs(y - 0.22 * x) < 0.85)
    return {
        name: np.where(is_inside, np.tile(tile, (8, 8))[:ROWS, :COLUMNS], np.uint16(name[0] == "Q"))
        for name, tile in tiles.items()
    }


def time_layout(options: list[str], repeats: int) -> None:
    with workspace() as folder:
        band = write_scene(Path(folder), layers(), options=options)

        def copy(out: Path) -> Cost:
            files = [Path(folder, f"{SCENE}_{name}.TIF") for name in ("B4", "B5", "B10", "B11")]
            costs = [measure(["gdal_translate", "-q", file, out / file.name]) for file in files]
            return Cost(sum(one.seconds for one in costs), max(one.megabytes for one in costs))

        def run(out: Path) -> Cost:
            outputs = {name: out / f"{name}.tif" for name in ("OUTPUT", "UNCERTAINTY", "QUALITY")}
            return algorithm("splitwindow", {"INPUT": band, **outputs})

        runs = {
            "GDAL copy": copy,
            "QGIS's start-up alone": lambda _: measure([os.environ["QGIS_PROCESS"], "plugins"]),
            "`splitwindow`": run,
        }
        costs = best_of(runs, repeats)
    seconds = costs["GDAL copy"].seconds
    rows = [
        [name, f"{s:.1f}", f"{s / seconds:.2f}", f"{mb:.0f}"] for name, (s, mb) in costs.items()
    ]
    print_table(TITLES, rows)


if __name__ == "__main__":
    for title, layout in LAYOUTS.items():
        print(f"\n{title}\n")
        time_layout(layout, int(sys.argv[1]) if sys.argv[1:] else 3)
