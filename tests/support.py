"""Makes inputs and reads outputs with plain GDAL, and runs algorithms as QGIS does."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, gdal_array, osr
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback

UTM = (500_000.0, 1.0, 0.0, 5_300_000.0, 0.0, -1.0)
CENTRES = np.round(8.0 + 0.2 * np.arange(20), 3)


def planck(wavelength, temperature):
    """Planck's law from the physical constants, apart from the code under test."""
    h, c, k = 6.62607015e-34, 299792458.0, 1.380649e-23
    metres = np.asarray(wavelength) * 1e-6
    return 2 * h * c**2 / metres**5 / np.expm1(h * c / (metres * k * temperature)) * 1e-6


def write_raster(
    path,
    values,
    *,
    centres=None,
    widths=None,
    transform=UTM,
    epsg=32632,
    no_data=None,
    unit=None,
    options=(),
):
    """A GeoTIFF of (bands, rows, columns) or (rows, columns). Floats are stored as float32."""
    values = np.asarray(values)
    values = values.reshape(-1, *values.shape[-2:])
    values = values.astype(np.float32) if values.dtype == float else values
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(values.dtype.type)
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), *values.shape[::-1], kind, list(options)
    )
    if transform:
        reference = osr.SpatialReference()
        reference.ImportFromEPSG(epsg)
        dataset.SetGeoTransform(transform)
        dataset.SetProjection(reference.ExportToWkt())
    for index, plane in enumerate(values):
        band = dataset.GetRasterBand(index + 1)
        band.WriteArray(plane)
        if centres is not None:
            band.SetMetadataItem("wavelength", str(centres[index]))
        if widths is not None:
            band.SetMetadataItem("fwhm", str(np.broadcast_to(widths, len(values))[index]))
        if no_data is not None:
            band.SetNoDataValue(no_data)
        if unit:
            band.SetUnitType(unit)
    dataset.FlushCache()
    return Path(path)


def write_envi(path, values, interleave="bil", dtype="<f4", **fields):
    """An ENVI cube written by hand. Underscores in `fields` become spaces."""
    path, dtype = Path(path), np.dtype(dtype)
    order = {"bsq": (0, 1, 2), "bil": (1, 0, 2), "bip": (1, 2, 0)}[interleave]
    np.ascontiguousarray(np.transpose(values, order), dtype).tofile(path)
    layout = dict(zip(("bands", "lines", "samples"), np.shape(values)))
    layout.update(data_type={"f4": 4, "f8": 5, "i2": 2, "u2": 12}[dtype.str[1:]])
    layout.update(byte_order=int(dtype.str[0] == ">"), interleave=interleave, header_offset=0)
    lines = ["ENVI"]
    for key, value in {**layout, **fields}.items():
        text = "{" + ", ".join(map(str, value)) + "}" if np.ndim(value) else value
        lines.append(f"{key.replace('_', ' ')} = {text}")
    path.with_suffix(".hdr").write_text("\n".join(lines) + "\n", encoding="utf-8")
    return path


def write_vectors(path, features, epsg=32632):
    """GeoJSON of (GeoJSON geometry, attributes) pairs."""
    listed = [{"type": "Feature", "geometry": g, "properties": p} for g, p in features]
    crs = {"type": "name", "properties": {"name": f"EPSG:{epsg}"}}
    Path(path).write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": listed}))
    return Path(path)


def pixel_point(row, column):
    """The centre of a pixel of a raster on UTM."""
    return {"type": "Point", "coordinates": [UTM[0] + column + 0.5, UTM[3] - row - 0.5]}


def pixel_box(row, column, rows, columns):
    """The outline of some pixels of a raster on UTM."""
    west, north = UTM[0] + column, UTM[3] - row
    east, south = west + columns, north - rows
    ring = [[west, north], [east, north], [east, south], [west, south], [west, north]]
    return {"type": "Polygon", "coordinates": [ring]}


def write_atmosphere(path, centres, widths, transmittance, path_radiance, sky):
    """An atmosphere table; `sky` may be None."""
    columns = np.broadcast_arrays(
        centres, widths, transmittance, path_radiance, "" if sky is None else sky
    )
    header = "wavelength_um,fwhm_um,transmittance,path_radiance,downwelling_radiance"
    Path(path).write_text("\n".join([header, *(",".join(map(str, row)) for row in zip(*columns))]))
    return Path(path)


def read(path):
    """A raster's values: (rows, columns) for one band, else (bands, rows, columns)."""
    return gdal.Open(str(path)).ReadAsArray()


def read_csv(path):
    """A CSV of numbers, with its columns by name."""
    return np.genfromtxt(path, delimiter=",", names=True, ndmin=1)


def read_features(path):
    """Each feature's attributes, with its geometry under "geometry"."""
    store = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return [
        {**feature.items(), "geometry": feature.geometry() and feature.geometry().Clone()}
        for feature in store.GetLayer(0)
    ]


class Log(QgsProcessingFeedback):
    """Keeps what an algorithm says."""

    def __init__(self):
        super().__init__()
        self.infos, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)


class Results(dict):
    """An algorithm's results. `log` is all that it said, and `warnings` the warnings alone."""

    log = warnings = ""


def definition(algorithm):
    return QgsApplication.processingRegistry().algorithmById(f"tirkit:{algorithm}")


def with_outputs(algorithm, parameters, folder):
    """`parameters` as plain values, with a path in `folder` for each output that they omit."""
    complete = {}
    for field in definition(algorithm).destinationParameterDefinitions():
        suffix = "" if field.type() == "folderDestination" else f".{field.defaultFileExtension()}"
        complete[field.name()] = Path(folder, field.name().lower().replace(":", "_") + suffix)
    complete.update(parameters)
    return json.loads(
        json.dumps(complete, default=lambda v: v.item() if np.isscalar(v) else str(v))
    )


def run_algorithm(algorithm, parameters, folder, log=None):
    """Run through `processing.run`, making every output that is not set to None."""
    import processing

    log = log or Log()
    complete = with_outputs(algorithm, parameters, tempfile.mkdtemp(dir=folder, prefix=algorithm))
    try:
        results = Results(processing.run(f"tirkit:{algorithm}", complete, feedback=log))
    except QgsProcessingException as error:
        said = "\n".join([str(error), *log.errors])
        if "Traceback" in said:
            pytest.fail(said)
        raise QgsProcessingException(said) from None
    results.log, results.warnings = "\n".join(log.infos + log.warnings), "\n".join(log.warnings)
    return results


def refused(message):
    """Expect an error for the user, without a traceback, that matches `message`."""
    return pytest.raises(QgsProcessingException, match=message)


def qgis_process(algorithm, parameters, **environment):
    """The results of a run on the real command line."""
    pairs = [
        f"{name}={item}"
        for name, value in parameters.items()
        for item in (value if isinstance(value, list) else [value])
        if item is not None
    ]
    return json.loads(console("--json", "run", algorithm, "--", *pairs, **environment))["results"]


def console(*arguments, **environment):
    """What qgis_process prints, in the private profile that scripts/test sets up."""
    if "QGIS_PROCESS" not in os.environ:
        pytest.skip("run the tests through scripts/test")
    command = [os.environ["QGIS_PROCESS"], *arguments]
    # pytest-qgis points this variable at a profile of its own.
    environment["QGIS_CUSTOM_CONFIG_PATH"] = str(Path(os.environ["QGIS_PLUGINPATH"]).parent)
    done = subprocess.run(
        command, capture_output=True, text=True, env={**os.environ, **environment}
    )
    assert done.returncode == 0, done.stderr[-3000:] + done.stdout[-3000:]
    return done.stdout
