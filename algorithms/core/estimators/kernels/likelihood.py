"""The restricted likelihood of collocation's model, as a function of the signal's and the noise's sizes.

One reduction to tridiagonal form, a third of the work of finding eigenvectors, makes each further trial
of the sizes linear in the number of stations.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import lapack

from ...numerics.covariances import Shape
from ...numerics.noise import STATED_DOF, Noise
from ...numerics.search import descend, scan
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from .signal import Frame, Signal

_LARGEST_CONDITION = 1e11
# Noise alone lowers the deviance by this much less than one time in twenty: χ² with 3 degrees of freedom.
_LEAST_EVIDENCE = 7.8


@dataclass(frozen=True)
class Model:
    """Everything about the signal and the noise of the two components."""

    shapes: Sequence[Shape]
    amplitudes: Sequence[float]  # (mm/yr)²
    noise: Noise
    variance: float  # of a station of weight 1
    deviance: float  # −2 ln likelihood, less a constant
    evidence: float  # by how much the deviance is below that of noise alone

    @property
    def has_signal(self) -> bool:
        return self.evidence >= _LEAST_EVIDENCE


class _Component:
    def __init__(self, matrix: Array, root_weights: Array, columns: Array) -> None:
        """`matrix` is overwritten. `columns` are carried into the basis in which it is tridiagonal."""
        matrix *= root_weights
        matrix *= root_weights[:, None]
        # Only what a constant leaves of the signal can be told from the trend.
        unit = root_weights / np.linalg.norm(root_weights)
        total, mean = float(np.linalg.norm(matrix)), matrix @ unit
        visible = np.sqrt(max(total**2 - 2 * mean @ mean + (unit @ mean) ** 2, 1e-12 * total**2))
        # Of signal to noise. A ratio within a standard error of zero cannot be ruled out, so the sigmas
        # allow for that much signal even where none is seen.
        self.lowest, self.highest = 1 / visible, _LARGEST_CONDITION / total
        work = 64 * len(matrix)
        packed, self._diagonal, self._beside, scales, _ = lapack.dsytrd(
            matrix.T, lower=1, lwork=work, overwrite_a=1
        )
        self.columns = columns * root_weights[:, None]
        self.columns[1:] = lapack.dormqr("L", "T", packed[1:, :-1], scales, self.columns[1:], work)[0]

    def normal(self, ratio: float, columns: Array) -> tuple[Array, float]:
        """With C = ratio × matrix + I: the columns' products through C⁻¹, and ln det C."""
        pivots, _, solved, failed = lapack.dptsv(ratio * self._diagonal + 1, ratio * self._beside, columns)
        return columns.T @ solved, np.inf if failed else float(np.log(pivots).sum())


class Likelihood:
    def __init__(self, frame: Frame, shapes: Sequence[Shape], noise: Noise, progress: Progress) -> None:
        self._shapes, self._noise = shapes, noise
        trend, velocity = frame.station_trend, frame.velocity
        # Taking out the plain trend changes nothing but the size of the rounding errors.
        rest = velocity - trend @ np.linalg.lstsq(np.concatenate(trend), velocity.ravel(), rcond=None)[0]
        columns = np.hstack(np.concatenate([trend, rest[:, :, None]], axis=2))
        reduced = {}
        for shape in dict.fromkeys(shapes):
            progress.check()
            reduced[shape] = _Component(Signal(frame, shape).matrix(), np.sqrt(noise.weights), columns)
        self._components = [reduced[shape] for shape in shapes]
        self._columns = [np.hsplit(each.columns, 2)[index] for index, each in enumerate(self._components)]
        self._dof = velocity.size - trend.shape[2]
        self._log_weights = 2 * float(np.log(noise.weights).sum())

    def best(self, *, equal: bool = False) -> Model:
        """The likeliest sizes. With `equal`, both components have the same amplitude."""
        first, second = self._components
        low, high = max(first.lowest, second.lowest), min(first.highest, second.highest)
        common = scan(lambda ratio: self._deviance([ratio, ratio])[0], low, high, factor=30)
        ratios = [common, common]
        for index in () if equal else (0, 1, 0):
            component = self._components[index]

            def score(ratio: float, index: int = index) -> float:
                return self._deviance([*ratios[:index], ratio, *ratios[index + 1 :]])[0]

            ratios[index] = descend(score, ratios[index], component.lowest, component.highest, factor=1.6)
        return self._model(ratios)

    def given(self, amplitudes: Sequence[float]) -> Model:
        """The likeliest noise beside a signal of these amplitudes."""

        def ratios(variance: float) -> list[float]:
            pairs = zip(amplitudes, self._components)
            return [min(max(size / variance, each.lowest), each.highest) for size, each in pairs]

        least, most = self._noise.least_variance, 4 * self._deviance([0, 0])[1]
        variance = scan(lambda variance: self._deviance(ratios(variance), variance)[0], least, most)
        return self._model(ratios(variance), variance)

    def _model(self, ratios: Sequence[float], variance: float | None = None) -> Model:
        deviance, variance = self._deviance(ratios, variance)
        evidence = self._deviance([0, 0])[0] - deviance
        amplitudes = [ratio * variance for ratio in ratios]
        return Model(self._shapes, amplitudes, self._noise, variance, deviance, evidence)

    def _deviance(self, ratios: Sequence[float], variance: float | None = None) -> tuple[float, float]:
        """Also the noise's variance, which is the likeliest unless it is given."""
        (first, first_log), (second, second_log) = (
            each.normal(ratio, columns)
            for each, ratio, columns in zip(self._components, ratios, self._columns)
        )
        normal = first + second
        normal[-1, -1] += self._noise.stated_misfit
        factor, failed = lapack.dpotrf(normal, lower=1)
        if failed:
            return np.inf, np.inf
        pivots = factor.diagonal() ** 2
        if variance is None:
            variance = self._noise.variance(pivots[-1] - self._noise.stated_misfit, self._dof)
        determinants = first_log + second_log + np.log(pivots[:-1]).sum() - self._log_weights
        spread = (self._dof + STATED_DOF) * np.log(variance) + pivots[-1] / variance
        return float(determinants + spread), float(variance)
