"""A satellite's two thermal bands to surface temperature, with no weather data."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from enum import IntEnum
from functools import partial
from typing import Any

import numpy as np

from ...calibration.split_window import SplitWindow, emissivities
from ...calibration.split_window_fit import derive
from ...engine import Arrays, Block, Piece, Source, stream
from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...grid import Window
from ...i18n import tr, untranslated
from ...io.band_pair import BandPair
from ...io.display import styles
from ...io.libraries.airs import airs
from ...io.libraries.covers import cover
from ...io.outputs import Outputs
from ...io.products import Mark, Role
from ...io.rasters.mask import marks
from ...io.rasters.regrid import on_grid
from ...io.rasters.writer import Layout, Quantity
from ...io.units import TemperatureUnit
from ..checks import DARKEST
from ..layouts import cube_layout, temperature_layout
from .class_results import tell_of_classes, warn_of_no_emissivity
from .ground_pair import GivenGround, Ground, Pixels, ground_of

_NOISE = {"aster": 0.25, "": 0.1}  # K in each band, with its calibration
_EARTH_RADIUS, _USUAL_ORBIT = 6371e3, 705e3  # m
_EDGE = 3  # pixels around a cloud, as the USGS draws it
_LEAST_COVERAGE = 0.95
_DEPTH = 10  # values held for a pixel
_MANY = 0.05  # of the pixels
_WETTEST = 7.5  # cm


class Flag(IntEnum):
    """The bits of QUALITY. The first two stand alone."""

    NO_DATA = 1
    CLOUD = 2
    CLOUD_EDGE = 4
    LOW_EMISSIVITY = 8
    SHADOW = 16
    NOT_CLEAR = 32
    INTERPOLATED = 64


_FLAGS = {
    Flag.NO_DATA: (untranslated("no data"), "#999999"),
    Flag.CLOUD: (untranslated("cloud"), "#ffffff"),
    Flag.CLOUD_EDGE: (untranslated("edge of a cloud"), "#56b4e9"),
    Flag.LOW_EMISSIVITY: (untranslated("emissivity out of range"), "#cc79a7"),
    Flag.SHADOW: (untranslated("shadow of a cloud"), "#0072b2"),
    Flag.NOT_CLEAR: (untranslated("unlike clear air"), "#d55e00"),
    Flag.INTERPOLATED: (untranslated("interpolated by the provider"), "#e69f00"),
}


@dataclass(frozen=True)
class SplitSettings:
    """`water_vapour` is in cm, and `view_angle` in degrees off nadir at the sensor."""

    water_vapour: float | None = None
    view_angle: float | None = None
    mask_cloud_edges: bool = False
    mask_shadows: bool = False


def split_window(
    pair: BandPair,
    given: GivenGround,
    outputs: Outputs,
    settings: SplitSettings = SplitSettings(),
    unit: TemperatureUnit = TemperatureUnit.CELSIUS,
    feedback: Feedback = LOGGING,
) -> None:
    """Write OUTPUT, UNCERTAINTY, QUALITY and EMISSIVITY_USED."""
    grid = pair.scene.grid
    window, angles = _window_for(pair, settings, feedback)
    ground, flags = ground_of(pair, given, feedback), _flags_of(pair, settings, feedback)
    layouts = {
        "OUTPUT": temperature_layout(unit),
        "UNCERTAINTY": Layout(
            Quantity.UNCERTAINTY, ["one sigma"], "K", styles.Ramp(styles.SEQUENTIAL)
        ),
        "QUALITY": _quality_layout(),
        "EMISSIVITY_USED": cube_layout(Quantity.EMISSIVITY, "1", pair.bands),
    }
    sinks = {name: outputs.raster(name, grid, layout) for name, layout in layouts.items()}
    hidden = Flag.NO_DATA | Flag.CLOUD
    hidden |= Flag.CLOUD_EDGE * settings.mask_cloud_edges | Flag.SHADOW * settings.mask_shadows
    planck = pair.bands.planck.single_precision()

    def kernel(tally: Counter[Any], piece: Piece) -> Arrays:
        values, marked = piece.data[0], piece.data[1][0] if flags else None
        brightness = planck.temperature(values[:2]) if pair.is_radiance else values[:2]
        secant = 1 / np.cos(np.radians(np.fmin(np.abs(values[2]), 80))) if angles else None
        maps = values[2 + bool(angles) :]
        surface, is_water = ground.terms(Pixels(brightness[0], marked, maps, tally))
        if is_water is None and marked is not None:
            is_water = marked & np.uint8(Mark.WATER) != 0
        kelvin, sigma, is_strange = window.retrieve(brightness, surface, is_water, secant)
        quality = is_strange * np.uint8(Flag.NOT_CLEAR)
        if ground.given or given.emissivity:
            quality |= (surface[0] > 1 / DARKEST - 1) * np.uint8(Flag.LOW_EMISSIVITY)
        arrays = {"OUTPUT": unit.from_kelvin(kelvin), "UNCERTAINTY": sigma, "QUALITY": quality}
        if sinks["EMISSIVITY_USED"]:
            arrays["EMISSIVITY_USED"] = np.broadcast_to(emissivities(surface), brightness.shape)
        return arrays

    def compute(block: Block) -> Arrays:
        values, *maps = block.data
        marked = maps.pop() if flags else None
        quality = _quality(None if marked is None else marked[0], ~(np.minimum(*values) > 0))
        is_clear = quality & np.uint8(hidden) == 0
        arrays = {
            name: np.full((sink.count, *quality.shape), np.nan, np.float32)
            for name, sink in sinks.items()
            if name != "QUALITY" and sink
        }
        if is_clear.any():  # a third of a scene is fill or cloud, and is not worth computing
            clear = [np.array([band[is_clear] for one in (values, *maps) for band in one])]
            clear += [] if marked is None else [marked[0][is_clear][None]]
            run = Block(block.window, [one[:, None] for one in clear])
            found = run.per_pixel(partial(kernel, block.tally))
            for name, whole in arrays.items():
                for band, part in zip(whole, found[name].reshape(len(whole), -1)):
                    band[is_clear] = part
            is_lost, bits = np.isnan(found["OUTPUT"][0]), quality[is_clear] | found["QUALITY"][0]
            bits[is_lost] = Flag.NO_DATA
            quality[is_clear] = bits
            block.tally.update(kept=np.count_nonzero(~is_lost), lost=np.count_nonzero(is_lost))
        block.tally["data"] = np.count_nonzero(quality != Flag.NO_DATA.value)
        block.tally.update({flag.name: np.count_nonzero(quality & np.uint8(flag)) for flag in Flag})
        return {**arrays, "QUALITY": quality}

    sources = [one for one in (pair.source, angles, *ground.sources, flags) if one]
    tally = stream(grid, sources, compute, sinks, feedback, depth=_DEPTH)
    _tell(tally, ground, bool(flags), feedback)


def _window_for(
    pair: BandPair, settings: SplitSettings, feedback: Feedback
) -> tuple[SplitWindow, Source | None]:
    """The formula, and the source of each pixel's zenith angle if it needs that."""
    table, sensor, water = airs(), pair.sensor, settings.water_vapour
    if np.any(pair.bands.coverage(*table.wavelength[[0, -1]]) < _LEAST_COVERAGE):
        raise InputError(tr("The bands are too wide for a split window. Check their widths."))
    if sensor and not sensor.orbit:
        message = tr(
            "{sensor} is no satellite, but its view is taken to pass through the whole atmosphere. "
            "For an aircraft, use the recommended retrieval (retrieve)."
        )
        feedback.warn(message.format(sensor=sensor.title))
    if water is not None and water > _WETTEST:
        feedback.warn(
            tr(
                "No clear air holds {water:g} cm of water vapour. 10 mm is 1 (WATER_VAPOUR)."
            ).format(water=water)
        )
    orbit, swath = (sensor and sensor.orbit) or _USUAL_ORBIT, sensor.scan if sensor else 0
    layer = pair.scene.layer(Role.VIEW_ANGLE) if swath and settings.view_angle is None else None
    secant = _secant(settings.view_angle or 0, orbit)
    if secant > table.secants[-1]:
        raise InputError(tr("The view is too slanted for a split window. Check VIEW_ANGLE."))
    views = [(secant, secant)]
    if layer:
        views = [(one, one) for one in table.secants.tolist()]
        feedback.info(tr("Each pixel's view angle comes from {name}.").format(name=layer.name))
    elif sensor and swath and settings.view_angle is None:
        views = [(1, min(_secant(swath, orbit), table.secants[-2]))]
        feedback.info(
            tr(
                "The view angles are not beside the scene, so any of {sensor}'s is allowed for. "
                "For a small area, you can give its own (VIEW_ANGLE)."
            ).format(sensor=sensor.title)
        )
    noise = _NOISE.get(sensor.id if sensor else "", _NOISE[""])
    window = derive(table, pair.bands, noise, cover("water").in_bands(pair.bands)[0], views, water)
    return window, layer and on_grid(layer, pair.scene.grid)


def _secant(view_angle: float, orbit: float) -> float:
    """Of the zenith angle at the ground; infinite for a view that misses the Earth."""
    sine = np.sin(np.radians(view_angle)) * (1 + orbit / _EARTH_RADIUS)
    return float((1 - sine**2) ** -0.5) if abs(sine) < 1 else np.inf


def _flags_of(pair: BandPair, settings: SplitSettings, feedback: Feedback) -> Source | None:
    flags = marks(pair.scene)
    known = flags.known if flags else Mark(0)
    if not (known & Mark.CLOUD or pair.is_masked):
        if file := pair.scene.product.cloud_file:
            message = tr(
                "The cloud flags of {name} are not beside it ({file}), so clouds are taken for "
                "ground. Put that file into the same folder, or give a mask (MASK)."
            )
            feedback.warn(message.format(name=pair.scene.name, file=file))
        else:
            feedback.info(tr("No clouds are marked. If there are any, give a mask (MASK)."))
    asked = {
        "MASK_CLOUD_EDGES": settings.mask_cloud_edges and not known & Mark.CLOUD,
        "MASK_SHADOWS": settings.mask_shadows and not known & Mark.SHADOW,
    }
    if idle := [name for name, is_idle in asked.items() if is_idle]:
        message = tr("The scene has no flags for them, so these have no effect: {names}.")
        feedback.warn(message.format(names=", ".join(idle)))
    needs_edges = known & Mark.CLOUD and not known & Mark.CLOUD_EDGE
    return _WithEdges(flags) if flags and needs_edges else flags


@dataclass(frozen=True)
class _WithEdges:
    """For a provider that does not mark the edges of its clouds."""

    flags: Source
    count = 1

    def read(self, window: Window) -> np.ndarray:
        from scipy.ndimage import maximum_filter  # here, to keep SciPy out of QGIS's start-up

        found = self.flags.read(window.grown(_EDGE))[0]
        near = maximum_filter(found & np.uint8(Mark.CLOUD), 2 * _EDGE + 1) != 0
        return (found | near * np.uint8(Mark.CLOUD_EDGE))[None, _EDGE:-_EDGE, _EDGE:-_EDGE]


def _quality(marked: np.ndarray | None, is_missing: np.ndarray) -> np.ndarray:
    if marked is None:
        return is_missing.astype(np.uint8)
    quality = marked & np.uint8(Mark.CLOUD_EDGE | Mark.SHADOW)  # the same bits in both
    quality |= (marked & np.uint8(Mark.INTERPOLATED) != 0) * np.uint8(Flag.INTERPOLATED)
    np.copyto(quality, Flag.CLOUD.value, where=marked & np.uint8(Mark.CLOUD | Mark.CIRRUS) != 0)
    np.copyto(quality, Flag.NO_DATA.value, where=is_missing | (marked & np.uint8(Mark.FILL) != 0))
    return quality


def _quality_layout() -> Layout:
    categories = [styles.Category(0, tr("good"), "#ffffff", opaque=False)]
    for value in (1, 2, *range(4, 2 * max(Flag), 4)):
        named = [_FLAGS[flag] for flag in Flag if value & flag]
        name = " + ".join(tr(label) for label, _ in named)
        categories.append(styles.Category(value, name, named[-1][1]))
    style = styles.Categories(categories)
    return Layout(Quantity.FLAGS, ["quality"], style=style, dtype="uint8", no_data=255)


def _tell(tally: Counter[Any], ground: Ground, has_flags: bool, feedback: Feedback) -> None:
    if not tally["kept"]:
        raise InputError(
            tr("No pixel has an emissivity. Check that its raster overlaps the input, and its CRS.")
            if tally["lost"]
            else tr("No clear pixel is left. Check the mask, or pick a scene with less cloud.")
        )
    total = tally["data"] + tally["lost"]
    feedback.info(
        tr("Retrieved {count} of {total} pixels with data.").format(
            count=tally["kept"], total=total
        )
    )
    if has_flags:
        shares = {flag.name.lower(): tally[flag.name] / total for flag in Flag}
        message = tr(
            "Cloud, which is left out, covers {cloud:.0%}. Its edges cover {cloud_edge:.0%} and "
            "its shadows {shadow:.0%}."
        )
        feedback.info(message.format(**shares))
    tally["dark"] = tally["LOW_EMISSIVITY"]
    tell_of_classes(ground.given or 1.0, tally, feedback)
    if tally["lost"]:
        warn_of_no_emissivity(tally["lost"], feedback)
    if (share := tally["assumed"] / tally["kept"]) > _MANY:
        message = tr(
            "The red and near-infrared bands have no data for {share:.0%} of the pixels, where "
            "land half covered by plants is assumed."
        )
        feedback.warn(message.format(share=share))
    if not ground.given and (share := tally["bare"] / tally["kept"]) > _MANY:
        message = tr(
            "{share:.0%} of the pixels are mostly bare, and are taken for soil. Rock, roofs and "
            "roads among them come out too cold, by more than their uncertainty says, unless you "
            "give their emissivity."
        )
        feedback.info(message.format(share=share))
    if (share := tally["NOT_CLEAR"] / tally["kept"]) > _MANY:
        feedback.warn(
            tr(
                "In {share:.0%} of the pixels, the two bands differ as no clear air would make "
                "them, and QUALITY marks them. That is cloud, dust or fire, unless the bands, "
                "their unit or the water vapour are wrong."
            ).format(share=share)
        )
