"""The values in a camera's TIFF: counts in some step, or temperatures."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ..meaning import check_temperature, stated_unit
from ..rasters.fill import described
from ..rasters.raster import Raster
from ..units import Quantity, TemperatureScale
from ..values import Sample, Temperature, interpret
from ..values.temperature import LIKELY_COUNTS
from . import thermogram
from .cameras import known_camera
from .photo import Photo
from .thermogram import POSSIBLE_MEDIAN, Thermogram, typical

_FULL, _T_LINEAR_FULL = 2**16 - 1, 2**14 - 1


def read_tiff(photo: Photo, raster: Raster, given: TemperatureScale | None) -> Thermogram:
    """The temperatures in a page of one band. `given` is the unit if the file states none."""
    thermogram.check_size(raster.name, photo.rows, photo.columns)
    stated = stated_unit(raster, "" if given else "INPUT_UNIT")
    check_temperature(raster, given or stated)
    stored = described(raster, stated if isinstance(stated, TemperatureScale) else None)
    numbers, is_counts = raster.unscaled().read()[0], "Int" in raster.data_type
    if is_bare := is_counts and not (stored.unit or stored.is_scaled):
        numbers[numbers == _FULL] = np.nan
        if tagged := _tagged_step(photo, raster.name, typical(numbers[numbers > 0]), given):
            stored = replace(stored, unit=tagged[0], is_labelled=tagged[1])
    if not (sample := Sample.of_map(numbers)).likely_data.size:
        return Thermogram(np.full(numbers.shape, np.nan))
    found = interpret(
        stored, sample, Temperature(None if stored.unit else given, zero_parameter="")
    )
    if is_bare:  # the ends of the sensor's range
        found.fills += [0] * (found.bias < POSSIBLE_MEDIAN[0])
        found.fills += [_T_LINEAR_FULL] * (found.gain in (0.04, 0.4))
    if not (raster.quantity or is_counts):
        found.findings.warn(thermogram.taken_as_uncorrected())
    if given and stored.unit:
        found.findings.info(thermogram.unit_not_used())
    return Thermogram(
        found.applied(numbers),
        Quantity(raster.quantity or Quantity.BRIGHTNESS_TEMPERATURE),
        doubts=tuple(found.findings.doubts),
        notes=tuple(found.findings.notes),
        is_cleaned=True,
    )


def tagged_counts(photo: Photo, raster: Raster) -> Thermogram | None:
    """The temperatures of bare counts whose step follows from their tags; None for other TIFFs."""
    camera = known_camera(photo)
    is_tagged = photo.xmp_number("TlinearGain") is not None or (camera and camera.step_k)
    is_bare = raster.count == 1 and "Int16" in raster.data_type and not raster.is_scaled
    is_frame = is_tagged and is_bare and not (raster.unit or raster.grid.transform)
    return read_tiff(photo, raster, None) if is_frame else None


def _tagged_step(
    photo: Photo, name: str, median: float, given: TemperatureScale | None
) -> tuple[TemperatureScale, bool] | None:
    """The step in the tags, which is sure; or else, unless one is `given`, the maker's."""
    gain, camera = photo.xmp_number("TlinearGain"), known_camera(photo)
    if gain is not None:
        step, limits = TemperatureScale(f"{gain:g} K", gain), POSSIBLE_MEDIAN
    elif camera and camera.step_k and not given:
        step = TemperatureScale(f"{camera.step_k:g} K", camera.step_k, camera.zero_k)
        limits = (POSSIBLE_MEDIAN[0], 2 * LIKELY_COUNTS[1])
    else:
        return None
    if not limits[0] <= step.gain * median + step.bias <= limits[1]:
        raise InputError(
            tr(
                "{name} holds uncalibrated counts: the camera was not radiometric, or not in its "
                "T-linear mode. Use its radiometric JPEG, if it saved one."
            ).format(name=name)
        )
    return step, gain is not None
