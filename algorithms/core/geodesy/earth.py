"""Positions and directions on the WGS 84 ellipsoid. Angles are in degrees, lengths in km."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array

SEMI_MAJOR = 6378.137
ECCENTRICITY_SQUARED = 0.00669437999014
MEAN_RADIUS = 6371.0088
KM_PER_DEGREE = MEAN_RADIUS * np.pi / 180


def local_axes(lon: Array, lat: Array) -> Array:
    """Geocentric unit vectors east, north and up, as the rows of an (n, 3, 3) stack."""
    sin_lon, cos_lon = np.sin(np.radians(lon)), np.cos(np.radians(lon))
    sin_lat, cos_lat = np.sin(np.radians(lat)), np.cos(np.radians(lat))
    east = np.stack([-sin_lon, cos_lon, np.zeros_like(sin_lon)], axis=-1)
    north = np.stack([-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat], axis=-1)
    return np.stack([east, north, unit_vectors(lon, lat)], axis=-2)


def unit_vectors(lon: Array, lat: Array) -> Array:
    """The upward direction at each place, (n, 3)."""
    lam, phi = np.radians(lon), np.radians(lat)
    return np.stack([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)], axis=-1)


def lon_lat(vectors: Array) -> tuple[Array, Array]:
    """The inverse of `unit_vectors`, for vectors of any length."""
    x, y, z = np.moveaxis(vectors, -1, 0)
    return np.degrees(np.arctan2(y, x)), np.degrees(np.arctan2(z, np.hypot(x, y)))


def radii(lat: Array) -> tuple[Array, Array]:
    """The radii of curvature along the meridian and the prime vertical."""
    squash = 1 - ECCENTRICITY_SQUARED * np.sin(np.radians(lat)) ** 2
    prime_vertical = SEMI_MAJOR / np.sqrt(squash)
    return prime_vertical * (1 - ECCENTRICITY_SQUARED) / squash, prime_vertical


def positions(lon: Array, lat: Array) -> Array:
    """Geocentric positions, (n, 3). Between nearby places the chord is the distance."""
    return unit_vectors(lon, lat) * radii(lat)[1][..., None] * [1, 1, 1 - ECCENTRICITY_SQUARED]


def chord(distance: float) -> float:
    """The straight line between two places that are `distance` apart along the surface."""
    return float(2 * MEAN_RADIUS * np.sin(min(distance / MEAN_RADIUS, np.pi) / 2))


def wrap_longitude(lon: Array, centre: float = 0.0) -> Array:
    """Longitudes within 180° of `centre`. Those already there keep every digit."""
    return lon - 360 * np.round((lon - centre) / 360)


def compact_longitudes(lon: Array) -> Array:
    """Longitudes in their narrowest range, which runs past 180° across the date line."""
    wrapped = wrap_longitude(lon)
    ordered = np.sort(wrapped)
    gaps = np.diff(ordered)
    # A network that circles the Earth has no gap worth the trouble of leaving -180 to 180.
    if len(gaps) == 0 or gaps.max() <= max(ordered[0] + 360 - ordered[-1], 60):
        return wrapped
    return np.where(wrapped <= ordered[gaps.argmax()], wrapped + 360, wrapped)
