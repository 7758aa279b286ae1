"""A bounded, evenly spread sample of a raster's spectra that remembers where each came from."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..engine import Block, scan
from ..errors import InputError
from ..feedback import LOGGING, Feedback
from ..grid import Grid, Window
from ..i18n import tr
from ..io.features.vectors import Feature, covered_pixels
from ..io.rasters.raster import Raster

_MOST_PIXELS = 20_000
_MOST_VALUES = 2_000_000
_GOLDEN = np.uint64(0x9E3779B97F4A7C15)  # 2⁶⁴/φ, whose multiples spread most evenly


@dataclass(frozen=True, eq=False)
class PixelSample:
    """`values` is (bands, pixels), and `places` is row · columns + column."""

    places: np.ndarray
    values: np.ndarray

    def __len__(self) -> int:
        return len(self.places)

    def select(self, pixels: np.ndarray) -> PixelSample:
        """Some of the pixels."""
        return PixelSample(self.places[pixels], self.values[:, pixels])

    def joined(self, other: PixelSample) -> PixelSample:
        """These pixels, then the other's."""
        return PixelSample(np.r_[self.places, other.places], np.hstack([self.values, other.values]))


def _all_positive(spectra: np.ndarray) -> np.ndarray:
    return np.all(spectra > 0, axis=0)


def sample_pixels(
    raster: Raster,
    features: Sequence[Feature] | None = None,
    feedback: Feedback = LOGGING,
    qualifies: Callable[[np.ndarray], np.ndarray] = _all_positive,
) -> PixelSample:
    """Pixels whose spectrum `qualifies`, from all of `raster` or from under `features`.

    Each place has a fixed rank, and the first ranks are returned in order. So the sample does not
    depend on the blocks, and any leading part of it is spread over the raster too.
    """
    most = min(_MOST_PIXELS, _MOST_VALUES // raster.count)
    kept = PixelSample(np.empty(0, np.int64), np.empty((raster.count, 0), np.float32))
    for places, block, valid in _blocks(raster, features, feedback, qualifies):
        if len(kept) == most:
            valid &= _ranks(places) < _ranks(kept.places[-1:])
        kept = kept.joined(PixelSample(places[valid], block[:, valid]))
        kept = kept.select(np.unique(_ranks(kept.places), return_index=True)[1][:most])
    return kept


def marked_pixels(
    raster: Raster, features: Sequence[Feature], name: str, feedback: Feedback = LOGGING
) -> PixelSample:
    """The sample under the features of parameter `name`, which must not be empty."""
    sample = sample_pixels(raster, features, feedback)
    if not len(sample):
        raise InputError(
            tr(
                "The points or polygons of {name} cover no pixel with data. Check where they lie, "
                "and their coordinate system."
            ).format(name=name)
        )
    return sample


def _ranks(places: np.ndarray) -> np.ndarray:
    return places.astype(np.uint64) * _GOLDEN


@dataclass(frozen=True)
class _Crop:
    raster: Raster
    area: Window

    @property
    def count(self) -> int:
        return self.raster.count

    def read(self, window: Window) -> np.ndarray:
        row, column = self.area.row + window.row, self.area.column + window.column
        return self.raster.read(Window(row, column, window.rows, window.columns))


def _blocks(
    raster: Raster,
    features: Sequence[Feature] | None,
    feedback: Feedback,
    qualifies: Callable[[np.ndarray], np.ndarray],
) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """Each block's places, values and mask of the pixels that qualify."""

    def check(block: Block) -> tuple[Window, np.ndarray, np.ndarray]:
        return block.window, block.data[0], qualifies(block.data[0])

    whole = raster.grid
    areas = (
        [(whole.window, None)]
        if features is None
        else (covered_pixels(feature, whole) for feature in features)
    )
    count = 1 if features is None else len(features)
    for index, (area, mask) in enumerate(areas):
        if not area.rows:
            continue
        grid = whole if mask is None else Grid(area.rows, area.columns)
        part = feedback.part(index / count, (index + 1) / count)
        for window, values, valid in scan(grid, [_Crop(raster, area)], check, part):
            inside = window.slices_in(grid.window)
            rows, columns = np.ogrid[inside]
            places = (rows.astype(np.int64) + area.row) * whole.columns + columns + area.column
            yield places, values, valid if mask is None else valid & mask[inside]
