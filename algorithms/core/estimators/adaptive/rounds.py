"""The rounds of fitting and learning."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ...data.faults import Faults
from ...data.volcanoes import Volcanoes
from ...fitting.planar import PlaneData
from ...numerics.spline_system import SplineSystem
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from .error_bars import ErrorBars
from .faults.sections import Sections
from .faults.term import FaultSlip
from .knots import graded_grid, resolution
from .model import Solution, Terms
from .noise import Noise
from .penalty import Penalty
from .sources.search import find_sources
from .sources.uplift import Rates
from .start import even_start
from .stiffness import Learner, Stiffness

# How many components each round solves together. Coupling them is dear, and matters only near the end.
_ROUNDS = (1, 1, 1, 2, 2)
_CELLS_PER_STATION = 4.2
_FEWEST_CELLS, _MOST_CELLS, _MOST_CELLS_PER_STATION = 1100, 5000, 12
# How often the faults learn in each of their own rounds, and the share of the cells that those have.
_FAULT_STEPS, _FAULT_CELLS = (4, 3, 2, 2), 0.4
_DOUBTED = 1e4


@dataclass(frozen=True)
class Fit:
    solution: Solution
    stiffness: Stiffness
    noise: Noise
    error_bars: ErrorBars


@dataclass(frozen=True)
class Rounds:
    """The state of the learning on one grid."""

    data: PlaneData
    systems: Mapping[int, SplineSystem]
    penalty: Penalty
    learner: Learner
    length: float  # the greatest ℓ of the penalty
    stiffness: Stiffness
    noise: Noise
    progress: Progress

    @classmethod
    def start(cls, data: PlaneData, cells: float, rest: PlaneData, progress: Progress) -> Rounds:
        """From an even stiffness, for the `rest`: what the terms leave of the data."""
        grid = graded_grid(data, cells)
        spacing = resolution(data, grid)
        start = even_start(rest, graded_grid(data, cells / 3), spacing, progress)
        systems = {count: SplineSystem(replace(grid, components=count), data.xy) for count in (1, 2)}
        learner = Learner(grid, data.xy, spacing, start.noise.typical_variance)
        stiffness = Stiffness.even(grid, start.roughness, start.length)
        return cls(
            data, systems, Penalty(grid), learner, start.length, stiffness, start.noise, progress.quiet()
        )

    def doubting(self, stations: Array) -> Rounds:
        """Those count for nothing in the next fit, after which they are judged as any other."""
        inflation = np.where(stations, _DOUBTED, self.noise.inflation)
        return replace(self, noise=replace(self.noise, inflation=inflation))

    def solve(self, terms: Terms, components: int = 1) -> Solution:
        system = self.systems[components]
        diagonals = self.penalty.diagonals(system.grid, self.stiffness.matrices, self.stiffness.length)
        smoother = system.smoother(self.noise.weights(components), diagonals, self.progress)
        return Solution.of(smoother, terms, self.data.velocity)

    def learnt(self, solution: Solution, components: int = 1) -> Rounds:
        length = self.length * np.sqrt(self.learner.quietness(self.stiffness))
        moments = self.penalty.moments(solution.coefficients, length)
        leverage = solution.left_out.leverage.sum(axis=1)
        strain = self.penalty.strain(solution.coefficients)
        stiffness = self.learner.learn(self.stiffness, length, moments, strain, leverage, components)
        return replace(self, stiffness=stiffness, noise=self.noise.learnt(solution.left_out))


def cell_count(count: int) -> float:
    """Of the knot grid for that many stations."""
    return min(max(_CELLS_PER_STATION * count, _FEWEST_CELLS), _MOST_CELLS, _MOST_CELLS_PER_STATION * count)


def fit_adaptively(
    data: PlaneData,
    faults: Faults | None,
    volcanoes: Volcanoes | None,
    progress: Progress,
    rates: Sequence[Rates] = (),
) -> Fit:
    count = len(data.xy)
    cells = cell_count(count)
    terms, rest, astride = Terms.at(data.xy, []), data, np.zeros(count, bool)
    if faults is not None and len(sections := Sections.near(faults, data, progress.part(0, 0.02))):
        first = learn_faults(data, FaultSlip.of(faults, sections, data), cells, progress.part(0.02, 0.6))
        terms, rest = first.terms, replace(data, velocity=data.velocity - first.explained)
        astride, progress = cast(FaultSlip, terms.terms[0]).astride(data.xy), progress.part(0.6, 1)
    rounds = Rounds.start(data, cells, rest, progress.part(0, 0.1)).doubting(astride)

    # Sources are sought before the spline has had a chance to bend around them.
    solution = rounds.solve(terms)
    left_out, rest = solution.left_out, replace(data, velocity=data.velocity - solution.explained)
    sources = find_sources(
        rest, volcanoes, left_out, rounds.noise.learnt(left_out), progress.part(0.15, 0.3), rates
    )
    if sources:
        terms = solution.terms + Terms.at(data.xy, sources)
        solution = solution.with_terms(terms, data.velocity)

    for components in progress.part(0.3, 1).each(_ROUNDS):
        solution = solution.with_terms_learnt()
        rounds = rounds.learnt(solution, components)
        solution = rounds.solve(solution.terms, components)

    curvature = rounds.penalty.moments(solution.coefficients, np.zeros(rounds.learner.grid.cells))
    dof = float(solution.left_out.leverage.sum())
    error_bars = ErrorBars.of(data, rounds.learner, rounds.stiffness, curvature, dof)
    return Fit(solution, rounds.stiffness, rounds.noise, error_bars)


def learn_faults(data: PlaneData, slip: FaultSlip, cells: float, progress: Progress) -> Solution:
    """On a coarse grid, where the many unknowns of a whole map are cheap. Most are then dropped."""
    terms, astride = Terms.at(data.xy, [slip]), slip.astride(data.xy)
    rounds = Rounds.start(data, cells * _FAULT_CELLS, data, progress.quiet())
    for stage, steps in enumerate(progress.each(_FAULT_STEPS)):
        solution = rounds.doubting(astride).solve(terms)
        for _ in range(steps):
            progress.check()
            solution = solution.with_terms_learnt()
        terms, rounds = solution.terms, rounds.learnt(solution)
        learnt, estimate = solution.by_term()[0]
        if stage == 0:
            dof = float(solution.left_out.leverage.sum())
        elif stage == 1:
            terms = Terms.at(data.xy, [cast(FaultSlip, learnt).refined(estimate)])
        else:
            terms = replace(terms, terms=[cast(FaultSlip, learnt).judged(estimate.log_evidence / dof)])
    return solution
