"""Scan lines to maps."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Optional

from ..errors import InputError
from ..geometry.line_scanner import Mounting
from ..i18n import tr
from ..io.lines.times import Timing
from ..io.rasters.raster import Raster
from ..io.tables.navigation import Navigation, read_navigation
from ..io.tables.text import AnyPath
from ..jobs.lines import geocode as geocoding
from ..jobs.lines import join_lines as joining
from ..jobs.lines.flight_line import Setup
from .call import Call, Source, choice, number, numbers, path_of, public
from .result import Result

Numbers = Mapping[str, Optional[float]]


@public()
def geocode(
    raster: Source,
    *,
    navigation: AnyPath | None = None,
    dem: AnyPath | None = None,
    ground_elevation: float | None = None,
    field_of_view: float = 40.0,
    geolocation: AnyPath | None = None,
    control: AnyPath | None = None,
    crs: str = "",
    resolution: float | None = None,
    resampling: str = "nearest",
    line_times: AnyPath | None = None,
    start_time: str | float | None = None,
    line_rate: float | None = None,
    geoid_height: float | None = None,
    source_crs: str = "",
    mirrored: bool = False,
    boresight: Sequence[float] = (0.0, 0.0, 0.0),
    time_offset: float = 0.0,
) -> Result:
    """A raster in scan lines, on a map. The map is held in memory, with its empty corners.

    Args:
        raster: A path, (rows, columns), (bands, rows, columns), or a `Result` for all its arrays.
        navigation: A navigation table or an SBET file.
        dem: An elevation model's file, in m above sea level.
        ground_elevation: In m, for flat ground.
        field_of_view: Across the track, in degrees.
        geolocation: An IGM or GLT file, instead of the navigation. A swath needs neither.
        control: A file of control points, to fit the boresight and the time offset.
        crs: The map's, such as "EPSG:32632". By default, the DEM's or the local UTM zone.
        resolution: In m. By default, the spacing of the pixels across the track.
        resampling: "nearest" or "bilinear".
        line_times: A table of the lines' times, for navigation by time.
        start_time: The first line's time, instead of that table: seconds, or a date and time.
        line_rate: Lines per second, with `start_time`.
        geoid_height: In m. It is taken off altitudes that are above the ellipsoid.
        source_crs: That of eastings and northings whose file names none.
        mirrored: Whether the first column is on the right of the track.
        boresight: The sensor's roll, pitch and heading against the navigation, in degrees.
        time_offset: Seconds that are added to the lines' times.

    Returns:
        `values` in the raster's unit, or a `Result`'s arrays by their names. With `control`,
        `numbers` has BORESIGHT_ROLL, BORESIGHT_PITCH, BORESIGHT_HEADING, TIME_OFFSET and RMSE (m).
    """
    given = dict(locals())
    if numbers("boresight", boresight).shape != (3,) or (navigation and geolocation):
        raise InputError(
            tr("Give three boresight angles, and a navigation or a geolocation, not both.")
        )
    roll, pitch, heading = (number("boresight", angle, -45, 45) for angle in boresight)
    mounting = Mounting(
        roll, pitch, heading, number("time_offset", time_offset, -1e3, 1e3), mirrored
    )
    settings = geocoding.GeocodeSettings(
        number("field_of_view", field_of_view, 0.1, 140),
        _optional("ground_elevation", ground_elevation, -500, 9000),
        None if control is None else path_of("control", control),
        crs,
        _optional("resolution", resolution, 1e-7, 1e5),
        choice("resampling", resampling, {"nearest": 0, "bilinear": 1}) == 1,
        Setup(mounting, _optional("geoid_height", geoid_height, -200, 200), source_crs),
    )
    table = None if line_times is None else path_of("line_times", line_times)
    timing = Timing(table, start_time, _optional("line_rate", line_rate, 1e-3, 1e5))

    def one(call: Call, name: str) -> Numbers:
        opened = _opened(call, name, raster)
        source: Navigation | Raster | None = None
        if navigation is not None:
            times = timing.of_lines(opened.grid.rows)
            source = read_navigation(
                path_of("navigation", navigation), call.feedback, times, time_offset
            )
        elif geolocation is not None:
            source = call.enter_context(Raster(path_of("geolocation", geolocation)))
        ground = None if dem is None else call.enter_context(Raster(path_of("dem", dem)))
        return geocoding.geocode(opened, source, ground, call.outputs, settings, call.feedback)

    return _for_each_array("geocode", raster, one, given)


@public()
def join_lines(
    lines: Sequence[AnyPath | Result], *, level: bool = False, blend: bool = False
) -> Result:
    """Geocoded lines as one map, each pixel from the view that is nearest to nadir.

    Args:
        lines: Paths, or the `Result`s of `geocode`.
        level: Whether to add a constant to each line's temperatures, so that the overlaps agree.
        blend: Whether to average across the seams, which mixes spectra.

    Returns:
        `values` in the first line's unit, or the `Result`s' arrays by their names. For
        temperatures, `numbers` has DIFFERENCE: the RMS (K) that is left between the lines.
    """
    if not isinstance(lines, (list, tuple)) or not lines:
        raise InputError(tr("{name} must be a list of paths or results.").format(name="lines"))
    settings = joining.JoinSettings(level, blend)

    def one(call: Call, name: str) -> Numbers:
        rasters = []
        for index, line in enumerate(lines, 1):
            path = line
            if isinstance(line, Result):
                path = line.save(None, **{name: call.outputs.scratch(f"line {index}.tif")})[name]
            rasters.append(call.enter_context(Raster(path_of("lines", path))))
        own = settings
        if name not in ("values", "temperature"):  # of a result, each array as it can bear
            own = replace(
                settings, level=False, blend=blend and "float" in rasters[0].data_type.lower()
            )
        return joining.join_lines(rasters, call.outputs, own, call.feedback)

    return _for_each_array("join_lines", lines[0], one, {"level": level, "blend": blend})


def _optional(name: str, value: float | None, low: float, high: float) -> float | None:
    return None if value is None else number(name, value, low, high)


def _opened(call: Call, name: str, source: Source) -> Raster:
    is_cube = isinstance(source, Result) or getattr(source, "ndim", 0) == 3
    return call.raster(name, source, is_cube=is_cube)


def _for_each_array(
    algorithm: str, source: Source, job: Callable[[Call, str], Numbers], given: Mapping[str, object]
) -> Result:
    found: dict[str, float | None] = {}
    with Call(algorithm, (), **given) as whole:
        for name in source.names if isinstance(source, Result) else ["values"]:
            with Call(algorithm, {"OUTPUT": name}) as call:
                call.feedback = whole.feedback
                found = {**job(call, name), **{k: v for k, v in found.items() if v is not None}}
                whole.outputs.layers.update(call.outputs.layers)
        result = whole.result(found)
    result.warnings = list(dict.fromkeys(result.warnings))
    return result
