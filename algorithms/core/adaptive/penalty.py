"""A roughness penalty that differs from cell to cell, and the curvature that it weighs."""

from __future__ import annotations

from itertools import product

import numpy as np
from scipy import sparse

from ..arrays import Array
from ..splines import CURVATURE, KnotGrid, Knots

# The curvature itself, its derivative along the grid, and its derivative across.
_RAISED = ((0, 0), (1, 0), (0, 1))


class Penalty:
    """∬ hᵀQh + ℓ² (∂ₓh)ᵀQ(∂ₓh) + ℓ² (∂ᵧh)ᵀQ(∂ᵧh), where h is the curvature of each component in turn.

    The stiffness Q and the length ℓ are constant in a cell. Each term is a product of two line integrals,
    so the matrix is summed along the grid and then across it, never cell by cell.
    """

    def __init__(self, grid: KnotGrid) -> None:
        self._grid = grid
        terms = list(product(_RAISED, CURVATURE, CURVATURE))
        along = [a[2] * b[2] * grid.along.integrals(a[0] + up[0], b[0] + up[0]) for up, a, b in terms]
        across = [grid.across.integrals(a[1] + up[1], b[1] + up[1]) for up, a, b in terms]
        self._along = sparse.block_diag([_summing(each, 0) for each in along], format="csr")
        self._across = sparse.hstack([_summing(each, -3) for each in across], format="csr")

    def diagonals(self, stiffness: Array, length: Array | float) -> Array:
        """From (along, across, 3 c, 3 c) stiffnesses for c components, and lengths in km."""
        grid, count = self._grid, self._grid.components
        rows, columns = grid.cells
        plain = stiffness.reshape(rows, columns, count, 3, count, 3).transpose(3, 5, 0, 1, 2, 4)
        raised = plain * np.square(length)[..., None, None]
        summed = self._along @ np.stack([plain, raised, raised]).reshape(27 * rows, -1)
        summed = summed.reshape(27, -1, columns, count**2).transpose(0, 2, 1, 3).reshape(27 * columns, -1)
        stencil = (self._across @ summed).reshape(7, columns + 3, 4, rows + 3, count, count)
        diagonals = np.zeros((len(grid.diagonals), rows + 3, columns + 3, count))
        for down, right, own, other in product(range(4), range(-3, 4), range(count), range(count)):
            offset = (down * (columns + 3) + right) * count + other - own
            if offset >= 0:
                diagonal = diagonals[np.searchsorted(grid.diagonals, offset)]
                diagonal[:, :, own] += stencil[right + 3, :, down, :, own, other].T
        return diagonals.reshape(-1, grid.size)

    def moments(self, coefficients: Array, length: Array | float) -> Array:
        """The (along, across, 6, 6) integrals that Q weighs, from (knots, 2) coefficients."""
        grid = self._grid
        rows, columns = grid.cells
        knots = coefficients.reshape(rows + 3, columns + 3, 2)
        moments = np.zeros((rows, columns, 6, 6))
        for up in _RAISED if np.any(length) else _RAISED[:1]:
            curvature = np.empty((rows, columns, 2, 3, 4, 4))
            for index, (first, second, factor) in enumerate(CURVATURE):
                along = _at_points(grid.along, first + up[0], factor * knots).transpose(2, 0, 1, 3)
                curvature[:, :, :, index] = _at_points(grid.across, second + up[1], along).transpose(
                    2, 0, 4, 1, 3
                )
            flat = curvature.reshape(rows, columns, 6, 16)
            moments += flat @ np.swapaxes(flat, 2, 3) * (np.square(length)[..., None, None] if any(up) else 1)
        return moments


def _summing(integrals: Array, lowest: int) -> sparse.csr_matrix:
    """From a value in each cell to the entries (step, knot) between a knot and the one `step` further."""
    cell, own, other = np.indices(integrals.shape)
    kept, knots = other - own >= lowest, len(integrals) + 3
    entry = (other - own - lowest) * knots + cell + own
    return sparse.csr_matrix(
        (integrals[kept], (entry[kept], cell[kept])), ((4 - lowest) * knots, len(integrals))
    )


def _at_points(knots: Knots, derivative: int, coefficients: Array) -> Array:
    """That derivative along the first axis, at the (cell, Gauss point) places."""
    windows = coefficients[np.arange(len(knots))[:, None] + np.arange(4)]
    return (knots.quadrature[derivative] @ windows.reshape(len(knots), 4, -1)).reshape(windows.shape)
