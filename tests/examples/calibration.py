import numpy as np
from support import pixel_box, pixel_point, write_raster, write_vectors

__all__ = ["blackbody", "level", "plotstatistics", "singleband", "validate", "vicarious"]


def _mosaic(folder):
    celsius = np.repeat([15.0, 22.0, 31.0, 40.0], 5) + np.random.default_rng(0).normal(
        0, 0.2, (9, 20)
    )
    return write_raster(folder / "mosaic.tif", celsius)


def singleband(folder):
    emissivity = write_raster(folder / "emissivity.tif", np.full((9, 20), 0.96))
    conditions = {"HEIGHT": 60, "AIR_TEMPERATURE": 22, "HUMIDITY": 50}
    return {"INPUT": _mosaic(folder), "EMISSIVITY_RASTER": emissivity, **conditions}


def blackbody(folder):
    (folder / "readings.csv").write_text("camera,blackbody\n12.6,10\n22.5,20\n32.8,30\n42.7,40\n")
    return {"INPUT": folder / "readings.csv"}


def validate(folder):
    shapes = [pixel_box(2, 0, 5, 5), pixel_box(2, 5, 5, 5), pixel_box(2, 10, 5, 5)]
    readings = zip([*shapes, pixel_point(4, 17)], [14.1, 22.4, 32.8, 43.3])
    plots = write_vectors(folder / "plots.geojson", [(shape, {"t": t}) for shape, t in readings])
    return {"INPUT": _mosaic(folder), "PLOTS": plots, "FIELD": "t"}


vicarious = validate


def level(folder):
    return {
        **validate(folder),
        "EVEN": write_vectors(folder / "even.geojson", [(pixel_box(0, 5, 9, 5), {})]),
    }


def plotstatistics(folder):
    zones = [(pixel_box(2, column, 5, 5), {"name": name}) for column, name in ((0, "a"), (5, "b"))]
    return {"INPUTS": [_mosaic(folder)], "ZONES": write_vectors(folder / "zones.geojson", zones)}
