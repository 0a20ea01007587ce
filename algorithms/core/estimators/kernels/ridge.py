"""Sums of basis functions, fitted by weighted least squares with a ridge on the coefficients."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import cho_solve, cholesky, lapack

from ...numerics.products import gram, product
from ...numerics.search import descend, scan
from ...runtime.arrays import Array
from ...runtime.progress import SILENT, Progress
from .surface import whiten

# Below this share of its trace, a damping is lost in the rounding of the normal matrix.
_LEAST_NORMAL_DAMPING = 1e-14
_ROWS_AT_ONCE = 400
# Below this, 1 − H at a station is mostly rounding error.
_LEAST_FREE = 1e-6


@dataclass(frozen=True)
class Solution:
    lower: Array  # the factor of the damped normal matrix
    coefficients: Array  # (m, sets)
    residuals: Array  # (n, k, sets)
    left_out: Array  # the residual of each station if it had been left out of the fit
    hat_root: Array  # W, where W Wᵀ is the hat matrix H

    @property
    def effective_dof(self) -> float:
        """The degrees of freedom that the fit uses: tr H."""
        return float(np.vdot(self.hat_root, self.hat_root))

    @property
    def residual_dof(self) -> float:
        """tr (I − H)²: the weighted sum of squared residuals that noise of variance 1 leaves."""
        squared = float(np.linalg.norm(gram(self.hat_root.T))) ** 2
        return max(len(self.hat_root) - 2 * self.effective_dof + squared, 0)


class Ridge:
    """Each station gives k observations, in each of several sets that share the design.

    `design` is (n, k, m), `observed` (n, k, sets), and `weights` (n,).
    """

    def __init__(self, design: Array, observed: Array, weights: Array, progress: Progress = SILENT) -> None:
        self._root = np.sqrt(weights)[:, None, None]
        self._design, self._observed, self._progress = design * self._root, observed * self._root, progress
        self._rows = self._design.reshape(-1, design.shape[2])
        self._left_out: dict[float, Array] = {}

    @cached_property
    def _normal(self) -> Array:
        return gram(self._rows.T)

    @cached_property
    def dampings(self) -> tuple[float, float]:
        """From next to none, to so much that nothing is fitted."""
        trace = float(np.vdot(self._rows, self._rows))
        return 10 * _LEAST_NORMAL_DAMPING * trace, trace

    def factor(self, damping: float) -> Array:
        self._progress.check()
        size, least = self._rows.shape[1], self.dampings[0] / 10
        if damping < least:
            return self._factor_by_qr(max(damping, 1e-12 * least))
        damped = self._normal.copy()
        damped[np.diag_indices(size)] += damping
        return cholesky(damped.T, lower=True, overwrite_a=True, check_finite=False)

    def _factor_by_qr(self, damping: float) -> Array:
        """Never forms the normal matrix, and takes the rows in parts so that it can be cancelled."""
        upper = np.sqrt(damping) * np.eye(self._rows.shape[1], order="F")
        for start in range(0, len(self._rows), _ROWS_AT_ONCE):
            self._progress.check()
            rows = self._rows[start : start + _ROWS_AT_ONCE]
            upper = lapack.dtpqrt(0, min(32, len(upper)), upper, rows, overwrite_a=1)[0]
        return upper.T

    def coefficients(self, lower: Array, weighted: Array) -> Array:
        """For (n, k, sets) values that are already multiplied by the roots of the weights."""
        values = weighted.reshape(len(self._rows), -1)
        return cho_solve((lower, True), product(self._rows.T, values), check_finite=False)

    def solve(self, damping: float) -> Solution:
        lower = self.factor(damping)
        self._progress.check()
        coefficients = self.coefficients(lower, self._observed)
        residuals = (self._observed - self._design @ coefficients) / self._root
        root = whiten(lower, self._design)
        self._progress.check()
        free = (1 + 1e-12) * np.eye(root.shape[1]) - gram(root)
        if len(self._rows) <= len(lower) and np.einsum("nkk->nk", free).min() < _LEAST_FREE:
            left_out = self._left_out_of_interpolation(damping)
        else:
            left_out = np.linalg.solve(free, residuals)
        self._left_out[damping] = left_out
        return Solution(lower, coefficients, residuals, left_out, root.reshape(self._rows.shape))

    def _left_out_of_interpolation(self, damping: float) -> Array:
        """From the dual problem, where the usual formula would divide nothing by nothing."""
        count = len(self._rows)
        inverse = whiten(self._dual.factor(damping), np.eye(count))
        solved = inverse @ (inverse.T @ self._observed.reshape(count, -1))
        blocks = gram(inverse.reshape(len(self._design), -1, count))
        return np.linalg.solve(blocks, solved.reshape(self._observed.shape)) / self._root

    @cached_property
    def _dual(self) -> Ridge:
        columns = self._rows.T[:, None]
        return Ridge(columns, columns[:, :, :0], np.ones(len(columns)), self._progress)

    def error(self, damping: float, sets: slice = slice(None)) -> float:
        """The mean length of the leave-one-out residuals, which a few blunders do not sway."""
        if damping not in self._left_out:
            self.solve(damping)
        return float(np.sqrt((self._left_out[damping][:, :, sets] ** 2).sum(axis=(1, 2))).mean())


def best_damping(ridges: Sequence[Ridge], start: float | None = None) -> tuple[float, float]:
    """One damping for all these fits, and its mean leave-one-out error."""

    def error(damping: float) -> float:
        return float(np.mean([ridge.error(damping) for ridge in ridges]))

    low, high = np.max([ridge.dampings for ridge in ridges], axis=0)
    damping = scan(error, low, high, 100) if start is None else descend(error, start, low, high, 10)
    return damping, error(damping)


def trials_around(damping: float, ridge: Ridge, count: int) -> Array:
    """For a plot: three decades to each side, as far as a damping makes any difference."""
    middle = np.clip(damping, *ridge.dampings)
    return np.clip(middle * np.logspace(-3, 3, count), *ridge.dampings)


def patches(xy: Array, most: int, members: Array | None = None) -> Sequence[Array]:
    """Compact groups of stations. Settings that act between neighbours are tried on these, at less cost."""
    members = np.arange(len(xy)) if members is None else members
    if len(members) <= most:
        return [members]
    along = np.argmax(np.ptp(xy[members], axis=0))
    ordered = members[np.lexsort((xy[members, 1 - along], xy[members, along]))]
    return [patch for half in np.array_split(ordered, 2) for patch in patches(xy, most, half)]
