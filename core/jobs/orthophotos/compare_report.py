"""The table and the report of a comparison of times."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ...io.display.plot import COLOURS, Plot, Series
from ...io.display.report import Report
from ...io.features.vectors import Feature
from ...io.outputs import Outputs
from ...io.tables.table import write_table
from .difference_plane import Removal
from .zonal import Summary

_REPORTED_ZONES = 100
_ZONE_COLUMNS = ("zone", "band", "time", "pixels", "area_m2", "mean", "sd", "min", "max", "unit")
_TIME_COLUMNS = ("moved_east_m", "moved_north_m", "match", "scatter_m", "hot_above", "slope_k")


@dataclass(frozen=True, eq=False)
class Move:
    """The shift removed from a map: in `pixels` (see `Match`), and as metres that it was moved.

    `slope` (K) is the range of the plane in its difference from the first map, once moved.
    """

    pixels: np.ndarray
    east: float = 0.0
    north: float = 0.0
    correlation: float = math.nan
    scatter: float = math.nan  # m
    slope: float = math.nan


@dataclass(frozen=True, eq=False)
class Comparison:
    """`moves` are of all times but the first. `hot_spots` is None if they were not sought."""

    times: Sequence[str]
    moves: Sequence[Move]
    zones: Sequence[str]
    summary: Summary
    pixel_area: float  # m²
    unit: str
    thresholds: np.ndarray
    hot_spots: Sequence[Feature] | None
    removal: Removal = Removal.NOTHING


def write_statistics(outputs: Outputs, result: Comparison) -> None:
    """Write STATISTICS: a row for each time, of the whole map ("all") and then of each zone."""
    if path := outputs.file("STATISTICS"):
        write_table(path, [*_ZONE_COLUMNS, "change_k", *_TIME_COLUMNS], _rows(result))


def write_report(outputs: Outputs, result: Comparison, report: Report) -> None:
    """Fill `report`, and write it as REPORT."""
    summary, times = result.summary, result.times
    temperature = tr("Mean ({unit})").format(unit=result.unit)
    titles = [tr("Time"), temperature, tr("SD (K)"), tr("Lowest"), tr("Highest"), tr("Change (K)")]
    columns = summary.mean, summary.deviation, summary.lowest, summary.highest, summary.change
    report.heading(tr("Temperature"))
    report.table(["#", *titles], zip(range(1, 999), times, *(c[0] for c in columns)), 2)
    report.paragraph(tr("The change is from the first time, where both have a temperature."))
    numbers, names = np.arange(len(times)) + 1, [tr("All"), *result.zones][: len(COLOURS) - 2]
    lines = [Series(numbers, mean, name[:16]) for name, mean in zip(names, summary.mean)]
    report.plot(Plot(tr("Time") + " #", temperature, lines))
    report.heading(tr("Alignment"))
    report.table(
        [tr("Time"), tr("Moved east (m)"), tr("Moved north (m)"), tr("Match"), tr("Scatter (m)")],
        ([t, m.east, m.north, m.correlation, m.scatter] for t, m in zip(times[1:], result.moves)),
    )
    report.paragraph(
        tr("A match of 1 means identical edges. The scatter is how far local shifts differ.")
    )
    report.heading(tr("Slope of the difference"))
    slopes = ([time, move.slope] for time, move in zip(times[1:], result.moves))
    report.table([tr("Time"), tr("From one side to the other (K)")], slopes, 2)
    report.paragraph(
        {
            Removal.NOTHING: tr("This slope is still in the maps and in all figures."),
            Removal.SLOPE: tr("This slope is removed from each later map."),
            Removal.SLOPE_AND_MEAN: tr(
                "This slope and the mean change are removed from each later map."
            ),
        }[result.removal]
    )
    if result.hot_spots is not None:
        _add_hot_spots(report, result, result.hot_spots)
    if result.zones:
        report.heading(tr("Zones"))
        if len(result.zones) > _REPORTED_ZONES:
            report.paragraph(tr("These are the first zones. The table of statistics has all."))
        rows = (
            [zone, time, *(column[row, band] for column in columns)]
            for row, zone in enumerate(result.zones[:_REPORTED_ZONES], start=1)
            for band, time in enumerate(times)
        )
        report.table([tr("Zone"), *titles], rows, 2)
    outputs.report("REPORT", report)


def _add_hot_spots(report: Report, result: Comparison, spots: Sequence[Feature]) -> None:
    rows = []
    for time, threshold in zip(result.times, result.thresholds):
        areas = [spot.attributes["area_m2"] for spot in spots if spot.attributes["time"] == time]
        rows.append([time, threshold, len(areas), float(sum(areas))])
    above = tr("Above ({unit})").format(unit=result.unit)
    report.heading(tr("Hot spots"))
    report.table([tr("Time"), above, tr("Number"), tr("Area (m²)")], rows, 2)


def _rows(result: Comparison) -> Iterator[list[object]]:
    summary, moves = result.summary, [Move(np.zeros(2)), *result.moves]
    columns = summary.mean, summary.deviation, summary.lowest, summary.highest
    for row, zone in enumerate(["all", *result.zones]):
        for band, (time, move) in enumerate(zip(result.times, moves)):
            pixels = summary.pixels[row, band]
            area = pixels if summary.area is None else summary.area[row, band]
            figures = [area * result.pixel_area, *(column[row, band] for column in columns)]
            whole = [move.east, move.north, move.correlation, move.scatter]
            whole += [result.thresholds[band], move.slope]
            others = [summary.change[row, band], *(whole if row == 0 else [math.nan] * len(whole))]
            yield [
                zone,
                band + 1,
                time,
                pixels,
                *np.round(figures, 4),
                result.unit,
                *np.round(others, 4),
            ]
