"""The scan lines that were read last, for the several tiles of a map that each of them crosses."""

from __future__ import annotations

import threading
from collections import OrderedDict
from concurrent.futures import Future

import numpy as np

from ...grid import Window
from ...io.rasters.raster import Raster

_HELD_VALUES = 16 * 2**20  # 64 MB
_RUN_VALUES = 2**19


class HeldLines:
    """A `Source` that reads `raster` in runs of whole lines, as most formats store them."""

    def __init__(self, raster: Raster) -> None:
        self.count, self.grid, self._raster = raster.count, raster.grid, raster
        line = raster.count * raster.grid.columns
        self._rows = max(_RUN_VALUES // line, 8)
        self._most = _HELD_VALUES // (self._rows * line)
        self._runs: OrderedDict[int, Future[np.ndarray]] = OrderedDict()
        self._lock = threading.Lock()

    def read(self, window: Window) -> np.ndarray:
        """(bands, rows, columns) of a window inside the raster."""
        rows, columns = window.slices_in(self.grid.window)
        starts = range(rows.start // self._rows * self._rows, rows.stop, self._rows)
        if 1.5 * len(starts) > self._most:  # they would push each other out
            return self._raster.read(window)
        parts = [
            self._run(start)[:, max(rows.start - start, 0) : rows.stop - start, columns]
            for start in starts
        ]
        return np.concatenate(parts, axis=1)

    def _run(self, start: int) -> np.ndarray:
        mine: Future[np.ndarray] = Future()
        with self._lock:
            run = self._runs.setdefault(start, mine)
            self._runs.move_to_end(start)
            if len(self._runs) > self._most:
                self._runs.popitem(last=False)
        if run is mine:
            window = Window(start, 0, self._rows, self.grid.columns).within(self.grid.window)
            try:
                mine.set_result(self._raster.read(window))
            except BaseException as error:  # other threads may be waiting for it
                mine.set_exception(error)
        return run.result()
