"""Two corrections to the covariance of the gradient, calibrated on fields whose strain is known."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ...fitting.planar import PlaneData
from ...numerics.splines import KnotGrid, between_cells
from ...runtime.arrays import Array, sandwich
from .stiffness import FREE_PLANES, Learner, Stiffness

# Of the gradient's variance, for ℓ = 0 and for ℓ of `_LONG` station spacings or more.
_ROUGH_SCALE, _SMOOTH_SCALE, _LONG = 0.5, 1.15, 0.4
_FREEDOM_TO_SCALE = 20.0
# How far a sharp feature may lie from where it is drawn, over the distance to the third nearest station.
_SHIFT = 0.38
_WIDEST_GAP, _WINDOW = 3.0, 0.7  # station spacings
# From the curvature to the derivative of the gradient along the grid, and across it.
_DERIVATIVES = np.array([[[1, 0, 0], [0, np.sqrt(0.5), 0]], [[0, np.sqrt(0.5), 0], [0, 0, 1]]])


@dataclass(frozen=True)
class ErrorBars:
    grid: KnotGrid
    scale: Array  # (along, across)
    misplacement: Array  # (along, across, 4, 4): a covariance of the gradient

    @classmethod
    def of(
        cls, data: PlaneData, learner: Learner, stiffness: Stiffness, curvature: Array, dof: float
    ) -> ErrorBars:
        """From the (along, across, 6, 6) integrals of the curvature's products over each cell.

        A thin plate expects more roughness between the stations than the ground has, so its variance is
        scaled down, unless the fit is nearly a plane and its error nearly all noise. A stiffness that is
        learnt from the data is too sure of where a fault lies, so the error of moving it is added.
        """
        grid, spacing = learner.grid, learner.spacing
        scale = np.interp(stiffness.length, [0, _LONG * spacing], [_ROUGH_SCALE, _SMOOTH_SCALE])
        bending = max(dof - FREE_PLANES, 0)
        scale = (bending * scale + _FREEDOM_TO_SCALE * _SMOOTH_SCALE) / (bending + _FREEDOM_TO_SCALE)

        centres = np.stack(np.meshgrid(grid.along.centres, grid.across.centres, indexing="ij"), axis=2)
        gaps = np.minimum(cKDTree(data.xy).query(centres @ grid.axes, k=3)[0][:, :, 2], _WIDEST_GAP * spacing)
        area = learner.blurred(np.outer(grid.along.widths, grid.across.widths), _WINDOW * spacing)
        shift = (_SHIFT * gaps) ** 2 * (1 - learner.quietness(stiffness)) / area
        near = learner.blurred(curvature, _WINDOW * spacing) * shift[:, :, None, None]
        changes = [
            sandwich(np.kron(np.eye(2), grid.axes.T @ derivative), near) for derivative in _DERIVATIVES
        ]
        return cls(grid, scale, changes[0] + changes[1])

    def covariance(
        self, posterior: Callable[[Array], Array], xy: Array, sides: Array | None, mean: Array
    ) -> Array:
        return self.corrected(posterior(xy), xy)

    def corrected(self, covariance: Array, xy: Array) -> Array:
        """The (n, 6, 6) covariances of a motion, with those of the velocity left as they are."""
        factors = np.ones((len(xy), 6))
        factors[:, 2:] = np.sqrt(between_cells(self.grid, self.scale, xy))[:, None]
        corrected = covariance * factors[:, :, None] * factors[:, None]
        corrected[:, 2:, 2:] += between_cells(self.grid, self.misplacement, xy)
        return corrected
