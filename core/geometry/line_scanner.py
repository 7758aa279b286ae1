"""A push-broom sensor on its track: from where, and in which direction, it saw each pixel."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .push_broom import PushBroom, Track


@dataclass(frozen=True)
class Mounting:
    """How the sensor differs from its navigation.

    The boresight angles (°) turn it as the aircraft's own would. `delay` is added to the lines'
    times. A sensor that `is_mirrored` has its first column on the right of the track.
    """

    roll: float = 0.0
    pitch: float = 0.0
    heading: float = 0.0
    delay: float = 0.0
    is_mirrored: bool = False


@dataclass(frozen=True, eq=False)
class LineScanner:
    """`times` gives each line's moment on the clock of `track`, or NaN if the track misses it.

    Rows and columns count from the first pixel's centre, and need not be whole. `scale` is the
    map's metres in one metre on the ground.
    """

    sensor: PushBroom
    track: Track
    times: np.ndarray
    mounting: Mounting = Mounting()
    scale: float = 1.0

    def pose(self, rows: np.ndarray) -> Track:
        """The sensor's own position and attitude at these rows."""
        from scipy.spatial.transform import Rotation

        mounting = self.mounting
        times = np.interp(rows, np.arange(len(self.times)), self.times) + mounting.delay
        pose = self.track.at(np.where(np.isnan(times), self.track.line[0], times))
        pose = replace(pose, altitude=np.where(np.isnan(times), np.nan, pose.altitude))
        boresight = np.radians([mounting.heading, mounting.pitch, mounting.roll])
        if not boresight.any():
            return pose
        angles = np.stack([pose.heading, pose.pitch, pose.roll], axis=-1)
        turn = Rotation.from_euler("ZYX", angles.reshape(-1, 3))
        turn = turn * Rotation.from_euler("ZYX", boresight)
        heading, pitch, roll = np.moveaxis(turn.as_euler("ZYX").reshape(angles.shape), -1, 0)
        return replace(pose, roll=roll, pitch=pitch, heading=heading)

    def from_left(self, columns: np.ndarray) -> np.ndarray:
        """The raster's columns as counted from the left of the track, or the other way round."""
        return self.sensor.columns - 1 - columns if self.mounting.is_mirrored else columns

    def sights(self, rows: np.ndarray, columns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each pixel's eye (…, 3), and how its ray moves (…, 3) for each metre that it falls."""
        pose = self.pose(rows)
        east, north = self.sensor.rays(pose, self.from_left(columns))
        directions = [self.scale * east, self.scale * north, np.full(east.shape, -1.0)]
        return np.stack([pose.east, pose.north, pose.altitude], -1), np.stack(directions, -1)

    def at_elevation(
        self, rows: np.ndarray, columns: np.ndarray, elevation: np.ndarray | float
    ) -> np.ndarray:
        """Where (…, 2) the pixels' rays have come down to `elevation`."""
        eyes, directions = self.sights(rows, columns)
        return eyes[..., :2] + directions[..., :2] * (eyes[..., 2] - elevation)[..., None]
