"""What the two algorithms that fit the air to the scene share."""

from __future__ import annotations

from ...core.feedback import Feedback
from ...core.i18n import tr
from ...core.jobs.air.fit_findings import number_labels
from ...core.jobs.scenes.fitted_scene import FittedScene
from . import fields
from .atmosphere import read_atmosphere, read_views
from .fields import Field
from .run import Run


def fit_advice() -> str:
    """A paragraph of help on what to give."""
    return tr(
        "Give the flight's height and the ground's elevation. Whatever else you measured is "
        "weighed against the scene, and the log says when the two disagree. The fit needs at "
        "least 12 narrow bands; with fewer, the conditions are used as they are."
    )


def fit_outputs(need: str) -> list[Field]:
    """BAND_FIT and REPORT."""
    return [
        fields.table_output(
            "BAND_FIT",
            tr("Fit of each band"),
            tr("Each band's noise, residual and corrections, with their sigmas."),
            "extra",
        ),
        fields.report_output(
            tr("What was found, the residual spectrum, and what the scene could not determine."),
            need,
        ),
    ]


def fit_numbers() -> dict[str, str]:
    """The label of each number that a fit returns."""
    labels = {}
    for name, label in number_labels().items():
        labels[name] = label
        labels[f"{name}_SIGMA"] = tr("{quantity}, one sigma").format(quantity=label)
    return labels


def read_fitted_scene(run: Run, feedback: Feedback) -> FittedScene:
    """The cube, with the air fitted to it or with the given table."""
    cube, conditions, geometry, smile = read_views(run)
    return FittedScene(
        cube, conditions or read_atmosphere(run, cube.axis), geometry, smile, feedback
    )
