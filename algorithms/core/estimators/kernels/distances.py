"""Squared distances, and how they change as a place moves in the plane."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from ...geodesy import earth
from ...geodesy.plane import Places
from ...runtime.arrays import Array

# A cone has no gradient at its tip. Within this distance its slope fades to zero.
TIP = 0.001  # km


@dataclass(frozen=True)
class Points:
    """Places in a Euclidean space: the plane itself, or the space around a sphere."""

    position: Array  # (m, d) km
    tangents: Array  # (m, 2, d): the derivatives of the position along the plane's axes

    @classmethod
    def in_plane(cls, places: Places) -> Points:
        return cls(places.xy, np.broadcast_to(np.eye(2), (len(places.xy), 2, 2)))

    @classmethod
    def on_sphere(cls, places: Places) -> Points:
        axes = earth.MEAN_RADIUS * earth.local_axes(places.lon, places.lat)
        meridian, prime_vertical = earth.radii(places.lat)
        per_true_km = axes[:, :2] / np.column_stack([prime_vertical, meridian])[:, :, None]
        return cls(axes[:, 2], places.turn @ per_true_km / places.scale[:, None, None])

    def squared_distances(self, nodes: Array) -> Array:
        return cdist(self.position, nodes, "sqeuclidean")

    def with_gradient(self, nodes: Array, value: Array, slope: Array) -> Array:
        """(m, 3, n): a function of the squared distance, then its x and y derivatives, given its slope."""
        rows = np.empty((len(value), 3, len(nodes)))
        rows[:, 0] = value
        for axis in range(2):
            tangent = 2 * self.tangents[:, axis]
            change = (tangent * self.position).sum(axis=1)[:, None] - tangent @ nodes.T
            np.multiply(slope, change, out=rows[:, 1 + axis])
        return rows


def arc(squared_chord: Array) -> Array:
    """The distance along the sphere, in km."""
    diameter = 2 * earth.MEAN_RADIUS
    return diameter * np.arcsin(np.minimum(np.sqrt(squared_chord) / diameter, 1))


def arc_slope(squared_chord: Array) -> Array:
    """The derivative of `arc`, kept finite at zero."""
    squared = squared_chord * (1 - squared_chord / (2 * earth.MEAN_RADIUS) ** 2)
    return 0.5 / np.sqrt(np.maximum(squared, TIP**2))


def diameter(xy: Array) -> float:
    """Of the circle about the mean that holds all the points."""
    return 2 * float(np.linalg.norm(xy - xy.mean(axis=0), axis=1).max())


def monomials(xy: Array) -> Array:
    """(m, 3, 3): the value and the x and y derivatives (rows) of 1, x and y (columns)."""
    rows = np.tile(np.eye(3), (len(xy), 1, 1))
    rows[:, 0, 1:] = xy
    return rows
