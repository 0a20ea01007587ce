"""A first guess on a coarse grid: one roughness and one length for the whole map, and one scale of noise."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np

from ...fitting.planar import PlaneData
from ...numerics.search import descend
from ...numerics.spline_system import SplineSystem
from ...numerics.splines import KnotGrid
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from .model import Solution, Terms
from .noise import Noise, gross_inflation
from .penalty import Penalty
from .stiffness import Stiffness

_LENGTHS = (0.0, 0.4, 1.0, 2.5)  # station spacings
_FIRST_WEIGHT, _LEAST_WEIGHT, _GREATEST_WEIGHT = 0.1, 1e-5, 1e5  # of the penalty


@dataclass(frozen=True)
class Start:
    roughness: float
    length: float  # ℓ of the penalty, in km
    noise: Noise
    error: float  # the mean leave-one-out residual


def even_start(data: PlaneData, grid: KnotGrid, spacing: float, progress: Progress) -> Start:
    """The length grows for as long as that predicts left-out stations better."""
    system, penalty = SplineSystem(grid, data.xy), Penalty(grid)
    starts: list[Start] = []
    for length in progress.each([ratio * spacing for ratio in _LENGTHS]):
        even = Stiffness.even(grid, 1, length)
        diagonals = penalty.diagonals(grid, even.matrices, even.length)
        start = _least_abic(data, system, diagonals, spacing, length, progress)
        if starts and start.error >= starts[-1].error * (1 - 1e-4):
            break
        starts.append(start)
    return starts[-1]


def _least_abic(
    data: PlaneData, system: SplineSystem, penalty: Array, spacing: float, length: float, progress: Progress
) -> Start:
    count, typical = len(data.xy), float(np.median(data.stations.variance))
    inflation, unit = gross_inflation(data), spacing**2 / typical
    weights, no_terms = Noise(data.covariance, 1, typical, inflation).weights(1), Terms.at(data.xy, [])

    @cache
    def solved(weight: float) -> tuple[Solution, float]:
        """With the scale of the noise, in which the stated scale counts as one observation."""
        solution = Solution.of(
            system.smoother(weights, unit * weight * penalty, progress), no_terms, data.velocity
        )
        return solution, (max(solution.smoothed.products[0, 0], 0) + 1) / (2 * count - 5)

    def half_abic(weight: float) -> float:
        solution, scale = solved(weight)
        determinant = solution.smoothed.smoother.factor.log_determinant()
        return float((count - 3) * np.log(scale) + determinant - (system.grid.size - 3) * np.log(weight))

    best = descend(half_abic, _FIRST_WEIGHT, _LEAST_WEIGHT, _GREATEST_WEIGHT, factor=10)
    solution, scale = solved(best)
    error = float(np.hypot(*solution.left_out.residuals.T).mean())
    return Start(
        scale / (unit * best), length, Noise(data.covariance, scale, scale * typical, inflation), error
    )
