"""Wavelengths as TIRkit writes them into a raster's metadata."""

from __future__ import annotations

import numpy as np

from ..radiometry.bands import Bands

CONSTANTS = ("k1_constant", "k2_constant")
_STORED_RESPONSE_POINTS = 400


def band_names(bands: Bands) -> list[str]:
    """Names such as "10.350 µm"."""
    return [f"{centre:.3f} µm" for centre in bands.centres]


def band_items(bands: Bands, good: np.ndarray | None, index: int) -> dict[str, dict[str, str]]:
    """One band's metadata by domain, as GDAL, QGIS and EnMAP-Box look for it."""
    centre, width = f"{bands.centres[index]:.9g}", f"{bands.widths[index]:.9g}"
    items = {"wavelength": centre, "fwhm": width, "wavelength_units": "Micrometers"}
    if good is not None:
        items["bbl"] = str(int(good[index]))
    if bands.responses:
        nodes = bands.responses[index].wavelength
        if len(nodes) > _STORED_RESPONSE_POINTS:
            nodes = np.linspace(nodes[0], nodes[-1], _STORED_RESPONSE_POINTS)
        pairs = np.column_stack([nodes, bands.response(index, nodes)])
        items["response"] = " ".join(f"{value:.7g}" for value in pairs.ravel())
    return {"": items, "IMAGERY": {"CENTRAL_WAVELENGTH_UM": centre, "FWHM_UM": width}}


def envi_items(bands: Bands, good: np.ndarray | None) -> dict[str, str]:
    """The same, as fields of an ENVI header."""
    lists = {"wavelength": bands.centres, "fwhm": bands.widths}
    if good is not None:
        lists["bbl"] = good.astype(np.int64)
    items = {key: "{" + ", ".join(f"{v:.9g}" for v in row) + "}" for key, row in lists.items()}
    return {**items, "wavelength_units": "Micrometers"}
