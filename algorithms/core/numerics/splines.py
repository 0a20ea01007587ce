"""Bicubic B-splines on a rectangular grid of knots, and their band matrices."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.interpolate import BSpline, RegularGridInterpolator

from ..runtime import limits
from ..runtime.arrays import Array

# The curvature h = (vxx, √2 vxy, vyy): each entry's derivative along, its derivative across, and its factor.
CURVATURE = ((2, 0, 1.0), (1, 1, np.sqrt(2)), (0, 2, 1.0))


@dataclass(frozen=True)
class Knots:
    """Cubic B-splines along one line. Four of them overlap in each cell."""

    edges: Array  # km, ascending

    def __len__(self) -> int:
        return len(self.edges) - 1

    @property
    def widths(self) -> Array:
        return np.diff(self.edges)

    @property
    def centres(self) -> Array:
        return self.edges[:-1] + self.widths / 2

    @cached_property
    def _spline(self) -> BSpline:
        """Splines four apart never overlap, so four sums of them hold them all."""
        steps, (first, last) = np.arange(1, 4), self.widths[[0, -1]]
        knots = np.r_[self.edges[0] - first * steps[::-1], self.edges, self.edges[-1] + last * steps]
        return BSpline(knots, np.eye(4)[np.arange(len(self) + 3) % 4], 3)

    def _pieces(self, position: Array, cell: Array, derivative: int) -> Array:
        return np.take_along_axis(
            self._spline(position, derivative), (cell[..., None] + np.arange(4)) % 4, -1
        )

    def cell_of(self, position: Array) -> Array:
        return np.searchsorted(self.edges[1:-1], position, side="right")

    def basis(self, position: Array) -> tuple[Array, Array, Array]:
        """Each place's cell, with the (n, 4) values and slopes. Beyond the ends they run on straight."""
        within = np.clip(position, self.edges[0], self.edges[-1])
        cell = self.cell_of(within)
        slope = self._pieces(within, cell, 1)
        return cell, self._pieces(within, cell, 0) + slope * (position - within)[:, None], slope

    def quadrature(self, count: int) -> Array:
        """(derivative, cell, Gauss point, piece) times root weights, so that products sum to integrals."""
        nodes, weights = np.polynomial.legendre.leggauss(count)
        half = self.widths[:, None] / 2
        points, cell = self.centres[:, None] + half * nodes, np.arange(len(self))[:, None]
        pieces = np.array([self._pieces(points, cell, derivative) for derivative in range(4)])
        return pieces * np.sqrt(half * weights)[:, :, None]

    def integrals(self, first: int, second: int) -> Array:
        """Over each cell, of the (4, 4) products of those two derivatives of its pieces."""
        return np.swapaxes(self._exact_quadrature[first], 1, 2) @ self._exact_quadrature[second]

    @cached_property
    def _exact_quadrature(self) -> Array:
        return self.quadrature(4)


@dataclass(frozen=True)
class KnotGrid:
    """Knot cells over a rectangle that is turned to fit the stations.

    Coefficients are numbered along the short side first, which makes the band as narrow as it can be.
    Components that are solved together stand side by side at each knot.
    """

    axes: Array  # rows: the long and the short direction, in the plane
    along: Knots
    across: Knots
    components: int = 1

    @classmethod
    def around(cls, xy: Array, spacing: float, margin: float) -> KnotGrid:
        """With square cells."""
        axes, low, high = bounding_rectangle(xy)
        cells = np.maximum(np.ceil((high - low + 2 * margin) / spacing), 1)
        limits.check_knots(float(np.prod(cells + 3)), spacing)
        origin = (low + high - cells * spacing) / 2
        along, across = (Knots(start + spacing * np.arange(count + 1)) for start, count in zip(origin, cells))
        return cls(axes, along, across)

    @property
    def cells(self) -> tuple[int, int]:
        return len(self.along), len(self.across)

    @property
    def centres(self) -> Array:
        """Of the cells, in the plane: (along, across, 2)."""
        return np.stack(np.meshgrid(self.along.centres, self.across.centres, indexing="ij"), 2) @ self.axes

    @property
    def size(self) -> int:
        return (len(self.along) + 3) * (len(self.across) + 3) * self.components

    def first(self, along: Array, across: Array | int) -> Array:
        """The first coefficient of those cells."""
        return (along * (len(self.across) + 3) + across) * self.components

    @cached_property
    def cell_offsets(self) -> Array:
        """From the first coefficient of a cell to each of its own: 16 for a component."""
        return (self.first(np.arange(4), 0)[:, None] + np.arange(4 * self.components)).ravel()

    @cached_property
    def diagonals(self) -> Array:
        """The few diagonals of a normal matrix that are not zero. Matrices here keep only those."""
        return np.unique(np.abs(self.cell_offsets[:, None] - self.cell_offsets))

    @cached_property
    def _pairs(self) -> Array:
        """Where the entries of a cell's block stand in flattened diagonals, from its first coefficient."""
        rows, columns = self.cell_offsets[:, None], self.cell_offsets
        return np.searchsorted(self.diagonals, np.abs(rows - columns)) * self.size + np.minimum(rows, columns)

    def cells_of(self, xy: Array) -> tuple[Array, Array]:
        """The row and the column of each place's cell."""
        u, v = self.axes @ xy.T
        return self.along.cell_of(u), self.across.cell_of(v)

    def cell_size(self, xy: Array) -> Array:
        """The shorter side of each place's cell; far beyond the knots, half the distance from them."""
        along, across = self.cells_of(xy)
        sides = np.minimum(self.along.widths[along], self.across.widths[across])
        return np.maximum(sides, self.beyond(xy) / 2)

    def beyond(self, xy: Array) -> Array:
        """The distance of each place from the rectangle, which is 0 inside it."""
        low, high = np.array([self.along.edges[[0, -1]], self.across.edges[[0, -1]]]).T
        turned = xy @ self.axes.T
        return np.hypot(*(turned - turned.clip(low, high)).T)

    def basis(self, xy: Array) -> tuple[Array, Array]:
        """Each place's first coefficient, and its (n, 3, 16) basis values with their x and y derivatives."""
        u, v = self.axes @ xy.T
        (row, u_value, u_slope), (column, v_value, v_slope) = self.along.basis(u), self.across.basis(v)
        factors = np.stack([u_value, u_slope, u_value], axis=1), np.stack([v_value, v_value, v_slope], axis=1)
        basis = (factors[0][..., None] * factors[1][:, :, None]).reshape(-1, 3, 16)
        basis[:, 1:] = self.axes.T @ basis[:, 1:]
        return self.first(row, column), basis

    def sparse_rows(self, first: Array, basis: Array) -> sparse.csr_matrix:
        """The result of `basis` as a matrix with a column for each knot, which serves any component."""
        columns = (first[:, None, None] + self.cell_offsets[:: self.components]) // self.components
        entries = (
            basis.ravel(),
            np.broadcast_to(columns, basis.shape).ravel(),
            np.arange(0, basis.size + 1, 16),
        )
        return sparse.csr_matrix(entries, (basis.size // 16, self.size // self.components))

    def coupled(self, basis: Array) -> Array:
        """From (..., 16) basis values to the (..., c, 16 c) maps of the coefficients of a cell."""
        count = self.components
        return (basis[..., None, :, None] * np.eye(count)[:, None, :]).reshape(*basis.shape[:-1], count, -1)

    def assemble(self, first: Array, blocks: Array) -> Array:
        """The diagonals of the sum of symmetric blocks, each at its cell's first coefficient."""
        lower = np.tril_indices(len(self.cell_offsets))
        where, entries = first[:, None] + self._pairs[lower], blocks[:, lower[0], lower[1]]
        total = np.bincount(where.ravel(), entries.ravel(), minlength=len(self.diagonals) * self.size)
        return total.reshape(-1, self.size)

    def blocks(self, diagonals: Array, first: Array) -> Array:
        """The square blocks of a matrix that belong to those cells."""
        return diagonals.ravel()[first[:, None, None] + self._pairs]

    def band(self, diagonals: Array) -> Array:
        """The same matrix in LAPACK's storage."""
        band = np.zeros((self.diagonals[-1] + 1, self.size), order="F")
        band[self.diagonals] = diagonals
        return band

    def roughness(self, terms: Sequence[tuple[int, int, float]] = CURVATURE) -> Array:
        """For one component, the diagonals of R, where aᵀRa is by default ∬ (vxx² + 2 vxy² + vyy²)."""
        along = np.array([factor**2 * self.along.integrals(order, order) for order, _, factor in terms])
        across = np.array([self.across.integrals(order, order) for _, order, _ in terms])
        blocks = np.einsum("tikl,tjmn->ijkmln", along, across, optimize=True).reshape(-1, 16, 16)
        return self.assemble(self.first(*np.indices(self.cells)).ravel(), blocks)


def between_cells(grid: KnotGrid, values: Array, xy: Array) -> Array:
    """Values of the cells, bilinear between their centres and constant beyond."""
    centres = grid.along.centres, grid.across.centres
    within = np.clip(xy @ grid.axes.T, [each[0] for each in centres], [each[-1] for each in centres])
    return RegularGridInterpolator(centres, values)(within)


def bounding_rectangle(xy: Array) -> tuple[Array, Array, Array]:
    """The axes, long side first, and the corners of the rectangle that gives the cheapest band matrix."""
    angles = np.radians(np.arange(0, 180, 5))
    lengths = np.ptp(xy @ np.array([np.cos(angles), np.sin(angles)]), axis=0)
    best = angles[np.argmin(lengths * np.roll(lengths, len(angles) // 2) ** 3)]
    axes = np.array([[np.cos(best), np.sin(best)], [-np.sin(best), np.cos(best)]])
    turned = xy @ axes.T
    return axes, turned.min(axis=0), turned.max(axis=0)
