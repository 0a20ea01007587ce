"""The horizontal or the vertical spline of a joint fit, and what has been learnt of it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....fitting.planar import PlaneData
from ....numerics.spline_system import SplineSystem
from ....numerics.splines import KnotGrid, between_cells
from ....runtime.arrays import Array
from ....runtime.progress import Progress
from ..model import Solution
from ..noise import Noise
from ..penalty import Penalty
from ..stiffness import Learner, Stiffness
from .cells import Cells
from .solver import Side


@dataclass(frozen=True)
class Component:
    data: PlaneData  # its stations
    system: SplineSystem
    penalty: Penalty
    stiffness: Stiffness
    noise: Noise
    length: float  # the greatest ℓ of the penalty
    spacing: float  # km, that the stiffness can vary over

    @classmethod
    def of(
        cls, data: PlaneData, grid: KnotGrid, stiffness: Stiffness, noise: Noise, spacing: float
    ) -> Component:
        length = float(stiffness.length.max())
        return cls(data, SplineSystem(grid, data.xy), Penalty(grid), stiffness, noise, length, spacing)

    @property
    def grid(self) -> KnotGrid:
        return self.system.grid

    def side(self, cells: Cells, progress: Progress) -> Side:
        count = self.grid.components
        diagonals = self.penalty.diagonals(self.grid, self.stiffness.matrices, self.stiffness.length)
        smoother = self.system.smoother(self.noise.weights(count), diagonals, progress)
        return Side(smoother, self.data.velocity[:, :count], cells.rows(self.grid))

    def learnt(self, solution: Solution, cells: Cells, leverage: Array) -> Component:
        """Its stiffness, given also the cells' leverage. The vertical counts as two equal components."""
        xy, copies = np.vstack([self.data.xy, cells.xy]), 2 // self.grid.components
        learner = Learner(self.grid, xy, self.spacing, min(self.noise.typical_variance, 1))
        coefficients = np.tile(solution.coefficients, copies)
        length = self.length * np.sqrt(learner.quietness(self.stiffness))
        moments, strain = self.penalty.moments(coefficients, length), self.penalty.strain(coefficients)
        leverage = np.r_[solution.left_out.leverage.sum(axis=1), leverage.clip(0)] * copies
        stiffness = learner.learn(self.stiffness, length, moments, strain, leverage, self.grid.components)
        return replace(self, stiffness=stiffness)


def moved(stiffness: Stiffness, old: KnotGrid, new: KnotGrid) -> Stiffness:
    """On another grid."""
    shape, log_roughness, length = (
        between_cells(old, each, new.centres.reshape(-1, 2)).reshape(*new.cells, *each.shape[2:])
        for each in (stiffness.shape, np.log(stiffness.roughness), stiffness.length)
    )
    # Curvature is counted along a grid's own axes.
    (c, s), root = new.axes @ old.axes[0], np.sqrt(2)
    turn = np.kron(
        np.eye(2),
        [
            [c * c, root * c * s, s * s],
            [-root * c * s, c * c - s * s, root * c * s],
            [s * s, -root * c * s, c * c],
        ],
    )
    return Stiffness(turn.T @ shape @ turn, np.exp(log_roughness), length)


def mixed(first: Stiffness, second: Stiffness, share: Array) -> Stiffness:
    """Allows the curvature that either does, with that share of the second in each cell."""
    allowed = [np.linalg.inv(each.matrices) for each in (first, second)]
    both = allowed[0] + share[:, :, None, None] * (allowed[1] - allowed[0])
    roughness = np.exp(np.linalg.slogdet(both)[1] / both.shape[-1])
    length = first.length + share * (second.length - first.length)
    return Stiffness(np.linalg.inv(both) * roughness[:, :, None, None], roughness, length)
