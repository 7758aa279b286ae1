"""When and where a scene was taken, in a raster's metadata. Results keep both, for later steps."""

from __future__ import annotations

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from datetime import timezone

from ...grid import Grid
from ..tables.times import parse_time

_TIME, _PLACE = "TIRKIT_TIME", ("TIRKIT_LONGITUDE", "TIRKIT_LATITUDE")
_FLIGHT = ("HEIGHT", "GROUND_ELEVATION", "AIR_TEMPERATURE", "HUMIDITY", "WATER_VAPOUR")
_UTC_KEYS = ("acquisition time", "time_coverage_start")  # ENVI's and netCDF's


def with_acquisition(grid: Grid, item: Callable[[str], str], *utc_times: str) -> Grid:
    """`grid` with what the metadata state. `item` reads one, and `utc_times` are other sources."""
    stated = filter(None, map(parse_time, (*utc_times, *map(item, _UTC_KEYS))))
    in_utc = (time if time.tzinfo else time.replace(tzinfo=timezone.utc) for time in stated)
    grid = replace(grid, time=parse_time(item(_TIME)) or next(in_utc, grid.time))
    for name in _FLIGHT:
        with suppress(ValueError):
            if math.isfinite(value := float(item(f"TIRKIT_{name}"))):
                grid = replace(grid, flight={**grid.flight, name: value})
    try:
        return replace(grid, place=(float(item(_PLACE[0])), float(item(_PLACE[1]))))
    except ValueError:
        return grid


def acquisition_items(grid: Grid) -> dict[str, str]:
    """The metadata that `with_acquisition` reads."""
    time = {_TIME: grid.time.isoformat()} if grid.time else {}
    flight = {f"TIRKIT_{name}": f"{value:g}" for name, value in grid.flight.items()}
    return {**time, **flight, **dict(zip(_PLACE, map(str, grid.place or ())))}
