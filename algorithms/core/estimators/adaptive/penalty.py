"""A roughness penalty that differs from cell to cell, and the curvature that it weighs."""

from __future__ import annotations

from functools import lru_cache
from itertools import product

import numpy as np
from scipy import sparse

from ...numerics.splines import CURVATURE, KnotGrid, Knots
from ...runtime.arrays import Array

# The curvature itself, its derivative along the grid, and its derivative across.
_RAISED = ((0, 0), (1, 0), (0, 1))
_MOMENT_POINTS = 2


class Penalty:
    """∬ hᵀQh + ℓ² (∂ₓh)ᵀQ(∂ₓh) + ℓ² (∂ᵧh)ᵀQ(∂ᵧh).

    h is the curvature of each component in turn. The stiffness Q and the length ℓ are constant in a cell.
    Each term is a product of two line integrals, so the matrix is summed along the grid and then across it.
    """

    def __init__(self, grid: KnotGrid) -> None:
        self._cells, self._axes = grid.cells, grid.axes
        terms = list(product(_RAISED, CURVATURE, CURVATURE))
        along, across = (lru_cache(None)(knots.integrals) for knots in (grid.along, grid.across))
        self._along = _summing(
            [a[2] * b[2] * along(a[0] + up[0], b[0] + up[0]) for up, a, b in terms], 0, apart=True
        )
        self._across = _summing([across(a[1] + up[1], b[1] + up[1]) for up, a, b in terms], -3, apart=False)
        self._points = [_point_values(knots) for knots in (grid.along, grid.across)]

    def diagonals(self, grid: KnotGrid, stiffness: Array, length: Array) -> Array:
        """From (along, across, 3 c, 3 c) stiffnesses for the grid's c components, and ℓ in km."""
        (rows, columns), count = self._cells, grid.components
        plain = stiffness.reshape(rows, columns, count, 3, count, 3).transpose(3, 5, 0, 1, 2, 4)
        raised = plain * length[:, :, None, None] ** 2
        summed = self._along @ np.array([plain, raised, raised]).reshape(27 * rows, -1)
        summed = summed.reshape(27, -1, columns, count**2).transpose(0, 2, 1, 3).reshape(27 * columns, -1)
        stencil = (self._across @ summed).reshape(7, columns + 3, 4, rows + 3, count, count)
        diagonals = np.zeros((len(grid.diagonals), rows + 3, columns + 3, count))
        for down, right, own, other in product(range(4), range(-3, 4), range(count), range(count)):
            offset = (down * (columns + 3) + right) * count + other - own
            if offset >= 0:
                diagonal = diagonals[grid.diagonals.searchsorted(offset)]
                diagonal[:, :, own] += stencil[right + 3, :, down, :, own, other].T
        return diagonals.reshape(-1, grid.size)

    def moments(self, coefficients: Array, length: Array) -> Array:
        """The (along, across, 6, 6) integrals that Q weighs, from (knots, 2) coefficients."""
        (rows, columns), (along, across) = self._cells, self._points
        knots = np.ascontiguousarray(coefficients.T).reshape(2, rows + 3, columns + 3)
        curvature = np.array(
            [
                factor * (along[first + up[0]] @ knots @ across[second + up[1]].T)
                for up, (first, second, factor) in product(_RAISED, CURVATURE)
            ]
        ).reshape(3, 3, 2, rows, _MOMENT_POINTS, columns, _MOMENT_POINTS)
        curvature[1:] *= length[:, None, :, None]
        samples = curvature.transpose(3, 5, 2, 1, 0, 4, 6).reshape(rows, columns, 6, -1)
        return samples @ np.swapaxes(samples, 2, 3)

    def strain(self, coefficients: Array) -> Array:
        """The integral over each cell of the square of the strain tensor."""
        (rows, columns), (along, across) = self._cells, self._points
        knots = (self._axes @ coefficients.T).reshape(2, rows + 3, columns + 3)
        (xx, yx), (xy, yy) = along[1] @ knots @ across[0].T, along[0] @ knots @ across[1].T
        squares = xx**2 + yy**2 + (xy + yx) ** 2 / 2
        return squares.reshape(rows, _MOMENT_POINTS, columns, _MOMENT_POINTS).sum(axis=(1, 3))


def _summing(terms: list[Array], lowest: int, *, apart: bool) -> sparse.csr_matrix:
    """From a value for each term and cell to the entries (step, knot) between a knot and a later one.

    The terms are added together, unless they are to stay `apart`.
    """
    integrals = np.array(terms)
    term, cell, own, other = np.indices(integrals.shape)
    kept, cells = other - own >= lowest, integrals.shape[1]
    entry = ((4 - lowest) * term * apart + other - own - lowest) * (cells + 3) + cell + own
    shape = (4 - lowest) * (cells + 3) * (len(terms) if apart else 1), cells * len(terms)
    return sparse.csr_matrix((integrals[kept], (entry[kept], (term * cells + cell)[kept])), shape)


def _point_values(knots: Knots) -> Array:
    """For each derivative, the matrix from coefficients to weighted values at every Gauss point."""
    pieces = knots.quadrature(_MOMENT_POINTS)
    derivative, cell, point, piece = np.indices(pieces.shape)
    values = np.zeros((4, len(knots) * _MOMENT_POINTS, len(knots) + 3))
    values[derivative, cell * _MOMENT_POINTS + point, cell + piece] = pieces
    return values
