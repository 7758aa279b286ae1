"""What a mosaic needs to know of any sensor: a frame camera, a line scanner or a finished map."""

from __future__ import annotations

from typing import NamedTuple, Protocol

import numpy as np

_NADIR_WIDTH = 0.2  # tangent of the view angle at which a view's weight has fallen to a sixteenth


class View(NamedTuple):
    """The ground points that an image shows, as a mask; then the pixel and the weight of each.

    The first pixel's centre is (0.5, 0.5).
    """

    seen: np.ndarray
    columns: np.ndarray
    rows: np.ndarray
    weights: np.ndarray

    def only(self, kept: np.ndarray) -> View:
        """With just those of its points that are `kept`."""
        if kept.all():
            return self
        seen = self.seen.copy()
        seen[self.seen] = kept
        return View(seen, self.columns[kept], self.rows[kept], self.weights[kept])


class Sensor(Protocol):
    """Numbered images of the ground, whose x, y and z are metres east, north and up."""

    def extents(self, low: float, high: float) -> np.ndarray:
        """West, south, east and north (images, 4) of all that each shows between two elevations."""

    def view(self, image: int, x: np.ndarray, y: np.ndarray, z: np.ndarray) -> View:
        """How `image` shows the ground at `x`, `y` and `z`, which broadcast, if nothing hid it."""

    def eyes(self, image: int, view: View) -> np.ndarray | None:
        """From where the view's points were seen, (3,) or (n, 3); None if that is not known."""


def nadir_weight(squared_slant: np.ndarray) -> np.ndarray:
    """The weight of a view whose angle from the vertical has this squared tangent."""
    return np.square(1 / np.square(1 + squared_slant / _NADIR_WIDTH**2))
