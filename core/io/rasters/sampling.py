"""A quick look at a raster's values: along some rows, and everywhere if those hold nothing."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain

import numpy as np

from ...engine import Piece, Source, scan
from ...errors import InputError
from ...grid import Grid, Window
from ...i18n import tr


def along_rows(sources: Sequence[Source], runs: Iterable[tuple[int, range]]) -> Iterator[Piece]:
    """The pixels of each (row, columns) in `runs`."""
    for row, columns in runs:
        window = Window(int(row), columns.start, 1, columns.stop - columns.start)
        data = [source.read(window)[:, 0, :: columns.step].copy() for source in sources]
        yield Piece(data, window, range(0, window.columns, columns.step))


def first_with_data(
    first: np.ndarray, grid: Grid, source: Source, has_data: Callable[[np.ndarray], bool]
) -> np.ndarray | None:
    """The sample `first` if it `has_data`, or else the first block of the raster that has."""
    blocks = scan(grid, [source], lambda block: block.data[0])
    try:
        return next(filter(has_data, chain([first], blocks)), None)
    finally:
        blocks.close()


def only_no_data(name: str) -> InputError:
    """The error for a raster in which nothing was found."""
    return InputError(
        tr("{name} holds only no-data. Check the file and its no-data value.").format(name=name)
    )
