"""From a radiance cube to temperature and emissivity."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, Union

import numpy as np

from ..atmosphere.table import Atmosphere
from ..io.cube import Cube
from ..io.tables.text import AnyPath
from ..io.units import TemperatureUnit
from ..jobs.air.fit_atmosphere import fit_and_retrieve
from ..jobs.prepare import brightness_temperature as brightness
from ..jobs.prepare import sample_scene as sample
from ..jobs.scenes.fitted_scene import FitSettings, FittedScene
from ..jobs.scenes.opening import Given, open_scene
from ..jobs.temperature import nem as nem_job
from ..jobs.temperature import smoothness
from ..jobs.temperature import tes as tes_job
from ..radiometry.bands import Bands
from . import arguments
from .arguments import BANDS, CONDITIONS, MASK, TABLE, UNIT, VIEWS, given_bands
from .call import Call, Source, number, path_of, public
from .ground import read_plots
from .result import Result

Values = Union[np.ndarray, float]
_KELVIN = TemperatureUnit.KELVIN
_RETRIEVED = ("TEMPERATURE", "EMISSIVITY", "QUALITY", "UNCERTAINTY")
RANGES = """
    ranges: For a view along the ground, each pixel's distance in m: a path, or (rows, columns).
"""
SENSOR_FIT = """
    repair: Whether to mend the detector's stripes, dead elements and blinking values.
    calibration_uncertainty: One sigma of the sensor's calibration, in K.
    positions: (plots, 2): x and y of ground whose temperature is known, in the map's coordinates,
        or, if it has no georeferencing, column and row in pixels.
    readings: The temperature at each position, in K. They correct the sensor's gain.
"""
_SCENE = (BANDS, UNIT, TABLE, VIEWS, RANGES, MASK, CONDITIONS)


def read_given(call: Call, given: Mapping[str, Any]) -> Given:
    """The arguments of a retrieval, by their names, for `open_scene`."""
    bands = given_bands(given["wavelength"], given["fwhm"], given["sensor"])
    table, conditions, feedback = given.get("atmosphere"), given["conditions"], call.feedback
    rest = given["unit"], given.get("mask")
    geometry, ranges = (
        None if given[name] is None else call.raster(name, given[name], is_cube=name == "geometry")
        for name in ("geometry", "ranges")
    )
    return Given(
        lambda _: arguments.radiance_cube(
            call, given["radiance"], bands, *rest, gather=table is None
        ),
        lambda cube, height: arguments.read_conditions(
            conditions, cube.axis.sensor, feedback, height, cube.raster
        ),
        None if table is None else lambda cube: arguments.read_table(table, cube, conditions),
        geometry,
        ranges,
        None if given["smile"] is None else path_of("smile", given["smile"]),
    )


def fitted_scene(call: Call, given: Mapping[str, Any]) -> FittedScene:
    """The scene of a function that has the arguments of `SENSOR_FIT` too."""

    def settings(cube: Cube) -> FitSettings:
        sigma, plots = given["calibration_uncertainty"], None
        if given["positions"] is not None or given["readings"] is not None:
            plots = read_plots(given["positions"], given["readings"], cube.raster.grid)
        sigma = 0.0 if sigma is None else number("calibration_uncertainty", sigma, 0, 20)
        return FitSettings(bool(given["repair"]), sigma, plots)

    return open_scene(read_given(call, given), call.feedback, settings)


def _by_paper(name: str, job: Callable[..., None], given: Mapping[str, Any]) -> Result:
    wanted = _RETRIEVED[:3] if name == "nem" else _RETRIEVED
    with Call(name, wanted, **{**given, **given["conditions"]}) as call:
        scene = open_scene(read_given(call, given), call.feedback)
        job(scene, call.outputs, unit=_KELVIN, feedback=call.feedback)
        return call.result(air=scene.table)


@public(*_SCENE[:-1], SENSOR_FIT, CONDITIONS)
def retrieve(
    radiance: Source,
    *,
    wavelength: Values | None = None,
    fwhm: Values | None = None,
    sensor: str | Bands | None = None,
    unit: str | None = None,
    atmosphere: Atmosphere | AnyPath | None = None,
    geometry: Source | None = None,
    smile: AnyPath | None = None,
    ranges: Source | None = None,
    mask: Source | None = None,
    repair: bool = True,
    calibration_uncertainty: float | None = None,
    positions: np.ndarray | None = None,
    readings: np.ndarray | None = None,
    **conditions: Any,
) -> Result:
    """Temperature and emissivity, with the air fitted to the scene. It needs only the height.

    Args:
        radiance: At the sensor: a path, one spectrum, (bands, rows, columns), or a `Result`.

    Returns:
        `temperature` (K), `emissivity`, `uncertainty` (K, one sigma), `quality`, the fitted
        `atmosphere`, and in `numbers` what the fit found, and where the error comes from.
    """
    given = dict(locals())
    with Call("retrieve", _RETRIEVED, **{**given, **conditions}) as call:
        scene = fitted_scene(call, given)
        return call.result(
            fit_and_retrieve(scene, call.outputs, _KELVIN, call.feedback), scene.table
        )


@public(*_SCENE)
def nem(
    radiance: Source,
    *,
    max_emissivity: float = nem_job.DEFAULTS.max_emissivity,
    cold_threshold: float = 0.0,
    wavelength: Values | None = None,
    fwhm: Values | None = None,
    sensor: str | Bands | None = None,
    unit: str | None = None,
    atmosphere: Atmosphere | AnyPath | None = None,
    geometry: Source | None = None,
    smile: AnyPath | None = None,
    ranges: Source | None = None,
    mask: Source | None = None,
    **conditions: Any,
) -> Result:
    """The normalised emissivity method (Schläpfer 2022), under air that you describe.

    Args:
        radiance: At the sensor: a path, one spectrum, (bands, rows, columns), or a `Result`.
        max_emissivity: The emissivity that every surface is taken to reach, from 0.5 to 1.
        cold_threshold: The share of the median radiance below which a pixel is cold; 0 is off.

    Returns:
        `temperature` (K), `emissivity`, `quality` and the `atmosphere`.
    """
    given = dict(locals())
    settings = nem_job.NemSettings(
        number("max_emissivity", max_emissivity, 0.5, 1),
        number("cold_threshold", cold_threshold, 0, 1),
    )
    return _by_paper("nem", partial(nem_job.nem, settings=settings), given)


def _paper_method(name: str, job: Callable[..., None], summary: str) -> Callable[..., Result]:
    """One of the methods that have no argument of their own."""

    def method(
        radiance: Source,
        *,
        wavelength: Values | None = None,
        fwhm: Values | None = None,
        sensor: str | Bands | None = None,
        unit: str | None = None,
        atmosphere: Atmosphere | AnyPath | None = None,
        geometry: Source | None = None,
        smile: AnyPath | None = None,
        ranges: Source | None = None,
        mask: Source | None = None,
        **conditions: Any,
    ) -> Result:
        """{summary}, under air that you describe.

        Args:
            radiance: At the sensor: a path, one spectrum, (bands, rows, columns), or a `Result`.

        Returns:
            `temperature` (K), `emissivity`, `uncertainty` (K, one sigma, without the air's
            share), `quality` and the `atmosphere`.
        """
        given = {key: value for key, value in locals().items() if key not in ("name", "job")}
        return _by_paper(name, job, given)

    method.__name__ = method.__qualname__ = name
    method.__doc__ = (method.__doc__ or "").format(summary=summary)
    return public(*_SCENE)(method)


tes = _paper_method("tes", tes_job.tes, "ASTER's separation by spectral contrast (Gillespie 1998)")
defilte = _paper_method("defilte", smoothness.defilte, "Smoothness at the ground (DRDC 2009)")
artemiss = _paper_method("artemiss", smoothness.artemiss, "Smoothness at the sensor (Borel 2008)")


@public(BANDS, UNIT)
def brightness_temperature(
    radiance: Source,
    *,
    wavelength: Values | None = None,
    fwhm: Values | None = None,
    sensor: str | Bands | None = None,
    unit: str | None = None,
) -> Result:
    """The temperature of the blackbody that would be as bright, band by band.

    Args:
        radiance: A path, one spectrum, (bands, rows, columns), or a `Result`.

    Returns:
        `temperature` (K), with a band for each of the cube's.
    """
    with Call("brightness_temperature", {"OUTPUT": "temperature"}) as call:
        bands = given_bands(wavelength, fwhm, sensor)
        cube = arguments.radiance_cube(call, radiance, bands, unit, keep_clouds=True)
        brightness.brightness_temperature(cube, call.outputs, _KELVIN, call.feedback)
        return call.result()


@public(CONDITIONS)
def sample_scene(
    sensor: str | Bands = "owl",
    *,
    size: int = sample.DEFAULTS.size,
    noise: float = sample.DEFAULTS.noise,
    seed: int = sample.DEFAULTS.seed,
    faults: bool = sample.DEFAULTS.faults,
    **conditions: Any,
) -> Result:
    """A simulated landscape to try things on, with the truth behind it.

    Args:
        sensor: A preset's id, or a `Bands`.
        size: Pixels along each side.
        noise: One sigma, in W/(m² sr µm).
        seed: A whole number; another one gives another landscape and other noise.
        faults: Whether to add a real detector's stripes, dead elements and other faults.

    Returns:
        `radiance` in W/(m² sr µm), and the true `temperature` (K) and `emissivity`.
    """
    names = {"OUTPUT": "radiance", "TEMPERATURE": "temperature", "EMISSIVITY": "emissivity"}
    with Call("sample_scene", names, sensor=sensor, size=size, noise=noise, seed=seed) as call:
        bands, preset = arguments.known_bands(None, None, sensor)
        settings = sample.SampleSettings(
            int(number("size", size, 1, 4096)),
            number("noise", noise, 0, 10),
            int(number("seed", seed, 0, 2**31)),
            faults=bool(faults),
        )
        air = arguments.read_conditions(conditions, preset, call.feedback)
        sample.sample_scene(bands, air, call.outputs, settings, _KELVIN, call.feedback)
        return call.result()
