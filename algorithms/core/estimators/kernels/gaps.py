"""The error between stations that a sum of kernels at fixed nodes cannot know about.

Such a sum has no freedom where it has no node, so its own sigmas shrink in a gap, where the true error grows.
The gradient is taken to wander there as it does from station to station: with a linear variogram.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ...geodesy.motion import Motion
from ...geodesy.plane import Places
from ...runtime.arrays import Array
from .surface import DenseSurface, Factor

_NEIGHBOURS = 6
_STATIONS_AVERAGED = 12


class NodalSurface(DenseSurface[Factor]):
    """Adds that error, which is zero at a station, to the covariance of the coefficients."""

    def __init__(self, stations: Places, factor: Factor, size: int) -> None:
        super().__init__(factor, size)
        self._stations, self._tree = stations, cKDTree(stations.xy)

    def at(self, places: Places, errors: bool) -> Motion:
        motion = super().at(places, errors)
        if motion.covariance is None:
            return motion
        return Motion(motion.mean, motion.covariance + self._gap_variances(places.xy)[:, :, None] * np.eye(6))

    @cached_property
    def _variogram(self) -> Array:
        """(n, 2): sums over each station's neighbours, of the gradient's semivariance and of distance."""
        gradient = super().at(self._stations, False).mean[:, 2:]
        distance, index = self._tree.query(self._tree.data, k=min(_NEIGHBOURS + 1, self._tree.n))
        semivariance = ((gradient[index] - gradient[:, None]) ** 2).mean(axis=2) / 2
        return np.column_stack([semivariance.sum(axis=1), distance.sum(axis=1)])

    def _gap_variances(self, xy: Array) -> Array:
        distance, index = self._tree.query(xy, k=min(_STATIONS_AVERAGED, self._tree.n))
        # A station's weight has fallen to nothing by the time another takes its place, so there are no steps.
        weights = (1 + 1e-9) * distance[:, -1:] - distance
        semivariance, span = np.einsum("mk,mkc->cm", weights, self._variogram[index])
        gap = distance[:, 0]
        of_gradient = gap * semivariance / np.maximum(span, 1e-300)
        # The velocity is the integral of that wandering gradient.
        return np.column_stack([*[of_gradient * gap**2 / 3] * 2, *[of_gradient] * 4])
