"""tirkit:singleband"""

from __future__ import annotations

from dataclasses import replace

from ..core.i18n import tr
from ..core.io.rasters.spectral import THERMAL_RANGE
from ..core.io.single_band import stated_band
from ..core.io.temperature import TemperatureMap
from ..core.io.units import RADIANCE_LABEL
from ..core.jobs.calibrate.ground_report import Noting
from ..core.jobs.temperature.band_air import TYPED_LIMITS, GivenAir, band_air
from ..core.jobs.temperature.class_results import correction_report
from ..core.jobs.temperature.singleband import (
    Correction,
    refuse_corrected,
    singleband,
)
from .shared import fields
from .shared.atmosphere import atmosphere_fields
from .shared.base import Algorithm, Group
from .shared.calibration import camera_fields, read_calibration
from .shared.conditions import condition_fields, read_conditions
from .shared.cube import band_fields, chosen_bands
from .shared.fields import Field
from .shared.mask import mask_field
from .shared.retrieval import read_temperature_unit, temperature_unit_field
from .shared.run import Run
from .shared.surfaces import read_surfaces, surface_fields, surface_outputs
from .shared.temperature import map_fields, read_map


class SingleBand(Algorithm):
    ID = "singleband"
    GROUP = Group.TEMPERATURE

    def displayName(self) -> str:
        return tr("Surface temperature from one band")

    def about(self) -> list[str]:
        return [
            tr("Corrects a thermal mosaic for the atmosphere and for emissivity."),
            tr(
                "Give the air temperature, the humidity and the height, or an atmosphere table. "
                "The correction depends on the wavelengths that the camera sees. If neither the "
                "raster nor the sensor states them, 7.5-13.5 µm is assumed, as for most drone "
                "cameras."
            ),
            tr(
                "The input must be uncorrected, so export it with emissivity 1 and distance 0. If "
                "the camera's software has already corrected it, the correction is made twice."
            ),
            tr(
                "For Landsat, pick the thermal band in the folder of its scene: B10 or B6 of Level "
                "1, or ST_TRAD of Level 2. The other files in that folder supply the sensor, the "
                "scale and the clouds, and for Level 2 the atmosphere too. For Level 1 of "
                "Landsat 8 or 9, “Surface temperature from two bands” needs no weather."
            ),
            tr(
                "Give the emissivity as one number, as a raster, or for each surface of a layer of "
                "polygons or classes. It can also be estimated from a raster of NDVI or plant "
                "cover. An error of 0.01 in the emissivity changes the temperature by about 0.4 K "
                "under a clear sky."
            ),
        ]

    def fields(self) -> list[Field]:
        return [
            *map_fields(
                tr("Thermal mosaic"),
                tr(
                    "One band, in °C, K, scaled integers or radiance. Also a Landsat band, "
                    "a radiometric JPEG, or a matrix of temperatures as CSV."
                ),
            ),
            *band_fields(),
            fields.number(
                "WAVELENGTH",
                tr("Wavelength (µm)"),
                tr(
                    "For a narrow band, or to pick one band of a satellite. For a drone camera, "
                    "leave it empty and choose the sensor."
                ),
                THERMAL_RANGE,
            ),
            *atmosphere_fields(),
            *_typed_air_fields(),
            *surface_fields(),
            *camera_fields(),
            mask_field(),
            temperature_unit_field(),
            fields.raster_output(
                "OUTPUT",
                tr("Surface temperature"),
                tr(
                    "The temperature of the surface itself, as a contact thermometer would read it."
                ),
            ),
            *surface_outputs(),
            fields.report_output(
                tr("The air and the emissivity that were used, and each surface's sensitivity."),
                "extra",
            ),
        ]

    def execute(self, run: Run) -> None:
        run.feedback = notes = Noting(run.feedback)
        mosaic, correction = read_correction(run)
        unit = read_temperature_unit(run)
        results = singleband(mosaic, correction, run.outputs, unit, notes)
        run.outputs.report("REPORT", correction_report(notes, results, unit))


def read_correction(run: Run) -> tuple[TemperatureMap, Correction]:
    """The mosaic, and all that is to be corrected in it."""
    mosaic = read_map(run, allow_radiance=True)
    refuse_corrected(mosaic)
    surfaces = read_surfaces(run)
    stated = stated_band(mosaic.raster, chosen_bands(run), run["WAVELENGTH"], run.feedback)
    given = GivenAir(
        run.changed(*(field.name() for field in condition_fields())),
        lambda needs_height: read_conditions(run, stated.sensor, needs_height=needs_height),
        run["ATMOSPHERE"],
        [run[name] for name in TYPED_LIMITS],
    )
    correction, air = band_air(mosaic, stated, given, run.feedback)
    correction = replace(correction, camera=read_calibration(run))
    return mosaic, surfaces.applied(correction, mosaic, air, run.feedback)


def _typed_air_fields() -> list[Field]:
    help_text = tr(
        "One of the three numbers that an atmospheric correction calculator gives for the band. "
        "Give all three, and they replace the weather and the height."
    )
    labels = (
        tr("Transmittance"),
        tr("Path radiance, upwelling ({unit})").format(unit=RADIANCE_LABEL),
        tr("Sky radiance, downwelling ({unit})").format(unit=RADIANCE_LABEL),
    )
    return [
        fields.number(name, label, help_text, limits, advanced=True)
        for (name, limits), label in zip(TYPED_LIMITS.items(), labels)
    ]
