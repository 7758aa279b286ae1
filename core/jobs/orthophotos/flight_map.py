"""A folder of camera frames to a corrected map and one report, through the jobs of each step."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path

from ...atmosphere.conditions import Conditions
from ...calibration.camera import UNCALIBRATED, CameraCalibration
from ...calibration.trend import fit_trend
from ...feedback import LOGGING, Feedback
from ...grid import Grid
from ...i18n import tr
from ...io.display.report import Report
from ...io.features.ground import Plots
from ...io.frames.control_points import read_control
from ...io.frames.frame_index import Frame, read_index, write_index
from ...io.outputs import Outputs
from ...io.rasters.raster import Raster
from ...io.rasters.thumbnail import thumbnail
from ...io.rasters.writer import Quantity
from ...io.single_band import stated_band
from ...io.tables.text import AnyPath
from ...io.temperature import TemperatureMap, open_temperature
from ...io.units import TemperatureUnit
from ...io.values import Findings
from ..air.atmosphere import ambient
from ..calibrate.ground_report import Noting
from ..calibrate.level import Known, level
from ..calibrate.level_report import Levelling
from ..calibrate.plot_statistics import PlotMap, Survey, plot_statistics
from ..calibrate.vicarious import GroundTruth, VicariousSettings, vicarious
from ..prepare.import_frames import ImportSettings, import_frames
from ..temperature.singleband import Correction, built_in_air, singleband
from ..temperature.surfaces import Surfaces
from .dense_surface import hides_sky
from .drift_report import judge_error
from .flight import flight_facts
from .flight_checks import (
    check_destinations,
    check_near,
    check_placement,
    check_weather,
    check_zones,
    frames_folder,
)
from .flight_levelling import Measuring
from .flight_outputs import kept_conditions, save_map
from .flight_report import Account
from .frame_cameras import located_frames
from .orient_frames import OrientSettings, orient_frames
from .orthomosaic import (
    MosaicSettings,
    describe_drift,
    join_frames,
    warn_of_no_uncertainty,
)
from .select_frames import Selection, select_frames
from .tie_points import tie_points

_KINETIC = Quantity.SURFACE_TEMPERATURE
_OF_SURFACES = ("QUALITY", "SKY_VIEW_FACTOR", "SENSITIVITY")


@dataclass(frozen=True, eq=False)
class FlightSettings:
    """The frames replace the height of the `conditions`, and their ground if that is None.

    An `overlap` thins the frames first. `known` gives the plots and even surfaces in a grid's CRS,
    which is not settled until the frames are oriented. `surfaces` get the flight's surface model.
    """

    conditions: Conditions = Conditions()
    surfaces: Surfaces = Surfaces()
    camera: CameraCalibration = UNCALIBRATED
    frames: ImportSettings = ImportSettings()
    overlap: float | None = None
    orientation: OrientSettings = OrientSettings()
    resolution: float | None = None
    known: Callable[[Grid], Known] | None = None
    zones: Survey | None = None


def flight_map(
    folder: Path,
    outputs: Outputs,
    dem: Raster | None,
    settings: FlightSettings,
    feedback: Feedback = LOGGING,
) -> dict[str, float | None]:
    """Write OUTPUT, REPORT and what else is wanted of the steps; return the report's numbers."""
    check_destinations(outputs, folder)
    notes = feedback if isinstance(feedback, Noting) else Noting(feedback)
    with ExitStack() as opened:
        chain = _Chain(outputs, settings, Account(settings.frames.unit), opened)
        frames = chain.imported(folder, notes.part(0, 0.1))
        frames = chain.oriented(frames, notes.part(0.1, 0.5))
        conditions = _at_flight(settings, frames)
        mosaic = chain.mosaic(frames, dem, conditions, notes.part(0.5, 0.85))
        known = settings.known(mosaic.raster.grid) if settings.known else None
        # Readings of brightness temperature hold the reflected sky, so they come before emissivity.
        is_bright = bool(known and known.plots and not known.is_kinetic)
        is_split = is_bright and not settings.surfaces.is_black and mosaic.quantity is not _KINETIC
        result = chain.corrected(mosaic, conditions, is_split, notes.part(0.85, 0.89))
        if settings.zones or (known and known.plots):
            check_placement(chain.account.found["POSITION_ERROR"], notes)
        if known:
            result = chain.calibrated(result, known, notes.part(0.89, 0.94))
        if is_split:
            result = chain.corrected(result, conditions, False, notes.part(0.94, 0.95))
        if chain.account.error:
            judge_error(chain.account.error, notes)
        elif outputs.wants("UNCERTAINTY"):
            warn_of_no_uncertainty(notes)
        sigma = save_map(
            result,
            chain.account.error,
            outputs,
            settings.frames.unit,
            bool(settings.zones),
            notes.part(0.95, 0.97),
        )
        chain.tabled(result, sigma, notes.part(0.97, 0.98))
        chain.account.picture = thumbnail(result.raster, result.raster.grid, notes.part(0.98, 0.99))
    account = chain.account
    account.frames, account.found["HEIGHT"] = frames, conditions.height
    outputs.report("REPORT", account.report(notes))
    notes.info(account.basis)  # most flights have no readings, so this is no warning
    return account.numbers


class _Step(Outputs):
    """One job's outputs, in the run's private folders. Its report goes into the run's."""

    def __init__(self, whole: Outputs, reports: list[Report], **destinations: Path | None) -> None:
        self._whole, self._reports = whole, reports
        super().__init__(destinations, (), whole.algorithm, whole.parameters)

    def protect(self, inputs: Iterable[AnyPath]) -> None:
        self._whole.protect(inputs)

    def report(self, name: str, report: Report) -> None:
        self._reports.append(report)


@dataclass
class _Chain:
    """The steps. Each adds what it found to `account`."""

    outputs: Outputs
    settings: FlightSettings
    account: Account
    opened: ExitStack
    surface: Raster | None = None

    def _step(self, **destinations: Path | None) -> _Step:
        return _Step(self.outputs, self.account.sections, **destinations)

    def _map(self, path: Path) -> TemperatureMap:
        return open_temperature(self.opened.enter_context(Raster(path)), feedback=Findings())

    def imported(self, folder: Path, feedback: Feedback) -> list[Frame]:
        kept, settings = frames_folder(self.outputs), self.settings
        stage = self.outputs.folder_at(kept) if kept else self.outputs.scratch("frames")
        with self._step(FOLDER=stage) as step:
            frames = import_frames(folder, step, settings.frames, feedback.part(0, 0.9)).frames
        if settings.overlap:
            with self._step() as step:
                frames = select_frames(
                    frames, step, Selection(settings.overlap), feedback.part(0.9, 1)
                )
        located = located_frames(frames, feedback)
        if settings.orientation.control:
            read_control(settings.orientation.control, located)  # a mistake then shows at once
        if settings.known:
            check_near(settings.known, located)
        if settings.zones:
            check_zones(settings.zones, located)
        return located

    def oriented(self, frames: Sequence[Frame], feedback: Feedback) -> list[Frame]:
        ties, index = self.outputs.scratch("ties.csv"), self.outputs.scratch("oriented.gpkg")
        with self._step(OUTPUT=ties) as step:
            tie_points(frames, step, feedback=feedback.part(0, 0.75))
        with self._step(OUTPUT=index) as step:
            is_typed, part = bool(self.settings.frames.field_of_view), feedback.part(0.75, 1)
            how = replace(self.settings.orientation, is_view_typed=is_typed)
            self.account.found.update(orient_frames(frames, ties, step, how, part))
        frames = read_index(index)
        if kept := frames_folder(self.outputs):
            moved = [replace(frame, path=kept / frame.path.name) for frame in frames]
            write_index(self.outputs, moved, "FRAMES")
        return frames

    def mosaic(
        self,
        frames: Sequence[Frame],
        dem: Raster | None,
        conditions: Conditions,
        feedback: Feedback,
    ) -> TemperatureMap:
        path = self.outputs.file("MOSAIC") or self.outputs.scratch("mosaic.tif")
        surface = self.outputs.file("SURFACE") or self.outputs.scratch("heights.tif")
        how = MosaicSettings(self.settings.resolution, flight=kept_conditions(conditions))
        with self._step(OUTPUT=path, SURFACE=surface) as step:
            placed = [frame for frame in frames if frame.pose]
            found = join_frames(placed, step, dem, how, feedback)
        self.surface = self.opened.enter_context(Raster(surface))
        self.account.sections.append(describe_drift(Report(tr("Drift of the camera")), found))
        if found:
            self.account.found.update(found.numbers)
            self.account.error = found.error
        return self._map(path)

    def corrected(
        self, mosaic: TemperatureMap, conditions: Conditions, only_air: bool, feedback: Feedback
    ) -> TemperatureMap:
        if mosaic.quantity is _KINETIC:
            feedback.warn(
                tr(
                    "The frames are already corrected for the air and for emissivity, so the "
                    "weather, the emissivity and the camera's gain and bias have no effect."
                )
            )
            return mosaic
        is_first = self.account.correction is None
        if self.account.correction is None:
            check_weather(conditions, feedback)
            band = stated_band(mosaic.raster, feedback=feedback)
            air = built_in_air(mosaic, band, conditions, feedback)
        else:
            air = self.account.correction.atmosphere
        surfaces = Surfaces(1.0) if only_air else self.settings.surfaces
        if not surfaces.is_black and self.surface and hides_sky(self.surface):
            surfaces = replace(surfaces, surface_model=self.surface)
        correction = Correction(air, camera=self.settings.camera)
        correction = surfaces.applied(correction, mosaic, ambient(conditions).kelvin, feedback)
        self.account.correction, self.account.conditions = correction, conditions
        path = self.outputs.scratch("corrected.tif" if is_first else "surface.tif")
        extras = {} if only_air else {name: self.outputs.file(name) for name in _OF_SURFACES}
        with self._step(OUTPUT=path, **extras) as step:
            now = correction if is_first else replace(correction, camera=UNCALIBRATED)
            self.account.classes = singleband(mosaic, now, step, self.account.unit, feedback)
        if self.account.error:  # the correction stretches differences, and their errors
            passed = surfaces.emissivity * (air.transmittance[0] if is_first else 1)
            self.account.error = self.account.error.scaled(float(now.camera.gain / passed))
        return self._map(path)

    def calibrated(
        self, mosaic: TemperatureMap, known: Known, feedback: Feedback
    ) -> TemperatureMap:
        """Levelled, and then given its gain if the readings show one."""
        path, kelvin = self.outputs.scratch("levelled.tif"), TemperatureUnit.KELVIN
        error, part = self.account.error, feedback.part(0, 0.6)
        fit = Measuring(error, mosaic.raster.grid) if error else None
        with self._step(OUTPUT=path) as step:
            done = level(mosaic, known, step, kelvin, part, gain_follows=True, fit=fit or fit_trend)
        self.account.error = fit.error if fit else None
        self.account.levelling, mosaic = done, self._map(path)
        if not (done.trend.gain and known.plots):
            return mosaic
        path = self.outputs.scratch("calibrated.tif")
        with self._step(OUTPUT=path) as step:
            truth = GroundTruth(_used(known.plots, done), is_kinetic=known.is_kinetic)
            how = VicariousSettings(window=known.window)
            vicarious(mosaic, truth, step, how, kelvin, feedback.part(0.6, 1))
        return self._map(path)

    def tabled(self, result: TemperatureMap, sigma: Path | None, feedback: Feedback) -> None:
        """Write STATISTICS and ZONE_LAYER, if there are zones."""
        if not (zones := self.settings.zones):
            return
        name = self.outputs.destinations.get("OUTPUT", Path("map")).stem
        sigmas = self.opened.enter_context(Raster(sigma)) if sigma else None
        maps = [PlotMap(name, result, self.settings.conditions.air_temperature, sigmas)]
        unit = self.settings.frames.unit
        found = plot_statistics(maps, zones, self.outputs, unit, feedback, layer="ZONE_LAYER")
        self.account.found.update(found)


def _used(plots: Plots, done: Levelling) -> Plots:
    """Without those that levelling left out."""
    kept = [site.feature for site, used in zip(done.sites, done.is_used) if used and site.feature]
    return replace(plots, features=kept)


def _at_flight(settings: FlightSettings, frames: Sequence[Frame]) -> Conditions:
    """The conditions with the flight's height, and its ground unless that was given."""
    conditions = settings.conditions
    facts = flight_facts(frames, bool(settings.orientation.focal_length))
    if conditions.ground_elevation is None:
        conditions = replace(conditions, ground_elevation=facts["GROUND_ELEVATION"])
    return replace(conditions, height=facts["HEIGHT"])
