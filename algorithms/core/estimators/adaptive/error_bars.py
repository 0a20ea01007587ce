"""The covariance of the gradient, as a sum of parts whose weights are set on fields of known strain.

The posterior alone is too wide on quiet ground and too narrow beside a fault: a thin plate expects some
roughness everywhere, while the ground has much of it in a few narrow belts.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ...fitting.planar import PlaneData
from ...numerics.cell_means import cell_means
from ...numerics.spline_system import trace
from ...numerics.splines import KnotGrid, between_cells
from ...runtime.arrays import Array, sandwich
from . import calibrated
from .stiffness import FREE_PLANES, Learner, Stiffness

_FEW = 20.0  # degrees of freedom
_WIDEST_GAP = 3.0  # station spacings
# From the curvature to the derivative of the gradient along the grid, and across it.
_DERIVATIVES = np.array([[[1, 0, 0], [0, np.sqrt(0.5), 0]], [[0, np.sqrt(0.5), 0], [0, 0, 1]]])


@dataclass(frozen=True)
class ErrorBars:
    grid: KnotGrid
    spacing: float
    quietness: Array  # (along, across)
    plain: float  # 1 for a fit that is nearly a plane, whose error is all noise
    hidden: Array  # (along, across, 4, 4): the change of the gradient over the gap between stations

    @classmethod
    def of(
        cls, data: PlaneData, learner: Learner, stiffness: Stiffness, curvature: Array, dof: float
    ) -> ErrorBars:
        """From the (along, across, 6, 6) integrals of the curvature's products over each cell."""
        grid, spacing, bending = learner.grid, learner.spacing, max(dof - FREE_PLANES, 0)
        gaps = np.minimum(cKDTree(data.xy).query(grid.centres, k=3)[0][:, :, 2], _WIDEST_GAP * spacing)
        # A faint bend may be the flank of a sharp belt. Quiet ground has none, and a strong one shows.
        quietness = learner.quietness(stiffness)
        near = learner.mean(curvature, calibrated.SIZE_WINDOW * spacing)
        # The larger the share of the observations that the spline spends, the more they have missed.
        near *= ((gaps * min(dof / data.xy.size, 1)) ** 2 * quietness * (1 - quietness))[:, :, None, None]
        along, across = (sandwich(np.kron(np.eye(2), grid.axes.T @ each), near) for each in _DERIVATIVES)
        return cls(grid, spacing, quietness, _FEW / (bending + _FEW), along + across)

    def of_spline(self, posterior: Callable[[Array], Array], xy: Array, sides: Array | None) -> Array:
        """(n, 6, 6), at places or for the means over cells with those (n, 2, 2) sides."""

        def at(points: Array) -> Array:
            raw = posterior(points)
            scale = calibrated.POSTERIOR + calibrated.PLAIN * self.plain
            scale += calibrated.QUIET * between_cells(self.grid, self.quietness, points)
            hidden = np.zeros(raw.shape)
            hidden[:, 2:, 2:] = calibrated.HIDDEN * between_cells(self.grid, self.hidden, points)
            return np.stack([raw, scaled(raw, 1, scale), hidden], axis=1)

        raw, covariance, hidden = cell_means(at, xy, sides, lambda _: np.array(3 * self.spacing)).swapaxes(
            0, 1
        )
        if sides is None:
            return covariance + hidden
        # Errors average out over a cell that is wider than their correlation length, which the ratio of the
        # velocity's variance to its gradient's gives.
        widths = np.abs(np.linalg.det(sides)) * trace(raw[:, 2:, 2:]) / (6 * trace(raw[:, :2, :2]))
        return scaled(covariance, 1 / (1 + widths / 2), (1 + widths) ** -1.5) + scaled(
            hidden, 0, (1 + widths) ** -2
        )


def of_terms(posterior: Array, misshapen: Array) -> Array:
    """`misshapen` is the squared strain of the terms, each over the square of its own width."""
    covariance = scaled(posterior, 1, calibrated.TERMS)
    covariance[:, 2:, 2:] += calibrated.GEOMETRY * misshapen[:, None, None] * np.eye(4) / 3
    return covariance


def scaled(covariance: Array, of_velocity: Array | float, of_gradient: Array | float) -> Array:
    factors = np.empty((len(covariance), 6))
    factors.T[:2], factors.T[2:] = np.sqrt(of_velocity), np.sqrt(of_gradient)
    return covariance * factors[:, :, None] * factors[:, None]
