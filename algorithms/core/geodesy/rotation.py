"""Rigid rotation about the Earth's centre. An Euler vector in rad/Myr times km is mm/yr."""

from __future__ import annotations

import numpy as np

from ..runtime.arrays import Array
from . import earth


def rotation_design(lon: Array, lat: Array) -> Array:
    """The (n, 6, 3) maps from an Euler vector to its motion: a velocity and a spin, with no strain."""
    axes = earth.local_axes(lon, lat)
    design = np.zeros((len(axes), 6, 3))
    design[:, :2] = np.cross(earth.positions(lon, lat)[:, None, :], axes[:, :2])
    design[:, 3], design[:, 4] = -axes[:, 2], axes[:, 2]
    return design


def rigid_velocity(vector: Array, lon: Array, lat: Array) -> Array:
    return rotation_design(lon, lat)[:, :2] @ vector


def tisserand(lon: Array, lat: Array, velocity: Array) -> Array:
    """The Euler vector that leaves the least sum of squared speeds."""
    design = rotation_design(lon, lat)[:, :2].reshape(-1, 3)
    return np.linalg.lstsq(design, velocity.reshape(-1), rcond=None)[0]
