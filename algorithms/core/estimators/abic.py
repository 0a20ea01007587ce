"""Bicubic B-splines with the smoothing chosen by ABIC (Okazaki, Fukahata and Nishimura 2021)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import partial

import numpy as np

from ..fitting.estimator import require_positive
from ..fitting.field import Findings
from ..fitting.planar import PlaneData, PlaneEstimator, Surface
from ..geodesy.motion import Motion
from ..geodesy.plane import Places
from ..numerics.banded import BandedCholesky
from ..numerics.noise import Noise, Weights, least_noise
from ..numerics.search import Curve, descend
from ..numerics.spline_system import Smoother, SplineSystem
from ..numerics.splines import KnotGrid, bounding_rectangle
from ..runtime.arrays import Array, sandwich, significant
from ..runtime.messages import Message, msg
from ..runtime.parallel import in_parallel
from ..runtime.progress import Progress

_MOST_DEFAULT_CELLS = 9000
_LEAST_DEFAULT_CELLS = 400
_MARGIN_IN_STATION_SPACINGS = 2
# τ over the median stated sigma. Infinity is equal weights.
_TAU_RATIOS = (np.inf, 8.0, 4.0, 2.0, 1.0, 0.5, 0.25, 0.0)
_SPACING_RATIOS = (1.0, 1.25, 1.5, 2.0, 3.0, 4.0)
_ROOM_TO_FALL = 0.1  # of the network's length: the margin of a field that is zero at the edge
_RIGID = 1e12  # times the usual roughness: holds a coefficient at zero
_ZERO_EDGE = msg(
    "The field is forced to zero at the edge (EDGE), which invents strain of the opposite sign around the "
    "network. Use this only to see that effect."
)


class Edge(Enum):
    TRUNCATED = 0
    ZERO = 1


@dataclass(frozen=True)
class Abic(PlaneEstimator):
    """The smoothest spline that the data allow (Okazaki et al. 2021). None is chosen from the data.

    knot_spacing: km. alpha: the paper's α², in km² for weights of mean 1.
    weights: "choose", "equal" or "stated". scan_knots: adds ABIC against knot spacing to the report.
    edge: "truncated", or "zero" for the basis that the paper rejects.

    >>> stations = Stations.from_arrays([0, 1, 0, 1, 0.5], [0, 0, 1, 1, 0.4], [0, 4, 0, 4, 2], 0, 0.01, 0.01)
    >>> print(evaluate(Abic(knot_spacing=20).fit(stations), 0.5, 0.5)["dilat"].round())
    36.0
    """

    knot_spacing: float | None = None
    alpha: float | None = None
    weights: Weights = Weights.CHOOSE
    scan_knots: bool = False
    edge: Edge = Edge.TRUNCATED

    citations = (
        "Okazaki, T., Fukahata, Y. and Nishimura, T. (2021). Consistent estimation of strain-rate fields "
        "from GNSS velocity data using basis function expansion with ABIC. Earth, Planets and Space 73, 153.",
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        require_positive(knot_spacing=self.knot_spacing, alpha=self.alpha)

    def fit_plane(self, data: PlaneData, progress: Progress) -> tuple[Surface, Findings]:
        spacing = self.knot_spacing or default_knot_spacing(data)
        problem = SplineProblem(data, spacing, progress, self.edge)
        alpha, tau = self._choose(problem, progress.part(0, 0.8))
        solution = problem.solve(alpha, tau)
        settings = replace(self, knot_spacing=spacing, alpha=alpha)
        warnings = [] if self.alpha else _edge_warnings(alpha, problem.alphas)
        findings = Findings(
            settings,
            chosen={
                "abic": solution.abic,
                "noise_mm_yr": float(np.sqrt(solution.variance)),
                "tau_mm_yr": tau if np.isfinite(tau) else None,
                "knots": problem.grid.size,
            },
            warnings=[*warnings, _ZERO_EDGE] if self.edge is Edge.ZERO else warnings,
            diagnostics=partial(self._curves, data, spacing, alpha, tau),
        )
        covariance = solution.variance * solution.smoother.covariance
        return SplineSurface(problem.grid, solution.coefficients, covariance), findings

    def _choose(self, problem: SplineProblem, progress: Progress) -> tuple[float, float]:
        """α² and τ. The last choice is always τ, so that a run given this α² finds the same τ."""
        taus = self._taus(problem.data.stations.variance)
        tau = taus[len(taus) // 2]
        alpha = self.alpha or problem.best_alpha(tau, problem.alphas, progress.part(0, 0.5))
        for attempt in progress.part(0.5, 1).each(range(3)):
            best = problem.best_tau(alpha, taus, progress.quiet())
            if best == tau or self.alpha or attempt == 2:
                break
            tau, alpha = best, problem.best_alpha(best, problem.alphas_near(alpha), progress.quiet())
        return alpha, best

    def _taus(self, variance: Array) -> list[float]:
        if self.weights is Weights.STATED:
            return [0.0]
        typical = Noise.first_guess(variance).tau
        return (
            [ratio * typical for ratio in _TAU_RATIOS]
            if typical and self.weights is Weights.CHOOSE
            else [np.inf]
        )

    def _curves(
        self, data: PlaneData, spacing: float, alpha: float, tau: float, progress: Progress
    ) -> dict[str, Curve]:
        """ABIC against α², and against the knot spacing."""
        problem = SplineProblem(data, spacing, progress, self.edge)
        alphas = np.unique([*problem.alphas, *(alpha * 10 ** np.linspace(-0.5, 0.5, 5))])
        curves = {"alpha": Curve(alphas, np.array([problem.abic(each, tau) for each in alphas]), alpha)}
        if self.scan_knots:
            spacings, least = spacing * np.array([0.75, *_SPACING_RATIOS]), []
            for each, share in progress.split(spacings.tolist()):
                trial = SplineProblem(data, each, progress, self.edge)
                least.append(trial.abic(trial.best_alpha(tau, trial.alphas, share), tau))
            curves["knot_spacing"] = Curve(spacings, np.array(least), spacing)
        return curves


def default_knot_spacing(data: PlaneData) -> float:
    """A little finer than the stations, within bounds on the number of cells."""
    _, low, high = bounding_rectangle(data.xy)
    area = np.prod(high - low + 2 * _MARGIN_IN_STATION_SPACINGS * data.stations.spacing)
    finest, coarsest = np.sqrt(area / _MOST_DEFAULT_CELLS), np.sqrt(area / _LEAST_DEFAULT_CELLS)
    return significant(float(np.clip(0.7 * data.stations.spacing, finest, coarsest)), 2)


@dataclass(frozen=True)
class SplineSurface:
    """Both velocity components on one grid, sharing one covariance."""

    grid: KnotGrid
    coefficients: Array  # (size, 2)
    covariance: Array  # diagonals

    def at(self, places: Places, errors: bool) -> Motion:
        first, basis = self.grid.basis(places.xy)
        values = basis @ self.coefficients[first[:, None] + self.grid.cell_offsets]
        covariance = sandwich(basis, self.grid.blocks(self.covariance, first)) if errors else None
        return Motion.of_components(values, covariance)


@dataclass(frozen=True)
class Solution:
    coefficients: Array
    smoother: Smoother
    variance: float  # of a station of weight 1
    abic: float


class SplineProblem:
    """The normal equations on one grid, to be solved for any α² and τ."""

    def __init__(
        self, data: PlaneData, spacing: float, progress: Progress, edge: Edge = Edge.TRUNCATED
    ) -> None:
        self.data, self._progress = data, progress
        length, margin = (
            float(np.ptp(data.xy, axis=0).max()),
            _MARGIN_IN_STATION_SPACINGS * data.stations.spacing,
        )
        if edge is Edge.ZERO:
            margin = max(margin, _ROOM_TO_FALL * length, 2 * spacing)
        self.grid = KnotGrid.around(data.xy, spacing, margin)
        self._system, self._roughness = SplineSystem(self.grid, data.xy), self.grid.roughness()
        # A plane has no roughness, so its three unknowns are free, unless the edge is held.
        self._free = 0 if edge is Edge.ZERO else 3
        if edge is Edge.ZERO:
            crosses_edge = np.pad(np.zeros(np.subtract(self.grid.cells, 3)), 3, constant_values=1)
            self._roughness[0] += _RIGID / spacing**2 * crosses_edge.ravel()
        self._log_prior = self._log_prior_determinant(spacing)
        self._scores: dict[tuple[float, float], float] = {}
        # From nearly interpolating to nearly a plane, a factor of ten apart.
        lowest = 1e-4 * min(spacing, data.stations.spacing) ** 2
        highest = min(len(data.xy) * length**2 / 10, 1e8 * spacing**2)
        powers = np.arange(np.floor(np.log10(lowest)), np.ceil(np.log10(highest)) + 1)
        self.alphas = np.array([significant(10**power) for power in powers])

    def solve(self, alpha: float, tau: float) -> Solution:
        weights = Noise(self.data.stations.variance, tau).weights
        smoother = self._system.smoother(weights[:, None, None], alpha * self._roughness, self._progress)
        fit = smoother.fit(self.data.velocity[:, :, None])
        misfit = float(fit.products[0, 0])  # with the roughness penalty
        dof = 2 * (len(weights) - self._free)
        variance = max(misfit / dof, least_noise(self.data.stations.variance) ** 2)
        abic = (
            dof * np.log(variance * dof)
            - 2 * ((self.grid.size - self._free) * np.log(alpha) + self._log_prior)
            + 2 * smoother.factor.log_determinant()
            - 2 * np.log(weights).sum()
        )
        return Solution(fit.splines[:, :, 0], smoother, variance, float(abic))

    def abic(self, alpha: float, tau: float) -> float:
        if (alpha, tau) not in self._scores:
            self._scores[alpha, tau] = self.solve(alpha, tau).abic
        return self._scores[alpha, tau]

    def alphas_near(self, alpha: float) -> Array:
        return self.alphas[np.abs(np.log10(self.alphas / alpha)) <= 2]

    def best_alpha(self, tau: float, alphas: Array, progress: Progress) -> float:
        best = int(np.argmin(in_parallel(lambda alpha, _: self.abic(alpha, tau), alphas.tolist(), progress)))
        if best in (0, len(alphas) - 1):
            return float(alphas[best])
        score, (low, high) = partial(self.abic, tau=tau), alphas[[best - 1, best + 1]]
        return descend(score, descend(score, alphas[best], low, high, 10), low, high, 1.5)

    def best_tau(self, alpha: float, taus: Sequence[float], progress: Progress) -> float:
        return taus[int(np.argmin(in_parallel(lambda tau, _: self.abic(alpha, tau), taus, progress)))]

    def _log_prior_determinant(self, spacing: float) -> float:
        """ln of the product of R's non-zero eigenvalues, with the free plane measured alike on any grid.

        Fixing three corner coefficients removes that plane, and their triangle's area is its measure.
        """
        along, across = (cells + 2 for cells in self.grid.cells)
        pinned = self._roughness.copy()
        pinned[0, [0, across, along * (across + 1)]] += 1
        area = along * across * spacing**2 if self._free else 1.0
        return BandedCholesky(self.grid.band(pinned)).log_determinant() - 2 * float(np.log(area))


def _edge_warnings(alpha: float, alphas: Array) -> list[Message]:
    if alpha >= alphas[-2]:
        return [
            msg(
                "ABIC is least at the smooth edge of its range: the data show no more than one even strain, "
                "so the map has no detail."
            )
        ]
    if alpha <= alphas[1]:
        return [
            msg(
                "ABIC is least at the rough edge of its range: the spline follows every station, and its "
                "sigmas may be too small. Try a smaller 'Knot spacing' (KNOT_SPACING), or set α² (ALPHA)."
            )
        ]
    return []
