"""Prints the demo's error against the truth, and draws its picture."""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from osgeo import gdal

from tirkit.core import Quality
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.rasters.spectral import spectral_axis


def read(path: Path) -> np.ndarray:
    with Raster(path) as raster:
        return raster.read()


def draw(folder: Path, temperature: np.ndarray, error: np.ndarray, emissivity: np.ndarray) -> Path:
    with Raster(folder / "emissivity.tif") as raster:
        bands = spectral_axis(raster).bands
    colours = emissivity[[bands.nearest(wavelength) for wavelength in (11.3, 9.6, 8.6)]]
    radiance = read(folder / "radiance.tif")[bands.nearest(8.6)]
    figure = Figure(figsize=(17, 4), constrained_layout=True)
    first, left, middle, right = figure.subplots(1, 4)
    first.imshow(
        radiance, cmap="gray", vmin=np.percentile(radiance, 3), vmax=np.percentile(radiance, 99)
    )
    figure.colorbar(left.imshow(temperature, cmap="inferno", vmin=15), label="°C")
    middle.imshow(np.moveaxis(np.nan_to_num(colours - 0.8) / 0.2, 0, -1).clip(0, 1))
    figure.colorbar(right.imshow(error, cmap="RdBu_r", vmin=-2, vmax=2), label="K", extend="both")
    titles = (
        "Radiance at 8.6 µm, as recorded",
        "Temperature",
        "Emissivity at 11.3, 9.6 and 8.6 µm",
        "Retrieved minus true",
    )
    for axes, title in zip((first, left, middle, right), titles):
        axes.set(title=title, xticks=[], yticks=[])
    figure.savefig(folder / "demo.png", dpi=100)
    return folder / "demo.png"


def main(folder: Path) -> None:
    temperature, emissivity = read(folder / "temperature.tif")[0], read(folder / "emissivity.tif")
    true_emissivity = read(folder / "true_emissivity.tif")
    error = temperature - read(folder / "true_temperature.tif")[0]
    metal = true_emissivity.max(axis=0) < 0.85
    emissivity_rmse = np.sqrt(np.nanmean((emissivity - true_emissivity)[:, ~metal] ** 2))
    print(
        f"\nError against the truth, on the {1 - metal.mean():.0%} of the scene that is not metal:"
    )
    print(f"  temperature RMSE {np.sqrt(np.nanmean(error[~metal] ** 2)):.2f} K")
    print(f"  emissivity RMSE  {emissivity_rmse:.3f}")
    covered = np.abs(error) < 2 * read(folder / "uncertainty.tif")[0]
    print(f"  within two sigma {covered[~metal & np.isfinite(error)].mean():.0%}")
    quality = read(folder / "quality.tif")[0].astype(np.uint8)
    lost, mended = quality == Quality.NO_DATA, quality & np.uint8(Quality.MENDED) > 0
    print(f"Mended: {mended.mean():.0%} of the pixels. In lost lines: {lost.mean():.1%}")
    flagged = (quality & ~np.uint8(Quality.MENDED) > 0) & ~lost
    print(
        f"Flagged: {flagged[metal].mean():.0%} of metal, {flagged[~metal].mean():.1%} of the rest"
    )
    print(f"\nResults: {folder}\nPicture: {draw(folder, temperature, error, emissivity)}")


if __name__ == "__main__":
    gdal.UseExceptions()
    main(Path(sys.argv[1]))
