"""The rounds of fitting and learning."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...data.volcanoes import Volcanoes
from ...fitting.planar import PlaneData
from ...numerics.spline_system import SplineSystem
from ...runtime.progress import Progress
from .error_bars import ErrorBars
from .knots import graded_grid, resolution
from .model import Solution, Terms
from .noise import Noise
from .penalty import Penalty
from .sources.search import find_sources
from .start import even_start
from .stiffness import Learner, Stiffness

# How many components each round solves together. Coupling them is dear, and matters only near the end.
_ROUNDS = (1, 1, 1, 2, 2)
_CELLS_PER_STATION = 4.2
_FEWEST_CELLS, _MOST_CELLS, _MOST_CELLS_PER_STATION = 1100, 5000, 12


@dataclass(frozen=True)
class Fit:
    solution: Solution
    stiffness: Stiffness
    noise: Noise
    error_bars: ErrorBars


def fit_adaptively(data: PlaneData, volcanoes: Volcanoes | None, progress: Progress) -> Fit:
    count = len(data.xy)
    cells = min(max(_CELLS_PER_STATION * count, _FEWEST_CELLS), _MOST_CELLS, _MOST_CELLS_PER_STATION * count)
    grid = graded_grid(data, cells)
    start = even_start(data, graded_grid(data, cells / 3), resolution(data, grid), progress.part(0, 0.1))
    noise = start.noise
    systems = {count: SplineSystem(replace(grid, components=count), data.xy) for count in (1, 2)}
    penalty, learner = Penalty(grid), Learner(grid, data, noise.typical_variance)
    stiffness = Stiffness.even(grid, start.roughness, start.length)

    def solved(components: int, terms: Terms) -> Solution:
        system = systems[components]
        diagonals = penalty.diagonals(system.grid, stiffness.matrices, stiffness.length)
        return Solution.of(
            system.smoother(noise.weights(components), diagonals, progress), terms, data.velocity
        )

    # Sources are sought before the spline has had a chance to bend around them.
    solution = solved(1, Terms.at(data.xy, []))
    left_out = solution.left_out
    sources = find_sources(data, volcanoes, left_out, noise.learnt(left_out), progress.part(0.15, 0.3))
    solution = Solution.of(solution.smoothed.smoother, Terms.at(data.xy, sources), data.velocity)

    for components in progress.part(0.3, 1).each(_ROUNDS):
        solution = solution.with_terms_learnt()
        noise = noise.learnt(solution.left_out)
        length = start.length * np.sqrt(learner.quietness(stiffness))
        moments = penalty.moments(solution.coefficients, length)
        stiffness = learner.learn(
            stiffness, length, moments, solution.left_out.leverage.sum(axis=1), components
        )
        solution = solved(components, solution.terms)

    curvature = penalty.moments(solution.coefficients, np.zeros(grid.cells))
    error_bars = ErrorBars.of(data, learner, stiffness, curvature, float(solution.left_out.leverage.sum()))
    return Fit(solution, stiffness, noise, error_bars)
