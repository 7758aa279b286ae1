"""A first look over a survey: where each line has data, and how overlapping lines differ."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ...engine import Arrays
from ...feedback import Feedback
from ...geometry.mapped_lines import MappedLines
from ...geometry.mosaic import Tile, mosaic
from ...geometry.terrain import Terrain
from ...robust import robust_sigma
from .map_grid import blocks
from .survey import Line, Survey

_KEPT_VALUES = 2 * 10**6  # about, of all the overlaps' differences
_LEAST_PIXELS = 25


class Overlap(NamedTuple):
    """The median and the robust sigma of the `first` line less the `second`, over `pixels`."""

    first: int
    second: int
    pixels: int
    difference: float
    spread: float


@dataclass(frozen=True, eq=False)
class Coverage:
    """The `tiles` (down, across) that hold data, the `overlaps`, and each line's `moments`.

    Those are sums (3, 3) of the products of 1, x and y, in metres from the grid's corner.
    """

    tiles: list[tuple[int, int]]
    overlaps: list[Overlap]
    moments: np.ndarray

    def axis(self, line: int) -> tuple[np.ndarray, float]:
        """Two points (2, 2) far along the middle of a line's data, and half its width."""
        moments = self.moments[line] / max(self.moments[line, 0, 0], 1)
        middle = moments[0, 1:]
        variances, directions = np.linalg.eigh(moments[1:, 1:] - np.outer(middle, middle))
        width, length = np.sqrt(3 * np.maximum(variances, 0))
        return middle + 2 * length * np.outer([-1, 1], directions[:, 1]), float(width)


def coverage_of(survey: Survey, compares: bool, feedback: Feedback) -> Coverage:
    """From one band of each line. Unless it `compares` them, there are no overlaps."""
    grid, lines = survey.grid, survey.lines
    side, corner = (grid.tile or (256, 256))[0], survey.in_metres(*grid.to_map(0, 0))
    bands = [_fullest_band(line) for line in lines]
    step = int(sum(map(_area, lines)) / _KEPT_VALUES) + 1 if compares else 1
    tiles: set[tuple[int, int]] = set()
    moments: list[tuple[int, np.ndarray]] = []
    gaps: list[tuple[tuple[int, int], int, np.ndarray]] = []

    def look(tile: Tile) -> Arrays:
        found = {}
        for index, _, _ in tile.views():
            values = lines[index].read(grid, tile.window, bands[index])[0]
            rows, columns = np.nonzero(np.isfinite(values))
            if len(rows):
                found[index] = values
                tiles.add((tile.window.row // side, tile.window.column // side))
                terms = [
                    np.ones(len(rows)),
                    tile.x[0, columns] - corner[0],
                    tile.y[rows, 0] - corner[1],
                ]
                moments.append((index, np.array([[(a * b).sum() for a in terms] for b in terms])))
        for first, second in combinations(found if compares else (), 2):
            gap = found[first] - found[second]
            gap = gap[np.isfinite(gap)]
            gaps.append(((first, second), len(gap), gap[::step].copy()))
        return {}

    touched = {
        (down, across)
        for row, column, rows, columns in (line.window for line in lines)
        for down in range(row // side, (row + rows - 1) // side + 1)
        for across in range(column // side, (column + columns - 1) // side + 1)
    }
    sensor, only = MappedLines(survey.bounds), blocks(grid, sorted(touched), 1)
    mosaic(
        grid, sensor, Terrain.level(0), look, {}, feedback, only=only, in_metres=survey.in_metres
    )
    sums = np.zeros((len(lines), 3, 3))
    for index, terms in moments:
        sums[index] += terms
    return Coverage(sorted(tiles), _overlaps(gaps), sums)


def levelling(overlaps: list[Overlap], count: int) -> np.ndarray:
    """What to add to each of `count` lines so that they agree, by least squares.

    The shortest solution leaves the mean of each group of overlapping lines as it is.
    """
    design, wanted = np.zeros((len(overlaps) + 1, count)), np.zeros(len(overlaps) + 1)
    for row, overlap in enumerate(overlaps):
        weight = np.sqrt(overlap.pixels)
        design[row, [overlap.first, overlap.second]] = weight, -weight
        wanted[row] = -weight * overlap.difference
    return np.linalg.lstsq(design, wanted, rcond=1e-9)[0]


def _area(line: Line) -> float:
    """Its pixels with data, roughly: most of a slanting line's raster is empty."""
    sample = line.raster.sample()
    return float(np.isfinite(sample).mean()) * line.window.rows * line.window.columns


def _fullest_band(line: Line) -> int:
    """A cube can have bands without any data."""
    if line.raster.count == 1:
        return 0
    return int(np.isfinite(line.raster.sample(2000)).sum(axis=1).argmax())


def _overlaps(gaps: list[tuple[tuple[int, int], int, np.ndarray]]) -> list[Overlap]:
    by_pair = defaultdict(list)
    for pair, count, values in gaps:
        by_pair[pair].append((count, values))
    found = []
    for pair, parts in sorted(by_pair.items()):
        counts, values = zip(*parts)
        if sum(counts) >= _LEAST_PIXELS:
            sample = np.concatenate(values)
            middle = float(np.median(sample))
            found.append(Overlap(*pair, sum(counts), middle, robust_sigma(sample - middle).item()))
    return found
