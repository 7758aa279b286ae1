"""Ground truth paired with a map's pixels: plots with a reading, and ground thermal images."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from osgeo import ogr

from ...engine import PIECE_VALUES
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...grid import Grid, Window
from ...i18n import tr, untranslated
from ...radiometry.planck import blackbody_radiance, brightness_temperature
from ..gdal_scope import reading
from ..rasters.fill import eroded
from ..rasters.raster import Raster
from ..tables.readings import listed, to_kelvin
from ..tables.table import column_key
from ..temperature import TemperatureScale
from .vectors import Feature, covered_pixels

MAX_PLOTS = 20_000
MAX_PLOT_PIXELS = 16_000_000  # in the rectangle around one plot

_NAME_FIELDS = (
    *("name", "plot", "plotid", "plotname", "plotlabel"),
    *("label", "site", "logger", "target", "id"),
)
_NO_READING = untranslated("Left out because {field} is empty or no temperature: {names}.")
_OFF_RASTER = untranslated("Left out because they lie off the raster: {names}.")
_NO_DATA = untranslated("Left out because the raster has no data there: {names}.")
_ALL_EDGE = untranslated("Left out because all their pixels are on their edge: {names}.")


@dataclass(frozen=True, eq=False)
class Plots:
    """Points or polygons in the map's CRS, with their temperature in the attribute `field`."""

    features: Sequence[Feature]
    field: str
    unit: TemperatureScale | None = None


@dataclass(frozen=True, eq=False)
class Site:
    """One plot or ground image, at map `position`.

    `ground` and `mapped` are in K: a plot's one reading and the mean of its `pixels`, or an
    image's value at each of them.
    """

    name: str
    position: tuple[float, float]
    ground: np.ndarray
    mapped: np.ndarray
    pixels: int
    attributes: dict[str, Any] = field(default_factory=dict)
    feature: Feature | None = None


def sample_plots(
    plots: Plots,
    raster: Raster,
    window: int = 1,
    feedback: Feedback = LOGGING,
    *,
    keep_edges: bool = True,
    wavelength: float | None = None,
) -> list[Site]:
    """The usable plots; the others are named in warnings. A point takes `window`² pixels.

    With a `wavelength` (µm), pixels are averaged in radiance.
    """
    check_window(window)
    if len(plots.features) > MAX_PLOTS:
        raise InputError(tr("There are over {limit} plots. Select fewer.").format(limit=MAX_PLOTS))
    values = [feature.attributes.get(plots.field) for feature in plots.features]
    readings = to_kelvin(values, plots.field, plots.unit, feedback)
    sites, left_out, names = [], defaultdict(list), feature_names(plots.features, plots.field)
    for index, (feature, name) in enumerate(zip(plots.features, names)):
        feedback.progress(index / len(readings))
        if np.isnan(readings[index]):
            left_out[_NO_READING].append(name)
            continue
        geometry = _geometry(feature, name, raster.grid)
        if geometry is None:
            left_out[_OFF_RASTER].append(name)
            continue
        pixels, reason = _pixels(geometry, raster, window, keep_edges)
        if not pixels.size:
            left_out[reason].append(name)
            continue
        position = geometry.Centroid().GetPoint_2D()
        pair = readings[[index]], _mean(pixels, wavelength)
        sites.append(Site(name, position, *pair, pixels.size, dict(feature.attributes), feature))
    for message, lost in left_out.items():
        feedback.warn(tr(message).format(field=plots.field, names=listed(lost)))
    return sites


def _mean(kelvin: np.ndarray, wavelength: float | None) -> np.ndarray:
    if wavelength is None:
        return kelvin.mean(dtype=float, keepdims=True)
    parts = np.array_split(kelvin, -(-kelvin.size // PIECE_VALUES))
    total = sum(blackbody_radiance(wavelength, part.astype(float)).sum() for part in parts)
    return brightness_temperature(wavelength, np.array([total / kelvin.size]))


def check_window(window: int) -> None:
    """Refuse a square of pixels that cannot lie around a point."""
    if window % 2 == 0:
        raise InputError(
            tr("A window of {size} pixels has no centre. Give an odd number.").format(size=window)
        )


def name_field(features: Sequence[Feature], other_than: str = "") -> str:
    """The field that looks most like a name, or ""."""
    first = features[0].attributes if features else {}
    others = {column_key(title): title for title in first if title != other_than}
    return next((others[key] for key in _NAME_FIELDS if key in others), "")


def feature_names(features: Sequence[Feature], other_than: str = "") -> list[str]:
    """From a field that looks like a name, or else the features' ids."""
    title = name_field(features, other_than)
    given = [feature.attributes.get(title) for feature in features]
    return [
        f"#{feature.id}" if name in (None, "") else str(name)
        for feature, name in zip(features, given)
    ]


def _geometry(feature: Feature, name: str, grid: Grid) -> Any:
    """The feature's shape, or None if it has none that is near the raster."""
    with reading(name):
        geometry = ogr.CreateGeometryFromWkt(feature.wkt) if feature.wkt else None
    if geometry is None or geometry.IsEmpty() or not np.isfinite(geometry.GetEnvelope()).all():
        return None
    west, east, south, north = geometry.GetEnvelope()
    corners = grid.to_pixel(np.array([west, east] * 2), np.repeat([south, north], 2))
    around = Window.around(*corners).within(grid.window)
    if geometry.GetDimension() > 0:
        check_size(name, around)
    return geometry.GetLinearGeometry() if around.rows and around.columns else None


def check_size(name: str, window: Window) -> None:
    """Refuse a plot that would not fit in memory."""
    if window.rows * window.columns > MAX_PLOT_PIXELS:
        raise InputError(
            tr("{name} spans over {limit} million pixels of the map. Make it smaller.").format(
                name=name, limit=MAX_PLOT_PIXELS // 10**6
            )
        )


def _pixels(geometry: Any, raster: Raster, size: int, keep_edges: bool) -> tuple[np.ndarray, str]:
    """The map's values on a plot, and the reason if there are none."""
    if geometry.GetDimension() == 0:
        points = list(geometry) if geometry.GetGeometryCount() else [geometry]
        found = [covered_pixels(Feature(point.ExportToWkt()), raster.grid)[0] for point in points]
        parts = [raster.read(pixel.grown(size // 2)).ravel() for pixel in found if pixel.rows]
        values = np.concatenate([np.zeros(0, np.float32), *parts])
        return values[np.isfinite(values)], _NO_DATA if parts else _OFF_RASTER
    window, inside = covered_pixels(Feature(geometry.ExportToWkt()), raster.grid)
    if keep_edges and not inside.any():
        return _pixels(geometry.Centroid(), raster, 1, True)
    if not keep_edges:
        inside = _without_edge(geometry, raster.grid, window, inside)
    if not inside.any():
        return np.zeros(0), _ALL_EDGE
    values = raster.read(window)[0][inside]
    return values[np.isfinite(values)], _NO_DATA


def _without_edge(geometry: Any, grid: Grid, window: Window, inside: np.ndarray) -> np.ndarray:
    """Drop the outermost ring of pixels; of a plot too small for that, those that its edge cuts."""
    core = eroded(inside)
    if core.any():
        return core
    for row, column in np.argwhere(inside):
        top, left = window.row + row + 0.5, window.column + column + 0.5
        reach = 0.49 * np.array([[-1, -1, 1, 1, -1], [-1, 1, 1, -1, -1]])
        ring = ", ".join(map("{} {}".format, *grid.to_map(top + reach[0], left + reach[1])))
        with reading(tr("A plot")):
            outline = ogr.CreateGeometryFromWkt(f"POLYGON (({ring}))")
            core[row, column] = geometry.Buffer(0).Contains(outline)
    return core
