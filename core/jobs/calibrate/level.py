"""A mosaic without its smooth error, as ground readings or even surfaces show it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...calibration.trend import READINGS, Samples, Trend, fit_trend
from ...engine import Arrays, Block, stream
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...grid import Grid, Window
from ...i18n import tr
from ...io.display import styles
from ...io.features.even import EvenSurface, check_polygons, sample_even
from ...io.features.ground import Plots, Site, sample_plots
from ...io.features.replicates import by_spot
from ...io.features.vectors import Feature
from ...io.features.zones import pixel_axes
from ...io.meaning import seems_corrected
from ...io.outputs import Outputs
from ...io.rasters.sampling import only_no_data
from ...io.rasters.thumbnail import Thumbnail, thumbnail
from ...io.rasters.writer import Layout, Quantity
from ...io.single_band import band_in_metadata
from ...io.temperature import TemperatureMap
from ...io.units import TemperatureUnit
from ..checks import check_readings
from ..layouts import temperature_layout
from .ground_report import Noting
from .level_report import Levelling

DEFAULT_WINDOW = 5  # pixels
_CELLS_ACROSS = 20  # the map; an even surface gives one sample in each
_LEAST_CELL = 3  # pixels
_KNOTS = 129  # along each side; between them the trend is interpolated


@dataclass(frozen=True, eq=False)
class Known:
    """Ground readings, polygons that are each of one temperature, or both, in the map's CRS.

    `window` is the side of the square of pixels around a point. `is_kinetic` readings are true
    surface temperatures.
    """

    plots: Plots | None = None
    even: Sequence[Feature] | None = None
    window: int = DEFAULT_WINDOW
    is_kinetic: bool = False

    def __post_init__(self) -> None:
        check_polygons(self.even or ())


def level(
    mosaic: TemperatureMap,
    known: Known,
    outputs: Outputs,
    unit: TemperatureUnit = TemperatureUnit.CELSIUS,
    feedback: Feedback = LOGGING,
    *,
    gain_follows: bool = False,
    fit: Callable[[Samples, float], tuple[Trend, np.ndarray]] = fit_trend,
) -> Levelling:
    """Write OUTPUT, TREND and REPORT. `gain_follows` if the caller will remove any gain itself."""
    if known.plots is None and known.even is None:
        raise InputError(
            tr("Levelling needs ground readings (PLOTS) or even surfaces (EVEN). Give either.")
        )
    notes, grid = Noting(feedback), mosaic.raster.grid
    small = thumbnail(mosaic.raster, grid, notes.part(0, 0.25))
    covered = small.pixels[np.isfinite(small.values)]
    if not len(covered):
        raise only_no_data(mosaic.raster.name)
    axes = pixel_axes(grid).T
    sides = np.ptp(covered, axis=0) + small.step
    cell = max(sides.max() / _CELLS_ACROSS, _LEAST_CELL)
    sites, surfaces = _sampled(mosaic, known, cell, notes.part(0.25, 0.4))
    pixels, samples = _samples(sites, surfaces, grid, axes)
    trend, is_used = fit(samples, float(max(sides * np.linalg.norm(axes, axis=1))))
    if not sites:  # even surfaces say nothing of the level, so the map keeps its mean
        mean = _Lattice(trend, grid, axes).under(small).mean(where=np.isfinite(small.values))
        trend = replace(trend, offset=-float(mean))
    lattice = _Lattice(trend, grid, axes)
    removed = replace(small, values=np.where(np.isnan(small.values), np.nan, lattice.under(small)))
    beyond = float(trend.is_beyond(covered @ axes).mean())
    result = Levelling(trend, samples, pixels, is_used, sites, surfaces, small, removed, beyond)
    result.judge(notes, gain_follows)
    layout = _layout(mosaic, unit, known.is_kinetic and bool(sites), bool(sites))
    _write(mosaic, lattice, layout, outputs, unit, notes.part(0.4, 0.98))
    outputs.report("REPORT", result.report(notes.report(tr("Levelling"))))
    return result


def _sampled(
    mosaic: TemperatureMap, known: Known, cell: float, feedback: Feedback
) -> tuple[list[Site], list[EvenSurface]]:
    sites, surfaces = [], []
    if known.plots is not None:
        part = feedback.part(0, 0.5)
        sites = sample_plots(known.plots, mosaic.raster, known.window, part, keep_edges=False)
        sites = by_spot(sites, known.plots.field, mosaic.raster.grid, known.window, feedback)
        if not sites:
            raise InputError(
                tr(
                    "No plot has both a temperature and pixels of the map. Check the field, and "
                    "the CRS of both layers."
                )
            )
        ground, mapped = np.array([(site.ground[0], site.mapped[0]) for site in sites]).T
        check_readings(mosaic, ground, mapped, feedback)
    if known.even is not None:
        surfaces = sample_even(known.even, mosaic.raster, cell, feedback.part(0.5, 1))
        if not (surfaces or sites):
            raise InputError(
                tr(
                    "No even surface stretches far enough across the map to show its slope. Draw "
                    "a long one, such as a river, and check the CRS of both layers."
                )
            )
        if not known.even:
            feedback.warn(tr("The layer of even surfaces is empty."))
    return sites, surfaces


def _samples(
    sites: Sequence[Site], surfaces: Sequence[EvenSurface], grid: Grid, axes: np.ndarray
) -> tuple[np.ndarray, Samples]:
    """The readings and then the surfaces' cells, and the row and column of each."""
    rows: list[tuple[float, ...]] = [
        (*grid.to_pixel(*site.position), site.mapped[0] - site.ground[0], READINGS, site.ground[0])
        for site in sites
    ]
    for group, surface in enumerate(surfaces, READINGS + 1):
        rows += [(*at, kelvin, group, 0) for at, kelvin in zip(surface.pixels, surface.kelvin)]
    table = np.array(rows, float)
    pixels, groups = table[:, :2], table[:, 3].astype(np.int64)
    return pixels, Samples(pixels @ axes, table[:, 2], groups, table[:, 4])


class _Lattice:
    """A trend at evenly spaced knots over a grid, from which any pixel's is quickly had."""

    def __init__(self, trend: Trend, grid: Grid, axes: np.ndarray) -> None:
        self._steps = np.array([grid.rows, grid.columns]) / (_KNOTS - 1)
        knots = np.mgrid[:_KNOTS, :_KNOTS].reshape(2, -1).T * self._steps
        self._values = trend.at(knots @ axes).reshape(_KNOTS, _KNOTS).astype(np.float32)

    def within(self, window: Window) -> np.ndarray:
        row, column, rows, columns = window
        return self._at(row + np.arange(rows), column + np.arange(columns))

    def under(self, small: Thumbnail) -> np.ndarray:
        return self._at(*(np.arange(size) * small.step for size in small.values.shape))

    def _at(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        (down, top), (across, left) = (
            np.modf((index + 0.5) / step) for index, step in zip((rows, columns), self._steps)
        )
        top, left, values = top.astype(np.intp), left.astype(np.intp), self._values
        lines = values[top] + down[:, None].astype(np.float32) * (values[top + 1] - values[top])
        return lines[:, left] + across.astype(np.float32) * np.diff(lines)[:, left]


def _layout(
    mosaic: TemperatureMap, unit: TemperatureUnit, is_kinetic: bool, has_readings: bool
) -> Layout:
    """Readings take the air out of a map, and it must not be taken out again."""
    quantity = mosaic.quantity or Quantity.UNSTATED
    if seems_corrected(mosaic.raster):
        quantity = Quantity.UNSTATED
    elif has_readings and not mosaic.is_compensated:
        quantity = Quantity.SURFACE_BRIGHTNESS_TEMPERATURE
    layout = temperature_layout(unit, Quantity.SURFACE_TEMPERATURE if is_kinetic else quantity)
    names = [layout.names[0] or mosaic.raster.band_names[0] or "temperature"]
    return replace(layout, names=names, bands=band_in_metadata(mosaic.raster))


def _write(
    mosaic: TemperatureMap,
    lattice: _Lattice,
    layout: Layout,
    outputs: Outputs,
    unit: TemperatureUnit,
    feedback: Feedback,
) -> None:
    def compute(block: Block) -> Arrays:
        kelvin = block.data[0][0]
        trend = np.where(np.isnan(kelvin), np.float32(np.nan), lattice.within(block.window))
        return {"OUTPUT": unit.from_kelvin(kelvin - trend), "TREND": trend}

    style = styles.Ramp(styles.DIVERGING, centred=True)
    layouts = {
        "OUTPUT": layout,
        "TREND": Layout(Quantity.TEMPERATURE_DIFFERENCE, ["error removed"], "K", style),
    }
    grid = mosaic.raster.grid
    sinks = {name: outputs.raster(name, grid, kind) for name, kind in layouts.items()}
    stream(grid, [mosaic.raster], compute, sinks, feedback, depth=5)
