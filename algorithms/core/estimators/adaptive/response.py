"""What a fit makes of other velocities at its stations, with all that it learnt held fixed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...numerics.products import product
from ...numerics.splines import KnotGrid
from ...runtime.arrays import Array
from .model import Solution, Terms


@dataclass(frozen=True)
class Response:
    """To each of m fields."""

    grid: KnotGrid
    terms: Terms
    coefficients: Array  # (knots, 2, m)
    unknowns: Array  # (k, m)

    @classmethod
    def of(cls, solution: Solution, velocities: Array) -> Response:
        """To (stations, 2, m) velocities along the plane's axes."""
        smoothed, root, count = solution.smoothed, solution.estimate.root, 2 * len(velocities)
        alone = smoothed.smoother.fit(velocities)
        pull = product(smoothed.weighted.reshape(count, -1)[:, 1:].T, alone.left.reshape(count, -1))
        unknowns = root @ (root.T @ pull)
        coefficients = alone.splines - product(smoothed.splines[:, :, 1:], unknowns)
        return cls(smoothed.smoother.system.grid, solution.terms, coefficients, unknowns)

    def gradients(self, xy: Array) -> Array:
        """(places, component, direction of the derivative, m)."""
        first, basis = self.grid.basis(xy)
        rows = self.grid.sparse_rows(first, basis[:, 1:])
        spline = rows @ self.coefficients.reshape(len(self.coefficients), -1)
        pairs = zip(self.terms.terms, self.terms.unknowns)
        motions = [term.motions(xy, some, True)[:, 2:] for term, some in pairs if len(some)]
        terms = product(np.concatenate([np.zeros((len(xy), 4, 0)), *motions], axis=2), self.unknowns)
        return np.swapaxes(spline.reshape(len(xy), 2, 2, -1), 1, 2) + terms.reshape(len(xy), 2, 2, -1)
