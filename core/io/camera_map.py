"""A single camera file, opened as the raster of its temperatures."""

from __future__ import annotations

import uuid
from contextlib import suppress
from dataclasses import replace

import numpy as np
from osgeo import gdal

from ..errors import InputError, TirkitError
from ..feedback import LOGGING, Feedback
from ..grid import Grid
from ..i18n import tr
from .air.site import Site
from .frames.single_file import read_camera_file
from .gdal_scope import reading
from .rasters.band_metadata import band_items
from .rasters.raster import Raster
from .units import AnyUnit, TemperatureScale


def camera_raster(
    source: str,
    unit: AnyUnit | None = None,
    feedback: Feedback = LOGGING,
    zero_is_data: bool | None = None,
) -> Raster | None:
    """A radiometric JPEG, a matrix or the like, in kelvin and in memory; None for a plain raster.

    `unit` is that of a matrix which states none. The result needs no unit, and no closing.
    """
    camera = read_camera_file(
        source, unit if isinstance(unit, TemperatureScale) else None, zero_is_data
    )
    if camera is None:
        return None
    found, name = camera.thermogram, camera.frame.path.name
    feedback.info(tr("{name} is read as a camera's temperatures.").format(name=name))
    found.findings.tell(feedback, name)
    path = f"/vsimem/tirkit_{uuid.uuid4().hex}.tif"
    try:
        with reading(name):
            size = found.kelvin.shape[::-1]
            dataset = gdal.GetDriverByName("GTiff").Create(path, *size, 1, gdal.GDT_Float32)
            dataset.SetMetadataItem("TIRKIT_QUANTITY", found.quantity.value)
            band = dataset.GetRasterBand(1)
            band.SetUnitType("K")
            band.SetMetadata(band_items(camera.bands, None, 0)[""] if camera.bands else {})
            band.WriteArray(found.kelvin.astype(np.float32))
            band = dataset = None
        raster = Raster(path)
    finally:
        gdal.Unlink(path)  # the memory is freed once the raster is gone too
    raster.name, raster.grid = name, _over_its_picture(camera.frame.grid, source)
    raster.is_cleaned = found.is_cleaned
    return raster


def camera_site(site: Site, source: str) -> Site:
    """`site`, completed by the time and the position in a camera's file, if `source` is one."""
    with suppress(TirkitError):  # it is explained when the file is read for its pixels
        if camera := read_camera_file(source):
            return site.on(camera.frame.grid)
    return site


def instead_of_picture(raster: Raster, feedback: Feedback = LOGGING) -> Raster:
    """The temperatures in `raster`, if it is a radiometric JPEG; else `raster` itself."""
    return (raster.driver == "JPEG" and camera_raster(raster.path, None, feedback)) or raster


def _over_its_picture(grid: Grid, source: str) -> Grid:
    """Where QGIS draws the file, whose picture can be georeferenced, or larger than the data."""
    with suppress(InputError), Raster(source) as picture:
        shown = picture.grid
        zoom = shown.columns / grid.columns
        if picture.driver == "JPEG" and shown.rows == grid.rows * zoom:
            is_placed = shown.transform or zoom != 1
            transform = tuple((shown.affine * [1, zoom, zoom]).ravel().tolist())
            return replace(grid, transform=transform if is_placed else None, crs=shown.crs)
    return grid
