"""ECOSTRESS's Level 1 radiance: a swath in HDF5, or tiles with a GeoTIFF for each layer."""

from __future__ import annotations

import math
import re

from ..units import RADIANCE_LABEL
from .product import Entry, Mark, Product, Role, preset_items, time_in

_LAYER = re.compile(
    r"(?:.*ECO(?:STRESS|v\d{3})_.*?|.*/Radiance/)"
    r"(radiance_([1-5])(?!\d)|data_quality_[1-5]|cloud_mask|Cloud_final|CloudMask|cloud|water)"
    r"(?![a-z])"
)
_GRANULE = re.compile(r"_\d{5}_\d{3}(?:_\w{5})?_\d{8}T\d{6}")  # orbit, scene, tile and time
_FLAGS = {
    "data_quality": {Mark.INTERPOLATED: (255, 1)},
    "CloudMask": {Mark.CLOUD: (3, 3)},  # Collection 1: the test was made, and found cloud
    "water": {Mark.WATER: (255, 1)},
}


def read(entry: Entry) -> list[Product]:
    """A band of radiance, or a layer of flags."""
    if not (named := _LAYER.match(entry.label)):
        return []
    layer, number = named.groups()
    if not number:
        return [Product(layer, flags=_FLAGS.get(layer.rstrip("_12345"), {Mark.CLOUD: (255, 1)}))]
    granule = found[0] if (found := _GRANULE.search(entry.label)) else ""

    def beside(product: str, ending: str) -> list[str]:
        return entry.neighbours(f"ECO*_{product}{granule}*{ending}") if granule else []

    def arrays(product: str, *names: str) -> list[str]:
        return [f'HDF5:"{file}"://{name}' for file in beside(product, ".h5") for name in names]

    layers = {
        Role.QUALITY: [entry.renamed(layer, f"data_quality_{number}")],
        Role.CLOUDS: [
            entry.renamed(layer, "cloud"),
            *arrays("L2_CLOUD", "SDS/Cloud_final", "SDS/CloudMask"),
            *arrays("L2_LSTE", "SDS/cloud_mask"),
            *beside("L2T_LSTE", "_cloud.tif"),
        ],
        Role.WATER: [entry.renamed(layer, "water")],
        Role.GEOLOCATION: beside("L1B_GEO", ".h5"),
        Role.VIEW_ANGLE: [
            *arrays("L1B_GEO", "Geolocation/view_zenith"),
            *beside("L2T_LSTE", "_view_zenith.tif"),
        ],
    }
    known = Product(
        layer,
        preset_items("ecostress", int(number) - 1),
        RADIANCE_LABEL,
        valid=(0, math.inf),  # -9999 is fill, and -9998 and -9997 are stripes and ground not seen
        time=time_in(entry.label),
        scene=granule,
        thermal=[entry.renamed(layer, f"radiance_{n}") for n in range(1, 6)],
        layers=layers,
        cloud_file="L2_CLOUD" if '"' in entry.source else "cloud.tif",
    )
    return [known]
