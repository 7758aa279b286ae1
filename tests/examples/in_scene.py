import numpy as np
from support import CENTRES, pixel_box, planck, write_atmosphere, write_raster, write_vectors

__all__ = ["importatmosphere", "isac", "panelsky", "repair", "stac"]

TRANSMITTANCE = 0.95 - 0.05 * (CENTRES - 10.4) ** 2
PATH = (1 - TRANSMITTANCE) * planck(CENTRES, 290)
SKY = 3 + 0.5 * (CENTRES - 10.4) ** 2


def _cube(folder):
    temperature = np.random.default_rng(0).uniform(285, 305, (12, 10))
    leaving = planck(CENTRES[:, None, None], temperature)
    leaving[:, 8:, 6:] = (0.05 * planck(CENTRES, 300) + 0.95 * SKY)[:, None, None]
    radiance = PATH[:, None, None] + TRANSMITTANCE[:, None, None] * leaving
    return write_raster(folder / "cube.tif", radiance, centres=CENTRES, widths=0.2)


def stac(folder):
    return {"INPUT": _cube(folder)}


isac = stac


def panelsky(folder):
    return {
        "INPUT": _cube(folder),
        "ATMOSPHERE": write_atmosphere(folder / "a.csv", CENTRES, 0.2, TRANSMITTANCE, PATH, None),
        "PANEL": write_vectors(folder / "panel.geojson", [(pixel_box(8, 6, 4, 4), {})]),
        "PANEL_TEMPERATURE": 26.85,
    }


def write_tape7(path, titles, columns, angle=180.0, kind=2):
    """A tape7 with just the header lines that say which way it looks."""
    cards = [
        f"M F 2    {kind}    2    1",
        f"1.0 0.0 {angle:.5f}",
        "0",
        "0.0",
        "700.0 1400.0 1.0 2.0",
        "0",
    ]
    rows = [" ".join(f"{value:11.4E}" for value in row) for row in np.transpose(columns)]
    header = " ".join(f"{title:>11}" for title in titles)
    path.write_text("\n".join([*cards, header, *rows, " -9999.", ""]))
    return path


def importatmosphere(folder):
    wavenumber = np.arange(700.0, 1400.0)
    columns = np.broadcast_arrays(wavenumber, 0.9, 1e-6)
    tape7 = write_tape7(folder / "run.tp7", ["FREQ", "TOT_TRANS", "PTH_THRML"], columns)
    return {"FILE": tape7, "INPUT": _cube(folder)}


repair = stac
