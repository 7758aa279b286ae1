import numpy as np
from support import planck, write_raster

__all__ = ["splitwindow"]


def splitwindow(folder):
    centres, kelvin = [10.9, 12.0], np.linspace(290, 310, 9 * 20).reshape(9, 20)
    radiance = [planck(centres[0], kelvin), planck(centres[1], kelvin - 1.5)]
    scene = write_raster(folder / "scene.tif", radiance, centres=centres, widths=0.8)
    return {"INPUT": scene, "NDVI": write_raster(folder / "ndvi.tif", np.full((9, 20), 0.4))}
