"""The rounds in which stations and tracks learn together, after the stations' own fit."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ....data.stations import Stations
from ....data.velocities import make_velocities
from ....fitting.planar import PlaneData
from ....numerics.groups import group_means, squares
from ....runtime.arrays import Array
from ....runtime.progress import Progress
from ..error_bars import ErrorBars
from ..knots import graded_grid, resolution
from ..model import Terms
from ..noise import Noise
from ..rounds import Fit, cell_count
from ..stiffness import Learner, Stiffness
from ..vertical import as_both, learn_vertical, vertical_data
from .atmosphere import Atmosphere
from .cells import Cells, Samples, seen_along
from .component import Component, mixed, moved
from .solver import Joint, JointSolution, Side, along_sight

_VERTICAL_ROUNDS, _JOINT_ROUNDS, _SPLITTING_ROUNDS = 5, 4, 2
_MORE_CELLS = 0.4  # in each splitting round, of the first ones
# The log evidence that the tracks must give for a horizontal stiffness other than the stations' own.
_LEAST_GAIN = 12.0
_MOST_SHARE = 0.9  # of that stiffness
_SITE_SPACING, _VERTICAL_LENGTH = 1.5, 0.5  # in the sides of the largest cells
_VERTICAL_KNOTS = 1.5  # times the horizontal ones
_LEVEL_WINDOW, _UP_WINDOW = 0.8, 0.5  # in site spacings
_FIRST_ROUGHNESS, _FIRST_VERTICAL_ROUGHNESS = 15.0, 2.0  # times the atmosphere's
# With no vertical rates, most ground is taken to stand still: the sigmas of its mean and of a place, mm/yr.
_MEAN_UPLIFT, _USUAL_UPLIFT = 0.5, 3.0


@dataclass(frozen=True)
class JointRounds:
    """The state of the learning."""

    level: Component
    upward: Component
    atmosphere: Atmosphere
    terms: Terms
    relative: bool  # whether no stations have vertical rates
    progress: Progress
    # Dear parts of the last solution that still hold.
    level_side: Side | None = None
    others: Terms | None = None

    @classmethod
    def start(
        cls, data: PlaneData, first: Fit, cells: Cells, sites: PlaneData, progress: Progress
    ) -> JointRounds:
        old, count = first.solution.grid, cell_count(len(sites.xy))
        grid, fine = (
            replace(graded_grid(sites, count), components=2),
            graded_grid(sites, _VERTICAL_KNOTS * count),
        )
        spacing, side = resolution(sites, grid), cells.samples.side
        level = Component.of(
            data, grid, moved(first.stiffness, old, grid), first.noise, _LEVEL_WINDOW * spacing
        )
        atmosphere = Atmosphere.start(
            cells, cells.rate - cells.rows(old) @ first.solution.coefficients.ravel()
        )
        measured, zeros = vertical_data(data), np.zeros(len(sites.xy))
        up = measured or as_both(data, sites.stations, zeros, zeros + _MEAN_UPLIFT * np.sqrt(len(zeros)))
        noise = learn_vertical(up, progress)[0].noise if measured else Noise(up.covariance, 1, 0, zeros + 1)
        even = Stiffness.even(
            fine, _FIRST_VERTICAL_ROUGHNESS * atmosphere.local / side**2, _VERTICAL_LENGTH * side
        )
        upward = Component.of(up, fine, even, noise, _UP_WINDOW * spacing)
        return cls(level, upward, atmosphere, first.solution.terms, measured is None, progress)

    @property
    def cells(self) -> Cells:
        return self.atmosphere.shapes.cells

    @cached_property
    def solution(self) -> JointSolution:
        level = self.level_side or self.level.side(self.cells, self.progress)
        sides = level, self.upward.side(self.cells, self.progress)
        return Joint(sides, self.cells, self.atmosphere.covariance(), self.upward.data.xy).solve(
            self.terms, self.others
        )

    def learnt(self, *, level: bool, strays: bool = True) -> JointRounds:
        """All but the horizontal stiffness and the stations' noise, unless `level`."""
        solution, atmosphere = self.solution, self.atmosphere
        if not level:
            # The noise settles slowly, and a step of it alone is cheap.
            atmosphere = atmosphere.learnt(solution.pull, solution.precision, strays=strays)
            solution = replace(solution.joint, noise=atmosphere.covariance()).solve(
                self.terms, solution.others
            )
        rounds = replace(
            self,
            upward=replace(
                self.upward.learnt(solution.vertical, self.cells, solution.leverage(1)),
                noise=self._vertical_noise(solution),
            ),
            atmosphere=atmosphere.learnt(solution.pull, solution.precision, strays=strays),
            terms=solution.with_terms_learnt().terms,
            level_side=solution.joint.sides[0],
            others=solution.others,
        )
        if not level:
            return rounds
        learnt = self.level.learnt(solution, self.cells, solution.leverage(0))
        return rounds.with_level(replace(learnt, noise=learnt.noise.learnt(solution.left_out)))

    def with_level(self, level: Component) -> JointRounds:
        return replace(self, level=level, level_side=None)

    def held_to(self, own: Stiffness) -> JointRounds:
        """Away from the tracks the stations' `own` stiffness stays, and under them a little of it."""
        stiffness = mixed(own, self.level.stiffness, _MOST_SHARE * self.cover)
        return self.with_level(replace(self.level, stiffness=stiffness))

    @property
    def cover(self) -> Array:
        """For each cell of knots: 1 under a track, and 0 far from all."""
        distance = cKDTree(self.cells.xy).query(self.level.grid.centres)[0]
        return np.exp(-((distance / (3 * self.level.spacing)) ** 2))

    def fitted(self) -> Array:
        """The rate of each sample."""
        solution, xy, look = self.solution, self.cells.samples.xy, self.cells.samples.look
        rates = along_sight(solution.terms, xy, look, self.progress) @ solution.estimate.mean
        for component, part in ((self.level, solution), (self.upward, solution.vertical)):
            rates += seen_along(component.grid, xy, look) @ part.coefficients.ravel()
        return rates

    def _vertical_noise(self, solution: JointSolution) -> Noise:
        noise, left_out = self.upward.noise, solution.vertical.left_out
        if self.relative:
            return replace(noise, inflation=1 + (left_out.residuals[:, 0] / _USUAL_UPLIFT) ** 2)
        both = np.tile(left_out.residuals, 2), left_out.covariance * np.eye(2)
        return noise.learnt(replace(left_out, residuals=both[0], covariance=both[1]))


def fit_jointly(data: PlaneData, first: Fit, samples: Samples, progress: Progress) -> tuple[Fit, JointRounds]:
    """What the tracks show goes first to their noise and to the vertical, and only then to the strain."""
    cells = Cells.unsplit(samples)
    rounds = JointRounds.start(data, first, cells, _sites(data, samples), progress.quiet())
    for index in progress.part(0, 0.15).each(range(_VERTICAL_ROUNDS)):
        rounds = rounds.learnt(level=False, strays=index > 0)
    own = rounds.level.stiffness
    rounds, adapts = _adapted(rounds, progress.part(0.15, 0.45))
    for _ in progress.part(0.45, 0.85).each(range(_SPLITTING_ROUNDS)):
        finer = rounds.cells.split(rounds.fitted(), _MORE_CELLS * len(cells))
        rounds = rounds.learnt(level=True).held_to(own) if adapts else rounds.learnt(level=False)
        rounds = replace(rounds, atmosphere=rounds.atmosphere.on(finer), level_side=None, others=None)
    progress.step(0.85)
    solution, level = rounds.solution, rounds.level
    curvature = level.penalty.moments(solution.coefficients, np.zeros(level.grid.cells))
    # The error bars are the stations' own, around the narrower posterior: tracks hardly see north.
    learner = Learner(level.grid, data.xy, resolution(data, level.grid), level.noise.typical_variance)
    dof = float(first.solution.left_out.leverage.sum())
    error_bars = ErrorBars.of(data, learner, level.stiffness, curvature, dof)
    return Fit(solution, level.stiffness, level.noise, error_bars), rounds


def _adapted(rounds: JointRounds, progress: Progress) -> tuple[JointRounds, bool]:
    """With a horizontal stiffness learnt from the tracks too, if they speak clearly for it.

    It starts supple, since ground that the stations took for quiet could not bend enough to learn otherwise.
    """
    plain, own, cells = rounds, rounds.level, rounds.cells
    roughness = (
        _FIRST_ROUGHNESS * np.median(rounds.atmosphere.variances[:, 2:].sum(axis=1)) / cells.samples.side**2
    )
    even = replace(
        own.stiffness, shape=np.eye(6) + 0 * own.stiffness.shape, roughness=np.full(own.grid.cells, roughness)
    )
    rounds = rounds.with_level(replace(own, stiffness=mixed(own.stiffness, even, rounds.cover / 2)))
    for _ in progress.each(range(_JOINT_ROUNDS)):
        # The noise is held, or so supple a field would take the atmosphere for its own.
        rounds = replace(rounds.learnt(level=True).held_to(own.stiffness), atmosphere=plain.atmosphere)
    adapts = rounds.solution.log_evidence - plain.solution.log_evidence > _LEAST_GAIN
    return rounds if adapts else plain, adapts


def _sites(data: PlaneData, samples: Samples) -> PlaneData:
    """The stations, and a lattice over the tracks: the places around which the knots are laid out."""
    square = squares(*samples.xy.T / (_SITE_SPACING * samples.side))
    lattice: Array = np.column_stack([group_means(square, each) for each in samples.xy.T])
    lon, lat = data.plane.lon_lat(np.vstack([data.xy, lattice]))
    sites = Stations(**vars(make_velocities(lon, lat, 0, 0)))
    return PlaneData(sites, data.plane, data.plane.place(lon, lat), sites.velocity)
