"""Which of the dock's values a step takes. The others are hidden, and never reach a run."""

from __future__ import annotations

from ..algorithms.shared.conditions import condition_fields
from ..core.i18n import tr
from .sheets import Values
from .steps import WITH_PLOTS, Content, definition

# What each kind of view is described by.
VIEWS = {"down": ("HEIGHT", "VIEW_ANGLE"), "level": ("DISTANCE", "RANGE"), "raster": ("GEOMETRY",)}
_OF_NAVIGATION = (
    *("DEM", "GROUND_ELEVATION", "FIELD_OF_VIEW", "CONTROL"),
    *("LINE_TIMES", "GEOID_HEIGHT", "MIRRORED"),
)
# Each of these says more about an input, and means nothing without it.
_DETAILS = {
    "FIELD": ("PLOTS",),
    "KINETIC": ("PLOTS",),
    "ZONE_FIELD": ("ZONES",),
    "MARGIN": ("ZONES",),
    "EMISSIVITY_FIELD": ("EMISSIVITY_POLYGONS",),
    "EMISSIVITY_TABLE": ("EMISSIVITY_POLYGONS", "EMISSIVITY_CLASSES"),
}
# These would get a number that the dock shows for another step, and lose their own default.
_OWN_DEFAULT = {"splitwindow": ("EMISSIVITY", "VIEW_ANGLE"), "flightmap": ("FIELD_OF_VIEW",)}
_LEFT_OUT = {Content.CUBE: ("PLOTS", "FIELD"), Content.MAP: ("KINETIC",)}


def applicable(algorithm: str, content: Content, values: Values) -> set[str]:
    """The names of the step's inputs that `values` leave a say."""
    fields = definition(algorithm).parameterDefinitions() if algorithm else ()
    known = {field.name() for field in fields if not field.isDestination()}
    view = values.get("VIEW", "down")
    unused = {name for kind, names in VIEWS.items() if kind != view for name in names}
    if values.get("RANGE") and "RANGE" in known:
        unused.add("DISTANCE")
    if algorithm == "geocode":
        unused |= {"GEOLOCATION"} if values.get("NAVIGATION") else {*_OF_NAVIGATION}
        unused |= {"GROUND_ELEVATION"} if values.get("DEM") else set()
    if values.get("ATMOSPHERE") and "ATMOSPHERE" in known:
        unused |= {"GEOMETRY", "RANGE", *(field.name() for field in condition_fields())}
    if algorithm not in WITH_PLOTS:
        unused |= {name for name, of in _DETAILS.items() if not any(map(values.get, of))}
    return known - {*unused, *_OWN_DEFAULT.get(algorithm, ()), *_LEFT_OUT.get(content, ())}


def lacking(algorithm: str, parameters: Values) -> str:
    """What the user has to choose before the step can run, or ""."""
    if algorithm in WITH_PLOTS and not parameters.keys() & {"PLOTS", "EVEN"}:
        return tr("Choose a layer of ground plots, or press New to make one.")
    if algorithm == "plotstatistics" and "ZONES" not in parameters:
        return tr("Choose the layer of plots, roofs or trees under Zones.")
    return ""
