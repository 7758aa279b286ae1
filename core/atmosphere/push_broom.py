"""The push-broom sensor as the first release offered it. Its home is `geometry.push_broom`."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..geometry import push_broom
from ..geometry.push_broom import Track, view_bands

__all__ = ["PushBroom", "Track"]


class PushBroom(push_broom.PushBroom):
    """With a method for ground that is a function. `Terrain.intersect` is right on any slope."""

    def view_of_lines(
        self,
        track: Track,
        column: np.ndarray,
        terrain: Callable[[np.ndarray, np.ndarray], np.ndarray],
        start: float,
    ) -> np.ndarray:
        """`view_bands` over a gentle `terrain(east, north)`, sought from the elevation `start`."""
        east, north = self.rays(track, column)
        elevation = np.full(east.shape, start)
        for share in (1.0, *[0.7] * 8):
            height = track.altitude - elevation
            found = terrain(track.east + height * east, track.north + height * north)
            elevation = elevation + share * np.nan_to_num(found - elevation)
        return view_bands(np.hypot(east, north), track.altitude, found, column)
