"""A surface with its walls, from comparing the frames at every cell and at many heights.

At the right height the frames agree. That evidence is smoothed along rows and columns by
semi-global matching (Hirschmüller 2008), which keeps steps, and carries a height across water.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..geometry.frame_camera import FrameCamera
from ..geometry.mosaic import centres
from ..geometry.terrain import Extent
from ..grid import Grid, Window
from .camera import Cameras
from .plane_sweep import Flat, plane_costs
from .rectification import sample
from .surface import Surface

# Shares of the flying height.
_BASE = 0.1  # the least distance between two frames that are used
_BELOW, _ABOVE = 0.02, 0.06  # how far beyond the tie points the sweep goes
_REACH = 0.4  # from how far around they count; and the width of a large house
_HIGHEST = 0.6

STEP = 2.6  # cells of height between two planes
_MOST_PLANES = 80
_HALO, _FADE = 24, 15  # cells
_LEAST_VIEWS = 3
_PLAIN_PLANES, _LEAST_RIM = 4, 30  # in which a featureless patch agrees; cells of its rim
_NOISE_FRAMES, _LEAST_NOISE, _USUAL_SPREAD = 24, 0.04, 0.1  # the last two in K

# Costs, where 1 is that of frames that disagree.
_AGREED, _UNSEEN = 0.4, 0.65
_SLOPE_COST, _STEP_COST = 0.4, 4.0  # of one plane between neighbours, and of more
_PULL = 0.06  # away from the tie points
_SINK = 0.1  # of the highest plane: what does not match is more likely low
_UNDER_FLOOR = 0.5


@dataclass(frozen=True, eq=False)
class Sweep:
    """Finds the heights (m) of `grid`, window by window.

    `load` gives a frame without its drift, blurred to the grid's cells. `rough` is the surface of
    the tie `points` (n, 3).
    """

    grid: Grid
    cameras: Cameras
    load: Callable[[int], np.ndarray]
    rough: Surface
    points: np.ndarray
    flying_height: float

    @cached_property
    def _is_used(self) -> np.ndarray:
        """The frames, thinned so that each adds a new direction."""
        from scipy.spatial import cKDTree

        places = self.cameras.positions[:, :2]
        tree, is_used = cKDTree(places), np.ones(len(places), bool)
        for frame, place in enumerate(places):
            if is_used[frame]:
                is_used[tree.query_ball_point(place, _BASE * self.flying_height)] = False
                is_used[frame] = True
        return is_used

    @cached_property
    def _usual(self) -> np.float32:
        """A temperature to take off, so that float32 can hold the squares."""
        values = self.load(0)
        return np.float32(np.median(np.r_[values[np.isfinite(values)], 0]))

    @cached_property
    def _noise(self) -> float:
        """What frames may differ by on the same ground (K), as those around one tie point do.

        The lower quartile is taken, since roofs hide some of the points from some of the frames.
        """
        sensor, places = FrameCamera(self.cameras), self.points[:, :2]
        middle = places[np.hypot(*(places - np.median(places, axis=0)).T).argmin()]
        used = np.flatnonzero(self._is_used)
        near = used[np.argsort(np.hypot(*(self.cameras.positions[used, :2] - middle).T))]
        values = np.full((_NOISE_FRAMES, len(places)), np.nan, np.float32)
        for row, frame in zip(values, near.tolist()):
            shown = sensor.view(frame, *self.points.T)
            row[shown.seen] = sample(self.load(frame), shown.columns, shown.rows)
        values = values[:, np.isfinite(values).sum(axis=0) >= _LEAST_VIEWS]
        spreads = np.nanstd(values, axis=0, ddof=1) if values.size else _USUAL_SPREAD
        return _LEAST_NOISE + 2 * float(np.percentile(spreads, 25))

    @cached_property
    def _ground(self) -> Surface:
        """The tie points' surface without what stands on it."""
        from scipy import ndimage

        size = max(int(_REACH * self.flying_height / self.rough.cell), 1)
        return Surface(self.rough.grid, ndimage.grey_opening(self.rough.heights, size))

    def heights(self, window: Window) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The heights, which are the tie points' where too few frames see the ground.

        With them, for `raise_roofs`: the featureless patches, and the heights of sharp detail.
        """
        from scipy import ndimage

        outer = window.grown(_HALO).within(self.grid.window)
        (x, y), inner = centres(self.grid, outer), window.slices_in(outer)
        rough, levels = self.rough.at(x, y), self._levels(Extent.around(x, y))
        flats = self._flats(Extent.around(x, y), levels)
        if len(flats) < _LEAST_VIEWS:
            return rough[inner], np.zeros(window[2:], bool), np.full(window[2:], np.nan)
        costs, views = plane_costs(flats, x[0], y[:, 0], levels, self._noise)
        step = levels[1] - levels[0]
        expected = ((rough - levels[0]) / step).clip(0, len(levels) - 1).astype(np.float32)
        is_trusted = _at(views, expected) >= _LEAST_VIEWS
        longest, top = _agreement(costs < _AGREED)
        floor, trust = _floor(longest, top, len(levels), is_trusted), is_trusted.astype(np.float32)
        expected = np.where(floor > expected + 2, floor, expected)
        for number, plane in enumerate(costs):
            plane *= trust * np.float32(1 + _SINK * number / len(costs))
            plane += (1 - trust + _PULL) * np.minimum(np.abs(expected - number) / 4, 1)
            plane += np.float32(_UNDER_FLOOR) * (number < floor - 2)
        best = _best_planes(costs)
        # Where the frames agree at no height, they look past a roof at ground that it hides.
        is_hidden = ndimage.uniform_filter(_at(costs, best), 5) > _UNSEEN
        is_hidden = ndimage.binary_opening(is_hidden, iterations=2)
        best = np.where(is_hidden, (self._ground.at(x, y) - levels[0]) / step, best)
        fading = (2 * ndimage.uniform_filter(trust, _FADE) - 1).clip(0)  # so that no step is left
        found = rough + fading * (levels[0] + step * _smoothed(best) - rough)
        is_sharp = (longest > 0) & (longest < _PLAIN_PLANES) & is_trusted
        edges = np.where(is_sharp, levels[top] - step * (longest - 1.0) / 2, np.nan)
        return found[inner], floor[inner] > 0, edges[inner]

    def _levels(self, extent: Extent) -> np.ndarray:
        height, places = self.flying_height, self.points[:, :2]
        near = self.points[extent.grown(_REACH * height).meets(np.hstack([places, places])), 2]
        near = np.sort(near if len(near) else self.points[:, 2])
        wild = len(near) // 500
        low = near[wild] - _BELOW * height
        ceiling = self.cameras.positions[:, 2].max() - (1 - _HIGHEST) * height
        high = max(min(near[-1 - wild] + _ABOVE * height, ceiling), low + _ABOVE * height)
        step = max(STEP * self.grid.affine[0, 1], (high - low) / _MOST_PLANES)
        return step * np.arange(np.floor(low / step), np.ceil(high / step) + 2)

    def _flats(self, extent: Extent, levels: np.ndarray) -> list[Flat]:
        sensor, low = FrameCamera(self.cameras), float(levels[0])
        outlines, cell = sensor.extents(low, levels[-1]), float(self.grid.affine[0, 1])
        return [
            Flat.of(sensor, frame, self.load(frame) - self._usual, outlines[frame], low, cell)
            for frame in np.flatnonzero(extent.meets(outlines) & self._is_used).tolist()
        ]


def _at(volume: np.ndarray, planes: np.ndarray) -> np.ndarray:
    return np.take_along_axis(volume, np.rint(planes).astype(np.intp)[None], 0)[0]


def _agreement(agree: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each cell's longest run of planes in which the frames `agree` (planes, …), and its last."""
    run, longest, top = np.zeros((3, *agree.shape[1:]), np.uint8)
    for number, plane in enumerate(agree):
        run = (run + 1) * plane
        top[run > longest] = number
        np.maximum(longest, run, out=longest)
    return longest, top


def _floor(longest: np.ndarray, top: np.ndarray, planes: int, is_trusted: np.ndarray) -> np.ndarray:
    """The lowest plane that each cell can lie in, from the frames' `_agreement`.

    Within a featureless roof they agree at many heights, but at its rim at none above its own.
    """
    from scipy import ndimage

    is_plain = ndimage.binary_opening((longest >= _PLAIN_PLANES) & is_trusted, iterations=3)
    patches, count = ndimage.label(is_plain)
    is_rim = ndimage.binary_dilation((longest == 0) & is_trusted, iterations=5) & is_plain
    is_rim &= ~ndimage.binary_erosion(is_plain, border_value=1)
    floors = np.zeros(count + 1, np.float32)
    for patch, where in enumerate(ndimage.find_objects(patches), 1):
        tops = np.bincount(top[where][is_rim[where] & (patches[where] == patch)], None, planes)
        votes = ndimage.convolve1d(tops[:-1], [1, 2, 2, 2, 1], mode="constant") / 2
        if votes.max() >= _LEAST_RIM:  # the last plane is left out: its cells may go on agreeing
            floors[patch] = votes.argmax() - _PLAIN_PLANES / 2
    return floors[patches]


def _best_planes(costs: np.ndarray) -> np.ndarray:
    """Each cell's plane, with a fraction, by semi-global matching in four directions."""
    total = np.zeros_like(costs)
    for axes in ((1, 0, 2), (2, 0, 1)):
        lines = np.ascontiguousarray(costs.transpose(axes))
        summed = np.zeros_like(lines)
        for order in (range(len(lines)), range(len(lines) - 1, -1, -1)):
            path = np.zeros_like(lines[0])
            for line in order:
                path -= path.min(axis=0)
                sloping = path + _SLOPE_COST
                np.minimum(path, _STEP_COST, out=path)
                np.minimum(path[1:], sloping[:-1], out=path[1:])
                np.minimum(path[:-1], sloping[1:], out=path[:-1])
                path += lines[line]
                summed[line] += path
        total += summed.transpose(np.argsort(axes))
    best = total.argmin(axis=0).clip(1, len(costs) - 2)
    below, at, above = np.take_along_axis(total, best + np.arange(-1, 2)[:, None, None], 0)
    return best + ((below - above) / np.maximum(2 * (below + above - 2 * at), 1e-6)).clip(-0.5, 0.5)


def _smoothed(planes: np.ndarray) -> np.ndarray:
    """Without single spikes, and averaged where there is no step."""
    from scipy import ndimage

    planes = ndimage.median_filter(planes.astype(np.float32), 3)
    is_even = ndimage.maximum_filter(planes, 5) - ndimage.minimum_filter(planes, 5) < 3
    return np.where(is_even, ndimage.uniform_filter(planes, 5), planes)
