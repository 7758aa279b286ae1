"""A raster in scan lines, put on a map (Pipia, section 3)."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from ...engine import Arrays, Block, stream
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...geometry.mosaic import Tile, mosaic
from ...geometry.sensor import View
from ...grid import Grid
from ...i18n import tr
from ...io.lines.control import read_line_control
from ...io.lines.flown_track import FlownTrack, flown_track
from ...io.lines.geolocation import is_lookup_table, lookup_bands, open_geolocation
from ...io.lines.likeness import as_stored, is_categorical, layout_like
from ...io.lines.space import is_geographic
from ...io.outputs import Outputs
from ...io.rasters.raster import Raster
from ...io.rasters.swath import geolocation
from ...io.rasters.writer import Layout
from ...io.tables.navigation import Navigation
from ...io.tables.text import AnyPath
from ..calibrate.ground_report import Noting
from .control_fit import NUMBERS, ControlFit, fitted_to
from .flight_line import Setup, check_scanner, line_scanner, navigation_crs, placed_track
from .held_lines import HeldLines
from .locating import Located, provided, traced
from .map_grid import blocks, map_grid, tiled
from .picking import picked, styled
from .tracing import Tracer

_LOCATING = 0.25  # of the progress
_EXACT = 2**24  # the largest whole number that is read exactly


@dataclass(frozen=True)
class GeocodeSettings:
    """`field_of_view` (°), `ground_elevation` (m) and `control` go with a navigation.

    A `crs` of "" and a `resolution` (m) of None are chosen. `is_smooth` is bilinear resampling.
    """

    field_of_view: float = 40.0
    ground_elevation: float | None = None
    control: AnyPath | None = None
    crs: str = ""
    resolution: float | None = None
    is_smooth: bool = False
    setup: Setup = Setup()


DEFAULTS = GeocodeSettings()


def geocode(
    raster: Raster,
    source: Navigation | Raster | None,
    dem: Raster | None,
    outputs: Outputs,
    settings: GeocodeSettings = DEFAULTS,
    feedback: Feedback = LOGGING,
) -> dict[str, float | None]:
    """Write OUTPUT and REPORT, and return the numbers of the control points.

    `source` is the navigation, an IGM or a GLT; with None, the raster's own geolocation is used.
    """
    feedback, layout = Noting(feedback), replace(styled(layout_like(raster)), sparse=True)
    if flown_track(raster) is not None:
        raise InputError(
            tr("{name} is geocoded already. Give the raster in scan lines.").format(
                name=raster.name
            )
        )
    if settings.is_smooth and is_categorical(layout):
        feedback.warn(tr("Classes and flags cannot be interpolated, so the nearest pixel is used."))
        settings = replace(settings, is_smooth=False)
    layout = replace(layout, dtype="float32", no_data=np.nan) if settings.is_smooth else layout
    fit = None
    if isinstance(source, Raster) and is_lookup_table(source):
        tally = _by_lookup(raster, lookup_bands(source), layout, outputs, settings, feedback)
    else:
        if isinstance(source, Navigation):
            located, fit = _by_navigation(raster, source, dem, outputs, settings, feedback)
        else:
            located = _by_geolocation(raster, source, outputs, settings, feedback)
        tally = _mapped(raster, located, layout, outputs, settings, feedback)
    _tell(raster, tally, feedback)
    report = feedback.report(tr("Geocoding of {name}").format(name=raster.name))
    for finding in feedback.infos:
        report.paragraph(finding)
    if fit:
        fit.describe(report)
    outputs.report("REPORT", report)
    return fit.numbers if fit else dict.fromkeys(NUMBERS)


def _by_navigation(
    raster: Raster,
    navigation: Navigation,
    dem: Raster | None,
    outputs: Outputs,
    settings: GeocodeSettings,
    feedback: Feedback,
) -> tuple[Located, ControlFit | None]:
    if navigation.x is None:
        raise InputError(
            tr(
                "{name} has no positions. Add longitude and latitude, or easting and northing."
            ).format(name=navigation.name)
        )
    setup, dem_crs = settings.setup, dem.grid.crs if dem else ""
    control = settings.control and read_line_control(settings.control, raster.grid, raster.name)
    named = (setup.crs, dem_crs, settings.crs, raster.grid.crs, control.crs if control else "")
    crs = navigation_crs(navigation, *named)
    if not crs and any(named[:3]):
        raise _unknown_crs(navigation.name)
    projected = next((one for one in (*named, crs) if one and not is_geographic(one)), "")
    wanted = settings.crs or dem_crs or projected
    track, space, scale = placed_track(navigation, crs, wanted, setup, feedback)
    scanner = line_scanner(raster, navigation, track, scale, settings.field_of_view, setup.mounting)
    tracer = Tracer.over(scanner, space, dem, settings.ground_elevation, feedback)
    fit = None
    if control:
        fit = fitted_to(control, projected or space.crs, tracer, space, feedback)
        mounting = fit.fit.scanner.mounting  # its delay may bring other lines into the navigation
        scanner = line_scanner(raster, navigation, track, scale, settings.field_of_view, mounting)
        tracer = replace(tracer, scanner=scanner)
    check_scanner(raster, scanner, navigation, feedback)
    if dem is not None and settings.ground_elevation is not None:
        feedback.info(tr("The DEM is used, and not the ground elevation."))
    scratch = outputs.scratch("places")
    return traced(raster, tracer, space, scratch, feedback.part(0, _LOCATING)), fit


def _by_geolocation(
    raster: Raster,
    second: Raster | None,
    outputs: Outputs,
    settings: GeocodeSettings,
    feedback: Feedback,
) -> Located:
    if second is not None:
        source = open_geolocation(second, raster.grid, settings.setup.crs, settings.crs)
    elif (own := geolocation(raster.grid)) is not None:
        source = own
    else:
        raise InputError(
            tr(
                "{name} does not say where its pixels lie. Give its navigation (NAVIGATION), or "
                "an IGM or GLT file (GEOLOCATION)."
            ).format(name=raster.name)
        )
    with source:
        if settings.crs and not source.crs:
            raise _unknown_crs((second or raster).name)
        outputs.protect(source.files)
        scratch = outputs.scratch("places")
        return provided(raster, source, settings.crs, scratch, feedback.part(0, _LOCATING))


def _unknown_crs(name: str) -> InputError:
    return InputError(
        tr(
            "The CRS of the eastings and northings in {name} is unknown. Give it (SOURCE_CRS)."
        ).format(name=name)
    )


def _mapped(
    raster: Raster,
    located: Located,
    layout: Layout,
    outputs: Outputs,
    settings: GeocodeSettings,
    feedback: Feedback,
) -> Counter[str]:
    swath = replace(located.swath, is_smooth=settings.is_smooth)
    placed, tiles = map_grid(
        swath, located.space, settings.crs, settings.resolution, raster.count, feedback
    )
    if not placed.crs:
        feedback.warn(tr("The map has no CRS, since the positions name none. Give it (CRS)."))
    points = np.column_stack([*placed.from_metres(*located.track.T[:2]), located.track[:, 2]])
    layout = replace(
        layout, metadata={**layout.metadata, **FlownTrack(points, located.elevation).items}
    )
    grid = replace(placed.grid, time=raster.grid.time)
    sink, held = outputs.raster("OUTPUT", grid, layout), HeldLines(raster)

    def combine(tile: Tile) -> Arrays:
        seen = np.zeros(tile.shape, bool)
        whole = View(seen, *np.zeros((3, 0)))
        for _, where, view in tile.views():
            seen[where] = view.seen
            whole = view._replace(seen=seen)
        return _values(held, whole, layout, settings.is_smooth, tile.tally)

    return mosaic(
        grid,
        swath,
        located.ground,
        combine,
        {"OUTPUT": sink},
        feedback.part(_LOCATING, 1),
        only=blocks(
            grid,
            tiles if getattr(sink, "is_sparse", False) else None,
            raster.count,
            placed.coarseness,
        ),
        in_metres=placed.in_metres,
    )


def _by_lookup(
    raster: Raster,
    table: Raster,
    layout: Layout,
    outputs: Outputs,
    settings: GeocodeSettings,
    feedback: Feedback,
) -> Counter[str]:
    if settings.crs or settings.resolution or settings.is_smooth:
        feedback.warn(
            tr(
                "A GLT fixes the map's grid and its pixels, so CRS, RESOLUTION and RESAMPLING have "
                "no effect. Give the IGM to choose them."
            )
        )
    own = table.grid
    grid = Grid(own.rows, own.columns, own.transform, own.crs, time=raster.grid.time)
    grid, held = tiled(grid, raster.count), HeldLines(raster)

    def compute(block: Block) -> Arrays:
        columns, rows = np.abs(block.data[0]) - 0.5
        seen = (columns > 0) & (rows > 0)
        if (columns[seen] > raster.grid.columns).any() or (rows[seen] > raster.grid.rows).any():
            raise InputError(
                tr(
                    "{name} points to pixels that {line} lacks. Give the GLT of this very line."
                ).format(name=table.name, line=raster.name)
            )
        view = View(seen, columns[seen], rows[seen], rows[seen])
        return _values(held, view, layout, False, block.tally)

    sinks = {"OUTPUT": outputs.raster("OUTPUT", grid, layout)}
    return stream(grid, [table], compute, sinks, feedback, only=blocks(grid, None, raster.count))


def _values(
    raster: HeldLines, view: View, layout: Layout, is_smooth: bool, tally: Counter[str]
) -> Arrays:
    values = picked(raster, view, is_smooth)
    tally["seen"] = len(view.rows)
    tally["filled"] = int(any(np.isfinite(band).any() for band in values)) if len(view.rows) else 0
    if layout.dtype in ("int32", "uint32"):
        tally["rounded"] = np.count_nonzero(np.abs(values) > _EXACT)
    return {"OUTPUT": as_stored(values, layout)}


def _tell(raster: Raster, tally: Counter[str], feedback: Feedback) -> None:
    if not tally["filled"]:
        raise InputError(
            tr("The map is empty. Check that {name} holds data, and the resolution.").format(
                name=raster.name
            )
        )
    if tally["hidden"]:
        feedback.info(
            tr(
                "The terrain hides {count} pixels of the map from the sensor. They stay empty."
            ).format(count=tally["hidden"])
        )
    if tally["rounded"]:
        feedback.warn(
            tr(
                "Whole numbers above 16 777 216 are rounded. If they are flags, put their upper "
                "bits in a raster of their own."
            )
        )
