"""A raster's navigation as a line scanner on a map, checked against the raster."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...feedback import Feedback
from ...geometry.boresight import looks_mirrored
from ...geometry.line_scanner import LineScanner, Mounting
from ...geometry.push_broom import PushBroom, Track
from ...grid import Window
from ...i18n import tr
from ...io.frames.map_space import WGS84, MapSpace
from ...io.lines.space import UnknownSpace, is_geographic, space_for, true_north
from ...io.rasters.raster import Raster
from ...io.tables.navigation import Navigation, course, missed_lines, needs_times

_LONGEST_PAUSE = 10  # usual intervals between timed records, and at least a second
_MOST_LINES = 10  # by which a time offset may push the lines past the navigation's end
_MOST_CRAB = 40.0  # degrees
_NORTH_POINTS = 50
_STRIPS, _STRIP_LINES = 64, 12


@dataclass(frozen=True)
class Setup:
    """What the navigation leaves unsaid.

    `geoid_height` (m) is taken off its altitudes. `crs` is that of its eastings and northings.
    """

    mounting: Mounting = Mounting()
    geoid_height: float | None = None
    crs: str = ""


def navigation_crs(navigation: Navigation, *candidates: str) -> str:
    """The first of `candidates` that can be the CRS of the positions; "" if none can."""
    if navigation.is_geographic or navigation.x is None or navigation.y is None:
        return WGS84 if navigation.is_geographic else ""
    could_be_degrees = np.abs(navigation.x).max() <= 360 and np.abs(navigation.y).max() <= 90
    return next((c for c in candidates if c and (could_be_degrees or not is_geographic(c))), "")


def placed_track(
    navigation: Navigation, crs: str, wanted: str, setup: Setup, feedback: Feedback
) -> tuple[Track, MapSpace, float]:
    """The track on a map in metres, that map (`wanted`, if it is true to scale), and its scale."""
    navigation = replace(navigation, altitude=navigation.altitude - (setup.geoid_height or 0))
    if navigation.is_ellipsoidal and setup.geoid_height is None:
        feedback.warn(
            tr(
                "The heights in {name} are above the ellipsoid, but most DEMs are above sea level, "
                "which lies up to 100 m off. Give the geoid's height (GEOID_HEIGHT), or 0 if the "
                "ground's heights are above the ellipsoid too."
            ).format(name=navigation.name)
        )
    if navigation.x is None or navigation.y is None:
        return navigation.track(), UnknownSpace(""), 1.0
    places = np.column_stack([navigation.x, navigation.y])
    records = np.arange(len(places))
    some = np.unique(np.linspace(0, len(places) - 1, _NORTH_POINTS).astype(np.int64))
    space = space_for(places[some], crs, wanted)
    places = space.project(places, crs)
    is_fix = np.r_[True, np.diff(places, axis=0).any(axis=1)]  # a position repeats until the next
    if 0.02 < is_fix.mean() < 0.7:
        fixes = (
            replace(navigation, line=records).records(is_fix).track(*places[is_fix].T).at(records)
        )
        places = np.column_stack([fixes.east, fixes.north])
    north, scale = true_north(space, places[some])
    track = navigation.track(*places.T)
    if navigation.heading is not None:
        track = replace(track, heading=track.heading + np.interp(records, some, north))
        _check_heading(track, navigation.name, feedback)
    return track, space, scale


def line_scanner(
    raster: Raster,
    navigation: Navigation,
    track: Track,
    scale: float,
    field_of_view: float,
    mounting: Mounting,
) -> LineScanner:
    """The scanner that recorded `raster` along the `track` of this navigation."""
    rows, time = raster.grid.rows, navigation.time
    times = np.arange(rows, dtype=float)
    if navigation.line_times is not None and time is not None:
        track, times = replace(track, line=time), navigation.line_times
    elif navigation.line is None and len(navigation.altitude) != rows:
        if time is not None:
            raise needs_times(navigation.name)
        raise InputError(
            tr(
                "The navigation has {found} rows for {expected} scan lines. Add a line column."
            ).format(found=len(navigation.altitude), expected=rows)
        )
    elif time is not None and len(time) > 1 and (np.diff(time) > 0).all():
        as_time = replace(track, east=time).at(times).east  # so that a delay is in seconds
        track, times = replace(track, line=time), as_time
    if navigation.x is not None or navigation.line_times is not None:
        times = _covered(times, track.line, mounting.delay, navigation)
    sensor = PushBroom(field_of_view, raster.grid.columns)
    return LineScanner(sensor, track, times, mounting, scale)


def check_scanner(
    raster: Raster, scanner: LineScanner, navigation: Navigation, feedback: Feedback
) -> None:
    """Warn of lines without navigation, and if the image shows that it runs the other way."""
    rows, columns = raster.grid.window[2:]
    if missed := np.count_nonzero(np.isnan(scanner.times)):
        feedback.warn(
            tr(
                "{name} misses {count} of the {lines} scan lines, which are left out. Check that "
                "it belongs to this line, and the lines' times."
            ).format(name=navigation.name, count=missed, lines=rows)
        )
    if navigation.x is not None and (navigation.roll is None or navigation.pitch is None):
        feedback.info(tr("A roll or pitch that the navigation lacks is taken as 0."))
    band = raster.select([raster.count // 2])
    starts = np.unique(np.linspace(0, max(rows - _STRIP_LINES, 0), _STRIPS).astype(np.int64))
    strips = ((row, band.read(Window(row, 0, _STRIP_LINES, columns))[0]) for row in starts.tolist())
    if np.ptp(scanner.track.roll) and looks_mirrored(scanner, strips):
        feedback.warn(
            tr(
                "{name} seems to be mirrored: when the aircraft rolls, the ground slides the wrong "
                "way. Change MIRRORED, or else the sign of the roll, which must be positive with "
                "the right wing down."
            ).format(name=raster.name)
        )


def _covered(
    times: np.ndarray, records: np.ndarray, delay: float, navigation: Navigation
) -> np.ndarray:
    """`times`, with NaN where the navigation has no record near."""
    moments, intervals = times + delay, np.diff(records)
    usual = float(np.median(intervals)) if len(intervals) else 0.0
    is_timed = navigation.line_times is not None
    line = np.ptp(times) / max(len(times) - 1, 1)
    slack = max(
        usual if is_timed or len(records) > 2 else line, min(abs(delay), _MOST_LINES * line)
    )
    missed = (moments < records[0] - slack) | (moments > records[-1] + slack)
    if is_timed:
        interval = intervals[np.searchsorted(records, moments).clip(1, len(intervals)) - 1]
        missed |= interval > max(_LONGEST_PAUSE * usual, 1.0)
    if missed.all():
        raise missed_lines(navigation.name, records, moments)
    return np.where(missed, np.nan, times)


def _check_heading(track: Track, name: str, feedback: Feedback) -> None:
    crab = np.angle(np.exp(1j * (track.heading - course(track.east, track.north))), deg=True)
    typical = float(np.median(np.abs(crab)))
    if typical > _MOST_CRAB and np.ptp(track.east) + np.ptp(track.north) > 0:
        feedback.warn(
            tr(
                "The headings in {name} lie {angle:.0f}° off the course that was flown. They must "
                "be degrees clockwise from true north. Check them, and which coordinate is which."
            ).format(name=name, angle=typical)
        )
