"""`geocode` on the 1 GB cube. Targets: 3 times GDAL's copy, faster than gdalwarp, and 600 MB.

With the argument "long", it measures the memory at ten times the length, which takes 35 GB of disk.
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
from harness import LINES, SAMPLES, Cost, algorithm, compare, measure, radiance_cube, workspace
from osgeo import gdal, gdal_array

from tirkit.core.geometry.line_scanner import LineScanner
from tirkit.core.geometry.push_broom import PushBroom, Track
from tirkit.core.io.gdal_scope import spatial_reference
from tirkit.core.io.tables.table import write_table

EAST, NORTH, PIXEL, CELL = 500_000.0, 5_300_000.0, 1.9, 10.0
CRS = spatial_reference("EPSG:32632").ExportToWkt()


def track(lines: int, course: float) -> Track:
    """1000 m above the ground, with 3° of roll and 4° of crab."""
    line, angle = np.arange(lines), np.radians(course)
    east, north = EAST + PIXEL * line * np.sin(angle), NORTH + PIXEL * line * np.cos(angle)
    roll, pitch, heading = np.radians(
        [3 * np.sin(line / 60), np.sin(line / 45), course + 4 + 0 * line]
    )
    return Track(line, east, north, 1500.0 + 0 * line, roll, pitch, heading)


def flight(folder: Path, lines: int, course: float) -> dict[str, Path]:
    """The navigation, and a DEM with hills of ±80 m."""
    flown, navigation = track(lines, course), folder / f"navigation{course}.csv"
    angles = np.degrees([flown.roll, flown.pitch, flown.heading])
    titles = ["easting", "northing", "altitude_m", "roll_deg", "pitch_deg", "heading_deg"]
    write_table(navigation, titles, zip(flown.east, flown.north, flown.altitude, *angles))
    west, north = flown.east.min() - 1000, flown.north.max() + 1000
    x = np.arange(0, np.ptp(flown.east) + 2000, CELL, np.float32)
    y = np.arange(0, np.ptp(flown.north) + 2000, CELL, np.float32)[:, None]
    dem = gdal_array.SaveArray(
        500 + 80 * np.sin(x / 130) * np.cos(y / 170), str(folder / f"dem{course}.tif")
    )
    dem.SetGeoTransform((west, CELL, 0, north, 0, -CELL))
    dem.SetProjection(CRS)
    return {"NAVIGATION": navigation, "DEM": Path(dem.GetDescription())}


def with_geolocation(cube: Path, course: float) -> tuple[Path, Path]:
    """An IGM, and the cube as a VRT that names it, for gdalwarp."""
    scanner = LineScanner(PushBroom(40, SAMPLES), track(LINES, course), np.arange(LINES))
    places = scanner.at_elevation(np.arange(LINES)[:, None], np.arange(SAMPLES), 500.0)
    igm, vrt = cube.with_name(f"igm{course}.tif"), cube.with_name(f"cube{course}.vrt")
    gdal_array.SaveArray(np.moveaxis(places, -1, 0).copy(), str(igm))
    items = {"X_DATASET": igm, "Y_DATASET": igm, "X_BAND": 1, "Y_BAND": 2, "SRS": CRS}
    items.update(PIXEL_OFFSET=0, LINE_OFFSET=0, PIXEL_STEP=1, LINE_STEP=1)
    dataset = gdal.Translate(str(vrt), str(cube))
    dataset.SetMetadata({key: str(value) for key, value in items.items()}, "GEOLOCATION")
    return igm, vrt


def geocode(cube: Path, **given: object) -> Callable[[Path], Cost]:
    return lambda folder: algorithm("geocode", {"INPUT": cube, **given, "OUTPUT": folder / "a.tif"})


def gdalwarp(vrt: Path) -> Callable[[Path], Cost]:
    """With the options that make it fastest, and as sparse a file."""
    options = (
        f"-q -geoloc -tr {PIXEL} {PIXEL} -multi -wo NUM_THREADS=ALL_CPUS -wo SKIP_NOSOURCE=YES"
    )
    stored = "-co INTERLEAVE=BAND -co TILED=YES -co SPARSE_OK=YES -co BIGTIFF=YES"
    return lambda folder: measure(
        ["gdalwarp", *options.split(), *stored.split(), vrt, folder / "a.tif"]
    )


def main(folder: Path, is_long: bool) -> None:
    lines = 10 * LINES if is_long else LINES
    cube = radiance_cube(folder, lines)
    runs = {
        f"`geocode`, heading {course}°": geocode(cube, **flight(folder, lines, course))
        for course in (0, 45, 90)
    }
    if not is_long:
        igm, vrt = with_geolocation(cube, 0)
        runs["`geocode` by an IGM, heading 0°"] = geocode(cube, GEOLOCATION=igm, CRS="EPSG:32632")
        runs["`gdalwarp -geoloc`, heading 0°"] = gdalwarp(vrt)
    compare(cube, runs, 1 if is_long else 3)


if __name__ == "__main__":
    with workspace() as name:
        main(Path(name), "long" in sys.argv)
