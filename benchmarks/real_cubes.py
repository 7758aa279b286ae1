"""Images under unknown air, as real instruments record them: from the air and from a tripod."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from measured import Measured, measured
from reference import BANDS_96, DATA
from scipy.spatial import cKDTree
from unknown_air import NOISE, WARMTH, UnknownFlight

from tirkit.core.atmosphere.conditions import Climate, Conditions
from tirkit.core.atmosphere.spectra import Spectra
from tirkit.core.io.library import builtin_library
from tirkit.core.jobs.air.atmosphere import site_profile
from tirkit.core.radiometry.bands import Bands
from tirkit.core.radiometry.smile import Smile
from tirkit.core.sample_faults import Flaw, FlawedDetector

SHAPE = (160, 96)  # lines and detectors
METAL = 0.8  # a bare metal is man-made, and its emissivity stays below this
_FIELD = 6  # pixels across
_STEPS = 12  # of range or of smile, each simulated by itself


@dataclass(frozen=True, eq=False)
class Image:
    """Radiance (bands, rows, columns), the true kelvin, and the arguments that the user knows.

    The truth is NaN for sky. `parts` are masks by name.
    """

    bands: Bands
    radiance: np.ndarray
    temperature: np.ndarray
    told: dict[str, Any]
    parts: dict[str, np.ndarray] = field(default_factory=dict)
    ranges: np.ndarray | None = None
    smile: Smile | None = None

    def turned(self) -> Image:
        """With its detectors along the other axis."""
        return replace(
            self,
            radiance=np.ascontiguousarray(self.radiance.swapaxes(1, 2)),
            temperature=self.temperature.T,
            parts={name: part.T for name, part in self.parts.items()},
            ranges=None if self.ranges is None else self.ranges.T,
        )


def _fields(flight: UnknownFlight, shape: tuple[int, int]) -> tuple[np.ndarray, np.ndarray]:
    """Each pixel's material and kelvin, in fields of irregular shape."""
    random, count = flight.random, shape[0] * shape[1] // _FIELD**2
    nearest = cKDTree(random.random((count, 2)) * shape).query(np.indices(shape).T)[1].T
    warmth = random.uniform(*WARMTH, count)[nearest] + random.normal(0, 0.3, shape)
    return (np.arange(count) % len(flight.drawn.groups))[nearest], flight.air.temperature[
        0
    ] + warmth


def _recorded(
    flight: UnknownFlight, exact: np.ndarray, flaws: Flaw, seed: int, is_turned: bool = False
) -> np.ndarray:
    detector = FlawedDetector(exact.shape, flaws, NOISE, seed, is_turned)
    rows = [detector.record(flight.gain * exact[:, n], n) for n in range(exact.shape[1])]
    return np.stack(rows, axis=1).astype(np.float32)


def _with(drawn: Measured, others: Measured, count: int) -> Measured:
    """The first `count` of the `drawn` spectra replaced by the `others`, each in turn."""
    others = others.select(np.arange(count) % len(others.groups))
    names = ("emissivity", "classes", "groups")
    parts = (np.concatenate([getattr(others, n), getattr(drawn, n)[count:]]) for n in names)
    return Measured(drawn.wavelength, *parts)


def _metals() -> Measured:
    """All that were measured, one of each sample. The prior has learnt from none of them."""
    spectra = measured()
    spectra = spectra.select((spectra.peaks < METAL) & (spectra.classes == "man-made"))
    return spectra.select(np.unique(spectra.peaks.round(2), return_index=True)[1])


def _water(kind: str) -> Measured:
    """Calm "water" as computed from its optical constants, which the prior knows; or sea "foam"."""
    file, labels = np.load(DATA / "spectra" / "collections" / "ecostress.npz"), np.array(["water"])
    grid, spectrum = file["wavelength_um"], file["emissivity"][file["name"] == "Sea Foam"][0]
    if kind == "water":
        form = next(form for form in builtin_library() if form.material == "Water")
        spectrum = np.interp(grid, form.wavelength, form.emissivity)
    return Measured(grid, spectrum[None].astype(float), labels, labels)


def flight_line(
    seed: int,
    bands: Bands = BANDS_96,
    flaws: Flaw = Flaw.NONE,
    *,
    smile: float = 0.0,
    overcast: float = 0.0,
    cloud_base: float = 0.0,
    metal: bool = False,
    water: str = "",
    shape: tuple[int, int] = SHAPE,
) -> Image:
    """`smile` is the shift from the middle detector to the outer ones, in band widths.

    The last lines, a share `overcast` of all, lie under a cloud that is as warm as the air at
    `cloud_base` m. With `metal`, some fields are bare metal. Some are ponds of any `water`.
    """
    flight = UnknownFlight(seed, bands)
    if metal:
        flight.drawn = _with(flight.drawn, _metals(), len(_metals().groups))
    if water:
        flight.drawn = _with(flight.drawn, _water(water), 1)
    material, kelvin = _fields(flight, shape)
    row, column = np.indices(shape)
    bend = np.rint(_STEPS * np.linspace(-1, 1, shape[1]) ** 2) / _STEPS
    shifts, clear = smile * np.median(bands.widths) * bend, flight.spectra()
    is_covered = row >= (1 - overcast) * shape[0]
    exact = np.empty((len(bands), *shape))
    for covered in np.unique(is_covered):
        air = _under_cloud(flight, clear, cloud_base) if covered else clear
        for shift in np.unique(shifts):
            here = (is_covered == covered) & (shifts[column] == shift)
            simulator = flight.simulator(air, flight.real.moved(shift - shifts.mean()))
            exact[:, here] = simulator.radiance(material[here], kelvin[here])
    told = {"height": flight.told.height, "ground_elevation": flight.told.elevation}
    parts = {"overcast": is_covered, "metal": flight.drawn.peaks[material] < METAL}
    parts["water"] = (material == 0) & bool(water)
    table = Smile(bands.centres[:, None] + shifts - shifts.mean(), np.outer(bands.widths, bend**0))
    return Image(bands, _recorded(flight, exact, flaws, seed), kelvin, told, parts, smile=table)


def _under_cloud(flight: UnknownFlight, clear: Spectra, base: float) -> Spectra:
    """The cloud is a blackbody, seen through the air below it."""
    air, column = flight.air, flight.column
    cloud = column.blackbody(air.at(np.array([air.altitude[0] + base])).temperature[0])
    through, glow = column.looking_down(base, 53.0) if base else (1.0, 0.0)
    return replace(clear, sky=glow + through * cloud)


def tripod_scan(
    seed: int,
    bands: Bands = BANDS_96,
    flaws: Flaw = Flaw.NONE,
    *,
    water: float | None = None,
    sky: float = 0.25,
    reach: tuple[float, float] = (300.0, 30.0),
) -> Image:
    """Rows of sky, 20 to 5° above the horizon, over rows of faces from far to near.

    The faces see 55 % of sky. Each row is one detector. `water` (cm) fixes the air's water vapour.
    """
    flight, shape = UnknownFlight(seed, bands, distance=100.0), SHAPE[::-1]
    if water is not None:
        climate = Climate.TROPICAL if water > 2.5 else Climate.US_STANDARD
        flight.told = replace(flight.told, ground_elevation=200.0)
        flight.breathe(site_profile(Conditions(water, 200.0, climate=climate)))
    material, kelvin = _fields(flight, shape)
    top, wavelength = round(sky * shape[0]), flight.column.wavelength
    exact, ranges = np.empty((len(bands), *shape)), np.full(shape, np.nan, np.float32)
    for row, angle in enumerate(np.linspace(70, 85, top)):
        exact[:, row] = flight.real.convolve(wavelength, flight.column.looking_up(angle)[1])[
            :, None
        ]
    kelvin[:top] = np.nan
    for rows, metres in zip(
        np.array_split(np.arange(top, shape[0]), _STEPS), np.geomspace(*reach, _STEPS)
    ):
        simulator = flight.simulator(flight.spectra(distance=metres, sky_view=0.55))
        seen = simulator.radiance(material[rows].ravel(), kelvin[rows].ravel())
        exact[:, rows], ranges[rows] = seen.reshape(len(bands), len(rows), -1), metres
    radiance = _recorded(flight, exact, flaws, seed, is_turned=True)
    told = {"distance": 100.0, "ground_elevation": flight.told.elevation}
    return Image(bands, radiance, kelvin, told, ranges=ranges)
