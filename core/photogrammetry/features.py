"""SIFT keypoints in thermal frames (Pech 2013, section 3.3.2)."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..errors import MissingPackageError
from ..i18n import tr

KEYPOINTS = 1500

# As in the paper, both are below OpenCV's defaults (0.04 and 10): fainter points, fewer on edges.
_CONTRAST_THRESHOLD = 0.01
_EDGE_THRESHOLD = 8
_BACKGROUND_SCALE = 40  # a frame's longer side, in widths of the blur that is taken off
_LONGEST_SIDE = 1400  # larger frames are reduced, since SIFT's memory grows with their area
# OpenCV counts from a pixel's centre (+0.5), and its doubling of the image adds 0.25.
_TO_CORNER_ORIGIN = 0.25


class Keypoints(NamedTuple):
    """`pixels` (n, 2), and RootSIFT `descriptors` (n, 128) as uint8 with a length of 512."""

    pixels: np.ndarray
    descriptors: np.ndarray


def opencv() -> Any:
    """The cv2 module, which the plugin must load without."""
    try:
        import cv2
    except ImportError:
        cv2 = None  # type: ignore[assignment]
    if not hasattr(cv2, "SIFT_create"):
        raise MissingPackageError(
            tr(
                "Tie points need OpenCV 4.4 or newer. On Windows, run "
                '"python -m pip install --no-deps opencv-python-headless" in the OSGeo4W Shell; on '
                "Debian or Ubuntu, install the package python3-opencv. Then restart QGIS."
            )
        )
    return cv2


def detect(image: np.ndarray, most: int = KEYPOINTS) -> Keypoints:
    """The `most` strongest keypoints of a frame in any unit, with NaN for no-data."""
    cv2 = opencv()
    nothing = Keypoints(np.zeros((0, 2), np.float32), np.zeros((0, 128), np.uint8))
    step = -(-max(image.shape) // _LONGEST_SIDE)
    if step > 1:
        rows, columns = image.shape[0] // step, image.shape[1] // step
        image = image[: rows * step, : columns * step].reshape(rows, step, -1, step).mean((1, 3))
    valid = np.isfinite(image)
    if not valid.any() or min(image.shape) < 16:
        return nothing
    mask = None if valid.all() else cv2.erode(valid.astype(np.uint8), np.ones((7, 7), np.uint8))
    sift = cv2.SIFT_create(most, 3, _CONTRAST_THRESHOLD, _EDGE_THRESHOLD)
    found, descriptors = sift.detectAndCompute(_local_contrast(image, valid), mask)
    if not found:
        return nothing
    pixels = (cv2.KeyPoint_convert(found) + _TO_CORNER_ORIGIN) * step
    roots = np.sqrt(descriptors / np.maximum(descriptors.sum(axis=1, keepdims=True), 1))
    return Keypoints(pixels, np.minimum(np.rint(512 * roots), 255).astype(np.uint8))


def _local_contrast(image: np.ndarray, valid: np.ndarray) -> np.ndarray:
    """Eight bits of detail, so that neither drift nor one hot roof uses up the grey levels."""
    cv2 = opencv()
    width = 2 * (max(image.shape) // _BACKGROUND_SCALE) + 1

    def blurred(values: np.ndarray) -> np.ndarray:
        for _ in range(3):
            values = cv2.blur(values, (width, width))
        return values

    image = np.where(valid, image - np.median(image[valid]), 0).astype(np.float32)
    detail = np.where(valid, image - blurred(image), np.float32(0))
    size = np.abs(detail)
    scale = blurred(size) + max(0.5 * float(np.median(size)), 1e-6)
    return np.rint(127.5 + 127.5 * np.tanh(detail / (3 * scale))).astype(np.uint8)
