"""The split window on lakes with thermometers, on simulated land, and under MODTRAN's air.

Targets: on the lakes at most 3.1 K RMSE and 2.67 K of scatter; on land at most 1.2 K, with 90 %
within two sigma.
"""

from __future__ import annotations

import logging
from dataclasses import replace
from pathlib import Path

import numpy as np
from accuracy_atmosphere import DESERT, desert_conditions
from harness import workspace
from landsat_scene import counts, usgs_radiance, write_scene
from reference import DATA, print_table
from simulated_land import GRID, Air, Land, land, on_grid, open_water, unknown_air

from tirkit.core import splitwindow
from tirkit.core.io.air.model_output import read_model_output
from tirkit.core.io.sensors import sensor
from tirkit.core.io.tables.band_table import read_bands
from tirkit.core.jobs.air.atmosphere import model_spectra
from tirkit.core.radiometry.bands import Bands, Response

AIRS = 90
TITLES = ["Bias, K", "Scatter, K", "RMSE, K", "Within 2σ, %", "Published: bias", "RMSE"]
CURVES = {"landsat8": "L8_TIRS", "landsat9": "L9_TIRS", "aster": "TERRA_ASTER_TIR"}
CURVES["ecostress"] = "ISS_ECOSTRESS"


def published(kelvin: np.ndarray, emissivity: np.ndarray, water: float = 2.0) -> np.ndarray:
    """Jiménez-Muñoz et al. 2014, for Landsat 8."""
    d, level, contrast = kelvin[0] - kelvin[1], emissivity.mean(0), emissivity[0] - emissivity[1]
    surface = (54.3 - 2.238 * water) * (1 - level) + (-129.2 + 16.4 * water) * contrast
    return kelvin[0] + 1.378 * d + 0.183 * d**2 - 0.268 + surface


def figures(error: np.ndarray) -> list[float]:
    """Bias, scatter and RMSE."""
    error = error[np.isfinite(error)]
    return [float(error.mean()), float(error.std()), float(np.sqrt(np.mean(error**2)))]


def lakes(folder: Path) -> dict[str, list[float]]:
    """Each pixel goes into one scene with no cloud flags, which is run with nothing typed."""
    path = DATA / "radiance" / "landsat8_lakes.csv"
    table = np.genfromtxt(path, delimiter=",", names=True, usecols=range(4, 10)).reshape(32, -1)
    kelvin = np.array([table["b10_k"], table["b11_k"]])
    layers = counts(usgs_radiance(kelvin), table["red_toa"], table["nir_toa"])
    found = {
        "`splitwindow`": splitwindow(write_scene(folder, layers)).temperature,
        "Published coefficients": published(kelvin, np.array([0.992, 0.987])),
        "The USGS's Level 2": table["usgs_st_k"],
        "Band 10, uncorrected": kelvin[0],
    }
    return {name: figures(values - table["water_k"]) for name, values in found.items()}


def real_bands(name: str) -> Bands:
    """The two longest bands with their measured response, which the presets only resemble."""
    bands = read_bands(DATA / "bands" / f"{CURVES[name]}.txt") if name in CURVES else None
    bands = bands or sensor(name).bands
    return bands.select(np.argsort(bands.centres)[-2:])


def as_scene(folder: Path, lands: list[Land], **given: object) -> np.ndarray:
    """The error, the sigma and the published formula's error (3, lands, pixels), on Landsat 8."""
    radiance = np.stack([one.radiance for one in lands], axis=1)
    truth, *reflectance = (
        np.array([getattr(one, name) for one in lands])
        for name in ("kelvin", "red", "near_infrared")
    )
    result = splitwindow(write_scene(folder, counts(radiance, *reflectance)), **given)
    kelvin = real_bands("landsat8").planck.temperature(radiance)
    theirs = published(kelvin, result.emissivity, given.get("water_vapour", 2.0))
    return np.array([result.temperature - truth, result.uncertainty, theirs - truth])


def row(label: str, error: np.ndarray, sigma: np.ndarray, theirs: object = None) -> list[str]:
    others = ["", ""] if theirs is None else [f"{v:.2f}" for v in figures(theirs)[::2]]
    within = f"{100 * np.mean(abs(error) < 2 * sigma):.0f}"
    return [label, *(f"{value:.2f}" for value in figures(error)), within, *others]


def row_with_emissivity(folder: Path, lands: list[Land]) -> list[str]:
    true = np.stack([one.emissivity for one in lands], axis=1)
    return row("… with the true emissivities", *as_scene(folder, lands, emissivity=true))


def desert_airs() -> dict[str, Air]:
    """Abu Dhabi from 30 km. MODTRAN's sky was run at 21° only, and is scaled to the usual 53°.

    Its samples are 2 cm⁻¹ wide and 5 apart, so they miss lines. Our own air shows what that costs.
    """
    down, up = (read_model_output(DESERT / f"{name}.tp7").spectra for name in ("upp", "sun"))
    clear, path = (
        np.interp(GRID, down.wavelength, v) for v in (down.transmittance, down.path_radiance)
    )
    through, sky = (np.interp(GRID, up.wavelength, v) for v in (up.transmittance, up.path_radiance))
    sky *= (1 - through**1.55) / (1 - through)
    own = model_spectra(replace(desert_conditions(), height=30e3))
    at = down.wavelength[(down.wavelength > GRID[0]) & (down.wavelength < GRID[-1])]
    fine = [own.transmittance, own.path_radiance, own.transmittance * own.sky]
    sampled = Bands(at, 2 * at**2 / 1e4).convolve(own.wavelength, fine)
    terms = {
        "MODTRAN 5": [clear, path, clear * sky],
        "our own air": on_grid(own),
        "our own air, sampled as MODTRAN's": [np.interp(GRID, at, one) for one in sampled],
    }
    kelvin = float(desert_conditions().sounding.temperature[1])  # 50 m up
    return {name: Air(np.array(one), 4.07, kelvin) for name, one in terms.items()}


def landsat_rows(folder: Path, airs: list[Air]) -> list[list[str]]:
    bands, water = real_bands("landsat8"), np.array([air.water for air in airs])
    lands = [land(air, bands, seed) for seed, air in enumerate(airs)]
    found = as_scene(folder, lands)
    rows = [row("Plants and soil, nothing typed", *found)]
    for low, high in ((0.5, 2), (2, 3.5), (3.5, 5)):
        rows.append(row(f"… in {low}-{high} cm", *found[:, (water >= low) & (water < high)]))
    errors = np.random.default_rng(0).normal(1, 0.1, len(airs))
    told = [as_scene(folder, [one], water_vapour=w) for one, w in zip(lands, water * errors)]
    rows.append(row("… with the water vapour to 10 %", *np.hstack(told)))
    rows.append(row_with_emissivity(folder, lands))
    for ground, label in (
        ("man-made", "Plants and man-made surfaces"),
        ("rock", "Plants and rock"),
    ):
        others = [land(air, bands, seed, ground) for seed, air in enumerate(airs)]
        rows += [row(label, *as_scene(folder, others)), row_with_emissivity(folder, others)]
    lake = [open_water(air, bands, seed) for seed, air in enumerate(airs)]
    return [*rows, row("Open water", *as_scene(folder, lake))]


def desert_row(name: str, air: Air) -> list[str]:
    """The other model's spectra end at 12 µm, so a sensor is made up for them."""
    curves = [Response.flat_top(centre, 0.6, 0.1) for centre in (10.7, 11.65)]
    bands = Bands.tabulated(curves)
    lands = [land(air, bands, seed) for seed in range(10)]
    radiance, true = (
        np.stack([getattr(one, n) for one in lands], 1) for n in ("radiance", "emissivity")
    )
    result = splitwindow(radiance, sensor=bands, emissivity=true, unit="W/(m2 sr um)")
    error = result.temperature - [one.kelvin for one in lands]
    return row(f"10.7 and 11.65 µm, {name}, true emissivities", error, result.uncertainty)


def sensor_row(name: str, airs: list[Air], zenith: float = 0.0) -> list[str]:
    """With no red and near-infrared bands, so that the emissivity is assumed."""
    lands = [land(air, real_bands(name), seed) for seed, air in enumerate(airs)]
    radiance = np.stack([one.radiance for one in lands], axis=1)
    angle = np.degrees(np.arcsin(np.sin(np.radians(zenith)) / (1 + sensor(name).orbit / 6371e3)))
    result = splitwindow(radiance, sensor=name, view_angle=angle)
    error = result.temperature - [one.kelvin for one in lands]
    return row(
        f"{sensor(name).title} at {zenith:g}°, emissivity assumed", error, result.uncertainty
    )


def main() -> None:
    logging.disable(logging.WARNING)
    with workspace() as folder:
        found = lakes(Path(folder))
        print_table(
            ["Lakes", *TITLES[:3]], [[n, *(f"{v:.2f}" for v in f)] for n, f in found.items()]
        )
        airs = [unknown_air(seed) for seed in range(AIRS)]
        rows = landsat_rows(Path(folder), airs)
    rows += [sensor_row(name, airs) for name in (*CURVES, "viirs-noaa20")]
    rows.append(sensor_row("viirs-noaa20", [unknown_air(n, 55) for n in range(AIRS // 2)], 55))
    rows += [desert_row(name, air) for name, air in desert_airs().items()]
    print_table(["Simulated land", *TITLES], rows)


if __name__ == "__main__":
    main()
