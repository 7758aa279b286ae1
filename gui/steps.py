"""What the user has, and the steps that lead on from it."""

from __future__ import annotations

from contextlib import suppress
from enum import Enum, auto
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsApplication

from ..core.errors import TirkitError
from ..core.i18n import untranslated
from ..core.io.band_pair import has_pair
from ..core.io.frames.single_file import read_camera_file
from ..core.io.rasters.raster import Raster
from ..core.io.rasters.writer import Quantity


class Content(Enum):
    """What a layer, a file or a folder holds."""

    CUBE = auto()
    EMISSIVITY = auto()
    BAND = auto()  # one thermal band, not yet corrected for emissivity
    MAP = auto()  # surface temperature
    FRAMES = auto()
    OTHER = auto()  # a result from which no step starts, such as flags or one band of emissivity


class Step(NamedTuple):
    """An algorithm's name in the list, its result's name, and what goes on from which output.

    `preview` is the algorithm whose preview it shows, if not its own; "" for none.
    """

    title: str
    result: str
    then: str = ""
    output: str = "OUTPUT"
    preview: str | None = None


STEPS = {
    "retrieve": Step(
        untranslated("Recommended"), untranslated("retrieved"), "identify", "EMISSIVITY"
    ),
    **{
        method: Step(method.upper(), method.upper(), "identify", "EMISSIVITY")
        for method in ("nem", "defilte", "artemiss", "tes")
    },
    "identify": Step(untranslated("Identify materials"), untranslated("materials")),
    "flightmap": Step(untranslated("Map the flight"), untranslated("map"), "level", preview=""),
    "singleband": Step(untranslated("Correct for the air"), untranslated("corrected"), "level"),
    "splitwindow": Step(untranslated("Correct with two bands"), untranslated("corrected")),
    "level": Step(untranslated("Calibrate: offset, slope"), untranslated("levelled"), "validate"),
    "vicarious": Step(
        untranslated("Calibrate: offset, gain"), untranslated("calibrated"), "validate"
    ),
    "validate": Step(untranslated("Check with other plots"), untranslated("checked")),
    "plotstatistics": Step(
        untranslated("Temperature of plots"), untranslated("plots"), preview="validate"
    ),
    "geocode": Step(untranslated("Put on the map"), untranslated("geocoded"), preview=""),
}
WITH_PLOTS = ("level", "vicarious", "validate")
# The first is the default. Other software's emissivity is not marked, and passes for a cube.
OFFERED = {
    Content.CUBE: ("retrieve", "nem", "defilte", "artemiss", "tes", "identify"),
    Content.EMISSIVITY: ("identify",),
    Content.BAND: ("singleband", *WITH_PLOTS, "plotstatistics"),
    Content.MAP: (*WITH_PLOTS, "plotstatistics"),
    Content.FRAMES: ("flightmap",),
    Content.OTHER: (),
}
_UNCORRECTED = (
    *(Quantity.UNSTATED, Quantity.RADIANCE, Quantity.SURFACE_RADIANCE),
    *(Quantity.BRIGHTNESS_TEMPERATURE, Quantity.SURFACE_BRIGHTNESS_TEMPERATURE),
)
_ALSO_MADE = {"QUALITY", "REPORT"}  # outputs that a dialog skips unless asked
_OF_ZONES = {"ZONE_LAYER", "STATISTICS"}
_LEAST_SPECTRUM = 3  # bands


class Offer(NamedTuple):
    """What a source holds, and the steps that suit it."""

    content: Content
    steps: tuple[str, ...]


def definition(algorithm: str) -> Any:
    """The algorithm in the registry, which replaces it whenever the toolbox is refreshed."""
    registry: Any = QgsApplication.processingRegistry()
    return registry.algorithmById(f"tirkit:{algorithm}")


def outputs_of(algorithm: str, *, has_zones: bool) -> list[Any]:
    """The outputs that the dock asks a step for."""
    fields = definition(algorithm).destinationParameterDefinitions()
    made = {field.name() for field in fields if field.createByDefault()} | _ALSO_MADE
    made |= {"UNCERTAINTY"} if algorithm == "flightmap" else set()
    made = made | _OF_ZONES if has_zones else made - _OF_ZONES
    return [field for field in fields if field.name() in made]


def previewed(algorithm: str) -> str:
    """The algorithm whose preview a step shows, or ""."""
    chosen = STEPS[algorithm].preview if algorithm else ""
    return algorithm if chosen is None else chosen


def offer_for(layer: Any, path: str | None = None) -> Offer:
    """For `path` if there is one, or else for `layer`. The preview explains what cannot be read."""
    if not path and (layer is None or not layer.isValid()):
        return _usual(Content.CUBE)
    source, is_folder = path or layer.source(), bool(path) and Path(str(path)).is_dir()
    try:
        if not is_folder and read_camera_file(source):  # QGIS shows its picture, in three bands
            return _usual(Content.BAND)
    except TirkitError:
        return _usual(Content.BAND)
    with suppress(TirkitError), Raster(source) as raster:
        if not is_folder or raster.product.name:  # a satellite's scene is a folder too
            return _for_raster(raster, 1 if path else layer.bandCount() - bool(raster.alpha))
    if is_folder:
        return _usual(Content.FRAMES)
    return _usual(Content.BAND if path or layer.bandCount() == 1 else Content.CUBE)


def _usual(content: Content) -> Offer:
    return Offer(content, OFFERED[content])


def _for_raster(raster: Raster, bands: int) -> Offer:
    if raster.quantity == Quantity.SURFACE_TEMPERATURE:
        content = Content.MAP
    elif raster.quantity == Quantity.EMISSIVITY and bands >= _LEAST_SPECTRUM:
        content = Content.EMISSIVITY
    elif raster.quantity not in _UNCORRECTED:
        content = Content.OTHER
    else:
        content = Content.BAND if bands == 1 else Content.CUBE
    steps = OFFERED[content]
    if content is Content.BAND and has_pair(raster):
        steps = ("splitwindow", *steps)
    elif content is Content.CUBE and has_pair(raster):
        steps = (*steps, "splitwindow")
    if raster.grid.transform is None or "GEOLOCATION" in raster.grid.domains:
        steps = (*steps, "geocode")
    return Offer(content, steps)
