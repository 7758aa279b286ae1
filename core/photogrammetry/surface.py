"""A ground surface made from tie points, and how a DEM differs from them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.mosaic import centres
from ..geometry.terrain import Terrain
from ..grid import Grid, Window
from .camera import Cameras

NOISE = 0.005  # of the flying height; a ray may dip so far into a detailed surface
_MOST_CELLS, _MOST_DETAILED_CELLS = 400_000, 12_000_000
_DETAIL, _FINEST = 1 / 280, 1.2  # a cell's share of the flying height, and its least pixels
_MARGIN = 5  # cells across, by which edges are widened when they hide
_WALL = 8  # tolerances; the least height of one
_NEIGHBOURS = 7


class Surface(Terrain):
    """The ground under a flight."""

    @cached_property
    def _widened(self) -> Terrain:
        from scipy import ndimage

        return Terrain(self.grid, ndimage.maximum_filter(self.heights, _MARGIN), self.tolerance)

    @cached_property
    def exact(self) -> Terrain:
        """The same heights, which hide only what lies behind them."""
        return Terrain(self.grid, self.heights, self.tolerance)

    def hides(self, x: np.ndarray, y: np.ndarray, z: np.ndarray, eyes: np.ndarray) -> np.ndarray:
        """Also what is seen just past an edge, whose place is unsure and which the lens blurs."""
        lifted = np.maximum(z, self._widened.at(x, y))
        hidden = self._widened.hides(x, y, lifted, eyes)
        # The foot of a wall lies under the widened roof, so it is tested against the true one.
        feet = np.flatnonzero((lifted > z + _WALL * self.tolerance) & ~hidden)
        if feet.size:
            own_eyes = eyes[feet] if eyes.ndim > 1 else eyes
            hidden[feet] = self.exact.hides(x[feet], y[feet], z[feet], own_eyes)
        return hidden

    def footprints(self, cameras: Cameras) -> np.ndarray:
        """Each frame's outline (frames, corners, 2) on this surface."""
        outlines = cameras.positions[:, None, :2]
        for _ in range(4):
            outlines = cameras.footprints(self.at(outlines[..., 0], outlines[..., 1]))
        return outlines


def covering_grid(places: np.ndarray, cell: float) -> Grid:
    """The north-up grid around `places` (…, 2 or 3) whose edges are multiples of `cell`."""
    flat = places[..., :2].reshape(-1, 2) / cell
    (west, south), (east, north) = np.floor(flat.min(axis=0)), np.floor(flat.max(axis=0)) + 1
    transform = (float(west * cell), cell, 0.0, float(north * cell), 0.0, -cell)
    return Grid(int(north - south), int(east - west), transform)


def detailed_grid(footprints: np.ndarray, height: float, pixel: float) -> Grid:
    """The grid of a surface that shows walls, for a flying `height` and a `pixel` in metres."""
    area = np.prod(np.ptp(footprints, axis=(0, 1)))
    cell = max(_DETAIL * height, _FINEST * pixel, np.sqrt(area / _MOST_DETAILED_CELLS))
    return covering_grid(footprints, float(f"{cell:.2g}"))


def covered_cells(grid: Grid, footprints: np.ndarray) -> np.ndarray:
    """Which cells lie within the four corners of any of the `footprints`."""
    covered = np.zeros((grid.rows, grid.columns), bool)
    for outline in footprints:
        corners = outline[:: len(outline) // 4]
        window = Window.around(*grid.to_pixel(*corners.T)).within(grid.window)
        x, y = centres(grid, window)
        sides = zip(corners, np.roll(corners, 1, axis=0) - corners)
        is_left = [(y - y0) * east >= (x - x0) * north for (x0, y0), (east, north) in sides]
        covered[window.slices_in(grid.window)] |= np.logical_and.reduce(is_left)
    return covered


def surface_through(points: np.ndarray, cell: float) -> Surface:
    """A surface through `points` (n, 3), with cells of at least `cell` metres.

    Each cell takes the median of its nearest points, which a false match cannot move.
    """
    from scipy import ndimage
    from scipy.spatial import cKDTree

    points = np.unique(points, axis=0)
    cell = max(cell, float(np.sqrt(np.prod(np.ptp(points[:, :2], axis=0)) / _MOST_CELLS)))
    grid = covering_grid(points, cell)
    places = np.stack(grid.to_map(*(np.mgrid[: grid.rows, : grid.columns] + 0.5)), axis=-1)
    ranks = np.arange(min(_NEIGHBOURS, len(points))) + 1
    nearest = cKDTree(points[:, :2]).query(places, ranks)[1]
    heights = np.median(points[nearest, 2], axis=-1)
    return Surface(grid, ndimage.gaussian_filter(heights, 1.0, mode="nearest"))


@dataclass(frozen=True, eq=False)
class Plane:
    """`height` at `centre` (x, y), changing by `slope` (east, north) for each metre."""

    centre: np.ndarray
    height: float
    slope: np.ndarray

    def at(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """The plane's heights."""
        east, north = x - self.centre[0], y - self.centre[1]
        return self.height + self.slope[0] * east + self.slope[1] * north


def plane_through(points: np.ndarray) -> Plane:
    """The plane that most of `points` (n, 3) lie in; trees and roofs hardly move it."""
    centre = points[:, :2].mean(axis=0)
    design = np.column_stack([np.ones(len(points)), points[:, :2] - centre])
    terms = np.array([np.median(points[:, 2]), 0, 0])
    for _ in range(20):
        errors = np.abs(points[:, 2] - design @ terms)
        weighted = design.T / (1 + (errors / (2 * np.median(errors) + 1e-3)) ** 2)
        terms = np.linalg.lstsq(weighted @ design, weighted @ points[:, 2], rcond=None)[0]
    return Plane(centre, float(terms[0]), terms[1:])
