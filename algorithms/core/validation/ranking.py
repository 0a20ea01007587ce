"""The methods' errors as one table (after Chen et al. 2016), and the verdict on them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..runtime.arrays import Array
from ..runtime.messages import InputError, Message, msg
from .chance import LEVEL, NEGLIGIBLE, neighbourhoods, p_value
from .holdout import Holdout, Trial

# A method with values at less than this share of what another reaches would leave too little to compare on.
_LEAST_COVERAGE = 0.5
_FEWEST_TO_JUDGE_BIAS = 5
WITHOUT_FAULTS = "adaptive without faults"
STATISTICS = ("max", "min", "mean", "rms")


@dataclass(frozen=True)
class Score:
    trial: Trial
    internal: Array  # the trial's residuals at the stations that are compared
    external: Array
    rank: int | None = None
    p_value: float = np.nan  # of its errors against the winner's
    excuse: Message | None = None  # why it has no rank

    @property
    def method(self) -> str:
        return self.trial.method

    @property
    def lengths(self) -> Array:
        return np.linalg.norm(self.external, axis=1)

    @property
    def mean_error(self) -> float:
        return _mean_length(self.external)

    @property
    def bias(self) -> float:
        return float(np.hypot(*self.external.mean(axis=0))) if len(self.external) else np.nan

    @property
    def missing(self) -> int:
        """How many held-out stations it has no value at."""
        return int(np.sum(~_known(self.trial.external)))

    def numbers(self) -> dict[str, float]:
        """By column name. Those of the final fit at its own stations begin with `in_`."""
        return {
            **_statistics(self.external, ""),
            "mean_error": self.mean_error,
            "bias": self.bias,
            "p_value": self.p_value,
            **_statistics(self.internal, "in_"),
            "own_error": _mean_length(self.trial.external[_known(self.trial.external)]),
        }


@dataclass(frozen=True)
class Ranking:
    holdout: Holdout
    scores: Sequence[Score]  # in the order of the trials
    compared: Array  # whether each held-out station has a value from every ranked method

    @classmethod
    def of(cls, holdout: Holdout, trials: Sequence[Trial]) -> Ranking:
        """Scores all on the same stations, so that none gains by having no value at the hard ones."""
        reach = max(int(_known(trial.external).sum()) for trial in trials)
        excuses = {trial.method: _excuse(trial, reach) for trial in trials}
        able = [trial for trial in trials if excuses[trial.method] is None]
        if not able:
            raise InputError(
                "No method could be tested. {method}: {reason}",
                method=trials[0].method,
                reason=excuses[trials[0].method],
            )
        compared = np.all([_known(trial.external) for trial in able], axis=0)
        if not compared.any():
            raise InputError(
                "No held-out station has a value from every method. Choose fewer 'Methods' (METHODS)."
            )
        fitted = np.all([_known(trial.internal) for trial in able], axis=0)
        scores = {each.method: Score(each, each.internal[fitted], each.external[compared]) for each in able}
        sigma = _median_sigma(holdout)
        # Among equals the earlier method wins, and the baseline comes first.
        order = sorted(scores.values(), key=lambda score: round(score.mean_error / sigma / NEGLIGIBLE))
        groups = neighbourhoods(holdout.held.tree.data[compared])
        for rank, score in enumerate(order, 1):
            chance = p_value((score.lengths - order[0].lengths) / sigma, groups) if rank > 1 else np.nan
            scores[score.method] = replace(score, rank=rank, p_value=chance)
        none = np.empty((0, 2))
        rows = [
            scores.get(each.method, Score(each, none, none, excuse=excuses[each.method])) for each in trials
        ]
        return cls(holdout, rows, compared)

    @property
    def ranked(self) -> list[Score]:
        return sorted((score for score in self.scores if score.rank), key=lambda score: score.rank or 0)

    @property
    def best(self) -> Score:
        return self.ranked[0]

    def columns(self, words: Callable[[Message], str]) -> dict[str, Array]:
        """The table, with a row for each method."""
        scores, numbers = self.scores, [score.numbers() for score in self.scores]
        names = dict.fromkeys(["rms_e", "rms_n", "mean_error", *numbers[0]])
        return {
            "method": np.array([score.method for score in scores], dtype=object),
            **{name: np.array([row[name] for row in numbers]) for name in names},
            "rank": np.array([score.rank for score in scores], dtype=float),
            "stations": np.array([len(score.external) for score in scores]),
            "missing": np.array([score.missing for score in scores]),
            "failure": np.array([score.excuse and words(score.excuse) for score in scores], dtype=object),
        }

    def verdict(self) -> list[Message]:
        best, *others = self.ranked
        opening = msg(
            "{method} predicts held-out stations best, with a mean error of {error:.3g} mm/yr.",
            method=best.method,
            error=best.mean_error,
        )
        if not others:
            return [opening, msg("No other method was ranked beside it.")]
        if level := [score for score in others if score.p_value >= LEVEL]:
            lead = msg(
                "Its lead over {methods} may be chance (p ≥ {level:g}): these data do not tell them apart.",
                methods=[score.method for score in level],
                level=LEVEL,
            )
        else:
            lead = msg(
                "Its lead is more than chance: {lead:.2g} mm/yr over {second}, and p ≤ {p:.2g} against every "
                "other method.",
                lead=others[0].mean_error - best.mean_error,
                second=others[0].method,
                p=max(1e-6, *(score.p_value for score in others)),
            )
        return [opening, lead, *self._verdict_on_faults()]

    def _verdict_on_faults(self) -> list[Message]:
        scores = {score.method: score for score in self.ranked}
        if not {"adaptive", WITHOUT_FAULTS} <= set(scores):
            return []
        mapped, plain = scores["adaptive"], scores[WITHOUT_FAULTS]
        chance = p_value(
            mapped.lengths - plain.lengths, neighbourhoods(self.holdout.held.tree.data[self.compared])
        )
        errors = msg(
            "the mean error of adaptive is {mapped:.3g} mm/yr with it, and {plain:.3g} without (p = {p:.2g})",
            mapped=mapped.mean_error,
            plain=plain.mean_error,
            p=max(chance, 1e-6),
        )
        if chance >= LEVEL:
            return [msg("The fault map made no difference beyond chance: {errors}.", errors=errors)]
        if mapped.mean_error < plain.mean_error:
            return [msg("The fault map helped: {errors}.", errors=errors)]
        return [msg("The fault map did harm: {errors}. Check it, or leave it out.", errors=errors)]

    def notes(self) -> list[Message]:
        if self.compared.all():
            return []
        note = msg(
            "All methods are scored on the same {count} of the {total} held-out stations. At the others, "
            "these have no value: {methods}.",
            count=int(self.compared.sum()),
            total=len(self.compared),
            methods=[score.method for score in self.ranked if score.missing],
        )
        return [note]

    def warnings(self) -> list[Message]:
        warnings = [
            msg("{method} is not ranked. {reason}", method=score.method, reason=score.excuse)
            for score in self.scores
            if score.excuse
        ]
        errors, bias = self.best.external, self.best.bias
        scatter = max(_mean_length(errors - errors.mean(axis=0)), NEGLIGIBLE * _median_sigma(self.holdout))
        if self.holdout.fold is None and len(errors) >= _FEWEST_TO_JUDGE_BIAS and bias > 1.5 * scatter:
            warnings.append(
                msg(
                    "Even the best method misses the check points by {bias:.3g} mm/yr in one direction. "
                    "Check that they have the stations' reference frame and units.",
                    bias=bias,
                )
            )
        return warnings


def _excuse(trial: Trial, reach: int) -> Message | None:
    count = int(_known(trial.external).sum())
    if trial.failure or count >= max(_LEAST_COVERAGE * reach, 1):
        return trial.failure
    return msg(
        "It has a value at only {count} of the {total} held-out stations.",
        count=count,
        total=len(trial.external),
    )


def _known(residuals: Array) -> Array:
    return np.isfinite(residuals).all(axis=1)


def _median_sigma(holdout: Holdout) -> float:
    return float(np.sqrt(np.median(holdout.held.variance)))


def _mean_length(residuals: Array) -> float:
    return float(np.linalg.norm(residuals, axis=1).mean()) if len(residuals) else np.nan


def _statistics(residuals: Array, prefix: str) -> dict[str, float]:
    some = residuals if len(residuals) else np.full((1, 2), np.nan)
    rows = (some.max(axis=0), some.min(axis=0), some.mean(axis=0), np.sqrt(np.mean(some**2, axis=0)))
    return {
        f"{prefix}{name}_{component}": float(row[axis])
        for axis, component in enumerate("en")
        for name, row in zip(STATISTICS, rows)
    }
