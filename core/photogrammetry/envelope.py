"""Cholesky's factor of a large sparse matrix whose entries lie near its diagonal.

The factor has no entry left of each row's first, so it is held as dense strips of rows and worked
with BLAS. SciPy has no sparse Cholesky factor, and the posterior needs each half alone.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..feedback import LOGGING, Feedback
from ..linear import ONE_THREAD, cholesky, product

_STRIP = 192  # rows
_DIRECTIONS = 12


def narrow_order(links: Any, places: np.ndarray) -> np.ndarray:
    """An order of the nodes at `places` (n, 2) that keeps the sparse `links` near the diagonal."""
    from scipy import sparse
    from scipy.sparse.csgraph import reverse_cuthill_mckee

    links = sparse.csr_matrix(links + sparse.identity(len(places)))

    def work(order: np.ndarray) -> float:
        ranks = np.argsort(order)
        first = np.minimum.reduceat(ranks[links.indices], links.indptr[:-1])
        return float(np.square(ranks - first, dtype=float).sum())

    angles = np.arange(_DIRECTIONS) * np.pi / _DIRECTIONS
    sweeps = [np.argsort(places @ (np.cos(a), np.sin(a)), kind="stable") for a in angles]
    return min([np.arange(len(places)), reverse_cuthill_mckee(links, True), *sweeps], key=work)


class Factor:
    """L, where L·Lᵀ is the positive definite `matrix` with its rows and columns in `order`."""

    def __init__(self, matrix: Any, order: np.ndarray, feedback: Feedback = LOGGING) -> None:
        from scipy.linalg.lapack import dtrtri

        self._order, ranks, size = order, np.argsort(order), len(order)
        # For each strip: its rows, its first column, its part left of the diagonal block, and that
        # block's inverse.
        self._strips: list[tuple[slice, int, np.ndarray, np.ndarray]] = []
        for start in range(0, size, _STRIP):
            feedback.progress(start / size)
            rows = slice(start, min(start + _STRIP, size))
            part = matrix[order[rows]].tocoo()
            columns = ranks[part.col]
            first, is_lower = int(columns.min()) // _STRIP * _STRIP, columns < rows.stop
            strip = np.zeros((rows.stop - start, rows.stop - first))
            strip[part.row[is_lower], columns[is_lower] - first] = part.data[is_lower]
            for above, begins, left, inverse in self._strips[first // _STRIP :]:
                shared, own = max(first, begins), slice(above.start - first, above.stop - first)
                known = strip[:, shared - first : own.start], left[:, shared - begins :].T
                strip[:, own] = product(strip[:, own] - product(*known, float), inverse.T, float)
            left = strip[:, : start - first]
            with ONE_THREAD:
                block = cholesky(strip[:, start - first :] - product(left, left.T, float))
                self._strips.append((rows, first, left, dtrtri(block, lower=True)[0]))

    def whiten(self, right: np.ndarray) -> np.ndarray:
        """L⁻¹ · `right` (unknowns, n)."""
        found = right[self._order].astype(float)
        for rows, first, left, inverse in self._strips:
            known = product(left, found[first : rows.start], float)
            found[rows] = product(inverse, found[rows] - known, float)
        return found

    def colour(self, white: np.ndarray) -> np.ndarray:
        """L⁻ᵀ · `white` (unknowns, n). After `whiten`, that solves the equations."""
        found = white.astype(float)
        for rows, first, left, inverse in reversed(self._strips):
            found[rows] = product(inverse.T, found[rows], float)
            found[first : rows.start] -= product(left.T, found[rows], float)
        return found[np.argsort(self._order)]
