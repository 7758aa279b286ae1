"""Prepares a library's spectra for one cube, and tells the user which ones cannot serve."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...materials.angles import Measure
from ...materials.classifier import Forms
from ...materials.library import Spectrum, by_material, on_bands
from ...radiometry.bands import Bands

_NAMED_IN_AN_ERROR = 3


def reference_spectra(
    library: Sequence[Spectrum],
    names: str,
    bands: Bands,
    used: np.ndarray,
    measure: Measure,
    feedback: Feedback,
) -> dict[str, Forms]:
    """Each chosen material's usable forms on the `used` bands."""
    materials = by_material(library, names)
    spectra = list(dict.fromkeys(form for forms in materials.values() for form in forms))
    values = dict(zip(spectra, on_bands(spectra, bands)[:, used]))
    skipped = {
        spectrum: f"{spectrum.material}: {problem}"
        for spectrum in spectra
        if (problem := spectrum.problem or _gap(values[spectrum], bands.centres[used]))
    }
    usable = {name: [f for f in forms if f not in skipped] for name, forms in materials.items()}
    lost = [form for name, forms in materials.items() if not usable[name] for form in forms]
    if len(skipped) == len(spectra) or (lost and names.strip()):
        raise _unusable([skipped[form] for form in lost], bands.centres[used])
    for reason in skipped.values():
        feedback.warn(tr("Skipped {reason}").format(reason=reason))
    usable = {name: forms for name, forms in usable.items() if forms}
    _describe(usable, measure, feedback)
    return {
        name: Forms(np.column_stack([values[f] for f in forms]), [f.shape_only for f in forms])
        for name, forms in usable.items()
    }


def _gap(values: np.ndarray, centres: np.ndarray) -> str:
    missing = centres[np.isnan(values)]
    if not missing.size:
        return ""
    return tr("It does not cover {count} bands, from {first:.2f} to {last:.2f} µm.").format(
        count=len(missing), first=missing.min(), last=missing.max()
    )


def _unusable(reasons: list[str], centres: np.ndarray) -> InputError:
    message = tr(
        "The library cannot be used in the cube's wavelength range, {first:.2f}-{last:.2f} µm. "
        "Choose other spectra, or narrow the range (MIN_WAVELENGTH, MAX_WAVELENGTH)."
    ).format(first=centres.min(), last=centres.max())
    more = ["…"] * (len(reasons) > _NAMED_IN_AN_ERROR)
    return InputError("\n".join([message, *reasons[:_NAMED_IN_AN_ERROR], *more]))


def _describe(materials: dict[str, list[Spectrum]], measure: Measure, feedback: Feedback) -> None:
    spectra = [form for forms in materials.values() for form in forms]
    feedback.info(
        tr("Materials: {count}, with {spectra} spectra.").format(
            count=len(materials), spectra=len(spectra)
        )
    )
    for name, forms in materials.items():
        members = list(dict.fromkeys(form.material for form in forms))
        if members != [name]:
            feedback.info(f"  {name}: {'; '.join(members)}")
    shape_only = sum(spectrum.shape_only for spectrum in spectra)
    if shape_only and measure == Measure.PLAIN:
        feedback.info(
            tr(
                "{count} spectra are bidirectional or modelled, so only their shape is reliable. "
                "The mean-removed measure (MEASURE) suits them better."
            ).format(count=shape_only)
        )
