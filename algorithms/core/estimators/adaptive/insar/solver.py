"""The two splines and the terms, fitted to the stations and then updated by the cells.

The stations alone give band matrices. The cells' noise is correlated, so they enter through their own dense
covariance, as in collocation, with the stations' posterior as the prior.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.linalg import cholesky, lapack, solve_triangular

from ....numerics.products import gram, product
from ....numerics.spline_system import Smoothed, Smoother
from ....runtime.arrays import Array
from ....runtime.progress import Progress
from ..model import Solution, Terms
from ..vertical import uplift
from .cells import Cells

_AT_ONCE, _PLACES_AT_ONCE = 400, 2000


@dataclass(frozen=True)
class Side:
    """The horizontal or the vertical spline, as the stations leave it."""

    smoother: Smoother
    values: Array  # (n, c) at its stations
    rows: sparse.csr_matrix  # from its coefficients to the cells

    @cached_property
    def gains(self) -> Array:
        """The covariance between its coefficients and the cells."""
        return self.smoother.factor.solve(self.rows.T.toarray(order="C"), self.smoother.progress)

    @cached_property
    def covariance(self) -> Array:
        """Among the cells."""
        return self.rows @ self.gains


@dataclass(frozen=True)
class Updated(Smoother):
    """With the covariance that the cells leave."""

    gains: Array
    root: Array  # of the cells' inverse covariance

    @cached_property
    def covariance(self) -> Array:
        grid = self.system.grid
        diagonals = self.factor.inverse_diagonals(grid.diagonals, self.progress)
        for start in self.progress.each(range(0, len(self.root), _AT_ONCE)):
            stop = start + _AT_ONCE
            removed = product(self.gains[:, :stop], self.root[:stop, start:stop])
            for diagonal, step in zip(diagonals, grid.diagonals):
                diagonal[: grid.size - step] -= np.einsum(
                    "ij,ij->i", removed[step:], removed[: grid.size - step]
                )
        return diagonals

    def fitted_covariance(self) -> Array:
        system, count = self.system, self.system.grid.components
        gains = sparse.kron(system.rows, np.eye(count), "csr") @ self.gains
        removed = gram(product(gains, self.root).reshape(len(system.first), count, -1))
        return Smoother(system, self.weights, self.factor, self.progress).fitted_covariance() - removed


@dataclass(frozen=True)
class Jointly(Smoothed):
    """Its products are over all the observations."""

    all_products: Array

    @property
    def products(self) -> Array:
        return self.all_products


@dataclass(frozen=True)
class Joint:
    """For one stiffness, and one noise of the stations and the cells."""

    sides: tuple[Side, Side]
    cells: Cells
    noise: Array  # the cells' covariance
    vertical_xy: Array

    @cached_property
    def root(self) -> Array:
        """Upper triangular. Times its transpose, it is the cells' inverse covariance."""
        total = self.sides[0].covariance + self.sides[1].covariance + self.noise
        self.sides[0].smoother.progress.check()
        return lapack.dtrtri(cholesky(total.T, overwrite_a=True, check_finite=False), overwrite_c=1)[0]

    def columns(self, terms: Terms) -> Terms:
        """The same unknowns' (m, 1, k) rates: upward at the stations, and then at the cells."""
        (quarters, means), up = self.cells.quarters, self.vertical_xy
        at_cells = means @ along_sight(terms, quarters.xy, quarters.look, self.sides[0].smoother.progress)
        return replace(terms, columns=np.vstack([uplift(terms, up), at_cells])[:, None])

    def solve(self, terms: Terms, others: Terms | None = None) -> JointSolution:
        """`others` are the terms' `columns`, where those are known."""
        others = (
            self.columns(terms.pruned()) if others is None else replace(others, terms=terms.terms).pruned()
        )
        terms, (up, at_cells) = terms.pruned(), np.split(others.columns, [len(self.vertical_xy)])
        alone = [
            side.smoother.fit(np.concatenate([side.values[:, :, None], columns], axis=2))
            for side, columns in zip(self.sides, (terms.columns, up))
        ]
        left = np.column_stack([self.cells.rate, at_cells[:, 0]])
        for side, each in zip(self.sides, alone):
            left -= side.rows @ each.splines.reshape(-1, left.shape[1])
        whitened = product(self.root.T, left)
        products = alone[0].products + alone[1].products + gram(whitened.T)
        pulls = product(self.root, whitened)
        level, upward = (self._updated(side, each, pulls, products) for side, each in zip(self.sides, alone))
        return JointSolution(level, terms, upward, others, pulls, self)

    def _updated(self, side: Side, alone: Smoothed, pulls: Array, products: Array) -> Jointly:
        old = side.smoother
        change = product(side.gains, pulls).reshape(alone.splines.shape)
        left = alone.left - (old.system.rows @ change.reshape(len(change), -1)).reshape(alone.left.shape)
        smoother = Updated(old.system, old.weights, old.factor, old.progress, side.gains, self.root)
        return Jointly(smoother, alone.splines + change, alone.weighted, left, products)


@dataclass(frozen=True)
class JointSolution(Solution):
    """As a `Solution` it is the horizontal part."""

    upward: Smoothed
    others: Terms
    pulls: Array  # (cells, 1 + k): the inverse covariance times what the stations leave of each column
    joint: Joint

    def with_terms(self, terms: Terms, values: Array) -> JointSolution:
        return self.joint.solve(terms)

    @cached_property
    def vertical(self) -> Solution:
        return Solution(self.upward, self.terms)

    @cached_property
    def pull(self) -> Array:
        return self.pulls @ np.r_[1, -self.estimate.mean]

    @property
    def log_evidence(self) -> float:
        """Of the cells, given the stations and the terms' estimate, but for a constant."""
        root = self.joint.root
        return float(np.log(root.diagonal()).sum() - np.sum(solve_triangular(root, self.pull) ** 2) / 2)

    @cached_property
    def _precision(self) -> Array:
        return gram(self.joint.root)

    @cached_property
    def _of_terms(self) -> Array:
        return product(self.pulls[:, 1:], self.estimate.root)

    @cached_property
    def precision(self) -> Array:
        """The cells' inverse covariance, with the terms free."""
        return self._precision - gram(self._of_terms) if self._of_terms.size else self._precision

    def leverage(self, index: int) -> Array:
        """The degrees of freedom that the spline of that side spends on each cell."""
        side, smoothed = self.joint.sides[index], (self.smoothed, self.upward)[index]
        taken = side.rows @ smoothed.splines.reshape(-1, self.pulls.shape[1])[:, 1:]
        shared = (product(taken, self.estimate.root) * self._of_terms).sum(axis=1)
        return np.einsum("ij,ij->i", side.covariance, self._precision) - shared


def along_sight(terms: Terms, xy: Array, look: Array, progress: Progress) -> Array:
    """(places, k): the rate towards the satellite for each unknown that has a column."""
    rates = uplift(terms, xy) * look[:, 2:]
    for start in progress.each(range(0, len(xy) if rates.size else 0, _PLACES_AT_ONCE)):
        own = slice(start, start + _PLACES_AT_ONCE)
        motions = [
            term.motions(xy[own], some, False) for term, some in zip(terms.terms, terms.unknowns) if len(some)
        ]
        rates[own] += (look[own, None, :2] @ np.concatenate(motions, axis=2))[:, 0]
    return rates
