"""The weights of Shen et al. (2015), and the search for the distance D that makes them add up to W."""

from __future__ import annotations

from enum import Enum
from typing import Callable

import numpy as np
from scipy.spatial import ConvexHull

from ...data.stations import Stations
from ...data.triangulation import Triangulation
from ...geodesy import earth
from ...runtime.arrays import Array, round_number
from ...runtime.progress import Progress
from .neighbours import Neighbours, Search

# How far D may grow, beyond what W needs, to find stations on all sides.
_WIDEST = 2.0
# At this many times the farthest station's distance, D weighs all stations alike.
_FLAT = 10.0


class Decay(Enum):
    GAUSSIAN = 0
    QUADRATIC = 1


class Coverage(Enum):
    AZIMUTH = 0
    VORONOI = 1
    NONE = 2


class Weighting:
    """G = L Z: the decay with distance, and the coverage weight. `scale` is always D, in km, by place."""

    def __init__(self, stations: Stations, decay: Decay, coverage: Coverage, progress: Progress) -> None:
        self._decay, self._coverage = decay, coverage
        self._areas = (
            station_areas(stations, progress) if coverage is Coverage.VORONOI else np.ones(len(stations))
        )
        self._fences = _fences(stations)
        # Both are where the decay has fallen to a hundredth.
        self.cutoff = 2.15 if decay is Decay.GAUSSIAN else 10.0
        # VISR's steps of 1 km are too coarse for a network on one volcano.
        self._step = min(1.0, round_number(stations.spacing * 0.5 / self.cutoff))

    def decay(self, distance: Array, scale: Array) -> Array:
        squared = (distance / scale[:, None]) ** 2
        return np.exp(-squared) if self._decay is Decay.GAUSSIAN else 1 / (1 + squared)

    def coverage(self, around: Neighbours, scale: Array) -> Array:
        """Of mean 1 over the stations inside the cut-off, and 0 beyond it."""
        inside = self._inside(around, scale)
        count = inside.sum(axis=1, keepdims=True)
        if self._coverage is Coverage.AZIMUTH:
            before = _angles_from_previous(around.azimuth, inside)
            after = _angles_from_previous(-around.azimuth[:, ::-1], inside[:, ::-1])[:, ::-1]
            shares = (before + after) / 2 + inside * (np.pi / 2 / np.maximum(count, 1))
        else:
            shares = inside * self._areas[around.index]
        return shares * (count / np.maximum(shares.sum(axis=1, keepdims=True), 1e-100))

    def weights(self, around: Neighbours, scale: Array) -> Array:
        return self.decay(around.distance, scale) * self.coverage(around, scale)

    def slopes(self, around: Neighbours, scale: Array) -> Array:
        """The (n, 2, k) change of the weights for each km that the place moves east or north."""
        decay = self.decay(around.distance, scale)
        fall = self.coverage(around, scale) * (decay if self._decay is Decay.GAUSSIAN else decay**2)
        return np.stack([around.east, around.north], axis=1) * (2 * fall / scale[:, None] ** 2)[:, None]

    def scales(self, search: Search, total: float, progress: Progress) -> Array:
        """The least D whose weights add up to `total` and whose stations surround the place.

        Where no D within reason surrounds it, as outside the network, the total alone decides.
        """

        def heavy(around: Neighbours, scale: Array) -> Array:
            weights = self.weights(around, scale)
            return (weights.sum(axis=1) >= total) & (np.count_nonzero(weights, axis=1) > 3)

        scales, open_sided = np.full(len(search), np.nan), np.zeros(len(search), dtype=bool)
        count = int(
            np.ceil(np.clip(total, 2, search.available) * (7 if self._decay is Decay.GAUSSIAN else 30))
        )
        while len(left := np.flatnonzero(np.isnan(scales))):
            everyone = count >= search.available
            for some, around in search.take(left).nearest(count, progress):
                farthest = around.distance.max(axis=1)
                high = self._on_steps(_FLAT * farthest if everyone else farthest / self.cutoff * (1 - 1e-9))
                enough = everyone | heavy(around, np.maximum(high, 1e-9))
                places, around, high = left[some[enough]], around.take(enough), high[enough]
                scales[places] = self._least(heavy, around, 0 * high, high)
                open_sided[places] = ~self._surrounded(around, scales[places])
            count *= 2
        # Nothing surrounds a place outside the network, and finding that out by trial is slow.
        open_sided &= (earth.unit_vectors(search.lon, search.lat) @ self._fences.T < 0).all(axis=1)
        scales[open_sided] = self._widened(search.take(open_sided), scales[open_sided], progress)
        return scales

    def _widened(self, search: Search, scales: Array, progress: Progress) -> Array:
        widened, widest = scales.copy(), self._on_steps(_WIDEST * scales)
        for some, around in search.within(self.cutoff * widest, progress):
            helps = self._surrounded(around, widest[some])
            some = some[helps]
            widened[some] = self._least(self._surrounded, around.take(helps), scales[some], widest[some])
        return widened

    def _least(
        self, holds: Callable[[Neighbours, Array], Array], around: Neighbours, low: Array, high: Array
    ) -> Array:
        """By bisection, the first step above `low` at which a condition holds, and `high` at the latest."""
        low, high = np.rint(low / self._step), np.rint(high / self._step)
        while (high - low > 1).any():
            middle = np.ceil((low + high) / 2)
            there = holds(around, middle * self._step)
            low, high = np.where(there, low, middle), np.where(there, middle, high)
        return high * self._step

    def _on_steps(self, scale: Array) -> Array:
        return np.floor(scale / self._step) * self._step

    def _inside(self, around: Neighbours, scale: Array) -> Array:
        return around.distance <= self.cutoff * scale[:, None]

    def _surrounded(self, around: Neighbours, scale: Array) -> Array:
        return _angles_from_previous(around.azimuth, self._inside(around, scale)).max(axis=1) < np.pi


def _angles_from_previous(azimuth: Array, inside: Array) -> Array:
    """Between each station inside the cut-off and the one before it, round the compass; 0 for the others."""
    latest = np.maximum.accumulate(np.where(inside, azimuth, -4 * np.pi), axis=1)
    previous = np.empty_like(latest)
    previous[:, :1], previous[:, 1:] = -4 * np.pi, latest[:, :-1]
    return (azimuth - np.maximum(previous, latest[:, -1:] - 2 * np.pi)) * inside


def _fences(stations: Stations) -> Array:
    """The (m, 3) outward normals of the great circles that bound the network; none for half the Earth."""
    up = earth.unit_vectors(stations.lon, stations.lat)
    axes = earth.local_axes(*earth.lon_lat(up.mean(axis=0)))
    local = up @ axes.T
    if local[:, 2].min() < 0.01:
        return np.empty((0, 3))
    return ConvexHull(local[:, :2] / local[:, 2:], qhull_options="QJ").equations @ axes


def station_areas(stations: Stations, progress: Progress) -> Array:
    """Voronoi areas in km². An open or outsize cell gives way to a circle that reaches the neighbours."""
    distances = stations.neighbours(6)[0]
    circles, cells = np.pi * distances.mean(axis=1) ** 2, Triangulation(stations, progress).voronoi_areas()
    return np.where(cells > 2 * circles, circles, cells)
