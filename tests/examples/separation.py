import numpy as np
from support import CENTRES, write_raster

from tirkit.core.atmosphere.conditions import Conditions
from tirkit.core.jobs.air.atmosphere import model_atmosphere
from tirkit.core.radiometry.bands import Bands

from .cubes import atmosphere

__all__ = ["artemiss", "defilte", "fitatmosphere", "polish", "retrieve", "tes"]

artemiss = defilte = tes = atmosphere


def retrieve(folder):
    air = model_atmosphere(Bands(CENTRES, np.array(0.2)), Conditions(height=100)).optics()
    radiance = air.sensor_radiance(np.random.default_rng(0).uniform(290, 315, 120), 0.97)
    cube = write_raster(folder / "c.tif", radiance.reshape(-1, 12, 10), centres=CENTRES, widths=0.2)
    return {"INPUT": cube, "HEIGHT": 100}


fitatmosphere = retrieve


def polish(folder):
    emissivity = np.random.default_rng(0).normal(0.95, 0.005, (len(CENTRES), 12, 10))
    return {"INPUT": write_raster(folder / "e.tif", emissivity, centres=CENTRES, widths=0.2)}
