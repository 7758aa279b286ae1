"""Lines that are maps already, as a mosaic's sensor whose weights favour the nadir view."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .sensor import View, nadir_weight
from .terrain import Extent


@dataclass(frozen=True, eq=False)
class MappedLines:
    """A `Sensor` of lines within `bounds` (n, 4), each seen from a track of points (m, 3).

    A view has every point, and no pixels: the lines lie on the map itself. Without `tracks`, all
    weights are 1.
    """

    bounds: np.ndarray
    tracks: Sequence[np.ndarray] = ()

    def extents(self, low: float, high: float) -> np.ndarray:
        """The `bounds`."""
        return self.bounds

    def eyes(self, image: int, view: View) -> None:
        """Hidden ground is empty in each line already."""

    def view(self, image: int, x: np.ndarray, y: np.ndarray, z: np.ndarray) -> View:
        """Weighted by the view angle from the nearest point of the track."""
        slants = _squared_slants(self.tracks[image], x, y, z) if self.tracks else np.zeros(z.shape)
        weights = nadir_weight(slants.ravel())
        return View(np.ones(z.shape, bool), weights, weights, weights)


def _squared_slants(track: np.ndarray, x: np.ndarray, y: np.ndarray, z: np.ndarray) -> np.ndarray:
    starts, ends = (track, track) if len(track) == 1 else (track[:-1], track[1:])
    west, south, east, north = Extent.around(x, y)
    from_middle = _to_leg(starts.T, ends.T, (west + east) / 2, (south + north) / 2, 0.0)[0] ** 0.5
    # A leg that is a whole diagonal further from the middle than the nearest is nowhere nearest.
    legs = np.flatnonzero(from_middle <= from_middle.min() + np.hypot(east - west, north - south))
    least, slants = np.full(z.shape, np.inf), np.zeros(z.shape)
    for leg in legs:
        squared, height = _to_leg(starts[leg], ends[leg], x, y, z)
        np.copyto(slants, squared / np.square(np.maximum(height, 1)), where=squared < least)
        np.minimum(least, squared, out=least)
    return slants


def _to_leg(
    start: np.ndarray,
    end: np.ndarray,
    x: np.ndarray | float,
    y: np.ndarray | float,
    z: np.ndarray | float,
) -> tuple[np.ndarray, np.ndarray]:
    """The squared distance on the map to a straight leg of a track, and its height there."""
    east, north, up = end - start
    x, y = x - start[0], y - start[1]
    share = np.clip((x * east + y * north) / np.maximum(east * east + north * north, 1e-12), 0, 1)
    return np.square(x - share * east) + np.square(y - share * north), start[2] + share * up - z
