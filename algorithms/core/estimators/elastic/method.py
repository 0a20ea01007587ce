"""A thin elastic sheet under point forces at the stations (Sandwell and Wessel 2016)."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ...fitting.estimator import require_positive
from ...fitting.field import Findings
from ...fitting.planar import PlaneData, PlaneEstimator
from ...numerics.noise import Noise
from ...numerics.search import Curve, descend
from ...runtime.messages import InputError
from ...runtime.progress import Progress
from ..kernels.ridge import best_damping, patches, trials_around
from ..kernels.settings import require_length
from .sheet import Sheet, SheetProblem, SheetSurface

# A patch has four times the equations of a scalar method's.
_PATCH_STATIONS = 110
_FIRST_DAMPING = 0.01
# In station spacings. Far beyond them the coupling fades, and the sheet is no longer elastic.
_MIN_DISTANCES = (0.05, 9.0)


@dataclass(frozen=True)
class Elastic(PlaneEstimator):
    """Both components at once, coupled as in an elastic sheet (Sandwell and Wessel 2016). None is chosen.

    poisson: Poisson's ratio, from −1 to 1. min_distance: km, added to every distance. damping: the ridge on
    the forces, as in verde's `VectorSpline2D` with lengths in km and weights of mean 1.

    >>> stations = Stations.from_arrays([0, 1, 0, 1, 0.5], [0, 0, 1, 1, 0.4], [0, 4, 0, 4, 2], 0, 0.01, 0.01)
    >>> print(evaluate(Elastic(poisson=0.25).fit(stations), 0.5, 0.5)["dilat"].round())
    36.0
    """

    poisson: float = 0.5
    min_distance: float | None = None
    damping: float | None = None

    citations = (
        "Sandwell, D. T. and Wessel, P. (2016). Interpolation of 2-D vector data using constraints from "
        "elasticity. Geophysical Research Letters 43, 10703–10709.",
        "Uieda, L. (2018). Verde: processing and gridding spatial data using Green's functions. "
        "Journal of Open Source Software 3(29), 957.",
    )
    tile_stations = 400

    def __post_init__(self) -> None:
        super().__post_init__()
        require_length(min_distance=self.min_distance)
        require_positive(or_zero=True, damping=self.damping)
        if not -1 <= self.poisson <= 1:
            raise InputError(
                "Poisson's ratio (POISSON) is {value:g}, but must be from −1 to 1. Rock is near 0.25, and "
                "0.5 is the usual choice.",
                value=self.poisson,
            )

    def fit_plane(self, data: PlaneData, progress: Progress) -> tuple[SheetSurface, Findings]:
        progress.step(0)
        search, variance = _PatchSearch(data, self.poisson, progress), data.stations.variance
        distance = self.min_distance or search.best_distance(Noise.first_guess(variance))
        progress.step(0.3)
        noise = Noise.best(variance, lambda noise: search.best(distance, noise)[1])
        progress.step(0.4)
        sheet, damping = Sheet(data.xy, self.poisson, distance), self.damping
        problem = SheetProblem(sheet, data.velocity, noise.weights, progress)
        if damping is None:
            start = search.best(distance, noise)[0]
            damping = descend(problem.ridge.error, start, *problem.ridge.dampings, factor=5)
        progress.step(0.9)
        surface = SheetSurface(sheet, data, noise, damping, problem)
        findings = Findings(
            replace(self, min_distance=distance, damping=damping),
            chosen={
                "noise_mm_yr": float(np.sqrt(surface.variance)),
                "tau_mm_yr": noise.tau,
                "leave_one_out_error_mm_yr": float(np.hypot(*surface.left_out.T).mean()),
            },
            diagnostics=partial(_curves, data, sheet, noise, damping),
        )
        return surface, findings


class _PatchSearch:
    """Leave-one-out errors on patches of neighbours, which is where the minimum distance and τ act."""

    def __init__(self, data: PlaneData, poisson: float, progress: Progress) -> None:
        self._data, self._poisson, self._progress = data, poisson, progress
        self._patches = patches(data.xy, _PATCH_STATIONS)
        self._found: dict[tuple[float, float], tuple[float, float]] = {}
        self.distances = (
            _MIN_DISTANCES[0] * data.stations.spacing,
            _MIN_DISTANCES[1] * data.stations.spacing,
        )

    def best(self, distance: float, noise: Noise) -> tuple[float, float]:
        """The best damping, and its error."""
        if (distance, noise.tau) not in self._found:
            xy, velocity = self._data.xy, self._data.velocity
            problems = (
                SheetProblem(
                    Sheet(xy[some], self._poisson, distance),
                    velocity[some],
                    noise.weights[some],
                    self._progress,
                )
                for some in self._patches
            )
            self._found[distance, noise.tau] = best_damping([each.ridge for each in problems], _FIRST_DAMPING)
        return self._found[distance, noise.tau]

    def best_distance(self, noise: Noise) -> float:
        start, (low, high) = self._data.stations.spacing, self.distances
        return descend(lambda distance: self.best(distance, noise)[1], start, low, high, factor=3)


def _curves(data: PlaneData, sheet: Sheet, noise: Noise, damping: float, progress: Progress) -> list[Curve]:
    """The leave-one-out error against the damping, and against the minimum distance."""
    ridge = SheetProblem(sheet, data.velocity, noise.weights, progress).ridge
    search, guess = _PatchSearch(data, sheet.poisson, progress), Noise.first_guess(data.stations.variance)
    distances, rest = np.geomspace(*search.distances, 8), progress.part(0.7, 1)
    return [
        Curve.of(ridge.error, damping, trials_around(damping, ridge, 7), progress.part(0, 0.7)),
        Curve.of(lambda distance: search.best(distance, guess)[1], sheet.min_distance, distances, rest),
    ]
