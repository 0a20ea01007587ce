"""The normal equations of a spline with further unknowns, and each observation's prediction without itself.

An observation is a vector at a place, with a matrix of weights. One that sees a single direction, as a line
of sight does, has weights of rank one.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.linalg import cholesky, lapack

from ..runtime.arrays import Array, sandwich
from ..runtime.progress import SILENT, Progress
from .banded import BandedCholesky
from .products import gram, product
from .splines import KnotGrid

# An observation that alone fixes part of the field has a leverage of 1, and no prediction without itself.
_MOST_LEVERAGE = 1 - 1e-7


def trace(matrices: Array) -> Array:
    return np.einsum("...ii->...", matrices)


def applied(matrices: Array, vectors: Array) -> Array:
    return (matrices @ vectors[..., None])[..., 0]


class SplineSystem:
    """On a grid of one component all components share one matrix, which is several times quicker."""

    def __init__(self, grid: KnotGrid, xy: Array) -> None:
        self.grid = grid
        self.first, basis = grid.basis(xy)
        self.design = grid.coupled(basis[:, :1])[:, 0]
        self.rows = grid.sparse_rows(self.first, basis[:, :1])

    def smoother(self, weights: Array, penalty: Array, progress: Progress = SILENT) -> Smoother:
        """From (n, c, c) weights for the grid's c components, and the diagonals of the penalty."""
        progress.check()
        normal = self.grid.assemble(self.first, np.swapaxes(self.design, 1, 2) @ (weights @ self.design))
        return Smoother(self, weights, BandedCholesky(self.grid.band(penalty + normal)), progress.quiet())


@dataclass(frozen=True)
class Smoother:
    """The linear map from values at the places to the spline that fits them."""

    system: SplineSystem
    weights: Array
    factor: BandedCholesky
    progress: Progress

    def weighted(self, values: Array) -> Array:
        return self.weights * values if self.system.grid.components == 1 else self.weights @ values

    def fit(self, values: Array) -> Smoothed:
        """Fits each of the m columns of (n, components, m) values on its own."""
        rows, weighted = self.system.rows, self.weighted(values)
        right = (rows.T @ weighted.reshape(len(values), -1)).reshape(self.system.grid.size, -1)
        splines = self.factor.solve(right, self.progress).reshape(-1, *values.shape[1:])
        left = values - (rows @ splines.reshape(len(splines), -1)).reshape(values.shape)
        return Smoothed(self, splines, weighted, left)

    @cached_property
    def covariance(self) -> Array:
        """The diagonals of the coefficients' covariance, with the further unknowns held fixed."""
        return self.factor.inverse_diagonals(self.system.grid.diagonals, self.progress)

    def fitted_covariance(self) -> Array:
        """The same for the (n, c, c) values at the observations."""
        return sandwich(self.system.design, self.system.grid.blocks(self.covariance, self.system.first))


@dataclass(frozen=True)
class Estimate:
    """Of the further unknowns."""

    mean: Array
    root: Array  # the covariance is this times its transpose
    log_evidence: float  # with them, less that without

    @cached_property
    def variance(self) -> Array:
        return np.einsum("ij,ij->i", self.root, self.root)


@dataclass(frozen=True)
class LeftOut:
    """For each observation, from the fit of all the others."""

    residuals: Array  # (n, c) observed less predicted
    covariance: Array  # (n, c, c) of the prediction
    leverage: Array  # (n, c): the degrees of freedom that the spline spends on each component


@dataclass(frozen=True)
class Smoothed:
    """The first column is the observations. Each further one is the motion of an unknown of size 1."""

    smoother: Smoother
    splines: Array  # (knots, c, m) coefficients
    weighted: Array  # (n, c, m) values times their weights
    left: Array  # (n, c, m): what each spline leaves of its values

    @cached_property
    def products(self) -> Array:
        """Of the columns, through the inverse covariance of the spline and the noise together."""
        columns = self.left.shape[2]
        return product(self.weighted.reshape(-1, columns).T, self.left.reshape(-1, columns))

    def estimate(self, mean: Array, sigma: Array) -> Estimate:
        """Under independent normal priors. An unknown of sigma 0 keeps its mean, and costs nothing."""
        free, products = np.flatnonzero(sigma), self.products
        pull = products[1:, 0] - products[1:, 1:] @ mean
        gain = float(mean @ (products[1:, 0] + pull)) / 2
        root = np.zeros((len(sigma), len(free)))
        if len(free):
            normal = products[np.ix_(free + 1, free + 1)] * sigma[free] * sigma[free, None]
            normal.flat[:: len(free) + 1] += 1
            upper = cholesky(normal, overwrite_a=True, check_finite=False)
            gain -= float(np.log(upper.diagonal()).sum())
            root[free] = sigma[free, None] * lapack.dtrtri(upper, overwrite_c=1)[0]
        shift = pull @ root
        return Estimate(mean + root @ shift, root, gain + float(shift @ shift) / 2)

    def left_out(self, estimate: Estimate) -> LeftOut:
        eye, both = np.eye(self.left.shape[1]), (self.smoother.fitted_covariance(), self.smoother.weights)
        spline, weights = (each * eye if each.shape[1] == 1 else each for each in both)
        left = product(self.left[:, :, 1:], estimate.root)
        fitted = spline + gram(left)
        gain = np.linalg.inv(eye - _MOST_LEVERAGE * fitted @ weights)
        # What the further unknowns explain, the spline need not.
        shared = product(self.weighted[:, :, 1:], estimate.root) @ np.swapaxes(left, 1, 2)
        leverage = np.einsum("nii->ni", fitted @ weights - np.swapaxes(shared, 1, 2))
        residuals = self.left[:, :, 0] - self.left[:, :, 1:] @ estimate.mean
        return LeftOut(applied(gain, residuals), gain @ fitted, np.maximum(leverage, 0))
