"""What the algorithms that take the atmosphere from the scene have in common."""

from __future__ import annotations

from ...core.atmosphere.in_scene import LEAST_CONTRAST
from ...core.i18n import tr
from . import fields
from .atmosphere import table_output
from .fields import Field


def relative_help() -> str:
    """The paragraph on what the result lacks."""
    return tr(
        "The result is relative to the clearest band, where the air is left uncorrected. "
        "Emissivity spectra come out clean, but temperatures are drawn towards the air's, the "
        "more so the higher the flight. The sky stays empty: add it with “Sky from a panel or "
        "the conditions”."
    )


def in_scene_fields() -> list[Field]:
    """MIN_CONTRAST, OUTPUT, PIXELS and REPORT."""
    return [
        fields.number(
            "MIN_CONTRAST",
            tr("Least thermal contrast (K)"),
            tr("A scene whose warm and cool high-emissivity pixels differ by less is refused."),
            (0.1, 50),
            LEAST_CONTRAST,
            advanced=True,
        ),
        table_output(),
        fields.vector_output(
            "PIXELS",
            tr("Pixels used"),
            tr("Check on the map that they lie on vegetation or water."),
            "usual",
        ),
        fields.report_output(tr("Plots of the pixels' spectra, transmittance and path radiance.")),
    ]


def in_scene_numbers() -> dict[str, str]:
    """The labels of the numbers that the jobs return."""
    return {
        "CONTRAST": tr("Thermal contrast (K)"),
        "CLEAREST_WAVELENGTH": tr("Clearest band (µm)"),
    }
