"""The retrieval outputs parameter group."""

from __future__ import annotations

from ...core.i18n import tr
from ...core.io.units import TemperatureUnit
from . import fields
from .fields import Field
from .mask import mask_field
from .run import Run


def temperature_unit_field() -> Field:
    """TEMPERATURE_UNIT."""
    return fields.choice(
        "TEMPERATURE_UNIT",
        tr("Temperature unit"),
        tr("The unit of the temperatures written."),
        [unit.label for unit in TemperatureUnit],
    )


def read_temperature_unit(run: Run) -> TemperatureUnit:
    """The unit that the user chose."""
    return TemperatureUnit(run["TEMPERATURE_UNIT"])


def retrieval_fields(quality_help: str = "") -> list[Field]:
    """MASK, TEMPERATURE_UNIT, TEMPERATURE, EMISSIVITY and QUALITY."""
    return [
        mask_field(),
        temperature_unit_field(),
        fields.raster_output(
            "TEMPERATURE",
            tr("Temperature"),
            tr("The temperature of the surface itself, as a contact thermometer would read it."),
        ),
        fields.raster_output(
            "EMISSIVITY",
            tr("Emissivity"),
            tr(
                "The emissivity at each wavelength. A band is no-data if the input marks it as "
                "bad, or if the air hides the ground in it."
            ),
            "usual",
        ),
        fields.raster_output(
            "QUALITY",
            tr("Quality"),
            quality_help
            or tr(
                "0 marks a good pixel. Other values are sums of: 1 no data in the input, 2 no "
                "temperature fits, 4 the search did not settle (DEFILTE and ARTEMISS), 8 bare "
                "metal or an impossible emissivity, 16 too little contrast with the sky, 64 sky "
                "(seen from a tripod), 128 a value that the provider filled in."
            ),
            "extra",
        ),
    ]


def uncertainty_field(help_text: str = "", need: str = "extra") -> Field:
    """UNCERTAINTY."""
    help_text = help_text or tr(
        "The temperature's likely error in K (one standard deviation), from noise and from the "
        "method. It leaves out errors of the atmosphere and of the sensor's calibration, which are "
        "often larger."
    )
    return fields.raster_output("UNCERTAINTY", tr("Uncertainty"), help_text, need)
