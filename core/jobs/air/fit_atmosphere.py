"""The jobs that rest on a fitted scene: its table and report, and the whole retrieval."""

from __future__ import annotations

import numpy as np

from ...feedback import LOGGING, Feedback
from ...i18n import tr
from ...io.air.atmosphere_table import write_atmosphere
from ...io.display.plot import Plot, Series
from ...io.display.report import Report
from ...io.outputs import Outputs
from ...io.tables.table import write_table
from ...io.units import RADIANCE_LABEL, TemperatureUnit
from ...linear import ONE_THREAD
from ..scenes.fitted_scene import FittedScene
from ..temperature.retrieval import retrieve
from .atmosphere import add_atmosphere
from .error_budget import add_budget, error_budget

_PIECES_AT_ONCE = 16  # the estimator sorts a piece's pixels into groups, which must not be small


def fit_atmosphere(
    scene: FittedScene,
    outputs: Outputs,
    table: str = "OUTPUT",
    budget: dict[str, float | None] | None = None,
) -> dict[str, float | None]:
    """Write the `table`, BAND_FIT and REPORT, and return the numbers that were found.

    The report shows a retrieval's error `budget`, if there is one.
    """
    if path := outputs.file(table):
        write_atmosphere(path, scene.table)
    columns = _band_columns(scene)
    if path := outputs.file("BAND_FIT"):
        write_table(path, list(columns), zip(*(v.astype(np.float32) for v in columns.values())))
    if outputs.wants("REPORT"):
        outputs.report("REPORT", _report(scene, columns, budget))
    return {**scene.findings.numbers(), **(budget or {})}


def fit_and_retrieve(
    scene: FittedScene,
    outputs: Outputs,
    unit: TemperatureUnit = TemperatureUnit.CELSIUS,
    feedback: Feedback = LOGGING,
) -> dict[str, float | None]:
    """Write TEMPERATURE, EMISSIVITY, QUALITY and UNCERTAINTY, and what `fit_atmosphere` does."""
    with ONE_THREAD:
        retrieve(scene, scene.estimator, outputs, unit, feedback, pieces_at_once=_PIECES_AT_ONCE)
        budget = error_budget(scene)
    return fit_atmosphere(scene, outputs, "FITTED_ATMOSPHERE", budget)


def _band_columns(scene: FittedScene) -> dict[str, np.ndarray]:
    """By ascending wavelength. The reflected sky is τ·Ld, as it arrives at the sensor."""
    fit, remarks = scene.findings.fit, scene.remarks
    columns = {
        "wavelength_um": fit.air.bands.centres,
        "noise": fit.air.noise if fit.measured is None else fit.measured,
        "scatter": fit.air.noise,
        "residual": fit.residual,
        "correction": fit.radiance_correction,
    }
    terms = ("transmittance", "path_radiance", "reflected_sky")
    for term, values, sigmas in zip(terms, fit.corrections, fit.correction_sigmas):
        columns.update({f"{term}_correction": values, f"{term}_correction_sigma": sigmas})
    columns.update(left_out=fit.left_out, dead_elements=remarks.dead, stripes=remarks.stripes)
    order = np.argsort(fit.air.bands.centres)
    return {name: values[order] for name, values in columns.items()}


def _report(
    scene: FittedScene, columns: dict[str, np.ndarray], budget: dict[str, float | None] | None
) -> Report:
    findings, report = scene.findings, Report(tr("Atmosphere fitted to the scene"))
    for line in (*findings.warnings(), *scene.remarks.warnings):
        report.warning(line)
    report.paragraph(" ".join(findings.summary()))
    if findings.quantities:
        report.table(
            [tr("Quantity"), tr("Value"), tr("One sigma"), tr("Decided by")],
            [
                [
                    found.label,
                    *(f"{value:.{found.decimals}f}" for value in (found.value, found.sigma)),
                    tr("the data") if found.is_determined else tr("the assumption"),
                ]
                for found in findings.quantities.values()
            ],
        )
    if budget:
        add_budget(report, budget)
    _add_sensor(report, scene)
    columns = {name: values[~columns["left_out"]] for name, values in columns.items()}
    wavelength, axis = columns["wavelength_um"], tr("Wavelength, µm")

    def plot(**labels: str) -> None:
        series = [Series(wavelength, columns[name], label) for name, label in labels.items()]
        report.plot(Plot(axis, RADIANCE_LABEL, series))

    if findings.fit.pixels:
        report.heading(tr("Residual spectrum"))
        report.paragraph(
            tr(
                "The mean radiance that the model of the air leaves unexplained, before and after "
                "each band's own correction. In a good fit, both are about as small as the noise."
            )
        )
        columns = {**columns, "uncorrected": columns["residual"] + columns["correction"]}
        plot(uncorrected=tr("Before the corrections"), residual=tr("After them"), noise=tr("Noise"))
        report.heading(tr("Noise"))
        report.paragraph(
            tr("Where the pixels scatter about the fit by more than the noise, a band counts less.")
        )
        plot(noise=tr("Noise"), scatter=tr("Scatter about the fit"))
    report.heading(tr("Atmosphere table"))
    add_atmosphere(report, scene.table)
    return report


def _add_sensor(report: Report, scene: FittedScene) -> None:
    remarks = scene.remarks
    report.heading(tr("The sensor and the scene"))
    for line in remarks.summary or [tr("No fault of the detector and no smile was found.")]:
        report.paragraph(line)
    if remarks.smile is not None:
        series = Series(np.arange(len(remarks.smile)) + 1, 1000 * remarks.smile, tr("Smile"))
        report.plot(Plot(tr("Detector"), tr("Shift of the bands, nm"), [series]))
    if remarks.plots:
        report.table(
            [tr("Plot"), tr("Retrieved minus measured, K"), tr("Used")],
            [
                [name, f"{miss:+.2f}", tr("yes") if used else tr("no")]
                for name, miss, used in remarks.plots
            ],
        )
    elif not scene.calibration:
        report.paragraph(
            tr(
                "No scene can show an error of the sensor's calibration that is the same in all "
                "bands, so the uncertainty leaves that out. Give its size "
                "(CALIBRATION_UNCERTAINTY), or ground plots (PLOTS)."
            )
        )
