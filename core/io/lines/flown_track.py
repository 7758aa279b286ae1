"""The track that a geocoded line was seen from, in its metadata, for joining lines."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..rasters.raster import Raster

TRACK, GROUND = "TIRKIT_TRACK", "TIRKIT_TRACK_GROUND"


class FlownTrack(NamedTuple):
    """`points` (n, 3) are x and y in the raster's CRS, and the altitude (m) or NaN.

    `ground` is the usual elevation under them, or NaN.
    """

    points: np.ndarray
    ground: float

    @property
    def items(self) -> dict[str, str]:
        """As metadata."""
        listed = " ".join(f"{x:.10g} {y:.10g} {z:.1f}" for x, y, z in self.points.tolist())
        return {TRACK: listed, GROUND: f"{self.ground:.1f}"}


def flown_track(raster: Raster) -> FlownTrack | None:
    """None for a raster that was not geocoded here."""
    try:
        points = np.array(raster.item(TRACK).split(), float).reshape(-1, 3)
        return FlownTrack(points, float(raster.item(GROUND))) if len(points) else None
    except ValueError:
        return None
