"""Velocity and strain between the cells of a map, and in axes other than east and north."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..geodesy import earth
from ..runtime.arrays import Array, sandwich

VELOCITY = ("ve", "vn")
TENSOR = ("exx", "eyy", "exy")
VELOCITY_ERRORS = ("s_ve", "s_vn", "r_ve_vn")
TENSOR_ERRORS = ("s_exx", "s_eyy", "s_exy", "r_xx_yy", "r_xx_xy", "r_yy_xy")
GRADIENT = (*TENSOR, "rot")
GRADIENT_ERRORS = (
    *("s_exx", "s_eyy", "s_exy", "s_rot"),
    *("r_xx_yy", "r_xx_xy", "r_xx_rot", "r_yy_xy", "r_yy_rot", "r_xy_rot"),
)


@dataclass(frozen=True)
class Samples:
    """The components of a vector (x, y) or of a tensor (xx, yy, xy) at n places. NaN where unknown."""

    mean: Array  # (n, 2) or (n, 3)
    covariance: Array

    @classmethod
    def of_bands(cls, bands: Mapping[str, Array], names: tuple[str, ...]) -> Samples:
        """`names` is VELOCITY, TENSOR or GRADIENT."""
        size = len(names)
        errors = np.column_stack([bands[name] for name in errors_of(names)])
        sigma, (first, second) = errors[:, :size], np.triu_indices(size, 1)
        correlation = np.tile(np.eye(size), (len(errors), 1, 1))
        # With no error there is no correlation to state.
        stated = np.where(sigma[:, first] * sigma[:, second] == 0, 0, errors[:, size:])
        correlation[:, first, second] = correlation[:, second, first] = stated
        mean = np.column_stack([bands[name] for name in names])
        return cls(mean, correlation * sigma[:, :, None] * sigma[:, None, :])

    @property
    def sigma(self) -> Array:
        return np.sqrt(np.maximum(np.einsum("nii->ni", self.covariance), 0))

    @property
    def known(self) -> Array:
        return np.isfinite(self.mean).all(axis=1)

    def turned(self, x_axis: Array) -> Samples:
        """In axes whose x is these (n, 2) unit vectors, and whose y is to the left of it."""
        cos, sin = x_axis.T
        if self.mean.shape[1] == 2:
            rows = [[cos, sin], [-sin, cos]]
        else:
            mixed = cos * sin
            rows = [
                [cos**2, sin**2, 2 * mixed],
                [sin**2, cos**2, -2 * mixed],
                [-mixed, mixed, cos**2 - sin**2],
            ]
        turn = np.moveaxis(np.array(rows), -1, 0)
        return Samples((turn @ self.mean[:, :, None])[:, :, 0], sandwich(turn, self.covariance))


# From VELOCITY or TENSOR, longitudes and latitudes.
Sampler = Callable[[tuple[str, ...], Array, Array], Samples]


def errors_of(names: tuple[str, ...]) -> tuple[str, ...]:
    return VELOCITY_ERRORS if names == VELOCITY else TENSOR_ERRORS if names == TENSOR else GRADIENT_ERRORS


def heading(vectors: Array, lon: Array, lat: Array) -> Array:
    """The horizontal direction of geocentric vectors at these places, as unit vectors east and north."""
    flat = (earth.local_axes(lon, lat)[:, :2] @ vectors[:, :, None])[:, :, 0]
    angle = np.arctan2(flat[:, 1], flat[:, 0])
    return np.column_stack([np.cos(angle), np.sin(angle)])


def blend(
    cells: Samples, cell_lon: Array, cell_lat: Array, weights: Array, lon: Array, lat: Array
) -> Samples:
    """The mean of k cells at each of n places, by (n, k) weights. The cells of one place follow each other.

    Masked cells are left out. Neighbouring cells share their errors, so covariances are averaged too.
    """
    count, each = weights.shape
    # East differs from cell to cell, by much near a pole.
    east = earth.local_axes(lon, lat)[:, 0].repeat(each, axis=0)
    cells = cells.turned(heading(east, cell_lon, cell_lat))
    weights = weights * cells.known.reshape(count, each)
    total = weights.sum(axis=1, keepdims=True)
    weights = weights / np.where(total > 0, total, np.nan)

    def mean(values: Array) -> Array:
        flat = values.reshape(count, each, np.prod(values.shape[1:]))
        shares = np.where(weights[:, :, None] == 0, 0, flat) * weights[:, :, None]
        return shares.sum(axis=1).reshape(count, *values.shape[1:])

    return Samples(mean(cells.mean), mean(cells.covariance))
