"""Symmetric positive definite band matrices in LAPACK's lower storage: band[i - j, j] = A[i, j]."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import as_strided
from scipy.linalg import lapack

from .arrays import Array
from .progress import SILENT, Progress
from .threads.unlocked import band_cholesky, band_solve

_BLOCK = 48


class BandedCholesky:
    def __init__(self, band: Array) -> None:
        """Takes over `band`, which is quickest in Fortran order."""
        self._factor = band_cholesky(band)

    def solve(self, right: Array) -> Array:
        return band_solve(self._factor, right)

    def log_determinant(self) -> float:
        return float(2 * np.log(self._factor[0]).sum())

    def inverse_diagonals(self, offsets: Array, progress: Progress = SILENT) -> Array:
        """Those diagonals of the inverse, which must lie inside the band, in the same storage.

        Takahashi's recurrence, by blocks from the last column: a block needs only the square of the
        inverse that lies one bandwidth below it, so the whole inverse is never held.
        """
        width, order = self._factor.shape[0] - 1, self._factor.shape[1]
        diagonals = np.zeros((len(offsets), order))
        below = np.zeros((width, width))
        for end in progress.each(range(order, 0, -_BLOCK)):
            start = max(end - _BLOCK, 0)
            size = end - start
            panel = self._panel(start, end)
            head_inverse = lapack.dtrtri(panel[:size], lower=1)[0]
            coupling = panel[size:] @ head_inverse
            window = np.empty((size + width, size + width))
            window[size:, size:] = below
            window[size:, :size] = cross = -(below @ coupling)
            window[:size, size:] = cross.T
            head = head_inverse.T @ head_inverse - coupling.T @ cross
            # Rounding leaves an unsymmetric part, which the recurrence would amplify.
            window[:size, :size] = (head + head.T) / 2
            columns = np.arange(size)
            diagonals[:, start:end] = window[columns + offsets[:, None], columns]
            below = window[:width, :width]
        return diagonals

    def _panel(self, start: int, end: int) -> Array:
        """Columns of the factor as a dense matrix, from their diagonal down to the end of the band."""
        height, order = self._factor.shape
        panel = np.zeros((end - start + height - 1, end - start), order="F")
        down, across = panel.strides
        as_strided(panel, (height, end - start), (down, down + across))[:] = self._factor[:, start:end]
        panel[order - start :] = 0
        return panel
