"""Array operations that are fast inside QGIS, and on the engine's threads."""

from __future__ import annotations

import ctypes
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

import numpy as np

_LOCK = threading.Lock()
_TURNED_AT_ONCE = 240  # rows; so few stay in the cache


def product(left: np.ndarray, right: np.ndarray) -> np.ndarray:
    """`left @ right` of two matrices, in float32.

    QGIS on Linux links GSL's reference CBLAS, to which NumPy's own product then binds and is ten
    times as slow. SciPy calls the Fortran routine, which GSL does not replace. OpenBLAS's threads
    would spin against the engine's, so it is held to one for just this call.
    """
    from scipy.linalg.blas import sgemm  # here, to keep SciPy out of QGIS's start-up

    if not left.size or not right.size:
        return np.zeros((len(left), right.shape[1]), np.float32)
    result = np.empty((len(left), right.shape[1]), np.float32)
    with _LOCK:
        threads, set_threads = _thread_controls()
        before = threads()
        set_threads(1)
        try:
            return np.asarray(sgemm(1.0, right.T, left.T, c=result.T, overwrite_c=True).T)
        finally:
            set_threads(before)


def polynomial(terms: Sequence[float], values: np.ndarray) -> np.ndarray:
    """`np.polyval` for two or more terms, in one new array of the values' type."""
    highest, *others, constant = terms
    result = values * highest
    for term in others:
        result += term
        result *= values
    result += constant
    return result


def rows_as_columns(table: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """`table[rows].T` in C order, five times as fast as taking columns from `table.T`."""
    table = np.ascontiguousarray(table)
    result = np.empty((table.shape[1], len(rows)), table.dtype)
    for start in range(0, len(rows), _TURNED_AT_ONCE):
        part = slice(start, start + _TURNED_AT_ONCE)
        result[:, part] = table.take(rows[part], axis=0, mode="clip").T
    return result


@lru_cache(maxsize=1)
def _thread_controls() -> tuple[Callable[[], int], Callable[[int], None]]:
    """The getter and setter of SciPy's OpenBLAS; with any other BLAS, ones that do nothing."""
    from scipy.linalg import cython_blas

    # Linux and macOS also search what a module links to. On Windows, the wheel bundles a DLL.
    module = Path(cython_blas.__file__)
    for path in (module, *module.parents[1].with_suffix(".libs").glob("*openblas*.dll")):
        for prefix in ("openblas", "scipy_openblas"):
            with suppress(OSError, AttributeError):
                library = ctypes.PyDLL(str(path))
                return library[f"{prefix}_get_num_threads"], library[f"{prefix}_set_num_threads"]
    return lambda: 1, lambda _count: None
