"""The noise of stations that state none, from how each differs from the plane through its neighbours."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..geodesy import earth
from .velocities import Velocities

_NEIGHBOURS, _FEWEST_NEIGHBOURS = 6, 4
_SAMPLE = 2000
_MEDIAN_SQUARE = 2 * np.log(2)  # of the length of two independent errors of sigma 1
# Of the motion's size: for a network too small to tell, and for a field with no noise at all.
_GUESS, _LEAST = 0.01, 1e-5


def neighbour_scatter(given: Velocities) -> float:
    """A median, so the few stations in a sharp field do not count."""
    places, first = np.unique(earth.positions(given.lon, given.lat), axis=0, return_index=True)
    count = min(_NEIGHBOURS, len(places) - 1)
    if count < _FEWEST_NEIGHBOURS:
        return _GUESS * given.size
    axes = earth.local_axes(given.lon[first], given.lat[first])[:, :2]
    vectors = (given.velocity[first, None] @ axes)[:, 0]
    some = slice(None, None, 1 + len(places) // _SAMPLE)
    near = cKDTree(places).query(places[some], count + 1)[1][:, 1:]
    offsets = (places[near] - places[some, None]) @ np.swapaxes(axes[some], 1, 2)
    shares = np.linalg.pinv(np.insert(offsets, 0, 1, axis=2))[:, :1]
    misses = axes[some] @ (vectors[some] - (shares @ vectors[near])[:, 0])[:, :, None]
    squares = (misses**2).sum(axis=(1, 2)) / (1 + (shares**2).sum(axis=(1, 2)))
    return max(float(np.sqrt(np.median(squares) / _MEDIAN_SQUARE)), _LEAST * given.size)
