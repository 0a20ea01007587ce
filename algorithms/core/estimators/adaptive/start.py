"""A first guess on a coarse grid: one roughness for the whole map, and one scale of noise."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np

from ...fitting.planar import PlaneData
from ...numerics.search import descend
from ...numerics.spline_system import SplineSystem
from ...numerics.splines import KnotGrid
from ...runtime.progress import Progress
from . import calibrated
from .model import Solution, Terms
from .noise import Noise, gross_inflation
from .penalty import Penalty
from .stiffness import Stiffness

_FIRST_WEIGHT, _LEAST_WEIGHT, _GREATEST_WEIGHT = 0.1, 1e-5, 1e5  # of the penalty


@dataclass(frozen=True)
class Start:
    roughness: float
    length: float  # ℓ of the penalty, in km
    noise: Noise


def even_start(data: PlaneData, grid: KnotGrid, spacing: float, progress: Progress) -> Start:
    """By least ABIC."""
    system, length = SplineSystem(grid, data.xy), calibrated.LENGTH * spacing
    even = Stiffness.even(grid, 1, length)
    penalty = Penalty(grid).diagonals(grid, even.matrices, even.length)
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
    scale = solved(best)[1]
    return Start(scale / (unit * best), length, Noise(data.covariance, scale, scale * typical, inflation))
