"""Biagi and Dermanis: a plain line at each station, and one covariance between stations for all days."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg import cholesky

from ..data.positions import LEAST_SIGMA, Positions, Trend, day_number
from ..numerics.products import gram
from ..runtime.arrays import Array
from ..runtime.messages import LimitError
from ..runtime.progress import Progress
from .trajectory import design, inliers, require_redundancy

MAX_NETWORK = 3_000
_DAYS_AT_ONCE = 256
_LEAST_SHRINKAGE = 0.002


@dataclass(frozen=True, eq=False)
class Scatter:
    """What the covariance needs of one station's line."""

    day: Array  # whole days, in order
    residuals: Array  # (n, 2)
    influence: Array  # (n,) of each day on the slope, per year


def line_trend(series: Positions) -> Trend:
    used = inliers(series, seasonal=False)
    model = design(series, seasonal=False)
    require_redundancy(model[used])
    solver = np.linalg.pinv(model[used])
    coefficients = solver @ series.position[used]
    fitted = model @ coefficients
    residuals = (series.position - fitted)[used]
    covariance = residuals.T @ residuals / (len(residuals) - model.shape[1]) * (solver[0] @ solver[0])
    sigma = np.sqrt(np.maximum(covariance.diagonal(), LEAST_SIGMA**2))
    return Trend(coefficients[0], sigma, covariance[0, 1] / (sigma[0] * sigma[1]), fitted, used)


def scatter_of(series: Positions, trend: Trend) -> Scatter:
    return Scatter(
        day_number(series.day[trend.used]),
        (series.position - trend.fitted)[trend.used, :2],
        np.linalg.pinv(design(series, seasonal=False)[trend.used])[0].copy(),
    )


def check_network(count: int) -> None:
    if count > MAX_NETWORK:
        raise LimitError(
            "The network covariance is limited to {limit:,} stations. "
            "Put the series of one region in a folder of their own, or choose another method.",
            limit=MAX_NETWORK,
        )


def velocity_correlation(stations: Sequence[Scatter], progress: Progress) -> Array:
    """The (2n, 2n) correlation between the slopes: that of the residuals times that of the influences.

    Two stations' residuals are compared on the days that they share. With gaps the result need not be
    positive definite; it then moves towards the one with zeros in the gaps, which is, and is weaker.
    """
    products, shared, overlap = _sums(stations, progress.part(0, 0.8))
    filled = _normalised(products)
    shrinkage = _shrinkage(filled, _for_components(shared))
    filled *= _for_components(_normalised(overlap))
    dilution = _for_components(_normalised(np.maximum(shared, 1)))
    for trust in progress.part(0.8, 1).each([1, 0.75, 0.5, 0.25, 0]):
        correlation = (1 - shrinkage) * filled * (1 - trust + trust / dilution)
        np.fill_diagonal(correlation, 1)
        if _is_positive(correlation - shrinkage / 2 * np.eye(len(correlation))):
            break
    return correlation


def _sums(stations: Sequence[Scatter], progress: Progress) -> tuple[Array, Array, Array]:
    """Over the days that two stations share: products of residuals, the count, products of influences."""
    count = len(stations)
    days = np.unique(np.concatenate([station.day for station in stations]))
    products, (shared, overlap) = np.zeros((2 * count, 2 * count)), np.zeros((2, count, count))
    for start in progress.each(range(0, len(days), _DAYS_AT_ONCE)):
        some = days[start : start + _DAYS_AT_ONCE]
        residuals, (present, influence) = np.zeros((len(some), count, 2)), np.zeros((2, len(some), count))
        for index, station in enumerate(stations):
            own = slice(*np.searchsorted(station.day, [some[0], some[-1] + 1]))
            rows = np.searchsorted(some, station.day[own])
            residuals[rows, index] = station.residuals[own]
            present[rows, index], influence[rows, index] = 1, station.influence[own]
        residuals = residuals.reshape(len(some), -1)
        products += gram(residuals.T)
        shared += gram(present.T)
        overlap += gram(influence.T)
    return products, shared, overlap


def _shrinkage(correlation: Array, shared: Array) -> float:
    """The share of the correlations that is chance (Schäfer and Strimmer 2005).

    Left in, it would make some patterns of velocity look free of error, above all with few days.
    """
    chance = np.sum((1 - correlation**2) ** 2 / np.where(shared > 0, shared, np.inf))
    found = np.sum(correlation**2) - np.sum(correlation.diagonal() ** 2)
    return float(np.clip(chance / max(found, 1e-12), _LEAST_SHRINKAGE, 1))


def _normalised(products: Array) -> Array:
    size = np.sqrt(np.maximum(products.diagonal(), 1e-12))
    return products / size / size[:, None]


def _for_components(by_station: Array) -> Array:
    return by_station.repeat(2, axis=0).repeat(2, axis=1)


def _is_positive(matrix: Array) -> bool:
    try:
        cholesky(matrix, check_finite=False)
    except np.linalg.LinAlgError:
        return False
    return True
