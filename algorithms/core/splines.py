"""Bicubic B-splines on an even grid of knots, and their band matrices."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.interpolate import BSpline

from . import limits
from .arrays import Array, sandwich
from .motion import Motion
from .plane import Places

# The four cubic pieces that overlap in one knot cell, as functions of the position 0 to 1 within it.
_PIECES = BSpline(np.arange(-3.0, 5.0), np.eye(4), 3)


def _cell_integral(derivative: int) -> Array:
    """∫ bᵢ bⱼ over one cell, for that derivative of the pieces. Four Gauss points make it exact."""
    nodes, weights = np.polynomial.legendre.leggauss(4)
    values = _PIECES((nodes + 1) / 2, derivative)
    return values.T @ (values * weights[:, None] / 2)


@dataclass(frozen=True)
class KnotGrid:
    """Knot cells over a rectangle that is turned to fit the stations.

    Coefficients are numbered along the short side first, which makes the band as narrow as it can be.
    """

    axes: Array  # rows: the long and the short direction, in the plane
    origin: Array  # km along those directions
    spacing: float
    cells: tuple[int, int]

    @classmethod
    def around(cls, xy: Array, spacing: float, margin: float) -> KnotGrid:
        axes, low, high = bounding_rectangle(xy)
        cells = np.maximum(np.ceil((high - low + 2 * margin) / spacing), 1)
        limits.check_knots(float(np.prod(cells + 3)), spacing)
        return cls(axes, (low + high - cells * spacing) / 2, spacing, (int(cells[0]), int(cells[1])))

    @property
    def size(self) -> int:
        return (self.cells[0] + 3) * (self.cells[1] + 3)

    @cached_property
    def cell_offsets(self) -> Array:
        """From the first coefficient of a cell to each of its 16."""
        return (np.arange(4)[:, None] * (self.cells[1] + 3) + np.arange(4)).ravel()

    @cached_property
    def diagonals(self) -> Array:
        """The few diagonals of a normal matrix that are not zero. Matrices here keep only those."""
        return np.unique(np.abs(self.cell_offsets[:, None] - self.cell_offsets))

    @cached_property
    def _pairs(self) -> Array:
        """Where a cell's 16 × 16 entries stand in flattened diagonals, from its first coefficient."""
        rows, columns = self.cell_offsets[:, None], self.cell_offsets
        return np.searchsorted(self.diagonals, np.abs(rows - columns)) * self.size + np.minimum(rows, columns)

    def basis(self, xy: Array) -> tuple[Array, Array]:
        """Each place's first coefficient, and its (n, 3, 16) basis values with their x and y derivatives.

        Beyond the rectangle the basis runs on in straight lines.
        """
        position = (xy @ self.axes.T - self.origin) / self.spacing
        cell = np.clip(np.floor(position), 0, np.array(self.cells) - 1).astype(int)
        within = np.clip(position - cell, 0, 1)
        slope = _PIECES(within, 1)
        value = _PIECES(within) + slope * (position - cell - within)[:, :, None]
        slope /= self.spacing

        def product(along: Array, across: Array) -> Array:
            return (along[:, 0, :, None] * across[:, 1, None, :]).reshape(-1, 16)

        gradient = self.axes.T @ np.stack([product(slope, value), product(value, slope)], axis=1)
        first = cell[:, 0] * (self.cells[1] + 3) + cell[:, 1]
        return first, np.concatenate([product(value, value)[:, None], gradient], axis=1)

    def assemble(self, first: Array, blocks: Array) -> Array:
        """The diagonals of the sum of (n, 16, 16) symmetric blocks, each at its cell's first coefficient."""
        lower = np.tril_indices(16)
        where = first[:, None] + self._pairs[lower]
        entries = np.broadcast_to(blocks[..., lower[0], lower[1]], where.shape)
        total = np.bincount(where.ravel(), entries.ravel(), minlength=len(self.diagonals) * self.size)
        return total.reshape(-1, self.size)

    def blocks(self, diagonals: Array, first: Array) -> Array:
        """The (n, 16, 16) parts of a matrix that belong to those cells."""
        return diagonals.ravel()[first[:, None, None] + self._pairs]

    def band(self, diagonals: Array) -> Array:
        """The same matrix in LAPACK's storage."""
        band = np.zeros((self.diagonals[-1] + 1, self.size), order="F")
        band[self.diagonals] = diagonals
        return band

    @cached_property
    def cell_firsts(self) -> Array:
        """The first coefficient of every cell."""
        return (np.arange(self.cells[0])[:, None] * (self.cells[1] + 3) + np.arange(self.cells[1])).ravel()

    def roughness(self) -> Array:
        """The diagonals of R, where aᵀRa = ∬ (vxx² + 2 vxy² + vyy²) over the rectangle."""
        value, slope, curvature = (_cell_integral(derivative) for derivative in range(3))
        block = np.kron(curvature, value) + 2 * np.kron(slope, slope) + np.kron(value, curvature)
        return self.assemble(self.cell_firsts, block / self.spacing**2)


def bounding_rectangle(xy: Array) -> tuple[Array, Array, Array]:
    """The axes, long side first, and the corners of the rectangle that gives the cheapest band matrix."""
    angles = np.radians(np.arange(0, 180, 5))
    lengths = np.ptp(xy @ np.array([np.cos(angles), np.sin(angles)]), axis=0)
    best = angles[np.argmin(lengths * np.roll(lengths, len(angles) // 2) ** 3)]
    axes = np.array([[np.cos(best), np.sin(best)], [-np.sin(best), np.cos(best)]])
    turned = xy @ axes.T
    return axes, turned.min(axis=0), turned.max(axis=0)


@dataclass(frozen=True)
class SplineSurface:
    """Both velocity components on one grid, sharing one covariance."""

    grid: KnotGrid
    coefficients: Array  # (size, 2)
    covariance: Array  # diagonals

    def at(self, places: Places, errors: bool) -> Motion:
        first, basis = self.grid.basis(places.xy)
        values = basis @ self.coefficients[first[:, None] + self.grid.cell_offsets]
        covariance = sandwich(basis, self.grid.blocks(self.covariance, first)) if errors else None
        return Motion.of_components(values, covariance)
