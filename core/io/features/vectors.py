"""Points and polygons: the pixels they cover, and writing them as a layer."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr

from ...errors import InputError, OutputError
from ...grid import Grid, Window
from ...i18n import tr
from ..display import styles
from ..gdal_scope import reading, spatial_reference, writing
from ..tables.table import guarded
from .outlines import simple_parts

VECTOR_DRIVERS = {"gpkg": "GPKG", "geojson": "GeoJSON", "shp": "ESRI Shapefile", "csv": "CSV"}
_FIELD_TYPES = {str: ogr.OFTString, int: ogr.OFTInteger64, float: ogr.OFTReal}
_GEOMETRY_TYPES = {
    "Point": ogr.wkbPoint,
    "PointZ": ogr.wkbPoint25D,
    "Polygon": ogr.wkbPolygon,
    "MultiPolygon": ogr.wkbMultiPolygon,
    "MultiPoint": ogr.wkbMultiPoint,
    "MultiLineString": ogr.wkbMultiLineString,
    "Any": ogr.wkbUnknown,
    "None": ogr.wkbNone,
}
_MULTI = ("MultiPoint", "MultiLineString", "MultiPolygon")  # by dimension
_SIMPLE = ("POINT", "POLYGON")
_JOINED_Z = re.compile(r"(?<=[a-z])(?=ZM?\b)")
_UNKNOWN = re.compile(r"(?<=[^,] )-?nan\b")


def _standard(wkt: str) -> str:
    """QGIS writes "PolygonZ", and "nan" for an unknown height. OGR reads neither."""
    wkt = _UNKNOWN.sub("0", wkt) if "nan" in wkt else wkt
    return _JOINED_Z.sub(" ", wkt) if "Z" in wkt else wkt


@dataclass(frozen=True)
class Feature:
    """A geometry as WKT ("" if it has none), with attributes that are plain Python values."""

    wkt: str
    attributes: Mapping[str, Any] = field(default_factory=dict)
    id: int = 0

    def __post_init__(self) -> None:
        object.__setattr__(self, "wkt", _standard(self.wkt))

    @classmethod
    def point(cls, x: float, y: float, attributes: Mapping[str, Any]) -> Feature:
        """A point at map position (x, y)."""
        return cls(f"POINT ({float(x)!r} {float(y)!r})", attributes)

    @property
    def is_point(self) -> bool:
        """True for a point or several."""
        return self.wkt.upper().startswith(("POINT", "MULTIPOINT"))


def reprojected(shapes: Iterable[str], source: str, target: str) -> list[str]:
    """Geometries (WKT) moved from one CRS to another; "" for one that has no place there."""
    references = spatial_reference(source), spatial_reference(target)
    shapes = [_standard(wkt) for wkt in shapes]
    if references[0].IsSame(references[1]):
        return shapes
    try:
        with reading(source[:60]):
            transformation = osr.CoordinateTransformation(*references)
    except InputError:
        return ["" for _ in shapes]
    return [wkt and _moved(wkt, transformation) for wkt in shapes]


def _moved(wkt: str, transformation: Any) -> str:
    try:
        with reading(wkt[:60]):
            geometry = ogr.CreateGeometryFromWkt(wkt)
            failed = geometry.Transform(transformation)
    except InputError:
        return ""
    return "" if failed else str(geometry.ExportToIsoWkt())


def covered_pixels(feature: Feature, grid: Grid) -> tuple[Window, np.ndarray]:
    """A window of `grid`, and in it the pixels under a point or with their centre in a polygon.

    The feature is in the grid's CRS. The mask is empty if it lies off the raster.
    """
    nothing = Window(0, 0, 0, 0), np.zeros((0, 0), bool)
    if not feature.wkt:
        return nothing
    with reading(tr("Feature {id}").format(id=feature.id)):
        geometry = ogr.CreateGeometryFromWkt(feature.wkt).GetLinearGeometry()
        west, east, south, north = geometry.GetEnvelope()
        corners = np.array([west, west, east, east]), np.array([south, north, south, north])
        if geometry.IsEmpty() or not np.all(np.isfinite(corners)):
            return nothing
        (top, bottom), (left, right) = (
            (math.floor(values.min()), math.floor(values.max()))
            for values in grid.to_pixel(*corners)
        )
        window = Window(top, left, bottom - top + 1, right - left + 1).within(grid.window)
        if not (window.rows and window.columns):
            return nothing
        if feature.is_point and top == bottom and left == right:
            return window, np.ones((1, 1), bool)
        return window, burnt(layer_of([geometry]), grid, window)


def gathered(groups: Iterable[Sequence[str]]) -> tuple[str, list[str]]:
    """Each group of geometries (WKT) as one without heights, and the kind of layer for them."""
    with reading(tr("Zones")):
        shapes = [_as_one(group) for group in groups]
    starts = {wkt.partition(" ")[0] for wkt in shapes if wkt}
    return next((kind for kind in _MULTI if {kind.upper()} == starts), "Any"), shapes


def _as_one(group: Sequence[str]) -> str:
    """Only the parts of the highest dimension are kept."""
    kind, _, rest = group[0].upper().partition(" ")
    if len(group) == 1 and rest.startswith("(") and kind.removeprefix("MULTI") in _SIMPLE:
        return f"MULTI{kind} ({rest})" if kind in _SIMPLE else f"{kind} {rest}"  # OGR is slower
    members = [ogr.CreateGeometryFromWkt(wkt).GetLinearGeometry() for wkt in group if wkt]
    parts = [part for member in members for part in simple_parts(member)]
    dimension = max((part.GetDimension() for part in parts), default=0)
    whole = ogr.Geometry(_GEOMETRY_TYPES[_MULTI[dimension]])
    for part in parts:
        if part.GetDimension() == dimension:
            whole.AddGeometry(part)
    whole.FlattenTo2D()
    return str(whole.ExportToWkt()) if parts else ""


def layer_of(geometries: Iterable[Any]) -> Any:
    """An OGR data source in memory, whose one layer has these geometries."""
    # GDAL 3.11 merged the Memory driver into MEM.
    store = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
    layer = store.CreateLayer("shapes")
    for geometry in geometries:
        shape = ogr.Feature(layer.GetLayerDefn())
        shape.SetGeometry(geometry)
        layer.CreateFeature(shape)
    return store


def burnt(store: Any, grid: Grid, window: Window) -> np.ndarray:
    """The pixels of `window` under the shapes of `layer_of`, which are in the grid's CRS."""
    canvas = gdal.GetDriverByName("MEM").Create("", int(window.columns), int(window.rows))
    west, *rest = grid.transform_of(window)
    for turn in (0, -360, 360) if grid.passes_180 else (0,):
        canvas.SetGeoTransform((west + turn, *rest))
        gdal.RasterizeLayer(canvas, [1], store.GetLayer(0), burn_values=[1])
    return canvas.ReadAsArray().astype(bool)


def write_layer(
    path: Path,
    features: Iterable[Feature],
    fields: Mapping[str, type],
    *,
    geometry: str = "Point",
    crs: str = "",
    metadata: Mapping[str, str] | None = None,
    renderer: str = "",
) -> None:
    """Write a layer whose `fields` are str, int or float, styled by a <renderer-v2> element."""
    driver = VECTOR_DRIVERS.get(path.suffix.lower()[1:])
    if driver is None:
        raise OutputError(
            tr("{name}: choose one of the endings {endings} for this layer.").format(
                name=path.name, endings=", ".join(VECTOR_DRIVERS)
            )
        )
    settings = {"CSV": ["GEOMETRY=AS_WKT"], "ESRI Shapefile": ["ENCODING=UTF-8"]}.get(driver, [])
    with writing(path.name):
        store = ogr.GetDriverByName(driver).CreateDataSource(str(path))
        try:
            reference = spatial_reference(crs) if crs else None
            layer = store.CreateLayer(path.stem, reference, _GEOMETRY_TYPES[geometry], settings)
            if driver == "GPKG":
                layer.SetMetadata(dict(metadata or {}))
            _fill(layer, features, fields, is_csv=driver == "CSV")
        finally:
            layer = store = None
    if renderer:
        path.with_suffix(".qml").write_text(styles.document(renderer), encoding="utf-8")


def _fill(
    layer: Any, features: Iterable[Feature], fields: Mapping[str, type], is_csv: bool
) -> None:
    for name, kind in fields.items():
        layer.CreateField(ogr.FieldDefn(name, _FIELD_TYPES[kind]))
    definition = layer.GetLayerDefn()
    columns = list(enumerate(fields.values(), definition.GetFieldCount() - len(fields)))
    # Setting fields is what takes time, so one record is reused, and keeps what has not changed.
    record, last = ogr.Feature(definition), [None] * len(fields)
    layer.StartTransaction()
    for feature in features:
        record.SetFID(ogr.NullFID)
        record.SetGeometry(ogr.CreateGeometryFromWkt(feature.wkt) if feature.wkt else None)
        values = list(map(feature.attributes.get, fields))
        for (index, kind), value, before in zip(columns, values, last):
            if value == before and type(value) is type(before):
                continue
            if value is None or not (kind is str or math.isfinite(value)):
                record.UnsetField(index)
            elif kind is str:
                record.SetFieldString(index, guarded(str(value)) if is_csv else str(value))
            else:
                record.SetField(index, kind(value))
        layer.CreateFeature(record)
        last = values
    layer.CommitTransaction()
