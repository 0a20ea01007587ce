"""The normal equations of the spline, and what each station would be predicted as without itself."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, sandwich
from ..banded import BandedCholesky
from ..planar import PlaneData
from ..progress import Progress
from ..splines import KnotGrid
from .penalty import Penalty

# A station that alone fixes part of the field has a leverage of 1, and no prediction without itself.
_MOST_LEVERAGE = 1 - 1e-7


def trace(matrices: Array) -> Array:
    return np.trace(matrices, axis1=-2, axis2=-1)


def applied(matrices: Array, vectors: Array) -> Array:
    return (matrices @ vectors[..., None])[..., 0]


def for_both_components(basis: Array) -> Array:
    """From (..., 16) basis values to the (..., 2, 32) maps of a cell's coupled coefficients."""
    return (basis[..., None, :, None] * np.eye(2)[:, None, :]).reshape(*basis.shape[:-1], 2, 32)


@dataclass(frozen=True)
class LeftOut:
    """For each station, from the fit of all the others."""

    residuals: Array  # (n, 2) observed less predicted
    covariance: Array  # (n, 2, 2) of the prediction
    leverage: Array  # the degrees of freedom that the station takes up, 0 to 2


class System:
    """On a grid of one component both share one matrix, which is several times quicker."""

    def __init__(self, grid: KnotGrid, data: PlaneData) -> None:
        self.grid, self.velocity = grid, data.velocity
        self.penalty = Penalty(grid)
        self.first, basis = grid.basis(data.xy)
        self.design = for_both_components(basis[:, 0]) if grid.components == 2 else basis[:, :1]
        self._columns = self.first[:, None] + grid.cell_offsets

    def solve(self, penalty: Array, noise: Array, progress: Progress) -> Solution:
        """From the diagonals of the penalty and the (n, 2, 2) covariances of the noise."""
        progress.check()
        grid, count = self.grid, self.grid.components
        weights = np.linalg.inv(noise) if count == 2 else 2 / trace(noise)[:, None, None]
        weighted = np.swapaxes(weights @ self.design, 1, 2)
        factor = BandedCholesky(grid.band(penalty + grid.assemble(self.first, weighted @ self.design)))
        shares = weighted @ self.velocity.reshape(len(noise), count, -1)
        right = [
            np.bincount(self._columns.ravel(), each.ravel(), grid.size) for each in np.moveaxis(shares, 2, 0)
        ]
        coefficients = factor.solve(np.column_stack(right))
        residuals = self.velocity - (self.design @ coefficients[self._columns]).reshape(-1, 2)
        return Solution(self, factor, coefficients.reshape(-1, 2), residuals, weights, progress.quiet())


@dataclass(frozen=True)
class Solution:
    system: System
    factor: BandedCholesky
    coefficients: Array  # (knots, 2)
    residuals: Array
    weights: Array  # (n, c, c) for c coupled components
    progress: Progress

    @cached_property
    def covariance(self) -> Array:
        """The diagonals of the coefficients' covariance."""
        return self.factor.inverse_diagonals(self.system.grid.diagonals, self.progress)

    @cached_property
    def left_out(self) -> LeftOut:
        system = self.system
        fitted = sandwich(system.design, system.grid.blocks(self.covariance, system.first))
        hat = fitted @ self.weights
        if system.grid.components == 1:
            fitted, hat = fitted * np.eye(2), hat * np.eye(2)
        gain = np.linalg.inv(np.eye(2) - _MOST_LEVERAGE * hat)
        return LeftOut(applied(gain, self.residuals), gain @ fitted, trace(hat))
