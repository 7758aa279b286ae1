import numpy as np
from flown import Line
from support import UTM, write_raster

__all__ = ["geocode", "joinlines"]


def geocode(folder):
    return Line(rows=24, columns=20, step=36).write(folder)


def joinlines(folder):
    values, east = np.random.default_rng(0).uniform(20, 30, (12, 10)), (UTM[0] + 6, *UTM[1:])
    first = write_raster(folder / "first.tif", values, unit="°C")
    return {
        "INPUTS": [first, write_raster(folder / "second.tif", values, transform=east, unit="°C")]
    }
