"""A line with annual and semi-annual terms and steps, by least squares in time-correlated noise."""

from __future__ import annotations

import numpy as np

from ..data.positions import LEAST_SIGMA, Positions, Trend
from ..runtime.arrays import Array
from .noise import fit_in_noise
from .trajectory import design, inliers, require_redundancy, sees_seasons

# A velocity's error comes from slow noise, so means of a few weeks lose nothing and cost far less.
_MEANS = 120
_LONGEST_MEAN = 45  # days; the semi-annual term must survive


def seasonal_trend(series: Positions) -> Trend:
    seasonal = sees_seasons(series)
    used = inliers(series, seasonal=seasonal)
    model = design(series, seasonal=seasonal)
    # A short stretch between steps may have lost all its days.
    model = model[:, model[used].any(axis=0)]
    kept = series.take(used)
    group, weight = _groups(kept), day_weights(kept.sigma)
    total = np.bincount(group, weight)

    def means(columns: Array) -> Array:
        return np.column_stack([np.bincount(group, weight * column) / total for column in columns.T])

    day = means(kept.day[:, None])[:, 0]
    # The interval that has the same spread in time: n for n days in a row.
    width = np.sqrt(12 * means((kept.day - day[group])[:, None] ** 2)[:, 0] + 1)
    mean_model = means(model[used])
    require_redundancy(mean_model)
    estimates = fit_in_noise(mean_model, means(kept.position), total, day, width)
    coefficients = np.column_stack([estimate.coefficients for estimate in estimates])
    fitted = model @ coefficients
    sigma = np.sqrt(np.maximum([estimate.variance for estimate in estimates], LEAST_SIGMA**2))
    return Trend(coefficients[0], sigma, _correlation(means(kept.position - fitted[used])), fitted, used)


def _groups(series: Positions) -> Array:
    """Runs of days to average. None crosses a step."""
    if len(series) <= _MEANS:
        return np.arange(len(series))
    observed = np.minimum(np.diff(series.day), _LONGEST_MEAN).sum()
    period = (series.day - series.day[0] + 0.5) // min(np.ceil(observed / _MEANS), _LONGEST_MEAN)
    return np.concatenate([[0], np.cumsum((np.diff(period) > 0) | (np.diff(series.segment) > 0))])


def day_weights(sigma: Array) -> Array:
    """Stated sigmas tell good days from bad ones, though not the size of the noise."""
    stated = np.isfinite(sigma) & (sigma > 0)
    weight = np.ones(len(sigma))
    if stated.any():
        weight[stated] = np.clip(np.median(sigma[stated]) / sigma[stated], 1e-3, 2) ** 2
    return weight


def _correlation(residuals: Array) -> float:
    """From the changes between means, which are nearly independent where the means are not."""
    east, north = np.diff(residuals[:, :2], axis=0).T
    return float(east @ north / (np.sqrt((east @ east) * (north @ north)) + 1e-6) * (1 - 2 / len(east)))
