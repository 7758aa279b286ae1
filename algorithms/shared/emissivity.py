"""The emissivity parameter group: the raster and its bands."""

from __future__ import annotations

from ...core.i18n import tr
from ...core.io.emissivity import EmissivityCube, open_emissivity
from . import fields
from .cube import band_fields, chosen_bands
from .fields import Field
from .run import Run


def emissivity_fields() -> list[Field]:
    """INPUT, SENSOR and BAND_TABLE."""
    return [
        fields.raster(
            "INPUT",
            tr("Emissivity cube"),
            tr("Emissivity from 0 to 1, one band a wavelength, such as the output of NEM."),
        ),
        *band_fields(),
    ]


def read_emissivity(run: Run) -> EmissivityCube:
    """The cube that the group describes."""
    return open_emissivity(run.raster("INPUT"), chosen_bands(run), run.feedback)
