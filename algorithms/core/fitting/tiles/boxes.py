"""Boxes on the faces of a cube around the Earth, each with a smooth weight that reaches past it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...geodesy import earth
from ...runtime.arrays import Array

# How far a box's weight reaches past its edge, as a share of its mean side.
OVERLAP = 0.25


@dataclass(frozen=True, eq=False)
class Face:
    """Measures places by two angles from its centre, in degrees. Their lines are great circles."""

    axes: Array  # rows: east, north and up at the centre

    @classmethod
    def at(cls, lon: float, lat: float) -> Face:
        return cls(earth.local_axes(np.array(lon), np.array(lat)))

    def angles(self, up: Array) -> Array:
        """(n, 2) for unit vectors. NaN on the far hemisphere."""
        local = up @ self.axes.T
        return np.degrees(np.arctan2(local[:, :2], np.where(local[:, 2:] > 0, local[:, 2:], np.nan)))

    def slopes(self, lon: Array, lat: Array) -> Array:
        """(n, 2, 2): the change of each angle per km east and per km north."""
        local = earth.local_axes(lon, lat) @ self.axes.T
        meridian, prime_vertical = earth.radii(lat)
        steps = local[:, :2] / np.column_stack([prime_vertical, meridian])[:, :, None]
        side, out = local[:, 2:, :2], local[:, 2:, 2:]
        change = (out * steps[:, :, :2] - side * steps[:, :, 2:]) / (side**2 + out**2)
        return np.degrees(np.swapaxes(change, 1, 2))

    def directions(self, angles: Array) -> Array:
        """The inverse of `angles`."""
        local = np.column_stack([np.tan(np.radians(angles)), np.ones(len(angles))])
        return local / np.linalg.norm(local, axis=1, keepdims=True) @ self.axes


@dataclass(frozen=True, eq=False)
class Box:
    face: Face
    edges: Array  # (2, 2): the low and the high corner
    outer: Array  # (2, 2): whether an edge has no box beyond it, so that the weight never falls there

    @property
    def sides(self) -> Array:
        return self.edges[1] - self.edges[0]

    @property
    def margin(self) -> float:
        return OVERLAP * float(self.sides.mean())

    @property
    def width(self) -> float:
        """The mean side with both margins, in km."""
        return (float(self.sides.mean()) + 2 * self.margin) * earth.KM_PER_DEGREE

    @property
    def centre(self) -> Array:
        """A unit vector."""
        return self.face.directions(self.edges.mean(axis=0, keepdims=True))[0]

    @property
    def reach(self) -> Array:
        """The corners between which the weight is above zero."""
        return self.edges + np.array([[-1], [1]]) * np.where(self.outer, np.inf, self.margin)

    def reaches(self, angles: Array) -> Array:
        low, high = self.reach
        return ((angles > low) & (angles < high)).all(axis=1)

    def weight(self, angles: Array) -> tuple[Array, Array]:
        """The weight, which is a half on an edge and 1 well inside, and its (n, 2) change per degree."""
        low, high = self.reach
        ramp = 2 * self.margin
        rise, rise_slope = _smooth_step((angles - low) / ramp)
        fall, fall_slope = _smooth_step((high - angles) / ramp)
        along, slope = rise * fall, (rise_slope * fall - rise * fall_slope) / ramp
        return along.prod(axis=1), slope * along[:, ::-1]

    def cut(self, axis: int, position: float) -> tuple[Box, Box]:
        def piece(moved: int) -> Box:
            edges, outer = self.edges.copy(), self.outer.copy()
            edges[moved, axis], outer[moved, axis] = position, False
            return replace(self, edges=edges, outer=outer)

        return piece(1), piece(0)


def _smooth_step(position: Array) -> tuple[Array, Array]:
    """From 0 to 1 as the position goes from 0 to 1, and its slope."""
    t = np.clip(position, 0, 1)
    return t * t * (3 - 2 * t), 6 * t * (1 - t)


def first_boxes(up: Array) -> list[Box]:
    """One box around places that fit on a face, or else the whole cube."""
    face = Face.at(*map(float, earth.lon_lat(up.mean(axis=0))))
    angles = face.angles(up)
    if (np.abs(angles) <= 45).all():
        return [Box(face, np.array([angles.min(axis=0), angles.max(axis=0)]), np.ones((2, 2), dtype=bool))]
    edges = np.array([[-45.0, -45.0], [45.0, 45.0]])
    centres = [(0, 0), (90, 0), (180, 0), (-90, 0), (0, 90), (0, -90)]
    return [Box(Face.at(*centre), edges, np.zeros((2, 2), dtype=bool)) for centre in centres]
