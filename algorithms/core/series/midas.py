"""MIDAS (Blewitt et al. 2016): the median slope between positions one year apart."""

from __future__ import annotations

import numpy as np

from ..data.positions import LEAST_SIGMA, Positions, Trend, robust_sigma
from ..runtime.arrays import Array
from ..runtime.messages import InputError

_TOLERANCE = 0.0015  # years: about half a day
_LEAST_PAIRS = 10
_TRIM = 2.0
# The paper's: each position serves about four pairs, and noise correlated in time triples the error.
_PAIRS_PER_POSITION = 4
_REALISM = 3.0


def midas_trend(series: Positions) -> Trend:
    years = series.years
    stretches = np.split(np.arange(len(series)), np.flatnonzero(np.diff(series.segment)) + 1)
    # Pairing both ways in time treats the two ends of a series alike.
    forward = [rows[_pairs(years[rows])] for rows in stretches]
    backward = [rows[::-1][_pairs(-years[rows[::-1]])] for rows in stretches]
    first, second = np.vstack(forward + backward).T
    if len(first) < _LEAST_PAIRS:
        raise InputError(
            "MIDAS needs {needed} pairs of days that are a year apart with no step between, and it has "
            "{count}. Try seasonal least squares.",
            needed=_LEAST_PAIRS,
            count=len(first),
        )
    slopes = (series.position[second] - series.position[first]) / (years[second] - years[first])[:, None]
    velocity, sigma = np.array([_trimmed_median(column) for column in slopes.T]).T
    line = np.outer(years, velocity)
    levels = np.array([np.median((series.position - line)[rows], axis=0) for rows in stretches])
    return Trend(velocity, sigma, 0.0, line + levels[series.segment], np.ones(len(series), dtype=bool))


def _pairs(years: Array) -> Array:
    """Each position with the one a year later or, failing that, with the next later one not yet lent."""
    year_on = np.searchsorted(years, years + 1 - _TOLERANCE)
    first = np.flatnonzero(year_on < len(years))
    second = year_on[first]
    spare = 0
    for index in np.flatnonzero(years[second] - years[first] > 1 + _TOLERANCE).tolist():
        second[index] = max(second[index], spare)
        spare = (second[index] + 1) % len(years)
    return np.column_stack([first, second])


def _trimmed_median(slopes: Array) -> tuple[float, float]:
    deviations = slopes - np.median(slopes)
    kept = slopes[np.abs(deviations) <= _TRIM * robust_sigma(deviations)]
    median = float(np.median(kept))
    sigma = np.sqrt(np.pi / 2) * robust_sigma(kept - median) / np.sqrt(len(kept) / _PAIRS_PER_POSITION)
    return median, max(_REALISM * float(sigma), LEAST_SIGMA)
