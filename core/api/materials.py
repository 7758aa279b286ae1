"""From emissivity to materials."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..io.emissivity import open_emissivity
from ..io.library import builtin_library, read_library
from ..io.tables.text import AnyPath
from ..jobs.materials import sam as job
from ..materials.angles import Measure
from ..radiometry.bands import Bands
from .arguments import BANDS, given_bands
from .call import Call, Source, choice, number, path_of, public
from .cubes import Values
from .result import Result


@public(BANDS)
def sam(
    emissivity: Source,
    *,
    library: AnyPath | None = None,
    materials: str | Sequence[str] = (),
    measure: str = "plain",
    max_angle: float | None = None,
    wavelength: Values | None = None,
    fwhm: Values | None = None,
    sensor: str | Bands | None = None,
) -> Result:
    """Each pixel's closest material, by the spectral angle mapper (Schläpfer 2022).

    Args:
        emissivity: From 0 to 1: a path, one spectrum, (bands, rows, columns), or a `Result`.
        library: The path of a spectral library. Default: the built-in one.
        materials: The names of those to look for. Default: all.
        measure: "plain", or "mean removed", which suits spectra whose level is not known.
        max_angle: In degrees; a pixel that is farther from every material gets none.

    Returns:
        `classes` (0 for none) with their `categories`, and `angles` (°) and `abundance`, which
        have a band for each material.
    """
    settings = job.SamSettings(
        materials if isinstance(materials, str) else ", ".join(materials),
        choice("measure", measure, {one.name.lower(): one for one in Measure}),
        None if max_angle is None else number("max_angle", max_angle, 0, 180),
    )
    with Call(
        "sam", ("CLASSES", "ANGLES", "ABUNDANCE"), measure=measure, max_angle=max_angle
    ) as call:
        raster = call.raster("emissivity", emissivity, is_cube=True)
        cube = open_emissivity(raster, given_bands(wavelength, fwhm, sensor), call.feedback)
        if library is None:
            spectra, settings = list(builtin_library()), replace(settings, span=job.WINDOW)
        else:
            spectra = read_library(path_of("library", library), feedback=call.feedback)
        job.sam(cube, spectra, call.outputs, settings, call.feedback)
        return call.result()
