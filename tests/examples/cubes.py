import numpy as np
from support import CENTRES, planck, write_raster

__all__ = [
    "atmosphere",
    "brightnesstemperature",
    "compensate",
    "nem",
    "samplescene",
    "viewgeometry",
]


def _cube(folder):
    temperature = np.random.default_rng(0).uniform(285, 315, (12, 10))
    radiance = 0.98 * planck(CENTRES[:, None, None], temperature)
    return write_raster(folder / "cube.tif", radiance, centres=CENTRES, widths=0.2)


def samplescene(folder):
    return {"SENSOR": 2, "SIZE": 16, "HEIGHT": 100}


def brightnesstemperature(folder):
    return {"INPUT": _cube(folder)}


def atmosphere(folder):
    return {"INPUT": _cube(folder), "HEIGHT": 100}


compensate = atmosphere


def nem(folder):
    return {**atmosphere(folder), "COLD_THRESHOLD": 0.85}


def viewgeometry(folder):
    dem = write_raster(folder / "dem.tif", 300 + np.arange(120.0).reshape(12, 10))
    return {"INPUT": _cube(folder), "DEM": dem, "FLIGHT_ALTITUDE": 1500}
