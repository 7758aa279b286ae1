"""The built-in atmosphere: from conditions to spectra, a table and a report."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from ...atmosphere.conditions import Conditions
from ...atmosphere.profile import Profile
from ...atmosphere.spectra import Spectra
from ...atmosphere.table import Atmosphere
from ...atmosphere.transfer import AirColumn
from ...feedback import LOGGING, Feedback
from ...i18n import tr
from ...io.air.absorption import absorption_table, climates
from ...io.air.atmosphere_table import write_atmosphere
from ...io.display.plot import Plot, Series
from ...io.display.report import Report
from ...io.outputs import Outputs
from ...io.units import RADIANCE_LABEL
from ...radiometry.bands import Bands
from ...radiometry.planck import ZERO_CELSIUS
from ..checks import Ambient, check_moisture


def site_profile(conditions: Conditions) -> Profile:
    """The air that `conditions` imply. Its `water_column` is the value used if none is given."""
    return conditions.profile(climates()[conditions.climate])


def ambient(conditions: Conditions) -> Ambient:
    """The air at the ground that `conditions` imply."""
    return Ambient.of(conditions, site_profile(conditions))


def describe_view(conditions: Conditions) -> str:
    """The path that is really used."""
    if conditions.distance is not None:
        return tr("View: horizontal, over {distance:g} m.").format(distance=conditions.distance)
    return tr(
        "View: from {height:.0f} m above ground at {elevation:.0f} m, {angle:.0f}° off nadir."
    ).format(height=conditions.height, elevation=conditions.elevation, angle=conditions.view_angle)


def air_column(
    conditions: Conditions, feedback: Feedback = LOGGING, heights: Iterable[float] = ()
) -> AirColumn:
    """The absorbing layers, ready for views from the conditions' height and from `heights`."""
    air = _announced(conditions, feedback)
    return AirColumn(air, absorption_table(), [conditions.height, *heights])


def _announced(conditions: Conditions, feedback: Feedback) -> Profile:
    air = site_profile(conditions)
    feedback.info(describe_view(conditions))
    feedback.info(_describe_water(conditions, air))
    feedback.info(_describe_ground(air))
    check_moisture(conditions, air, feedback)
    return air


def model_spectra(conditions: Conditions, feedback: Feedback = LOGGING) -> Spectra:
    """The atmosphere at 0.02 cm⁻¹."""
    _announced(conditions, feedback)
    return _spectra(**vars(conditions))


@lru_cache(maxsize=8)  # the dock's previews and a batch's rows ask for the same air again
def _spectra(**values: Any) -> Spectra:
    conditions = Conditions(**values)
    column = AirColumn(site_profile(conditions), absorption_table(), [conditions.height])
    return Spectra.of(column, conditions)


def model_atmosphere(
    bands: Bands, conditions: Conditions, feedback: Feedback = LOGGING
) -> Atmosphere:
    """The atmosphere table for `bands`."""
    return model_spectra(conditions, feedback).for_bands(bands)


def atmosphere(
    bands: Bands, conditions: Conditions, outputs: Outputs, feedback: Feedback = LOGGING
) -> dict[str, float]:
    """Write OUTPUT (the table), SPECTRUM and REPORT, and return the water vapour used."""
    spectra = model_spectra(conditions, feedback)
    feedback.progress(0.4)
    table = spectra.for_bands(bands)
    if path := outputs.file("OUTPUT"):
        write_atmosphere(path, table)
    air = site_profile(conditions)
    if outputs.wants("SPECTRUM") or outputs.wants("REPORT"):
        fine = spectra.resampled()
        feedback.progress(0.8)
        if path := outputs.file("SPECTRUM"):
            write_atmosphere(path, fine)
        report = Report(tr("Atmosphere"))
        report.paragraph(f"{_describe_water(conditions, air)} {_describe_ground(air)}")
        add_atmosphere(report, table, fine)
        outputs.report("REPORT", report)
    return {"WATER_VAPOUR": air.water_column()}


def add_atmosphere(report: Report, table: Atmosphere, fine: Atmosphere | None = None) -> None:
    """Plot each term of `table`, over the `fine` spectrum if there is one, and list them."""
    titles = (
        tr("Transmittance"),
        tr("Path radiance") + f", {RADIANCE_LABEL}",
        tr("Sky radiance") + f", {RADIANCE_LABEL}",
    )
    order = np.argsort(table.bands.centres)
    for title, term in zip(titles, ("transmittance", "path_radiance", "downwelling")):
        if getattr(table, term) is None:
            continue
        series = [Series(table.bands.centres[order], getattr(table, term)[order], tr("Bands"))]
        if len(order) < 20:
            series = [replace(series[0], kind="points")]
        if fine is not None:
            series.append(Series(fine.bands.centres, getattr(fine, term), tr("Spectrum"), "faint"))
        report.plot(Plot(tr("Wavelength, µm"), title, series))
    sky = [None] * len(order) if table.downwelling is None else table.downwelling
    rows = zip(table.bands.centres, table.transmittance, table.path_radiance, sky)
    report.table([tr("Wavelength, µm"), *titles], rows, decimals=4)


def _describe_water(conditions: Conditions, air: Profile) -> str:
    if conditions.water_vapour is not None:
        source = tr("as given")
    elif conditions.sounding is not None:
        source = tr("from the profile")
    elif conditions.humidity is not None:
        source = tr("estimated from the humidity")
    else:
        source = tr("typical for this climate and elevation; a measured value is better")
    return tr("Water vapour: {water:.2f} cm ({source}).").format(
        water=air.water_column(), source=source
    )


def _describe_ground(air: Profile) -> str:
    return tr(
        "Air at the ground ({elevation:.0f} m): {temperature:.1f} °C, {humidity:.0f} % humidity."
    ).format(
        elevation=air.altitude[0],
        temperature=air.temperature[0] - ZERO_CELSIUS,
        humidity=100 * air.water[0] / air.saturation[0],
    )
