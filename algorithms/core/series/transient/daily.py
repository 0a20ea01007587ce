"""The series of a network without what would pass for motion: spikes, jumps, shared noise."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import maximum_filter1d, uniform_filter1d

from ...data.positions import Positions, day_number, robust_sigma
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from ..trajectory import LEAST_SCATTER, SPIKE, design, running_median

_SHARED_DAYS = 181
_LEAST_SHARING = 3  # stations on a day
# Positions on each side of a jump, and of the quickest slow slip, from which it must be told.
_SIDE, _RAMP = 10, 3
_LEAST_JUMP = 5.0  # in sigmas of a day
_EARTHQUAKE = 3  # neighbours that jump together


@dataclass(frozen=True, eq=False)
class Daily:
    series: list[Positions]  # east and north, less a line, seasons and steps
    shared: Positions  # what was taken from them all
    jumps: list[Array]  # for each, the days of the steps that were not listed


def cleaned(series: Sequence[Positions], neighbours: Array, progress: Progress) -> Daily:
    """Unlike for a velocity, days far from the line stay: they may be the event."""
    rest = [_less_trajectory(one) for one in progress.part(0, 0.2).each(series)]
    rest, shared = _less_shared(rest, progress.quiet())
    rest = [_less_spikes(one) for one in progress.part(0.2, 0.6).each(rest)]
    jumps = [_jumps(one) for one in progress.part(0.6, 0.8).each(rest)]
    # Farther from an earthquake the jumps are too small to be seen one by one, but not all together.
    quakes = _earthquakes(jumps, neighbours)
    stepped = [one.with_steps(np.union1d(own, quakes)) for one, own in zip(rest, jumps)]
    return Daily(
        [_less_trajectory(one) for one in progress.part(0.8, 1).each(stepped)],
        shared.with_steps(quakes),
        jumps,
    )


def nan_median(values: Array, axis: int) -> Array:
    """0 where there are no values. numpy's own warns there, and is slow."""
    ordered, count = np.sort(values, axis), np.isfinite(values).sum(axis, keepdims=True)
    low, high = (np.take_along_axis(ordered, at, axis) for at in (np.maximum(count - 1, 0) // 2, count // 2))
    return np.nan_to_num((low + high).squeeze(axis) / 2)


def _less_trajectory(series: Positions) -> Positions:
    model, position = design(series, seasonal=True), series.position[:, :2]
    return replace(series, position=position - model @ np.linalg.lstsq(model, position, None)[0])


def _less_shared(series: Sequence[Positions], progress: Progress) -> tuple[list[Positions], Positions]:
    """Its quick part, which would reach the rates through each station's own gaps. The rest goes later."""
    first = min(day_number(one.day[0]) for one in series)
    rows = [day_number(one.day) - first for one in series]
    quick = np.full((max(each[-1] for each in rows) + 1, len(series), 2), np.nan, dtype=np.float32)
    for index, one in enumerate(progress.each(series)):
        filled = np.zeros((len(quick), 3))
        filled[rows[index]] = np.column_stack([one.position, np.ones(len(one))])
        means = uniform_filter1d(filled, _SHARED_DAYS, axis=0, mode="constant")[rows[index]]
        quick[rows[index], index] = one.position - means[:, :2] / means[:, 2:]
    shared = nan_median(quick, 1) * (np.isfinite(quick).sum(axis=1) >= _LEAST_SHARING)
    rest = [replace(one, position=one.position - shared[own]) for one, own in zip(series, rows)]
    return rest, Positions("", "", first + np.arange(len(shared)) + 0.5, shared, np.ones(len(shared)))


def _scatter(series: Positions) -> Array:
    return np.maximum(robust_sigma(np.diff(series.position, axis=0)) / np.sqrt(2), LEAST_SCATTER)


def _less_spikes(series: Positions) -> Positions:
    local = series.position - running_median(series.position, series.segment)
    return series.take((np.abs(local) <= SPIKE * _scatter(series)).all(axis=1))


def _jumps(series: Positions) -> Array:
    """Where a large step fits better than any ramp does."""
    time = np.arange(2 * _SIDE) - _SIDE + 0.5
    ramps = [np.clip((time - lag) / half, -1, 1) for half in (_RAMP, _SIDE) for lag in (0, -1, 1, -2, 2)]
    shapes = np.array([np.sign(time), *ramps])
    shapes -= shapes.mean(axis=1, keepdims=True)
    shapes /= np.linalg.norm(shapes, axis=1, keepdims=True)
    first = np.arange(len(series) - 2 * _SIDE + 1)
    runs = (series.position / _scatter(series))[first[:, None] + np.arange(2 * _SIDE)]
    explained = ((shapes @ runs) ** 2).sum(axis=2)
    step = explained[:, 0]
    found = (step > _LEAST_JUMP**2 * _SIDE / 2) & (step > explained[:, 1:].max(axis=1))
    after = first[found & (step == maximum_filter1d(step, _SIDE))] + _SIDE
    return series.day[after]


def _earthquakes(jumps: Sequence[Array], neighbours: Array) -> Array:
    quakes = set()
    for own, others in zip(jumps, neighbours):
        near = np.concatenate([own, *(jumps[other] for other in others)])
        quakes |= {day for day in own.tolist() if np.sum(np.abs(near - day) < 1.5) >= _EARTHQUAKE}
    return np.array(sorted(quakes))
