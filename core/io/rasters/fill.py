"""A raster's side of finding fill: its alpha band, a sample of it, and the view without fill."""

from __future__ import annotations

import re

import numpy as np

from ...errors import InputError
from ...feedback import LOGGING, Feedback
from ...i18n import tr
from ..units import AnyUnit
from ..values import Conversion, Stored, fill
from ..values import Sample as Sample
from ..values.conversion import MARGIN, SAMPLED_ROWS, empty_areas, spaced
from ..values.conversion import eroded as eroded
from .band_metadata import stated_wavelengths
from .raster import Raster
from .sampling import along_rows, first_with_data, only_no_data

_THERMAL = re.compile(
    r"lwir|therm|t[eé]rmic|(?<![a-z])(tirs?|lst|temp|temperatur[ea]?|st_b\d+)(?![a-z])|"
    r"(?<![\d.])([7-9]|1[0-4])(\.\d+)? ?[uµμ]m",
    re.IGNORECASE,
)
_CLEAREST = 10.8  # µm
_OPAQUE = (1.0, 255.0, 65535.0)
_FEW, _SAMPLED_COLUMNS = 12, 4000  # the rows of a large raster, and the pieces of each
_LARGE = 2**24  # pixels
_PIECE = 256  # pixels; a whole row of a tiled file would cost a whole row of tiles


def data_band(raster: Raster, band: int | None = None, feedback: Feedback = LOGGING) -> Raster:
    """A view of `band` (from 1) or else of the thermal one, masked by any alpha band."""
    if raster.alpha is None and raster.count == 2 and band != 2 and _is_alpha(raster.select([1])):
        raster = raster.select([0])
        raster.alpha = 2
    if raster.alpha:
        feedback.info(
            tr("{name}: band {band} is the alpha band, and masks the rest.").format(
                name=raster.name, band=raster.alpha
            )
        )
    if band is None and raster.count > 1 and len(thermal := thermal_bands(raster)) == 1:
        band = thermal[0]
        feedback.info(
            tr("{name}: band {band} is used, since it is named as thermal ({label}).").format(
                name=raster.name, band=band, label=raster.band_names[band - 1]
            )
        )
    is_satellite = band is None and raster.count > 1 and raster.product.name
    if is_satellite and (stated := stated_wavelengths(raster)):
        band = int(np.abs(stated[0] - _CLEAREST).argmin()) + 1  # the log names it with its sensor
    if band is None and raster.count > 1:
        feedback.warn(
            tr("{name} has {count} bands, and the first is used. Choose another (BAND).").format(
                name=raster.name, count=raster.count
            )
        )
    if band is not None and not 1 <= band <= raster.count:
        raise InputError(
            tr("{name} has no band {band}. Choose one from 1 to {count}.").format(
                name=raster.name, band=band, count=raster.count
            )
        )
    return raster.select([(band or 1) - 1])


def thermal_bands(raster: Raster) -> list[int]:
    """The bands (from 1) whose names say that they are thermal."""
    return [n for n, name in enumerate(raster.band_names, 1) if _THERMAL.search(name)]


def _is_alpha(band: Raster) -> bool:
    values = _sampled_rows(band)
    values = values[np.isfinite(values) & (values != 0)]
    # Resampling leaves some pixels of the edge partly transparent.
    return not values.size or (values.max() in _OPAQUE and np.mean(values == values.max()) > 0.8)


def _sampled_rows(raster: Raster) -> np.ndarray:
    """Evenly spaced rows, the first and last among them, as stored."""
    stored, grid = raster.unscaled(), raster.grid
    is_large = grid.rows * grid.columns > _LARGE
    rows = spaced(grid.rows, _FEW if is_large else SAMPLED_ROWS)
    width = min(_PIECE, grid.columns) if is_large and grid.tile else grid.columns
    starts = spaced(grid.columns - width + 1, _FEW)
    kept = spaced(width * len(starts), _SAMPLED_COLUMNS)
    pieces = along_rows([stored], ((row, range(at, at + width)) for row in rows for at in starts))
    lines = ([next(pieces).data[0][0] for _ in starts] for _ in rows)
    return np.array([np.concatenate(line)[kept] for line in lines])


def stored_sample(raster: Raster, allow_zeros: bool = False) -> Sample:
    """A sample of a one-band raster, looking harder if it is nearly empty.

    A raster of nothing but zeros is refused as empty, unless `allow_zeros`.
    """
    rows = _sampled_rows(raster)
    sample = Sample.of_map(rows)

    def has_data(values: np.ndarray) -> bool:
        return bool(Sample(values[0], sample.outline).likely_data.any())

    found = first_with_data(rows[None], raster.grid, raster.unscaled(), has_data)
    if found is None and not (sample.likely_data.size and allow_zeros):
        raise only_no_data(raster.name)
    return sample if found is None else Sample(found[0], sample.outline)


def stored_spectra(raster: Raster) -> Sample:
    """A sample of a cube's spectra that have data, looking harder if it is nearly empty."""
    stored, stated = raster.unscaled(), described(raster)

    def has_data(values: np.ndarray) -> np.ndarray:
        return np.any(stated.values(values.reshape(len(values), -1)) > 0, axis=0)

    found = first_with_data(stored.sample(), raster.grid, stored, lambda v: any(has_data(v)))
    if found is None:
        raise only_no_data(raster.name)
    return Sample(found.reshape(len(found), -1)[:, has_data(found)], np.empty(0))


def described(raster: Raster, unit: AnyUnit | None = None) -> Stored:
    """What `raster` states of its numbers, with the `unit` that was read from it."""
    return Stored(
        raster.name,
        unit,
        raster.data_type,
        raster.scale,
        raster.offset,
        marks_no_data=bool(raster.alpha or np.isfinite(raster.no_data[0])),
        is_labelled=bool(raster.quantity),
        is_cleaned=raster.is_cleaned,
    )


def converted(raster: Raster, found: Conversion) -> Raster:
    """A view that reads the quantity."""
    view = raster.converted(found.gain, found.bias).ignoring(*found.fills)
    view = view.between(*found.limits) if raster.count == 1 else view
    if not found.hides_zero_areas:
        return view
    stored = view.unscaled()
    return view.hiding(lambda window: empty_areas(stored.read(window.grown(MARGIN))[0]))


def without_fill(
    raster: Raster,
    sample: Sample,
    limits: tuple[float, float],
    zero_is_data: bool | None = None,
    feedback: Feedback = LOGGING,
) -> Raster:
    """A view in which fill values, and all that reads outside `limits`, are no-data."""
    found = Conversion(described(raster), limits=limits)
    fill.in_map(found, sample)
    fill.in_zeros(found, sample, zero_is_data)
    found.findings.tell(feedback, raster.name)
    return converted(raster, found)
