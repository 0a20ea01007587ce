"""Giving the faults the broad strain that the spline would otherwise keep.

The spline's penalty is on curvature, so an even strain costs it nothing, and slip rates come out about a
quarter too low. The ground strains little away from faults, which is here taken as a weak observation.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.linalg import solve

from ....numerics.products import gram, product
from ....numerics.spline_system import Estimate
from ....runtime.arrays import Array
from ..model import Solution

_MOST_PLACES = 150
_STATIONS_PER_OBSERVATION = 8.0
_UNREMARKABLE = 0.02  # mm/yr per km: strain that ground far from any fault may have


def attributed(solution: Solution, xy: Array) -> Estimate:
    """The terms' estimate, moved so that the spline strains less. The move adds to its sigmas."""
    estimate, splines, grid = solution.estimate, solution.smoothed.splines, solution.grid
    step = len(xy) // _MOST_PLACES + 1
    values = grid.sparse_rows(*grid.basis(xy[::step])) @ splines.reshape(len(splines), -1)
    _, (xx, yx), (xy_, yy) = values.reshape(-1, 3, *splines.shape[1:]).transpose(1, 2, 0, 3)
    strains = np.array([xx, yy, (xy_ + yx) / np.sqrt(2)])
    left = strains @ np.r_[1, -estimate.mean]
    # The sharpest spots are volcanoes and the like, and have no more say than the others.
    size = np.linalg.norm(left, axis=0) + 1e-30
    weight = np.minimum(np.quantile(size, 0.9) / size, 1)
    left = (left * weight).ravel()
    design = product((strains[:, :, 1:] * weight[:, None]).reshape(len(left), -1), estimate.root)
    variance = _STATIONS_PER_OBSERVATION / step * (np.mean(left**2) + _UNREMARKABLE**2)
    normal = gram(design)
    normal.flat[:: len(left) + 1] += variance + 1e-9 * normal.max()
    move = estimate.root @ (solve(normal, left, assume_a="pos") @ design)
    return replace(estimate, mean=estimate.mean + move, root=np.column_stack([estimate.root, move]))
