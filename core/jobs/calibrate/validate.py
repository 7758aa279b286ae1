"""A temperature map against ground readings, as Pech 2013 and Pipia check theirs."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...calibration.agreement import Agreement, far_from_the_rest
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr
from ...io.display.plot import COLOURS, Plot, Series
from ...io.display.report import Report
from ...io.features.ground import Plots, Site, sample_plots
from ...io.outputs import Outputs
from ...io.tables.readings import listed
from ...io.tables.table import write_table
from ...io.temperature import TemperatureMap
from ...radiometry.planck import ZERO_CELSIUS
from ..checks import check_readings
from .ground_report import Noting, ends, residual_plot, write_residuals

DEFAULT_WINDOW = 5  # pixels; Pipia's boxcar
_MOST_LOGGED = 50  # classes


def validate(
    mosaic: TemperatureMap,
    plots: Plots,
    outputs: Outputs,
    window: int = DEFAULT_WINDOW,
    class_field: str | None = None,
    feedback: Feedback = LOGGING,
) -> dict[str, float]:
    """Write RESIDUALS, STATISTICS and REPORT, and return the statistics of map minus ground."""
    notes = Noting(feedback)
    sites = sample_plots(plots, mosaic.raster, window, notes)
    if not sites:
        raise InputError(
            tr(
                "No plot has both a temperature and pixels of the map. Check the field, and the "
                "CRS of both layers."
            )
        )
    ground = np.array([site.ground[0] for site in sites]) - ZERO_CELSIUS
    mapped = np.array([site.mapped[0] for site in sites]) - ZERO_CELSIUS
    labels = [_class_of(site, class_field) for site in sites] if class_field else []
    classes = {label: np.array(labels) == label for label in sorted(set(labels))}
    overall = Agreement.of(mapped - ground)
    rows = [(label, *Agreement.of((mapped - ground)[chosen])) for label, chosen in classes.items()]
    for label, n, bias, _, rmse in [(tr("All"), *overall), *rows[:_MOST_LOGGED]]:
        notes.info(
            tr("{label}: n {n}, bias {bias:+.2f} K, RMSE {rmse:.2f} K.").format(
                label=label, n=n, bias=bias, rmse=rmse
            )
        )
    check_readings(mosaic, ground + ZERO_CELSIUS, mapped + ZERO_CELSIUS, notes)
    _name_outliers(sites, ground, mapped - ground, notes)

    columns = {"ground_c": ground.tolist(), "map_c": mapped.tolist()}
    columns["residual"] = (mapped - ground).tolist()
    classified = {"class": labels} if labels else {}
    write_residuals(outputs, mosaic.raster.grid.crs, sites, {**classified, **columns})
    if path := outputs.file("STATISTICS"):
        write_table(path, ["class", "n", "bias_k", "sd_k", "rmse_k"], [("all", *overall), *rows])
    report = notes.report(tr("Map against ground"))
    report.paragraph(tr("Differences are map minus ground: a positive bias is a map too warm."))
    titles = [tr("Class"), "n", tr("Bias (K)"), tr("Standard deviation (K)"), "RMSE (K)"]
    report.table(titles, [(tr("All"), *overall), *rows], decimals=2)
    _draw(report, ground, mapped, classes)
    _list(report, sites, list(columns.values()))
    outputs.report("REPORT", report)
    return {"BIAS": overall.bias, "SD": overall.sd, "RMSE": overall.rmse, "N": overall.n}


def _name_outliers(
    sites: Sequence[Site], ground: np.ndarray, differences: np.ndarray, feedback: Feedback
) -> None:
    """They stay in the statistics, since it may be the map that is wrong."""
    is_odd = far_from_the_rest(differences, doubted=np.abs(ground) < 1e-6)
    if is_odd.any():
        rest = Agreement.of(differences[~is_odd])
        feedback.warn(
            tr(
                "These readings lie far from what the others agree on: {names}. Without them, the "
                "bias is {bias:+.2f} K and the RMSE {rmse:.2f} K. Check their values and places, "
                "and leave the field empty, not 0, where nothing was measured."
            ).format(
                names=listed([site.name for site, odd in zip(sites, is_odd) if odd]),
                bias=rest.bias,
                rmse=rest.rmse,
            )
        )


def _class_of(site: Site, field: str) -> str:
    value = site.attributes.get(field)
    return ("" if value is None else str(value).strip()) or "–"


def _draw(
    report: Report, ground: np.ndarray, mapped: np.ndarray, classes: dict[str, np.ndarray]
) -> None:
    if not 0 < len(classes) < len(COLOURS):
        classes = {"": np.ones(len(ground), bool)}

    def points(values: np.ndarray) -> list[Series]:
        return [Series(ground[c], values[c], label[:12], "points") for label, c in classes.items()]

    span = ends(np.r_[ground, mapped])
    same = Series(span, span, "1:1", "dashed")
    report.plot(Plot(tr("Ground, °C"), tr("Map, °C"), [*points(mapped), same]))
    report.plot(residual_plot(tr("Ground, °C"), tr("Map − ground, K"), points(mapped - ground)))


def _list(report: Report, sites: Sequence[Site], columns: Sequence[Sequence[float]]) -> None:
    titles = [tr("Plot"), tr("Pixels"), tr("Ground, °C"), tr("Map, °C"), tr("Map − ground, K")]
    rows = ((site.name, site.pixels, *row) for site, row in zip(sites, zip(*columns)))
    report.table(titles, rows, decimals=2)
