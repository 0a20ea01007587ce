"""The noise of a station: a scale times (its stated variance + τ²)."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from typing import Callable

import numpy as np

from ..runtime.arrays import Array
from .search import descend

_LEAST_SHARE = 0.01  # of the median sigma
# The stated sigmas count as this many observations of the noise. Without them a small network, which
# a smooth surface can pass through, would seem to have no noise at all.
STATED_DOF = 2
_TAU_RATIOS = (0.1, 10.0)


def least_noise(stated: Array) -> float:
    """From the stated variances, so that it suits any unit. It keeps E finite when a fit is perfect."""
    return _LEAST_SHARE * float(np.sqrt(np.median(stated)))


class Weights(Enum):
    CHOOSE = 0
    EQUAL = 1
    STATED = 2


@dataclass(frozen=True)
class Noise:
    stated: Array  # variances, (mm/yr)²
    tau: float  # mm/yr; infinite for equal weights

    @classmethod
    def first_guess(cls, stated: Array) -> Noise:
        """τ is the median sigma, or zero where all sigmas are equal and it would change nothing."""
        return cls(stated, float(np.sqrt(np.median(stated))) if np.ptp(stated) > 1e-9 * stated.max() else 0.0)

    @classmethod
    def best(cls, stated: Array, score: Callable[[Noise], float]) -> Noise:
        guess = cls.first_guess(stated)
        if guess.tau == 0:
            return guess
        ratio = descend(lambda ratio: score(cls(stated, ratio * guess.tau)), 1.0, *_TAU_RATIOS, factor=3.2)
        return cls(stated, ratio * guess.tau)

    @cached_property
    def weights(self) -> Array:
        """Of mean 1."""
        weights = 1 / (self.stated + self.tau**2) if np.isfinite(self.tau) else np.ones(len(self.stated))
        return weights / weights.mean()

    @cached_property
    def stated_misfit(self) -> float:
        """What the stated sigmas add to a weighted sum of squares."""
        return STATED_DOF * float(np.median(self.stated * self.weights))

    @cached_property
    def least_variance(self) -> float:
        return least_noise(self.stated) ** 2

    def variance(self, misfit: float, dof: float) -> float:
        """Of a station of weight 1, from the weighted sum of squared residuals."""
        return max((misfit + self.stated_misfit) / (dof + STATED_DOF), self.least_variance)
