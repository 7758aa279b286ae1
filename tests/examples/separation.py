import numpy as np
from support import CENTRES, write_raster

from .cubes import atmosphere

__all__ = ["artemiss", "defilte", "polish", "tes"]

artemiss = defilte = tes = atmosphere


def polish(folder):
    emissivity = np.random.default_rng(0).normal(0.95, 0.005, (len(CENTRES), 12, 10))
    return {"INPUT": write_raster(folder / "e.tif", emissivity, centres=CENTRES, widths=0.2)}
