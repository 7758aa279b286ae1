"""NEM on a 1 GB cube. Target: no longer than GDAL's copy, in at most 600 MB."""

from pathlib import Path

from harness import compare, radiance_cube, retrieval, workspace

if __name__ == "__main__":
    with workspace() as folder:
        cube = radiance_cube(Path(folder))
        cold = retrieval("nem", cube, COLD_THRESHOLD=0.8)
        compare(cube, {"`nem`": retrieval("nem", cube), "`nem` with cold pixels": cold})
