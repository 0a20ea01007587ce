"""Large matrix products through scipy's BLAS. Some installs' numpy has none, and is then very slow."""

from __future__ import annotations

import numpy as np
from scipy.linalg import blas

from ..runtime.arrays import Array
from .unlocked import call

# With fewer multiplications, the call costs more than numpy's own loop.
_LARGE = 100_000


def product(left: Array, right: Array) -> Array:
    """`left @ right`, where `right` is one matrix and `left` a matrix or a stack of them."""
    if right.ndim != 2 or left.size * right.shape[1] < _LARGE or left.shape[-1] != len(right):
        return left @ right
    rows = left.reshape(-1, len(right))
    # BLAS works in Fortran order, in which the result is the transposes' product.
    (a, turn_a), (b, turn_b) = _transposed(right), _transposed(rows)
    result = np.empty((right.shape[1], len(rows)), order="F")
    sizes = (*result.shape, len(right))
    if not call("dgemm", turn_a, turn_b, *sizes, 1.0, a, len(a), b, len(b), 0.0, result, len(result)):
        result = blas.dgemm(1.0, a, b, trans_a=turn_a == b"T", trans_b=turn_b == b"T")
    return result.T.reshape(*left.shape[:-1], -1)


def gram(rows: Array) -> Array:
    """The products of the rows of a matrix, or of each matrix of a stack."""
    if rows.ndim > 2 or rows.size * len(rows) < _LARGE:
        return rows @ np.swapaxes(rows, -1, -2)
    (a, turn), upper = _transposed(rows.T), np.zeros((len(rows), len(rows)), order="F")
    if not call("dsyrk", b"U", turn, *rows.shape, 1.0, a, len(a), 0.0, upper, len(upper)):
        upper = blas.dsyrk(1.0, a, trans=turn == b"T")
    whole = upper.T + upper
    np.fill_diagonal(whole, upper.diagonal())
    return whole


def _transposed(matrix: Array) -> tuple[Array, bytes]:
    """An array in Fortran order, and BLAS's flag that makes it the transpose of `matrix`."""
    if matrix.flags.f_contiguous:
        return np.asfortranarray(matrix, float), b"T"
    return np.asfortranarray(matrix.T, float), b"N"
