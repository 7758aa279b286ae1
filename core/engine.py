"""The block engine: every raster job is read, computed on worker threads and written here.

Data are float32, band first, with NaN for no-data. A job supplies a function of one `Block`,
which must not depend on where blocks begin or in which order they run.
"""

from __future__ import annotations

import os
from collections import Counter, deque
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from typing import Protocol, TypeVar

import numpy as np

from .feedback import LOGGING, Feedback
from .grid import Grid, Window

BLOCK_VALUES = 3 * 2**20  # 12 MB of float32
PIECE_VALUES = 200_000  # with its temporaries, a piece stays in the processor's cache
_MOST_THREADS = 8  # each holds a block, so this bounds memory

Result = TypeVar("Result")
Arrays = Mapping[str, np.ndarray]


class Source(Protocol):
    """Anything that gives pixels on the job's grid, from any thread."""

    @property
    def count(self) -> int:
        """The number of bands."""

    def read(self, window: Window) -> np.ndarray:
        """(bands, rows, columns) as float32, NaN for no-data and outside the raster."""


class Sink(Protocol):
    """Anything that takes pixels."""

    @property
    def count(self) -> int:
        """The number of bands."""

    @property
    def in_any_order(self) -> bool:
        """Whether it takes blocks from any thread, as soon as they are ready."""

    def write(self, window: Window, values: np.ndarray) -> None:
        """Store (bands, rows, columns), or (rows, columns) for one band."""


@dataclass(frozen=True)
class Piece:
    """A run of a block's pixels. `data` holds a (bands, pixels) array for each source."""

    data: list[np.ndarray]
    window: Window
    span: range

    @property
    def columns(self) -> np.ndarray:
        """Each pixel's column in the raster."""
        span = self.span
        return (
            self.window.column + np.arange(span.start, span.stop, span.step) % self.window.columns
        )

    @property
    def rows(self) -> np.ndarray:
        """Each pixel's row in the raster."""
        span = self.span
        return self.window.row + np.arange(span.start, span.stop, span.step) // self.window.columns


@dataclass(frozen=True)
class Block:
    """A window's pixels: for each source (bands, rows, columns), with any halo around them.

    Counts added to `tally` are summed over the whole job.
    """

    window: Window
    data: list[np.ndarray]
    tally: Counter[str] = field(default_factory=Counter)

    def per_pixel(
        self,
        kernel: Callable[[Piece], Arrays],
        in_place: str | None = None,
        pieces_at_once: int = 1,
    ) -> dict[str, np.ndarray]:
        """Run `kernel` on cache-sized pieces, and shape its (…, pixels) results as the block.

        The result named `in_place` overwrites the first source's data if it fits, which is faster.
        """
        shape = self.data[0].shape[1:]
        flat = [values.reshape(len(values), -1) for values in self.data]
        pixels = shape[0] * shape[1]
        step = max(pieces_at_once * PIECE_VALUES // len(flat[0]), 256)
        if 2 * shape[1] <= step:  # whole rows, so that pieces have the same columns
            step -= step % shape[1]
        results: dict[str, np.ndarray] = {}
        with _unbuffered(step):
            for start in range(0, pixels, step):
                span = range(start, min(start + step, pixels))
                piece = Piece([values[:, start : span.stop] for values in flat], self.window, span)
                for name, values in kernel(piece).items():
                    if name not in results:
                        whole = ((*values.shape[:-1], pixels), values.dtype)
                        fits = name == in_place and whole == (flat[0].shape, flat[0].dtype)
                        results[name] = flat[0] if fits else np.empty(*whole)
                    results[name][..., start : span.stop] = values
        return {name: v.reshape(*v.shape[:-1], *shape) for name, v in results.items()}


@contextmanager
def _unbuffered(row_length: int) -> Iterator[None]:
    """NumPy copies rows shorter than its buffer, which more than doubles a broadcast's time.

    The buffer's size belongs to the thread, and must be a multiple of 16.
    """
    before = np.setbufsize(min(row_length // 16 * 16, np.getbufsize()))
    try:
        yield
    finally:
        np.setbufsize(before)


def thread_count() -> int:
    """The cores that this process may use, or TIRKIT_THREADS if that is set."""
    chosen = os.environ.get("TIRKIT_THREADS", "")
    if chosen.isdecimal() and int(chosen) > 0:
        return int(chosen)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_THREADS)


def strip_rows(grid: Grid, pixels: int) -> int:
    """Whole rows within `pixels`: a power of two, so that windows and a file's strips line up."""
    return 1 << max((pixels // grid.columns).bit_length() - 1, 0)


def windows(grid: Grid, pixels: int) -> list[Window]:
    """Windows of about `pixels` that cover `grid` once, finishing each tile before the next."""
    tile_rows, tile_columns = grid.tile or (1, grid.columns)
    tiles = max(pixels // (tile_rows * tile_columns), 1)
    across = -(-grid.columns // tile_columns)
    height, width = tile_rows * max(tiles // across, 1), tile_columns * min(tiles, across)
    if grid.tile is None:
        height = strip_rows(grid, pixels)
    step = min(height, max(pixels // width, 1))
    return [
        Window(row, column, min(step, top + height - row), width).within(grid.window)
        for top in range(0, grid.rows, height)
        for column in range(0, grid.columns, width)
        for row in range(top, min(top + height, grid.rows), step)
    ]


def scan(
    grid: Grid,
    sources: Sequence[Source],
    compute: Callable[[Block], Result],
    feedback: Feedback = LOGGING,
    *,
    halo: int = 0,
    depth: int = 0,
    only: Sequence[Window] | None = None,
) -> Generator[Result, None, None]:
    """Yield `compute` of each block in order.

    `halo` adds that many neighbouring pixels on every side of the data. `depth` is the number of
    values a pixel needs, if that is more than the sources have bands; it sets the block size.
    `only` lists the blocks, in their order, for a job that knows the rest of the grid to be empty.
    """

    def work(window: Window) -> Result:
        return compute(Block(window, [source.read(window.grown(halo)) for source in sources]))

    depth = max(depth, sum(source.count for source in sources), 1)
    waiting = deque(windows(grid, max(BLOCK_VALUES // depth, 1)) if only is None else only)
    total, threads = len(waiting), thread_count()
    running: deque[Future[Result]] = deque()
    with ThreadPoolExecutor(threads) as pool:
        try:
            for done in range(total):
                feedback.progress(done / total)
                while waiting and len(running) <= threads:
                    running.append(pool.submit(work, waiting.popleft()))
                yield running.popleft().result()
        finally:
            for future in running:
                future.cancel()
    feedback.progress(1.0)


def stream(
    grid: Grid,
    sources: Sequence[Source],
    compute: Callable[[Block], Arrays],
    sinks: Mapping[str, Sink | None],
    feedback: Feedback = LOGGING,
    *,
    halo: int = 0,
    depth: int = 0,
    only: Sequence[Window] | None = None,
) -> Counter[str]:
    """Write each array that `compute` names to its sink, and return the blocks' summed tally.

    The arrays cover the block's window, without the halo. A sink of None is a skipped output.
    """
    wanted = {name: sink for name, sink in sinks.items() if sink is not None}
    depth = max(depth, sum(sink.count for sink in wanted.values()))

    in_turn = [name for name, sink in wanted.items() if not sink.in_any_order]

    def work(block: Block) -> tuple[Window, Counter[str], Arrays]:
        arrays = compute(block)
        for name in wanted.keys() - in_turn:  # here, while they are in this core's cache
            wanted[name].write(block.window, arrays[name])
        return block.window, block.tally, {name: arrays[name] for name in in_turn}

    total: Counter[str] = Counter()
    # Closed at once on a failure, so that no worker is still writing when the outputs are removed.
    blocks = scan(grid, sources, work, feedback, halo=halo, depth=depth, only=only)
    with closing(blocks):
        for window, tally, arrays in blocks:
            for name, values in arrays.items():
                wanted[name].write(window, values)
            total.update(tally)
    return total
