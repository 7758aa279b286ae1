"""Each class of surface's mean temperature, and how much that rests on what was assumed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr, tr_count
from ...io.display.report import Report
from ...io.emissivity_map import EmissivityMap
from ...io.features.surface_classes import listed
from ...io.tables.class_table import WHOLE_MAP, SurfaceClass, class_label, materials
from ...io.tables.table import write_table
from ...io.units import TemperatureUnit
from ...radiometry.planck import BandPlanck
from ..calibrate.ground_report import Noting
from ..checks import DARKEST

_EMISSIVITY_ERROR, _REFLECTED_ERROR = 0.01, 10.0  # the second in K
_MOST_ROWS = 100  # in a report
_SUMS = ("pixels", "solved", "kelvin", "emissivity", "sky")


class ClassResult(NamedTuple):
    """Means over a class's pixels. `material` is "" where the emissivity is a number.

    The last two are the K by which the result moves if the emissivity is 0.01 higher, and if the
    surroundings are 10 K warmer.
    """

    name: str
    material: str
    pixels: int
    emissivity: float
    kelvin: float
    by_emissivity: float
    by_surroundings: float

    @property
    def is_dark(self) -> bool:
        """Whether it reflects so much that its temperature means little."""
        return self.emissivity < DARKEST


def count_classes(
    tally: Counter[Any],
    places: np.ndarray | int,
    has_data: np.ndarray,
    *values: np.ndarray | float,
) -> None:
    """Add to `tally` some pixels' kelvin, emissivity and sky, by their `places` among classes."""
    place, kelvin, emissivity, sky = (
        np.broadcast_to(one, has_data.shape)[has_data] for one in (places, *values)
    )
    place, is_solved = place.astype(np.intp), np.isfinite(kelvin)
    weights = (None, is_solved, np.where(is_solved, kelvin, 0), emissivity, sky)
    sums = np.array([np.bincount(place, weight) for weight in weights])
    for number in np.flatnonzero(sums[0]).tolist():
        tally.update(
            {(name, number): total for name, total in zip(_SUMS, sums[:, number].tolist())}
        )


def class_results(
    tally: Counter[Any], emissivity: float | EmissivityMap, planck: BandPlanck
) -> list[ClassResult]:
    """For the classes that have pixels, the largest first. Without classes, the map is one."""
    classes = getattr(emissivity, "classes", ()) or [SurfaceClass(WHOLE_MAP, None)]
    results = []
    for number, one in enumerate(classes):
        pixels, solved, kelvin, level, sky = (tally[name, number] for name in _SUMS)
        if pixels:
            means = kelvin / solved if solved else np.nan, level / pixels, sky / pixels
            material = one.emissivity if isinstance(one.emissivity, str) else ""
            moves = _sensitivity(planck, *means)
            results.append(ClassResult(one.name, material, int(pixels), *means[1::-1], *moves))
    return sorted(results, key=lambda result: -result.pixels)


def _sensitivity(planck: BandPlanck, kelvin: float, emissivity: float, sky: float) -> list[float]:
    leaving = emissivity * planck.radiance(kelvin) + (1 - emissivity) * sky
    warmer = planck.radiance(planck.temperature(max(sky, 1e-6)) + _REFLECTED_ERROR)
    return [
        planck.temperature((leaving - (1 - level) * reflected) / level).item() - kelvin
        for level, reflected in ((emissivity + _EMISSIVITY_ERROR, sky), (emissivity, warmer))
    ]


def tell_of_classes(
    emissivity: float | EmissivityMap, tally: Counter[Any], feedback: Feedback
) -> None:
    """Say what the classes' pixels were given, and warn of those that mean little."""
    if not isinstance(emissivity, EmissivityMap):
        return
    present = {
        n: SurfaceClass(class_label(one.name), one.emissivity)
        for n, one in enumerate(emissivity.classes)
        if tally["pixels", n]
    }
    if emissivity.classes and not any(one.emissivity for n, one in present.items() if n):
        raise InputError(
            tr(
                "No surface of {name} that has an emissivity lies on the map. Check where it lies, "
                "and its coordinate system."
            ).format(name=emissivity.name)
        )
    levels = {n: tally["emissivity", n] / tally["pixels", n] for n in present}
    if present:
        used = listed([f"{one.name} ({levels[n]:.3f})" for n, one in present.items()])
        feedback.info(tr("Emissivity by surface: {classes}.").format(classes=used))
    if unknown := [one.name for one in present.values() if one.emissivity is None]:
        feedback.warn(
            tr(
                "These classes of {name} have no emissivity, and are treated as gaps: {classes}. "
                "Give each a number or a material (EMISSIVITY_TABLE). The materials are: "
                "{materials}."
            ).format(name=emissivity.name, classes=listed(unknown), materials=materials())
        )
    if count := tally["dark"]:
        message = tr_count(
            "One pixel has an emissivity below {limit:g} ({names}). It mostly mirrors its "
            "surroundings, so its temperature means little. QUALITY marks it.",
            "{count} pixels have an emissivity below {limit:g} ({names}). They mostly mirror their "
            "surroundings, so their temperatures mean little. QUALITY marks them.",
            count,
        )
        names = listed([one.name for n, one in present.items() if levels[n] < DARKEST])
        feedback.warn(message.format(count=count, limit=DARKEST, names=names or emissivity.name))


def warn_of_no_emissivity(count: int, feedback: Feedback) -> None:
    """For the pixels in the gaps of an emissivity raster."""
    feedback.warn(
        tr_count(
            "One pixel has no emissivity and is no-data.",
            "{count} pixels have no emissivity and are no-data.",
            count,
        ).format(count=count)
    )


def write_class_results(path: Path, results: Sequence[ClassResult], unit: TemperatureUnit) -> None:
    """As CSV."""
    mean = "mean_k" if unit is TemperatureUnit.KELVIN else "mean_c"
    moves = ("change_k_for_emissivity_plus_0.01", "change_k_for_reflected_plus_10")
    titles = ["class", "material", "pixels", "emissivity", mean, *moves, "low_emissivity"]
    write_table(path, titles, [[*_row(one, unit), int(one.is_dark)] for one in results])


def _row(result: ClassResult, unit: TemperatureUnit) -> list[object]:
    mean = float(unit.from_kelvin(np.array([result.kelvin]))[0])
    return [*result[:3], *(round(value, 4) for value in (result.emissivity, mean, *result[5:]))]


def add_class_results(
    report: Report, results: Sequence[ClassResult], unit: TemperatureUnit
) -> None:
    """A section with a row for each class, if there are any."""
    if not results:
        return
    report.heading(tr("Surfaces"))
    report.paragraph(
        tr(
            "The two changes say how far a surface's temperature would move if its emissivity "
            "were 0.01 higher, and if what it reflects were 10 K warmer. Two samples of one "
            "material often differ by 0.02."
        )
    )
    titles = [tr("Class"), tr("Material"), tr("Pixels"), tr("Emissivity")]
    titles += [f"{tr('Mean')}, {unit.label}", tr("Change with emissivity, K")]
    titles += [tr("Change with surroundings, K"), ""]
    shown = [
        one._replace(name=class_label(one.name), material=tr(one.material))
        for one in results[:_MOST_ROWS]
    ]
    rows = [[*_row(one, unit), tr("unreliable") * one.is_dark] for one in shown]
    report.table(titles, rows)
    if len(results) > _MOST_ROWS:
        message = tr("These are the {count} largest classes. SENSITIVITY lists them all.")
        report.paragraph(message.format(count=_MOST_ROWS))


def correction_report(
    notes: Noting, results: Sequence[ClassResult], unit: TemperatureUnit
) -> Report:
    """The warnings, the classes, and all that was found or assumed."""
    report = notes.report(tr("Surface temperature from one band"))
    add_class_results(report, results, unit)
    report.heading(tr("What was used"))
    for line in notes.infos:
        report.paragraph(line)
    return report
