"""NEM, DEFILTE, ARTEMISS and TES on the same laboratory scenes and real spectra."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from reference import (
    BANDS_96,
    DATA,
    DRONE,
    LabScene,
    field_spectrum,
    laboratory_scene,
    print_table,
    rms,
)

from tirkit.core.atmosphere.conditions import Conditions
from tirkit.core.atmosphere.table import OPAQUE, Atmosphere
from tirkit.core.io.air.sounding import read_sounding
from tirkit.core.io.sensors import sensor
from tirkit.core.jobs.air.atmosphere import model_spectra
from tirkit.core.radiometry.bands import Bands
from tirkit.core.separation.nem import band_handicaps, nem
from tirkit.core.separation.result import Separation
from tirkit.core.separation.smoothness import Smoothness, fine_enough
from tirkit.core.separation.tes import CURVES, Tes, likest_sensor

METHODS = ("NEM", "DEFILTE", "ARTEMISS", "TES")
TEMPERATURES = (280.0, 330.0)
# Model-labelled, by their shape.
FIELD_SPECTRA = {
    "quartz sand": ["04_1435", "20_1326", "20_1335", "20_1351"],
    "carbonate": ["03_1311", "03_1323"],
    "grey": ["04_1419", "04_1426", "20_1238", "20_1247", "20_1304"],
    "metal": ["04_1402", "04_1411", "20_1219", "20_1229", "20_1256"],
}


class Score(NamedTuple):
    """Kelvin, and shares of all pixels and of the retrieved ones."""

    rmse: float
    lost: float
    within_sigma: float


def separated(method: str, radiance: np.ndarray, air: Atmosphere, **options: bool) -> Separation:
    """One of METHODS at its defaults, on at-sensor radiance (bands, pixels)."""
    usable = air.transmittance >= OPAQUE
    air = air.select(usable)
    optics = air.optics()
    surface = optics.surface_radiance(radiance[usable])
    if method == "NEM":
        return nem(surface, optics, band_handicaps(air), darkest=int(optics.sky.argmin()))
    if method == "TES":
        return Tes.planned(air, CURVES[likest_sensor(air.bands.centres)])(surface, optics)
    return Smoothness.planned(air, method == "ARTEMISS", **options)(surface, optics)


def score(method: str, scene: LabScene, **options: bool) -> Score:
    result = separated(method, scene.radiance, scene.atmosphere, **options)
    error = result.temperature - scene.temperature
    found = np.isfinite(error)
    sigma = np.nan if result.uncertainty is None else result.uncertainty
    return Score(rms(error), 1 - found.mean(), (np.abs(error) < sigma)[found].mean())


def with_water(scene: LabScene, factor: float) -> LabScene:
    """The same radiance, with a table for `factor` times the true water vapour."""
    wrong = model_spectra(replace(DRONE, water_vapour=DRONE.water_vapour * factor))
    return replace(scene, atmosphere=wrong.for_bands(scene.atmosphere.bands))


def sky_lines(emissivity: np.ndarray, air: Atmosphere) -> float:
    """The share of the sky's lines that one spectrum's emissivity shows, over 8-13 µm.

    It is the regression of the fine structure of ε on that of ln(B − Ld). A blackbody that is
    taken 1 K too cold shows about 0.02.
    """
    window = (air.bands.centres > 8) & (air.bands.centres < 13)
    pattern = -np.log(air.bands.planck.radiance(320.0)[:, 0] - air.downwelling)
    fine_pattern, fine = (np.diff(values[window], 2) for values in (pattern, emissivity))
    return float(fine @ fine_pattern / (fine_pattern @ fine_pattern))


def hytes_water() -> tuple[np.ndarray, Atmosphere]:
    """A real spectrum of water at about 291 K, seen from 19 km, and our atmosphere for it."""
    folder = DATA / "radiance" / "hytes_water"
    centres, widths, radiance = np.loadtxt(folder / "spectrum.csv", delimiter=",", skiprows=1).T
    profile = read_sounding(folder / "profile.csv")
    conditions = Conditions(water_vapour=1.0, height=20099 - 1155, sounding=profile)
    air = model_spectra(conditions).for_bands(Bands(centres, widths))
    return radiance[:, None].astype(np.float32), air


def _scenes() -> dict[str, LabScene]:
    def scene(bands: Bands, **changes: float) -> LabScene:
        return laboratory_scene(bands, temperatures=TEMPERATURES, **changes)

    scenes = {}
    for name, bands in {"96 bands of 50 nm": BANDS_96, "TASI": sensor("tasi").bands}.items():
        scenes[name] = scene(bands)
        scenes[f"{name}, water vapour −20 %"] = with_water(scenes[name], 0.8)
        scenes[f"{name}, water vapour +20 %"] = with_water(scenes[name], 1.2)
        scenes[f"{name}, noise 0.06"] = scene(bands, noise=0.06)
    for name in ("hytes", "aster", "ecostress"):
        scenes[f"{sensor(name).title}'s bands"] = scene(sensor(name).bands)
    return scenes


def _laboratory_tables() -> None:
    scenes = _scenes()
    errors, shares, lost = [], [], 0.0
    for name, scene in scenes.items():
        possible = METHODS if fine_enough(scene.atmosphere.bands.centres) else ("NEM", "TES")
        scores = [score(method, scene) if method in possible else None for method in METHODS]
        errors.append([name, *(f"{s.rmse:.2f}" if s else "" for s in scores)])
        shares.append([name, *(f"{100 * s.within_sigma:.0f}" if s else "" for s in scores[1:])])
        lost = max(lost, *(s.lost for s in scores if s))
    print_table(["RMSE (K)", *METHODS], errors)
    print(f"\nMost pixels lost: {lost:.1%}\n")
    print_table(["% within one sigma", *METHODS[1:]], shares)
    for name in ("96 bands of 50 nm", "TASI"):
        alone = score("ARTEMISS", scenes[name], anchored=False)
        print(f"\nARTEMISS without the anchor, {name}: {alone.rmse:.2f} K")


def _real_tables() -> None:
    rows = []
    for kind, stamps in FIELD_SPECTRA.items():
        cells = []
        for method in METHODS:
            lines, flagged = [], 0
            for stamp in stamps:
                radiance, air = field_spectrum(stamp)
                result = separated(method, radiance, air)
                emissivity = air.optics().emissivity(radiance, result.temperature)[:, 0]
                lines.append(abs(sky_lines(emissivity, air)))
                flagged += bool(result.quality[0])
            cells.append(f"{flagged} flagged" if kind == "metal" else f"{100 * max(lines):.1f}")
        rows.append([f"{kind} ({len(stamps)})", *cells])
    print()
    print_table(["Sky lines left (%)", *METHODS], rows)
    radiance, air = hytes_water()
    found = [separated(method, radiance, air) for method in METHODS]
    cells = [f"{result.temperature[0]:.1f} (quality {result.quality[0]})" for result in found]
    print()
    print_table(["Kelvin", *METHODS], [["HyTES water", *cells]])


if __name__ == "__main__":
    _laboratory_tables()
    _real_tables()
