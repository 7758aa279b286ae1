"""A retrieval's typical uncertainty, split by its causes."""

from __future__ import annotations

import numpy as np

from ...i18n import tr
from ...io.display.report import Report
from ..scenes.fitted_scene import KELVIN_PER_GAIN, FittedScene

_PIXELS = 2000


def budget_labels() -> dict[str, str]:
    """The name and label of each part."""
    return {
        "NOISE_ERROR": tr("Error from noise (K)"),
        "EMISSIVITY_ERROR": tr("Error from the unknown emissivity (K)"),
        "AIR_ERROR": tr("Error from the air (K)"),
        "CALIBRATION_ERROR": tr("Error from the calibration (K)"),
    }


def error_budget(scene: FittedScene) -> dict[str, float | None]:
    """Each part's RMS over the sampled pixels without a flag. Their squares add up to the whole."""
    pixels = scene.sample()
    pixels = pixels.select(slice(None, None, len(pixels) // _PIXELS + 1))
    optics = scene.optics(pixels)
    variances = scene.estimator.budget(optics.surface_radiance(pixels.data[0]), optics)
    if not variances.size:
        return dict.fromkeys(budget_labels())
    noise, emissivity, rest = variances.mean(axis=1)
    gain = scene.findings.fit.gain
    of_gain = min((gain[1] * KELVIN_PER_GAIN) ** 2, rest) if gain else 0.0
    parts = np.sqrt([noise, emissivity, rest - of_gain, of_gain + scene.calibration**2])
    return dict(zip(budget_labels(), parts.tolist()))


def add_budget(report: Report, budget: dict[str, float | None]) -> None:
    """A table of the parts, if any pixel was sound."""
    parts = [(budget_labels()[name], part) for name, part in budget.items() if part is not None]
    if parts:
        report.heading(tr("Where the error comes from"))
        report.paragraph(
            tr(
                "One sigma of the temperature, as the RMS over the sound pixels. Ground plots take "
                "out the error of the air and of the sensor together, and what they leave counts "
                "as calibration."
            )
        )
        parts.append((tr("All together (K)"), float(np.linalg.norm([part for _, part in parts]))))
        report.table([tr("Cause"), tr("One sigma")], [[name, f"{k:.2f}"] for name, k in parts])
