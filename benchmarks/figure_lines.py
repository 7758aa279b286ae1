"""Draws docs/images/lines.png from the sample survey."""

from pathlib import Path

import matplotlib.pyplot as plt
from harness import algorithm, workspace
from osgeo import gdal

from tirkit.core.api.lines import join_lines


def main(folder: Path) -> None:
    maps = [folder / f"map{number}.tif" for number in (1, 2, 3)]
    for number, path in enumerate(maps, 1):
        flight = {"NAVIGATION": folder / "navigation.csv", "DEM": folder / "dem.tif"}
        line = {"OUTPUT": folder / "cube.tif", "TEMPERATURE": folder / f"line{number}.tif"}
        algorithm("samplescene", {"FLIGHT_LINE": number, "HEIGHT": 1000, **flight, **line})
        algorithm(
            "geocode", {"INPUT": line["TEMPERATURE"], **flight, "RESOLUTION": 2.8, "OUTPUT": path}
        )
    join_lines(maps).save(folder / "survey.tif")
    panels = {"line3.tif": "A raw line", "map3.tif": "Geocoded", "survey.tif": "Three lines joined"}
    images = [gdal.Open(str(folder / name)).ReadAsArray() for name in panels]
    widths = {"width_ratios": [image.shape[1] / image.shape[0] for image in images]}
    figure, axes = plt.subplots(
        1, 3, figsize=(10, 4.3), gridspec_kw=widths, constrained_layout=True
    )
    for panel, image, title in zip(axes, images, panels.values()):
        shown = panel.imshow(image, cmap="inferno", vmin=17, vmax=45, interpolation="nearest")
        panel.set_title(title)
        panel.axis("off")
    figure.colorbar(shown, ax=axes, label="°C", shrink=0.8)
    figure.savefig(Path(__file__).parents[1] / "docs" / "images" / "lines.png", dpi=100)


if __name__ == "__main__":
    with workspace() as name:
        main(Path(name))
