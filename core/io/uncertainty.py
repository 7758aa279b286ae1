"""The raster that gives a temperature map's uncertainty."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .rasters.raster import Raster
from .rasters.writer import Quantity

UNCERTAINTY_ITEM = "TIRKIT_UNCERTAINTY"  # in a map's metadata

_LARGEST = 100.0  # K in one pixel; beyond it is a fill value
_LARGEST_TYPICAL = 15.0  # K; more is a temperature, or in hundredths


def open_uncertainty(raster: Raster) -> Raster:
    """A view that reads one sigma in K."""
    view = raster.select([0]).between(0, np.inf)
    values = view.sample()
    values = values[np.isfinite(values)]
    is_large = not raster.quantity and values.size and np.median(values) > _LARGEST_TYPICAL
    if is_large or raster.quantity not in ("", Quantity.UNCERTAINTY):
        raise InputError(
            tr(
                "{name} does not hold an uncertainty in K. Check the layer and its scale factor "
                "(UNCERTAINTY)."
            ).format(name=raster.name)
        )
    return view.between(0, _LARGEST)


def uncertainty_path(raster: Raster) -> Path | None:
    """The file that a map names as its uncertainty, if that exists."""
    path = Path(raster.path).parent / raster.item(UNCERTAINTY_ITEM)
    return path if path.is_file() else None


def uncertainty_beside(raster: Raster, feedback: Feedback) -> Raster | None:
    """The uncertainty that was written with a map, unless it has gone or is of another run."""
    if not (path := uncertainty_path(raster)):
        return None
    found = raster.beside(str(path))
    is_of_run = found.item("TIRKIT_PARAMETERS") == raster.item("TIRKIT_PARAMETERS")
    if not (is_of_run and found.quantity == Quantity.UNCERTAINTY):
        return None
    feedback.info(
        tr("{name}: the uncertainty is read from {file}.").format(name=raster.name, file=found.name)
    )
    return open_uncertainty(found)
