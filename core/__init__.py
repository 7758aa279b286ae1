"""Everything that works without QGIS. Units: µm, W/(m² sr µm), kelvin, metres.

The names in `__all__` are the Python interface; see docs/api.md. Each is loaded when it is first
used, so that QGIS starts without them.
"""

from __future__ import annotations

from typing import Any

from . import moved

VERSION = "0.1.0"

_HOMES = {
    "api.cubes": "retrieve nem tes defilte artemiss brightness_temperature sample_scene",
    "api.air": "model_atmosphere fit_atmosphere read_atmosphere",
    "api.single_band": "singleband splitwindow vicarious",
    "api.lines": "geocode join_lines",
    "api.materials": "identify unmix sam",
    "api.frames": "read_frame import_frames",
    "api.spectra": "sensor_bands blackbody_radiance",
    "api.result": "Result",
    "atmosphere.table": "Atmosphere",
    "radiometry.bands": "Bands",
    "grid": "Grid",
    "separation.result": "Quality",
    "errors": "TirkitError",
}
_MODULES = {name: module for module, names in _HOMES.items() for name in names.split()}
__all__ = [*_MODULES, "VERSION"]

moved.install()


def __getattr__(name: str) -> Any:
    if name not in _MODULES:
        return moved.submodule(__name__, name)
    return getattr(moved.load(f"{__name__}.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
