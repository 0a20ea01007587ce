"""Stretches, shear, scale and rotation of a deformation of any size (Biagi and Dermanis)."""

from __future__ import annotations

import numpy as np

from ..fitting.kinematics import UNKNOWN_AZIMUTH_SIGMA, half_turn
from ..runtime.arrays import Array
from .samples import Samples

_VALUES = {
    "stretch1": "1",
    "stretch2": "1",
    "azimuth": "degrees",
    "scale": "1",
    "gamma": "1",
    "gamma_az": "degrees",
    "rotation": "degrees",
}
BANDS = {**_VALUES, **{f"s_{name}": unit for name, unit in _VALUES.items()}}
# From exx, eyy, exy and rot to the mean strain, the spin, and the two parts of the shear.
_PARTS = np.array([[0.5, 0.5, 0, 0], [0, 0, 0, 1], [0.5, -0.5, 0, 0], [0, 0, 1, 0]])


def finite_deformation(gradient: Samples, years: float) -> dict[str, Array]:
    """Of F = I + years × the GRADIENT in parts per billion. NaN where F would turn the ground inside out.

    F is a turn enlarged by `size`, plus a reflection enlarged by `shear`. Its stretches are size ± shear.
    """
    parts = 1e-9 * years * _PARTS
    mean, spin, pure, simple = parts @ gradient.mean.T
    size, turn, d_size, d_turn = _polar(1 + mean, spin, parts[:2])
    shear, mirror, d_shear, d_mirror = _polar(pure, simple, parts[2:])
    # Differences from 1 are formed without the 1, which would round a nanostrain away.
    growth = np.where(size > shear, 2 * mean + mean**2 + spin**2, np.nan)
    area, stretch = growth - shear**2, growth / (size + 1)
    scale = np.sqrt(np.maximum(1 + area, 1e-30))
    gamma, azimuth = 2 * shear / scale, 90 - np.degrees(mirror - turn) / 2
    d_scale, d_azimuth = (size * d_size - shear * d_shear) / scale, np.degrees(d_turn - d_mirror) / 2
    d_gamma = (2 * d_shear - gamma * d_scale) / scale
    with_slopes = {
        "stretch1": (stretch + shear, d_size + d_shear),
        "stretch2": (stretch - shear, d_size - d_shear),
        "azimuth": (half_turn(azimuth), d_azimuth),
        "scale": (area / (scale + 1), d_scale),
        "gamma": (gamma, d_gamma),
        "gamma_az": (
            half_turn(azimuth + 45 + np.degrees(np.arctan(gamma / 2)) / 2),
            d_azimuth + np.degrees(d_gamma / (4 + gamma**2)),
        ),
        "rotation": (np.degrees(turn), np.degrees(d_turn)),
    }
    bands = {}
    for name, (value, slopes) in with_slopes.items():
        sigma = np.sqrt(np.maximum(np.einsum("in,nij,jn->n", slopes, gradient.covariance, slopes), 0))
        sigma = np.minimum(sigma, UNKNOWN_AZIMUTH_SIGMA) if name in ("azimuth", "gamma_az") else sigma
        bands[name], bands[f"s_{name}"] = np.where(np.isnan(growth), np.nan, [value, sigma])
    return bands


def _polar(x: Array, y: Array, slopes: Array) -> tuple[Array, Array, Array, Array]:
    """The radius and the angle, and from the (2, 4) slopes of x and y, the (4, n) slopes of each."""
    radius, angle = np.hypot(x, y), np.arctan2(y, x)
    cos, sin = np.cos(angle), np.sin(angle)
    return radius, angle, slopes.T @ [cos, sin], slopes.T @ [-sin, cos] / np.maximum(radius, 1e-100)
