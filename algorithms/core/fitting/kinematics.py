"""From a motion to every strain quantity, its sigma and its reliability ratio."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..data.stations import Stations
from ..geodesy.motion import Motion
from ..geodesy.rotation import rigid_velocity
from ..runtime.arrays import Array, sandwich
from ..runtime.progress import SILENT, Progress
from .field import VelocityField

# From the gradient in mm/yr per km to exx, eyy, exy and rotation, in parts per billion a year.
_TENSOR_AND_SPIN = 1000 * np.array([[1, 0, 0, 0], [0, 0, 0, 1], [0, 0.5, 0.5, 0], [0, -0.5, 0.5, 0]])
# The scatter of a direction about which nothing is known.
UNKNOWN_AZIMUTH_SIGMA = 180 / np.sqrt(12)


def evaluate(
    field: VelocityField, lon: Any, lat: Any, *, errors: bool = True, progress: Progress = SILENT
) -> dict[str, Array]:
    """Every quantity at places in degrees, by its name, in the shape of the places.

    Velocities are in mm/yr, strain rates in nanostrain/yr, `rot` in nanoradian/yr and azimuths in degrees.
    No mask is applied. Without `errors`, the sigmas, correlations and reliability ratios are left out.

    >>> stations = Stations.from_arrays([0, 1, 0, 1, 0.5], [0, 0, 1, 1, 0.4], [0, 4, 0, 4, 2], 0, 0.01, 0.01)
    >>> values = evaluate(Abic().fit(stations), [0.5], [0.5])
    >>> print(values["dilat"].round(), values["rel_dilat"] > 2)
    [36.] [ True]
    """
    lon, lat = np.broadcast_arrays(np.asarray(lon, dtype=float), np.asarray(lat, dtype=float))
    shape, lon, lat = lon.shape, lon.ravel(), lat.ravel()
    motion = field.at(lon, lat, errors=errors, progress=progress)
    values = local_quantities(motion, field.stations, lon, lat, field.findings.euler_vector)
    return {name: column.reshape(shape) for name, column in values.items()}


def local_quantities(
    motion: Motion, stations: Stations, lon: Array, lat: Array, euler_vector: Array | None = None
) -> dict[str, Array]:
    """All of them, with the velocities less the network's rotation, and less the method's own."""
    local = stations.less_rotation(motion.velocity, lon, lat)
    signal = local if euler_vector is None else motion.velocity - rigid_velocity(euler_vector, lon, lat)
    names = ("ve_local", "vn_local", "ve_signal", "vn_signal")
    return {**quantities(motion), **dict(zip(names, np.hstack([local, signal]).T))}


def quantities(motion: Motion) -> dict[str, Array]:
    """All but the local velocities, which depend on the network."""
    linear = motion.mean[:, 2:] @ _TENSOR_AND_SPIN.T
    values = {"ve": motion.mean[:, 0], "vn": motion.mean[:, 1], "rot": linear[:, 3]}
    if motion.covariance is None:
        return {**values, **tensor_quantities(linear[:, :3])}
    covariance = sandwich(_TENSOR_AND_SPIN, motion.covariance[:, 2:, 2:])
    s_ve, s_vn = _root(motion.covariance[:, 0, 0]), _root(motion.covariance[:, 1, 1])
    sigmas = _root(np.einsum("nii->in", covariance))
    with_spin = _correlation(covariance[:, :3, 3].T, sigmas[:3], sigmas[3])
    return {
        **values,
        **tensor_quantities(linear[:, :3], covariance[:, :3, :3]),
        "s_ve": s_ve,
        "s_vn": s_vn,
        "s_rot": sigmas[3],
        "r_ve_vn": _correlation(motion.covariance[:, 0, 1], s_ve, s_vn),
        **dict(zip(("r_xx_rot", "r_yy_rot", "r_xy_rot"), with_spin)),
    }


def tensor_quantities(tensor: Array, covariance: Array | None = None) -> dict[str, Array]:
    """Invariants and directions of (n, 3) tensors exx, eyy, exy, with errors from (n, 3, 3) covariances."""
    exx, eyy, exy = tensor.T
    dilat, shear = exx + eyy, np.hypot((exx - eyy) / 2, exy)
    mohr_angle = np.arctan2(exy, (exx - eyy) / 2)
    azimuth = half_turn(90 - np.degrees(mohr_angle) / 2)
    values = {
        "exx": exx,
        "eyy": eyy,
        "exy": exy,
        "dilat": dilat,
        "shear": shear,
        "e1": dilat / 2 + shear,
        "e2": dilat / 2 - shear,
        "azimuth": azimuth,
        "shear_az": half_turn(azimuth + 45),
        "second": np.sqrt(exx**2 + eyy**2 + 2 * exy**2),
    }
    return values if covariance is None else {**values, **_tensor_errors(values, mohr_angle, covariance)}


def _tensor_errors(values: dict[str, Array], mohr_angle: Array, covariance: Array) -> dict[str, Array]:
    def sigma(slopes: Array) -> Array:
        return _root(np.einsum("...i,...ij,...j->...", slopes, covariance, slopes))

    # Slopes are written with angles, so that they stay finite where the shear is zero.
    cos, sin = np.cos(mohr_angle), np.sin(mohr_angle)
    of_mean = np.array([0.5, 0.5, 0])
    of_shear = np.column_stack([cos / 2, -cos / 2, sin])
    around_circle = sigma(np.column_stack([-sin / 2, sin / 2, cos]))
    shape = np.arctan2(values["shear"], values["dilat"] / 2)[:, None]
    s_xx, s_yy, s_xy = (_root(covariance[:, index, index]) for index in range(3))
    s_dilat, s_shear = sigma(2 * of_mean), sigma(of_shear)
    s_azimuth = np.degrees(around_circle / (2 * np.maximum(values["shear"], 1e-100)))
    return {
        "s_exx": s_xx,
        "s_eyy": s_yy,
        "s_exy": s_xy,
        "s_dilat": s_dilat,
        "s_shear": s_shear,
        "s_e1": sigma(of_mean + of_shear),
        "s_e2": sigma(of_mean - of_shear),
        "s_azimuth": np.minimum(s_azimuth, UNKNOWN_AZIMUTH_SIGMA),
        "s_second": np.sqrt(2) * sigma(np.cos(shape) * of_mean + np.sin(shape) * of_shear),
        "r_xx_yy": _correlation(covariance[:, 0, 1], s_xx, s_yy),
        "r_xx_xy": _correlation(covariance[:, 0, 2], s_xx, s_xy),
        "r_yy_xy": _correlation(covariance[:, 1, 2], s_yy, s_xy),
        "rel_dilat": reliability(values["dilat"], s_dilat),
        "rel_shear": reliability(values["shear"], s_shear),
        "rel_exx": reliability(values["exx"], s_xx),
        "rel_eyy": reliability(values["eyy"], s_yy),
        "rel_exy": reliability(values["exy"], s_xy),
    }


def reliability(value: Array, sigma: Array) -> Array:
    """E = |value| / σ. A sigma of zero is no evidence, so it gives zero."""
    return np.abs(value) / np.where(sigma == 0, np.inf, sigma)


def _correlation(covariance: Array, first: Array, second: Array) -> Array:
    product = first * second
    return np.clip(covariance / np.where(product == 0, np.inf, product), -1, 1)


def _root(variance: Array) -> Array:
    return np.sqrt(np.maximum(variance, 0))


def half_turn(degrees: Array) -> Array:
    """Into 0 ≤ angle < 180, with room for rounding to Float32."""
    angle = degrees - 180 * np.floor(degrees / 180)  # numpy 1.20 warns at the remainder of NaN
    return np.where(angle > 180 - 1e-5, 0.0, angle)
