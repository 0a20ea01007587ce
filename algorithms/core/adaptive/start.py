"""One smoothness for the whole map and one scale of the noise, by ABIC on a coarse grid."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..planar import PlaneData
from ..progress import Progress
from ..splines import KnotGrid
from .noise import Noise
from .penalty import Penalty
from .stiffness import Stiffness
from .system import Solution, System

_LENGTHS = (0.1, 0.4, 1.2)  # station spacings
_EXPONENTS = range(-4, 6)
_DEBUG = 0


@dataclass(frozen=True)
class Start:
    error: float  # the mean leave-one-out residual
    roughness: float
    length: float
    noise: Noise


class _Trial(NamedTuple):
    abic: float
    ratio: float  # of the penalty to the weights
    scale: float  # of the noise
    solution: Solution


def even_start(data: PlaneData, grid: KnotGrid, progress: Progress) -> Start:
    system, penalty, spacing = System(grid, data.xy), Penalty(grid), data.stations.spacing
    even = Stiffness.even(grid, 1).matrices
    lengths = [ratio * spacing for ratio in _LENGTHS]
    starts = [
        _best_roughness(data, system, penalty.diagonals(grid, even, length), length, progress)
        for length in progress.each(lengths)
    ]
    if _DEBUG: print([round(s.error / starts[0].error, 3) for s in starts])
    return min(starts, key=lambda start: start.error)


def _best_roughness(data: PlaneData, system: System, penalty: Array, length: float, progress: Progress) -> Start:
    """Walks downhill by factors of ten, and ends at the lowest point of a parabola."""
    grid, count, typical = system.grid, len(data.xy), float(np.median(data.stations.variance))
    noise = data.covariance + typical * np.eye(2)

    @lru_cache(None)
    def trial(exponent: float) -> _Trial:
        ratio = 10.0**exponent * data.stations.spacing**2 / typical
        solution = system.solve(data.velocity[:, :, None], ratio * penalty, noise, progress)
        scale = (max(solution.misfit, 0) + 1) / (2 * count - 5)
        abic = (count - 3) * np.log(scale) - (grid.size - 3) * np.log(ratio) + solution.factor.log_determinant()
        return _Trial(abic, ratio, scale, solution)

    best = -1
    for step in (-1, 1):
        while best + step in _EXPONENTS and trial(best + step).abic < trial(best).abic:
            best += step
    shift = 0.0
    if _EXPONENTS[0] < best < _EXPONENTS[-1]:
        below, here, above = (trial(best + step).abic for step in (-1, 0, 1))
        shift = (below - above) / max(2 * (below - 2 * here + above), 1e-9)
    _, ratio, scale, solution = trial(best + shift)
    error = float(np.hypot(*solution.left_out.residuals.T).mean())
    return Start(error, scale / ratio, length, Noise(data.covariance, scale, scale * typical, np.ones(count)))
