"""Turns the numbers of a library file, in whatever quantity and order, into emissivity spectra."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum

import numpy as np

from ...feedback import Feedback
from ...i18n import tr
from ...materials.library import Spectrum
from ..rasters.spectral import THERMAL_RANGE
from ..units import wavelength_unit

_FILL_BELOW, _FILL_ABOVE = -50.0, 1e20  # -999, and the USGS's -1.23e34
_PERCENT_ABOVE = 1.5
_REFLECTANCE_BELOW = 0.3  # few surfaces but bare metal emit so little, or reflect so much
_HIGHEST_EMISSIVITY = 1.2


class Content(IntEnum):
    """What a library's values are, by its index in `LIBRARY_VALUES`."""

    DETECT = 0
    EMISSIVITY = 1
    REFLECTANCE = 2


@dataclass(frozen=True, eq=False)
class StoredSpectra:
    """`values` (spectra, samples) along `axis`, with the labels that the file gives them.

    `faults` says, by index, why a spectrum could not be parsed.
    """

    file: str
    names: Sequence[str]
    axis: np.ndarray
    axis_label: str
    values: np.ndarray
    value_labels: Sequence[str]
    detail: str = ""
    shape_only: bool = False
    faults: Mapping[int, str] = field(default_factory=dict)

    def as_emissivity(self, content: Content, feedback: Feedback) -> list[Spectrum]:
        """Kirchhoff's law, ε = 1 − R, holds for the reflectance of an opaque sample only."""
        wavelength, values = self._ascending()
        is_thermal = (wavelength >= THERMAL_RANGE[0]) & (wavelength <= THERMAL_RANGE[1])
        thermal = values[:, is_thermal]
        thermal = thermal[np.isfinite(thermal)]
        typical, high = np.percentile(thermal, [50, 75]) if thermal.size else (0.5, 0.5)
        says_percent = all(re.search(r"percent|%", text, re.I) for text in self.value_labels)
        scale = 0.01 if says_percent or high > _PERCENT_ABOVE else 1.0
        if says_percent and thermal.size and thermal.max() <= 1:
            feedback.warn(
                tr(
                    "{name} says that it is in per cent, but no value is above 1. If they are "
                    "fractions, correct the unit in the file (LIBRARY)."
                ).format(name=self.file)
            )
        contents = [content] * len(values) if content else self._contents(typical * scale, feedback)
        spectra: list[Spectrum] = []
        for name, label, stated, row in zip(self.names, self.value_labels, contents, values):
            row = 1 - row * scale if stated == Content.REFLECTANCE else row * scale
            problem = self.faults.get(len(spectra)) or _problem(
                label, wavelength[np.isfinite(row)], row[is_thermal]
            )
            name = " ".join("".join(c if c.isprintable() else " " for c in name).split())
            spectra.append(
                Spectrum(name, wavelength, row, self.detail, "", self.shape_only, problem)
            )
        return spectra

    def _contents(self, typical: float, feedback: Feedback) -> list[Content]:
        """What each spectrum's label says, or else what the file's `typical` value implies."""
        stated = [_stated_content(label) for label in self.value_labels]
        if Content.DETECT in stated and typical < _REFLECTANCE_BELOW:
            feedback.warn(
                tr(
                    "The values in {name} are so low that they are taken as reflectance. If they "
                    "are emissivity, say so (LIBRARY_VALUES)."
                ).format(name=self.file)
            )
            return [content or Content.REFLECTANCE for content in stated]
        is_reflectance = len(stated) > 1 and set(stated) == {Content.REFLECTANCE}
        if is_reflectance and typical > 1 - _REFLECTANCE_BELOW:
            feedback.warn(
                tr(
                    "{name} says that it holds reflectance, but its values look like emissivity. "
                    "If they are, say so (LIBRARY_VALUES)."
                ).format(name=self.file)
            )
        return stated

    def _ascending(self) -> tuple[np.ndarray, np.ndarray]:
        """Distinct wavelengths in µm, and the values at them with NaN for fill."""
        kept = np.flatnonzero(self.axis > 0)
        if not kept.size:
            return np.empty(0), np.empty((len(self.values), 0))
        unit = wavelength_unit(self.axis_label, self.axis[kept])
        wavelength, order = np.unique(unit.centres(self.axis[kept]), return_index=True)
        values = self.values[:, kept[order]]
        return wavelength, np.where((values > _FILL_BELOW) & (values < _FILL_ABOVE), values, np.nan)


def _stated_content(label: str) -> Content:
    if re.search(r"reflect[ae]nce|reflectivity", label, re.I):
        return Content.REFLECTANCE
    return Content.EMISSIVITY if re.search(r"emissivit|emittance", label, re.I) else Content.DETECT


def _problem(label: str, known: np.ndarray, thermal: np.ndarray) -> str:
    """Why a spectrum with values at `known` (µm) cannot be used, or ""."""
    if re.search(r"transmi(ttance|ssion)|absorbance", label, re.I):
        return tr("It was measured in transmission, which gives no emissivity.")
    if not known.size:
        return tr("It has no values.")
    if np.count_nonzero(np.isfinite(thermal)) < 2:
        return tr(
            "It has no values in the thermal range; it covers {first:.2f}-{last:.2f} µm."
        ).format(first=known[0], last=known[-1])
    if not 0 < np.nanmean(thermal) <= _HIGHEST_EMISSIVITY:
        return tr("Its emissivity would not lie between 0 and 1.")
    return ""
