"""Yaw, pitch and roll of a camera that looks down, in degrees.

With all three zero the camera looks straight down and the top of the image points north. Yaw
turns it clockwise, seen from above. Pitch then swings the view towards the top of the image, and
roll towards its left. Unlike a gimbal's angles, these are unambiguous at nadir.
"""

from __future__ import annotations

import numpy as np

# Columns: the image's right, its down and the view, in the axes that the angles turn.
_AT_NADIR = np.diag([1.0, -1.0, -1.0])
_AT_HORIZON = np.array([[1.0, 0, 0], [0, 0, 1], [0, -1, 0]])


def rotation(yaw: float, pitch: float, roll: float) -> np.ndarray:
    """The matrix from camera axes (right, down, view) to east, north and up."""
    return _turn(yaw, pitch, roll) @ _AT_NADIR


def angles(matrix: np.ndarray) -> tuple[float, float, float]:
    """Yaw (0 to 360), pitch and roll; the inverse of `rotation`."""
    turn = matrix @ _AT_NADIR
    level = np.hypot(turn[2, 0], turn[2, 2])
    pitch = np.arctan2(turn[2, 1], level)
    if level < 1e-9:  # at the horizon, yaw and roll turn about the same axis
        yaw, roll = np.arctan2(-turn[1, 0], turn[0, 0]), 0.0
    else:
        yaw, roll = np.arctan2(turn[0, 1], turn[1, 1]), np.arctan2(-turn[2, 0], turn[2, 2])
    yaw, pitch, roll = (round(float(angle), 9) for angle in np.degrees([yaw, pitch, roll]))
    return yaw % 360, pitch, roll


def from_gimbal(yaw: float, pitch: float, roll: float) -> tuple[float, float, float]:
    """Our angles from a gimbal's, whose pitch is -90° at nadir and whose roll is about the view.

    At nadir such a roll is only more yaw: a Mavic's "yaw -91°, roll 180°" is yaw 89°.
    """
    return angles(_turn(yaw, pitch, roll) @ _AT_HORIZON)


def _turn(yaw: float, pitch: float, roll: float) -> np.ndarray:
    from scipy.spatial.transform import Rotation

    return Rotation.from_euler("ZXY", [-yaw, pitch, roll], degrees=True).as_matrix()
