"""The rounds of fitting and learning."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...fitting.planar import PlaneData
from ...runtime.progress import Progress
from .error_bars import ErrorBars
from .knots import graded_grid, resolution
from .noise import Noise
from .penalty import Penalty
from .source_search import find_sources
from .sources import Source, split_motions
from .start import even_start
from .stiffness import Learner, Stiffness
from .surface import AdaptiveSurface
from .system import LeftOut, Solution, System

# How many components each round solves together. Coupling them is dear, and matters only near the end.
_ROUNDS = (1, 1, 1, 2, 2)
_CELLS_PER_STATION = 5.5
_FEWEST_CELLS, _MOST_CELLS, _MOST_CELLS_PER_STATION = 1800, 5000, 12


@dataclass(frozen=True)
class Fit:
    surface: AdaptiveSurface
    stiffness: Stiffness
    noise: Noise
    left_out: LeftOut
    unevenness: float  # of the learnt stiffness


def fit_adaptively(data: PlaneData, progress: Progress) -> Fit:
    count = len(data.xy)
    cells = min(max(_CELLS_PER_STATION * count, _FEWEST_CELLS), _MOST_CELLS, _MOST_CELLS_PER_STATION * count)
    grid = graded_grid(data, cells)
    start = even_start(data, graded_grid(data, cells / 3), resolution(data, grid), progress.part(0, 0.1))
    noise = start.noise
    systems = {components: System(replace(grid, components=components), data.xy) for components in (1, 2)}
    penalty, learner = Penalty(grid), Learner(grid, data, noise.typical_variance)
    stiffness, fields = Stiffness.even(grid, start.roughness, start.length), data.velocity[:, :, None]

    def solved(system: System) -> Solution:
        diagonals = penalty.diagonals(system.grid, stiffness.matrices, stiffness.length)
        return system.solve(fields, diagonals, noise.covariance, progress)

    # Sources are sought before the spline has had a chance to bend around them.
    solution = solved(systems[1])
    clouds = find_sources(data, solution.left_out, noise.learnt(solution.left_out), progress.part(0.15, 0.3))
    sources = [Source.of(cloud, data.xy) for cloud in clouds]
    if sources:
        expected, changes, _ = split_motions(sources, data.xy)
        fields = np.concatenate([fields - expected[:, :2, None], changes[:, :2]], axis=2)
        solution = solved(systems[1])

    for components in progress.part(0.3, 1).each(_ROUNDS):
        noise = noise.learnt(solution.left_out)
        length = start.length * np.sqrt(learner.quietness(stiffness))
        moments = penalty.moments(solution.coefficients, length)
        stiffness = learner.learn(stiffness, length, moments, solution.left_out.leverage, components)
        solution = solved(systems[components])

    curvature = penalty.moments(solution.coefficients, np.zeros(grid.cells))
    error_bars = ErrorBars.of(data, learner, stiffness, curvature, float(solution.left_out.leverage.sum()))
    surface = AdaptiveSurface(solution, sources, error_bars)
    return Fit(surface, stiffness, noise, solution.left_out, learner.unevenness(stiffness))
