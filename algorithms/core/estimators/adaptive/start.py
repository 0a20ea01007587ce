"""A first guess on a coarse grid: one roughness and one length for the whole map, and one scale of noise."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np

from ...fitting.planar import PlaneData
from ...numerics.splines import KnotGrid
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from .noise import Noise, gross_inflation
from .penalty import Penalty
from .stiffness import Stiffness
from .system import Solution, System

_LENGTHS = (0.0, 0.4, 1.0, 2.5)  # station spacings
# Of the penalty's weight, as a power of ten.
_LEAST_EXPONENT, _FIRST_EXPONENT, _GREATEST_EXPONENT = -5, -1, 5


@dataclass(frozen=True)
class Start:
    roughness: float
    length: float  # ℓ of the penalty, in km
    noise: Noise
    error: float  # the mean leave-one-out residual


def even_start(data: PlaneData, grid: KnotGrid, spacing: float, progress: Progress) -> Start:
    """The length grows for as long as that predicts left-out stations better."""
    system, penalty = System(grid, data.xy), Penalty(grid)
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
    data: PlaneData, system: System, penalty: Array, spacing: float, length: float, progress: Progress
) -> Start:
    """Walks downhill by factors of ten, and ends at the lowest point of a parabola."""
    count, typical = len(data.xy), float(np.median(data.stations.variance))
    inflation, unit = gross_inflation(data), spacing**2 / typical
    noise = Noise(data.covariance, 1, typical, inflation).covariance

    @cache
    def solved(exponent: float) -> tuple[Solution, float]:
        """With the scale of the noise, in which the stated scale counts as one observation."""
        solution = system.solve(data.velocity[:, :, None], unit * 10.0**exponent * penalty, noise, progress)
        return solution, (max(solution.misfit, 0) + 1) / (2 * count - 5)

    def half_abic(exponent: float) -> float:
        solution, scale = solved(exponent)
        prior = (system.grid.size - 3) * exponent * np.log(10)
        return float((count - 3) * np.log(scale) + solution.factor.log_determinant() - prior)

    best: float = _FIRST_EXPONENT
    for step in (-1, 1):
        while _LEAST_EXPONENT <= best + step <= _GREATEST_EXPONENT and half_abic(best + step) < half_abic(
            best
        ):
            best += step
    if _LEAST_EXPONENT < best < _GREATEST_EXPONENT:
        below, here, above = (half_abic(best + step) for step in (-1, 0, 1))
        best += (below - above) / max(2 * (below - 2 * here + above), 1e-9)
    solution, scale = solved(best)
    error = float(np.hypot(*solution.left_out.residuals.T).mean())
    return Start(
        scale / (unit * 10.0**best),
        length,
        Noise(data.covariance, scale, scale * typical, inflation),
        error,
    )
