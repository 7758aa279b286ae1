"""Camera files for tests, made with Pillow and by hand rather than with the code under test."""

import numpy as np
from PIL import Image, TiffImagePlugin
from scipy import ndimage

from tirkit.core.io.outputs import Outputs
from tirkit.core.jobs.prepare.import_frames import ImportSettings, import_frames

ORIGIN = (8.0, 47.0)


def degrees(east, north):
    """Longitude and latitude of a place some metres from ORIGIN."""
    per_metre = np.degrees(1 / 6_371_000)
    return ORIGIN[0] + east * per_metre / np.cos(np.radians(ORIGIN[1])), ORIGIN[
        1
    ] + north * per_metre


def texture(seed=0, shape=(32, 40)):
    """Kelvin around 300."""
    return np.random.default_rng(seed).normal(300, 2, shape)


def ground(shape=(160, 200), seed=0):
    """°C around 20, in patches a few pixels wide."""
    smooth = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=shape), 2)
    return 20 + 2 * smooth / smooth.std()


def write_frame(path, values, *, place=None, time=None, model="XT2", **xmp):
    """A TIFF as a Zenmuse XT2 writes it. `place` is (longitude, latitude, altitude)."""
    tags = TiffImagePlugin.ImageFileDirectory_v2()
    if model:
        tags[271], tags[272] = "DJI", model
        tags[34665] = {37386: 0.85, **({36867: time} if time else {})}  # 50 pixels of 17 µm
    if place:
        longitude, latitude = ((int(abs(v)), abs(v) % 1 * 60, 0) for v in place[:2])
        sides = "EW"[int(place[0] < 0)], "NS"[int(place[1] < 0)]
        tags[34853] = {1: sides[1], 2: latitude, 3: sides[0], 4: longitude, 6: float(place[2])}
    listed = " ".join(f'drone-dji:{name}="{value}"' for name, value in xmp.items())
    tags[700] = f"<rdf:Description {listed}/>".encode()
    Image.fromarray(values).save(path, tiffinfo=tags)
    return path


def t_linear(kelvin):
    return np.rint(np.asarray(kelvin) / 0.04).astype(np.uint16)


def write_flight(folder, steps=8):
    """Two strips 12 m apart at 50 m, with a frame every 4 m. A footprint is 40 × 32 m."""
    folder.mkdir(exist_ok=True)
    route = [(0, 4 * n, 0) for n in range(steps)] + [(12, 4 * n, 180) for n in range(steps)][::-1]
    for index, (east, north, yaw) in enumerate(route):
        write_frame(
            folder / f"frame_{index}.tiff",
            t_linear(texture(index)),
            place=(*degrees(east, north), 450),
            time=f"2024:06:01 12:00:{index:02}",
            TlinearGain=0.04,
            RelativeAltitude=50,
            GimbalYawDegree=yaw,
            GimbalPitchDegree=-90,
        )
    return folder


def index_of(folder):
    """Import a folder, and return the index, which is beside it."""
    places = {"FOLDER": folder.parent / "frames", "OUTPUT": folder.parent / "index.gpkg"}
    with Outputs(places) as outputs:
        import_frames(folder, outputs, ImportSettings())
    return places["OUTPUT"]
