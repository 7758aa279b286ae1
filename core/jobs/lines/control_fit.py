"""A line's mounting fitted to control points, and what the residuals say."""

from __future__ import annotations

from dataclasses import astuple, dataclass, replace

import numpy as np

from ...errors import InputError
from ...feedback import Feedback
from ...geometry.boresight import Fit, fit_mounting
from ...geometry.terrain import Extent
from ...i18n import tr
from ...io.display.plot import Plot, Series
from ...io.display.report import Report
from ...io.frames.map_space import MapSpace
from ...io.lines.control import Control
from .tracing import Tracer

NUMBERS = ("BORESIGHT_ROLL", "BORESIGHT_PITCH", "BORESIGHT_HEADING", "TIME_OFFSET", "RMSE")
_LEAST_POINTS = 3
_GOOD_FIT = 1.5  # pixels
_LARGEST_ANGLE = 10.0  # degrees


@dataclass(frozen=True, eq=False)
class ControlFit:
    """`names` and `columns` are those of the points of `fit`."""

    fit: Fit
    names: list[str]
    columns: np.ndarray

    @property
    def numbers(self) -> dict[str, float | None]:
        """The values of NUMBERS."""
        return dict(zip(NUMBERS, (*astuple(self.fit.scanner.mounting)[:4], self.fit.rmse)))

    def describe(self, report: Report) -> None:
        """Add the fitted values and each point's residual."""
        fit = self.fit
        report.heading(tr("Control points"))
        labels = [
            tr("Boresight roll (°)"),
            tr("Boresight pitch (°)"),
            tr("Boresight heading (°)"),
            tr("Time offset (s)"),
        ]
        report.table(["", tr("Value"), tr("Sigma")], zip(labels, self.numbers.values(), fit.sigmas))
        report.paragraph(
            tr(
                "The pitch and the time offset move the ground alike, so each is less certain "
                "than the map. If the navigation has no times, the offset is in lines."
            )
        )
        before, after = np.hypot(*fit.before.T), np.hypot(*fit.after.T)
        titles = [
            tr("Point"),
            tr("Before (m)"),
            tr("East (m)"),
            tr("North (m)"),
            tr("After (pixels)"),
        ]
        report.table(titles, zip(self.names, before, *fit.after.T, after / fit.pixel), 2)
        series = [
            Series(fit.before[:, 0], fit.before[:, 1], tr("before"), "points"),
            Series(fit.after[:, 0], fit.after[:, 1], tr("after"), "points"),
        ]
        report.plot(Plot(tr("East (m)"), tr("North (m)"), series, equal=True))


def fitted_to(
    control: Control, crs: str, tracer: Tracer, space: MapSpace, feedback: Feedback
) -> ControlFit:
    """Fit the tracer's scanner to points that are in `crs`, unless their file names another."""
    scanner, (rows, columns) = tracer.scanner, control.pixels.T - 0.5
    places = control.places.copy()
    places[:, :2] = space.project(places[:, :2], control.crs or crs) if len(places) else 0
    for place in places:
        if np.isnan(place[2]):
            x, y = place[:1], place[1:2]
            place[2] = tracer.ground.near(Extent.around(x, y)).at(x, y).item()
    usable = scanner.pose(rows).altitude > places[:, 2]
    names = [name for name, kept in zip(control.names, usable) if kept]
    left_out = tr(
        "These control points lie off the DEM or the navigation, or above the flight: {names}."
    ).format(names=", ".join(name for name, kept in zip(control.names, usable) if not kept))
    if len(names) < _LEAST_POINTS:
        message = tr(
            "{count} control points can be used. Give at least three, and better six: on both "
            "sides of the line, at its ends and in its middle."
        ).format(count=len(names))
        raise InputError(message if usable.all() else f"{message} {left_out}")
    if not usable.all():
        feedback.warn(left_out)
    marks = rows[usable], columns[usable], places[usable]
    found = ControlFit(fit_mounting(scanner, *marks), names, columns[usable])
    if found.fit.rmse > _GOOD_FIT * found.fit.pixel or _largest_angle(found.fit) > _LARGEST_ANGLE:
        mirrored = replace(scanner.mounting, is_mirrored=not scanner.mounting.is_mirrored)
        other = fit_mounting(replace(scanner, mounting=mirrored), *marks)
        if other.rmse < found.fit.rmse / 3 and _largest_angle(other) < _LARGEST_ANGLE:
            raise InputError(
                tr(
                    "The line is mirrored: the control points fit within {other:.1f} m that way, "
                    "and {rmse:.1f} m as it is. Change MIRRORED."
                ).format(other=other.rmse, rmse=found.fit.rmse)
            )
    _judge(found, marks[0], feedback)
    return found


def _largest_angle(fit: Fit) -> float:
    return float(np.abs(astuple(fit.scanner.mounting)[:3]).max())


def _judge(found: ControlFit, rows: np.ndarray, feedback: Feedback) -> None:
    fit, mounting = found.fit, found.fit.scanner.mounting
    feedback.info(
        tr(
            "{count} control points give a boresight of {roll:.3f}° in roll, {pitch:.3f}° in pitch "
            "and {heading:.3f}° in heading, and a time offset of {delay:.3f}. They are then missed "
            "by {rmse:.2f} m RMS, or {pixels:.2f} pixels."
        ).format(
            count=len(rows),
            roll=mounting.roll,
            pitch=mounting.pitch,
            heading=mounting.heading,
            delay=mounting.delay,
            rmse=fit.rmse,
            pixels=fit.rmse / fit.pixel,
        )
    )
    sensor, distances = fit.scanner.sensor, np.hypot(*fit.after.T)
    if fit.rmse > _GOOD_FIT * fit.pixel:
        heading = fit.scanner.pose(rows).heading
        right = fit.after[:, 0] * np.cos(heading) - fit.after[:, 1] * np.sin(heading)
        aside = fit.scanner.from_left(found.columns) * fit.pixel
        aside, right = aside - aside.mean(), right - right.mean()
        stretch = aside @ right / max(aside @ aside, 1e-9)
        if np.sum(np.square(stretch * aside)) > 0.7 * np.sum(np.square(distances)):
            cause = tr(
                "The swath is {share:+.1f} % off in width, as from an error of {height:+.0f} m in "
                "the height. Check the field of view, and that the altitudes and the DEM are both "
                "above sea level (GEOID_HEIGHT)."
            ).format(share=100 * stretch, height=stretch * fit.pixel * sensor.focal_length)
        else:
            cause = tr("Check the point {name} first, which is missed by {distance:.1f} m.").format(
                name=found.names[distances.argmax()], distance=distances.max()
            )
        misfit = tr("The control points are missed by {pixels:.1f} pixels RMS.")
        feedback.warn(f"{misfit.format(pixels=fit.rmse / fit.pixel)} {cause}")
    if _largest_angle(fit) > _LARGEST_ANGLE:
        feedback.warn(
            tr(
                "A boresight of {angle:.0f}° is unlikely. Check the points' CRS, and that they and "
                "the navigation belong to this line."
            ).format(angle=_largest_angle(fit))
        )
    if np.ptp(found.columns) < sensor.columns / 4:
        feedback.warn(
            tr("The control points cannot fix the heading. Add some near both edges of the line.")
        )
