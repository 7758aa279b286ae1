"""The camera model: a pinhole with Brown's distortion and a rolling shutter.

The ground has x east, y north and z up, in metres. A camera has x right, y down and z forward.
Pixels are (column, row), with the origin at the top-left corner of the frame.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

LENS_TERMS = ("focal", "cx", "cy", "k1", "k2", "k3", "p1", "p2", "readout")
NEAREST = 1e-3  # m; what lies behind a camera is put here, far outside its frame

_FLATTEST_RAY = 0.2  # sine of the depression; flatter rays meet the ground too far off to use


@dataclass(frozen=True)
class Lens:
    """`focal` and the principal point (`cx`, `cy`) are in pixels; `k` and `p` are as in OpenCV.

    `readout` is the time (s) from the top row to the bottom one: a microbolometer has no shutter.
    """

    columns: int
    rows: int
    focal: float
    cx: float
    cy: float
    k1: float = 0.0
    k2: float = 0.0
    k3: float = 0.0
    p1: float = 0.0
    p2: float = 0.0
    readout: float = 0.0

    @classmethod
    def ideal(cls, columns: int, rows: int, focal: float) -> Lens:
        """A centred lens without distortion."""
        return cls(columns, rows, focal, columns / 2, rows / 2)

    @property
    def terms(self) -> np.ndarray:
        """The values of LENS_TERMS."""
        return np.array([getattr(self, name) for name in LENS_TERMS])

    def with_terms(self, terms: np.ndarray) -> Lens:
        """This lens with other values of LENS_TERMS."""
        return replace(self, **dict(zip(LENS_TERMS, terms.tolist())))

    def distorted(self, x: Any, y: Any) -> tuple[Any, Any]:
        """Where the lens puts the ray (x, y, 1), in focal lengths from the principal point."""
        square = x * x + y * y
        radial = 1 + square * (self.k1 + square * (self.k2 + square * self.k3))
        common = radial + 2 * self.p1 * y + 2 * self.p2 * x
        return x * common + self.p2 * square, y * common + self.p1 * square

    def pixel(self, x: Any, y: Any) -> tuple[Any, Any]:
        """Column and row of the ray (x, y, 1)."""
        x, y = self.distorted(x, y)
        return self.cx + self.focal * x, self.cy + self.focal * y

    def rays(self, pixels: np.ndarray) -> np.ndarray:
        """The ray (x, y, 1) of each of `pixels` (n, 2); the inverse of `pixel`."""
        target = (pixels - (self.cx, self.cy)) / self.focal
        ray = target.copy()
        for _ in range(25):
            ray += 0.7 * (target - np.column_stack(self.distorted(*ray.T)))
            np.clip(ray, -3, 3, out=ray)
        return np.column_stack([ray, np.ones(len(ray))])

    def phase(self, y: Any) -> Any:
        """When the ray (x, y, 1) is read out, in readouts after the middle of the frame."""
        return y * (self.focal / self.rows)

    @cached_property
    def outline(self) -> np.ndarray:
        """Rays (n, 3) around the edge of the frame."""
        side, ones = np.arange(4) / 4, np.ones(4)
        across = np.concatenate([side, ones, 1 - side, 0 * ones])
        return self.rays(np.column_stack([across * self.columns, np.roll(across, 4) * self.rows]))


@dataclass(frozen=True, eq=False)
class Cameras:
    """`positions` and `velocities` (n, 3), and `rotations` (n, 3, 3) from ground to camera axes."""

    positions: np.ndarray
    rotations: np.ndarray
    velocities: np.ndarray
    lens: Lens

    def __len__(self) -> int:
        return len(self.positions)

    def select(self, chosen: np.ndarray) -> Cameras:
        """Some of the cameras, by index or mask."""
        return Cameras(
            self.positions[chosen], self.rotations[chosen], self.velocities[chosen], self.lens
        )

    @cached_property
    def motions(self) -> np.ndarray:
        """The velocities in camera axes."""
        return np.einsum("nij,nj->ni", self.rotations, self.velocities)

    def local(self, frames: np.ndarray, points: np.ndarray) -> np.ndarray:
        """Each of `points` (n, 3) in the axes of its one of `frames`, as its row is read out."""
        local = np.einsum("nij,nj->ni", self.rotations[frames], points - self.positions[frames])
        delay = self.lens.readout * self.lens.phase(local[:, 1] / np.maximum(local[:, 2], NEAREST))
        return local - delay[:, None] * self.motions[frames]

    def project(self, frames: np.ndarray, points: np.ndarray) -> np.ndarray:
        """The pixel (n, 2) at which each of `frames` sees its one of `points`."""
        x, y, depth = self.local(frames, points).T
        depth = np.maximum(depth, NEAREST)
        return np.column_stack(self.lens.pixel(x / depth, y / depth))

    def sights(self, frames: np.ndarray, pixels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """From where (n, 3) and along which unit vector each of `frames` sees its pixel."""
        rays = self.lens.rays(pixels)
        delay = self.lens.readout * self.lens.phase(rays[:, 1:2])
        rays = np.einsum("nji,nj->ni", self.rotations[frames], rays)
        origins = self.positions[frames] + delay * self.velocities[frames]
        return origins, rays / np.linalg.norm(rays, axis=1, keepdims=True)

    @cached_property
    def _outlines(self) -> np.ndarray:
        return reach(self.lens.outline @ self.rotations)

    def footprints(self, ground: np.ndarray | float) -> np.ndarray:
        """Each frame's outline (frames, corners, 2) at an elevation, or at one for each corner."""
        drop = np.maximum(self.positions[:, 2:] - ground, 0)
        return self.positions[:, None, :2] + drop[:, :, None] * self._outlines


def reach(rays: np.ndarray) -> np.ndarray:
    """How far east and north `rays` (…, 3) go for each metre that they descend."""
    least = _FLATTEST_RAY * np.linalg.norm(rays, axis=-1, keepdims=True)
    return rays[..., :2] / np.maximum(-rays[..., 2:], least)


def velocities(positions: np.ndarray, times: np.ndarray) -> np.ndarray:
    """m/s (n, 3), from the frames just before and after each. Zero where a time (s) is NaN."""
    order = np.argsort(times, kind="stable")
    gaps, steps = np.diff(times[order]), np.diff(positions[order], axis=0)
    is_timed = np.nan_to_num(gaps) > 0
    if not is_timed.any():
        return np.zeros_like(positions)
    is_next = is_timed & (np.nan_to_num(gaps) < 2.5 * np.median(gaps[is_timed]))
    moves = np.pad(np.where(is_next[:, None], np.column_stack([steps, gaps]), 0), ((1, 1), (0, 0)))
    both = (moves[:-1] + moves[1:])[np.argsort(order)]
    return both[:, :3] / np.maximum(both[:, 3:], 1e-3)
