"""A drawn line, measured along the Earth."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from pyproj import Geod
from scipy.spatial import cKDTree

from ..geodesy import earth
from ..runtime.arrays import Array, subdivided
from .samples import heading

# From (n, 2) coordinates in a layer's CRS to longitudes and latitudes; not finite where there are none.
ToDegrees = Callable[[Array], tuple[Array, Array]]

_GEOD = Geod(ellps="WGS84")
_LONGEST_PIECE = 2.0  # km
_SHORTEST_PIECE = 1e-6


@dataclass(frozen=True, eq=False)
class Track:
    """Straight between its vertices in the layer's own CRS, as the map shows it."""

    xy: Array  # in that CRS, with vertices added to the long pieces
    drawn: Array  # which vertices are the user's
    points: Array  # geocentric, km
    distance: Array  # km from the start, rising
    to_degrees: ToDegrees

    @classmethod
    def through(cls, vertices: Array, to_degrees: ToDegrees) -> Track | None:
        """None for a line that has no length, or no place on the Earth."""
        pieces = piece_lengths(*to_degrees(vertices)) if len(vertices) > 1 else np.empty(0)
        real = pieces > _SHORTEST_PIECE
        if not (np.isfinite(pieces).all() and real.any()):
            return None
        xy, drawn = subdivided(vertices[np.append(True, real)], pieces[real] / _LONGEST_PIECE)
        lon, lat = to_degrees(xy)
        distance = np.append(0, np.cumsum(piece_lengths(lon, lat)))
        if not np.isfinite(distance[-1]):
            return None
        return cls(xy, drawn, earth.positions(lon, lat), distance, to_degrees)

    @property
    def length(self) -> float:
        return float(self.distance[-1])

    def xy_at(self, distance: Array) -> Array:
        return np.column_stack([np.interp(distance, self.distance, axis) for axis in self.xy.T])

    def degrees_at(self, distance: Array) -> tuple[Array, Array]:
        return self.to_degrees(self.xy_at(distance))

    def chord(self, start: Array, end: Array) -> Array:
        """The geocentric vectors between places on the line."""
        return earth.positions(*self.degrees_at(end)) - earth.positions(*self.degrees_at(start))

    def direction(self, distance: Array, lon: Array, lat: Array) -> Array:
        """The line's direction at `distance`, as unit vectors east and north at places near there."""
        reach = min(0.01, self.length / 100)
        return heading(self.chord(distance - reach, distance + reach), lon, lat)

    def between(self, start: float, end: float) -> Array:
        """The vertices of a stretch, in the layer's CRS."""
        inside = slice(*np.searchsorted(self.distance, [start + _SHORTEST_PIECE, end - _SHORTEST_PIECE]))
        first, last = self.xy_at(np.array([start, end]))
        return np.vstack([first, self.xy[inside][self.drawn[inside]], last])

    def locate(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        """For each place, km along the line to its foot, and km to the left of the line.

        The first is negative before the start, and more than the length past the end.
        """
        points = earth.positions(lon, lat)
        vertex = cKDTree(self.points).query(points)[1]
        pieces = np.clip(vertex[:, None] + [-1, 0], 0, len(self.points) - 2)
        step = self.points[pieces + 1] - self.points[pieces]
        reach = points[:, None] - self.points[pieces]
        share = (reach * step).sum(axis=2) / (step**2).sum(axis=2)
        aside = reach - share.clip(0, 1)[:, :, None] * step
        best = np.arange(len(points)), np.linalg.norm(aside, axis=2).argmin(axis=1)
        piece, share, aside = pieces[best], share[best], aside[best]
        last = len(self.points) - 2
        share = share.clip(np.where(piece == 0, -np.inf, 0), np.where(piece == last, np.inf, 1))
        side = np.sign((np.cross(step[best], aside) * points).sum(axis=1))
        along = self.distance[piece] + share * np.diff(self.distance)[piece]
        return along, np.where(side < 0, -1, 1) * np.linalg.norm(aside, axis=1)


def piece_lengths(lon: Array, lat: Array) -> Array:
    """In km, between each place and the next."""
    # Lists, since pyproj takes an array of one for a number.
    ends = (values.tolist() for values in (lon[:-1], lat[:-1], lon[1:], lat[1:]))
    return np.array(_GEOD.inv(*ends)[2]) / 1000
