"""tirkit:plotstatistics"""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import cast

from ..core.errors import InputError
from ..core.i18n import tr
from ..core.io.features.ground import check_window
from ..core.io.rasters.raster import Raster
from ..core.io.series import open_series
from ..core.io.temperature import TemperatureMap
from ..core.io.uncertainty import open_uncertainty, uncertainty_beside
from ..core.jobs.calibrate.plot_statistics import (
    DEFAULT_LEAST_NDVI,
    NUMBERS,
    Layer,
    PlotMap,
    Survey,
    plot_statistics,
)
from ..core.radiometry.planck import ZERO_CELSIUS
from .shared import compat, fields, temperature
from .shared.base import Algorithm, Group
from .shared.calibration import features_in, window_field
from .shared.conditions import AIR_TEMPERATURE_LIMITS
from .shared.fields import Field
from .shared.mask import mask_field, read_mask
from .shared.retrieval import read_temperature_unit, temperature_unit_field
from .shared.run import Run
from .shared.zones import read_zones, statistics_output, zone_fields, zone_layer_output

_OF_ONE_TIME = ("AIR_TEMPERATURE", "WET_TEMPERATURE", "DRY_TEMPERATURE")


class PlotStatistics(Algorithm):
    ID = "plotstatistics"
    GROUP = Group.CALIBRATE

    def displayName(self) -> str:
        return tr("Temperature of plots")

    def about(self) -> list[str]:
        return [
            tr("Gives a table of the temperature of each plot, roof or tree, on one map or more."),
            tr(
                "Each row has the mean, the median, the spread, percentiles, and the share of the "
                "zone that the map covers. A zone that is only partly covered is flagged. Where "
                "they are known, the row also has the uncertainty and the difference from the air."
            ),
            tr(
                "With a wet and a dry reference, it adds the crop water stress index, which is 0 "
                "at the wet one's temperature and 1 at the dry one's."
            ),
        ]

    def fields(self) -> list[Field]:
        advanced = [
            *_reference_fields(),
            fields.rasters(
                "UNCERTAINTY",
                tr("Uncertainty rasters"),
                tr(
                    "One sigma in K, one raster for each map and in the same order. Empty: the "
                    "raster that TIRkit wrote with the map, if it is still there."
                ),
                optional=True,
            ),
            window_field(1),
            temperature_unit_field(),
            temperature.input_unit_field(),
            *temperature.scale_fields(),
            temperature.zero_field(),
        ]
        for field in advanced:
            field.setFlags(field.flags() | compat.ADVANCED)
        return [
            fields.rasters(
                "INPUTS",
                tr("Temperature rasters"),
                tr("One or more, on any grids. Each band of a stack counts as a map."),
            ),
            *zone_fields(),
            mask_field(),
            fields.raster(
                "NDVI",
                "NDVI",
                tr("A vegetation index on any grid, to leave out the soil between plants."),
                optional=True,
            ),
            fields.number(
                "MIN_NDVI",
                tr("Lowest NDVI"),
                tr("Pixels with a lower NDVI, or with none, are left out."),
                (-1, 1),
                DEFAULT_LEAST_NDVI,
            ),
            fields.number(
                "AIR_TEMPERATURE",
                tr("Air temperature (°C)"),
                tr("For the difference from the air. Empty: the one that each map was made with."),
                AIR_TEMPERATURE_LIMITS,
            ),
            *advanced,
            zone_layer_output("OUTPUT"),
            statistics_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {name: tr(label) for name, label in NUMBERS.items()}

    def execute(self, run: Run) -> dict[str, float]:
        survey = _survey(run)
        maps = open_series(
            [temperature.scaled(run, raster) for raster in run.rasters("INPUTS")],
            temperature.read_input_unit(run),
            temperature.read_zero_is_data(run),
            run.feedback,
            least=1,
        )
        if len(maps) > 1 and (fixed := run.changed(*_OF_ONE_TIME)):
            run.feedback.warn(
                tr(
                    "The same {names} is used for every map. If they are of different times, run "
                    "each map by itself."
                ).format(names=", ".join(fixed))
            )
        unit = read_temperature_unit(run)
        numbers = plot_statistics(_described(run, maps), survey, run.outputs, unit, run.feedback)
        if not numbers["MEASURED"]:
            raise InputError(
                tr(
                    "No zone has a pixel with a temperature. Check the zones, the CRS of both "
                    "layers, and any margin, mask or NDVI."
                )
            )
        return numbers


def _reference_fields() -> list[Field]:
    as_layer = tr(
        "For the crop water stress index: polygons on the reference, whose median is read from "
        "each map."
    )
    as_number = tr("For the crop water stress index, if the reference is not on the map.")
    return [
        fields.features("WET", tr("Wet reference"), as_layer, optional=True),
        fields.features("DRY", tr("Dry reference"), as_layer, optional=True),
        fields.number("WET_TEMPERATURE", tr("Wet reference (°C)"), as_number, (-50, 100)),
        fields.number("DRY_TEMPERATURE", tr("Dry reference (°C)"), as_number, (-50, 100)),
    ]


def _survey(run: Run) -> Survey:
    check_window(run["WINDOW"])
    if run.changed("MIN_NDVI") and not run["NDVI"]:
        run.feedback.warn(tr("There is no NDVI raster (NDVI), so MIN_NDVI has no effect."))
    return replace(
        cast(Survey, read_zones(run)),
        window=run["WINDOW"],
        ndvi=run.raster("NDVI") if run["NDVI"] else None,
        least_ndvi=run["MIN_NDVI"],
        wet=_reference(run, "WET"),
        dry=_reference(run, "DRY"),
    )


def _reference(run: Run, name: str) -> float | Layer | None:
    if run[name]:
        run.overrule(name, f"{name}_TEMPERATURE")
        return partial(features_in, run, run.layer(name))
    return _kelvin(run[f"{name}_TEMPERATURE"])


def _kelvin(celsius: float | None) -> float | None:
    return None if celsius is None else celsius + ZERO_CELSIUS


def _described(run: Run, maps: Mapping[str, TemperatureMap]) -> list[PlotMap]:
    sigmas = [open_uncertainty(raster) for raster in run.rasters("UNCERTAINTY")]
    if sigmas and len(sigmas) != len(maps):
        raise InputError(
            tr("Give one uncertainty raster for each of the {count} maps (UNCERTAINTY).").format(
                count=len(maps)
            )
        )
    bands, described = Counter(found.raster.path for found in maps.values()), []
    for index, (name, found) in enumerate(maps.items()):
        raster, air = found.raster, run["AIR_TEMPERATURE"]
        is_alone = bands[raster.path] == 1  # a stack's time and weather are of its first band
        if air is None and is_alone:
            air = _stated_air(raster)
        sigma = sigmas[index] if sigmas else uncertainty_beside(raster, run.feedback)
        run.outputs.protect(sigma.files if sigma else ())
        described.append(
            PlotMap(name, found, _kelvin(air), sigma, read_mask(run, raster), is_alone)
        )
    return described


def _stated_air(raster: Raster) -> float | None:
    """In °C: the flight's, or else the one that was typed for the run that made the map."""
    with suppress(ValueError):
        return float(raster.item("TIRKIT_AIR_TEMPERATURE"))
    with suppress(ValueError, TypeError, KeyError):
        return float(json.loads(raster.item("TIRKIT_PARAMETERS"))["AIR_TEMPERATURE"])
    return None
