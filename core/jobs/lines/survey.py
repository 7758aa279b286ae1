"""Geocoded lines on one grid, checked to hold the same thing."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...engine import Source
from ...errors import InputError
from ...feedback import Feedback
from ...grid import Grid, Window
from ...i18n import tr
from ...io.display import styles
from ...io.frames.map_space import MapSpace
from ...io.gdal_scope import spatial_reference
from ...io.lines.flown_track import GROUND, TRACK, flown_track
from ...io.lines.likeness import is_categorical, layout_like
from ...io.lines.space import METRES_PER_DEGREE, reprojected
from ...io.rasters.raster import Raster
from ...io.rasters.regrid import on_grid, outline
from ...io.rasters.writer import Layout, Quantity
from ...io.temperature import temperature_scale
from .map_grid import MOST_PIXELS, tiled
from .picking import styled

_SAME_CENTRE = 0.25  # of a band's width


@dataclass(frozen=True, eq=False)
class Line:
    """`raster` reads in the survey's unit, and lies within the `window` of the survey's grid.

    `classes` gives the survey's value for each of its own, where those differ.
    """

    raster: Raster
    window: Window
    classes: np.ndarray | None = None

    def read(self, grid: Grid, window: Window, band: int | None = None) -> np.ndarray:
        """All bands, or one, in a window of the survey's `grid`."""
        raster = self.raster if band is None else self.raster.select([band])
        own = replace(
            grid,
            transform=grid.transform_of(self.window),
            rows=self.window.rows,
            columns=self.window.columns,
        )
        source: Source = on_grid(raster, own, "near")
        values = source.read(
            window._replace(
                row=window.row - self.window.row, column=window.column - self.window.column
            )
        )
        if self.classes is not None:
            is_class = (values >= 0) & (values < len(self.classes))
            values[is_class] = self.classes[values[is_class].astype(np.intp)]
        return values


@dataclass(frozen=True, eq=False)
class Survey:
    """The `lines` on `grid`, one of whose units has these `metres` along x and along y."""

    lines: list[Line]
    grid: Grid
    layout: Layout
    metres: np.ndarray

    def in_metres(self, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Near enough to compare the distances from two tracks."""
        return x * self.metres[0], y * self.metres[1]

    @property
    def bounds(self) -> np.ndarray:
        """Each line's extent (n, 4), in metres."""
        top, left, rows, columns = np.array([line.window for line in self.lines]).T
        corners = self.grid.to_map(top + rows, left), self.grid.to_map(top, left + columns)
        return np.column_stack([side for corner in corners for side in self.in_metres(*corner)])

    def track_of(self, line: Line) -> tuple[np.ndarray, float] | None:
        """The track (n, 3) in metres and the elevation under it, if the line states them."""
        if (flown := flown_track(line.raster)) is None:
            return None
        (x, y, z), own = flown.points.T, line.raster.grid.crs
        if own and self.grid.crs and own != self.grid.crs:
            x, y = reprojected(x, y, own, self.grid.crs)
        x, y = self.grid.to_map(*self.grid.to_pixel(x, y))  # to its side of 180°
        return np.column_stack([*self.in_metres(x, y), z]), flown.ground


def survey_of(rasters: Sequence[Raster], feedback: Feedback) -> Survey:
    """In the first line's CRS and unit, on the pixels of the finest line that is in this CRS."""
    for raster in rasters:
        if raster.grid.transform is None:
            raise InputError(
                tr("{name} is not on a map. Geocode it first.").format(name=raster.name)
            )
    layouts = [layout_like(raster) for raster in rasters]
    rasters = [_alike(raster, own, rasters[0], layouts[0]) for raster, own in zip(rasters, layouts)]
    grid, windows = _common_grid(rasters, feedback)
    layout, classes = _common_layout(layouts)
    metres = np.full(2, MapSpace(grid.crs).unit if grid.crs else 1.0)
    if grid.is_in_degrees:
        latitude = grid.to_map(grid.rows / 2, 0)[1]
        metres = METRES_PER_DEGREE * np.array([np.cos(np.radians(latitude)), 1])
    lines = [Line(*parts) for parts in zip(rasters, windows, classes)]
    return Survey(lines, tiled(grid, rasters[0].count), layout, metres)


def _alike(raster: Raster, own: Layout, first: Raster, wanted: Layout) -> Raster:
    """`raster` in the unit of the `first`."""
    scale, target = temperature_scale(own.unit), temperature_scale(wanted.unit)
    differs = None
    if raster.count != first.count:
        differs = tr("the number of bands")
    elif own.quantity != wanted.quantity and Quantity.UNSTATED not in (
        own.quantity,
        wanted.quantity,
    ):
        differs = tr("what it holds")
    elif own.unit != wanted.unit and not (scale and target):
        differs = tr("the unit")
    elif own.bands is not None and wanted.bands is not None:
        apart = np.abs(own.bands.centres - wanted.bands.centres) / wanted.bands.widths
        differs = tr("the wavelengths") if apart.max() > _SAME_CENTRE else None
    if differs:
        raise InputError(
            tr(
                "{name} differs from {first} in {what}. Join only results of one kind, made with "
                "the same settings."
            ).format(name=raster.name, first=first.name, what=differs)
        )
    if scale is None or target is None or scale == target:
        return raster
    zero, one = (scale.to_kelvin(np.array([0.0, 1.0])) - target.bias) / target.gain
    is_difference = own.quantity in (Quantity.TEMPERATURE_DIFFERENCE, Quantity.UNCERTAINTY)
    return raster.converted(one - zero, 0.0 if is_difference else zero)


def _common_grid(rasters: Sequence[Raster], feedback: Feedback) -> tuple[Grid, list[Window]]:
    crs = next((raster.grid.crs for raster in rasters if raster.grid.crs), "")
    grids = [raster.grid for raster in rasters]
    local = [
        g for g in grids if not g.crs or spatial_reference(g.crs).IsSame(spatial_reference(crs))
    ]
    finest = min(local, key=lambda grid: np.hypot(*grid.affine[:, 1]))
    (west, north), size = finest.affine[:, 0].tolist(), float(np.hypot(*finest.affine[:, 1]))
    base = Grid(finest.rows, finest.columns, (west, size, 0.0, north, 0.0, -size), crs)
    windows, moved = [], []
    for raster in rasters:
        corners = np.array(outline(raster.grid, raster.grid.window, base))
        if not corners.size:
            raise _far_apart()
        first, last = np.floor(corners.min(axis=1) + 1e-3), np.ceil(corners.max(axis=1) - 1e-3)
        windows.append(Window(*np.r_[first, last - first].astype(np.int64).tolist()))
        if windows[-1][2:] != raster.grid.window[2:]:
            moved.append(raster.name)
    spans = np.array(windows)
    first, last = spans[:, :2].min(axis=0), (spans[:, :2] + spans[:, 2:]).max(axis=0)
    whole = Window(*first.tolist(), *(last - first).tolist())
    if whole.rows * whole.columns > MOST_PIXELS:
        raise _far_apart()
    if moved:
        feedback.info(
            tr(
                "These lines lie on other grids, and are resampled to the nearest pixel once more: "
                "{names}. One CRS and resolution for all lines avoids that."
            ).format(names=", ".join(moved))
        )
    grid = Grid(whole.rows, whole.columns, base.transform_of(whole), crs, time=grids[0].time)
    return grid, [
        w._replace(row=w.row - whole.row, column=w.column - whole.column) for w in windows
    ]


def _far_apart() -> InputError:
    return InputError(tr("The lines lie too far apart for one map. Check their CRS."))


def _common_layout(layouts: Sequence[Layout]) -> tuple[Layout, list[np.ndarray | None]]:
    """The first's, with what all agree on. Classes are matched by their names."""
    first = layouts[0]
    metadata = {
        key: value
        for key, value in first.metadata.items()
        if key not in (TRACK, GROUND) and all(one.metadata.get(key) == value for one in layouts)
    }
    layout = replace(first, metadata=metadata, sparse=True)
    if listed := [one.good for one in layouts if one.good is not None]:
        layout = replace(layout, good=np.all(listed, axis=0))
    if len({(one.dtype, str(one.no_data), one.unit) for one in layouts}) > 1:
        layout = replace(layout, dtype="float32", no_data=np.nan)
    classes: list[np.ndarray | None] = [None] * len(layouts)
    if not isinstance(first.style, styles.Categories):
        return layout if is_categorical(layout) else styled(replace(layout, style=None)), classes
    known = {category.name: category for category in first.style.categories}
    for index, one in enumerate(layouts):
        own = one.style.categories if isinstance(one.style, styles.Categories) else ()
        if list(own) == list(first.style.categories) or not own:
            continue
        table = classes[index] = np.arange(max(c.value for c in own) + 1, dtype=np.float32)
        for category in own:
            if category.name not in known:
                taken = {c.value for c in known.values()}
                value = max(taken) + 1 if category.value in taken else category.value
                known[category.name] = replace(category, value=value)
            table[category.value] = known[category.name].value
    if len(known) > len({category.name for category in first.style.categories}):
        layout = replace(layout, style=styles.Categories(list(known.values())))
    if layout.dtype == "float32" or max(c.value for c in known.values()) >= layout.no_data > 0:
        layout = replace(layout, dtype="uint16", no_data=2**16 - 1)
    return layout, classes
