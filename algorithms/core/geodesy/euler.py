"""An Euler vector (geocentric, rad/Myr) as a pole and a rate, with their errors."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, sandwich
from . import earth


@dataclass(frozen=True)
class Pole:
    """Degrees, and degrees per Myr anticlockwise about the pole."""

    lon: float
    lat: float
    rate: float

    @classmethod
    def of(cls, vector: Array) -> Pole:
        """The pole about which the rate is not negative."""
        lon, lat = earth.lon_lat(np.asarray(vector, dtype=float))
        return cls(float(lon), float(lat), float(np.degrees(np.linalg.norm(vector))))

    @property
    def vector(self) -> Array:
        return np.radians(self.rate) * earth.unit_vectors(np.array(self.lon), np.array(self.lat))


@dataclass(frozen=True)
class PoleErrors:
    """One sigma: the ellipse's semi-axes in degrees of arc, its long axis's azimuth, and the rate's."""

    major: float
    minor: float
    azimuth: float
    rate: float

    @classmethod
    def of(cls, vector: Array, covariance: Array) -> PoleErrors:
        """A rotation too slow to have a pole gets semi-axes of 180°."""
        axes = earth.local_axes(*earth.lon_lat(vector))
        local = sandwich(axes, covariance)
        variances, directions = np.linalg.eigh(local[:2, :2])
        angles = np.sqrt(np.maximum(variances, 0)) / max(float(np.linalg.norm(vector)), 1e-100)
        minor, major = np.minimum(np.degrees(angles), 180)
        azimuth = np.degrees(np.arctan2(*directions[:, 1])) % 180
        rate = np.degrees(np.sqrt(max(local[2, 2], 0)))
        return cls(float(major), float(minor), float(azimuth), float(rate))


def pole_summary(vector: Array) -> dict[str, float | list[float]]:
    """A rotation as JSON values, for `Findings.chosen`."""
    pole = Pole.of(vector)
    return {
        "pole_lon": pole.lon,
        "pole_lat": pole.lat,
        "pole_rate_deg_myr": pole.rate,
        "euler_vector_rad_myr": vector.tolist(),
    }
