"""`retrieve` on cubes as real instruments record them, for docs/methods/real-cubes.md.

Arguments pick the tables: faults, each, smile, plots, tripod, cloud. Without any, all are made.
"""

from __future__ import annotations

import logging
import sys
import tempfile
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from real_cubes import Image, flight_line, tripod_scan
from reference import BANDS_96, print_table, rms
from scipy import ndimage

from tirkit import core
from tirkit.core.io.sensors import sensor
from tirkit.core.sample_faults import Flaw

SCENES = 12
TITLES = ["RMSE, K (range of scenes)", "% lost", "% within 2σ"]
_SENSORS = {"96 bands": BANDS_96, "TASI": sensor("tasi").bands}


@dataclass(frozen=True, eq=False)
class Outcome:
    """One run's errors and sigmas (K) and its flags, for the pixels that are still in question."""

    error: np.ndarray
    sigma: np.ndarray
    quality: np.ndarray

    @classmethod
    def of(cls, image: Image, **changes: Any) -> Outcome:
        given = {name: v for name, v in {**image.told, **changes}.items() if v is not None}
        result = core.retrieve(image.radiance, sensor=image.bands, **given)
        return cls(result.temperature - image.temperature, result.uncertainty, result.quality)

    def at(self, part: np.ndarray) -> Outcome:
        return Outcome(self.error[part], self.sigma[part], self.quality[part])

    @classmethod
    def joined(cls, outcomes: Iterable[Outcome]) -> Outcome:
        parts = zip(*(vars(one).values() for one in outcomes))
        return cls(*(np.concatenate([one.ravel() for one in part]) for part in parts))

    @property
    def lost(self) -> float:
        return float(np.isnan(self.error).mean())

    @property
    def covered(self) -> float:
        return float(np.mean(np.abs(self.error) < 2 * self.sigma) / (1 - self.lost))

    @property
    def silently_wrong(self) -> float:
        """The share that is off by over three sigma, with no flag but that of a mended value."""
        has_no_flag = self.quality & ~np.uint8(core.Quality.MENDED) == 0
        return float(np.mean((np.abs(self.error) > 3 * self.sigma) & has_no_flag))


def row(outcomes: Iterable[Outcome]) -> list[str]:
    outcomes = list(outcomes)
    whole, each = Outcome.joined(outcomes), [rms(one.error) for one in outcomes]
    spread = f"{rms(whole.error):.2f} ({min(each):.2f}-{max(each):.2f})"
    return [spread, f"{100 * whole.lost:.1f}", f"{100 * whole.covered:.0f}"]


def with_table(image: Image) -> Outcome:
    """The run that is given the true smile."""
    smile = image.smile
    lines = [
        f"{column + 1},{row + 1},{smile.centres[row, column]:.6f},{smile.widths[row, column]:.6f}"
        for row, column in np.ndindex(smile.centres.shape)
    ]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "smile.csv")
        path.write_text("\n".join(["column,band,wavelength_um,fwhm_um", *lines]))
        return Outcome.of(image, smile=path)


def with_ponds(image: Image, seed: int) -> Outcome:
    """A thermometer, good to 0.1 K, lies in the middle of each pond that is wide enough."""
    ponds, count = ndimage.label(ndimage.binary_erosion(image.parts["water"], np.ones((3, 3))))
    places = [tuple(np.argwhere(ponds == pond + 1)[0]) for pond in range(count)]
    kelvin = [ndimage.uniform_filter(image.temperature, 3)[place] for place in places]
    readings = np.random.default_rng(seed).normal(kelvin, 0.1)
    return Outcome.of(image, positions=np.array(places)[:, ::-1], readings=readings)


def _faults() -> None:
    rows = []
    for name, bands in _SENSORS.items():
        flawless, faulty = (
            [flight_line(seed, bands, flaws) for seed in range(SCENES)]
            for flaws in (Flaw.NONE, Flaw.ALL)
        )
        rows.append([f"{name}, flawless", *row(map(Outcome.of, flawless))])
        rows.append([f"{name}, every fault", *row(map(Outcome.of, faulty))])
        if bands is BANDS_96:
            rows.append(
                [f"{name}, every fault, turned", *row(Outcome.of(i.turned()) for i in faulty)]
            )
    print_table(["Sensor", *TITLES], rows)


def _each() -> None:
    flaws = [Flaw.NONE, *(Flaw(1 << bit) for bit in range(8))]
    rows = [
        [one.name, *row(Outcome.of(flight_line(s, flaws=one)) for s in (0, 1))] for one in flaws
    ]
    print_table(["Fault", *TITLES], rows)


def _smile() -> None:
    rows = []
    for name, bands in _SENSORS.items():
        for label, flaws in (("flawless", Flaw.NONE), ("every fault", Flaw.ALL)):
            images = [flight_line(seed, bands, flaws, smile=0.25) for seed in range(3)]
            rows.append(
                [f"{name}, {label}", *(row(map(f, images))[0] for f in (Outcome.of, with_table))]
            )
    print_table(["RMSE, K", "Smile fitted", "With its table"], rows)


def _plots() -> None:
    rows = []
    for name, bands in _SENSORS.items():
        for label, water, count in (
            ("no plots", "", 2),
            ("ponds", "water", 6),
            ("sea foam", "foam", 6),
        ):
            outcomes = []
            for seed in range(count):
                image = flight_line(seed, bands, Flaw.ALL, water=water)
                image = replace(image, radiance=image.radiance * np.float32((1.02, 0.98)[seed % 2]))
                outcomes.append(with_ponds(image, seed) if water else Outcome.of(image))
            biases = np.abs([np.nanmean(one.error) for one in outcomes])
            rows.append(
                [f"{name}, {label}", f"{biases.mean():.2f} ({biases.max():.2f})", *row(outcomes)]
            )
    print_table(["Gain off by 2 %", "Bias, K (worst scene)", *TITLES], rows)


def _tripod() -> None:
    rows = []
    for name, flaws, waters in (
        ("Dry air", Flaw.NONE, (1.0, 1.0)),
        ("Humid air", Flaw.NONE, (3.8, 3.8)),
        ("Any air", Flaw.NONE, (None,) * 4),
        ("Any air, every fault", Flaw.ALL, (None,) * 4),
    ):
        scans = [tripod_scan(seed, flaws=flaws, water=cm) for seed, cm in enumerate(waters)]
        for label in ("ranges", "one distance"):
            runs = [
                Outcome.of(
                    scan, **({"ranges": scan.ranges, "distance": None} if label == "ranges" else {})
                )
                for scan in scans
            ]
            faces = [run.at(np.isfinite(scan.ranges)) for run, scan in zip(runs, scans)]
            sky = Outcome.joined(run.at(np.isnan(scan.ranges)) for run, scan in zip(runs, scans))
            found = np.mean(sky.quality[sky.quality != core.Quality.NO_DATA] == core.Quality.SKY)
            mistaken = np.mean(Outcome.joined(faces).quality == core.Quality.SKY)
            rows.append(
                [f"{name}, {label}", *row(faces), f"{100 * found:.1f}", f"{100 * mistaken:.2f}"]
            )
    print_table(["Scan", *TITLES, "% of the sky found", "% of the faces taken for sky"], rows)


def _cloud() -> None:
    rows = []
    for name, cloud in {
        "Clear sky": {},
        "Cloud as warm as the air": {"overcast": 1 / 3},
        "Cloud at 1,000 m": {"overcast": 1 / 3, "cloud_base": 1000.0},
    }.items():
        for title, bands in _SENSORS.items():
            images = [flight_line(seed, bands, metal=True, **cloud) for seed in range(SCENES)]
            runs = [(Outcome.of(one), one.parts["overcast"], one.parts["metal"]) for one in images]
            cells = [
                " / ".join(row(run.at(~under & ~metal) for run, under, metal in runs)[::2]),
                "",
            ]
            if cloud:
                cells[1] = " / ".join(
                    row(run.at(under & ~metal) for run, under, metal in runs)[::2]
                )
            wrong = Outcome.joined(run.at(metal) for run, _, metal in runs).silently_wrong
            rows.append([f"{name}, {title}", *cells, f"{100 * wrong:.1f}"])
    parts = [f"{part}: RMSE, K / % within 2σ" for part in ("Clear part", "Overcast third")]
    print_table(["Line", *parts, "% of bare metal wrong without a flag"], rows)


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    tables: dict[str, Callable[[], None]] = {
        table.__name__[1:]: table for table in (_faults, _each, _smile, _plots, _tripod, _cloud)
    }
    for chosen in sys.argv[1:] or tables:
        tables[chosen]()
        print(flush=True)
