"""Build resources/covers.json: the kinds of ground cover that the spectral library lacks.

    scripts/python scripts/build_covers.py

It needs the reference data. Only means and spreads over many species or samples are stored, and
the fold on which the accuracy is measured is left out.
"""

from __future__ import annotations

import json
import sys
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "benchmarks"))

from measured import HELD_OUT, Measured, measured

from tirkit.core.io.libraries.covers import COVERS_PATH, WAVELENGTH

MOST_MODES, SOURCES_PER_MODE = 3, 6  # so that no sample can be read back
METAL = 0.8  # the mean emissivity below which a man-made surface is bare metal


def statistics(spectra: Measured) -> dict[str, object]:
    """The mean and the main modes of variation, in which each species or sample counts once."""
    values = np.array(
        [np.interp(WAVELENGTH, spectra.wavelength, e) for e in spectra.held_at_ends()]
    )
    sources = np.array([values[spectra.groups == one].mean(0) for one in np.unique(spectra.groups)])
    mean = sources.mean(axis=0)
    _, sizes, shapes = np.linalg.svd(sources - mean, full_matrices=False)
    modes = (sizes[:, None] * shapes)[: min(MOST_MODES, len(sources) // SOURCES_PER_MODE)]
    if not len(modes):
        sys.exit(f"Only {len(sources)} samples.")
    modes /= np.sqrt(len(sources) - 1)
    return {
        "samples": len(sources),
        "mean": mean.round(4).tolist(),
        "modes": modes.round(4).tolist(),
    }


if __name__ == "__main__":
    spectra = measured()
    is_usable = spectra.folds != HELD_OUT
    is_metal = (spectra.classes == "man-made") & (np.nanmean(spectra.emissivity, axis=1) < METAL)
    chosen = {
        "Leaves": is_usable & (spectra.classes == "plants"),
        "Bare metal": is_metal,  # too few to leave any out
    }
    lines = [
        f'"{name}":{json.dumps(statistics(spectra.select(which)), separators=(",", ":"))}'
        for name, which in chosen.items()
    ]
    COVERS_PATH.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
