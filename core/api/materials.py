"""From emissivity to materials."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..errors import InputError
from ..i18n import tr
from ..io.emissivity import EmissivityCube, open_emissivity
from ..io.library import builtin_library, read_library
from ..io.sensors import Sensor
from ..io.tables.text import AnyPath
from ..jobs.materials import sam as job
from ..jobs.materials.identify import IdentifySettings
from ..jobs.materials.identify import identify as identify_job
from ..jobs.materials.unmix import UnmixSettings
from ..jobs.materials.unmix import unmix as unmix_job
from ..materials.angles import Measure
from ..materials.library import Spectrum
from ..radiometry.bands import Bands
from .arguments import BANDS, given_bands
from .call import Call, Source, choice, number, path_of, public
from .cubes import Values
from .result import Result


@public(BANDS)
def identify(
    emissivity: Source,
    *,
    library: AnyPath | None = None,
    materials: str | Sequence[str] | None = (),
    wavelength: Values | None = None,
    fwhm: Values | None = None,
    sensor: str | Bands | None = None,
) -> Result:
    """Each pixel's group, its material where the data can tell, and the confidence.

    Args:
        emissivity: From 0 to 1: a path, one spectrum, (bands, rows, columns), or a `Result`.
        library: The path of a spectral library. Default: the built-in one.
        materials: The names of the materials or groups to look for. Default: the common ones.
            "common" stands for those in a longer list, and "all" adds every rare one.

    Returns:
        `classes` with their `categories`, `groups` with their `group_names` (0 is unknown in
        both), and `confidence`, the probability that a pixel's class is right.
    """
    settings = IdentifySettings(_listed(materials))
    with Call(
        "identify", ("CLASSES", "GROUPS", "CONFIDENCE"), materials=settings.materials
    ) as call:
        cube = _cube(call, emissivity, given_bands(wavelength, fwhm, sensor))
        identify_job(cube, _own_library(call, library), call.outputs, settings, call.feedback)
        return call.result()


@public(BANDS)
def unmix(
    emissivity: Source,
    *,
    library: AnyPath | None = None,
    materials: str | Sequence[str] | None = (),
    wavelength: Values | None = None,
    fwhm: Values | None = None,
    sensor: str | Bands | None = None,
) -> Result:
    """Each material's fraction, by linear unmixing with a blackbody (Ramsey and Christensen 1998).

    Args:
        emissivity: From 0 to 1: a path, one spectrum, (bands, rows, columns), or a `Result`.
        library: The path of a spectral library. Default: the built-in one.
        materials: The names of the end members. Default: all of `library`, or eight built-in
            rock-forming minerals.

    Returns:
        `fractions`, with a band for each material, summing to 1, and then the blackbody's share
        (see `band_names`); and `residual`, the RMS emissivity that the fit leaves.
    """
    settings = UnmixSettings(_listed(materials))
    with Call("unmix", ("FRACTIONS", "RESIDUAL"), materials=settings.materials) as call:
        cube = _cube(call, emissivity, given_bands(wavelength, fwhm, sensor))
        unmix_job(cube, _own_library(call, library), call.outputs, settings, call.feedback)
        return call.result()


@public(BANDS)
def sam(
    emissivity: Source,
    *,
    library: AnyPath | None = None,
    materials: str | Sequence[str] | None = (),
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
        _listed(materials),
        choice("measure", measure, {one.name.lower(): one for one in Measure}),
        None if max_angle is None else number("max_angle", max_angle, 0, 180),
    )
    with Call(
        "sam", ("CLASSES", "ANGLES", "ABUNDANCE"), measure=measure, max_angle=max_angle
    ) as call:
        cube = _cube(call, emissivity, given_bands(wavelength, fwhm, sensor))
        if (spectra := _own_library(call, library)) is None:
            spectra, settings = list(builtin_library()), replace(settings, span=job.WINDOW)
        job.sam(cube, spectra, call.outputs, settings, call.feedback)
        return call.result()


def _listed(names: str | Sequence[str] | None) -> str:
    if isinstance(names, str) or names is None:
        return names or ""
    if not isinstance(names, Iterable):
        raise InputError(tr("{name} must be a name or a list of names.").format(name="materials"))
    return ", ".join(map(str, names))


def _cube(call: Call, emissivity: Source, bands: Bands | Sensor | None) -> EmissivityCube:
    raster = call.raster("emissivity", emissivity, is_cube=True)
    return open_emissivity(raster, bands, call.feedback)


def _own_library(call: Call, path: AnyPath | None) -> list[Spectrum] | None:
    return None if path is None else read_library(path_of("library", path), feedback=call.feedback)
