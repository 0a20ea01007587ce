"""Patches of a track that step away from all around them, as an unwrapping error makes them."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ....numerics.groups import group_means
from ....runtime.arrays import Array

_NEIGHBOURS = 8
_STEP = 4.0  # times the usual difference between neighbours there, so that a steep slope is no step
_LARGEST_SHARE = 0.3


def unwrapping_errors(track: Array, xy: Array, rate: Array, square: Array) -> Array:
    """Whether each sample lies in such a patch. One that another track shows too is motion of the ground."""
    patch = np.zeros(len(rate), int)
    for own in (np.flatnonzero(track == each) for each in np.unique(track)):
        if len(own) > 4 * _NEIGHBOURS:
            found = _patches(xy[own], rate[own])
            patch[own] = np.where(found > 0, found + patch.max(), 0)
    shared = np.bincount(square, patch > 0)[square] > 1
    return (patch > 0) & (group_means(patch, shared)[patch] < 0.5)


def _patches(xy: Array, rate: Array) -> Array:
    """Numbered from 1, and 0 for the rest."""
    distance, near = cKDTree(xy).query(xy, np.arange(2, 2 * _NEIGHBOURS + 2))
    distance, linked = distance[:, :_NEIGHBOURS], near[:, :_NEIGHBOURS]
    steps = np.abs(rate[linked] - rate[:, None]) / np.sqrt(np.maximum(distance / np.median(distance), 1))
    usual = np.median(np.median(steps, axis=1)[near], axis=1)
    cut = steps > _STEP * np.maximum(usual, np.median(usual))[:, None]
    # One sample astride a step would link its two sides, so those beside a step only join a neighbour.
    rim = cut.sum(axis=1) >= 2
    links = ~cut & ~rim[:, None] & ~rim[linked]
    nearest = np.where(cut | rim[linked], np.inf, steps)
    joining = np.flatnonzero(rim & np.isfinite(nearest.min(axis=1)))
    links[joining, nearest[joining].argmin(axis=1)] = True
    start, slot = np.nonzero(links)
    graph = sparse.csr_matrix((np.ones(len(start)), (start, linked[start, slot])), (len(xy), len(xy)))
    part = connected_components(graph, directed=False)[1]
    # An island that no step parts from the rest is no patch.
    leaving = part[linked] != part[:, None]
    stepped = 2 * np.bincount(part, (leaving & cut).sum(axis=1)) > np.bincount(part, leaving.sum(axis=1))
    sizes = np.bincount(part)
    return np.where((stepped & (sizes < _LARGEST_SHARE * len(xy)) & (sizes < sizes.max()))[part], part + 1, 0)
