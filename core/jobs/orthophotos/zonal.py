"""Statistics of each band of a raster, overall and by zone."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...engine import PIECE_VALUES, Block, Source, scan
from ...feedback import LOGGING, Feedback
from ...grid import Grid, Window
from ...io.features.zones import Zones
from ...io.rasters.raster import Raster

_EXTREMES = slice(6, 8)  # of `_sums`
_FEWEST_CENTRES = 2  # with fewer, pixels count by their share of the zone, as in QGIS
_MOST_HELD = 2**17  # values of one zone; more are counted in steps
_STEPS_PER_UNIT = 1000
_ROUNDING = 1e-9  # pixels, of a running sum


@dataclass(frozen=True, eq=False)
class Summary:
    """Each is (zones, bands), NaN where there are no pixels.

    `change` is the mean of a band minus the first, over the `common` pixels that both have. `area`
    is in pixels too, but counts only the parts of them that a very small zone covers.
    """

    pixels: np.ndarray
    mean: np.ndarray
    deviation: np.ndarray
    lowest: np.ndarray
    highest: np.ndarray
    common: np.ndarray
    change: np.ndarray
    area: np.ndarray | None = None
    share: np.ndarray | None = None  # of the zone, on the raster or off it, that has a value
    percentiles: np.ndarray | None = None  # (zones, ranks), of the first band


def summarise(raster: Raster, zones: Zones | None = None, feedback: Feedback = LOGGING) -> Summary:
    """The first row is of the whole raster, and those of the `zones` follow."""

    def measure(block: Block) -> np.ndarray:
        return _sums(block.data[0].reshape(raster.count, -1))

    totals, part = _no_totals(1, raster.count), feedback.part(0, 0.5) if zones else feedback
    for sums in scan(raster.grid, [raster], measure, part, depth=4 * raster.count):
        totals = _added(totals, sums)
    if zones:
        totals = np.concatenate([totals, _totals(raster, zones, feedback.part(0.5, 1), ())[0]])
    return _summary(totals)


def by_zone(
    source: Source, zones: Zones, feedback: Feedback = LOGGING, ranks: Sequence[float] = ()
) -> Summary:
    """A row for each zone, with the percentiles of these `ranks`. Only the zones are read."""
    totals, sizes, percentiles = _totals(source, zones, feedback, ranks)
    return _summary(totals, sizes + zones.off_grid(), percentiles)


def _totals(
    source: Source, zones: Zones, feedback: Feedback, ranks: Sequence[float]
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each zone's `_sums`, its area on the grid in pixels, and its percentiles."""

    def measure(block: Block) -> tuple[Window, list[_Batch]]:
        part = zones.reach(block.window)
        if not part.rows * part.columns:
            return block.window, []
        values = source.read(part).reshape(source.count, -1)
        batches = zones.batches(part, PIECE_VALUES)
        return block.window, [_batch(values, *batch, shares) for batch in batches]

    count, shares = len(zones.names), np.array(ranks, float) / 100
    totals, sizes = _no_totals(count, source.count), np.zeros(count)
    percentiles = np.full((count, len(ranks)), np.nan)
    held: dict[int, _Values] = defaultdict(_Values)
    for window, found in scan(zones.grid, [], measure, feedback.part(0, 0.9), depth=source.count):
        for numbers, counts, sums, ordered, own_percentiles in found:
            is_whole = zones.ends_in(window, numbers) & (sizes[numbers] == 0)
            totals[numbers] = _added(totals[numbers], sums)
            sizes[numbers] += counts
            percentiles[numbers[is_whole]] = own_percentiles[is_whole]
            for index in np.flatnonzero(~is_whole & (sums[:, 0, 0] > 0)) if ranks else ():
                held[numbers[index]].add(ordered[index][: int(sums[index, 0, 0])].copy())
        waiting = np.array(list(held), np.int64)
        for number in waiting[zones.ends_in(window, waiting)]:
            percentiles[number] = held.pop(number).at(shares)
    small = np.flatnonzero(zones.is_near & (sizes < _FEWEST_CENTRES) & ~zones.are_points)
    if small.size and (touched := zones.shares(small))[0].size:
        (small, firsts), weights = np.unique(touched[0], return_index=True), touched[2]
        values = _at_pixels(source, zones.grid, touched[1], feedback.part(0.9, 1))
        totals[small], sizes[small] = (
            _sums(values, firsts, weights),
            np.add.reduceat(weights, firsts),
        )
        percentiles[small] = _weighted_percentiles(values[0], weights, shares, firsts)
    return totals, sizes, percentiles


def _at_pixels(source: Source, grid: Grid, pixels: np.ndarray, feedback: Feedback) -> np.ndarray:
    """(bands, n) at the rows and columns in `pixels` (n, 2)."""
    values, (rows, columns) = np.empty((source.count, len(pixels)), np.float32), pixels.T.copy()

    def pick(block: Block) -> None:
        top, left, height, width = block.window
        own = np.flatnonzero((rows >= top) & (rows < top + height))
        if (own := own[(columns[own] >= left) & (columns[own] < left + width)]).size:
            part = Window.around(rows[own] + 0.5, columns[own] + 0.5)
            values[:, own] = source.read(part)[:, rows[own] - part.row, columns[own] - part.column]

    list(scan(grid, [], pick, feedback, depth=source.count))
    return values


class _Batch(NamedTuple):
    """Some zones in one block: pixel counts, `_sums`, and the first band's values and ranks."""

    numbers: np.ndarray
    counts: np.ndarray
    sums: np.ndarray
    ordered: list[np.ndarray]  # NaN last
    percentiles: np.ndarray


def _batch(
    values: np.ndarray, numbers: np.ndarray, counts: np.ndarray, at: np.ndarray, shares: np.ndarray
) -> _Batch:
    """Small zones are taken together, since a call to NumPy costs more than their pixels do."""
    own, firsts = values.take(at, axis=1), counts.cumsum() - counts
    sums, first = _sums(own, firsts), own[0]
    ends = firsts.tolist(), (firsts + counts).tolist()
    ordered = [first[span] for span in map(slice, *ends)] if shares.size else []
    for zone in ordered:
        zone.sort()
    ranks = shares * (sums[:, 0, :1] - 1).clip(0)
    below, above = (first[firsts[:, None] + f(ranks).astype(np.int64)] for f in (np.floor, np.ceil))
    return _Batch(numbers, counts, sums, ordered, below + ranks % 1 * (above.astype(float) - below))


class _Values:
    """A zone's values until its last block has come. Memory does not grow with a large zone."""

    def __init__(self) -> None:
        self._pieces: list[np.ndarray] = []
        self._steps, self._counts = np.zeros(0), np.zeros(0)

    def add(self, ordered: np.ndarray) -> None:
        self._pieces.append(ordered)
        if sum(map(len, self._pieces)) > _MOST_HELD:
            self._count()

    def at(self, shares: np.ndarray) -> np.ndarray:
        """As NumPy's percentiles, which interpolate between neighbouring values."""
        if self._counts.size:
            self._count()
            return _weighted_percentiles(self._steps / _STEPS_PER_UNIT, self._counts, shares)[0]
        values = np.sort(np.concatenate(self._pieces), kind="stable")  # merges ordered runs
        return np.interp(shares * (len(values) - 1), np.arange(len(values)), values)

    def _count(self) -> None:
        steps, counts = [self._steps], [self._counts]
        for ordered in self._pieces:
            rounded = np.rint(ordered.astype(float) * _STEPS_PER_UNIT)
            firsts = np.flatnonzero(np.diff(rounded, prepend=-np.inf))
            steps.append(rounded[firsts])
            counts.append(np.diff(firsts, append=len(rounded)).astype(float))
        self._steps, index = np.unique(np.concatenate(steps), return_inverse=True)
        self._counts = np.bincount(index, np.concatenate(counts)).astype(float)
        self._pieces = []


def _weighted_percentiles(
    values: np.ndarray,
    weights: np.ndarray,
    shares: np.ndarray,
    firsts: Sequence[int] | np.ndarray = (0,),
) -> np.ndarray:
    """(zones, shares): the least values up to which those `shares` of the weight are reached."""
    zones = np.searchsorted(firsts, np.arange(len(values)), "right")
    order, weights = np.lexsort((values, zones)), weights * np.isfinite(values)  # NaN last
    reached, totals = weights[order].cumsum(), np.add.reduceat(weights, firsts)[:, None]
    starts = np.asarray(firsts)[:, None]
    places = np.searchsorted(reached, np.r_[0, reached][starts] + shares * totals - _ROUNDING)
    return np.where(totals > 0, values[order[np.maximum(places, starts)]], np.nan)


def _sums(
    values: np.ndarray, firsts: Sequence[int] | np.ndarray = (0,), weights: np.ndarray | None = None
) -> np.ndarray:
    """(zones, 8, bands): what adds up over blocks, and then two maxima.

    `values` are (bands, pixels), and each zone's pixels begin at one of `firsts`.
    """

    def total(terms: np.ndarray) -> np.ndarray:
        return np.add.reduceat(terms if weights is None else terms * weights, firsts, 1, float)

    has = np.isfinite(values)
    filled = (values if has.all() else np.where(has, values, 0)).astype(float)
    pixels = np.add.reduceat(has, firsts, 1, float)
    area = pixels if weights is None else total(has)
    common, change = area, 0 * area
    if len(values) > 1:
        common, change = total(has & has[0]), total((filled - filled[0]) * (has & has[0]))
    extremes = -np.fmin.reduceat(values, firsts, 1), np.fmax.reduceat(values, firsts, 1)
    sums = pixels, area, total(filled), total(filled * filled), common, change, *extremes
    return np.array(sums).transpose(2, 0, 1)


def _no_totals(rows: int, bands: int) -> np.ndarray:
    totals = np.zeros((rows, 8, bands))
    totals[:, _EXTREMES] = np.nan
    return totals


def _added(totals: np.ndarray, sums: np.ndarray) -> np.ndarray:
    both = totals + sums
    both[:, _EXTREMES] = np.fmax(totals[:, _EXTREMES], sums[:, _EXTREMES])
    return both


def _summary(
    totals: np.ndarray, sizes: np.ndarray | None = None, percentiles: np.ndarray | None = None
) -> Summary:
    pixels, area, total, squares, common, change, negated_lowest, highest = totals.swapaxes(0, 1)
    with np.errstate(divide="ignore", invalid="ignore"):
        mean = total / area
        return Summary(
            pixels.astype(np.int64),
            mean,
            np.sqrt(np.maximum(squares / area - mean**2, 0)),
            -negated_lowest,
            highest,
            common,
            change / common,
            area,
            None if sizes is None else np.nan_to_num(area / sizes[:, None]),
            percentiles,
        )
