"""What the correction of drift did to a mosaic: its numbers, its warnings and its report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...feedback import Feedback
from ...i18n import tr, tr_count, untranslated
from ...io.display import styles
from ...io.display.picture import Picture
from ...io.display.plot import Plot, Series
from ...io.display.report import Report
from ...io.frames.frame_index import Frame
from ...photogrammetry.camera import Cameras
from ...photogrammetry.drift import DriftFit
from ...photogrammetry.map_error import MapError
from .frame_cameras import listed

NUMBERS = {
    "DIFFERENCE_BEFORE": untranslated("Median difference between frames, as recorded (K)"),
    "DIFFERENCE_AFTER": untranslated("Median difference between frames, corrected (K)"),
    "SLOPE": untranslated("Slope that the drift correction puts into the map (K)"),
    "BOWL": untranslated("Bowl that the drift correction puts into the map (K)"),
    "SIGMA": untranslated("Median uncertainty against the map's mean (K)"),
    "MAP_SLOPE": untranslated("Slope of the map (K per 100 m)"),
    "MAP_SLOPE_SIGMA": untranslated("Uncertainty of that slope (K per 100 m)"),
    "SLOPE_KEPT": untranslated("Share of a true slope that the map shows, at least (%)"),
    "SHUTTER_EVENTS": untranslated("Shutter events"),
}
_NOTABLE, _NOTABLE_SHARE = 1.0, 0.25  # K of smooth error, and the share of the map that has it


def judge_error(error: MapError, feedback: Feedback) -> None:
    """Say how uncertain the map is, and warn if that could mislead."""
    low, typical, high = np.percentile(error.sigma, [5, 50, 95])
    finding = tr(
        "Against the map's mean, a place is uncertain by {typical:.1f} K (one sigma; {low:.1f} to "
        "{high:.1f} K over the map)."
    ).format(low=low, typical=typical, high=high)
    if np.mean(np.square(error.patterns).sum(axis=1) > _NOTABLE**2) < _NOTABLE_SHARE:
        feedback.info(finding)
        return
    remedy = tr(
        "Distant parts of it cannot be compared more closely. Add ground readings or an even "
        'surface, such as a river: "Map a drone flight" (flightmap) and "Level a mosaic" (level) '
        "take either (PLOTS, EVEN)."
    )
    feedback.warn(f"{finding} {remedy}")


def error_picture(error: MapError, values: np.ndarray, ramp: styles.Ramp | None = None) -> Picture:
    """`values` (K) of the error's cells, or by default an uncertainty, for a report."""
    cell = float(error.grid.affine[0, 1])
    ramp = ramp or styles.Ramp(styles.SEQUENTIAL)
    return Picture(error.image(values), "K", ramp, (cell, cell), [])


@dataclass(frozen=True, eq=False)
class DriftFindings:
    """`added` is what the correction adds to each cell of `error`, in K.

    `differences` (K) are the median ones between frames, before and after.
    """

    frames: Sequence[Frame]
    cameras: Cameras
    fit: DriftFit
    differences: tuple[float, float]
    added: np.ndarray
    error: MapError

    @cached_property
    def numbers(self) -> dict[str, float]:
        """The values of NUMBERS."""
        slope = self.fit.slope
        values = (
            *self.differences,
            *_slope_and_bowl(np.argwhere(self.error.covered), self.added),
            np.median(self.error.sigma),
            100 * np.hypot(*slope.value),
            100 * np.sqrt(np.linalg.eigvalsh(slope.covariance).max()),
            100 * np.linalg.eigvalsh(slope.kept).min(),
        )
        return dict(zip(NUMBERS, (*map(float, values), len(self.fit.wander.jumps))))

    def _names(self, ranks: Sequence[int]) -> list[str]:
        return [self.frames[self.fit.order[rank]].path.stem for rank in ranks]

    def log(self, feedback: Feedback) -> None:
        """Say what was removed, and name the odd frames."""
        drift, (before, after) = self.fit.drift, self.differences
        feedback.info(
            tr(
                "Drift spans {drift:.2f} K and vignetting {vignette:.2f} K. Removing them takes "
                "the median difference between frames from {before:.2f} K to {after:.2f} K, at "
                "points left out of the fit."
            ).format(
                drift=np.ptp(drift.offsets),
                vignette=np.ptp(drift.vignette),
                before=before,
                after=after,
            )
        )
        if odd := self.fit.wander.odd:
            named = [f"{n} ({k:+.0f} K)" for n, k in zip(self._names(odd), self.fit.excess)]
            feedback.warn(
                tr_count(
                    "One frame reads far from the others: {names}. It is brought into line, and "
                    "does not count in the map's mean. Check it, and let the camera warm up.",
                    "{count} frames read far from the others: {names}. They are brought into line, "
                    "and do not count in the map's mean. Check them, and let the camera warm up.",
                    len(odd),
                ).format(count=len(odd), names=listed(named))
            )

    def describe(self, report: Report) -> None:
        """Add the figures, the slope, each frame's drift, and maps of the correction and error."""
        rows = [(tr(label), self.numbers[name]) for name, label in NUMBERS.items()]
        report.table([tr("Figure"), tr("Value")], rows, 2)
        self._describe_slope(report)
        drift, order, wander = self.fit.drift, self.fit.order, self.fit.wander
        lines = {
            tr("Offset"): drift.offsets,
            tr("Tilt, left to right"): drift.tilts[:, 0],
            tr("Tilt, top to bottom"): drift.tilts[:, 1],
        }
        ranks, jumps = np.arange(len(order)) + 1, list(wander.jumps)
        series = [Series(ranks, values[order], label) for label, values in lines.items()]
        if jumps:
            series.append(
                Series(ranks[jumps], drift.offsets[order][jumps], tr("Shutter events"), "points")
            )
        report.plot(Plot(tr("Frame, in the order flown"), tr("Drift (K)"), series))
        if jumps:
            report.paragraph(
                tr(
                    "The readings jump, as when the camera recalibrates itself on its shutter, "
                    "just before these frames: {names}."
                ).format(names=", ".join(self._names(jumps)))
            )
        report.paragraph(tr("What the correction adds to the map:"))
        ramp = styles.Ramp(styles.DIVERGING, centred=True)
        report.plot(error_picture(self.error, self.added, ramp))
        report.paragraph(tr("The uncertainty against the map's mean, without ground readings:"))
        report.plot(error_picture(self.error, self.error.sigma))
        report.paragraph(
            tr(
                "To do better, let the camera warm up before take-off, and end the flight with a "
                "strip across all the others. In simulated flights, the first took the error from "
                "0.42 K to 0.35 K, and the second to 0.33 K."
            )
        )

    def _describe_slope(self, report: Report) -> None:
        steps = np.diff(self.cameras.positions[self.fit.order, :2], axis=0) @ (1j, 1)
        bearing = np.angle(np.sum(np.exp(2j * np.angle(steps))), deg=True) / 2 % 180
        slope, rows = self.fit.slope, []
        for title, turn in ((tr("Along the strips"), 0), (tr("Across the strips"), 90)):
            angle = np.radians(bearing + turn)
            way = np.array([np.sin(angle), np.cos(angle)])
            figures = way @ slope.value, np.sqrt(way @ slope.covariance @ way)
            kept = round(100 * float(way @ slope.kept @ way))
            rows.append((title, round(bearing + turn), *(100 * f for f in figures), kept))
        report.paragraph(
            tr(
                "A slope on the ground and a drifting camera look partly alike, so the map shows "
                "only a share of a true slope. The sigma allows for that."
            )
        )
        titles = [tr("Towards (°)"), tr("Slope (K per 100 m)"), tr("Sigma"), tr("Share shown (%)")]
        report.table(["", *titles], rows, 2)


def _slope_and_bowl(places: np.ndarray, values: np.ndarray) -> tuple[float, float]:
    """The range of the plane that fits `values`, and of the quadratic in the rest."""
    x, y = ((places - places.mean(axis=0)) / (np.ptp(places) + 1)).T
    design = np.column_stack([np.ones(len(x)), x, y, x * x, x * y, y * y])
    plane, curved = (
        terms @ np.linalg.lstsq(terms, values, rcond=None)[0] for terms in (design[:, :3], design)
    )
    return float(np.ptp(plane)), float(np.ptp(curved - plane))
