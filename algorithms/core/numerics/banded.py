"""Symmetric positive definite band matrices in LAPACK's lower storage: band[i - j, j] = A[i, j]."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import as_strided
from scipy.linalg import lapack

from ..runtime.arrays import Array
from ..runtime.progress import SILENT, Progress
from .band_lapack import band_cholesky, band_solve
from .products import product

_BLOCK, _WIDE, _MANY_COLUMNS = 32, 64, 20


class BandedCholesky:
    def __init__(self, band: Array) -> None:
        """Takes over `band`, which is quickest in Fortran order."""
        self._factor = band_cholesky(band)

    def solve(self, right: Array, progress: Progress = SILENT) -> Array:
        """LAPACK takes the columns one by one, so many are solved by blocks of rows instead."""
        height, order = self._factor.shape
        if right.size < _MANY_COLUMNS * order:
            return band_solve(self._factor, right)
        rows = np.zeros((order + _WIDE + height, right.shape[1]))
        rows[:order], blocks = right, []
        for start in progress.each(range(0, order, _WIDE)):
            panel, own = self._panel(start, _WIDE, height), slice(start, start + _WIDE)
            inverse, below = lapack.dtrtri(panel[:_WIDE], lower=1)[0], np.asfortranarray(panel[_WIDE:])
            rows[own] = product(inverse, rows[own])
            rows[own.stop : own.stop + height] -= product(below, rows[own])
            blocks.append((own, inverse, below))
        for own, inverse, below in progress.each(blocks[::-1]):
            rows[own] = product(inverse.T, rows[own] - product(below.T, rows[own.stop : own.stop + height]))
        return rows[:order]

    def log_determinant(self) -> float:
        return float(2 * np.log(self._factor[0]).sum())

    def inverse_diagonals(self, offsets: Array, progress: Progress = SILENT) -> Array:
        """Those diagonals of the inverse, which must lie inside the band, in the same storage.

        Takahashi's recurrence, by blocks from the last column: a block needs only the square of the
        inverse that lies one bandwidth below it. That square is kept in a ring, so it is never moved.
        """
        height, order = self._factor.shape
        ring = _BLOCK * max(-(-(height - 1) // _BLOCK), 1)
        diagonals = np.zeros((order + _BLOCK, len(offsets)))
        below, inverse = np.zeros((ring, ring)), np.empty((_BLOCK + ring, _BLOCK))
        columns = np.arange(_BLOCK)[:, None]
        wanted = (columns + offsets) * _BLOCK + columns
        for start in progress.each(range(0, order, _BLOCK)[::-1]):
            panel = self._panel(start, _BLOCK, ring)
            head_inverse = lapack.dtrtri(panel[:_BLOCK], lower=1)[0]
            slot, turn = slice(start % ring, start % ring + _BLOCK), (start + _BLOCK) % ring
            coupling = _rolled(panel[_BLOCK:] @ -head_inverse, turn)
            cross = product(below, coupling)
            head = head_inverse.T @ head_inverse + coupling.T @ cross
            # Rounding leaves an unsymmetric part, which the recurrence would amplify.
            inverse[:_BLOCK], inverse[_BLOCK:] = (head + head.T) / 2, _rolled(cross, -turn)
            diagonals[start : start + _BLOCK] = inverse.ravel()[wanted]
            cross[slot] = inverse[:_BLOCK]
            below[:, slot], below[slot] = cross, cross.T
        return np.ascontiguousarray(diagonals[:order].T)

    def _panel(self, start: int, width: int, depth: int) -> Array:
        """A block of the factor's columns, down to `depth` rows below it. Past the end it is the identity."""
        order = self._factor.shape[1]
        panel = np.zeros((width + depth, width), order="F")
        down, across = panel.strides
        columns = self._factor[:, start : start + width]
        as_strided(panel, columns.shape, (down, down + across))[:] = columns
        panel[order - start :] = 0
        np.fill_diagonal(panel[order - start : width, order - start :], 1)
        return panel


def _rolled(rows: Array, shift: int) -> Array:
    """As numpy's `roll`, which is slow to call."""
    return np.concatenate([rows[-shift:], rows[:-shift]])
