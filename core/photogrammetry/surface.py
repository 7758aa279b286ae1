"""A ground surface made from tie points, and how a DEM differs from them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..grid import Grid
from .camera import Cameras

_MOST_CELLS = 400_000
_NEIGHBOURS = 7


@dataclass(frozen=True, eq=False)
class Surface:
    """`heights` (rows, columns) at the cell centres of `grid`, all in metres."""

    grid: Grid
    heights: np.ndarray

    def at(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Heights by bilinear interpolation; level beyond the edge."""
        from scipy import ndimage

        cells = np.array(self.grid.to_pixel(x, y)) - 0.5
        return ndimage.map_coordinates(self.heights, cells, order=1, mode="nearest")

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


def surface_through(points: np.ndarray, cell: float) -> Surface:
    """A surface through `points` (n, 3), with cells of at least `cell` metres.

    Each cell takes the median of its nearest points, which a false match cannot move.
    """
    from scipy import ndimage
    from scipy.spatial import cKDTree

    points = np.unique(points, axis=0)
    cell = max(cell, float(np.sqrt(np.prod(np.ptp(points[:, :2], axis=0)) / _MOST_CELLS)))
    grid = covering_grid(points, cell)
    centres = np.stack(grid.to_map(*(np.mgrid[: grid.rows, : grid.columns] + 0.5)), axis=-1)
    ranks = np.arange(min(_NEIGHBOURS, len(points))) + 1
    nearest = cKDTree(points[:, :2]).query(centres, ranks)[1]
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
