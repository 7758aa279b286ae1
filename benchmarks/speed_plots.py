"""`plotstatistics` against QGIS's zonal statistics: 10,000 plots on a map of 1 GB."""

from __future__ import annotations

import csv
import os
import sys
from pathlib import Path

import numpy as np
from harness import Cost, algorithm, measure, workspace
from osgeo import gdal
from reference import print_table

from tirkit.core.io.features.vectors import Feature, write_layer
from tirkit.core.io.gdal_scope import spatial_reference

SIDE, PIXEL, CRS = 16_000, 0.05, "EPSG:32632"
WEST, NORTH = 500_000.0, 5_300_000.0
PLOTS = {"1 × 1 m": (1, 1), "1.5 × 6 m": (1.5, 6)}


def write_map(path: Path) -> None:
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), SIDE, SIDE, 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((WEST, PIXEL, 0, NORTH, 0, -PIXEL))
    dataset.SetProjection(spatial_reference(CRS).ExportToWkt())
    strip = np.random.default_rng(0).normal(25, 1, (250, SIDE)).astype("f4")
    for row in range(0, SIDE, len(strip)):
        dataset.GetRasterBand(1).WriteArray(strip + row / 4000, 0, row)
        dataset.FlushCache()


def write_plots(path: Path, size: tuple[float, float]) -> None:
    """100 × 100 of them over the whole map, turned by 20°."""
    corners = np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j, -1 - 1j]) / 2
    ring = (corners.real * size[0] + 1j * corners.imag * size[1]) * np.exp(1j * np.radians(20))
    steps = 4.013 + 7.99 * np.arange(100)
    rings = (ring + complex(WEST + east, NORTH - south) for south in steps for east in steps)
    shapes = (", ".join(f"{place.real} {place.imag}" for place in one) for one in rings)
    features = [Feature(f"POLYGON (({wkt}))", {"name": f"p{n}"}) for n, wkt in enumerate(shapes)]
    write_layer(path, features, {"name": str}, geometry="Polygon", crs=CRS)


def qgis(raster: Path, plots: Path, output: Path) -> Cost:
    """Only the count, the mean and the standard deviation."""
    given = [f"INPUT={plots}", f"INPUT_RASTER={raster}", "RASTER_BAND=1", f"OUTPUT={output}"]
    given.append("STATISTICS=0,2,4")
    return measure([os.environ["QGIS_PROCESS"], "run", "native:zonalstatisticsfb", "--", *given])


def main(folder: Path, repeats: int) -> None:
    raster, rows = folder / "map.tif", []
    write_map(raster)
    for number, (title, size) in enumerate(PLOTS.items()):
        plots, theirs = folder / f"plots{number}.gpkg", folder / "qgis.gpkg"
        write_plots(plots, size)
        outputs = {"OUTPUT": folder / "ours.gpkg", "STATISTICS": folder / "ours.csv"}
        given = {"INPUTS": raster, "ZONES": plots, **outputs}
        runs = [
            (algorithm("plotstatistics", given), qgis(raster, plots, theirs))
            for _ in range(repeats)
        ]
        ours, native = (min(costs) for costs in zip(*runs))
        with open(outputs["STATISTICS"], encoding="utf-8-sig") as file:
            means = np.array([float(row["mean"]) for row in csv.DictReader(file)])
        store = gdal.OpenEx(str(theirs))
        apart = np.abs(means - [feature["_mean"] for feature in store.GetLayer(0)]).max()
        store = None
        times = (
            f"{ours.seconds:.1f}",
            f"{native.seconds:.1f}",
            f"{ours.seconds / native.seconds:.2f}",
        )
        rows.append([title, *times, f"{ours.megabytes:.0f}", f"{apart:.5f}"])
    print_table(
        ["Plots", "TIRkit (s)", "QGIS (s)", "Ratio", "Peak MB", "Means differ by (K)"], rows
    )


if __name__ == "__main__":
    with workspace() as name:
        main(Path(name), int(sys.argv[1]) if sys.argv[1:] else 2)
