"""Rays over a terrain, against closed forms and a search in tiny steps; and the mosaic loop."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.ndimage import map_coordinates

from tirkit.core.geometry.frame_camera import FrameCamera
from tirkit.core.geometry.mosaic import mosaic
from tirkit.core.geometry.terrain import Terrain
from tirkit.core.grid import Grid
from tirkit.core.photogrammetry.camera import Cameras, Lens

WEST, NORTH = 500_000.0, 5_200_000.0


def terrain_of(heights, cell):
    return Terrain(Grid(*heights.shape, (WEST, cell, 0, NORTH, 0, -cell)), heights)


def wall():
    """A house 10 m high, from 20 to 26 m east, along the whole terrain."""
    heights = np.zeros((100, 400))
    heights[:, 200:260] = 10
    return terrain_of(heights, 0.1)


def test_rays_meet_rough_ground_where_a_search_in_tiny_steps_does():
    random = np.random.default_rng(1)
    row, column = np.mgrid[:120, :120]
    heights = (
        400 + 30 * np.sin(row / 7) * np.cos(column / 9) + 25 * ((row // 9 + column // 13) % 3 == 0)
    )
    origins = np.array([WEST + 120, NORTH - 120, 600]) + random.uniform(-20, 20, (600, 3))
    directions = np.column_stack([random.uniform(-0.45, 0.45, (600, 2)), -np.ones(600)])
    directions[0, :2] = 0
    path = origins[:, None] + directions[:, None] * np.arange(110, 260, 0.05)[:, None]
    cells = [(NORTH - path[..., 1]) / 2 - 0.5, (path[..., 0] - WEST) / 2 - 0.5]
    under = path[..., 2] < map_coordinates(heights, cells, order=1, mode="nearest")
    expected = path[np.arange(600), under.argmax(axis=1)]
    missed = np.linalg.norm(
        terrain_of(heights, 2).intersect(origins, directions) - expected, axis=1
    )
    assert np.mean(missed < 0.2) > 0.98  # the rest graze an edge, by less than half a cell


def test_rays_that_cannot_land_are_unknown():
    heights = np.full((10, 10), 100.0)
    heights[:, 7:] = np.nan
    origins = np.array([[WEST + 25, NORTH - 50, z] for z in (200, 200, 200, 50)])
    directions = np.array([[0.1, 0, -1], [0.6, 0, -1], [0, 0, 1], [0, 0, -1]])
    places = terrain_of(heights, 10).intersect(origins, directions)
    assert_allclose(places[0], [WEST + 35, NORTH - 50, 100], rtol=0, atol=1e-3)
    assert np.isnan(places[1:]).all()


def test_a_house_hides_the_ground_that_similar_triangles_give():
    x = WEST + np.arange(0.05, 40, 0.1)
    y, terrain = np.full(len(x), NORTH - 5), wall()
    hidden = terrain.hides(x, y, terrain.at(x, y), np.array([WEST + 5, NORTH - 5, 40]))
    assert x[hidden][[0, -1]] - WEST == pytest.approx([26, 5 + 21 * 40 / 30], abs=0.2)
    assert hidden[hidden.argmax() :][: hidden.sum()].all()


def test_a_frame_adds_only_to_the_pixels_that_it_sees():
    positions = np.array([[WEST + 5, NORTH - 5, 40], [WEST + 35, NORTH - 5, 40]])
    down = np.tile(np.diag([1.0, -1, -1]), (2, 1, 1))
    sensor = FrameCamera(Cameras(positions, down, 0 * positions, Lens.ideal(200, 100, 100)))
    grid = Grid(10, 80, (WEST, 0.5, 0, NORTH, 0, -0.5), tile=(16, 16))
    seen = np.zeros((2, 10, 80), bool)

    def combine(tile):
        for frame, where, view in tile.views():
            seen[frame][tile.window.slices_in(grid.window)][where] = view.seen
        return {}

    tally = mosaic(grid, sensor, wall(), combine, {})
    x = np.arange(0.25, 40, 0.5)
    assert (seen[0] == ((x < 26) | (x > 33))).all()
    assert (seen[1] == ((x < 15) | (x > 20))).all()
    assert tally["hidden"] == (~seen).sum()
