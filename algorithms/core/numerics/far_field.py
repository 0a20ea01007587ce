"""Sums of many sources at many places, with the distant sources interpolated from a few nodes."""

from __future__ import annotations

from typing import Callable

import numpy as np
from numpy.polynomial import chebyshev

from ..runtime.arrays import Array
from .products import product

# With these, a distant source is interpolated to about a ten-thousandth of its own size.
_ORDER, _DISTANT = 5, 2.2  # the second in half diagonals of a box, from its centre
_LEAF = 200
_NODES = np.cos(np.pi * (np.arange(_ORDER) + 0.5) / _ORDER)
_FROM_NODES = np.linalg.inv(chebyshev.chebvander(_NODES, _ORDER - 1))
_SQUARE = np.stack(np.meshgrid(_NODES, _NODES, indexing="ij"), axis=-1).reshape(-1, 2)


def summed(direct: Callable[[Array, Array], Array], xy: Array, centres: Array, radii: Array) -> Array:
    """`direct(xy, all sources)`, which is (places, values). Each source is smooth outside its circle."""
    if len(xy) <= _LEAF:
        return direct(xy, np.arange(len(radii)))
    parts = []

    def descend(places: Array, sources: Array, outer: Callable[[Array], Array] | None) -> None:
        low, high = xy[places].min(axis=0), xy[places].max(axis=0)
        middle, half = (low + high) / 2, np.maximum((high - low) / 2, 1e-6)
        distant = np.hypot(*(centres[sources] - middle).T) - radii[sources] > _DISTANT * np.hypot(*half)
        nodes = middle + half * _SQUARE
        values = direct(nodes, sources[distant]) + (outer(nodes) if outer else 0)

        def interpolated(points: Array) -> Array:
            x, y = chebyshev.chebvander(((points - middle) / half).T, _ORDER - 1) @ _FROM_NODES
            return product((x[:, :, None] * y[:, None]).reshape(len(points), -1), values)

        if len(places) <= _LEAF:
            parts.append((places, interpolated(xy[places]) + direct(xy[places], sources[~distant])))
        else:
            for some in np.array_split(places[np.argsort(xy[places, half.argmax()], kind="stable")], 2):
                descend(some, sources[~distant], interpolated)

    descend(np.arange(len(xy)), np.arange(len(radii)), None)
    total = np.empty((len(xy), parts[0][1].shape[1]))
    for places, values in parts:
        total[places] = values
    return total
