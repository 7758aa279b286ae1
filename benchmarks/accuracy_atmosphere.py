"""The built-in atmosphere against MODTRAN and libRadtran, for docs/accuracy.md."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from reference import DATA, print_table, rms

from tirkit.core.atmosphere.conditions import Climate, Conditions
from tirkit.core.atmosphere.profile import Profile, saturation_pressure
from tirkit.core.io.air.model_output import read_model_output
from tirkit.core.io.air.modtran import tape7_table
from tirkit.core.io.air.sounding import read_sounding
from tirkit.core.io.tables.text import read_lines
from tirkit.core.jobs.air.atmosphere import air_column, model_spectra
from tirkit.core.radiometry.bands import Bands

MODELS = DATA / "atmospheres"
DESERT = MODELS / "modtran5_abudhabi"
BANDS = Bands(np.arange(8.3, 12.51, 0.05), 0.05)
TAU, PATH, SKY = "transmittance", "path radiance", "sky radiance"


class Comparison(NamedTuple):
    """Our values and another model's, over 8.3-12.5 µm."""

    case: str
    quantity: str
    ours: np.ndarray
    theirs: np.ndarray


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
    run = read_model_output(MODELS / "modtran6" / "water_0.5cm.chn")
    theirs, centres = run.spectra, run.spectra.wavelength
    sounding = read_sounding(DATA / "radiance" / "hytes_water" / "profile.csv")
    conditions = Conditions(water_vapour=0.5, height=20099 - 1155, sounding=sounding)
    ours = model_spectra(conditions).for_bands(run.channels)
    clear = (BANDS.centres < 9.3) | ((BANDS.centres > 10) & (BANDS.centres < centres[-1]))
    for quantity, pair in (
        (TAU, (ours.transmittance, theirs.transmittance)),
        (PATH, (ours.path_radiance, theirs.path_radiance)),
        (SKY, (ours.downwelling, theirs.sky)),
    ):
        both = BANDS.select(clear).convolve(centres, pair)
        yield Comparison("MODTRAN 6, nadir from 20 km, 0.5 cm", quantity, *both)


def modtran5_tropical() -> Iterator[Comparison]:
    """A 5 km horizontal path, and the zenith sky."""
    column = air_column(Conditions(climate=Climate.TROPICAL))
    fine = column.wavelength
    table = tape7_table("", read_lines(MODELS / "modtran5_pyradi" / "horizon5kmtropical.fl7"))
    wavelength, total = 1e4 / table.numbers(0)[::-1], table.numbers(1)[::-1]
    pair = _as_sampled(fine, column.looking_level(5000)[0], wavelength, total, 10)
    yield Comparison("MODTRAN 5, tropical, horizontal 5 km", TAU, *pair)
    run = read_model_output(MODELS / "modtran5_pyradi" / "tape7.LWIRSun").spectra
    wavelength, theirs = run.wavelength, (run.transmittance, run.path_radiance)
    for quantity, ours, values in zip((TAU, SKY), column.looking_up(), theirs):
        pair = _as_sampled(fine, ours, wavelength, values, 2)
        yield Comparison("MODTRAN 5, tropical, zenith", quantity, *pair)


def desert_conditions() -> Conditions:
    """The radiosonde of MODTRAN 5's runs for Abu Dhabi, with 4.07 cm of water."""
    levels = (DESERT / "low.tp5").read_text().splitlines()[4:36]
    km, hpa, kelvin, humidity = np.array(
        [[x[i : i + 10] for x in levels] for i in range(0, 40, 10)], float
    )
    water = humidity / 100 * saturation_pressure(kelvin) / hpa
    sounding = Profile(km * 1e3, hpa, kelvin, water, 0 * water)
    return Conditions(water_vapour=4.0725, climate=Climate.TROPICAL, sounding=sounding)


def modtran5_desert() -> Iterator[Comparison]:
    """In haze (10 km) that our model does not have."""
    views = {"low": (10, 61.2), "med": (2973, 61.2), "obs": (12000, 61.2), "upp": (30003, 0)}
    column = air_column(desert_conditions(), heights=[height for height, _ in views.values()])
    cases = {name: column.looking_down(*view) for name, view in views.items()}
    for name, ours in {**cases, "sun": column.looking_up(21.33)}.items():
        run = read_model_output(DESERT / f"{name}.tp7").spectra
        label = "{} m at {}°".format(*views[name]) if name in views else "sky at 21°"
        wavelength, theirs = run.wavelength, (run.transmittance, run.path_radiance)
        for quantity, own, values in zip((TAU, PATH if name in views else SKY), ours, theirs):
            pair = _as_sampled(column.wavelength, own, wavelength, values, 2)
            yield Comparison(f"MODTRAN 5, desert, {label}", quantity, *pair)


def libradtran() -> Iterator[Comparison]:
    """LOWTRAN mode at 20 cm⁻¹, nadir from 500 m."""
    for climate, name in enumerate(("afglms", "afglmw", "afglt", "afglus")):
        files = (MODELS / "libradtran" / f"{name}_Ts{kelvin}.out" for kelvin in (1, 300))
        run = read_model_output(*files, height=500).spectra
        ours = model_spectra(Conditions(height=500, climate=Climate(climate)))
        for quantity, own, theirs in (
            (TAU, ours.transmittance, run.transmittance),
            (PATH, ours.path_radiance, run.path_radiance),
            (SKY, ours.sky, run.sky),
        ):
            label = Climate(climate).name.lower().replace("_", " ").replace("us ", "US ")
            pair = _as_sampled(ours.wavelength, own, run.wavelength, theirs, 20)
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
