"""Where `geocode` puts pixels, against the tracer on the ellipsoid in tests/flown.py."""

from __future__ import annotations

import sys
from pathlib import Path

import numpy as np
from harness import workspace
from reference import print_table

from tirkit.core.api.lines import geocode

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from flown import RATE, START, Line, write_dem, write_table

# 384 pixels of 1.9 m. The aircraft rolls to and fro every 7 s, and pitches every 5 s.
LINE = Line(rows=600, columns=384, step=1.9, sway=4)
MARKS = np.array([(40, 20), (55, 360), (280, 45), (320, 340), (550, 30), (570, 350)])
TRIALS = 12


def missed(line: Line, folder: Path, **given: object) -> float:
    """The RMS distance in pixels between each map pixel and the ground that it shows."""
    files = {"navigation": folder / "line.csv", "dem": folder / "dem.tif", **given}
    return line.rms(geocode(folder / "line.tif", **files).save(folder / "map.tif")["values"])


def without_control(folder: Path) -> None:
    cases = {
        **{f"Flown towards {course}°": LINE.but(course=course) for course in (0, 45, 90, 225)},
        "Lines half as far apart as the pixels": LINE.but(step=0.95),
        "Lines 1.5 times as far apart": LINE.but(step=2.85),
        "Swaying four times as fast": LINE.but(sway=1),
    }
    rows = []
    for name, line in cases.items():
        line.write(folder)
        rows.append([name, f"{missed(line, folder):.2f}"])
    LINE.write(folder)
    coarse = write_dem(folder / "coarse.tif", cell=60)
    rows.append(["A DEM of 60 m cells instead of 20 m", f"{missed(LINE, folder, dem=coarse):.2f}"])
    rows.append(["Altitudes 45 m too high", f"{missed(LINE, folder, geoid_height=-45):.2f}"])
    print_table(["Exact navigation", "Pixels RMS"], rows)


def with_control(folder: Path) -> None:
    random, rows = np.random.default_rng(0), {0.0: [], 0.5: [], 1.0: []}
    write_table(folder / "line.csv", LINE.navigation(np.arange(-500, 1100, 0.5)))
    timing = {"start_time": START, "line_rate": RATE}
    for _ in range(TRIALS):
        boresight, delay = random.choice([-0.5, 0.5], 3), random.uniform(-0.1, 0.1)
        truth = LINE.but(boresight=tuple(boresight), delay=delay)
        x, y, _ = truth.places[tuple(MARKS.T)].T
        for noise, found in rows.items():
            lines, columns = (MARKS + 0.5 + random.normal(0, noise, MARKS.shape)).T
            marks = {"column": columns, "line": lines, "easting": x, "northing": y}
            control = write_table(folder / "control.csv", marks)
            found.append(missed(truth, folder, **timing, control=control))
    cells = [[f"{noise:g}", f"{np.median(v):.2f}", f"{max(v):.2f}"] for noise, v in rows.items()]
    print_table(["Error of the marks (pixels, one sigma)", "Median", "Worst"], cells)


if __name__ == "__main__":
    with workspace() as name:
        without_control(Path(name))
        with_control(Path(name))
