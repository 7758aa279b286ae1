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
# Metres across and along, and by how much each plot may be out of line.
PLOTS = {
    "1.5 × 6 m": (1.5, 6, 0),
    "1 × 1 m": (1, 1, 0),
    "1 × 1 m, scattered": (1, 1, 3),
    "Smaller than a pixel": (0.04, 0.04, 0),
    "Points, scattered": (0, 0, 3),
}


def write_map(path: Path) -> None:
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), SIDE, SIDE, 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((WEST, PIXEL, 0, NORTH, 0, -PIXEL))
    dataset.SetProjection(spatial_reference(CRS).ExportToWkt())
    strip = np.random.default_rng(0).normal(25, 1, (250, SIDE)).astype("f4")
    for row in range(0, SIDE, len(strip)):
        dataset.GetRasterBand(1).WriteArray(strip + row / 4000, 0, row)
        dataset.FlushCache()


def write_plots(path: Path, across: float, along: float, scatter: float) -> None:
    """100 × 100 of them over the whole map, turned by 20°; or points, if they have no size."""
    corners = np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j, -1 - 1j]) / 2
    ring = (corners.real * across + 1j * corners.imag * along) * np.exp(1j * np.radians(20))
    steps = 4.013 + 7.99 * np.arange(100)
    shifts = np.random.default_rng(0).uniform(-scatter, scatter, (100, 100, 2)) @ (1, 1j)
    rings = (WEST + steps + 1j * (NORTH - steps[:, None]) + shifts).reshape(-1, 1) + ring
    form, corners = ("POLYGON (({}))", len(ring)) if across else ("POINT ({})", 1)
    shapes = (", ".join(f"{place.real} {place.imag}" for place in one[:corners]) for one in rings)
    features = [Feature(form.format(wkt), {"name": f"p{n}"}) for n, wkt in enumerate(shapes)]
    write_layer(path, features, {"name": str}, geometry="Polygon" if across else "Point", crs=CRS)


def qgis(raster: Path, plots: Path, output: Path, are_points: bool) -> Cost:
    """Only the count and the mean. Zonal statistics leave points empty, so those are sampled."""
    name, given = "zonalstatisticsfb", [f"INPUT_RASTER={raster}", "RASTER_BAND=1", "STATISTICS=0,2"]
    if are_points:
        name, given = "rastersampling", [f"RASTERCOPY={raster}"]
    given += [f"INPUT={plots}", f"OUTPUT={output}"]
    return measure([os.environ["QGIS_PROCESS"], "run", f"native:{name}", "--", *given])


def main(folder: Path, repeats: int) -> None:
    raster, rows = folder / "map.tif", []
    write_map(raster)
    for number, (title, size) in enumerate(PLOTS.items()):
        plots, theirs = folder / f"plots{number}.gpkg", folder / "qgis.gpkg"
        write_plots(plots, *size)
        outputs = {"OUTPUT": folder / "ours.gpkg", "STATISTICS": folder / "ours.csv"}
        given = {"INPUTS": raster, "ZONES": plots, **outputs}
        runs = [
            (algorithm("plotstatistics", given), qgis(raster, plots, theirs, not size[0]))
            for _ in range(repeats)
        ]
        ours, native = (min(costs) for costs in zip(*runs))
        with open(outputs["STATISTICS"], encoding="utf-8-sig") as file:
            means = np.array([float(row["mean"]) for row in csv.DictReader(file)])
        store = gdal.OpenEx(str(theirs))
        apart = np.abs(means - [feature[feature.keys()[-1]] for feature in store.GetLayer(0)]).max()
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
