"""The no-data and the saturation that nobody has declared."""

from __future__ import annotations

import re
from collections.abc import Callable

import numpy as np

from ...errors import InputError
from ...i18n import tr
from .conversion import USUAL_FILLS, Conversion, Findings, Sample

_APART = 60.0  # K, m or W/(m² sr µm); no surface lies so far from all the others at one exact value
_APART_AT_THE_EDGE = 10.0  # K
_APART_IF_TYPED = 3.0  # such a number is a usual fill, but can be a measurement too
_TYPED = re.compile(r"-1|-?(99+|9+\.9+)")
# A sensor's ceiling is so many times as common as each value below it, and that near to them.
_PILED_UP, _ADJOINING = 20, 0.02  # the latter is a share of the range
_VARIED = 10  # more different values than a drawn scene has
_NEAR_ZERO = 1.0  # K
_BORDER_SHARE = 0.2  # of the outline
# As single precision holds them.
_CEILINGS = {"Int16": 32767.0, "UInt16": 65535.0, "Int32": 2.0**31, "UInt32": 2.0**32}


def measured(sample: Sample) -> np.ndarray:
    """The likely data of a map, without a least or greatest value such as −99.9."""
    data = sample.likely_data
    is_typed = np.isin(data, [end for end in (data.min(), data.max()) if _is_typed(end)])
    return data if is_typed.all() else data[~is_typed]


def in_map(found: Conversion, sample: Sample, has_spikes: bool = False) -> None:
    """Find the fill of a map whose gain and limits are known.

    With `has_spikes`, a high value that stands alone may be real.
    """
    data = sample.likely_data
    zero, one = found.quantity(np.arange(2.0))
    low, high = np.sort((np.array(found.limits) - zero) / (one - zero))
    # 9999 and 32767 can be true counts, so they are fill only far above all else.
    high = min(high, max(1.5 * np.median(data), data.max(), 0))
    fills = [fill for fill in (*USUAL_FILLS, 0.0) if fill < low or (fill > high and fill > 0)]
    # Under a scale, a usual fill can read as a possible value, but not one of this scene.
    is_beyond = [fill for fill in USUAL_FILLS if not data.min() <= fill <= data.max()]
    fills += [f for f in is_beyond if f not in fills and np.count_nonzero(sample.rows == f) > 1]
    if present := [f"{fill:g}" for fill in fills if np.any(sample.rows == fill)]:
        found.findings.info(_undeclared(", ".join(present)))
    found.fills += fills
    # A repeated least or greatest value is fill if it lies far from a scene of many others.
    values = _distinct(found, sample)
    for value, gap in _ends(found, values):
        stands_out = len(values) > _VARIED and not (has_spikes and value == values[-1])
        if _is_typed(value):
            is_fill = gap > (_APART_IF_TYPED if stands_out else _APART)
        else:
            is_fill = stands_out and gap > _APART
        if is_fill and np.count_nonzero(data == value) > 3:
            found.fills.append(value)
            found.findings.warn(_unlike_the_others(value))


def _is_typed(value: float) -> bool:
    return bool(_TYPED.fullmatch(f"{value:.6g}"))


def _ends(found: Conversion, values: np.ndarray) -> list[tuple[float, float]]:
    """The least and the greatest of distinct `values`, each with its gap to the next."""
    gaps = np.abs(np.diff(found.quantity(values)))
    return [(float(values[end]), gaps[end]) for end in (0, -1)] if gaps.size else []


def in_zeros(found: Conversion, sample: Sample, is_data: bool | None, remedy: str = "") -> None:
    """Decide what zeros are where they read as a possible temperature, unless the user has."""
    if is_data is False:
        found.fills.append(0.0)
    if is_data is not None or 0 in found.fills or found.stored.is_labelled:
        return
    zeros = np.count_nonzero(sample.rows == 0)
    degrees = sample.likely_data[~np.isin(sample.likely_data, found.fills)]
    degrees = found.quantity(degrees) - found.quantity(np.zeros(1))
    # As fill, there are far more zeros than there are of each temperature next to zero.
    near = np.unique(degrees[np.abs(degrees) <= _NEAR_ZERO], return_counts=True)[1]
    if zeros < 2 or not degrees.any() or zeros <= 5 * near.max(initial=0):
        return
    freezes = bool(degrees.min() <= _NEAR_ZERO and degrees.max() >= -_NEAR_ZERO)
    # Where no-data has another mark, or the scene freezes, only a border of zeros counts.
    is_marked = found.stored.marks_no_data or np.isnan(sample.rows).any()
    if (is_marked or freezes) and np.mean(sample.outline == 0) <= _BORDER_SHARE:
        return
    found.hides_zero_areas = freezes
    if not freezes:
        found.fills.append(0.0)
    found.findings.info(_undeclared("0"))
    finding = tr("There are areas of exactly 0, which are taken as no-data.")
    if remedy:
        finding += " " + tr("If they are a true 0 °C, say so ({parameter}).").format(
            parameter=remedy
        )
    found.findings.warn(finding)


def check_border(found: Conversion, sample: Sample) -> None:
    """Doubt an edge of one value that could be a temperature, but stands apart from the rest."""
    values = _distinct(found, sample)
    for value, gap in _ends(found, values) if len(values) > _VARIED else ():
        if (gap > _APART_AT_THE_EDGE or _is_typed(value)) and np.mean(
            sample.outline == value
        ) > 0.5:
            found.findings.warn(
                tr(
                    "Most of the edge is exactly {value:g}, far from all other values. If that is "
                    "no measurement, declare it as the no-data value, or empty those cells."
                ).format(value=value)
            )


def _distinct(found: Conversion, sample: Sample) -> np.ndarray:
    values = np.unique(sample.likely_data)
    return values[found.is_data(values)]


def in_heights(found: Conversion, sample: Sample) -> None:
    """Find the fill of an elevation model. Its zeros are the sea, unless all land is far above."""
    in_map(found, sample, has_spikes=True)
    heights = found.quantity(_distinct(found, sample)) - found.quantity(np.zeros(1))
    if len(heights) > _VARIED and heights[0] > _APART and np.count_nonzero(sample.rows == 0) > 3:
        found.fills.append(0.0)
        found.findings.warn(_unlike_the_others(0))


def in_cube(found: Conversion, sample: Sample) -> np.ndarray:
    """Find the fill of a cube, and return the sample's values (bands, pixels) without it.

    No real spectrum has one stored value in all its bands, nor the highest that its type can hold.
    """
    stored, spectra = found.stored, sample.rows
    known = spectra[np.isfinite(spectra)]
    fills = [_CEILINGS[stored.data_type]] if "Int16" in stored.data_type else []
    if not fills and np.all(known == np.rint(known)):  # they may be saved in a wider type
        fills = [top for top in _CEILINGS.values() if known.max(initial=0) <= top]
    is_flat = np.ptp(spectra, axis=0) <= 1e-6 * np.abs(spectra[0])
    if len(spectra) > 2 and not is_flat.all():
        values, counts = np.unique(spectra[0, is_flat], return_counts=True)
        # A lone one is a dead pixel, and the jobs know zeros already.
        fills += [float(value) for value in values[(counts > 3) & (values != 0)][-2:]]
    for fill in dict.fromkeys(fills):
        if (is_fill := spectra == fill).any():
            spectra = np.where(is_fill, np.float32(np.nan), spectra)
            found.findings.warn(_unlike_the_others(fill))
    found.fills += fills
    check_saturation(spectra, found.findings)
    return stored.values(spectra)


def in_bands(
    found: Conversion, values: np.ndarray, listed: np.ndarray, if_empty: Callable[[str], None]
) -> None:
    """Find the `listed` bands that have `values`. `if_empty` tells of one that has none."""
    found.good = listed & np.any(values > 0, axis=1)
    if not found.good.any():
        message = tr("Every band of {name} is empty or marked bad. Check the file.")
        raise InputError(message.format(name=found.stored.name))
    if numbers := ", ".join(str(band + 1) for band in np.flatnonzero(~found.good)):
        say = found.findings.info if np.all(found.good == listed) else if_empty
        say(tr("Bands left out as bad or empty: {numbers}.").format(numbers=numbers))


def check_saturation(stored: np.ndarray, findings: Findings) -> None:
    """Doubt values that run up to the highest one and pile up there."""
    highest = np.fmax.reduce(stored, axis=None, initial=-np.inf)
    if np.count_nonzero(stored == highest) < _PILED_UP:
        return
    values, counts = np.unique(stored[np.isfinite(stored)], return_counts=True)
    if len(values) < 100 or counts[-1] < _PILED_UP * counts[-10:-1].max():
        return
    if highest - values[-2] < _ADJOINING * np.ptp(values):
        findings.warn(
            tr(
                "Many pixels have exactly the highest value, {value:g}. The sensor or the export "
                "has probably cut them off there, and they will come out too cold. Leave them out "
                "(MASK), or export a wider range."
            ).format(value=highest)
        )


def _undeclared(values: str) -> str:
    return tr("There is an undeclared no-data value: {values}.").format(values=values)


def _unlike_the_others(fill: float) -> str:
    return tr(
        "Some pixels are exactly {value:g}, unlike all the others, and are taken as no-data. "
        "Declare that as the no-data value to confirm it."
    ).format(value=fill)
