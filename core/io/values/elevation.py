"""Heights, in whatever unit."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...i18n import tr
from . import fill
from .conversion import Conversion, Sample

_UNITS = {  # in m
    r"(us|survey).*(ft|foot|feet)|(ft|foot|feet).*\b(us|survey)|ftus": 1200 / 3937,
    r"ft|foot|feet|fu(ß|ss)|\bpies?\b": 0.3048,
    r"\bcm\b|centimet": 0.01,
    r"\bdm\b|decimet": 0.1,
    r"\bmm\b|millimet": 0.001,
    r"\bkm\b|kilomet": 1000.0,
}
_LIMITS = (-998.0, 9000.0)  # m; the Dead Sea's floor lies at -730


def metres_per(label: str) -> float | None:
    """The size of a stated unit of length; None for the metre itself, and for anything else."""
    label = label.casefold().replace("_", " ").strip()
    return next((size for words, size in _UNITS.items() if re.search(words, label)), None)


@dataclass(frozen=True)
class Elevation:
    """In m. `label` is the stated unit; without one, heights have the CRS's, of `crs_unit` m."""

    label: str = ""
    crs_unit: float = 1.0

    def find(self, found: Conversion, sample: Sample) -> None:
        """Find the unit and the fill."""
        found.gain = metres_per(self.label) or (1.0 if self.label.strip() else self.crs_unit)
        found.limits = _LIMITS
        if found.gain != 1:
            message = tr("The heights are taken in steps of {step:.4g} m.")
            found.findings.info(message.format(step=found.gain))
        fill.in_heights(found, sample)
        if (middle := found.quantity(np.median(sample.likely_data))) > _LIMITS[1]:
            message = tr(
                "The heights of {name}, about {value:.0f} m, are above any ground. Set the unit of "
                "its band, or convert it to metres."
            )
            raise InputError(message.format(name=found.stored.name, value=middle))
