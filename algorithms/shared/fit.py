"""What the two algorithms that fit the air to the scene share."""

from __future__ import annotations

from ...core.feedback import Feedback
from ...core.i18n import tr
from ...core.io.cube import Cube
from ...core.jobs.air.fit_findings import number_labels
from ...core.jobs.scenes.fitted_scene import DEFAULTS, FitSettings, FittedScene
from ...core.jobs.scenes.opening import open_scene
from . import fields
from .atmosphere import read_given
from .calibration import note_unused_plot_fields, plot_fields, read_plots
from .fields import Field
from .run import Run


def fit_advice() -> str:
    """A paragraph of help on what to give."""
    return tr(
        "Give the flight's height and the ground's elevation. The water vapour and the air "
        "temperature may stay empty, since they are found from the scene. If you give them, they "
        "are combined with what the scene shows, and the log says when the two disagree. The fit "
        "needs at least 12 narrow bands; with fewer, the conditions are used as given."
    )


def sensor_fields() -> list[Field]:
    """REPAIR, CALIBRATION_UNCERTAINTY, and the plots that calibrate the sensor."""
    return [
        fields.flag(
            "REPAIR",
            tr("Mend the detector's faults"),
            tr(
                "Finds stripes, dead elements and blinking values, along columns or rows, and "
                "mends them as the cube is read. Turn it off to look for a gas that shows in one "
                "band alone."
            ),
            DEFAULTS.repair,
        ),
        fields.number(
            "CALIBRATION_UNCERTAINTY",
            tr("Uncertainty of the sensor's calibration (K)"),
            tr(
                "One standard deviation, as the sensor's maker or your laboratory states it. No "
                "scene can show it, so it is added to each pixel's uncertainty. With ground plots, "
                "it says how far they may move the result. Empty: it is left out."
            ),
            (0, 20),
        ),
        *plot_fields(DEFAULTS.window, optional=True),
    ]


def fit_outputs(need: str) -> list[Field]:
    """BAND_FIT and REPORT."""
    return [
        fields.table_output(
            "BAND_FIT",
            tr("Fit of each band"),
            tr(
                "A table of each band's noise, of the radiance that the fit leaves unexplained, "
                "of the band's corrections with their uncertainty, of what was mended in it, and "
                "of whether it was left out."
            ),
            "extra",
        ),
        fields.report_output(
            tr(
                "The fitted atmosphere, how well it explains the spectra, and what the scene could "
                "not determine."
            ),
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

    def settings(cube: Cube) -> FitSettings:
        note_unused_plot_fields(run)
        plots = read_plots(run, cube.raster.grid) if run["PLOTS"] else None
        return FitSettings(
            run["REPAIR"], run["CALIBRATION_UNCERTAINTY"] or 0.0, plots, run["WINDOW"]
        )

    return open_scene(read_given(run), feedback, settings)
