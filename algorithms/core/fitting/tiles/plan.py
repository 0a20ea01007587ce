"""Cutting a network into overlapping tiles, each of which one plane and one resolution can serve."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...data.geometry import on_one_line
from ...data.stations import Stations
from ...geodesy import earth
from ...runtime.arrays import Array
from ...runtime.progress import Progress
from .boxes import OVERLAP, Box, first_boxes

# Fitting in tiles takes each station about twice, so it pays only for a network of several tiles.
_TILES_IN_A_SMALL_NETWORK = 3
_MOST_IN_A_SMALL_NETWORK = 1500
_WIDEST_SMALL_NETWORK = 35.0  # degrees from its centre
_LONGEST_SIDE = 46.0  # degrees
# A tile, or a whole network, that is more station spacings across than this would blur its dense part.
_MOST_SPACINGS_IN_A_TILE = 170
_MOST_SPACINGS_IN_A_SMALL_NETWORK = 500
_FEWEST_WORTH_RESOLVING = 80
_NARROWEST = 1e-4  # degrees; stations that crowd closer cannot be parted

_FEWEST_IN_A_TILE = 24
_FARTHEST_MEMBER = 75.0  # degrees from the tile's centre
_PROBES = np.stack(np.meshgrid(*[np.linspace(-0.5, 0.5, 7)] * 2), axis=-1).reshape(-1, 2)
_NEAREST_TO_A_PROBE = 4


@dataclass(frozen=True)
class Tile:
    box: Box
    members: Array  # indices of its stations, ascending


def needs_tiles(stations: Stations, most: int) -> bool:
    """Whether there are too many stations for one fit, or they lie too widely or too unevenly for it."""
    if len(stations) > min(_TILES_IN_A_SMALL_NETWORK * most, _MOST_IN_A_SMALL_NETWORK):
        return True
    up = earth.unit_vectors(stations.lon, stations.lat)
    centre = earth.unit_vectors(*earth.lon_lat(up.mean(axis=0)))
    radius = np.degrees(np.arccos(np.clip((up @ centre).min(), -1, 1)))
    if radius > _WIDEST_SMALL_NETWORK:
        return True
    width = float(np.linalg.norm(np.ptp(stations.tree.data, axis=0)))
    return _too_coarse(stations.neighbour_distances(3), width / _MOST_SPACINGS_IN_A_SMALL_NETWORK)


def plan_tiles(stations: Stations, most: int, fewest: int, progress: Progress) -> list[Tile]:
    """Tiles of about `most` stations or fewer. Ground with under `fewest` in sight gets none."""
    progress.step(0)
    up = earth.unit_vectors(stations.lon, stations.lat)
    cutter = _Cutter(stations.neighbour_distances(3), most, progress)
    tiles: list[Tile] = []
    for box in first_boxes(up):
        tiles += cutter.tiles(box, np.arange(len(stations)), box.face.angles(up))
    tiles = [Tile(tile.box, _with_neighbours(tile, stations, up, fewest)) for tile in progress.each(tiles)]
    return [tile for tile in tiles if len(tile.members) >= fewest]


def _too_coarse(spacings: Array, resolution: float) -> bool:
    """Whether most of the stations, and enough to matter, are closer together than `resolution`."""
    return int(np.sum(spacings < resolution)) > max(len(spacings) / 2, _FEWEST_WORTH_RESOLVING)


@dataclass(frozen=True)
class _Cutter:
    spacings: Array  # at each station
    most: int
    progress: Progress

    def tiles(self, box: Box, candidates: Array, angles: Array) -> Iterator[Tile]:
        self.progress.check()
        reached = box.reaches(angles)
        members, angles = candidates[reached], angles[reached]
        if box.sides.max() > _NARROWEST and (
            len(members) > self.most
            or box.sides.max() > _LONGEST_SIDE
            or _too_coarse(self.spacings[members], box.width / _MOST_SPACINGS_IN_A_TILE)
        ):
            for piece in self._pieces(box, angles):
                yield from self.tiles(piece, members, angles)
        else:
            yield Tile(box, members)

    def _pieces(self, box: Box, angles: Array) -> tuple[Box, Box]:
        """Cuts across the longer side, so that each piece holds a whole number of nearly full tiles."""
        axis = int(box.sides.argmax())
        low, high = box.edges[:, axis]
        inside = angles[((angles >= box.edges[0]) & (angles <= box.edges[1])).all(axis=1), axis]
        count = int(np.ceil(len(inside) * (1 + 2 * OVERLAP) ** 2 / (0.9 * self.most)))
        if count < 2 or high - low > _LONGEST_SIDE:
            return box.cut(axis, (low + high) / 2)
        third = (high - low) / 3
        return box.cut(axis, np.clip(np.quantile(inside, count // 2 / count), low + third, high - third))


def _with_neighbours(tile: Tile, stations: Stations, up: Array, fewest: int) -> Array:
    """Adds the stations that are nearest to the tile's ground, so that it does not extrapolate over a gap.

    While they are too few or on one line, it looks ever farther around.
    """
    box, members = tile.box, tile.members
    span, within = box.sides + 2 * box.margin, box.width / 4
    ranks = np.arange(min(_NEAREST_TO_A_PROBE, len(stations))) + 1
    while True:
        probes = box.face.directions(np.clip(box.edges.mean(axis=0) + _PROBES * span, -85, 85))
        distances, nearest = stations.tree.query(earth.positions(*earth.lon_lat(probes)), k=ranks)
        nearest = nearest[distances < within]
        members = np.union1d(
            members, nearest[up[nearest] @ box.centre > np.cos(np.radians(_FARTHEST_MEMBER))]
        )
        enough = len(members) >= min(max(fewest, _FEWEST_IN_A_TILE), len(stations))
        if (enough and not on_one_line(stations.take(members))) or span.min() > 4 * _FARTHEST_MEMBER:
            return members
        span, within = np.maximum(span, span.mean()) * 1.25, within * 1.5
