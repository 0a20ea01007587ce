"""Least-squares collocation: a rigid rotation, a correlated signal and noise (Biagi and Dermanis)."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property, partial
from typing import Callable, Optional

import numpy as np

from ...fitting.field import Findings
from ...fitting.planar import PlaneData, PlaneEstimator
from ...io.network_errors import NetworkErrors, read_network_errors
from ...numerics.covariances import Gaussian, Matern, Quadric, Shape
from ...numerics.noise import Noise
from ...numerics.search import descend, scan
from ...runtime.messages import Message, msg
from ...runtime.progress import Progress
from ..citations import BIAGI_DERMANIS, CHEN_2016
from ..kernels.distances import Points, diameter
from ..kernels.kriging import Kriging
from ..kernels.likelihood import Likelihood, Model
from ..kernels.settings import check_against_network, require_length, unused
from ..kernels.signal import Frame, principal_angle
from .empirical import EmpiricalCovariance
from .legendre import Bands, LegendreSeries
from .network_noise import fit_with_network_noise, with_sigmas_of

_LARGEST_EXACT_RESIDUAL = 0.01  # mm/yr
Lengths = Optional[tuple[float, float]]  # of the two components; None for the Legendre covariance


class Covariance(Enum):
    CHOOSE = 0
    GAUSSIAN = 1
    HIRVONEN = 2
    MATERN = 3
    LEGENDRE = 4


class Fit(Enum):
    LIKELIHOOD = 0
    EMPIRICAL = 1


_SHAPES: dict[Covariance, Callable[[float], Shape]] = {
    Covariance.GAUSSIAN: Gaussian,
    Covariance.HIRVONEN: lambda length: Quadric(length, -1),
    Covariance.MATERN: Matern,
}


@dataclass(frozen=True)
class Collocation(PlaneEstimator):
    """The best linear prediction under a covariance that is learnt from the data (Biagi and Dermanis).

    covariance: "choose", "gaussian", "hirvonen", "matern" or "legendre". length: its length in km, or None.
    fit_: "likelihood" or "empirical". exact: passes through every station.
    decorrelate: first turns the components so that they are uncorrelated.
    errors: the path of an ERRORS file, which replaces the stations' sigmas.
    two_lengths: east and north each have their own length, `length` and `length_n`, and are not turned.

    >>> stations = Stations.from_arrays([0, 1, 0, 1, 0.5], [0, 0, 1, 1, 0.4], [0, 4, 0, 4, 2], 0, 0.01, 0.01)
    >>> print(evaluate(Collocation("gaussian", length=2000).fit(stations), 0.5, 0.5)["dilat"].round())
    36.0
    """

    covariance: Covariance = Covariance.CHOOSE
    fit_: Fit = Fit.LIKELIHOOD
    length: float | None = None
    exact: bool = False
    decorrelate: bool = True
    errors: NetworkErrors | None = None
    two_lengths: bool = False
    length_n: float | None = None

    citations = (BIAGI_DERMANIS, CHEN_2016)

    def __post_init__(self) -> None:
        super().__post_init__()
        if isinstance(self.errors, (str, os.PathLike)):
            object.__setattr__(self, "errors", read_network_errors(self.errors))
        require_length(length=self.length, length_n=self.length_n)
        object.__setattr__(self, "two_lengths", self.two_lengths or self.length_n is not None)

    def fit_plane(self, data: PlaneData, progress: Progress) -> tuple[Kriging, Findings]:
        if self.errors is not None:
            data = with_sigmas_of(self.errors, data)
        given = {"length": self.length, "length_n": self.length_n}
        if self.covariance is Covariance.LEGENDRE:
            warnings = unused(msg("the Legendre covariance has no length."), **given)
        else:
            warnings = [each for pair in given.items() for each in check_against_network(data, *pair)]
        search = _Search(self, data, progress)
        lengths, noise = search.lengths(progress.part(0, 0.75))
        family = min(lengths, key=lambda family: search.score(family, lengths[family], noise))
        shapes = search.shapes(family, lengths[family])
        progress.step(0.75)
        model = search.model(shapes, search.noise(shapes))
        progress.step(0.9)
        if self.errors is None:
            kriging = Kriging(search.frame, model, exact=self.exact)
        else:
            rescale = self.fit_ is Fit.LIKELIHOOD
            kriging = fit_with_network_noise(
                search.frame, model, self.errors, progress, exact=self.exact, rescale=rescale
            )
        tried = {
            each: (length, search.model(search.shapes(each, length), noise))
            for each, length in lengths.items()
        }
        east, north = lengths[family] or (None, None)
        findings = Findings(
            replace(self, covariance=family, length=east, length_n=north if self.two_lengths else None),
            chosen={
                "signal_mm_yr": np.sqrt(kriging.model.amplitudes).tolist(),
                "first_component_azimuth": float(90 - np.degrees(search.frame.angle)) % 180,
                **kriging.summary(),
            },
            warnings=[*warnings, *kriging.warnings(), *self._inexact(kriging)],
            diagnostics=partial(self._diagnostics, kriging, tried),
            euler_vector=kriging.euler_vector()[0],
        )
        return kriging, findings

    def _diagnostics(
        self, used: Kriging, tried: dict[Covariance, tuple[Lengths, Model]], progress: Progress
    ) -> Diagnostics:
        search, candidates = _Search(self, used.frame.data, progress), {}
        for family, (length, model) in progress.each(list(tried.items())):
            errors = Kriging(used.frame, model, exact=self.exact).left_out_residuals()
            candidates[family] = length, model.deviance, float(np.sqrt(np.mean(errors**2)))
        expected = None
        if self.fit_ is Fit.LIKELIHOOD:
            expected = EmpiricalCovariance.expected(used.frame, used.model.amplitudes, used.model.shapes)
        return Diagnostics(search.empirical, expected, search.legendre, candidates)

    def _inexact(self, kriging: Kriging) -> list[Message]:
        if self.exact and (largest := _largest_residual(kriging)) > _LARGEST_EXACT_RESIDUAL:
            return [
                msg(
                    "This covariance is too smooth to pass through every station: it misses one by "
                    "{largest:.2g} mm/yr, and may swing widely between them. Choose the Matérn covariance or "
                    "a shorter length (LENGTH), or switch off exact interpolation (EXACT).",
                    largest=largest,
                )
            ]
        return []


@dataclass(frozen=True)
class Diagnostics:
    empirical: EmpiricalCovariance
    expected: EmpiricalCovariance | None  # of the covariance that was used, less the rotation
    legendre: Sequence[LegendreSeries]
    # The length, the deviance and the leave-one-out RMS of each family that was tried.
    candidates: dict[Covariance, tuple[Lengths, float, float]]


class _Search:
    """Chooses the covariance. The noise is chosen last, so that a run given the covariance finds it again."""

    def __init__(self, settings: Collocation, data: PlaneData, progress: Progress) -> None:
        angle = principal_angle(data.velocity) if settings.decorrelate and not settings.two_lengths else 0.0
        self.frame = Frame(data, Points.on_sphere, angle)
        self._settings, self._progress = settings, progress.quiet()
        self._spacing, self._diameter = data.stations.spacing, diameter(data.xy)
        self._models: dict[tuple[Sequence[Shape], float], Model] = {}

    @cached_property
    def empirical(self) -> EmpiricalCovariance:
        return EmpiricalCovariance.of(self.frame)

    @cached_property
    def legendre(self) -> tuple[LegendreSeries, ...]:
        return tuple(self.empirical.legendre(Bands.resolved_by(self._spacing, self._diameter)))

    def shapes(self, family: Covariance, lengths: Lengths) -> Sequence[Shape]:
        return self.legendre if lengths is None else tuple(map(_SHAPES[family], lengths))

    def lengths(self, progress: Progress) -> tuple[dict[Covariance, Lengths], Noise]:
        """The best length for each family in question, and the noise under which they were compared."""
        families, given = self._families(), self._settings.length
        noise = Noise.first_guess(self.frame.data.stations.variance)
        if len(families) > 1 or (given is None and families != [Covariance.LEGENDRE]):
            noise = self.noise((Matern(given or 8 * self._spacing),) * 2)
        return {family: self._lengths(family, noise) for family in progress.each(families)}, noise

    def score(self, family: Covariance, lengths: Lengths, noise: Noise) -> float:
        model = self.model(self.shapes(family, lengths), noise)
        if not self._settings.exact:
            return model.deviance
        # The likelihood judges a smoothing fit, so an exact one is judged by its own predictions.
        kriging = Kriging(self.frame, model, exact=True)
        return float(np.hypot(*kriging.left_out_residuals().T).mean()) + 1000 * _largest_residual(kriging)

    def noise(self, shapes: Sequence[Shape]) -> Noise:
        return Noise.best(self.frame.data.stations.variance, lambda noise: self.model(shapes, noise).deviance)

    def model(self, shapes: Sequence[Shape], noise: Noise) -> Model:
        if (shapes, noise.tau) not in self._models:
            likelihood = Likelihood(self.frame, shapes, noise, self._progress)
            by_curve = self._settings.fit_ is Fit.EMPIRICAL
            model = likelihood.given(self.empirical.amplitudes(shapes)) if by_curve else likelihood.best()
            self._models[shapes, noise.tau] = model
        return self._models[shapes, noise.tau]

    def _families(self) -> list[Covariance]:
        settings = self._settings
        if settings.covariance is not Covariance.CHOOSE:
            return [settings.covariance]
        with_legendre = settings.fit_ is Fit.EMPIRICAL and not (settings.length or settings.length_n)
        return [*_SHAPES, Covariance.LEGENDRE] if with_legendre else [*_SHAPES]

    def _lengths(self, family: Covariance, noise: Noise) -> Lengths:
        if family is Covariance.LEGENDRE:
            return None
        settings = self._settings
        common = settings.length or self._best_length(family, noise, lambda each: (each, each))
        if not settings.two_lengths:
            return common, common
        north = settings.length_n or self._best_length(family, noise, lambda each: (common, each))
        return settings.length or self._best_length(family, noise, lambda each: (each, north)), north

    def _best_length(self, family: Covariance, noise: Noise, both: Callable[[float], Lengths]) -> float:
        # A signal much shorter than the stations' spacing cannot be told from noise.
        low, high = self._spacing * (0.05 if self._settings.exact else 0.5), 10 * self._diameter
        if self._settings.fit_ is Fit.EMPIRICAL:
            return scan(lambda length: self.empirical.misfit(self.shapes(family, both(length))), low, high, 2)
        start = self._spacing * (8 if family is Covariance.MATERN else 1 if self._settings.exact else 4)
        return descend(lambda length: self.score(family, both(length), noise), start, low, high, 2)


def _largest_residual(kriging: Kriging) -> float:
    return float(np.abs(kriging.residuals()).max())
