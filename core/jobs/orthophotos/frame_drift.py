"""Reads a flight's overlaps, fits its drift and vignetting, and maps what stays uncertain."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from ...engine import thread_count
from ...feedback import LOGGING, Feedback
from ...geometry.frame_camera import FrameCamera
from ...geometry.mosaic import Tile, centres
from ...i18n import tr
from ...io.frames.frame_index import Frame
from ...photogrammetry.camera import Cameras
from ...photogrammetry.drift import DriftFit, disagreement, solve_drift
from ...photogrammetry.frame_errors import Drift
from ...photogrammetry.map_error import MapError, map_error
from ...photogrammetry.rectification import averaged, sample, view
from ...photogrammetry.surface import Surface, covering_grid
from ...photogrammetry.tracks import Tracks
from .drift_report import DriftFindings
from .frame_cameras import frame_seconds, read_frame

_POINTS_ACROSS = 24  # a frame's width
_MANY_FRAMES = 200  # more get fewer points each, to bound time and memory
_PATCHES_ACROSS = 70  # a reading is a patch's mean, so that a pixel's misfit does not matter
_LEFT_OUT = 5  # every fifth point tests the fit
_LEAST_POINTS = 30
_CELLS, _LEAST_CELLS_ACROSS = 8000, 5  # of the map of the error: in all, and in a frame's width


def read_overlaps(
    frames: Sequence[Frame],
    cameras: Cameras,
    surface: Surface,
    spacing: float,
    feedback: Feedback = LOGGING,
) -> tuple[Tracks, np.ndarray]:
    """Where the frames see a lattice of ground points `spacing` metres apart, and their values."""
    footprints = surface.footprints(cameras)

    def read(frame: int) -> np.ndarray:
        lattice = covering_grid(footprints[frame], spacing)
        x, y = lattice.to_map(*(np.mgrid[: lattice.rows, : lattice.columns] + 0.5))
        z = surface.at(x, y)
        shown = view(cameras, frame, x, y, z)
        is_hidden = surface.hides(
            x[shown.seen], y[shown.seen], z[shown.seen], cameras.positions[frame]
        )
        seen, columns, rows, _ = shown.only(~is_hidden)
        image = averaged(read_frame(frames[frame]), cameras.lens.columns // _PATCHES_ACROSS)
        cells = x[seen] // spacing, y[seen] // spacing
        found = [*cells, np.full(len(rows), frame), columns, rows, sample(image, columns, rows)]
        return np.column_stack(found)

    parts: list[np.ndarray] = []
    with ThreadPoolExecutor(thread_count()) as pool:
        for part in pool.map(read, range(len(frames))):
            feedback.progress(len(parts) / len(frames))
            parts.append(part[np.isfinite(part[:, -1])])
    table = np.concatenate(parts)
    points = np.unique(table[:, :2] @ (1, 1j), return_inverse=True)[1]
    readings = Tracks(points, table[:, 2].astype(np.int64), table[:, 3:5])
    is_shared = readings.lengths[points] > 1
    return readings.keep(is_shared)[0], table[is_shared, 5]


def fit_overlaps(
    frames: Sequence[Frame],
    cameras: Cameras,
    surface: Surface,
    pixel: float,
    feedback: Feedback = LOGGING,
) -> tuple[DriftFit, tuple[float, float]] | None:
    """The drift, if the frames overlap; and their median difference (K) with and without it.

    `pixel` is a pixel's size on the ground, in metres.
    """
    thinning = np.clip(np.sqrt(len(frames) / _MANY_FRAMES), 1, 2)
    spacing = thinning * pixel * cameras.lens.columns / _POINTS_ACROSS
    readings, values = read_overlaps(frames, cameras, surface, spacing, feedback.part(0, 0.5))
    if len(readings.lengths) < _LEAST_POINTS:
        return None
    is_test = readings.points % _LEFT_OUT == 0
    used, part = readings.keep(~is_test)[0], feedback.part(0.5, 1)
    fit = solve_drift(cameras, frame_seconds(frames), used, values[~is_test], pixel, part)
    test, values = readings.keep(is_test)[0], values[is_test]
    return fit, (disagreement(test, values), disagreement(test, values - fit.drift.at(test)))


def find_drift(
    frames: Sequence[Frame],
    cameras: Cameras,
    surface: Surface,
    pixel: float,
    feedback: Feedback = LOGGING,
) -> DriftFindings | None:
    """`fit_overlaps`, with what it does to the map and leaves uncertain there."""
    fitted = fit_overlaps(frames, cameras, surface, pixel, feedback.part(0, 0.9))
    if fitted is None:
        feedback.warn(tr("The frames overlap too little to show their drift. It is not removed."))
        return None
    on_map = _on_map(fitted[0], cameras, surface, pixel * cameras.lens.columns)
    return DriftFindings(frames, cameras, *fitted, *on_map)


def estimate_drift(
    frames: Sequence[Frame],
    cameras: Cameras,
    surface: Surface,
    pixel: float,
    feedback: Feedback = LOGGING,
) -> tuple[Drift | None, dict[str, float]]:
    """Of `find_drift`, just the drift and the numbers."""
    found = find_drift(frames, cameras, surface, pixel, feedback)
    return (found.fit.drift, found.numbers) if found else (None, {})


def _on_map(
    fit: DriftFit, cameras: Cameras, surface: Surface, width: float
) -> tuple[np.ndarray, MapError]:
    """What the correction adds to each cell of a coarse mosaic (K), and that mosaic's error."""
    footprints = surface.footprints(cameras)
    area = np.prod(np.ptp(footprints, axis=(0, 1)))
    grid = covering_grid(footprints, min(np.sqrt(area / _CELLS), width / _LEAST_CELLS_ACROSS))
    x, y = centres(grid, grid.window)
    numbers, parts = np.arange(grid.rows * grid.columns).reshape(grid.rows, grid.columns), []
    for frame, where, seen in Tile(grid.window, x, y, FrameCamera(cameras), surface).views():
        cells = numbers[where][seen.seen]
        parts.append(np.column_stack([cells, np.full(len(cells), frame), *seen[1:]]))
    table = np.concatenate(parts)
    covered, cells = np.unique(table[:, 0], return_inverse=True)
    views = Tracks(cells, table[:, 1].astype(np.int64), table[:, 2:4])
    weights = table[:, 4] / np.bincount(cells, table[:, 4])[cells]
    error = map_error(
        fit, fit.effect(views, weights, len(covered)), grid, np.isin(numbers, covered)
    )
    return -np.bincount(cells, weights * fit.drift.at(views)), error
