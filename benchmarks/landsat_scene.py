"""Writes a Level 1 scene of Landsat 8 as the USGS lays it out."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal, osr

SCENE = "LC08_L1TP_195025_20220704_20220708_02_T1"
GAIN, BIAS = 3.342e-4, 0.1
CONSTANTS = {"10": (774.8853, 1321.0789), "11": (480.8883, 1201.1442)}  # K1 and K2
CLEAR, WATER, SNOW, SHADOW, EDGE, CLOUD, CIRRUS = 21824, 21952, 30048, 23888, 21762, 22280, 54596
TRANSFORM = (500_000.0, 30.0, 0.0, 5_300_000.0, 0.0, -30.0)


def usgs_radiance(kelvin: Sequence[np.ndarray]) -> np.ndarray:
    """Of bands 10 and 11, from the brightness temperatures that the USGS's constants give."""
    return np.array([k1 / np.expm1(k2 / t) for t, (k1, k2) in zip(kelvin, CONSTANTS.values())])


def counts(
    radiance: np.ndarray, red: object = None, near: object = None, sun: float = 60.0
) -> dict[str, np.ndarray]:
    """Each band's stored values, from radiance (2, rows, columns) and reflectances."""
    layers = {f"B{n}": (values - BIAS) / GAIN for n, values in zip(CONSTANTS, radiance)}
    for name, values in (("B4", red), ("B5", near)):
        if values is not None:
            values = np.broadcast_to(values, radiance.shape[1:])
            layers[name] = (values * np.sin(np.radians(sun)) + 0.1) / 2e-5
    return {name: np.nan_to_num(np.rint(v)).astype(np.uint16) for name, v in layers.items()}


def write_scene(
    folder: Path, layers: Mapping[str, np.ndarray], sun: float = 60.0, options: Sequence[str] = ()
) -> Path:
    """The layers by the endings of their names, and the MTL. Returns band 10."""
    entries = {"SPACECRAFT_ID": '"LANDSAT_8"', "SUN_ELEVATION": sun}
    for band, constants in CONSTANTS.items():
        keys = ("RADIANCE_MULT", "RADIANCE_ADD", "K1_CONSTANT", "K2_CONSTANT")
        entries.update({f"{key}_BAND_{band}": v for key, v in zip(keys, (GAIN, BIAS, *constants))})
    for band in "45":
        entries[f"REFLECTANCE_MULT_BAND_{band}"], entries[f"REFLECTANCE_ADD_BAND_{band}"] = (
            2e-5,
            -0.1,
        )
    folder.mkdir(exist_ok=True)
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(32632)
    for name, values in layers.items():
        path, size = str(folder / f"{SCENE}_{name}.TIF"), values.shape[::-1]
        dataset = gdal.GetDriverByName("GTiff").Create(
            path, *size, 1, gdal.GDT_UInt16, list(options)
        )
        dataset.SetGeoTransform(TRANSFORM)
        dataset.SetSpatialRef(reference)
        dataset.WriteArray(values)
        dataset = None
    # Last, since GDAL removes it with any older band.
    lines = "".join(f"  {key} = {value}\n" for key, value in entries.items())
    (folder / f"{SCENE}_MTL.txt").write_text(lines + "END\n")
    return folder / f"{SCENE}_B10.TIF"
