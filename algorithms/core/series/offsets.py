"""Each station's jump at one date, from the weeks around it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..data.positions import LEAST_SIGMA, Positions, Trend, robust_sigma
from ..runtime.arrays import Array
from ..runtime.messages import InputError
from .noise import fit_in_noise

_REACH = 60  # days on either side; too few for the seasons to differ from a line
_LONGEST_GAP, _FEWEST_DAYS = 30, 3
_LEAST_DOF = 4
_DECAYS = (0.3, 1, 3, 10, 30)  # days, of slow motion after the jump
_PLAIN_DECAY = 4.0  # sigmas
_SPIKE, _LEAST_SCATTER = 4.5, 0.1  # robust sigmas; mm


def around(whole: Positions, day: float) -> Positions:
    """The days that tell of the jump. A step that is listed for the same day is that jump."""
    near = replace(whole.take(np.abs(whole.day - day) <= _REACH), steps=np.empty(0))
    series = near.with_steps(np.append(whole.steps[np.abs(whole.steps - day) > 1], day))
    stretch = np.searchsorted(series.steps, series.day) - np.searchsorted(series.steps, day)
    for side in (0, 1):
        lapses = np.abs(series.day[stretch == side] - day)
        if len(lapses) < _FEWEST_DAYS or lapses.min() > _LONGEST_GAP:
            raise InputError(
                "An offset needs {count} days on each side of its date, starting within {gap} days of it, "
                "with no other step between.",
                count=_FEWEST_DAYS,
                gap=_LONGEST_GAP,
            )
    return series


def jump(series: Positions, day: float) -> Trend:
    """Its `velocity` is the jump in mm. Afterslip is fitted where it shows, and is no part of the jump."""
    after = np.maximum(series.day - day, 0)
    others = np.unique(series.day[:, None] > series.steps[series.steps != day], axis=1)
    plain = np.column_stack([after > 0, np.ones(len(series)), series.years, others])
    if len(series) <= plain.shape[1] + _LEAST_DOF:
        raise InputError(
            "It has {count} usable days, too few for an offset and its sigma.", count=len(series)
        )
    models = [np.column_stack([plain, np.log1p(after / decay)]) for decay in _DECAYS]
    model = min(models, key=lambda each: np.abs(_residuals(each, series.position)[:, :2]).sum())
    used = np.ones(len(series), dtype=bool)
    for _ in range(3):
        misses = _residuals(model, series.position, used)
        misses -= np.median(misses, axis=0)
        kept = (np.abs(misses) <= _SPIKE * np.maximum(robust_sigma(misses), _LEAST_SCATTER)).all(axis=1)
        if kept.sum() >= model.shape[1] + _LEAST_DOF and np.ptp(model[kept, 0]) > 0:
            used = kept

    def fitted(columns: Array) -> tuple[Array, Array]:
        """The coefficients, and the sigmas of the first."""
        ones = np.ones(used.sum())
        found = fit_in_noise(columns[used], series.position[used], ones, series.day[used], ones)
        sigma = np.sqrt(np.maximum([each.variance for each in found], LEAST_SIGMA**2))
        return np.column_stack([each.coefficients for each in found]), sigma

    decay, sigma = fitted(model[:, ::-1])
    model = model if np.hypot(*(decay[0] / sigma)[:2]) > _PLAIN_DECAY else plain
    coefficients, sigma = fitted(model)
    return Trend(coefficients[0], sigma, 0.0, model @ coefficients, used)


def _residuals(model: Array, position: Array, used: Array | slice = slice(None)) -> Array:
    return position - model @ np.linalg.lstsq(model[used], position[used], None)[0]
