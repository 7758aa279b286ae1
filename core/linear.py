"""Matrix products that are fast inside QGIS too."""

from __future__ import annotations

import numpy as np


def product(left: np.ndarray, right: np.ndarray) -> np.ndarray:
    """`left @ right` of two matrices, in float32.

    QGIS on Linux links GSL's reference CBLAS, to which NumPy's own product then binds and is ten
    times as slow. SciPy calls the Fortran routine, which GSL does not replace.
    """
    from scipy.linalg.blas import sgemm  # here, to keep SciPy out of QGIS's start-up

    if not left.size or not right.size:
        return np.zeros((len(left), right.shape[1]), np.float32)
    return np.asarray(sgemm(1.0, right.T, left.T).T)
