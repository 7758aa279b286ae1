"""What the calibration jobs share in their reports and residual layers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...calibration.regression import Estimate
from ...feedback import Feedback
from ...i18n import tr
from ...io.display import vector_styles
from ...io.display.plot import Plot, Series
from ...io.display.report import Report
from ...io.features.ground import Site
from ...io.features.vectors import Feature, write_layer
from ...io.outputs import Outputs

MOST_PLOTTED = 3000  # points


class Noting(Feedback):
    """Passes everything on, and keeps the warnings for a report."""

    def __init__(self, feedback: Feedback) -> None:
        self._feedback = feedback
        self._warnings: list[str] = []

    def info(self, message: str) -> None:
        self._feedback.info(message)

    def warn(self, message: str) -> None:
        self._warnings.append(message)
        self._feedback.warn(message)

    def progress(self, fraction: float) -> None:
        self._feedback.progress(fraction)

    def report(self, title: str) -> Report:
        """A new report that opens with the warnings so far."""
        report = Report(title)
        for message in self._warnings:
            report.warning(message)
        return report


def with_bounds(name: str, estimate: Estimate) -> dict[str, float]:
    """The output numbers NAME, NAME_LOW and NAME_HIGH."""
    return dict(zip((name, f"{name}_LOW", f"{name}_HIGH"), estimate))


def add_estimates(report: Report, rows: Mapping[str, Estimate | float]) -> None:
    """Tabulate figures by their label, with bounds where they have them."""
    titles = ["", tr("Value"), tr("Lower 95 % bound"), tr("Upper 95 % bound")]
    cells = [
        [label, *value] if isinstance(value, Estimate) else [label, value, "", ""]
        for label, value in rows.items()
    ]
    report.table(titles, cells, decimals=4)


def ends(values: np.ndarray) -> np.ndarray:
    """The least and the greatest, between which a line is drawn."""
    return np.array([np.nanmin(values), np.nanmax(values)])


def residual_plot(x_label: str, y_label: str, points: Sequence[Series]) -> Plot:
    """Residuals about a dashed zero."""
    zero = Series(ends(np.concatenate([series.x for series in points])), np.zeros(2), "", "dashed")
    return Plot(x_label, y_label, [*points, zero])


def write_residuals(
    outputs: Outputs, crs: str, sites: Sequence[Site], columns: Mapping[str, Sequence[Any]]
) -> None:
    """Write RESIDUALS: a point a site, with its name and `columns`, coloured by "residual" (K)."""
    path = outputs.file("RESIDUALS")
    if path is None:
        return
    columns = {
        "name": [site.name for site in sites],
        "pixels": [site.pixels for site in sites],
        **columns,
    }
    features = [
        Feature.point(*site.position, dict(zip(columns, row)))
        for site, row in zip(sites, zip(*columns.values()))
    ]
    typical = np.nanmedian(np.abs([*np.array(columns["residual"], float), 0.0]))
    step = next((size for size in (0.2, 0.4, 1.0, 2.0) if size >= typical), 4.0)
    write_layer(
        path,
        features,
        {name: type(values[0]) for name, values in columns.items()},
        crs=crs,
        metadata=outputs.provenance,
        renderer=vector_styles.by_residual("residual", step, "K"),
    )
