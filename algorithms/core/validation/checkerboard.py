"""Squares of ground that swell and shrink in turn, drawn around the whole Earth."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..data.stations import Stations
from ..geodesy import earth
from ..runtime.arrays import Array

PEAK = 100.0  # nanostrain/yr


@dataclass(frozen=True, eq=False)
class Checkerboard:
    """It follows the lines of a graticule whose equator runs east and west through the network."""

    axes: Array  # rows: to the network's centre, to the east of it, and to that graticule's pole
    cycles: int  # around that equator

    @classmethod
    def of_every_size(cls, stations: Stations) -> list[Checkerboard]:
        """From squares as small as the station spacing to those as wide as the network."""
        centre = earth.lon_lat(earth.unit_vectors(stations.lon, stations.lat).mean(axis=0))
        width = float(np.linalg.norm(np.ptp(stations.tree.data, axis=0)))
        sides = max(width, 1e-6) / 2 ** np.arange(0, 12, 0.5)
        cycles = np.unique(np.ceil(np.pi * earth.MEAN_RADIUS / sides[sides >= stations.spacing / 2]))
        return [cls(earth.local_axes(*centre)[[2, 0, 1]], int(each)) for each in cycles]

    @property
    def side(self) -> float:
        """Of a square, in km."""
        return np.pi * earth.MEAN_RADIUS / self.cycles

    @property
    def wavelength(self) -> float:
        """Of the two waves that it is the sum of, which run along its diagonals."""
        return 2**0.5 * self.side

    def dilatation(self, lon: Array, lat: Array) -> Array:
        return PEAK * np.cos(self.cycles * np.radians(self._turned(lon, lat))).prod(axis=0)

    def velocity(self, lon: Array, lat: Array) -> Array:
        """(n, 2) east and north."""
        turned = self._turned(lon, lat)
        x, y = self.cycles * np.radians(turned)
        along = np.array([np.sin(x) * np.cos(y) * np.cos(y / self.cycles), np.cos(x) * np.sin(y)])
        vectors = np.einsum("cn,nck->nk", along, earth.local_axes(*turned)[:, :2]) @ self.axes
        speed = PEAK / 1000 * self.side / (2 * np.pi)
        return speed * np.einsum("nck,nk->nc", earth.local_axes(lon, lat)[:, :2], vectors)

    def _turned(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        return earth.lon_lat(earth.unit_vectors(lon, lat) @ self.axes.T)
