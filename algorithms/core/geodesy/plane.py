"""A conformal plane on the ellipsoid, with the exact way back for vectors and gradients.

This is the oblique stereographic projection of the conformal sphere. PROJ has it too, but gives the scale
factor by finite differences and its gradient not at all, and strain needs both, at the poles as well.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..runtime.arrays import Array
from . import earth
from .motion import turning

_ECCENTRICITY = np.sqrt(earth.ECCENTRICITY_SQUARED)


def _conformal(lat: Array) -> tuple[Array, Array, Array]:
    """Conformal latitude; the scale onto a unit sphere, per km; the northward gradient of its logarithm."""
    sin, cos = np.sin(np.radians(lat)), np.cos(np.radians(lat))
    shift = _ECCENTRICITY * np.arctanh(_ECCENTRICITY * sin)
    scale = 1 / ((np.cosh(shift) - sin * np.sinh(shift)) * earth.radii(lat)[1])
    latitude = np.degrees(np.arctan2(sin * np.cosh(shift) - np.sinh(shift), cos))
    return latitude, scale, np.sinh(shift) * cos * scale


@dataclass(frozen=True)
class Places:
    """Places on the Earth together with their images in a plane."""

    lon: Array
    lat: Array
    xy: Array  # (n, 2) km
    turn: Array  # (n, 2, 2): east and north components to the plane's, keeping the speed
    scale: Array  # plane km per true km
    scale_gradient: Array  # (n, 2) of ln(scale), along the plane's axes

    @cached_property
    def to_earth(self) -> Array:
        """The (n, 6, 6) maps from a motion in the plane to the same motion on the Earth."""
        gx, gy = self.scale_gradient.T
        covariant = np.tile(np.eye(6), (len(self.xy), 1, 1))
        # The plane's axes turn as one moves over the Earth, which adds velocity terms to the gradient.
        covariant[:, 2, 1], covariant[:, 3, 1] = -gy, gx
        covariant[:, 4, 0], covariant[:, 5, 0] = gy, -gx
        covariant[:, 2:] *= self.scale[:, None, None]
        return turning(np.swapaxes(self.turn, 1, 2)) @ covariant


@dataclass(frozen=True)
class Plane:
    """True to scale at its centre, where x points east and y north."""

    lon: float
    lat: float

    @classmethod
    def around(cls, lon: Array, lat: Array) -> Plane:
        centre_lon, centre_lat = earth.lon_lat(earth.unit_vectors(lon, lat).mean(axis=0))
        return cls(float(centre_lon), float(centre_lat))

    def covers(self, lon: Array, lat: Array) -> Array:
        """Whether each place is in the hemisphere around the centre."""
        return earth.unit_vectors(lon, lat) @ earth.unit_vectors(np.array(self.lon), np.array(self.lat)) > 0

    def lon_lat(self, xy: Array) -> tuple[Array, Array]:
        """The inverse of `place`."""
        centre_lat, centre_scale, _ = _conformal(np.array(self.lat))
        half = xy * centre_scale / 2
        up = np.column_stack([2 * half, 1 - (half**2).sum(axis=1)])
        lon, conformal_lat = earth.lon_lat(up @ earth.local_axes(np.array(self.lon), centre_lat))
        lat = conformal_lat
        for _ in range(5):
            lat = lat + conformal_lat - _conformal(lat)[0]
        return lon, lat

    def place(self, lon: Array, lat: Array) -> Places:
        centre_lat, centre_scale, _ = _conformal(np.array(self.lat))
        radius = 1 / centre_scale
        conformal_lat, sphere_scale, northward = _conformal(lat)
        axes = earth.local_axes(lon, conformal_lat) @ earth.local_axes(np.array(self.lon), centre_lat).T
        east, up = axes[:, 0], axes[:, 2]
        stretch = 2 / (1 + up[:, 2])
        xy = radius * stretch[:, None] * up[:, :2]
        east_in_plane = east[:, :2] - up[:, :2] * (east[:, 2] * stretch / 2)[:, None]
        north_in_plane = east_in_plane[:, ::-1] * [-1, 1]
        scale = radius * sphere_scale * stretch
        gradient = xy / (2 * radius**2 * stretch[:, None]) + north_in_plane * (northward / scale)[:, None]
        return Places(lon, lat, xy, np.stack([east_in_plane, north_in_plane], axis=-1), scale, gradient)
