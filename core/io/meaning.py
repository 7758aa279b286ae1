"""What a raster states of its numbers, from which `values` finds what they mean.

A unit that is stated but not understood is never replaced by a guess.
"""

from __future__ import annotations

import re

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .gdal_scope import spatial_reference
from .rasters.band_metadata import stated_sensor
from .rasters.fill import converted, described
from .rasters.raster import Raster
from .units import (
    COUNTS,
    AnyUnit,
    Fraction,
    Quantity,
    RadianceUnit,
    TemperatureScale,
    is_same_unit,
    parse_unit,
)
from .values import Conversion, Sample, Wanted, interpret

_SAYS_NOTHING = re.compile(r"|-|none|unknown|undefined|unspecified|n/?a|(spectral )?radiance", re.I)
_TEMPERATURES = (
    Quantity.BRIGHTNESS_TEMPERATURE,
    Quantity.SURFACE_BRIGHTNESS_TEMPERATURE,
    Quantity.SURFACE_TEMPERATURE,
)
_QUANTITIES: dict[type, tuple[Quantity, ...]] = {
    TemperatureScale: _TEMPERATURES,
    RadianceUnit: (Quantity.RADIANCE, Quantity.SURFACE_RADIANCE),
    Fraction: (Quantity.EMISSIVITY,),
}


def interpreted(
    raster: Raster, unit: AnyUnit | None, sample: Sample, wanted: Wanted, feedback: Feedback
) -> tuple[Raster, Conversion]:
    """A view that reads the `wanted` quantity, and how it does. `unit` is the stated one."""
    found = interpret(described(raster, unit), sample, wanted)
    view = converted(raster, found)
    _report_product(view, feedback)
    found.findings.tell(feedback, raster.name)
    return view, found


def stated_unit(raster: Raster, parameter: str = "") -> AnyUnit | None:
    """The unit that the file states, or None if it states none.

    One that is not understood is refused if there is a `parameter` to ask the user for.
    """
    if raster.product.problem and parameter:
        raise InputError(raster.product.problem)
    label = raster.unit.strip()
    # Where a CRS has a height, GDAL gives that height's unit to every band.
    is_of_height = label == "metre" and spatial_reference(raster.grid.crs or "WGS84").IsCompound()
    if is_of_height or _SAYS_NOTHING.fullmatch(label):
        return None
    unit = parse_unit(label)
    if unit is not None and unit is not COUNTS:
        return unit
    if not parameter or (unit is COUNTS and raster.is_scaled):
        return None
    raise InputError(
        tr(
            '{name} states its unit as "{unit}", which is not a unit that TIRkit can use. If you '
            "know what the values are, choose their unit ({parameter})."
        ).format(name=raster.name, unit=label[:60], parameter=parameter)
    )


def for_given_unit(raster: Raster, unit: AnyUnit | None) -> Raster:
    """Without its provider's scale, if the user's `unit` is another and so means stored values."""
    is_own = unit is None or is_same_unit(parse_unit(raster.product.unit), unit)
    return raster if is_own else raster.uncalibrated()


def _report_product(raster: Raster, feedback: Feedback) -> None:
    """Say what a provider's file is, given the view of it that reads in our units."""
    product, preset = raster.product, stated_sensor(raster)
    if preset is not None:
        names = ", ".join(raster.band_names) if product.name else raster.count
        feedback.info(f"{raster.name}: {preset.title} ({names}).")
    if not (product.calibration and product.scaling and product.unit):
        return
    values = {"name": raster.name, "scale": product.scaling[0], "offset": product.scaling[1]}
    if np.allclose((raster.scale[0], raster.offset[0]), product.scaling, rtol=1e-3, atol=1e-4):
        message = tr("{name}: scale {scale:.6g} and offset {offset:.6g}, from {source}.")
        feedback.info(message.format(source=product.calibration, **values))
    else:
        message = tr(
            "The provider of {name} gives it the scale {scale:.6g} and the offset {offset:.6g} to "
            "{unit}, but another unit or scale is used. Leave both at their defaults, unless the "
            "file's values have been changed."
        )
        feedback.warn(message.format(unit=product.unit, **values))


def other_content(raster: Raster, unit: AnyUnit | None, *kinds: type) -> str:
    """What the raster holds, if its mark or its `unit` says that it is none of `kinds`; else ""."""
    if unit is not None and not isinstance(unit, kinds):
        return raster.quantity.replace("_", " ") or unit.label
    allowed = [quantity for kind in kinds for quantity in _QUANTITIES[kind]]
    return "" if raster.quantity in ("", *allowed) else raster.quantity.replace("_", " ")


def check_temperature(raster: Raster, unit: AnyUnit | None, allow_radiance: bool = False) -> None:
    """Refuse a raster whose mark or `unit` says that it holds something else."""
    kinds = (TemperatureScale, RadianceUnit) if allow_radiance else (TemperatureScale,)
    is_per_wavenumber = isinstance(unit, RadianceUnit) and unit.per_wavenumber
    if content := unit.label if unit and is_per_wavenumber else other_content(raster, unit, *kinds):
        message = tr("{name} holds {content}, not temperature. Pick a temperature raster.")
        raise InputError(message.format(name=raster.name, content=content))


def seems_corrected(raster: Raster) -> bool:
    """Whether it is a copy of a corrected map that has lost its mark, as far as can be known."""
    corrected = _TEMPERATURES[1:]
    if raster.quantity:
        return False
    if raster.band_names[0].replace(" ", "_") in corrected:
        return True
    if raster.driver == "VRT":
        for path in (raster.dataset.GetFileList() or [])[1:4]:
            with Raster(path) as source:
                if source.quantity in corrected:
                    return True
    return False
