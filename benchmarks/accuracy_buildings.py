"""The dense surface: made-up towns, and Agroscope's DEM."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
from accuracy_orthophotos import REFERENCE, Survey
from reference import print_table, rms
from town_flight import Town

from tirkit.core.feedback import LOGGING
from tirkit.core.io.frames.frame_index import read_index
from tirkit.core.io.outputs import Outputs
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.rasters.regrid import on_grid
from tirkit.core.jobs.orthophotos.frame_cameras import adjusted_cameras
from tirkit.core.jobs.orthophotos.orient_frames import OrientSettings, orient_frames
from tirkit.core.jobs.orthophotos.orthomosaic import orthomosaic
from tirkit.core.jobs.orthophotos.tie_points import tie_points
from tirkit.core.photogrammetry.surface import surface_through

# The frames' width in pixels, the ground's contrast, and a pixel's noise in K.
TOWNS = (
    (240, 1.0, 0.03),
    (320, 1.0, 0.03),
    (320, 0.4, 0.03),
    (240, 0.4, 0.03),
    (320, 1.0, 0.1),
    (320, 0.4, 0.1),
    (640, 0.4, 0.06),
)


def mapped(index: Path) -> tuple[Path, Path]:
    """The mosaic and the surface of oriented frames."""
    paths = index.with_name("mosaic.tif"), index.with_name("surface.tif")
    with Outputs(dict(zip(("OUTPUT", "SURFACE"), paths))) as outputs:
        orthomosaic(read_index(index), outputs)
    return paths


def town_scores(town: Town, folder: Path) -> dict[str, float]:
    frames, ties, index = read_index(town.write(folder)), folder / "ties.csv", folder / "o.gpkg"
    with Outputs({"OUTPUT": ties}) as outputs:
        tie_points(frames, outputs)
    with Outputs({"OUTPUT": index}) as outputs:
        orient_frames(frames, ties, outputs, OrientSettings(town.write_control(folder / "gcp")))
    return town.score(*mapped(index))


def against_dem(index: Path, surface: Path) -> tuple[float, float]:
    """RMS (m) from Agroscope's DEM, of the dense surface and of the tie points' alone."""
    with Raster(surface) as dense, Raster(REFERENCE / "dem_flight1_41cm.tif") as dem:
        heights, grid = dense.read()[0], dense.grid
        reference = np.where(np.isnan(heights), np.nan, on_grid(dem, grid).read(grid.window)[0])
    points = adjusted_cameras(read_index(index), LOGGING)[3]
    rough = surface_through(points, 1.0).at(*grid.to_map(*(np.indices(heights.shape) + 0.5)))
    return rms(heights - reference), rms(rough - reference)


def main(folder: Path) -> None:
    rows = []
    for seed, (columns, contrast, noise) in enumerate(TOWNS, 11):
        town = Town(columns=columns, seed=seed, contrast=contrast, noise=noise)
        town = replace(town, drift=2.0, vignette=1.0)
        scores = town_scores(town, folder / str(seed))
        rows.append([columns, contrast, noise, *(f"{score:.1f}" for score in scores.values())])
    titles = ["Frame width (px)", "Contrast (K)", "Noise (K)", "Wrong by walls (%)"]
    titles += ["Empty by walls (%)", "Heights within 0.5 m (%)", "Pond (m)", "Plain roofs (m)"]
    print_table(titles, rows)
    for number in (1, 2):
        index = Survey(f"agroscope_xt_flight{number}", folder).oriented
        found = against_dem(index, mapped(index)[1])
        print("Flight {}: {:.2f} m from the DEM, the tie points {:.2f} m".format(number, *found))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as workspace:
        main(Path(workspace))
