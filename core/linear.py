"""Array operations that are fast inside QGIS, and on the engine's threads."""

from __future__ import annotations

import ctypes
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import numpy as np

_SMALL_PRODUCT = 2**18  # multiplications; OpenBLAS starts no threads for so few
_TURNED_AT_ONCE = 240  # rows; so few stay in the cache


class _OneThread:
    """Holds OpenBLAS to one thread while anyone is inside; its own would spin against ours."""

    def __init__(self) -> None:
        self._lock, self._users, self._before = threading.Lock(), 0, 1

    def __enter__(self) -> None:
        with self._lock:
            if not self._users:
                threads, set_threads = _thread_controls()
                self._before = threads()
                set_threads(1)
            self._users += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._users -= 1
            if not self._users:
                _thread_controls()[1](self._before)


ONE_THREAD = _OneThread()


def product(left: np.ndarray, right: np.ndarray, dtype: type = np.float32) -> np.ndarray:
    """`left @ right` of two matrices, in float32 or float64. Other threads run meanwhile.

    QGIS on Linux links GSL's reference CBLAS, to which NumPy's own product then binds and is ten
    times as slow. SciPy has the Fortran routine, which GSL does not replace.
    """
    if left.shape[1] != len(right):
        raise ValueError(f"cannot multiply {left.shape} by {right.shape}")
    if not left.size or not right.size:
        return np.zeros((len(left), right.shape[1]), dtype)
    # Fortran sees each matrix transposed, so it is asked for rightᵀ · leftᵀ.
    if left.size * right.shape[1] <= _SMALL_PRODUCT:  # over before another thread could start
        return _scipy("dgemm" if np.dtype(dtype) == float else "sgemm")(1.0, right.T, left.T).T
    result: np.ndarray = np.empty((len(left), right.shape[1]), dtype)
    (a, turn_a, step_a), (b, turn_b, step_b) = _operand(right, dtype), _operand(left, dtype)
    m, n, k, lda, ldb = map(ctypes.c_int, (*result.shape[::-1], len(right), step_a, step_b))
    gemm, one, zero = _gemm(result.itemsize)
    a_at, b_at, result_at = a.ctypes.data, b.ctypes.data, result.ctypes.data
    with ONE_THREAD:
        gemm(turn_a, turn_b, m, n, k, one, a_at, lda, b_at, ldb, zero, result_at, m)
    return result


def inverse(matrix: np.ndarray) -> np.ndarray:
    """The inverse of a positive definite matrix."""
    whitener = _scipy("dtrtri")(cholesky(matrix), lower=True, overwrite_c=True)[0]
    return product(whitener.T, whitener, float)


def solve(matrix: np.ndarray, right: np.ndarray) -> np.ndarray:
    """`matrix`⁻¹ · `right`, for a positive definite matrix."""
    return np.asarray(_scipy("dpotrs")(cholesky(matrix), right, lower=True)[0])


def cholesky(matrix: np.ndarray) -> np.ndarray:
    """The lower triangular factor of a positive definite matrix."""
    factor, failure = _scipy("dpotrf")(matrix.T, lower=True)
    if failure:
        raise np.linalg.LinAlgError("the matrix is not positive definite")
    return np.asarray(factor)


def doubting_last(
    hessian: np.ndarray, gradient: np.ndarray, precision: float
) -> tuple[np.ndarray, np.ndarray]:
    """Normal equations whose last unknown is seen only through an error of this `precision`."""
    taken = hessian[-1] / (hessian[-1, -1] + precision)
    return hessian - np.outer(hessian[-1], taken), gradient - gradient[-1] * taken


def leading_modes(covariance: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """The `count` largest variances, descending, and their directions as columns."""
    variances, directions = np.linalg.eigh(covariance)
    return variances[::-1][:count].clip(0), directions[:, ::-1][:, :count]


def polynomial(terms: Sequence[float], values: np.ndarray) -> np.ndarray:
    """`np.polyval` for two or more terms, in one new array of the values' type."""
    highest, *others, constant = terms
    result = values * highest
    for term in others:
        result += term
        result *= values
    result += constant
    return result


def power(values: np.ndarray, exponent: float) -> np.ndarray:
    """`values ** exponent` for positive ones, which it overwrites; far faster than NumPy's."""
    if exponent < 1 or exponent % 1:
        np.log(values, out=values)
        values *= exponent
        return np.exp(values, out=values)
    if exponent % 2 == 0:
        return power(np.multiply(values, values, out=values), exponent // 2)
    if exponent > 1:
        values *= power(values * values, exponent // 2)
    return values


def rows_as_columns(table: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """`table[rows].T` in C order, five times as fast as taking columns from `table.T`."""
    table = np.ascontiguousarray(table)
    result = np.empty((table.shape[1], len(rows)), table.dtype)
    for start in range(0, len(rows), _TURNED_AT_ONCE):
        part = slice(start, start + _TURNED_AT_ONCE)
        result[:, part] = table.take(rows[part], axis=0, mode="clip").T
    return result


def _operand(matrix: np.ndarray, dtype: type) -> tuple[np.ndarray, bytes, int]:
    """The matrix as BLAS can read it, whether it is stored turned, and the step between lines."""
    matrix = np.require(matrix, dtype, "A")
    for turn, stored in ((b"N", matrix), (b"T", matrix.T)):
        line, item = stored.strides
        if item == matrix.itemsize and line >= item * stored.shape[1]:
            return matrix, turn, line // item
    return np.array(matrix, order="C"), b"N", matrix.shape[1]


@cache
def _scipy(name: str) -> Any:
    """A routine of BLAS or LAPACK. QGIS watches every import, which makes one slow to repeat."""
    from scipy.linalg import blas, lapack

    return getattr(blas, name, None) or getattr(lapack, name)


@lru_cache(maxsize=2)
def _gemm(itemsize: int) -> tuple[Callable[..., None], Any, Any]:
    """BLAS's product with its 1 and 0. SciPy's own wrapper would hold the interpreter's lock."""
    from scipy.linalg import cython_blas  # here, to keep SciPy out of QGIS's start-up

    name, real = ("sgemm", ctypes.c_float) if itemsize == 4 else ("dgemm", ctypes.c_double)
    capsule, text, address = cython_blas.__pyx_capi__[name], ctypes.c_char_p, ctypes.c_void_p
    name_of = ctypes.PYFUNCTYPE(text, ctypes.py_object)(("PyCapsule_GetName", ctypes.pythonapi))
    pointer_of = ctypes.PYFUNCTYPE(address, ctypes.py_object, text)(
        ("PyCapsule_GetPointer", ctypes.pythonapi)
    )
    size, scale = ctypes.POINTER(ctypes.c_int), ctypes.POINTER(real)
    matrix = (address, size)
    kind = ctypes.CFUNCTYPE(
        None, text, text, size, size, size, scale, *matrix, *matrix, scale, *matrix
    )
    return kind(pointer_of(capsule, name_of(capsule))), real(1), real(0)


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
