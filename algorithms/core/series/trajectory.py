"""The model of a station's motion, and the positions that do not follow it."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import median_filter

from ..data.positions import Positions, robust_sigma
from ..runtime.arrays import Array
from ..runtime.messages import InputError

_WINDOW = 21  # positions
LEAST_SCATTER = 0.1  # mm
# In robust sigmas: from the running median, and from the model.
SPIKE = 4.5
_EXCURSION = 6.0
# A jump is worth a warning if it is both this large and this unusual.
_LEAST_JUMP = 4.0  # mm
_UNUSUAL_JUMP = 7.0
_LEAST_DOF = 4


def design(series: Positions, *, seasonal: bool) -> Array:
    """Columns: time in years, a level for each stretch between steps, then annual and semi-annual terms."""
    segment = series.segment
    columns = [series.years, *(segment == index for index in range(segment[-1] + 1))]
    if seasonal:
        angle = 2 * np.pi * series.years
        columns += [wave(cycles * angle) for cycles in (1, 2) for wave in (np.sin, np.cos)]
    return np.column_stack(columns)


def sees_seasons(series: Positions) -> bool:
    """Campaigns that return in the same months cannot tell the seasons from the level."""
    return len(series) >= 24 and len(np.unique(np.floor(series.years % 1 * 12))) >= 8


def require_redundancy(model: Array) -> None:
    if len(model) - model.shape[1] < _LEAST_DOF:
        raise InputError(
            "It has {count} usable days, too few for a velocity, its steps and its sigma.", count=len(model)
        )


def inliers(series: Positions, *, seasonal: bool) -> Array:
    """Which days to keep: neither spikes, nor far from the model horizontally."""
    model = design(series, seasonal=seasonal)
    require_redundancy(model)
    keep = np.ones(len(series), dtype=bool)
    # The scatter of a few positions says too little to judge one of them.
    if len(series) < _WINDOW:
        return keep
    for _ in range(5):
        residuals = series.position - model @ np.linalg.lstsq(model[keep], series.position[keep], None)[0]
        local = residuals - running_median(residuals, series.segment)
        level = residuals[:, :2] - np.median(residuals[:, :2], axis=0)
        previous, keep = keep, _within(local, SPIKE) & _within(level, _EXCURSION)
        if np.sum(keep != previous) <= len(keep) // 1000:
            break
    return keep


def unlisted_step(series: Positions, fitted: Array) -> tuple[float, float] | None:
    """The day and size in mm of the most striking horizontal jump that the model lacks, if there is one."""
    if len(series) < 10 * _WINDOW:
        return None
    residuals = (series.position - fitted)[:, :2]
    level = running_median(residuals, np.zeros(len(series), dtype=int))
    jumps = level[_WINDOW:] - level[:-_WINDOW]
    # Across a long gap, ordinary wander looks like a jump.
    lapse = series.day[_WINDOW:] - series.day[:-_WINDOW]
    usual = np.maximum(robust_sigma(jumps), _LEAST_JUMP / _UNUSUAL_JUMP)
    score = np.abs(jumps / usual).max(axis=1) / np.where(lapse > 5 * np.median(lapse), 2, 1)
    start = int(score.argmax())
    if score[start] < _UNUSUAL_JUMP:
        return None
    nearby = slice(max(start - _WINDOW // 2, 0), start + _WINDOW + _WINDOW // 2)
    side = np.sign((residuals[nearby] - level[start] - jumps[start] / 2) @ jumps[start])
    first_after = np.cumsum(side)[:-1].argmin() + 1
    return float(series.day[nearby][first_after]), float(np.hypot(*jumps[start]))


def running_median(values: Array, segment: Array) -> Array:
    # Padded here, since scipy's own mirroring fails on a stretch much shorter than the window.
    half = _WINDOW // 2
    stretches = np.split(values, np.flatnonzero(np.diff(segment)) + 1)
    padded = (np.pad(stretch, ((half, half), (0, 0)), mode="reflect") for stretch in stretches)
    return np.vstack([median_filter(stretch, size=(_WINDOW, 1))[half:-half] for stretch in padded])


def _within(deviations: Array, sigmas: float) -> Array:
    return (np.abs(deviations) <= sigmas * np.maximum(robust_sigma(deviations), LEAST_SCATTER)).all(axis=1)
