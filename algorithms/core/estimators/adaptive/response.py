"""What a fit makes of other velocities, seen as the real ones were, with all that it learnt held fixed."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...numerics.products import product
from ...numerics.splines import KnotGrid
from ...runtime.arrays import Array
from .model import Solution, Terms
from .term import Term

# From (n, 2) places in the plane to the (n, 2, m) velocities of m fields.
Fields = Callable[[Array], Array]


@dataclass(frozen=True, eq=False)
class GivenFields(Term):
    """It is only ever observed, so it has no gradients."""

    fields: Fields

    def motions(self, xy: Array, unknowns: Array, gradients: bool) -> Array:
        return self.fields(xy)[:, :, unknowns]

    def width(self, xy: Array) -> Array:
        return np.full(len(xy), np.inf)


@dataclass(frozen=True)
class Response:
    """To each of m fields."""

    grid: KnotGrid
    terms: Terms
    coefficients: Array  # (knots, 2, m)
    unknowns: Array  # (k, m)

    @classmethod
    def of(cls, solution: Solution, xy: Array, fields: Fields) -> Response:
        """`xy` are the stations. Every solver fits the columns of a term, so the fields pose as one."""
        ones, own = np.ones(fields(xy).shape[2]), solution.terms
        posing = Terms.at(xy, [GivenFields(0 * ones, ones, ones > 0, fields)])
        smoothed, root = solution.with_terms(own + posing, 0 * xy).smoothed, solution.estimate.root
        of_terms, of_fields = slice(1, -len(ones)), slice(-len(ones), None)
        unknowns = root @ (root.T @ smoothed.products[of_terms, of_fields])
        coefficients = smoothed.splines[:, :, of_fields] - product(smoothed.splines[:, :, of_terms], unknowns)
        return cls(smoothed.smoother.system.grid, own, coefficients, unknowns)

    def gradients(self, xy: Array) -> Array:
        """(places, component, direction of the derivative, m)."""
        first, basis = self.grid.basis(xy)
        rows = self.grid.sparse_rows(first, basis[:, 1:])
        spline = rows @ self.coefficients.reshape(len(self.coefficients), -1)
        pairs = zip(self.terms.terms, self.terms.unknowns)
        motions = [term.motions(xy, some, True)[:, 2:] for term, some in pairs if len(some)]
        terms = product(np.concatenate([np.zeros((len(xy), 4, 0)), *motions], axis=2), self.unknowns)
        return np.swapaxes(spline.reshape(len(xy), 2, 2, -1), 1, 2) + terms.reshape(len(xy), 2, 2, -1)
