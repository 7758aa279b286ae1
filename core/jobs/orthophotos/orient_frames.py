"""Aerial triangulation of a flight, with optional control and check points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr
from ...io.frames.control_points import ControlFile, read_control
from ...io.frames.frame_index import Frame, write_index
from ...io.frames.map_space import MapSpace
from ...io.frames.tie_points import read_tie_points
from ...io.outputs import Outputs
from ...io.tables.text import AnyPath
from ...photogrammetry.orientation import Accuracies, Orientation, Targets, orient
from ...sources import Quantity, Source, cross_check
from .frame_cameras import listed, local_space, located_frames, posed, recorded_cameras
from .orientation_report import Findings, Residual
from .tie_points import pieces_warning

RTK_ACCURACY = 0.5  # m; the frame's time is less sure than the antenna's position
_GUESSED_FOCAL = 0.1
_UNRECORDED_TILT = 15.0  # degrees
_GROUND_CELLS_ACROSS = 14


@dataclass(frozen=True)
class OrientSettings:
    """`focal_length` (pixels) and `gps_accuracy` (m) of None follow the frames.

    `is_view_typed` if the frames have their focal length from the user, and not from their tags.
    """

    control: AnyPath | None = None
    check_points: Sequence[str] = ()
    focal_length: float | None = None
    gps_accuracy: float | None = None
    control_accuracy: float = Accuracies.control
    is_view_typed: bool = False


DEFAULTS = OrientSettings()


def orient_frames(
    frames: Sequence[Frame],
    tie_points: AnyPath,
    outputs: Outputs,
    settings: OrientSettings = DEFAULTS,
    feedback: Feedback = LOGGING,
) -> dict[str, float | None]:
    """Write OUTPUT, REPORT and RESIDUALS, and return the report's numbers."""
    located = located_frames(frames, feedback)
    survey = read_control(settings.control, located) if settings.control else None
    is_check = _check_mask(survey.names if survey else [], settings.check_points)
    tracks = read_tie_points(tie_points, located, feedback)
    space = local_space(located, survey.crs if survey else "")
    if survey and space.crs != survey.crs:
        feedback.info(
            tr("The control's CRS is not true to scale here, so {crs} is used.").format(
                crs=space.crs
            )
        )
    recorded = recorded_cameras(located, space, settings.focal_length)
    targets = _targets(survey, space) if survey else None
    accuracies = _accuracies(located, settings, feedback)
    control = targets.select(~is_check) if targets else None
    block = orient(recorded, tracks, control, accuracies, feedback.part(0.05, 0.95))

    adjusted = {frame.path: frame for frame in _posed_frames(located, block, space)}
    findings = Findings(
        block,
        recorded,
        space,
        [frame.path.stem for frame in frames if frame.path not in adjusted],
        _residuals(survey.names, targets, is_check, block) if survey and targets else [],
        len(tracks.among(block.placed)[0]),
        pieces_warning(located, tracks),
        _has_rtk(located),
    )
    _check_height(findings.height, located, settings, feedback)
    findings.log(feedback)
    write_index(outputs, [adjusted.get(f.path, replace(f, pose=None, lens=None)) for f in frames])
    findings.write(outputs)
    return findings.numbers


def _check_mask(names: Sequence[str], chosen: Sequence[str]) -> np.ndarray:
    if chosen and not names:
        raise InputError(tr("Check points are taken from the control file. Give it (CONTROL)."))
    keys = [name.casefold() for name in names]
    if unknown := [name for name in chosen if name.casefold() not in keys]:
        raise InputError(
            tr("The control file has no point {name}. Choose among: {names}.").format(
                name=listed(unknown), names=", ".join(names[:50])
            )
        )
    wanted = {name.casefold() for name in chosen}
    return np.array([key in wanted for key in keys], bool)


def _targets(survey: ControlFile, space: MapSpace) -> Targets:
    level = space.project(survey.places[:, :2], survey.crs)
    heights = survey.places[:, 2] * MapSpace(survey.crs).unit
    return Targets(np.column_stack([level, heights]), survey.marks)


def _has_rtk(frames: Sequence[Frame]) -> bool:
    return all((frame.horizontal_accuracy or np.inf) < RTK_ACCURACY for frame in frames)


def _check_height(
    height: float, frames: Sequence[Frame], settings: OrientSettings, feedback: Feedback
) -> None:
    """A wrong focal length fits just as well, at another height."""
    tagged = [frame.height for frame in frames if frame.height]
    if not (tagged and (settings.focal_length or frames[0].focal_length)):
        return
    # The tags count from the take-off, which often lies on a hill. So the camera's own focal length
    # is doubted only where it puts the flight far lower than they do.
    is_typed = settings.focal_length or settings.is_view_typed
    if not is_typed and height > np.median(tagged):
        return
    share = 0.2 if is_typed else 1.0
    cross_check(
        Quantity(tr("Height above the ground"), "m", tolerance=5, share=share),
        Source(tr("the focal length or field of view"), height),
        Source(tr("the frames' tags"), float(np.median(tagged))),
        tr(
            "Unless the take-off lay that much higher or lower than the site, check FOCAL_LENGTH, "
            "which is in pixels, and FIELD_OF_VIEW."
        ),
        feedback,
    )


def _accuracies(
    frames: Sequence[Frame], settings: OrientSettings, feedback: Feedback
) -> Accuracies:
    usual = Accuracies(control=settings.control_accuracy)
    has_focal = settings.focal_length or frames[0].focal_length
    if not has_focal:
        feedback.warn(
            tr(
                "The focal length is not recorded, and a nadir flight cannot show it. Heights "
                "and the fit to a DEM will be wrong unless you give it (FOCAL_LENGTH)."
            )
        )
    return replace(
        usual,
        gps=settings.gps_accuracy or (RTK_ACCURACY if _has_rtk(frames) else usual.gps),
        focal=usual.focal if has_focal else _GUESSED_FOCAL,
        tilt=usual.tilt if frames[0].pitch is not None else _UNRECORDED_TILT,
    )


def _posed_frames(frames: Sequence[Frame], block: Orientation, space: MapSpace) -> list[Frame]:
    """The placed frames, each with a spread of the points that it sees, best first."""
    cameras = block.estimate.cameras
    tracks, points = block.firm_tracks()
    best = tracks.best_in_cells(cameras.lens.columns / _GROUND_CELLS_ACROSS)
    best = best[np.lexsort((-tracks.lengths[tracks.points[best]], tracks.frames[best]))]
    starts = np.searchsorted(tracks.frames[best], np.arange(1, len(cameras)))
    seen = np.split(points[tracks.points[best]], starts)
    return [
        posed(frames[number], cameras, index, space, seen[index])
        for index, number in enumerate(np.flatnonzero(block.placed))
    ]


def _residuals(
    names: Sequence[str], targets: Targets, is_check: np.ndarray, block: Orientation
) -> list[Residual]:
    marked, numbers = targets.among(block.placed)
    errors, marks = np.full((len(names), 3), np.nan), np.zeros(len(names), np.int64)
    if len(numbers):
        errors[numbers] = marked.errors(block.estimate.cameras)
        marks[numbers] = marked.marks.lengths
    return [
        Residual(*row)
        for row in zip(names, is_check.tolist(), marks.tolist(), targets.places, errors)
    ]
