"""The fitted field in its plane."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.interpolate import RegularGridInterpolator

from ..arrays import Array, sandwich
from ..motion import Motion
from ..plane import Places
from ..splines import KnotGrid
from .system import applied, for_both_components

# From (value, x, y) by component to the order of a motion.
_MOTION_ORDER = [0, 1, 2, 4, 3, 5]


@dataclass(frozen=True)
class AdaptiveSurface:
    grid: KnotGrid  # of two components
    coefficients: Array
    covariance: Array  # diagonals

    def at(self, places: Places, errors: bool) -> Motion:
        first, basis = self.grid.basis(places.xy)
        design = for_both_components(basis).reshape(-1, 6, 32)[:, _MOTION_ORDER]
        mean = applied(design, self.coefficients.ravel()[first[:, None] + self.grid.cell_offsets])
        return Motion(mean, sandwich(design, self.grid.blocks(self.covariance, first)) if errors else None)


def between_cells(grid: KnotGrid, values: Array, xy: Array) -> Array:
    """Values of the cells, bilinear between their centres and constant beyond."""
    centres = grid.along.centres, grid.across.centres
    within = np.clip(xy @ grid.axes.T, [each[0] for each in centres], [each[-1] for each in centres])
    return RegularGridInterpolator(centres, values)(within)
