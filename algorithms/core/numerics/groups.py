"""Means over numbered groups of values."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array

_STRAY = 4.5  # median deviations, which is three sigmas


def group_means(group: Array, values: Array, weights: Array | None = None) -> Array:
    """Of the values that are not NaN, for groups numbered from 0. NaN for a group that has none."""
    weights = np.isfinite(values) * (1.0 if weights is None else weights)
    total = np.bincount(group, weights)
    return np.bincount(group, np.nan_to_num(values) * weights) / np.where(total > 0, total, np.nan)


def group_medians(group: Array, values: Array) -> Array:
    """The lower of two middle values, so that a step stays sharp. No number may be without values."""
    counts, ordered = np.bincount(group), values[np.lexsort((values, group))]
    return ordered[np.cumsum(counts) - counts // 2 - 1]


def not_stray(group: Array, values: Array) -> Array:
    """Whether each value is near its group's median. At least half of each group are."""
    deviations = np.abs(values - group_medians(group, values)[group])
    spread = group_medians(group, deviations)
    # The spread of a few values is often far too small by chance.
    return deviations <= _STRAY * np.maximum(spread, np.median(spread))[group]


def squares(columns: Array, rows: Array) -> Array:
    """Numbers from 0 for the unit squares in which places lie."""
    columns, rows = (np.floor(each).astype(np.int64) for each in (columns, rows))
    key = (rows - rows.min()) * (np.ptp(columns) + 1) + columns - columns.min()
    return np.unique(key, return_inverse=True)[1]
