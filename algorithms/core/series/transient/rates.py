"""Each station's transient rate on every day: the slope of its positions in a moving window."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.signal import fftconvolve

from ...data.positions import YEAR, Positions, day_number, robust_sigma
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from ..seasonal import day_weights
from .daily import Daily, nan_median

# A window is a Gaussian bell, four sigmas wide.
SIGMAS_IN_WINDOW = 4
_LEAST_INFORMATION = 0.15  # of a station's usual; a window that is half empty has 0.18
_LEAST_NOISE = 0.05  # mm in a window
_QUIETEST = 0.7  # of the network's usual noise: a station that seems better has mostly been lucky
_ROUNDS = 4
# Squared rates, in sigmas, that have half the weight in the steady motion: a station's, and its neighbours'.
_OWN_UNREST, _LOCAL_UNREST = 12.0, 5.0


@dataclass(frozen=True, eq=False)
class Rates:
    """Less the steady rate, the seasons, and the median of the network on each day."""

    window: float  # days
    day: Array  # (t,) whole days, evenly spaced
    rate: Array  # (t, n, 2) east and north, mm/yr; 0 where there is none
    weight: Array  # (t, n): 1/σ² of each component; 0 where there is no rate
    shared: Array  # (t, 2): that median. It is noise, or an event as wide as the network

    @property
    def ratio(self) -> Array:
        """In sigmas."""
        return self.rate * np.sqrt(self.weight)[:, :, None]

    @cached_property
    def noise(self) -> float:
        """The stations' usual sigma."""
        return float(np.median(self.weight[self.weight > 0])) ** -0.5

    @cached_property
    def shared_noise(self) -> float:
        return float(np.mean(robust_sigma(self.shared[self.weight.any(axis=1)])))

    def blur(self, row: int) -> Array:
        """About what the window takes from the (n, 2) rates of the very moment: half their curvature."""
        step = max(1, round(self.window / SIGMAS_IN_WINDOW / (self.day[1] - self.day[0])))
        rows = np.clip([row - step, row + step], 0, len(self.day) - 1)
        return (self.rate[row] - self.rate[rows].mean(axis=0)) * self.weight[rows].all(axis=0)[:, None]


def stride(window: float) -> int:
    """Days between rates that miss nothing."""
    return max(1, int(window / SIGMAS_IN_WINDOW))


def window_rates(daily: Daily, neighbours: Array, window: float, step: int, progress: Progress) -> Rates:
    """On every `step`-th day.

    A station's noise is the scatter of its own rates, so it holds whatever is correlated in time.
    """
    series, sigma = daily.series, window / SIGMAS_IN_WINDOW
    first, last = day_number(daily.shared.day[[0, -1]])
    day = np.arange(first, last + 1, step)
    slopes, information = np.zeros((len(day), len(series), 2)), np.zeros((len(day), len(series)))
    for index, one in enumerate(progress.part(0, 0.7).each(series)):
        slopes[:, index], information[:, index] = _slopes(one, sigma, day)
    angle = 2 * np.pi * day / YEAR
    steady = np.column_stack([angle**0, *(wave(k * angle) for k in (1, 2) for wave in (np.sin, np.cos))])
    known = np.where(information > 0, 1, np.nan)[:, :, None]
    rate, trust, shared = slopes, information, _slopes(daily.shared, sigma, day)[0][:, None]
    # Events would bend the steady motion towards themselves, so it is fitted to the quiet days.
    for _ in progress.part(0.7, 1).each(range(_ROUNDS)):
        median = nan_median(rate * known, 1)[:, None]
        rate, shared = rate - median, shared + median
        rate -= _fitted(steady, rate, trust)
        shared -= _fitted(steady, shared, trust.sum(axis=1, keepdims=True) ** 2)
        squares = information * (rate**2).sum(axis=2)
        variance = nan_median(squares * known[:, :, 0], 0) / (2 * np.log(2))
        least = max(_QUIETEST**2 * np.median(variance), (_LEAST_NOISE * YEAR / window) ** 2)
        weight = information / np.maximum(variance, least)
        own = weight * (rate**2).sum(axis=2)
        local = (
            sum(np.minimum(own, 2 * _OWN_UNREST)[:, others] for others in neighbours.T) / neighbours.shape[1]
        )
        trust = information / (1 + (own / _OWN_UNREST) ** 2) / (1 + (local / _LOCAL_UNREST) ** 4)
    return Rates(window, day, np.nan_to_num(rate * known), weight, shared[:, 0])


def _slopes(series: Positions, sigma: float, day: Array) -> tuple[Array, Array]:
    """In mm/yr, with what they are worth beside the station's usual ones. None is taken across a step."""
    reach = int(np.ceil(4 * sigma))
    lag = np.arange(reach, -reach - 1, -1)[:, None]
    bell = np.exp(-((lag / sigma) ** 2) / 2)
    rows, segment, weight = day_number(series.day), series.segment, day_weights(series.sigma)
    weighted = weight[:, None] * np.column_stack([np.ones(len(series)), series.position])
    sums = np.zeros((len(day), 3))  # of t², t·east and t·north, about their means
    for index in range(segment[-1] + 1):
        own = rows[segment == index] - rows[segment == index][0]
        filled = np.zeros((own[-1] + 1, 3))
        filled[own] = weighted[segment == index]
        moments = fftconvolve(filled[:, None], (bell * lag ** np.arange(3))[:, :, None], axes=0)
        at = day - rows[segment == index][0] + reach
        near = (at >= 0) & (at < len(moments))
        level, slope, square = np.swapaxes(moments[at[near]], 0, 1)
        centre = slope[:, :1] / np.maximum(level[:, :1], 1e-6)
        sums[near] += np.column_stack(
            [square[:, 0] - centre[:, 0] * slope[:, 0], (slope - centre * level)[:, 1:]]
        )
    usual = np.median(weight) * np.sum(bell * lag**2) / np.median(np.diff(rows))
    information = sums[:, 0] / usual
    information[(information < _LEAST_INFORMATION) | (day < rows[0]) | (day > rows[-1])] = 0
    return YEAR * sums[:, 1:] / np.where(information > 0, sums[:, 0], np.inf)[:, None], information


def _fitted(model: Array, values: Array, weight: Array) -> Array:
    """Of (t, n, 2) values, each station by weighted least squares of its own."""
    count = model.shape[1]
    normal = (weight.T @ (model[:, :, None] * model[:, None]).reshape(len(model), -1)).reshape(
        -1, count, count
    )
    right = (model.T @ (weight[:, :, None] * values).reshape(len(model), -1)).reshape(count, -1, 2)
    ridge = (1e-3 * normal[:, :1, :1] + 1e-9) * np.eye(count)
    coefficients = np.linalg.solve(normal + ridge, np.swapaxes(right, 0, 1))
    return (model @ np.swapaxes(coefficients, 0, 1).reshape(count, -1)).reshape(values.shape)
