"""The work behind the previews. It runs on a worker thread, from the same `Run` as Processing's."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, Optional

import numpy as np

from ..algorithms.shared.atmosphere import read_given, read_scene
from ..algorithms.shared.conditions import condition_fields, read_conditions
from ..algorithms.shared.cube import chosen_bands, read_cube
from ..algorithms.shared.emissivity import read_emissivity
from ..algorithms.shared.fit import read_fitted_scene
from ..algorithms.shared.run import Run
from ..algorithms.shared.temperature import read_map
from ..algorithms.singleband import read_correction
from ..algorithms.splitwindow import read_split_window
from ..core.atmosphere.conditions import Conditions
from ..core.atmosphere.table import Atmosphere
from ..core.errors import TirkitError
from ..core.i18n import tr
from ..core.io.cube import Cube
from ..core.io.library import builtin_library
from ..core.io.rasters.spectral import SpectralAxis
from ..core.io.single_band import stated_band
from ..core.io.temperature import TemperatureMap
from ..core.jobs.air.atmosphere import model_atmosphere, site_profile
from ..core.jobs.scenes.fitted_scene import FittedScene
from ..core.jobs.scenes.scene import Scene
from ..core.jobs.temperature import probe
from ..core.jobs.temperature.band_air import GivenAir, with_flight
from ..core.jobs.temperature.nem import nem_method
from ..core.jobs.temperature.retrieval import Method
from ..core.jobs.temperature.smoothness import artemiss_method, defilte_method
from ..core.jobs.temperature.tes import tes_method
from ..core.radiometry.bands import Bands
from ..core.separation.result import Quality
from .steps import WITH_PLOTS
from .worker import Notes

_METHODS: dict[str, Callable[..., Method]] = {
    "retrieve": lambda scene, feedback: scene.estimator,
    "nem": nem_method,
    "defilte": defilte_method,
    "artemiss": artemiss_method,
    "tes": tes_method,
}
_WINDOW = np.linspace(7.5, 13.5, 121)  # µm; where the air is plotted for a single band
_NONE = np.empty(0)

Point = Optional[tuple[float, float]]  # in the layer's CRS


@dataclass(frozen=True)
class Detected:
    """What the layer was found to be, or why it cannot be read."""

    text: str
    is_problem: bool = False


@dataclass(frozen=True)
class Water:
    """The water vapour (cm) that is used if none is given."""

    column: float
    source: Literal["climate", "humidity", "scene"]


@dataclass(frozen=True)
class Air:
    """The atmosphere, and the reasons to doubt it."""

    table: Atmosphere
    warnings: Sequence[str]


@dataclass(frozen=True)
class SuppliedAir:
    """The scene came with an atmosphere for each pixel, and that is used."""


@dataclass(frozen=True, eq=False)
class Pixel:
    """A retrieval in bands at `centres`, or else a `note` that says why there is none."""

    note: str = ""
    retrieval: probe.PixelRetrieval | None = None
    centres: np.ndarray = field(default_factory=lambda: np.empty(0))
    likenesses: Sequence[probe.Likeness] = ()


@dataclass(frozen=True)
class Problem:
    """Why there is no atmosphere."""

    text: str


@dataclass
class Memory:
    """A fit takes seconds, so it is kept with its warnings until the values change."""

    fitted: tuple[FittedScene, list[str]] | None = None


def preview(
    run: Run, algorithm: str, point: Point, wants_cold_map: bool, memory: Memory, notes: Notes
) -> Iterator[object]:
    """Yield the findings above and a `probe.ColdMap`, the quickest first."""
    run.feedback = notes
    with run:
        try:
            if algorithm in _AS_THEY_ARE:
                yield from _AS_THEY_ARE[algorithm](run, point)
                return
            yield _water(read_conditions(run, needs_height=False))
            if algorithm in _METHODS:
                yield from _preview_cube(run, algorithm, point, wants_cold_map, memory, notes)
            else:
                yield from _preview_band(run, point, notes)
        except TirkitError as error:
            yield from _blame(run, algorithm, error)


def _water(conditions: Conditions) -> Water:
    column = site_profile(replace(conditions, water_vapour=None)).water_column()
    return Water(column, "climate" if conditions.humidity is None else "humidity")


def _blame(run: Run, algorithm: str, error: TirkitError) -> Iterator[object]:
    """Read the layer alone, to tell a fault of its own from one of the atmosphere."""
    try:
        if algorithm in _AS_THEY_ARE:
            raise error
        if algorithm in _METHODS:
            yield _describe_cube(read_cube(run))
        else:
            yield _describe_band(run, read_map(run, allow_radiance=True))
        yield Problem(str(error))
    except TirkitError as own:
        yield Detected(str(own), is_problem=True)


def _describe_bands(axis: SpectralAxis) -> str:
    centres = axis.bands.centres
    bands = tr("{count} bands, {first:.1f}-{last:.1f} µm").format(
        count=len(centres), first=centres.min(), last=centres.max()
    )
    return f"{axis.sensor.title} · {bands}" if axis.sensor else bands


def _describe_cube(cube: Cube) -> Detected:
    return Detected(f"{_describe_bands(cube.axis)}\n{tr('Radiance')} · {cube.unit.label}")


def _describe_band(run: Run, mosaic: TemperatureMap) -> Detected:
    stated = stated_band(mosaic.raster, chosen_bands(run), run["WAVELENGTH"], run.feedback)
    band = tr("Sensor not stated")
    if stated.sensor is not None:
        band = stated.sensor.title
    elif stated.bands is not None:
        band = f"{stated.bands.centres[0]:.2f} µm"
    return Detected(f"{band}\n{tr('One band')} · {mosaic.unit.label}")


def _fitted_scene(run: Run, memory: Memory, notes: Notes) -> FittedScene:
    if memory.fitted is None:
        memory.fitted = read_fitted_scene(run, notes), notes.warnings[:]
        return memory.fitted[0]
    scene, warnings = memory.fitted
    given = read_given(run)
    cube = given.opened()[0]
    notes.warnings[:] = warnings
    return scene.reopened(cube, given.geometry, given.ranges)


def _preview_cube(
    run: Run, algorithm: str, point: Point, wants_cold_map: bool, memory: Memory, notes: Notes
) -> Iterator[object]:
    scene: Scene
    if algorithm == "retrieve":
        yield _describe_cube(read_cube(run))
        notes.warnings.clear()  # the cube is read again
        scene = fitted = _fitted_scene(run, memory, notes)
        water = fitted.findings.quantities.get("WATER_VAPOUR")
        if water and fitted.findings.fit.pixels:
            yield Water(water.value, "scene")
    else:
        scene = read_scene(run)
        yield _describe_cube(scene.cube)
    yield Air(scene.atmosphere, notes.warnings[:])
    if point is not None:
        method = _METHODS[algorithm](scene, feedback=notes)
        if pixel := probe.pixel_at(scene.grid, *point):
            found, bands = probe.retrieve_pixel(scene, method, pixel), scene.atmosphere.bands
            like = probe.likenesses(found.emissivity, bands, builtin_library())
            yield Pixel("", found, bands.centres, like)
        else:
            yield _outside()
    if wants_cold_map:
        yield probe.cold_map(scene, notes)


def _preview_band(run: Run, point: Point, notes: Notes) -> Iterator[object]:
    mosaic, correction = read_correction(run)
    table, warnings = correction.atmosphere, notes.warnings[:]
    yield _describe_band(run, mosaic)
    if point is not None:
        pixel = probe.pixel_at(mosaic.raster.grid, *point)
        found = pixel and probe.correct_pixel(mosaic, correction, pixel, notes)
        yield Pixel("", found, table.bands.centres) if found else _outside()
    if correction.air_maps:
        yield SuppliedAir()
        return
    if not run["ATMOSPHERE"]:
        sensor = stated_band(mosaic.raster, chosen_bands(run), run["WAVELENGTH"], notes).sensor
        given = GivenAir(
            run.changed(*(one.name() for one in condition_fields())),
            lambda needs_height: read_conditions(run, sensor, needs_height=needs_height),
        )
        conditions = with_flight(mosaic, given, notes)
        yield _water(conditions)
        table = model_atmosphere(Bands.contiguous(_WINDOW), conditions, notes)
    yield Air(table, warnings)


def _stored(kelvin: float = np.nan, emissivity: np.ndarray = _NONE) -> probe.PixelRetrieval:
    """A pixel of a finished map, which has no radiances."""
    quality = 0 if np.isfinite([kelvin, *emissivity]).any() else Quality.NO_DATA
    return probe.PixelRetrieval(_NONE, _NONE, _NONE, emissivity, kelvin, quality)


def _preview_emissivity(run: Run, point: Point) -> Iterator[object]:
    cube = read_emissivity(run)
    yield Detected(f"{_describe_bands(cube.axis)}\n{tr('Emissivity')}")
    if point is not None:
        pixel, bands = probe.pixel_at(cube.raster.grid, *point), cube.bands.select(cube.good)
        if pixel is None:
            yield _outside()
            return
        emissivity = cube.raster.read(pixel)[cube.good, 0, 0]
        like = probe.likenesses(emissivity, bands, builtin_library())
        yield Pixel("", _stored(emissivity=emissivity), bands.centres, like)


def _preview_map(run: Run, point: Point) -> Iterator[object]:
    mosaic = read_map(run)
    yield Detected(f"{tr('Temperature map')} · {mosaic.unit.label}")
    if point is not None:
        pixel = probe.pixel_at(mosaic.raster.grid, *point)
        found = pixel and _stored(mosaic.raster.read(pixel).item())
        yield Pixel("", found) if found else _outside()


def _preview_pair(run: Run, _: Point) -> Iterator[object]:
    pair = read_split_window(run)[0]
    text = tr("Two thermal bands measure the air, so no weather is needed.")
    yield Detected(f"{pair.sensor.title}\n{text}" if pair.sensor else text)


# These steps are given no air, so their previews show what the layer holds.
_AS_THEY_ARE = {
    "identify": _preview_emissivity,
    "splitwindow": _preview_pair,
    **dict.fromkeys(WITH_PLOTS, _preview_map),
}


def _outside() -> Pixel:
    return Pixel(tr("That point is outside the layer."))
