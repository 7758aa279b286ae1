"""What a user gives of each pixel's view, checked against the cube: geometry, ranges and smile."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...atmosphere.conditions import LIMITS, Conditions
from ...atmosphere.views import MAX_COLUMNS
from ...engine import Block, Source, stream
from ...errors import InputError
from ...feedback import Feedback
from ...grid import Grid, Window
from ...i18n import tr
from ...io.cube import Cube
from ...io.rasters.raster import Raster
from ...io.rasters.writer import Quantity
from ...io.values.elevation import metres_per
from ...radiometry.smile import Smile
from ...statistics import FIXED_POINT, exact_sum

_FARTHEST = LIMITS["distance"][1]
_NEAREST = 1.0  # m; a scan that is typically nearer has its ranges in another unit


@dataclass(frozen=True, eq=False)
class Paths:
    """A source of view angle, length, elevation and detector, from the leading ones or a range."""

    given: Source
    is_turned: bool
    count = 4

    def read(self, window: Window) -> np.ndarray:
        given = self.given.read(window)
        if len(given) == self.count:
            return given
        values = np.zeros((self.count, window.rows, window.columns), np.float32)
        if len(given) == 1:  # a scanner writes zero where nothing came back
            values[1] = np.where((given[0] > 0) & (given[0] <= _FARTHEST), given[0], np.nan)
        else:
            values[:3] = given
        rows, columns = np.ogrid[: window.rows, : window.columns]
        values[3] = rows + window.row if self.is_turned else columns + window.column
        return values


def mean_range(grid: Grid, paths: Source, conditions: Conditions, feedback: Feedback) -> Conditions:
    """The conditions at the ranges' geometric mean, which a far background hardly moves."""

    def add_up(block: Block) -> dict[str, np.ndarray]:
        metres = block.data[0][1][np.isfinite(block.data[0][1])]
        block.tally.update(known=len(metres), sum=exact_sum(np.log(metres)))
        return {}

    tally = stream(grid, [paths], add_up, {}, feedback.part(0, 0), depth=16)
    typical = np.exp(tally["sum"] / FIXED_POINT / tally["known"]) if tally["known"] else 0.0
    if not _NEAREST <= typical <= _FARTHEST / 10:
        message = tr(
            "The ranges (RANGE) are typically {metres:.3g} m. Check that they are in metres, "
            "and that they cover the scan."
        ).format(metres=typical)
        if not typical:
            raise InputError(message)
        feedback.warn(message)
    return replace(conditions, distance=float(typical))


def in_cubes_order(smile: Smile, cube: Cube) -> Smile:
    """The smile table in the cube's band order, once it is known to be this sensor's."""
    bands, mean = cube.bands, smile.mean_bands()
    if len(mean) == len(bands):
        smile = smile.select(np.argsort(mean.centres)[np.argsort(np.argsort(bands.centres))])
    if len(mean) != len(bands) or np.any(
        np.abs(smile.centres.T - bands.centres) > 3 * bands.widths
    ):
        raise InputError(
            tr(
                "The smile table ({found} bands) is not for the cube's bands ({expected}). "
                "Give the table that belongs to this sensor."
            ).format(found=len(mean), expected=len(bands))
        )
    if smile.columns > MAX_COLUMNS:
        raise _other_detectors(smile, cube.raster.grid)
    return smile


def is_over_rows(smile: Smile, grid: Grid, is_turned: bool) -> bool:
    """Whether the smile's detectors are the rows. In a square cube, `is_turned` decides."""
    if smile.columns not in (grid.rows, grid.columns):
        raise _other_detectors(smile, grid)
    return is_turned if grid.rows == grid.columns else smile.columns == grid.rows


def _other_detectors(smile: Smile, grid: Grid) -> InputError:
    return InputError(
        tr(
            "The smile table has {found} columns and the cube has {expected}. For a cropped "
            "or rectified cube, also give the view geometry."
        ).format(found=smile.columns, expected=grid.columns)
    )


def in_metres(ranges: Raster) -> Raster:
    """A view of `ranges`, which are in metres unless they state another unit."""
    if ranges.count > 1 or ranges.quantity not in ("", Quantity.GEOMETRY):
        raise InputError(
            tr(
                "{name} is not a raster of ranges (RANGE), which has one band: each pixel's "
                "distance from the sensor, in metres."
            ).format(name=ranges.name)
        )
    return ranges.converted(metres_per(ranges.unit) or 1.0)
