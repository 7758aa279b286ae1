"""What `polish` removes and what it keeps. Also draws docs/images/polish.png."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

import numpy as np
from accuracy_separation import separated, with_water
from reference import BANDS_96, LabScene, field_spectrum, laboratory_scene, print_table, rms
from scipy.ndimage import gaussian_filter1d

from tirkit.core.io.display.plot import COLOURS
from tirkit.core.io.sensors import sensor
from tirkit.core.jobs.temperature.polish import Polisher
from tirkit.core.radiometry.bands import Bands

FIGURE = Path(__file__).resolve().parents[1] / "docs" / "images" / "polish.png"
QUARTZ = "rock.metamorphic.quartzite.coarse.all.qtzite3.jhu.becknic"
CALCITE = "mineral.carbonate.none.coarse.tir.c-5a.jpl.nicolet"
WARM = (300.0, 320.0)  # K; every band then has some contrast with the sky


class Spectra(NamedTuple):
    """Emissivity (bands, pixels): the truth, as NEM retrieved it, and polished."""

    bands: Bands
    names: np.ndarray
    true: np.ndarray
    raw: np.ndarray
    polished: np.ndarray


def spectra(scene: LabScene) -> Spectra:
    optics, bands = scene.atmosphere.optics(), scene.atmosphere.bands
    temperature = separated("NEM", scene.radiance, scene.atmosphere).temperature
    raw = optics.emissivity(optics.surface_radiance(scene.radiance), temperature)
    return Spectra(bands, np.array(scene.names), scene.emissivity, raw, Polisher(bands)(raw))


def fine_error(found: Spectra, values: np.ndarray) -> float:
    """RMS of the error narrower than about 1 µm. The rest comes from the temperature."""
    error = values - found.true
    step = np.diff(found.bands.centres).mean()
    return rms(error - gaussian_filter1d(error, 0.4 / step, axis=0, mode="nearest"))


def kept(found: Spectra, name: str) -> float:
    """The share that polishing keeps of the notch in the quartz doublet, or the carbonate dip."""
    top, bottom = (8.63, 8.4) if name == QUARTZ else (10.8, 11.17)
    high, low = found.bands.nearest(top), found.bands.nearest(bottom)
    before, after = (v[:, found.names == name].mean(axis=1) for v in (found.raw, found.polished))
    return float((after[high] - after[low]) / (before[high] - before[low]))


def _draw(found: Spectra) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(12, 3.6), layout="constrained")
    *simulated, real = figure.subplots(1, 3)
    for axes, name, title in zip(simulated, (QUARTZ, CALCITE), ("Quartzite", "Calcite")):
        pixel, centres = np.flatnonzero(found.names == name)[0], found.bands.centres
        axes.plot(centres, found.raw[:, pixel], color="#aaaaaa", label="retrieved")
        axes.plot(centres, found.polished[:, pixel], color=COLOURS[1], label="polished")
        axes.plot(centres, found.true[:, pixel], ":", color="black", label="laboratory")
        axes.set_title(f"{title}, simulated")
    radiance, air = field_spectrum("03_1311")
    raw = air.optics().emissivity(radiance, separated("NEM", radiance, air).temperature)
    shown = (air.bands.centres > 7.6) & (air.bands.centres < 12.6)
    for values, colour in ((raw, "#aaaaaa"), (Polisher(air.bands)(raw), COLOURS[1])):
        real.plot(air.bands.centres[shown], values[shown], color=colour)
    real.set_title("Carbonate, measured in the field")
    for axes in figure.axes:
        axes.set_xlabel("Wavelength (µm)")
    simulated[0].set_ylabel("Emissivity")
    simulated[0].legend(frameon=False)
    FIGURE.parent.mkdir(exist_ok=True)
    figure.savefig(FIGURE, dpi=90)


if __name__ == "__main__":
    narrow = laboratory_scene(BANDS_96, temperatures=WARM)
    cases = {
        "96 bands of 50 nm": spectra(narrow),
        "The same, water vapour +20 %": spectra(with_water(narrow, 1.2)),
        "The same, noise 0.06": spectra(laboratory_scene(noise=0.06, temperatures=WARM)),
        "TASI": spectra(laboratory_scene(sensor("tasi").bands, temperatures=WARM)),
    }
    rows = [
        [
            name,
            *(f"{fine_error(found, values):.4f}" for values in (found.raw, found.polished)),
            *(f"{100 * kept(found, mineral):.0f} %" for mineral in (QUARTZ, CALCITE)),
        ]
        for name, found in cases.items()
    ]
    print_table(["Scene", "Error before", "After", "Quartz notch kept", "Calcite dip kept"], rows)
    _draw(cases["96 bands of 50 nm"])
