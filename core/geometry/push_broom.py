"""Where a push-broom sensor's pixels look.

Column 0 looks to the left of the track. Roll is positive with the right wing down, pitch with the
nose up, and heading runs clockwise from north.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class Track:
    """The platform at ascending lines or times: m east, north and above sea level, and radians."""

    line: np.ndarray
    east: np.ndarray
    north: np.ndarray
    altitude: np.ndarray
    roll: np.ndarray
    pitch: np.ndarray
    heading: np.ndarray

    def at(self, line: np.ndarray) -> Track:
        """Interpolated to other lines, in an array of any shape."""
        kept = (self.east, self.north, self.altitude, self.roll, self.pitch, self.heading)
        east, north, *rest = (np.interp(line, self.line, values) for values in kept)
        if len(self.line) > 1:  # beyond its ends, it flies straight on
            for end, inner, beyond in ((0, 1, np.minimum), (-1, -2, np.maximum)):
                steps = beyond(line - self.line[end], 0) / (self.line[end] - self.line[inner])
                east = east + steps * (self.east[end] - self.east[inner])
                north = north + steps * (self.north[end] - self.north[inner])
        return Track(line, east, north, *rest)


@dataclass(frozen=True)
class PushBroom:
    """`columns` detectors in a flat row behind a lens, seeing `field_of_view` degrees."""

    field_of_view: float
    columns: int

    @property
    def focal_length(self) -> float:
        """In pixels."""
        return float(self.columns / 2 / np.tan(np.radians(self.field_of_view) / 2))

    def rays(self, track: Track, column: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """How far each column's ray goes east and north for each metre that it falls."""
        across = np.arctan((column + 0.5 - self.columns / 2) / self.focal_length) - track.roll
        right = np.tan(across.clip(-1.55, 1.55)) / np.cos(track.pitch)
        ahead = np.tan(track.pitch)
        sine, cosine = np.sin(track.heading), np.cos(track.heading)
        return ahead * sine + right * cosine, ahead * cosine - right * sine

    def view_of_map(
        self, track: Track, east: np.ndarray, north: np.ndarray, elevation: np.ndarray
    ) -> np.ndarray:
        """`view_bands` of map positions, given the `track` at the nearest point to each."""
        height = track.altitude - elevation
        east, north = east - track.east, north - track.north
        right = east * np.cos(track.heading) - north * np.sin(track.heading)
        across = np.arctan2(right * np.cos(track.pitch), height)
        column = np.tan(across + track.roll) * self.focal_length + self.columns / 2 - 0.5
        slope = np.hypot(np.tan(across) / np.cos(track.pitch), np.tan(track.pitch))
        # The swath's edge is known only as well as the navigation, so allow a little beyond it.
        seen = np.abs(column + 0.5 - self.columns / 2) < 0.55 * self.columns
        column = np.rint(column).clip(0, self.columns - 1)
        return view_bands(slope, track.altitude, np.where(seen, elevation, np.nan), column)


def view_bands(
    slope: np.ndarray, altitude: np.ndarray, elevation: np.ndarray, column: np.ndarray
) -> np.ndarray:
    """View angle (°), height, elevation and column, of rays whose angle's tangent is `slope`."""
    bands = np.broadcast_arrays(
        np.degrees(np.arctan(slope)), altitude - elevation, elevation, column
    )
    return np.where(np.isnan(elevation), np.nan, bands).astype(np.float32)
