"""How each algorithm meets its user: its page, the words that find it, and what it asks first."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...core.i18n import untranslated
from . import compat
from .fields import Field

_DRONE = untranslated("drone,UAV,DJI,FLIR,R-JPEG,camera,photo,orthomosaic")
_LST = untranslated("LST,land surface temperature,atmospheric correction")
_SATELLITE = untranslated("satellite,Landsat,ASTER,ECOSTRESS,VIIRS")
_CUBE = untranslated("hyperspectral,cube,HyTES,TASI,OWL,Telops")
_AIR = untranslated("water vapour,MODTRAN,radiosonde,ERA5,transmittance,atmospheric correction")
_GROUND = untranslated("calibration,validation,ground truth,drone,DJI,FLIR")
_LINES = untranslated("georeference,orthorectify,PARGE,IGM,GLT,SBET,swath,mosaic")
_MINERALS = untranslated("minerals,geology,classification,spectral library")

_AIR_FIRST = "HEIGHT GROUND_ELEVATION WATER_VAPOUR AIR_TEMPERATURE HUMIDITY"
_SCENE_FIRST = f"INPUT {_AIR_FIRST} ATMOSPHERE SENSOR"


class Entry(NamedTuple):
    """`page` is in docs/. `first` names the inputs in view, in order; without it, all stay."""

    page: str
    tags: tuple[str, ...]
    first: str = ""


_SEPARATION = Entry("methods/separation", (_LST, _CUBE), _SCENE_FIRST)
_ORTHOPHOTOS = Entry("guides/orthophotos", (_DRONE,))
_IN_SCENE = Entry("methods/in-scene", (_AIR, _CUBE))
_MATERIALS = Entry("guides/minerals", (_MINERALS,))
_CALIBRATION = Entry("guides/drone-camera", (_GROUND,))

ENTRIES = {
    "samplescene": Entry(
        "guides/cubes", (_CUBE,), "SENSOR SIZE NOISE FAULTS SKY FLIGHT_LINE HEIGHT WATER_VAPOUR"
    ),
    "brightnesstemperature": Entry("guides/landsat", (_SATELLITE, _CUBE)),
    "repair": Entry("methods/repair", (_CUBE,)),
    "importframes": Entry("methods/frames", (_DRONE,)),
    "atmosphere": Entry("methods/atmosphere", (_AIR,), f"INPUT SENSOR {_AIR_FIRST} PROFILE"),
    "fitatmosphere": Entry("methods/retrieve", (_AIR, _CUBE), f"INPUT {_AIR_FIRST} SENSOR"),
    "importatmosphere": Entry("methods/in-scene", (_AIR,)),
    "stac": _IN_SCENE,
    "isac": _IN_SCENE,
    "panelsky": _IN_SCENE._replace(
        first="INPUT PANEL PANEL_TEMPERATURE PANEL_EMISSIVITY HEIGHT WATER_VAPOUR ATMOSPHERE SENSOR"
    ),
    "viewgeometry": Entry("methods/geometry", (_CUBE,)),
    "compensate": Entry("methods/atmosphere", (_AIR, _CUBE), _SCENE_FIRST),
    "retrieve": Entry("guides/cubes", (_LST, _CUBE, _SATELLITE), _SCENE_FIRST),
    "nem": _SEPARATION._replace(
        first="INPUT HEIGHT GROUND_ELEVATION WATER_VAPOUR MAX_EMISSIVITY COLD_THRESHOLD "
        "ATMOSPHERE SENSOR"
    ),
    "defilte": _SEPARATION,
    "artemiss": _SEPARATION,
    "tes": _SEPARATION._replace(tags=(_LST, _CUBE, _SATELLITE)),
    "singleband": Entry(
        "guides/drone-camera",
        (_LST, _DRONE, _SATELLITE),
        "INPUT HEIGHT AIR_TEMPERATURE HUMIDITY EMISSIVITY WATER_VAPOUR GROUND_ELEVATION ATMOSPHERE",
    ),
    "polish": Entry("methods/separation", (_CUBE, _MINERALS)),
    "blackbody": _CALIBRATION,
    "vicarious": _CALIBRATION._replace(
        first="INPUT PLOTS FIELD KINETIC GROUND_IMAGES ROBUST WINDOW"
    ),
    "level": _CALIBRATION._replace(first="INPUT PLOTS FIELD EVEN KINETIC WINDOW"),
    "validate": _CALIBRATION._replace(first="INPUT PLOTS FIELD CLASS_FIELD WINDOW"),
    **dict.fromkeys(("sam", "identify", "unmix", "collectspectra"), _MATERIALS),
    "flightmap": _ORTHOPHOTOS._replace(
        tags=(_DRONE, _LST),
        first="INPUT AIR_TEMPERATURE HUMIDITY EMISSIVITY ZONES CONTROL PLOTS FIELD",
    ),
    **dict.fromkeys(("selectframes", "tiepoints", "orientframes", "orthomosaic"), _ORTHOPHOTOS),
    "compare": Entry("methods/compare", (_DRONE,)),
    "plotstatistics": Entry("methods/plots", (_GROUND,)),
    "splitwindow": Entry("guides/landsat", (_LST, _SATELLITE)),
    "geocode": Entry(
        "guides/lines",
        (_LINES, _CUBE, _SATELLITE),
        "INPUT NAVIGATION DEM GROUND_ELEVATION FIELD_OF_VIEW GEOLOCATION CONTROL RESOLUTION",
    ),
    "joinlines": Entry("guides/lines", (_LINES, _CUBE)),
}


def arranged(algorithm: str, fields: Sequence[Field]) -> list[Field]:
    """The inputs that matter first, the other inputs as advanced ones, and then the outputs."""
    first = ENTRIES[algorithm].first.split()
    if not first:
        return list(fields)
    named = {field.name(): field for field in fields}
    leading = [named.pop(name) for name in first]
    for field in leading:
        field.setFlags(field.flags() & ~compat.ADVANCED)
    for field in named.values():
        if not field.isDestination():
            field.setFlags(field.flags() | compat.ADVANCED)
    return [*leading, *named.values()]
