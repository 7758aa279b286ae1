"""The projected CRS in which a flight is adjusted and mapped."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...grid import Grid
from ..gdal_scope import spatial_reference, transformed

WGS84 = "EPSG:4326"

_WORST_SCALE = 0.005  # a map that stretches more than this cannot stand for Cartesian space
_EARTH_RADIUS = 6_371_000.0  # m


@dataclass(frozen=True)
class MapSpace:
    """Positions in `crs`, but always in metres: a CRS in feet is scaled by `unit`."""

    crs: str

    @classmethod
    def around(cls, longitude: float, latitude: float, wanted: str = "") -> MapSpace:
        """The `wanted` CRS if it is true to scale at this place, and else the local UTM zone."""
        if wanted and spatial_reference(wanted).IsProjected():
            step = 1e-3
            east = step / np.cos(np.radians(latitude))
            corners = np.array([(0, 0), (east, 0), (0, step)]) + (longitude, latitude)
            origin, *ends = cls(wanted).project(corners)
            sides = (np.array(ends) - origin) / (np.radians(step) * _EARTH_RADIUS)
            # The sphere is itself up to 0.6 % off; a mirrored CRS has a negative determinant.
            is_true = np.abs(np.linalg.svd(sides)[1] - 1).max() < _WORST_SCALE + 0.006
            if is_true and np.linalg.det(sides) > 0:
                return cls(wanted)
        zone = int((longitude + 180) // 6) % 60 + 1
        return cls(f"EPSG:{(32600 if latitude >= 0 else 32700) + zone}")

    @cached_property
    def unit(self) -> float:
        """Metres in one unit of the CRS; 1 for degrees."""
        reference = spatial_reference(self.crs)
        return float(reference.GetLinearUnits()) if reference.IsProjected() else 1.0

    def project(self, places: np.ndarray, crs: str = WGS84) -> np.ndarray:
        """`places` (n, 2) in `crs`, as metres in this space."""
        return self.unit * (places if crs == self.crs else transformed(places, crs, self.crs))

    def georeferenced(self, grid: Grid) -> Grid:
        """A grid in metres, in the units of the CRS."""
        transform = tuple((grid.affine.ravel() / self.unit).tolist())
        return replace(grid, transform=transform, crs=spatial_reference(self.crs).ExportToWkt())
