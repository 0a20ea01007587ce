"""Surfaces whose sigmas need a dense triangular factor."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import fields
from typing import Generic, TypeVar

from scipy.linalg import solve_triangular

from ...geodesy.motion import Motion
from ...geodesy.plane import Places
from ...runtime.arrays import Array

Factor = TypeVar("Factor")

# A global field has hundreds of tiles, too many to keep a factor for each; but a tile's is quickly redone.
_LARGEST_REDONE = 700  # stations or nodes
_PLACES_AT_ONCE = 256
_PLACES_FOR_A_REDONE_FACTOR = 1024


class DenseSurface(ABC, Generic[Factor]):
    def __init__(self, factor: Factor, size: int) -> None:
        self._kept = factor if size > _LARGEST_REDONE else None
        self.batch = _PLACES_AT_ONCE if size > _LARGEST_REDONE else _PLACES_FOR_A_REDONE_FACTOR

    @abstractmethod
    def factorise(self) -> Factor: ...

    @abstractmethod
    def motion(self, places: Places, factor: Factor | None) -> Motion:
        """With a covariance if there is a factor."""

    def factor(self) -> Factor:
        return self.factorise() if self._kept is None else self._kept

    def at(self, places: Places, errors: bool) -> Motion:
        factor = self.factor() if errors else None
        motion = Motion.unknown(len(places.xy), errors)
        for start in range(0, len(places.xy), _PLACES_AT_ONCE):
            some = slice(start, start + _PLACES_AT_ONCE)
            part = Places(*(getattr(places, each.name)[some] for each in fields(places)))
            motion.put(some, self.motion(part, factor))
        return motion


def whiten(lower: Array, rows: Array) -> Array:
    """L⁻¹ applied along the last axis."""
    flat = rows.reshape(-1, rows.shape[-1])
    return solve_triangular(lower, flat.T, lower=True, check_finite=False).T.reshape(rows.shape)
