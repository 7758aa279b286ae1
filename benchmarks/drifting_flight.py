"""Long surveys with a camera that drifts by its own recipe, not by the model that corrects it.

The frames are tiny and come already oriented, so that thousands take seconds.
"""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cached_property
from pathlib import Path

import numpy as np
from scipy import ndimage
from simulated_flight import CRS, HEIGHT, ORIGIN, write_frames

from tirkit.core.io.frames.frame_index import Frame, Pose
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.photogrammetry import attitude
from tirkit.core.photogrammetry.camera import Cameras, Lens

_LENS = Lens.ideal(40, 32, 48.0)
_STEP, _INTERVAL = 6.0, 2.0  # m and s from one frame to the next
_UNDER = np.array([(x, y, -HEIGHT) for x in (-9, 0, 9) for y in (-7, 0, 7)], float)


@dataclass(frozen=True)
class DriftingFlight:
    """Strips run north and south, `spacing` metres apart. Temperatures are in °C."""

    strips: int = 8
    per_strip: int = 20
    spacing: float = 10.0
    seed: int = 0
    cross_strips: int = 0  # flown last, east and west
    warm_up: float = 0.0  # K that the camera reads too warm at first; it fades in two minutes
    second_battery: float | None = None  # K by which it reads warmer, after six minutes
    is_timed: bool = True
    turns_round: bool = True

    def temperature(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """Waves from 15 m to 500 m long, 1.5 K in all."""
        random = np.random.default_rng(self.seed)
        turns, phases = random.uniform(0, 2 * np.pi, (2, 12))
        waves = zip(np.geomspace(15, 500, 12) / (2 * np.pi), turns, phases)
        return 25 + 0.6 * sum(np.sin((x * np.cos(a) + y * np.sin(a)) / n + p) for n, a, p in waves)

    @cached_property
    def path(self) -> np.ndarray:
        """Each frame's x, y and heading (radians from north)."""
        along = _STEP * np.arange(self.per_strip)
        path = [
            (self.spacing * strip, y, np.pi * (strip % 2))
            for strip in range(self.strips)
            for y in along[:: -1 if strip % 2 else 1]
        ]
        across = np.arange(self.spacing * (self.strips - 1), -1, -_STEP)
        for strip, y in enumerate(np.linspace(0, along[-1], 2 * self.cross_strips + 1)[1::2]):
            path += [(x, y, np.pi * (strip % 2 - 0.5)) for x in across[:: -1 if strip % 2 else 1]]
        return np.array(path)

    @cached_property
    def seconds(self) -> np.ndarray:
        """When each frame is taken."""
        steps = np.hypot(*np.diff(self.path[:, :2], axis=0).T)
        pause = 360 * self._is_second * (self.second_battery is not None)
        return np.r_[0, np.cumsum(_INTERVAL * steps / _STEP)] + pause

    @property
    def _is_second(self) -> np.ndarray:
        return np.arange(len(self.path)) >= self.strips // 2 * self.per_strip

    @cached_property
    def _course(self) -> tuple[np.ndarray, np.ndarray]:
        """Each frame's offset, two tilts and bowl (K); and the shutter's moments (s)."""
        random, clock = np.random.default_rng(self.seed), np.arange(self.seconds[-1] + 2)
        wind, steady = (
            random.uniform(0, 2 * np.pi),
            random.normal([0, 0, 0, -1], [0, 0.6, 0.6, 0.3]),
        )
        # The housing follows the wind on its front with a lag, and gusts come on top of that.
        facing = np.cos(np.interp(clock, self.seconds, self.path[:, 2]) - wind)
        cooled = np.convolve(facing, np.exp(-np.arange(90) / 15) / 15)[: len(clock)]
        gusts = [
            np.random.default_rng([self.seed, k]).normal(size=len(clock) + 99) for k in range(4)
        ]
        gusts = 6 * ndimage.gaussian_filter1d(gusts, 10, axis=1)[:, : len(clock)].T
        terms = steady + cooled[:, None] * [1, 0.2, 0.5, 0.4] + gusts * [0.8, 0.3, 0.3, 0.2]
        # Between two closings of the shutter, the offset creeps away.
        shutters = np.cumsum(random.uniform(70, 130, 200))
        since = clock - np.r_[0, shutters][np.searchsorted(shutters, clock)]
        terms[:, 0] += random.choice([-0.025, 0.025]) * since + self.warm_up * np.exp(-clock / 120)
        terms = terms[np.rint(self.seconds).astype(np.int64)]
        terms[:, 0] += (self.second_battery or 0) * self._is_second
        return terms, shutters[shutters < self.seconds[-1]]

    @property
    def shutters(self) -> np.ndarray:
        """The first frame after each closing of the shutter."""
        return np.searchsorted(np.rint(self.seconds), self._course[1])

    def added(self, frames: np.ndarray, pixels: np.ndarray) -> np.ndarray:
        """What the camera adds (K) at `pixels` (…, 2) of `frames`."""
        right, down = np.moveaxis(pixels - (_LENS.cx, _LENS.cy), -1, 0) / np.hypot(
            _LENS.cx, _LENS.cy
        )
        shapes = np.ones(right.shape), right, -down, np.hypot(right, down) ** 3 - 0.23
        return np.sum(np.stack(shapes, axis=-1) * self._course[0][frames], axis=-1)

    @property
    def cameras(self) -> Cameras:
        """In metres from ORIGIN."""
        positions = self.path * (1, 1, 0) + (0, 0, HEIGHT)
        yaws = np.degrees(self.path[:, 2]) * self.turns_round
        rotations = np.array([attitude.rotation(yaw, 0, 0).T for yaw in yaws])
        return Cameras(positions, rotations, np.zeros_like(positions), _LENS)

    def frames(self, folder: Path) -> list[Frame]:
        """Write the frames, and return them as `orientframes` would."""
        down, right = np.mgrid[: _LENS.rows, : _LENS.columns] + 0.5
        rays = right - _LENS.cx - 1j * (down - _LENS.cy)
        pixels = np.stack([right, down], axis=-1)
        frames, images, random = [], [], np.random.default_rng(self.seed)
        for number, (x, y, heading) in enumerate(self.path):
            yaw = heading * self.turns_round
            ground = x + 1j * y + rays * np.exp(-1j * yaw) * HEIGHT / _LENS.focal
            camera = self.added(np.array(number), pixels)
            noise = random.normal(0, 0.05, rays.shape)
            images.append(self.temperature(ground.real, ground.imag) + camera + noise)
            place = (ORIGIN + (x, y, HEIGHT)).tolist()
            pose = Pose(*place, float(np.degrees(yaw) % 360), 0.0, 0.0, CRS, ground=_UNDER)
            time = datetime(2024, 7, 1, 12) + timedelta(seconds=float(self.seconds[number]))
            path, size = folder / f"frame_{number:04d}.tif", (_LENS.columns, _LENS.rows)
            time = time if self.is_timed else None
            frames.append(Frame(path, *size, "simulated", _LENS.focal, time, pose=pose, lens=_LENS))
        write_frames(frames, images)
        return frames

    def errors(self, mosaic: Path) -> np.ndarray:
        """A mosaic less the true ground, about its mean; NaN outside it."""
        with Raster(mosaic) as raster:
            values = raster.read()[0]
            x, y = raster.grid.to_map(*(np.indices(values.shape) + 0.5))
        errors = values - self.temperature(x - ORIGIN[0], y - ORIGIN[1])
        return errors - np.nanmean(errors)
