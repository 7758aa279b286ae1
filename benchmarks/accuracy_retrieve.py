"""`retrieve` under unknown air, on spectra that took no part in its prior, and on real spectra."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from accuracy_separation import FIELD_SPECTRA, hytes_water, separated
from measured import SHARES
from osgeo import gdal, gdal_array
from reference import BANDS_96, DATA, field_spectrum, print_table, rms
from scipy.optimize import least_squares
from unknown_air import NOISE, WARMTH, Truth, held_out, surfaces, unknown_scene

from tirkit.core.atmosphere.adjustable import AdjustableAir
from tirkit.core.atmosphere.conditions import Conditions
from tirkit.core.atmosphere.table import Atmosphere
from tirkit.core.feedback import Feedback
from tirkit.core.io.air.absorption import absorption_table
from tirkit.core.io.air.model_output import read_model_output
from tirkit.core.io.air.sounding import read_sounding
from tirkit.core.io.cube import open_cube
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.sensors import sensor
from tirkit.core.io.units import RADIANCE_UNITS
from tirkit.core.jobs.air.atmosphere import model_atmosphere, site_profile
from tirkit.core.jobs.scenes.fitted_scene import FittedScene
from tirkit.core.radiometry.bands import Bands
from tirkit.core.separation.result import Separation

SCENES = 24
HYTES_FLIGHT = Conditions(height=20099 - 1155, ground_elevation=1155)
TRIPOD = Conditions(distance=1.0)


class Silent(Feedback):
    def warn(self, message: str) -> None:
        pass


def retrieved(
    radiance: np.ndarray, bands: Bands, air: Conditions | Atmosphere
) -> tuple[Separation, FittedScene]:
    """What `retrieve` makes of at-sensor radiance (bands, pixels)."""
    radiance = np.ascontiguousarray(radiance, np.float32)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "cube.tif")
        gdal.GetDriverByName("GTiff").CreateCopy(str(path), gdal_array.OpenArray(radiance[:, None]))
        with Raster(path) as raster:
            cube = open_cube(raster, bands, RADIANCE_UNITS[0], Silent())
            scene = FittedScene(cube, air, feedback=Silent())
    optics = scene.atmosphere.optics()
    return scene.estimator(optics.surface_radiance(radiance[scene.usable]), optics), scene


@dataclass(frozen=True)
class Errors:
    """Of the pixels of several scenes, (scenes, pixels); `water` is relative, one a scene."""

    kelvin: np.ndarray
    sigma: np.ndarray
    flagged: np.ndarray
    water: np.ndarray

    @classmethod
    def of(cls, scenes: Iterable[Truth], told: Callable[[Truth], Any] = lambda s: s.told) -> Errors:
        rows = []
        for truth in scenes:
            result, scene = retrieved(truth.radiance, truth.bands, told(truth))
            water = (scene.findings.numbers()["WATER_VAPOUR"] or np.nan) / truth.air.water_column()
            error = result.temperature - truth.temperature
            rows.append((error, result.uncertainty, result.quality > 0, water - 1))
        return cls(*map(np.array, zip(*rows)))

    @property
    def lost(self) -> float:
        return float(np.isnan(self.kelvin).mean())

    def within(self, sigmas: float) -> float:
        return float((np.abs(self.kelvin) < sigmas * self.sigma).mean() / (1 - self.lost))

    def row(self) -> list[str]:
        each = [rms(scene) for scene in self.kelvin]
        water = f"{100 * rms(self.water):.0f} ({100 * np.abs(self.water).max():.0f})"
        return [
            f"{rms(self.kelvin):.3f} ({min(each):.2f}-{max(each):.2f})",
            f"{100 * self.lost:.1f}",
            f"{100 * self.within(1):.0f}",
            f"{100 * self.within(2):.0f}",
            "" if np.isnan(self.water).any() else water,
        ]


def scenes(count: int = SCENES, bands: Bands = BANDS_96, **changes: Any) -> list[Truth]:
    return [unknown_scene(seed, bands, **changes) for seed in range(count)]


def of_class(name: str) -> Any:
    return held_out().select(held_out().classes == name)


def paper_rmse(method: str, truths: Sequence[Truth], told: Callable[[Truth], Any]) -> str:
    """One of the papers' methods, under the built-in atmosphere for what it is `told`."""
    errors = []
    for truth in truths:
        air = told(truth)
        air = air if isinstance(air, Atmosphere) else model_atmosphere(truth.bands, air, Silent())
        errors.append(separated(method, truth.radiance, air).temperature - truth.temperature)
    lost = np.isnan(errors).mean()
    return f"{rms(np.array(errors)):.2f}" + (f", {100 * lost:.0f} % lost" if lost > 0.005 else "")


def modtran6_scene(seed: int) -> Truth:
    """HyTES from 19 km, with MODTRAN 6's channel values as the truth."""
    run = read_model_output(DATA / "atmospheres" / "modtran6" / "water_0.5cm.chn")
    theirs, bands, spectra = run.spectra, run.channels, held_out()
    table = Atmosphere(bands, theirs.transmittance, theirs.path_radiance, theirs.sky)
    air = read_sounding(DATA / "radiance" / "hytes_water" / "profile.csv")
    air = replace(air, water=air.water * 0.5 / air.water_column())
    random = np.random.default_rng(seed)
    drawn, material = surfaces(spectra, random)
    emissivity = bands.convolve(spectra.wavelength, drawn.held_at_ends()).T[:, material]
    temperature = air.temperature[0] + random.uniform(*WARMTH, len(material))
    radiance = table.optics().sensor_radiance(temperature, emissivity)
    radiance += random.normal(0, NOISE, radiance.shape)
    truth = radiance, temperature, emissivity
    return Truth(bands, *truth, HYTES_FLIGHT, air, table, drawn.classes[material])


def with_reflectors(seed: int, bands: Bands = BANDS_96) -> Truth:
    """A scene with a twin's pixels added, whose emissivity never reaches 0.85."""
    usual, low = (unknown_scene(seed, bands, s) for s in (held_out(), held_out(least=0, most=0.85)))
    parts = {
        name: np.concatenate([getattr(usual, name), getattr(low, name)[..., :200]], axis=-1)
        for name in ("radiance", "temperature", "emissivity", "classes")
    }
    return replace(usual, **parts)


def silently_wrong(errors: Errors) -> float:
    """The share of the reflectors that are off by over three sigma and carry no flag."""
    return float(((np.abs(errors.kelvin) > 3 * errors.sigma) & ~errors.flagged)[:, -200:].mean())


def field_day(day: str) -> dict[str, Any]:
    """A day's spectra without their sky, against each with its own measured sky."""
    stamps = sorted(s for kind in FIELD_SPECTRA.values() for s in kind if s.startswith(day))
    spectra, skies = zip(*map(field_spectrum, stamps))
    alone, scene = retrieved(np.hstack(spectra), skies[0].bands, TRIPOD)
    known = [retrieved(one, sky.bands, sky)[0] for one, sky in zip(spectra, skies)]
    is_metal = np.isin(stamps, FIELD_SPECTRA["metal"])
    difference = alone.temperature - np.concatenate([result.temperature for result in known])
    window = (skies[0].bands.centres > 8) & (skies[0].bands.centres < 13)
    measured = np.array([sky.downwelling for sky in skies])[:, window]
    return {
        "difference": difference[~is_metal],
        "sigma": alone.uncertainty[~is_metal],
        "metals flagged": alone.quality[is_metal] > 0,
        "sky error": scene.table.downwelling[window] - measured,
        "sky spread": measured - measured.mean(axis=0),
    }


def sky_misfit(stamp: str) -> np.ndarray:
    """The fitted sky less the measured one in 8-13 µm, when the sky itself is what is fitted."""
    sky = field_spectrum(stamp)[1]
    sky = sky.select((sky.bands.centres > 8) & (sky.bands.centres < 13))
    air = AdjustableAir(sky.bands, TRIPOD, site_profile(TRIPOD), absorption_table())
    air.anchor(0 * air.sigmas)

    def costs(sigmas: np.ndarray) -> np.ndarray:
        clear, _, reflected = air.terms(sigmas * air.sigmas)
        return np.r_[(reflected / clear - sky.downwelling) / 0.05, sigmas]

    def slopes(sigmas: np.ndarray) -> np.ndarray:
        return np.vstack(
            [air.slopes(sigmas * air.sigmas)[2] * air.sigmas / 0.05, np.eye(len(sigmas))]
        )

    return 0.05 * least_squares(costs, 0 * air.sigmas, slopes, max_nfev=15).fun[: len(sky.bands)]


def _simulated_tables() -> None:
    tasi, usual = sensor("tasi").bands, scenes()
    cases = {
        "96 bands": Errors.of(usual),
        "TASI": Errors.of(scenes(bands=tasi)),
        "96 bands, plants alone": Errors.of(scenes(12, spectra=of_class("plants"))),
        "TASI, plants alone": Errors.of(scenes(12, tasi, spectra=of_class("plants"))),
        "96 bands, five materials": Errors.of(scenes(12, materials=5)),
        "96 bands, one material": Errors.of(scenes(12, materials=1)),
        "96 bands, night": Errors.of(scenes(8, warmth=(-8.0, 2.0))),
        "96 bands, overcast": Errors.of(scenes(8, sky_view=0.0)),
        "96 bands, tripod at 80 m, half sky": Errors.of(scenes(8, distance=80.0, sky_view=0.5)),
        "HyTES from 19 km, MODTRAN 6's air": Errors.of(map(modtran6_scene, range(4))),
        "ASTER's five bands": Errors.of(scenes(bands=sensor("aster").bands)),
    }
    titles = ["RMSE, K (range of scenes)", "% lost", "% within 1σ", "% within 2σ"]
    print_table(
        ["Scene", *titles, "Water vapour, % RMS (worst)"],
        [[name, *errors.row()] for name, errors in cases.items()],
    )
    rows = []
    for name, bands in (("96 bands", BANDS_96), ("TASI", tasi)):
        classes = np.array([truth.classes for truth in scenes(bands=bands)])
        rows.append([name, *(f"{rms(cases[name].kelvin[classes == c]):.2f}" for c in SHARES)])
    print()
    print_table(["RMSE (K)", *SHARES], rows)

    knowledge: dict[str, Callable[[Truth], Any]] = {
        "nothing known": lambda truth: truth.told,
        "weather meter": lambda truth: truth.with_weather_meter,
        "true atmosphere": lambda truth: replace(truth.atmosphere, bands=truth.bands),
    }
    compared = [("96 bands", usual, label) for label in knowledge]
    compared.append(("TASI", scenes(bands=tasi), "nothing known"))
    rows = []
    for name, truths, label in compared:
        own = cases[name] if label == "nothing known" else Errors.of(truths, knowledge[label])
        papers = [paper_rmse(m, truths, knowledge[label]) for m in ("NEM", "TES", "ARTEMISS")]
        rows.append([f"{name}, {label}", f"{rms(own.kelvin):.2f}", *papers])
    aster = scenes(bands=sensor("aster").bands)
    for label, told in knowledge.items():
        papers = [paper_rmse(method, aster, told) for method in ("NEM", "TES")]
        rows.append([f"ASTER, {label}", f"{rms(Errors.of(aster, told).kelvin):.2f}", *papers, ""])
    print()
    print_table(["RMSE (K)", "`retrieve`", "NEM", "TES", "ARTEMISS"], rows)
    for name, bands in (("96 bands", BANDS_96), ("TASI", tasi)):
        errors = Errors.of(with_reflectors(seed, bands) for seed in range(8))
        print(
            f"\nEmissivity under 0.85, {name}: {errors.flagged[:, -200:].mean():.0%} flagged, "
            f"{silently_wrong(errors):.1%} off by over three sigma without a flag"
        )


def _real_tables() -> None:
    days, rows = {day: field_day(day) for day in ("03", "04", "20")}, []
    for day, found in days.items():
        metals, error = found["metals flagged"], found["sky error"]
        rows.append(
            [
                f"{int(day)} June 2013",
                len(found["difference"]),
                f"{rms(found['difference']):.2f}",
                f"{rms(found['sigma']):.2f}",
                f"{metals.sum()} of {len(metals)}",
                f"{rms(error):.2f} ({error.mean():+.2f})",
                f"{rms(found['sky spread']):.2f}",
            ]
        )
    print()
    titles = ["Day", "Spectra", "RMS difference, K", "Sigma, K", "Metals flagged"]
    print_table([*titles, "Sky error, RMS (mean)", "The sky's own change"], rows)
    print(f"\nAll days: {rms(np.concatenate([d['difference'] for d in days.values()])):.2f} K")
    misfits = [rms(sky_misfit(stamp)) for kind in FIELD_SPECTRA.values() for stamp in kind]
    print(f"The model fitted to each measured sky: {min(misfits):.2f}-{max(misfits):.2f} RMS")
    radiance, air = hytes_water()
    result, scene = retrieved(radiance, air.bands, HYTES_FLIGHT)
    print(
        f"HyTES water: {result.temperature[0]:.1f} ± {result.uncertainty[0]:.1f} K, quality "
        f"{result.quality[0]}; {scene.findings.quantities['WATER_VAPOUR']}",
        *scene.findings.warnings(),
    )


if __name__ == "__main__":
    _simulated_tables()
    _real_tables()
