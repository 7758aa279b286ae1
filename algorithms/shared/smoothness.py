"""The parameters and the advice that DEFILTE and ARTEMISS share."""

from __future__ import annotations

from ...core.i18n import tr
from ...core.jobs.temperature.smoothness import DEFAULTS, SmoothnessSettings
from . import fields
from .atmosphere import scene_fields
from .fields import Field
from .retrieval import retrieval_fields, uncertainty_field
from .run import Run


def smoothness_advice() -> str:
    """A paragraph of help on when these methods suit."""
    return tr(
        "It needs narrow bands, a clear sky and a well-known atmosphere that includes the sky "
        "radiance. If the water vapour is a guess, get the table from tirkit:fitatmosphere, or "
        "use tirkit:retrieve."
    )


def smoothness_fields() -> list[Field]:
    """All inputs and outputs."""
    return [
        *scene_fields(),
        *fields.wavelength_range(tr("Only bands in this range decide the temperature.")),
        fields.number(
            "FILTER_WIDTH",
            tr("Filter width (µm)"),
            tr(
                "Rounded to whole bands, and at least three. A wider filter resists noise, but "
                "takes more of a mineral's features for sky lines."
            ),
            (0.01, 1.0),
            DEFAULTS.filter_width,
            advanced=True,
        ),
        fields.flag(
            "ANCHOR",
            tr("Steady weak results with NEM"),
            tr(
                "Where the sky's lines are faint, leans towards a highest emissivity of 0.975, "
                "unless the spectrum contradicts that. Off: smoothness alone decides."
            ),
            DEFAULTS.anchored,
            advanced=True,
        ),
        *retrieval_fields(),
        uncertainty_field(),
    ]


def read_smoothness(run: Run) -> SmoothnessSettings:
    """The settings that the user chose."""
    span = (run["MIN_WAVELENGTH"], run["MAX_WAVELENGTH"])
    return SmoothnessSettings(span, run["FILTER_WIDTH"], run["ANCHOR"])
