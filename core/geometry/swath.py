"""Scan lines whose pixels each have a place on the ground, as a mosaic's sensor.

A map pixel takes the nearest of them, if it lies within that one's footprint. A footprint reaches
half way to each neighbour, which closes the holes between lines. Where there is no neighbour, or
it is too far off to be one, the footprint ends at its usual size, so real gaps stay open.

Places are complex numbers here: x + iy, in metres, with NaN for a pixel that has none.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..grid import Window
from .line_scanner import LineScanner
from .sensor import View
from .terrain import Extent

PATCH = 16  # pixels along each side of the squares whose extents are kept
_CROOKED = 2.0  # lines are not straight, so a footprint may reach this much further to a neighbour


class Spacing(NamedTuple):
    """The usual metres between neighbours in each column, `across` a line and `along` the track.

    Neighbours are at most `widest` times as far apart. `breaks` marks the lines after which some
    are missing.
    """

    across: np.ndarray
    along: np.ndarray
    widest: float
    breaks: np.ndarray


class Steps(NamedTuple):
    """From each pixel to its neighbours; NaN where it has none.

    `axis` points along its line. `left` and `right` are lengths. `back` and `ahead` are complex,
    with the real part along the axis.
    """

    axis: np.ndarray
    left: np.ndarray
    right: np.ndarray
    back: np.ndarray
    ahead: np.ndarray


def steps_of(places: np.ndarray, window: Window, spacing: Spacing) -> Steps:
    """For the pixels of `window`, given their `places` with a border of one pixel."""
    columns = slice(window.column, window.column + window.columns)
    widest = spacing.widest * spacing.across[columns]
    across = np.diff(places[1:-1], axis=1).astype(np.complex64)
    along = np.diff(places[:, 1:-1], axis=0).astype(np.complex64)
    lengths = np.abs(across)
    lengths[(lengths > np.r_[widest[0], widest]) | (lengths == 0)] = np.nan
    across *= 1 / lengths
    axis = np.where(np.isnan(lengths[:, 1:]), across[:, :-1], across[:, 1:])
    along[np.pad(spacing.breaks, 1)[window.row : window.row + window.rows + 1]] = np.nan
    back, ahead = -along[:-1] * axis.conj(), along[1:] * axis.conj()
    for step in (back, ahead):
        step[np.abs(step.imag) > np.maximum(widest, spacing.widest * spacing.along[columns])] = (
            np.nan
        )
    back.imag[np.isnan(back.real)], ahead.imag[np.isnan(ahead.real)] = np.nan, np.nan
    return Steps(axis, lengths[:, :-1], lengths[:, 1:], back, ahead)


def patch_extents(places: np.ndarray, window: Window, spacing: Spacing) -> np.ndarray:
    """Around the footprints of each patch of `window`: (down, across, 4), NaN if it has none."""
    steps = steps_of(places, window, spacing)
    width = np.fmax(steps.left, steps.right)
    length = np.fmax(np.fmax(np.abs(steps.back.imag), np.abs(steps.ahead.imag)), width)
    east, north = np.abs(steps.axis.real), np.abs(steps.axis.imag)
    wide, tall = (width * east + length * north) / 2, (width * north + length * east) / 2
    x, y = places[1:-1, 1:-1].real, places[1:-1, 1:-1].imag
    rows, columns = (np.arange(0, size, PATCH) for size in window[2:])
    sides = ((np.fmin, x - wide), (np.fmin, y - tall), (np.fmax, x + wide), (np.fmax, y + tall))
    return np.stack([end.reduceat(end.reduceat(v, columns, 1), rows) for end, v in sides], -1)


@dataclass(frozen=True, eq=False)
class Swath:
    """A `Sensor` of one image. `read` gives a window's places, with NaN outside the image.

    `patches` are the `patch_extents` of all of it. With a `scanner`, the terrain can hide ground.
    A view's pixel is the centre of the nearest one, unless it `is_smooth`.
    """

    read: Callable[[Window], np.ndarray]
    spacing: Spacing
    patches: np.ndarray
    scanner: LineScanner | None = None
    is_smooth: bool = False

    def extents(self, low: float, high: float) -> np.ndarray:
        """Everywhere: `view` knows the patches."""
        return np.array([[-np.inf, -np.inf, np.inf, np.inf]])

    def eyes(self, image: int, view: View) -> np.ndarray | None:
        """The scanner's position at each point's line."""
        if self.scanner is None:
            return None
        rows = view.rows.astype(np.intp)
        first = rows.min()
        return self.scanner.sights(np.arange(first, rows.max() + 1), np.zeros(1))[0][rows - first]

    def view(self, image: int, x: np.ndarray, y: np.ndarray, z: np.ndarray) -> View:
        """The pixel whose footprint holds each point."""
        from scipy.spatial import cKDTree

        targets = x + 1j * y
        seen, nothing = np.zeros(targets.shape, bool), np.zeros(0)
        extent = Extent.around(x, y)
        parts = [self._pixels(window, extent) for window in self._windows(extent)]
        if not sum(len(part[0]) for part in parts):
            return View(seen, nothing, nothing, nothing)
        places, rows, columns, *sides = (np.concatenate(values) for values in zip(*parts))
        steps = Steps(*sides)
        tree = cKDTree(_pairs(places), balanced_tree=False, compact_nodes=False)
        nearest = tree.query(_pairs(targets), distance_upper_bound=_reach(steps))[1]
        seen = (nearest < len(places)).reshape(seen.shape)
        nearest = nearest[seen.ravel()]
        steps = Steps(*(side.take(nearest) for side in steps))
        offsets = (targets[seen] - places.take(nearest)).astype(np.complex64) * steps.axis.conj()
        columns, rows = columns.take(nearest) + 0.5, rows.take(nearest) + 0.5
        if self.is_smooth:
            aside, along = _sheared(offsets, steps)
            across = np.nan_to_num(aside / np.where(aside > 0, steps.right, steps.left))
            columns, rows = columns + across, rows + along
        return View(seen, columns, rows, np.ones(len(rows))).only(_inside(offsets, steps))

    def _windows(self, extent: Extent) -> list[Window]:
        """Around each run of lines that reaches into `extent`: a track may come by twice."""
        meets = extent.meets(self.patches.reshape(-1, 4)).reshape(self.patches.shape[:2])
        down = np.flatnonzero(meets.any(axis=1))
        whole = Window(0, 0, len(self.spacing.breaks), len(self.spacing.across))
        runs = np.split(down, np.flatnonzero(np.diff(down) > 1) + 1) if down.size else []
        spans = (Window.around(run, np.flatnonzero(meets[run].any(axis=0))) for run in runs)
        return [Window(*(PATCH * n for n in span)).within(whole) for span in spans]

    def _pixels(self, window: Window, extent: Extent) -> list[np.ndarray]:
        """The places, rows, columns and `Steps` of those in `window` that can matter."""
        places = self.read(window.grown(1))
        steps, places = steps_of(places, window, self.spacing), places[1:-1, 1:-1]
        west, south, east, north = extent.grown(_reach(steps))
        x, y = places.real, places.imag
        kept = (x > west) & (x < east) & (y > south) & (y < north) & np.isfinite(steps.axis)
        rows, columns = np.nonzero(kept)
        return [places[kept], rows + window.row, columns + window.column, *(s[kept] for s in steps)]


def _reach(steps: Steps) -> float:
    """From a pixel's centre to beyond the furthest corner of any footprint."""
    sides = (steps.left, steps.right, np.abs(steps.back.imag), np.abs(steps.ahead.imag))
    return 0.75 * _CROOKED * max(np.fmax.reduce(side, axis=None, initial=0) for side in sides)


def _pairs(places: np.ndarray) -> np.ndarray:
    return np.ascontiguousarray(places, np.complex128).view(np.float64).reshape(-1, 2)


def _inside(offsets: np.ndarray, steps: Steps) -> np.ndarray:
    """Whether each offset from a pixel, in the axes of its line, lies in its footprint."""
    width = np.fmax(steps.left, steps.right)
    is_abreast = np.abs(offsets.real) <= _CROOKED / 2 * width
    ends = np.flatnonzero(np.isnan(steps.left + steps.right))
    aside = _sheared(offsets[ends], Steps(*(side[ends] for side in steps)))[0]
    is_abreast[ends] &= 2 * np.where(np.isnan(steps.left[ends]), -aside, aside) <= width[ends]
    # With the pitch, lines can fall behind each other, so either neighbour may be on either side.
    back, ahead = (np.sign(offsets.imag) * step.imag for step in (steps.back, steps.ahead))
    towards = np.fmax(back, ahead)
    usual = np.fmax(np.fmax(np.abs(back), np.abs(ahead)), width)
    onwards = np.where(towards > 0, _CROOKED * np.fmax(towards, width), usual)
    return is_abreast & (2 * np.abs(offsets.imag) <= onwards)


def _sheared(offsets: np.ndarray, steps: Steps) -> tuple[np.ndarray, np.ndarray]:
    """The offsets as metres aside of the way to the next line, and as a share of that way."""
    is_ahead = offsets.imag * steps.ahead.imag > 0
    step = np.where(is_ahead, steps.ahead, steps.back)
    with np.errstate(divide="ignore", invalid="ignore"):
        share = np.nan_to_num(offsets.imag / step.imag).clip(0, 1)
    return offsets.real - share * np.nan_to_num(step.real), np.where(is_ahead, share, -share)
