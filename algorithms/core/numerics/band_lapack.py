"""The Cholesky factor of a band matrix, and solving with it."""

from __future__ import annotations

import ctypes

import numpy as np
from scipy.linalg import lapack

from ..runtime.arrays import Array
from .unlocked import call


def band_cholesky(band: Array) -> Array:
    """The lower factor of a band matrix in lower storage. Overwrites `band` if it is in Fortran order."""
    factor = np.require(band, float, ["F", "W"])
    height, order = factor.shape
    status = ctypes.c_int()
    if not call("dpbtrf", b"L", order, height - 1, factor, height, status):
        factor, status.value = lapack.dpbtrf(factor, lower=1, overwrite_ab=1)
    if status.value:
        raise np.linalg.LinAlgError("The band matrix is not positive definite.")
    return factor


def band_solve(factor: Array, right: Array) -> Array:
    """A⁻¹ times a vector or a matrix, from the result of `band_cholesky`."""
    factor = np.require(factor, float, ["F"])
    height, order = factor.shape
    solution = np.array(right, dtype=float, order="F")
    if len(solution) != order:
        raise ValueError("The right-hand side does not suit the matrix.")
    sizes = order, height - 1, solution.size // order
    if not call("dpbtrs", b"L", *sizes, factor, height, solution, order, ctypes.c_int()):
        return lapack.dpbtrs(factor, solution.reshape(order, -1), lower=1)[0].reshape(solution.shape)
    return solution
