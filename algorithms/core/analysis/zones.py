"""How much of each cell a polygon covers, exactly, whatever the two CRSs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..geodesy import earth
from ..runtime.arrays import Array, subdivided
from .track import ToDegrees, piece_lengths

# From longitudes and latitudes to (n, 2) columns and rows, counted from the map's outer corner.
ToCells = Callable[[Array, Array], Array]

_LONGEST_EDGE = 0.02  # degrees


@dataclass(frozen=True)
class Zone:
    """Closed rings of longitude and latitude: anticlockwise outside, clockwise around holes."""

    rings: Sequence[Array]

    @classmethod
    def of_polygons(
        cls, polygons: Sequence[Sequence[Array]], to_degrees: ToDegrees, geographic: bool
    ) -> Zone:
        """Each polygon is its outer ring and then its holes. A zone with no place on the Earth is empty."""
        rings = []
        for polygon in polygons:
            for index, vertices in enumerate(polygon):
                ring = _in_degrees(vertices, to_degrees, geographic)
                if not np.isfinite(ring).all():
                    return cls([])
                rings.append(ring if (_signed_area(ring) > 0) == (index == 0) else ring[::-1])
        return cls(rings)

    @property
    def area(self) -> float:
        """In km² on the ellipsoid."""
        return sum(map(_signed_area, self.rings))

    def edges(self, bounds: tuple[float, float, float, float], to_cells: ToCells) -> Array:
        """The (n, 2, 2) edges in columns and rows, of the part within west, east, south and north.

        The rest is pressed onto those bounds, which changes nothing inside and keeps to places
        that the map's CRS can show.
        """
        west, east, south, north = bounds
        edges = [np.empty((0, 2, 2))]
        for ring in self.rings:
            (left, bottom), (right, top) = ring.min(axis=0), ring.max(axis=0)
            if top <= south or bottom >= north:
                continue
            for turns in range(int(np.ceil((west - right) / 360)), int(np.floor((east - left) / 360)) + 1):
                cells = to_cells((ring[:, 0] + 360 * turns).clip(west, east), ring[:, 1].clip(south, north))
                cells = cells[np.isfinite(cells).all(axis=1)]
                edges.append(np.stack([cells, np.roll(cells, -1, axis=0)], axis=1))
        return np.concatenate(edges)


def coverage(edges: Array, rows: slice, columns: slice) -> Array:
    """The share of each cell of a window that closed rings enclose.

    An edge adds its height to every cell on its right, and the matching part of it to the cells that it
    crosses. Going round a ring cancels all that is outside.
    """
    size = np.array([columns.stop - columns.start, rows.stop - rows.start])
    edges = edges - [columns.start, rows.start]
    edges = edges[(edges[:, :, 1].max(axis=1) > 0) & (edges[:, :, 1].min(axis=1) < size[1])]
    for axis in (0, 1):
        edges = _cut_at_whole_numbers(edges, axis, size[axis])
    edges = edges.clip(0, size)
    middle, height = edges.mean(axis=1), edges[:, 1, 1] - edges[:, 0, 1]
    column, row = np.minimum(middle.astype(int), size - 1).T
    left = middle[:, 0] - column
    change = np.zeros((size[1], size[0] + 1))
    np.add.at(change, (row, column), height * (1 - left))
    np.add.at(change, (row, column + 1), height * left)
    return np.abs(change.cumsum(axis=1)[:, :-1]).round(12).clip(0, 1)


def _cut_at_whole_numbers(edges: Array, axis: int, last: int) -> Array:
    """Cuts edges where that coordinate passes 0, 1, … `last`."""
    start, end = edges[:, 0, axis], edges[:, 1, axis]
    low = np.maximum(np.floor(np.minimum(start, end)) + 1, 0)
    high = np.minimum(np.ceil(np.maximum(start, end)) - 1, last)
    pieces = np.maximum(high - low + 2, 1).astype(int)
    edge = np.repeat(np.arange(len(edges)), pieces)
    rank = np.arange(len(edge)) - (pieces.cumsum() - pieces)[edge]
    line = np.where((end > start)[edge], low[edge] + rank, high[edge] - rank)
    until = np.where(
        rank == pieces[edge] - 1, 1, (line - start[edge]) / np.where(end == start, 1, end - start)[edge]
    )
    since = np.where(rank == 0, 0, np.roll(until, 1))
    return edges[edge, :1] + np.column_stack([since, until])[:, :, None] * np.diff(edges, axis=1)[edge]


def _in_degrees(vertices: Array, to_degrees: ToDegrees, geographic: bool) -> Array:
    """A ring with short edges and no jump in longitude, closed through the pole if it goes round one."""
    if geographic:
        # An edge from -180° to 180° has a length on the map, though none on the Earth.
        degrees = np.abs(np.diff(vertices, axis=0)).max(axis=1)
    else:
        degrees = piece_lengths(*to_degrees(vertices)) / earth.KM_PER_DEGREE
        flat = np.linalg.norm(np.diff(vertices, axis=0), axis=1)
        degrees = np.maximum(degrees, flat * degrees.sum() / flat.sum())
    if not np.all(degrees <= 720):
        return np.full((1, 2), np.nan)
    lon, lat = to_degrees(subdivided(vertices, degrees / _LONGEST_EDGE)[0])
    if not (np.isfinite(lon).all() and np.all(np.abs(lat) <= 90 + 1e-6)):
        return np.full((1, 2), np.nan)
    ring = np.column_stack([np.degrees(np.unwrap(np.radians(lon))), lat])
    if abs(ring[-1, 0] - ring[0, 0]) > 180:
        pole = np.copysign(90, lat.mean())
        ring = np.vstack([ring, [ring[-1, 0], pole], [ring[0, 0], pole], ring[0]])
    return subdivided(ring, np.abs(np.diff(ring, axis=0)).max(axis=1) / (2 * _LONGEST_EDGE))[0]


def _signed_area(ring: Array) -> float:
    eccentricity, sin = np.sqrt(earth.ECCENTRICITY_SQUARED), np.sin(np.radians(ring[:, 1]))
    # Twice the area between the equator and each latitude, per radian and squared polar radius.
    belt = sin / (1 - (eccentricity * sin) ** 2) + np.arctanh(eccentricity * sin) / eccentricity
    swept = (belt[1:] + belt[:-1]) @ np.radians(np.diff(ring[:, 0]))
    return float(-swept / 4 * earth.SEMI_MAJOR**2 * (1 - earth.ECCENTRICITY_SQUARED))
