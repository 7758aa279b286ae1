"""Our temperatures against the providers' own, on real files. It draws docs/images/landsat.png."""

from __future__ import annotations

import re
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from osgeo import gdal
from reference import DATA, print_table

from tirkit import core
from tirkit.core.io.rasters.band_metadata import stated_sensor
from tirkit.core.io.rasters.raster import Raster

FOLDER = DATA / "radiance"
LEVEL_2 = {
    "Landsat 5, New South Wales": "landsat5/LT05_L2SP_090084_19980308_20200909_02_T1",
    "Landsat 8, South Australia": "landsat8/LC08_L2SP_098084_20210503_20210508_02_T1",
    "Landsat 8, Colombia": "landsat8/LC08_L2SP_008059_20191201_20200825_02_T1",
}


def stored(path: object) -> np.ndarray:
    return gdal.Open(str(path)).ReadAsArray()


def summary(error: np.ndarray) -> list[str]:
    error = error[np.isfinite(error)]
    return [f"{value:.3f}" for value in (np.median(error), *np.percentile(abs(error), [95, 100]))]


def landsat_brightness(band: Path) -> list[list[str]]:
    """Against the USGS's formula: as we give it, and as the band's response would."""
    stem, layer = re.fullmatch(r"(.+_T1)_(\w+)\.TIF", str(band)).groups()
    number = "6" if "LT05" in stem else layer[1:] if layer.startswith("B") else "10"
    text = Path(f"{stem}_MTL.txt").read_text()
    gain, bias, k1, k2 = (
        float(re.search(rf"{key}_BAND_{number} = (\S+)", text)[1])
        for key in ("RADIANCE_MULT", "RADIANCE_ADD", "K1_CONSTANT", "K2_CONSTANT")
    )
    counts = np.where(stored(band) > 0, stored(band), np.nan)
    radiance = counts / 1000 if layer == "ST_TRAD" else gain * counts + bias
    theirs = k2 / np.log(k1 / radiance + 1)
    with Raster(band) as raster:
        planck = stated_sensor(raster).bands.select([int(number == "11")]).planck
    by_response = np.nanmedian(planck.temperature(radiance) - theirs)
    ours = np.squeeze(core.brightness_temperature(band).temperature)
    return [[band.stem, *summary(ours - theirs), f"{by_response:.2f}"]]


def viirs_brightness(path: Path) -> list[list[str]]:
    store = gdal.OpenEx(str(path), gdal.OF_MULTIDIM_RASTER)
    rows = []
    for band, ours in zip(("M14", "M15", "M16"), core.brightness_temperature(path).temperature):
        table = store.GetRootGroup().OpenMDArray(f"{band}_LUT").ReadAsArray()
        rows.append(
            [f"VIIRS {band}", *summary(ours - table[stored(f'NETCDF:"{path}":{band}')]), ""]
        )
    return rows


def surface(stem: Path, **given: object) -> tuple[np.ndarray, np.ndarray]:
    """Our surface temperature from ST_TRAD, and its difference from the USGS's."""
    ours = core.singleband(f"{stem}_ST_TRAD.TIF", **given).temperature
    counts = stored(next(stem.parent.glob(f"{stem.name}_ST_B*.TIF")))
    return ours, ours - np.where(counts > 0, 0.00341802 * counts + 149, np.nan)


def draw(stem: Path) -> None:
    seen = np.squeeze(core.brightness_temperature(f"{stem}_ST_TRAD.TIF").temperature)
    ours, error = surface(stem, emissivity=f"{stem}_ST_EMIS.TIF")
    panels = (
        ("Brightness temperature, °C", seen - 273.15, "inferno", (-10, 45)),
        ("Surface temperature, °C", ours - 273.15, "inferno", (-10, 45)),
        ("Difference from the USGS's map, K", error, "RdBu_r", (-0.5, 0.5)),
    )
    figure, axes = plt.subplots(1, 3, figsize=(10, 4.2), constrained_layout=True)
    for panel, (title, values, colours, limits) in zip(axes, panels):
        image = panel.imshow(values[60:260, 150:350], colours, clim=limits, interpolation="nearest")
        panel.set(title=title, xticks=[], yticks=[], facecolor="#b0b0b0")
        figure.colorbar(image, ax=panel, location="bottom")
    figure.savefig(Path(__file__).parents[1] / "docs" / "images" / "landsat.png", dpi=100)


def main() -> None:
    figures = ["Median, K", "95 % within", "Largest"]
    bands = sorted([*FOLDER.glob("landsat8_level1/*.TIF"), *FOLDER.glob("landsat?/*TRAD.TIF")])
    rows = [row for band in bands for row in landsat_brightness(band)]
    rows += viirs_brightness(next(FOLDER.glob("viirs/*.nc")))
    print_table(["Brightness temperature", *figures, "Median by the response"], rows)
    rows = []
    for name, scene in LEVEL_2.items():
        stem, own = FOLDER / scene, {"emissivity": f"{FOLDER / scene}_ST_EMIS.TIF"}
        climate, water = (
            ("tropical", 4.115) if "Colombia" in name else ("midlatitude summer", 2.927)
        )
        usual = {"climate": climate, "water_vapour": water}
        for label, given in {
            "The USGS's air and emissivity": own,
            "The USGS's air, emissivity 0.97": {},
            "Only the climate, the USGS's emissivity": {**own, **usual},
        }.items():
            rows.append([name, label, *summary(surface(stem, **given)[1])])
    print_table(["Surface temperature", "Given", *figures], rows)
    draw(FOLDER / LEVEL_2["Landsat 8, Colombia"])


if __name__ == "__main__":
    main()
