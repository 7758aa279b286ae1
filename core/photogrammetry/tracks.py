"""Tie points as tracks through many frames (Pech 2013, section 3.3.4)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

LEAST_SHARED = 8  # tie points that join two frames firmly


@dataclass(frozen=True, eq=False)
class Tracks:
    """Observations: in frame `frames[i]`, point `points[i]` lies at `pixels[i]`.

    Points are numbered from 0 without gaps.
    """

    points: np.ndarray
    frames: np.ndarray
    pixels: np.ndarray

    def __len__(self) -> int:
        return len(self.points)

    @property
    def lengths(self) -> np.ndarray:
        """The number of frames that see each point."""
        return np.bincount(self.points)

    def keep(self, chosen: np.ndarray, least: int = 2) -> tuple[Tracks, np.ndarray]:
        """The `chosen` observations of points that keep `least`, and those points' old numbers."""
        chosen = chosen & (np.bincount(self.points, chosen)[self.points] >= least)
        old, points = np.unique(self.points[chosen], return_inverse=True)
        return Tracks(points, self.frames[chosen], self.pixels[chosen]), old

    def among(self, frames: np.ndarray, least: int = 2) -> tuple[Tracks, np.ndarray]:
        """Like `keep`, for a mask of frames, which are then numbered anew too."""
        kept, old = self.keep(frames[self.frames], least)
        return Tracks(kept.points, np.cumsum(frames)[kept.frames] - 1, kept.pixels), old

    def pieces(self, count: int) -> np.ndarray:
        """For each of `count` frames its piece of the block; 0 is the largest, 1 the next."""
        from scipy import sparse
        from scipy.sparse.csgraph import connected_components

        shape = count, len(self.lengths)
        seen = sparse.csr_matrix((np.ones(len(self)), (self.frames, self.points)), shape)
        labels = connected_components(seen @ seen.T >= LEAST_SHARED, directed=False)[1]
        return np.argsort(np.argsort(-np.bincount(labels), kind="stable"))[labels]

    def thinned(self, cell: float) -> Tracks:
        """Only the tracks that are the longest in some square of `cell` pixels in some frame."""
        return self.keep(np.isin(self.points, self.points[self.best_in_cells(cell)]))[0]

    def best_in_cells(self, cell: float) -> np.ndarray:
        """Indices of the observation with the longest track in each square of each frame."""
        column, row = (self.pixels // cell).astype(np.int64).T
        squares = self.frames.astype(np.int64) << 32 | row << 16 | column
        order = np.argsort(-self.lengths[self.points], kind="stable")
        return order[np.unique(squares[order], return_index=True)[1]]


def sums(groups: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
    """`values` (n, …) added up within each of `count` groups."""
    from scipy import sparse

    size = len(groups)
    members = sparse.csc_matrix((np.ones(size), groups, np.arange(size + 1)), (count, size))
    return (members @ values.reshape(size, -1)).reshape(count, *values.shape[1:])


def link(pixels: Sequence[np.ndarray], matches: Mapping[tuple[int, int], np.ndarray]) -> Tracks:
    """Join the `matches` of pairs of frames, which index each frame's keypoint `pixels`."""
    from scipy import sparse
    from scipy.sparse.csgraph import connected_components

    # SIFT repeats a keypoint for each of its orientations.
    spots, nodes, total = [], [], 0
    for found in pixels:
        unique, index = np.unique(found @ (1, 1j), return_inverse=True)
        spots.append(np.column_stack([unique.real, unique.imag]))
        nodes.append((index + total).astype(np.int32))
        total += len(unique)
    frames = np.repeat(np.arange(len(pixels)), [len(found) for found in spots])
    ends = [
        np.concatenate([nodes[pair[side]][found[:, side]] for pair, found in matches.items()])
        for side in (0, 1)
    ]
    graph = sparse.coo_matrix((np.ones(len(ends[0]), bool), ends), (total, total))
    points = connected_components(graph, directed=False)[1].astype(np.int64)
    # A track that meets a frame twice holds a false match, and either place may be the wrong one.
    _, visit, visits = np.unique(
        points * len(pixels) + frames, return_inverse=True, return_counts=True
    )
    is_sound = np.bincount(points, visits[visit] > 1)[points] == 0
    return Tracks(points, frames, np.concatenate(spots)).keep(is_sound)[0]
