"""A radiance cube without its detector's faults, and a mask of what changed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...calibration import band_prediction
from ...calibration.detector import HALO, NO_DATA, Fault
from ...engine import Arrays, Block, stream
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr, untranslated
from ...io.cube import Cube
from ...io.display import styles
from ...io.outputs import Outputs
from ...io.rasters.writer import Layout, Quantity
from ...io.units import RADIANCE_LABEL
from ..layouts import cube_layout
from ..scenes.repaired import MOST_ELEMENTS, Repairs, by_wavelength, spread_lines

_LARGEST_CALIBRATION = 0.5  # of the radiance
_MANY = 0.2  # of the pixels
_FAULTS = {
    Fault.DEAD: (untranslated("dead"), "#000000"),
    Fault.BLINKING: (untranslated("blinking"), "#d55e00"),
    Fault.STRIPE: (untranslated("stripe"), "#56b4e9"),
}


@dataclass(frozen=True, eq=False)
class RepairSettings:
    """`threshold` is the sigmas at which a value blinks (0 is off). See `read_polynomials`."""

    threshold: float = band_prediction.THRESHOLD
    destripe: bool = True
    polynomials: np.ndarray | None = None


DEFAULTS = RepairSettings()


def repair(
    cube: Cube, outputs: Outputs, settings: RepairSettings = DEFAULTS, feedback: Feedback = LOGGING
) -> dict[str, float]:
    """Write OUTPUT and MASK, and count the pixels with each fault. Bad bands are copied."""
    grid, repairs = cube.raster.grid, _learn(cube, settings, feedback.part(0, 0.2))
    for line in repairs.summary():
        feedback.info(line)
    good = repairs.bands
    is_whole = np.array_equal(good, np.arange(cube.raster.count))

    def compute(block: Block) -> Arrays:
        radiance = block.data[0]
        values, faults = repairs.repair(radiance if is_whole else radiance[good], block.window)
        has_data = faults != NO_DATA
        block.tally["data"] = np.count_nonzero(has_data)
        for fault in Fault:
            block.tally[str(fault.name)] = np.count_nonzero(faults[has_data] & np.uint8(fault))
        if not is_whole:
            values, repaired = radiance[:, HALO:-HALO, HALO:-HALO], values
            values[good] = repaired
        return {"OUTPUT": values, "MASK": faults}

    quantity = Quantity.SURFACE_RADIANCE if cube.is_compensated else Quantity.RADIANCE
    layouts = {
        "OUTPUT": cube_layout(quantity, RADIANCE_LABEL, cube.bands, cube.good),
        "MASK": _mask(),
    }
    sinks = {name: outputs.raster(name, grid, layout) for name, layout in layouts.items()}
    tally = stream(grid, [cube.raster], compute, sinks, feedback.part(0.2, 1), halo=HALO)
    if not tally["data"]:
        raise _too_empty()
    feedback.info(
        tr(
            "Of {total} pixels, {dead} had dead values, {blinking} blinked and {striped} lay in "
            "stripes."
        ).format(
            total=tally["data"],
            dead=tally["DEAD"],
            blinking=tally["BLINKING"],
            striped=tally["STRIPE"],
        )
    )
    if tally["BLINKING"] > _MANY * tally["data"]:
        feedback.warn(tr("So many pixels blink that some may be real. Check the mask."))
    return {str(fault.name): tally[str(fault.name)] for fault in Fault}


def _learn(cube: Cube, settings: RepairSettings, feedback: Feedback) -> Repairs:
    bands, polynomials = by_wavelength(cube, cube.good), settings.polynomials
    # A table of polynomials says that the detectors are the columns.
    lines = spread_lines(
        cube.raster.select(bands), feedback.part(0, 0.5), may_turn=polynomials is None
    )
    if lines is None:
        raise _too_empty()
    if lines.is_cropped:
        raise InputError(
            tr(
                "{name} has over {limit} bands times columns. Repair the flight lines "
                "before they are joined."
            ).format(name=cube.raster.name, limit=MOST_ELEMENTS)
        )
    if polynomials is not None:
        polynomials = _checked(polynomials[:, bands], lines.radiance).astype(np.float32)
    if settings.destripe and not lines.show_stripes:
        feedback.warn(tr("The cube has too few rows or columns to show stripes."))
    if settings.threshold and len(bands) < band_prediction.FEWEST_BANDS:
        feedback.warn(tr("With so few bands, a blink looks like a small target and is left."))
    choices = polynomials, settings.threshold, settings.destripe
    return lines.learnt(cube.raster, bands, *choices, feedback.part(0.5, 1))


def _checked(polynomials: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """A polynomial for another unit, or in the other order, changes the radiance beyond reason."""
    typical = np.array([np.median(band[band > 0]) for band in rows])[:, None]
    with np.errstate(over="ignore", invalid="ignore"):
        ratio = np.polynomial.polynomial.polyval(typical, polynomials, tensor=False) / typical
    if not np.median(np.abs(ratio - 1)) < _LARGEST_CALIBRATION or not np.abs(ratio).max() < 100:
        raise InputError(
            tr(
                "The polynomials change the radiance by more than half. They must give "
                "c0 + c1·L + c2·L² …, with L in W/(m² sr µm)."
            )
        )
    return polynomials


def _too_empty() -> InputError:
    return InputError(tr("Too few pixels have data to repair the cube. Crop it to its data."))


def _mask() -> Layout:
    categories = [styles.Category(0, tr("unchanged"), "#ffffff", opaque=False)]
    for value in range(1, 2 * max(Fault)):
        found = [_FAULTS[fault] for fault in Fault if value & fault]
        name = " + ".join(tr(label) for label, _ in found)
        categories.append(styles.Category(value, name, found[0][1]))
    style = styles.Categories(categories)
    return Layout(Quantity.FLAGS, ["repairs"], style=style, dtype="uint8", no_data=NO_DATA)
