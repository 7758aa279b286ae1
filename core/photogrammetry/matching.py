"""Matches between two frames, through the three filters of Pech 2013, section 3.3.3."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..linear import product
from .features import Keypoints, opencv

LEAST_MATCHES = 15

_DISTANCE_RATIO = 0.85  # to the second-best match (Lowe 2004)
_EPIPOLAR_PIXELS = 2.0
_STILL = 0.015  # of the frame's width
_ANGLE_BIN = np.radians(1.0)
_PARALLAX = 0.6  # of the shift between the frames: objects up to 3/8 of the flying height
_NONE = np.zeros((0, 2), np.int32)


def match(first: Keypoints, second: Keypoints, width: int) -> np.ndarray:
    """Indices (n, 2) of the keypoints that agree, or none. `width` is the frames', in pixels."""
    if min(len(first.pixels), len(second.pixels)) < LEAST_MATCHES:
        return _NONE
    pairs = symmetric(first.descriptors, second.descriptors)
    for passes in (partial(_moving, width=width), epipolar, partial(parallel, width=width)):
        pairs = pairs[passes(first.pixels[pairs[:, 0]], second.pixels[pairs[:, 1]])]
        if len(pairs) < LEAST_MATCHES:
            return _NONE
    return pairs


def symmetric(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Pairs of descriptors (n, 2) that are each other's best match, and clearly so."""
    # Sums of products of these small integers are exact in float32, so every BLAS agrees.
    likeness = product(first.astype(np.float32), second.T.astype(np.float32))
    rows, best = np.arange(len(first)), likeness.argmax(axis=1)
    highest = likeness[rows, best]
    is_mutual = highest == likeness.max(axis=0)[best]
    likeness[rows, best] = 0
    is_clear = 512**2 - highest < _DISTANCE_RATIO**2 * (512**2 - likeness.max(axis=1))
    return np.column_stack([rows, best])[is_mutual & is_clear].astype(np.int32)


def _moving(first: np.ndarray, second: np.ndarray, width: int) -> np.ndarray:
    """What stays in one place is the detector's own pattern, not the ground."""
    return np.hypot(*(first - second).T) > _STILL * width


def epipolar(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Which matches fit the fundamental matrix that RANSAC finds.

    Flat ground does not fix that matrix, and the fit may fail; a homography then stands in.
    """
    cv2 = opencv()
    matrix, fits = cv2.findFundamentalMat(first, second, cv2.FM_RANSAC, _EPIPOLAR_PIXELS, 0.999)
    if matrix is None or fits.sum() < len(first) / 2:
        plane, on_plane = cv2.findHomography(first, second, cv2.RANSAC, 1.5 * _EPIPOLAR_PIXELS)
        if plane is not None and (matrix is None or on_plane.sum() > fits.sum()):
            matrix, fits = plane, on_plane
    return np.zeros(len(first), bool) if matrix is None else fits.ravel() > 0


def parallel(first: np.ndarray, second: np.ndarray, width: int) -> np.ndarray:
    """The angle criterion: with the frames side by side, true matches are parallel lines.

    The second frame is first turned and scaled like the first, so any heading works. It is laid
    along the base, where relief changes a line's length and not its angle.
    """
    cv2 = opencv()
    similarity, fits = cv2.estimateAffinePartial2D(second, first, ransacReprojThreshold=width / 60)
    if similarity is None or fits.sum() < LEAST_MATCHES / 2:
        return np.zeros(len(first), bool)
    turn = complex(*similarity[:, 0])
    if not 0.4 < abs(turn) < 2.5:
        return np.zeros(len(first), bool)
    centre = width / 2 * (1 + 1j)
    shifts = (first @ (1, 1j) - centre) - turn * (second @ (1, 1j) - centre)
    base = shifts[fits.ravel() > 0].mean()
    lines = shifts * np.exp(-1j * np.angle(base)) + width
    bins = np.rint(np.angle(lines) / _ANGLE_BIN).astype(np.int64)
    bins -= bins.min() - 1
    counts = np.append(np.bincount(bins), 0)
    peak, rare = counts.argmax(), np.flatnonzero(counts < 0.1 * counts.max())
    is_parallel = (bins >= rare[rare < peak].max()) & (bins <= rare[rare > peak].min())
    return is_parallel & (np.abs(shifts - base) < _PARALLAX * abs(base) + width / 30)
