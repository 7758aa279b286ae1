"""Three ways to an atmosphere table."""

from __future__ import annotations

from typing import Any

from ..atmosphere.table import Atmosphere
from ..feedback import LOGGING
from ..io.air import atmosphere_table
from ..io.tables.text import AnyPath
from ..jobs.air import atmosphere
from ..jobs.scenes.fitted_scene import FittedScene
from ..radiometry.bands import Bands
from .arguments import BANDS, CONDITIONS, UNIT, VIEWS, known_bands, read_conditions
from .call import Call, Source, path_of, public
from .cubes import Values, open_scene
from .result import Result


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
    return atmosphere.model_atmosphere(bands, read_conditions(conditions, preset, LOGGING))


@public(BANDS, UNIT, VIEWS, CONDITIONS)
def fit_atmosphere(
    radiance: Source,
    *,
    wavelength: Values | None = None,
    fwhm: Values | None = None,
    sensor: str | Bands | None = None,
    unit: str | None = None,
    geometry: Source | None = None,
    smile: AnyPath | None = None,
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
        scene = open_scene(call, FittedScene, given)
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
