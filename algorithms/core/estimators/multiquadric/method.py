"""Multiquadric functions: Hardy's, and the form that Peng et al. (2019) regularise."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cache, partial

import numpy as np
from scipy.spatial.distance import cdist

from ...fitting.estimator import require_positive
from ...fitting.field import Findings
from ...fitting.planar import PlaneData, PlaneEstimator
from ...numerics.noise import Noise
from ...numerics.search import Curve, scan
from ...runtime.arrays import Array
from ...runtime.messages import InputError, Message, msg
from ...runtime.progress import Progress
from ..kernels.distances import Points, arc, diameter
from ..kernels.ridge import Ridge, best_damping, patches, trials_around
from ..kernels.settings import require_length, unused
from .quadrics import Basis, MultiquadricSurface, spread_nodes

_LEAST_NODES = 3
_MOST_NODES = 3000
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


@dataclass(frozen=True)
class Multiquadric(PlaneEstimator):
    """Each component is a sum of √(r² + δ²) about a number of `nodes` (Peng et al. 2019). None is chosen.

    variant: "tikhonov" has δ = 0 and a ridge, `lambda_e` and `lambda_n` in km². "hardy" has no ridge, fewer
    nodes than stations, and δ = `smoothing` in km.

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
        if self.nodes is not None and not _LEAST_NODES <= self.nodes <= _MOST_NODES:
            raise InputError(
                "NODES is {nodes}, but must be from {least} to {most:,}. Leave it empty to have it chosen.",
                nodes=self.nodes,
                least=_LEAST_NODES,
                most=_MOST_NODES,
            )

    def fit_plane(self, data: PlaneData, progress: Progress) -> tuple[MultiquadricSurface, Findings]:
        hardy = self.variant is Variant.HARDY
        basis, noise, lambdas = (self._hardy if hardy else self._tikhonov)(data, progress)
        surface = MultiquadricSurface(basis, noise, lambdas, progress)
        if hardy:
            settings = replace(self, smoothing=basis.smoothing, nodes=len(basis.nodes))
        else:
            settings = replace(self, lambda_e=lambdas[0], lambda_n=lambdas[1])
        findings = Findings(
            settings,
            chosen={
                "node_count": len(basis.nodes),
                "noise_e_mm_yr": float(np.sqrt(surface.variances[0])),
                "noise_n_mm_yr": float(np.sqrt(surface.variances[1])),
                "tau_mm_yr": noise.tau,
            },
            warnings=self._unused(),
            notes=[_FEW_NODES_NOTE] if len(basis.nodes) < len(data.xy) else [],
            diagnostics=partial(self._diagnostics, surface, noise, lambdas),
        )
        return surface, findings

    def _diagnostics(
        self, used: MultiquadricSurface, noise: Noise, lambdas: Sequence[float], progress: Progress
    ) -> tuple[dict[str, Curve], dict[Variant, MultiquadricSurface]]:
        """The leave-one-out error against each setting, and both forms. The other chooses its settings."""
        basis, hardy = used.basis, self.variant is Variant.HARDY
        curves = (
            _hardy_curves(basis, noise, progress)
            if hardy
            else _lambda_curves(basis, noise, lambdas, progress)
        )
        return curves, {
            each: used
            if each is self.variant
            else Multiquadric(each).fit_plane(basis.data, progress.quiet())[0]
            for each in Variant
        }

    def _tikhonov(self, data: PlaneData, progress: Progress) -> tuple[Basis, Noise, Sequence[float]]:
        stations = Points.on_sphere(data.places).position
        if (self.nodes or 0) > len(stations) and 0 in (self.lambda_e, self.lambda_n):
            raise InputError(
                "With λ = 0, {count} stations cannot determine {nodes} nodes. "
                "Raise λ (LAMBDA_E, LAMBDA_N) or lower 'Nodes' (NODES), or leave them empty.",
                count=len(stations),
                nodes=self.nodes,
            )
        basis = Basis(data, stations if self.nodes is None else spread_nodes(stations, self.nodes), 0.0)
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
        noise = Noise.best(data.stations.variance, error)
        ridge, lambdas = basis.ridge(noise, progress), []
        for index, given in progress.part(0.2, 0.9).each(list(enumerate((self.lambda_e, self.lambda_n)))):
            component = partial(ridge.error, sets=slice(index, index + 1))
            lambdas.append(scan(component, *ridge.dampings, factor=30) if given is None else given)
        return basis, noise, lambdas

    def _hardy(self, data: PlaneData, progress: Progress) -> tuple[Basis, Noise, Sequence[float]]:
        count = len(data.xy)
        if self.nodes is not None and self.nodes >= count:
            raise InputError(
                "Hardy's form needs fewer nodes than stations, and there are {nodes} nodes for {count} "
                "stations. Lower 'Nodes' (NODES), leave it empty, or choose the Tikhonov variant.",
                nodes=self.nodes,
                count=count,
            )
        nodes = _hardy_nodes(data, self.nodes)
        guess = Noise.first_guess(data.stations.variance)

        @cache
        def best(smoothing: float) -> tuple[float, int]:
            progress.check()
            errors = Basis(data, nodes, smoothing).errors_by_count(guess)
            fewest = self.nodes or _LEAST_NODES
            least = float(errors[fewest - 1 :].min())
            good = errors[fewest - 1 :] <= least * (1 + _GAIN_BY_CHANCE / len(data.xy)) + 1e-7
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
        basis = Basis(data, nodes[:count], smoothing)
        return (
            basis,
            Noise.best(data.stations.variance, lambda noise: basis.errors_by_count(noise)[-1]),
            (0.0, 0.0),
        )

    def _unused(self) -> list[Message]:
        if self.variant is Variant.HARDY:
            return unused(msg("Hardy's form has no λ."), lambda_e=self.lambda_e, lambda_n=self.lambda_n)
        return unused(msg("only Hardy's form has a smoothing factor."), smoothing=self.smoothing)


def _hardy_nodes(data: PlaneData, count: int | None) -> Array:
    most = max(_LEAST_NODES, int(_LARGEST_SHARE_AS_NODES * len(data.xy)))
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
            np.geomspace(_LEAST_NODES, len(more), 30).round(),
            progress.quiet(),
        ),
        "smoothing": Curve.of(
            lambda smoothing: replace(basis, smoothing=smoothing).errors_by_count(noise)[-1],
            basis.smoothing,
            np.geomspace(*_smoothing_range(basis.data), 15),
            progress,
        ),
    }
