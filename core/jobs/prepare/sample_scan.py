"""The sample landscape as a tripod would scan it: sky above, and faces from far to near."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...atmosphere.conditions import Conditions
from ...atmosphere.simulation import Simulator
from ...atmosphere.spectra import Spectra
from ...atmosphere.transfer import AirColumn
from ...radiometry.bands import Bands

_SKY = 0.25  # of the rows
_ELEVATIONS = np.geomspace(20, 5, 9)  # degrees above the horizon, from the top down
_DISTANCE, _REACH = 100.0, 3.0  # m, and the factor from it to the farthest and the nearest face
_STEPS = 13  # of distance
_SKY_VIEW = 0.55


def from_tripod(conditions: Conditions) -> Conditions:
    """With a distance and a face's view of the sky, unless they are given."""
    sky_view = _SKY_VIEW if conditions.sky_view == 1 else conditions.sky_view
    return replace(conditions, distance=conditions.distance or _DISTANCE, sky_view=sky_view)


class SampleScan:
    """`ranges` has each of the `rows`' metres, and NaN for sky. `surfaces` are as a Simulator's."""

    def __init__(
        self,
        column: AirColumn,
        conditions: Conditions,
        bands: Bands,
        surfaces: tuple[np.ndarray, np.ndarray],
        rows: int,
    ) -> None:
        self._top = top = int(_SKY * rows)
        skies = [column.looking_up(90 - angle)[1] for angle in _ELEVATIONS]
        places = np.linspace(0, len(skies) - 1, top)
        seen = bands.convolve(column.wavelength, np.array(skies)).T
        self._sky = np.array([np.interp(places, np.arange(len(skies)), band) for band in seen])
        metres = (conditions.distance or _DISTANCE) * np.geomspace(_REACH, 1 / _REACH, _STEPS)
        self._steps = (np.arange(rows) - top) * _STEPS // (rows - top)
        self.ranges = np.where(self._steps < 0, np.nan, metres[self._steps.clip(0)])
        sky = column.surroundings(conditions.sky_view)
        self._faces = [
            Simulator(Spectra(column.wavelength, *column.looking_level(far), sky), bands, *surfaces)
            for far in metres
        ]

    def radiance(self, row: int, surface: np.ndarray, kelvin: np.ndarray) -> np.ndarray:
        """One row's (bands, columns), in W/(m² sr µm)."""
        if row < self._top:
            return np.repeat(self._sky[:, row : row + 1], len(surface), axis=1)
        return self._faces[self._steps[row]].radiance(surface, kelvin)
