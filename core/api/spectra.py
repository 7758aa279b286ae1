"""Bands, and Planck's law in them."""

from __future__ import annotations

import numpy as np

from ..calibration.singleband import LINE_WIDTH
from ..io import sensors
from ..radiometry.bands import Bands
from .arguments import BANDS, known_bands
from .call import number, numbers, public
from .cubes import Values


@public()
def sensor_bands(sensor: str) -> Bands:
    """The bands of a preset.

    Args:
        sensor: Its id or its name, in any case: "owl", "tasi", "hypercam", "hytes", "mako",
            "aster", "ecostress", "landsat8" and so on. The error for any other lists them all.

    Returns:
        A `Bands`.
    """
    return sensors.sensor(sensor).bands


@public(BANDS)
def blackbody_radiance(
    temperature: Values,
    *,
    wavelength: Values | None = None,
    fwhm: Values | None = None,
    sensor: str | Bands | None = None,
) -> np.ndarray:
    """Planck's law, averaged over each band, or at one `wavelength` that has no `fwhm`.

    Args:
        temperature: In K: one number, or an array of any shape.

    Returns:
        W/(m² sr µm), shaped (bands, …).
    """
    kelvin = numbers("temperature", temperature).astype(float)
    number("temperature (K)", float(np.nanmin(kelvin)), 100, 1e5)
    if (
        fwhm is None
        and wavelength is not None
        and len(np.unique(numbers("wavelength", wavelength))) == 1
    ):
        fwhm = LINE_WIDTH
    planck = known_bands(wavelength, fwhm, sensor)[0].planck
    return planck.radiance(kelvin.ravel()).reshape(-1, *kelvin.shape)
