"""The parameter groups of calibration: an instrument's gain and bias, and ground plots."""

from __future__ import annotations

from ...core.calibration.camera import UNCALIBRATED, CameraCalibration
from ...core.errors import InputError
from ...core.grid import Grid
from ...core.i18n import tr
from ...core.io.features.ground import Plots
from ...core.io.features.vectors import Feature
from ...core.io.tables.readings import READING_UNITS
from ...core.io.temperature import TemperatureScale
from ...core.jobs.calibrate.level import Known
from . import compat, fields
from .fields import Field
from .layers import VectorLayerCopy
from .run import Run


def gain_fields(prefix: str, gain_label: str, bias_label: str) -> list[Field]:
    """`prefix`_GAIN and `prefix`_BIAS."""
    help_text = tr(
        "Corrects the instrument's readings: true temperature = gain · reading + bias, in °C. The "
        "tool “Camera gain and bias from a blackbody” finds both numbers."
    )
    return [
        fields.number(f"{prefix}_GAIN", gain_label, help_text, (0.1, 10.0), UNCALIBRATED.gain),
        fields.number(f"{prefix}_BIAS", bias_label, help_text, (-100.0, 100.0), UNCALIBRATED.bias),
    ]


def camera_fields() -> list[Field]:
    """CAMERA_GAIN and CAMERA_BIAS."""
    return gain_fields("CAMERA", tr("Camera gain"), tr("Camera bias (°C)"))


def read_calibration(run: Run, prefix: str = "CAMERA") -> CameraCalibration:
    """The gain and bias that the user gave."""
    return CameraCalibration(run[f"{prefix}_GAIN"], run[f"{prefix}_BIAS"])


def bound_labels(name: str, label: str) -> dict[str, str]:
    """The labels of an output number and of its 95 % bounds."""
    low, high = tr("Lower 95 % bound"), tr("Upper 95 % bound")
    return {name: label, f"{name}_LOW": f"{label}: {low}", f"{name}_HIGH": f"{label}: {high}"}


def reading_unit_field() -> Field:
    """READING_UNIT."""
    return fields.choice(
        "READING_UNIT",
        tr("Unit of the readings"),
        tr("Detected from the column's name, or else as °C below 180 and K above."),
        [tr("Detect"), *(unit.label for unit in READING_UNITS)],
        advanced=True,
    )


def read_reading_unit(run: Run) -> TemperatureScale | None:
    """The unit that the user chose, if any."""
    return READING_UNITS[run["READING_UNIT"] - 1] if run["READING_UNIT"] else None


def plot_fields(window: int, *, optional: bool = False) -> list[Field]:
    """PLOTS, FIELD, READING_UNIT and WINDOW, whose default is `window`."""
    return [
        fields.features(
            "PLOTS",
            tr("Ground plots"),
            tr(
                "Points or polygons, in any CRS, whose temperature you measured on the ground when "
                "the image was taken."
            ),
            optional=optional,
        ),
        fields.attribute(
            "FIELD",
            tr("Temperature field"),
            tr(
                "The field that holds each plot's measured temperature, as a number or as text. "
                "Plots without a value are left out, and the log names them."
            ),
            "PLOTS",
            optional=optional,
        ),
        reading_unit_field(),
        window_field(window),
    ]


def window_field(default: int) -> Field:
    """WINDOW."""
    return fields.number(
        "WINDOW",
        tr("Window around points (pixels)"),
        tr("The side of the square that is averaged around a point; an odd number."),
        (1, 101),
        default,
        integer=True,
        advanced=True,
    )


def read_plots(run: Run, grid: Grid, *other_fields: str) -> Plots:
    """The plots in the CRS of `grid`, once FIELD and `other_fields` are found in them."""
    layer = run.layer("PLOTS", "FIELD", *other_fields)
    if not run["FIELD"]:
        raise InputError(
            tr("Choose the field that holds the plots' temperature (FIELD): {fields}.").format(
                fields=", ".join(layer.fields)
            )
        )
    return Plots(features_in(run, layer, grid.crs), run["FIELD"], read_reading_unit(run))


def features_in(run: Run, layer: VectorLayerCopy, crs: str) -> list[Feature]:
    """A layer's features in a map's `crs` (WKT)."""
    if bool(layer.crs) != bool(crs):
        run.feedback.warn(
            tr("The map or the plots have no CRS, so both are taken to share their coordinates.")
        )
    return layer.features(crs)


def kinetic_field() -> Field:
    """KINETIC."""
    return fields.flag(
        "KINETIC",
        tr("Ground values are true surface temperatures"),
        tr(
            "Tick it for contact probes, or a thermometer set to the surface's emissivity. "
            "The result is then marked, so that emissivity is not corrected again."
        ),
        False,
    )


def even_field() -> Field:
    """EVEN."""
    return fields.features(
        "EVEN",
        tr("Even surfaces"),
        tr(
            "Polygons that each cover a surface of one temperature, such as a river. You need not "
            "know that temperature. The further a polygon stretches across the map, the better. "
            "The parts of a multipart feature count as one surface."
        ),
        [compat.POLYGONS],
        optional=True,
    )


def read_known(run: Run, grid: Grid) -> Known:
    """The plots and the even surfaces, in the CRS of `grid`."""
    plots = read_plots(run, grid) if run["PLOTS"] else None
    even = features_in(run, run.layer("EVEN"), grid.crs) if run["EVEN"] else None
    return Known(plots, even, run["WINDOW"], run["KINETIC"])


def note_unused_plot_fields(run: Run) -> None:
    """Warn of what describes plots, if there are none."""
    unused = run.changed("FIELD", "READING_UNIT", "WINDOW", "KINETIC")
    if unused and not run["PLOTS"]:
        run.feedback.warn(
            tr("There are no plots (PLOTS), so these have no effect: {names}.").format(
                names=", ".join(unused)
            )
        )


def residuals_output() -> Field:
    """RESIDUALS."""
    return fields.vector_output(
        "RESIDUALS",
        tr("Residuals"),
        tr("A point for each plot, with its temperatures in °C and map minus ground in K."),
        "usual",
        compat.POINTS,
    )
