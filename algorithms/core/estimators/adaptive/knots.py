"""Knots that stand closer where the stations do."""

from __future__ import annotations

import numpy as np

from ...fitting.planar import PlaneData
from ...numerics.splines import KnotGrid, Knots, bounding_rectangle
from ...runtime.arrays import Array

_MARGIN = 2.0  # station spacings
_FINEST = 0.3  # station spacings
_FEWEST_ALONG_A_SIDE = 4
_SAMPLES = 600
_LEAST_DENSITY = 0.15  # of the mean


def graded_grid(data: PlaneData, cells: float) -> KnotGrid:
    """About that many cells or fewer, which are square at a typical station."""
    spacing = data.stations.spacing
    axes, low, high = bounding_rectangle(data.xy)
    gaps = np.maximum(data.stations.neighbour_distances(5), spacing / 3)
    lines = np.linspace(low - _MARGIN * spacing, high + _MARGIN * spacing, _SAMPLES).T
    rulers = [_ruler(line, positions, gaps) for line, positions in zip(lines, axes @ data.xy.T)]
    step = max(np.sqrt(rulers[0][-1] * rulers[1][-1] / cells), _FINEST * spacing)
    marks = [
        np.linspace(0, ruler[-1], max(int(np.ceil(ruler[-1] / step)), _FEWEST_ALONG_A_SIDE) + 1)
        for ruler in rulers
    ]
    along, across = (Knots(np.interp(*each)) for each in zip(marks, rulers, lines))
    return KnotGrid(axes, along, across)


def resolution(data: PlaneData, grid: KnotGrid) -> float:
    """The station spacing in km, or the size of a typical cell where stations come in tight groups."""
    along, across = grid.cells_of(data.xy)
    return max(
        data.stations.spacing,
        float(np.median(np.sqrt(grid.along.widths[along] * grid.across.widths[across]))),
    )


def _ruler(line: Array, positions: Array, gaps: Array) -> Array:
    """Distance along `line`, true at a typical station and stretched where stations crowd."""
    sample = line[1] - line[0]
    widths = np.maximum(1.5 * gaps, sample)
    density = np.sqrt(np.exp(-(((line[:, None] - positions) / widths) ** 2) / 2) @ (1 / (widths * gaps)))
    density += _LEAST_DENSITY * density.mean()
    density /= np.median(np.interp(positions, line, density))
    return np.r_[0, np.cumsum(density[1:] + density[:-1])] * sample / 2
