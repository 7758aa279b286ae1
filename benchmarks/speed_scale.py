"""A 10 GB cube against a 1 GB one. Target: at most 12 times as long, in at most 600 MB.

Needs 25 GB of disk; the emissivity is then a BigTIFF.
"""

from __future__ import annotations

from pathlib import Path

from harness import LINES, Cost, algorithm, radiance_cube, retrieval, workspace
from reference import print_table


def costs(lines: int) -> dict[str, Cost]:
    with workspace() as name:
        folder = Path(name)
        cube, emissivity = radiance_cube(folder, lines), folder / "e.tif"
        found = {"`artemiss`": retrieval("artemiss", cube)(folder)}
        emissivity.unlink()
        found["`nem` with cold pixels"] = retrieval("nem", cube, COLD_THRESHOLD=0.8)(folder)
        outputs = {"CLASSES": folder / "classes.tif", "ANGLES": folder / "angles.tif"}
        found["`sam`"] = algorithm("sam", {"INPUT": emissivity, **outputs})
        return found


if __name__ == "__main__":
    usual, large = costs(LINES), costs(10 * LINES)
    rows = [
        [name, f"{seconds:.0f}", f"{seconds / usual[name].seconds:.1f}", f"{megabytes:.0f}"]
        for name, (seconds, megabytes) in large.items()
    ]
    print_table(["On 10 GB", "Seconds", "× the 1 GB run", "Peak MB"], rows)
