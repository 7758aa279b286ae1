"""The kinds of raster that several jobs write, each described and styled once."""

from __future__ import annotations

import numpy as np

from ..i18n import tr, untranslated
from ..io.display import styles
from ..io.rasters.band_metadata import band_names
from ..io.rasters.writer import Layout, Quantity
from ..io.units import TemperatureUnit
from ..radiometry.bands import Bands
from ..separation.result import Quality

# Red, green and blue (µm): quartz shows red, other silicates purple, carbonates green.
_FALSE_COLOUR = (11.3, 9.6, 8.6)

QUALITY_LABELS = {
    Quality.NO_DATA: untranslated("no data"),
    Quality.NO_SOLUTION: untranslated("no temperature fits"),
    Quality.NO_CONVERGENCE: untranslated("no convergence"),
    Quality.EMISSIVITY_RANGE: untranslated("emissivity out of range"),
    Quality.LOW_CONTRAST: untranslated("little contrast with the sky"),
    Quality.COLD_SHIFTED: untranslated("cold pixel"),
    Quality.SKY: untranslated("sky"),
    Quality.MENDED: untranslated("mended"),
}
_QUALITY_COLOURS = (
    *("#999999", "#000000", "#d55e00", "#cc79a7"),
    *("#e69f00", "#56b4e9", "#0072b2", "#d9f0d3"),
)
_ALONE = (Quality.NO_DATA, Quality.NO_SOLUTION, Quality.SKY)  # such a pixel has no other flag


def temperature_layout(
    unit: TemperatureUnit, quantity: Quantity = Quantity.SURFACE_TEMPERATURE
) -> Layout:
    """One band of temperature."""
    return Layout(quantity, [quantity.value.replace("_", " ")], unit.label, styles.Ramp())


def cube_layout(
    quantity: Quantity, unit: str, bands: Bands, good: np.ndarray | None = None
) -> Layout:
    """A band for each of `bands`, in false colour if there are enough."""
    usable = np.arange(len(bands)) if good is None else np.flatnonzero(good)
    chosen = [int(usable[bands.select(usable).nearest(target)]) for target in _FALSE_COLOUR]
    style: styles.Style = styles.FalseColour(chosen, common_stretch=quantity is Quantity.EMISSIVITY)
    if len(set(chosen)) < 3:
        style = styles.Ramp(band=chosen[1])
    return Layout(quantity, band_names(bands), unit, style, bands, good)


def quality_layout() -> Layout:
    """The `Quality` bits, with a name for each combination that can occur."""
    colours = dict(zip(Quality, _QUALITY_COLOURS))
    categories = [styles.Category(0, tr("good"), "#ffffff", opaque=False)]
    for value in range(1, 2 * max(Quality)):
        bits = [bit for bit in Quality if value & bit]
        if len(bits) == 1 or not set(bits) & set(_ALONE):
            name = " + ".join(tr(QUALITY_LABELS[bit]) for bit in bits)
            categories.append(styles.Category(int(value), name, colours[bits[0]]))
    style = styles.Categories(categories)
    return Layout(Quantity.FLAGS, ["quality"], style=style, dtype="uint8", no_data=255)
