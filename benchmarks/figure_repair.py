"""Draws docs/images/repair.png."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from accuracy_repair import damaged, landscape, repaired
from matplotlib.colors import ListedColormap
from matplotlib.patches import Patch
from reference import BANDS_96

from tirkit.core.calibration.detector import Fault

BAND = BANDS_96.nearest(10.5)
COLOURS = {Fault.DEAD: "#000000", Fault.BLINKING: "#d55e00", Fault.STRIPE: "#56b4e9"}


def faults_in_one_band(cube: np.ndarray, random: np.random.Generator) -> None:
    cube[BAND, :, 40] = 0
    cube[:, [20, 70, 100], [30, 15, 80]] = 0
    cube[BAND, :, [12, 55, 110]] += np.array([[0.4], [-0.5], [0.6]])
    for column in (25, 90):
        cube[BAND, random.random(cube.shape[1]) < 0.2, column] += 2


def main() -> None:
    truth = landscape()
    dirty = damaged(truth, faults_in_one_band)
    output, mask = repaired(dirty)
    figure, axes = plt.subplots(1, 3, figsize=(10, 3.9), constrained_layout=True)
    for panel, cube in zip(axes, (dirty, output)):
        panel.imshow(cube[BAND], cmap="inferno", vmin=8, vmax=12.5, interpolation="nearest")
    colours = ["#ffffff", *(COLOURS[value & -value] for value in range(1, 8))]
    axes[2].imshow(mask, cmap=ListedColormap(colours), vmin=0, vmax=7, interpolation="nearest")
    keys = [Patch(color=colour, label=fault.name.lower()) for fault, colour in COLOURS.items()]
    axes[2].legend(handles=keys, loc="upper center", bbox_to_anchor=(0.5, 0), ncol=3, frameon=False)
    titles = "10.5 µm, with faults", "Repaired: the dots are real targets", "MASK"
    for panel, title in zip(axes, titles):
        panel.set(title=title, xticks=[], yticks=[])
    figure.savefig(Path(__file__).parents[1] / "docs" / "images" / "repair.png", dpi=100)


if __name__ == "__main__":
    main()
