"""Means over parallelograms, by quadrature that is as fine as the function needs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np
from scipy import sparse

from ..runtime.arrays import Array

QUARTERS = np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]]) / 4
# A cell's side over the function's width, up to which its centre will do, and up to which four points will.
_ONE_POINT, _FOUR_POINTS = 0.35, 0.8
_MOST_HALVINGS = 7
_POINTS_AT_ONCE = 2048

# The distance over which a function changes, around some points.
Width = Callable[[Array], Array]


def cell_batches(xy: Array, sides: Array | None, width: Width) -> Iterator[tuple[Array, sparse.csr_matrix]]:
    """As `cell_points`, for a few cells after another, so that wide cells do not fill the memory."""
    points, means = cell_points(xy, sides, width)
    starts = np.flatnonzero(np.diff(means.indptr[:-1] // _POINTS_AT_ONCE, prepend=-1))
    for start, end in zip(starts, [*starts[1:], len(xy)]):
        some = means[start:end]
        entries = some.data, np.arange(some.nnz), some.indptr
        yield points[some.indices], sparse.csr_matrix(entries, (end - start, some.nnz))


def cell_means(function: Callable[[Array], Array], xy: Array, sides: Array | None, width: Width) -> Array:
    """Of a function that gives an array of any shape for each point."""
    if sides is None:
        return function(xy)
    parts = []
    for points, means in cell_batches(xy, sides, width):
        values = function(points)
        parts.append((means @ values.reshape(len(points), -1)).reshape(-1, *values.shape[1:]))
    return np.concatenate(parts)


def cell_points(xy: Array, sides: Array | None, width: Width) -> tuple[Array, sparse.csr_matrix]:
    """Points in cells with those centres and (n, 2, 2) sides, and the matrix that averages values at them."""
    count = len(xy)
    if sides is None:
        return xy, sparse.identity(count, format="csr")
    points, owners, weights, cell = [], [], [], np.arange(count)
    for level in range(_MOST_HALVINGS + 1):
        ratio = np.linalg.norm(sides, axis=2).max(axis=1) / width(xy)
        one, split = ratio <= _ONE_POINT, (ratio > _FOUR_POINTS) & (level < _MOST_HALVINGS)
        four, offsets = ~one & ~split, QUARTERS @ sides
        points += [xy[one], (xy[four, None] + offsets[four] * 2 / np.sqrt(3)).reshape(-1, 2)]
        owners += [cell[one], np.repeat(cell[four], 4)]
        weights += [np.full(one.sum(), 0.25**level), np.full(4 * four.sum(), 0.25 ** (level + 1))]
        if not split.any():
            break
        xy = (xy[split, None] + offsets[split]).reshape(-1, 2)
        sides, cell = np.repeat(sides[split] / 2, 4, axis=0), np.repeat(cell[split], 4)
    rows = np.concatenate(owners)
    entries = np.concatenate(weights), (rows, np.arange(len(rows)))
    return np.concatenate(points), sparse.csr_matrix(entries, (count, len(rows)))
