"""The mask: where enough stations are near for a value to be shown."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..geodesy import earth
from ..runtime.arrays import Array, round_number
from ..runtime.defaults import MASK_STATIONS
from .stations import Stations

_LEAST_DEFAULT_RADIUS = 50.0  # km


@dataclass(frozen=True)
class Support:
    stations: Stations
    radius: float  # km; 0 for no mask
    count: int

    @classmethod
    def of(cls, stations: Stations, radius: float | None = None, count: int = MASK_STATIONS) -> Support:
        """Without a radius, takes one that keeps nearly all of the network's own ground."""
        if radius is None:
            needed = 1.2 * float(np.percentile(stations.neighbour_distances(max(count, 1)), 90))
            step = round_number(max(needed, _LEAST_DEFAULT_RADIUS) / 5)
            radius = max(_LEAST_DEFAULT_RADIUS, float(np.ceil(needed / step) * step))
        return cls(stations, radius, count)

    def holds(self, lon: Array, lat: Array) -> Array:
        held = np.isfinite(lon) & (np.abs(lat) <= 90)
        if self.radius > 0 and self.count > len(self.stations):
            held[:] = False
        elif self.radius > 0 and self.count > 0:
            places = earth.positions(lon[held], lat[held])
            reach = earth.chord(self.radius) if self.radius < np.pi * earth.MEAN_RADIUS else np.inf
            distances, _ = self.stations.tree.query(places, k=[self.count], distance_upper_bound=reach)
            held[held] = np.isfinite(distances[:, 0])
        return held
