"""Frames projected onto the ground, and blended with preference for the nadir view."""

from __future__ import annotations

import numpy as np

from ..geometry.frame_camera import FrameCamera
from ..geometry.sensor import View
from .camera import Cameras


def view(cameras: Cameras, frame: int, x: np.ndarray, y: np.ndarray, z: np.ndarray) -> View:
    """How `frame` sees the ground at `x`, `y` and `z`, which broadcast, if nothing hides it."""
    return FrameCamera(cameras).view(frame, x, y, z)


def sample(image: np.ndarray, columns: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """Bilinear values at pixel positions; NaN next to no-data."""
    height, width = image.shape
    x, y = np.clip(columns - 0.5, 0, width - 1), np.clip(rows - 0.5, 0, height - 1)
    left, top = np.minimum(np.floor(x), width - 2), np.minimum(np.floor(y), height - 2)
    index, flat = top.astype(np.intp) * width + left.astype(np.intp), image.ravel()
    x -= left
    upper, lower = flat.take(index), flat[width:].take(index)
    upper += x * (flat[1:].take(index) - upper)
    lower += x * (flat[width + 1 :].take(index) - lower)
    return upper + (y - top) * (lower - upper)


def averaged(image: np.ndarray, size: int) -> np.ndarray:
    """The mean of the valid pixels in a square around each; no-data stays no-data."""
    from scipy import ndimage

    size |= 1  # an even square would shift the image by half a pixel
    valid = np.isfinite(image)
    if size == 1 or valid.all():
        return image if size == 1 else ndimage.uniform_filter(image, size)
    share = ndimage.uniform_filter(valid.astype(np.float32), size)
    total = ndimage.uniform_filter(np.where(valid, image, np.float32(0)), size)
    return np.where(valid, total / np.maximum(share, 1e-6), np.float32(np.nan))


class Blend:
    """Running sums over the views of each pixel of a block."""

    def __init__(self, shape: tuple[int, int]) -> None:
        self._sums = np.zeros((5, *shape))

    def add(self, where: tuple[slice, slice], seen: View, values: np.ndarray) -> None:
        """Add one frame's `values` at the points that it sees of the part `where`."""
        mask, weights, valid = seen.seen, seen.weights, np.isfinite(values)
        if not valid.all():
            mask = mask.copy()
            mask[seen.seen] = valid
            weights, values = weights[valid], values[valid]
        values = values.astype(float)
        for total, term in zip(self._sums, (weights, weights * values, 1, values, values**2)):
            total[where][mask] += term

    def result(self) -> np.ndarray:
        """The blend, the number of views, and their standard deviation (NaN below two views)."""
        weight, weighted, count, total, squares = self._sums
        with np.errstate(invalid="ignore", divide="ignore"):
            variance = np.maximum(squares - total**2 / count, 0) / (count - 1)
            spread = np.where(count > 1, np.sqrt(variance), np.nan)
            return np.array([weighted / weight, count, spread], np.float32)
