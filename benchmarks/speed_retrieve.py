"""`retrieve` on a 1 GB cube with every fault of a detector, told only the height.

Target: at most 3 times GDAL's copy, in at most 600 MB, with the repair, the fit and start-up.
"""

from collections.abc import Callable
from pathlib import Path

from harness import CONDITIONS, Cost, algorithm, compare, radiance_cube, workspace

from tirkit.core.sample_faults import Flaw


def run(name: str, cube: Path, **outputs: str) -> Callable[[Path], Cost]:
    given = {"INPUT": cube, "HEIGHT": CONDITIONS["HEIGHT"]}
    return lambda folder: algorithm(name, {**given, **{k: folder / v for k, v in outputs.items()}})


if __name__ == "__main__":
    with workspace() as folder:
        cube = radiance_cube(Path(folder), flaws=Flaw.ALL)
        rasters = {"TEMPERATURE": "t.tif", "EMISSIVITY": "e.tif", "UNCERTAINTY": "u.tif"}
        runs = {
            "`retrieve`": run("retrieve", cube, **rasters),
            "`fitatmosphere`": run("fitatmosphere", cube, OUTPUT="a.csv"),
        }
        compare(cube, runs)
