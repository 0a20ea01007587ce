"""The stations around each of many places, as rectangular arrays of bounded size."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...data.stations import Stations
from ...geodesy import earth
from ...runtime.arrays import Array
from ...runtime.progress import Progress

_MOST_PAIRS = 40_000  # of a place and a station at a time, which also keeps the arrays in the cache
_COUNTED_AT_A_TIME = 512


@dataclass(frozen=True)
class Neighbours:
    """For each of n places, k stations in the order of their azimuth."""

    lon: Array
    lat: Array
    index: Array  # (n, k)
    distance: Array  # (n, k) km
    east: Array  # (n, k) km, in the place's tangent plane
    north: Array
    azimuth: Array  # (n, k) radians, rising

    def take(self, some: Array) -> Neighbours:
        return Neighbours(**{name: values[some] for name, values in vars(self).items()})


@dataclass(frozen=True)
class Search:
    """Places that look for stations. With `at_stations`, each stands at one and does not see it."""

    stations: Stations
    lon: Array
    lat: Array
    at_stations: bool = False

    def __len__(self) -> int:
        return len(self.lon)

    @property
    def available(self) -> int:
        return len(self.stations) - self.at_stations

    def take(self, some: Array) -> Search:
        return Search(self.stations, self.lon[some], self.lat[some], self.at_stations)

    def nearest(self, count: int, progress: Progress) -> Iterator[tuple[Array, Neighbours]]:
        """Some of the places at a time, each with its `count` nearest stations."""
        count, skipped = min(count, self.available), int(self.at_stations)
        size = max(1, _MOST_PAIRS // count)
        for start in range(0, len(self), size):
            progress.check()
            some = np.arange(start, min(start + size, len(self)))
            lon, lat = self.lon[some], self.lat[some]
            origin = earth.positions(lon, lat)
            distance, index = (
                each.reshape(len(some), -1)[:, skipped:]
                for each in self.stations.tree.query(origin, count + skipped)
            )
            offsets = self.stations.tree.data[index] - origin[:, None]
            east, north = np.moveaxis(earth.local_axes(lon, lat)[:, :2] @ np.swapaxes(offsets, 1, 2), 1, 0)
            # A station at the place has no direction but that of rounding errors.
            azimuth = np.where(distance > 1e-6, np.arctan2(east, north), 0)
            order = np.argsort(azimuth, axis=1) + count * np.arange(len(some))[:, None]
            columns = (np.ravel(each)[order] for each in (index, distance, east, north, azimuth))
            yield some, Neighbours(lon, lat, *columns)

    def within(self, reach: Array, progress: Progress) -> Iterator[tuple[Array, Neighbours]]:
        """Likewise with all stations within each place's `reach` in km, and a few more."""
        places, counts = earth.positions(self.lon, self.lat), np.zeros(len(self), dtype=int)
        for start in progress.quiet().each(range(0, len(self), _COUNTED_AT_A_TIME)):
            part = slice(start, start + _COUNTED_AT_A_TIME)
            counts[part] = self.stations.tree.query_ball_point(places[part], reach[part], return_length=True)
        # Places with nearly the same number of stations share their arrays.
        sizes = np.ceil(1.25 ** np.ceil(np.log(np.maximum(counts, 4)) / np.log(1.25))).astype(int)
        for size in np.unique(sizes).tolist():
            group = np.flatnonzero(sizes == size)
            for some, neighbours in self.take(group).nearest(size, progress):
                yield group[some], neighbours
