"""A map of faults, and its traces cut into pieces that are the same for every fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..geodesy import earth
from ..runtime.arrays import Array
from ..runtime.messages import msg
from .velocities import Velocities

SECTION_LENGTH = 20.0  # km
LOCKING_DEPTH = 15.0  # km, where the map gives none


@dataclass(frozen=True, eq=False)
class Faults:
    """The attributes have a value for each feature, with NaN where the map gives none."""

    lines: Sequence[Array]  # (n, 2) longitudes and latitudes, joined by great circles
    feature: Array  # of each line
    name: Array  # str objects
    dip: Array  # degrees
    dip_azimuth: Array
    rake: Array  # degrees: 0 is left-lateral, and 90 reverse
    depth: Array  # km, of the locking
    rate: Array  # mm/yr, geologic

    @classmethod
    def of(cls, lines: Sequence[Array], **attributes: Any) -> Faults:
        """Each line a feature, with any of the attributes."""
        count = len(lines)
        numbers = dict.fromkeys(("dip", "dip_azimuth", "rake", "depth", "rate"), np.nan)
        columns = {name: np.full(count, value, float) for name, value in {**numbers, **attributes}.items()}
        return cls(
            [np.asarray(each, float) for each in lines],
            np.arange(count),
            np.full(count, "", object),
            **columns,
        )

    @staticmethod
    def require_suited(stations: Velocities) -> None:
        stations.require_rates(
            msg(
                "Mapped faults are fitted as slipping below their locking depth, but an earthquake slips "
                "above it. Leave FAULTS empty."
            )
        )

    @cached_property
    def pieces(self) -> Pieces:
        """Each line in equal parts of about a section's length. A line of no length has none."""
        sizes = np.array([len(line) for line in self.lines], dtype=int)
        up = earth.unit_vectors(*np.concatenate([np.zeros((0, 2)), *self.lines]).T)
        steps = np.linalg.norm(np.diff(up, axis=0, prepend=up[:1]), axis=1) * earth.MEAN_RADIUS
        lines = np.flatnonzero(sizes > 1)
        last = np.cumsum(sizes)[lines] - 1
        first = last + 1 - sizes[lines]
        steps[first] = 1
        distance = np.cumsum(steps)
        length = distance[last] - distance[first]
        counts = np.maximum(np.round(length / SECTION_LENGTH), length > 1e-6).astype(int)
        owner = np.repeat(np.arange(len(lines)), counts)
        rank = np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
        start, end = (distance[first][owner] + length[owner] * (rank + k) / counts[owner] for k in (0, 1))
        return Pieces(lines[owner], start, np.minimum(end, distance[last][owner]), distance, up)


@dataclass(frozen=True, eq=False)
class Pieces:
    """Places are given by their distance in km along all the lines, laid end to end."""

    line: Array
    start: Array
    end: Array
    distance: Array  # of each vertex
    up: Array  # its unit vector

    def lon_lat(self, distance: Array) -> tuple[Array, Array]:
        return earth.lon_lat(np.stack([np.interp(distance, self.distance, axis) for axis in self.up.T], -1))

    def vertices(self, piece: int) -> Array:
        """The distances of its ends, and of the vertices between them."""
        ends = self.start[piece], self.end[piece]
        first, last = np.searchsorted(self.distance, np.add(ends, [1e-6, -1e-6]))
        return np.concatenate([ends[:1], self.distance[first:last], ends[1:]])
