"""Learning from one fit where the next may bend, and in which way."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...numerics.spline_system import trace
from ...numerics.splines import KnotGrid
from ...runtime.arrays import Array
from . import calibrated

FREE_PLANES = 6  # degrees of freedom that no penalty holds
_WIDTH_RATIO = 2.5
# The degrees of freedom that the shape of the next wider window counts for, and a round shape.
_SHAPE_PRIOR = 2.0
_ROUND_SHAPE_PRIOR = 20.0
_LEAST_SHAPE = 0.01
_LEAST_ROUGHNESS, _GREATEST_ROUGHNESS = 30.0, 1e6
_QUIET = 2.0  # times the lower quartile of the roughness at the stations


@dataclass(frozen=True)
class Stiffness:
    """In each cell Q = shape / roughness, and the shape has determinant 1."""

    shape: Array  # (along, across, 3 c, 3 c)
    roughness: Array  # (along, across), in (mm/yr per km)²
    length: Array  # (along, across): ℓ of the penalty, in km

    @classmethod
    def even(cls, grid: KnotGrid, roughness: float, length: float) -> Stiffness:
        ones = np.ones(grid.cells)
        return cls(ones[:, :, None, None] * np.eye(3), roughness * ones, length * ones)

    @property
    def bending(self) -> Array:
        """How much curvature each cell allows, taken over all directions, in mm/yr per km."""
        return np.sqrt(self.roughness * trace(np.linalg.inv(self.shape)) / self.shape.shape[-1])

    @property
    def matrices(self) -> Array:
        return self.shape / self.roughness[:, :, None, None]


class Learner:
    """Roughness is the curvature that a fit shows for each degree of freedom that it spends.

    Both are summed in ever narrower windows. A window that holds little freedom keeps the answer of the
    wider one, so the field adapts only as far as the stations can tell. That answer is scaled by the strain,
    since deformation gathers in narrow belts, and stations show that it is large before they show it bend.
    """

    def __init__(self, grid: KnotGrid, xy: Array, spacing: float, noise_variance: float) -> None:
        """For observations at `xy`, which resolve the field to `spacing` km."""
        self.grid, self.spacing = grid, spacing
        self._cell = np.ravel_multi_index(grid.cells_of(xy), grid.cells)
        self._extent = float(np.ptp(xy @ grid.axes.T, axis=0).max())
        self.area = np.outer(grid.along.widths, grid.across.widths)
        # From a bend that all the stations together could barely rule out, to one that none can follow.
        least = _LEAST_ROUGHNESS / (len(xy) * self._extent**2)
        self._bounds = noise_variance * least, noise_variance * _GREATEST_ROUGHNESS / self.spacing**2

    def learn(
        self, last: Stiffness, length: Array, moments: Array, strain: Array, leverage: Array, components: int
    ) -> Stiffness:
        """From the (along, across, 6, 6) moments and the strain of a fit made with `last`."""
        dof = np.bincount(self._cell, leverage, last.roughness.size).reshape(self.grid.cells)
        dof *= max(leverage.sum() - FREE_PLANES, 1e-6) / leverage.sum()
        # A field with no curvature at all would have no shape.
        moments = moments + 1e-30 * np.eye(6)
        pooled = moments[..., :3, :3] + moments[..., 3:, 3:]
        energy = ((pooled if last.shape.shape[-1] == 3 else moments) * last.matrices).sum(axis=(2, 3))
        moments = pooled if components == 1 else moments
        shape = self._shape(moments, energy, dof)
        return Stiffness(shape, self._roughness((moments * shape).sum(axis=(2, 3)), strain, dof), length)

    def quietness(self, stiffness: Stiffness) -> Array:
        """1 in the quiet cells, and falling towards 0 where the field is sharper."""
        quiet = _QUIET * np.quantile(stiffness.roughness.ravel()[self._cell], 0.25)
        return np.minimum(quiet / stiffness.roughness, 1)

    def _shape(self, moments: Array, energy: Array, dof: Array) -> Array:
        order = moments.shape[-1]
        overall = _of_mean_one(np.tensordot(energy, _of_mean_one(moments)))
        spread = (dof.sum() * overall + _ROUND_SHAPE_PRIOR * np.eye(order)) / (dof.sum() + _ROUND_SHAPE_PRIOR)
        for width in self._widths(calibrated.SHAPE_WINDOW):
            near = self.blurred(dof, width)[:, :, None, None]
            spread = (near * _of_mean_one(self.blurred(moments, width)) + _SHAPE_PRIOR * spread) / (
                near + _SHAPE_PRIOR
            )
        spread = np.broadcast_to(spread + _LEAST_SHAPE * np.eye(order), moments.shape)
        return np.linalg.inv(spread) * np.linalg.det(spread)[:, :, None, None] ** (1 / order)

    def _roughness(self, energy: Array, strain: Array, dof: Array) -> Array:
        roughness, strain = np.full(energy.shape, energy.sum() / dof.sum()), strain + 1e-30 * self.area
        wider = (strain / self.area * dof).sum() / dof.sum()
        for width in self._widths(calibrated.SIZE_WINDOW):
            near = self.mean(strain, width)
            expected, wider = roughness * (near / wider) ** calibrated.STRAIN_POWER, near
            roughness = (self.blurred(energy, width) + calibrated.SIZE_PRIOR * expected) / (
                self.blurred(dof, width) + calibrated.SIZE_PRIOR
            )
        # Where the evidence is greatest, the penalty equals the degrees of freedom.
        return np.clip(roughness * (energy / roughness).sum() / dof.sum(), *self._bounds)

    def _widths(self, narrowest: float) -> Array:
        widths = narrowest * self.spacing * _WIDTH_RATIO ** np.arange(12)
        return widths[widths < self._extent / 3][::-1]

    def mean(self, integrals: Array, width: float) -> Array:
        """Of something in a Gaussian window, from its integral over each cell."""
        return (self.blurred(integrals, width).T / self.blurred(self.area, width).T).T

    def blurred(self, values: Array, width: float) -> Array:
        """Sums over the cells in a Gaussian window of height 1."""
        along, across = (
            np.exp(-np.minimum(((knots.centres[:, None] - knots.centres) / width) ** 2 / 2, 200))
            for knots in (self.grid.along, self.grid.across)
        )
        summed = (along @ values.reshape(len(along), -1)).reshape(*self.grid.cells, -1)
        return (across @ summed).reshape(values.shape)


def _of_mean_one(matrices: Array) -> Array:
    return matrices * (matrices.shape[-1] / trace(matrices))[..., None, None]
