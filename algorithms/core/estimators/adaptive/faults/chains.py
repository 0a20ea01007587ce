"""Joining the features of a map into the faults that they draw."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ....runtime.arrays import Array

_WIDEST_GAP, _TOUCHING = 5.0, 0.1  # km
_SHARPEST_TURN, _SHARPEST_CORNER = 40.0, 75.0  # degrees, over a gap and where two ends touch
_MOST_RAKE_CHANGE = 70.0
_RIVAL_ENDS = 8


def chains(ends: Array, outward: Array, rake: Array) -> list[list[int]]:
    """From the (lines, 2, 2) places of both ends of each line, and the unit vectors out of them.

    Each chain lists the end, 2 × line or 2 × line + 1, through which it enters each of its lines.
    """
    ends, outward = ends.reshape(-1, 2), outward.reshape(-1, 2)
    gap, other = cKDTree(ends).query(ends, _RIVAL_ENDS, distance_upper_bound=_WIDEST_GAP)
    own = np.broadcast_to(np.arange(len(ends))[:, None], other.shape)
    near = np.isfinite(gap) & (own // 2 != other // 2)
    own, other, gap = own[near], other[near], gap[near]
    turn = np.degrees(np.arccos(np.clip(-(outward[own] * outward[other]).sum(axis=1), -1, 1)))
    change = np.nan_to_num(np.abs((rake[own // 2] - rake[other // 2] + 180) % 360 - 180))
    # Ends that touch are joined first, so that the short features of one trace stay in their order.
    cost = np.where(gap < _TOUCHING, turn / _SHARPEST_CORNER - 1, gap / _WIDEST_GAP + turn / _SHARPEST_TURN)
    fits = (turn < np.where(gap < _TOUCHING, _SHARPEST_CORNER, _SHARPEST_TURN)) & (change < _MOST_RAKE_CHANGE)
    order = np.flatnonzero(fits)[np.argsort(cost[fits], kind="stable")]
    joined: dict[int, int] = {}
    far_end = [end ^ 1 for end in range(len(ends))]
    for first, second in zip(own[order].tolist(), other[order].tolist()):
        if first not in joined and second not in joined and far_end[first] != second:
            joined[first], joined[second] = second, first
            head, tail = far_end[first], far_end[second]
            far_end[head], far_end[tail] = tail, head
    found = []
    for end in range(len(ends)):
        # From the western end, whichever way it was drawn.
        if end not in joined and (*ends[end], end) < (*ends[far_end[end]], far_end[end]):
            found.append([end])
            while found[-1][-1] ^ 1 in joined:
                found[-1].append(joined[found[-1][-1] ^ 1])
    return found
