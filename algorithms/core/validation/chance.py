"""Whether one method's errors are smaller than another's by more than chance."""

from __future__ import annotations

import numpy as np
from scipy.special import stdtr

from ..runtime.arrays import Array

LEVEL = 0.05
# Errors that differ by less than this, in median sigmas, differ by rounding.
NEGLIGIBLE = 1e-4
_MOST_GROUPS = 32


def neighbourhoods(positions: Array, count: int = _MOST_GROUPS) -> list[Array]:
    """The indices of `count` compact groups of equal size, or one for each place if there are fewer."""
    groups = [np.arange(len(positions))]
    while len(groups) < min(count, len(positions)):
        largest = groups.pop(int(np.argmax([len(group) for group in groups])))
        places = positions[largest]
        groups += np.array_split(largest[np.argsort(places[:, np.ptp(places, axis=0).argmax()])], 2)
    return groups


def p_value(differences: Array, groups: list[Array]) -> float:
    """The chance of a mean difference this far from zero, either way, between equally good methods.

    A paired t test. Neighbours err together, so its samples are groups of stations and not stations.
    """
    if len(groups) < 2 or abs(differences.mean()) < NEGLIGIBLE:
        return 1.0
    totals = np.array([np.sum(differences[group] - differences.mean()) for group in groups])
    error = np.sqrt(np.sum(totals**2) * len(groups) / (len(groups) - 1)) / len(differences)
    return float(2 * stdtr(len(groups) - 1, -abs(differences.mean()) / max(error, 1e-300)))
