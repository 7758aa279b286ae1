"""A radiance cube without its detector's faults, and a mask of what changed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...calibration import band_prediction, stripes
from ...calibration.detector import HALO, NO_DATA, Detector, Fault
from ...engine import Arrays, Block, stream
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...grid import Window
from ...i18n import tr, untranslated
from ...io.cube import Cube
from ...io.display import styles
from ...io.outputs import Outputs
from ...io.rasters.raster import Raster
from ...io.rasters.writer import Layout, Quantity
from ...io.units import RADIANCE_LABEL
from ..layouts import cube_layout

MOST_ELEMENTS = 600_000  # bands times columns
_MOST_ROWS = 256
_MOST_VALUES = 5_200_000  # in the rows that the faults are learnt from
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
    grid, good = cube.raster.grid, np.flatnonzero(cube.good)
    good = good[np.argsort(cube.bands.centres[good], kind="stable")]
    is_whole = np.array_equal(good, np.arange(cube.raster.count))
    detector = _learn(cube.raster.select(good), good, settings, feedback.part(0, 0.2))

    def compute(block: Block) -> Arrays:
        radiance = block.data[0]
        values, faults = detector.repair(
            radiance if is_whole else radiance[good], block.window.column
        )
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


def _learn(
    raster: Raster, bands: np.ndarray, settings: RepairSettings, feedback: Feedback
) -> Detector:
    rows = _spread_rows(raster, feedback)
    polynomials = settings.polynomials
    if polynomials is not None:
        polynomials = _checked(polynomials[:, bands], rows).astype(np.float32)
    is_large = rows.shape[1] >= stripes.FEWEST_ROWS and rows.shape[2] >= stripes.FEWEST_COLUMNS
    if settings.destripe and not is_large:
        feedback.warn(tr("The cube has too few rows or columns to show stripes."))
    if settings.threshold and raster.count < band_prediction.FEWEST_BANDS:
        feedback.warn(tr("With so few bands, a blink looks like a small target and is left."))
    return Detector.learn(rows, polynomials, settings.threshold, settings.destripe and is_large)


def _spread_rows(raster: Raster, feedback: Feedback) -> np.ndarray:
    """Whole rows from along the line, as many as memory allows."""
    rows, columns = raster.grid.rows, raster.grid.columns
    if raster.count * columns > MOST_ELEMENTS:
        raise InputError(
            tr(
                "{name} has over {limit} bands times columns. Repair the flight lines "
                "before they are joined."
            ).format(name=raster.name, limit=MOST_ELEMENTS)
        )
    affordable = max(_MOST_VALUES // (raster.count * columns), stripes.FEWEST_ROWS)
    count = min(rows, _MOST_ROWS, affordable)
    sample = np.empty((raster.count, count, columns), np.float32)
    for index in range(count):
        feedback.progress(index / count)
        row = int((index + 0.5) * rows / count)
        sample[:, index] = raster.read(Window(row, 0, 1, columns))[:, 0]
    has_data = np.any(sample > 0, axis=2)
    if not has_data.any(axis=1).all():
        raise _too_empty()
    return sample[:, has_data.any(axis=0)]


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
