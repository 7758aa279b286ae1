"""What a fit found of the sensor and the scene, beside the air, in words."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...feedback import Feedback
from ...i18n import tr
from ...io.tables.readings import listed
from ...radiometry.bands import Bands
from ...separation.departures import Cover
from ..scenes.repaired import Repairs
from ..scenes.sample_fit import Ground
from ..scenes.scene_fit import SceneFit


class SceneFindings:
    """`summary` and `warnings` are sentences. `plots` has each one's name, miss (K) and use.

    `dead` and `stripes` hold, for each of the `seen` bands, the dead elements and the RMS offset.
    """

    def __init__(
        self,
        found: SceneFit,
        bands: Bands,
        seen: np.ndarray,
        repairs: Repairs | None,
        ground: Ground | None,
    ) -> None:
        self.summary: list[str] = repairs.summary() if repairs else []
        self.warnings: list[str] = []
        self.smile, of_bands = found.smile, np.zeros((2, len(bands)))
        if repairs:
            offsets = np.sqrt(np.mean(repairs.detector.offsets**2, axis=1))
            of_bands[:, repairs.bands] = repairs.detector.is_stuck.sum(axis=1), offsets
        self.dead, self.stripes = of_bands[:, seen]
        names = [site.name for site in ground.sites] if ground else []
        self.plots = [(name, *miss) for name, miss in zip(names, found.fit.misses)]
        self._of_bands(bands, np.flatnonzero(seen)[found.fit.left_out])
        self._of_smile(found)
        self._of_places(found)
        self._of_plots(found)

    def log(self, feedback: Feedback) -> None:
        """Say it all."""
        for line in self.summary:
            feedback.info(line)
        for line in self.warnings:
            feedback.warn(line)

    def _of_bands(self, bands: Bands, left_out: Sequence[int] | np.ndarray) -> None:
        if len(left_out):
            names = [f"{band + 1} ({bands.centres[band]:.2f} µm)" for band in left_out]
            self.summary.append(
                tr(
                    "Bands left out because they disagree with the rest, and no-data in the "
                    "emissivity: {bands}."
                ).format(bands=", ".join(names))
            )

    def _of_smile(self, found: SceneFit) -> None:
        if found.smile is not None:
            self.summary.append(
                tr(
                    "The bands shift by {shift:.1f} nm across the {direction} (smile). That is "
                    "fitted, and each spectrum stays on its own detector's wavelengths."
                ).format(
                    shift=1000 * np.ptp(found.smile),
                    direction=tr("rows") if found.is_turned else tr("columns"),
                )
            )

    def _of_places(self, found: SceneFit) -> None:
        if found.cover is not None:
            pixels = found.ground_sample
            zones = found.cover.zones(pixels.rows, pixels.columns)
            self.warnings.append(
                tr(
                    "About {share:.0%} of the scene lies under cloud, or sees little sky. That "
                    "part gets a sky of its own, and the atmosphere table holds for the rest. "
                    "Under cloud the emissivity is poorly known, and whatever could be bare metal "
                    "is flagged."
                ).format(share=np.mean(zones / Cover.CLOUDY))
            )
        if found.spread_is_proven:
            text = tr(
                "The surfaces' distances differ from DISTANCE by a factor of about {factor:.1f}. "
                "Each pixel's path is estimated from its water lines, which widens the "
                "uncertainty. A raster of ranges (RANGE) would help."
            )
            self.warnings.append(text.format(factor=np.exp(found.spread)))
        elif found.lacks_ranges:
            self.summary.append(
                tr(
                    "The spectra do not show that the surfaces' distances differ from DISTANCE. "
                    "If they do differ, a raster of ranges (RANGE) would help."
                )
            )

    def _of_plots(self, found: SceneFit) -> None:
        if found.fit.gain is None:
            return
        gain, sigma = found.fit.gain
        self.summary.append(
            tr(
                "By the plots, the sensor reads {gain:+.1%} ± {sigma:.1%} off. That is corrected, "
                "in the atmosphere table too."
            ).format(gain=gain, sigma=sigma)
        )
        if unused := [f"{name} ({miss:+.1f} K)" for name, miss, used in self.plots if not used]:
            self.warnings.append(
                tr(
                    "Left out because the other plots, or the calibration's uncertainty "
                    "(CALIBRATION_UNCERTAINTY), contradict them: {names}. Check their temperatures "
                    "and positions."
                ).format(names=listed(unused))
            )
