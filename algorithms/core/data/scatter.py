"""The noise of stations that state none, from how each differs from the plane through its neighbours."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..geodesy import earth
from ..runtime.arrays import Array
from .velocities import Velocities

_NEIGHBOURS, _FEWEST_NEIGHBOURS = 6, 4
_SAMPLE, _AROUND = 5000, 20
# Where the scatter is above the usual, part of it is signal, so the sigma grows by less.
_GROWTH = 0.7
_MEDIAN_SQUARE = 2 * np.log(2)  # of the length of two independent errors of sigma 1
# Of the motion's size: for a network too small to tell, and for a field with no noise at all.
_GUESS, _LEAST = 0.01, 1e-5


def neighbour_scatter(given: Velocities) -> Array:
    """A sigma for each. Near an earthquake the ground itself scatters, and those stations are no blunders."""
    everywhere = earth.positions(given.lon, given.lat)
    places, first = np.unique(everywhere, axis=0, return_index=True)
    count = min(_NEIGHBOURS, len(places) - 1)
    if count < _FEWEST_NEIGHBOURS:
        return np.full(len(given), _GUESS * given.size)
    axes = earth.local_axes(given.lon[first], given.lat[first])[:, :2]
    vectors = (given.velocity[first, None] @ axes)[:, 0]
    some = slice(None, None, 1 + len(places) // _SAMPLE)
    near = cKDTree(places).query(places[some], count + 1)[1][:, 1:]
    offsets = (places[near] - places[some, None]) @ np.swapaxes(axes[some], 1, 2)
    shares = np.linalg.pinv(np.insert(offsets, 0, 1, axis=2))[:, :1]
    misses = axes[some] @ (vectors[some] - (shares @ vectors[near])[:, 0])[:, :, None]
    squares = (misses**2).sum(axis=(1, 2)) / (1 + (shares**2).sum(axis=(1, 2)))
    usual, tree = max(np.median(squares), (_LEAST * given.size) ** 2), cKDTree(places[some])
    local = np.median(squares[tree.query(tree.data, min(_AROUND, tree.n))[1]], axis=1)
    variances = usual * np.maximum(local / usual, 1) ** _GROWTH / _MEDIAN_SQUARE
    return np.sqrt(variances)[tree.query(everywhere)[1]]
