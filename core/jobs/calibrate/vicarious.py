"""Vicarious calibration: a mosaic tied to temperatures on the ground (Torres-Rua 2017)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...calibration.camera import UNCALIBRATED, CameraCalibration
from ...calibration.regression import LEAST_GROUPS, Estimate
from ...calibration.vicarious import DEFAULT_WAVELENGTH, VicariousFit, fit_vicarious
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr
from ...io.air.atmosphere_table import write_atmosphere
from ...io.display.plot import Plot, Series
from ...io.display.report import Report
from ...io.features.ground import Plots, Site, sample_plots
from ...io.features.replicates import by_spot
from ...io.outputs import Outputs
from ...io.rasters.ground_images import sample_images
from ...io.rasters.writer import Quantity
from ...io.single_band import band_in_metadata
from ...io.tables.readings import listed
from ...io.temperature import TemperatureMap
from ...io.units import RADIANCE_LABEL, TemperatureUnit
from ...radiometry.planck import ZERO_CELSIUS, blackbody_radiance, brightness_temperature
from ...robust import rms
from ..checks import check_readings
from ..temperature.singleband import Correction, write_corrected
from .ground_report import (
    MOST_PLOTTED,
    Noting,
    add_estimates,
    ends,
    residual_plot,
    with_bounds,
    write_residuals,
)

_SOUND_R2 = 0.8
_SOUND_BOUNDS = 0.25  # of the transmittance, either side
_SOUND_ERROR = 3.0  # K, leaving one plot out
_SOUND_RANGE = 5.0  # K
# The fit also takes up the camera's own errors, and ordinary ones carry it this far past physics.
_MOST_TRANSMITTANCE = 1.03
_LEAST_PATH = -0.3  # W/(m² sr µm), or about 2 K


@dataclass(frozen=True, eq=False)
class GroundTruth:
    """Plots, images or both, and the calibration of the instrument that measured them.

    `is_kinetic` readings are true surface temperatures, as from contact probes.
    """

    plots: Plots | None = None
    images: Sequence[TemperatureMap] = ()
    instrument: CameraCalibration = UNCALIBRATED
    is_kinetic: bool = False


@dataclass(frozen=True)
class VicariousSettings:
    """`wavelength` is in µm; `window` is the side of the square of pixels around a point."""

    wavelength: float = DEFAULT_WAVELENGTH
    camera: CameraCalibration = UNCALIBRATED
    robust: bool = False
    window: int = 1


DEFAULTS = VicariousSettings()


def vicarious(
    mosaic: TemperatureMap,
    truth: GroundTruth,
    outputs: Outputs,
    settings: VicariousSettings = DEFAULTS,
    unit: TemperatureUnit = TemperatureUnit.CELSIUS,
    feedback: Feedback = LOGGING,
) -> dict[str, float]:
    """Write OUTPUT, DIFFERENCE, ATMOSPHERE, RESIDUALS and REPORT, and return the fit's figures."""
    notes = Noting(feedback)
    sites = _sites(mosaic, truth, settings, notes.part(0, 0.1))
    ground = [truth.instrument.apply(site.ground) for site in sites]
    sensor = [site.mapped for site in sites]
    fit = fit_vicarious(ground, sensor, settings.wavelength, settings.robust)
    numbers = _numbers(fit, sites)
    check_readings(mosaic, fit.ground, fit.sensor, notes)
    _judge(fit, numbers, sites, not mosaic.is_compensated, notes)
    if mosaic.is_compensated:
        notes.info(
            tr(
                "{name} is already corrected, so the fit removes only what is left. Its "
                "transmittance and path radiance are not the air's."
            ).format(name=mosaic.raster.name)
        )

    if path := outputs.file("ATMOSPHERE"):
        write_atmosphere(path, fit.atmosphere)
    columns = _columns(fit)
    write_residuals(outputs, mosaic.raster.grid.crs, sites, columns)
    quantity = Quantity.SURFACE_BRIGHTNESS_TEMPERATURE
    if truth.is_kinetic or mosaic.quantity is Quantity.SURFACE_TEMPERATURE:
        quantity = Quantity.SURFACE_TEMPERATURE
    correction = Correction(fit.atmosphere, 1.0, settings.camera)
    bands = band_in_metadata(mosaic.raster)
    write_corrected(mosaic, correction, outputs, unit, quantity, bands, notes.part(0.1, 1))
    report = notes.report(tr("Vicarious calibration"))
    _describe(report, fit, numbers)
    _draw(report, fit, [np.array(pair) for pair in zip(ground, sensor) if pair[0].size > 1])
    _list(report, sites, columns)
    outputs.report("REPORT", report)
    return numbers


def _sites(
    mosaic: TemperatureMap, truth: GroundTruth, settings: VicariousSettings, feedback: Feedback
) -> list[Site]:
    if truth.plots is None and not truth.images:
        raise InputError(
            tr("There is no ground truth. Give plots (PLOTS) or ground images (GROUND_IMAGES).")
        )
    raster = mosaic.raster.converted(settings.camera.gain, settings.camera.kelvin_bias)
    images = [image.raster for image in truth.images]
    plots = []
    if truth.plots is not None:
        part = feedback.part(0, 0.5)
        plots = sample_plots(
            truth.plots,
            raster,
            settings.window,
            part,
            keep_edges=False,
            wavelength=settings.wavelength,
        )
        spots = by_spot(plots, truth.plots.field, raster.grid, settings.window, feedback)
        if images or len(spots) >= LEAST_GROUPS or len(plots) < LEAST_GROUPS:
            plots = spots
        else:
            feedback.warn(
                tr(
                    "The readings are of fewer than three spots, so each counts as a plot after "
                    "all. Nothing then checks the fit: its bounds and its leave-one-plot-out "
                    "error are far too small. Add a plot elsewhere."
                )
            )
    is_short = len(images) > 0 and len(plots) + len(images) < LEAST_GROUPS
    if is_short:
        feedback.warn(
            tr(
                "With fewer than three plots and images, each quarter of an image counts as a "
                "plot. The quarters share their errors, so the bounds are too narrow."
            )
        )
    part = feedback.part(0.5, 1)
    return plots + sample_images(images, raster, settings.wavelength, part, 2 if is_short else 1)


def _numbers(fit: VicariousFit, sites: Sequence[Site]) -> dict[str, float]:
    return {
        **with_bounds("TRANSMITTANCE", fit.line.slope),
        **with_bounds("PATH_RADIANCE", fit.line.intercept),
        "R2": fit.line.r2,
        "RMSE": fit.line.rmse,
        "RMSE_KELVIN": rms((fit.corrected - fit.ground)[fit.is_used]),
        "LOO_RMSE": rms((fit.left_out - fit.ground)[fit.is_used]),
        "N": int(fit.is_used.sum()),
        "PIXELS": sum(site.pixels for site, used in zip(sites, fit.is_used) if used),
    }


def _judge(
    fit: VicariousFit,
    numbers: dict[str, float],
    sites: Sequence[Site],
    is_air: bool,
    feedback: Feedback,
) -> None:
    tau, path, error = fit.line.slope, fit.line.intercept.value, numbers["LOO_RMSE"]
    figures = {"tau": tau.value, "low": tau.low, "high": tau.high, "path": path, "error": error}
    figures.update(r2=fit.line.r2, count=numbers["N"])
    feedback.info(
        tr(
            "Transmittance {tau:.4f} ({low:.4f} to {high:.4f}), path radiance {path:.4f}, r² "
            "{r2:.3f}, {count} plots. Leave-one-plot-out error: {error:.2f} K."
        ).format(**figures)
    )
    # Only what the bounds rule out is unphysical. Without bounds, the values stand for them.
    least, most = np.fmin(tau.low, tau.value), np.fmax(fit.line.intercept.high, path)
    if tau.value <= 0 or (is_air and (least > _MOST_TRANSMITTANCE or most < _LEAST_PATH)):
        feedback.warn(
            tr(
                "The fit is unphysical: transmittance {tau:.3f}, path radiance {path:.3f}. Air "
                "gives a transmittance from 0 to 1 and a positive path radiance. Check the "
                "cameras' gain and bias, and the plots."
            ).format(**figures)
        )
    is_loose = tau.high - tau.value > _SOUND_BOUNDS * abs(tau.value)
    if fit.line.r2 < _SOUND_R2 or is_loose or not error <= _SOUND_ERROR:
        feedback.warn(
            tr(
                "The fit is weak: r² {r2:.2f}, transmittance {low:.2f} to {high:.2f}, "
                "leave-one-plot-out error {error:.1f} K. The corrected map may be worse than the "
                "input. Use more plots, large and uniform, measured during the flight."
            ).format(**figures)
        )
    if fit.span < _SOUND_RANGE:
        feedback.warn(
            tr(
                "The readings span only {span:.1f} K. Do not trust the fit far outside that range."
            ).format(span=fit.span)
        )
    if names := listed([site.name for site, odd in zip(sites, fit.is_outlier) if odd]):
        kept = tr("Far from the line: {names}. Check them, or choose the robust fit (ROBUST).")
        dropped = tr("Left out by the robust fit: {names}.")
        feedback.warn((kept if fit.is_used.all() else dropped).format(names=names))


def _columns(fit: VicariousFit) -> dict[str, list[object]]:
    columns = {
        "ground_c": fit.ground - ZERO_CELSIUS,
        "input_c": fit.sensor - ZERO_CELSIUS,
        "map_c": fit.corrected - ZERO_CELSIUS,
        "residual": fit.corrected - fit.ground,
        "loo_error": fit.left_out - fit.ground,
        "used": fit.is_used.astype(np.int64),
    }
    return {name: values.tolist() for name, values in columns.items()}


def _describe(report: Report, fit: VicariousFit, numbers: dict[str, float]) -> None:
    report.paragraph(
        tr(
            "Sensor radiance = transmittance · ground radiance + path radiance, at {wavelength:g} "
            "µm. The bounds count plots, not pixels, as the independent samples."
        ).format(wavelength=fit.wavelength)
    )
    figures: dict[str, Estimate | float] = {
        tr("Transmittance"): fit.line.slope,
        tr("Path radiance") + f", {RADIANCE_LABEL}": fit.line.intercept,
        "r²": fit.line.r2,
        f"RMSE, {RADIANCE_LABEL}": fit.line.rmse,
        "RMSE (K)": numbers["RMSE_KELVIN"],
        tr("Leave-one-plot-out error (K)"): numbers["LOO_RMSE"],
        tr("Plots"): numbers["N"],
        tr("Pixels"): numbers["PIXELS"],
    }
    add_estimates(report, figures)


def _draw(report: Report, fit: VicariousFit, images: Sequence[np.ndarray]) -> None:
    """`images` hold the ground's and the sensor's temperatures (2, pixels) in K."""

    def points(x: np.ndarray, y: np.ndarray) -> list[Series]:
        kinds = {tr("Plots"): fit.is_used, tr("Left out"): ~fit.is_used}
        return [Series(x[c], y[c], label, "points") for label, c in kinds.items() if c.any()]

    scatter = points(fit.ground - ZERO_CELSIUS, fit.sensor - ZERO_CELSIUS)
    if images:
        x, y = np.concatenate(images, axis=1) - ZERO_CELSIUS
        shown = slice(None, None, -(-len(x) // MOST_PLOTTED))
        scatter.insert(0, Series(x[shown], y[shown], tr("Pixels"), "points"))
    least, most = ends(np.concatenate([series.x for series in scatter]))
    span = np.linspace(least, most, 30)
    # The line is straight in radiance, and so slightly bent in temperature.
    fitted = fit.line.at(blackbody_radiance(fit.wavelength, span + ZERO_CELSIUS))
    curve = brightness_temperature(fit.wavelength, fitted) - ZERO_CELSIUS
    lines = [Series(span, curve, tr("Fit")), Series(span, span, "1:1", "dashed")]
    report.plot(Plot(tr("Ground, °C"), tr("Input, °C"), [*scatter, *lines]))
    residuals = points(fit.ground - ZERO_CELSIUS, fit.corrected - fit.ground)
    report.plot(residual_plot(tr("Ground, °C"), tr("Map − ground, K"), residuals))


def _list(report: Report, sites: Sequence[Site], columns: dict[str, list[object]]) -> None:
    titles = [tr("Plot"), tr("Pixels"), tr("Ground, °C"), tr("Input, °C"), tr("Map, °C")]
    titles += [tr("Map − ground, K"), tr("Leave-one-plot-out error (K)")]
    rows = zip(sites, zip(*columns.values()))
    report.table(titles, ((site.name, site.pixels, *row[:-1]) for site, row in rows), 2)
