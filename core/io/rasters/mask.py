"""Ground to leave out: a mask raster, polygons, or the clouds that a provider has flagged.

It is hidden where pixels are read, so it takes no part in any fit or statistic either.
"""

from __future__ import annotations

import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Union

import numpy as np
from osgeo import gdal, ogr

from ...engine import BLOCK_VALUES, windows
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...grid import Grid, Window
from ...i18n import tr
from ..features.vectors import burnt, layer_of, reprojected
from ..gdal_scope import reading
from ..products import Mark, Role
from .raster import Raster
from .regrid import on_grid

Hider = Callable[[Window], np.ndarray]
# A cloud's shadow is ground with a true temperature, so it stays.
CLOUDS = Mark.FILL | Mark.CLOUD | Mark.CLOUD_EDGE | Mark.CIRRUS
_SAMPLED_ROWS = 40
_MOST_MISFIT = 1.0  # pixels


@dataclass(frozen=True)
class Polygons:
    """Shapes as WKT, in `crs`; "" is the raster's own."""

    name: str
    shapes: Sequence[str]
    crs: str = ""


Mask = Union[Raster, Polygons]


def read_polygons(path: str) -> Polygons | None:
    """The shapes in a vector file; None if it is no such file."""
    name, store = Path(path).name, None
    with suppress(InputError), reading(name):
        store = gdal.OpenEx(path, gdal.OF_VECTOR)
    layers = [store.GetLayer(index) for index in range(store.GetLayerCount())] if store else []
    layers = [layer for layer in layers if layer.GetGeomType() != ogr.wkbNone]
    if len(layers) > 1:
        raise InputError(
            tr("{name} holds several layers. Add the one you need to QGIS, and pick it.").format(
                name=name
            )
        )
    if not layers:
        return None
    with reading(name):
        shapes = [one.geometry().ExportToIsoWkt() for one in layers[0] if one.geometry()]
        reference = layers[0].GetSpatialRef()
    return Polygons(name, shapes, reference.ExportToWkt() if reference else "")


class Marks:
    """A source of the `Mark` bits in a provider's `layers` of flags, as uint8 on `grid`.

    Only those that are `wanted` are read. `known` are the ones that the layers can tell.
    """

    count = 1

    def __init__(self, layers: Sequence[Raster], grid: Grid, wanted: int = 255) -> None:
        self.known, self.names, self._tables = Mark(0), [], []
        for layer in layers:
            if flags := {mark: bits for mark, bits in layer.product.flags.items() if mark & wanted}:
                values, table = np.arange(2**16, dtype=np.int32), np.zeros(2**16, np.uint8)
                for mark, (bits, pattern) in flags.items():
                    table[values & bits == pattern] |= np.uint8(mark)
                    self.known |= mark
                self.names.append(layer.name)
                self._tables.append((on_grid(layer, grid, "near"), table))

    def read(self, window: Window) -> np.ndarray:
        """(1, rows, columns)."""
        found = np.zeros((1, window.rows, window.columns), np.uint8)
        for source, table in self._tables:
            found |= table.take(np.fmax(source.read(window), 0).astype(np.uint16))
        return found

    def covers(self, window: Window) -> np.ndarray:
        """(rows, columns): whether a pixel has any mark."""
        return self.read(window)[0] != 0


def marks(raster: Raster, wanted: int = 255) -> Marks | None:
    """What the provider's flags say of the pixels of `raster`; None if none are beside it."""
    roles = {Role.QUALITY: Mark.INTERPOLATED, Role.WATER: Mark.WATER, Role.CLOUDS: 127}
    found = (one.find(role) for one in raster.products for role in roles if roles[role] & wanted)
    layers = [raster.beside(source) for source in dict.fromkeys(found) if source]
    return flags if (flags := Marks(layers, raster.grid, wanted)).known else None


def without_clouds(
    raster: Raster, feedback: Feedback = LOGGING, hide: int = CLOUDS, is_masked: bool = False
) -> Raster:
    """A view without the pixels that its provider has marked as any of `hide`.

    `is_masked` says that the user has given a mask, which may stand in for missing flags.
    """
    if (flags := marks(raster, hide)) is None:
        if Role.CLOUDS in raster.product.layers:
            message = tr(
                "The cloud flags of {name} are not beside it ({file}), so clouds are taken for "
                "ground. Put that file into the same folder, or give a mask (MASK)."
            ).format(name=raster.name, file=raster.product.cloud_file)
            is_doubtful = raster.product.needs_cloud_flags and not is_masked
            (feedback.warn if is_doubtful else feedback.info)(message)
        return raster
    view, share = _hidden(raster, flags.covers, flags.names[0])
    feedback.info(
        tr(
            "{name} marks about {share:.0%} of the pixels with data as cloud or cirrus, and they "
            "are left out."
        ).format(name=flags.names[0], share=share)
    )
    return view


def masked(raster: Raster, mask: Mask | None, feedback: Feedback = LOGGING) -> Raster:
    """A view without the pixels in `mask`: inside its polygons, or where its value is not 0."""
    if mask is None:
        return raster
    grid = raster.grid
    hider = _raster_hider(mask, grid) if isinstance(mask, Raster) else _polygon_hider(mask, grid)
    view, share = _hidden(raster, hider, mask.name)
    if share or any(hider(window).any() for window in windows(grid, BLOCK_VALUES)):
        feedback.info(
            tr("The mask {name} leaves out about {share:.0%} of the pixels with data.").format(
                name=mask.name, share=share
            )
        )
    else:
        feedback.warn(
            tr(
                "The mask {name} covers no pixel, so nothing is left out. Check where it lies, and "
                "its coordinate system (MASK)."
            ).format(name=mask.name)
        )
    return view


def _hidden(raster: Raster, hider: Hider, name: str) -> tuple[Raster, float]:
    """The view, and about which share of the pixels with data it hides."""
    grid, view = raster.grid, raster.hiding(hider)
    rows = np.unique(
        ((np.arange(_SAMPLED_ROWS) + 0.5) * grid.rows / _SAMPLED_ROWS).astype(np.int64)
    )
    lines = [Window(int(row), 0, 1, grid.columns) for row in rows]
    has_data = np.array([np.isfinite(raster.read(line)).any(axis=0) for line in lines])
    is_hidden = np.array([hider(line) for line in lines])
    share = float(is_hidden[has_data].mean()) if has_data.any() else 0.0
    blocks = map(view.read, windows(grid, BLOCK_VALUES // raster.count))
    if share == 1 and not any(np.isfinite(block).any() for block in blocks):
        raise InputError(
            tr(
                "{mask} leaves out every pixel of {name}. A mask marks what is to be left out, "
                "such as cloud, and is 0 or has no polygon where the ground is to be kept."
            ).format(mask=name, name=raster.name)
        )
    return view, share


def _raster_hider(mask: Raster, grid: Grid) -> Hider:
    if mask.count > 1:
        raise InputError(
            tr("The mask {name} has {count} bands. Give a raster with one band (MASK).").format(
                name=mask.name, count=mask.count
            )
        )
    if (flags := Marks([mask], grid, CLOUDS)).known:
        return flags.covers
    source = on_grid(mask, grid, "near")
    return lambda window: np.nan_to_num(source.read(window)[0]) != 0


def _polygon_hider(polygons: Polygons, grid: Grid) -> Hider:
    """It marks the pixels whose centre lies in a polygon."""
    if grid.misfit > _MOST_MISFIT or (grid.domains and not (grid.transform or grid.gcps)):
        raise InputError(
            tr(
                "The raster is not rectified, so polygons cannot be placed on it. Warp it first, "
                "or give a mask raster of the same size (MASK)."
            )
        )
    shapes = polygons.shapes
    if polygons.crs and grid.crs:
        shapes = reprojected(shapes, polygons.crs, grid.crs)
    with reading(polygons.name):
        geometries = [ogr.CreateGeometryFromWkt(wkt).GetLinearGeometry() for wkt in shapes if wkt]
    if any(not one.IsEmpty() and one.GetDimension() != 2 for one in geometries):
        message = tr("The mask {name} has points or lines. Give polygons (MASK).")
        raise InputError(message.format(name=polygons.name))
    store, lock = layer_of(geometries), threading.Lock()

    def is_hidden(window: Window) -> np.ndarray:
        with lock, reading(polygons.name):
            return burnt(store, grid, window)

    return is_hidden
