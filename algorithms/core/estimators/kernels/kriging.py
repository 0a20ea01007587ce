"""Prediction by collocation: trend by generalised least squares, then the signal, with their errors."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from scipy.linalg import block_diag, cho_solve, cholesky, lapack

from ...geodesy.euler import pole_summary
from ...geodesy.motion import Motion, independent, joined, separate_design
from ...geodesy.plane import Places
from ...numerics.products import gram, product
from ...runtime.arrays import Array, sandwich
from ...runtime.messages import Message, msg
from .likelihood import Model
from .signal import Frame, Signal
from .surface import DenseSurface, whiten

# Stands in for the noise in an exact fit, as a share of the sum of the signal's variances.
# A series of few degrees leaves the matrix singular, and needs one of the larger.
_JITTERS = (1e-13, 1e-10, 1e-7, 1e-5)


class Kriging(DenseSurface[Sequence[Array]]):
    """The factors are one for each component, or one for both if the noise ties them together.

    `network_noise` is a (2n, 2n) covariance, component by component, that replaces the model's noise.
    With `exact`, the noise stays out of the solve and is propagated through it.
    """

    def __init__(
        self, frame: Frame, model: Model, *, exact: bool = False, network_noise: Array | None = None
    ) -> None:
        self.frame, self.model = frame, model
        self._exact, self._network_noise = exact, network_noise
        signals = {shape: Signal(frame, shape) for shape in model.shapes}
        self._signals = [signals[shape] for shape in model.shapes]
        self._tied = network_noise is not None and not exact
        self._alike = len(signals) == 1 and model.amplitudes[0] == model.amplitudes[1] and not self._tied
        factors = self.factorise()
        super().__init__(factors, len(factors[0]))

        trend, velocity = np.concatenate(frame.station_trend), frame.velocity.ravel()
        self._weighted_trend = self._solve(factors, trend)
        normal = cholesky(trend.T @ self._weighted_trend, lower=True)
        self.trend_covariance = cho_solve((normal, True), np.eye(len(normal)))
        self.trend = self.trend_covariance @ (self._weighted_trend.T @ velocity)
        rest = velocity - trend @ self.trend
        self._coefficients = self._solve(factors, rest)
        pivots = np.concatenate([each.diagonal() for each in (*factors, normal)])
        self.deviance = float(2 * np.log(pivots).sum() + rest @ self._coefficients)

    def factorise(self) -> Sequence[Array]:
        first = self._signals[0].matrix()
        second = first if self._signals[1] is self._signals[0] else self._signals[1].matrix()
        blocks = [size * matrix for size, matrix in zip(self.model.amplitudes, (first, second))]
        if self._tied:
            return [_lower(block_diag(*blocks) + self._network_noise)]
        factors = [
            _lower_with_least_jitter(block) if self._exact else _lower(block, self._noise)
            for block in blocks[: 1 if self._alike else 2]
        ]
        return [factors[0], factors[-1]]

    def motion(self, places: Places, factor: Sequence[Array] | None) -> Motion:
        first = self._signals[0].at(places)
        second = first if self._signals[1] is self._signals[0] else self._signals[1].at(places)
        sizes = self.model.amplitudes
        crosses = first[0], second[0]

        def through_stations(columns: Array) -> Array:
            return joined(
                *(
                    product(rows, size * half)
                    for size, rows, half in zip(sizes, crosses, np.split(columns, 2))
                )
            )

        trend = self.frame.trend(places)
        mean, covariance = trend @ self.trend + through_stations(self._coefficients), None
        if factor is not None:
            # What the signal's prediction leaves of the trend is as uncertain as the trend itself.
            left = trend - through_stations(self._weighted_trend)
            covariance = sandwich(left, self.trend_covariance) - self._explained(crosses, factor)
            covariance += independent(sizes[0] * first[1], sizes[1] * second[1])
            if self._exact:
                covariance += self._propagated(crosses, left, factor)
        return Motion(mean, covariance).transformed(self.frame.turn.T)

    def euler_vector(self) -> tuple[Array, Array]:
        """The whole rotation, with its covariance.

        A polynomial trend holds none, so there it is the rotation that fits the stations best.
        """
        stations, axes = self.frame.data.stations, self.frame.euler_axes
        if self.frame.terms:
            fit = np.linalg.pinv(np.concatenate(Frame(self.frame.data, self.frame.embed).station_trend))
            return stations.rotation, sandwich(axes, self._noise_through(fit))
        covariance = self.trend_covariance
        if self._exact:
            covariance = covariance + self._noise_through(covariance @ self._weighted_trend.T)
        return stations.rotation + axes @ self.trend, sandwich(axes, covariance)

    def residuals(self) -> Array:
        """Observed less fitted, (n, 2) east and north."""
        data = self.frame.data
        return self._east_north(data.velocity - self.at(data.places, False).velocity)

    def left_out_residuals(self) -> Array:
        """The same for each station if it had been left out of the fit, in closed form."""
        count, factors = len(self.frame.data.xy), self.factor()
        blocks = np.zeros((count, 2, 2))
        if self._tied:
            blocks[:] = gram(np.swapaxes(_inverse(factors[0]).T.reshape(2, count, -1), 0, 1))
        else:
            diagonals = [(_inverse(each) ** 2).sum(axis=0) for each in factors[: 1 if self._alike else 2]]
            blocks[:, 0, 0], blocks[:, 1, 1] = diagonals[0], diagonals[-1]
        blocks -= sandwich(np.stack(np.split(self._weighted_trend, 2), axis=1), self.trend_covariance)
        errors = np.linalg.pinv(blocks) @ self._coefficients.reshape(2, count).T[:, :, None]
        return self._east_north(errors[:, :, 0] @ self.frame.axes)

    def warnings(self) -> list[Message]:
        if self.model.has_signal:
            return []
        return [
            msg(
                "There is no correlated signal: once the trend is removed, neighbouring stations are no more "
                "alike than noise would make them. The network shows no strain beyond that trend, so do not "
                "read patterns into the map. Denser stations or longer records are needed."
            )
        ]

    def summary(self) -> dict[str, Any]:
        """For `Findings.chosen`."""
        return {
            "noise_mm_yr": float(np.sqrt(self.model.variance)),
            "tau_mm_yr": self.model.noise.tau,
            "correlated_signal": self.model.has_signal,
            **pole_summary(self.euler_vector()[0]),
        }

    @property
    def _noise(self) -> Array:
        return self.model.variance / self.model.noise.weights

    def _east_north(self, vectors: Array) -> Array:
        return (vectors[:, None, :] @ self.frame.data.places.turn)[:, 0]

    def _solve(self, factors: Sequence[Array], right: Array) -> Array:
        parts = zip(factors, np.split(right, len(factors)))
        return np.concatenate([cho_solve((lower, True), part, check_finite=False) for lower, part in parts])

    def _explained(self, crosses: Sequence[Array], factors: Sequence[Array]) -> Array:
        """The part of the signal's covariance that the stations account for."""
        sizes = self.model.amplitudes
        if self._tied:
            return gram(whiten(factors[0], separate_design(sizes[0] * crosses[0], sizes[1] * crosses[1])))
        first = gram(whiten(factors[0], crosses[0]))
        second = first if self._alike else gram(whiten(factors[1], crosses[1]))
        return independent(sizes[0] ** 2 * first, sizes[1] ** 2 * second)

    def _propagated(self, crosses: Sequence[Array], left: Array, factors: Sequence[Array]) -> Array:
        solved = (
            size
            * cho_solve((lower, True), cross.reshape(-1, len(lower)).T, check_finite=False).T.reshape(
                cross.shape
            )
            for size, cross, lower in zip(self.model.amplitudes, crosses, factors)
        )
        return self._noise_through(
            left @ self.trend_covariance @ self._weighted_trend.T + separate_design(*solved)
        )

    def _noise_through(self, weights: Array) -> Array:
        """The covariance of sums of the observations with these (..., k, 2n) weights."""
        if self._network_noise is None:
            # Nothing is smoothed here, so a station is never taken to be better than it is stated to be.
            noise = np.maximum(self._noise, self.model.noise.stated)
            return gram(weights * np.sqrt(np.tile(noise, 2)))
        spread = product(weights, self._network_noise)
        return spread @ np.swapaxes(weights, -1, -2)


def _lower_with_least_jitter(matrix: Array) -> Array:
    for jitter in _JITTERS[:-1]:
        with suppress(np.linalg.LinAlgError):
            return _lower(matrix.copy(), jitter * matrix.trace())
    return _lower(matrix, _JITTERS[-1] * matrix.trace())


def _lower(matrix: Array, diagonal: Array | float = 0.0) -> Array:
    """The factor of `matrix`, which is overwritten, plus a diagonal."""
    matrix[np.diag_indices_from(matrix)] += diagonal
    return cholesky(matrix.T, lower=True, overwrite_a=True, check_finite=False)


def _inverse(lower: Array) -> Array:
    return lapack.dtrtri(lower, lower=1)[0]
