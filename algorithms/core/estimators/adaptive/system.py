"""The normal equations of the spline and the sources, and each station's prediction without itself."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ...numerics.banded import BandedCholesky
from ...numerics.splines import KnotGrid
from ...runtime.arrays import Array, sandwich
from ...runtime.progress import Progress

# A station that alone fixes part of the field has a leverage of 1, and no prediction without itself.
_MOST_LEVERAGE = 1 - 1e-7


def trace(matrices: Array) -> Array:
    return np.einsum("...ii->...", matrices)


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
    leverage: Array  # the degrees of freedom that the spline spends on the station, 0 to 2


class System:
    """On a grid of one component both share one matrix, which is several times quicker."""

    def __init__(self, grid: KnotGrid, xy: Array) -> None:
        self.grid = grid
        self.first, basis = grid.basis(xy)
        self.design = for_both_components(basis[:, 0]) if grid.components == 2 else basis[:, :1]
        columns = np.repeat(self.first[:, None] + grid.cell_offsets, grid.components, axis=0)
        starts = np.arange(len(columns) + 1) * columns.shape[1]
        self._rows = sparse.csr_matrix(
            (self.design.ravel(), columns.ravel(), starts), (len(columns), grid.size)
        )

    def solve(self, fields: Array, penalty: Array, noise: Array, progress: Progress) -> Solution:
        """From the diagonals of the penalty and the (n, 2, 2) covariances of the noise.

        `fields` is (n, 2, 1 + k): the velocities, then the velocity of each unknown of the sources.
        The spline is fitted to each, and the unknowns to what it leaves.
        """
        progress.check()
        grid = self.grid
        weights = (
            np.linalg.inv(noise) if grid.components == 2 else 2 / trace(noise)[:, None, None] * np.eye(2)
        )
        own = weights[:, : grid.components, : grid.components]
        normal = grid.assemble(self.first, np.swapaxes(self.design, 1, 2) @ (own @ self.design))
        factor = BandedCholesky(grid.band(penalty + normal))
        weighted = weights @ fields
        splines = factor.solve(self._rows.T @ weighted.reshape(self._rows.shape[0], -1))
        left = fields - (self._rows @ splines).reshape(fields.shape)
        products = np.tensordot(weighted, left, ((0, 1), (0, 1)))
        root = np.linalg.inv(np.linalg.cholesky(products[1:, 1:] + np.eye(len(products) - 1))).T
        mix = np.r_[1, -root @ (root.T @ products[1:, 0])]
        splines = splines.reshape(-1, 2, len(mix))
        return Solution(
            self, factor, splines, left, mix, root, weights, float(products[0] @ mix), progress.quiet()
        )


@dataclass(frozen=True)
class Solution:
    system: System
    factor: BandedCholesky
    splines: Array  # (knots, 2, 1 + k) coefficients for each field
    left: Array  # (n, 2, 1 + k): what each spline leaves of its field
    mix: Array  # 1, then the k unknowns with their signs changed
    root: Array  # (k, k): the unknowns' covariance is this times its transpose
    weights: Array  # (n, 2, 2)
    misfit: float  # with the penalty
    progress: Progress

    @property
    def coefficients(self) -> Array:
        return self.splines @ self.mix

    @cached_property
    def covariance(self) -> Array:
        """The diagonals of the coefficients' covariance, for sources that are held fixed."""
        return self.factor.inverse_diagonals(self.system.grid.diagonals, self.progress)

    @cached_property
    def left_out(self) -> LeftOut:
        system = self.system
        spline = sandwich(system.design, system.grid.blocks(self.covariance, system.first))
        spline = spline * np.eye(2) if system.grid.components == 1 else spline
        sources = self.left[:, :, 1:] @ self.root
        fitted = spline + sources @ np.swapaxes(sources, 1, 2)
        gain = np.linalg.inv(np.eye(2) - _MOST_LEVERAGE * fitted @ self.weights)
        return LeftOut(applied(gain, self.left @ self.mix), gain @ fitted, trace(spline @ self.weights))
