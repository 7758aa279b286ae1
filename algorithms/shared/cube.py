"""The cube parameter group: the raster, its bands and its unit."""

from __future__ import annotations

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.io.cube import Cube, open_cube
from ...core.io.rasters.band_metadata import stated_wavelengths
from ...core.io.rasters.spectral import SpectralAxis, spectral_axis
from ...core.io.sensors import Sensor, sensors
from ...core.io.tables.band_table import read_bands
from ...core.io.units import RADIANCE_UNITS
from ...core.radiometry.bands import Bands
from . import fields
from .fields import Field
from .mask import read_mask
from .run import Run


def sensor_titles() -> list[str]:
    """The presets' names, saying which are nominal."""
    return [
        tr("{sensor} (nominal)").format(sensor=preset.title) if preset.nominal else preset.title
        for preset in sensors()
    ]


def band_fields(first_option: str = "", sensor_help: str = "") -> list[Field]:
    """SENSOR and BAND_TABLE. `first_option` says what SENSOR 0 means, if not the metadata."""
    return [
        fields.choice(
            "SENSOR",
            tr("Sensor"),
            sensor_help
            or tr(
                "Needed only if the raster does not state its wavelengths. “Nominal” means that "
                "the bands come from the data sheet, so your instrument's own band table is more "
                "exact."
            ),
            [first_option or tr("From the raster's metadata"), *sensor_titles()],
        ),
        fields.file(
            "BAND_TABLE",
            tr("Band table"),
            tr(
                "A text file with each band's centre (wavelength_um) and width (fwhm_um), or with "
                "response curves. It overrides the sensor and any other source of wavelengths."
            ),
            advanced=True,
        ),
    ]


def cube_fields(*, optional: bool = False) -> list[Field]:
    """INPUT, SENSOR, BAND_TABLE and RADIANCE_UNIT. If `optional`, only the bands are needed."""
    if optional:
        cube_help = tr(
            "Only the raster's wavelengths are used, not its pixel values. Without a raster, "
            "choose a sensor or a band table."
        )
        unit_help = tr("It has no effect in this tool, which does not read the pixel values.")
    else:
        cube_help = tr(
            "A raster of calibrated thermal radiance with one band for each wavelength, in any "
            "format that QGIS opens."
        )
        unit_help = tr("The unit of the cube's values. The log says which was detected.")
    return [
        fields.raster("INPUT", tr("Radiance cube"), cube_help, optional=optional),
        *band_fields(),
        fields.choice(
            "RADIANCE_UNIT",
            tr("Radiance unit"),
            unit_help,
            [tr("Detect"), *(unit.label for unit in RADIANCE_UNITS)],
            advanced=True,
        ),
    ]


def chosen_bands(run: Run) -> Bands | Sensor | None:
    """The band table or the preset that the user chose, if any."""
    if run["BAND_TABLE"]:
        run.overrule("BAND_TABLE", "SENSOR")
        return read_bands(run["BAND_TABLE"])
    return sensors()[run["SENSOR"] - 1] if run["SENSOR"] else None


def read_cube(run: Run, fallback: Bands | None = None, *, keep_clouds: bool = False) -> Cube:
    """The cube that the group describes; with the `fallback` bands if nothing else states any."""
    unit = RADIANCE_UNITS[run["RADIANCE_UNIT"] - 1] if run["RADIANCE_UNIT"] else None
    raster, bands = run.raster("INPUT"), chosen_bands(run)
    has_bands = run["BAND_TABLE"] or fallback or ("ATMOSPHERE" in run and run["ATMOSPHERE"])
    if "MASK" in run and not has_bands:
        raster = raster.with_other_bands()  # a retrieval: QGIS shows each band as a layer
    if fallback and not bands and not stated_wavelengths(raster):
        bands = fallback
    mask = read_mask(run, raster)
    return open_cube(raster, bands, unit, run.feedback, mask=mask, keep_clouds=keep_clouds)


def read_axis(run: Run, default: Sensor | None = None) -> SpectralAxis:
    """Just the bands, from INPUT if there is one."""
    chosen = chosen_bands(run)
    if "INPUT" in run and run["INPUT"]:
        return spectral_axis(run.raster("INPUT"), chosen, run.feedback)
    chosen = chosen or default
    if chosen is None:
        raise InputError(
            tr("The bands are unknown. Give a raster (INPUT), a sensor (SENSOR) or a band table.")
        )
    return (
        SpectralAxis(chosen.bands, chosen) if isinstance(chosen, Sensor) else SpectralAxis(chosen)
    )
