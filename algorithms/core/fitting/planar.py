"""Methods that work in a plane: the rigid rotation is removed, the rest is fitted, and both come back."""

from __future__ import annotations

from abc import abstractmethod
from copy import copy
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from ..data.stations import Stations
from ..geodesy.motion import Motion
from ..geodesy.plane import Places, Plane
from ..geodesy.rotation import rotation_design
from ..runtime.arrays import Array, sandwich
from ..runtime.progress import Progress
from .cells import Cells
from .estimator import Estimator
from .field import Findings, VelocityField


@dataclass(frozen=True)
class PlaneData:
    """Stations in their own conformal plane, less `stations.rotation`."""

    stations: Stations
    plane: Plane
    places: Places
    velocity: Array  # (n, 2) along the plane's axes

    @classmethod
    def of(cls, stations: Stations) -> PlaneData:
        plane = Plane.around(stations.lon, stations.lat)
        places = plane.place(stations.lon, stations.lat)
        return cls(stations, plane, places, (places.turn @ stations.local_velocity[:, :, None])[:, :, 0])

    @property
    def xy(self) -> Array:
        return self.places.xy

    @property
    def covariance(self) -> Array:
        """The stated (n, 2, 2) covariances along the plane's axes."""
        return sandwich(self.places.turn, self.stations.covariance)


class Surface(Protocol):
    def at(self, places: Places, errors: bool) -> Motion:
        """The motion along the plane's axes, with plain derivatives."""


@dataclass(frozen=True)
class PlaneEstimator(Estimator):
    @abstractmethod
    def fit_plane(self, data: PlaneData, progress: Progress) -> tuple[Surface, Findings]: ...

    def fit_region(self, stations: Stations, progress: Progress) -> VelocityField:
        data = PlaneData.of(stations)
        return PlaneField(data, *self.fit_plane(data, progress))


class PlaneField(VelocityField):
    """A surface put back on the Earth. It has no value on the far hemisphere."""

    def __init__(self, data: PlaneData, surface: Surface, findings: Findings) -> None:
        super().__init__(data.stations, findings)
        self.plane = data.plane
        self.surface = surface
        self.batch = getattr(surface, "batch", self.batch)
        self.in_threads = getattr(surface, "in_threads", False)

    def at_batch(self, lon: Array, lat: Array, errors: bool, progress: Progress) -> Motion:
        motion = Motion.unknown(len(lon), errors)
        near = self.plane.covers(lon, lat)
        if near.any():
            places = self.plane.place(lon[near], lat[near])
            motion.put(near, self.surface.at(places, errors).transformed(places.to_earth))
            motion.mean[near] += rotation_design(places.lon, places.lat) @ self.stations.rotation
        return motion

    def over_cells(self, cells: Cells) -> VelocityField:
        averaging = copy(self)
        averaging.surface = replace(self.surface, cells=cells)  # type: ignore[type-var]
        # Wide cells take many points each, and a cancel must not wait for them.
        side = np.median(np.linalg.norm(cells(self.stations.lon, self.stations.lat), axis=2).max(axis=1))
        averaging.batch = max(int(self.batch / max(2 * side / self.stations.spacing, 1) ** 2), 4)
        return averaging
