"""Single-band correction and vicarious calibration against other people's numbers and a truth."""

from __future__ import annotations

import csv
import tempfile
from pathlib import Path

import numpy as np
from osgeo import gdal
from reference import DATA, LAB_WAVELENGTH, laboratory_emissivities, print_table, rms

from tirkit.core.atmosphere.conditions import Conditions
from tirkit.core.atmosphere.table import Optics
from tirkit.core.calibration.singleband import one_wavelength, surface_temperature
from tirkit.core.calibration.vicarious import fit_vicarious
from tirkit.core.feedback import Feedback
from tirkit.core.io.features.ground import Plots
from tirkit.core.io.features.vectors import Feature
from tirkit.core.io.outputs import Outputs
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.sensors import sensor
from tirkit.core.io.temperature import open_temperature
from tirkit.core.jobs.air.atmosphere import model_spectra
from tirkit.core.jobs.calibrate.vicarious import GroundTruth, vicarious
from tirkit.core.radiometry.planck import blackbody_radiance, brightness_temperature

LANDSAT_SCENES = ("008059_20191201_20200825", "098084_20210503_20210508")
THRONE = DATA / "mosaics" / "throne_nevada"
CAMERA = sensor("bolometer-7.5-13.5").bands
TRANSMITTANCE, PATH_RADIANCE = 0.8, 1.7


def landsat_path(scene: str, layer: str) -> Path:
    return DATA / "radiance" / "landsat8" / f"LC08_L2SP_{scene}_02_T1_{layer}.TIF"


def landsat_layers(scene: str) -> dict[str, np.ndarray]:
    """USGS's terms and its result in our units, with NaN where a pixel is not clear."""
    scales = {"TRAD": 1e-3, "URAD": 1e-3, "DRAD": 1e-3, "ATRAN": 1e-4, "EMIS": 1e-4, "B10": 1}
    stored = {n: gdal.Open(str(landsat_path(scene, f"ST_{n}"))).ReadAsArray() for n in scales}
    is_clear = gdal.Open(str(landsat_path(scene, "QA_PIXEL"))).ReadAsArray() & 64 > 0
    is_clear &= np.all([values > 0 for values in stored.values()], axis=0)
    layers = {name: np.where(is_clear, stored[name] * scales[name], np.nan) for name in scales}
    return {**layers, "B10": layers["B10"] * 0.00341802 + 149}


def landsat_errors(scene: str) -> np.ndarray:
    """Ours minus USGS's surface temperature (K) in each clear pixel."""
    layers = landsat_layers(scene)
    terms = {name: values[np.isfinite(values)][None] for name, values in layers.items()}
    planck = sensor("landsat8").bands.select(np.array([0])).planck
    optics = Optics(terms["ATRAN"], terms["URAD"], terms["DRAD"], planck)
    return (surface_temperature(terms["TRAD"], terms["EMIS"], optics) - terms["B10"])[0]


def flir_errors(export: str, emissivity: float, reflected: float) -> np.ndarray:
    """Ours minus FLIR's temperature (K), when its export at 0.96 and 20 °C gets other settings."""

    def load(name: str) -> np.ndarray:
        path = DATA / "cameras" / "flir_rjpeg" / f"SC660_iguana_ThermaCAM_{name}_degC.csv.gz"
        return np.loadtxt(path, delimiter=",").reshape(1, -1) + 273.15

    def optics(celsius: float) -> Optics:
        sky = CAMERA.planck.radiance(celsius + 273.15)
        return Optics(np.ones((1, 1)), np.zeros((1, 1)), sky, CAMERA.planck)

    leaving = optics(20).sensor_radiance(load("E0.96"), np.array(0.96))
    return surface_temperature(leaving, emissivity, optics(reflected)) - load(export)


def camera_readings(conditions: Conditions, kelvin: np.ndarray, emissivity: float) -> np.ndarray:
    """What a 7.5-13.5 µm camera reads (K), summed line by line with no band model."""
    air = model_spectra(conditions)
    weights = CAMERA.response(0, air.wavelength) * np.gradient(air.wavelength)
    emitted = emissivity * blackbody_radiance(air.wavelength, kelvin[:, None])
    seen = air.path_radiance + air.transmittance * (emitted + (1 - emissivity) * air.sky)
    scale = np.arange(240.0, 360.0, 0.5)
    signal = [blackbody_radiance(air.wavelength, step) @ weights for step in scale]
    return np.interp(seen @ weights, signal, scale)


def band_errors(height: float) -> tuple[float, float]:
    """The largest error (K) from 0 to 60 °C, over the camera's band and at 10.35 µm alone."""
    conditions = Conditions(height=height, air_temperature=298.15, humidity=50)
    kelvin = np.linspace(273.15, 333.15, 13)
    readings, errors = camera_readings(conditions, kelvin, 0.97)[None], []
    for bands in (CAMERA, one_wavelength(10.35)):
        optics = model_spectra(conditions).for_bands(bands).optics()
        found = surface_temperature(optics.planck.radiance(readings), 0.97, optics)
        errors.append(float(np.abs(found - kelvin).max()))
    return errors[0], errors[1]


def coverage(count: int, kind: str, trials: int = 2000, seed: int = 0) -> np.ndarray:
    """How often the bounds hold the true τ and Lu, and how often bounds from pixels would hold τ.

    Each of `count` plots has 10 to 100 pixels with 0.2 K of noise, and 0.5 K of error in common.
    "images" vary inside, with a slope of their own; "robust" has one plot 10 K off; "noisy
    ground" has another 0.5 K of error in each ground reading.
    """
    random, hits = np.random.default_rng(seed), np.zeros(3)
    for _ in range(trials):
        ground, sensed = [], []
        for middle in random.uniform(285, 320, count):
            size = random.integers(10, 100)
            inside = random.normal(0, 3 if kind == "images" else 0, size)
            seen = TRANSMITTANCE * blackbody_radiance(10.35, middle + inside) + PATH_RADIANCE
            error = random.normal(0, 0.5) + random.normal(0, 0.2, size)
            error += random.normal(0, 0.05) * inside + 10 * (kind == "robust" and not ground)
            sensed.append(brightness_temperature(10.35, seen + 0.15 * error))
            misread = random.normal(0, 0.5 if kind == "noisy ground" else 0)
            ground.append(middle + misread + (inside if kind == "images" else np.zeros(1)))
        line = fit_vicarious(ground, sensed, robust=kind == "robust").line
        hits[0] += line.slope.low <= TRANSMITTANCE <= line.slope.high
        hits[1] += line.intercept.low <= PATH_RADIANCE <= line.intercept.high
        pixels = np.concatenate([np.broadcast_arrays(g, s) for g, s in zip(ground, sensed)], axis=1)
        (slope, _), covariance = np.polyfit(*blackbody_radiance(10.35, pixels), 1, cov=True)
        hits[2] += abs(slope - TRANSMITTANCE) <= 1.96 * np.sqrt(covariance[0, 0])
    return hits / trials


class Warnings(Feedback):
    def __init__(self) -> None:
        self.text = ""

    def warn(self, message: str) -> None:
        self.text += message


def throne_readings() -> dict[str, list[dict[str, str]]]:
    """The ground readings by the name of their flight's band."""
    flights: dict[str, list[dict[str, str]]] = {}
    with open(THRONE / "ground_vs_drone_pairs.csv", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            flights.setdefault(f"doy{row['doy']}_minute{row['minute_of_day']}", []).append(row)
    return flights


def throne_fits() -> list[tuple[dict[str, float], str]]:
    """Each flight's figures and warnings."""
    fits, flights = [], throne_readings()
    with Raster(THRONE / "flights_1m_degC.tif") as raster, tempfile.TemporaryDirectory() as folder:
        for band, name in enumerate(raster.band_names, 1):
            points = [Feature.point(float(r["x"]), float(r["y"]), r) for r in flights[name]]
            truth, said = GroundTruth(Plots(points, "ground_operative_degC")), Warnings()
            with Outputs({"OUTPUT": Path(folder, "map.tif")}) as outputs:
                mosaic = open_temperature(raster, band=band)
                fits.append((vicarious(mosaic, truth, outputs, feedback=said), said.text))
    return fits


def broadband_emissivity(prefix: str) -> np.ndarray:
    """Of the laboratory spectra whose name starts with `prefix`, in the camera's band at 300 K."""
    weights = CAMERA.response(0, LAB_WAVELENGTH) * blackbody_radiance(LAB_WAVELENGTH, 300)
    spectra = [v for name, v in laboratory_emissivities().items() if name.startswith(prefix)]
    return np.array(spectra) @ weights / weights.sum()


def main() -> None:
    errors = {scene[:6]: landsat_errors(scene) for scene in LANDSAT_SCENES}
    rows = [
        [scene, e.size, f"{np.median(e):+.2f}", *np.percentile(np.abs(e), [50, 95]).round(2)]
        for scene, e in errors.items()
    ]
    print_table(["Landsat 8 scene", "Pixels", "Median K", "Median absolute", "95 % within"], rows)
    settings = {"E0.90": (0.90, 20), "RT40": (0.96, 40)}
    rows = [[name, f"{np.abs(flir_errors(name, *s)).max():.3f}"] for name, s in settings.items()]
    print_table(["FLIR export", "Largest difference K"], rows)
    rows = [[h, *(f"{e:.2f}" for e in band_errors(h))] for h in (30, 120, 450)]
    print_table(["Height m", "Whole band K", "10.35 µm alone K"], rows)
    cases = [(3, "plots"), (6, "plots"), (20, "plots"), (6, "noisy ground"), (4, "images")]
    cases += [(10, "images"), (6, "robust"), (12, "robust")]
    rows = [[kind, n, *(f"{100 * c:.1f}" for c in coverage(n, kind))] for n, kind in cases]
    print_table(["Case", "Plots", "τ covered %", "Lu covered %", "τ, counting pixels %"], rows)
    names = ("N", "TRANSMITTANCE", "R2", "LOO_RMSE")
    rows = [[*(f"{fit[n]:.3g}" for n in names), "weak" in said] for fit, said in throne_fits()]
    print_table([*names, "Warned as weak"], rows)
    kinds = {kind: broadband_emissivity(kind) for kind in ("soil", "vegetation", "water")}
    rows = [
        [k, len(e), f"{np.median(e):.3f}", f"{rms(e - e.mean()):.3f}"] for k, e in kinds.items()
    ]
    print_table(["Spectra", "n", "Median emissivity", "SD"], rows)


if __name__ == "__main__":
    main()
