"""`flightmap` against an earlier checkout of TIRkit, on real flights and on made-up ones.

Targets: at most 1.5 times the time before the dense surface (d9b1333), and 2 GB for 1,000 frames.
Arguments: the earlier checkout's folder, and "real", "town" or "large" for one part alone.
"""

from __future__ import annotations

import os
import resource
import sys
import sysconfig
from pathlib import Path

from accuracy_orthophotos import FLIGHTS
from harness import measure, workspace
from reference import print_table
from simulated_flight import Flight
from town_flight import Town

ROOT = Path(__file__).resolve().parents[1]
sys.path.append(str(ROOT / "tests"))
from camera_flight import field_of_view, write_camera_files  # noqa: E402

REAL = "agroscope_xt_flight1", "agroscope_xt_flight2", "m2ea_river", "m3t_thermaluav"
CAMERA = {"columns": 640, "gps_noise": 1.0, "drift": 3.0, "vignette": 1.0}
MADE_UP = {"town": Town(8, 15, **CAMERA), "large": Flight(20, 50, **CAMERA)}


def cost(checkout: Path, frames: Path, *given: str) -> tuple[float, float, float]:
    """Seconds on the clock and of the processors, and peak MB."""
    with workspace() as folder:
        given += (f"INPUT={frames}", "AIR_TEMPERATURE=22", "HUMIDITY=50")
        given += (f"OUTPUT={folder}/map.tif", f"REPORT={folder}/map.html")
        Path(folder, "tirkit").symlink_to(checkout.resolve())
        paths = f"{folder}:{sysconfig.get_path('purelib')}"  # the second has DJI's decoder
        program = (
            "env",
            f"QGIS_PLUGINPATH={folder}",
            f"PYTHONPATH={paths}",
            os.environ["QGIS_PROCESS"],
        )
        run = *program, "run", "tirkit:flightmap", "--", *given
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        seconds, megabytes = measure(run)
    return seconds, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before, megabytes


def row(title: str, earlier: Path, frames: Path, *given: str) -> list[str]:
    then, now = (cost(checkout, frames, *given) for checkout in (earlier, ROOT))
    ratios = (f"{new / old:.2f}" for new, old in zip(now[:2], then))
    return [title, f"{now[0]:.0f}", f"{now[1]:.0f}", *ratios, f"{now[2]:.0f}", f"{then[2]:.0f}"]


def main(earlier: Path, parts: list[str]) -> None:
    rows = [row(name, earlier, FLIGHTS / name) for name in REAL if "real" in parts]
    for name in sorted(MADE_UP.keys() & parts, reverse=True):
        with workspace() as folder:
            flight = MADE_UP[name]
            frames = write_camera_files(Path(folder, "frames"), flight)
            view = f"FIELD_OF_VIEW={field_of_view(flight)}"
            rows.append(row(f"{name}, {len(flight.poses)} frames", earlier, frames, view))
    titles = ["Flight", "Seconds", "Processor seconds", "× earlier, clock", "× earlier, processor"]
    print_table([*titles, "Peak MB", "Earlier MB"], rows)


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2:] or ["real", *MADE_UP])
