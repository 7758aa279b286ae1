"""What an adjustment found: its numbers, its warnings and its report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...feedback import Feedback
from ...i18n import tr, tr_count, untranslated
from ...io.display.plot import Plot, Series
from ...io.display.report import Report
from ...io.frames.map_space import MapSpace
from ...io.outputs import Outputs
from ...io.tables.table import write_table
from ...photogrammetry.camera import LENS_TERMS, Cameras
from ...photogrammetry.orientation import OUTLIER_PIXELS, Orientation
from ...robust import rms
from .frame_cameras import listed

NUMBERS = {
    "FRAMES_PLACED": untranslated("Frames placed"),
    "FRAMES_UNPLACED": untranslated("Frames not placed"),
    "REPROJECTION_ERROR": untranslated("Reprojection error, RMS (px)"),
    "REJECTED": untranslated("Observations rejected (%)"),
    "GPS_RMSE": untranslated("GPS positions, RMS after any shift (m)"),
    "CONTROL_RMSE": untranslated("Control points, horizontal RMS (m)"),
    "CONTROL_RMSE_Z": untranslated("Control points, vertical RMS (m)"),
    "CHECK_RMSE": untranslated("Check points, horizontal RMS (m)"),
    "CHECK_RMSE_Z": untranslated("Check points, vertical RMS (m)"),
    "POSITION_ERROR": untranslated("How far off the map may lie without control or RTK (m)"),
}
_MANY_REJECTED = 10.0  # %
_POOR_GPS = 10.0  # m
_POOR_POINT = 6.0  # ground pixels; heights are allowed five times that
_GPS_SHIFT, _UNSEEN_TILT = 3.0, 0.02  # m, and a share of the height: what all frames may share


def how_far_off(offset: float) -> str:
    """What to say of a map that may lie `offset` metres off."""
    return tr(
        "Without control points or RTK, the map may lie about {offset:.0f} m off, and its heights "
        "tens of metres."
    ).format(offset=offset)


class Residual(NamedTuple):
    """A surveyed point. `error` (m) is where the frames put it minus its `place`, or NaN."""

    name: str
    is_check: bool
    marks: int
    place: np.ndarray
    error: np.ndarray


@dataclass(frozen=True, eq=False)
class Findings:
    """`observations` counts those of the placed frames before any were rejected."""

    block: Orientation
    recorded: Cameras
    space: MapSpace
    unplaced: Sequence[str]
    residuals: Sequence[Residual]
    observations: int
    pieces_warning: str
    has_rtk: bool = False

    @cached_property
    def numbers(self) -> dict[str, float | None]:
        """The values of NUMBERS; None where there are no such points."""
        cameras, _, bias = self.block.estimate
        gps = cameras.positions + bias - self.recorded.positions[self.block.placed]
        numbers = {
            "FRAMES_PLACED": len(cameras),
            "FRAMES_UNPLACED": len(self.unplaced),
            "REPROJECTION_ERROR": _rms(self.block.errors),
            "REJECTED": 100 * (1 - len(self.block.tracks) / self.observations),
            "GPS_RMSE": _rms(np.linalg.norm(gps, axis=1)),
        }
        for role, is_check in (("CONTROL", False), ("CHECK", True)):
            errors = [point.error for point in self.residuals if point.is_check == is_check]
            east, north, up = np.reshape(errors, (-1, 3)).T
            numbers.update(
                {f"{role}_RMSE": _rms(np.hypot(east, north)), f"{role}_RMSE_Z": _rms(up)}
            )
        shift = float(np.hypot(_GPS_SHIFT, _UNSEEN_TILT * self.height))
        return {**numbers, "POSITION_ERROR": None if self.has_rtk or self._control_count else shift}

    @property
    def height(self) -> float:
        """The frames' median height above the tie points, in m."""
        cameras, points, _ = self.block.estimate
        return float(np.median(cameras.positions[:, 2]) - np.median(points[:, 2]))

    @cached_property
    def warnings(self) -> list[str]:
        """Reasons to doubt the result, each with what to do."""
        found = [self.pieces_warning] if self.pieces_warning else []
        if self.unplaced:
            found.append(
                tr_count(
                    "One frame could not be placed: {names}.",
                    "{count} frames could not be placed: {names}.",
                    len(self.unplaced),
                ).format(count=len(self.unplaced), names=listed(self.unplaced))
            )
        if (self.numbers["REJECTED"] or 0) > _MANY_REJECTED:
            found.append(
                tr(
                    "Many tie points do not fit, so the block may be bent. Check the focal length, "
                    "and leave out blurred or strongly tilted frames."
                )
            )
        if (self.numbers["GPS_RMSE"] or 0) > _POOR_GPS:
            found.append(
                tr(
                    "The frames lie far from their GPS positions. Check the control points, and "
                    "the timing of any GPX track."
                )
            )
        return found + self._survey_warnings()

    def _survey_warnings(self) -> list[str]:
        pixel = self.height / self.block.estimate.cameras.lens.focal
        limits = _POOR_POINT * pixel * np.array([1, 1, 5])
        misfits = {p.name: np.nan_to_num(np.abs(p.error) / limits).max() for p in self.residuals}
        found = []
        if poor := sorted((n for n in misfits if misfits[n] > 1), key=lambda n: -misfits[n]):
            found.append(
                tr(
                    "These points fit badly, worst first: {names}. Check their coordinates and "
                    "marks; a wrong control point bends the block."
                ).format(names=listed(poor))
            )
        if unseen := [point.name for point in self.residuals if not point.marks]:
            found.append(
                tr("These points have no mark in a placed frame: {names}.").format(
                    names=listed(unseen)
                )
            )
        if self.residuals and self._control_count < 3:
            found.append(
                tr(
                    "With fewer than three control points, the block's scale, heading or tilt "
                    "still comes from the GPS. Add control points near its corners."
                )
            )
        return found

    @property
    def _control_count(self) -> int:
        return sum(point.marks > 0 and not point.is_check for point in self.residuals)

    @property
    def _basis(self) -> str:
        if not self._control_count:
            offset = self.numbers["POSITION_ERROR"]
            how = how_far_off(offset) if offset else tr("It rests on the frames' RTK positions.")
            return " ".join([tr("The block is in {crs}.").format(crs=self.space.crs), how])
        east, north, up = self.block.estimate.bias
        return tr(
            "The block is in {crs}. Control points used: {count}. The GPS is off by {east:.2f} m "
            "east, {north:.2f} m north and {up:.2f} m up."
        ).format(crs=self.space.crs, count=self._control_count, east=east, north=north, up=up)

    def log(self, feedback: Feedback) -> None:
        """Say what the report says first."""
        feedback.info(self._basis)
        for name, value in self.numbers.items():
            if value is not None:
                feedback.info(f"{tr(NUMBERS[name])}: {round(value, 3):g}")
        for warning in self.warnings:
            feedback.warn(warning)

    def write(self, outputs: Outputs) -> None:
        """Write REPORT and RESIDUALS."""
        outputs.report("REPORT", self._report())
        if path := outputs.file("RESIDUALS"):
            write_table(
                path,
                ["name", "role", "marks", "east_m", "north_m", "up_m"],
                self._rows("control", "check"),
            )

    def _rows(self, *roles: str) -> list[list[object]]:
        return [[p.name, roles[p.is_check], p.marks, *p.error.round(4)] for p in self.residuals]

    def _report(self) -> Report:
        report = Report(tr("Orientation of the frames"))
        for warning in self.warnings:
            report.warning(warning)
        report.paragraph(self._basis)
        figures = [(tr(NUMBERS[name]), v) for name, v in self.numbers.items() if v is not None]
        report.table([tr("Figure"), tr("Value")], figures)
        report.paragraph(
            tr("Observations that miss by more than {limit:g} px are rejected.").format(
                limit=OUTLIER_PIXELS
            )
        )
        report.plot(self._map())
        if self.residuals:
            report.heading(tr("Control and check points"))
            report.paragraph(
                tr(
                    "Where the frames put each point, minus its surveyed place. Check points take "
                    "no part in the adjustment. A height needs marks in two frames."
                )
            )
            titles = [tr("Point"), tr("Role"), tr("Marks"), tr("East (m)"), tr("North (m)")]
            report.table([*titles, tr("Up (m)")], self._rows(tr("control"), tr("check")))
        if self.unplaced:
            report.heading(tr("Frames not placed"))
            report.paragraph(", ".join(self.unplaced))
        report.heading(tr("Lens"))
        report.table(
            [tr("Term"), tr("Nominal"), tr("Adjusted")],
            zip(LENS_TERMS, self.recorded.lens.terms, self.block.estimate.cameras.lens.terms),
            decimals=4,
        )
        return report

    def _map(self) -> Plot:
        positions = self.block.estimate.cameras.positions
        groups = {
            tr("placed"): positions,
            tr("not placed"): self.recorded.positions[~self.block.placed],
            tr("control"): np.array([p.place for p in self.residuals if not p.is_check]),
            tr("check"): np.array([p.place for p in self.residuals if p.is_check]),
        }
        east, north, _ = positions.mean(axis=0)
        series = [
            Series(places[:, 0] - east, places[:, 1] - north, label, "points")
            for label, places in groups.items()
            if len(places)
        ]
        return Plot(tr("East (m)"), tr("North (m)"), series, equal=True)


def _rms(values: np.ndarray) -> float | None:
    return rms(values) if np.isfinite(values).any() else None
