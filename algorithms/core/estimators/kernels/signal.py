"""The two parts of collocation's model that are not noise: a trend, and a correlated signal."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np
from scipy.linalg import block_diag

from ...fitting.planar import PlaneData
from ...geodesy import earth
from ...geodesy.motion import separate_design
from ...geodesy.plane import Places
from ...geodesy.rotation import rotation_design
from ...numerics.covariances import Shape
from ...numerics.products import gram, product
from ...runtime.arrays import Array
from .distances import Points, monomials


@dataclass(frozen=True, eq=False)
class Frame:
    """The stations' velocities as two components that are treated as independent, and their trend.

    The trend is a rigid rotation; or, with `terms`, that many of 1, x and y for each component.
    """

    data: PlaneData
    embed: Callable[[Places], Points]
    angle: float = 0.0  # of the first component, in radians anticlockwise from the plane's x axis
    terms: int = 0

    @cached_property
    def axes(self) -> Array:
        """The components' directions in the plane, as rows."""
        cos, sin = np.cos(self.angle), np.sin(self.angle)
        return np.array([[cos, sin], [-sin, cos]])

    @cached_property
    def turn(self) -> Array:
        """From a motion along the plane's axes to that of the components, with the same derivatives."""
        return block_diag(self.axes, np.kron(self.axes, np.eye(2)))

    @cached_property
    def points(self) -> Points:
        return self.embed(self.data.places)

    @cached_property
    def velocity(self) -> Array:
        """(2, n)"""
        return self.axes @ self.data.velocity.T

    @cached_property
    def station_trend(self) -> Array:
        """(2, n, q)"""
        return np.swapaxes(self.trend(self.data.places)[:, :2], 0, 1).copy()

    @cached_property
    def euler_axes(self) -> Array:
        """From the trend's coefficients to an Euler vector.

        They are taken about the network's own axes, or else they would be nearly collinear on a small one.
        """
        return earth.local_axes(np.array(self.data.plane.lon), np.array(self.data.plane.lat)).T

    def trend(self, places: Places) -> Array:
        """The (m, 6, q) maps from the trend's coefficients to a motion of the two components."""
        if self.terms:
            return separate_design(*[monomials(places.xy)[:, :, : self.terms]] * 2)
        in_plane = np.linalg.solve(places.to_earth, rotation_design(places.lon, places.lat) @ self.euler_axes)
        return self.turn @ in_plane

    def squared_distances(self) -> Array:
        return self.points.squared_distances(self.points.position)


def principal_angle(velocity: Array) -> float:
    """The direction in which (n, 2) velocities vary most. Along and across it they are uncorrelated."""
    (xx, xy), (_, yy) = velocity.T @ velocity
    return float(np.arctan2(2 * xy, xx - yy) / 2)


class Signal:
    """The covariances of one component's signal, for an amplitude of 1.

    Under a polynomial trend the signal is taken less its own least-squares polynomial. That changes no
    prediction, and makes a true covariance of a shape that is one only for what polynomials leave.
    """

    def __init__(self, frame: Frame, shape: Shape) -> None:
        self._frame, self._shape = frame, shape
        self._terms = monomials(frame.data.xy)[:, 0, : frame.terms]
        self._fit = np.linalg.pinv(self._terms) if frame.terms else self._terms.T

    def matrix(self) -> Array:
        """Between the stations."""
        matrix = self._shape.value(self._frame.squared_distances())
        if self._frame.terms:
            matrix -= product(self._terms, product(self._fit, matrix))
            matrix -= product(product(matrix, self._fit.T), self._terms.T)
        return matrix

    def at(self, places: Places) -> tuple[Array, Array]:
        """Of the value and gradient at places: (m, 3, n) with the stations, (m, 3, 3) with themselves."""
        points, nodes = self._frame.embed(places), self._frame.points.position
        squared, zero = points.squared_distances(nodes), np.zeros(1)
        cross = points.with_gradient(nodes, self._shape.value(squared), self._shape.slope(squared))
        own = np.zeros((len(cross), 3, 3))
        own[:, 0, 0] = self._shape.value(zero)
        own[:, 1:, 1:] = -2 * self._shape.slope(zero) * gram(points.tangents)
        if self._frame.terms:
            terms = monomials(places.xy)[:, :, : self._frame.terms]
            own -= terms @ np.swapaxes(cross @ self._fit.T, 1, 2)
            cross -= terms @ self._fitted_columns
            fitted = cross @ self._fit.T
            own -= fitted @ np.swapaxes(terms, 1, 2)
            cross -= fitted @ self._terms.T
        return cross, own

    @cached_property
    def _fitted_columns(self) -> Array:
        return self._fit @ self._shape.value(self._frame.squared_distances())
