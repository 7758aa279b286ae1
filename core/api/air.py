"""Three ways to an atmosphere table."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..atmosphere.table import Atmosphere
from ..io.air import atmosphere_table
from ..io.tables.text import AnyPath
from ..jobs.air import atmosphere
from ..radiometry.bands import Bands
from .arguments import BANDS, CONDITIONS, UNIT, VIEWS, known_bands, read_conditions
from .call import Call, Source, path_of, public
from .cubes import RANGES, SENSOR_FIT, Values, fitted_scene
from .result import Noted, Result


@public(BANDS, CONDITIONS)
def model_atmosphere(
    *,
    wavelength: Values | None = None,
    fwhm: Values | None = None,
    sensor: str | Bands | None = None,
    **conditions: Any,
) -> Atmosphere:
    """The built-in line-by-line atmosphere for a sensor's bands.

    Args:

    Returns:
        An `Atmosphere`.
    """
    bands, preset = known_bands(wavelength, fwhm, sensor)
    return atmosphere.model_atmosphere(bands, read_conditions(conditions, preset, Noted()), Noted())


@public(BANDS, UNIT, VIEWS, RANGES, SENSOR_FIT, CONDITIONS)
def fit_atmosphere(
    radiance: Source,
    *,
    wavelength: Values | None = None,
    fwhm: Values | None = None,
    sensor: str | Bands | None = None,
    unit: str | None = None,
    geometry: Source | None = None,
    smile: AnyPath | None = None,
    ranges: Source | None = None,
    repair: bool = True,
    calibration_uncertainty: float | None = None,
    positions: np.ndarray | None = None,
    readings: np.ndarray | None = None,
    **conditions: Any,
) -> Result:
    """The atmosphere that a cube's own spectra show. The conditions are its prior.

    Args:
        radiance: At the sensor: a path, one spectrum, (bands, rows, columns), or a `Result`.

    Returns:
        The `atmosphere`, and in `numbers` WATER_VAPOUR (cm), AIR_TEMPERATURE (°C), BAND_SHIFT
        (µm), BAND_WIDENING and GREY_SKY, each also with _SIGMA.
    """
    given = dict(locals())
    with Call("fit_atmosphere", (), **conditions) as call:
        scene = fitted_scene(call, given)
        return call.result(scene.findings.numbers(), scene.table)


@public()
def read_atmosphere(path: AnyPath) -> Atmosphere:
    """An atmosphere table that TIRkit or you wrote.

    Args:
        path: The CSV file.

    Returns:
        An `Atmosphere`.
    """
    return atmosphere_table.read_atmosphere(path_of("path", path))
