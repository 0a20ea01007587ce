"""Whether a fit's sigmas hold at its own stations, each predicted from all the others."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy.special import bdtr

from ..estimators.adaptive.findings import DISCOUNTED_BELOW
from ..fitting.field import VelocityField
from ..fitting.kinematics import evaluate
from ..runtime.arrays import Array
from ..runtime.messages import Message, msg
from .chance import LEVEL

_FEWEST_TO_JUDGE = 20  # stations
# Shares within 1.96 σ. The last two are of stations that may be blunders, which no sigma is meant to hold.
_GOOD, _LEAST_HELD, _LEAST_OF_STRAINED, _LEAST_OF_ALL = 0.9, 0.85, 0.8, 0.75
_MOST_WITHIN_ONE_SIGMA = 0.85


@dataclass(frozen=True)
class ErrorBarCheck:
    """Each is (stations, 2): leave-one-out residuals over their predicted sigmas."""

    every: Array
    kept: Array  # of the stations that were not discounted
    strained: Array  # of the tenth of all stations where the strain is greatest

    @classmethod
    def of_field(cls, field: VelocityField) -> ErrorBarCheck:
        strain = evaluate(field, field.stations.lon, field.stations.lat, errors=False)["second"]
        return cls.of(field.findings.station_values, strain)

    @classmethod
    def of(cls, values: Mapping[str, Array], strain: Array) -> ErrorBarCheck:
        scores = np.column_stack([values["loo_e"] / values["s_loo_e"], values["loo_n"] / values["s_loo_n"]])
        known = np.isfinite(scores).all(axis=1)
        greatest = np.argsort(-strain[known], kind="stable")[: -(-known.sum() // 10)]
        return cls(
            scores[known], scores[known & (values["weight"] >= DISCOUNTED_BELOW)], scores[known][greatest]
        )

    def failure(self) -> Message | None:
        for scores, least in ((self.kept, _LEAST_HELD), (self.every, _LEAST_OF_ALL)):
            if _too_few_held(scores, least):
                return msg(
                    "The error bars fail their check: {share:.0%} of the leave-one-out residuals are within "
                    "1.96 σ, where 95% should be. Take the sigmas as too small.",
                    share=within(scores, 1.96),
                )
        if _too_few_held(self.strained, _LEAST_OF_STRAINED):
            return msg(
                "The error bars fail their check where the strain is greatest: {share:.0%} of the "
                "leave-one-out residuals there are within 1.96 σ, where 95% should be. Take the sigmas of "
                "the map's extremes as too small. Faults or volcanoes that the fit was not given may be why.",
                share=within(self.strained, 1.96),
            )
        return None

    def verdict(self) -> Message:
        if failure := self.failure():
            return failure
        if len(self.kept) < _FEWEST_TO_JUDGE:
            return msg("The stations are too few to check the error bars.")
        if _too_few_held(self.kept, _GOOD):
            return msg(
                "The error bars are somewhat narrow: {share:.0%} of the leave-one-out residuals are within "
                "1.96 σ, where 95% should be.",
                share=within(self.kept, 1.96),
            )
        if within(self.kept, 1) > _MOST_WITHIN_ONE_SIGMA:
            return msg("The error bars pass their check, and are wider than these stations need.")
        return msg(
            "The error bars pass their check: {share:.0%} of the leave-one-out residuals are within 1.96 σ, "
            "and {strained:.0%} where the strain is greatest.",
            share=within(self.kept, 1.96),
            strained=within(self.strained, 1.96),
        )


def within(scores: Array, sigmas: float) -> float:
    return float(np.mean(np.abs(scores) <= sigmas))


def _too_few_held(scores: Array, least: float) -> bool:
    """By more than chance."""
    return bool(scores.size and bdtr(np.sum(np.abs(scores) <= 1.96), scores.size, least) < LEVEL)
