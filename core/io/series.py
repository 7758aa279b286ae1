"""Temperature rasters of several times, as one named map for each time."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..i18n import tr
from .camera_map import instead_of_picture
from .rasters.fill import thermal_bands
from .rasters.raster import Raster
from .temperature import TemperatureMap, TemperatureScale, open_temperature
from .units import RadianceUnit

MAX_TIMES = 100


def open_series(
    rasters: Sequence[Raster],
    unit: TemperatureScale | RadianceUnit | None = None,
    zero_is_data: bool | None = None,
    feedback: Feedback = LOGGING,
    least: int = 2,
) -> dict[str, TemperatureMap]:
    """A map for each band of each raster, in order: `least` or more. `unit` applies to all."""
    rasters = [instead_of_picture(raster, feedback) for raster in rasters]
    _check_count(sum(raster.count for raster in rasters), least)
    maps: dict[str, TemperatureMap] = {}
    for raster in rasters:
        first, *others = thermal_bands(raster) or range(1, raster.count + 1)
        read = partial(open_temperature, raster, unit, feedback, zero_is_data=zero_is_data)
        opened = {first: read(band=first)}
        if raster.alpha == opened[first].raster.alpha:  # else the second has proved to be alpha
            opened.update({n: read(band=n) for n in others})
            if len(opened) < raster.count:
                feedback.info(
                    tr("{name}: only the bands that are named as thermal are used.").format(
                        name=raster.name
                    )
                )
        stem = Path(raster.name).stem
        for band, found in opened.items():
            name = stem if len(opened) == 1 else raster.band_names[band - 1] or f"{stem} {band}"
            while name in maps:
                name = f"{name} ({len(maps) + 1})"
            maps[name] = found
    _check_count(len(maps), least)
    return maps


def _check_count(count: int, least: int) -> None:
    if not least <= count <= MAX_TIMES:
        raise InputError(
            tr("Give 2 to {limit} rasters or bands to compare, not {count}.").format(
                limit=MAX_TIMES, count=count
            )
        )
