"""Times whole commands against GDAL's copy of the same file, and measures their peak memory."""

from __future__ import annotations

import os
import subprocess
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from reference import DRONE, print_table

from tirkit.core import sample
from tirkit.core.atmosphere.simulation import Simulator
from tirkit.core.io.sensors import sensor
from tirkit.core.jobs.air.atmosphere import model_spectra
from tirkit.core.sample_faults import Flaw, FlawedDetector

SAMPLES, LINES = 384, 6400  # with the OWL's 102 bands, 1.0 GB
CONDITIONS = {"WATER_VAPOUR": DRONE.water_vapour, "HEIGHT": DRONE.height}
TITLES = ["Run", "Seconds", "× GDAL copy", "Peak MB"]


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def workspace() -> tempfile.TemporaryDirectory[str]:
    """A folder for large files, on the disk that TMPDIR names."""
    return tempfile.TemporaryDirectory(prefix="tirkit-benchmark-")


def measure(command: Sequence[object]) -> Cost:
    """Wall time and peak resident memory of `command`."""
    os.sync()  # so that it does not pay for writing an earlier command's output
    with tempfile.NamedTemporaryFile("r") as record:
        start = time.perf_counter()
        timed = ["/usr/bin/time", "-f", "%M", "-o", record.name, *map(str, command)]
        # An installed plugin keeps its compiled modules.
        environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}
        done = subprocess.run(timed, capture_output=True, text=True, env=environment)
        seconds = time.perf_counter() - start
        if done.returncode:
            raise SystemExit(done.stdout + done.stderr)
        return Cost(seconds, int(record.read().split()[-1]) * 1024 / 1e6)


def algorithm(name: str, parameters: Mapping[str, object]) -> Cost:
    """The cost of a run through qgis_process, with QGIS's start-up."""
    pairs = [f"{key}={value}" for key, value in parameters.items()]
    return measure([os.environ["QGIS_PROCESS"], "run", f"tirkit:{name}", "--", *pairs])


def gdal_copy(source: Path, folder: Path) -> Cost:
    """The yardstick."""
    return measure(["gdal_translate", "-q", "-co", "INTERLEAVE=BAND", source, folder / "copy.tif"])


def best_of(runs: Mapping[str, Callable[[Path], Cost]], repeats: int = 3) -> dict[str, Cost]:
    """Each run's least time and most memory. They take turns, each in a new, empty folder."""
    costs: dict[str, list[Cost]] = {name: [] for name in runs}
    for _ in range(repeats):
        for name, run in runs.items():
            with workspace() as folder:
                costs[name].append(run(Path(folder)))
    return {
        name: Cost(min(c.seconds for c in found), max(c.megabytes for c in found))
        for name, found in costs.items()
    }


def compare(source: Path, runs: Mapping[str, Callable[[Path], Cost]], repeats: int = 3) -> None:
    """Print the cost of each of `runs` beside that of copying `source`, and of starting QGIS."""
    yardsticks = {
        "GDAL copy": lambda folder: gdal_copy(source, folder),
        "QGIS's start-up alone": lambda _: measure([os.environ["QGIS_PROCESS"], "plugins"]),
    }
    costs = best_of({**yardsticks, **runs}, repeats)
    copy = costs["GDAL copy"].seconds
    rows = [[name, f"{s:.1f}", f"{s / copy:.2f}", f"{mb:.0f}"] for name, (s, mb) in costs.items()]
    print_table(TITLES, rows)


def retrieval(name: str, cube: Path, **parameters: object) -> Callable[[Path], Cost]:
    """A run that writes temperature and emissivity, computing the atmosphere on the way."""

    def run(folder: Path) -> Cost:
        outputs = {"TEMPERATURE": folder / "t.tif", "EMISSIVITY": folder / "e.tif"}
        return algorithm(name, {"INPUT": cube, **CONDITIONS, **parameters, **outputs})

    return run


def radiance_cube(folder: Path, lines: int = LINES, flaws: Flaw = Flaw.NONE) -> Path:
    """The sample landscape, repeated along the flight line, as a noisy ENVI BIL cube."""
    bands, spectra = sensor("owl").bands, model_spectra(DRONE)
    fine = spectra.wavelength
    y, x = (np.mgrid[:400, :SAMPLES] + 0.5) / 400
    surface, warmth = sample.landscape(x, y, seed=1)
    simulator = Simulator(spectra, bands, fine, sample.emissivities(fine))
    tile = np.array([simulator.radiance(s, 294 + w) for s, w in zip(surface, warmth)])
    detector = FlawedDetector((len(bands), len(tile), SAMPLES), flaws, 0.02, seed=0)
    tile = np.array([detector.record(line, row) for row, line in enumerate(tile)], "<f4")
    path = folder / f"cube{lines}-{flaws.value}.bil"
    with open(path, "wb") as file:
        for start in range(0, lines, len(tile)):
            tile[: lines - start].tofile(file)
    path.with_suffix(".hdr").write_text(
        f"ENVI\nsamples = {SAMPLES}\nlines = {lines}\nbands = {len(bands)}\nheader offset = 0\n"
        "data type = 4\ninterleave = bil\nbyte order = 0\nwavelength units = Micrometers\n"
        f"wavelength = {{{', '.join(f'{centre:.5f}' for centre in bands.centres)}}}\n"
    )
    return path
