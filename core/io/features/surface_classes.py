"""Classes of surface, each with an emissivity or a material: polygons, or a raster of classes."""

from __future__ import annotations

import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from osgeo import gdal, ogr

from ...engine import Source
from ...errors import InputError
from ...grid import Grid, Window
from ...i18n import tr
from ..gdal_scope import reading
from ..rasters.mask import read_polygons
from ..rasters.raster import Raster
from ..rasters.regrid import on_grid
from ..tables.class_table import (
    OTHER_VALUES,
    ClassTable,
    SurfaceClass,
    as_number,
    class_key,
    label_of,
    materials,
    stated_emissivity,
)
from .vectors import Feature, layer_of, reprojected

_FIELD_NAMES = ("emissivity", "emiss", "material")
_MOST_MISFIT = 1.0  # pixels


@dataclass(frozen=True, eq=False)
class SurfaceClasses:
    """`placed` on a grid, it reads each pixel's place in `classes` from 1, and 0 in the gaps."""

    name: str
    classes: Sequence[SurfaceClass]
    placed: Callable[[Grid], Source]


def from_vector_file(
    path: str, field: str | None = None, table: ClassTable | None = None
) -> SurfaceClasses | None:
    """`from_polygons` for a file's one layer; None if it is no vector file."""
    if (polygons := read_polygons(path)) is None:
        return None
    with reading(polygons.name):
        store = gdal.OpenEx(path, gdal.OF_VECTOR)
        layers = map(store.GetLayer, range(store.GetLayerCount()))
        layer = next(one for one in layers if one.GetGeomType() != ogr.wkbNone)
        records = [one.items() for one in layer if one.geometry()]
    features = list(map(Feature, polygons.shapes, records))
    return from_polygons(polygons.name, features, polygons.crs, field, table)


def from_polygons(
    name: str,
    features: Sequence[Feature],
    crs: str,
    field: str | None = None,
    table: ClassTable | None = None,
) -> SurfaceClasses:
    """`field` holds an emissivity, a material or a class of `table`. `crs` is WKT, or ""."""
    shaped = [feature for feature in features if feature.wkt]
    if not shaped:
        raise InputError(tr("{name} has no polygons. Pick another layer.").format(name=name))
    column = _field(name, list(shaped[0].attributes), field)
    values = [label_of(feature.attributes[column]) for feature in shaped]
    found = {value: _class_of(value, value, table) for value in dict.fromkeys(values) if value}
    _check(name, list(found.values()), table)
    numbers = {one: number for number, one in enumerate(dict.fromkeys(found.values()), 1)}
    shapes = [(f.wkt, numbers[found[value]]) for f, value in zip(shaped, values) if value]
    return SurfaceClasses(name, list(numbers), lambda grid: _Burnt(name, shapes, crs, grid))


def from_class_raster(raster: Raster, table: ClassTable | None = None) -> SurfaceClasses:
    """Each value is a class of `table`, or the raster names it after one or after a material."""
    values = raster.sample()
    if raster.count > 1 or np.any(np.nan_to_num(values) % 1):
        raise InputError(
            tr(
                "{name} is not one band of whole numbers. Pick a raster of classes "
                "(EMISSIVITY_CLASSES), or give it as the emissivity raster (EMISSIVITY_RASTER)."
            ).format(name=raster.name)
        )
    names = {**dict.fromkeys(np.unique(values[np.isfinite(values)]).tolist(), "")}
    names.update({float(k): "" for k in table or () if as_number(k) is not None})
    names.update(_category_names(raster))
    codes = sorted(names)
    classes = [_class_of(label_of(code), names[code], table or {}) for code in codes]
    _check(raster.name, classes, table)
    classes.append(SurfaceClass(OTHER_VALUES, None))
    return SurfaceClasses(
        raster.name, classes, lambda grid: _Recoded(on_grid(raster, grid, "near"), np.array(codes))
    )


def _category_names(raster: Raster) -> dict[float, str]:
    with raster.lock, reading(raster.name):
        listed = raster.dataset.GetRasterBand(raster.numbers[0]).GetCategoryNames() or ()
    return {float(code): name for code, name in enumerate(listed) if name}


def _class_of(code: str, name: str, table: ClassTable | None) -> SurfaceClass:
    """With a table, a whole number is a code: class 1 is not an emissivity of 1."""
    if table and (listed := table.get(class_key(code)) or table.get(class_key(name or code))):
        return SurfaceClass(name, listed.emissivity) if name and as_number(name) is None else listed
    is_code = table is not None and as_number(name) == 1
    return SurfaceClass(name or code, None if is_code else stated_emissivity(name))


def _check(name: str, classes: Sequence[SurfaceClass], table: ClassTable | None) -> None:
    unknown = [one.name for one in classes if one.emissivity is None]
    has_codes = not table and any((as_number(text) or 0) > 1 for text in unknown)
    is_named = any(isinstance(one.emissivity, str) for one in classes)
    if len(unknown) == len(classes) or (has_codes and not is_named):
        raise InputError(
            tr(
                "These classes of {name} have no emissivity: {classes}. Give each a number from "
                "0.01 to 1 or a material, in a field (EMISSIVITY_FIELD) or in a table "
                "(EMISSIVITY_TABLE). The materials are: {materials}."
            ).format(name=name, classes=listed(unknown) or "–", materials=materials())
        )


def listed(names: Sequence[str], most: int = 12) -> str:
    """The first few, for a message."""
    return ", ".join(name[:40] for name in names[:most]) + ", …" * (len(names) > most)


def _field(layer: str, fields: Sequence[str], chosen: str | None) -> str:
    known = {field.casefold(): field for field in fields}
    if chosen in fields:
        return str(chosen)
    for name in [chosen] if chosen else _FIELD_NAMES:
        if name.casefold() in known:
            return known[name.casefold()]
    raise InputError(
        tr(
            "Choose the field of {layer} that holds the emissivity, the material or the class "
            "(EMISSIVITY_FIELD): {fields}."
        ).format(layer=layer, fields=", ".join(fields) or "–")
    )


@dataclass(frozen=True, eq=False)
class _Recoded:
    """The place of each value in the ascending `codes`; any other value comes after them."""

    source: Source
    codes: np.ndarray
    count = 1

    def read(self, window: Window) -> np.ndarray:
        values = self.source.read(window)
        place = np.searchsorted(self.codes, values).clip(max=len(self.codes) - 1)
        numbers = np.where(self.codes[place] == values, place, len(self.codes)) + 1
        return np.where(np.isnan(values), 0, numbers).astype(np.float32)


class _Burnt:
    """The number of the smallest polygon in which each pixel's centre lies."""

    count = 1

    def __init__(self, name: str, shapes: Sequence[tuple[str, int]], crs: str, grid: Grid) -> None:
        if grid.misfit > _MOST_MISFIT or (grid.domains and not (grid.transform or grid.gcps)):
            raise InputError(
                tr(
                    "The raster is not rectified, so {name} cannot be placed on it. Warp it first, "
                    "or give a raster of classes of the same size (EMISSIVITY_CLASSES)."
                ).format(name=name)
            )
        self._name, self._grid, self._lock = name, grid, threading.Lock()
        outlines = [wkt for wkt, _ in shapes]
        outlines = reprojected(outlines, crs, grid.crs) if crs and grid.crs else outlines
        with reading(name):
            placed = [
                (ogr.CreateGeometryFromWkt(wkt).GetLinearGeometry(), number)
                for wkt, (_, number) in zip(outlines, shapes)
                if wkt
            ]
            placed = [pair for pair in placed if not pair[0].IsEmpty()]
            if any(shape.GetDimension() != 2 for shape, _ in placed):
                message = tr("{name} has points or lines. Give polygons (EMISSIVITY_POLYGONS).")
                raise InputError(message.format(name=name))
            self._store = layer_of([])
            layer = self._store.GetLayer(0)
            layer.CreateField(ogr.FieldDefn("number", ogr.OFTInteger))
            for shape, number in sorted(placed, key=lambda pair: -pair[0].GetArea()):
                record = ogr.Feature(layer.GetLayerDefn())
                record.SetGeometry(shape)
                record.SetField(0, number)
                layer.CreateFeature(record)

    def read(self, window: Window) -> np.ndarray:
        west, *rest = self._grid.transform_of(window)
        size = int(window.columns), int(window.rows)
        with self._lock, reading(self._name):
            canvas = gdal.GetDriverByName("MEM").Create("", *size, 1, gdal.GDT_Float32)
            for turn in (0, -360, 360) if self._grid.passes_180 else (0,):
                canvas.SetGeoTransform((west + turn, *rest))
                layer = self._store.GetLayer(0)
                gdal.RasterizeLayer(canvas, [1], layer, options=["ATTRIBUTE=number"])
            return canvas.ReadAsArray()[None]
