"""The rounds of fitting and learning."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..planar import PlaneData
from ..progress import Progress
from .knots import graded_grid
from .noise import Noise
from .stiffness import Learner, Stiffness
from .surface import AdaptiveSurface
from .system import LeftOut, System

# How many components each round solves together.
_ROUNDS = (1, 1, 1, 1, 2, 2)
_CELLS_PER_STATION, _FEWEST_CELLS, _MOST_CELLS = 5.5, 1200, 5000
_LENGTH = 0.1  # station spacings


@dataclass(frozen=True)
class Fit:
    surface: AdaptiveSurface
    stiffness: Stiffness
    noise: Noise
    left_out: LeftOut


def fit_adaptively(data: PlaneData, progress: Progress) -> Fit:
    cells = float(np.clip(_CELLS_PER_STATION * len(data.xy), _FEWEST_CELLS, _MOST_CELLS))
    grid, length = graded_grid(data, cells), _LENGTH * data.stations.spacing
    roughness, noise = _start(data, cells / 3, length, progress.part(0, 0.1))
    systems = {count: System(replace(grid, components=count), data) for count in set(_ROUNDS)}
    variance, extent = float(np.median(noise.usual[:, 0, 0])), float(np.ptp(data.xy, axis=0).max())
    learner = Learner(
        grid, data, (variance / (len(data.xy) * extent**2), 1e6 * variance / data.stations.spacing**2)
    )
    stiffness = Stiffness.even(grid, roughness)
    for index, count in enumerate(progress.part(0.1, 1).each(_ROUNDS)):
        system = systems[count]
        solution = system.solve(
            system.penalty.diagonals(stiffness.matrices, length), noise.covariance, progress
        )
        if index + 1 < len(_ROUNDS):
            noise = noise.learnt(solution.left_out)
            moments = system.penalty.moments(solution.coefficients, length)
            stiffness = learner.learn(stiffness, moments, solution.left_out.leverage, _ROUNDS[index + 1])
    surface = AdaptiveSurface(system.grid, solution.coefficients, solution.covariance)
    return Fit(surface, stiffness, noise, solution.left_out)


def _start(data: PlaneData, cells: float, length: float, progress: Progress) -> tuple[float, Noise]:
    """One roughness for the whole map and one scale of the noise, by ABIC on a coarse grid."""
    system, count = System(graded_grid(data, cells), data), len(data.xy)
    typical = float(np.median(data.stations.variance))
    noise = Noise(data.covariance, 1, typical, np.ones(count))
    penalty = system.penalty.diagonals(Stiffness.even(system.grid, 1).matrices, length)
    trials = []
    for ratio in progress.each(10.0 ** np.arange(-3, 5) * data.stations.spacing**2 / typical):
        solution = system.solve(ratio * penalty, noise.covariance, progress)
        misfit = (solution.residuals * data.velocity).sum(axis=1) @ solution.weights.ravel()
        scale = max(misfit + 1, 1) / (2 * count - 5)
        abic = (
            (count - 3) * np.log(scale)
            - (system.grid.size - 3) * np.log(ratio)
            + solution.factor.log_determinant()
        )
        trials.append((abic, ratio, scale))
    _, ratio, scale = min(trials)
    return scale / ratio, replace(noise, scale=scale, floor=scale * typical)
