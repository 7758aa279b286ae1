"""The metres in which a line is traced, and many places moved between two CRS at once."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...grid import Grid
from ..frames.map_space import WGS84, MapSpace
from ..gdal_scope import spatial_reference, transformed

_FURTHEST_IN_UTM = 500e3  # m from a scene's middle
METRES_PER_DEGREE = 111_200.0
_SAMPLE = 200
_WORST_FIT = 2e-6  # of the places' span
_AXIS, _SQUARED_ECCENTRICITY = 6_378_137.0, 0.00669437999014  # of WGS 84


class UnknownSpace(MapSpace):
    """Metres east and north in a CRS that nobody has named."""

    @cached_property
    def unit(self) -> float:
        return 1.0

    def project(self, places: np.ndarray, crs: str = "") -> np.ndarray:
        return places

    def georeferenced(self, grid: Grid) -> Grid:
        return grid


def space_for(places: np.ndarray, crs: str, wanted: str) -> MapSpace:
    """A map that is true to scale around `places` (n, 2) in `crs`: `wanted`, if that is one."""
    if not crs:
        return UnknownSpace("")
    longitude, latitude = np.radians(transformed(places, crs, WGS84)).T
    points = np.array([np.cos(longitude), np.sin(longitude), np.tan(latitude)]) * np.cos(latitude)
    x, y, z = middle = np.median(points, axis=1)
    longitude, latitude = np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))]).tolist()
    space = MapSpace.around(longitude, latitude, wanted)
    reach = _AXIS * np.percentile(np.linalg.norm(points.T - middle, axis=1), 90)
    if space.crs != wanted and (reach > _FURTHEST_IN_UTM or abs(latitude) > 84):
        return MapSpace(f"+proj=laea +lat_0={latitude:.0f} +lon_0={longitude:.0f} +datum=WGS84")
    return space


def true_north(space: MapSpace, places: np.ndarray) -> tuple[np.ndarray, float]:
    """The bearing (radians) of true north on the map at `places` (n, 2), and the map's scale."""
    if not space.crs:
        return np.zeros(len(places)), 1.0
    degrees = transformed(places / space.unit, space.crs, WGS84)
    step = 10 / METRES_PER_DEGREE
    east, north = (space.project(degrees + np.array([0, step])) - space.project(degrees)).T
    flattened = 1 - _SQUARED_ECCENTRICITY * np.sin(np.radians(degrees[:, 1])) ** 2
    meridian = np.radians(step) * _AXIS * (1 - _SQUARED_ECCENTRICITY) / flattened**1.5
    return np.unwrap(np.arctan2(east, north)), float(np.mean(np.hypot(east, north) / meridian))


def is_geographic(crs: str) -> bool:
    """Whether x and y are a longitude and a latitude."""
    return bool(crs and spatial_reference(crs).IsGeographic())


def reprojected(
    x: np.ndarray, y: np.ndarray, source: str, target: str
) -> tuple[np.ndarray, np.ndarray]:
    """Arrays of places in another CRS; NaN stays.

    PROJ is slow from Python, so a cubic through some of the places moves the rest, if it fits.
    """
    x, y = np.broadcast_arrays(x, y)
    known = np.isfinite(x) & np.isfinite(y)
    moved = np.full((2, *x.shape), np.nan)
    if known.any():
        moved[0][known], moved[1][known] = _moved(np.array([x[known], y[known]]), source, target)
    return moved[0], moved[1]


def _moved(places: np.ndarray, source: str, target: str) -> np.ndarray:
    count = places.shape[1]
    if count <= 8 * _SAMPLE:
        return transformed(places.T, source, target).T
    spread = np.random.default_rng(0).integers(count, size=_SAMPLE)
    some = np.r_[spread, places.argmin(axis=1), places.argmax(axis=1)]
    exact = transformed(places[:, some].T, source, target)
    low, span = places.min(axis=1, keepdims=True), np.ptp(places, axis=1, keepdims=True)
    u, v = 2 * (places - low) / np.maximum(span, 1e-12) - 1
    powers = [(i, j) for i in range(4) for j in range(4 - i)]
    design = np.column_stack([u[some] ** i * v[some] ** j for i, j in powers])
    terms = np.linalg.lstsq(design, exact, rcond=None)[0]
    if np.abs(design @ terms - exact).max() > _WORST_FIT * np.ptp(exact, axis=0).max():
        first = (u if span[0] > span[1] else v) < 0
        if first.all() or not first.any():
            return transformed(places.T, source, target).T
        moved = np.empty_like(places)
        for half in (first, ~first):
            moved[:, half] = _moved(places[:, half], source, target)
        return moved
    a, b, c, d, e, f, g, h, i, j = terms[:, :, None]
    return a + v * (b + v * (c + v * d)) + u * (e + v * (f + v * g) + u * (h + v * i + u * j))
