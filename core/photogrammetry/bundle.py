"""Bundle adjustment: Levenberg-Marquardt on the reduced camera system, with a robust loss.

The unknowns are six for each frame (a small turn, then the position), three for each point, and
those that all frames share: the lens and the bias of the GPS.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..feedback import LOGGING, Feedback
from .camera import LENS_TERMS, NEAREST, Cameras, Lens
from .tracks import Tracks, sums

_LENS = len(LENS_TERMS)
_SHARED = _LENS + 3
_MOST_STEPS = 40
_GPS_OUTLIER = 3.0  # in standard deviations


class Estimate(NamedTuple):
    """`bias` is what the GPS adds to every position."""

    cameras: Cameras
    points: np.ndarray
    bias: np.ndarray


@dataclass(frozen=True, eq=False)
class Priors:
    """What is known beforehand, each with its standard deviation.

    `recorded` holds the GPS positions, the lines of sight and the nominal lens. `control` (n, 3)
    holds the surveyed places of the last n points.
    """

    recorded: Cameras
    position_sd: np.ndarray  # m: east, north, up
    tilt_sd: float  # radians
    lens_sd: np.ndarray  # for each of LENS_TERMS
    bias_sd: float  # m
    control: np.ndarray
    control_sd: float  # m


class _Normals(NamedTuple):
    """Blocks of the normal equations between frames (f), points (p) and shared unknowns (s)."""

    ff: np.ndarray
    fs: np.ndarray
    fp: np.ndarray  # one block an observation
    pp: np.ndarray
    ps: np.ndarray
    ss: np.ndarray
    f: np.ndarray
    p: np.ndarray
    s: np.ndarray


def adjust(
    start: Estimate,
    tracks: Tracks,
    priors: Priors,
    pixel_scale: float = 1.0,
    tolerance: float = 1e-4,
    feedback: Feedback = LOGGING,
) -> Estimate:
    """The estimate of least cost. Tie points count less and less beyond `pixel_scale` pixels."""
    problem = _Problem(tracks, priors, pixel_scale)
    estimate, cost, damping = start, problem.cost(start), 1e-6
    normals = problem.normals(estimate)
    for step in range(_MOST_STEPS):
        feedback.progress(1 - 0.8**step)
        trial = problem.stepped(estimate, normals, damping)
        gain = cost - problem.cost(trial)
        if gain > 0:
            estimate, cost, damping = trial, cost - gain, max(damping / 30, 1e-10)
        if abs(gain) < tolerance * cost:
            break
        if gain > 0:
            normals = problem.normals(estimate)
        else:
            damping *= 100
    return estimate


def misses(estimate: Estimate, tracks: Tracks) -> np.ndarray:
    """Projected minus observed pixels (n, 2)."""
    return estimate.cameras.project(tracks.frames, estimate.points[tracks.points]) - tracks.pixels


def _cauchy(squares: np.ndarray, scale: float) -> tuple[np.ndarray, np.ndarray]:
    """Loss and weight. A gross error loses all its pull."""
    return scale**2 * np.log1p(squares / scale**2), 1 / (1 + squares / scale**2)


def _soft_absolute(squares: np.ndarray, scale: float) -> tuple[np.ndarray, np.ndarray]:
    """Loss and weight. A gross error keeps a bounded pull, so a far start still converges."""
    root = np.sqrt(1 + squares / scale**2)
    return 2 * scale**2 * (root - 1), 1 / root


class _Problem:
    def __init__(self, tracks: Tracks, priors: Priors, pixel_scale: float) -> None:
        order = np.lexsort((tracks.points, tracks.frames))  # the order of a block-sparse matrix
        self.tracks = Tracks(tracks.points[order], tracks.frames[order], tracks.pixels[order])
        self.priors, self.pixel_scale = priors, pixel_scale
        self.frames, self.points = len(priors.recorded), len(tracks.lengths)
        self.first_control = self.points - len(priors.control)
        self.starts = np.searchsorted(self.tracks.frames, np.arange(self.frames + 1))
        self.shared_sd = np.r_[priors.lens_sd, np.full(3, priors.bias_sd)]

    def _pixel_loss(self, errors: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        squares = np.square(errors).sum(axis=1)
        loss, weight = _cauchy(squares, self.pixel_scale)
        is_mark = self.tracks.points >= self.first_control
        loss[is_mark], weight[is_mark] = _soft_absolute(squares[is_mark], 2 * self.pixel_scale)
        return loss, weight

    def _prior_errors(self, estimate: Estimate) -> tuple[np.ndarray, ...]:
        """Of GPS, tilt, shared unknowns and control, in standard deviations."""
        priors, cameras = self.priors, estimate.cameras
        recorded = priors.recorded
        shared = np.r_[cameras.lens.terms - recorded.lens.terms, estimate.bias]
        return (
            (cameras.positions + estimate.bias - recorded.positions) / priors.position_sd,
            (cameras.rotations[:, :, 2] - recorded.rotations[:, :, 2]) / priors.tilt_sd,
            shared / self.shared_sd,
            (estimate.points[self.first_control :] - priors.control) / priors.control_sd,
        )

    def cost(self, estimate: Estimate) -> float:
        gps, *others = self._prior_errors(estimate)
        return float(
            self._pixel_loss(misses(estimate, self.tracks))[0].sum()
            + _cauchy(np.square(gps).sum(axis=1), _GPS_OUTLIER)[0].sum()
            + sum(np.square(errors).sum() for errors in others)
        )

    def normals(self, estimate: Estimate) -> _Normals:
        tracks, cameras = self.tracks, estimate.cameras
        errors = misses(estimate, tracks)
        root = np.sqrt(self._pixel_loss(errors)[1])[:, None, None]
        local = cameras.local(tracks.frames, estimate.points[tracks.points])
        by_local, by_lens = _derivatives(cameras.lens, local, cameras.motions[tracks.frames])
        by_local *= root
        by_point = by_local @ cameras.rotations[tracks.frames]
        by_frame = np.concatenate([np.cross(local[:, None], by_local), -by_point], axis=2)
        # With the errors as a last column, one product gives a block and its right-hand side.
        by_shared = root * np.concatenate([by_lens, -errors[:, :, None]], axis=2)

        ff, fs = np.zeros((self.frames, 6, 6)), np.zeros((self.frames, 6, _LENS + 1))
        for frame, (first, last) in enumerate(zip(self.starts, self.starts[1:])):
            own = by_frame[first:last].reshape(-1, 6)
            ff[frame], fs[frame] = own.T @ own, own.T @ by_shared[first:last].reshape(-1, _LENS + 1)
        to_point = by_point.transpose(0, 2, 1)
        ps = sums(tracks.points, to_point @ by_shared, self.points)
        flat = by_shared.reshape(-1, _LENS + 1)
        ss = flat.T @ flat
        no_bias = ((0, 0), (0, 0), (0, 3))
        normals = _Normals(
            ff,
            np.pad(fs[:, :, :-1], no_bias),
            by_frame.transpose(0, 2, 1) @ by_point,
            sums(tracks.points, to_point @ by_point, self.points),
            np.pad(ps[:, :, :-1], no_bias),
            np.pad(ss[:-1, :-1], (0, 3)),
            fs[:, :, -1],
            ps[:, :, -1],
            np.pad(ss[:-1, -1], (0, 3)),
        )
        self._add_priors(normals, estimate)
        return normals

    def _add_priors(self, normals: _Normals, estimate: Estimate) -> None:
        priors = self.priors
        gps, tilt, shared, control = self._prior_errors(estimate)
        trust = _cauchy(np.square(gps).sum(axis=1), _GPS_OUTLIER)[1][:, None]
        weight = (trust / priors.position_sd**2)[:, :, None] * np.eye(3)
        pull = trust * gps / priors.position_sd
        normals.ff[:, 3:, 3:] += weight
        normals.fs[:, 3:, _LENS:] += weight
        normals.ss[_LENS:, _LENS:] += weight.sum(axis=0)
        normals.f[:, 3:] -= pull
        normals.s[_LENS:] -= pull.sum(axis=0)

        up = estimate.cameras.rotations[:, :, 2]
        normals.ff[:, :3, :3] += (np.eye(3) - up[:, :, None] * up[:, None, :]) / priors.tilt_sd**2
        normals.f[:, :3] -= np.cross(up, tilt) / priors.tilt_sd

        normals.ss[:] += np.diag(self.shared_sd**-2.0)
        normals.s[:] -= shared / self.shared_sd
        normals.pp[self.first_control :] += np.eye(3) / priors.control_sd**2
        normals.p[self.first_control :] -= control / priors.control_sd

    def stepped(self, estimate: Estimate, normals: _Normals, damping: float) -> Estimate:
        """`estimate` after one damped step, with the points eliminated (the Schur complement)."""
        from scipy import sparse
        from scipy.sparse.linalg import splu
        from scipy.spatial.transform import Rotation

        frames, points, seen = self.frames, self.points, self.tracks.points

        def damped(blocks: np.ndarray) -> np.ndarray:
            return blocks * (1 + damping * np.eye(blocks.shape[-1]))

        def blocks(values: np.ndarray, columns: np.ndarray, starts: np.ndarray) -> sparse.spmatrix:
            return sparse.bsr_matrix((values, columns, starts))

        # The floor keeps a point whose rays are parallel from running off along them.
        inverse = np.linalg.inv(damped(normals.pp) + 1e-3 * np.eye(3))
        fp = blocks(normals.fp, seen, self.starts)
        reduced = blocks(normals.fp @ inverse[seen], seen, self.starts)
        ps, p = normals.ps.reshape(3 * points, -1), normals.p.ravel()
        reduced_ps = (inverse @ normals.ps).reshape(3 * points, -1)
        ff = blocks(damped(normals.ff), np.arange(frames), np.arange(frames + 1)) - reduced @ fp.T
        fs = normals.fs.reshape(6 * frames, -1) - fp @ reduced_ps
        solved = splu(
            ff.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
        ).solve(np.column_stack([fs, normals.f.ravel() - reduced @ p]))
        shared = np.linalg.solve(
            damped(normals.ss) - ps.T @ reduced_ps - fs.T @ solved[:, :-1],
            normals.s - reduced_ps.T @ p - fs.T @ solved[:, -1],
        )
        own = solved[:, -1] - solved[:, :-1] @ shared
        moves = inverse @ (p - fp.T @ own - ps @ shared).reshape(points, 3, 1)

        cameras, own = estimate.cameras, own.reshape(frames, 6)
        moved = Cameras(
            cameras.positions + own[:, 3:],
            Rotation.from_rotvec(own[:, :3]).as_matrix() @ cameras.rotations,
            cameras.velocities,
            cameras.lens.with_terms(cameras.lens.terms + shared[:_LENS]),
        )
        return Estimate(moved, estimate.points + moves[:, :, 0], estimate.bias + shared[_LENS:])


def _derivatives(
    lens: Lens, local: np.ndarray, motions: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Of each pixel, by its point in camera axes (n, 2, 3) and by LENS_TERMS (n, 2, 9)."""
    depth = np.maximum(local[:, 2], NEAREST)
    x, y = local[:, 0] / depth, local[:, 1] / depth
    square = x * x + y * y
    radial = 1 + square * (lens.k1 + square * (lens.k2 + square * lens.k3))
    slope = 2 * (lens.k1 + square * (2 * lens.k2 + 3 * square * lens.k3))
    xx = radial + slope * x * x + 2 * lens.p1 * y + 6 * lens.p2 * x
    yy = radial + slope * y * y + 6 * lens.p1 * y + 2 * lens.p2 * x
    xy = slope * x * y + 2 * lens.p1 * x + 2 * lens.p2 * y
    by_local = np.array([[xx, xy, -xx * x - xy * y], [xy, yy, -xy * x - yy * y]])
    by_local *= lens.focal / depth

    by_lens = np.zeros((2, _LENS, len(x)))
    by_lens[:, 0] = lens.distorted(x, y)
    by_lens[0, 1] = by_lens[1, 2] = 1
    for power in (1, 2, 3):
        by_lens[:, 2 + power] = x * square**power, y * square**power
    by_lens[:, 6] = 2 * x * y, square + 2 * y * y
    by_lens[:, 7] = square + 2 * x * x, 2 * x * y
    by_lens[:, 3:] *= lens.focal
    by_lens[:, 8] = -(by_local * motions.T).sum(axis=1) * lens.phase(y)
    return np.ascontiguousarray(by_local.transpose(2, 0, 1)), by_lens.transpose(2, 0, 1)
