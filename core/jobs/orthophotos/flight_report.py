"""The one report of a flight: what its map rests on, every warning, and each step's findings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ...atmosphere.conditions import Conditions
from ...calibration.camera import UNCALIBRATED
from ...calibration.trend import Shape
from ...i18n import tr, tr_count, untranslated
from ...io.display import styles
from ...io.display.plot import Series
from ...io.display.report import Report
from ...io.frames.frame_index import Frame
from ...io.rasters.thumbnail import Thumbnail
from ...io.units import TemperatureUnit
from ...photogrammetry.map_error import MapError
from ...radiometry.planck import ZERO_CELSIUS
from ..air.atmosphere import site_profile
from ..calibrate import plot_statistics
from ..calibrate.ground_report import Noting, map_picture
from ..calibrate.level_report import Levelling
from ..temperature.class_results import ClassResult, add_class_results
from ..temperature.singleband import Correction
from . import drift_report, orientation_report

_DIM = styles.Ramp(("#000000", "#909090"))  # so that the path stands out
_OF_ORIENTATION = (
    "FRAMES_PLACED",
    "FRAMES_UNPLACED",
    "REPROJECTION_ERROR",
    "CHECK_RMSE",
    "POSITION_ERROR",
)
NUMBERS = {
    **{name: orientation_report.NUMBERS[name] for name in _OF_ORIENTATION},
    "HEIGHT": untranslated("Height above ground (m)"),
    **drift_report.NUMBERS,
    "READINGS": untranslated("Ground readings used"),
    "LOO_RMSE": untranslated("Leave-one-out error of the readings (K)"),
    **plot_statistics.NUMBERS,
}


@dataclass
class Account:
    """What the steps found, gathered as they run. `sections` are their own reports."""

    unit: TemperatureUnit
    found: dict[str, float | None] = field(default_factory=dict)
    sections: list[Report] = field(default_factory=list)
    frames: Sequence[Frame] = ()
    conditions: Conditions | None = None
    correction: Correction | None = None
    classes: Sequence[ClassResult] = ()
    levelling: Levelling | None = None
    error: MapError | None = None
    picture: Thumbnail | None = None

    @property
    def numbers(self) -> dict[str, float | None]:
        """The values of NUMBERS; None for a step that was not taken."""
        found = {**self.found, "READINGS": self._readings}
        found["LOO_RMSE"] = self.levelling.reading_error if self.levelling else None
        found["SIGMA"] = float(np.median(self.error.sigma)) if self.error else None
        return {name: found.get(name) for name in NUMBERS}

    @property
    def _readings(self) -> int:
        done = self.levelling
        return int(done.is_used[: len(done.sites)].sum()) if done else 0

    @property
    def basis(self) -> str:
        """What the map's temperatures rest on."""
        done = self.levelling
        if done and self._readings:
            level = tr_count(
                "The map is tied to {count} ground reading.",
                "The map is tied to {count} ground readings.",
                self._readings,
            ).format(count=self._readings)
            if np.isfinite(done.reading_error):
                error = tr(
                    "A reading that is left out of the calibration misses it by {error:.2f} K."
                )
                level += " " + error.format(error=done.reading_error)
        else:
            level = tr(
                "The map rests on the camera's calibration alone: no ground reading has checked "
                "it. An uncooled camera can be several kelvin off. Give ground plots (PLOTS) "
                "before you rely on its temperatures."
            )
        if self.error:
            within = tr("Against its mean, a typical place is uncertain by {sigma:.1f} K.")
            return f"{level} {within.format(sigma=np.median(self.error.sigma))}"
        if done and done.trend.shape is not Shape.OFFSET:
            return level
        slope = tr(
            "Nothing has checked it for a false slope from one side to the other, which can also "
            "be several kelvin."
        )
        return f"{level} {slope}"

    def report(self, notes: Noting) -> Report:
        """The whole report, with all that `notes` has heard."""
        report = Report(tr("Map of the flight"))
        (report.paragraph if self._readings else report.warning)(self.basis)
        if offset := self.found.get("POSITION_ERROR"):
            report.paragraph(orientation_report.how_far_off(offset))
        if self.picture:
            celsius = replace(self.picture, values=self.picture.values - ZERO_CELSIUS)
            report.plot(map_picture(celsius, "°C"))
        if self.error:
            report.paragraph(tr("The uncertainty against the map's mean (one sigma):"))
            report.plot(drift_report.error_picture(self.error, self.error.sigma))
        report.heading(tr("Warnings"))
        for message in notes.warnings:
            report.warning(message)
        if not notes.warnings:
            report.paragraph(tr("No step gave a warning."))
        self._add_flight(report)
        for section in self.sections[:2]:  # the orientation and the mosaic
            report.include(section)
        self._add_correction(report)
        add_class_results(report, self.classes, self.unit)
        for section in self.sections[2:]:
            report.include(section)
        if len(self.sections) > 3:
            report.paragraph(
                tr(
                    "The same plots have levelled the map, so these bounds and errors are too "
                    "small. The error at the top of this report allows for both steps."
                )
            )
        report.heading(tr("Log"))
        for message in dict.fromkeys(notes.infos):
            report.paragraph(message)
        return report

    def _add_flight(self, report: Report) -> None:
        report.heading(tr("Flight path"))
        poses = [frame.pose for frame in self.frames if frame.pose]
        if self.picture:
            x, y = np.array([(pose.x, pose.y) for pose in poses]).T
            marks = [
                Series(x, y, tr("Flight path")),
                Series(x[:1], y[:1], tr("First frame"), "points"),
            ]
            celsius = replace(self.picture, values=self.picture.values - ZERO_CELSIUS)
            report.plot(map_picture(celsius, "°C", _DIM, marks))
        times = [frame.time for frame in self.frames if frame.time]
        rows: list[tuple[str, object]] = [(tr("Camera"), self.frames[0].camera or None)]
        if times:
            span = f"{times[0]:%Y-%m-%d %H:%M:%S} – {times[-1]:%H:%M:%S}"
            rows.append((tr("Time on the camera's clock"), span))
        rows.append((tr(NUMBERS["HEIGHT"]), self.found.get("HEIGHT")))
        report.table([tr("Figure"), tr("Value")], rows, 1)

    def _add_correction(self, report: Report) -> None:
        if not (self.correction and self.conditions):
            return
        air, table = site_profile(self.conditions), self.correction.atmosphere
        emissivity, view = self.correction.emissivity, self.correction.surroundings.sky_view
        weather = [
            (tr("Air temperature (°C)"), air.temperature[0] - ZERO_CELSIUS),
            (tr("Relative humidity (%)"), 100 * air.water[0] / air.saturation[0]),
            (tr("Ground elevation (m)"), self.conditions.elevation),
        ]
        rows = [
            (tr("Water vapour (cm)"), air.water_column()),
            (tr("Sky view factor"), tr("for each pixel") if view else self.conditions.sky_view),
            (tr("Transmittance"), table.transmittance[0]),
            (tr("Emissivity"), getattr(emissivity, "name", emissivity)),
        ]
        if (camera := self.correction.camera) != UNCALIBRATED:
            rows += [(tr("Camera gain"), camera.gain), (tr("Camera bias (°C)"), camera.bias)]
        report.heading(tr("Air and emissivity"))
        report.table([tr("Figure"), tr("Value")], weather, 1)
        report.table([tr("Figure"), tr("Value")], rows)
