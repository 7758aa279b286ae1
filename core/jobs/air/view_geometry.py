"""Each pixel's view angle, height, elevation and detector column (Pipia, section 3)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ...engine import Arrays, Block, Source, stream
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...geometry.line_scanner import LineScanner
from ...geometry.push_broom import PushBroom, view_bands
from ...grid import Grid, Window
from ...i18n import tr, tr_count
from ...io.display import styles
from ...io.elevation import open_elevation
from ...io.lines.flown_track import flown_track
from ...io.lines.space import reprojected
from ...io.outputs import Outputs
from ...io.rasters.raster import Raster
from ...io.rasters.regrid import on_grid
from ...io.rasters.writer import Layout, Quantity
from ...io.tables.navigation import Navigation
from ..lines.flight_line import Setup, check_scanner, line_scanner, navigation_crs, placed_track
from ..lines.tracing import Tracer, strips

BAND_NAMES = ("view angle (degrees)", "height (m)", "elevation (m)", "detector column")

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
    setup: Setup = Setup()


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
        and (
            flown_track(raster) is not None
            or (navigation.line_times is None and len(navigation.altitude) != grid.rows)
        )
    )
    feedback.info(
        tr("The raster is taken as a rectified map.")
        if is_map
        else tr("The raster's rows are taken as scan lines.")
    )
    sources: list[Source] = [raster.select([raster.count // 2])]
    is_traced = dem is not None and navigation.x is not None and not is_map
    if dem is not None and not is_traced:
        sources.append(on_grid(open_elevation(dem, feedback), placed))
    if is_map:
        view = _mapped(placed, navigation, flight, feedback)
    else:
        view = _of_lines(raster, dem, navigation, flight, feedback)

    def compute(block: Block) -> Arrays:
        values, has_data = view(block), np.isfinite(block.data[0][0])
        block.tally["data"] = np.count_nonzero(has_data)
        block.tally["underground"] = np.count_nonzero((values[1] <= 0) & has_data)
        values[:, ~(values[1] > 0) | ~has_data] = np.nan
        block.tally["known"] = np.count_nonzero(np.isfinite(values[1]))
        return {"OUTPUT": values}

    layout = Layout(Quantity.GEOMETRY, BAND_NAMES, style=styles.Ramp(styles.SEQUENTIAL, band=1))
    sinks = {"OUTPUT": outputs.raster("OUTPUT", grid, layout)}
    only = strips(grid) if is_traced else None
    tally = stream(grid, sources, compute, sinks, feedback, depth=48, only=only)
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


def _of_lines(
    raster: Raster, dem: Raster | None, navigation: Navigation, flight: Flight, feedback: Feedback
) -> View:
    """Scan lines, whose rays are followed to a DEM if there is one and they have positions."""
    setup, wanted = flight.setup, dem.grid.crs if dem else ""
    crs = navigation_crs(navigation, setup.crs, wanted)
    if dem is not None and navigation.x is not None and bool(crs) != bool(wanted):
        raise _needs_crs()
    track, space, scale = placed_track(navigation, crs, wanted, setup, feedback)
    scanner = line_scanner(raster, navigation, track, scale, flight.field_of_view, setup.mounting)
    check_scanner(raster, scanner, navigation, feedback)

    def draped(block: Block) -> np.ndarray:
        row, column = _pixels(block.window)
        eyes, directions = scanner.sights(row, column)
        slant = np.hypot(directions[..., 0], directions[..., 1]) / scale
        return view_bands(slant, eyes[..., 2], _elevation(block, flight), column)

    if dem is None or navigation.x is None:
        return draped
    tracer = Tracer.over(scanner, space, dem, None, feedback)

    def traced(block: Block) -> np.ndarray:
        strip = tracer.strip(block.window)
        altitude = strip.eyes[..., 2]
        elevation = np.where(strip.clearance <= 0, altitude - strip.clearance, strip.places[..., 2])
        return view_bands(strip.slant, altitude, elevation, _pixels(block.window)[1])

    return traced


def _mapped(grid: Grid, navigation: Navigation, flight: Flight, feedback: Feedback) -> View:
    """A rectified raster, each pixel seen from the nearest point of the track."""
    from scipy.spatial import cKDTree

    if grid.transform is None or navigation.x is None or len(navigation.altitude) < 2:
        raise InputError(tr("A rectified map needs georeferencing, and navigation with positions."))
    crs = navigation_crs(navigation, flight.setup.crs, grid.crs)
    if bool(crs) != bool(grid.crs):
        raise _needs_crs()
    track, space, _ = placed_track(navigation, crs, grid.crs, flight.setup, feedback)
    lines = np.linspace(track.line[0], track.line[-1], max(len(track.line), 500))
    sensor, mounting = PushBroom(flight.field_of_view, flight.detectors), flight.setup.mounting
    scanner = LineScanner(sensor, track, lines, replace(mounting, delay=0.0))
    dense = track.at(lines)
    tree = cKDTree(np.column_stack([dense.east, dense.north]))

    def view(block: Block) -> np.ndarray:
        row, column = _pixels(block.window)
        x, y = grid.to_map(row + 0.5, column + 0.5)
        x, y = (x, y) if grid.crs == space.crs else reprojected(x, y, grid.crs, space.crs)
        east, north = space.unit * x, space.unit * y
        pose = scanner.pose(tree.query(np.stack([east, north], axis=-1))[1])
        bands = sensor.view_of_map(pose, east, north, _elevation(block, flight))
        bands[3] = scanner.from_left(bands[3])
        return bands

    return view


def _needs_crs() -> InputError:
    return InputError(
        tr(
            "The navigation cannot be laid over the raster or the DEM, since one of them has no "
            "CRS. Assign one, or give that of the eastings and northings (SOURCE_CRS)."
        )
    )
