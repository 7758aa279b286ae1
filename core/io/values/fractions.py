"""Numbers from 0 to 1, which files also hold in per cent or as whole numbers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...radiometry.bands import Bands
from ..units import Fraction
from . import fill
from .conversion import Conversion, Sample

OVERSHOOT = 1.05  # resampling and retrievals stray a little past 1
_SCALES = (1, 100, 1000, 10_000)
# Radiance per µm and temperatures lie above the first; radiance per cm⁻¹ stays below the second.
_HIGHEST_MEDIAN, _LOWEST_PEAK = 1.5, 0.25
_LOWEST_MEDIAN = 0.5  # of a scene that is not mostly metal
_LOWEST_SCALED_PEAK = 0.9  # nearly every surface comes closer to 1 in some band


@dataclass(frozen=True)
class Fractions:
    """A map of `content`, as errors call it. `least` is the lowest pixel, and the lowest median."""

    content: str
    least: tuple[float, float]
    scales: tuple[int, ...] = _SCALES

    def find(self, found: Conversion, sample: Sample) -> None:
        """Find the scale, unless the unit states it."""
        unit, scales, values = found.stored.unit, self.scales, sample.likely_data
        if isinstance(unit, Fraction) and unit.factor != 1:
            found.gain, scales = unit.factor, (1,)
        middle, high = np.percentile(found.quantity(values), [50, 90])
        scale = next((s for s in scales if high <= OVERSHOOT * s), 0)
        # A raster of something else, such as leaf area or temperature, fits a scale only loosely.
        # Those are never whole numbers, as sparse cover in per cent is.
        is_loose = scale > 1 and high < 0.1 * scale and (scale != 100 or np.any(values % 1))
        is_other = unit is not None and not isinstance(unit, Fraction)
        if not scale or middle < self.least[1] * scale or is_loose or is_other:
            raise InputError(
                tr(
                    "The values of {name}, about {value:.4g}, are not {content}. Check the layer "
                    "and its scale factor."
                ).format(name=found.stored.name, value=middle, content=self.content)
            )
        _divide(found, scale)
        found.limits = (self.least[0], OVERSHOOT)


@dataclass(frozen=True, eq=False)
class Emissivity:
    """A cube of it. The `listed` bands are not marked bad."""

    bands: Bands
    listed: np.ndarray

    def find(self, found: Conversion, sample: Sample) -> None:
        """Find the scale, unless the unit states it, and check that it is no other quantity."""
        stored = found.stored
        found.gain = stored.unit.factor if isinstance(stored.unit, Fraction) else 1.0
        spectra = stored.values(sample.rows)
        fill.in_bands(found, spectra, self.listed, found.findings.info)  # a retrieval leaves gaps
        if stored.is_labelled:
            return
        spectra = spectra[found.good]
        values = spectra[spectra > 0] * found.gain
        if np.median(values) > _HIGHEST_MEDIAN and found.gain == 1:
            self._find_scale(found, fill.in_cube(found, sample)[found.good])
            values = values * found.gain
        typical = float(np.median(values))
        if typical > _HIGHEST_MEDIAN or np.percentile(values, 99) < _LOWEST_PEAK:
            raise InputError(
                tr(
                    "The values of {name} are about {value:.4g}, so they are not emissivity, which "
                    "lies between 0 and 1. If they are radiance, retrieve the emissivity first, "
                    "for example with NEM. If they are scaled, set the raster's scale factor."
                ).format(name=stored.name, value=typical)
            )
        if typical < _LOWEST_MEDIAN:
            found.findings.warn(
                tr(
                    "The values are about {value:.2g}, which as emissivity fits only bare metal. "
                    "If they are reflectance, give 1 minus them (INPUT)."
                ).format(value=typical)
            )

    def _find_scale(self, found: Conversion, spectra: np.ndarray) -> None:
        """Radiance in microflicks or mW has the same size, but it has Planck's shape too."""
        spectra = spectra[:, np.all(spectra > 0, axis=0)]
        if not spectra.size:
            return
        middle, high = np.percentile(spectra.max(axis=0), [50, 90])
        scale = next(
            (s for s in _SCALES if _LOWEST_SCALED_PEAK * s <= middle <= high <= OVERSHOOT * s), 1
        )
        bands, upper = self.bands.select(found.good), np.percentile(spectra, 90, axis=1)
        planck = bands.planck.radiance(np.array([300.0]))[:, 0]
        misfits = [np.std(np.log(upper / shape)) for shape in (planck, planck * bands.centres**2)]
        if min(misfits) >= 0.6 * np.std(np.log(upper)):
            _divide(found, scale)


def _divide(found: Conversion, scale: int) -> None:
    found.gain /= scale
    if scale > 1:
        found.findings.info(tr("The values are divided by {scale}.").format(scale=scale))
