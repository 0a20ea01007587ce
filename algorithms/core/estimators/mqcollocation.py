"""Collocation with a multiquadric kernel in the covariance's place (Chen et al. 2016)."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum
from functools import partial

import numpy as np

from ..fitting.field import Findings
from ..fitting.planar import PlaneData, PlaneEstimator
from ..numerics.covariances import Quadric
from ..numerics.noise import Noise
from ..numerics.search import descend
from ..runtime.arrays import Array, significant
from ..runtime.messages import msg
from ..runtime.progress import Progress
from .citations import CHEN_2016
from .kernels.distances import Points, diameter
from .kernels.kriging import Kriging
from .kernels.likelihood import Likelihood, Model
from .kernels.settings import check_against_network, require_length
from .kernels.signal import Frame


class Kernel(Enum):
    CHOOSE = 0
    MINUS_THREE_HALVES = 1
    MINUS_ONE = 2
    MINUS_HALF = 3
    HALF = 4
    ONE = 5
    THREE_HALVES = 6


@dataclass(frozen=True)
class _Form:
    label: str
    exponent: float
    terms: int  # of the polynomial trend that makes its variances positive
    first_smoothing: float  # to try, in station spacings


_FORMS = {
    Kernel.MINUS_THREE_HALVES: _Form("−3/2", -1.5, 0, 5),
    Kernel.MINUS_ONE: _Form("−1", -1, 0, 4),
    Kernel.MINUS_HALF: _Form("−1/2", -0.5, 0, 3),
    Kernel.HALF: _Form("1/2", 0.5, 1, 2),
    Kernel.ONE: _Form("1", 1, 1, 1),
    Kernel.THREE_HALVES: _Form("3/2", 1.5, 3, 1),
}
_POLYNOMIAL = msg(
    "The kernel with exponent 1 is a polynomial: it gives one even strain for the whole network, "
    "whatever δ (SMOOTHING) is, and its sigmas are those of that mean and not of each place."
)


@dataclass(frozen=True)
class MultiquadricCollocation(PlaneEstimator):
    """Collocation with (r² + δ²) to a power as the signal's covariance (Chen et al. 2016).

    kernel: the power: "choose", "minus_three_halves", "minus_one", "minus_half", "half", "one" or
    "three_halves". smoothing: δ in km, or None to choose.

    >>> stations = Stations.from_arrays([0, 1, 0, 1, 0.5], [0, 0, 1, 1, 0.4], [0, 4, 0, 4, 2], 0, 0.01, 0.01)
    >>> print(evaluate(MultiquadricCollocation("three_halves").fit(stations), 0.5, 0.5)["dilat"].round())
    36.0
    """

    kernel: Kernel = Kernel.CHOOSE
    smoothing: float | None = None

    citations = (CHEN_2016,)
    # A linear trend takes three stations, and leave-one-out one more.
    minimum_stations = 5

    def __post_init__(self) -> None:
        super().__post_init__()
        require_length(smoothing=self.smoothing)

    def fit_plane(self, data: PlaneData, progress: Progress) -> tuple[Kriging, Findings]:
        warnings = check_against_network(data, "smoothing", self.smoothing)
        search, kernel = _Search(data, self.smoothing, progress), self.kernel
        if kernel is Kernel.CHOOSE:
            # Likelihoods cannot be compared between kernels, whose trends differ.
            errors = {each: search.error(each) for each in progress.part(0, 0.85).each(list(_FORMS))}
            kernel = min(errors, key=lambda each: round(errors[each], 6))
        progress.step(0.85 if self.kernel is Kernel.CHOOSE else 0)
        smoothing = search.smoothing(kernel)
        progress.step(0.9)
        kriging = Kriging(
            search.frame(kernel), search.model(kernel, smoothing, search.noise(kernel, smoothing))
        )
        findings = Findings(
            replace(self, kernel=kernel, smoothing=smoothing),
            chosen={"exponent": _FORMS[kernel].exponent, **kriging.summary()},
            warnings=[*warnings, *kriging.warnings(), *([_POLYNOMIAL] if kernel is Kernel.ONE else [])],
            diagnostics=partial(_all_kernels, data, self.smoothing, kernel, kriging),
            euler_vector=kriging.euler_vector()[0],
        )
        return kriging, findings


def each_kernel() -> dict[str, MultiquadricCollocation]:
    """By its exponent."""
    return {form.label: MultiquadricCollocation(kernel) for kernel, form in _FORMS.items()}


class _Search:
    """δ and the sizes of signal and noise by likelihood, for any kernel."""

    def __init__(self, data: PlaneData, smoothing: float | None, progress: Progress) -> None:
        self._data, self._given, self._progress = data, smoothing, progress.quiet()
        self._frames = {
            form.terms: Frame(data, Points.in_plane, terms=form.terms) for form in _FORMS.values()
        }
        self._models: dict[tuple[Kernel, float, float], Model] = {}

    def frame(self, kernel: Kernel) -> Frame:
        return self._frames[_FORMS[kernel].terms]

    def model(self, kernel: Kernel, smoothing: float, noise: Noise) -> Model:
        key = (kernel, smoothing, noise.tau)
        if key not in self._models:
            # With the power 1, δ only adds a constant, which the trend takes.
            length = diameter(self._data.xy) if kernel is Kernel.ONE else smoothing
            shapes = [Quadric(length, _FORMS[kernel].exponent)] * 2
            self._models[key] = Likelihood(self.frame(kernel), shapes, noise, self._progress).best(equal=True)
        return self._models[key]

    def noise(self, kernel: Kernel, smoothing: float) -> Noise:
        variance = self._data.stations.variance
        return Noise.best(variance, lambda noise: self.model(kernel, smoothing, noise).deviance)

    def smoothing(self, kernel: Kernel) -> float:
        spacing = self._data.stations.spacing
        start = significant(_FORMS[kernel].first_smoothing * spacing)
        if self._given or kernel is Kernel.ONE:
            return self._given or start
        noise, low, high = self._common_noise(), spacing / 4, 3 * diameter(self._data.xy)
        return descend(lambda smoothing: self.model(kernel, smoothing, noise).deviance, start, low, high, 2)

    def trial(self, kernel: Kernel) -> Kriging:
        return Kriging(self.frame(kernel), self.model(kernel, self.smoothing(kernel), self._common_noise()))

    def error(self, kernel: Kernel) -> float:
        return float(np.hypot(*self.trial(kernel).left_out_residuals().T).mean())

    def _common_noise(self) -> Noise:
        """The noise under which kernels and δ are compared."""
        return self.noise(Kernel.THREE_HALVES, significant(self._data.stations.spacing))


@dataclass(frozen=True)
class KernelTrial:
    exponent: str
    smoothing: float | None
    used: bool
    residuals: Array
    left_out: Array


def _all_kernels(
    data: PlaneData, smoothing: float | None, used: Kernel, fitted: Kriging, progress: Progress
) -> list[KernelTrial]:
    search, trials = _Search(data, smoothing, progress), []
    for kernel in progress.each(list(_FORMS)):
        kriging = fitted if kernel is used else search.trial(kernel)
        smoothing = None if kernel is Kernel.ONE else search.smoothing(kernel)
        residuals = kriging.residuals(), kriging.left_out_residuals()
        trials.append(KernelTrial(_FORMS[kernel].label, smoothing, kernel is used, *residuals))
    return trials
