"""The fitted field in its plane."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Callable

import numpy as np
from scipy import sparse

from ...geodesy.motion import Motion
from ...geodesy.plane import Places
from ...numerics.cell_means import cell_batches, cell_means
from ...numerics.products import gram, product
from ...numerics.splines import KnotGrid
from ...runtime.arrays import Array, sandwich
from .error_bars import ErrorBars, of_terms
from .model import Solution, in_use
from .term import Term
from .vertical import VerticalSurface

# From the value, ∂/∂x and ∂/∂y of each of two components to the order of a motion.
_DERIVATIVE, _COMPONENT = np.array([0, 0, 1, 2, 1, 2]), np.array([0, 1, 0, 0, 1, 1])


@dataclass(frozen=True)
class AdaptiveSurface:
    """The spline plus the terms."""

    grid: KnotGrid
    terms: Sequence[Term]
    unknowns: Array  # those that were fitted, term after term
    root: Array  # of their covariance
    # (knots, 2, 1 + k): the spline's coefficients, and their change with each column of `root`.
    coefficients: Array
    covariance: Array  # the diagonals of the coefficients' covariance, with the terms held fixed
    error_bars: ErrorBars
    # The (n, 2, 2) sides, in km east and north, of the cells over which to average at some places.
    cells: Callable[[Array, Array], Array] | None = None
    vertical: VerticalSurface | None = None  # of a joint fit

    in_threads = True

    @property
    def batch(self) -> int:
        """With the unknowns of a whole fault map, smaller batches stay in the cache."""
        return 768 if len(self.unknowns) > 100 else 2048

    @classmethod
    def of(cls, solution: Solution, error_bars: ErrorBars) -> AdaptiveSurface:
        smoothed, estimate = solution.smoothed, solution.estimate
        changes = -product(smoothed.splines[:, :, 1:], estimate.root)
        coefficients = np.concatenate([solution.coefficients[:, :, None], changes], axis=2)
        grid, covariance = smoothed.smoother.system.grid, smoothed.smoother.covariance
        return cls(
            grid, solution.terms.terms, estimate.mean, estimate.root, coefficients, covariance, error_bars
        )

    def at(self, places: Places, errors: bool) -> Motion:
        xy, sides = places.xy, None
        if self.cells is not None:
            sides = (
                self.cells(places.lon, places.lat)
                @ np.swapaxes(places.turn, 1, 2)
                * places.scale[:, None, None]
            )
        spline = self._spline(xy, sides, self.coefficients if errors else self.coefficients[:, :, :1])
        fitted, unseen, misshapen = self._terms(xy, sides, errors)
        mean = spline[:, :, 0] + fitted @ self.unknowns
        if not errors:
            return Motion(mean)
        covariance = of_terms(gram(spline[:, :, 1:] + product(fitted, self.root)), misshapen) + unseen
        return Motion(mean, covariance + self.error_bars.of_spline(self._spline_covariance, xy, sides))

    def _spline(self, xy: Array, sides: Array | None, coefficients: Array) -> Array:
        rows = [
            sparse.kron(means, sparse.identity(3), "csr") @ self.grid.sparse_rows(*self.grid.basis(points))
            for points, means in cell_batches(xy, sides, self.grid.cell_size)
        ]
        values = sparse.vstack(rows, "csr") @ coefficients.reshape(len(coefficients), -1)
        return values.reshape(len(xy), 3, *coefficients.shape[1:])[:, _DERIVATIVE, _COMPONENT]

    def _spline_covariance(self, xy: Array) -> Array:
        first, basis = self.grid.basis(xy)
        design = self.grid.coupled(basis)[:, _DERIVATIVE, _COMPONENT]
        return sandwich(design, self.grid.blocks(self.covariance, first))

    def _terms(self, xy: Array, sides: Array | None, errors: bool) -> tuple[Array, Array, Array]:
        """The (n, 6, k) motions of the fitted unknowns, the covariance of the others, and `misshapen`."""
        fitted, unseen, misshapen = [np.zeros((len(xy), 6, 0))], np.zeros((len(xy), 6, 6)), np.zeros(len(xy))
        area, start = 0 if sides is None else np.abs(np.linalg.det(sides)), 0
        for term in self.terms:
            unknowns = np.flatnonzero(in_use(term) & (term.fitted | errors))
            near = np.flatnonzero(term.reaches(xy))
            if not (len(near) and len(unknowns)):
                continue
            at, seen = partial(term.motions, unknowns=unknowns, gradients=True), term.fitted[unknowns]
            motions = cell_means(at, xy[near], None if sides is None else sides[near], term.width)
            if not seen.all():
                unseen[near] += gram(motions[:, :, ~seen] * term.sigma[unknowns[~seen]])
                motions = motions[:, :, seen]
            if seen.any():
                fitted.append(motions)
                own, start = self.unknowns[start : start + seen.sum()], start + seen.sum()
                if errors and term.mapped:
                    xx, xy_, yx, yy = (motions[:, 2:] @ own).T
                    misshapen += (xx**2 + yy**2 + (xy_ + yx) ** 2 / 2) / (term.width(xy) ** 2 + area)
        return np.concatenate(fitted, axis=2), unseen, misshapen
