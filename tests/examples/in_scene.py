import numpy as np
from support import CENTRES, pixel_box, planck, write_atmosphere, write_raster, write_vectors

__all__ = ["isac", "panelsky", "stac"]

TRANSMITTANCE = 0.95 - 0.05 * (CENTRES - 10.4) ** 2
PATH = (1 - TRANSMITTANCE) * planck(CENTRES, 290)
SKY = 3 + 0.5 * (CENTRES - 10.4) ** 2


def _cube(folder):
    temperature = np.random.default_rng(0).uniform(285, 305, (12, 10))
    leaving = planck(CENTRES[:, None, None], temperature)
    leaving[:, 8:, 6:] = (0.05 * planck(CENTRES, 300) + 0.95 * SKY)[:, None, None]
    radiance = PATH[:, None, None] + TRANSMITTANCE[:, None, None] * leaving
    return write_raster(folder / "cube.tif", radiance, centres=CENTRES, widths=0.2)


def stac(folder):
    return {"INPUT": _cube(folder)}


isac = stac


def panelsky(folder):
    return {
        "INPUT": _cube(folder),
        "ATMOSPHERE": write_atmosphere(folder / "a.csv", CENTRES, 0.2, TRANSMITTANCE, PATH, None),
        "PANEL": write_vectors(folder / "panel.geojson", [(pixel_box(8, 6, 4, 4), {})]),
        "PANEL_TEMPERATURE": 26.85,
    }
