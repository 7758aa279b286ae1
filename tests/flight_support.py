"""Helpers for tests on simulated flights."""

from dataclasses import replace

import numpy as np
from osgeo import gdal
from simulated_flight import ORIGIN
from support import write_raster

from tirkit.core.io.frames.frame_index import read_index, write_index
from tirkit.core.io.outputs import Outputs


def write_dem(path, flight, change=lambda heights, x, y: heights, **options):
    """The flight's true ground in 0.5 m cells, after `change`."""
    y, x = np.meshgrid(69.75 - np.arange(220) / 2, np.arange(200) / 2 - 39.75, indexing="ij")
    transform = (ORIGIN[0] - 40, 0.5, 0, ORIGIN[1] + 70, 0, -0.5)
    heights = change(ORIGIN[2] + flight.elevation(x, y), x, y)
    return write_raster(path, heights, transform=transform, **options)


def rewritten(index, path, keep=None, **changes):
    """A copy of an index with only the frames `keep`, and with members changed."""
    frames = read_index(index)
    frames = frames if keep is None else [frames[number] for number in keep]
    return save_index(path, [replace(frame, **changes) for frame in frames])


def save_index(path, frames):
    with Outputs({"OUTPUT": path}) as outputs:
        write_index(outputs, frames)
    return path


def errors(mosaic, flight):
    """A mosaic minus the ground's true temperature, NaN outside it."""
    dataset = gdal.Open(str(mosaic))
    values, (west, size, _, north, _, _) = dataset.ReadAsArray(), dataset.GetGeoTransform()
    rows, columns = np.indices(values.shape) + 0.5
    x, y = west + size * columns - ORIGIN[0], north - size * rows - ORIGIN[1]
    return values - flight.temperature(x, y)
