"""Multiquadric functions: Hardy's, and the form that Peng et al. (2019) regularise."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cache, partial
from typing import Callable

import numpy as np
from scipy.spatial.distance import cdist

from ...fitting.estimator import require_positive
from ...fitting.field import Findings
from ...fitting.planar import PlaneData, PlaneEstimator
from ...numerics.noise import Noise, Weights, least_noise
from ...numerics.search import Curve, scan
from ...runtime.arrays import Array
from ...runtime.messages import InputError, Message, msg
from ...runtime.progress import Progress
from ..kernels.distances import Points, arc, diameter
from ..kernels.ridge import Ridge, best_damping, patches, trials_around
from ..kernels.settings import require_length, unused
from .nodes import LEAST_NODES, MOST_NODES, given_nodes, spread_nodes
from .quadrics import Basis, MultiquadricSurface

_PATCH_STATIONS = 200
# Of the stations, when Hardy's nodes are chosen. The rest are needed to measure the misfit.
_LARGEST_SHARE_AS_NODES = 0.6
# The best of many counts fits noise a little: it lowers the error by up to this share, over the stations.
_GAIN_BY_CHANCE = 3.0
_FEW_NODES_NOTE = msg(
    "There are fewer nodes than stations. The map shows no detail finer than the nodes, and its sigmas "
    "leave that error out: they are too narrow at faults and volcanoes."
)


class Variant(Enum):
    TIKHONOV = 0
    HARDY = 1
    HARDY_EXACT = 2


@dataclass(frozen=True)
class Multiquadric(PlaneEstimator):
    """Each component is a sum of √(r² + δ²) about a number of `nodes` (Peng et al. 2019). None is chosen.

    variant: "tikhonov" has δ = 0 and a ridge, `lambda_e` and `lambda_n` in km². "hardy" has no ridge, fewer
    nodes than stations, and δ = `smoothing` in km. "hardy_exact" is that with a node at every station.
    weights: "choose", "equal" or "stated". node_points: the nodes, as pairs of longitude and latitude.

    >>> stations = Stations.from_arrays([0, 1, 0, 1, 0.5], [0, 0, 1, 1, 0.4], [0, 4, 0, 4, 2], 0, 0.01, 0.01)
    >>> field = Multiquadric("hardy", smoothing=900, nodes=4).fit(stations)
    >>> print(evaluate(field, 0.5, 0.5)["dilat"].round())
    36.0
    """

    variant: Variant = Variant.TIKHONOV
    lambda_e: float | None = None
    lambda_n: float | None = None
    smoothing: float | None = None
    nodes: int | None = None
    weights: Weights = Weights.CHOOSE
    node_points: Sequence[Sequence[float]] | None = None

    citations = (
        "Peng, Z., Wang, B., Shao, Y. and Li, E. (2019). Calculation of crustal horizontal strain in central "
        "North China based on refined multiquadric function and the spherical integral strain method. "
        "Earthquake Research in China (中国地震) 35(1), 76–83.",
        "Hardy, R. L. (1978). The application of multiquadric equations and point mass anomaly models to "
        "crustal movement studies. NOAA Technical Report.",
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        require_positive(or_zero=True, lambda_e=self.lambda_e, lambda_n=self.lambda_n)
        require_length(or_zero=True, smoothing=self.smoothing)
        if self.nodes is not None and not LEAST_NODES <= self.nodes <= MOST_NODES:
            raise InputError(
                "NODES is {nodes}, but must be from {least} to {most:,}. Leave it empty to have it chosen.",
                nodes=self.nodes,
                least=LEAST_NODES,
                most=MOST_NODES,
            )

    def fit_plane(self, data: PlaneData, progress: Progress) -> tuple[MultiquadricSurface, Findings]:
        hardy, nodes = self.variant is not Variant.TIKHONOV, self._fixed_nodes(data)
        basis, noise, lambdas = (self._hardy if hardy else self._tikhonov)(data, nodes, progress)
        surface = MultiquadricSurface(basis, noise, lambdas, progress)
        if hardy:
            settings = replace(
                self, smoothing=basis.smoothing, nodes=len(basis.nodes) if nodes is None else None
            )
        else:
            settings = replace(self, lambda_e=lambdas[0], lambda_n=lambdas[1])
        findings = Findings(
            settings,
            chosen={
                "node_count": len(basis.nodes),
                "noise_e_mm_yr": float(np.sqrt(surface.variances[0])),
                "noise_n_mm_yr": float(np.sqrt(surface.variances[1])),
                "tau_mm_yr": noise.tau if np.isfinite(noise.tau) else None,
            },
            warnings=self._unused(len(basis.nodes)),
            notes=[_FEW_NODES_NOTE] if len(basis.nodes) < len(data.xy) else [],
            diagnostics=partial(self._diagnostics, surface, noise, lambdas),
        )
        return surface, findings

    def _diagnostics(
        self, used: MultiquadricSurface, noise: Noise, lambdas: Sequence[float], progress: Progress
    ) -> tuple[dict[str, Curve], dict[Variant, MultiquadricSurface]]:
        """The leave-one-out error against each setting, and both forms. The other chooses its settings."""
        basis, hardy = used.basis, self.variant is not Variant.TIKHONOV
        curves = (
            _hardy_curves(basis, noise, progress)
            if hardy
            else _lambda_curves(basis, noise, lambdas, progress)
        )
        if self.variant is Variant.HARDY_EXACT or self.node_points is not None:
            curves.pop("nodes", None)
        return curves, {
            each: used
            if each is self.variant
            else Multiquadric(each, weights=self.weights).fit_plane(basis.data, progress.quiet())[0]
            for each in dict.fromkeys((Variant.TIKHONOV, Variant.HARDY, self.variant))
        }

    def _fixed_nodes(self, data: PlaneData) -> Array | None:
        stations = Points.on_sphere(data.places).position
        if self.variant is Variant.HARDY_EXACT:
            return stations
        if self.node_points is None:
            return None
        return given_nodes(stations, np.array(self.node_points, dtype=float).reshape(-1, 2))

    def _noise(self, data: PlaneData, error: Callable[[Noise], float] | None = None) -> Noise:
        """Weights that are to be chosen get the least error, or without one a first guess."""
        stated = data.stations.variance
        if self.weights is not Weights.CHOOSE:
            return Noise(stated, np.inf if self.weights is Weights.EQUAL else 0.0)
        return Noise.best(stated, error) if error else Noise.first_guess(stated)

    def _tikhonov(
        self, data: PlaneData, nodes: Array | None, progress: Progress
    ) -> tuple[Basis, Noise, Sequence[float]]:
        stations = Points.on_sphere(data.places).position
        if nodes is None:
            nodes = stations if self.nodes is None else spread_nodes(stations, self.nodes)
        if len(nodes) > len(stations) and 0 in (self.lambda_e, self.lambda_n):
            raise InputError(
                "With λ = 0, {count} stations cannot determine {nodes} nodes. "
                "Raise λ (LAMBDA_E, LAMBDA_N) or lower 'Nodes' (NODES), or leave them empty.",
                count=len(stations),
                nodes=len(nodes),
            )
        basis = Basis(data, nodes, 0.0)
        groups = [
            (some, arc(cdist(stations[some], stations[some], "sqeuclidean")))
            for some in patches(data.xy, _PATCH_STATIONS)
        ]

        def error(noise: Noise) -> float:
            ridges = [
                Ridge(design[:, None], data.velocity[some, None], noise.weights[some], progress)
                for some, design in groups
            ]
            return best_damping(ridges, data.stations.spacing**2)[1]

        progress.step(0)
        noise = self._noise(data, error)
        ridge, lambdas = basis.ridge(noise, progress), []
        for index, given in progress.part(0.2, 0.9).each(list(enumerate((self.lambda_e, self.lambda_n)))):
            component = partial(ridge.error, sets=slice(index, index + 1))
            lambdas.append(scan(component, *ridge.dampings, factor=30) if given is None else given)
        return basis, noise, lambdas

    def _hardy(
        self, data: PlaneData, nodes: Array | None, progress: Progress
    ) -> tuple[Basis, Noise, Sequence[float]]:
        count, wanted = len(data.xy), self.nodes if nodes is None else len(nodes)
        if wanted is not None and wanted > count:
            raise InputError(
                "Hardy's form needs no more nodes than stations, and there are {nodes} nodes for {count} "
                "stations. Lower 'Nodes' (NODES), leave it empty, or choose the Tikhonov variant.",
                nodes=wanted,
                count=count,
            )
        candidates, guess = _hardy_nodes(data, wanted) if nodes is None else nodes, self._noise(data)

        @cache
        def best(smoothing: float) -> tuple[float, int]:
            progress.check()
            errors = Basis(data, candidates, smoothing).errors_by_count(guess)
            fewest = wanted or LEAST_NODES
            least = float(errors[fewest - 1 :].min())
            rounding = 1e-5 * least_noise(data.stations.variance)
            good = errors[fewest - 1 :] <= least * (1 + _GAIN_BY_CHANCE / len(data.xy)) + rounding
            return least, fewest + int(np.argmax(good))

        progress.step(0)
        smoothing = self.smoothing
        if smoothing is None:
            smoothing = scan(lambda each: best(each)[0], *_smoothing_range(data), factor=3)
        progress.step(0.7)
        error, count = best(smoothing)
        if not np.isfinite(error):
            raise InputError(
                "With δ = {smoothing:g} km, {nodes} kernels are too alike to be told apart. "
                "Lower δ (SMOOTHING) or 'Nodes' (NODES), or leave them empty.",
                smoothing=smoothing,
                nodes=count,
            )
        basis = Basis(data, candidates[:count], smoothing)
        return basis, self._noise(data, lambda noise: basis.errors_by_count(noise)[-1]), (0.0, 0.0)

    def _unused(self, node_count: int) -> list[Message]:
        if self.variant is Variant.TIKHONOV:
            found = unused(msg("only Hardy's form has a smoothing factor."), smoothing=self.smoothing)
        else:
            found = unused(msg("Hardy's form has no λ."), lambda_e=self.lambda_e, lambda_n=self.lambda_n)
        if self.variant is Variant.HARDY_EXACT:
            found += unused(msg("every station is a node."), nodes=self.nodes, node_points=self.node_points)
        elif self.node_points is not None:
            found += unused(msg("NODE_POINTS gives the nodes."), nodes=self.nodes)
            if left := len(self.node_points) - node_count:
                found.append(
                    msg(
                        "{count} of NODE_POINTS are repeated or far from the stations, and were left out.",
                        count=left,
                    )
                )
        return found


def _hardy_nodes(data: PlaneData, count: int | None) -> Array:
    most = max(LEAST_NODES, int(_LARGEST_SHARE_AS_NODES * len(data.xy)))
    return spread_nodes(Points.on_sphere(data.places).position, count or most)


def _smoothing_range(data: PlaneData) -> tuple[float, float]:
    return data.stations.spacing / 10, 3 * diameter(data.xy)


def _lambda_curves(
    basis: Basis, noise: Noise, lambdas: Sequence[float], progress: Progress
) -> dict[str, Curve]:
    ridge, curves = basis.ridge(noise, progress), {}
    for (index, name), share in progress.split(list(enumerate(("lambda_e", "lambda_n")))):
        error = partial(ridge.error, sets=slice(index, index + 1))
        curves[name] = Curve.of(error, lambdas[index], trials_around(lambdas[index], ridge, 13), share)
    return curves


def _hardy_curves(basis: Basis, noise: Noise, progress: Progress) -> dict[str, Curve]:
    more = max((basis.nodes, _hardy_nodes(basis.data, None)), key=len)
    by_count = replace(basis, nodes=more).errors_by_count(noise)
    return {
        "nodes": Curve.of(
            lambda count: by_count[min(int(count), len(more)) - 1],
            len(basis.nodes),
            np.geomspace(LEAST_NODES, len(more), 30).round(),
            progress.quiet(),
        ),
        "smoothing": Curve.of(
            lambda smoothing: replace(basis, smoothing=smoothing).errors_by_count(noise)[-1],
            basis.smoothing,
            np.geomspace(*_smoothing_range(basis.data), 15),
            progress,
        ),
    }
