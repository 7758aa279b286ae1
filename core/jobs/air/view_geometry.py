"""Each pixel's view angle, height, elevation and detector column (Pipia, section 3)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ...engine import Arrays, Block, Source, stream
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...geometry.push_broom import PushBroom, Track
from ...grid import Grid, Window
from ...i18n import tr, tr_count
from ...io.display import styles
from ...io.gdal_scope import spatial_reference, transformed
from ...io.outputs import Outputs
from ...io.rasters.raster import Raster
from ...io.rasters.regrid import on_grid
from ...io.rasters.writer import Layout, Quantity
from ...io.tables.navigation import Navigation

BAND_NAMES = ("view angle (degrees)", "height (m)", "elevation (m)", "detector column")
_TERRAIN_PIXELS = 2000  # along the longer side of the terrain that rays are traced over
_METRES_PER_DEGREE = 111_200.0

View = Callable[[Block], np.ndarray]


class Arrangement(IntEnum):
    """How the raster's pixels lie, by the index in `ARRANGEMENT`."""

    DETECT = 0
    SCAN_LINES = 1
    MAP = 2


@dataclass(frozen=True)
class Flight:
    """`navigation`, or else a constant `altitude` (m above sea level).

    `ground_elevation` stands in for a DEM. `detectors` is needed for a rectified raster.
    """

    field_of_view: float = 40.0
    altitude: float | None = None
    navigation: Navigation | None = None
    ground_elevation: float | None = None
    arrangement: Arrangement = Arrangement.DETECT
    detectors: int = 640


def view_geometry(
    raster: Raster,
    dem: Raster | None,
    flight: Flight,
    outputs: Outputs,
    feedback: Feedback = LOGGING,
) -> None:
    """Write OUTPUT on the raster's grid."""
    navigation = flight.navigation
    if navigation is None and flight.altitude is not None:
        navigation = Navigation(np.zeros(1), np.array([flight.altitude]))
    if navigation is None or (dem is None and flight.ground_elevation is None):
        raise InputError(
            tr("Give the flight altitude or a navigation table, and a DEM or the ground elevation.")
        )
    grid = raster.grid
    is_placed = grid.transform is not None or len(grid.gcps) >= 3
    placed = replace(grid, transform=tuple(grid.affine.ravel())) if is_placed else grid
    is_map = flight.arrangement is Arrangement.MAP or (
        flight.arrangement is Arrangement.DETECT
        and grid.transform is not None
        and navigation.x is not None
        and len(navigation.altitude) != grid.rows
    )
    feedback.info(
        tr("The raster is taken as a rectified map.")
        if is_map
        else tr("The raster's rows are taken as scan lines.")
    )
    sources: list[Source] = [raster.select([raster.count // 2])]
    if dem is not None and navigation.x is not None and not is_map:
        view = _traced(grid, dem, navigation, flight)
    else:
        sources += [] if dem is None else [on_grid(dem.select([0]), placed)]
        view = (_mapped if is_map else _draped)(placed, navigation, flight)

    def compute(block: Block) -> Arrays:
        values, has_data = view(block), np.isfinite(block.data[0][0])
        block.tally["data"] = np.count_nonzero(has_data)
        block.tally["underground"] = np.count_nonzero((values[1] <= 0) & has_data)
        values[:, ~(values[1] > 0) | ~has_data] = np.nan
        block.tally["known"] = np.count_nonzero(np.isfinite(values[1]))
        return {"OUTPUT": values}

    layout = Layout(Quantity.GEOMETRY, BAND_NAMES, style=styles.Ramp(styles.SEQUENTIAL, band=1))
    sinks = {"OUTPUT": outputs.raster("OUTPUT", grid, layout)}
    tally = stream(grid, sources, compute, sinks, feedback, depth=48)
    if not is_map and tally["data"] < 0.9 * grid.rows * grid.columns:
        feedback.warn(
            tr("Much of the raster is no-data. If it is rectified, give navigation with positions.")
        )
    message = tr_count(
        "One pixel has no geometry: it lies above the flight, or off the DEM or "
        "the swath. Check the DEM, and that altitudes are in m above sea level.",
        "{count} pixels have no geometry: {underground} lie above the flight, and the rest off "
        "the DEM or the swath. Check the DEM, and that altitudes are in m above sea level.",
        tally["data"] - tally["known"],
    ).format(count=tally["data"] - tally["known"], underground=tally["underground"])
    if not tally["known"]:
        raise InputError(message)
    if tally["known"] < tally["data"]:
        feedback.warn(message)


def _pixels(window: Window) -> tuple[np.ndarray, np.ndarray]:
    return window.row + np.arange(window.rows)[:, None], window.column + np.arange(window.columns)


def _elevation(block: Block, flight: Flight) -> np.ndarray:
    shape = block.data[0].shape[1:]
    return block.data[1][0] if len(block.data) > 1 else np.full(shape, flight.ground_elevation)


def _check_lines(navigation: Navigation, grid: Grid) -> None:
    if navigation.line is None and len(navigation.altitude) != grid.rows:
        raise InputError(
            tr(
                "The navigation has {found} rows for {expected} scan lines. Add a line column."
            ).format(found=len(navigation.altitude), expected=grid.rows)
        )


def _draped(grid: Grid, navigation: Navigation, flight: Flight) -> View:
    """Scan lines whose ground is known without tracing rays."""
    _check_lines(navigation, grid)
    sensor, track = PushBroom(flight.field_of_view, grid.columns), navigation.track()

    def view(block: Block) -> np.ndarray:
        (row, column), elevation = _pixels(block.window), _elevation(block, flight)
        return sensor.view_of_lines(track.at(row), column, lambda *_: elevation, 0.0)

    return view


def _traced(grid: Grid, dem: Raster, navigation: Navigation, flight: Flight) -> View:
    """Scan lines whose rays are followed to the DEM."""
    from scipy.ndimage import map_coordinates

    _check_lines(navigation, grid)
    sensor = PushBroom(flight.field_of_view, grid.columns)
    track, scale = _placed_track(navigation, dem.grid.crs)
    rays = sensor.rays(track, np.array([[0], [grid.columns - 1]]))
    margin = np.abs(rays).max() * (track.altitude.max() + 500) + 100
    west, north = track.east.min() - margin, track.north.max() + margin
    width, height = np.ptp(track.east) + 2 * margin, np.ptp(track.north) + 2 * margin
    step = max(width, height) / _TERRAIN_PIXELS
    transform = (west / scale[0], step / scale[0], 0, north / scale[1], 0, -step / scale[1])
    local = Grid(int(height / step) + 1, int(width / step) + 1, transform, dem.grid.crs)
    ground = on_grid(dem.select([0]), local).read(local.window)[0]
    start = float(np.median(ground[np.isfinite(ground)])) if np.isfinite(ground).any() else 0.0

    def terrain(x: np.ndarray, y: np.ndarray) -> np.ndarray:
        position = [(north - y) / step - 0.5, (x - west) / step - 0.5]
        return np.asarray(map_coordinates(ground, position, order=1, cval=np.nan))

    def view(block: Block) -> np.ndarray:
        row, column = _pixels(block.window)
        return sensor.view_of_lines(track.at(row), column, terrain, start)

    return view


def _mapped(grid: Grid, navigation: Navigation, flight: Flight) -> View:
    """A rectified raster, each pixel seen from the nearest point of the track."""
    from scipy.spatial import cKDTree

    if grid.transform is None or navigation.x is None or len(navigation.altitude) < 2:
        raise InputError(tr("A rectified map needs georeferencing, and navigation with positions."))
    sensor = PushBroom(flight.field_of_view, flight.detectors)
    track, scale = _placed_track(navigation, grid.crs)
    lines = np.linspace(track.line[0], track.line[-1], max(len(track.line), 500))
    dense = track.at(lines)
    tree = cKDTree(np.column_stack([dense.east, dense.north]))

    def view(block: Block) -> np.ndarray:
        row, column = _pixels(block.window)
        x, y = grid.to_map(row + 0.5, column + 0.5)
        east, north = x * scale[0], y * scale[1]
        nearest = lines[tree.query(np.stack([east, north], axis=-1))[1]]
        return sensor.view_of_map(track.at(nearest), east, north, _elevation(block, flight))

    return view


def _placed_track(navigation: Navigation, crs: str) -> tuple[Track, np.ndarray]:
    """The track in `crs` scaled to metres, and the metres per unit along x and y."""
    points = np.column_stack([np.asarray(navigation.x), np.asarray(navigation.y)])
    scale = np.ones(2)
    if crs:
        if navigation.is_geographic:
            points = transformed(points, "EPSG:4326", crs)
        step = 1e-5 if spatial_reference(crs).IsGeographic() else 1.0
        degrees = transformed(points.mean(axis=0) + step * np.eye(3, 2), crs, "EPSG:4326")
        shifts = (degrees[:2] - degrees[2]) * [np.cos(np.radians(degrees[2, 1])), 1]
        scale = np.hypot(*shifts.T) * _METRES_PER_DEGREE / step
    elif navigation.is_geographic:
        raise InputError(tr("Longitude and latitude need a raster and DEM with a CRS. Assign one."))
    return navigation.track(*(points * scale).T), scale
