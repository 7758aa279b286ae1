"""The correction of drift: how well real flights repeat, and made-up ones against their truth.

Run with "real" or "simulated" for one part alone.
"""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from accuracy_level import river_values
from accuracy_orthophotos import Survey
from drifting_flight import DriftingFlight
from long_flights import long_flight, plot_means
from reference import print_table, rms
from simulated_flight import write_frames

from tirkit.core.feedback import LOGGING
from tirkit.core.geometry.frame_camera import FrameCamera
from tirkit.core.geometry.mosaic import Tile, centres
from tirkit.core.geometry.terrain import Terrain
from tirkit.core.io.frames.frame_index import Frame, read_index
from tirkit.core.io.outputs import Outputs
from tirkit.core.io.rasters.raster import Raster
from tirkit.core.io.values import Findings
from tirkit.core.jobs.orthophotos.drift_report import judge_error
from tirkit.core.jobs.orthophotos.frame_cameras import adjusted_cameras, read_frame
from tirkit.core.jobs.orthophotos.orthomosaic import MosaicSettings, orthomosaic
from tirkit.core.photogrammetry.drift import solve_drift
from tirkit.core.photogrammetry.map_error import MapError, map_error
from tirkit.core.photogrammetry.surface import covering_grid
from tirkit.core.photogrammetry.tracks import Tracks

STRIPS = np.exp(-1j * np.radians(32))  # Agroscope's, as east + i · north


class Mosaic:
    """`orthomosaic` of some frames, with its files, numbers and warnings."""

    def __init__(self, frames: Sequence[Frame], stem: Path, correct_drift: bool = True) -> None:
        self.path, self.sigma = stem.with_suffix(".tif"), stem.with_suffix(".sigma.tif")
        findings, how = Findings(), MosaicSettings(correct_drift=correct_drift)
        with Outputs({"OUTPUT": self.path, "UNCERTAINTY": self.sigma}) as outputs:
            self.numbers = orthomosaic(frames, outputs, None, how, findings)
        self.warnings = "\n".join(findings.doubts)


def values(path: Path) -> np.ndarray:
    with Raster(path) as raster:
        return raster.read()[0]


def repeatability(first: Mosaic, second: Mosaic) -> tuple[int, float, float]:
    """The plots, the standard deviation (K) of their differences, and the share within 2 sigma."""
    one, other, *sigmas = plot_means([first.path, second.path, first.sigma, second.sigma])
    apart = one - other - np.mean(one - other)
    return len(apart), float(apart.std()), float(np.mean(np.abs(apart) < 2 * np.hypot(*sigmas)))


def kept(frames: Sequence[Frame], plain: Mosaic, way: complex, folder: Path) -> float:
    """The share of a true slope of 2 K per 100 m towards `way` that reaches the map."""
    _, cameras, _, points = adjusted_cameras(frames, LOGGING)
    (*middle, level), slope = np.median(points, axis=0), 0.02 * np.array([way.real, way.imag])
    pixels = np.mgrid[: frames[0].columns, : frames[0].rows].T.reshape(-1, 2) + 0.5
    rays = cameras.lens.rays(pixels)

    def sloping(number: int) -> np.ndarray:
        image, eye, sights = (
            read_frame(frames[number]),
            cameras.positions[number],
            rays @ cameras.rotations[number],
        )
        ground = eye[:2] + sights[:, :2] * (level - eye[2]) / sights[:, 2:]
        return image + ((ground - middle) @ slope).reshape(image.shape)

    copies = [replace(frame, path=folder / "sloping" / frame.path.name) for frame in frames]
    write_frames(copies, map(sloping, range(len(frames))))
    added = values(Mosaic(copies, folder / "sloping").path) - values(plain.path)
    with Raster(plain.path) as raster:
        places = np.column_stack(raster.grid.to_map(*np.nonzero(np.isfinite(added))))
    found = np.linalg.lstsq(places - places.mean(axis=0), added[np.isfinite(added)], rcond=None)[0]
    return float(found @ slope / (slope @ slope))


def real(folder: Path) -> None:
    names = "agroscope_xt_flight1", "agroscope_xt_flight2", "m2ea_river", "m3t_thermaluav"
    *short, river, mavic = (read_index(Survey(name, folder).oriented) for name in names)
    long = [long_flight(number, folder / f"long{number}") for number in (1, 2)]
    timeless = [[replace(frame, time=None) for frame in frames] for frames in long]
    rows = []
    for title, pair in {"Long": long, "Long, no times": timeless, "Short": short}.items():
        raw = [Mosaic(frames, folder / f"raw{n}", False) for n, frames in enumerate(pair)]
        both = [Mosaic(frames, folder / f"map{n}") for n, frames in enumerate(pair)]
        plots, apart, within = repeatability(*both)
        shares = (
            " and ".join(f"{100 * kept(*flight, way, folder):.0f}" for flight in zip(pair, both))
            for way in (STRIPS, STRIPS * 1j)
        )
        before = np.std(np.subtract(*plot_means([mosaic.path for mosaic in raw])))
        figures = f"{before:.2f}", f"{apart:.2f}", f"{both[0].numbers['SIGMA']:.2f}"
        warned = sum(bool(mosaic.warnings) for mosaic in both)
        rows.append([title, plots, *figures, f"{100 * within:.0f}", *shares, warned])
    titles = ["Flights", "Plots", "As recorded (K)", "Corrected (K)", "Sigma (K)", "Within 2σ (%)"]
    print_table([*titles, "Kept along (%)", "Kept across (%)", "Warned"], rows)
    raw, corrected = (Mosaic(river, folder / f"river{flag}", flag) for flag in (False, True))
    spreads = (river_values(mosaic.path).std() for mosaic in (raw, corrected))
    print("\nAmong the river's points: {:.2f} K as recorded, {:.2f} K corrected".format(*spreads))
    for title, mosaic in {"River": corrected, "Mavic 3T": Mosaic(mavic, folder / "m3t")}.items():
        print(title, {name: round(n, 2) for name, n in mosaic.numbers.items()}, mosaic.warnings)


def solved(flight: DriftingFlight) -> tuple[np.ndarray, MapError]:
    """The map's true error (K) in cells of 4 m, and the stated one. No frame is written."""
    cameras = flight.cameras
    grid = covering_grid(cameras.footprints(0.0), 4.0)
    x, y = np.broadcast_arrays(*centres(grid, grid.window))
    numbers = np.arange(x.size).reshape(x.shape)
    seen = Tile(grid.window, x, y, FrameCamera(cameras), Terrain.level(0)).views()
    parts = [(numbers[at][v.seen], np.full(len(v.rows), n), *v[1:]) for n, at, v in seen]
    cells, frames, columns, rows, weights = map(np.concatenate, zip(*parts))
    covered, points = np.unique(cells, return_inverse=True)
    views = Tracks(points, frames, np.column_stack([columns, rows]).astype(float))
    added, is_shared = flight.added(frames, views.pixels), views.lengths[points] > 1
    read = flight.temperature(x, y).flat[cells] + added
    read += np.random.default_rng(flight.seed).normal(0, 0.05, len(read))
    times = flight.seconds * (1 if flight.is_timed else np.nan)
    fit = solve_drift(cameras, times, views.keep(is_shared)[0], read[is_shared], 40 / 48)
    weights = weights / np.bincount(points, weights)[points]
    errors = np.bincount(points, weights * (added - fit.drift.at(views)))
    effect = fit.effect(views, weights, len(covered))
    return errors - errors.mean(), map_error(fit, effect, grid, np.isin(numbers, covered))


def simulated(_folder: Path, draws: int = 4) -> None:
    usual, wide = DriftingFlight(), DriftingFlight(20, 12)
    flights = {
        "8 strips of 115 m": usual,
        "8 strips, frames without times": replace(usual, is_timed=False),
        "8 strips, two batteries 5 K apart": replace(usual, second_battery=5.0),
        "20 strips of 65 m": wide,
        "20 strips and a cross strip": replace(wide, cross_strips=1),
        "20 strips, a cold camera": replace(wide, warm_up=8.0),
        "20 strips and a cross strip, a cold camera": replace(wide, warm_up=8.0, cross_strips=1),
        "2 strips of 2 km": DriftingFlight(2, 334),
    }
    rows = []
    for title, flight in flights.items():
        found = []
        for seed in range(draws):
            (errors, stated), findings = solved(replace(flight, seed=seed)), Findings()
            judge_error(stated, findings)
            within = np.mean(np.abs(errors) < 2 * stated.sigma)
            found.append((rms(errors), rms(stated.sigma), within, bool(findings.doubts)))
        error, sigma, within, warned = np.array(found).T
        figures = f"{rms(error):.2f}", f"{error.max():.2f}", f"{rms(sigma):.2f}"
        rows.append(
            [title, *figures, f"{100 * within.mean():.0f}", f"{warned.sum():.0f} of {draws}"]
        )
    print_table(["Flight", "RMSE (K)", "Worst (K)", "Sigma (K)", "Within 2σ (%)", "Warned"], rows)


if __name__ == "__main__":
    parts = {"real": real, "simulated": simulated}
    for part in sys.argv[1:] or parts:
        with tempfile.TemporaryDirectory() as workspace:
            parts[part](Path(workspace))
        print()
