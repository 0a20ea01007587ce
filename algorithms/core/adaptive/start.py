"""One roughness for the whole map and one scale of the noise, by ABIC on a coarse grid."""

from __future__ import annotations

from functools import cache

import numpy as np

from ..planar import PlaneData
from ..progress import Progress
from ..splines import KnotGrid
from .noise import Noise
from .penalty import Penalty
from .stiffness import Stiffness
from .system import System

_LEAST_EXPONENT, _FIRST_EXPONENT, _GREATEST_EXPONENT = -4, -1, 5


def even_start(data: PlaneData, grid: KnotGrid, progress: Progress) -> tuple[float, Noise]:
    """Walks downhill by factors of ten, and ends at the lowest point of a parabola."""
    count, spacing, typical = len(data.xy), data.stations.spacing, float(np.median(data.stations.variance))
    system, noise = System(grid, data.xy), data.covariance + typical * np.eye(2)
    even = Stiffness.even(grid, typical / spacing**2, spacing)
    penalty = Penalty(grid).diagonals(grid, even.matrices, even.length)

    @cache
    def trial(exponent: float) -> tuple[float, float]:
        """Half of ABIC, and the scale of the noise, with one observation's weight on the stated scale."""
        solution = system.solve(data.velocity[:, :, None], 10.0**exponent * penalty, noise, progress)
        scale = (max(solution.misfit, 0) + 1) / (2 * count - 5)
        determinants = solution.factor.log_determinant() - (grid.size - 3) * exponent * np.log(10)
        return (count - 3) * np.log(scale) + determinants, scale

    best: float = _FIRST_EXPONENT
    for step in (-1, 1):
        while _LEAST_EXPONENT <= best + step <= _GREATEST_EXPONENT and trial(best + step) < trial(best):
            best += step
    if _LEAST_EXPONENT < best < _GREATEST_EXPONENT:
        below, here, above = (trial(best + step)[0] for step in (-1, 0, 1))
        best += (below - above) / max(2 * (below - 2 * here + above), 1e-9)
    scale = trial(best)[1]
    floor = scale * typical
    return floor / (spacing**2 * 10.0**best), Noise(data.covariance, scale, floor, np.ones(count))
