import numpy as np
from support import CENTRES, write_raster

__all__ = ["sam"]


def _emissivity(folder):
    depth = np.random.default_rng(0).uniform(0, 0.3, (12, 10))
    dip = np.exp(-0.5 * ((CENTRES[:, None, None] - 9) / 0.4) ** 2)
    return write_raster(folder / "emissivity.tif", 0.98 - depth * dip, centres=CENTRES, widths=0.2)


def sam(folder):
    return {"INPUT": _emissivity(folder)}
