"""What an uncooled camera adds to each pixel of each frame.

    reading = ground temperature + offset of the frame + vignette(pixel) + wander(frame, pixel)

The wander is a tilt with a bend, a bowl and a saddle across the frame. `drift` finds them all.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from operator import mul

import numpy as np

from .camera import Lens
from .surface import Plane
from .tracks import Tracks
from .wander import TERMS

_POWERS = [(i, degree - i) for degree in (1, 2, 3, 4) for i in range(degree + 1)]
# Of the vignette's terms, in K at the corner: r², r⁴ and r⁶, then _POWERS.
_TERM_SD = np.array([3.0] * 3 + [0.5] * 2 + [1.0] * (len(_POWERS) - 2))
_LEVEL = Plane(np.zeros(2), 0.0, np.zeros(2))


@dataclass(frozen=True, eq=False)
class Drift:
    """`offsets` (K) of the frames, and the `terms` of the vignette's polynomial.

    `wander` (frames, n) has each frame's own `frame_shapes` but the first, in K. `slope` (K) is
    any part of the offsets that belongs to the ground; a fit leaves none.
    """

    offsets: np.ndarray
    terms: np.ndarray
    lens: Lens
    slope: Plane = _LEVEL
    wander: np.ndarray | None = None

    @property
    def tilts(self) -> np.ndarray:
        """(frames, 2): the wander in K from left to right, and from top to bottom."""
        sides = np.array([self.lens.columns, self.lens.rows])
        return self._own[:, 1:3] * 2 * sides / np.hypot(*sides)

    @cached_property
    def _own(self) -> np.ndarray:
        wander = np.zeros((len(self.offsets), TERMS - 1)) if self.wander is None else self.wander
        return np.column_stack([self.offsets, wander])

    def of_frame(self, frame: int) -> np.ndarray:
        """All that the camera adds to each pixel (rows, columns) of one frame, in K."""
        rows, columns = (np.arange(size, dtype=np.float32) + 0.5 for size in self.vignette.shape)
        shapes = frame_shapes(self.lens, columns, rows[:, None])
        return self.vignette + sum(map(mul, self._own[frame].tolist(), shapes))

    @cached_property
    def vignette(self) -> np.ndarray:
        """What the camera adds to each pixel (rows, columns), in K."""
        rows, columns = np.mgrid[: self.lens.rows, : self.lens.columns] + 0.5
        total = sum(map(mul, self.terms, _polynomial(self.lens, columns, rows)))
        return np.asarray(total - np.mean(total), np.float32)

    def at(self, readings: Tracks) -> np.ndarray:
        """What the camera adds to each reading, in K."""
        columns, rows = readings.pixels.astype(np.int64).T
        shapes = np.column_stack(frame_shapes(self.lens, *readings.pixels.T))
        return self.vignette[rows, columns] + np.sum(shapes * self._own[readings.frames], axis=1)


def _from_centre(lens: Lens, columns: np.ndarray, rows: np.ndarray) -> tuple[np.ndarray, ...]:
    corner = math.hypot(lens.columns, lens.rows) / 2
    return (columns - lens.columns / 2) / corner, (rows - lens.rows / 2) / corner


def frame_shapes(lens: Lens, columns: np.ndarray, rows: np.ndarray) -> list[np.ndarray]:
    """The shapes that change with time. All but the first average to zero over the frame.

    The last two let a tilt level off or steepen towards the edges, and hold no tilt themselves.
    """
    x, y = _from_centre(lens, columns, rows)
    wider = (lens.columns**2 - lens.rows**2) / (lens.columns**2 + lens.rows**2) / 3
    bowl = x * x + y * y - 1 / 3
    bends = x * (bowl - 0.4 * (1 / 3 + wider)), y * (bowl - 0.4 * (1 / 3 - wider))
    return [np.ones_like(x), x, y, bowl, x * y, x * x - y * y - wider, *bends]


def _polynomial(lens: Lens, columns: np.ndarray, rows: np.ndarray) -> list[np.ndarray]:
    x, y = _from_centre(lens, columns, rows)
    return [(x * x + y * y) ** power for power in (1, 2, 3)] + [x**i * y**j for i, j in _POWERS]


@lru_cache(maxsize=1)
def vignette_basis(lens: Lens) -> tuple[np.ndarray, np.ndarray]:
    """Independent patterns, each of one sigma, as columns of `Drift.terms`; and their means.

    Only the two linear ones hold any tilt, which would add up to a slope along the strips.
    """
    across, down = (np.mgrid[:64, :64].reshape(2, -1) + 0.5) / 64
    shapes = np.column_stack(_polynomial(lens, across * lens.columns, down * lens.rows))
    tilts = np.linalg.lstsq(shapes[:, 3:5], shapes, rcond=None)[0]
    basis = np.eye(len(_TERM_SD))
    basis[3:5, 5:] = -tilts[:, 5:]
    return basis * _TERM_SD, shapes.mean(axis=0) @ basis * _TERM_SD


def vignette_shapes(lens: Lens, pixels: np.ndarray) -> np.ndarray:
    """(n, patterns): `vignette_basis` at `pixels` (n, 2), in K about the frame's mean."""
    basis, means = vignette_basis(lens)
    return np.column_stack(_polynomial(lens, *pixels.T)) @ basis - means
