"""The temperature map parameter group: the raster, its unit and its no-data."""

from __future__ import annotations

from ...core.i18n import tr
from ...core.io.camera_map import camera_raster
from ...core.io.rasters.raster import Raster
from ...core.io.temperature import INPUT_UNITS, TemperatureMap, TemperatureScale, open_temperature
from ...core.io.units import RadianceUnit
from . import fields
from .fields import Field
from .mask import read_mask
from .run import Run


def input_unit_field(name: str = "INPUT_UNIT", label: str = "", advanced: bool = False) -> Field:
    """The unit of a temperature raster."""
    return fields.choice(
        name,
        label or tr("Unit of the input"),
        tr(
            "What the stored values mean, after any scale factor in the file. With 0.01 K, for "
            "example, 29315 is 293.15 K. The log says which unit was detected. Only “Surface "
            "temperature from one band” accepts the units of radiance."
        ),
        [tr("Detect"), *(unit.label for unit in INPUT_UNITS)],
        advanced=advanced,
    )


def scale_fields(prefix: str = "INPUT") -> list[Field]:
    """`prefix`_SCALE and `prefix`_OFFSET."""
    help_text = tr(
        "For values that no unit in the list describes. Each value is multiplied by the scale, the "
        "offset is added, and the result is read in the chosen unit. Optris files need °C, a scale "
        "of 0.1 and an offset of −100."
    )
    labels = {
        "INPUT": (tr("Scale of the input"), tr("Offset of the input")),
        "IMAGE": (tr("Scale of the ground images"), tr("Offset of the ground images")),
    }[prefix]
    scale = fields.number(f"{prefix}_SCALE", labels[0], help_text, (1e-9, 1e6), 1.0, advanced=True)
    scale.setMetadata({"widget_wrapper": {"decimals": 9}})
    offset = fields.number(
        f"{prefix}_OFFSET", labels[1], help_text, (-1e6, 1e6), 0.0, advanced=True
    )
    offset.setMetadata({"widget_wrapper": {"decimals": 6}})
    return [scale, offset]


def scaled(run: Run, raster: Raster, prefix: str = "INPUT") -> Raster:
    """`raster` with the user's scale and offset, after any in the file itself."""
    if run.changed(f"{prefix}_SCALE", f"{prefix}_OFFSET"):
        raster = raster.uncalibrated()
    return raster.converted(run[f"{prefix}_SCALE"], run[f"{prefix}_OFFSET"])


def read_input_unit(run: Run, name: str = "INPUT_UNIT") -> TemperatureScale | RadianceUnit | None:
    """The unit that the user chose, if any."""
    return INPUT_UNITS[run[name] - 1] if run[name] else None


def zero_field() -> Field:
    """ZERO."""
    return fields.choice(
        "ZERO",
        tr("Meaning of 0 in a °C raster"),
        tr(
            "Some programs fill the area outside a mosaic with 0 and do not declare it as no-data. "
            "Choose what 0 means if the detection gets it wrong."
        ),
        [tr("Detect"), tr("No-data"), "0 °C"],
        advanced=True,
    )


def read_zero_is_data(run: Run) -> bool | None:
    """What the user said of 0, if anything."""
    return (None, False, True)[run["ZERO"]]


def map_fields(label: str, help_text: str) -> list[Field]:
    """INPUT, INPUT_UNIT, BAND and ZERO."""
    band = fields.number(
        "BAND",
        tr("Band"),
        tr("For a raster with several bands. Empty: the one named as thermal, or else the first."),
        (1, 65535),
        integer=True,
        advanced=True,
    )
    return [
        fields.raster("INPUT", label, help_text),
        input_unit_field(),
        *scale_fields(),
        band,
        zero_field(),
    ]


def read_map(run: Run, *, allow_radiance: bool = False) -> TemperatureMap:
    """The map that the group describes."""
    unit, zero_is_data = read_input_unit(run), read_zero_is_data(run)
    if raster := camera_raster(
        run["INPUT"].source, _with_scale(run, unit), run.feedback, zero_is_data
    ):
        if unit is None:
            run.overrule(tr("The file's own unit"), "INPUT_SCALE", "INPUT_OFFSET")
        unit = None
    else:
        raster = scaled(run, run.raster("INPUT"))
    return open_temperature(
        raster,
        unit,
        run.feedback,
        band=run["BAND"],
        allow_radiance=allow_radiance,
        zero_is_data=zero_is_data,
        mask=read_mask(run, raster),
    )


def _with_scale(run: Run, unit: TemperatureScale | RadianceUnit | None) -> TemperatureScale | None:
    if not isinstance(unit, TemperatureScale):
        return None
    bias = unit.bias + unit.gain * run["INPUT_OFFSET"]
    return TemperatureScale(unit.label, unit.gain * run["INPUT_SCALE"], bias)
