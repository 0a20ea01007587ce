"""The rounds of fitting and learning."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..planar import PlaneData
from ..progress import Progress
from .knots import graded_grid
from .noise import Noise
from .penalty import Penalty
from .source_search import find_sources
from .sources import Source, split_motions
from .start import even_start
from .stiffness import Learner, Stiffness
from .surface import AdaptiveSurface
from .system import LeftOut, System

# How many components each round after the first solves together.
_ROUNDS = (1, 1, 1, 2, 2)
_CELLS_PER_STATION, _FEWEST_CELLS, _MOST_CELLS = 5.5, 1200, 5000
_SOURCES = 1


@dataclass(frozen=True)
class Fit:
    surface: AdaptiveSurface
    stiffness: Stiffness
    noise: Noise
    left_out: LeftOut


def fit_adaptively(data: PlaneData, progress: Progress) -> Fit:
    cells = float(np.clip(_CELLS_PER_STATION * len(data.xy), _FEWEST_CELLS, _MOST_CELLS))
    roughness, noise = even_start(data, graded_grid(data, cells / 3), progress.part(0, 0.1))
    grid = graded_grid(data, cells)
    systems = {count: System(replace(grid, components=count), data.xy) for count in (1, 2)}
    penalty, learner = Penalty(grid), Learner(grid, data, float(np.median(noise.usual[:, 0, 0])))
    stiffness, fields = Stiffness.even(grid, roughness, data.stations.spacing), data.velocity[:, :, None]

    diagonals = penalty.diagonals(grid, stiffness.matrices, stiffness.length)
    solution = systems[1].solve(fields, diagonals, noise.covariance, progress)
    clouds = find_sources(data, solution.left_out, noise.learnt(solution.left_out), progress.part(0.15, 0.3)) if _SOURCES else []
    sources = [Source.of(cloud, data.xy) for cloud in clouds]
    if sources:
        expected, changes, _ = split_motions(sources, data.xy)
        fields = np.concatenate([fields - expected[:, :2, None], changes[:, :2]], axis=2)
        solution = systems[1].solve(fields, diagonals, noise.covariance, progress)

    for count in progress.part(0.3, 1).each(_ROUNDS):
        noise = noise.learnt(solution.left_out)
        length = learner.length(stiffness)
        moments = penalty.moments(solution.coefficients, length)
        stiffness = learner.learn(stiffness, length, moments, solution.left_out.leverage, count)
        diagonals = penalty.diagonals(systems[count].grid, stiffness.matrices, stiffness.length)
        solution = systems[count].solve(fields, diagonals, noise.covariance, progress)
    unresolved = np.zeros((*grid.cells, 6, 6))
    return Fit(AdaptiveSurface(solution, sources, unresolved), stiffness, noise, solution.left_out)
