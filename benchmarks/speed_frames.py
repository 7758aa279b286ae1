"""`importframes` on 420 FLIR frames, and `compare` on two mosaics of 10,000 × 10,000 pixels."""

from __future__ import annotations

import os
import shutil
import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
from harness import Cost, algorithm, best_of, compare, measure, workspace
from osgeo import gdal
from reference import DATA, print_table
from scipy import ndimage


def flight(folder: Path, copies: int = 10) -> Path:
    frames = folder / "flight"
    frames.mkdir()
    for source in (DATA / "flights" / "agroscope_xt_flight1").glob("*.jpg"):
        for copy in range(copies):
            shutil.copyfile(source, frames / f"{copy}_{source.name}")
    return frames


def mosaic(path: Path, size: int, east: float) -> Path:
    """A repeated random landscape at 10 cm, georeferenced `east` metres off."""
    noise = np.random.default_rng(0).normal(size=(1000, 1000))
    tile = 20 + 60 * ndimage.gaussian_filter(noise, 8, mode="wrap") + 0.1 * noise
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), size, size, 1, gdal.GDT_Float32, ["TILED=YES"]
    )
    dataset.SetGeoTransform((500_000 + east, 0.1, 0, 5_000_000, 0, -0.1))
    dataset.SetProjection("EPSG:32632")
    for row in range(0, size, len(tile)):
        dataset.GetRasterBand(1).WriteArray(np.tile(tile, size // len(tile)), 0, row)
        dataset.FlushCache()
    return path


def main(size: int = 10_000) -> None:
    with workspace() as name:
        frames = flight(Path(name))
        first, second = (mosaic(Path(name, f"{east}.tif"), size, east) for east in (0.0, 1.23))

        def importing(folder: Path) -> Cost:
            outputs = {"FOLDER": folder / "frames", "OUTPUT": folder / "index.gpkg"}
            return algorithm("importframes", {"INPUT": frames, **outputs})

        def comparing(**outputs: str) -> Callable[[Path], Cost]:
            command = [os.environ["QGIS_PROCESS"], "run", "tirkit:compare", "--"]
            command += [f"INPUTS={first}", f"INPUTS={second}"]
            return lambda to: measure([*command, *(f"{n}={to / f}" for n, f in outputs.items())])

        ((seconds, megabytes),) = best_of({"import": importing}, 1).values()
        print_table(
            ["Run", "Seconds", "Peak MB"],
            [["`importframes`", f"{seconds:.1f}", f"{megabytes:.0f}"]],
        )
        rasters = {"OUTPUT": "stack.tif", "DIFFERENCES": "change.tif"}
        runs = {
            "`compare`": comparing(**rasters),
            "`compare` with hot spots": comparing(**rasters, HOT_SPOTS="hot.gpkg"),
        }
        compare(first, runs, 1)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
