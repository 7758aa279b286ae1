"""Scan lines as a swath on the ground: traced from their navigation, or as a provider put them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...feedback import Feedback
from ...geometry.swath import Swath
from ...geometry.terrain import Ground, Terrain
from ...grid import Window
from ...i18n import tr
from ...io.frames.map_space import MapSpace
from ...io.lines.space import reprojected, space_for
from ...io.rasters.raster import Raster
from ...io.rasters.swath import Geolocation
from .places import Places
from .tracing import Tracer

# Times the usual spacing, beyond which pixels are no neighbours. Navigation shows missing lines by
# the aircraft's own steps, so its pitch and the terrain may pull the others further apart.
_WIDEST, _WIDEST_TRACED = 3.5, 10.0
_TRACK_POINTS = 200
_SAMPLED_LINES = 50
_ENDS = 0.6  # of the progress, for finding the places


@dataclass(frozen=True, eq=False)
class Located:
    """A `swath` in `space`. `track` (n, 3) is the sensor's, and `elevation` the usual one under it.

    Without navigation, the track is the middle of the swath, and the heights are NaN.
    """

    swath: Swath
    space: MapSpace
    ground: Ground
    track: np.ndarray
    elevation: float = float("nan")


def traced(
    raster: Raster, tracer: Tracer, space: MapSpace, path: Path, feedback: Feedback
) -> Located:
    """Follow each pixel's ray to the ground. `path` is for a scratch file."""
    scanner, grid = tracer.scanner, raster.grid
    findings: list[tuple[int, int, float]] = []

    def find(window: Window) -> np.ndarray:
        strip = tracer.strip(window)
        x, y, z = np.moveaxis(strip.places, -1, 0)
        is_flying = np.isfinite(strip.eyes[..., 2]) & ~(strip.clearance <= 0)
        relief = np.fmax.reduce(z, axis=None) - np.fmin.reduce(z, axis=None)
        shadow = np.nan_to_num(relief * strip.slant.max()) * strip.could_hide
        findings.append(
            (
                np.count_nonzero(strip.clearance <= 0),
                np.count_nonzero(np.isnan(z) & is_flying),
                shadow,
            )
        )
        return x + 1j * y

    places = Places.found_by(find, grid, path, feedback.part(0, _ENDS))
    buried, off_dem, shadows = np.array(findings).T
    _tell_of_lost(int(buried.sum()), off_dem.sum() / (grid.rows * grid.columns), places, feedback)
    pose = scanner.pose(np.arange(grid.rows))
    steps = np.hypot(np.diff(pose.east), np.diff(pose.north))
    steps[np.isnan(np.diff(pose.altitude))] = 0
    pixel = (np.nanmedian(pose.altitude) - tracer.typical) / scanner.sensor.focal_length
    usual = np.median(steps[steps > 0]) if steps.any() else 0
    breaks = np.r_[steps > max(_WIDEST * usual, 2 * pixel), False]
    swath = _swath(raster, places, _WIDEST_TRACED, breaks, feedback.part(_ENDS, 1))
    feedback.info(
        tr(
            "With a field of view of {angle:g}°, about {height:.0f} m above the ground, the pixels "
            "lie {across:.3g} m apart across the track and {along:.3g} m along it."
        ).format(
            angle=scanner.sensor.field_of_view,
            height=pixel * scanner.sensor.focal_length,
            across=np.median(swath.spacing.across),
            along=usual,
        )
    )
    track = np.column_stack([pose.east, pose.north, pose.altitude])[_spread(places.lines)]
    if not shadows.any():
        return Located(swath, space, Terrain.level(0), track, tracer.typical)
    ground = tracer.seeing(float(shadows.max()))
    return Located(replace(swath, scanner=scanner), space, ground, track, tracer.typical)


def provided(
    raster: Raster, source: Geolocation, wanted: str, path: Path, feedback: Feedback
) -> Located:
    """Take each pixel's place from `source`, on the `wanted` map if that is true to scale."""
    grid = raster.grid
    rows = np.unique(np.linspace(0, grid.rows - 1, _SAMPLED_LINES).astype(np.int64)).tolist()
    sample = np.hstack([source.read(Window(row, 0, 1, grid.columns))[:, 0] for row in rows]).T
    sample = sample[np.isfinite(sample).all(axis=1)]
    if not len(sample):
        raise _unplaced(raster)
    space = space_for(sample[:: -(-len(sample) // 500)], source.crs, wanted or source.crs)

    def find(window: Window) -> np.ndarray:
        x, y = source.read(window)
        if source.crs != space.crs:
            x, y = reprojected(x, y, source.crs, space.crs)
        places = space.unit * (x + 1j * y)
        if _overlap(places):  # then another sweep may have what this one lacks
            places[np.isnan(raster.read(window)).all(axis=0)] = complex(np.nan, np.nan)
        return places

    places = Places.found_by(find, grid, path, feedback.part(0, _ENDS))
    swath = _swath(raster, places, _WIDEST, np.zeros(grid.rows, bool), feedback.part(_ENDS, 1))
    middle = [
        places.read(Window(row, grid.columns // 2, 1, 1)).item()
        for row in _spread(places.lines).tolist()
    ]
    track = np.array([(p.real, p.imag, np.nan) for p in middle if np.isfinite(p)]).reshape(-1, 3)
    return Located(swath, space, Terrain.level(0), track)


def _overlap(places: np.ndarray) -> bool:
    """Whether a line falls behind the one before, as at the edges of a scanning mirror's sweeps."""
    along = np.diff(places[:, :: max(places.shape[1] // 8, 1)], axis=0)
    return bool(((along * np.nansum(along).conj()).real < 0).any())


def _spread(lines: np.ndarray) -> np.ndarray:
    return lines[np.unique(np.linspace(0, len(lines) - 1, _TRACK_POINTS).astype(np.int64))]


def _swath(
    raster: Raster, places: Places, widest: float, breaks: np.ndarray, feedback: Feedback
) -> Swath:
    spacing = places.spacing(widest, breaks) if len(places.lines) else None
    if spacing is None:
        raise _unplaced(raster)
    return places.swath(spacing, feedback)


def _unplaced(raster: Raster) -> InputError:
    return InputError(
        tr(
            "No two pixels of {name} have a place on the ground. Check its navigation or its "
            "geolocation."
        ).format(name=raster.name)
    )


def _tell_of_lost(buried: int, off_dem: float, places: Places, feedback: Feedback) -> None:
    problems = []
    if buried:
        message = tr(
            "In {count} of the {lines} scan lines the altitude is under the ground. Give it in m "
            "above sea level, not above the ground, and check the DEM's unit."
        )
        problems.append(message.format(count=buried, lines=places.grid.rows))
    if off_dem:
        message = tr(
            "The DEM misses {share:.3g} % of the line, which is left out. Use a larger DEM, or "
            "fill its holes."
        )
        problems.append(message.format(share=100 * off_dem))
    if problems and not len(places.lines):
        raise InputError(" ".join(problems))
    for problem in problems:
        feedback.warn(problem)
