"""Agroscope's two long flights, which come as arrays with Metashape's poses, as oriented frames."""

from __future__ import annotations

import json
from collections.abc import Sequence
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
from reference import DATA
from scipy import ndimage
from simulated_flight import write_frames

from tirkit.core.io.frames.frame_index import Frame, Pose
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.photogrammetry.camera import Lens

REFERENCE = DATA / "flights" / "agroscope_reference"
# FlirModel_XT.xml, for pixels eight times as large. Metashape has p1 and p2 the other way round.
_LENS = Lens(80, 64, 92.644, 41.261, 33.067, -0.02603, 0.23460, 0.18332, 0.003852, 0.008663)


def long_flight(number: int, folder: Path) -> list[Frame]:
    """Write the frames of flight 1 or 2 into `folder`. The DEM stands in for their tie points."""
    stored = np.load(DATA / "flights" / f"agroscope_long_flight{number}.npz")
    with Raster(REFERENCE / "dem_flight1_41cm.tif") as dem:
        heights = dem.read()[0, ::8, ::8]
        x, y = dem.grid.to_map(*(8 * np.indices(heights.shape) + 0.5))
    ground = np.stack([x, y, heights], axis=-1)[heights > 0]
    frames = []
    for name, second, pose in zip(stored["name"], stored["seconds"], stored["pose"]):
        near = ground - pose[:3]
        near = near[np.argsort(np.hypot(*near[:, :2].T))[:60]]
        time = datetime(2021, 6, 1, 12) + timedelta(seconds=float(second))
        placed = Pose(*pose.tolist(), "EPSG:2056", ground=near)
        frames.append(Frame(folder / f"{name}.tif", 80, 64, time=time, pose=placed, lens=_LENS))
    write_frames(frames, stored["centicelsius"] / 100)
    return frames


def plot_means(paths: Sequence[Path]) -> np.ndarray:
    """(rasters, plots): the means of the wheat plots that all of the rasters cover."""
    features = json.loads((REFERENCE / "Example.geojson").read_text(encoding="utf-8"))["features"]
    rings = [np.array(f["geometry"]["coordinates"][0])[:4, :2] for f in features]
    along, across = (np.mgrid[:12, :3].reshape(2, -1, 1) + 0.5) / np.array([12, 3])[:, None, None]
    spots = np.array([a + along * (b - a) + across * (d - a) for a, b, _, d in rings])
    means = []
    for path in paths:
        with Raster(path) as raster:
            cells = np.array(raster.grid.to_pixel(spots[..., 0], spots[..., 1])) - 0.5
            values = ndimage.map_coordinates(raster.read()[0], cells, order=1, cval=np.nan)
        means.append(values.mean(axis=1))
    return np.array(means)[:, np.isfinite(means).all(axis=0)]
