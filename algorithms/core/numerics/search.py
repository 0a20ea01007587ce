"""Finding a positive setting with few trials, since each trial costs a factorisation."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..runtime.arrays import Array, significant
from ..runtime.progress import Progress

Score = Callable[[float], float]

# Scores closer than this are equal, so that rounding errors never steer a search.
_TIE = 1e-7


def descend(score: Score, start: float, low: float, high: float, factor: float = 2.5) -> float:
    """The nearest minimum: steps downhill by `factor`, then takes the vertex of a parabola.

    Trials are rounded as a user would type them, so that the result can be given back as a setting.
    """
    scores: dict[float, float] = {}

    def trial(value: float) -> float:
        value = significant(min(max(value, low), high))
        if value not in scores:
            scores[value] = score(value)
        return value

    def is_better(value: float, than: float) -> bool:
        return scores[value] < scores[than] - _TIE

    best = trial(start)
    for step in (factor, 1 / factor):
        first = best
        while is_better(onward := trial(best * step), best):
            best = onward
        if best != first:
            break
    tried = sorted(scores)
    around = tried[max(tried.index(best) - 1, 0) :][:3]
    if len(around) < 3 or around[1] != best or not np.isfinite([scores[each] for each in around]).all():
        return best
    curvature, slope, _ = np.polyfit(np.log(np.divide(around, best)), [scores[each] for each in around], 2)
    if curvature <= _TIE:
        return best
    vertex = trial(float(np.clip(best * np.exp(-slope / (2 * curvature)), around[0], around[2])))
    return vertex if is_better(vertex, best) else best


def scan(score: Score, low: float, high: float, factor: float = 10.0) -> float:
    """For a score that may have several minima: descends from the best of trials `factor` apart."""
    trials = np.geomspace(high, low, max(2, round(np.log(high / low) / np.log(factor)) + 1))
    scores = np.array([score(significant(each)) for each in trials])
    return descend(score, trials[np.argmax(scores <= scores.min() + _TIE)], low, high, np.sqrt(factor))


class Curve(NamedTuple):
    """A score against a setting."""

    settings: Array
    scores: Array
    chosen: float

    @classmethod
    def of(cls, score: Score, chosen: float, trials: Array, progress: Progress) -> Curve:
        trials = np.unique([significant(each) for each in (*trials, chosen) if each > 0])
        return cls(trials, np.array([score(each) for each in progress.each(trials.tolist())]), chosen)
