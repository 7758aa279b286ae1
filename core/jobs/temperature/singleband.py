"""A single-band mosaic corrected for its camera, the atmosphere and emissivity."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...atmosphere.table import OPAQUE, Optics
from ...calibration.camera import UNCALIBRATED
from ...calibration.shortcut import shortcut
from ...calibration.singleband import surface_temperature
from ...engine import Arrays, Block, Piece, Source, stream
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr, tr_count
from ...io.display import styles
from ...io.emissivity_map import EmissivityMap
from ...io.meaning import seems_corrected
from ...io.outputs import Outputs
from ...io.rasters.writer import Layout, Quantity
from ...io.temperature import TemperatureMap
from ...io.units import RADIANCE_LABEL, TemperatureUnit
from ...radiometry.bands import Bands
from ...separation.result import Quality, flags
from ..checks import DARKEST, check_emissivity
from ..layouts import quality_layout, temperature_layout
from .band_air import built_in_air
from .class_results import (
    ClassResult,
    class_results,
    count_classes,
    tell_of_classes,
    warn_of_no_emissivity,
    write_class_results,
)
from .correction import DEFAULT_EMISSIVITY, Correction

__all__ = [
    "DEFAULT_EMISSIVITY",
    "Correction",
    "built_in_air",
    "refuse_corrected",
    "singleband",
    "sky_only",
    "write_corrected",
]

_USUAL_REACH = 30.0  # K either side of the median, where nearly all pixels lie
_TOLERANCE = 0.0005  # K
_FEW = 0.05  # of the pixels; two rasters of one area differ this much along their edges
_DEPTH = 3  # values held for a pixel: input, result and masks


def refuse_corrected(mosaic: TemperatureMap) -> None:
    """Raise if nothing is left to correct."""
    if mosaic.quantity is Quantity.SURFACE_TEMPERATURE and not mosaic.is_providers_result:
        raise InputError(
            tr(
                "{name} is already corrected for atmosphere and emissivity. Start from the "
                "uncorrected raster, or import the frames with no correction (CORRECTION=0)."
            ).format(name=mosaic.raster.name)
        )


def singleband(
    mosaic: TemperatureMap,
    correction: Correction,
    outputs: Outputs,
    unit: TemperatureUnit = TemperatureUnit.CELSIUS,
    feedback: Feedback = LOGGING,
) -> list[ClassResult]:
    """Write OUTPUT, QUALITY, SKY_VIEW_FACTOR and SENSITIVITY, and return each class's figures.

    With an emissivity of 1, OUTPUT is the surface's brightness temperature.
    """
    refuse_corrected(mosaic)
    if seems_corrected(mosaic.raster):
        feedback.warn(
            tr(
                "{name} seems to be a copy of a map that is already corrected, and is now "
                "corrected again. Start from the uncorrected raster (INPUT)."
            ).format(name=mosaic.raster.name)
        )
    if mosaic.is_compensated:
        correction = sky_only(mosaic, correction, feedback)
    air, is_black = correction.atmosphere, correction.emissivity == 1
    if mosaic.is_providers_result:
        finished = Quantity.SURFACE_TEMPERATURE
        write_corrected(mosaic, correction, outputs, unit, finished, air.bands, feedback)
        return []
    if air.transmittance[0] < OPAQUE:
        raise InputError(
            tr("The atmosphere is opaque in every band. Check the conditions or the table.")
        )
    feedback.info(
        tr("Transmittance {tau:.4f}; path radiance {path:.4f} and sky {sky:.4f} {unit}.").format(
            tau=air.transmittance[0],
            path=air.path_radiance[0],
            sky=air.optics().sky.item(),
            unit=RADIANCE_LABEL,
        )
    )
    if air.downwelling is None and not (is_black or correction.surroundings.reflected):
        feedback.warn(
            tr(
                "The atmosphere table has no sky radiance, so the sky is taken as zero. Surfaces "
                "then come out too warm, the more so the lower their emissivity."
            )
        )
    quantity = Quantity.SURFACE_BRIGHTNESS_TEMPERATURE if is_black else Quantity.SURFACE_TEMPERATURE
    tally = write_corrected(mosaic, correction, outputs, unit, quantity, air.bands, feedback)
    results = class_results(tally, correction.emissivity, air.bands.planck)
    tell_of_classes(correction.emissivity, tally, feedback)
    if path := outputs.file("SENSITIVITY"):
        write_class_results(path, results, unit)
    return results


def sky_only(mosaic: TemperatureMap, correction: Correction, feedback: Feedback) -> Correction:
    """What is left of `correction` for a mosaic that is already compensated."""
    if correction.camera != UNCALIBRATED:
        raise InputError(
            tr(
                "{name} is already corrected for the atmosphere, so it is too late for the "
                "camera's gain and bias. Leave them at 1 and 0."
            ).format(name=mosaic.raster.name)
        )
    clear = replace(correction.atmosphere, transmittance=np.ones(1), path_radiance=np.zeros(1))
    if mosaic.is_providers_result:
        feedback.warn(
            tr(
                "{name} is already corrected by the USGS, so it is written as it is, and the "
                "atmosphere and the emissivity have no effect. To correct the scene yourself, pick "
                "the file that ends in ST_TRAD (INPUT)."
            ).format(name=mosaic.raster.name)
        )
        return Correction(clear, 1.0)
    feedback.info(tr("The input is already compensated, so only the sky is corrected."))
    return replace(correction, atmosphere=clear)


def write_corrected(
    mosaic: TemperatureMap,
    correction: Correction,
    outputs: Outputs,
    unit: TemperatureUnit,
    quantity: Quantity,
    bands: Bands | None,
    feedback: Feedback = LOGGING,
) -> Counter[Any]:
    """Write OUTPUT, marked as `quantity` in `bands`, and the maps that go with it.

    DIFFERENCE needs an input of temperature. Returns the counts and sums of the pixels.
    """
    grid = mosaic.raster.grid
    sources: list[Source] = [mosaic.raster, *correction.sources]
    style = styles.Ramp(styles.DIVERGING, centred=True)
    shaded = styles.Ramp(styles.SEQUENTIAL, span=(0, 1))
    layouts = {
        "OUTPUT": replace(temperature_layout(unit, quantity), bands=bands),
        "DIFFERENCE": Layout(Quantity.TEMPERATURE_DIFFERENCE, ["correction"], "K", style),
        "QUALITY": quality_layout(),
        "SKY_VIEW_FACTOR": Layout(Quantity.UNSTATED, ["sky view factor"], "1", shaded),
    }
    sinks = {name: outputs.raster(name, grid, layout) for name, layout in layouts.items()}
    shared = correction.atmosphere.optics()
    has_classes = isinstance(correction.emissivity, EmissivityMap) and correction.emissivity.classes
    wants_means = outputs.wants("REPORT") or outputs.wants("SENSITIVITY")
    uniform = None if correction.sources else correction.at((), shared)
    quick = uniform and _shortcut(mosaic, correction, *uniform)
    if not isinstance(correction.emissivity, EmissivityMap):
        check_emissivity(correction.emissivity, "EMISSIVITY", feedback)

    def kernel(tally: Counter[str], piece: Piece) -> Arrays:
        values, *maps = piece.data
        emissivity, optics = uniform or correction.at(maps, shared)
        if quick:
            kelvin = quick(values)
        else:
            kelvin = surface_temperature(correction.radiance(mosaic, values), emissivity, optics)
        missing = np.isnan(values)
        arrays = {"OUTPUT": unit.from_kelvin(kelvin)}
        if sinks["DIFFERENCE"]:
            arrays["DIFFERENCE"] = arrays["OUTPUT"] - unit.from_kelvin(piece.data[0])
        tally["data"] += missing.size - np.count_nonzero(missing)
        tally["corrected"] += missing.size - np.count_nonzero(np.isnan(arrays["OUTPUT"]))
        if correction.air_maps:
            has_no_air = np.isnan(piece.data[1] + piece.data[2] + piece.data[3]) & ~missing
            tally["no air"] += np.count_nonzero(has_no_air)
            missing |= has_no_air
        if isinstance(correction.emissivity, EmissivityMap):
            tally["no emissivity"] += np.count_nonzero(np.isnan(piece.data[-1]) & ~missing)
            tally["dark"] += np.count_nonzero((emissivity < DARKEST) & ~missing)
            missing |= np.isnan(emissivity)
        if has_classes or wants_means:
            places = maps[-1] if has_classes else 0
            count_classes(tally, places, ~missing, kelvin, emissivity, optics.sky)
        if (view := correction.view(maps)) is not None:
            tally["no view"] += np.count_nonzero(np.isnan(view) & ~np.isnan(values))
        if sinks["SKY_VIEW_FACTOR"]:
            arrays["SKY_VIEW_FACTOR"] = np.ones_like(values) if view is None else view
        if sinks["QUALITY"]:
            dark = flags(np.less(emissivity, DARKEST), Quality.EMISSIVITY_RANGE)
            found = np.where(np.isnan(kelvin), np.uint8(Quality.NO_SOLUTION), dark)
            arrays["QUALITY"] = np.where(missing, np.uint8(Quality.NO_DATA), found)
        return arrays

    def compute(block: Block) -> Arrays:
        return block.per_pixel(partial(kernel, block.tally), in_place="OUTPUT")

    tally = stream(grid, sources, compute, sinks, feedback, depth=_DEPTH)
    _report_counts(tally, feedback)
    return tally


def _shortcut(
    mosaic: TemperatureMap, correction: Correction, emissivity: np.ndarray | float, optics: Optics
) -> Callable[[np.ndarray], np.ndarray]:
    """Kelvin as a function of the mosaic's values, where all pixels share their correction."""

    def exact(values: np.ndarray) -> np.ndarray:
        return surface_temperature(correction.radiance(mosaic, values), emissivity, optics)

    reach = mosaic.typical / 3 if mosaic.is_radiance else _USUAL_REACH
    return shortcut(exact, mosaic.typical, reach, _TOLERANCE)


def _report_counts(tally: Counter[str], feedback: Feedback) -> None:
    if tally["no emissivity"] == tally["data"]:
        raise InputError(
            tr("No pixel has an emissivity. Check that its raster overlaps the input, and its CRS.")
        )
    if not tally["corrected"]:
        raise InputError(
            tr("Every pixel is darker than the air alone. Check the unit and the atmosphere.")
        )
    feedback.info(
        tr("Retrieved {count} of {total} pixels with data.").format(
            count=tally["corrected"], total=tally["data"]
        )
    )
    if count := tally["no emissivity"]:
        warn_of_no_emissivity(count, feedback)
    if tally["no view"] == tally["data"]:
        raise InputError(
            tr("No pixel has a sky view. Check that its raster overlaps the input, and its CRS.")
        )
    if share := tally["no view"] / tally["data"]:
        message = tr("{share:.1%} of the pixels have no sky view, and are taken as open ground.")
        (feedback.warn if share > _FEW else feedback.info)(message.format(share=share))
    if count := tally["no air"]:
        message = tr_count(
            "{count} pixel has no atmosphere and is no-data.",
            "{count} pixels have no atmosphere and are no-data.",
            count,
        )
        feedback.warn(message.format(count=count))
    if count := tally["data"] - tally["corrected"] - tally["no emissivity"] - tally["no air"]:
        feedback.warn(
            tr_count(
                "One pixel is darker than the air alone and is no-data.",
                "{count} pixels are darker than the air alone and are no-data.",
                count,
            ).format(count=count)
        )
