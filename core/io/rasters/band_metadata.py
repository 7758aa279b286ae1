"""Wavelengths in raster metadata: every convention that is read."""

from __future__ import annotations

import re

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...radiometry.bands import Response
from ...radiometry.planck import BandPlanck
from ..band_items import CONSTANTS as CONSTANTS
from ..band_items import band_items as band_items
from ..band_items import band_names as band_names
from ..band_items import envi_items as envi_items
from ..sensors import Sensor, sensors
from ..units import WavelengthUnit, wavelength_unit
from .envi import parse_list
from .raster import Raster

_IN_NAME = re.compile(
    r"(\d+(?:\.\d+)?)\s*(micromet\w*|microns?|[uµμ]m\b|nanomet\w*|nm\b|wavenumbers?|cm-1|cm⁻¹)",
    re.IGNORECASE,
)


def stated_wavelengths(
    raster: Raster,
) -> tuple[np.ndarray, np.ndarray | None, WavelengthUnit] | None:
    """Centres and, if stated, widths in µm, and the unit they came in; None if there are none."""
    centres = _numbers(raster, "wavelength", "wavelengths")
    widths = _numbers(raster, "fwhm", "bandwidth")
    label = raster.item("wavelength units") or raster.band_item(0, "wavelength units")
    in_micrometres = _numbers(raster, "FWHM_UM", domain="IMAGERY")
    if centres is None:
        centres = _numbers(raster, "CENTRAL_WAVELENGTH_UM", domain="IMAGERY")
        widths, label = None, "um"
    if centres is None:
        matches = [match for match in map(_IN_NAME.search, raster.band_names) if match]
        if len(matches) < raster.count:
            return None
        centres, label = np.array([float(match[1]) for match in matches]), matches[0][2]
    if not np.all(centres > 0):
        return None
    unit = wavelength_unit(label, centres)
    if widths is None or not np.all(widths > 0):
        # GDAL rounds these to 1 nm.
        usable = in_micrometres is not None and np.all(in_micrometres > 0)
        return unit.centres(centres), in_micrometres if usable else None, unit
    return unit.centres(centres), unit.widths(centres, widths), unit


def stated_responses(raster: Raster) -> tuple[Response, ...] | None:
    """The response curves that a TIRkit output carries."""
    texts = [raster.band_item(band, "response") for band in range(raster.count)]
    try:
        pairs = [parse_list(text).reshape(-1, 2) for text in texts]
    except ValueError:  # another program's item of the same name
        return None
    return tuple(Response(*pair.T) for pair in pairs) if min(map(len, pairs)) > 2 else None


def stated_sensor(raster: Raster) -> Sensor | None:
    """The preset of a provider's file."""
    identifier = raster.band_item(0, "tirkit_sensor")
    return next((preset for preset in sensors() if preset.id == identifier), None)


def stated_constants(raster: Raster) -> BandPlanck | None:
    """The K1 and K2 by which a provider defines its bands' brightness temperature."""
    k1, k2 = (_numbers(raster, key) for key in CONSTANTS)
    return None if k1 is None or k2 is None else BandPlanck(k1[:, None], k2[:, None])


def good_bands(raster: Raster) -> np.ndarray:
    """False for the bands that the bad-band list (bbl) marks."""
    flags = _numbers(raster, "bbl")
    return np.ones(raster.count, bool) if flags is None else flags != 0


def _numbers(raster: Raster, *keys: str, domain: str = "") -> np.ndarray | None:
    """A number for each band: from the ENVI header, the bands, or a list on the dataset."""
    total, chosen = raster.dataset.RasterCount, np.array(raster.numbers) - 1
    for key in keys:
        if raster.header and (listed := raster.header.numbers(key.lower(), total)) is not None:
            return listed[chosen]
        texts = [raster.band_item(band, key, domain) for band in range(raster.count)]
        try:
            if all(texts):
                return np.array([float(text.split()[0].replace(",", ".")) for text in texts])
            listed = parse_list(raster.item(key).strip("[]"))
        except (ValueError, IndexError):
            raise InputError(
                tr(
                    'The "{key}" metadata of {name} is not a list of numbers. '
                    "Correct it, or give a band table."
                ).format(key=key, name=raster.name)
            ) from None
        if len(listed) == total:
            return listed[chosen]
    return None
