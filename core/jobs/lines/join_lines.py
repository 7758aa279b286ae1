"""Geocoded lines to one map, each pixel from the view that is nearest to nadir."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...engine import Arrays
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...geometry.mapped_lines import MappedLines
from ...geometry.mosaic import Tile, mosaic
from ...geometry.polyline import corners_of
from ...geometry.terrain import Terrain
from ...i18n import tr
from ...io.display.plot import Plot, Series
from ...io.display.report import Report
from ...io.lines.likeness import as_stored, is_categorical
from ...io.outputs import Outputs
from ...io.rasters.raster import Raster
from ...io.rasters.writer import Quantity
from ...io.tables.table import write_table
from ...io.temperature import temperature_scale
from ...robust import rms
from ..calibrate.ground_report import Noting
from .map_grid import blocks
from .overlaps import Coverage, Overlap, coverage_of, levelling
from .survey import Survey, survey_of

_SEAM = 1.0  # K between two lines, which shows on any map
_HEIGHT_PER_HALF_WIDTH = 2.75  # as for a field of view of 40°
_TEMPERATURES = (
    Quantity.BRIGHTNESS_TEMPERATURE,
    Quantity.SURFACE_BRIGHTNESS_TEMPERATURE,
    Quantity.SURFACE_TEMPERATURE,
)
_COLUMNS = ("first", "second", "pixels", "difference", "spread", "difference_after")


@dataclass(frozen=True)
class JoinSettings:
    """`level` shifts temperatures until the lines agree. `blend` averages across the seams."""

    level: bool = False
    blend: bool = False


DEFAULTS = JoinSettings()


def join_lines(
    rasters: Sequence[Raster],
    outputs: Outputs,
    settings: JoinSettings = DEFAULTS,
    feedback: Feedback = LOGGING,
) -> dict[str, float | None]:
    """Write OUTPUT, OVERLAPS and REPORT. DIFFERENCE is the RMS of the overlaps' in the result."""
    feedback = Noting(feedback)
    survey = survey_of(rasters, feedback)
    layout, grid = survey.layout, survey.grid
    is_temperature = _is_temperature(survey)
    if settings.level and not is_temperature:
        raise InputError(tr("Only temperature maps can be levelled. Switch off LEVEL."))
    if settings.blend and is_categorical(layout):
        raise InputError(tr("Classes and flags cannot be blended. Switch off BLEND."))
    if settings.level or settings.blend:
        layout = replace(layout, dtype="float32", no_data=np.nan)
    coverage = coverage_of(survey, is_temperature, feedback.part(0, 0.3))
    if not coverage.tiles:
        raise InputError(tr("None of the lines holds data. Check that they are the right ones."))
    overlaps, names = coverage.overlaps, [raster.name for raster in rasters]
    shifts = levelling(overlaps if settings.level else [], len(rasters))
    after = np.array([o.difference + shifts[o.first] - shifts[o.second] for o in overlaps])
    if is_temperature:
        _judge(overlaps, after, names, settings, feedback)
    tracks, ground = _tracks(survey, coverage, feedback)
    sink = outputs.raster("OUTPUT", grid, layout)

    def combine(tile: Tile) -> Arrays:
        values = (_blended if settings.blend else _nearest_nadir)(tile, survey, shifts)
        return {"OUTPUT": as_stored(values, layout)}

    tiles = coverage.tiles if getattr(sink, "is_sparse", False) else None
    mosaic(
        grid,
        MappedLines(survey.bounds, tracks),
        Terrain.level(ground),
        combine,
        {"OUTPUT": sink},
        feedback.part(0.3, 1),
        only=blocks(grid, tiles, len(layout.names)),
        in_metres=survey.in_metres,
    )
    rows = [(names[o.first], names[o.second], *o[2:], left) for o, left in zip(overlaps, after)]
    if path := outputs.file("OVERLAPS"):
        write_table(path, _COLUMNS, rows)
    report = feedback.report(tr("Joined lines"))
    _describe(report, names, coverage, shifts if settings.level else None, rows)
    outputs.report("REPORT", report)
    return {"DIFFERENCE": rms(after)}


def _is_temperature(survey: Survey) -> bool:
    layout = survey.layout
    if len(layout.names) > 1 or is_categorical(layout):
        return False
    could_be = not layout.unit or temperature_scale(layout.unit) is not None
    return layout.quantity in _TEMPERATURES or (layout.quantity is Quantity.UNSTATED and could_be)


def _tracks(
    survey: Survey, coverage: Coverage, feedback: Feedback
) -> tuple[list[np.ndarray], float]:
    """Each line's track and the ground's elevation. If a height is unknown, all get the same."""
    stated = [survey.track_of(line) for line in survey.lines]
    axes, widths = zip(*(coverage.axis(index) for index in range(len(stated))))
    corner = survey.in_metres(*survey.grid.to_map(0, 0))
    if unknown := [line.raster.name for line, own in zip(survey.lines, stated) if own is None]:
        feedback.info(
            tr(
                "These lines do not state their track, so it is taken to run straight along their "
                "middle: {names}."
            ).format(names=", ".join(unknown))
        )
    pixel = survey.grid.affine[0, 1] * survey.metres[0]
    tracks = [
        own[0][corners_of(own[0][:, :2], pixel / 2)]
        if own
        else np.column_stack([axis + corner, [np.nan] * 2])
        for own, axis in zip(stated, axes)
    ]
    if all(np.isfinite(track).all() for track in tracks):
        return tracks, float(np.median([own[1] for own in stated if own]))
    for track in tracks:
        track[:, 2] = _HEIGHT_PER_HALF_WIDTH * max(widths)
    return tracks, 0.0


def _weighted(tile: Tile) -> list[tuple[int, np.ndarray]]:
    """Each line that may reach the tile, with its weight in every pixel; the heaviest first."""
    found = []
    for index, where, view in tile.views():
        weights = np.zeros(tile.shape)
        weights[where][view.seen] = view.weights
        found.append((index, weights))
    return sorted(found, key=lambda pair: -pair[1].max())


def _nearest_nadir(tile: Tile, survey: Survey, shifts: np.ndarray) -> np.ndarray:
    """All bands of a pixel come from one line."""
    joined = np.full((len(survey.layout.names), *tile.shape), np.nan, np.float32)
    best = np.zeros(tile.shape)
    for index, weights in _weighted(tile):
        if (is_better := weights > best).any():
            values = survey.lines[index].read(survey.grid, tile.window)
            is_better &= ~np.isnan(values).all(axis=0)
            np.copyto(
                joined,
                values + np.float32(shifts[index]) if shifts[index] else values,
                where=is_better,
            )
            np.copyto(best, weights, where=is_better)
    return joined


def _blended(tile: Tile, survey: Survey, shifts: np.ndarray) -> np.ndarray:
    total, weight = np.zeros((2, len(survey.layout.names), *tile.shape))
    for index, weights in _weighted(tile):
        values = survey.lines[index].read(survey.grid, tile.window)
        weights = weights * np.isfinite(values)
        total += weights * (np.nan_to_num(values) + shifts[index])
        weight += weights
    return (total / np.where(weight > 0, weight, np.nan)).astype(np.float32)


def _judge(
    overlaps: list[Overlap],
    after: np.ndarray,
    names: list[str],
    settings: JoinSettings,
    feedback: Feedback,
) -> None:
    linked = {line for overlap in overlaps for line in overlap[:2]}
    if settings.level and (alone := [name for n, name in enumerate(names) if n not in linked]):
        feedback.warn(
            tr("These lines overlap no other, so they are not levelled: {names}.").format(
                names=", ".join(alone)
            )
        )
    for overlap in overlaps:
        feedback.info(
            tr("{first} less {second} is {difference:+.2f} K, over {count} pixels.").format(
                first=names[overlap.first],
                second=names[overlap.second],
                difference=overlap.difference,
                count=overlap.pixels,
            )
        )
    if overlaps and np.abs(after).max() > _SEAM:
        worst = overlaps[int(np.abs(after).argmax())]
        step = tr("The map has a step of {difference:.1f} K between {first} and {second}.").format(
            difference=np.abs(after).max(), first=names[worst.first], second=names[worst.second]
        )
        remedy = (
            tr("No one shift for each line removes it. Check each line's atmosphere.")
            if settings.level
            else tr(
                "The ground may have warmed or cooled between them. Check each line's atmosphere, "
                "or switch on LEVEL."
            )
        )
        feedback.warn(f"{step} {remedy}")


def _describe(
    report: Report,
    names: list[str],
    coverage: Coverage,
    shifts: np.ndarray | None,
    rows: Sequence[tuple[object, ...]],
) -> None:
    report.heading(tr("Lines"))
    added = [None] * len(names) if shifts is None else shifts.tolist()
    pixels = coverage.moments[:, 0, 0].astype(np.int64)
    report.table([tr("Line"), tr("Pixels"), tr("Added (K)")], zip(names, pixels, added), 2)
    if not rows:
        return
    report.heading(tr("Overlaps"))
    report.paragraph(
        tr(
            "The difference is the median of the first line less the second. The spread around it "
            "comes from noise, from the two view angles and from pixels that are out of place."
        )
    )
    titles = [
        tr("First line"),
        tr("Second line"),
        tr("Pixels"),
        tr("Difference (K)"),
        tr("Spread (K)"),
        tr("In the map (K)"),
    ]
    report.table(titles, rows, 2)
    number, (before, after) = np.arange(len(rows)) + 1, np.array([(r[3], r[5]) for r in rows]).T
    series = [
        Series(number, before, tr("before"), "points"),
        Series(number, after, tr("after"), "points"),
    ]
    if shifts is not None and len(rows) > 1:
        report.plot(Plot(tr("Overlap"), tr("Difference (K)"), series))
