"""Statistics of each band of a raster, overall and by zone."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...engine import Block, Source, scan
from ...feedback import LOGGING, Feedback
from ...grid import Window
from ...io.features.zones import Zones
from ...io.rasters.raster import Raster

_SUMS, _EXTREMES = slice(0, 6), slice(6, 8)  # the rows of `_sums`
_FEWEST_CENTRES = 2  # with fewer, pixels count by their share of the zone, as in QGIS
_MOST_HELD = 2**17  # values of one zone; more are counted in steps
_STEPS_PER_UNIT = 1000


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
        _add(totals[0], sums)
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

    def measure(block: Block) -> tuple[Window, list[tuple[int, np.ndarray, int, np.ndarray]]]:
        found, part = [], zones.reach(block.window)
        if not part.rows * part.columns:
            return block.window, []
        values = source.read(part).reshape(source.count, -1)
        for number, at in zones.within(part):
            own = values.take(at, axis=1)
            kept = own[0][np.isfinite(own[0])] if ranks else np.zeros(0)
            kept.sort()
            found.append((number, _sums(own), at.size, kept))
        return block.window, found

    count, shares = len(zones.names), np.array(ranks, float) / 100
    totals, sizes = _no_totals(count, source.count), np.zeros(count)
    percentiles = np.full((count, len(ranks)), np.nan)
    held: dict[int, _Values] = defaultdict(_Values)
    for window, found in scan(zones.grid, [], measure, feedback.part(0, 0.9), depth=source.count):
        for number, sums, size, kept in found:
            _add(totals[number], sums)
            sizes[number] += size
            if kept.size:
                held[number].add(kept)
        for number in held.keys() & zones.ending_in(window):
            percentiles[number] = held.pop(number).at(shares)
    small = np.flatnonzero(zones.is_near & (sizes < _FEWEST_CENTRES) & ~zones.are_points)
    for done, number in enumerate(small):
        feedback.progress(0.9 + 0.1 * done / len(small))
        window, parts = zones.shares(number)
        if (is_touched := parts > 1e-9).any():
            values, weights = source.read(window)[:, is_touched], parts[is_touched]
            totals[number], sizes[number] = _sums(values, weights), weights.sum()
            percentiles[number] = _weighted_percentiles(values[0], weights, shares)
    return totals, sizes, percentiles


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
            return _weighted_percentiles(self._steps / _STEPS_PER_UNIT, self._counts, shares)
        values = self._pieces[0]
        if len(self._pieces) > 1:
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
    values: np.ndarray, weights: np.ndarray, shares: np.ndarray
) -> np.ndarray:
    """The least values up to which those `shares` of the weight are reached."""
    order = np.argsort(values)[: np.count_nonzero(np.isfinite(values))]
    if not order.size:
        return np.full(len(shares), np.nan)
    reached = weights[order].cumsum()
    return values[order[np.searchsorted(reached, shares * reached[-1])]]


def _sums(values: np.ndarray, weights: np.ndarray | None = None) -> np.ndarray:
    """What adds up over blocks, and then two maxima, of (bands, pixels)."""
    sums = np.empty((8, len(values)))
    for band, own in enumerate(values):
        has = np.isfinite(own)
        known = (own if has.all() else own[has]).astype(float)
        area, weighted = len(known), known
        if weights is not None:
            area, weighted = weights[has].sum(), known * weights[has]
        common, change = area, 0.0
        if band:
            apart = own - values[0]
            shares = np.isfinite(apart) * (1 if weights is None else weights)
            common, change = shares.sum(), np.nansum(apart * shares, dtype=float)
        extremes = (-known.min(), known.max()) if len(known) else (np.nan, np.nan)
        sums[:, band] = (
            len(known),
            area,
            weighted.sum(),
            (weighted * known).sum(),
            common,
            change,
            *extremes,
        )
    return sums


def _no_totals(rows: int, bands: int) -> np.ndarray:
    totals = np.zeros((rows, 8, bands))
    totals[:, _EXTREMES] = np.nan
    return totals


def _add(totals: np.ndarray, sums: np.ndarray) -> None:
    totals[_SUMS] += sums[_SUMS]
    totals[_EXTREMES] = np.fmax(totals[_EXTREMES], sums[_EXTREMES])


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
