"""The solve for the drift and its uncertainty, on made-up flights of 500 to 4,000 frames.

Target: 2,000 frames in 30 s and 1 GB. The frames are tiny, so that reading them costs little.
"""

from __future__ import annotations

import resource
import subprocess
import sys
import time
from pathlib import Path

from drifting_flight import DriftingFlight
from harness import workspace
from reference import print_table

from tirkit.core.feedback import LOGGING
from tirkit.core.jobs.orthophotos.frame_cameras import adjusted_cameras
from tirkit.core.jobs.orthophotos.frame_drift import find_drift
from tirkit.core.photogrammetry.surface import surface_through

FLIGHTS = {
    "Square": DriftingFlight(22, 23, 7.0),
    "Square, twice as wide": DriftingFlight(44, 46, 7.0),
    "The same, with cross strips": DriftingFlight(43, 44, 7.0, cross_strips=3),
    "2 km long": DriftingFlight(6, 334, 7.0),
    "4 km long": DriftingFlight(6, 667, 7.0),
}


def solve(flight: DriftingFlight) -> None:
    with workspace() as folder:
        frames, cameras, _, points = adjusted_cameras(flight.frames(Path(folder)), LOGGING)
        surface, start = surface_through(points, 1.0), time.process_time()
        find_drift(frames, cameras, surface, 40 / cameras.lens.focal)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000
    print(len(frames), f"{time.process_time() - start:.0f} {megabytes:.0f}")


if __name__ == "__main__":
    if sys.argv[1:]:
        solve(FLIGHTS[sys.argv[1]])
    else:
        run = [sys.executable, __file__]
        rows = [[n, *subprocess.check_output([*run, n], text=True).split()] for n in FLIGHTS]
        print_table(["Site", "Frames", "Processor seconds", "Peak MB"], rows)
