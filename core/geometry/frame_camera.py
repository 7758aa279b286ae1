"""A flight's frames as a mosaic's sensor."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..photogrammetry.camera import NEAREST, Cameras
from .sensor import View, nadir_weight

_FEATHER = 0.15  # share of the frame's shorter side over which its weight fades out
_BULGE = 0.03  # of a footprint, for its curved edge and the rolling shutter


@dataclass(frozen=True, eq=False)
class FrameCamera:
    """A `Sensor` whose images are the frames of `cameras`."""

    cameras: Cameras

    def extents(self, low: float, high: float) -> np.ndarray:
        """West, south, east and north (frames, 4) of all that each shows between two elevations."""
        outlines = np.hstack([self.cameras.footprints(z) for z in (low, high)])
        margin = _BULGE * np.ptp(outlines, axis=1)
        return np.hstack([outlines.min(axis=1) - margin, outlines.max(axis=1) + margin])

    def view(self, image: int, x: np.ndarray, y: np.ndarray, z: np.ndarray) -> View:
        """`Cameras.project` for one frame and very many points, in float32."""
        cameras, lens = self.cameras, self.cameras.lens
        east, north, up = (
            (values - origin).astype(np.float32)
            for values, origin in zip((x, y, z), cameras.positions[image])
        )
        right, down, depth = (
            a * east + b * north + c * up for a, b, c in cameras.rotations[image].tolist()
        )
        delay = lens.readout * lens.phase(down / np.maximum(depth, NEAREST))
        speeds = cameras.motions[image].tolist()
        depth = np.maximum(depth - speeds[2] * delay, NEAREST)
        right, down = (right - speeds[0] * delay) / depth, (down - speeds[1] * delay) / depth
        # Beyond the frame the distortion polynomial turns back, and would bring points in again.
        widest = 1.02 * np.abs(lens.outline).max(axis=0)
        seen = (np.abs(right) <= float(widest[0])) & (np.abs(down) <= float(widest[1])) & (up < 0)
        columns, rows = lens.pixel(right[seen], down[seen])
        margin = np.minimum(
            np.minimum(columns, lens.columns - columns), np.minimum(rows, lens.rows - rows)
        )
        inside = margin > 0
        seen[seen] = inside
        feather = np.minimum(margin[inside] / (_FEATHER * min(lens.columns, lens.rows)), 1)
        weights = nadir_weight((east * east + north * north)[seen] / np.square(up[seen]))
        weights = np.maximum(weights * np.square(feather), 1e-25)
        return View(seen, columns[inside], rows[inside], weights)

    def eyes(self, image: int, view: View) -> np.ndarray:
        """The frame's position."""
        return self.cameras.positions[image]
