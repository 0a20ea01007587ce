"""The empirical covariance of the two components, and curves fitted to it by least squares."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import nnls

from ...numerics.covariances import Shape
from ...runtime.arrays import Array
from ..kernels.signal import Frame
from .legendre import Bands, LegendreSeries

_MOST_BINS = 30
_LEAST_BINS = 3
_PAIRS_IN_A_BIN = 30


@dataclass(frozen=True)
class EmpiricalCovariance:
    """Mean products of two stations' velocities, by distance. No station is paired with itself."""

    distance: Array  # (k,) km
    covariance: Array  # (2, k) (mm/yr)²
    pairs: Array  # (k,)
    variance: Array  # (2,) at distance zero, noise included

    @classmethod
    def of(cls, frame: Frame) -> EmpiricalCovariance:
        return cls._binned(frame, [np.outer(each, each) for each in frame.velocity])

    @classmethod
    def expected(
        cls, frame: Frame, amplitudes: Sequence[float], shapes: Sequence[Shape]
    ) -> EmpiricalCovariance:
        """What a signal of this covariance would show, once its best rigid rotation is removed."""
        squared = frame.squared_distances()
        signals = [size * shape.value(squared) for size, shape in zip(amplitudes, shapes)]
        bases = np.split(np.linalg.qr(np.concatenate(frame.station_trend))[0], 2)
        of_trend = sum(basis.T @ signal @ basis for basis, signal in zip(bases, signals))
        for basis, signal in zip(bases, signals):
            removed = (signal @ basis - basis @ of_trend / 2) @ basis.T
            signal -= removed + removed.T
        return cls._binned(frame, signals)

    @classmethod
    def _binned(cls, frame: Frame, products: Sequence[Array]) -> EmpiricalCovariance:
        """From each component's (n, n) products."""
        first, second = np.triu_indices(len(frame.data.xy), 1)
        distance = np.sqrt(frame.squared_distances()[first, second])
        # Far pairs stand on opposite rims, and show little but the trend that was removed.
        reach = 1.001 * np.percentile(distance, 70)
        near = distance < reach
        count = int(np.clip(near.sum() // _PAIRS_IN_A_BIN, _LEAST_BINS, _MOST_BINS))
        # Bins are narrow at short distances, which decide the gradient.
        bins = (count * (distance[near] / reach) ** (2 / 3)).astype(int)
        if count > _LEAST_BINS:
            # The first bins may hold only a few pairs.
            bins = np.maximum(bins, np.partition(bins, _PAIRS_IN_A_BIN)[_PAIRS_IN_A_BIN])
        pairs = np.bincount(bins)
        columns = [distance[near], *(each[first[near], second[near]] for each in products)]
        sums = np.array([np.bincount(bins, values) for values in columns])
        means = sums[:, pairs > 0] / pairs[pairs > 0]
        return cls(
            means[0], means[1:], pairs[pairs > 0], np.array([each.diagonal().mean() for each in products])
        )

    def amplitudes(self, shapes: Sequence[Shape]) -> list[float]:
        return [
            float(self._fit(shape.value(self.distance**2)[:, None], row)[0])
            for shape, row in zip(shapes, self.covariance)
        ]

    def misfit(self, shapes: Sequence[Shape]) -> float:
        """Of these shapes at their best amplitudes, as a share of the sum of squares."""
        curves = [
            size * shape.value(self.distance**2) for size, shape in zip(self.amplitudes(shapes), shapes)
        ]
        left, whole = (
            np.sum((self._weights * each) ** 2) for each in (self.covariance - curves, self.covariance)
        )
        return float(left / whole) if whole else 0.0

    def legendre(self, bands: Bands) -> list[LegendreSeries]:
        """For each component, by non-negative least squares."""
        columns, series = bands.values(self.distance**2), []
        for row in self.covariance:
            sizes = self._fit(columns, row)
            series.append(
                LegendreSeries(bands, sizes / sizes.sum() if sizes.any() else np.eye(len(sizes))[0])
            )
        return series

    @property
    def _weights(self) -> Array:
        """Many pairs make a bin surer, and a short distance makes it matter more."""
        return np.sqrt(self.pairs) / np.maximum(self.distance, self.distance[-1] / 20)

    def _fit(self, columns: Array, covariance: Array) -> Array:
        weights = self._weights / self._weights.max()
        return nnls(columns * weights[:, None], covariance * weights, maxiter=100 * columns.shape[1])[0]
