"""`stac` and `repair` on a 1 GB cube, in at most 600 MB."""

from pathlib import Path

from harness import algorithm, compare, radiance_cube, workspace

if __name__ == "__main__":
    with workspace() as name:
        cube = radiance_cube(Path(name))
        runs = {
            "`stac`": lambda folder: algorithm("stac", {"INPUT": cube, "OUTPUT": folder / "a.csv"}),
            "`repair`": lambda folder: algorithm(
                "repair", {"INPUT": cube, "OUTPUT": folder / "r.tif"}
            ),
        }
        compare(cube, runs)
