"""The built-in atmosphere against MODTRAN and libRadtran, for docs/accuracy.md."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from reference import DATA, print_table, rms

from tirkit.core.atmosphere.conditions import Climate, Conditions
from tirkit.core.atmosphere.profile import Profile, saturation_pressure
from tirkit.core.io.sounding import read_sounding
from tirkit.core.jobs.atmosphere import air_column, model_spectra
from tirkit.core.radiometry.bands import Bands
from tirkit.core.radiometry.planck import blackbody_radiance

MODELS = DATA / "atmospheres"
BANDS = Bands(np.arange(8.3, 12.51, 0.05), 0.05)
TAU, PATH, SKY = "transmittance", "path radiance", "sky radiance"


class Comparison(NamedTuple):
    """Our values and another model's, over 8.3-12.5 µm."""

    case: str
    quantity: str
    ours: np.ndarray
    theirs: np.ndarray


def _columns(path: Path) -> np.ndarray:
    """A tape7 file's columns, by ascending wavelength, which replaces the wavenumber."""
    lines = path.read_text().splitlines()
    start = next(i for i, line in enumerate(lines) if "FREQ" in line) + 1
    rows = [line.split() for line in lines[start:] if len(line.split()) > 9 and "TRANS" not in line]
    columns = np.array(rows, dtype=float)[::-1].T
    columns[0] = 1e4 / columns[0]
    return columns


def _per_micrometre(wavelength: np.ndarray, radiance: np.ndarray) -> np.ndarray:
    return radiance * 1e8 / wavelength**2  # from W/(cm² sr cm⁻¹)


def _as_sampled(
    fine: np.ndarray, ours: np.ndarray, wavelength: np.ndarray, theirs: np.ndarray, slit: float
) -> tuple[np.ndarray, np.ndarray]:
    """Ours through their slit (cm⁻¹) at their samples; then both in bands of 50 nm."""
    keep = (wavelength > 8) & (wavelength < 13)
    wavelength, theirs = wavelength[keep], theirs[keep]
    sampled = Bands(wavelength, slit * wavelength**2 / 1e4).convolve(fine, ours)
    both = BANDS.select(BANDS.centres < wavelength[-1]).convolve(wavelength, [sampled, theirs])
    return both[0], both[1]


def modtran6() -> Iterator[Comparison]:
    """HyTES channels from 20 km. The deck's ozone is not known, so 9.3-10 µm is left out."""
    rows = np.loadtxt(MODELS / "modtran6" / "water_0.5cm.chn", skiprows=5, usecols=range(26))
    centres, widths = rows[:, 0] / 1e3, rows[:, 8] / 1e3
    sounding = read_sounding(DATA / "radiance" / "hytes_water" / "profile.csv")
    conditions = Conditions(water_vapour=0.5, height=20099 - 1155, sounding=sounding)
    ours = model_spectra(conditions).for_bands(Bands(centres, widths / 1.0645))
    path, reflected = (rows[:, 11] + rows[:, 12]) * 1e4 / widths, rows[:, 16] * 1e4 / widths
    clear = (BANDS.centres < 9.3) | ((BANDS.centres > 10) & (BANDS.centres < centres[-1]))
    for quantity, pair in (
        (TAU, (ours.transmittance, rows[:, 24])),
        (PATH, (ours.path_radiance, path)),
        (SKY, (ours.downwelling, reflected / rows[:, 24])),
    ):
        both = BANDS.select(clear).convolve(centres, pair)
        yield Comparison("MODTRAN 6, nadir from 20 km, 0.5 cm", quantity, *both)


def modtran5_tropical() -> Iterator[Comparison]:
    """A 5 km horizontal path, and the zenith sky."""
    column = air_column(Conditions(climate=Climate.TROPICAL))
    fine = column.wavelength
    wavelength, total = _columns(MODELS / "modtran5_pyradi" / "horizon5kmtropical.fl7")[:2]
    pair = _as_sampled(fine, column.looking_level(5000)[0], wavelength, total, 10)
    yield Comparison("MODTRAN 5, tropical, horizontal 5 km", TAU, *pair)
    wavelength, total, sky = _columns(MODELS / "modtran5_pyradi" / "tape7.LWIRSun")[:3]
    theirs = (total, _per_micrometre(wavelength, sky))
    for quantity, ours, values in zip((TAU, SKY), column.looking_up(), theirs):
        pair = _as_sampled(fine, ours, wavelength, values, 2)
        yield Comparison("MODTRAN 5, tropical, zenith", quantity, *pair)


def modtran5_desert() -> Iterator[Comparison]:
    """A radiosonde with 4.07 cm of water, in haze (10 km) that our model does not have."""
    folder = MODELS / "modtran5_abudhabi"
    levels = (folder / "low.tp5").read_text().splitlines()[4:36]
    km, hpa, kelvin, humidity = np.array(
        [[x[i : i + 10] for x in levels] for i in range(0, 40, 10)], float
    )
    water = humidity / 100 * saturation_pressure(kelvin) / hpa
    sounding = Profile(km * 1e3, hpa, kelvin, water, 0 * water)
    views = {"low": (10, 61.2), "med": (2973, 61.2), "obs": (12000, 61.2), "upp": (30003, 0)}
    conditions = Conditions(water_vapour=4.0725, climate=Climate.TROPICAL, sounding=sounding)
    column = air_column(conditions, heights=[height for height, _ in views.values()])
    cases = {name: column.looking_down(*view) for name, view in views.items()}
    for name, ours in {**cases, "sun": column.looking_up(21.33)}.items():
        wavelength, total, emitted = _columns(folder / f"{name}.tp7")[:3]
        label = "{} m at {}°".format(*views[name]) if name in views else "sky at 21°"
        theirs = (total, _per_micrometre(wavelength, emitted))
        for quantity, own, values in zip((TAU, PATH if name in views else SKY), ours, theirs):
            pair = _as_sampled(column.wavelength, own, wavelength, values, 2)
            yield Comparison(f"MODTRAN 5, desert, {label}", quantity, *pair)


def libradtran() -> Iterator[Comparison]:
    """LOWTRAN mode at 20 cm⁻¹, nadir from 500 m."""
    for climate, name in enumerate(("afglms", "afglmw", "afglt", "afglus")):
        cold, warm = (np.loadtxt(MODELS / "libradtran" / f"{name}_Ts{t}.out") for t in (1, 300))
        ground, aloft = cold[:, 1] == 0, cold[:, 1] == 0.5
        wavelength = cold[ground, 0] / 1e3
        ours = model_spectra(Conditions(height=500, climate=Climate(climate)))
        through = (warm[aloft, 5] - cold[aloft, 5]) * 1e3 / blackbody_radiance(wavelength, 300)
        for quantity, own, theirs in (
            (TAU, ours.transmittance, through),
            (PATH, ours.path_radiance, cold[aloft, 5] * 1e3),
            (SKY, ours.sky, cold[ground, 2] * 1e3 / np.pi),
        ):
            label = Climate(climate).name.lower().replace("_", " ").replace("us ", "US ")
            pair = _as_sampled(ours.wavelength, own, wavelength, theirs, 20)
            yield Comparison(f"libRadtran, {label}, 500 m", quantity, *pair)


def main() -> None:
    cases: dict[str, dict[str, str]] = {}
    for model in (modtran6, modtran5_tropical, modtran5_desert, libradtran):
        for case, quantity, ours, theirs in model():
            error = ours - theirs
            cases.setdefault(case, {})[quantity] = f"{rms(error):.3f} ({error.mean():+.3f})"
    rows = [[case, *(found.get(q, "") for q in (TAU, PATH, SKY))] for case, found in cases.items()]
    print_table(["Model and case", "Transmittance", "Path radiance", "Sky radiance"], rows)


if __name__ == "__main__":
    main()
