"""Starting values for the adjustment, and the intersection of rays."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .camera import Cameras, reach
from .tracks import Tracks, sums

_GPS_WEIGHT = 0.05  # against all the tie points of one frame


def approximate(recorded: Cameras, tracks: Tracks) -> tuple[Cameras, np.ndarray]:
    """Cameras and tie points (n, 3), from the recorded positions and tilts alone.

    On roughly level ground a frame is a shifted, turned and scaled map. With positions as complex
    numbers that is linear: ground = nadir + factor · reach, where the factor's size is the flying
    height and its angle the error of the heading. So neither needs to have been recorded.
    """
    from scipy import sparse
    from scipy.sparse.linalg import spsolve
    from scipy.spatial.transform import Rotation

    count, frames = len(recorded), tracks.frames
    offsets = reach(recorded.sights(frames, tracks.pixels)[1]) @ (1, 1j)
    gps = recorded.positions[:, :2] @ (1, 1j)
    centre = gps.mean()
    rows = np.arange(len(tracks))
    to_ground = sparse.csr_matrix(
        (np.r_[np.ones(len(rows)), offsets], (np.r_[rows, rows], np.r_[frames, count + frames]))
    )
    order = np.argsort(tracks.points, kind="stable")
    is_same = np.diff(tracks.points[order]) == 0
    gaps = to_ground[order[1:][is_same]] - to_ground[order[:-1][is_same]]
    prior = sparse.diags(np.repeat([_GPS_WEIGHT * len(tracks) / count, 1e-9], count))
    weights = np.ones(gaps.shape[0])
    for _ in range(4):
        normal = gaps.conj().T @ sparse.diags(weights) @ gaps + prior
        solution = spsolve(normal.tocsc(), prior @ np.r_[gps - centre, np.zeros(count)])
        misses = np.abs(gaps @ solution)
        weights = 1 / (1 + (misses / (3 * np.median(misses) + 1e-9)) ** 2)

    nadirs, factors = solution[:count] + centre, solution[count:]
    turns = Rotation.from_rotvec(np.outer(-np.angle(factors), (0, 0, 1))).as_matrix()
    positions = np.column_stack([nadirs.real, nadirs.imag, recorded.positions[:, 2]])
    ground = to_ground @ solution + centre
    seen = np.column_stack([ground.real, ground.imag, (positions[:, 2] - np.abs(factors))[frames]])
    points = sums(tracks.points, seen, len(tracks.lengths)) / tracks.lengths[:, None]
    return replace(recorded, positions=positions, rotations=recorded.rotations @ turns), points


def intersect(cameras: Cameras, tracks: Tracks) -> tuple[np.ndarray, np.ndarray]:
    """The point (n, 3) nearest to each track's rays, and the angle (°) that those rays span."""
    origins, rays = cameras.sights(tracks.frames, tracks.pixels)
    across = np.eye(3) - rays[:, :, None] * rays[:, None, :]
    count, centre = len(tracks.lengths), cameras.positions.mean(axis=0)
    normal = sums(tracks.points, across, count)
    pull = sums(tracks.points, across @ (origins - centre)[:, :, None], count)
    points = np.linalg.solve(normal + 1e-12 * np.eye(3), pull)
    mean = np.linalg.norm(sums(tracks.points, rays, count), axis=1) / tracks.lengths
    return points[:, :, 0] + centre, 2 * np.degrees(np.arccos(np.minimum(mean, 1)))
