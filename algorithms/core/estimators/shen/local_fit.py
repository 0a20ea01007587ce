"""A rigid rotation and a uniform strain, fitted at each of many places to the stations around it.

The rotation is the sphere's own, so no reference frame and no plate of any size shows as strain.
"""

from __future__ import annotations

import numpy as np

from ...data.stations import Stations
from ...geodesy import earth
from ...geodesy.motion import Motion
from ...geodesy.rotation import rotation_design
from ...runtime.arrays import Array, sandwich
from .neighbours import Neighbours

# From ve, vn, spin, exx, eyy, exy to the six of a motion.
_TO_MOTION = np.array(
    [
        [1, 0, 0, 0, 0, 0],
        [0, 1, 0, 0, 0, 0],
        [0, 0, 0, 1, 0, 0],
        [0, 0, -1, 0, 0, 1],
        [0, 0, 1, 0, 0, 1],
        [0, 0, 0, 0, 1, 0],
    ],
    dtype=float,
)
_LEAST_EIGENVALUE = 1e-10  # of the normal matrix with a unit diagonal


class LocalFit:
    """Stations count by the inverse of their stated covariance, times the weights given to `motion`."""

    def __init__(self, stations: Stations) -> None:
        self._rotation = stations.rotation
        lon, lat, local = stations.lon, stations.lat, stations.local_velocity
        columns = [rotation_design(lon, lat)[:, :2], earth.local_axes(lon, lat)[:, :2], local[:, :, None]]
        self._rows = stations.whitening @ np.concatenate(columns, axis=2)

    def motion(self, around: Neighbours, weights: Array, errors: bool) -> Motion:
        """NaN where the stations that have weight do not span an area."""
        rigid = rotation_design(around.lon, around.lat)
        system = self._system(around, rigid)
        weighted = system[:, :6] * np.repeat(weights, 2, axis=1)[:, None]
        products = weighted @ np.swapaxes(system, 1, 2)
        solver = _TO_MOTION @ _inverse(products[:, :, :6])
        mean = (solver @ products[:, :, 6:])[:, :, 0] + rigid @ self._rotation
        if not errors:
            return Motion(mean)
        # The inverse alone would be the covariance only if distant stations were really noisier.
        return Motion(mean, sandwich(solver, weighted @ np.swapaxes(weighted, 1, 2)))

    def drift(self, around: Neighbours, weights: Array, slopes: Array) -> Array:
        """The (n, 2, 2) gradient that the fitted velocity owes to the weights' (n, 2, k) own gradients."""
        system = self._system(around, rotation_design(around.lon, around.lat))
        design, data = system[:, :6], system[:, 6:]
        weighted = design * np.repeat(weights, 2, axis=1)[:, None]
        inverse = _inverse(weighted @ np.swapaxes(design, 1, 2))
        residuals = data - data @ np.swapaxes(weighted, 1, 2) @ inverse @ design
        return inverse[:, :2] @ design @ np.swapaxes(np.repeat(slopes, 2, axis=2) * residuals, 1, 2)

    def _system(self, around: Neighbours, rigid: Array) -> Array:
        """(n, 7, 2k): the six columns of the design, then the data, all whitened."""
        count = len(around.lon)
        rows = np.swapaxes(self._rows[around.index].reshape(count, -1, 7), 1, 2)
        to_euler = np.linalg.inv(rigid[:, [0, 1, 4]])
        system = np.empty(rows.shape)
        system[:, :3] = np.swapaxes(to_euler, 1, 2) @ rows[:, :3]
        east, north = np.moveaxis(earth.local_axes(around.lon, around.lat)[:, :2] @ rows[:, 3:6], 1, 0)
        x, y = np.repeat(around.east, 2, axis=1), np.repeat(around.north, 2, axis=1)
        system[:, 3], system[:, 4], system[:, 5] = east * x, north * y, east * y + north * x
        system[:, 6] = rows[:, 6]
        return system


def _inverse(normal: Array) -> Array:
    size = np.sqrt(np.maximum(np.einsum("nii->ni", normal), 1e-100))
    scale = size[:, :, None] * size[:, None, :]
    unit = normal / scale
    # The trace of the inverse bounds the least eigenvalue, at a fraction of its cost.
    inverse = np.linalg.inv(unit + 1e-14 * np.eye(6))
    inverse[np.abs(np.einsum("nii->n", inverse)) > 1 / _LEAST_EIGENVALUE] = np.nan
    return inverse / scale
