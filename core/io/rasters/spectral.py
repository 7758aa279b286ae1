"""Which bands a raster has: from a band table, a preset or its own metadata."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr, tr_count
from ...radiometry.bands import Bands
from ..sensors import Sensor, recognise, satellite_with
from ..units import WavelengthUnit
from . import band_metadata
from .raster import Raster

THERMAL_RANGE = (7.0, 14.5)  # µm


@dataclass(frozen=True, eq=False)
class SpectralAxis:
    """A raster's bands, and how well they are known."""

    bands: Bands
    sensor: Sensor | None = None
    widths_known: bool = True
    unit: WavelengthUnit = WavelengthUnit.MICROMETRE
    is_order_assumed: bool = False  # a preset's, where the file states no wavelengths

    @property
    def thermal(self) -> np.ndarray:
        """Which bands lie in the thermal window."""
        return (self.bands.centres >= THERMAL_RANGE[0]) & (self.bands.centres <= THERMAL_RANGE[1])


def spectral_axis(
    raster: Raster, given: Bands | Sensor | None = None, feedback: Feedback = LOGGING
) -> SpectralAxis:
    """The bands of a thermal raster. `given` overrides the metadata."""
    axis = _from_metadata(raster) if given is None else _imposed(raster, given, feedback)
    first, last = axis.bands.centres.min(), axis.bands.centres.max()
    if not axis.thermal.any():
        raise InputError(
            tr(
                "The bands of {name} lie at {first:.2f}-{last:.2f} µm, outside the thermal "
                "infrared (7-14 µm). Pick a thermal raster; if this is one, give its sensor or a "
                "band table."
            ).format(name=raster.name, first=first, last=last)
        )
    summary = tr_count(
        "{name}: one band, at {first:.3f} µm",
        "{name}: {count} bands, {first:.3f}-{last:.3f} µm",
        raster.count,
    ).format(name=raster.name, count=raster.count, first=first, last=last)
    feedback.info(f"{summary} ({axis.sensor.title})." if axis.sensor else f"{summary}.")
    if not axis.widths_known:
        feedback.info(tr("The file gives no band widths, so they are taken as the band spacing."))
    return axis


def put_bands_first(raster: Raster, count: int, feedback: Feedback = LOGGING) -> None:
    """Turn an HDF5 or netCDF array of which another axis than the first holds the `count` bands."""
    if raster.turn_bands_first(count):
        feedback.info(
            tr("{name} does not store its bands first, and is read accordingly.").format(
                name=raster.name
            )
        )


def _from_metadata(raster: Raster) -> SpectralAxis:
    stated = band_metadata.stated_wavelengths(raster)
    if stated is None:
        raise InputError(
            tr(
                "{name} does not state its wavelengths. Choose the sensor (SENSOR), or give a "
                "band table (BAND_TABLE)."
            ).format(name=raster.name)
        )
    centres, widths, unit = stated
    sensor = band_metadata.stated_sensor(raster) or recognise(centres)
    if widths is not None:
        bands = Bands(centres, widths, band_metadata.stated_responses(raster))
        return SpectralAxis(bands, sensor or satellite_with(bands), unit=unit)
    if sensor is not None:
        preset = sensor.bands.select(np.argsort(np.argsort(centres)))
        return SpectralAxis(Bands(centres, preset.widths, preset.responses), sensor, unit=unit)
    if len(np.unique(centres)) < 2:
        raise InputError(
            tr(
                "{name} does not state its band's width. Choose the sensor, or give a band table."
            ).format(name=raster.name)
        )
    return SpectralAxis(Bands.contiguous(centres), widths_known=False, unit=unit)


def _imposed(raster: Raster, given: Bands | Sensor, feedback: Feedback) -> SpectralAxis:
    bands, sensor = (given.bands, given) if isinstance(given, Sensor) else (given, None)
    sensor = sensor or band_metadata.stated_sensor(raster)
    try:
        stated = band_metadata.stated_wavelengths(raster)
    except InputError:  # broken metadata is a reason to give the bands
        stated = None
    if stated is not None:
        # The file knows its own order, and which of the sensor's bands it has kept.
        nearest = np.array([bands.nearest(centre) for centre in stated[0]])
        is_close = np.abs(bands.centres[nearest] - stated[0]) < 0.5 * bands.widths[nearest]
        if is_close.all() and len(set(nearest)) == raster.count:
            return SpectralAxis(bands.select(nearest), sensor, unit=stated[2])
    if len(bands) != raster.count:
        raise InputError(
            tr(
                "The chosen sensor or band table has {found} bands, and {name} has {expected}. "
                "Give a band table with a row for each of the raster's bands."
            ).format(found=len(bands), name=raster.name, expected=raster.count)
        )
    if stated is not None:
        feedback.warn(
            tr("The wavelengths in the file differ from the chosen bands, which are used.")
        )
        if (stated[0][-1] - stated[0][0]) * (bands.centres[-1] - bands.centres[0]) < 0:
            bands = bands.select(np.arange(len(bands))[::-1])
    if sensor is given and sensor is not None and sensor.nominal and len(bands) > 1:
        feedback.warn(
            tr(
                "The {sensor} preset is nominal. Give your instrument's band table if you can."
            ).format(sensor=sensor.title)
        )
    return SpectralAxis(bands, sensor, is_order_assumed=sensor is given and stated is None)
