"""How noisy each station really is, judged against what the other stations predict for it."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ...data.stations import LEAST_NOISE
from ...fitting.planar import PlaneData
from ...numerics.spline_system import LeftOut, applied, trace
from ...runtime.arrays import Array

# A station's variance is the usual one times one of these, with shares that are learnt.
_INFLATIONS = 4.0 ** np.arange(10)
_USUAL_SHARES = np.array([1000, 200, 40, 10, 4, 2, 1, 0.5, 0.3, 0.2]) / 1258
_STATIONS_BEHIND_USUAL_SHARES = 10
_STATIONS_BEHIND_STATED_SIGMAS = 0.5
_STEPS = 12
_NEIGHBOURS, _GROSS = 8, 10.0


@dataclass(frozen=True)
class Noise:
    """The covariance of a station is inflation × (scale × stated + floor × I)."""

    stated: Array  # (n, 2, 2)
    scale: float
    floor: float  # τ², in (mm/yr)²
    inflation: Array
    shares: Array = field(default_factory=_USUAL_SHARES.copy)

    @property
    def usual(self) -> Array:
        return self.scale * self.stated + self.floor * np.eye(2)

    @property
    def ordinary(self) -> Array:
        """The covariance that a station would have, were it as good as most."""
        return self.usual * np.median(self.inflation)

    @property
    def typical_variance(self) -> float:
        return float(np.median(trace(self.usual))) / 2

    def weights(self, components: int) -> Array:
        """The inverse covariances; for one component, of the mean of the two variances."""
        covariance = self.inflation[:, None, None] * self.usual
        return np.linalg.inv(covariance) if components == 2 else 2 / trace(covariance)[:, None, None]

    @property
    def weight(self) -> Array:
        """1 for a station as good as most, and near 0 for a blunder."""
        return np.minimum(np.median(self.inflation) / self.inflation, 1)

    def log_prior(self, inflation: Array) -> Array:
        return np.interp(np.log(inflation), np.log(_INFLATIONS), np.log(self.shares))

    def learnt(self, left_out: LeftOut) -> Noise:
        """Steps of expectation-maximisation on the likelihood of the leave-one-out residuals."""
        expected = left_out.covariance + self.usual
        whitened = applied(np.linalg.inv(expected), left_out.residuals)
        # For a station that alone fixes a gradient both are huge, and rounding can make them negative.
        square = np.abs((left_out.residuals * whitened).sum(axis=1) * trace(expected) / 4)[:, None]
        predicted = np.abs(trace(left_out.covariance))[:, None] / 2
        parts = np.column_stack([trace(self.stated) / 2, np.ones(len(square))])
        sizes, shares = np.array([self.scale, self.floor]), self.shares
        # A residual beyond the widest class has no more say in the sizes than one inside it.
        beyond = np.maximum(square / (predicted + (parts @ sizes)[:, None] * _INFLATIONS[-1]), 1)
        square = square / beyond
        for _ in range(_STEPS):
            total = predicted + np.outer(parts @ sizes, _INFLATIONS)
            odds = -np.log(total) - square / total
            chances = shares * np.exp(odds - odds.max(axis=1, keepdims=True))
            chances /= chances.sum(axis=1, keepdims=True)
            shares = chances.sum(axis=0) + _STATIONS_BEHIND_USUAL_SHARES * _USUAL_SHARES
            shares /= shares.sum()
            say = chances * _INFLATIONS / total
            seen, due = (sizes * (each.sum(axis=1) @ parts) for each in (say * square / total, say))
            prior = _STATIONS_BEHIND_STATED_SIGMAS
            sizes = (sizes * seen + prior * np.array([1, sizes[1]])) / (due + prior)
            sizes[1] = max(sizes[1], LEAST_NOISE**2)
        # The one Gaussian that moves the fit as far as the mixture does.
        ratio = predicted / (parts @ sizes)[:, None]
        pull = chances / (ratio + _INFLATIONS)
        inflation = beyond[:, 0] * (pull @ _INFLATIONS) / pull.sum(axis=1)
        return Noise(self.stated, sizes[0], sizes[1], inflation, shares)


def gross_inflation(data: PlaneData) -> Array:
    """1, but for stations so far from their neighbours' median that they would wreck a first fit."""
    if len(data.xy) <= _NEIGHBOURS:
        return np.ones(len(data.xy))
    near = data.stations.tree.query(data.stations.tree.data, k=_NEIGHBOURS + 1)[1][:, 1:]
    middle = np.median(data.velocity[near], axis=1)
    spread = np.median(np.linalg.norm(data.velocity[near] - middle[:, None], axis=2), axis=1)
    miss, variance = np.hypot(*(data.velocity - middle).T), data.stations.variance
    gross = miss > _GROSS * (spread + np.median(spread) + np.sqrt(variance))
    return np.where(gross, _GROSS * miss**2 / variance, 1)
