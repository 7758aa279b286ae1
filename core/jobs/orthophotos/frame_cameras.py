"""The frames of an index as cameras and images, for the three steps towards a mosaic."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr, tr_count
from ...io.frames.frame_index import Frame, Pose
from ...io.frames.map_space import MapSpace
from ...io.rasters.raster import Raster
from ...io.tables.times import seconds
from ...photogrammetry import attitude
from ...photogrammetry.camera import Cameras, Lens, velocities

MAX_BLOCK_FRAMES = 5000
_USUAL_FOCAL = 1.2  # frame widths: a field of view of 45°
_NAMES_SHOWN = 5


def listed(names: Sequence[str]) -> str:
    """The first few of `names`, for a message."""
    return ", ".join(names[:_NAMES_SHOWN]) + ", …" * (len(names) > _NAMES_SHOWN)


def names_of(frames: Sequence[Frame], chosen: np.ndarray) -> list[str]:
    """The names of a mask of frames."""
    return [frame.path.stem for frame, is_chosen in zip(frames, chosen) if is_chosen]


def located_frames(frames: Sequence[Frame], feedback: Feedback) -> list[Frame]:
    """The frames that have a position, once it is clear that they can form one block."""
    located = [frame for frame in frames if frame.has_position]
    if not located:
        raise InputError(
            tr(
                "The frames have no GPS position. Give them one from a GPX track, with "
                '"Select frames".'
            )
        )
    if not 2 <= len(located) <= MAX_BLOCK_FRAMES:
        raise InputError(
            tr_count(
                "The index has only one frame with a position, and 2 to {limit} that "
                "overlap are needed. Check its filter.",
                "The index has {count} frames with a position, and 2 to {limit} that overlap are "
                'needed. Check its filter, or thin it with "Select frames".',
                len(located),
            ).format(count=len(located), limit=MAX_BLOCK_FRAMES)
        )
    if len({(f.camera, f.columns, f.rows) for f in located}) > 1:
        raise InputError(
            tr("The frames come from several cameras. Filter the index, and run each by itself.")
        )
    name, uses = Counter(frame.path.stem.casefold() for frame in located).most_common(1)[0]
    if uses > 1:
        raise InputError(
            tr("Several frames are called {name}. Rename them, and import them again.").format(
                name=name
            )
        )
    if lost := [frame.path.stem for frame in frames if not frame.has_position]:
        feedback.warn(
            tr_count(
                "One frame has no GPS position and is left out: {names}.",
                "{count} frames have no GPS position and are left out: {names}.",
                len(lost),
            ).format(count=len(lost), names=listed(lost))
        )
    return located


def local_space(frames: Sequence[Frame], wanted: str = "") -> MapSpace:
    """The `wanted` CRS if it suits these located frames, and else their UTM zone."""
    longitude, latitude = np.sort(_column(frames, "longitude", "latitude"), axis=0)[
        len(frames) // 2
    ]
    return MapSpace.around(longitude, latitude, wanted)


def frame_seconds(frames: Sequence[Frame]) -> np.ndarray:
    """When each was taken, in s; NaN where that is unknown."""
    return np.array([seconds(frame.time) if frame.time else np.nan for frame in frames])


def recorded_cameras(
    frames: Sequence[Frame], space: MapSpace, focal: float | None = None
) -> Cameras:
    """The cameras as they were recorded. One without an attitude looks straight down."""
    known = [z for z in _column(frames, "altitude", "height").T if np.isfinite(z).any()]
    z = known[0] if known else np.zeros(len(frames))
    level = space.project(_column(frames, "longitude", "latitude"))
    positions = np.column_stack([level, np.where(np.isnan(z), np.nanmedian(z), z)])
    first = frames[0]
    focal = focal or first.focal_length or _USUAL_FOCAL * first.columns
    return Cameras(
        positions,
        _rotations(np.nan_to_num(_column(frames, "yaw", "pitch", "roll"))),
        velocities(positions, frame_seconds(frames)),
        Lens.ideal(first.columns, first.rows, focal),
    )


def posed(frame: Frame, cameras: Cameras, index: int, space: MapSpace, seen: np.ndarray) -> Frame:
    """`frame` with the pose of camera `index`, which sees the points `seen` (n, 3)."""
    position = cameras.positions[index]
    x, y, z = (position / space.unit).tolist()
    yaw, pitch, roll = attitude.angles(cameras.rotations[index].T)
    velocity = tuple(cameras.velocities[index].tolist())
    pose = Pose(x, y, z, yaw, pitch, roll, space.crs, velocity, seen - position)
    return replace(frame, pose=pose, lens=cameras.lens)


def adjusted_cameras(
    frames: Sequence[Frame], feedback: Feedback
) -> tuple[list[Frame], Cameras, MapSpace, np.ndarray]:
    """The frames that have a pose, their cameras and CRS, and the tie points (n, 3) they see."""
    placed = [frame for frame in frames if frame.pose and frame.lens]
    poses = [frame.pose for frame in placed if frame.pose]
    lenses = {frame.lens for frame in placed if frame.lens}
    if not any(len(pose.ground) for pose in poses):
        raise InputError(
            tr('The frames have no adjusted poses. Use the index that "Orient frames" writes.')
        )
    if len(lenses) > 1 or len({pose.crs for pose in poses}) > 1:
        raise InputError(
            tr("The frames come from several adjustments. Orient them together, or run each alone.")
        )
    if len(placed) < len(frames):
        lost = [frame.path.stem for frame in frames if not (frame.pose and frame.lens)]
        feedback.warn(
            tr_count(
                "One frame was not placed and is left out: {names}.",
                "{count} frames were not placed and are left out: {names}.",
                len(lost),
            ).format(count=len(lost), names=listed(lost))
        )
    space = MapSpace(poses[0].crs)
    cameras = Cameras(
        space.unit * _column(poses, "x", "y", "z"),
        _rotations(_column(poses, "yaw", "pitch", "roll")),
        np.array([pose.velocity for pose in poses]),
        lenses.pop(),
    )
    ground = np.concatenate([at + pose.ground for at, pose in zip(cameras.positions, poses)])
    return placed, cameras, space, ground


def open_frame(frame: Frame) -> Raster:
    """A frame's first band, if the file still is what the index says."""
    raster = Raster(frame.path)
    if (raster.grid.columns, raster.grid.rows) != (frame.columns, frame.rows):
        raster.close()
        raise InputError(
            tr("{name} has another size than the index says. Import the frames again.").format(
                name=raster.name
            )
        )
    return raster.select([0])


def read_frame(frame: Frame) -> np.ndarray:
    """A frame's pixels (rows, columns), in its own unit."""
    with open_frame(frame) as raster:
        return raster.read()[0]


def _column(records: Sequence[object], *members: str) -> np.ndarray:
    """(records, members), with NaN for None."""
    return np.array([[getattr(record, member) for member in members] for record in records], float)


def _rotations(angles: np.ndarray) -> np.ndarray:
    return np.array([attitude.rotation(*row).T for row in angles])
