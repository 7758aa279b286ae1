"""Keeps the import paths of earlier releases working: each gives the module that has moved."""

from __future__ import annotations

import sys
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

_CORE = __name__.rpartition(".")[0]
# Each folder, with the modules that once stood in the folder above it.
_FOLDERS = {
    "io.rasters": (
        "band_metadata envi envi_data fill raster raster_file regrid spectral tiff_pixels "
        "writer ground_images"
    ),
    "io.tables": ("band_table navigation polynomials readings smile table text times"),
    "io.air": ("absorption atmosphere_table libradtran model_output modtran sounding"),
    "io.frames": (
        "camera_frames cameras control_points dji exif flir frame_index frame_tags gpx "
        "map_space photo thermogram tie_points"
    ),
    "io.libraries": ("library_formats library_values"),
    "io.features": ("ground vectors zones"),
    "io.display": ("plot report styles vector_styles"),
    "jobs.prepare": ("brightness_temperature import_frames repair sample_scene"),
    "jobs.air": ("atmosphere compensate import_atmosphere in_scene panel_sky view_geometry"),
    "jobs.scenes": ("scene per_pixel_scene"),
    "jobs.temperature": ("nem polish probe retrieval singleband smoothness tes"),
    "jobs.calibrate": ("blackbody ground_report validate vicarious"),
    "jobs.materials": ("collect_spectra references sam"),
    "jobs.orthophotos": (
        "alignment compare compare_report flight frame_cameras frame_drift frame_layout "
        "hot_spots orient_frames orientation_report orthomosaic select_frames terrain "
        "tie_points track zonal"
    ),
}
MOVED = {
    f"{_CORE}.{folder.split('.')[0]}.{module}": f"{_CORE}.{folder}.{module}"
    for folder, modules in _FOLDERS.items()
    for module in modules.split()
}


def load(name: str) -> ModuleType:
    """Import a module. Not by importlib: QGIS watches __import__ to know what to unload."""
    module: ModuleType = __import__(name, fromlist=["__name__"])
    return module


def submodule(package: str, name: str) -> ModuleType:
    """A package's `__getattr__`: its module `name`, under a present or an earlier path."""
    full = f"{package}.{name}"
    if full in MOVED or full in sys.modules:
        return load(full)
    raise AttributeError(f"module {package!r} has no attribute {name!r}")


class _Finder(MetaPathFinder, Loader):
    serves = _CORE

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = load(MOVED[module.__name__])


def forget() -> None:
    """Drop the old names' entries, which QGIS does not know of when it unloads the plugin."""
    for name in MOVED:
        module, (package, _, own) = sys.modules.pop(name, None), name.rpartition(".")
        if module is not None and package in sys.modules:
            vars(sys.modules[package]).pop(own, None)


def install() -> None:
    """Serve the old names, in place of the finder of an earlier load."""
    forget()
    sys.meta_path[:] = [one for one in sys.meta_path if getattr(one, "serves", None) != _CORE]
    # First, so that files which an upgrade left at the old paths are never found.
    sys.meta_path.insert(0, _Finder())
