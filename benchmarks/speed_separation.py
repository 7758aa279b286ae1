"""The separation methods on a 1 GB cube.

Target for ARTEMISS and DEFILTE: at most 3 times GDAL's copy, in at most 600 MB.
"""

from pathlib import Path

from harness import compare, radiance_cube, retrieval, workspace

if __name__ == "__main__":
    with workspace() as folder:
        cube = radiance_cube(Path(folder))
        compare(
            cube, {f"`{name}`": retrieval(name, cube) for name in ("artemiss", "defilte", "tes")}
        )
