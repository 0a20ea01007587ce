"""Surfaces whose sigmas need a dense triangular factor, and the estimators that make them."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass, fields
from typing import Generic, TypeVar

import numpy as np
from scipy.linalg import solve_triangular

from ...data.stations import Stations
from ...fitting.field import Findings, VelocityField
from ...fitting.planar import PlaneData, PlaneEstimator, PlaneField
from ...geodesy.motion import FIRST, SECOND, Motion
from ...geodesy.plane import Places
from ...runtime.arrays import Array
from ...runtime.progress import Progress

Factor = TypeVar("Factor")

# Here the six numbers of a motion stand component by component: value, ∂/∂x, ∂/∂y of each.
BY_COMPONENT = np.r_[FIRST, SECOND]
_BY_MOTION = np.argsort(BY_COMPONENT)
# A global field has hundreds of tiles, too many to keep a factor for each; but a tile's is quickly redone.
_LARGEST_REDONE = 700  # stations or nodes
_PLACES_AT_ONCE = 256
_PLACES_FOR_A_REDONE_FACTOR = 1024


class DenseSurface(ABC, Generic[Factor]):
    def __init__(self, factor: Factor, size: int) -> None:
        self._kept = factor if size > _LARGEST_REDONE else None

    @property
    def is_large(self) -> bool:
        return self._kept is not None

    @abstractmethod
    def factorise(self) -> Factor: ...

    @abstractmethod
    def by_component(self, places: Places, factor: Factor | None) -> Motion:
        """The motion in the order `BY_COMPONENT`, with a covariance if there is a factor."""

    def factor(self) -> Factor:
        return self.factorise() if self._kept is None else self._kept

    def at(self, places: Places, errors: bool) -> Motion:
        factor = self.factor() if errors else None
        motion = Motion.unknown(len(places.xy), errors)
        for start in range(0, len(places.xy), _PLACES_AT_ONCE):
            some = slice(start, start + _PLACES_AT_ONCE)
            part = Places(*(getattr(places, each.name)[some] for each in fields(places)))
            motion.put(some, self.by_component(part, factor))
        return motion.transformed(np.eye(6)[_BY_MOTION])


@dataclass(frozen=True)
class DenseEstimator(PlaneEstimator):
    @abstractmethod
    def fit_plane(self, data: PlaneData, progress: Progress) -> tuple[DenseSurface, Findings]: ...

    def fit_region(self, stations: Stations, progress: Progress) -> VelocityField:
        data = PlaneData.of(stations)
        surface, findings = self.fit_plane(data, progress)
        field = PlaneField(data, surface, findings)
        field.batch = _PLACES_AT_ONCE if surface.is_large else _PLACES_FOR_A_REDONE_FACTOR
        return field


def whiten(lower: Array, rows: Array) -> Array:
    """L⁻¹ applied along the last axis."""
    flat = rows.reshape(-1, rows.shape[-1])
    return solve_triangular(lower, flat.T, lower=True, check_finite=False).T.reshape(rows.shape)
