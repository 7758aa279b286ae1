"""Whether an atmosphere takes the air's lines out of a scene's spectra, or puts some in."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..atmosphere.table import Atmosphere, Optics
from .misfit import ascending, spacing
from .nem import band_handicaps, highest_temperature
from .smoothness import fine_enough, fitted_bands
from .sums import running_means

_LINE_WIDTH = 0.12  # µm either side; what is broader counts as the surface's own


class LinesLeft(NamedTuple):
    """`share` of the table's lines that the spectra lack; negative if theirs are stronger.

    `size` is the RMS of that in emissivity, and `likeness` the correlation that shows it.
    """

    share: float
    size: float
    likeness: float


def lines_left(radiance: np.ndarray, optics: Optics, table: Atmosphere) -> LinesLeft | None:
    """For at-sensor `radiance` (bands, pixels); None if the bands cannot show lines."""
    centres = table.bands.centres
    chosen = ascending(centres, fitted_bands(table, (None, None)))
    if not fine_enough(centres[chosen]):
        return None
    reach = max(round(_LINE_WIDTH / spacing(centres[chosen])), 1)
    with np.errstate(all="ignore"):
        surface = optics.surface_radiance(radiance)
        kelvin = highest_temperature(surface, optics, band_handicaps(table), 0.97)
        optics, radiance = optics.select(chosen), radiance[chosen]
        contrast = optics.transmittance * (optics.planck.radiance(kelvin) - optics.sky)
        grey = optics.sensor_radiance(kelvin, np.array(0.97, np.float32))
        # The surface's own broad features also scale the sky's lines.
        broad = running_means((radiance - grey) * contrast, reach) / running_means(
            contrast**2, reach
        )
        expected = grey + broad * contrast
        left, lines = (
            (values - running_means(values, reach))[reach:-reach]
            for values in (radiance - expected, expected / optics.planck.radiance(kelvin))
        )
        left = left / optics.planck.radiance(kelvin)[reach:-reach]
        known = np.isfinite(left + lines).all(axis=0)
        if not known.any():
            return None
        # Warm and cold pixels have lines of opposite sign.
        sign = np.sign((lines[:, known] * lines[:, known].mean(axis=1, keepdims=True)).sum(axis=0))
        left, lines = (np.median(values[:, known] * sign, axis=1) for values in (left, lines))
        likeness = -(left @ lines) / np.sqrt((left @ left) * (lines @ lines))
        share = -(left @ lines) / (lines @ lines)
    return LinesLeft(float(share), float(abs(share) * np.sqrt(np.mean(lines**2))), float(likeness))
