"""Per-pixel geometry and smile on the 1 GB cube. Target: at most twice the plain run."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from harness import LINES, SAMPLES, algorithm, best_of, radiance_cube, retrieval, workspace
from osgeo import gdal_array
from reference import DRONE, print_table

from tirkit.core.engine import Arrays, Piece, stream
from tirkit.core.io.cube import open_cube
from tirkit.core.io.outputs import Outputs
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.rasters.writer import Layout, Quantity
from tirkit.core.io.sensors import sensor
from tirkit.core.io.tables.smile import read_smile
from tirkit.core.io.tables.table import write_table
from tirkit.core.jobs.air.atmosphere import model_atmosphere
from tirkit.core.jobs.scenes.per_pixel_scene import PerPixelScene
from tirkit.core.jobs.scenes.scene import Scene
from tirkit.core.jobs.temperature.nem import nem_method
from tirkit.core.jobs.temperature.retrieval import separate


def geometry(folder: Path, cube: Path) -> Path:
    """A rolling aircraft 900 to 1500 m above hills."""
    row, column = np.mgrid[:LINES, :SAMPLES]
    hills = 500 + 200 * np.sin(row / 400) + 100 * np.sin(column / 70 + row / 150)
    gdal_array.SaveArray(hills.astype(np.float32), str(folder / "dem.tif"))
    roll = 2 * np.sin(np.arange(LINES) / 37)
    write_table(folder / "navigation.csv", ["altitude_m", "roll_deg"], [(1700, a) for a in roll])
    inputs = {"INPUT": cube, "DEM": folder / "dem.tif", "NAVIGATION": folder / "navigation.csv"}
    algorithm("viewgeometry", {**inputs, "OUTPUT": folder / "geometry.tif"})
    return folder / "geometry.tif"


def smile(folder: Path) -> Path:
    shifts = 0.015 * np.linspace(-1, 1, SAMPLES) ** 2
    rows = (
        (column, band, centre + shift, 0.05 + shift / 5)
        for column, shift in enumerate(shifts)
        for band, centre in enumerate(sensor("owl").bands.centres)
    )
    write_table(folder / "smile.csv", ["column", "band", "wavelength_um", "fwhm_um"], rows)
    return folder / "smile.csv"


def seen_with(extras: dict[str, Path], cube: Path) -> Path:
    """The same ground and noise, through each pixel's own air and bands.

    A search takes longer where the atmosphere is wrong, so each run needs the cube that fits it.
    """
    path = cube.with_name("own.bil")
    with (
        Raster(cube) as raster,
        Raster(extras["GEOMETRY"]) as view,
        Outputs({"L": path}) as outputs,
    ):
        opened = open_cube(raster)
        plain = Scene(opened, model_atmosphere(opened.bands, DRONE))
        own = PerPixelScene(opened, DRONE, view, read_smile(extras["SMILE"]))
        method = nem_method(plain)

        def kernel(piece: Piece) -> Arrays:
            result, surface, optics = separate(plain, method, piece)
            emissivity = optics.emissivity(surface, result.temperature)
            return {"L": own.optics(piece).sensor_radiance(result.temperature, emissivity)}

        layout = Layout(Quantity.RADIANCE, [""] * raster.count, bands=opened.bands)
        sinks = {"L": outputs.raster("L", raster.grid, layout)}
        stream(raster.grid, own.sources, lambda block: block.per_pixel(kernel), sinks)
    return path


def main(folder: Path) -> None:
    cube = radiance_cube(folder)
    extras = {"GEOMETRY": geometry(folder, cube), "SMILE": smile(folder)}
    own_cube = seen_with(extras, cube)
    rows = []
    for name in ("nem", "artemiss"):
        runs = {"plain": retrieval(name, cube), "own": retrieval(name, own_cube, **extras)}
        plain, own = best_of(runs).values()
        ratio = f"{own.seconds / plain.seconds:.2f}"
        rows.append([f"`{name}`", f"{own.seconds:.1f}", ratio, f"{own.megabytes:.0f}"])
    print_table(["With geometry and smile", "Seconds", "× plain run", "Peak MB"], rows)


if __name__ == "__main__":
    with workspace() as name:
        main(Path(name))
