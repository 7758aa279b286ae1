"""A 20,000 × 20,000 mosaic. Target: at most 1.5 times GDAL's copy, in at most 600 MB."""

import json
import sys
from pathlib import Path

import numpy as np
from harness import Cost, algorithm, compare, workspace
from osgeo import gdal, osr

SIDE = 20_000
WEST, NORTH, STEP = 500_000.0, 5_300_000.0, 0.1
LAYOUTS = {"Striped": [], "Tiled": ["TILED=YES"], "Tiled, LZW": ["TILED=YES", "COMPRESS=LZW"]}
WEATHER = {"HEIGHT": 100, "AIR_TEMPERATURE": 24, "HUMIDITY": 50}


def celsius(share: np.ndarray) -> np.ndarray:
    """The scene, at a `share` of its width."""
    return 15 + 30 * share


def write_mosaic(path: Path, side: int, options: list[str]) -> Path:
    """A round, noisy mosaic in °C, with no unit and an undeclared −9999 around it."""
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), side, side, 1, gdal.GDT_Float32, [*options, "BIGTIFF=YES"]
    )
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(32632)
    dataset.SetSpatialRef(reference)
    dataset.SetGeoTransform((WEST, STEP, 0, NORTH, 0, -STEP))
    share = np.arange(side, dtype=np.float32) / side
    strip = (celsius(share) + np.random.default_rng(0).normal(0, 0.3, (256, side))).astype("f4")
    for top in range(0, side, len(strip)):
        is_outside = (share[top : top + len(strip), None] - 0.5) ** 2 + (share - 0.5) ** 2 > 0.3
        dataset.WriteArray(np.where(is_outside, -9999, strip[: len(is_outside)]), 0, top)
        dataset.FlushCache()
    return path


def write_plots(path: Path, side: int) -> Path:
    """Twelve plots of 2 × 2 m along the diagonal."""
    features = []
    for share in np.linspace(0.2, 0.8, 12):
        x, y = WEST + share * side * STEP, NORTH - share * side * STEP
        ring = [[x - 1, y - 1], [x + 1, y - 1], [x + 1, y + 1], [x - 1, y + 1], [x - 1, y - 1]]
        shape = {"type": "Polygon", "coordinates": [ring]}
        ground = {"t": 1.2 * celsius(share) - 4}
        features.append({"type": "Feature", "geometry": shape, "properties": ground})
    crs = {"type": "name", "properties": {"name": "EPSG:32632"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return path


def time_layout(layout: str, side: int, repeats: int) -> None:
    with workspace() as folder:
        mosaic = write_mosaic(Path(folder, "mosaic.tif"), side, LAYOUTS[layout])
        plots = {"PLOTS": write_plots(Path(folder, "plots.geojson"), side), "FIELD": "t"}

        def run(name: str, out: Path, **parameters: object) -> Cost:
            return algorithm(name, {"INPUT": mosaic, "OUTPUT": out / "t.tif", **parameters})

        runs = {
            "`singleband`": lambda out: run("singleband", out, **WEATHER),
            "`vicarious`": lambda out: run("vicarious", out, **plots, REPORT=out / "r.html"),
            "`vicarious` with the difference, a second raster": lambda out: run(
                "vicarious", out, **plots, DIFFERENCE=out / "d.tif"
            ),
        }
        print(f"\n{layout}\n")
        compare(mosaic, runs, repeats)


if __name__ == "__main__":
    # Arguments, all optional: the repeats, and then the layouts.
    for chosen in sys.argv[2:] or LAYOUTS:
        time_layout(chosen, SIDE, int(sys.argv[1]) if sys.argv[1:] else 3)
